"""The minimum or maximum over one to three variables, for one element or many.

A grid is scanned, and a small pattern of trials then closes in on each of its best local minima. Unlike scipy's
optimisers this evaluates many trials in one call, nests inside another search, and steps round refused trials.
Places are shares of each variable's range, as arrays of (trial, variable, the elements...).
"""

from __future__ import annotations

from itertools import product
from typing import Any

import numpy as np

from svod.runtime.arrays import check_room, plain
from svod.runtime.masks import Value, settled
from svod.runtime.step import NAN, Code, Step
from svod.runtime.trials import Trials

# By the number of variables.
_GRID = {1: 40, 2: 20, 3: 12}
_PATTERN = {1: 17, 2: 7, 3: 5}
_PRECISION = {1: 1e-7, 2: 1e-6, 3: 1e-5}
_STARTS = 4
_RIVALRY_ENDS = 1e-3  # once the patterns are this small, only the best start goes on
_ROUNDS = 400


def search(step: Step, site: int, body: Code, *limits: Code) -> Value:
    trials = Trials(step, site, body)
    inner, count = trials.step, len(trials.variables)
    sign = 1.0 if trials.function == "minimum" else -1.0
    ones = (1,) * inner.depth

    def place(trial: Step, shares: Any) -> list[tuple[Value, Value, Value]]:
        placed = []
        for at in range(count):
            low, high = limits[2 * at](trial), limits[2 * at + 1](trial)
            trial.fail("undefined", "empty_range", settled(low > high))
            placed.append((low, high, low + (high - low) * shares[at]))
            trials.bind(trial, at, placed[-1][2])
        return placed

    def objective(shares: Any) -> Any:
        def batch(part: slice) -> Value:
            trial = trials.open(part.stop - part.start)
            place(trial, shares[part].swapaxes(0, 1))
            trial.finish(body(trial))
            return trials.skipping(trial)

        values = sign * trials.sampled(len(shares), batch)
        return np.where(np.isnan(values), np.inf, values)

    trials.ranges = [(limits[0](inner), limits[1](inner))]
    if inner.failed is True:
        return trials.give_up()
    steps = [variable.steps or _GRID[count] for variable in trials.variables]
    check_room(inner, (), int(np.prod([n + 1 for n in steps])) // 8)
    grid = np.stack(np.meshgrid(*(np.linspace(0, 1, n + 1) for n in steps), indexing="ij"), axis=-1).reshape(-1, count)
    values = objective(grid.reshape(grid.shape + ones))
    trials.nothing_found("no_trial", settled(plain(np.isinf(values).all(axis=0))))
    if inner.failed is True:
        return step.close(inner, NAN)
    starts = _local_minima(values, [n + 1 for n in steps])
    reach = np.reshape([1 / n for n in steps], (count, *ones))
    best, settled_down = _refine(
        objective, np.moveaxis(grid[starts], -1, 1), np.take_along_axis(values, starts, 0), reach
    )
    trials.nothing_found("no_convergence", settled(plain(~settled_down)))
    placing = trials.open()
    placed = place(placing, best)
    inner.parts |= placing.parts
    trials.ranges = [(low, high) for low, high, _ in placed]
    return step.close(inner, trials.conclude([value for _, _, value in placed]).value)


def _local_minima(values: Any, shape: list[int]) -> Any:
    """The indices of the lowest grid points that have no lower neighbour."""
    cube = values.reshape(*shape, *values.shape[1:])
    lowest = cube
    for axis in range(len(shape)):
        line = np.moveaxis(lowest, axis, 0)
        padded = np.concatenate([line[:1], line, line[-1:]])
        lowest = np.moveaxis(np.minimum(np.minimum(padded[:-2], padded[2:]), line), 0, axis)
    candidates = np.where(cube <= lowest, cube, np.inf).reshape(values.shape)
    wanted = int(np.clip(np.isfinite(candidates).sum(axis=0).max(), 1, _STARTS))
    order = np.argsort(candidates, axis=0, kind="stable")[:wanted]
    return np.where(np.isfinite(np.take_along_axis(candidates, order, 0)), order, order[:1])


def _refine(objective: Any, centres: Any, values: Any, reach: Any) -> tuple[Any, Any]:
    """The best place found from these starts, and whether its pattern shrank to the precision."""
    count, ones = centres.shape[1], (1,) * (centres.ndim - 2)
    side = _PATTERN[count]
    offsets = np.array([point for point in product(np.linspace(-1, 1, side), repeat=count) if any(point)])
    on_rim = abs(offsets).max(axis=1) == 1
    radii, turns = np.ones(values.shape), np.random.default_rng(0)
    for round_ in range(_ROUNDS):
        # A pattern that is always square can stall in a narrow valley that runs askew.
        turned = offsets @ np.linalg.qr(turns.normal(size=(count, count)))[0] if count > 1 and round_ % 2 else offsets
        points = np.clip(centres + turned.reshape(-1, 1, count, *ones) * (radii[:, None] * reach), 0, 1)
        found = objective(points.reshape(-1, *points.shape[2:]))
        found = found.reshape(*points.shape[:2], *found.shape[1:])
        found = np.broadcast_to(found, np.broadcast_shapes(found.shape, values.shape, points[:, :, 0].shape))
        at = found.argmin(axis=0)
        least = found.min(axis=0)
        better = least < values - 1e-14 * abs(least)
        moved = np.take_along_axis(points, at[None, :, None], 0)[0]
        travelling = better & on_rim[at] & (abs(moved - centres) > 0.5 * radii[:, None] * reach).any(axis=1)
        centres, values = np.where(better[:, None], moved, centres), np.where(better, least, values)
        radii = np.where(travelling, np.minimum(1.5 * radii, 1), radii * (2 / (side - 1) if count == 1 else 0.5))
        sizes = radii * reach.max()
        if len(values) > 1 and (sizes.max() < _RIVALRY_ENDS or round_ > 40):
            lead = values.argmin(axis=0, keepdims=True)
            centres, values, radii = (
                np.take_along_axis(a, lead[:, None] if a is centres else lead, 0) for a in (centres, values, radii)
            )
        elif len(values) == 1 and sizes.max() < _PRECISION[count]:
            break
    return centres[0], radii[0] * reach.max() < 1000 * _PRECISION[count]
