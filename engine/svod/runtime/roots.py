"""Roots of an equation within a range, for one element or many."""

from __future__ import annotations

from typing import Any

import numpy as np

from svod.runtime.arrays import plain
from svod.runtime.masks import Mask, Value, merged, settled
from svod.runtime.step import NAN, Code, Step
from svod.runtime.trials import Trials, Widened

_GRID = 48
_NEAR_ENDS = (1e-9, 1e-6, 1e-4, 1e-3, 3e-3, 1e-2)  # an end itself is often refused, and a range may span decades
_PRECISION = 1e-11  # well inside the tolerance of comparisons
# What is left of the difference at a true root is rounding, or the noise of an inner search. More is a jump or a pole.
_JUMP = 1e-4


class _Refused(Exception):
    pass


def residual(left: Value, right: Value) -> Value:
    """Rounding must not hide a root that lies at the very end of its range."""
    return (left - right) * (abs(left - right) > 1e-14 * abs(right))


def root(step: Step, site: int, body: Code, low: Code, high: Code) -> Value:
    trials = Trials(step, site, body)
    inner = trials.step
    a, b = low(inner), high(inner)
    trials.ranges = [(a, b)]
    inner.fail("undefined", "empty_range", settled(a > b))
    if inner.failed is True:
        return trials.give_up()
    x, scale, reasons = NAN, NAN, None
    if trials.function == "root":
        y_a, y_b = (trials.skipping(trials.attempt([end])) for end in (a, b))
        x, scale = _solve(trials, a, b, y_a, y_b), np.maximum(abs(y_a), abs(y_b))
    unsolved = settled(plain(np.isnan(x) & np.logical_not(inner.failed)))
    if unsolved is not False:
        a, b, y_a, y_b, count, admissible = _scan(trials, a, b)
        several = (count > 1) & (trials.function == "root")
        found = _solve(trials, a, b, np.where((count == 0) | several, NAN, y_a), y_b)
        x, scale = merged(unsolved, found, x), merged(unsolved, np.maximum(abs(y_a), abs(y_b)) * _GRID, scale)
        reasons = {
            "no_trial": ~admissible,
            "no_root": count == 0,
            "several_roots": several,
            "no_convergence": np.isnan(found),
        }
    for reason, mask in (reasons or {}).items():
        trials.nothing_found(reason, settled(plain(mask & unsolved)))
    if inner.failed is not True:
        left = trials.conclude([x]).value
        trials.nothing_found("jump", settled(plain(abs(left) > _JUMP * scale)))
    return step.close(inner, plain(x))


def _solve(trials: Trials, a: Any, b: Any, y_a: Any, y_b: Any) -> Any:
    """The root where the ends differ in sign; NaN elsewhere, and where a trial in between is refused."""
    shape = np.broadcast_shapes(*map(np.shape, (a, b, y_a, y_b)))
    while True:
        try:
            if np.prod(shape) == 1:
                return _solve_one(trials, *map(plain, (a, b, y_a, y_b)))
            return _solve_each(trials, *(np.broadcast_to(v, shape) for v in (a, b, y_a, y_b)))
        except Widened as widened:
            shape = np.broadcast_shapes(shape, widened.shape)


def _solve_one(trials: Trials, a: float, b: float, y_a: float, y_b: float) -> float:
    if not np.sign(y_a) * np.sign(y_b) <= 0:
        return NAN
    from scipy.optimize import brentq

    def difference(x: float) -> float:
        y = y_a if x == a else y_b if x == b else trials.skipping(trials.attempt([x]))
        if type(y) is not float:
            raise Widened(np.shape(y))
        if y != y:
            raise _Refused
        return y

    try:
        least = max(1e-18 * (b - a), 1e-300)
        x, outcome = brentq(difference, a, b, xtol=least, rtol=_PRECISION, maxiter=300, full_output=True, disp=False)
    except _Refused:
        return NAN
    return float(x) if outcome.converged else NAN


def _solve_each(trials: Trials, a: Any, b: Any, y_a: Any, y_b: Any) -> Any:
    x = np.where(y_a == 0, a, np.where(y_b == 0, b, NAN))
    (open_,) = np.nonzero((np.sign(y_a) * np.sign(y_b) < 0).ravel())
    if not open_.size:
        return x
    from scipy.optimize.elementwise import find_root

    current = a.astype(float).ravel()

    def difference(these: Any, at: Any) -> Any:
        # scipy hands over only the elements still unsolved; the formula is evaluated for all of them.
        current[at] = these
        y = trials.skipping(trials.attempt([current.reshape(a.shape).copy()]))
        if np.broadcast_shapes(np.shape(y), a.shape) != a.shape:
            raise Widened(np.shape(y))
        return np.broadcast_to(y, a.shape).ravel()[at]

    tolerances = {"xrtol": _PRECISION, "xatol": max(1e-18 * float(np.nanmax(b - a)), 1e-300)}
    result: Any = find_root(
        difference, (a.ravel()[open_], b.ravel()[open_]), args=(open_,), tolerances=tolerances, maxiter=300
    )  # type: ignore[call-overload]
    x.reshape(-1)[open_] = np.where(result.success, result.x, NAN)
    return x


def _scan(trials: Trials, a: Value, b: Value) -> tuple[Any, Any, Any, Any, Any, Mask]:
    """The wanted change of sign on a grid: its ends, their values, how many there are, and if any trial had a value."""

    def values_at(shares: Any) -> Any:
        def batch(part: slice) -> Value:
            return trials.skipping(trials.attempt([a + (b - a) * trials.lay(shares[part])], part.stop - part.start))

        return trials.sampled(len(shares), batch)

    near = np.array(_NEAR_ENDS)
    shares = np.unique([*np.linspace(0, 1, (trials.variables[0].steps or _GRID) + 1), *near, *(1 - near)])
    ys = values_at(shares)
    for _ in range(4):  # a root may lie between the last admissible trial and the edge of what is admissible
        (edges,) = np.nonzero((np.isnan(ys[1:]) != np.isnan(ys[:-1])).reshape(len(ys) - 1, -1).any(axis=1))
        edges = edges[np.diff(shares)[edges] > 2e-9]
        if not 0 < edges.size <= 4 * _GRID or trials.step.failed is True:
            break
        more = np.linspace(shares[edges], shares[edges + 1], 10)[1:-1].ravel()
        parts = [ys, values_at(more)]
        shape = np.broadcast_shapes(*(part.shape[1:] for part in parts))
        order = np.argsort(shares := np.concatenate([shares, more]))
        shares, ys = shares[order], np.concatenate([np.broadcast_to(p, (len(p), *shape)) for p in parts])[order]
    shares, ys = np.append(shares, 1.0), np.concatenate([ys, ys[-1:]])
    signs = np.sign(ys)
    hits = (signs[:-1] * signs[1:] < 0) | (signs[:-1] == 0)
    at = len(hits) - 1 - hits[::-1].argmax(axis=0) if trials.function == "last_root" else hits.argmax(axis=0)
    y_a, y_b = (np.take_along_axis(ys, np.asarray(at + k)[None], axis=0)[0] for k in (0, 1))
    ends = [a + (b - a) * shares[at + k] for k in (0, 1)]
    return ends[0], ends[1], y_a, np.where(y_a == 0, 0.0, y_b), hits.sum(axis=0), ~np.isnan(ys).all(axis=0)
