"""Checks calls of the built-in functions."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING

from svod import units
from svod.model import numerics, series
from svod.model.context import ANGLE, BOOL, FAILED, NUMBER, axes_of, describe
from svod.model.names import SEARCHES
from svod.program import Node, Type, natural_unit
from svod.syntax.tree import Expr

if TYPE_CHECKING:
    from svod.model.formulas import Formulas

_OF_NUMBERS = ("exp", "ln", "log10", "sinh", "cosh", "tanh")
OF_ANGLES = ("sin", "cos", "tan", "cot")
_TO_ANGLES = ("asin", "acos", "atan")
_ROUNDING = ("round", "floor", "ceil")
_ONE_ARGUMENT = (*_OF_NUMBERS, *OF_ANGLES, *_TO_ANGLES, "sqrt", "abs", "radians", "given", "exists")
_ARGUMENTS = dict.fromkeys(_ONE_ARGUMENT, (1, 1)) | dict.fromkeys(_ROUNDING, (1, 2))
_ARGUMENTS |= {"atan2": (2, 2), "min": (2, 100), "max": (2, 100)}
NAMES = (*_ARGUMENTS, *series.FUNCTIONS, *SEARCHES, "winner")
_OTHER_NAMES = {"log": "ln or log10", "lg": "log10", "tg": "tan", "ctg": "cot", "arcsin": "asin", "arccos": "acos",
    "arctg": "atan", "arctan": "atan", "sh": "sinh", "ch": "cosh", "th": "tanh", "pow": "x^y",
    "IF": "a if condition; b otherwise", "ЕСЛИ": "a if condition; b otherwise"}  # fmt: skip


def check(formulas: Formulas, expr: Expr, expected: Type | None) -> Node:
    context, call = formulas.context, expr.value
    name = call.function.text
    if name in SEARCHES:
        return numerics.search(formulas, expr)
    if name == "winner":
        return numerics.winner(formulas, expr)
    if expr.op == "element" or (
        name in series.FUNCTIONS and (name not in _ARGUMENTS or len(expr.args) == 1 or call.ranges)
    ):
        return series.check(formulas, expr, expected)
    if name in _OTHER_NAMES:
        return context.fail(call.function.span, f"unknown function '{name}'", f"write {_OTHER_NAMES[name]}")
    if name not in _ARGUMENTS:
        hint = "a product needs its *" if name in context.names else "define it with 'function'"
        return context.unknown(call.function, "a function", [*NAMES, *context.names], hint)
    least, most = _ARGUMENTS[name]
    if not least <= len(expr.args) <= most or call.over or call.ranges:
        count = str(least) if least == most else f"{least} to {most}"
        return context.fail(
            expr.span, f"{name} takes {count} argument{'s' * (most > 1)}", "numbers take a decimal point"
        )
    if name == "exists":
        node = formulas.check(expr.args[0])
        return context.recorded("exists", [node], None, BOOL._replace(axes=node.type.axes))
    if name == "given":
        node = formulas.whole.check(expr.args[0])
        if node.op in ("name", "draft"):
            return Node("given", (), node.value, BOOL)
        return node if node is FAILED else context.fail(expr.span, "given takes the name of a quantity")
    nodes = formulas.numbers(expr.args, points=name in ("min", "max"))
    if not nodes:
        return FAILED
    type_ = _result(formulas, name, nodes, expr)._replace(axes=axes_of(nodes))
    return (
        context.recorded("apply", nodes, name, type_)
        if name in ("min", "max")
        else Node("apply", tuple(nodes), name, type_)
    )


def _result(formulas: Formulas, name: str, nodes: list[Node], expr: Expr) -> Type:
    context, first, span = formulas.context, nodes[0], expr.args[0].span
    if name == "sqrt":
        return Type("number", raised(first.type.dimension, Fraction(1, 2)))
    if name in _ROUNDING and len(nodes) == 1 and any(first.type.dimension):
        message = f"{describe(first.type)} is rounded to a step"
        step = f"1 {natural_unit(first, context.quantities, context.functions).spelling}"
        return context.fail(expr.span, message, f"write it with its unit, as in {name}(x, {step})").type
    if name in ("abs", "min", "max", "atan2", *_ROUNDING):
        type_ = context.common(nodes, expr.args, f"take {name} of")
        return ANGLE if name == "atan2" else type_
    takes_angle = name == "radians" or (name in OF_ANGLES and any(first.type.dimension))
    context.fit(first, ANGLE if takes_angle else NUMBER, span, f"the argument of {name}")
    return ANGLE if name in _TO_ANGLES else NUMBER


def raised(dimension: units.Dimension, power: Fraction) -> units.Dimension:
    exponents = (exponent * power for exponent in dimension)
    return tuple(int(exponent) if exponent.denominator == 1 else exponent for exponent in exponents)
