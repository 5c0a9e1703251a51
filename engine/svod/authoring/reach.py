"""Which rules, branches and limits a set of results reaches.

A statement is known by its place in its file, so it is one statement in all the modules and copies that reuse it.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from svod.diagnostic import Span
from svod.evaluate import path
from svod.evaluate.case import Result, evaluation_of
from svod.evaluate.formula import formula
from svod.program import Node, Origin, Program, Rule
from svod.runtime.masks import Mask, without
from svod.runtime.step import Cause, Step

_PLAIN = ("number", "word", "truth", "name")


class Point(NamedTuple):
    """Something that an example can reach."""

    span: Span
    name: str
    kind: str  # rule, branch, or limit (its refusal)
    position: tuple[int, ...] = ()  # which `cases` of the statement, and which branch of it


class Unreached(NamedTuple):
    kind: str
    origin: Origin
    name: str
    condition: str


class _Map(NamedTuple):
    """A program's points, by what its steps record."""

    rules: dict[int, Point]
    branches: dict[tuple[int, int], Point]
    limits: dict[int, Point]


class Reach:
    def __init__(self) -> None:
        self.used: set[Span] = set()  # statements of any kind that took part
        self._known: dict[Point, Unreached] = {}
        self._reached: set[Point] = set()
        self._maps: dict[int, tuple[Program, _Map]] = {}

    def unreached(self, files: set[str]) -> list[Unreached]:
        """In these files. The branches of a rule that is itself unreached go without saying."""
        left = sorted(point for point in self._known.keys() - self._reached if point.span.path in files)
        rules = {point[:2] for point in left if point.kind == "rule"}
        return [self._known[point] for point in left if point.kind != "branch" or point[:2] not in rules]

    def expect(self, program: Program) -> _Map:
        """Learn what there is to reach in a program."""
        if id(program) not in self._maps:
            found = _Map({}, {}, {})
            for name, rule, kind in _rules(program):
                self._add(program, found, name.rpartition(".")[2], rule, kind)
            self._maps[id(program)] = program, found
        return self._maps[id(program)][1]

    def _add(self, program: Program, found: _Map, name: str, rule: Rule, kind: str) -> None:
        def point(kind: str, condition: Node | None, *position: int) -> Point:
            made = Point(rule.origin.span, name, kind, position)
            # The shortest wording is the one without the prefixes of a copy.
            said = formula(condition, program) if condition else "otherwise" * (kind == "branch")
            if made not in self._known or len(said) < len(self._known[made].condition):
                self._known[made] = Unreached(kind, rule.origin, name, said)
            return made

        if kind == "rule":
            found.rules[rule.index] = point("rule", rule.when)
        nodes = [node for top in (rule.formula, rule.when) if top for node in top.walk()]
        for condition in [rule.formula] * (kind == "require") + [n.args[0] for n in nodes if n.op == "provided"]:
            found.limits[rule.index] = point("limit", condition)
        for number, node in enumerate({node.site: node for node in nodes if node.op == "cases"}.values()):
            for at in range(0, len(node.args), 2):
                test = node.args[at] if at + 1 < len(node.args) else None
                found.branches[node.site, at // 2] = point("branch", test, number, at)

    def record(self, result: Result) -> None:
        """A rule or branch counts only where it gave a value: an example that is refused has not tested it."""
        found = self.expect(evaluation_of(result).program)
        for step in _steps(result):
            failed: Mask = False if step.kind == "require" else step.failed
            for rule, mask in step.applied:
                if without(mask, failed) is not False:
                    self.used.add(rule.origin.span)
                    self._mark(found.rules.get(rule.index))
            for site, taken in step.branches.items():
                for at, mask in taken.items():
                    if without(mask, failed) is not False:
                        self._mark(found.branches.get((site, at)))
            for cause in _causes(step):
                if cause.reason in ("limit", "provided") and cause.rule:
                    self._mark(found.limits.get(cause.rule.index))
            if (quantity := path.quantity_of(step)) and quantity.input and step.kind != "missing":
                self.used.add(quantity.input.origin.span)

    def _mark(self, point: Point | None) -> None:
        if point:
            self._reached.add(point)


def _rules(program: Program) -> Iterator[tuple[str, Rule, str]]:
    """Each rule with its owner's name and its kind. Handing on a constant or a name leaves nothing to test."""
    for quantity in program.indexed:
        for rule in quantity.rules:
            if quantity.kind in ("require", "warn"):
                yield "", rule, quantity.kind
            elif not (quantity.passed and rule.formula.op in _PLAIN):
                yield quantity.name, rule, "rule"
        if (default := quantity.default) and default.formula.op not in _PLAIN:
            yield quantity.name, default, "rule"
    for function in program.functions.values():
        yield function.name, function.rule, "rule"


def _steps(result: Result) -> list[Step]:
    """What the results and their refusals rest on, and the warnings that were tested on the way."""
    steps = path.walk(evaluation_of(result).steps.values())
    warnings = [
        warning
        for step in steps
        if (quantity := path.quantity_of(step))
        for index in quantity.warnings
        if (warning := _evaluated(step, index))
    ]
    return path.walk([*steps, *warnings])


def _evaluated(step: Step, index: int) -> Step | None:
    scope = step.scope
    while index not in scope.steps and scope.parent is not None:
        scope = scope.parent
    return scope.steps.get(index)


def _causes(step: Step) -> Iterator[Cause]:
    yield from (cause for cause, _ in step.faults)
    if step.kind == "search" and step.detail:
        yield from step.detail.refusals.values()
