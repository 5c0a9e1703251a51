"""Checks a formula's dimensions and builds its tree."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from svod.model import builtins, slips, tables
from svod.model.context import BARE, BOOL, FAILED, NUMBER, Context, axes_of, describe, is_zero, type_of
from svod.model.reevaluation import again, captured, separately
from svod.program import Literal, Loop, Node, Type, Variable, natural_unit
from svod.spelling import suggest
from svod.syntax.tree import Binding, Expr, Word
from svod.units import Unit, is_unit

_POINT_HINT = "subtract another temperature first, or take it as a bare number: taking t in degC"


@dataclass(frozen=True)
class Formulas:
    """Checks formulas at one place. Each method whose name starts with `on_` takes one kind of expression."""

    context: Context
    variables: dict[str, Variable]
    unit: Unit = BARE  # of the quantity being defined
    drafts: frozenset[str] = frozenset()  # in a limit, the quantities that it limits
    carried: Variable | None = None  # in a recurrence, the element before

    def check(self, expr: Expr, expected: Type | None = None) -> Node:
        node = slips.screened(self.context, getattr(self, "on_" + expr.op)(expr, expected), expr.span)
        whole = node.op in ("name", "axis", "fold", "running", "previous", "element")
        if self.carried and whole and self.carried.type.axes[0] in node.type.axes:
            return Node("item", (node,), self.carried, node.type)
        return node

    def fit(self, expr: Expr, wanted: Type, what: str, unit: Unit = BARE) -> Node:
        """The formula as a value of this type, for something that is declared in this unit."""
        node = self.context.fit(self.check(expr, wanted), wanted, expr.span, what)
        return slips.assigned(self.context, node, unit, expr.span)

    def numbers(self, exprs: Sequence[Expr], points: bool = False) -> list[Node] | None:
        """The nodes, if all of them are numbers."""
        nodes = [self.check(expr) for expr in exprs]
        for node, expr in zip(nodes, exprs, strict=True):
            if node.type.kind in ("bool", "word"):
                self.context.fail(expr.span, f"a number is needed here, but this is {describe(node.type)}")
                return None
            if node.type.point and not points:
                self.context.fail(expr.span, "a temperature on a scale cannot be used so", _POINT_HINT)
                return None
        return None if any(node.type.kind == "unknown" for node in nodes) else nodes

    @property
    def whole(self) -> Formulas:
        """For what takes a series whole, even inside a recurrence."""
        return replace(self, carried=None)

    def binding(self, *variables: Variable) -> Formulas:
        return replace(self, variables=self.variables | {variable.name: variable for variable in variables})

    def local(self, name: str, node: Node, steps: int = 0) -> Variable:
        unit = natural_unit(node, self.context.quantities, self.context.functions)
        return self.context.variable(name, node.type, unit, steps)

    def let(self, bindings: Sequence[Binding]) -> tuple[Formulas, tuple[Variable, ...], tuple[Node, ...]]:
        inner, variables, nodes = self, [], []
        for name, formula in bindings:
            if name.text in inner.variables:
                self.context.fail(name.span, f"'{name.text}' is already a name in this rule")
            nodes.append(inner.check(formula))
            variables.append(self.local(name.text, nodes[-1]))
            inner = inner.binding(variables[-1])
        return inner, tuple(variables), tuple(nodes)

    def on_number(self, expr: Expr, expected: Type | None) -> Node:
        unit = self.context.unit(expr.value[1])
        literal = unit and self.context.literal(expr.value[0], unit, expr.span)
        return Node("number", (), literal, type_of(literal.unit)) if literal else FAILED

    def on_name(self, expr: Expr, expected: Type | None) -> Node:
        if expr.value in ("true", "false"):
            return Node("truth", (), expr.value == "true", BOOL)
        if expr.value == "pi":
            return Node("number", (), Literal(math.pi, "pi", BARE), NUMBER)
        if expected and expected.kind == "unknown":
            return FAILED
        if expected and expected.kind == "word":
            if expr.value in expected.words:
                self.context.findings.choices.add(expr.span)
                return Node("word", (), expr.value, Type("word", words=(expr.value,)))
            if not self.context.broken & {"*", expr.value}:
                hint = suggest(expr.value, expected.words) or f"the choices are {' | '.join(expected.words)}"
                return self.context.fail(expr.span, f"'{expr.value}' is not one of the choices", hint)
        if expr.value in self.context.words:
            hint = "compare with 'x is A | B'; a rule that gives a word needs a type, as in kind: A | B = ..."
            return self.context.fail(expr.span, f"the word '{expr.value}' cannot stand here", hint)
        if expr.value in self.context.names:
            return self.context.fail(
                expr.span, f"unknown name '{expr.value}'", "this module neither defines nor uses it"
            )
        hint = ""
        if is_unit(expr.value):
            hint = f"define it or declare it as an input; as a unit it needs a number: 2 {expr.value}, 2 1/{expr.value}"
        return self.context.unknown(Word(expr.value, expr.span), "", [*self.variables, *self.context.names], hint)

    def on_key(self, expr: Expr, expected: Type | None) -> Node:
        return self.on_name(expr, expected)

    def on_global(self, expr: Expr, expected: Type | None) -> Node:
        name, word = expr.value, expr.value.rpartition(".")[2]
        quantity = self.context.quantities.get(name)
        if expected and word in expected.words and not (quantity and quantity.type.kind == "word"):
            return self.on_name(expr._replace(value=word), expected)
        if quantity:
            return Node("draft" if name in self.drafts else "name", (), name, quantity.type)
        if name in self.context.axes:
            return Node("axis", (), name, NUMBER._replace(axes=(name,)))
        return self.context.unknown(Word(name, expr.span), "a quantity", hint=f"call it: {name}(...)")

    def on_local(self, expr: Expr, expected: Type | None) -> Node:
        variable = self.variables.get(expr.value)
        return Node("local", (), variable, variable.type) if variable else FAILED

    def on_bare(self, expr: Expr, expected: Type | None) -> Node:
        node, unit = self.check(expr.args[0]), self.context.unit(expr.value)
        if unit is None or node.type.kind == "unknown":
            return FAILED
        if node.type.point and unit.dimension == node.type.dimension:
            unit = unit._replace(offset=unit.offset or Fraction(0))
        if type_of(unit)[:3] != node.type[:3]:
            return self.context.fail(expr.value.span, f"{describe(node.type)} cannot be taken in {unit.spelling}")
        return Node("bare", (node,), unit, NUMBER._replace(axes=node.type.axes))

    def on_add(self, expr: Expr, expected: Type | None) -> Node:
        if not (nodes := self.numbers(expr.args, points=True)):
            return FAILED
        left, right = nodes[0].type.point, nodes[1].type.point
        if right and left == (expr.op == "add"):
            what = "add two temperatures" if left else "subtract a temperature from a difference"
            return self.context.fail(expr.span, f"cannot {what}", "write a difference of temperatures in K")
        plain = [node._replace(type=node.type._replace(point=False)) for node in nodes]
        type_ = self.context.common(plain, expr.args, "add" if expr.op == "add" else "subtract")
        return Node(expr.op, tuple(nodes), None, type_._replace(point=left != right))

    on_sub = on_add

    def on_mul(self, expr: Expr, expected: Type | None) -> Node:
        if not (nodes := self.numbers(expr.args)):
            return FAILED
        sign = 1 if expr.op == "mul" else -1
        dimension = tuple(a + sign * b for a, b in zip(nodes[0].type.dimension, nodes[1].type.dimension, strict=True))
        return Node(expr.op, tuple(nodes), None, Type("number", dimension, axes=axes_of(nodes)))

    on_div = on_mul

    def on_neg(self, expr: Expr, expected: Type | None) -> Node:
        nodes = self.numbers(expr.args)
        return Node("neg", tuple(nodes), None, nodes[0].type) if nodes else FAILED

    def on_pow(self, expr: Expr, expected: Type | None) -> Node:
        if not (nodes := self.numbers(expr.args)):
            return FAILED
        if any(nodes[1].type.dimension):
            message = f"an exponent must be a bare number, but this is {describe(nodes[1].type)}"
            return self.context.fail(expr.args[1].span, message, "a power of ten with a unit is written 1e5 Pa")
        dimension = nodes[0].type.dimension
        if any(dimension):
            if (power := _constant(nodes[1])) is None:
                message = f"{describe(nodes[0].type)} can only be raised to a constant power"
                return self.context.fail(expr.span, message, "divide it by a quantity of its own kind first")
            dimension = builtins.raised(dimension, power)
        return Node("pow", tuple(nodes), None, Type("number", dimension, axes=axes_of(nodes)))

    def on_compare(self, expr: Expr, expected: Type | None) -> Node:
        first = self.check(expr.args[0])
        nodes = [first, *(self.check(arg, first.type if first.type.words else None) for arg in expr.args[1:])]
        type_ = self.context.common(nodes, expr.args, "compare")
        if type_.kind in ("bool", "word") and not set(expr.value) <= {"=", "!="}:
            return self.context.fail(expr.span, "only numbers are greater or less than each other", "write: x is A | B")
        return Node("compare", tuple(nodes), expr.value, BOOL._replace(axes=type_.axes))

    def on_among(self, expr: Expr, expected: Type | None) -> Node:
        subject = self.check(expr.args[0])
        if subject.type.kind == "number" and (key := next((k for k in expr.args if k.op == "key"), None)):
            return self.context.fail(key.span, f"{describe(subject.type)} cannot be '{key.value}'", "compare with =")
        keys = [self.fit(key, subject.type, "the value") for key in expr.args[1:]]
        return Node("among", (subject, *keys), expr.value, BOOL._replace(axes=subject.type.axes))

    def on_and(self, expr: Expr, expected: Type | None) -> Node:
        nodes: list[Node] = []
        for arg in expr.args:
            node = self.fit(arg, BOOL, "a condition")
            nodes += node.args if node.op == expr.op != "not" else [node]
        return Node(expr.op, tuple(nodes), None, BOOL._replace(axes=axes_of(nodes)))

    on_or = on_not = on_and

    def on_cases(self, expr: Expr, expected: Type | None) -> Node:
        last = len(expr.args) - 1
        valued = [at % 2 == 1 or at == last for at in range(last + 1)]
        pairs = list(zip(expr.args, valued, strict=True))
        nodes = [
            self.check(arg, expected) if is_value else self.fit(arg, BOOL, "a condition") for arg, is_value in pairs
        ]
        values = [node for node, is_value in zip(nodes, valued, strict=True) if is_value]
        type_ = self.context.common(values, [arg for arg, is_value in pairs if is_value], "choose between")
        if expected and expected.kind == "number" and not expected.point and all(map(is_zero, values)):
            type_ = expected
        return self.context.recorded("cases", nodes, None, type_._replace(axes=axes_of(nodes)))

    def on_series(self, expr: Expr, expected: Type | None) -> Node:
        if expected is None or len(expected.axes) != 1:
            hint = "give it a name and an axis: x: m over point = [...]"
            return self.context.fail(expr.span, "a list is the whole formula of a series", hint)
        nodes = [self.fit(arg, expected._replace(axes=()), "an element", self.unit) for arg in expr.args]
        if expected.axes[0] in axes_of(nodes):
            return self.context.fail(expr.span, f"an element cannot itself run over {expected.axes[0]}")
        type_ = expected._replace(axes=expected.axes + axes_of(nodes))
        return self.context.recorded("series", nodes, Loop("series", expected.axes), type_)

    def on_carried(self, expr: Expr, expected: Type | None) -> Node:
        if self.carried is None:
            hint = "it needs one rule with a type and an axis, as in M: kg over hour = ..., and not inside a sum"
            return self.context.fail(expr.span, "this quantity cannot use its own previous element", hint)
        start = self.fit(expr.args[0], self.carried.type, "the start")
        return Node("carried", (start,), self.carried, self.carried.type)

    def on_function(self, expr: Expr, expected: Type | None) -> Node:
        name = expr.value.function.text
        if (function := self.context.functions.get(name)) is None:
            return FAILED
        if len(expr.args) != len(function.parameters) or expr.value.over:
            signature = ", ".join(parameter.name for parameter in function.parameters)
            return self.context.fail(expr.span, f"the call does not match {name}({signature})")
        nodes, spread = [], dict[str, None]()
        for arg, parameter in zip(expr.args, function.parameters, strict=True):
            inner = self.whole if parameter.type.axes else self
            nodes.append(node := inner.fit(arg, parameter.type, f"the argument {parameter.name}", parameter.unit))
            if parameter.type.axes and node.type.axes and parameter.type.axes[0] not in node.type.axes:
                self.context.fail(arg.span, f"{parameter.name} runs over {parameter.type.axes[0]}, but this does not")
            spread |= dict.fromkeys(axis for axis in node.type.axes if axis not in parameter.type.axes)
        type_ = function.type._replace(axes=tuple(dict.fromkeys([*spread, *function.type.axes])))
        return separately(
            self.context,
            captured(self.context, function.rule.formula, set(spread)),
            [(node, parameter.type.axes) for node, parameter in zip(nodes, function.parameters, strict=True)],
            lambda args: self.context.recorded("call", args, name, type_),
        )

    def on_again(self, expr: Expr, expected: Type | None) -> Node:
        values = {}
        for name, arg in zip(expr.value, expr.args[1:], strict=True):
            if (quantity := self.context.quantities.get(name.text)) is None:
                return self.context.unknown(name, "a quantity")
            if name.text in values:
                return self.context.fail(name.span, f"'{name.text}' is set twice")
            values[name.text] = self.fit(arg, quantity.type, name.text, quantity.unit)
        return again(self.context, self.check(expr.args[0], expected), values)

    def on_call(self, expr: Expr, expected: Type | None) -> Node:
        return builtins.check(self, expr, expected)

    on_element = on_call

    def on_table(self, expr: Expr, expected: Type | None) -> Node:
        return tables.check(self, expr, expected)


def _constant(node: Node) -> Fraction | None:
    if node.op == "number":
        return None if node.value.text == "pi" else Fraction(node.value.text) * node.value.unit.factor
    parts = [_constant(arg) for arg in node.args] if node.op in ("neg", "add", "sub", "mul", "div") else [None]
    known = [part for part in parts if part is not None]
    if len(known) < len(parts) or (node.op == "div" and not known[1]):
        return None
    a, b = known[0], known[-1]
    return {"neg": -a, "add": a + b, "sub": a - b, "mul": a * b, "div": a / (b or 1)}[node.op]
