"""What has been found for a stretch of rows: values, utilisations, and the problems of each row."""

from __future__ import annotations

import copy
import threading
from collections.abc import Sequence

import numpy as np

from svod.batch.tape import Array, allocate
from svod.evaluate.case import FULLY_USED
from svod.evaluate.evaluation import Wanted
from svod.evaluate.path import Remark
from svod.evaluate.problems import STATUS, Problem
from svod.program import Rule
from svod.units import Unit

STATUSES = ("ok", "warning", "fails", "missing", "invalid", "not_applicable", "undefined", "out_of_scope")
"""A row has the last of these that applies to it."""

EXIT_STATUS = STATUS | {"ok": 0, "fails": 1}
_lock = threading.Lock()


def _is_one_comparison(rule: Rule) -> bool:
    return rule.formula.op == "verdict" and len(rule.formula.args) == 2


class Outcomes:
    """A value is a number in the wanted unit, 0 or 1, or a word's index; NaN marks a row without one.

    Rows with the same problems share an entry of `problem_sets`, to which `codes` points.
    """

    def __init__(self, wanted: Sequence[Wanted], count: int, explicit: bool) -> None:
        self.wanted, self.count, self.explicit = wanted, count, explicit
        checks = [quantity.name for quantity, _ in wanted if quantity.kind == "check"]
        kinds: list[type] = [float if quantity.type.kind == "number" else np.float32 for quantity, _ in wanted]
        self.codes: Array = np.zeros(count, np.int32)
        columns = allocate([*kinds, *[float] * len(checks)], count)
        self.values = {quantity.name: column for (quantity, _), column in zip(wanted, columns, strict=False)}
        self.utilisations = dict(zip(checks, columns[len(wanted) :], strict=True))
        self.series: dict[str, dict[int, object]] = {}  # nested lists by row; the row's value is then 0
        self.problem_sets: list[tuple[Problem, ...]] = [()]
        self.unconfirmed: set[Remark] = set()
        self._units = {quantity.name: unit for quantity, unit in wanted}
        self._compound = {q.name for q, _ in wanted if q.kind == "check" and not all(map(_is_one_comparison, q.rules))}
        self._code_of: dict[tuple[Problem, ...], int] = {(): 0}
        self._ranks, self._start = [0], 0

    def part(self, rows: slice) -> Outcomes:
        """Outcomes for some rows, which are written straight into these. Each thread can fill a part of its own."""
        part = copy.copy(self)
        part.values = {name: column[rows] for name, column in self.values.items()}
        part.utilisations = {name: column[rows] for name, column in self.utilisations.items()}
        part.codes = self.codes[rows]
        part.count, part._start = len(part.codes), rows.start
        return part

    def store_lists(self, name: str, rows: Array, lists: list[object]) -> None:
        self.series.setdefault(name, {}).update(zip((rows + self._start).tolist(), lists, strict=True))

    def store(self, name: str, rows: slice | Array, si: Array, utilisation: Array = np.nan) -> None:
        self.values[name][rows] = in_unit(si, self._units[name])
        if name in self.utilisations:
            if name in self._compound:  # as for one case, a check that fails shows no margin
                utilisation = np.where((si == 0) & (utilisation < FULLY_USED), np.nan, utilisation)
            self.utilisations[name][rows] = utilisation

    def report(self, found: Problem, rows: Array) -> None:
        """Add a problem to the rows with these numbers."""
        before = self.codes[rows]
        present = np.unique(before) if len(rows) < len(self.problem_sets) else np.bincount(before).nonzero()[0]
        after = [self.code(_with(self.problem_sets[code], found)) for code in present]
        self.codes[rows] = np.array(after, np.int32)[np.searchsorted(present, before)]

    def statuses(self) -> Array:
        """Each row's index into STATUSES."""
        statuses: Array = np.array(self._ranks.copy(), np.uint8).take(self.codes)
        for name in self.utilisations:
            np.maximum(statuses, (self.values[name] == 0) * np.uint8(STATUSES.index("fails")), out=statuses)
        return statuses

    def code(self, problems: tuple[Problem, ...]) -> int:
        with _lock:
            if problems not in self._code_of:
                # Among the main results, some are expected not to apply.
                kinds = [p.kind for p in problems if self.explicit or p.kind != "not_applicable"]
                self._ranks.append(max(map(STATUSES.index, kinds), default=0))
                self._code_of[problems] = len(self.problem_sets)
                self.problem_sets.append(problems)
            return self._code_of[problems]


def _with(problems: tuple[Problem, ...], found: Problem) -> tuple[Problem, ...]:
    """The gravest first, in an order that does not depend on which rows were evaluated together."""
    return tuple(
        sorted({*problems, found}, key=lambda p: (p.kind == "not_applicable", -STATUSES.index(p.kind), repr(p)))
    )


def in_unit(si: Array, unit: Unit) -> Array:
    if unit.offset:
        si = si - float(unit.offset)
    if unit.factor == 1:
        return si
    return si * float(unit.factor.denominator) if unit.factor.numerator == 1 else si / float(unit.factor)
