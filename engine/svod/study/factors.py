"""The inputs and unconfirmed items on a result's path, and the same case with one of them moved."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from svod.evaluate import path
from svod.program import UNCONFIRMED, Function, Origin, Quantity
from svod.runtime.arithmetic import holds
from svod.runtime.masks import Value, settled
from svod.runtime.scope import Compiled, Given, Run
from svod.runtime.step import Code, Step
from svod.study.route import numbers, watched_run
from svod.study.slopes import Key


class Factor(NamedTuple):
    """One thing that is moved as a whole: in all its elements, and in every call, copy and trial that uses it."""

    subject: Quantity | Function
    kind: str  # input, lost, substitute, recalled or ours
    origin: Origin | None
    keys: set[Key]
    steps: list[Step]

    @property
    def has_value(self) -> bool:
        return self.subject.type.kind == "number" and getattr(self.subject, "kind", "value") == "value"

    @property
    def is_zero(self) -> bool:
        return not any(x == x and x for step in self.steps for x in numbers(step.value))


def factors(steps: Iterable[Step]) -> list[Factor]:
    found: dict[object, Factor] = {}
    for step in steps:
        for identity, key, kind, origin in _sources(step):
            subject = step.scope.run.program.functions[step.subject.value] if step.kind == "call" else step.subject
            factor = found.setdefault(identity, Factor(subject, kind, origin, set(), []))
            factor.keys.add(key)
            factor.steps.append(step)
    # A choice or a truth is no matter of degree; an unconfirmed one is still worth naming.
    return [factor for factor in found.values() if factor.has_value or factor.kind != "input"]


def _sources(step: Step) -> Iterator[tuple[object, Key, str, Origin | None]]:
    if step.kind == "given":
        declared = step.subject.input
        lost = declared and (declared.chart is not None or declared.origin.state == "lost")
        yield step.subject.name, step.subject.name, "lost" if lost else "input", declared.origin if declared else None
    for rule, _ in step.applied:
        origin, quantity = rule.origin, path.quantity_of(step)
        name = step.subject.value if step.kind == "call" else step.subject.name
        kind = origin.state if origin.state in UNCONFIRMED else "ours" if origin.ours else ""
        if kind:
            yield (origin.module, origin.cite, kind, name.rpartition(".")[2]), rule.index, kind, origin
        elif quantity and rule is quantity.default:
            yield name, rule.index, "input", origin


def moved(run: Run, factor: Factor, move: Callable[[Value], Value]) -> Run | None:
    """A new run with the factor moved; none if that takes an input past its bounds."""
    given, formulas = dict(run.given), list(run.formulas)

    def wrapped(code: Code) -> Code:
        return lambda step: move(code(step))

    for key in factor.keys:
        if isinstance(key, int):
            formulas[key] = wrapped(formulas[key])
            continue
        given[key] = value = Given(move(given[key].value), *given[key][1:])
        declared = run.program.quantities[key].input
        for sign, limit in declared.bounds if declared else ():
            if settled(holds(sign, value.value, limit.si) | (value.value != value.value)) is not True:
                return None
    return watched_run(Compiled(run.program, formulas, run.conditions), given, run.strict)
