"""Which quantities have to be evaluated afresh when `with` or a search replaces others."""

from __future__ import annotations

from collections.abc import Iterable

from svod.model.context import Context
from svod.program import Loop, Node, Quantity, Rule


def affected(context: Context, indexed: list[Quantity]) -> dict[int, frozenset[int]]:
    """By site. A quantity that itself replaces x, as a search over x does, is not affected by a change of x."""
    sites = {site: node.value for site, node in context.sites.items() if node.op == "again"}
    if not sites:
        return {}
    influence = _Influence(context, indexed, {name for names in sites.values() for name in names})
    by_names = {
        names: frozenset(q.index for q in indexed if not influence.of_quantity(q.index).isdisjoint(names))
        for names in set(sites.values())
    }
    return {site: by_names[names] for site, names in sites.items()}


class _Influence:
    """For each thing, the replaceable quantities that it rests on."""

    def __init__(self, context: Context, indexed: list[Quantity], replaceable: set[str]) -> None:
        self.context, self.indexed, self.replaceable = context, indexed, replaceable
        self._known: dict[tuple[str, object], set[str]] = {}

    def of_quantity(self, index: int) -> set[str]:
        if ("quantity", index) not in self._known:
            found = set(self._of_draft(quantity := self.indexed[index]))
            for limit in quantity.limits + quantity.late_limits:
                found |= self.of_quantity(limit)
            self._known["quantity", index] = found
        return self._known["quantity", index]

    def _of_draft(self, quantity: Quantity) -> set[str]:
        if ("draft", quantity.index) not in self._known:
            found = self._of_rules(quantity.all_rules) | (self.replaceable & {quantity.name})
            self._known["draft", quantity.index] = found | self._of_axes(quantity.type.axes if quantity.input else ())
        return self._known["draft", quantity.index]

    def _of_rules(self, rules: Iterable[Rule]) -> set[str]:
        return set().union(*[self._of_node(node) for rule in rules for node in (rule.formula, rule.when) if node])

    def _of_axes(self, axes: Iterable[str]) -> set[str]:
        counts = [self.context.axes[axis].count for axis in axes]
        return set().union(*[self.of_quantity(count) for count in counts if count is not None])

    def _of_node(self, node: Node) -> set[str]:
        parts = [self._of_node(arg) for arg in node.args]
        if node.op == "again":
            parts[0] = parts[0].difference(node.value)
        elif node.op == "name":
            parts.append(self.of_quantity(self.context.quantities[node.value].index))
        elif node.op in ("draft", "given"):
            parts.append(self._of_draft(self.context.quantities[node.value]))
        elif node.op == "call":
            if ("function", node.value) not in self._known:
                self._known["function", node.value] = self._of_rules([self.context.functions[node.value].rule])
            parts.append(self._known["function", node.value])
        elif node.op == "axis" or isinstance(node.value, Loop):
            parts.append(self._of_axes([node.value] if node.op == "axis" else node.value.axes))
        return set().union(*parts)
