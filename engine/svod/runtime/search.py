"""The minimum or maximum over one to three variables, for one element or many.

A grid is scanned, and its best local minima are then refined side by side. Unlike scipy's optimisers this evaluates
many trials in one call, nests inside another search, and steps round refused trials, whose value is infinite.
Places are shares of each variable's range; the objective takes them as an array of (trial, variable, the elements...).
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

import numpy as np

from svod.runtime.arrays import check_room, plain
from svod.runtime.masks import Value, settled
from svod.runtime.step import NAN, Code, Step
from svod.runtime.trials import Trials

Objective = Callable[[Any], Any]

# By the number of variables.
_GRID = {1: 40, 2: 20, 3: 12}
_PRECISION = {1: 1e-7, 2: 1e-6, 3: 1e-5}
_STARTS = 4
_ROUNDS = 400
_LOT = 256  # trials at a time at most: each may hold counts or searches of its own
_ROUNDING = 1e-13  # values that differ by less, relative to their size, cannot be ranked

# Trials in a bracket, in shares of its width: even ones find a kink or an edge, the others a smooth minimum at once.
_EVEN = np.linspace(0, 1, 14)[1:-1]
_NEAR_VERTEX = np.array([0, *(side * share for share in (3e-2, 3e-3, 3e-4) for side in (-1, 1))])

_CLOUD = 48  # trials round each start in a round
_IN_BALL = 4  # pairs of them that ignore its shape
_WEIGHTS = np.log(10.5 / np.arange(1, 11))  # of its best trials, by rank
_MEMORY = 0.4  # the share of a cloud's shape that it keeps from round to round
_RIVALRY_ENDS = 0.02  # in grid steps: once the clouds are this small, only the best start goes on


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

    def batch(shares: Any, part: slice) -> Value:
        trial = trials.open(part.stop - part.start)
        place(trial, shares[part].swapaxes(0, 1))
        trial.finish(body(trial))
        return trials.skipping(trial)

    def objective(shares: Any) -> Any:
        values = sign * trials.sampled(len(shares), partial(batch, shares), _LOT)
        return np.where(np.isnan(values), np.inf, values)

    trials.ranges = [(limits[0](inner), limits[1](inner))]
    if inner.failed is True:
        return trials.give_up()
    steps = [variable.steps or _GRID[count] for variable in trials.variables]
    check_room(inner, (), math.prod(n + 1 for n in steps) // 8)
    grid = _grid(*steps)
    values = objective(grid.reshape(grid.shape + ones))
    trials.nothing_found("no_trial", settled(plain(np.isinf(values).all(axis=0))))
    if inner.failed is True:
        return step.close(inner, NAN)
    starts = _local_minima(values, [n + 1 for n in steps])
    if count == 1:
        around = np.stack([np.maximum(starts - 1, 0), starts, np.minimum(starts + 1, steps[0])])
        best, converged = _close_in(objective, grid[around, 0], np.take_along_axis(values[:, None], around, 0))
    else:
        best, converged = _evolve(objective, grid[starts], np.take_along_axis(values, starts, 0), 1 / np.array(steps))
    trials.nothing_found("no_convergence", settled(plain(~converged)))
    placing = trials.open()
    placed = place(placing, best)
    inner.parts |= placing.parts
    trials.ranges = [(low, high) for low, high, _ in placed]
    result = trials.conclude([value for _, _, value in placed]).value
    trials.nothing_found("no_convergence", settled(plain(_at_pole(objective, values, best, sign * result))))
    return step.close(inner, result)


def _at_pole(objective: Objective, grid: Any, best: Any, least: Value) -> Any:
    """Whether the value runs off without bound: it lies far below the grid, and a hair away much of that is gone."""
    ranked, admissible = np.sort(grid, axis=0), np.isfinite(grid).sum(axis=0, keepdims=True)
    median, quartile = (np.take_along_axis(ranked, admissible // share, 0)[0] for share in (2, 4))
    depth, count = median - least, len(best)
    deep = depth > 3 * (median - quartile) + _ROUNDING * abs(median)
    if not deep.any():
        return deep
    hair = (100 * _PRECISION[count] * np.eye(count)).reshape(count, count, *(1,) * (best.ndim - 1))
    places = np.concatenate([best + hair, best - hair])
    nearby = np.where(((places < 0) | (places > 1)).any(axis=1), np.inf, objective(np.clip(places, 0, 1)))
    rise = np.minimum(nearby[:count], nearby[count:]) - least
    return deep & (np.isfinite(rise) & (rise > 0.1 * depth)).any(axis=0)


@lru_cache(maxsize=4)  # a search inside another is begun many times
def _grid(*steps: int) -> Any:
    lines = np.meshgrid(*(np.linspace(0, 1, n + 1) for n in steps), indexing="ij")
    return np.stack(lines, axis=-1).reshape(-1, len(steps))


def _local_minima(values: Any, shape: list[int]) -> Any:
    """The indices of the lowest grid points that have no lower neighbour."""
    cube = values.reshape(*shape, *values.shape[1:])
    lowest = cube
    for axis in range(len(shape)):
        line = lowest.swapaxes(axis, 0)
        padded = np.concatenate([line[:1], line, line[-1:]])
        lowest = np.minimum(np.minimum(padded[:-2], padded[2:]), line).swapaxes(0, axis)
    candidates = np.where(cube <= lowest, cube, np.inf).reshape(values.shape)
    wanted = min(max(int(np.isfinite(candidates).sum(axis=0).max()), 1), _STARTS)
    order = np.argsort(candidates, axis=0, kind="stable")[:wanted]
    return np.where(np.isfinite(np.take_along_axis(candidates, order, 0)), order, order[:1])


def _tried(objective: Objective, points: Any) -> Any:
    """The values at points of (trial, start, variable, the elements...)."""
    found = objective(points.reshape(-1, *points.shape[2:]))
    found, shape = found.reshape(*points.shape[:2], *found.shape[1:]), points[:, :, 0].shape
    return found if found.shape == shape else np.broadcast_to(found, shape)


def _close_in(objective: Objective, xs: Any, ys: Any) -> tuple[Any, Any]:
    """One variable: narrow brackets of (low, best or high, start, the elements...). Gives the best place."""
    ones, each = (1,) * (xs.ndim - 1), np.indices(xs.shape[1:], sparse=True)
    sides = np.array([-1.0, 1.0]).reshape(2, 1, *ones)
    for _ in range(_ROUNDS):
        (low, middle, high), width = xs, xs[2] - xs[0]
        flat = np.maximum(ys[0], ys[2]) - ys[1] <= _ROUNDING * abs(ys[1])
        if ((width < _PRECISION[1]) | flat).all():
            break
        left, right = (middle - low) * (ys[2] - ys[1]), (high - middle) * (ys[0] - ys[1])
        shift = ((high - middle) * right - (middle - low) * left) / (2 * (left + right))
        vertex = middle + np.where(np.isfinite(shift), shift, 0)  # of the parabola through the three
        near = (vertex + width * _NEAR_VERTEX.reshape(-1, *ones)).clip(low, high)
        points = np.concatenate([low + width * _EVEN.reshape(-1, *ones), near])
        found = _tried(objective, points[:, :, None])
        xs, ys = np.concatenate([xs[[1, 0, 2]], points]), np.concatenate([ys[[1, 0, 2]], found])
        at = ys.argmin(axis=0)
        # A trial that all but coincides with the best differs from it by rounding, and so bounds nothing.
        offsets = sides * (xs - xs[at, *each])
        apart = offsets > 1e-4 * width
        below, above = np.where(apart.any(axis=1), np.where(apart, offsets, np.inf).argmin(axis=1), at)
        kept = np.array([below, at, above]), *each
        xs, ys = xs[kept], ys[kept]
    return np.take_along_axis(xs[1], ys[1].argmin(axis=0, keepdims=True), 0), np.True_


def _evolve(objective: Objective, best: Any, values: Any, reach: Any) -> tuple[Any, Any]:
    """Several variables: from places of (start, the elements..., variable), the best one and whether it converged.

    Each round draws a cloud of trials, then moves and reshapes it after its best ones. So it stretches along a narrow
    valley, or along the edge of what is admissible, where a pattern of fixed shape stalls.
    """
    count, ones = len(reach), (1,) * values.ndim
    centres, shapes = best, np.broadcast_to(np.diag((0.7 * reach) ** 2), (*best.shape, count))
    draws = np.random.default_rng(0)  # seeded, so that a case always gives the same answer
    for round_ in range(_ROUNDS):
        normal = draws.normal(size=(_CLOUD // 2, *ones, count, 1))
        variances, directions = np.linalg.eigh(shapes)
        sizes = np.sqrt(np.maximum(variances, 0))
        # The symmetric root, since the signs of eigenvectors are arbitrary and would tell on the draws.
        root = directions * sizes[..., None, :] @ directions.swapaxes(-1, -2)
        # A cloud pressed against the end of a range goes flat; a few trials in a ball can still lead away from it.
        steps = np.concatenate([root @ normal[_IN_BALL:], sizes[..., -1:, None] * normal[:_IN_BALL]])[..., 0]
        points = np.clip(centres + np.concatenate([steps, -steps]), 0, 1)
        found = _tried(objective, np.moveaxis(points, -1, 2))
        order = np.argsort(found, axis=0, kind="stable")[: len(_WEIGHTS)]
        elite, scores = np.take_along_axis(points, order[..., None], 0), np.take_along_axis(found, order, 0)
        best, values = np.where((scores[0] < values)[..., None], elite[0], best), np.minimum(scores[0], values)

        # The best place yet stands in for refused trials, which draws a cloud that has strayed back to it.
        moves = np.where(np.isfinite(scores)[..., None], elite, best) - centres
        weighted = moves * (_WEIGHTS / _WEIGHTS.sum()).reshape(-1, *ones, 1)
        centres = centres + weighted.sum(axis=0)
        shapes = _MEMORY * shapes + (1 - _MEMORY) * np.einsum("t...i,t...j->...ij", weighted, moves)

        # A variable that changes nothing keeps a cloud wide, but leaves its values equal.
        size = np.where(scores[-1] - values <= _ROUNDING * abs(values), 0, sizes[..., -1])
        if len(values) > 1 and (size.max() < _RIVALRY_ENDS * reach.min() or round_ >= 30):
            lead = values.argmin(axis=0, keepdims=True)
            best, values, centres, shapes = (
                np.take_along_axis(a, lead.reshape(lead.shape + (1,) * (a.ndim - lead.ndim)), 0)
                for a in (best, values, centres, shapes)
            )
        elif len(values) == 1 and size.max() < _PRECISION[count]:
            break
    return np.moveaxis(best[0], -1, 0), size[0] < 1000 * _PRECISION[count]
