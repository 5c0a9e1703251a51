"""Writes the checked tree out as calls on a tape, following the runtime's order of evaluation with masks."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from svod.batch.grids import look_up
from svod.batch.tape import Operand
from svod.batch.terms import DOUBT, REFUSED, Algebra, Label, Marks, Term, joined, refused
from svod.brittle import brittle_sums
from svod.evaluate.path import remarks_on
from svod.program import UNCONFIRMED, Node, Program, Quantity, Rule

# Calls and `with` are written out in full, which can multiply without bound.
_MOST_NODES = 200_000
_BASIC = {"add": np.add, "sub": np.subtract, "mul": np.multiply, "div": np.divide, "neg": np.negative}

LISTED, FAULTY = "listed", "faulty"


class Setting(NamedTuple):
    """What a kernel is specialised for."""

    program: Program
    common: Mapping[str, float | bool | str]  # a value, or why the tape cannot have one: LISTED or FAULTY
    columns: Mapping[str, bool]  # whether each has rows without a value
    strict: bool
    lang: str


class _Lazy:
    """A parameter, a `where` name or a replaced value: translated if it is read."""

    def __init__(self, node: Node, place: _Place) -> None:
        self.node, self.place = node, place
        self.term: Term | None = None


class _Scope(NamedTuple):
    parent: _Scope | None
    affected: frozenset[int]
    replaced: dict[int, _Lazy]
    terms: dict[tuple[int, bool], Term]


class _Place(NamedTuple):
    scope: _Scope
    variables: dict[int, _Lazy]


class Translator(Algebra):
    def __init__(self, setting: Setting) -> None:
        super().__init__()
        self.program, self.common, self.columns, self.strict, self.lang = setting
        self.top = _Scope(None, frozenset(), {}, {})
        self.brittle = brittle_sums(self.program)
        self.budget = _MOST_NODES
        self.warnings: list[tuple[int, _Scope]] = []

    def result(self, quantity: Quantity) -> Term:
        term, marks = self.quantity(quantity.index, self.top), set[tuple[Label, Operand]]()
        for label, rows in self.by_label(term.marks).items():
            if isinstance(label, int):
                warning = self.under(rows, self.quantity(*self.warnings[label]).marks)
                marks.update(mark for mark in warning if mark[0] in (None, REFUSED))
            else:
                marks.add((label, rows))
        return term._replace(marks=frozenset(marks))

    def quantity(self, index: int, scope: _Scope, draft: bool = False) -> Term:
        while scope.parent is not None and index not in scope.affected:
            scope = scope.parent
        if (index, draft) not in scope.terms:
            quantity = self.program.indexed[index]
            term = self.drafted(quantity, scope) if draft else self.limited(quantity, scope)
            scope.terms[index, draft] = DOUBT if term.hopeless else term
        return scope.terms[index, draft]

    def is_given(self, quantity: Quantity) -> bool:
        return quantity.name in self.columns or quantity.name in self.common

    def limited(self, quantity: Quantity, scope: _Scope) -> Term:
        place = _Place(scope, {})
        if quantity.kind in ("require", "warn"):
            rule = quantity.rules[0]
            when = self.term(rule.when, place) if rule.when else Term(True)
            test = DOUBT if when.hopeless or when.value is False else self.ruled(rule, place)
            if not test.hopeless:
                test = self.refusing(test, test.value if quantity.kind == "warn" else self.negated(test.value))
            return Term(True, when.marks | self.under(when.value, test.marks))
        term = self.quantity(quantity.index, scope, draft=True)
        if quantity.rules and (quantity.index in scope.replaced or self.is_given(quantity)):
            return term
        guards = [self.quantity(at, scope) for at in (*quantity.limits, *quantity.late_limits)]
        # A warning may read the very quantity that it is about, so it waits until the result is done.
        numbers = range(len(self.warnings), len(self.warnings) + len(quantity.warnings))
        self.warnings += [(index, scope) for index in quantity.warnings]
        return term._replace(marks=joined([term, *guards]) | {(number, True) for number in numbers})

    def drafted(self, quantity: Quantity, scope: _Scope) -> Term:
        if quantity.index in scope.replaced:
            return self.bounded(quantity, self.forced(scope.replaced[quantity.index]))
        if self.is_given(quantity):
            return self.supplied(quantity) if scope.parent is None else DOUBT
        place, nothing = _Place(scope, {}), refused(quantity.type.kind)
        parts: list[tuple[Operand, Term]] = []
        marks: Marks = frozenset()
        claims: dict[int, Operand] = {}
        claimed: Operand = False
        for rule in quantity.rules:
            mask: Operand = True
            for index in rule.yields_to:
                mask = self.both(mask, self.negated(claims.get(index, False)))
            if rule.when and mask is not False:
                when = self.term(rule.when, place)
                marks |= self.under(mask, when.marks)
                mask = self.both(mask, not when.hopeless and when.value)
            if mask is not False:
                marks |= self.under(self.both(claimed, mask), nothing.marks)
                claims[rule.index], claimed = mask, self.either(claimed, mask)
                parts.append((mask, self.ruled(rule, place)))
        if claimed is not True:
            default = quantity.default
            parts.append((self.negated(claimed), self.ruled(default, place) if default else nothing))
        term = self.select(parts)
        return self.bounded(quantity, term._replace(marks=term.marks | marks))

    def supplied(self, quantity: Quantity) -> Term:
        declared = quantity.input if not quantity.rules else None
        remarks = remarks_on(declared.origin._replace(state=""), self.lang) if declared else []
        marks: Marks = frozenset((remark, True) for remark in remarks)
        if quantity.name not in self.columns:
            given = self.common[quantity.name]
            return DOUBT if isinstance(given, str) else Term(given, marks)
        column = self.column(quantity.name)
        if quantity.input and any(">" in how and limit.si >= 0 for how, limit in quantity.input.bounds):
            self.unsigned.add(column)
        term = Term(self.call(np.equal, column, 1.0) if quantity.type.kind == "bool" else column, marks)
        return self.refusing(term, self.columns[quantity.name] and self.call(np.isnan, column))

    def bounded(self, quantity: Quantity, term: Term) -> Term:
        if term.hopeless:
            return DOUBT
        for comparison, limit in quantity.input.bounds if quantity.input else ():
            term = self.refusing(term, self.negated(self.holds(comparison, term.value, limit.si)))
        if quantity.integer:
            whole = self.call(np.floor, self.call(np.add, term.value, 0.5))
            term = self.refusing(term, self.holds("!=", term.value, whole))._replace(value=whole)
        return term

    def ruled(self, rule: Rule, place: _Place) -> Term:
        term = self.refusing(self.term(rule.formula, place), self.strict and rule.origin.state in UNCONFIRMED)
        return term._replace(marks=term.marks | {(remark, True) for remark in remarks_on(rule.origin, self.lang)})

    def forced(self, lazy: _Lazy) -> Term:
        if lazy.term is None:
            lazy.term = self.term(lazy.node, lazy.place)
        return lazy.term

    def term(self, node: Node, place: _Place) -> Term:
        self.budget -= 1
        if self.budget < 0:
            return DOUBT
        if id(node) in self.brittle:
            return self.cleared(_BASIC[node.op], *self.each(node.args, place))
        if node.op in _BASIC:
            return self.basic(_BASIC[node.op], *self.each(node.args, place))
        translate: Callable[[Node, _Place], Term] | None = getattr(self, "on_" + node.op, None)
        return translate(node, place) if translate else DOUBT

    def each(self, nodes: Sequence[Node], place: _Place) -> list[Term]:
        return [self.term(node, place) for node in nodes]

    def on_number(self, node: Node, place: _Place) -> Term:
        return Term(node.value.si) if math.isfinite(node.value.si) else DOUBT

    def on_truth(self, node: Node, place: _Place) -> Term:
        return Term(node.value)

    def on_word(self, node: Node, place: _Place) -> Term:
        return Term(float(self.program.words.index(node.value)))

    def on_name(self, node: Node, place: _Place) -> Term:
        return Term(*self.quantity(self.program.quantities[node.value].index, place.scope, node.op == "draft")[:2])

    on_draft = on_name

    def on_given(self, node: Node, place: _Place) -> Term:
        quantity = self.program.quantities[node.value]
        if quantity.index in place.scope.replaced:
            return Term(True)
        if quantity.name in self.columns:
            return Term(self.negated(self.columns[quantity.name] and self.call(np.isnan, self.column(quantity.name))))
        if quantity.name in self.common:
            return DOUBT if self.common[quantity.name] == FAULTY else Term(True)
        if quantity.passed and quantity.rules[0].formula.op == "name":
            return self.on_given(quantity.rules[0].formula, place)
        return Term(quantity.passed)

    def on_local(self, node: Node, place: _Place) -> Term:
        return self.forced(place.variables[node.value.key])

    def on_pow(self, node: Node, place: _Place) -> Term:
        return self.power(*self.each(node.args, place))

    def on_apply(self, node: Node, place: _Place) -> Term:
        if node.value in ("floor", "ceil"):
            return self.apply(node.value, [self.difference(node.args[0], place), *self.each(node.args[1:], place)])
        return self.apply(node.value, self.each(node.args, place))

    def on_compare(self, node: Node, place: _Place) -> Term:
        against_zero = any(arg.op == "number" and arg.value.si == 0 for arg in node.args)
        terms = [self.difference(arg, place) if against_zero else self.term(arg, place) for arg in node.args]
        result = Term(True, joined(terms))
        if result.hopeless:
            return DOUBT
        for comparison, (a, *_), (b, *_) in zip(node.value, terms, terms[1:], strict=False):
            if node.args[0].type.kind == "bool":
                truth = self.call(np.equal if comparison == "=" else np.not_equal, a, b)
            else:
                truth = self.holds(comparison, a, b)
            result = result._replace(value=self.both(result.value, truth))
            if node.op == "verdict" and comparison[0] in "<>" and not node.args[0].type.point:
                demand, capacity = (a, b) if comparison[0] == "<" else (b, a)
                usable = self.call(np.greater, capacity, 0.0)
                if usable is not False:
                    ratio = self.larger(result.ratio, self.basic(np.divide, Term(demand), Term(capacity)).value)
                    result = self.doubting(result._replace(ratio=ratio), self.negated(usable))
        return result

    on_verdict = on_compare

    def larger(self, a: Operand, b: Operand) -> Operand:
        return b if a != a else a if b != b else self.call(np.fmax, a, b)

    def difference(self, node: Node, place: _Place) -> Term:
        if node.op == "sub":
            return self.cancelled(*self.each(node.args, place))
        if node.op == "div":
            return self.basic(np.divide, self.difference(node.args[0], place), self.term(node.args[1], place))
        return self.term(node, place)

    def on_among(self, node: Node, place: _Place) -> Term:
        x, *keys = terms = self.each(node.args, place)
        if any(term.hopeless for term in terms) or node.args[0].type.kind == "bool":
            return DOUBT
        truth: Operand = False
        for key in keys:
            exact = node.args[0].type.kind == "word"
            same = self.call(np.equal, x.value, key.value) if exact else self.holds("=", x.value, key.value)
            truth = self.either(truth, same)
        return Term(self.negated(truth) if node.value else truth, joined(terms))

    def on_and(self, node: Node, place: _Place) -> Term:
        undecided: Operand = True
        ratio: Operand = math.nan
        marks: Marks = frozenset()
        for arg in node.args:
            term = self.term(arg, place)
            marks |= self.under(undecided, term.marks)
            if term.ratio == term.ratio:
                ratio = self.larger(ratio, self.chosen(undecided, term.ratio, math.nan))
            goes_on = not term.hopeless and (term.value if node.op == "and" else self.negated(term.value))
            if (undecided := self.both(undecided, goes_on)) is False:
                break
        return Term(undecided if node.op == "and" else self.negated(undecided), marks, ratio)

    on_or = on_and

    def on_not(self, node: Node, place: _Place) -> Term:
        term = self.term(node.args[0], place)
        return Term(self.negated(term.value), term.marks)

    def on_exists(self, node: Node, place: _Place) -> Term:
        marks = self.term(node.args[0], place).marks
        return Term(True, frozenset((None if label == REFUSED else label, rows) for label, rows in marks))

    def on_cases(self, node: Node, place: _Place) -> Term:
        left: Operand = True
        marks: Marks = frozenset()
        parts: list[tuple[Operand, Term]] = []
        for condition, value in zip(node.args[::2], node.args[1::2], strict=False):
            test = self.term(condition, place)
            marks |= self.under(left, test.marks)
            mask = self.both(left, not test.hopeless and test.value)
            if mask is not False:
                parts.append((mask, self.term(value, place)))
            if (left := self.both(left, not test.hopeless and self.negated(test.value))) is False:
                break
        else:
            parts.append((left, self.term(node.args[-1], place) if len(node.args) % 2 else refused(node.type.kind)))
        term = self.select(parts)
        return term._replace(marks=term.marks | marks)

    def on_provided(self, node: Node, place: _Place) -> Term:
        test, body = self.each(node.args, place)
        if test.hopeless:
            return DOUBT
        # The runtime evaluates the formula also where the condition has no value.
        tried = self.either(test.value, self.by_label(test.marks).get(REFUSED, False))
        term = self.select([(tried, body), (self.negated(tried), refused(node.type.kind))])
        return self.refusing(term._replace(marks=term.marks | test.marks), self.negated(test.value))

    def on_let(self, node: Node, place: _Place) -> Term:
        for variable, formula in zip(node.value, node.args, strict=False):
            place = _Place(place.scope, place.variables | {variable.key: _Lazy(formula, place)})
        return self.term(node.args[-1], place)

    def on_bare(self, node: Node, place: _Place) -> Term:
        term, unit = self.term(node.args[0], place), node.value
        term = self.basic(np.subtract, term, Term(float(unit.offset))) if unit.offset else term
        return term if unit.factor == 1 else self.basic(np.multiply, term, Term(float(1 / unit.factor)))

    def on_dress(self, node: Node, place: _Place) -> Term:
        term, unit = self.term(node.args[0], place), node.value
        term = term if unit.factor == 1 else self.basic(np.multiply, term, Term(float(unit.factor)))
        return self.basic(np.add, term, Term(float(unit.offset))) if unit.offset else term

    def on_call(self, node: Node, place: _Place) -> Term:
        function = self.program.functions[node.value]
        variables = {p.key: _Lazy(arg, place) for p, arg in zip(function.parameters, node.args, strict=True)}
        return Term(*self.ruled(function.rule, _Place(place.scope, variables))[:2])

    def on_again(self, node: Node, place: _Place) -> Term:
        indices = [self.program.quantities[name].index for name in node.value]
        replaced = {index: _Lazy(arg, place) for index, arg in zip(indices, node.args[1:], strict=True)}
        scope = _Scope(place.scope, self.program.affected[node.site], place.scope.replaced | replaced, {})
        return Term(*self.term(node.args[0], _Place(scope, place.variables))[:2])

    def on_lookup(self, node: Node, place: _Place) -> Term:
        arguments = self.each(node.args[: len(node.value.axes)], place)
        if any(argument.hopeless for argument in arguments):
            return DOUBT
        if (found := look_up(self, node.value, [argument.value for argument in arguments])) is None:
            return DOUBT
        value, odd = found
        value = self.call(np.equal, value, 1.0) if node.type.kind == "bool" else value
        return self.doubting(Term(value, joined(arguments)), odd)
