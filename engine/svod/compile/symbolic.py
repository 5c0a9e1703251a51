"""Builds a sympy expression for each rule and prints it as Python.

Left to itself sympy changes results: it cancels x/x, turns a division into a product and prints 15 digits. So it gets
unevaluated sums and products, exact constants, and nodes of our own for all that can fail or branch. No text of a
clause file gets here: names and words are numbers by now.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import sympy
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.pycode import PythonCodePrinter

from svod.brittle import brittle_sums
from svod.program import Node, Program

STEP = sympy.Symbol("f")
_COMPARISONS = {text: sympy.Symbol(repr(text)) for text in ("<", "<=", ">", ">=", "=", "!=")}
_SEARCHES = {"minimum": "search", "maximum": "search", "integral": "integral", "ode": "ode"}
_LAZY = "cases provided exists call again series fold running previous recur eigen together apart".split()  # noqa: SIM905


class _Inert(sympy.Expr):  # type: ignore[misc]
    """A node that sympy carries but never rewrites."""

    is_commutative = True


class Constant(_Inert):
    """A float, as the exact fraction that it is."""


class Call(_Inert):
    """A function of the runtime, named by the first argument."""


class Delayed(_Inert):
    """An operand that the runtime evaluates if and where it is needed."""


class Negative(_Inert):
    pass


class _Printer(PythonCodePrinter):  # type: ignore[misc]
    """Keeps the order of operations as written, since floats are not associative."""

    def _operand(self, expr: Any, level: int) -> str:
        own = PRECEDENCE["Add"] if expr.is_Add else PRECEDENCE["Mul"] if expr.is_Mul else PRECEDENCE["Atom"]
        return f"({self._print(expr)})" if own < level else str(self._print(expr))

    def _print_Add(self, expr: Any) -> str:
        left, right = expr.args
        sign, right = ("-", right.args[0]) if isinstance(right, Negative) else ("+", right)
        return f"{self._print(left)} {sign} {self._operand(right, PRECEDENCE['Mul'])}"

    def _print_Mul(self, expr: Any) -> str:
        return f"{self._operand(expr.args[0], PRECEDENCE['Mul'])} * {self._operand(expr.args[1], PRECEDENCE['Atom'])}"

    def _print_Negative(self, expr: Any) -> str:
        return f"-{self._operand(expr.args[0], PRECEDENCE['Atom'])}"

    def _print_Constant(self, expr: Any) -> str:
        value = expr.args[0]
        return repr(value.p / value.q) if value.is_Rational else "infinity" if value > 0 else "-infinity"

    def _print_Symbol(self, expr: Any) -> str:
        return str(expr.name)

    def _print_Tuple(self, expr: Any) -> str:
        return "(" + "".join([f"{self._print(arg)}, " for arg in expr.args]) + ")"

    def _print_Call(self, expr: Any) -> str:
        return f"{expr.args[0].name}({', '.join([self._print(arg) for arg in expr.args[1:]])})"

    def _print_Delayed(self, expr: Any) -> str:
        return f"lambda f: {self._print(expr.args[0])}"


def source(program: Program) -> str:
    """A Python module that defines `formulas`, a list by rule, and `conditions`, a mapping by rule."""
    translator, printer = _Translator(program), _Printer({"order": "none"})

    def function(node: Node) -> str:
        return str(printer._print(Delayed(translator.expression(node))))

    formulas = [f" {function(rule.formula)},\n" for rule in program.rules]
    conditions = [f" {rule.index}: {function(rule.when)},\n" for rule in program.rules if rule.when]
    return "".join(["formulas = [\n", *formulas, "]\nconditions = {\n", *conditions, "}\n"])


def _constant(value: float) -> Any:
    return Constant(
        sympy.Rational(*value.as_integer_ratio()) if math.isfinite(value) else sympy.oo * int(math.copysign(1, value))
    )


def _add(left: Any, right: Any) -> Any:
    return sympy.Add._from_args((left, right), True)


def _mul(left: Any, right: Any) -> Any:
    return sympy.Mul._from_args((left, right), True)


def _call(name: str, *args: Any) -> Any:
    return Call(sympy.Symbol(name), *[sympy.Symbol(repr(a)) if isinstance(a, int) else a for a in args])


class _Translator:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.brittle = brittle_sums(program)
        self.codes = {word: float(code) for code, word in enumerate(program.words)}

    def expression(self, node: Node) -> Any:
        if node.op in _LAZY:
            return _call(node.op, STEP, node.site, *self.delayed(node.args))
        translate: Callable[[Node], Any] = getattr(self, "on_" + node.op)
        return translate(node)

    def each(self, nodes: tuple[Node, ...]) -> list[Any]:
        return [self.expression(node) for node in nodes]

    def delayed(self, nodes: tuple[Node, ...]) -> list[Any]:
        return [Delayed(self.expression(node)) for node in nodes]

    def on_number(self, node: Node) -> Any:
        return _constant(node.value.si)

    def on_truth(self, node: Node) -> Any:
        return sympy.Symbol(repr(node.value))

    def on_word(self, node: Node) -> Any:
        return _constant(self.codes[node.value])

    def on_name(self, node: Node) -> Any:
        return _call("get" if node.op == "name" else node.op, STEP, self.program.quantities[node.value].index)

    on_draft = on_given = on_name

    def on_axis(self, node: Node) -> Any:
        return _call("numbering", STEP, self.program.axes[node.value].position)

    def on_local(self, node: Node) -> Any:
        return _call("local", STEP, node.value.key)

    def on_add(self, node: Node) -> Any:
        if id(node) in self.brittle:
            return self._cleared(node)
        left, right = self.each(node.args)
        return _add(left, right if node.op == "add" else Negative(right))

    on_sub = on_add

    def _cleared(self, node: Node) -> Any:
        """One call for a whole row of terms, since Python nests only 200 brackets."""
        terms = []
        while node.op in ("add", "sub"):
            term = self.expression(node.args[1])
            terms.append(term if node.op == "add" else Negative(term))
            node = node.args[0]
        return _call("cleared", STEP, self.expression(node), *reversed(terms))

    def on_mul(self, node: Node) -> Any:
        return _mul(*self.each(node.args))

    def on_div(self, node: Node) -> Any:
        return _call("divide", STEP, *self.each(node.args))

    def on_pow(self, node: Node) -> Any:
        return _call("power", STEP, *self.each(node.args))

    def on_neg(self, node: Node) -> Any:
        return Negative(self.expression(node.args[0]))

    def on_apply(self, node: Node) -> Any:
        if node.value in ("floor", "ceil"):  # these jump at zero, as a comparison with zero does
            return _call(node.value, STEP, self._difference(node.args[0]), *self.each(node.args[1:]))
        args = self.each(node.args)
        if node.value in ("min", "max"):
            return _call("pick", STEP, node.site, node.value == "max", *args)
        if node.value in ("radians", "abs"):
            return args[0] if node.value == "radians" else _call("abs", *args)
        return _call("round_" if node.value == "round" else node.value, STEP, *args)

    def on_compare(self, node: Node) -> Any:
        against_zero = any(arg.op == "number" and arg.value.si == 0 for arg in node.args)
        args = [self._difference(arg) if against_zero else self.expression(arg) for arg in node.args]
        # A ratio of temperatures means nothing, so such a check has no utilisation.
        name = "compare" if node.args[0].type.point else node.op
        return _call(name, STEP, sympy.Tuple(*[_COMPARISONS[text] for text in node.value], sympify=False), *args)

    on_verdict = on_compare

    def _difference(self, node: Node) -> Any:
        if node.op == "sub":
            return _call("cancelled", *self.each(node.args))
        if node.op == "div":
            return _call("divide", STEP, self._difference(node.args[0]), self.expression(node.args[1]))
        return self.expression(node)

    def on_among(self, node: Node) -> Any:
        found = _call("among", STEP, *self.each(node.args))
        return _call("negate", found) if node.value else found

    def on_and(self, node: Node) -> Any:
        return _call("every" if node.op == "and" else "some", STEP, *self.delayed(node.args))

    on_or = on_and

    def on_not(self, node: Node) -> Any:
        return _call("negate", *self.each(node.args))

    def on_let(self, node: Node) -> Any:
        return _call("let", STEP, node.site, *self.delayed(node.args[-1:] + node.args[:-1]))

    def on_bare(self, node: Node) -> Any:
        value, unit = self.expression(node.args[0]), node.value
        value = _add(value, Negative(_constant(float(unit.offset)))) if unit.offset else value
        return value if unit.factor == 1 else _mul(value, _constant(float(1 / unit.factor)))

    def on_dress(self, node: Node) -> Any:
        value, unit = self.expression(node.args[0]), node.value
        value = value if unit.factor == 1 else _mul(value, _constant(float(unit.factor)))
        return _add(value, _constant(float(unit.offset))) if unit.offset else value

    def on_lookup(self, node: Node) -> Any:
        count = len(node.value.axes)
        arguments = sympy.Tuple(*self.each(node.args[:count]), sympify=False)
        return _call("lookup", STEP, node.site, arguments, *self.delayed(node.args[count:]))

    def on_element(self, node: Node) -> Any:
        return _call("element", STEP, node.site, *self.delayed(node.args[:1]), *self.each(node.args[1:]))

    def on_item(self, node: Node) -> Any:
        return _call("item", STEP, node.value.key, *self.each(node.args))

    def on_carried(self, node: Node) -> Any:
        return _call("carried", STEP, node.value.key, *self.delayed(node.args))

    def on_polyline(self, node: Node) -> Any:
        line, places = (
            (node.args[:2], node.args[2:]) if node.value.function == "area" else (node.args[1:], node.args[:1])
        )
        return _call("polyline", STEP, node.site, *self.delayed(line), *self.each(places))

    def on_search(self, node: Node) -> Any:
        return _call(_SEARCHES.get(node.value.function, "root"), STEP, node.site, *self.delayed(node.args))

    def on_equation(self, node: Node) -> Any:
        return _call("residual", *self.each(node.args))

    def on_winner(self, node: Node) -> Any:
        return _call("winner", STEP, node.site, self.program.quantities[node.args[0].value].index)
