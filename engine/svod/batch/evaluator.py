"""Evaluates the rows of a table: on the fast path where it can, on the general one where it must."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from svod.batch import wording
from svod.batch.cells import Cells, explained
from svod.batch.general import RowRun
from svod.batch.kernel import Fate, Kernel, Kernels, kernel_for
from svod.batch.outcomes import Outcomes
from svod.batch.tape import Array, Room
from svod.batch.translator import FAULTY, LISTED, Setting
from svod.diagnostic import SvodError
from svod.evaluate.evaluation import Wanted, wanted
from svod.evaluate.inputs import read_inputs
from svod.evaluate.path import Remark
from svod.evaluate.problems import Problem
from svod.runtime.arrays import plain
from svod.runtime.masks import settled
from svod.runtime.scope import Compiled, Given

KERNEL_ROWS = 1000  # with fewer, making a kernel takes longer than it saves
_COUNTED = 327_680  # row numbers that are kept at hand
_GENERAL_ROWS = 16_384
_GENERAL_WORK = 10_000_000  # array elements in one run, which bounds its memory too


class Job(NamedTuple):
    """What is asked of every row."""

    compiled: Compiled
    case: Mapping[str, object]
    get: Sequence[str] | None = None
    strict: bool = False
    lang: str = "en"


class Evaluator:
    """For one run, whose threads can share it."""

    def __init__(self, job: Job, kernels: Kernels | None = None) -> None:
        self.job, self.program = job, job.compiled.program
        self.wanted = wanted(self.program, job.get)
        with np.errstate():
            self.common = read_inputs(self.program, job.case)
        if bad := [f"{n}: {why}" for n, g in self.common.items() for kind, why, _ in g.faults if kind == "invalid"]:
            raise SvodError(*bad)
        self._heavy = bool(self.program.axes) or any(n.op in ("search", "fold") for n in self.program.sites.values())
        self._kernels = {} if kernels is None else kernels
        self._told: set[Remark] = set()  # what the irregular rows of this run rest on
        self.room = Room()

    def has_fallback(self, name: str) -> bool:
        quantity = self.program.quantities[name]
        return name in self.common or bool(quantity.giving_rules)

    def is_series(self, item: Wanted) -> bool:
        """Whether a result is a list in every row, whatever the table holds."""
        listed = {self.program.axes[axis].root for given in self.common.values() for axis, _ in given.lengths}
        axes = [self.program.axes[name] for name in item.quantity.type.axes]
        return any(axis.count is not None or axis.root in listed for axis in axes)

    def outcomes(self, count: int) -> Outcomes:
        return Outcomes(self.wanted, count, self.job.get is not None)

    def evaluate(self, columns: Mapping[str, Cells], outcomes: Outcomes, malformed: Mapping[int, str] = {}) -> None:
        """Fill in the outcomes of these rows."""
        count = outcomes.count
        faulty = {name: np.zeros(count, bool) for name, cells in columns.items() if cells.faults}
        apart = np.zeros(count, bool)
        for row, why in malformed.items():
            apart[row] = True
            self._refuse(outcomes, row, why)
        for name, mask in faulty.items():
            for why, rows in columns[name].faults:
                mask[rows] = True
                outcomes.report(wording.bad_cell(self.program.quantities[name], why), rows[~apart[rows]])
        for row in {row for cells in columns.values() for row in cells.lists} - malformed.keys():
            apart[row] = True
            self._with_lists(columns, faulty, outcomes, row)
        # Where a blank cell leaves the value to the case, a default or a rule, its row does without that column.
        optional = [name for name, cells in columns.items() if not cells.complete and self.has_fallback(name)]
        blanks = {name: np.isnan(columns[name].values) & ~faulty.get(name, np.False_) for name in optional}
        for rows in _alike(list(blanks.values()), ~apart):
            present = {
                name: cells for name, cells in columns.items() if name not in blanks or not blanks[name][rows[0]]
            }
            self._group(present, faulty, outcomes, rows)

    def _refuse(self, outcomes: Outcomes, row: int, why: str) -> None:
        rows = np.array([row])
        outcomes.report(Problem("invalid", why), rows)
        for quantity, _ in self.wanted:
            outcomes.store(quantity.name, rows, np.nan)

    def _with_lists(self, columns: Mapping[str, Cells], faulty: Mapping[str, Array], out: Outcomes, row: int) -> None:
        lists = {name: cells.lists[row] for name, cells in columns.items() if row in cells.lists}
        scalars = {
            n: c for n, c in columns.items() if c.values[row] == c.values[row] or (n in faulty and faulty[n][row])
        }
        case = {name: value for name, value in self.job.case.items() if name not in scalars}
        rows = np.array([row])
        try:
            with np.errstate():
                given = read_inputs(self.program, case | lists)
        except SvodError as error:
            self._refuse(out, row, explained(error))
            return
        for name in lists:
            for why in [why for kind, why, _ in given[name].faults if kind == "invalid"]:
                out.report(wording.bad_cell(self.program.quantities[name], why), rows)
        given |= self._given(scalars, faulty, rows)
        RowRun(self.job.compiled, given, 1, self.job.strict, self.job.lang).evaluate(self.wanted, out, rows)

    def _group(self, columns: Mapping[str, Cells], faulty: Mapping[str, Array], out: Outcomes, rows: Array) -> None:
        kernel = self._kernel(columns) if len(rows) >= KERNEL_ROWS else None
        fast = [item for item in self.wanted if kernel and item.quantity.name in kernel.names]
        if kernel and fast:
            everyone = len(rows) == out.count
            values = {name: cells.values if everyone else cells.values[rows] for name, cells in columns.items()}
            doubt = np.zeros(len(rows), bool)
            for mask in faulty.values():
                doubt |= mask[rows]

            def store(name: str, block: slice, value: Array, utilisation: Array) -> None:
                out.store(name, block if everyone else rows[block], value, utilisation)

            with np.errstate(all="ignore"):
                found = kernel.run(values, doubt, store, self.room)
            out.unconfirmed.update(found.unconfirmed)
            fates = kernel.fates
            known = {key for key in found.samples if key in fates and fates[key].remarks <= self._told}
            if new := {key: rows[at] for key, at in found.samples.items() if key not in known}:
                fates.update(zip(new, self._ask(fast, columns, np.array(list(new.values())), out), strict=True))
            irregular = found.irregular if everyone else rows.take(found.irregular)
            _share([fates[key] for key in found.samples], found.kinds, out, irregular)
            self._general(fast, columns, faulty, out, rows[doubt])
        if slow := [item for item in self.wanted if item.quantity.name not in (kernel.names if kernel else ())]:
            self._general(slow, columns, faulty, out, rows)

    def _kernel(self, columns: Mapping[str, Cells]) -> Kernel:
        common = {name: FAULTY if g.faults else LISTED if g.lengths else g.value for name, g in self.common.items()}
        gaps = {name: not cells.complete for name, cells in columns.items()}
        setting = Setting(self.program, common, gaps, self.job.strict, self.job.lang)
        return kernel_for(setting, [item.quantity for item in self.wanted if not self.is_series(item)], self._kernels)

    def _ask(self, items: list[Wanted], columns: Mapping[str, Cells], rows: Array, out: Outcomes) -> list[Fate]:
        """The fates of some samples, evaluated aside, so that no row's last digit depends on whether it was one."""
        samples = {name: cells._replace(values=cells.values[rows]) for name, cells in columns.items()}
        aside, names = self.outcomes(len(rows)), [item.quantity.name for item in items]
        self._general(items, samples, {}, aside, np.arange(len(rows)))
        remarks = frozenset(aside.unconfirmed)
        out.unconfirmed |= remarks
        self._told |= remarks
        absent = [frozenset(n for n in names if np.isnan(aside.values[n][row])) for row in range(len(rows))]
        return [Fate(aside.problem_sets[code], gone, remarks) for code, gone in zip(aside.codes, absent, strict=True)]

    def _general(
        self, items: list[Wanted], columns: Mapping[str, Cells], faulty: Mapping[str, Array], out: Outcomes, rows: Array
    ) -> None:
        # How much a row with series or solvers costs is found out by starting small.
        size = 1 if self._heavy else _GENERAL_ROWS
        while len(rows):
            pending, rows, work = [rows[:size]], rows[size:], 0
            while pending:
                these = pending.pop()
                given = {**self.common, **self._given(columns, faulty, these)}
                run = RowRun(self.job.compiled, given, len(these), self.job.strict, self.job.lang)
                pending += run.evaluate(items, out, these)
                work = work or run.work
            size = max(1, min(16 * size, _GENERAL_ROWS, size * _GENERAL_WORK // max(work, 1)))

    def _given(self, columns: Mapping[str, Cells], faulty: Mapping[str, Array], rows: Array) -> dict[str, Given]:
        def laid(column: Array) -> Array:
            return plain(column[rows].reshape((-1,) + (1,) * len(self.program.axes)))

        given = {}
        for name, cells in columns.items():
            value, faults = laid(cells.values), []
            if not cells.complete:
                bad = laid(faulty[name]) if name in faulty else False
                blank = settled(plain(np.isnan(value) & np.logical_not(bad)))
                faults = [(k, "", m) for k, m in (("invalid", settled(bad)), ("missing", blank)) if m is not False]
            if self.program.quantities[name].type.kind == "bool" and not faults:
                value = value == 1
            given[name] = Given(value, (), tuple(faults))
        return given


def _share(fates: list[Fate], kinds: Array, out: Outcomes, rows: Array) -> None:
    """Give each irregular row the fate of its kind. These rows have no other problem yet."""
    out.codes[rows] = np.array([out.code(fate.problems) for fate in fates], np.int32).take(kinds)
    for name in {name for fate in fates for name in fate.absent}:
        absent = [name in fate.absent for fate in fates]
        out.store(name, rows if all(absent) else rows[np.take(absent, kinds)], np.nan)


@lru_cache(maxsize=1)
def _numbers(count: int) -> Array:
    return np.arange(count)


def _alike(masks: list[Array], among: Array) -> list[Array]:
    """The numbers of the rows, in groups that agree on every mask."""
    groups = [_numbers(max(len(among), _COUNTED))[: len(among)] if among.all() else among.nonzero()[0]]
    for mask in masks:
        groups = [part for rows in groups for part in (rows[mask[rows]], rows[~mask[rows]]) if len(part)]
    return [rows for rows in groups if len(rows)]
