"""What a run came to: how many rows had each outcome, and which to look at first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from svod.batch.outcomes import EXIT_STATUS, STATUSES, Outcomes
from svod.batch.tape import Array
from svod.evaluate.path import Remark
from svod.evaluate.problems import Problem

_MOST_PROBLEMS = 200  # messages that quote a cell can differ in every row


class Place(NamedTuple):
    row: int  # among the rows of values, from 1
    label: str = ""
    file: str = ""  # in a folder of tables


class Tally(NamedTuple):
    """The rows of one check. The worst is a failing row if there is one, and the most utilised of its kind."""

    holds: int = 0
    fails: int = 0
    worst: Place | None = None
    utilisation: float | None = None

    def plus(self, later: Tally) -> Tally:
        def badness(tally: Tally) -> tuple[bool, bool, float]:
            return (
                bool(tally.fails),
                tally.worst is not None,
                -np.inf if tally.utilisation is None else tally.utilisation,
            )

        return max(self, later, key=badness)._replace(holds=self.holds + later.holds, fails=self.fails + later.fails)


class Summary:
    def __init__(self) -> None:
        self.rows = 0
        self.statuses: Counter[str] = Counter()
        self.checks: dict[str, Tally] = {}
        self.problems: dict[Problem, tuple[int, Place]] = {}  # in how many rows, and the first
        self.unconfirmed: set[Remark] = set()
        self.notes: dict[str, None] = {}

    @property
    def status(self) -> int:
        return max((EXIT_STATUS[status] for status in self.statuses), default=0)

    def add(self, later: Summary, file: str = "") -> None:
        """Take in the rows that follow these, or those of another file."""

        def moved(place: Place) -> Place:
            return place._replace(file=file) if file else place._replace(row=self.rows + place.row)

        for name, tally in later.checks.items():
            tally = tally._replace(worst=tally.worst and moved(tally.worst))
            self.checks[name] = self.checks.get(name, Tally()).plus(tally)
        for problem, (count, place) in later.problems.items():
            if problem in self.problems or len(self.problems) < _MOST_PROBLEMS:
                before, first = self.problems.get(problem, (0, moved(place)))
                self.problems[problem] = before + count, first
        self.rows += later.rows
        self.statuses += later.statuses
        self.unconfirmed |= later.unconfirmed
        self.notes |= later.notes


def summarise(outcomes: Outcomes, statuses: Array, label: Callable[[int], str]) -> Summary:
    def place(row: int) -> Place:
        return Place(row + 1, label(row))

    summary = Summary()
    summary.rows, summary.unconfirmed = outcomes.count, outcomes.unconfirmed
    summary.statuses = +Counter(dict(zip(STATUSES, np.bincount(statuses).tolist(), strict=False)))
    for name, ratios in outcomes.utilisations.items():
        holds, fails = outcomes.values[name] == 1, outcomes.values[name] == 0
        tally = Tally(int(np.count_nonzero(holds)), int(np.count_nonzero(fails)))
        (rows,) = (fails if tally.fails else holds).nonzero()
        largest = float(np.fmax.reduce(ratios[rows])) if len(rows) else np.nan
        if largest == largest:
            tally = tally._replace(worst=place(int(rows[(ratios[rows] == largest).argmax()])), utilisation=largest)
        elif tally.fails:
            tally = tally._replace(worst=place(int(rows[0])))
        summary.checks[name] = tally
    (rows,) = outcomes.codes.nonzero()
    codes, firsts, counts = np.unique(outcomes.codes[rows], return_index=True, return_counts=True)
    for at in firsts.argsort():
        for problem in outcomes.problem_sets[codes[at]]:
            if problem in summary.problems or len(summary.problems) < _MOST_PROBLEMS:
                before, first = summary.problems.get(problem) or (0, place(int(rows[firsts[at]])))
                summary.problems[problem] = before + int(counts[at]), first
    return summary
