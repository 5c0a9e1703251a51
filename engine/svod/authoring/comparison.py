"""One case under two programs: the values that differ, and the changes responsible for each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from svod.authoring.changes import Change
from svod.evaluate import path, values
from svod.evaluate.case import Result, Value, evaluation_of, holds, utilisation
from svod.evaluate.problems import Problem
from svod.model.meaning import Provision
from svod.program import TOLERANCE, Program, Quantity
from svod.runtime.scope import Compiled
from svod.runtime.step import Step
from svod.spelling import fold
from svod.units import default_unit


class Side(NamedTuple):
    value: Value | None  # with no problem either, the program has no such quantity
    problems: tuple[Problem, ...]


class Effect(NamedTuple):
    name: str
    old: Side
    new: Side
    changed: bool
    because: tuple[int, ...]  # places in the list of changes

    @property
    def flipped(self) -> bool:
        old, new = self.old.value, self.new.value
        return bool(old and new and new.check and holds(old.value) != holds(new.value))


def own_names(names: Sequence[str], program: Program, other: Program) -> list[str]:
    """Without those that only the other program has. A name that neither has stays, to be refused."""
    foreign = {*map(fold, other.quantities)} - {*map(fold, program.quantities)}
    return [name for name in names if fold(name.partition(":")[0].strip()) not in foreign]


class Comparison:
    """Without `get`: the main results of both, and the redefined quantities that these rest on."""

    def __init__(
        self,
        programs: tuple[Compiled, Compiled],
        changes: Sequence[Change],
        inputs: Mapping[str, object],
        get: Sequence[str] | None,
        strict: bool = False,
        lang: str = "en",
    ) -> None:
        self.changes = changes

        def evaluated(side: int, names: Sequence[str] | None) -> Result:
            this, other = programs[side].program, programs[1 - side].program
            own = {name: inputs[name] for name in own_names(list(inputs), this, other)}
            return Result(programs[side], own, None if names is None else own_names(names, this, other), strict, lang)

        self.old, self.new = evaluated(0, get), evaluated(1, get)
        self._results = self.old, self.new
        if get is None:
            steps = evaluation_of(self.old).path + evaluation_of(self.new).path
            used = {q.name for step in steps if (q := path.quantity_of(step))}
            used &= programs[0].program.quantities.keys() & programs[1].program.quantities.keys()
            redefined = [change.subject.name for change in changes if change.subject.name in used]
            get = list(dict.fromkeys([*redefined, *programs[1].program.results, *programs[0].program.results]))
            self._results = evaluated(0, get), evaluated(1, get)
        self._differs: dict[str, bool] = {}
        self._hits = [self._by_rule(side) for side in (0, 1)]
        names = evaluation_of(self._results[1]).steps | evaluation_of(self._results[0]).steps
        self.effects = evaluation_of(self.new).within(lambda: [self._effect(name) for name in names])

    def _by_rule(self, side: int) -> dict[int | str, int]:
        """Which change a rule, by its index, or an input, by its name, belongs to."""
        found: dict[int | str, int] = {}
        for at, change in enumerate(self.changes):
            provision: Provision | None = (change.old, change.new)[side]
            if provision and provision.rule:
                found[provision.rule.index] = at
            if provision and provision.kind in ("input", "type"):
                found[provision.name] = at
        return found

    def _effect(self, name: str) -> Effect:
        sides = [
            Side(r.values.get(name), tuple(p for p in r.problems if name in p.affects and p.kind != "warning"))
            for r in self._results
        ]
        if not self.differs(name):
            return Effect(name, sides[0], sides[1], False, ())
        because = {at for side in (0, 1) for at in self._responsible(side, name)}
        # A search leaves no record of the trials that it passed over, where the cause may lie.
        because = because or {at for at, change in enumerate(self.changes) if name in change.affects}
        return Effect(name, sides[0], sides[1], True, tuple(sorted(because)))

    def _step(self, side: int, name: str) -> Step | None:
        evaluation = evaluation_of(self._results[side])
        quantity = evaluation.program.quantities.get(name)
        return evaluation.steps.get(name) or (quantity and evaluation.step(quantity))

    def differs(self, name: str) -> bool:
        if name not in self._differs:
            self._differs[name] = not _same(*(_outcome(self._step(side, name)) for side in (0, 1)))
        return self._differs[name]

    def _responsible(self, side: int, name: str) -> Iterator[int]:
        """The changes on a value's path, short of any quantity that has kept its value."""
        stack, seen = [step] if (step := self._step(side, name)) else [], set[int]()
        while stack:
            if id(step := stack.pop()) in seen:
                continue
            seen.add(id(step))
            quantity = path.quantity_of(step)
            if quantity and step.scope.parent is None and not self.differs(quantity.name):
                continue
            if isinstance(step.subject, Quantity) and step.subject.kind == "require" and not step.faults:
                continue
            hits = self._hits[side]
            applied = [hits[rule.index] for rule, _ in step.applied if rule.index in hits]
            yield from (at for at in applied if self._takes_effect(self.changes[at], side, step))
            if quantity and quantity.name in hits and step.faults and not step.applied:
                yield hits[quantity.name]
            stack += step.parts.values()

    def _takes_effect(self, change: Change, side: int, step: Step) -> bool:
        old, new = change.old, change.new
        if not (old and new and old.says == new.says and old.name):
            return True
        other = self._step(1 - side, old.name) if step.scope.parent is None else None
        theirs = (new, old)[side].rule
        both_apply = other is not None and any(rule is theirs for rule, _ in other.applied)
        if not change.cells:
            return not both_apply or bool(step.subject.type.axes)
        lookup = (old, new)[side].lookup
        record = step.parts.get(lookup.site) if lookup else None
        if not change.in_cells_only or record is None or record.detail is None:
            return True
        changed = {(cell.old_at, cell.new_at)[side] for cell in change.cells}
        return not changed.isdisjoint(_cells_read(record))


def _cells_read(lookup: Step) -> Iterator[int]:
    for at, weight, _ in lookup.detail.cells:
        if hasattr(at, "shape") or hasattr(weight, "shape"):
            import numpy

            places, weights = numpy.broadcast_arrays(at, weight)
            yield from places[weights != 0].tolist()
        elif weight:
            yield at


def _outcome(step: Step | None) -> object:
    """In SI, so that another unit to print in is no difference."""
    if step is None:
        return None
    if step.faults:
        causes = [cause for cause, _ in step.faults]
        return sorted(
            {f"{c.kind} {c.rule.origin.ref if c.rule else getattr(c.step.subject, 'name', '')}" for c in causes}
        )
    type_ = step.subject.type
    value = values.plain(step, type_, default_unit(type_.dimension), step.value)
    return [value, type_.dimension, utilisation(step) if step.subject.kind == "check" else None]


def _same(a: object, b: object) -> bool:
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(_same, a, b))
    if isinstance(a, float) and isinstance(b, float):
        return abs(a - b) <= TOLERANCE * max(abs(a), abs(b))
    return a == b
