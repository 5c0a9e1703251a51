"""The working of a case: module by module, each in the order of its clauses."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from svod.evaluate import path
from svod.evaluate.problems import Problem, explain
from svod.program import Origin, Quantity, Text
from svod.report import document, series
from svod.report.context import Context, is_namesake
from svod.report.document import Block, Figure, Heading, Line, Link, Marked, Paragraph, separated
from svod.report.hand import known
from svod.report.maths import row, sign, upright
from svod.report.steps import StepWriter, origin_of, reads
from svod.report.substitution import Place, element
from svod.runtime.step import Step

_MOST_SECTIONS = 200


class _Again(NamedTuple):
    """An evaluation with other values, which has a section of its own."""

    step: Step
    steps: list[Step]
    place: Place
    numeric: bool
    heading: Heading


def has_value(step: Step) -> bool:
    return step.failed is not True


def is_input(step: Step) -> bool:
    if step.kind == "default":
        return not any(part.op in ("name", "call", "lookup") for part in step.applied[0][0].formula.walk())
    return step.kind in ("given", "missing")


def quantities(steps: Iterable[Step], scope: object) -> list[Step]:
    """One step for each quantity of a scope. A quantity that a limit refuses may still have been worked out."""
    found: dict[int, Step] = {}
    for step in steps:
        here = isinstance(step.subject, Quantity) and step.kind != "local" and step.scope is scope
        if here and (has_value(step) or step.subject.index not in found):
            found[step.subject.index] = step
    return list(found.values())


def clause_order(origin: Origin) -> list[tuple[int, int, str]]:
    """4.2 before 4.10, and the main text before the appendices."""
    parts = re.findall(r"\d+|[^\W\d]+", origin.clause)
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in parts]


def clause_heading(origin: Origin, context: Context) -> Heading:
    title = context.text(context.program.clauses.get((origin.module, origin.clause), Text()))
    return Heading(3, f"{context.say('clause_n', origin.clause)}. {title}".strip())


def module_title(module: str, context: Context) -> str:
    title = context.text(context.program.titles.get(module, Text()))
    return f"{title} ({module})" if title else module


class Working:
    """Numbers the steps at once, so that what comes before the working can link to it."""

    def __init__(self, context: Context, steps: list[Step], problems: Sequence[Problem], section: int) -> None:
        self.context, self.say, self.section = context, context.say, section
        self.problems = [problem for problem in problems if problem.kind not in ("warning", "not_applicable")]
        self.numbers: dict[str, int] = {}  # by anchor
        self._parts = self._numbered(steps)
        self.failures = {  # the steps of the limits that are not met
            explain(cause, mask, context.lang): context.anchors[step.scope, step.subject.index]
            for step in itertools.chain(*self._parts)
            for cause, mask in step.faults
            if cause.step is step and cause.reason == "limit"
        }
        self._current = ""  # the number of the step being written
        self._long: list[series.Column] = []
        self._again: list[_Again] = []
        self._known: dict[object, _Again] = {}

    def _shown(self, step: Step) -> bool:
        quantity: Quantity = step.subject
        if is_input(step) and (step.kind != "default" or step.scope.parent is None):
            return False
        if not step.applied or step.kind == "replaced" or is_namesake(quantity):
            return False
        if quantity.kind == "axis":
            return bool(quantity.rules[0].formula.args)
        if quantity.kind == "require":
            return not step.faults or any(cause.step is step and cause.reason == "limit" for cause, _ in step.faults)
        return has_value(step) or any(problem.name == quantity.name for problem in self.problems)

    def _numbered(self, steps: list[Step]) -> list[list[Step]]:
        """The steps by module. A module comes after those that it rests on; the modules of a copy stay together."""
        copies = {id(step): self.context.copy_of(step.subject) for step in steps}
        # What the copies are handed is worked before them, and the rest of its module after.
        after = {id(step) for step in steps if copies[id(step)] and not step.subject.passed}
        for step in steps:
            after.update([id(step)] * any(id(read) in after for read in reads(step)))
        before = {id(step) for step in path.walk(step for step in steps if step.subject.passed)} - after
        parts: dict[tuple[str, str, bool], list[Step]] = {}
        last: dict[object, int] = {}
        for at, step in enumerate(filter(self._shown, steps)):
            copy = copies[id(step)]
            key = copy, "" if step.subject.passed else origin_of(step).module, not copy and id(step) in before
            parts.setdefault(key, []).append(step)
            last[key] = last[copy] = at
        order = sorted(parts, key=lambda key: (not key[2], last[key[0] or key], last[key] if key[1] else -1))
        found = [self._in_order(parts[key]) for key in order]
        for step in itertools.chain(*found):
            anchor = self.context.anchors[step.scope, step.subject.index] = f"step-{len(self.numbers) + 1}"
            self.numbers[anchor] = len(self.numbers) + 1
        return found

    def _in_order(self, steps: list[Step]) -> list[Step]:
        """By clause; within one, as written, except that a value comes before its first use."""
        written = sorted(steps, key=lambda step: (clause_order(origin_of(step)), origin_of(step).span.line))
        ordered: dict[int, Step] = {}
        for _, group in itertools.groupby(written, lambda step: origin_of(step).clause):
            here = {step.subject.index: step for step in group}
            stack = [(step, False) for step in reversed(here.values())]
            while stack:
                step, ready = stack.pop()
                if ready:
                    ordered[step.subject.index] = step
                elif here.pop(step.subject.index, None):
                    needed = [here[read.subject.index] for read in reads(step) if read.subject.index in here]
                    stack += [(step, True), *((other, False) for other in reversed(needed))]
        return list(ordered.values())

    def blocks(self, figures: Mapping[str, Figure]) -> list[Block]:
        blocks: list[Block] = [Paragraph([self.say("how")], "preface")]
        for number, part in enumerate(self._parts, 1):
            title = self._title(part[0])
            more = self.say("continued") * any(title == self._title(other[0]) for other in self._parts[: number - 1])
            blocks.append(Heading(2, f"{self.section}.{number} {title}{more}"))
            if (copy := self.context.copy_of(part[0].subject)) and not part[0].subject.passed:
                blocks.append(Paragraph([self.say("copy", copy.rstrip("."))], "preface"))
            blocks += self._part(part, {}, True, figures)
        blocks += self._long_tables()
        for again in self._again:  # which grows as it is read
            blocks += [again.heading, Paragraph([self.say("set"), *self._settings(again), "."])]
            parts = [list(group) for _, group in itertools.groupby(again.steps, self._title)]
            for part in parts:
                blocks += [Paragraph([Marked(self._title(part[0]), "plain")], "module")] * (len(parts) > 1)
                blocks += self._part(part, again.place, again.numeric, {})
            blocks += self._long_tables()
        return blocks if self._parts else [Paragraph([self.say("no_working")])]

    def _title(self, step: Step) -> str:
        copy = self.context.copy_of(step.subject).rstrip(".")
        title = self.say("handed") if step.subject.passed else module_title(origin_of(step).module, self.context)
        return f"{copy}: {title}" if copy else title

    def _part(self, steps: list[Step], place: Place, numeric: bool, figures: Mapping[str, Figure]) -> list[Block]:
        written = {}
        # In the order of need, since a value that turns out to be zero is put into later formulas as such.
        rank = {id(step): at for at, step in enumerate(path.walk(steps))}
        numbers = {id(step): str(self.numbers[self.context.anchors[step.scope, step.subject.index]]) for step in steps}
        for step in sorted(steps, key=lambda step: rank[id(step)]):
            self._current = numbers[id(step)]
            writer = StepWriter(self.context, step, self._current, place, numeric, self._section)
            written[id(step)] = writer.written(self._remarks(step, writer)), writer.columns
        blocks: list[Block] = []
        for clause, group in itertools.groupby(
            steps, lambda step: "" if step.subject.passed else origin_of(step).clause
        ):
            these = list(group)
            blocks += [clause_heading(origin_of(these[0]), self.context)] * bool(clause)
            for step in these:
                blocks += [written[id(step)][0], *filter(None, [figures.get(step.subject.name)])]
            columns = [column for step in these for column in written[id(step)][1]]
            blocks += series.tables([column for column in columns if column.rows <= series.SHORT], self.context)
            self._long += [column for column in columns if column.rows > series.SHORT]
        return blocks

    def _long_tables(self) -> list[Block]:
        columns, self._long = self._long, []
        return [Heading(3, self.say("long_series")), *series.tables(columns, self.context)] if columns else []

    def _remarks(self, step: Step, writer: StepWriter) -> list[Block]:
        """Why the step has no value, and where to find what it uses but has not been worked yet."""
        blocks: list[Block] = []
        final = step.scope.steps.get(step.subject.index, step)
        if step.scope.parent is None and final.faults and step.subject.kind != "require":
            own = [problem for problem in self.problems if problem.name == step.subject.name]
            blocks += [Paragraph([Marked(self.say(p.kind), "bad"), f": {p.message}"]) for p in own]
            blocks += [Paragraph([Marked(self.say("refused"), "bad")])] * (not own and not has_value(final))
        later: dict[str, Line] = {}
        for read in reads(step):
            anchor = self.context.anchor(read.subject.name, read.scope)
            if self.numbers.get(anchor, 0) > int(writer.number):
                symbol = self.context.symbols.of(read.subject.name, writer.within)
                later[anchor] = [symbol, " (", self.link(anchor), ")"]
        if later:
            blocks.append(Paragraph([self.say("later"), *separated(list(later.values()), ", "), "."], "aside"))
        return blocks

    def link(self, anchor: str) -> Link:
        return Link(self.say("step_n", self.numbers[anchor]), anchor)

    def _section(self, step: Step, place: Place, numeric: bool) -> Link | None:
        scope, axes = step.scope, len(self.context.program.axes)
        inside = quantities(path.walk([step]), scope)
        steps = list(filter(self._shown, inside))
        if not steps:
            return None
        base = {dimension: index for dimension, index in place.items() if dimension >= axes}
        values = sorted((index, _fingerprint(source)) for index, source in scope.replaced.items())
        key = numeric, tuple(base.items()), tuple(values)
        again = self._known.get(key)
        if again and all((again.step.scope, one.subject.index) in self.context.anchors for one in steps):
            for one in steps:
                self.context.anchors[scope, one.subject.index] = self.context.anchors[
                    again.step.scope, one.subject.index
                ]
        elif len(self._again) < _MOST_SECTIONS:
            number = f"{self.section}.{len(self._parts) + len(self._again) + 1}"
            heading = Heading(2, f"{number} {self.say('again', self._current)}", f"section-{number}")
            again = self._known[key] = _Again(step, [*itertools.chain(*self._numbered(steps))], base, numeric, heading)
            self._again.append(again)
        else:
            return None
        for index in scope.replaced:
            self.context.anchors[scope, index] = again.heading.anchor
        return Link(self.say("section", again.heading.text.partition(" ")[0]), again.heading.anchor)

    def _settings(self, again: _Again) -> list[document.Inline]:
        lines, printer = [], self.context.printer()
        for source in again.step.scope.replaced.values():
            quantity = source.subject
            value = element(source.value, again.place) if again.numeric and not source.pending else None
            if value is not None:
                shown = row(sign("="), printer(known(value, quantity.type, quantity.unit)))
            else:
                shown = upright(f" ({self.say('varies')})")
            lines += [[row(printer.symbol(quantity.name), shown)]] * (not source.pending)
        return separated(lines, "; ")


def _fingerprint(source: Step) -> str:
    value = source.value
    return "" if source.pending else repr((value.shape, hash(value.tobytes())) if hasattr(value, "shape") else value)
