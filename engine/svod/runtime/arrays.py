"""Arrays in which a dimension is known by its position from the last, so that NumPy's broadcasting lines them up."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from svod.runtime.masks import Mask, Value, settled
from svod.runtime.scope import length
from svod.runtime.step import Exhausted, Step

MAX_ELEMENTS = 50_000_000  # in one array: 400 MB
MAX_KEPT = 200_000_000  # in all the matrices of a case, which stay for its trace
MAX_DIMENSIONS = 31


def along(position: int, values: Any) -> Any:
    """The values laid along one dimension. Every array of a run starts here."""
    np.seterr(all="ignore")  # results are checked instead; the setting ends with the run's context
    return np.asarray(values).reshape((-1,) + (1,) * position)


def size(value: Value, position: int) -> int:
    return int(value.shape[-1 - position]) if np.ndim(value) > position else 1


def spread(value: Value, sizes: dict[int, int]) -> Any:
    """The value, repeated along those of these dimensions over which it is constant."""
    own = getattr(value, "shape", ())
    for position, count in sizes.items():
        if len(own) <= position or own[-1 - position] != count:
            break
    else:
        return value
    shape = [1] * (max(sizes) + 1 - len(own)) + list(own)
    for position, count in sizes.items():
        shape[-1 - position] = count
    return np.broadcast_to(value, shape)


def plain(value: Any) -> Value:
    """Without leading dimensions of one, and as a Python value if that is all there is."""
    if type(value) is float:
        return value
    value = np.asarray(value)
    if value.size == 1:
        return value.item()
    shape, lead = value.shape, 0
    while shape[lead] == 1:
        lead += 1
    return value.reshape(shape[lead:]) if lead else value


def anywhere(mask: Mask, positions: Iterable[int]) -> Mask:
    if mask is True or mask is False:
        return mask
    return settled(plain(mask.any(axis=tuple(-1 - p for p in positions if p < mask.ndim), keepdims=True)))


def move_faults(step: Step, move: Callable[[Any], Mask]) -> None:
    """Rearrange a step's faults as its values are rearranged."""
    moved = [(cause, settled(move(mask))) for cause, mask in step.faults]
    step.faults = [fault for fault in moved if fault[1] is not False]


def gather(value: Value, indices: dict[int, Any]) -> Value:
    """The elements at these indices, by dimension. The indices may themselves be series."""
    if np.ndim(value) == 0:
        return value
    picks = [
        0 if count == 1 else indices[position] if position in indices else along(position, np.arange(count))
        for position, count in zip(range(value.ndim - 1, -1, -1), value.shape, strict=True)
    ]
    return plain(value[tuple(picks)])


def sizes_of(step: Step, axes: Iterable[str]) -> dict[int, int] | None:
    """The length of each axis by its dimension, or None if one has no length."""
    known = step.scope.run.program.axes
    sizes = {known[axis].position: length(step, known[axis]) for axis in axes}
    return sizes if all(sizes.values()) else None


def check_room(step: Step, axes: Iterable[str], more: int = 1, kept: bool = False) -> None:
    """Stop before NumPy is asked for an array that the machine cannot hold."""
    probe, known = Step("trial", None, step.scope, step), step.scope.run.program.axes
    span = math.prod([length(probe, known[axis]) or 1 for axis in axes])
    elements, step.scope.run.span = step.width * more * span, max(step.scope.run.span, span)
    fits = elements <= MAX_ELEMENTS and step.scope.run.kept + elements * kept <= MAX_KEPT
    step.scope.run.kept += elements * (kept and fits)
    if not fits or step.depth > MAX_DIMENSIONS:
        step.rule = step.rule or next(iter(step.subject.rules), None)
        raise Exhausted(step, "too_large")
