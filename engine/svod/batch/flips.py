"""One table under two editions of the rules: the rows whose verdict differs."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from svod.batch.evaluator import Evaluator, Job
from svod.batch.layout import label, names_of
from svod.batch.outcomes import EXIT_STATUS, STATUSES, Outcomes
from svod.batch.tables import TableRun
from svod.batch.tape import Array
from svod.batch.threads import in_order
from svod.files.table import Chunk
from svod.files.table_input import open_table
from svod.present.document import Document
from svod.present.style import Style
from svod.present.vocabulary import SAID, speaker
from svod.program import Text

_SHOWN_ROWS = 200
_EXITS = np.array([EXIT_STATUS[status] for status in STATUSES])
_SAID = SAID | {
    "none": Text("no verdict", "не проверено"),
    "flips": Text("The verdict changes in {} of {} rows", "Строк, где изменился вывод: {} из {}"),
    "more": Text("and {} more; --format json lists them all", "и ещё {}; полный список даёт --format json"),
}


class Verdict(NamedTuple):
    holds: bool | None
    utilisation: float | None


class Flip(NamedTuple):
    """Each pair is the old and the new."""

    row: int
    label: str
    statuses: tuple[str, ...]
    checks: dict[str, tuple[Verdict, ...]]


class Flips:
    """A row counts if one of its checks gets another verdict or loses it, or if its exit status changes.

    A check that only one edition has counts where it fails. `status` is that of the table under the new rules.
    """

    def __init__(self, old: Job, new: Job, path: Path, sheet: str | None) -> None:
        table = open_table(path, names_of(old.compiled.program, new.compiled.program), sheet)
        self._runs = [TableRun(Evaluator(job), table) for job in (old, new)]
        self.notes, self._lang = self._runs[1].notes, new.lang
        self.rows = self.status = 0
        self.flips: list[Flip] = []
        for count, status, flips in in_order(self._compare, self._runs[1].chunks(), None):
            self.flips += [flip._replace(row=self.rows + flip.row) for flip in flips]
            self.rows, self.status = self.rows + count, max(self.status, status)

    def _compare(self, chunk: Chunk) -> tuple[int, int, list[Flip]]:
        old, new = sides = [run.outcomes(chunk)[0] for run in self._runs]
        statuses = [side.statuses() for side in sides]
        flipped: dict[str, Array] = {}
        for name in new.utilisations | old.utilisations:
            verdicts = [np.nan_to_num(side.values[name], nan=-1) for side in sides if name in side.utilisations]
            flipped[name] = verdicts[0] != verdicts[1] if len(verdicts) == 2 else verdicts[0] == 0
        rows = np.logical_or.reduce([_EXITS[statuses[0]] != _EXITS[statuses[1]], *flipped.values()])
        flips = [
            Flip(
                row + 1,
                label(chunk.frame, row, self._runs[1].layout.carried),
                tuple(STATUSES[these[row]] for these in statuses),
                {name: (_verdict(old, name, row), _verdict(new, name, row)) for name in flipped if flipped[name][row]},
            )
            for row in rows.nonzero()[0].tolist()
        ]
        return new.count, int(_EXITS[statuses[1]].max()), flips

    def as_document(self) -> Document:
        def pair(old: object, new: object) -> Document:
            return {"old": old, "new": new}

        flips = [
            {
                "row": flip.row,
                "label": flip.label or None,
                "status": pair(*flip.statuses),
                "checks": {name: pair(*[side._asdict() for side in sides]) for name, sides in flip.checks.items()},
            }
            for flip in self.flips
        ]
        return {"status": self.status, "rows": self.rows, "flips": flips}

    def as_lines(self, style: Style) -> Iterator[str]:
        say = speaker(_SAID, self._lang)

        def said(verdict: Verdict) -> str:
            word = say("none" if verdict.holds is None else "holds" if verdict.holds else "fails")
            return word if verdict.utilisation is None else f"{word}\xa0({verdict.utilisation:.3f})"

        yield ""
        yield style.paint(say("flips").format(len(self.flips), self.rows), "bold")
        for flip in self.flips[:_SHOWN_ROWS]:
            yield f"  {say('row')} {flip.row}{f' ({flip.label})' * bool(flip.label)}: " + " -> ".join(
                map(say, flip.statuses)
            )
            for name, sides in flip.checks.items():
                yield from style.wrap(f"{name}: {' -> '.join(map(said, sides))}", "    ", "      ")
        if len(self.flips) > _SHOWN_ROWS:
            yield "  " + say("more").format(len(self.flips) - _SHOWN_ROWS)


def _verdict(outcomes: Outcomes, name: str, row: int) -> Verdict:
    if name not in outcomes.utilisations or np.isnan(outcomes.values[name][row]):
        return Verdict(None, None)
    used = float(outcomes.utilisations[name][row])
    return Verdict(bool(outcomes.values[name][row]), used if used == used else None)
