"""Evaluates quantities on demand, each once: its limits, which rule applies, or the value that the case gives."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from svod.program import UNCONFIRMED, Axis, Program, Quantity, Rule
from svod.runtime.arithmetic import holds
from svod.runtime.masks import Mask, Value, both, either, merged, settled, without
from svod.runtime.step import NAN, Code, Step

MAX_LENGTH = 1_000_000  # elements of a series
MAX_WORK = 4_000_000_000  # in array elements: about a minute


class Compiled(NamedTuple):
    program: Program
    formulas: Sequence[Code]  # by rule
    conditions: Mapping[int, Code]


class Given(NamedTuple):
    """A value from the case, in SI."""

    value: Value
    lengths: tuple[tuple[str, int], ...] = ()  # of its lists, by axis
    faults: tuple[tuple[str, str, Mask], ...] = ()  # missing or invalid, why, and where


class Run:
    """One evaluation. With `rows`, the first dimension after those of the axes holds that many cases."""

    def __init__(self, compiled: Compiled, given: Mapping[str, Given], strict: bool = False, rows: int = 0) -> None:
        self.program, self.formulas, self.conditions = compiled
        self.given, self.strict, self.rows, self.work = given, strict, rows, MAX_WORK
        self.kept = 0  # elements of matrices
        self.axes = tuple(sorted(self.program.axes.values(), key=lambda axis: axis.position))
        self.finite: Value = None  # the array last seen to be finite, which is often the next to be checked
        self.angles: dict[str, tuple[Value, Value]] = {}  # the last array of angles and its sine, and so on
        self.span = 0  # the most elements of named axes in one array, since a search last set this to 0
        self.spans: dict[int, int] = {}  # the same for the trials of each search, by site
        # If a caller sets it: what each step compared or rounded, which is where a result can jump.
        self.watched: dict[Step, list[tuple[str, Value, Value]]] | None = None
        self.lengths = {self.program.axes[axis].root: n for value in given.values() for axis, n in value.lengths}
        self.scope = Scope(self, len(self.axes) + bool(rows), rows or 1)


class Scope:
    """The quantities of a run, or those that change when `with` or a search replaces some of them."""

    __slots__ = ("affected", "depth", "drafts", "parent", "replaced", "run", "scopes", "stale", "steps", "width")

    def __init__(self, run: Run, depth: int, width: int) -> None:
        self.run, self.depth, self.width = run, depth, width
        self.parent: Scope | None = None
        self.scopes: list[Scope] | None = None
        self.affected: frozenset[int] = frozenset()
        self.replaced: dict[int, Step] = {}
        self.steps: dict[int, Step] = {}
        self.drafts: dict[int, Step] = {}
        self.stale: set[int] = set()  # given quantities that rest on a replaced value

    def step(self, index: int) -> Step:
        scope = self
        while index not in scope.affected and scope.parent is not None:
            scope = scope.parent
        step = scope.steps.get(index)
        if step is None:
            step = scope.steps[index] = scope._evaluate(scope.run.program.indexed[index])
        return step

    def draft(self, index: int) -> Step:
        """The quantity as it is before its limits."""
        if self.parent is not None and index not in self.affected:
            return self.parent.draft(index)
        if index not in self.drafts:
            quantity = self.run.program.indexed[index]
            self.drafts[index] = self._supplied(quantity) or self._computed(quantity)
        return self.drafts[index]

    def _evaluate(self, quantity: Quantity) -> Step:
        if quantity.kind in ("require", "warn"):
            return self._limit(quantity)
        if not quantity.limits and not quantity.late_limits:
            return self._supplied(quantity) or self._computed(quantity)
        supplied = quantity.index in self.replaced or quantity.name in self.run.given
        if supplied and quantity.rules and self.draft(quantity.index).kind in ("given", "replaced"):
            return self.draft(quantity.index)
        step = Step("rule", quantity, self)
        for limits in (quantity.limits, quantity.late_limits):
            for index in limits:
                self._guard(step, self.step(index))
            if any(mask is True and cause.kind != "missing" for cause, mask in step.faults):
                step.finish(NAN)
                return step
            if self.run.rows:
                step.mask = self._admitted_rows(step)
                if step.mask is False:
                    step.finish(NAN)
                    return step
        draft = self.draft(quantity.index)
        step.kind, step.rule, step.applied, step.branches = draft.kind, draft.rule, draft.applied, draft.branches
        if self.run.rows:
            step.reads = [(part, True) for part in step.parts.values()]
            step.reads += [(part, both(step.mask, mask)) for part, mask in draft.reads]
        step.parts, step.detail = step.parts | draft.parts, draft.detail
        step.finish(step.take(draft))
        return step

    def _guard(self, step: Step, limit: Step) -> None:
        """A limit that fails for one element of a series refuses a scalar whole."""
        step.parts[limit.subject.name] = limit
        axes = self.run.program.axes
        for cause, mask in limit.faults:
            if mask is not True:
                dims = [-1 - axes[a].position for a in limit.subject.type.axes if a not in step.subject.type.axes]
                mask = settled(mask.any(axis=tuple(dim for dim in dims if -dim <= mask.ndim), keepdims=True))
            if (mask := both(step.mask, mask)) is not False:
                step.faults.append((cause, mask))

    def _admitted_rows(self, step: Step) -> Mask:
        """A row that a limit refuses whole gets no further faults, just as when it is evaluated alone."""
        admitted: Mask = True
        for cause, mask in step.faults:
            if cause.kind != "missing":
                whole = mask.all(axis=tuple(range(-min(len(self.run.axes), mask.ndim), 0)), keepdims=True)
                admitted = without(admitted, settled(whole))
        return admitted

    def _limit(self, limit: Quantity) -> Step:
        step, rule = Step(limit.kind, limit, self), limit.rules[0]
        step.rule, step.detail = rule, False
        if rule.when:
            step.mask, _ = step.split(self.run.conditions[rule.index])
        if step.mask is not False:
            step.applied.append((rule, step.mask))
            step.detail, broken = step.split(self.run.formulas[rule.index])
            if limit.kind == "require":
                admit(step, rule)
                step.fail("out_of_scope", "limit", broken)
        step.finish(step.detail)
        return step

    def _supplied(self, quantity: Quantity) -> Step | None:
        """The step of a quantity whose value is set by `with` or by the case."""
        if (source := self.replaced.get(quantity.index)) is not None:
            step = Step("replaced", quantity, self)
            step.rule, step.detail, step.parts[0] = source.rule, source, source.forced()
            step.finish(_within_bounds(step, step.take(source)))
            return step
        if (given := self.run.given.get(quantity.name)) is None:
            return None
        step = Step("given", quantity, self)
        if self.parent is not None:
            # A value given for the case itself does not hold where what it rests on is replaced.
            computed = self._computed(quantity)
            if self._rests_on_replaced(computed):
                self.stale.add(quantity.index)
                if computed.kind == "rule":
                    return computed
        for kind, why, mask in given.faults:
            step.fail(kind, "given", mask, why)
        for axis, count in given.lengths:
            if (needed := length(step, self.run.program.axes[axis])) not in (0, count):
                step.fail("invalid", "list_length", True, axis, needed, count)
        step.finish(given.value)
        return step

    def _rests_on_replaced(self, step: Step) -> bool:
        if step.kind == "default" or (step.kind == "missing" and step.subject.input.chart is None):
            return False
        stack, seen = [step], {id(step)}
        while stack:
            step = stack.pop()
            if step.kind == "replaced" and self.replaced.get(step.subject.index) is step.detail:
                return True
            fresh = [part for part in step.parts.values() if id(part) not in seen and part.scope.parent is not None]
            seen.update(map(id, fresh))
            stack += fresh
        return False

    def _computed(self, quantity: Quantity) -> Step:
        run, step = self.run, Step("rule", quantity, self)
        if len(quantity.type.axes) > 1:
            from svod.runtime.arrays import check_room

            check_room(step, quantity.type.axes, kept=self.parent is None and not run.rows)
        if len(quantity.rules) == 1 and (rule := quantity.rules[0]).when is None:  # most have nothing to choose
            step.rule, step.applied = rule, [(rule, True)]
            if run.strict:
                admit(step, rule)
            found = run.formulas[rule.index](step)
            step.mask = True
            step.finish(_within_bounds(step, found) if quantity.input or quantity.integer else found)
            return step
        unclaimed = self._choose(step, quantity)
        value: Value = NAN
        sole = unclaimed is False and len(step.applied) == 1
        for rule, mask in step.applied:
            step.rule, step.mask = rule, mask
            admit(step, rule)
            found = run.formulas[rule.index](step)
            value = merged(mask, found if sole else step.finite(found), value)  # an overflow cites its own rule
        if unclaimed is not False:
            step.mask = unclaimed
            value = merged(unclaimed, self._fallback(step, quantity), value)
        step.mask = True
        step.finish(_within_bounds(step, value) if quantity.input or quantity.integer else value)
        return step

    def _choose(self, step: Step, quantity: Quantity) -> Mask:
        """Note in the step which rules apply, and give the elements for which surely none does."""
        unclaimed: Mask = True
        claims: dict[int, Mask] = {}  # where a rule applies, or might if its inputs were known
        for rule in quantity.rules:
            mask: Mask = True
            for index in rule.yields_to:
                mask = without(mask, claims.get(index, False))
            if mask is False:
                continue
            step.rule, step.mask = rule, mask
            applies, declines = step.split(self.run.conditions[rule.index]) if rule.when else (mask, False)
            claims[rule.index] = without(mask, declines)
            unclaimed = without(unclaimed, claims[rule.index])
            if applies is not False:
                for other, theirs in step.applied:
                    step.fail("invalid", "conflict", both(applies, theirs), other)
                step.applied.append((rule, applies))
        return unclaimed

    def _fallback(self, step: Step, quantity: Quantity) -> Value:
        declared = quantity.input
        if declared is None:
            step.rule = min(quantity.rules, key=lambda rule: rule.index)
            return step.fail("not_applicable", "no_rule")
        if step.mask is True:
            step.kind = "default" if declared.default else "missing"
        step.rule = declared.default
        if declared.default:
            step.applied.append((declared.default, step.mask))
            admit(step, declared.default)
            return self.run.formulas[declared.default.index](step)
        arguments = [step.delayed(rule, self.run.formulas[rule.index]) for rule in declared.chart or ()]
        for argument in arguments:
            argument.rule = argument.subject
            step.parts[f"?{argument.subject.index}"] = argument.forced()
        return step.fail("missing", "input", True, *arguments)


def admit(step: Step, rule: Rule) -> None:
    if step.scope.run.strict and rule.origin.state in UNCONFIRMED:
        step.fail("out_of_scope", "strict")


def _within_bounds(step: Step, value: Value) -> Value:
    """A computed value that stands for an input is held to what the input allows."""
    quantity: Quantity = step.subject
    if not quantity.integer and not (quantity.input and quantity.input.bounds):
        return value
    broken: Mask = False
    for operator, limit in quantity.input.bounds if quantity.input else ():
        broken = either(broken, without(True, settled(holds(operator, value, limit.si))))
    whole = (value + 0.5) // 1 if quantity.integer else value
    if quantity.integer:
        broken = either(broken, without(True, settled(holds("=", value, whole))))
    step.fail_anew("out_of_scope", "bounds", broken, value)
    return whole


def length(step: Step, axis: Axis) -> int:
    """How many elements an axis has; 0, and a fault, if that cannot be said."""
    if axis.count is None:
        return step.scope.run.lengths.get(axis.root, 1)
    counted = step.parts[axis.root] = step.scope.step(axis.count)
    count = step.take(counted)
    if type(count) is not float:
        counts = set(count[count == count].tolist())
        count = counts.pop() if len(counts) == 1 else step.fail("invalid", "uneven_axis", True, axis.name)
    if count != count:
        return 0
    if not 1 <= count <= MAX_LENGTH:
        step.fail("out_of_scope", "axis_length", True, axis.name, count, MAX_LENGTH)
        return 0
    return int(count)
