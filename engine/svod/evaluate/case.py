"""Evaluates one case."""

from __future__ import annotations

import contextvars
import os
import sys
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from svod.diagnostic import SvodError
from svod.evaluate import messages, path, values
from svod.evaluate.inputs import converting, find_quantities, read_inputs
from svod.evaluate.path import Remark
from svod.evaluate.problems import STATUS, Problem, explain
from svod.evaluate.values import Plain
from svod.program import TOLERANCE, Program, Quantity
from svod.resources import VERSION
from svod.runtime.masks import settled
from svod.runtime.scope import MAX_WORK, Compiled, Run, length
from svod.runtime.step import Cause, Exhausted, Step
from svod.units import Unit

if TYPE_CHECKING:
    from svod.evaluate.trace import Working

T = TypeVar("T")
FULLY_USED = 1 - 2 * TOLERANCE  # the least ratio at which a comparison can fail


class Wanted(NamedTuple):
    quantity: Quantity
    unit: Unit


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


def wanted(program: Program, get: Sequence[str] | None) -> list[Wanted]:
    """What "a" and "b:kN" ask for; by default the main results and the checks."""
    asked = [item.partition(":") for item in (program.results if get is None else get)]
    found: dict[str, Wanted] = {}
    for quantity, (_, _, spelling) in zip(find_quantities(program, [a[0].strip() for a in asked]), asked, strict=True):
        this = Wanted(quantity, converting(quantity, spelling.strip()) if spelling.strip() else quantity.unit)
        if found.setdefault(quantity.name, this) != this:
            raise SvodError(f"{quantity.name} is asked for in two units", hint="ask for it once")
    return list(found.values())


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
        self._lang, self._explicit, self._wanted = lang, get is not None, wanted(compiled.program, get)
        self._steps: dict[str, Step] = {}
        self._path: list[Step] = []
        self._context = contextvars.copy_context()  # keeps our NumPy error settings from the caller
        self._run = Run(compiled, self._within(lambda: read_inputs(compiled.program, inputs)), strict)
        self._within(self._evaluate)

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

        return self._within(lambda: trace(self._steps, {w.quantity.name: w.unit for w in self._wanted}, self._lang))

    def report(self, path: str | os.PathLike[str]) -> None:
        """Write the calculation note to a .html, .docx or .md file."""
        from svod.report.output import write

        write(self, self._lang, path)

    def _repr_html_(self) -> str:
        from svod.report.output import fragment

        return fragment(self, self._lang)

    def _within(self, action: Callable[[], T]) -> T:
        return self._context.copy().run(_quietly, action)

    def _evaluate(self) -> None:
        run = self._run
        for quantity, unit in self._wanted:
            self._steps[quantity.name] = step = self._step(quantity)
            if not step.faults:
                self.values[quantity.name] = self._value(step, quantity, unit)
        run.work = max(run.work, MAX_WORK // 10)  # for the warnings and the trace
        self._report_faults()
        self._path = path.walk(self._steps[name] for name in self.values)
        self.unconfirmed = path.unconfirmed(self._path, self._lang)
        try:
            self.notes = path.notes(self._path, self._lang)
            self.problems += path.warnings(self._path, self._lang)
        except Exhausted as error:
            self.problems.append(explain(error.cause, True, self._lang))
        if any(rule.origin.verified for rule in run.program.rules):
            self.problems += path.voided(self._steps.values(), self._lang)
        run.work = MAX_WORK
        # Among the main results, some are expected not to apply.
        counted = [p.kind for p in self.problems if self._explicit or p.kind != "not_applicable"]
        fails = any(value.check and not holds(value.value) for value in self.values.values())
        self.status = max([int(fails), *(STATUS[kind] for kind in counted)])

    def _step(self, quantity: Quantity) -> Step:
        run = self._run
        run.work = max(run.work, MAX_WORK // 100)  # one endless result does not cost the quick ones
        holder = Step("rule", quantity, run.scope)
        try:
            step = run.scope.step(quantity.index)
            if not step.faults:
                for axis in quantity.type.axes:
                    length(holder, run.program.axes[axis])
        except Exhausted as error:
            holder.faults.append((error.cause, True))
        except MemoryError:
            holder.faults.append((Cause("undefined", "too_large", holder, ()), True))
        return holder if holder.faults else step

    def _value(self, step: Step, quantity: Quantity, unit: Unit) -> Value:
        origin, check = path.source(step), quantity.kind == "check"
        value = values.plain(step, quantity.type, unit, step.value)
        if quantity.integer and isinstance(value, float) and not unit.spelling:
            value = int(value)
        ref, clause, module = (origin.ref or None, origin.clause or None, origin.module) if origin else (None,) * 3
        text = quantity.text.say(self._lang)
        return Value(
            value, unit.spelling or None, ref, clause, module, text, check, utilisation(step) if check else None
        )

    def _report_faults(self) -> None:
        run, found = self._run, dict[Problem, list[str]]()
        bad = [name for name, given in run.given.items() if any(fault[0] == "invalid" for fault in given.faults)]
        explained: dict[Cause, Problem] = {}
        for name, step in [
            *(("", run.scope.draft(run.program.quantities[n].index)) for n in bad),
            *self._steps.items(),
        ]:
            for cause, mask in step.faults:
                if cause not in explained:
                    explained[cause] = explain(cause, mask, self._lang)
                found.setdefault(explained[cause], []).append(name)
        users = self._users() if any(problem.kind == "missing" for problem in found) else {}
        for problem, names in found.items():
            if problem.kind == "missing" and (these := users.get(problem.name or "")):
                needed = messages.NEEDED_FOR.say(self._lang) + ", ".join(these[:3]) + ", ..." * (len(these) > 3)
                problem = problem._replace(message=problem.message + needed)
            self.problems.append(problem._replace(affects=tuple(dict.fromkeys(filter(None, names)))))

    def _users(self) -> dict[str, list[str]]:
        """For each missing input, the quantities that read it, any of which could be given in its place."""
        users: dict[str, list[str]] = {}
        for step in path.walk(step for step in self._steps.values() if step.faults):
            if quantity := path.quantity_of(step):
                stack = list(step.parts.values())
                while stack:
                    part = stack.pop()
                    if not path.quantity_of(part):
                        stack += part.parts.values()
                    elif part.kind == "missing" and quantity.name not in users.setdefault(part.subject.name, []):
                        users[part.subject.name].append(quantity.name)
        return users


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


def _quietly(action: Callable[[], T]) -> T:
    if numpy := sys.modules.get("numpy"):
        numpy.seterr(all="ignore")
    return action()
