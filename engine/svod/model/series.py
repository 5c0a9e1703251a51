"""Checks what works along an axis: sums, elements, polylines and eigenproblems."""

from __future__ import annotations

from typing import TYPE_CHECKING

from svod.model.context import BARE, BOOL, FAILED, NUMBER, axes_of
from svod.model.reevaluation import separately
from svod.program import Loop, Node, Type
from svod.syntax.tree import Expr

if TYPE_CHECKING:
    from svod.model.formulas import Formulas

_FOLDS = ("sum", "product", "mean", "min", "max", "first", "last", "argmin", "argmax", "count", "any", "all")
_ARGUMENTS = {
    "running_sum": (1,),
    "running_sum_back": (1,),
    "previous": (2,),
    "eigenvalues": (1,),
    "eigenvectors": (1,),
    "interpolate": (3,),
    "slope": (3,),
    "area": (2, 4),
}
FUNCTIONS = (*_FOLDS, *_ARGUMENTS)
EVERY = Node("truth", (), True, BOOL)


def check(formulas: Formulas, expr: Expr, expected: Type | None) -> Node:
    name, whole = expr.value.function.text, formulas.whole
    if expr.op == "element":
        return _element(formulas, whole.check(expr.args[0]), expr)
    if name in _FOLDS:
        return _fold(whole, expr, expected)
    if len(expr.args) not in _ARGUMENTS[name] or expr.value.ranges:
        count = " or ".join(map(str, _ARGUMENTS[name]))
        return formulas.context.fail(expr.span, f"{name} takes {count} argument{'s' * (count != '1')}")
    if name in ("interpolate", "slope", "area"):
        return _polyline(formulas, expr)
    if name.startswith("eigen"):
        return _eigen(whole, expr)
    body = expr.args[0]
    if name != "previous" and body.op == "cases" and len(body.args) == 2:
        body = body._replace(args=(*body.args, Expr("number", (), ("0", None), body.span)))
    nodes = [whole.check(body)] if name == "previous" else whole.numbers([body])
    if not nodes or not (axes := _along(formulas, expr, nodes, 1)):
        return FAILED
    if name == "previous":
        nodes.append(whole.fit(expr.args[1], nodes[0].type, "the start"))
    type_ = nodes[0].type._replace(axes=tuple(dict.fromkeys(axes_of(nodes) + axes)))
    return formulas.context.recorded("previous" if name == "previous" else "running", nodes, Loop(name, axes), type_)


def _along(formulas: Formulas, expr: Expr, nodes: list[Node], count: int = 0) -> tuple[str, ...]:
    """The axes named after `over`, or else the ones that the nodes leave no doubt about."""
    context, name = formulas.context, expr.value.function.text
    if any(node.type.kind == "unknown" for node in nodes):
        return ()
    if expr.value.over:
        axes = context.axis_names(expr.value.over)
        if count and axes and len(axes) != count:
            context.fail(expr.span, f"{name} works over {count} {'axis' if count == 1 else 'axes'}")
            return ()
        return axes
    found = axes_of(nodes)
    axes = tuple(axis for axis in found if axis in expr.value.own_axes) or found
    if len(axes) == (count or 1):
        return axes
    if not axes:
        context.fail(expr.span, "this is not a series", "declare an input 'over' an axis")
    elif expr.op == "element":
        context.fail(expr.span, f"this runs over {', '.join(axes)}, and takes one index for each")
    else:
        context.fail(expr.span, f"this runs over {', '.join(axes)}", f"say which is meant: {name}(... over {axes[0]})")
    return ()


def _without(type_: Type, nodes: list[Node], axes: tuple[str, ...], others: list[Node]) -> Type:
    left = [axis for axis in axes_of(nodes) if axis not in axes]
    return type_._replace(axes=tuple(dict.fromkeys([*left, *axes_of(others)])))


def _element(formulas: Formulas, subject: Node, expr: Expr) -> Node:
    indices = [formulas.fit(arg, NUMBER, "an index") for arg in expr.args[1:]]
    if not (axes := _along(formulas, expr, [subject], len(indices))):
        return FAILED
    type_ = _without(subject.type, [subject], axes, indices)
    return formulas.context.recorded("element", [subject, *indices], Loop("element", axes), type_)


def _fold(formulas: Formulas, expr: Expr, expected: Type | None) -> Node:
    context, call = formulas.context, expr.value
    name, body, only = call.function.text, expr.args[0], None
    if (len(expr.args) != 1 and not call.ranges) or any(each.limits != 2 or each.steps for each in call.ranges):
        return context.fail(expr.span, f"{name} takes one series, or a range: {name}(x for j from 1 to n)")
    if body.op == "cases" and len(body.args) == 2:
        only, body = body.args
    limits, variables = [], []
    for at, each in enumerate(call.ranges):
        limits += [formulas.fit(arg, NUMBER, "a limit of counting") for arg in expr.args[1 + 2 * at : 3 + 2 * at]]
        variables.append(context.variable(each.name.text, NUMBER, BARE))
        formulas = formulas.binding(variables[-1])
    if name in ("count", "any", "all"):
        node = formulas.fit(body, BOOL, f"the argument of {name}")
    elif name in ("first", "last"):
        node = formulas.check(body, expected and expected._replace(axes=()))
    elif name == "product":
        node = formulas.fit(body, NUMBER, "a factor of a product")
    else:
        node = (formulas.numbers([body], points=name != "sum") or [FAILED])[0]
    nodes = [node, formulas.fit(only, BOOL, "a filter") if only else EVERY]
    axes = () if variables else _along(formulas, expr, nodes, 1 if name in ("first", "last", "argmin", "argmax") else 0)
    if not axes and not variables:
        return FAILED
    if len(variables) > 1 and name in ("first", "last", "argmin", "argmax"):
        return context.fail(expr.span, f"{name} takes one range")
    type_ = _without(NUMBER if name in ("count", "argmin", "argmax") else node.type, nodes, axes, limits)
    return context.recorded("fold", nodes + limits, Loop(name, axes, tuple(variables)), type_)


def _polyline(formulas: Formulas, expr: Expr) -> Node:
    context, name = formulas.context, expr.value.function.text
    at = 0 if name == "area" else 1
    line = formulas.whole.numbers(expr.args[at : at + 2], points=True)
    if not line or not (axes := _along(formulas, expr, line, 1)):
        return FAILED
    xs, ys = line
    places = [formulas.fit(arg, xs.type, "a place on the line") for arg in (expr.args[:at] + expr.args[at + 2 :])]
    type_ = ys.type
    if name != "interpolate":
        if name == "area" and ys.type.point:
            return context.fail(expr.span, "a temperature on a scale has no area", "subtract another temperature")
        sign = 1 if name == "area" else -1
        type_ = Type("number", tuple(y + sign * x for x, y in zip(xs.type.dimension, ys.type.dimension, strict=True)))
    type_ = _without(type_, line, axes, places)

    def make(places: list[Node]) -> Node:
        nodes = [xs, ys, *places] if name == "area" else [*places, xs, ys]
        return context.recorded("polyline", nodes, Loop(name, axes), type_)

    return separately(context, set(axes) & set(axes_of(places)), [(place, ()) for place in places], make)


def _eigen(formulas: Formulas, expr: Expr) -> Node:
    context, name = formulas.context, expr.value.function.text
    nodes = formulas.numbers(expr.args)
    if not nodes or not (axes := _along(formulas, expr, nodes, 2)):
        return FAILED
    if context.axes[axes[0]].root != context.axes[axes[1]].root:
        return context.fail(expr.span, "the matrix must be square", f"declare: axis {axes[1]} like {axes[0]}")
    rest = tuple(axis for axis in nodes[0].type.axes if axis not in axes)
    type_ = (
        nodes[0].type._replace(axes=(axes[1], *rest)) if name == "eigenvalues" else NUMBER._replace(axes=axes + rest)
    )
    return context.recorded("eigen", nodes, Loop(name, axes), type_)
