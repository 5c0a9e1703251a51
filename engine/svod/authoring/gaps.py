"""Gaps and overlaps among rules, branches and the heads of tables, each with values that show it.

Silence is preferred to a false alarm: what cannot be told from choices and simple bands is let be.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from svod.authoring.conditions import TRUE, Conditions, Logic, Values, every, negated, some
from svod.authoring.dependencies import Needs, limits_of, rules_of
from svod.diagnostic import Span
from svod.evaluate.formula import formula
from svod.program import Function, Node, Program, Quantity, Rule, TableAxis

_USE_DEPTH = 3  # how many users upward are asked whether they ever want the value
_MAX_RULES = 200  # of one name or one `cases`: the pairs grow as the square
_CLOSE = "cover it, or say with 'require' that it is out of scope"


class Doubt(NamedTuple):
    span: Span
    message: str
    hint: str


class _Place(NamedTuple):
    """A node of a rule, and what holds wherever it is evaluated."""

    owner: str
    rule: Rule
    node: Node
    known: Logic


class Gaps:
    def __init__(self, program: Program, needs: Needs, path: str) -> None:
        self.program, self.path = program, path
        self.conditions = Conditions(program, needs)
        self.places: list[_Place] = []
        self.uses: dict[str, list[_Place]] = defaultdict(list)
        self._wanted: dict[tuple[str, int], Logic] = {}
        owners: list[Quantity | Function] = [*program.indexed, *program.functions.values()]
        for owner in owners:
            for rule in rules_of(owner):
                guarded = self._admitted(owner.name)
                if rule.when:
                    self._visit(_Place(owner.name, rule, rule.when, guarded))
                self._visit(_Place(owner.name, rule, rule.formula, every([guarded, self._wins(rule)])))

    def doubts(self) -> Iterator[Doubt]:
        for quantity in self.program.quantities.values():
            own = [rule.origin.span for rule in quantity.rules if rule.origin.span.path == self.path]
            if own and 1 < len(quantity.rules) <= _MAX_RULES:
                yield from self._among_rules(quantity, min(own))
        for place in self.places:
            if place.rule.origin.span.path == self.path:
                yield from self._among_branches(place) if place.node.op == "cases" else self._among_heads(place)

    def _visit(self, place: _Place) -> None:
        node, known, logic = place.node, place.known, self.conditions.logic
        self.conditions.bind(node)
        if node.op in ("name", "draft", "call"):
            self.uses[node.value].append(place)
        elif node.op in ("cases", "lookup"):
            self.places.append(place)
        elif node.op == "exists":
            known = negated(TRUE)  # asking whether there is a value shows that the gap is meant
        elif node.op == "again" and node.args[0].op != "name":
            known = TRUE
        for at, arg in enumerate(node.args):
            here = known
            if node.op == "cases" and at % 2:
                here, known = (
                    every([known, test]) for test in (logic(node.args[at - 1]), self._not(node.args[at - 1]))
                )
            elif node.op in ("and", "provided", "or") and at + 1 < len(node.args):
                known = every([known, self._not(arg) if node.op == "or" else logic(arg)])
            elif node.op == "again" and at == 0:
                here = TRUE
            self._visit(place._replace(node=arg, known=here))

    def _not(self, node: Node) -> Logic:
        return negated(self.conditions.logic(node))

    def _wins(self, rule: Rule) -> Logic:
        logic = self.conditions.logic
        return every([logic(rule.when), *(negated(logic(self.program.rules[index].when)) for index in rule.yields_to)])

    def _admitted(self, name: str) -> Logic:
        """What the limits on a quantity let through."""
        quantity, logic = self.program.quantities.get(name), self.conditions.logic
        rules = [limit.rules[0] for limit in limits_of(self.program, quantity)] if quantity else []
        return every(some([negated(logic(rule.when)), logic(rule.formula)]) for rule in rules)

    def _is_wanted(self, name: str, depth: int = _USE_DEPTH) -> Logic:
        """Where some user asks for a value. Users that all avoid a gap show that it is meant."""
        if not depth or not self.uses[name]:
            return TRUE
        if (name, depth) not in self._wanted:
            uses = [use for use in self.uses[name] if use.owner != name]
            wanted = dict.fromkeys(self._as_called(use, depth) for use in uses)
            self._wanted[name, depth] = some(wanted) if 0 < len(wanted) <= _MAX_RULES // 10 else TRUE
        return self._wanted[name, depth]

    def _as_called(self, use: _Place, depth: int) -> Logic:
        known = every([use.known, self._is_wanted(use.owner, depth - 1)])
        if use.node.op != "call":
            return known
        return self.conditions.passed(known, use.node.args, self.program.functions[use.node.value].parameters)

    def _among_rules(self, quantity: Quantity, first: Span) -> Iterator[Doubt]:
        name, known = quantity.name, self._admitted(quantity.name)
        for a, b in combinations(sorted(quantity.rules, key=lambda rule: rule.origin.span), 2):
            own = [rule.origin.span for rule in (b, a) if rule.origin.span.path == self.path]
            both = every([self._wins(a), self._wins(b)])
            if own and (values := next(self._witnesses(both, known), None)):
                cited = " and ".join(f"[{rule.origin.cite}]" for rule in (a, b))
                message = f"two rules for {name} apply at {self.conditions.said(values)}: {cited}"
                yield Doubt(own[0], message, "narrow one 'when', or say that one 'overrides' the other")
        options = [self.conditions.logic(rule.when) for rule in quantity.rules]
        if not quantity.input and (said := self._gap(options, every([known, self._is_wanted(name)]))):
            yield Doubt(first, f"no rule for {name} applies at {said}", _CLOSE)

    def _among_branches(self, place: _Place) -> Iterator[Doubt]:
        node, span, what = place.node, place.rule.origin.span, _named(place)
        tests = node.args[:-1:2][:_MAX_RULES]
        options = [self.conditions.logic(test) for test in tests]
        for at, (test, option) in enumerate(zip(tests, options, strict=True)):
            earlier = [e for t, e in zip(tests[:at], options, strict=False) if _plain(t) and _plain(test)]
            # The first branch that holds wins, so a wider condition after a narrower one is no overlap.
            clashes = [every([e, option]) for e in earlier if self._can(every([e, negated(option)]))]
            if not self._can(every([option, negated(some(options[:at]))])):
                clashes = [option] if at else []
            if values := next((v for clash in clashes for v in self._witnesses(clash, TRUE)), None):
                said = f"at {self.conditions.said(values)} an earlier one wins"
                message = f"the branch 'if {formula(test, self.program)}' of {what} is overlapped: {said}"
                yield Doubt(span, message, "make the conditions exclusive, or put the narrower first")
        if len(node.args) % 2 == 0 and (said := self._gap(options, every([place.known, self._is_wanted(place.owner)]))):
            yield Doubt(span, f"no branch of {what} holds at {said}", _CLOSE)

    def _among_heads(self, place: _Place) -> Iterator[Doubt]:
        """The ends of an axis and its empty cells are the table's stated scope; what lies between heads is not."""
        known = every([place.known, self._is_wanted(place.owner)])
        for argument, axis in zip(place.node.args, place.node.value.axes, strict=False):
            holes = some(self._holes(argument, axis))
            if values := next(self._witnesses(holes, known), None):
                message = f"the table of {_named(place)} has no head for {self.conditions.said(values)}"
                yield Doubt(
                    place.rule.origin.span, message, "if the norm gives no value there, add the head with - cells"
                )

    def _holes(self, argument: Node, axis: TableAxis) -> Iterator[Logic]:
        def atom(op: str, constant: Any) -> Logic:
            return self.conditions.atom(argument, op, constant)

        if argument.type.kind != "number":
            keys: dict[str, Any] = {word: word for word in argument.type.words} or {"true": True, "false": False}
            yield from (atom("=", value) for label, value in keys.items() if label not in axis.labels)
        elif axis.mode == "bands":
            for a, b in pairwise(range(len(axis.labels))):
                if math.nextafter(math.nextafter(axis.ends[a], math.inf), math.inf) < axis.starts[b]:
                    above = atom(">" if axis.ends[a] >= axis.highs[a] else ">=", axis.highs[a])
                    yield every([above, atom("<" if axis.starts[b] <= axis.lows[b] else "<=", axis.lows[b])])

    def _gap(self, options: Sequence[Logic], known: Logic) -> str:
        """Values at which no option holds, though changing one subject alone chooses between two of them.

        What all options ask alike, as a lone `when` does, says where the value applies and is no gap.
        """
        none = negated(some(options))
        for values in self._witnesses(none, known):
            if any(self._chooses(subject, values, options) for subject in values):
                return self.conditions.said(values)
        return ""

    def _chooses(self, key: str, values: Values, options: Sequence[Logic]) -> bool:
        subject, domain = self.conditions.subjects[key], self.conditions.domain(key, some(options))
        held = [
            (x, next((n for n, o in enumerate(options) if o.at(values | {key: x}) is not False), -1)) for x in domain
        ]
        covered = [x for x, option in held if option >= 0]
        if len({option for _, option in held} - {-1}) < 2:
            return False
        return subject.is_free or bool(covered[0] < values[key] < covered[-1])

    def _can(self, logic: Logic) -> bool:
        return next(self.conditions.solutions(logic), None) is not None

    def _witnesses(self, doubtful: Logic, known: Logic) -> Iterator[Values]:
        """Values of the doubtful condition's subjects for which it holds, and which surely can occur."""
        subjects, own = self.conditions.subjects, doubtful.subjects()
        read = [node.value for key in own for node in subjects[key].node.walk() if node.op == "name"]
        known = every([known, *map(self._admitted, read)])
        seen: list[Values] = []
        for found in self.conditions.solutions(every([doubtful, known])):
            values = {key: value for key, value in found.items() if key in own}
            others = [subjects[key].inputs for key in found if key not in own]
            # A limit on the same inputs in other words, as x <= D is to x / D, may well close the gap.
            unsure = any(these and these <= subjects[key].inputs for key in values for these in others)
            if values not in seen and not unsure and self.conditions.are_independent(values):
                seen.append(values)
                yield values


def _plain(test: Node) -> bool:
    """A list of choices, or a band with both its ends."""
    return (test.op == "among" and not test.value) or (test.op == "compare" and len(test.args) == 3)


def _named(place: _Place) -> str:
    return "this limit" if " " in place.owner else place.owner
