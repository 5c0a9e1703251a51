"""Table lookups for the fast path: a polynomial for each cell, worked out beforehand."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from svod.batch.tape import Array, Builder, Operand
from svod.program import Table, TableAxis

_FEW_HEADS = 32  # up to here, adding up comparisons beats a binary search


def is_plain(table: Table) -> bool:
    """Whether the table is linear or constant between its heads."""
    curved = (axis.mode == "log" or (axis.mode == "linear" and axis.lows[-1] == math.inf) for axis in table.axes)
    return not table.log and not any(curved)


def look_up(tape: Builder, table: Table, arguments: list[Operand]) -> tuple[Operand, Operand]:
    """The values, and the rows with more to say: past an end that does not hold, or by an empty or formula cell."""
    cell: Operand = 0
    odd: Operand = False
    distances = []
    terms = [np.reshape(table.cells, [len(axis.labels) for axis in table.axes])]
    for at, (axis, x) in enumerate(zip(table.axes, arguments, strict=True)):
        head = tape.call(_head_of(axis), x, kind=np.intp)
        past = tape.call(np.greater, x, _taken(tape, axis.ends, head))
        beyond = tape.call(np.greater, x, axis.ends[-1])
        if axis.below != "hold":
            odd = tape.either(odd, tape.call(np.less, x, axis.starts[0]))
        if axis.mode == "linear":
            high = _taken(tape, np.nan_to_num(axis.highs, posinf=0.0), head)
            distances.append(tape.call(np.multiply, tape.call(np.subtract, x, high), past))
            terms += [_slopes(term, at, axis) for term in terms]
            odd = tape.either(odd, axis.above != "hold" and beyond)
        else:
            odd = tape.either(odd, tape.both(past, axis.above != "hold" or tape.negated(beyond)))
        cell = (
            tape.call(np.add, tape.call(np.multiply, cell, len(axis.labels), kind=np.intp), head, kind=np.intp)
            if at
            else head
        )
    parts = [_taken(tape, term.ravel(), cell) for term in terms]
    for distance in reversed(distances):
        pairs = zip(parts, parts[len(parts) // 2 :], strict=False)
        parts = [tape.call(np.add, level, tape.call(np.multiply, slope, distance)) for level, slope in pairs]
    if not np.isfinite(terms).all():
        odd = tape.either(odd, tape.negated(tape.call(np.isfinite, parts[0])))
    return parts[0], odd


def _taken(tape: Builder, values: Array, index: Operand) -> Operand:
    array = np.asarray(values, float)
    return tape.call(lambda at, out: array.take(at, mode="clip", out=out), index, kind=float)


def _slopes(values: Array, at: int, axis: TableAxis) -> Array:
    """From each head to the next, and level after the last."""
    along = np.moveaxis(values, at, -1)
    slopes = np.zeros_like(along)
    with np.errstate(all="ignore"):
        slopes[..., :-1] = np.diff(along) / np.subtract(axis.lows[1:], axis.highs[:-1])
    return np.moveaxis(slopes, -1, at)


def _head_of(axis: TableAxis) -> Callable[..., None]:
    """Finds the last head that starts at or below x, or the first."""
    starts = np.array(axis.starts[1:])

    def by_search(x: Array, out: Array) -> None:
        out[:] = starts.searchsorted(x, side="right")

    def by_counting(x: Array, out: Array) -> None:
        count = np.zeros(len(x), np.uint8)
        for start in axis.starts[1:]:
            count += (x >= start).view(np.uint8)
        out[:] = count

    return by_search if len(starts) > _FEW_HEADS else by_counting
