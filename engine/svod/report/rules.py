"""The rules of a module, typeset with their states, for proof-reading against the book."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from svod.evaluate import path
from svod.program import Function, Note, Origin, Program, Quantity, Rule
from svod.report import basis, maths
from svod.report.context import Context, is_namesake
from svod.report.document import Block, Document, Heading, Inline, Line, Paragraph, Step, Table, separated
from svod.report.formulas import NOWHERE, Formulas
from svod.report.maths import fence, row
from svod.report.symbols import from_name, prefix_of
from svod.report.working import clause_heading, clause_order, module_title


class _Item(NamedTuple):
    origin: Origin
    owner: Quantity | Function | Note
    rule: Rule | None
    copy: str


def rules(program: Program, lang: str) -> Document:
    return _Rules(Context(program, lang)).document()


class _Rules:
    def __init__(self, context: Context) -> None:
        self.context, self.program, self.say = context, context.program, context.say
        self.inputs = [quantity for quantity in self.program.quantities.values() if quantity.input]
        modules = {self.program.module: 0}
        self.items = sorted(
            self._items(),
            key=lambda item: (
                item.copy,
                modules.setdefault(item.origin.module, len(modules)),
                clause_order(item.origin),
                item.origin.span.line,
            ),
        )
        for number, item in enumerate(self.items, 1):
            if isinstance(item.owner, Quantity):
                context.anchors.setdefault((None, item.owner.index), f"step-{number}")
            elif isinstance(item.owner, Function):
                context.functions[item.owner.name] = f"step-{number}"
        for number, quantity in enumerate(self.inputs, 1):
            context.anchors.setdefault((None, quantity.index), f"input-{number}")

    def _items(self) -> Iterator[_Item]:
        for quantity in self.program.indexed:
            copy = self.context.copy_of(quantity)
            copy = copy[: copy.rfind(".", 0, -1) + 1] if quantity.passed else copy
            default = quantity.default
            defaults = [default] if default and default.formula.args else []
            for rule in () if is_namesake(quantity) else (*quantity.rules, *defaults):
                yield _Item(rule.origin, quantity, rule, copy)
        for function in self.program.functions.values():
            yield _Item(function.rule.origin, function, function.rule, prefix_of(function.name))
        for note in self.program.notes:
            yield _Item(note.origin, note, note.when, min(map(prefix_of, note.targets), key=len, default=""))

    def document(self) -> Document:
        say, context = self.say, self.context
        blocks: list[Block] = [Heading(1, f"1 {say('inputs')}"), *self._inputs(), Heading(1, f"2 {say('rules')}")]
        blocks.append(Paragraph([say("states")], "preface"))
        parts = itertools.groupby(enumerate(self.items, 1), lambda pair: (pair[1].copy, pair[1].origin.module))
        for count, ((copy, module), part) in enumerate(parts, 1):
            blocks.append(
                Heading(2, f"2.{count} {copy.rstrip('.') + ': ' if copy else ''}{module_title(module, context)}")
            )
            for clause, group in itertools.groupby(part, lambda pair: pair[1].origin.clause):
                numbered = list(group)
                blocks += [clause_heading(numbered[0][1].origin, context)] * bool(clause)
                blocks += [self._step(str(number), item) for number, item in numbered]
        blocks += [Heading(1, f"3 {say('basis_of_rules')}"), *basis.record(context)]
        at = next(at for at, block in enumerate(blocks) if at and isinstance(block, Heading))
        return basis.document(say("rules_title"), blocks[:at], blocks[at:], context)

    def _inputs(self) -> list[Block]:
        rows = [[self._about(q), [self.context.symbols.of(q.name)], self._takes(q), [q.name]] for q in self.inputs]
        heads = [[self.say(key)] for key in ("quantity", "symbol", "takes", "name")]
        return [Table(heads, rows, "wlll", [f"input-{n}" for n in range(1, len(rows) + 1)])] if rows else []

    def _about(self, quantity: Quantity) -> Line:
        assert quantity.input
        origin, printer = quantity.input.origin, self.context.printer()
        lines: list[Line] = [[self.context.text(quantity.text)]]
        if origin.ref or origin.ours or origin.amendment:
            lines += [self.context.source(origin, True), *([text] for text in self._caveats(origin))]
        if quantity.input.chart:
            arguments = [[printer(rule.formula)] for rule in quantity.input.chart]
            lines.append([self.say("read_at"), *separated(arguments, "; ")])
        return separated([line for line in lines if any(line)], " — ")

    def _takes(self, quantity: Quantity) -> Line:
        assert quantity.input
        say, printer, type_ = self.say, self.context.printer(), quantity.type
        kind = " | ".join(type_.words) or f"{say('true')} | {say('false')}"
        lines: list[Line] = [[kind if type_.kind != "number" else self.context.unit(quantity.unit)]]
        lines += [[say("integer")]] * quantity.integer
        for relation, limit in quantity.input.bounds:
            lines.append([maths.RELATIONS[relation] + "\xa0", printer.measure(limit.text, limit.unit)[0]])
        lines += [[say("over", ", ".join(type_.axes))]] * bool(type_.axes)
        if (default := quantity.input.default) and not default.formula.args:
            lines.append([say("default") + " ", printer(default.formula)])
        return separated([line for line in lines if any(line)], "; ")

    def _caveats(self, origin: Origin) -> list[str]:
        attested = [path.attested(origin.verified, self.context.lang)] if origin.verified else []
        return [self.context.text(text) for text in (origin.caveat, origin.ours) if text and any(text)] + attested

    def _step(self, number: str, item: _Item) -> Step:
        origin, owner, rule, copy = item
        context, say = self.context, self.say
        formulas = Formulas(context, None, copy, number)
        title, kind = context.text(owner.text), owner.kind if isinstance(owner, Quantity) else ""
        blocks: list[Block] = []
        targets: list[str] = []
        when = rule.when if rule else None
        if isinstance(owner, Note):
            title, targets, when = say("note"), list(owner.targets), rule and rule.formula
            blocks.append(Paragraph([context.text(owner.text)]))
        elif rule and isinstance(owner, Quantity) and kind in ("require", "warn"):
            blocks += [*formulas.defined(None, rule.formula), *[Paragraph([title])] * bool(title)]
            title = say("limit" if kind == "require" else "warn_if")
            quantities = self.program.quantities.values()
            targets = [q.name for q in quantities if owner.index in q.limits + q.late_limits + q.warnings]
        elif rule:
            head = context.symbols.of(owner.name, copy)
            if isinstance(owner, Function):
                head = row(head, fence(formulas.printer().listed([from_name(p.name) for p in owner.parameters])))
            blocks += formulas.defined(None if kind == "check" else head, rule.formula)
            title = (
                f"{say('check')}: {title or owner.name}"
                if kind == "check"
                else say("axis")
                if kind == "axis"
                else title
            )
            title = title or say("function" if isinstance(owner, Function) else "auxiliary")
            title += f", {unit}" if (unit := context.unit(owner.unit)) else ""
            others = owner.rules if isinstance(owner, Quantity) else ()
            beaten = dict.fromkeys(f"[{other.origin.cite}]" for other in others if rule.index in other.yields_to)
            blocks += [Paragraph([say("overrides", ", ".join(beaten))], "aside")] * bool(beaten)
            blocks += [Paragraph([say("if_not_given")], "aside")] * (isinstance(owner, Quantity) and rule not in others)
        if when:
            blocks = [*formulas.sentence(say("when"), [formulas.printer()(when)]), *blocks]
            blocks += formulas.explained([(when, NOWHERE)])
        if targets:
            linked: list[Line] = [[self._target(name, copy)] for name in targets]
            blocks.append(Paragraph([say("bears_on"), *separated(linked, ", "), "."], "aside"))
        blocks += [Paragraph([caveat], "aside") for caveat in self._caveats(origin)] + context.replaced(origin)
        return Step(number, f"step-{number}", [title], context.source(origin, True), blocks)

    def _target(self, name: str, copy: str) -> Inline:
        known = name in self.program.quantities
        return self.context.linked(name, None, copy) if known else self.context.symbols.of(name, copy)
