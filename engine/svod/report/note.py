"""The calculation note of one case."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from svod.evaluate import path
from svod.evaluate.case import Result, Value, evaluation_of, holds
from svod.evaluate.formula import unit_of
from svod.evaluate.problems import Problem
from svod.present.results import notices
from svod.program import Quantity
from svod.report import basis, breaking, figures, series
from svod.report.context import Context, is_namesake
from svod.report.document import (
    Block,
    Dependencies,
    Document,
    Heading,
    Inline,
    Line,
    Link,
    Marked,
    Paragraph,
    Table,
    Vertex,
    separated,
)
from svod.report.equations import Equations, is_comparison
from svod.report.hand import known
from svod.report.maths import flat, row, sign
from svod.report.steps import origin_of, reads, utilised
from svod.report.substitution import At, element
from svod.report.working import Working, has_value, is_input, quantities
from svod.runtime.step import Step
from svod.units import Unit

_GRAVEST_FIRST = ("out_of_scope", "undefined", "invalid", "missing", "not_applicable")
_SHORT = 40  # rows of a series among the results
_WIDEST_CONDITION = 13  # ems
_MOST_VERTICES = 300


def note(result: Result) -> Document:
    return evaluation_of(result).within(lambda: _Note(result).document())


class _Note:
    def __init__(self, result: Result) -> None:
        self.result, self.evaluation = result, evaluation_of(result)
        self.scope = self.evaluation.run.scope
        self.context = context = Context(self.evaluation.program, self.evaluation.lang)
        self.say, self.program = context.say, context.program
        self.steps = quantities(path.walk(self.evaluation.steps.values()), self.scope)
        order = {name: at for at, name in enumerate(self.program.quantities)}
        self.drawn = figures.figures(result, self.steps, context)
        given = [self._quantity(name) for name in self.evaluation.run.given]
        self.unused = {quantity.name for quantity in given} - self._read()
        inputs = {step.subject.name: step for step in self.steps if is_input(step)}
        inputs = {q.name: self.scope.draft(q.index) for q in given} | inputs
        self.inputs = sorted(inputs.values(), key=lambda step: order[step.subject.name])
        for number, step in enumerate(self.inputs, 1):
            context.anchors[self.scope, step.subject.index] = f"input-{number}"
        self.working = Working(context, self.steps, result.problems, 3)

    def _read(self) -> set[str]:
        """The inputs that play a part, if only in a warning, a plot, `given` or the arguments of a chart."""
        names = {step.subject.name for step in path.walk(self.scope.steps.values()) if step.kind == "given"}
        names |= {node.value for node in self.program.nodes() if node.op == "given"}
        charts = [
            rule
            for q in self.program.quantities.values()
            if q.input and q.name in names
            for rule in q.input.chart or ()
        ]
        return names | {node.value for rule in charts for node in rule.formula.walk() if node.op == "name"}

    def document(self) -> Document:
        say, result, context = self.say, self.result, self.context
        drawn, counter = self.drawn, itertools.count(1)
        opening = figures.numbered(drawn.opening, counter, context)
        working = figures.numbered(self.working.blocks(drawn.by_name), counter, context)
        relied_on = self.evaluation.path + path.walk(drawn.steps)
        unconfirmed = path.unconfirmed(relied_on, context.lang)
        summary = [Heading(1, f"1 {say('summary')}"), *self._verdict()]
        if unconfirmed:
            summary.append(Paragraph([say("rests_on", len(unconfirmed)), Link(say("section", 4), "basis"), "."]))
        summary += [*self._checks(), *self._results(), *opening]
        body = [Heading(1, f"2 {say('inputs')}"), *self._inputs(), Heading(1, f"3 {say('working')}"), *working]
        body += [
            Heading(1, f"4 {say('basis')}", "basis"),
            *basis.relied_on(unconfirmed, result.notes, relied_on, context),
        ]
        body += [*basis.record(context), *self._dependencies()]
        return basis.document(say("note_title"), summary, body, context)

    def _verdict(self) -> list[Block]:
        result, say = self.result, self.say
        checks = {name: value for name, value in result.values.items() if value.check}
        failing = [name for name, value in checks.items() if not holds(value.value)]
        kinds = {
            problem.kind for problem in result.problems if self.evaluation.explicit or problem.kind != "not_applicable"
        }
        absent = {name for p in result.problems if p.kind in kinds - {"warning"} for name in p.affects}
        total = len({*checks, *(name for name in absent if self._quantity(name).kind == "check")})
        said = [Marked(say(f"is_{kind}"), "bad") for kind in _GRAVEST_FIRST if kind in kinds]
        said += [Marked(say("some_fail", len(failing), total), "bad")] * bool(failing)
        asked = {wanted.quantity.name for wanted in self.evaluation.wanted}
        others = [name for name in self.program.results if self._quantity(name).kind == "check" and name not in asked]
        if not said:
            key = ("asked_hold" if others else "all_hold") if checks else "no_checks" if result.values else "nothing"
            said = [Marked(say(key), "good" if checks else "plain" if result.values else "bad")]
        line: list[Inline] = separated([[part] for part in said], " ")
        rated = [name for name, value in checks.items() if value.utilisation is not None]
        if rated and not kinds & set(_GRAVEST_FIRST):
            worst = max(rated, key=lambda name: checks[name].utilisation or 0)
            line.append(" " + say("greatest", self._used(checks[worst])))
        blocks: list[Block] = [Paragraph(line, "verdict")]
        blocks += [Paragraph([Marked(text, "caution")]) for text in notices(result, self.context.lang)]
        order = (*_GRAVEST_FIRST, "warning")
        blocks += [self._problem(problem) for problem in sorted(result.problems, key=lambda p: order.index(p.kind))]
        return blocks + [Paragraph([say("not_asked", ", ".join(others))])] * bool(others)

    def _used(self, check: Value) -> str:
        return "" if check.utilisation is None else utilised(check.utilisation, holds(check.value), self.context)

    def _problem(self, problem: Problem) -> Paragraph:
        tone = "caution" if problem.kind in ("warning", "not_applicable") else "bad"
        cited = self.say.cite(problem.ref, problem.clause if problem.kind != "missing" else None)
        line: list[Inline] = [
            Marked(self.say(problem.kind).capitalize(), tone),
            f" {cited}".rstrip(),
            f": {problem.message}",
        ]
        anchor = self.working.failures.get(problem._replace(affects=()))
        return Paragraph([*line, " (", self.working.link(anchor), ")"] if anchor else line, "item")

    def _quantity(self, name: str) -> Quantity:
        return self.program.quantities[name]

    def _place(self, step: Step) -> Line:
        """The clause and the step where a result is worked."""
        origin, anchor = path.source(step), self.context.anchor(step.subject.name, self.scope)
        lines: list[Line] = [[cited]] if origin and (cited := self.say.cite(origin.ref, origin.clause)) else []
        if anchor in self.working.numbers:
            lines.append([self.working.link(anchor)])
        return separated(lines, ", ") or [self.say("given")] * (step.kind == "given")

    def _absent(self, name: str) -> Line:
        kinds = {problem.kind for problem in self.result.problems if name in problem.affects}
        kind = next((kind for kind in _GRAVEST_FIRST if kind in kinds), "undefined")
        return [self.say(kind) if kind == "not_applicable" else Marked(self.say(kind), "bad")]

    def _checks(self) -> list[Block]:
        rows: list[list[Line]] = []
        for quantity, _ in self.evaluation.wanted:
            if quantity.kind == "check":
                step, value = self.evaluation.steps[quantity.name], self.result.values.get(quantity.name)
                title = [self.context.text(quantity.text) or quantity.name]
                if value is None:
                    rows.append([title, [], [], self._absent(quantity.name), []])
                else:
                    verdict, share = series.verdict(holds(value.value), self.context), self._used(value)
                    rows.append([title, self._condition(step), [share], [verdict], self._place(step)])
        heads = [[self.say(key)] for key in ("check", "condition", "used", "verdict", "source")]
        return [Table(heads, rows, "wlrll")] if rows else []

    def _condition(self, step: Step) -> Line:
        """Demand against capacity, where one short comparison says it all."""
        if len(step.applied) != 1 or element(step.value, {}) is None:
            return []
        facts = list(self.context.numbers.facts(step.applied[0][0].formula, At(step, {})))
        if len(facts) != 1 or not is_comparison(facts[0][0]):
            return []
        brief = Equations(self.context.printer(), self.context.numbers).outcome(*facts[0])
        return [brief] if breaking.width(brief) <= _WIDEST_CONDITION else []

    def _value(self, step: Step, unit: Unit, columns: list[series.Column]) -> Line:
        """A single value; a series joins the columns instead."""
        quantity = step.subject
        column = series.column(self.context.linked(quantity.name, self.scope), step, {}, unit)
        if column.axes:
            columns.append(column)
            return [self.say("in_table")]
        value = 0.0 if id(step) in self.context.numbers.zeros else element(step.value, {})
        return [self.context.printer()(known(value or 0.0, quantity.type, unit, is_input(step)))]

    def _results(self) -> list[Block]:
        rows: list[list[Line]] = []
        columns: list[series.Column] = []
        for quantity, unit in self.evaluation.wanted:
            if quantity.kind != "check":
                step, name = self.evaluation.steps[quantity.name], quantity.name
                present = name in self.result.values
                value = self._value(step, unit, columns) if present else self._absent(name)
                symbol = self.context.linked(name, self.scope) if present else self.context.symbols.of(name)
                rows.append([[self.context.text(quantity.text)], [symbol], value, self._place(step) if present else []])
        heads = [[self.say(key)] for key in ("result", "symbol", "value", "source")]
        short = [column for column in columns if column.rows <= _SHORT]
        return [Table(heads, rows, "wlrl"), *series.tables(short, self.context)] if rows else []

    def _inputs(self) -> list[Block]:
        rows: list[list[Line]] = []
        columns: list[series.Column] = []
        for step in self.inputs:
            quantity = step.subject
            kinds = [cause.kind for cause, _ in step.faults]
            value = (
                self._value(step, quantity.unit, columns) if has_value(step) else [Marked(self.say(kinds[0]), "bad")]
            )
            about = separated(
                [line for line in ([self.context.text(quantity.text)], self._how(step)) if any(line)], " — "
            )
            rows.append([about, [self.context.symbols.of(quantity.name)], value, [quantity.name]])
        heads = [[self.say(key)] for key in ("quantity", "symbol", "value", "name")]
        anchors = [f"input-{number}" for number in range(1, len(rows) + 1)]
        return [Table(heads, rows, "wlrl", anchors), *series.tables(columns, self.context)] if rows else []

    def _how(self, step: Step) -> Line:
        quantity: Quantity = step.subject
        if quantity.name in self.unused:
            return [self.say("unused")]
        if step.kind == "default":
            return [
                self.say("default"),
                *(part for source in [self.context.source(origin_of(step))] if source for part in (", ", *source)),
            ]
        if quantity.input is None:
            return [Marked(self.say("instead"), "caution")]
        if quantity.input.chart is None:
            return []
        arguments: list[Line] = []
        for rule in quantity.input.chart:
            probe = Step("trial", None, self.scope).delayed(rule, self.evaluation.run.formulas[rule.index])
            probe.rule, printer = rule, self.context.printer()
            value = element(probe.forced().value, {})
            shown = known(value or 0, rule.formula.type, unit_of(rule.formula, self.program))
            arguments.append(
                [printer(rule.formula) if value is None else row(printer(rule.formula), sign("="), printer(shown))]
            )
        source = f"[{quantity.input.origin.ref}]" if quantity.input.origin.ref else self.say("chart")
        return [
            Marked(self.say("read", source), "caution"),
            *[self.say("found_at")] * bool(arguments),
            *separated(arguments, "; "),
        ]

    def _dependencies(self) -> Sequence[Block]:
        vertices, context = [], self.context
        for step in self.steps:
            quantity, anchor = step.subject, context.anchors.get((self.scope, step.subject.index))
            if anchor and path.quantity_of(step) and not (is_namesake(quantity) and not is_input(step)):
                role = "input" if is_input(step) else "result" if quantity.name in self.result.values else "value"
                if quantity.kind == "check" and quantity.name in self.result.values:
                    role = "holds" if holds(self.result.values[quantity.name].value) else "fails"
                uses = dict.fromkeys(context.anchor(read.subject.name, self.scope) for read in reads(step))
                symbol = context.symbols.of(quantity.name)
                about = context.text(quantity.text) or flat(symbol)
                vertices.append(Vertex(anchor, symbol, about, role, [use for use in uses if use not in ("", anchor)]))
        if not 1 < len(vertices) <= _MOST_VERTICES:
            return []
        return [Dependencies(f"5 {self.say('dependencies')}", self.say("legend"), vertices)]
