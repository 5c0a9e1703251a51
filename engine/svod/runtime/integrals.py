"""Definite integrals and one ordinary differential equation, for one element or many."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.polynomial import Legendre

from svod.runtime.arrays import plain
from svod.runtime.masks import Value, settled
from svod.runtime.step import NAN, Code, Step
from svod.runtime.trials import Trials, Widened

_PRECISION = 1e-7  # on the difference between two rules, of which the better one is kept
_TINY = 1e-280  # near underflow a float has too few digits for any relative precision
_HALVINGS = 40
_MAX_STRETCHES = 2000

# Lobatto's rule samples the ends of a stretch, so no jump can hide between two stretches.
_ORDER = 9
_POLYNOMIAL = Legendre.basis(_ORDER - 1)
_NODES = np.concatenate([[-1.0], np.sort(_POLYNOMIAL.deriv().roots().real), [1.0]])
_WEIGHTS = 1 / (_ORDER * (_ORDER - 1) * _POLYNOMIAL(_NODES) ** 2)

Substitution = Callable[[Any], tuple[Any, Any]]  # a share of the range -> the variable, and its derivative


def integral(step: Step, site: int, body: Code, low: Code, high: Code) -> Value:
    """Adaptive quadrature that halves all doubtful stretches in one call of the formula.

    scipy's rules take one stretch a call, which is far too slow when integrals nest, or pass over values that are not
    finite, where we have to refuse.
    """
    trials = Trials(step, site, body)
    a, b = low(trials.step), high(trials.step)
    trials.ranges = [(a, b)]
    if trials.step.failed is True:
        return trials.give_up()
    ends = [float(np.sign(end)) if type(end) is float and np.isinf(end) else 0.0 for end in (a, b)]
    if not any(ends):
        total = _adaptive(trials, lambda t: (a + (b - a) * t * t * (3 - 2 * t), (b - a) * 6 * t * (1 - t)))
    else:
        origin = 0.0 if all(ends) else b if ends[0] else a
        total = sum(
            sign * _adaptive(trials, _tail(origin, end)) for sign, end in zip((-1, 1), ends, strict=True) if end
        )
    return step.close(trials.step, plain(total))


def _tail(origin: Value, direction: float) -> Substitution:
    scale = direction * np.where(origin == 0, 1.0, abs(origin))
    return lambda t: (origin + scale * (t / (1 - t)) ** 3, scale * 3 * t**2 / (1 - t) ** 4)


def _adaptive(trials: Trials, substitute: Substitution) -> Any:
    def rule(starts: Any, width: float) -> Any:
        shares = (starts[:, None] + width * (_NODES + 1) / 2).ravel()
        # The substitutions flatten both ends, so the formula need have no value there.
        inside = (shares > 0) & (shares < 1)
        shares = np.where(inside, shares, 0.5)

        def batch(part: slice) -> Value:
            x, slope = substitute(trials.lay(shares[part]))
            trial = trials.attempt([x], part.stop - part.start)
            trials.step.parts.setdefault(0, trial)
            return trials.refusing(trial) * slope

        values = np.nan_to_num(trials.sampled(len(shares), batch), nan=0.0, posinf=np.inf, neginf=-np.inf)
        weights = (np.tile(_WEIGHTS, len(starts)) * inside * width).reshape(-1, *(1,) * (values.ndim - 1))
        return (values * weights).reshape(len(starts), _ORDER, *values.shape[1:]).sum(axis=1)

    count = trials.variables[0].steps or (16 if trials.step.width == 1 else 2)
    starts, width = np.arange(count) / count, 1 / count
    coarse, total, magnitude, doubtful = rule(starts, width), 0.0, 0.0, np.True_
    for _ in range(_HALVINGS):
        if trials.step.failed is True or len(starts) > max(_MAX_STRETCHES, count):
            break
        width /= 2
        halves = rule(np.concatenate([starts, starts + width]), width)
        left, right = halves[: len(starts)], halves[len(starts) :]
        fine = left + right
        doubtful = abs(fine - coarse) > _PRECISION * (magnitude + abs(halves).sum(axis=0)) + _TINY
        doubtful &= np.logical_not(trials.step.failed)
        again = doubtful.reshape(len(starts), -1).any(axis=1)
        total, magnitude = total + fine[~again].sum(axis=0), magnitude + abs(fine[~again]).sum(axis=0)
        starts = np.concatenate([starts[again], starts[again] + width])
        coarse, doubtful = np.concatenate([left[again], right[again]]), doubtful.any(axis=0)
        if not again.any():
            break
    trials.nothing_found("no_convergence", settled(plain(doubtful)))
    return total + coarse.sum(axis=0)


def ode(step: Step, site: int, rate: Code, initial: Code, start: Code, end: Code) -> Value:
    from scipy.integrate import solve_ivp

    trials = Trials(step, site, rate)
    inner = trials.step
    y_0, t_0, t_1 = initial(inner), start(inner), end(inner)
    trials.ranges = [(y_0, y_0), (t_0, t_1)]
    if inner.failed is True:
        return trials.give_up()
    shape = np.broadcast_shapes(*map(np.shape, (y_0, t_0, t_1)))

    def slope(share: float, y: Any) -> Any:
        trial = trials.attempt([y.reshape(shape).copy(), t_0 + (t_1 - t_0) * share])
        inner.parts.setdefault(0, trial)
        change = np.nan_to_num(trials.refusing(trial) * (t_1 - t_0))
        if np.broadcast_shapes(np.shape(change), shape) != shape:
            raise Widened(np.shape(change))
        return np.broadcast_to(np.where(inner.failed, 0.0, change), shape).ravel()

    while True:
        try:
            first = np.nan_to_num(np.broadcast_to(y_0, shape)).ravel()
            scale = np.maximum(abs(first), abs(slope(0.0, first)))
            solution = solve_ivp(
                slope, (0, 1), first, rtol=1e-9, atol=1e-14 * np.where(scale > 0, scale, 1e-6), max_step=1 / 16
            )
            break
        except Widened as widened:
            shape = np.broadcast_shapes(shape, widened.shape)
    trials.nothing_found("no_convergence", not solution.success)
    return step.close(inner, plain(solution.y[:, -1].reshape(shape)) if solution.success else NAN)
