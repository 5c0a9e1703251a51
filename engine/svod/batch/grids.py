"""Table lookups for the fast path: a polynomial for each cell, worked out beforehand."""

from __future__ import annotations

import math

import numpy as np

from svod.batch.tape import Array
from svod.program import Table, TableAxis

_FEW_HEADS = 24  # up to here, adding up comparisons beats a binary search


def is_plain(table: Table) -> bool:
    """Whether the table is linear or constant between its heads."""
    curved = (axis.mode == "log" or (axis.mode == "linear" and axis.lows[-1] == math.inf) for axis in table.axes)
    return not table.log and not any(curved)


class Grid:
    """Gives NaN wherever there is more to say: past an end that does not hold, or beside an empty or formula cell."""

    def __init__(self, table: Table) -> None:
        self._axes = [(axis, np.array(axis.ends), np.nan_to_num(axis.highs, posinf=0.0)) for axis in table.axes]
        terms = [np.reshape(table.cells, [len(axis.labels) for axis in table.axes])]
        with np.errstate(all="ignore"):
            for at, axis in enumerate(table.axes):
                if axis.mode == "linear":
                    terms += [_slopes(term, at, axis) for term in terms]
        self._terms = [term.ravel() for term in terms]

    def __call__(self, *arguments: Array) -> Array:
        cell: Array = None
        outside: Array = False
        distances = []
        for (axis, ends, highs), argument in zip(self._axes, np.broadcast_arrays(*arguments), strict=True):
            x = argument.astype(float, copy=False)
            head = _head(axis, x)
            past = x > ends.take(head)
            if axis.below != "hold":
                outside = outside | (x < axis.starts[0])
            if axis.mode == "linear":
                distance = x - highs.take(head)
                distances.append(np.multiply(distance, past, out=distance))
                outside = outside if axis.above == "hold" else outside | (x > axis.ends[-1])
            else:
                outside = outside | (past & (x <= axis.ends[-1]) if axis.above == "hold" else past)
            cell = head if cell is None else cell * len(ends) + head
        terms = [term.take(cell) for term in self._terms]
        for distance in reversed(distances):
            half = len(terms) // 2
            for constant, slope in zip(terms[:half], terms[half:], strict=True):
                constant += np.multiply(slope, distance, out=slope)
            terms = terms[:half]
        if outside is not False:
            terms[0][outside] = np.nan
        return terms[0]


def _slopes(values: Array, at: int, axis: TableAxis) -> Array:
    """From each head to the next, and level after the last."""
    along = np.moveaxis(values, at, -1)
    slopes = np.zeros_like(along)
    slopes[..., :-1] = np.diff(along) / np.subtract(axis.lows[1:], axis.highs[:-1])
    return np.moveaxis(slopes, -1, at)


def _head(axis: TableAxis, x: Array) -> Array:
    """The last head that starts at or below x, or the first."""
    if len(axis.starts) > _FEW_HEADS:
        return np.searchsorted(axis.starts[1:], x, side="right")
    count = np.zeros(len(x), np.uint8)
    for start in axis.starts[1:]:
        count += (x >= start).view(np.uint8)
    return count.astype(np.intp)
