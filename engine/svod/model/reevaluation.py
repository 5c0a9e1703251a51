"""Which axes a value runs over when it is evaluated again with other values, or called for each element."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from svod.model.context import BARE, NUMBER, Context
from svod.program import Loop, Node, Quantity

_ALONG_AN_AXIS = ("fold", "running", "previous", "recur", "element", "polyline", "eigen")
_MAKE_AN_AXIS = ("series", "running", "previous", "recur", "eigen")


def again(context: Context, body: Node, values: dict[str, Node]) -> Node:
    own = {name: context.quantities[name].type.axes for name in values}
    added = dict.fromkeys(a for name, node in values.items() for a in node.type.axes if a not in own[name])
    axes = body.type.axes
    if any(axis not in values[name].type.axes for name in values for axis in own[name]):
        left = _sources(context, body, {name: set(node.type.axes) for name, node in values.items()})
        axes = tuple(axis for axis in axes if axis in left)
    type_ = body.type._replace(axes=tuple(dict.fromkeys([*axes, *added])))
    return separately(
        context,
        captured(context, body, set(added), frozenset(values)),
        [(node, own[name]) for name, node in values.items()],
        lambda args: context.recorded("again", [body, *args], tuple(values), type_),
    )


def separately(
    context: Context, axes: set[str], args: list[tuple[Node, tuple[str, ...]]], make: Callable[[list[Node]], Node]
) -> Node:
    """Evaluate for each element of axes along which the work itself runs, as moment(z) does if it sums over z's axis.

    Each argument comes with the axes over which it is taken whole. Over the others it is moved out of the way.
    """
    loops = [Loop("each", (axis,), (context.variable(axis, NUMBER, BARE),)) for axis in sorted(axes)]
    moved = []
    for node, whole in args:
        for loop in loops:
            if loop.axes[0] in node.type.axes and loop.axes[0] not in whole:
                node = context.recorded("apart", [node], loop, node.type)
        moved.append(node)
    result = make(moved)
    for loop in loops:
        result = context.recorded("together", [result], loop, result.type)
    return result


def _formulas(quantity: Quantity) -> Iterator[Node]:
    for rule in quantity.giving_rules:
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


def captured(context: Context, body: Node, axes: set[str], replaced: frozenset[str] = frozenset()) -> set[str]:
    """Those of the axes along which a formula works, itself or in what the replaced quantities change."""
    if not axes:
        return set()
    changed = set(replaced)
    for name, quantity in context.quantities.items() if replaced else ():
        if any(need in changed or need in context.functions for need in quantity.needs):
            changed.add(name)
    stack, seen, found = [body], set(replaced), set[str]()
    while stack:
        for part in stack.pop().walk():
            if part.op in _ALONG_AN_AXIS:
                found.update(part.value.axes)
            elif part.op == "call" and part.value not in seen:
                seen.add(part.value)
                stack.append(context.functions[part.value].rule.formula)
            elif part.op in ("name", "draft") and part.value in changed and part.value not in seen:
                seen.add(part.value)
                stack += _formulas(context.quantities[part.value])
    return axes & found
