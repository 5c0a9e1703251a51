"""The chain rule over the recorded steps of a run.

A factor is something that can be scaled by 1 + e: a given value, or what a rule gives wherever it is used. A slope is
the derivative by that e. It is NaN for a factor that acts through a table, a series, a solver or `with`, or at a point
where an operation has no derivative.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple, TypeAlias

from svod.compile.derivatives import partial
from svod.evaluate import path
from svod.evaluate.formula import part_for
from svod.program import Node
from svod.runtime import arithmetic
from svod.runtime.step import NAN, Step

Key = str | int  # the name of a given value, or the index of a rule
Bindings: TypeAlias = "Mapping[int, tuple[Node, Bindings]]"  # the formula of each local name, with those that it sees

_PLAIN: dict[str, Callable[..., float]] = {"add": operator.add, "sub": operator.sub, "mul": operator.mul}
_PLAIN |= {"neg": operator.neg, "abs": abs, "radians": float}
_RUNTIME = {"div": "divide", "pow": "power", "round": "round_"}


class Sloped(NamedTuple):
    value: float
    slopes: dict[int, float]  # by the factor's number


class _NoFormula(Exception):
    """A formula holds something that the chain rule cannot follow, and whose value was not recorded."""


def keys_of(step: Step) -> list[Key]:
    return [step.subject.name] if step.kind == "given" else [rule.index for rule, _ in step.applied]


def slopes(root: Step, factors: Mapping[Key, int]) -> dict[int, float]:
    """Of the root's value; for a check, of its utilisation. A factor that the value does not rest on is left out."""
    chain = _Chain(root, factors)
    if root.subject.kind == "check":
        return chain.utilisation(root)
    return chain.of_step(root, None, {}).slopes


class _Chain:
    def __init__(self, root: Step, factors: Mapping[Key, int]) -> None:
        self.factors, self.probe = factors, Step("trial", None, root.scope)
        self.below: dict[Step, frozenset[int]] = {}
        self.known: dict[Step, Sloped] = {}
        for step in path.walk([root]):
            self.below[step] = frozenset(self.own(step)).union(*(self.below[part] for part in step.parts.values()))
            # In this order a long chain of definitions costs no depth.
            if path.quantity_of(step) and step.scope.parent is None and type(step.value) is float:
                self.of_step(step, None, {})

    def own(self, step: Step) -> list[int]:
        return [self.factors[key] for key in keys_of(step) if key in self.factors]

    def opaque(self, step: Step) -> Sloped:
        return Sloped(step.value if type(step.value) is float else NAN, dict.fromkeys(self.below[step], NAN))

    def of_step(self, step: Step, formula: Node | None, bound: Bindings) -> Sloped:
        """A quantity, a call, or a local name with this formula."""
        if step not in self.known:
            try:
                self.known[step] = self._of_step(step, formula, bound)
            except _NoFormula:
                self.known[step] = self.opaque(step)
        return self.known[step]

    def _of_step(self, step: Step, formula: Node | None, bound: Bindings) -> Sloped:
        if type(step.value) is not float or (formula is None and step.kind != "given" and len(step.applied) != 1):
            raise _NoFormula
        found: dict[int, float] = {}
        if step.kind != "given":
            found = dict(self.of_node(formula or step.applied[0][0].formula, step, bound).slopes)
        for factor in self.own(step):
            found[factor] = found.get(factor, 0.0) + step.value
        return Sloped(step.value, found)

    def of_node(self, node: Node, step: Step, bound: Bindings) -> Sloped:
        node, bound = _taken(node, step, bound)
        if node.op == "number":
            return Sloped(node.value.si, {})
        if node.op in ("bare", "dress"):
            x, found = self.of_node(node.args[0], step, bound)
            factor, offset = float(node.value.factor), float(node.value.offset or 0)
            value, scale = ((x - offset) / factor, 1 / factor) if node.op == "bare" else (x * factor + offset, factor)
            return Sloped(value, {key: slope * scale for key, slope in found.items()})
        if node.op in ("add", "sub", "mul", "div", "pow", "neg", "apply"):
            operands = [self.of_node(arg, step, bound) for arg in node.args]
            return self.applied(node.value if node.op == "apply" else node.op, operands)
        part = step.parts.get(node.value.key) if node.op == "local" else part_for(node, step)
        if part is None or type(part.value) is not float:
            raise _NoFormula
        if node.op in ("name", "draft"):
            return self.of_step(part, None, {})
        if node.op == "local" and node.value.key in bound:
            return self.of_step(part, *bound[node.value.key])
        if node.op == "call":
            parameters = step.scope.run.program.functions[node.value].parameters
            return self.of_step(part, None, {p.key: (arg, bound) for p, arg in zip(parameters, node.args, strict=True)})
        # A table's arguments and an element's indices are read by the step itself, not by their own.
        read = [part_for(inner, step) for inner in node.walk() if inner.op != "local"]
        read += [step.parts.get(inner.value.key) for inner in node.walk() if inner.op == "local"]
        return Sloped(part.value, {factor: NAN for one in read if one for factor in self.below.get(one, ())})

    def applied(self, name: str, operands: list[Sloped]) -> Sloped:
        values = [operand.value for operand in operands]
        if name in ("min", "max"):
            return operands[values.index(min(values) if name == "min" else max(values))]
        if name in _PLAIN:
            value = _PLAIN[name](*values)
        else:
            value = getattr(arithmetic, _RUNTIME.get(name, name))(self.probe, *values)
        found: dict[int, float] = {}
        for at, operand in enumerate(operands):
            rate = _rate(name, at, values) if operand.slopes else 0.0
            for factor, slope in operand.slopes.items():
                found[factor] = found.get(factor, 0.0) + rate * slope
        return Sloped(value, found)

    def utilisation(self, check: Step) -> dict[int, float]:
        try:
            if type(check.detail) is float and len(check.applied) == 1:
                for ratio in self.ratios(check.applied[0][0].formula, check, {}):
                    if math.isclose(ratio.value, check.detail, rel_tol=1e-12):
                        return ratio.slopes
        except _NoFormula:
            pass
        return self.opaque(check).slopes

    def ratios(self, node: Node, step: Step, bound: Bindings) -> Iterator[Sloped]:
        node, bound = _taken(node, step, bound)
        if node.op == "and":
            for arg in node.args:
                yield from self.ratios(arg, step, bound)
        elif node.op == "verdict":
            sides = [self.of_node(arg, step, bound) for arg in node.args]
            for at, sign in enumerate(node.value):
                demand, capacity = sides[at : at + 2][:: 1 if sign[0] == "<" else -1]
                if sign[0] in "<>" and capacity.value > 0:
                    yield self.applied("div", [demand, capacity])


def _taken(node: Node, step: Step, bound: Bindings) -> tuple[Node, Bindings]:
    """What is left of a formula on the branch taken, and the local names that it sees."""
    while True:
        if node.op == "let":
            for variable, formula in zip(node.value, node.args, strict=False):
                bound = {**bound, variable.key: (formula, bound)}
        if node.op in ("let", "provided"):
            node = node.args[-1]
        elif node.op == "cases" and len(taken := step.branches.get(node.site, {})) == 1:
            node = node.args[min(2 * next(iter(taken)) + 1, len(node.args) - 1)]
        else:
            return node, bound


def _rate(name: str, at: int, values: list[float]) -> float:
    if name in ("round", "floor", "ceil"):
        return NAN if at else 0.0
    try:
        rate = partial(name, at)(*values)
    except (ArithmeticError, ValueError):
        return NAN
    return NAN if isinstance(rate, complex) or not math.isfinite(rate) else rate
