"""The working behind results, as a flat list of entries that name the entries they use."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from svod.evaluate import path, values
from svod.evaluate.formula import EXACT_DIGITS, chosen, formula, substituted, unit_of
from svod.evaluate.problems import elements, explain, readings
from svod.evaluate.values import Plain
from svod.numerals import show
from svod.program import Node, Origin, Program, Quantity, Rule, Table, Text, Type, Variable
from svod.runtime.step import Step
from svod.units import Unit

_SAID = {
    "not": Text("not", "не"),
    "overrides": Text("overrides", "перекрывает"),
    "provided": Text("provided", "при условии"),
    "governs": Text("governs", "определяет"),
    "range": Text("{} from {} to {}", "{} от {} до {}"),
    "found": Text("found at", "найдено при"),
    "trials": Text("{} trials", "проб: {}"),
    "skipped": Text("trials refused under", "пробы отклонены по"),
    "log": Text("weights apply to the logarithms", "веса относятся к логарифмам"),
}


class Cell(NamedTuple):
    """A table cell that was read."""

    heads: str
    value: str
    weight: float
    doubtful: bool
    amendment: str | None = None  # the one that set this cell alone
    replaces: str | None = None


class Working(NamedTuple):
    """One step of a trace.

    `how` is rule, given, default, missing, replaced, local (after `where`), call, again (`with`), search or limit.
    """

    id: int
    name: str
    how: str
    value: Plain
    unit: str | None
    shown: str  # the value with its unit, rounded
    description: str
    axes: tuple[str, ...]
    formula: str
    numbers: str  # the formula with the numbers put in
    reasons: tuple[str, ...]  # why this rule and branch, which argument governs, how a search went
    cells: tuple[Cell, ...]
    problems: tuple[str, ...]  # that arose in this very step
    uses: tuple[int, ...]
    result: bool  # whether it was asked for
    origin: Origin | None


def trace(results: Mapping[str, Step], units: Mapping[str, Unit], lang: str) -> list[Working]:
    if not results:
        return []
    tracer = _Tracer(next(iter(results.values())).scope.run.program, lang)
    asked = {id(step): units[name] for name, step in results.items()}
    for step in path.walk(results.values()):
        tracer.add(step, asked.get(id(step)))
    return tracer.entries


class _Tracer:
    def __init__(self, program: Program, lang: str) -> None:
        self.program, self.lang = program, lang
        self.entries: list[Working] = []
        self.uses: dict[int, list[int]] = {}  # by step: the entries that stand for it
        self.inline: dict[int, list[Step]] = {}  # by step without an entry: itself and the like under it
        lets = [node for node in program.sites.values() if node.op == "let"]
        self.locals = {v.key: arg for node in lets for v, arg in zip(node.value, node.args, strict=False)}

    def say(self, key: str) -> str:
        return _SAID[key].say(self.lang)

    def add(self, step: Step, asked: Unit | None) -> None:
        parts = [
            part
            for key, part in step.parts.items()
            if not (isinstance(key, str) and key[0] == "?" and part.kind != "local")
        ]
        uses = list(dict.fromkeys(entry for part in parts for entry in self.uses.get(id(part), ())))
        own = [step, *(inner for part in parts for inner in self.inline.get(id(part), ()))]
        head = None if values.varies_by_trial(step, step.value) else self._head(step)
        if head is None:
            self.uses[id(step)], self.inline[id(step)] = uses, own[:100]
            return
        name, how, type_, natural, text, node = head
        unit = asked or natural
        if not isinstance(step.subject, Quantity) and values.is_scalar(step.value):
            type_ = type_._replace(axes=())  # inside a recurrence, one element
        value = values.plain(step, type_, unit, step.value)
        reasons, written, numbers = self._explained(step, node, how)
        shown = values.written(value, unit, EXACT_DIGITS if how in ("given", "default") else values.DIGITS)
        self.uses[id(step)] = [len(self.entries)]
        self.entries.append(
            Working(
                len(self.entries),
                name,
                how,
                value,
                unit.spelling or None,
                shown,
                text.say(self.lang),
                tuple(axis.name for axis, _ in values.extent(step, type_, step.value)),
                written,
                "" if numbers in (written, shown) else numbers,
                tuple(reasons),
                tuple(cell for inner in own if inner.kind == "lookup" for cell in self._cells(inner)),
                tuple(explain(c, m, self.lang).message for c, m in step.faults if self._arose(c.step, step, own)),
                tuple(uses),
                asked is not None,
                self._origin(step, how),
            )
        )

    def _arose(self, source: Step, step: Step, own: list[Step]) -> bool:
        same = source.subject is step.subject and source.scope is step.scope
        return (
            same or any(source is inner for inner in own) or (step.kind == "search" and source.scope is not step.scope)
        )

    def _origin(self, step: Step, how: str) -> Origin | None:
        if how in ("rule", "default", "call", "limit"):
            return step.applied[0][0].origin if step.applied else step.rule.origin if step.rule else step.subject.origin
        return step.subject.input.origin if how in ("given", "missing") and step.subject.input else None

    def _head(self, step: Step) -> tuple[str, str, Type, Unit, Text, Node | None] | None:
        """Name, how, type, unit, description and formula, for a step that gets an entry."""
        subject, node = step.subject, step.applied[0][0].formula if len(step.applied) == 1 else None
        if isinstance(subject, Quantity) and step.kind != "local":
            if subject.kind != "require":
                return subject.name, step.kind, subject.type, subject.unit, subject.text, node
            return (
                (subject.origin.cite, "limit", subject.type, subject.unit, Text(), node)
                if node or step.faults
                else None
            )
        if isinstance(subject, Variable) and subject.key in self.locals:
            return subject.name, "local", subject.type, subject.unit, Text(), self.locals[subject.key]
        if step.kind == "call":
            function = self.program.functions[subject.value]
            arguments = [self._shown(step.variables[p.key], p.type, p.unit, p.name) for p in function.parameters]
            return f"{function.name}({', '.join(arguments)})", "call", subject.type, function.unit, function.text, node
        if step.kind == "again" and " with (" in formula(subject, self.program):
            settings = [
                f"{s.subject.name} = {self._shown(s, s.subject.type, s.subject.unit, '...')}" for s in step.detail
            ]
            body = formula(subject.args[0], self.program)
            name = f"{body if subject.args[0].op == 'name' else f'({body})'} with ({', '.join(settings)})"
            return name, "again", subject.type, unit_of(subject, self.program), Text(), None
        if step.kind == "search":
            over = ", ".join(variable.name for variable in subject.value.variables)
            return (
                f"{subject.value.function}({over})",
                "search",
                subject.type,
                unit_of(subject, self.program),
                Text(),
                None,
            )
        return None

    def _shown(self, step: Step, type_: Type, unit: Unit, otherwise: str) -> str:
        if step.pending or not values.is_scalar(step.value):
            return otherwise
        return values.text(step, type_._replace(axes=()), unit, step.value)

    def _explained(self, step: Step, node: Node | None, how: str) -> tuple[list[str], str, str]:
        if how == "search":
            return self._search(step), "", ""
        reasons = []
        for rule, mask in step.applied:
            if node is None:
                reasons.append(f"[{rule.origin.cite}]{elements(step, mask)}: {formula(rule.formula, self.program)}")
            reasons += [self._condition(rule.when, step, "")] if rule.when else []
            reasons += self._overridden(step, rule)
        if node is None:
            return reasons, "", ""
        choice = chosen(node, step)
        passed_over = () if choice.held else choice.failed
        reasons += [self._condition(condition, step, self.say("not")) for condition in passed_over]
        reasons += [self._condition(condition, step, "") for condition in choice.held]
        reasons += [f"{self.say('provided')} {self._condition(condition, step, '')}" for condition in choice.provided]
        for part in choice.formula.walk():
            if part.op == "apply" and (taken := step.branches.get(part.site)):
                reasons.append(
                    f"{formula(part.args[next(iter(taken))], self.program)} {self.say('governs')} ({part.value})"
                )
        numbers = substituted(choice.formula, step)
        if choice.formula.op == "lookup" and (record := step.parts.get(choice.formula.site)) and record.detail:
            numbers = self._lookup(record)
            reasons += [self.say("log")] if choice.formula.value.log and len(record.detail.cells) > 1 else []
        return reasons, formula(choice.formula, self.program), numbers

    def _overridden(self, step: Step, rule: Rule) -> list[str]:
        rules = step.subject.rules if isinstance(step.subject, Quantity) else ()
        beaten = dict.fromkeys(f"[{other.origin.cite}]" for other in rules if rule.index in other.yields_to)
        return [f"{self.say('overrides')} {', '.join(beaten)}"] if beaten else []

    def _condition(self, condition: Node, step: Step, negation: str) -> str:
        text, numbers = formula(condition, self.program), readings(step, (), condition)
        text = f"{negation} ({text})" if negation else text
        plain = numbers in ("?", text.replace(" is ", " = "), f"{text} = true", f"{text.removeprefix('not ')} = false")
        return text if plain else f"{text}, {numbers}"

    def _lookup(self, record: Step) -> str:
        shown = []
        for node, axis, x in zip(record.subject.args, record.subject.value.axes, record.detail.arguments, strict=False):
            scalar = values.is_scalar(x)
            shown.append(
                values.text(record, node.type._replace(axes=()), axis.unit, x)
                if scalar
                else formula(node, self.program)
            )
        return f"table({', '.join(shown)})"

    def _cells(self, record: Step) -> list[Cell]:
        """The cells and weights of a lookup; of a lookup for a series, element by element as far as it is short."""
        if record.detail is None or values.varies_by_trial(record, record.value):
            return []
        table: Table = record.subject.value
        shape = getattr(record.value, "shape", ())
        # Where every element is refused, the value is one NaN though the cells are still series.
        single = all(getattr(x, "size", 1) == 1 for corner in record.detail.cells for x in corner)
        places: list[tuple[int, ...]] = [()] if single else []
        if shape:
            places = (
                [p[::-1] for p in zip(*(record.value == record.value).nonzero(), strict=True)]
                if record.value.size <= 12
                else []
            )
        cells = []
        for place in places:
            prefix = f"{max(place) + 1}: " if place else ""
            for corner in record.detail.cells:
                at, weight, value = (values.at_place(x, place) if hasattr(x, "shape") else x for x in corner)
                if weight:
                    heads, rest = [], int(at)
                    for axis in reversed(table.axes):
                        rest, index = divmod(rest, len(axis.labels))
                        heads.append(f"{axis.labels[index]} {axis.unit.spelling}".strip())
                    shown = values.text(
                        record,
                        record.subject.type._replace(axes=()),
                        table.unit,
                        value,
                        EXACT_DIGITS if at not in table.formulas else values.DIGITS,
                    )
                    if (
                        at in table.formulas
                        and (cell := record.subject.args[len(table.axes) + table.formulas[at]]).args
                    ):
                        shown = f"{formula(cell, self.program)} = {shown}"
                    cell_at = prefix + ", ".join(reversed(heads))
                    cells.append(Cell(cell_at, shown, float(weight), at in table.doubtful, *table.amended.get(at, ())))
        return cells

    def _search(self, step: Step) -> list[str]:
        trials, lines = step.detail, []
        for variable, ends in zip(trials.variables, trials.ranges, strict=False):
            shown = [self._limit(step, variable, end) for end in ends]
            lines.append(self.say("range").format(variable.name, *shown))
        found = [f"{s.subject.name} = {self._limit(step, s.subject, s.value)}" for s in trials.found]
        lines.append(
            ", ".join(
                [f"{self.say('found')} {', '.join(found)}"] * bool(found) + [self.say("trials").format(trials.count)]
            )
        )
        cited = dict.fromkeys(f"[{origin.cite}]" for origin in trials.refused_under)
        return lines + [f"{self.say('skipped')} {', '.join(cited)}"] * bool(cited)

    def _limit(self, step: Step, variable: Variable, value: object) -> str:
        if type(value) is float and abs(value) == float("inf"):
            return show(value)
        if values.varies_by_trial(step, value):  # it rests on the variable of a search round this one
            return "..."
        return values.text(step, variable.type._replace(axes=()), variable.unit, value)
