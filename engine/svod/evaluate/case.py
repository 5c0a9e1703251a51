"""Evaluates one case."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from svod.diagnostic import SvodError
from svod.evaluate import messages, path, values
from svod.evaluate.evaluation import Evaluation
from svod.evaluate.path import Remark
from svod.evaluate.problems import STATUS, Problem, explain
from svod.evaluate.values import Plain
from svod.program import TOLERANCE, Quantity
from svod.resources import VERSION
from svod.runtime.masks import settled
from svod.runtime.scope import MAX_WORK, Compiled
from svod.runtime.step import Cause, Exhausted, Step
from svod.units import Unit

if TYPE_CHECKING:
    from svod.evaluate.trace import Working

FULLY_USED = 1 - 2 * TOLERANCE  # the least ratio at which a comparison can fail


class Value(NamedTuple):
    """A result. `ref`, `clause` and `module` say which rule gave it; a value that the case gives has none."""

    value: Plain
    unit: str | None
    ref: str | None
    clause: str | None
    module: str | None
    description: str
    check: bool = False
    utilisation: float | None = None  # of a check; the largest over a series


class Result:
    """The values of one case, and for those that it lacks, why.

    `status` is that of the command: 0 done, 1 a check fails, 2 bad or missing input, 3 out of scope or undefined.
    """

    def __init__(
        self, compiled: Compiled, inputs: Mapping[str, object], get: Sequence[str] | None, strict: bool, lang: str
    ) -> None:
        self.module = compiled.program.module
        self.as_of, self.amendments = compiled.program.as_of, list(compiled.program.amendments)
        self.engine, self.digest = VERSION, compiled.program.digest
        self.values: dict[str, Value] = {}
        self.problems: list[Problem] = []
        self.unconfirmed: list[Remark] = []
        self.notes: list[Remark] = []
        self.status = 0
        self._evaluation = Evaluation(compiled, inputs, get, strict, lang)
        self._evaluation.within(self._evaluate)

    def __getitem__(self, name: str) -> Value:
        if name not in self.values:
            why = [
                problem.message for problem in self.problems if name in problem.affects and problem.kind != "warning"
            ]
            raise SvodError(f"{name} has no value: " + ("; ".join(why) or "it was not asked for"))
        return self.values[name]

    def __repr__(self) -> str:
        return f"<svod.Result of {self.module}: {len(self.values)} values, {len(self.problems)} problems>"

    def trace(self) -> list[Working]:
        """The working behind the results, each step once and after the steps that it uses."""
        from svod.evaluate.trace import trace

        evaluation = self._evaluation
        units = {quantity.name: unit for quantity, unit in evaluation.wanted}
        return evaluation.within(lambda: trace(evaluation.steps, units, evaluation.lang))

    def report(self, path: str | os.PathLike[str]) -> None:
        """Write the calculation note to a .html, .docx or .md file."""
        from svod.report.output import write

        write(self, self._evaluation.lang, path)

    def _repr_html_(self) -> str:
        from svod.report.output import fragment

        return fragment(self, self._evaluation.lang)

    def _evaluate(self) -> None:
        evaluation, run, lang = self._evaluation, self._evaluation.run, self._evaluation.lang
        for quantity, unit in evaluation.wanted:
            evaluation.steps[quantity.name] = step = evaluation.step(quantity)
            if not step.faults:
                self.values[quantity.name] = self._value(step, quantity, unit)
        run.work = max(run.work, MAX_WORK // 10)  # for the warnings and the trace
        self._report_faults()
        evaluation.path = path.walk(evaluation.steps[name] for name in self.values)
        self.unconfirmed = path.unconfirmed(evaluation.path, lang)
        try:
            self.notes = path.notes(evaluation.path, lang)
            self.problems += path.warnings(evaluation.path, lang)
        except Exhausted as error:
            self.problems.append(explain(error.cause, True, lang))
        if any(rule.origin.verified for rule in run.program.rules):
            self.problems += path.voided(evaluation.steps.values(), lang)
        run.work = MAX_WORK
        # Among the main results, some are expected not to apply.
        counted = [p.kind for p in self.problems if evaluation.explicit or p.kind != "not_applicable"]
        fails = any(value.check and not holds(value.value) for value in self.values.values())
        self.status = max([int(fails), *(STATUS[kind] for kind in counted)])

    def _value(self, step: Step, quantity: Quantity, unit: Unit) -> Value:
        origin, check = path.source(step), quantity.kind == "check"
        value = values.plain(step, quantity.type, unit, step.value)
        if quantity.integer and isinstance(value, float) and not unit.spelling:
            value = int(value)
        ref, clause, module = (origin.ref or None, origin.clause or None, origin.module) if origin else (None,) * 3
        text = quantity.text.say(self._evaluation.lang)
        return Value(
            value, unit.spelling or None, ref, clause, module, text, check, utilisation(step) if check else None
        )

    def _report_faults(self) -> None:
        run, found = self._evaluation.run, dict[Problem, list[str]]()
        bad = [name for name, given in run.given.items() if any(fault[0] == "invalid" for fault in given.faults)]
        explained: dict[Cause, Problem] = {}
        for name, step in [
            *(("", run.scope.draft(run.program.quantities[n].index)) for n in bad),
            *self._evaluation.steps.items(),
        ]:
            for cause, mask in step.faults:
                if cause not in explained:
                    explained[cause] = explain(cause, mask, self._evaluation.lang)
                found.setdefault(explained[cause], []).append(name)
        users = self._users() if any(problem.kind == "missing" for problem in found) else {}
        for problem, names in found.items():
            if problem.kind == "missing" and (these := users.get(problem.name or "")):
                needed = (
                    messages.NEEDED_FOR.say(self._evaluation.lang) + ", ".join(these[:3]) + ", ..." * (len(these) > 3)
                )
                problem = problem._replace(message=problem.message + needed)
            self.problems.append(problem._replace(affects=tuple(dict.fromkeys(filter(None, names)))))

    def _users(self) -> dict[str, list[str]]:
        """For each missing input, the quantities that read it, any of which could be given in its place."""
        users: dict[str, list[str]] = {}
        for step in path.walk(step for step in self._evaluation.steps.values() if step.faults):
            if quantity := path.quantity_of(step):
                stack = list(step.parts.values())
                while stack:
                    part = stack.pop()
                    if not path.quantity_of(part):
                        stack += part.parts.values()
                    elif part.kind == "missing" and quantity.name not in users.setdefault(part.subject.name, []):
                        users[part.subject.name].append(quantity.name)
        return users


def evaluation_of(result: Result) -> Evaluation:
    return result._evaluation


def utilisation(step: Step) -> float | None:
    ratio = step.detail if step.kind == "rule" else None
    if ratio is not None and type(ratio) is not float:
        ratio = max((x for x in ratio.ravel().tolist() if x == x), default=None)
    if ratio is None or ratio - ratio != 0:
        return None
    # A check can fail by a part that has no ratio. That of its other parts would then promise a margin.
    return None if ratio < FULLY_USED and settled(step.value == 0) is not False else ratio


def holds(value: Plain) -> bool:
    return all(map(holds, value)) if isinstance(value, list) else bool(value)
