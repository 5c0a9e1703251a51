"""Whether the checks hold and the target is met at one value of the varied input."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from svod.diagnostic import SvodError
from svod.evaluate.case import utilisation
from svod.evaluate.inputs import read_value
from svod.program import Quantity
from svod.runtime.arithmetic import holds
from svod.runtime.scope import MAX_WORK, Compiled, Given
from svod.runtime.step import Step
from svod.study.route import Route, numbers, route, step_of, watched_run
from svod.units import Unit

_ENDLESS = ("too_long", "too_large")


class Target(NamedTuple):
    quantity: Quantity
    operator: str
    si: float
    text: str


class Trial(NamedTuple):
    """`outcome` is passes, fails, refused (no verdict can be had), bounds (not a possible value) or stops."""

    x: float
    outcome: str
    route: Route
    misses: dict[str, float]  # for each check that fails and a target not met: by how much, infinite if unknown
    loads: dict[str, float]  # each utilisation less 1, and the target's quantity less the target
    unsettled: bool = False  # refused only because a solver did not converge

    @property
    def miss(self) -> float:
        return max(self.misses.values(), default=0.0)


class Judge:
    """Runs the forward rules. `x` is a number in `unit`, and enters as the text that a user would type."""

    def __init__(
        self,
        compiled: Compiled,
        given: Mapping[str, Given],
        strict: bool,
        varied: Quantity,
        unit: Unit,
        checks: Sequence[Quantity],
        target: Target | None,
    ) -> None:
        self.compiled, self.given, self.strict = compiled, given, strict
        self.varied, self.unit, self.checks, self.target = varied, unit, checks, target
        self.count = self.work = 0

    def text(self, x: float) -> str:
        return f"{repr(x + 0.0).removesuffix('.0')} {self.unit.spelling}".strip()

    def __call__(self, x: float) -> Trial:
        self.count += 1
        try:
            value = read_value(self.compiled.program, self.varied, self.text(x))
        except SvodError:
            return Trial(x, "bounds", Route({}, {}, {}), {}, {})
        run = watched_run(self.compiled, {**self.given, self.varied.name: Given(value)}, self.strict)
        checks = [step_of(run, check) for check in self.checks]
        aimed = [step_of(run, self.target.quantity)] if self.target else []
        self.work += MAX_WORK - run.work
        misses, loads = dict[str, float](), dict[str, float]()
        # Where a check does not apply, also to some elements only, it is left out.
        causes = [cause for step in checks for cause, _ in step.faults if cause.kind != "not_applicable"]
        causes += [cause for step in aimed for cause, _ in step.faults]
        for step in checks:
            if (used := utilisation(step)) is not None and step.failed is not True:
                loads[step.subject.name] = used - 1
            if 0 in numbers(step.value):
                misses[step.subject.name] = used - 1 if used is not None and used >= 1 - 1e-6 else math.inf
        if self.target and not aimed[0].faults:
            _aim(self.target, aimed[0], misses, loads)
        if any(cause.kind in ("missing", "invalid") or cause.reason in _ENDLESS for cause in causes):
            outcome = "stops"
        elif causes or (checks and all(step.failed is True for step in checks)):
            outcome = "refused"
        else:
            outcome = "fails" if misses else "passes"
        unsettled = not misses and any(cause.reason == "no_convergence" for cause in causes)
        return Trial(x, outcome, route([*checks, *aimed]), misses, loads, unsettled)


def _aim(target: Target, step: Step, misses: dict[str, float], loads: dict[str, float]) -> None:
    found, name = numbers(step.value), target.quantity.name
    if target.operator == "=" and min(found) != max(found):
        raise SvodError(f"{name} is a series, so it cannot equal one value", hint="use <= or >= for all its elements")
    worst = max(found) if target.operator[0] == "<" else min(found)
    loads[name] = (worst - target.si) / (abs(target.si) or 1)
    if not holds(target.operator, worst, target.si):
        misses[name] = abs(loads[name])
