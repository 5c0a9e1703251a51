"""Attaches limits, warnings and notes to the quantities that they bear on."""

from __future__ import annotations

from collections import defaultdict

from svod.model.context import BARE, BOOL, Declaration
from svod.model.definitions import Definitions
from svod.model.formulas import Formulas
from svod.model.graph import Dependencies
from svod.model.names import needs
from svod.program import Note, Quantity
from svod.syntax.tree import Statement

DRAFT = "?"  # in the graph, the prefix of a quantity's value before its limits


class Attachments:
    def __init__(self, definitions: Definitions, graph: Dependencies) -> None:
        self.definitions, self.context, self.graph = definitions, definitions.context, graph
        self.notes: list[Note] = []
        self.needs: dict[str, list[str]] = {}
        self._attached: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))

    def add(self, statement: Statement) -> None:
        context, named = self.context, tuple(needs(statement))
        targets = []
        for word in statement.names:
            if word.text in context.quantities or (statement.kind == "note" and word.text in context.functions):
                targets.append(word.text)
            else:
                context.unknown(word, "a quantity", hint="a function's own limit is written with 'provided'")
        if statement.kind == "note":
            when = statement.when and Formulas(context, {}).fit(statement.when, BOOL, "a condition")
            self._attach(targets, "notes", len(self.notes))
            rule = when and self.definitions.rule(statement.origin, when)
            self.notes.append(Note(statement.origin, statement.text, tuple(targets), rule))
            return
        is_limit = statement.kind == "require"
        if is_limit and "implied" in statement.flags:
            indirect = self.graph.needed_by(named)
            targets = [name for name in targets if name not in indirect]
        if not statement.names and not context.broken:
            hint = "name the quantities after 'for', or move it into the clause that defines them"
            context.fail(statement.origin.span, "this bears on nothing: its clause defines no quantity", hint)
        drafts = frozenset(targets).intersection(named) if is_limit else frozenset()
        rule = self.definitions.checked(statement, Declaration(BOOL), Formulas(context, {}, drafts=drafts))
        axes = tuple(dict.fromkeys(rule.formula.type.axes + (rule.when.type.axes if rule.when else ())))
        key = f"{statement.kind} {len(self.definitions.indexed)}"
        limit = Quantity(key, 0, statement.kind, BOOL._replace(axes=axes), BARE, statement.origin, statement.text)
        limit = self.definitions.add(limit._replace(rules=(rule,), needs=named))
        self._attach(targets, "late_limits" if drafts else "limits" if is_limit else "warnings", limit.index)
        self.needs[key] = [DRAFT + name if name in drafts else name for name in named]

    def _attach(self, targets: list[str], field: str, index: int) -> None:
        for name in targets:
            self._attached[name][field].append(index)

    def finish(self, rule_needs: dict[str, tuple[str, ...]]) -> Dependencies:
        """Store the attachments in their quantities, and give the graph of all that evaluation can reach."""
        context, indexed = self.context, self.definitions.indexed
        whole = {name: list(these) for name, these in rule_needs.items()} | self.needs
        for name, fields in self._attached.items():
            if name in context.functions:
                context.functions[name] = context.functions[name]._replace(notes=tuple(fields["notes"]))
                continue
            quantity = context.quantities[name]._replace(
                limits=tuple(fields["limits"]),
                late_limits=tuple(fields["late_limits"]),
                warnings=tuple(fields["warnings"]),
                notes=tuple(fields["notes"]),
            )
            context.quantities[name] = indexed[quantity.index] = quantity
            whole[DRAFT + name] = whole[name]
            whole[name] = [DRAFT + name, *(indexed[at].name for at in quantity.limits + quantity.late_limits)]
        return Dependencies(whole)
