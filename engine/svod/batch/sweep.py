"""A table made of every combination of some inputs' values."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np
import polars as pl

from svod.batch.cells import explained
from svod.diagnostic import SvodError
from svod.evaluate.inputs import find_quantities, read_value, unit_for
from svod.files.case import parse_assignment
from svod.files.table import CHUNK_ROWS, Chunk, Table
from svod.numerals import split_quantity
from svod.program import Program, Quantity
from svod.units import unit

MAX_VALUES = 10**7
MAX_ROWS = 10**9
_FORMS = 'write it as "s=4..20 mm step 2 mm" or "scheme=[A, B]"'


def sweep(program: Program, ranges: Sequence[str]) -> Table:
    """The last range runs fastest."""
    headers, columns = [], []
    for text in ranges:
        try:
            name, raw = parse_assignment(text)
            (quantity,) = find_quantities(program, [name])
            spelling, values = _listed(program, quantity, raw) if isinstance(raw, list) else _range(quantity, raw or "")
        except SvodError as error:
            raise SvodError(f"--sweep {text}: {explained(error)}") from None
        headers.append(f"{quantity.name} [{spelling}]" if spelling else quantity.name)
        columns.append(values)
    shape = [len(column) for column in columns]
    if (count := math.prod(shape)) > MAX_ROWS:
        raise SvodError(f"the sweep has {count} rows; the limit is {MAX_ROWS}", hint="take larger steps")

    def chunks() -> Iterator[Chunk]:
        for start in range(0, count, CHUNK_ROWS):
            indices = np.unravel_index(np.arange(start, min(start + CHUNK_ROWS, count)), shape)
            yield Chunk(pl.DataFrame({str(at): column.gather(indices[at]) for at, column in enumerate(columns)}))

    return Table("the sweep", headers, chunks, lambda done: done / count)


def _listed(program: Program, quantity: Quantity, items: Sequence[object]) -> tuple[str, pl.Series]:
    if not items or not all(isinstance(item, str) for item in items):
        raise SvodError("a list holds one or more plain values", hint=_FORMS)
    for item in items:
        read_value(program, quantity, item)
    if quantity.type.kind == "number":
        numbers, spellings = zip(*[split_quantity(str(item)) for item in items], strict=True)
        if len(set(spellings)) == 1:
            return spellings[0], _column([float(number) for number in numbers])
    return "", pl.Series(items, dtype=pl.String)


def _range(quantity: Quantity, text: str) -> tuple[str, pl.Series]:
    found = re.fullmatch(r"(.+?)\.\.(.+?)(?:\s+step\s+(.+))?", text)
    if not found or quantity.type.kind != "number" or not (found[3] or quantity.integer):
        raise SvodError("this is neither a range with a step nor a list", hint=_FORMS)
    (low, low_unit), (high, high_unit), (step, step_unit) = (split_quantity(part or "1") for part in found.groups())
    own = unit_for(quantity, high_unit or low_unit, found[2].strip())
    start, stride = unit_for(quantity, low_unit or own.spelling, found[1]), unit(step_unit or own.spelling)
    if stride.dimension != own.dimension or step <= 0:
        raise SvodError(f"the step must be positive, and in a unit such as that of {quantity.name}")
    low = (low * start.factor + (start.offset or 0) - (own.offset or 0)) / own.factor
    step *= stride.factor / own.factor * (1 if high >= low else -1)
    count = math.floor((high - low) / step + Fraction(1, 10**9)) + 1
    if count > MAX_VALUES:
        raise SvodError(f"it has more than {MAX_VALUES} values", hint="take a larger step")
    # Whole numbers over one denominator, so that three steps of 0.1 are 0.3.
    denominator = math.lcm(low.denominator, step.denominator)
    scale = denominator if denominator < 2**53 else 1
    return own.spelling, _column((float(low * scale) + float(step * scale) * np.arange(count)) / scale)


def _column(numbers: Sequence[float] | np.ndarray) -> pl.Series:
    column = pl.Series(numbers, dtype=pl.Float64)
    return column.cast(pl.Int64) if ((column == column.floor()) & (column.abs() < 2**53)).all() else column
