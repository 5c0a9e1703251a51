"""Sums and their kin: many elements to one."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from svod.program import TOLERANCE
from svod.runtime.arithmetic import holds
from svod.runtime.arrays import along, anywhere, check_room, move_faults, plain, sizes_of, spread
from svod.runtime.masks import Mask, Value, both, merged, settled, without
from svod.runtime.step import NAN, Code, Step

_NEUTRAL = {"sum": 0.0, "mean": 0.0, "count": 0.0, "any": 0.0, "all": 1.0, "product": 1.0, "first": 0.0, "last": 0.0}
_NEUTRAL |= {"min": math.inf, "argmin": math.inf, "max": -math.inf, "argmax": -math.inf}
_REDUCERS = {"product": np.multiply, "all": np.minimum, "any": np.maximum}
_REDUCERS |= {"min": np.minimum, "argmin": np.minimum, "max": np.maximum, "argmax": np.maximum}


def fold(step: Step, site: int, body: Code, only: Code, *limits: Code) -> Value:
    inner = step.inner(site)
    name, axes, variables = inner.subject.value
    sizes = _count(inner, limits) if variables else sizes_of(inner, axes)
    if sizes is None:
        return step.close(inner, NAN)
    spanned = {*axes, *(axis for arg in inner.subject.args for axis in arg.type.axes)}
    if len(spanned) + (inner.width > 1) > 1:
        check_room(inner, spanned)
    dims = tuple([-1 - position for position in sizes])
    chosen, _ = inner.split(only) if inner.mask is not False else (False, False)
    if name in ("first", "last") and chosen is not False:
        chosen = _end(chosen, sizes, name == "last")
    inner.mask = chosen
    inner.detail = terms = NAN if chosen is False else inner.finite(body(inner))
    inner.mask = True
    terms = spread(merged(chosen, terms, _NEUTRAL[name]), sizes)
    value = _REDUCERS.get(name, np.add).reduce(terms, axis=dims, keepdims=True, dtype=float)
    if name == "mean":
        value = value / spread(chosen, sizes).sum(axis=dims, keepdims=True)
    elif name in ("any", "all"):
        value = value == 1
    elif name.startswith("arg"):
        first = (abs(terms - value) <= TOLERANCE * abs(value)).argmax(axis=dims[0], keepdims=True)
        value = first + (float(np.min(inner.variables[variables[0].key].value)) if variables else 1.0)
    if inner.faults:
        move_faults(inner, lambda mask: anywhere(mask, sizes))
    if name not in ("sum", "product", "count", "any", "all"):
        inner.fail_anew("not_applicable", "no_element", without(True, anywhere(chosen, sizes)))
    value = plain(value)
    is_truth = inner.subject.type.kind == "bool" and type(value) is float
    return step.close(inner, value == 1 if is_truth else value)


def _end(chosen: Mask, sizes: dict[int, int], last: bool) -> Mask:
    ((position, count),) = sizes.items()
    numbers, flags = along(position, np.arange(count)), spread(chosen, sizes)
    at = (np.flip(flags, -1 - position) if last else flags).argmax(axis=-1 - position, keepdims=True)
    return both(chosen, settled(numbers == (count - 1 - at if last else at)))


def _count(step: Step, limits: tuple[Code, ...]) -> dict[int, int] | None:
    """Bind each variable to whole numbers along a new dimension. The step's mask keeps each element to its range."""
    sizes: dict[int, int] = {}
    for at, variable in enumerate(step.subject.value.variables):
        ends: list[Any] = [limits[2 * at](step), limits[2 * at + 1](step)]
        low, high = wholes = [(end + 0.5) // 1 for end in ends]
        for end, whole in zip(ends, wholes, strict=True):
            step.fail_anew("undefined", "not_whole", without(True, settled(holds("=", end, whole))), end)
        if step.failed is True or np.isnan(low).all() or np.isnan(high).all():
            move_faults(step, lambda mask: anywhere(mask, sizes))
            return None
        start = float(np.nanmin(low))
        count = max(1, int(np.nanmax(high) - start) + 1)
        check_room(step, {axis for limit in step.subject.args[2:] for axis in limit.type.axes}, count)
        numbers = along(step.depth, start + np.arange(count))
        sizes[step.depth] = count
        step.depth, step.width = step.depth + 1, step.width * count
        step.variables = step.variables | {variable.key: step.known(variable, plain(numbers))}
        step.mask = both(step.mask, settled((numbers >= low) & (numbers <= high)))
    return sizes
