"""Which axes a value runs over when it is evaluated again with other values, or called for each element."""

from __future__ import annotations

from collections.abc import Iterator

from svod.diagnostic import Span
from svod.model.context import Context
from svod.program import Node, Quantity

_ALONG_AN_AXIS = ("fold", "running", "previous", "recur", "element", "polyline", "eigen")
_MAKE_AN_AXIS = ("series", "running", "previous", "recur", "eigen")


def again(context: Context, body: Node, values: dict[str, Node], span: Span) -> Node:
    own = {name: context.quantities[name].type.axes for name in values}
    added = dict.fromkeys(a for name, node in values.items() for a in node.type.axes if a not in own[name])
    check_capture(context, body, set(added), span, frozenset(values))
    axes = body.type.axes
    if any(axis not in values[name].type.axes for name in values for axis in own[name]):
        left = _sources(context, body, {name: set(node.type.axes) for name, node in values.items()})
        axes = tuple(axis for axis in axes if axis in left)
    type_ = body.type._replace(axes=tuple(dict.fromkeys([*axes, *added])))
    return context.recorded("again", [body, *values.values()], tuple(values), type_)


def _formulas(quantity: Quantity) -> Iterator[Node]:
    default = quantity.input and quantity.input.default
    for rule in (*quantity.rules, *([default] if default else [])):
        yield from (rule.formula, rule.when) if rule.when else (rule.formula,)


def _sources(context: Context, node: Node, known: dict[str, set[str]]) -> set[str]:
    """The axes that still reach a formula once the quantities in `known` run over the axes given there."""
    found: set[str] = set()
    for part in node.walk():
        if part.op in ("name", "draft") and part.value not in known:
            quantity = context.quantities[part.value]
            axes = set(quantity.type.axes)
            if axes and not quantity.input:
                stated = axes.difference(*[formula.type.axes for formula in _formulas(quantity)])
                axes &= stated.union(*[_sources(context, formula, known) for formula in _formulas(quantity)])
            known[part.value] = axes
        if part.op in ("name", "draft"):
            found |= known[part.value]
        elif part.op == "call":
            found.update(context.functions[part.value].type.axes)
        elif part.op in ("axis", "local", *_MAKE_AN_AXIS):
            found.update(part.type.axes)
    return found


def check_capture(
    context: Context, body: Node, axes: set[str], span: Span, replaced: frozenset[str] = frozenset()
) -> None:
    """Evaluating for each element of an axis goes wrong if the work itself sums along that axis."""
    if not axes:
        return
    changed = set(replaced)
    for name, quantity in context.quantities.items():
        if any(need in changed or need in context.functions for need in quantity.needs) and replaced:
            changed.add(name)
    stack, seen = [body], set(replaced)
    while stack:
        for part in stack.pop().walk():
            if part.op in _ALONG_AN_AXIS and (shared := axes.intersection(part.value.axes)):
                axis = min(shared)
                hint = f"declare 'axis other like {axis}', pass x[other], and take the result's element [{axis}]"
                context.fail(span, f"this is evaluated for each {axis}, but itself works along {axis}", hint)
                return
            if part.op == "call" and part.value not in seen:
                seen.add(part.value)
                stack.append(context.functions[part.value].rule.formula)
            elif part.op == "name" and part.value in changed and part.value not in seen:
                seen.add(part.value)
                stack += _formulas(context.quantities[part.value])
