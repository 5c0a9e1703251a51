"""The least or greatest value of one input at which the checks hold or a target is met."""

from __future__ import annotations

import contextvars
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from svod.diagnostic import SvodError
from svod.evaluate.case import Result, evaluation_of, holds
from svod.evaluate.evaluation import quietly, wanted
from svod.evaluate.inputs import find_quantities, read_inputs
from svod.evaluate.path import walk
from svod.evaluate.problems import STATUS, Problem, problem
from svod.numerals import show
from svod.program import Program, Quantity, Text
from svod.runtime.scope import Compiled
from svod.study.candidates import Candidates, measure
from svod.study.route import held_fixed, rests_on
from svod.study.scan import Scanned
from svod.study.trial import Judge, Target, Trial

_SAID = {
    "check": Text("{name}{ref} fails at {at}{used}", "{name}{ref} не выполнено при {at}{used}"),
    "used": Text(", utilisation {}", ", использование {}"),
    "target": Text("{target} is not met at {at}, where it is {value}", "{target} не выполнено при {at}: здесь {value}"),
    "jump": Text("{name} jumps over the target at {at}", "{name} перескакивает через цель при {at}"),
    "limit": Text("no verdict at {at}{ref}: {why}", "нет вывода при {at}{ref}: {why}"),
    "none_applies": Text("no check applies at {at}", "при {at} не применима ни одна проверка"),
    "range": Text(
        "the end of the range; values beyond {at} were not tried", "граница диапазона; значения за {at} не проверялись"
    ),
    "fixed": Text(
        "{name} is given, so it stayed as it is while {varied} varied, although it depends on {varied}: "
        "find it anew for {at} and solve again",
        "{name} задано и не менялось вместе с {varied}, хотя зависит от него: "
        "определите его заново для {at} и повторите подбор",
    ),
    "idle": Text("{varied} plays no part at {at}", "{varied} ни на что не влияет при {at}"),
    "hasty": Text(
        "the rules change branch too often to follow each change: a narrow stretch that passes may have been missed",
        "ветви правил меняются слишком часто: узкий подходящий участок мог быть пропущен",
    ),
    "unsettled": Text(
        "a solver did not converge at {at}, so that value was passed over",
        "при {at} расчёт не сошёлся, и это значение пропущено",
    ),
}


class Question(NamedTuple):
    vary: str
    between: Sequence[object] | None
    step: object
    among: Sequence[object] | None
    greatest: bool
    target: str | None


class Governing(NamedTuple):
    """What rules out the value just before the answer, or the nearest miss. `kind` is check, target, limit or range."""

    kind: str
    message: str
    name: str | None = None
    ref: str | None = None
    clause: str | None = None
    module: str | None = None


class Solution(NamedTuple):
    """`result` is the case at `value`; if there is none, at the `nearest` miss, or where the search had to stop."""

    name: str
    value: float | None
    unit: str | None
    nearest: float | None
    governing: Governing | None
    exact: bool  # every candidate before the answer was tried
    trials: int
    status: int
    result: Result


def solve(
    compiled: Compiled,
    inputs: Mapping[str, object],
    question: Question,
    get: Sequence[str] | None,
    strict: bool,
    lang: str,
) -> Solution:
    vary, between, step, among, greatest, target = question
    program = compiled.program
    (varied,) = find_quantities(program, [vary])
    if varied.type.kind != "number":
        raise SvodError(f"{varied.name} is not a number, so it cannot be varied", hint="'svod batch' tries each choice")
    aim = None if target is None else _target(program, target)
    asked = {quantity.name: unit for quantity, unit in wanted(program, get)}
    checks = _checks(program, [*asked] if get else [], aim)
    candidates = Candidates(varied, asked.get(varied.name, varied.unit), between, step, among)
    given = read_inputs(program, inputs)
    if varied.name in given and given.pop(varied.name).lengths:
        hint = f"to try one value for all its elements, take it out with {varied.name}="
        raise SvodError(f"the case gives a list for {varied.name}, and only one value can be varied", hint=hint)
    others = {key: raw for key, raw in inputs.items() if find_quantities(program, [str(key)])[0] is not varied}
    judge = Judge(compiled, given, strict, varied, candidates.unit, checks, aim)
    shown = [varied.name, *asked, *([aim.quantity.name] if aim else [])]
    names = dict.fromkeys([*shown, *(check.name for check in checks)])
    spelled = [f"{name}:{asked[name].spelling}" if name in asked else name for name in names]
    account = _Account(judge, others, spelled, lang)
    if any(fault[0] == "invalid" for value in given.values() for fault in value.faults):
        scanned = Scanned([judge(float(candidates.values[0]))._replace(outcome="stops")])
    else:
        scanned = contextvars.copy_context().run(quietly, lambda: candidates.search(judge, greatest))
    solution = account.solution(scanned, candidates.exact, [*asked] if get else [])
    # The checks that decide stay on the path even where they are not asked for: the answer rests on their items.
    result = solution.result
    result.values = {name: value for name, value in result.values.items() if name in shown}
    return solution


def _target(program: Program, text: str) -> Target:
    found = re.fullmatch(r"\s*([\w.]+)\s*(<=|>=|==?)\s*(\S.*)", text.replace("≤", "<=").replace("≥", ">="))
    if not found:
        raise SvodError(f"cannot read the target '{text}'", hint='write it as "F = 100 kN", or with <= or >=')
    (quantity,) = find_quantities(program, [found[1]])
    if quantity.type.kind != "number":
        raise SvodError(f"{quantity.name} is not a number, so it cannot have a target", hint="name a check in --get")
    number, unit = measure(quantity, found[3], "the target")
    operator = found[2].replace("==", "=")
    return Target(quantity, operator, unit.to_si(number), f"{quantity.name} {operator} {found[3].strip()}")


def _checks(program: Program, named: Sequence[str], aim: Target | None) -> list[Quantity]:
    def among(names: Sequence[str]) -> list[Quantity]:
        return [program.quantities[name] for name in names if program.quantities[name].kind == "check"]

    checks = among(named) or ([] if aim else among(program.results))
    if not checks and not aim:
        raise SvodError(f"{program.module} has no check to satisfy", hint='give a target, as in --target "F <= 100 kN"')
    return checks


class _Account:
    """Puts the trials into words."""

    def __init__(self, judge: Judge, inputs: Mapping[str, object], get: Sequence[str], lang: str) -> None:
        self.judge, self.inputs, self.get, self.lang = judge, inputs, get, lang
        self.varied = judge.varied.name
        self.deciding = [q.name for q in (*judge.checks, *([judge.target.quantity] if judge.target else []))]

    def result(self, trial: Trial) -> Result:
        inputs = {**self.inputs, self.varied: self.judge.text(trial.x)}
        return Result(self.judge.compiled, inputs, self.get, self.judge.strict, self.lang)

    def say(self, key: str, trial: Trial, **fields: object) -> str:
        at = f"{self.varied} = {self.judge.text(trial.x)}"
        return _SAID[key].say(self.lang).format(at=at, varied=self.varied, **fields)

    def solution(self, scanned: Scanned, exact: bool, named: Sequence[str]) -> Solution:
        trials, governing, value, nearest = scanned.trials, None, None, None
        shown = trials[-1]
        if shown.outcome not in ("passes", "stops"):
            ranks = {"fails": 0, "refused": 1, "bounds": 2}
            shown = scanned.jump or min(trials, key=lambda trial: (ranks[trial.outcome], trial.miss))
        result, jumped = self.result(shown), shown is scanned.jump
        if shown.outcome == "passes":
            value, status = shown.x, self.status(result, named)
            governing = self.governing(trials[-2]) if trials[1:] else Governing("range", self.say("range", shown))
        elif shown.outcome == "stops":
            status = 2 if any(p.kind in ("missing", "invalid") for p in result.problems) else 3
        else:
            status = {"fails": 1, "refused": 3, "bounds": 2}[shown.outcome]
            if shown.outcome != "fails":  # whatever fails there, it is the limit that leaves no answer
                shown = shown._replace(misses={})
            nearest = shown.x if shown.misses else None
            governing = self.governing(shown, result, jumped)
        if shown.outcome != "stops":
            result.problems += self.warnings(scanned, shown, result)
        result.status = status
        value, nearest = (int(x) if x is not None and self.judge.varied.integer else x for x in (value, nearest))
        unit = self.judge.unit.spelling or None
        return Solution(self.varied, value, unit, nearest, governing, exact, self.judge.count, status, result)

    def status(self, result: Result, named: Sequence[str]) -> int:
        """That of eval, except that a check may well not apply."""
        needed = set(named) - set(self.deciding)
        counted = [p.kind for p in result.problems if p.kind != "not_applicable" or needed & set(p.affects)]
        fails = any(value.check and not holds(value.value) for value in result.values.values())
        return max([int(fails), *(STATUS[kind] for kind in counted)])

    def governing(self, trial: Trial, result: Result | None = None, jumped: bool = False) -> Governing:
        result, target = result or self.result(trial), self.judge.target
        if not trial.misses:
            kinds = ("invalid", "out_of_scope", "undefined", *(["not_applicable"] if target else []))
            concerned = {*self.deciding, self.varied}
            for why in (p for kind in kinds for p in result.problems if p.kind == kind and concerned & {*p.affects}):
                message = self.say("limit", trial, ref=_bracketed(why.ref), why=why.message)
                return Governing("limit", message, why.name, why.ref, why.clause, why.module)
            return Governing("limit", self.say("none_applies", trial))
        name = target.quantity.name if target and jumped else max(trial.misses, key=trial.misses.__getitem__)
        origin, value = self.judge.compiled.program.quantities[name].origin, result.values.get(name)
        place = (value.ref, value.clause, value.module) if value else (origin.ref or None, origin.clause, origin.module)
        if target and name == target.quantity.name:
            unit = target.quantity.unit
            reached = unit.from_si(target.si + trial.loads[name] * (abs(target.si) or 1))
            text = f"{_apart(reached, unit.from_si(target.si), 5)} {unit.spelling}".strip()
            message = self.say("jump" if jumped else "target", trial, name=name, target=target.text, value=text)
            return Governing("target", message, name, *place)
        used = _SAID["used"].say(self.lang).format(_apart(trial.loads[name] + 1, 1, 3)) if name in trial.loads else ""
        return Governing(
            "check", self.say("check", trial, name=name, ref=_bracketed(place[0]), used=used), name, *place
        )

    def warnings(self, scanned: Scanned, shown: Trial, result: Result) -> list[Problem]:
        steps, found = walk(evaluation_of(result).steps[name] for name in self.deciding), []
        following = rests_on(self.judge.compiled.program, self.varied)
        for quantity in held_fixed(evaluation_of(result).path):
            if quantity.name in following:
                message = self.say("fixed", shown, name=quantity.name)
                found.append(problem("warning", message, quantity.name, quantity.origin))
        if shown.outcome in ("passes", "fails") and not any(
            step.kind == "given" and step.subject is self.judge.varied for step in steps
        ):
            found.append(Problem("warning", self.say("idle", shown), self.varied))
        if not scanned.thorough:
            found.append(Problem("warning", self.say("hasty", shown), self.varied))
        if unsettled := next((trial for trial in scanned.trials if trial.unsettled), None):
            found.append(Problem("warning", self.say("unsettled", unsettled), self.varied))
        return found


def _bracketed(ref: str | None) -> str:
    return f" [{ref}]" if ref else ""


def _apart(x: float, other: float, digits: int) -> str:
    """With as many digits as it takes to differ from the other number."""
    return show(x, next((n for n in range(digits, 12) if show(x, n) != show(other, n)), digits))
