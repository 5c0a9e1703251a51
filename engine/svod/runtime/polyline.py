"""Lines through the points of two series."""

from __future__ import annotations

from typing import Any

import numpy as np

from svod.program import TOLERANCE
from svod.runtime.arrays import anywhere, gather, move_faults, plain, sizes_of, spread
from svod.runtime.masks import Value, merged, settled
from svod.runtime.step import NAN, Code, Step


def polyline(step: Step, site: int, abscissae: Code, ordinates: Code, *places: Value) -> Value:
    inner = step.inner(site)
    name, sizes = inner.subject.value.function, sizes_of(inner, inner.subject.value.axes)
    xs, ys = abscissae(inner), ordinates(inner)
    if sizes is None or inner.failed is True:
        return step.close(inner, NAN)
    ((position, count),) = sizes.items()
    if count < 2:
        return step.close(inner, inner.fail("undefined", "short_line"))
    xs, ys, axis = spread(xs, sizes), spread(ys, sizes), -1 - position
    start, end = gather(xs, {position: 0}), gather(xs, {position: count - 1})
    slack, widths = TOLERANCE * (abs(start) + abs(end)), np.diff(xs, axis=axis)
    move_faults(inner, lambda mask: anywhere(mask, sizes))
    inner.fail("undefined", "falling_line", anywhere(widths < -slack, sizes))
    inner.finish(0.0)
    step.take(inner)
    unusable: Value = False
    for x in places:
        outside = (x < start - slack) | (x > end + slack)
        step.fail("out_of_scope", "outside_line", settled(outside), site, x, start, end)
        unusable = unusable | outside
    simple = xs.size == ys.size == count
    if name == "area":
        low, high = places or (start, end)
        value = _area_to(high, xs, ys, widths, axis) - _area_to(low, xs, ys, widths, axis)
    elif name == "interpolate" and simple and widths.min() > 0:
        value = np.interp(places[0], xs.ravel(), ys.ravel())
    else:
        x = places[0]
        before = np.searchsorted(xs.ravel(), x - slack) if simple else (xs < x - slack).sum(axis=axis, keepdims=True)
        at = np.clip(before - 1, 0, count - 2)
        x_0, x_1, y_0, y_1 = (gather(these, {position: at + k}) for these in (xs, ys) for k in (0, 1))
        slope = np.divide(y_1 - y_0, x_1 - x_0)
        value = slope + 0 * x if name == "slope" else np.where(x_1 > x_0, y_0 + slope * (x - x_0), y_0 + 0 * x)
    inner.value = merged(settled(unusable), NAN, plain(value))
    return inner.value


def _area_to(x: Value, xs: Any, ys: Any, widths: Any, axis: int) -> Any:
    x_0, y_0 = np.delete(xs, -1, axis), np.delete(ys, -1, axis)
    covered = np.clip(x - x_0, 0, np.maximum(widths, 0))
    share = np.where(widths > 0, covered / widths, 0.0)
    return (covered * (y_0 + np.diff(ys, axis=axis) * share / 2)).sum(axis=axis, keepdims=True)
