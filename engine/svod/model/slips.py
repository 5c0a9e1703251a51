"""Formulas that are sound in dimension, yet off by a factor: per cent and degrees mixed with bare numbers."""

from __future__ import annotations

from collections.abc import Iterator

from svod.diagnostic import Span
from svod.model.context import Context
from svod.program import Node
from svod.units import ANGLE, Unit

_MULTIPLES = (0.5, 1.5, 2, 3, 4)  # sin(2 * a) is a slip, while sin(a / 57) converts


def screened(context: Context, node: Node, span: Span) -> Node:
    """The node, unless its own operation is such a slip."""
    function = node.value if node.op == "apply" else ""
    if function in ("sin", "cos", "tan", "cot") and (unit := _bare_angle(node.args[0])):
        message = f"an angle is taken in {unit.spelling}, but {function} takes a bare number as radians"
        return context.fail(span, message, f"write {function}(x * 1 {unit.spelling})")
    if node.op in ("mul", "div"):
        factors = list(_factors(node))
        for unit in filter(None, (share(context, part) for part, above in factors if above)):
            if any(_is(part, float(unit.factor if above else 1 / unit.factor)) for part, above in factors):
                message = f"a quantity in {unit.spelling} is a fraction already, and this scales it again"
                return context.fail(span, message, f"leave out the {1 / unit.factor}")
    alike = node.op in ("compare", "add", "sub") or function in ("min", "max", "round", "floor", "ceil")
    if alike and (unit := next(filter(None, (share(context, arg) for arg in node.args)), None)):
        if len(node.args) == 1:
            message = f"a quantity in {unit.spelling} is rounded to a step"
            return context.fail(span, message, f"write it with its unit, as in {function}(x, 1 {unit.spelling})")
        for number in filter(None, map(_bare_number, node.args)):
            if number != 1 or node.op not in ("add", "sub"):  # 1 + p is how a share is added
                return _unmarked(context, number, unit, span)
    return node


def assigned(context: Context, node: Node, unit: Unit, span: Span) -> Node:
    """The node, unless it would be misread as the value of something that is declared in this unit."""
    if not _is_share(unit):
        return node
    if node.op == "cases":
        branches = [*node.args[1::2], node.args[-1]]
        return next((found for part in branches if (found := assigned(context, part, unit, span)) is not part), node)
    if number := _bare_number(node):
        return _unmarked(context, number, unit, span)
    if any(above and _is(part, float(1 / unit.factor)) for part, above in _factors(node)):
        message = f"a fraction is converted to {unit.spelling} as it is, and this scales it again"
        return context.fail(span, message, f"leave out the {1 / unit.factor}")
    return node


def _unmarked(context: Context, number: float, unit: Unit, span: Span) -> Node:
    message = f"the bare number {number:g} stands for {number / unit.factor:g} {unit.spelling} here"
    return context.fail(span, message, f"write it with its unit, as in {number:g} {unit.spelling}")


def _is_share(unit: Unit) -> bool:
    """Whether it is a unit such as % or mm/m, in which a bare number passes the check of dimensions."""
    return not any(unit.dimension) and unit.factor != 1


def share(context: Context, node: Node) -> Unit | None:
    """The unit of a name that is declared in per cent or the like."""
    if node.op in ("name", "draft"):
        unit: Unit = context.quantities[node.value].unit
    elif node.op == "call":
        unit = context.functions[node.value].unit
    elif node.op == "local":
        unit = node.value.unit
    else:
        return None
    return unit if _is_share(unit) else None


def _bare_number(node: Node) -> float:
    """The value of a number written without a unit; 0, which needs none, for anything else."""
    if node.op == "neg":
        return -_bare_number(node.args[0])
    bare = node.op == "number" and not node.value.unit.spelling and abs(node.value.si) != float("inf")
    return node.value.si if bare else 0


def _is(node: Node, number: float) -> bool:
    return _bare_number(node) == number


def _factors(node: Node, above: bool = True) -> Iterator[tuple[Node, bool]]:
    """The parts of a product, and whether each is above the line."""
    while node.op in ("mul", "div"):
        yield from _factors(node.args[1], above == (node.op == "mul"))
        node = node.args[0]
    yield node, above


def _bare_angle(node: Node) -> Unit | None:
    """The unit of an angle that `taking` has made a bare number, if this sum holds it still unconverted."""
    if node.op in ("add", "sub", "neg"):
        return next(filter(None, map(_bare_angle, node.args)), None)
    if node.op == "bare":
        return node.value if node.value.dimension == ANGLE and node.value.factor != 1 else None
    if node.op in ("mul", "div"):
        rest = [arg for arg in node.args if _bare_number(arg) not in _MULTIPLES]
        return _bare_angle(rest[0]) if len(rest) == 1 else None
    return None
