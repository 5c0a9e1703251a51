"""Ranks inputs and unconfirmed items by how far 1 % in each moves a result."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

from svod.diagnostic import SvodError
from svod.evaluate import path
from svod.evaluate.case import Result, evaluation_of, utilisation
from svod.evaluate.evaluation import wanted
from svod.evaluate.problems import explain, problem
from svod.program import TOLERANCE, Quantity, Text
from svod.runtime.scope import Compiled
from svod.runtime.step import Step
from svod.study.factors import Factor, factors, moved
from svod.study.route import Route, held_fixed, numbers, rests_on, route, step_of, watched_run
from svod.study.slopes import slopes

SHARE = 0.01
# How far the moves by 1 % may differ from the slope before it misleads. A power up to 5 stays within the first.
_AT_A_TURN, _ON_ONE_ROUTE = 0.02, 0.1
_NOISE = 1e-8  # relative to the result: what comparisons forgive and roots leave, with a margin
_ROUNDING = 1e-13  # a smaller share of the result is left by the arithmetic of a factor that cancels

_CAUTIONS = {
    "kink": Text("a kink or jump lies within the move", "в пределах сдвига есть излом или скачок"),
    "curved": Text("far from linear within the move", "в пределах сдвига зависимость далека от линейной"),
    "limit": Text("no value at {side}: {why}", "нет значения при {side}: {why}"),
    "bounds": Text("past the input's bounds", "за границами допустимых значений"),
    "no_ratio": Text("the check has no utilisation", "у проверки нет коэффициента использования"),
    "zero": Text("it is zero, so 1 % of it is nothing", "равно нулю, и 1 % от него ничего не меняет"),
    "temperature": Text(
        "a temperature on a scale has no 1 %: moved by 1 K", "у температуры по шкале нет 1 %: сдвиг на 1 K"
    ),
    "whole": Text("a whole number, moved as if it were not", "целое число, сдвинуто как непрерывное"),
    "discrete": Text("the rules take only whole numbers here", "правила принимают здесь только целые числа"),
    "no_value": Text("it has no number to move", "нет числа, которое можно сдвинуть"),
}
_FIXED = Text(
    "{} is given, so it stays as it is when {} moves, although it depends on that",
    "{} задано и не меняется при сдвиге {}, хотя зависит от этого",
)


class Effect(NamedTuple):
    """What +1 % in one input or item does. Changes are in the unit of the result."""

    name: str | None
    kind: str  # input, lost, substitute, recalled or ours
    ref: str | None
    clause: str | None
    module: str | None
    change: float | None = None  # by the slope; none where a slope would mislead
    percent: float | None = None  # the same as a share of the result
    method: str | None = None  # derivative or difference
    up: float | None = None  # the change found by running the case at +1 %
    down: float | None = None
    cautions: tuple[str, ...] = ()
    message: str = ""


class Sensitivity(NamedTuple):
    """`value` is the result that was studied: a check's utilisation, or the largest `element` of a series."""

    name: str
    value: float | None
    unit: str | None
    element: int | None
    effects: list[Effect]
    result: Result


def sensitivity(compiled: Compiled, inputs: Mapping[str, object], get: str, strict: bool, lang: str) -> Sensitivity:
    ((quantity, unit),) = wanted(compiled.program, [get])
    if quantity.type.kind != "number" and quantity.kind != "check":
        raise SvodError(f"{quantity.name} is not a number or a check, so it has no sensitivity")
    result = Result(compiled, inputs, [get], strict, lang)
    if quantity.name not in result.values:
        return Sensitivity(quantity.name, None, unit.spelling or None, None, [], result)
    if quantity.kind == "check" and result[quantity.name].utilisation is None:
        raise SvodError(
            f"{quantity.name} has no utilisation here", hint="ask for one of the quantities that it compares"
        )

    def study() -> Sensitivity:
        base = _Base(
            step_of(watched_run(compiled, evaluation_of(result).run.given, strict), quantity), float(unit.factor), lang
        )
        effects = base.effects()
        _warn_of_fixed(result, base.steps, lang)
        value = base.value if quantity.kind == "check" else unit.from_si(base.value)
        series = quantity.kind != "check" and len(numbers(base.step.value)) > 1
        return Sensitivity(
            quantity.name, value, unit.spelling or None, base.at + 1 if series else None, effects, result
        )

    return evaluation_of(result).within(study)


class _Side(NamedTuple):
    change: float | None
    turned: bool = False
    why: str = ""


class _Base:
    """The case as it is. Changes are in SI until they go into an effect."""

    def __init__(self, step: Step, unit_size: float, lang: str) -> None:
        self.step, self.unit_size, self.lang = step, unit_size, lang
        self.quantity: Quantity = step.subject
        elements = [abs(x) for x in numbers(step.value)]
        self.at = elements.index(max(elements))
        self.value = self.measured(step) or 0.0
        self.steps, self.route = path.walk([step]), route([step])

    def measured(self, step: Step) -> float | None:
        if self.quantity.kind == "check":
            return utilisation(step)
        elements = numbers(step.value)
        return elements[min(self.at, len(elements) - 1)]

    def effects(self) -> list[Effect]:
        found = factors(self.steps)
        derived = slopes(self.step, {key: n for n, f in enumerate(found) if f.has_value for key in f.keys})
        effects = [self.effect(factor, derived.get(n, 0.0)) for n, factor in enumerate(found)]
        # A result that is only what rounding left of a difference is zero.
        if abs(self.value) / self.unit_size * SHARE > TOLERANCE * max(map(_size, effects), default=0):
            share = math.nan if self.quantity.type.point else 100 * self.unit_size / abs(self.value)
            effects = [
                e._replace(percent=e.change * share) if e.change is not None and share > 0 else e for e in effects
            ]
        return sorted(effects, key=_rank)

    def effect(self, factor: Factor, slope: float) -> Effect:
        origin, subject = factor.origin, factor.subject
        place = (origin.ref or None, origin.clause or None, origin.module) if origin else (None, None, None)
        name = None if getattr(subject, "kind", "") in ("require", "warn") else subject.name
        effect, point = Effect(name, factor.kind, *place), subject.type.point
        if not factor.has_value:
            return self.cautioned(effect, ["no_value"], [])
        if factor.is_zero and not point:
            return self.cautioned(effect._replace(change=0.0, up=0.0, down=0.0), ["zero"], [])
        if point:  # 1 K is this share of the value in kelvin, if there is but one value
            values = {x for step in factor.steps for x in numbers(step.value)}
            slope = slope / values.pop() if len(values) == 1 and 0 not in values else math.nan
        up, down = self.side(factor, 1), self.side(factor, -1)
        moves = [sign * side.change for sign, side in ((1, up), (-1, down)) if side.change is not None]
        if not moves and getattr(subject, "integer", False):
            return self.cautioned(effect, ["discrete"], [])
        method, change = "derivative", slope * (1 if point else SHARE)
        if not math.isfinite(slope):
            method, change = "difference", sum(moves) / len(moves) if moves else math.nan
        change = 0.0 if abs(change) < _ROUNDING * abs(self.value) else change
        cautions = ["temperature"] * point + ["whole"] * getattr(subject, "integer", False)
        turned, size = up.turned or down.turned, max(map(abs, [change, *moves]))
        allowed = (_AT_A_TURN if turned else _ON_ONE_ROUTE) * size + _NOISE * abs(self.value)
        # With one side alone, a difference across a turn has nothing to be checked against.
        unchecked = turned and method == "difference" and len(moves) == 1 and size > allowed
        if unchecked or any(abs(move - change) > allowed for move in moves):
            cautions.append("kink" if turned else "curved")
            change = math.nan
        step = "1 K" if point else "1 %"
        refusals = [(f"{sign}{step}", side.why) for sign, side in (("+", up), ("-", down)) if side.why]
        shown = [None if x is None or x != x else x / self.unit_size + 0.0 for x in (change, up.change, down.change)]
        shown[0] = shown[0] if moves else None
        method = "difference" if shown[0] is None else method
        effect = effect._replace(change=shown[0], up=shown[1], down=shown[2], method=method if moves else None)
        return self.cautioned(effect, cautions, refusals)

    def cautioned(self, effect: Effect, cautions: list[str], refusals: list[tuple[str, str]]) -> Effect:
        said = [_CAUTIONS[caution].say(self.lang) for caution in cautions]
        said += [_CAUTIONS["limit"].say(self.lang).format(side=side, why=why) for side, why in refusals]
        return effect._replace(cautions=(*cautions, *["limit"] * bool(refusals)), message="; ".join(said))

    def side(self, factor: Factor, sign: int) -> _Side:
        point = factor.subject.type.point
        run = moved(self.step.scope.run, factor, lambda x: x + sign if point else x * (1 + sign * SHARE))
        if run is None:
            return _Side(None, why=_CAUTIONS["bounds"].say(self.lang))
        step = step_of(run, self.quantity)
        if step.faults:
            why = explain(*step.faults[0], self.lang)
            return _Side(None, why=f"[{why.ref}] {why.message}" if why.ref else why.message)
        if (value := self.measured(step)) is None:
            return _Side(None, why=_CAUTIONS["no_ratio"].say(self.lang))
        change = value - self.value if abs(value - self.value) > _ROUNDING * abs(self.value) else 0.0
        return _Side(change, _turned(self.route, route([step])))


def _turned(a: Route, b: Route) -> bool:
    return a.turns != b.turns or a.counts != b.counts


def _size(effect: Effect) -> float:
    moves = [effect.change] if effect.change is not None else [effect.up, effect.down]
    return max(abs(move or 0.0) for move in moves)


def _rank(effect: Effect) -> tuple[bool, bool, float, str]:
    """What was moved by 1 K cannot be ranked with the rest. Effects equal but for rounding go by name."""
    size = float(f"{_size(effect):.8e}")
    return "no_value" in effect.cautions, "temperature" in effect.cautions, -size, effect.name or ""


def _warn_of_fixed(result: Result, steps: list[Step], lang: str) -> None:
    inputs = dict.fromkeys(step.subject.name for step in steps if step.kind in ("given", "default"))
    fixed = held_fixed(steps)
    following = {name: rests_on(evaluation_of(result).program, name) for name in inputs} if fixed else {}
    for quantity in fixed:
        if these := [name for name in inputs if quantity.name in following[name]]:
            message = _FIXED.say(lang).format(quantity.name, ", ".join(these))
            result.problems.append(problem("warning", message, quantity.name, quantity.origin))
