"""Values as users see them: in their units, as plain Python or as text."""

from __future__ import annotations

import math
from typing import Any, TypeAlias

from svod.numerals import show
from svod.program import Axis, Type
from svod.runtime.masks import Mask, Value
from svod.runtime.scope import length
from svod.runtime.step import Exhausted, Step
from svod.units import Unit

DIGITS = 5
Plain: TypeAlias = "float | bool | str | list[Plain] | None"
_MOST_BLANKS = 1_000_000


def is_scalar(value: Value) -> bool:
    return type(value) in (float, bool) or value.size == 1


def varies_by_trial(step: Step, value: Value) -> bool:
    """Whether the value is one of many inside an integral or a count."""
    beyond = value.shape[: max(0, value.ndim - len(step.scope.run.axes))] if hasattr(value, "shape") else ()
    return any(size > 1 for size in beyond)


def extent(step: Step, type_: Type, value: Value) -> list[tuple[Axis, int]]:
    """The axes that a value runs over in this case. One for which the case gives no list is left out."""
    run = step.scope.run
    probe, shape = Step("trial", None, step.scope), getattr(value, "shape", ())[::-1]
    axes = [run.program.axes[name] for name in type_.axes]
    varying = {position for position, size in enumerate(shape) if size > 1}
    axes += [axis for axis in run.program.axes.values() if axis.position in varying and axis not in axes]
    try:
        sized = [(axis, length(probe, axis)) for axis in axes if axis.count is not None or axis.root in run.lengths]
    except Exhausted:  # the value was refused for the same reason
        return []
    found = [(axis, count) for axis, count in sized if count]
    # A matrix that was refused for its size must not be written out either.
    is_void = type(value) is float and value != value and math.prod(count for _, count in found) > _MOST_BLANKS
    return [] if is_void else found


def plain(step: Step, type_: Type, unit: Unit, value: Value) -> Plain:
    """A number in the unit, a truth or a word, or nested lists of them; None where there is no value."""

    def one(x: Any) -> Plain:
        if isinstance(x, list):
            return [one(item) for item in x]
        if x != x:
            return None
        if type_.kind == "number":
            return unit.from_si(x) + 0.0
        return step.scope.run.program.words[int(x)] if type_.kind == "word" else bool(x == 1)

    axes = extent(step, type_, value)
    if not axes:
        return one(value if type(value) in (float, bool) else value.item())
    import numpy as np

    from svod.runtime.arrays import spread

    whole = spread(value, {axis.position: count for axis, count in axes})
    whole = np.moveaxis(whole, [-1 - axis.position for axis, _ in axes], range(len(axes)))
    return one(whole.reshape([count for _, count in axes]).tolist())


def written(value: Plain, unit: Unit, digits: int = DIGITS, most: int = 8) -> str:
    """As a case file would give it. A long list is cut short."""

    def bare(x: Plain) -> str:
        if isinstance(x, list):
            shown = [*map(bare, x)] if len(x) <= most else [*map(bare, x[: most - 2]), "...", bare(x[-1])]
            return f"[{', '.join(shown)}]"
        if isinstance(x, bool):
            return "true" if x else "false"
        return "?" if x is None else x if isinstance(x, str) else show(x, digits)

    return f"{bare(value)} {unit.spelling}" if unit.spelling and value is not None else bare(value)


def text(step: Step, type_: Type, unit: Unit, value: Value, digits: int = DIGITS) -> str:
    return written(plain(step, type_, unit, value), unit, digits)


def first_place(mask: Mask) -> tuple[int, ...]:
    """The index of the first element in a mask, by dimension counted from the last."""
    return () if mask is True else tuple(int(these[0]) for these in mask.nonzero())[::-1]


def at_place(value: Value, place: tuple[int, ...]) -> Value:
    """One element of a value, if the place says which; otherwise the value."""
    if type(value) in (float, bool):
        return value
    sizes = value.shape[::-1]
    if any(size > 1 for size in sizes[len(place) :]):
        return value
    index = [place[k] if size > 1 and place[k] < size else 0 for k, size in enumerate(sizes)]
    return value[tuple(index[::-1])].item()
