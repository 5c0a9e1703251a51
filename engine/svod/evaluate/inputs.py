"""Reads what a case gives into SI values. Nothing is guessed and nothing is ignored."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

from svod import units
from svod.diagnostic import Diagnostic, SvodError
from svod.numerals import split_quantity, truth
from svod.program import Program, Quantity
from svod.runtime.arithmetic import holds
from svod.runtime.masks import settled
from svod.runtime.scope import MAX_LENGTH, Given
from svod.runtime.step import NAN
from svod.spelling import fold, suggest
from svod.units import Unit

_MOST_UNKNOWN = 200  # names reported; each costs a search for a hint


def find_quantities(program: Program, names: Iterable[str]) -> list[Quantity]:
    """The quantities so named, in whichever alphabet their look-alike letters were typed."""
    found, unknown, folded = [], list[Diagnostic](), None
    for name in names:
        if name not in program.quantities:
            folded = folded or {fold(known): known for known in program.quantities}
            name = folded.get(fold(name.strip()), name)
        if name in program.quantities:
            found.append(program.quantities[name])
        elif len(unknown) < _MOST_UNKNOWN:
            hint = suggest(name, program.quantities) or f"'svod show {program.module}' lists its names"
            unknown.append(Diagnostic(f"{program.module} has no quantity '{name}'", hint=hint))
    if unknown:
        raise SvodError(*unknown)
    return found


def read_inputs(program: Program, inputs: Mapping[str, object]) -> dict[str, Given]:
    """A bad value becomes a fault of its own quantity; a bad name, or lists of unequal length, an error."""
    given: dict[str, Given] = {}
    for quantity, raw in zip(find_quantities(program, map(str, inputs)), inputs.values(), strict=True):
        if quantity.name in given:
            raise SvodError(f"{quantity.name} is given twice, in letters that look alike")
        if raw is None or (isinstance(raw, str) and not raw.strip()):
            continue
        raw = _listed(raw)
        try:
            given[quantity.name] = _read(program, quantity, raw)
        except SvodError as error:
            found = error.diagnostics[0]
            # A list with a bad element still says how long its axis is, and sums of other series rest on that.
            flat = isinstance(raw, list) and len(quantity.type.axes) == 1 and 0 < len(raw) <= MAX_LENGTH
            lengths = ((quantity.type.axes[0], len(raw)),) if flat else ()
            given[quantity.name] = Given(
                NAN, lengths, (("invalid", "; ".join(filter(None, [found.message, found.hint])), True),)
            )
    _check_lengths(program, given)
    return given


def _listed(raw: Any) -> Any:
    """Tuples, NumPy arrays and Pint quantities as plain lists, numbers and texts."""
    if hasattr(raw, "magnitude") and hasattr(raw, "units"):
        magnitude = _listed(raw.magnitude)
        if isinstance(magnitude, list):
            return [_listed(item) for item in raw]
        return f"{magnitude!r} {raw.units:~C}".replace("Δ°", "delta_deg").replace("**", "^")
    if hasattr(raw, "tolist"):
        return raw.tolist()
    return [_listed(item) for item in raw] if isinstance(raw, list | tuple) else raw


def _read(program: Program, quantity: Quantity, raw: Any) -> Given:
    if not isinstance(raw, list):
        return Given(read_value(program, quantity, raw))
    import numpy as np

    from svod.runtime.arrays import along, plain

    nested = any(isinstance(item, list) for item in raw)
    rows, axes = raw if nested else [raw], sorted(quantity.type.axes, key=lambda axis: "." in axis)[: 1 + nested]
    if len(axes) < 1 + nested:
        raise SvodError(f"it takes {'one list' if axes else 'one value'}, not a {'matrix' if nested else 'list'}")
    if not all(isinstance(row, list) and len(row) == len(rows[0]) for row in rows):
        raise SvodError("the rows of a matrix must be lists of one length")
    if not 0 < len(rows) * len(rows[0]) <= MAX_LENGTH:
        raise SvodError(f"a list has 1 to {MAX_LENGTH} elements")
    values = []
    for number, item in enumerate([item for row in rows for item in row], 1):
        try:
            values.append(NAN if item is None or item == "" else read_value(program, quantity, item))
        except SvodError as error:
            raise SvodError(
                f"element {number}: {error.diagnostics[0].message}", hint=error.diagnostics[0].hint
            ) from None
    shape = [len(rows), len(rows[0])][-len(axes) :]
    indices = [along(program.axes[axis].position, np.arange(n)) for axis, n in zip(axes, shape, strict=True)]
    array = np.reshape(values, shape)[tuple(indices)]
    blank = settled(array != array)
    faults = (("missing", "", blank),) if blank is not False else ()
    return Given(plain(array), tuple(zip(axes, shape, strict=True)), faults)


def read_value(program: Program, quantity: Quantity, raw: object) -> float | bool:
    """One number, word or truth, as the runtime holds it."""
    type_ = quantity.type
    if not isinstance(raw, str | int | float) and not hasattr(raw, "as_integer_ratio"):
        raise SvodError(f"it takes a single value, not a {type(raw).__name__}")
    text = str(raw).strip()
    if type_.kind == "bool":
        if (found := truth(text)) is None:
            raise SvodError(f"'{text}' is neither true nor false")
        return found
    if type_.kind == "word":
        word = text if text in type_.words else next((w for w in type_.words if fold(w) == fold(text)), None)
        if word is None:
            raise SvodError(f"'{text}' is not one of {' | '.join(type_.words)}", hint=suggest(text, type_.words))
        return float(program.words.index(word))
    number, spelling = (raw, "") if isinstance(raw, Fraction) else split_quantity(text)
    value = unit_for(quantity, spelling, text).to_si(number)
    if not math.isfinite(value):
        raise SvodError(f"{text} is too large")
    if quantity.integer and value != int(value):
        raise SvodError(f"{text} is not a whole number")
    if type_.point and value < 0:
        raise SvodError(f"{text} is below absolute zero")
    for operator, limit in quantity.input.bounds if quantity.input else ():
        if not holds(operator, value, limit.si):
            raise SvodError(f"it must be {operator} {limit.text} {limit.unit.spelling}".strip() + f", but is {text}")
    return value


def unit_for(quantity: Quantity, spelling: str, text: str) -> Unit:
    """The unit so spelled, if the quantity can be given in it."""
    own = quantity.unit.spelling
    if not spelling and own:
        raise SvodError(f"{text} has no unit", hint=f"write it as {text} {own}")
    if spelling and not own:
        # 5 % for a bare number could mean 5 or 0.05.
        raise SvodError(f"it is a bare number, but '{text}' has a unit", hint="leave the unit out")
    return converting(quantity, spelling)


def converting(quantity: Quantity, spelling: str) -> Unit:
    """The unit so spelled, if the quantity has its dimension."""
    unit, type_ = units.unit(spelling), quantity.type
    if type_.kind != "number":
        raise SvodError(f"{quantity.name} is not a number, so it has no unit")
    if unit.dimension != type_.dimension:
        message = (
            f"{quantity.name} is {units.describe(type_.dimension)}, but {spelling} is {units.describe(unit.dimension)}"
        )
        raise SvodError(message, hint=units.mismatch_hint(unit.dimension, type_.dimension))
    if unit.offset is not None and not type_.point:
        raise SvodError(f"{quantity.name} is a temperature difference, but {spelling} marks a point", hint="use K")
    if type_.point and unit.offset is None and "delta" in spelling:
        raise SvodError(f"{quantity.name} is a temperature, but {spelling} marks a difference", hint="use degC")
    return unit


def _check_lengths(program: Program, given: dict[str, Given]) -> None:
    seen: dict[str, dict[int, list[str]]] = {}
    for name, value in given.items():
        for axis, count in value.lengths:
            seen.setdefault(program.axes[axis].root, {}).setdefault(count, []).append(name)
    for axis, counts in seen.items():
        if len(counts) > 1:
            lists = "; ".join(f"{count} in {', '.join(names)}" for count, names in counts.items())
            raise SvodError(
                f"the lists over '{axis}' differ in length: {lists}", hint=f"give one value for each {axis}"
            )
