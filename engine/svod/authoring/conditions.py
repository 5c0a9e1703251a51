"""Conditions as logic over simple subjects, and the search for values that satisfy them.

A subject is a choice, a truth, a number compared with constants, or a pair of numbers compared with each other. It is
tried at a few values only: each choice, and each constant with a value on either side of it.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from svod.authoring.dependencies import Needs
from svod.evaluate.formula import formula, unit_of
from svod.numerals import show
from svod.program import Node, Program, Quantity, Variable
from svod.runtime.arithmetic import holds

MAX_TRIES = 5000  # for one question; past it the answer is that nothing was found
_MAX_INLINED = 6
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}

Values = dict[str, Any]


class Logic(NamedTuple):
    op: str  # and, or, not, or a comparison of the subject with the constant
    parts: tuple[Logic, ...] = ()
    subject: str = ""
    constant: Any = None

    def atoms(self) -> Iterator[Logic]:
        if self.subject:
            yield self
        for part in self.parts:
            yield from part.atoms()

    def subjects(self) -> list[str]:
        return list(dict.fromkeys(atom.subject for atom in self.atoms()))

    def renamed(self, keys: Mapping[str, str]) -> Logic:
        parts = tuple(part.renamed(keys) for part in self.parts)
        return self._replace(parts=parts, subject=keys.get(self.subject, self.subject))

    def at(self, values: Values) -> bool | None:
        """None where the values do not decide it."""
        if self.subject:
            if (value := values.get(self.subject)) is None:
                return None
            return bool(holds(self.op, value, self.constant)) if type(value) is float else value == self.constant
        decides: bool = self.op == "or"
        found: bool | None = not decides
        for part in self.parts:
            truth = part.at(values)
            if self.op == "not":
                return None if truth is None else not truth
            if truth is decides:
                return decides
            found = None if truth is None else found
        return found


def every(parts: Iterable[Logic]) -> Logic:
    return Logic("and", tuple(parts))


def some(parts: Iterable[Logic]) -> Logic:
    return Logic("or", tuple(parts))


def negated(part: Logic) -> Logic:
    return Logic("not", (part,))


TRUE = every(())


class Subject(NamedTuple):
    node: Node
    other: Node | None  # what it is compared with, if that is no constant; its value is then the difference's sign
    inputs: frozenset[str]  # what it rests on
    quantity: Quantity | None

    @property
    def is_free(self) -> bool:
        """Whether it can take any value within its bounds, as a computed number may not."""
        return self.node.type.kind != "number" or bool(self.quantity and self.quantity.input and not self.other)


class Conditions:
    def __init__(self, program: Program, needs: Needs) -> None:
        self.program, self.needs = program, needs
        self.subjects: dict[str, Subject] = {}
        self.locals: dict[int, Node] = {}  # the formulas of `where` names

    def logic(self, node: Node | None, depth: int = 0) -> Logic:
        if node is None:
            return TRUE
        if node.op in ("and", "or", "not"):
            return Logic(node.op, tuple(self.logic(arg, depth) for arg in node.args))
        if node.op == "truth":
            return TRUE if node.value else negated(TRUE)
        if node.op in ("let", "item"):
            self.bind(node)
            return self.logic(node.args[-1], depth)
        if node.op in ("compare", "verdict"):
            return every(self._compared(a, op, b) for op, (a, b) in zip(node.value, pairwise(node.args), strict=True))
        if node.op == "among":
            found = some(self._compared(node.args[0], "=", key) for key in node.args[1:])
            return negated(found) if node.value else found
        if depth < _MAX_INLINED and (meaning := self._meaning(node)):
            return self.logic(meaning, depth + 1)
        return self.atom(node, "=", True)

    def bind(self, node: Node) -> None:
        if node.op == "let":
            self.locals |= {variable.key: arg for variable, arg in zip(node.value, node.args, strict=False)}

    def atom(self, node: Node, op: str, constant: Any, other: Node | None = None) -> Logic:
        key = " : ".join(self._key(part) for part in (node, other) if part)
        if key not in self.subjects:
            quantity = self.program.quantities.get(node.value) if node.op in ("name", "draft") else None
            inputs = frozenset().union(*(self._inputs(part) for part in (node, other) if part))
            self.subjects[key] = Subject(node, other, inputs, quantity)
        return Logic(op, (), key, constant)

    def passed(self, known: Logic, arguments: Iterable[Node], parameters: Iterable[Variable]) -> Logic:
        """What is known at a call, said of the function's parameters."""
        keys, constants = {}, []
        for argument, parameter in zip(arguments, parameters, strict=True):
            local, constant = Node("local", (), parameter, parameter.type), _constant(argument)
            atom = self.atom(local, "=", constant)
            keys[self._key(argument)] = atom.subject
            constants += [] if constant is None else [atom]
        return every([known.renamed(keys), *constants])

    def solutions(self, logic: Logic) -> Iterator[Values]:
        """Values for which the logic holds, whatever those of the subjects left out."""
        domains = {subject: self.domain(subject, logic) for subject in logic.subjects()}
        stack: list[Values] = [{}]
        for _ in range(MAX_TRIES):
            if not stack:
                return
            values = stack.pop()
            if truth := logic.at(values):
                yield values
            elif truth is None:
                subject = _undecided(logic, values)
                stack += [values | {subject: value} for value in reversed(domains[subject])]

    def domain(self, key: str, logic: Logic) -> list[Any]:
        subject = self.subjects[key]
        type_, quantity = subject.node.type, None if subject.other else subject.quantity
        if subject.other is None and type_.kind != "number":
            return list(type_.words or (False, True))
        bounds = quantity.input.bounds if quantity and quantity.input else ()
        marks = sorted({a.constant for a in logic.atoms() if a.subject == key} | {b.limit.si for b in bounds})
        step = float(unit_of(subject.node, self.program).factor)
        points = [marks[0] - step, *marks, *((a + b) / 2 for a, b in pairwise(marks)), marks[-1] + step]
        if subject.node.op == "axis" or (quantity and quantity.integer):
            points = [float(near(point)) for point in points for near in (math.floor, math.ceil)]
        points = [point for point in points if point >= 1 or subject.node.op != "axis"]
        return sorted({point for point in points if all(holds(op, point, limit.si) for op, limit in bounds)})

    def are_independent(self, keys: Iterable[str]) -> bool:
        """Whether no two rest on one input. If they do, values that satisfy each may never occur together."""
        inputs = [self.subjects[key].inputs for key in keys]
        return sum(map(len, inputs)) == len(frozenset().union(*inputs))

    def said(self, values: Mapping[str, Any]) -> str:
        return " and ".join(self._said(self.subjects[key], value) for key, value in values.items())

    def _said(self, subject: Subject, value: Any) -> str:
        text = formula(subject.node, self.program)
        if subject.other:
            return f"{text} {'<' if value < 0 else '>' if value else '='} {formula(subject.other, self.program)}"
        if not isinstance(value, float):
            return f"{text} = {str(value).lower() if isinstance(value, bool) else value}"
        unit = unit_of(subject.node, self.program)
        return f"{text} = {show(unit.from_si(value), 8)} {unit.spelling}".strip()

    def _compared(self, left: Node, op: str, right: Node) -> Logic:
        if op == "!=":
            return negated(self._compared(left, "=", right))
        if _constant(right) is None and (_constant(left) is not None or self._key(right) < self._key(left)):
            left, op, right = right, _MIRRORED[op], left
        if (constant := _constant(right)) is None:
            return self.atom(left, op, 0.0, right)
        if isinstance(constant, bool):
            return self.logic(left) if constant else negated(self.logic(left))
        return self.atom(left, op, constant)

    def _meaning(self, node: Node) -> Node | None:
        """The one formula that a name stands for."""
        if node.op == "local":
            return self.locals.get(node.value.key)
        quantity = self.program.quantities.get(node.value) if node.op in ("name", "draft") else None
        if quantity and len(quantity.rules) == 1 and not quantity.input and not quantity.rules[0].when:
            return quantity.rules[0].formula
        return None

    def _key(self, node: Node) -> str:
        keys = [str(part.value.key) for part in node.walk() if part.op == "local"]
        return " ".join([formula(node, self.program), *keys])

    def _inputs(self, node: Node) -> frozenset[str]:
        if node.op == "given":
            return frozenset({f"given {node.value}"})
        found: set[str] = set()
        for part in node.walk():
            if part.op == "local":
                meaning = self.locals.get(part.value.key)
                found |= self._inputs(meaning) if meaning else {str(part.value.key)}
            elif part.op in ("name", "draft", "call", "axis"):
                found |= self.needs.inputs(part.value)
        return frozenset(found)


def _undecided(logic: Logic, values: Values) -> str:
    while not logic.subject:
        logic = next(part for part in logic.parts if part.at(values) is None)
    return logic.subject


def _constant(node: Node) -> Any:
    if node.op in ("word", "truth"):
        return node.value
    if node.op == "number":
        return node.value.si
    parts: list[Any] = [_constant(arg) for arg in node.args] if node.op in ("neg", "div") else [None]
    if None in parts or not (node.op == "neg" or parts[1]):
        return None
    return -parts[0] if node.op == "neg" else parts[0] / parts[1]
