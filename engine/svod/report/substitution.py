"""Puts the numbers of an evaluated step into its formula, for one element at a time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from svod.evaluate.formula import part_for, unit_of
from svod.program import Node, Program, Type
from svod.report.hand import by_hand, known
from svod.runtime import control
from svod.runtime.step import Step
from svod.units import Unit, unit

BARE = unit("")
NUMBER = Type("number")
Place = Mapping[int, int]  # an index for some dimensions of the arrays, which count from the last
# Their operands are evaluated in a step of their own, or for many values at once.
OPAQUE = ("call", "lookup", "again", "fold", "element", "polyline", "search", "winner", "exists", "running",
    "previous", "together", "apart", "eigen", "series", "recur")  # fmt: skip
_HAVE_A_UNIT = ("name", "draft", "call", "number", "local", "lookup", "dress")


class At(NamedTuple):
    """Where a formula was evaluated. Without a step, it was not."""

    step: Step | None
    place: Place

    def part(self, node: Node) -> At:
        """Where the node's own operands were evaluated."""
        if self.step is None:
            return self
        return At(self.step.parts.get(node.site) if node.op in OPAQUE else part_for(node, self.step), self.place)

    def moved(self, indices: Place) -> At:
        return At(self.step, {**self.place, **indices})

    def without(self, *dimensions: int) -> At:
        return At(self.step, {key: index for key, index in self.place.items() if key not in dimensions})


Condition = tuple[Node, At]


def element(value: Any, place: Place) -> float | None:
    """One number of an array; None if there is no value there, or if the place does not single one out."""
    if hasattr(value, "shape"):
        index = [place.get(at, size) if size > 1 else 0 for at, size in enumerate(value.shape[::-1])][::-1]
        if any(at >= size for at, size in zip(index, value.shape, strict=True)):
            return None
        value = value[tuple(index)]
    return float(value) if value is not None and value == value else None


class Substitution:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._usual = {quantity.type[:3]: quantity.unit for quantity in reversed(program.quantities.values())}
        self.zeros: set[int] = set()  # steps whose value is only the rounding of floats

    def entered(self, node: Node, at: At, conditions: list[Condition] | None = None) -> tuple[Node, At]:
        """What is left of a formula once its branch is known. The conditions that decided are added to the list."""
        decided = [] if conditions is None else conditions
        while True:
            inner = at.part(node) if node.op in ("together", "apart", "series") else None
            if node.op in ("let", "item", "provided"):
                decided += [(node.args[0], at)] * (node.op == "provided")
                node = node.args[-1]
            elif node.op == "cases" and (taken := _branch(node, at)) is not None:
                decided += [(condition, at) for condition in node.args[:-1][: 2 * taken + 1 : 2]]
                node = node.args[min(2 * taken + 1, len(node.args) - 1)]
            elif node.op == "carried" and at.step and (before := at.step.variables.get(node.value.key)):
                if not before.detail or before.detail[1]:
                    return node, at
                node = node.args[0]
            elif inner and inner.step:
                position = self.program.axes[node.value.axes[0]].position
                if node.op == "apart":
                    index = element(inner.step.variables[node.value.variables[0].key].value, at.place)
                    node, at = node.args[0], inner if index is None else inner.moved({position: int(index)})
                elif node.op == "together":
                    spare = {inner.step.depth - 1: at.place[position]} if position in at.place else {}
                    node, at = node.args[0], inner.without(position).moved(spare)
                elif at.place.get(position, len(node.args)) < len(node.args):
                    node, at = node.args[at.place[position]], inner
                else:
                    return node, at
            else:
                return node, at

    def pruned(self, node: Node, at: At, conditions: list[Condition] | None = None) -> Node:
        """The formula with only the branches taken."""
        if node.op == "carried":
            return node
        node, at = self.entered(node, at, conditions)
        if node.op in OPAQUE:
            return node
        return node._replace(args=tuple(self.pruned(arg, at, conditions) for arg in node.args))

    def filled(self, node: Node, at: At) -> Node:
        """The formula with a number for every part that has one."""
        node, at = self.entered(node, at)
        if found := self.value(node, at):
            return found
        if node.op in OPAQUE:
            return node
        args = tuple(self.filled(arg, at) for arg in node.args)
        if node.op == "bare" and args[0].op == "known":
            return known(node.value.from_si(args[0].value.si), NUMBER, BARE, args[0].value.typed)
        return node._replace(args=args)

    def value(self, node: Node, at: At) -> Node | None:
        """The value that the run recorded for a node."""
        if at.step is None:
            return None
        part, typed = at.part(node).step, False
        raw: Any = None
        if node.op == "word":
            raw = self.program.words.index(node.value)
        elif node.op == "axis":
            index = at.place.get(self.program.axes[node.value].position)
            raw = None if index is None else index + 1
        elif node.op == "given":
            raw = control.given(at.step, self.program.quantities[node.value].index)
        elif node.op == "carried":
            raw = before.value if (before := at.step.variables.get(node.value.key)) else None
        elif part:
            raw, typed = 0.0 if id(part) in self.zeros else part.value, part.kind == "given"
        if (number := element(raw, at.place)) is None:
            return None
        return known(number, node.type, node.value.unit if node.op == "carried" else self.unit(node), typed)

    def unit(self, node: Node) -> Unit:
        """That of its first part of the same dimension, or else one that the module uses for that dimension."""
        kind = node.type[:3]
        if any(part.type[:3] == kind and part.op in _HAVE_A_UNIT for part in node.walk()) or not any(
            node.type.dimension
        ):
            return unit_of(node, self.program)
        return self._usual.get(kind) or unit_of(node, self.program)

    def number(self, node: Node, at: At) -> float:
        return by_hand(self.filled(node, at))

    def facts(self, node: Node, at: At) -> Iterator[tuple[Node, At, bool]]:
        """The simple conditions that decided a compound one, each with whether it holds."""
        node, at = self.entered(node, at)
        if node.op == "not":
            yield from self.facts(node.args[0], at)
        elif (truth := self.number(node, at)) != truth:
            return
        elif node.op in ("and", "or"):
            deciding = [arg for arg in node.args if self.number(arg, at) == truth]
            for arg in deciding if truth == (node.op == "and") else deciding[:1]:
                yield from self.facts(arg, at)
        elif node.op != "truth":
            yield node, at, truth == 1


def _branch(node: Node, at: At) -> int | None:
    taken = at.step.branches.get(node.site, {}) if at.step else {}
    here = [index for index, mask in taken.items() if element(mask, at.place) != 0]
    return here[0] if len(here) == 1 else None
