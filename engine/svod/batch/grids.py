"""Table lookups for the fast path: each axis is cut into zones, and each cell of zones has a polynomial."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple
from weakref import WeakValueDictionary

import numpy as np

from svod.batch.screens import NEAR_ZERO, near_zero, not_finite
from svod.batch.tape import Array, Builder, Operand, bits
from svod.program import Table, TableAxis

_FEW_ZONES = 64  # up to here, adding up comparisons beats a binary search
_MOST_COEFFICIENTS = 2**22
# A polynomial in the arguments themselves is faster than one in their distances from the heads, but heads that are
# close together for their size multiply its rounding errors. This allows three digits of the sixteen.
_MOST_GROWTH = 1000

# By a table's axes and cells. They are many times its size, so all its lookups share them, on every tape that is kept.
_coefficients: WeakValueDictionary[object, Array] = WeakValueDictionary()


class _Zone(NamedTuple):
    """A stretch of an axis that lies on one head, or runs from it to the next, or has no value."""

    start: float
    head: int | None
    sloped: bool = False


def look_up(tape: Builder, table: Table, arguments: list[Operand]) -> tuple[Operand, Operand] | None:
    """The values, and the rows with more to say: past an end that does not hold, or by an empty or formula cell.

    None for a table that is curved between its heads, or too large.
    """
    if table.log or any(a.mode == "log" or (a.mode == "linear" and a.lows[-1] == math.inf) for a in table.axes):
        return None
    zoning = [_zones(axis) for axis in table.axes]
    sloped = [any(zone.sloped for zone in zones) for zones in zoning]
    if math.prod(map(len, zoning)) * 2 ** sum(sloped) > _MOST_COEFFICIENTS:
        return None
    from_zero = math.prod(map(_growth, table.axes, zoning)) <= _MOST_GROWTH
    if (terms := _coefficients.get((table.axes, table.cells))) is None:
        terms = _coefficients[table.axes, table.cells] = _terms(table, zoning, from_zero)
    variables = []
    for at, (axis, zones, x) in enumerate(zip(table.axes, zoning, arguments, strict=True)):
        if sloped[at] and not from_zero:
            x = tape.call(
                np.subtract, x, _taken(tape, _lefts(axis, zones), tape.call(_cell_of([zones]), x, kind=float))
            )
        variables += [x] * sloped[at]
    cell = tape.call(_cell_of(zoning), *arguments, kind=float)

    def polynomial(terms: Array, variables: list[Operand]) -> Operand:
        if not variables:
            return _taken(tape, terms[0].ravel(), cell)
        rise = tape.call(np.multiply, polynomial(terms[1::2], variables[1:]), variables[0])
        return tape.call(np.add, rise, polynomial(terms[::2], variables[1:]))

    value, cells = polynomial(terms, variables), np.nan_to_num(table.cells)
    odd = not np.isfinite(terms).all() and tape.rare(not_finite, value)
    if variables and cells.min() < 0 < cells.max():
        # Where the table crosses zero, rounding decides the sign, and the runtime rounds otherwise.
        odd = tape.either(odd, tape.rare(near_zero, value, NEAR_ZERO * float(np.ptp(cells))))
    return value, odd


def _zones(axis: TableAxis) -> list[_Zone]:
    last = len(axis.labels) - 1
    cuts = [_Zone(-math.inf, 0 if axis.below == "hold" else None)]
    for head, (start, end) in enumerate(zip(axis.starts, axis.ends, strict=True)):
        sloped = axis.mode == "linear" and head < last and axis.highs[head] != axis.lows[head + 1]
        goes_on = sloped or (head == last and axis.above == "hold")
        cuts += [
            _Zone(start, head),
            _Zone(max(start, math.nextafter(end, math.inf)), head if goes_on else None, sloped),
        ]
    # Where the tolerances of two heads overlap, the later head has the say.
    zones: list[_Zone] = []
    for zone, until in zip(cuts, [*(zone.start for zone in cuts[1:]), math.inf], strict=True):
        if zone.start < until and not (zones and zones[-1][1:] == zone[1:]):
            zones.append(zone)
    return zones


def _growth(axis: TableAxis, zones: list[_Zone]) -> float:
    ends = [(axis.highs[head], axis.lows[head + 1]) for _, head, sloped in zones if sloped and head is not None]
    return max((max(-left, right) / (right - left) for left, right in ends), default=1.0)


def _lefts(axis: TableAxis, zones: list[_Zone]) -> Array:
    return np.array([axis.highs[zone.head or 0] if zone.sloped else 0.0 for zone in zones])


def _terms(table: Table, zoning: list[list[_Zone]], from_zero: bool) -> Array:
    """For each term of the polynomial, its coefficient in every cell."""
    terms = [np.reshape(table.cells, [len(axis.labels) for axis in table.axes])]
    for at, (axis, zones) in enumerate(zip(table.axes, zoning, strict=True)):
        shifts = _lefts(axis, zones) * from_zero
        levels, slopes = zip(*[_along(term, at, axis, zones, shifts) for term in terms], strict=True)
        terms = [*levels, *slopes] if any(zone.sloped for zone in zones) else [*levels]
    return np.array(terms, float, order="C")


def _along(values: Array, at: int, axis: TableAxis, zones: list[_Zone], shifts: Array) -> tuple[Array, Array]:
    """For each zone of one axis: the value at its start, less the slope times its shift, and the slope."""
    along = np.moveaxis(values, at, -1)
    heads = np.array([zone.head or 0 for zone in zones])
    nexts = heads + [zone.sloped for zone in zones]
    with np.errstate(all="ignore"):
        widths = np.take(axis.lows, nexts) - np.take(axis.highs, heads)
        slopes = np.where(nexts > heads, (along[..., nexts] - along[..., heads]) / widths, 0.0)
        levels = np.where([zone.head is None for zone in zones], np.nan, along[..., heads] - slopes * shifts)
    return np.moveaxis(levels, -1, at), np.moveaxis(slopes, -1, at)


def _taken(tape: Builder, values: Array, index: Operand) -> Operand:
    array = np.asarray(values, float)
    return tape.call(lambda at, out: array.take(bits(at), None, out, "clip"), index, kind=float)


def _cell_of(zoning: list[list[_Zone]]) -> Callable[..., None]:
    """Finds the cell from the arguments. The last axis runs fastest."""
    edges = [np.array([zone.start for zone in zones[1:]]) for zones in zoning]
    narrow = np.min_scalar_type(math.prod(map(len, zoning)))

    def zone(starts: Array, x: Array) -> Array:
        if len(starts) > _FEW_ZONES:
            return starts.searchsorted(x, side="right")
        return np.add.reduce(np.greater_equal(x, starts[:, None]).view(np.uint8), 0, np.uint8)

    def find(*arrays: Array) -> None:
        cell = zone(edges[0], arrays[0])
        for starts, x in zip(edges[1:], arrays[1:-1], strict=True):
            cell = cell * narrow.type(len(starts) + 1) + zone(starts, x)
        bits(arrays[-1])[:] = cell

    return find
