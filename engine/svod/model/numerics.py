"""Checks roots, integrals, searches for a minimum and differential equations."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from svod.model.context import BARE, FAILED, NUMBER, axes_of
from svod.model.reevaluation import again, captured, separately
from svod.program import Literal, Loop, Node, Type, Variable
from svod.syntax.tree import Expr, Range

if TYPE_CHECKING:
    from svod.model.formulas import Formulas

_FORMS = {
    "integral": "integral(y for x from a to b)",
    "minimum": "minimum(y for x from a to b), with one to three ranges",
    "maximum": "maximum(y for x from a to b), with one to three ranges",
    "ode": "ode(rate for y from y_0, t from t_0 to t_1)",
}


def search(formulas: Formulas, expr: Expr) -> Node:
    context, name, ranges = formulas.context, expr.value.function.text, expr.value.ranges
    shape = [each.limits for each in ranges]
    shapes = [[1, 2]] if name == "ode" else [[2], [2, 2], [2, 2, 2]] if name in ("minimum", "maximum") else [[2]]
    is_equation = expr.args[0].op == "compare" and expr.args[0].value == ("=",)
    if shape not in shapes or is_equation != name.endswith("root"):
        return context.fail(expr.span, f"write {_FORMS.get(name, name + '(a = b for x from lo to hi)')}")
    limits: list[Node] = []
    variables: list[Variable] = []
    replaced: dict[str, Node] = {}

    def in_trial(node: Node) -> Node:
        reads = any(part.op in ("name", "draft", "call") for part in node.walk())
        return again(context, node, dict(replaced)) if replaced and reads else node

    inner = formulas
    for each in ranges:
        exprs = expr.args[1 + len(limits) : 1 + len(limits) + each.limits]
        nodes = [_limit(formulas if name == "ode" else inner, arg, name == "integral") for arg in exprs]
        limits += nodes if name == "ode" else [in_trial(node) for node in nodes]
        variables.append(variable := _variable(formulas, each, nodes, exprs))
        inner = inner.binding(variable)
        if each.quantity in context.quantities:
            replaced[each.quantity] = Node("local", (), variable, variable.type)
    parts = inner.numbers(expr.args[0].args if is_equation else expr.args[:1], points=name != "integral")
    if not parts or any(variable.type.kind == "unknown" for variable in variables):
        return FAILED
    body = parts[0]
    if is_equation:
        body = Node("equation", tuple(parts), None, context.common(parts, expr.args[0].args, "equate"))
    body = in_trial(body)
    type_ = body.type if name in ("minimum", "maximum") else variables[0].type
    if name in ("integral", "ode"):
        product = tuple(a + b for a, b in zip(body.type.dimension, variables[-1].type.dimension, strict=True))
        if name == "ode" and product != type_.dimension:
            return context.fail(
                expr.args[0].span, f"this is not the rate of {variables[0].name} with {variables[1].name}"
            )
        type_ = type_ if name == "ode" else Type("number", product)
    nodes = [body, *limits]
    type_ = type_._replace(axes=axes_of(nodes))
    # Each element has trials of its own, so the variables run over every axis of the result.
    return separately(
        context,
        captured(context, body, set(type_.axes), frozenset(replaced)),
        [(node, ()) for node in nodes],
        lambda args: context.recorded("search", args, Loop(name, (), tuple(variables)), type_),
    )


def _limit(formulas: Formulas, expr: Expr, may_be_infinite: bool) -> Node:
    sign, inner = (-1, expr.args[0]) if expr.op == "neg" else (1, expr)
    if inner.op != "name" or inner.value != "infinity":
        return (formulas.numbers([expr], points=True) or [FAILED])[0]
    if not may_be_infinite:
        return formulas.context.fail(expr.span, "only an integral can run to infinity")
    return Node("number", (), Literal(sign * math.inf, "-infinity" if sign < 0 else "infinity", BARE), NUMBER)


def _variable(formulas: Formulas, each: Range, nodes: list[Node], exprs: tuple[Expr, ...]) -> Variable:
    context, name = formulas.context, each.name.text
    if quantity := context.quantities.get(each.quantity):
        what = f"{name} is a quantity of the module (rename the variable if that is not meant), so a limit"
        fits = all(context.fit(n, quantity.type, e.span, what) is not FAILED for n, e in zip(nodes, exprs, strict=True))
        type_ = quantity.type._replace(axes=axes_of(nodes)) if fits else FAILED.type
        return context.variable(name, type_, quantity.unit, each.steps)
    type_ = context.common(nodes, exprs, "run between")
    return formulas.local(name, Node("apply", tuple(nodes), "min", type_), each.steps)


def winner(formulas: Formulas, expr: Expr) -> Node:
    context = formulas.context
    subject = formulas.whole.check(expr.args[0])
    if subject is FAILED:
        return FAILED
    if len(expr.args) != 2 or subject.op != "name" or expr.args[1].op != "name":
        return context.fail(expr.span, "write winner(q, x): the quantity found by a search, and the search's variable")
    name = expr.args[1].value
    for rule in context.quantities[subject.value].rules:
        for node in rule.formula.walk():
            searches = node.op == "search" and node.value.function not in ("integral", "ode")
            for variable in node.value.variables if searches else ():
                if variable.name == name:
                    return context.recorded("winner", [subject], name, variable.type._replace(axes=subject.type.axes))
    if subject.type.kind == "unknown":
        return FAILED
    return context.fail(expr.span, f"no rule for {subject.value} searches over '{name}'")
