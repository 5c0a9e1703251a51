"""Reads a column of cells into SI values, as `svod eval` would read each of them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

import numpy as np
import polars as pl

from svod.batch.tape import Array
from svod.diagnostic import SvodError
from svod.evaluate.inputs import read_value, unit_for
from svod.files.case import Raw, parse_assignment
from svod.files.headers import with_unit
from svod.files.table import Dialect
from svod.program import Program, Quantity
from svod.runtime.arithmetic import holds
from svod.units import Unit

_DASHES = ("-", "–", "—")
_DECIMALS = 10**6
_EXACT = 2**53


class Binding(NamedTuple):
    """A column that gives a quantity."""

    column: str
    quantity: Quantity
    unit: str  # as the header spells it
    plain: Unit | None  # what a plain number is in, if the quantity can be given by one
    has_fallback: bool  # whether the case, a default or a rule gives a value where a cell is blank


class Cells(NamedTuple):
    values: Array  # NaN where a cell is blank, faulty or a list
    complete: bool  # whether no value is NaN
    faults: list[tuple[str, Array]]  # why, and the numbers of the rows
    lists: dict[int, Raw]
    bare: bool  # whether it is text, and every cell a plain number or empty


def raw(cell: object, binding: Binding, dialect: Dialect) -> Raw:
    """One cell as a case file would give it."""
    if cell is None:
        return None
    if isinstance(cell, list):
        return [raw(item, binding, dialect) for item in cell]
    text = str(int(cell) if isinstance(cell, float) and cell.is_integer() and abs(cell) < _EXACT else cell).strip()
    if text.startswith("["):
        return raw(parse_assignment(f"{binding.quantity.name}={text}")[1], binding, dialect)
    if text in _DASHES and text not in binding.quantity.type.words:
        if binding.has_fallback:
            raise SvodError("a dash may mean zero or no value", hint="give the value, or leave the cell empty")
        return None
    if binding.quantity.type.kind != "number":
        return text or None
    if isinstance(cell, str) and (found := re.match(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,])", text)):
        if found[1] == dialect.thousands:
            text = text.replace(found[1], "", 1)
        elif found[1] == "," and dialect.decimal_comma:
            text = text.replace(",", ".", 1)
        elif found[1] == "." and not dialect.decimal_point:
            message = f"'{text}' is ambiguous: among semicolons or decimal commas, a point may separate thousands"
            raise SvodError(message, hint=f"write {text.replace('.', ',', 1)} or {text.replace('.', '', 1)}")
    return with_unit(text, binding.unit) or None


def read(column: pl.Series, binding: Binding, dialect: Dialect, program: Program) -> Cells:
    """Plain numbers are converted together; each other text is read once, however often it occurs."""
    quantity, faults = binding.quantity, list[tuple[str, Array]]()
    if binding.plain and column.dtype == pl.Float64 and (clean := _clean(column, quantity, binding.plain)) is not None:
        return Cells(clean, True, [], {}, False)
    if column.dtype.is_nested() or column.dtype == pl.Object or quantity.type.kind != "number":
        values, rest, bare = np.full(len(column), np.nan), column.is_not_null().to_numpy().nonzero()[0], False
    else:
        column = column if column.dtype.is_numeric() else column.cast(pl.String, strict=False)
        values, rest = _bare_numbers(column, dialect)
        bare = column.dtype == pl.String and not len(rest)
        if binding.plain:
            values = to_si(values, binding.plain)
        else:
            why = f"the number has no unit; head the column {quantity.name} [{quantity.unit.spelling}]"
            faults, values = [(why, (values == values).nonzero()[0])], np.full(len(column), np.nan)
        if len(rest) and column.dtype == pl.String:
            values = values.copy()
            rest = _with_units(column, rest, values, binding, dialect)
        if broken := list(_out_of_bounds(quantity, values)):
            values = values.copy()
            for why, mask in broken:
                faults.append((why, (mask & (values == values)).nonzero()[0]))
                values[mask] = np.nan
    lists: dict[int, Raw] = {}
    if len(rest):
        values = values.copy()
    for cell, rows in _distinct(column, rest):
        try:
            given = raw(cell, binding, dialect)
            if isinstance(given, list):
                lists |= dict.fromkeys(rows.tolist(), given)
            elif given is not None:
                values[rows] = read_value(program, quantity, given)
        except SvodError as error:
            faults.append((explained(error), rows))
    faults = [(why, rows) for why, rows in faults if len(rows)]
    complete = not np.isnan(values).any() if len(rest) or faults else not column.has_nulls()
    return Cells(values, complete, faults, lists, bare)


def is_si(column: pl.Series, binding: Binding) -> bool:
    """Whether the column holds its values as the tape takes them."""
    unit = binding.plain
    return column.dtype == pl.Float64 and unit is not None and unit.factor == 1 and not unit.offset


def _clean(column: pl.Series, quantity: Quantity, unit: Unit) -> Array | None:
    """The values, if their two extremes show that nothing is wrong with any of them."""
    if quantity.integer or not len(values := to_si(column.to_numpy(), unit)):
        return None
    low, high = float(np.minimum.reduce(values)), float(np.maximum.reduce(values))
    if not math.isfinite(high - low) or (quantity.type.point and low < 0):
        return None
    for comparison, limit in quantity.input.bounds if quantity.input else ():
        if comparison == "!=" or not (holds(comparison, low, limit.si) and holds(comparison, high, limit.si)):
            return None
    return values


def explained(error: SvodError) -> str:
    return "; ".join(filter(None, [error.diagnostics[0].message, error.diagnostics[0].hint]))


def _bare_numbers(column: pl.Series, dialect: Dialect) -> tuple[Array, Array]:
    """The cells that are plain finite numbers, NaN for the others, and the rows of those that hold something else."""
    numbers = column
    if column.dtype == pl.String and dialect.decimal_comma:
        if not dialect.decimal_point and (pointed := column.str.contains(".", literal=True)).any():
            numbers = numbers.clone().set(pointed.fill_null(False), None)
        numbers = numbers.str.replace(",", ".", literal=True)
    elif column.dtype == pl.Float32:
        numbers = column.cast(pl.String)  # 0.1 in single precision was meant as 0.1, not as 0.10000000149
    values = numbers.cast(pl.Float64, strict=False).to_numpy()
    finite = np.isfinite(values)
    if finite.all():
        return values, np.empty(0, np.intp)
    return np.where(finite, values, np.nan), (~finite & column.is_not_null().to_numpy()).nonzero()[0]


def _with_units(column: pl.Series, rows: Array, values: Array, binding: Binding, dialect: Dialect) -> Array:
    """Fill in the cells that are a plain number, padded or with a unit, and give the rows of the rest."""
    marks = "." * dialect.decimal_point + "," * dialect.decimal_comma
    pattern = rf"^ *(-?[0-9]{{1,15}}(?:[{marks}][0-9]+)?) *((?:[\p{{L}}°%&&[^eEеЕ]].*)?)$"
    parts = column.gather(rows).str.extract_groups(pattern).struct
    numbers = parts.field("1").str.replace(",", ".", literal=True).cast(pl.Float64).to_numpy()
    left = np.ones(len(rows), bool)
    spellings = parts.field("2")
    for spelling, these in _distinct(spellings, spellings.is_not_null().to_numpy().nonzero()[0]):
        try:
            unit = unit_for(binding.quantity, str(spelling).strip() or binding.unit, "")
        except SvodError:
            continue
        values[rows[these]], left[these] = to_si(numbers[these], unit), False
    return rows[left]


def _distinct(column: pl.Series, rows: Array) -> Iterator[tuple[object, Array]]:
    if not len(rows):
        return
    cells = column if len(rows) == len(column) else column.gather(rows)
    if column.dtype.is_nested() or column.dtype == pl.Object:
        yield from zip(cells.to_list(), rows.reshape(-1, 1), strict=True)
    elif cells.dtype == pl.String and (cells == cells[0]).all():
        yield cells[0], rows
    else:
        groups = pl.DataFrame({"cell": cells, "row": rows}).group_by("cell", maintain_order=True).agg("row")
        members = np.split(groups["row"].explode().to_numpy(), groups["row"].list.len().cum_sum()[:-1].to_numpy())
        yield from zip(groups["cell"].to_list(), members, strict=True)


def to_si(numbers: Array, unit: Unit) -> Array:
    """A number of up to six decimals becomes the very float that Unit.to_si gives, so that 8.1 mm - 0.0081 m is 0."""
    if unit.factor == 1 and not unit.offset:
        return numbers
    offset = unit.offset or Fraction(0)
    with np.errstate(all="ignore"):
        rough = numbers * float(unit.factor) + float(offset) if offset else numbers * float(unit.factor)
        whole = np.rint(numbers * _DECIMALS)
        short = whole / _DECIMALS == numbers
        if not short.any():
            return rough
        step = unit.factor / _DECIMALS
        divisor = step.denominator * offset.denominator
        if max(divisor, step.numerator) < _EXACT:
            exact = (whole * float(step * divisor) + float(offset * divisor)) / float(divisor)
        else:  # the factor in two parts, the first so short that its product is exact
            high = float(np.float32(step))
            exact = whole * high + whole * float(step - Fraction(high)) + float(offset)
        short &= np.isfinite(exact)
        return exact if short.all() else np.where(short, exact, rough)


def _out_of_bounds(quantity: Quantity, values: Array) -> Iterator[tuple[str, Array]]:
    if not len(values):
        return
    low, high = float(np.fmin.reduce(values)), float(np.fmax.reduce(values))
    if np.inf in (-low, high):
        yield "the number is too large", np.isinf(values)
    if quantity.integer and (fractional := np.floor(values) < values).any():
        yield "it is not a whole number", fractional
    if quantity.type.point and low < 0:
        yield "it is below absolute zero", values < 0
    for comparison, limit in quantity.input.bounds if quantity.input else ():
        if comparison in ("=", "!=") or not all(holds(comparison, x, limit.si) for x in (low, high)):
            why = f"it must be {comparison} {limit.text} {limit.unit.spelling}".strip()
            yield why, ~holds(comparison, values, limit.si)
