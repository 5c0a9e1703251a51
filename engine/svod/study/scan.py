"""Finds the first value that passes, where too many lie in the range to try them all.

It walks a grid from the wanted end, and before it goes on it splits each stretch that could hide a pass: one whose
ends differ in outcome or route, and one beside a dip. Every trial is a short decimal, so the answer needs no rounding:
it is a number that passed, and the one before it in the last digit did not.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from typing import NamedTuple, TypeVar

from svod.runtime.scope import MAX_WORK
from svod.study.trial import Judge, Trial

DIGITS = 6
_FINEST = 14  # digits, for an equality, which holds within 1e-9
_GRID = 64
_NEAR_ENDS = (1e-4, 1e-3, 5e-3)  # a dip shows only between two trials
_MOST_TRIALS = 5000  # after these, or a minute's work, only a change from failing to passing is followed
_FEW_STEPS = 4  # a rounding that takes more steps within one stretch is as good as smooth
_NOISE = 1e-9
_JUMP = 1e-7  # what is left of the difference at a true crossing is rounding, or the noise of an inner search

Split = Callable[[float, float, int], float | None]
Key = TypeVar("Key", bound=Hashable)


class Scanned(NamedTuple):
    trials: list[Trial]  # in order from the wanted end; the last one passes or stops, if any does
    thorough: bool = True
    jump: Trial | None = None  # where a target was first jumped over


def roundest(low: float, high: float) -> float:
    """The number with the fewest digits in the middle half of a stretch."""
    middle, reach = low / 2 + high / 2, high / 4 - low / 4
    if abs(middle) <= reach:
        return 0.0
    return next((x for n in range(17) if abs((x := float(f"{middle:.{n}e}")) - middle) <= reach), middle)


def decimals(low: float, high: float) -> Split:
    """Splits a stretch at a number of so many digits; of more, if the whole range is narrow."""
    least = 1e-12 * min([high - low, *(abs(end) for end in (low, high) if end)])  # digits alone never reach zero

    def split(a: float, b: float, digits: int) -> float | None:
        a, b = min(a, b), max(a, b)
        if b - a <= least:
            return None
        for x in (roundest(a, b), a / 2 + b / 2):
            if a < (x := x if b - a > 1e-4 * (high - low) else float(f"{x:.{digits - 1}e}")) < b:
                return x
        return None

    return split


def grid(low: float, high: float, seeds: Iterable[float]) -> list[float]:
    """Even steps, and even ratios too where the range spans decades."""
    width = high - low
    if not width:
        return [low]
    spots = [(low + width * k / _GRID, width / _GRID / 4) for k in range(1, _GRID)]
    spots += [(x, width * share / 2) for share in _NEAR_ENDS for x in (low + width * share, high - width * share)]
    for sign, near, far in ((1, low, high), (-1, -high, -low)):
        near = near if near > 0 else far * 1e-6
        if far > 20 * near > 0:
            ratios = [math.exp(math.log(near) + k / _GRID * (math.log(far) - math.log(near))) for k in range(_GRID)]
            spots += [(sign * x, x / 20) for x in ratios]
    points = [*(roundest(x - reach, x + reach) for x, reach in spots), *seeds, 0.0]
    return sorted({low, high, *(x for x in points if low < x < high)})


def one_by_one(judge: Judge, values: Iterable[float]) -> Scanned:
    trials = []
    for x in values:
        trials.append(judge(x))
        if trials[-1].outcome in ("passes", "stops"):
            break
    return Scanned(trials)


def scan(judge: Judge, points: Iterable[float], split: Split, continuous: bool) -> Scanned:
    ahead: Iterator[float] = iter(points)
    aimed = judge.target.quantity.name if judge.target and judge.target.operator == "=" else ""
    trials, at, thorough, jump = [judge(next(ahead))], 0, True, None
    coarse = trials[:]
    while (here := trials[at]).outcome not in ("passes", "stops"):
        if at + 1 == len(trials):
            if (x := next(ahead, None)) is None:
                break
            trials.append(judge(x))
            coarse = [coarse[-1], trials[-1]]
        after = trials[at + 1]
        ends = after.outcome in ("passes", "stops")
        crosses = not ends and here.loads.get(aimed, 0) * after.loads.get(aimed, 0) < 0
        stretches = [at] if ends or crosses else []
        if not stretches and thorough:
            stretches = [at] * _differ(here, after)
            if at and _dips(trials[at - 1], here, after):
                stretches += sorted((at - 1, at), key=lambda k: -abs(trials[k + 1].x - trials[k].x))
            thorough = judge.count < _MOST_TRIALS and judge.work < MAX_WORK
        for k in stretches:
            if (x := split(trials[k].x, trials[k + 1].x, _FINEST if crosses else DIGITS)) is not None:
                trials.insert(k + 1, judge(x))
                at = max(k - 1, 0)
                break
        else:
            if crosses and continuous:
                closer = min(here, after, key=lambda trial: abs(trial.loads[aimed]))
                scale = 1 if judge.target and judge.target.si else max(abs(t.loads.get(aimed, 0)) for t in coarse)
                if abs(closer.loads[aimed]) > _JUMP * scale:
                    jump = jump or closer
                elif closer.outcome == "fails" and list(closer.misses) == [aimed]:
                    return Scanned([*trials[: at + 1], closer._replace(outcome="passes")], thorough)
            at += 1
    return Scanned(trials[: at + 1], thorough, jump)


def _differ(a: Trial, b: Trial) -> bool:
    if a.outcome != b.outcome or a.misses.keys() != b.misses.keys() or a.route.turns != b.route.turns:
        return True
    return any(0 < abs(count - b.route.counts.get(key, count)) <= _FEW_STEPS for key, count in a.route.counts.items())


def _dips(before: Trial, here: Trial, after: Trial) -> bool:
    """Whether something that fails is nearest to holding here, or a comparison could turn and turn back."""
    if any(name in here.misses for name, _ in _hollows(before.loads, here.loads, after.loads)):
        return True
    widths = sorted([abs(here.x - before.x), abs(after.x - here.x)])
    gaps = here.route.gaps
    hollows = _hollows(before.route.gaps, gaps, after.route.gaps)
    return any(abs(gaps[key]) * widths[0] < 4 * depth * widths[1] for key, depth in hollows)


def _hollows(
    before: Mapping[Key, float], here: Mapping[Key, float], after: Mapping[Key, float]
) -> Iterator[tuple[Key, float]]:
    """What is nearer to zero here than on both sides, and by how much."""
    for key, value in here.items():
        a, b = before.get(key, 0), after.get(key, 0)
        if a * value > 0 and b * value > 0 and min(abs(a), abs(b)) >= abs(value):
            depth = max(abs(a), abs(b)) - abs(value)
            if depth > _NOISE * abs(value):
                yield key, depth
