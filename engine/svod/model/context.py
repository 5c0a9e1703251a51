"""What is known of a program while it is being checked, and how types are read and compared."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import count
from typing import Any, NamedTuple

from svod import units
from svod.diagnostic import Span, SvodError
from svod.program import Axis, Function, Literal, Node, Quantity, Type, Variable
from svod.spelling import suggest
from svod.syntax.findings import Findings
from svod.syntax.tree import Expr, TypeText, Word
from svod.units import Unit

BARE = units.unit("")
UNKNOWN, NUMBER, BOOL = Type("unknown"), Type("number"), Type("bool")
ANGLE = Type("number", units.ANGLE)
_MOST_SEARCHED = 200_000  # names compared for spelling hints, so that a huge faulty file is still refused quickly
FAILED = Node("truth", (), False, UNKNOWN)


class Declaration(NamedTuple):
    type: Type
    unit: Unit = BARE
    integer: bool = False


class Context:
    def __init__(self, module: str, findings: Findings, names: Iterable[str], broken: set[str]) -> None:
        self.module = module
        self.findings, self.names, self.broken = findings, set(names), broken
        self.repealed: dict[str, str] = {}  # names, with the amendment that repealed each
        self.quantities: dict[str, Quantity] = {}
        self.functions: dict[str, Function] = {}
        self.axes: dict[str, Axis] = {}
        self.sites: dict[int, Node] = {}
        self.words: dict[str, float] = {}
        self._keys = count(1)
        self._searched = 0

    def fail(self, span: Span, message: str, hint: str = "") -> Node:
        self.findings.error(span, message, hint)
        return FAILED

    def unknown(self, name: Word, what: str = "", known: Iterable[str] = (), hint: str = "") -> Node:
        """Report a name that is not what it should be, unless an error already reported explains that."""
        checked = name.text in self.quantities or name.text in self.functions or name.text in self.axes
        if checked and what:
            return self.fail(name.span, f"'{name.text}' is not {what}", hint)
        if name.text in self.names or self.broken & {"*", name.text.rpartition(".")[2]}:
            return FAILED
        if by := self.repealed.get(name.text.rpartition(".")[2]):
            hint = f"in {by}, replace or repeal this statement too, or add another definition"
            return self.fail(name.span, f"'{name.text}' is needed here, but {by} repeals it", hint)
        self._searched += len(self.names)
        near = suggest(name.text, [*known] or self.names) if self._searched <= _MOST_SEARCHED else ""
        return self.fail(
            name.span, f"unknown name '{name.text}'", near or hint or "define it, or declare it as an input"
        )

    def recorded(self, op: str, args: Sequence[Node], value: Any, type_: Type) -> Node:
        node = Node(op, tuple(args), value, type_, next(self._keys))
        self.sites[node.site] = node
        return node

    def variable(self, name: str, type_: Type, unit: Unit, steps: int = 0) -> Variable:
        return Variable(name, next(self._keys), type_, unit, steps)

    def code(self, word: str) -> float:
        return self.words.setdefault(word, float(len(self.words)))

    def unit(self, word: Word | None) -> Unit | None:
        try:
            return units.unit(word.text) if word else BARE
        except SvodError as error:
            assert word is not None
            named = any(part in self.names for part in word.text.replace("/", "*").split("*"))
            hint = "a name cannot follow a number or its unit directly: put ' * ' or ' / ' before it" if named else ""
            self.fail(word.span, error.diagnostics[0].message, hint or error.diagnostics[0].hint)
            return None

    def literal(self, text: str, unit: Unit, span: Span) -> Literal | None:
        exponent = text.lower().partition("e")[2]
        if len(text) > 100 or abs(int(exponent or 0)) > 400 or not abs(float(text) * float(unit.factor)) < 1e308:
            self.fail(span, f"the number {text[:30]} is out of range")
            return None
        return Literal(unit.to_si(Fraction(text)), text, unit)

    def axis_names(self, words: Iterable[Word]) -> tuple[str, ...]:
        for word in words:
            if word.text not in self.axes:
                self.unknown(word, "an axis", hint=f"declare it: axis {word.text}")
        return tuple(dict.fromkeys(word.text for word in words if word.text in self.axes))

    def declaration(self, text: TypeText) -> Declaration:
        if text.like:
            if model := self.quantities.get(text.like.text):
                return Declaration(model.type._replace(axes=()), model.unit, model.integer)
            return Declaration(self.unknown(text.like, "a quantity").type)
        words = tuple(word.text for word in text.words)
        if len(words) > 1:
            for word in text.words:
                if not word.text.isidentifier() or words.count(word.text) > 1 or word.text in ("true", "false"):
                    self.fail(word.span, f"'{word.text}' cannot be a choice here", "choices are distinct plain words")
                self.code(word.text)
            return Declaration(Type("word", words=words))
        if words[0] in ("number", "integer", "bool"):
            return Declaration(BOOL if words[0] == "bool" else NUMBER, BARE, words[0] == "integer")
        if not units.is_unit(words[0]) and (near := suggest(words[0], ["number", "integer", "bool"])):
            return Declaration(self.fail(text.span, f"unknown type '{words[0]}'", near).type)
        unit = self.unit(text.words[0])
        return Declaration(type_of(unit), unit) if unit else Declaration(UNKNOWN)

    def fit(self, node: Node, wanted: Type, span: Span, what: str) -> Node:
        """Report it unless the node is of the wanted type."""
        found = node.type
        if "unknown" in (found.kind, wanted.kind) or (is_zero(node) and wanted.kind == "number" and not wanted.point):
            return node
        if found[:3] != wanted[:3]:
            return self.fail(
                span, f"{what} must be {describe(wanted)}, but this is {describe(found)}", hint(found, wanted)
            )
        if extra := [word for word in found.words if word not in wanted.words]:
            return self.fail(span, f"{what} cannot be '{extra[0]}'", f"its choices are {' | '.join(wanted.words)}")
        return node

    def common(self, nodes: Sequence[Node], exprs: Sequence[Expr], verb: str) -> Type:
        """The type that all the nodes share. A bare zero has any dimension."""
        if any(node.type.kind == "unknown" for node in nodes):
            return UNKNOWN
        model = next((node.type for node in nodes if not is_zero(node)), NUMBER)
        for node, expr in zip(nodes, exprs, strict=True):
            if node.type[:3] != model[:3] and not (is_zero(node) and model.kind == "number" and not model.point):
                message = f"cannot {verb} {describe(model)} and {describe(node.type)}"
                return self.fail(expr.span, message, hint(node.type, model)).type
        words = tuple(dict.fromkeys(word for node in nodes for word in node.type.words))
        return model._replace(words=words, axes=axes_of(nodes))


def type_of(unit: Unit) -> Type:
    return Type("number", unit.dimension, unit.offset is not None)


def is_zero(node: Node) -> bool:
    return node.op == "number" and node.value.si in (0, float("inf"), float("-inf")) and not node.value.unit.spelling


def axes_of(nodes: Iterable[Node]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(axis for node in nodes for axis in node.type.axes))


def describe(type_: Type) -> str:
    if type_.kind != "number":
        return "true or false" if type_.kind == "bool" else "a word"
    if type_.dimension == units.TEMPERATURE:
        return "a temperature" if type_.point else "a temperature difference"
    return units.describe(type_.dimension)


def hint(found: Type, wanted: Type) -> str:
    if found.kind != wanted.kind or found.kind != "number":
        return ""
    if found.point or wanted.point:
        return "a temperature is written in degC (zero too: 0 degC), and a difference of two in K"
    if found.dimension[:-1] == wanted.dimension[:-1]:
        return "give an angle its unit (90 deg, x * 1 rad), or take an angle as a number with radians(angle)"
    if not any(found.dimension):
        return "give the number its unit; mark an empirical formula with 'taking x in UNIT'"
    if any(exponent.denominator != 1 for exponent in found.dimension):
        return "if the formula is empirical, mark it with 'taking x in UNIT'"
    return units.mismatch_hint(found.dimension, wanted.dimension)
