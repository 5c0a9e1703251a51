"""One numbered step of the working: a value, a check or a limit."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from svod.evaluate import path
from svod.evaluate.case import Value, utilisation
from svod.evaluate.values import first_place
from svod.present.results import ratio
from svod.program import Node, Origin, Quantity, Rule
from svod.report import document, series
from svod.report.context import Context
from svod.report.document import Block, Inline, Line, Marked, Paragraph, separated
from svod.report.formulas import Formulas, Sections, within_formula
from svod.report.hand import known
from svod.report.maths import Math, fence, listed, row, sign
from svod.report.series import Column
from svod.report.substitution import At, Condition, Place, element
from svod.report.symbols import from_name
from svod.runtime.step import Step

_MOST_SCANNED = 5000  # elements, in looking for those that take different ways
_MOST_WORKED = 12


def origin_of(step: Step) -> Origin:
    origin: Origin = step.applied[0][0].origin if step.applied else step.subject.origin
    return origin


def utilised(share: float, holds: bool, context: Context) -> str:
    return context.say.decimal(ratio(Value(holds, None, None, None, None, "", True, share)))


class StepWriter:
    """`base` fixes the dimensions of enclosing searches and counts; without `numeric` there are no numbers to show."""

    def __init__(
        self, context: Context, step: Step, number: str, base: Place, numeric: bool, sections: Sections
    ) -> None:
        self.context, self.say, self.step, self.number = context, context.say, step, number
        self.quantity: Quantity = step.subject
        copy = context.copy_of(self.quantity)
        # What a copy is handed is a formula of the module round it.
        self.within = copy[: copy.rfind(".", 0, -1) + 1] if self.quantity.passed else copy
        self.formulas = Formulas(context, step.scope, self.within, number, sections)
        self.symbol = context.symbols.of(self.quantity.name, self.within)
        self.own = series.column(Math("link", f"step-{number}", (self.symbol,)), step, base)
        whole = {context.program.axes[name].position: 0 for name in self.quantity.type.axes}
        self.places = list(itertools.islice(series.places(self.own.axes, {**base, **whole}), _MOST_SCANNED))
        if len(self.places) == _MOST_SCANNED:
            own = [axis.position for axis, _ in self.own.axes]
            self.places += [{**self.places[0], **{k: at[k] for k in own if k < len(at)}} for at in _notable(step)]
        shape = getattr(step.value, "shape", ())[::-1]
        self.numeric = numeric and all(size == 1 or at in self.places[0] for at, size in enumerate(shape))
        self.columns: list[Column] = []

    def written(self, remarks: Sequence[Block]) -> document.Step:
        quantity, step, context = self.quantity, self.step, self.context
        blocks = self._worked() if self.numeric else self._defined()
        self.columns += self.formulas.columns
        origins = list(dict.fromkeys(rule.origin for rule, _ in step.applied)) or [quantity.origin]
        blocks += [block for origin in origins for block in context.replaced(origin)]
        title: list[Inline] = [self.say("axis") if quantity.kind == "axis" else context.text(quantity.text)]
        if quantity.kind == "check":
            title = [f"{self.say('check')}: {title[0] or quantity.name}"]
        elif quantity.kind == "value" and not title[0]:
            title = [self.say("result" if quantity.name in step.scope.run.program.results else "auxiliary")]
        elif quantity.kind == "require":
            met = Marked(self.say("not_met"), "bad") if step.faults else Marked(self.say("met"), "good")
            title = [self.say("limit"), ": ", met] if self.numeric else [self.say("limit")]
        source = separated([context.source(origin) for origin in origins], "; ")
        return document.Step(self.number, f"step-{self.number}", title, source, [*blocks, *remarks])

    def _defined(self) -> list[Block]:
        blocks: list[Block] = []
        for rule in self.quantity.rules or self.quantity.giving_rules:
            blocks += self.formulas.sentence(
                self.say("when"), [self.formulas.printer()(rule.when)] if rule.when else []
            )
            blocks += self.formulas.defined(None if self.quantity.kind == "require" else self.symbol, rule.formula)
        return blocks

    def _worked(self) -> list[Block]:
        routes = self._routes()
        found = {element(self.step.value, place) for place in self.places}
        constant = (
            len(found) == 1 and None not in found and len(self.places) < _MOST_SCANNED and self.quantity.kind != "check"
        )
        only_renames = all(rule.formula.op == "name" for rule, _ in self.step.applied) and len(routes) == 1
        if self.own.axes and not constant and self.quantity.kind != "require" and not only_renames:
            # A long table is shared by all the modules, so there a symbol needs the index of its copy.
            outside = self.own._replace(head=self.context.linked(self.quantity.name, self.step.scope))
            self.columns.append(self.own if self.own.rows <= series.SHORT else outside)
        blocks: list[Block] = []
        for rule, at, these in routes[:_MOST_WORKED]:
            symbol = self.symbol
            if len(self.places) > 1 and len(these) == 1 and _is_a_list(rule):
                numbers = [self.context.numeral(at.place[axis.position] + 1) for axis, _ in self.own.axes]
                symbol = row(symbol, fence(listed(numbers, self.context.lang), "[]"))
            elif len(self.places) > 1:
                label = self._label(at.place, these, constant, len(routes) == 1)
                cited = f" ({self.say.cite(rule.origin.ref, None)})" * bool(
                    rule.origin.ref and len(self.step.applied) > 1
                )
                blocks.append(Paragraph([*label, cited, ":"], "lead"))
            blocks += self._route(symbol, rule, at)
        if sum(len(these) for _, _, these in routes[:_MOST_WORKED]) < len(self.places) and self.columns:
            blocks.append(Paragraph([self.say("more_routes")], "aside"))
        return blocks

    def _routes(self) -> list[tuple[Rule, At, list[Place]]]:
        """For each rule and branch that was taken, one element to work and all those that go the same way."""
        inside = [step for step in within_formula(self.step) if step.kind in ("local", "call")]
        forks = [
            mask for step in inside for taken in step.branches.values() if len(taken) > 1 for mask in taken.values()
        ]
        groups: dict[object, tuple[Rule, list[At]]] = {}
        for place in self.places:
            for rule, mask in self.step.applied:
                if element(mask, place) != 0 and (at := self._evaluated(rule, place)):
                    conditions: list[Condition] = []
                    left = self.context.numbers.pruned(_body(rule), at, conditions)
                    inner = tuple(element(mask, place) != 0 for mask in forks)
                    key = rule.index, tuple(id(node) for node, _ in conditions), _shape(left), inner
                    groups.setdefault(key, (rule, []))[1].append(at)
        return [(rule, max(ats, key=self._interest), [at.place for at in ats]) for rule, ats in groups.values()]

    def _evaluated(self, rule: Rule, place: Place) -> At | None:
        """Of a recurrence, only some turns are kept."""
        if rule.formula.op != "recur":
            return At(self.step, place)
        inner = self.step.parts.get(rule.formula.site)
        turn = inner and inner.parts.get(-place[self.context.program.axes[rule.formula.value.axes[0]].position])
        return At(turn, place) if turn else None

    def _interest(self, at: At) -> tuple[float, ...]:
        """The element that fails or comes nearest to it; of a value, the largest, unless that is a mere 1."""
        value = element(self.step.value, at.place)
        if self.quantity.kind == "require":
            return (value != 1,)
        if self.quantity.kind == "check":
            return value == 0, element(self.step.detail, at.place) or 0
        return value is not None, value != 0, value != 1, float(f"{abs(value or 0):.9g}")

    def _label(self, place: Place, these: list[Place], constant: bool, alone: bool) -> Line:
        numbers = [
            [row(from_name(a.name), sign("="), self.context.numeral(place[a.position] + 1))] for a, _ in self.own.axes
        ]
        label: list[Inline] = [self.say("for"), *separated(numbers, "; ")]
        others = [other[self.own.axes[0][0].position] + 1 for other in these if other != place]
        if constant and alone:
            label.append(self.say("constant"))
        elif self.quantity.kind in ("check", "require"):
            label.append(self.say("governs") * bool(others))
        elif others:
            named = not alone and len(self.own.axes) == 1 and len(self.places) < _MOST_SCANNED
            label.append(
                self.say("likewise", _ranges(others) if named else self.say("the_rest" if alone else "others"))
            )
        return label

    def _route(self, symbol: Math, rule: Rule, at: At) -> list[Block]:
        quantity, formulas, say = self.quantity, self.formulas, self.say
        outer = At(self.step, at.place)
        formula = _body(rule)
        conditions: list[Condition] = [(rule.when, outer)] if rule.when else []
        # Where the rule is the fallback, what matters is that the rules above it do not apply.
        conditions += [(other.when, outer) for other in quantity.rules if other.when and other.index in rule.yields_to]
        beaten = dict.fromkeys(f"[{other.origin.cite}]" for other in quantity.rules if rule.index in other.yields_to)
        value = element(self.step.value, at.place)
        if quantity.kind in ("check", "require"):
            node, inner = self.context.numbers.entered(formula, at, conditions)
            body = [*formulas.condition(node, inner), *formulas.empirical(node), *formulas.explained([(node, inner)])]
            body = [*formulas.reasons(conditions), *body, *formulas.explained(conditions), *self._verdict(at.place)]
        else:
            result = None if value is None else known(value, quantity.type, quantity.unit)
            node, inner = self.context.numbers.entered(formula, at)
            if node.op != "cases":
                body = formulas.worked([symbol], formula, at, result, conditions)
            else:
                body = formulas.defined(self.symbol, formula)
            if formulas.came_to_zero and not self.own.axes:
                self.context.numbers.zeros.add(id(self.step))
        return body + [Paragraph([say("overrides", ", ".join(beaten))], "aside")] * bool(beaten)

    def _verdict(self, place: Place) -> list[Block]:
        """Of a check. That of a limit is in its title."""
        value, share = element(self.step.value, place), element(self.step.detail, place)
        if self.quantity.kind == "require":
            return [Paragraph([text])] if value != 1 and (text := self.context.text(self.quantity.text)) else []
        if value is None:
            return [Paragraph([self.say("unchecked")])]
        said = "" if share is None else f", {self.say('utilisation')} {utilised(share, value == 1, self.context)}"
        return [Paragraph([series.verdict(value == 1, self.context), said])]


def reads(step: Step) -> list[Step]:
    """The quantities that a step reads, itself or through what it evaluates again."""
    found, stack, seen = [], list(reversed(step.parts.values())), set[int]()
    while stack:
        if id(part := stack.pop()) not in seen and part.kind != "require":
            seen.add(id(part))
            if path.quantity_of(part) and (part.scope is step.scope or _encloses(part, step)):
                found.append(part)
            else:
                stack += reversed(part.parts.values())
    return found


def _encloses(outer: Step, inner: Step) -> bool:
    scope = inner.scope.parent
    while scope and scope is not outer.scope:
        scope = scope.parent
    return scope is not None


def _is_a_list(rule: Rule) -> bool:
    return any(node.op == "series" for node in rule.formula.walk())


def _notable(step: Step) -> Iterator[tuple[int, ...]]:
    """Where a long series fails, comes nearest to failing, or first takes a rule or branch."""
    masks = [mask for _, mask in (*step.faults, *step.applied)] + [step.value == 0]
    masks += [mask for taken in step.branches.values() for mask in taken.values()]
    if step.subject.kind == "check":
        masks.append(step.detail == utilisation(step))
    return (first_place(mask) for mask in masks if hasattr(mask, "any") and mask.any())


def _body(rule: Rule) -> Node:
    return rule.formula.args[0] if rule.formula.op == "recur" else rule.formula


def _shape(node: Node) -> tuple[object, ...]:
    return tuple((part.op, id(part.value)) for part in node.walk())


def _ranges(numbers: Sequence[int]) -> str:
    runs = [[n for _, n in run] for _, run in itertools.groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    said = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return ", ".join(said[:12]) + ", …" * (len(said) > 12)
