"""What a checked program says, provision by provision, free of layout, order, descriptions and the units typed.

The digest and `svod diff` both rest on this, so they agree on what a change is.
"""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from svod.program import Loop, Node, Origin, Program, Quantity, Rule, Table, TableAxis, Type, Variable
from svod.units import Unit


class Provision(NamedTuple):
    kind: str  # rule, check, function, input, type, require, warn, note or axis
    name: str  # what it defines, if anything
    origin: Origin
    says: object  # of a table, all but its cells
    when: object = None
    rule: Rule | None = None
    overrides: tuple[str, ...] = ()
    bears_on: tuple[str, ...] = ()

    @property
    def lookup(self) -> Node | None:
        return next((node for node in self.rule.formula.walk() if node.op == "lookup"), None) if self.rule else None


class Cell(NamedTuple):
    at: int
    heads: tuple[str, ...]
    says: object


def digest(program: Program) -> str:
    said = set()
    for p in provisions(program):
        grid = sorted(repr((key, cell.says)) for key, cell in cells(p.lookup).items())
        said.add(repr((p.kind, p.name, p.origin.ref, p.says, p.when, p.overrides, p.bears_on, grid)))
    return hashlib.sha256("\n".join(sorted(said)).encode()).hexdigest()[:16]


def provisions(program: Program) -> Iterator[Provision]:
    guarded: dict[int, list[str]] = {}
    for quantity in program.quantities.values():
        yield from _of_quantity(quantity)
        for index in quantity.limits + quantity.late_limits + quantity.warnings:
            guarded.setdefault(index, []).append(quantity.name)
    for name, function in program.functions.items():
        says = _value(function.parameters), _said(function.rule.formula)
        yield Provision("function", name, function.rule.origin, says, rule=function.rule)
    for limit in program.indexed:
        if limit.kind in ("require", "warn"):
            rule, names = limit.rules[0], tuple(sorted(guarded.get(limit.index, ())))
            yield Provision(limit.kind, "", rule.origin, _said(rule.formula), _said(rule.when), rule, (), names)
    for note in program.notes:
        when = _said(note.when.formula) if note.when else None
        yield Provision("note", "", note.origin, note.text.say("en"), when, bears_on=tuple(sorted(note.targets)))
    for name, axis in program.axes.items():
        count = None if axis.count is None else program.indexed[axis.count].rules[0]
        yield Provision("axis", name, axis.origin, (axis.root, count and _said(count.formula)), rule=count)


def _of_quantity(quantity: Quantity) -> Iterator[Provision]:
    name = quantity.name
    yield Provision("type", name, quantity.origin, (_type(quantity.type), _value(quantity.unit), quantity.integer))
    if declared := quantity.input:
        default = declared.default
        says = (
            sorted((bound.operator, bound.limit.si) for bound in declared.bounds),
            default and _said(default.formula),
            None if declared.chart is None else [_said(argument.formula) for argument in declared.chart],
            () if quantity.rules or default else quantity.type.axes,
        )
        amended = default and default.origin.amendment
        yield Provision("input", name, default.origin if default and amended else declared.origin, says, rule=default)
    for rule in quantity.rules:
        beaten = tuple(sorted({other.origin.ref for other in quantity.rules if rule.index in other.yields_to}))
        kind = "check" if quantity.kind == "check" else "rule"
        yield Provision(kind, name, rule.origin, _said(rule.formula), _said(rule.when), rule, beaten)


def cells(lookup: Node | None) -> dict[tuple[object, ...], Cell]:
    """By what their heads stand for. An empty cell says None."""
    if lookup is None:
        return {}
    table: Table = lookup.value
    keys = product(*(_heads(axis, argument.type) for axis, argument in zip(table.axes, lookup.args, strict=False)))
    labels = product(*(axis.labels for axis in table.axes))
    found = {}
    for at, (key, heads, value) in enumerate(zip(keys, labels, table.cells, strict=True)):
        says: object = value if value == value else None
        if at in table.formulas:
            formula = lookup.args[len(table.axes) + table.formulas[at]]
            says = formula.value.si if formula.op == "number" else _said(formula)
        found[key] = Cell(at, heads, says)
    return found


def _heads(axis: TableAxis, argument: Type) -> list[object]:
    # A word's number depends on the rest of the program.
    return [*zip(axis.starts, axis.ends, strict=True)] if argument.kind == "number" else [*axis.labels]


def _said(formula: Node | None) -> object:
    said: list[object] = []
    stack = [formula] if formula else []
    while stack:
        node = stack.pop()
        args = node.args[: len(node.value.axes)] if node.op == "lookup" else node.args
        value = (node.value.si, _type(node.type)) if node.op == "number" else _value(node.value)
        said.append((node.op, value, len(args)))
        stack += args
    return tuple(said)


def _type(type_: Type) -> object:
    return type_.kind, tuple(map(str, type_.dimension)), type_.point, tuple(sorted(type_.words))


def _value(value: object) -> object:
    if isinstance(value, Unit):
        return str(value.factor), str(value.offset)
    if isinstance(value, Variable):
        return value.name, _type(value.type), value.steps
    if isinstance(value, Table):
        return value.log, tuple((axis.mode, axis.below, axis.above) for axis in value.axes)
    if isinstance(value, Loop):
        return value.function, value.axes, _value(value.variables)
    return tuple(map(_value, value)) if isinstance(value, tuple) else value
