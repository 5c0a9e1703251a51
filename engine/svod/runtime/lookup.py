"""Reads tables."""

from __future__ import annotations

import math
from bisect import bisect_right
from typing import Any, NamedTuple

from svod.program import Table, TableAxis
from svod.runtime.arithmetic import exp, ln
from svod.runtime.masks import Mask, Value, both, either, merged, settled, without
from svod.runtime.step import NAN, Code, Step


class Reading(NamedTuple):
    arguments: tuple[Value, ...]
    cells: list[tuple[Any, Value, Value]]  # which cell, its weight and its value


def lookup(step: Step, site: int, arguments: tuple[Value, ...], *formulas: Code) -> Value:
    record = step.inner(site)
    table: Table = record.subject.value
    corners: list[tuple[Any, Value]] = [(0, 1.0)]
    usable: Mask = True
    for at, (axis, x) in enumerate(zip(table.axes, arguments, strict=True)):
        x = step.finite(x * 1.0)
        low, high, share, found = place_on(axis, x) if type(x) is float else _places(axis, x)
        if found is not True:
            step.fail("out_of_scope", "outside_table", without(both(usable, settled(x == x)), found), site, at, x)
        if (usable := both(usable, found)) is False:
            return NAN
        size = len(axis.labels)
        if type(share) is float and share == 0:
            corners = [(cell * size + low, weight) for cell, weight in corners]
        else:
            ends = ((low, 1 - share), (high, share))
            corners = [(cell * size + head, weight * part) for cell, weight in corners for head, part in ends]
    record.detail = reading = Reading(arguments, [])
    total: Value = 0.0
    empty: Mask = False
    for cell, weight in corners:
        value, blank = _cell(step, table, cell, weight, usable, formulas)
        empty = either(empty, blank)
        reading.cells.append((cell, weight, value))
        total = total + weight * (ln(step, value) if table.log and blank is not True else value)
    step.fail("out_of_scope", "empty_cell", empty, site, reading)
    if table.log:
        total = reading.cells[0][2] if len(corners) == 1 else exp(step, total)
    total = merged(without(usable, empty), total, NAN)
    record.value = total = total == 1 if record.subject.type.kind == "bool" and type(total) is float else total
    return total


def _cell(
    step: Step, table: Table, cell: Any, weight: Value, usable: Mask, formulas: tuple[Code, ...]
) -> tuple[Value, Mask]:
    """A corner's value, and where it is needed but empty."""
    outer = step.mask
    if type(cell) is int:
        value: Value = table.cells[cell]
        wanted = [(table.formulas[cell], True)] if cell in table.formulas else []
    else:
        import numpy as np

        value = np.array(table.cells)[cell]
        wanted = [(formula, settled(cell == at)) for at, formula in table.formulas.items()]
    blank = settled(value != value)
    if blank is False:
        return value, False
    needed = both(usable, settled(weight != 0))
    value = merged(blank, 1.0, value)  # any finite number will do where the weight is zero
    for formula, mask in wanted:
        blank, step.mask = without(blank, mask), both(outer, both(needed, mask))
        if step.mask is not False:
            value = merged(step.mask, formulas[formula](step) * 1.0, value)
    step.mask = outer
    return value, both(blank, needed)


def place_on(axis: TableAxis, x: float) -> tuple[int, int, float, bool]:
    """The two heads that x lies between, the share of the second, and whether the table has a value there."""
    last, at = len(axis.starts) - 1, bisect_right(axis.starts, x) - 1
    if at >= 0 and x <= axis.ends[at]:
        return at, at, 0.0, True
    rule = axis.below if at < 0 else axis.above if at == last else axis.mode
    if rule == "hold" and x == x:
        return max(at, 0), 0, 0.0, True
    at = min(max(at, 0), last - 1)
    if rule not in ("linear", "log", "extrapolate") or x != x or axis.highs[at] == axis.lows[at + 1]:
        return 0, 0, 0.0, False
    left, right = axis.highs[at], axis.lows[at + 1]
    if axis.mode == "log":
        return (at, at + 1, math.log(x / left) / math.log(right / left), True) if x > 0 else (0, 0, 0.0, False)
    if right == math.inf:
        return (at, at + 1, 1 - left / x, True) if x > 0 else (0, 0, 0.0, False)
    return at, at + 1, (x - left) / (right - left), True


def _places(axis: TableAxis, x: Any) -> tuple[Any, Any, Value, Mask]:
    import numpy as np

    last, at = len(axis.starts) - 1, np.searchsorted(axis.starts, x, side="right") - 1
    head = np.maximum(at, 0)
    below, on_head = at < 0, (at >= 0) & (x <= np.array(axis.ends)[head])
    above = x > axis.ends[-1]
    on_head |= (below & (axis.below == "hold")) | (above & (axis.above == "hold"))
    if axis.mode in ("exact", "bands") or not last:
        return head, head, 0.0, settled(on_head)
    low = np.minimum(head, last - 1)
    left, right = np.array(axis.highs)[low], np.array(axis.lows)[low + 1]
    share = np.log(x / left) / np.log(right / left) if axis.mode == "log" else (x - left) / (right - left)
    if axis.lows[-1] == math.inf:
        share = np.where(right == math.inf, np.where(x > 0, 1 - left / x, NAN), share)
    between = np.isfinite(share) & ~on_head
    between &= ~((below & (axis.below == "refuse")) | (above & (axis.above == "refuse")))
    low = np.where(between, low, head)
    return low, low + between, np.where(between, share, 0.0), settled(on_head | between)
