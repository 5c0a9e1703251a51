"""Streams a table through a module: chunks are read and written in order, and evaluated side by side."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np
import polars as pl

from svod.batch.evaluator import Evaluator, Job
from svod.batch.layout import Layout, label, names_of
from svod.batch.outcomes import Outcomes
from svod.batch.summary import Summary, summarise
from svod.batch.threads import in_order
from svod.diagnostic import SvodError
from svod.evaluate.problems import Problem
from svod.files.table import Chunk, Table, positions
from svod.files.table_input import open_table
from svod.files.table_output import Rows

Writer = Callable[[Sequence[str], Iterable[Rows], Table], None]
_SHORT_ROW = Problem(
    "warning", "the row ends before its last input; if a cell was left out, those after it are misplaced"
)


class TableRun:
    """A table whose headers have been matched to a module. Only a partition of a larger set may be empty."""

    def __init__(self, evaluator: Evaluator, table: Table, partition: bool = False) -> None:
        self.table, self.evaluator, self.partition = table, evaluator, partition
        self.layout = Layout(evaluator, table.headers, table.dialect, table.name)
        self.notes = [*table.notes, *self.layout.notes]

    def write(
        self, writer: Writer, threads: int | None = None, progress: Callable[[int, float], None] | None = None
    ) -> Summary:
        """Evaluate every row. `progress` is told the rows done and their share of the table."""
        total = Summary()
        total.notes = dict.fromkeys(self.notes)

        def parts() -> Iterator[Rows]:
            for rows, summary in in_order(self._output, self.chunks(), threads):
                total.add(summary)
                yield rows
                if progress:
                    progress(total.rows, self.table.progress(total.rows))

        writer([*self.layout.headers, *self.layout.added_headers()], parts(), self.table)
        return total

    def outcomes(self, chunk: Chunk) -> tuple[Outcomes, frozenset[str]]:
        """The chunk's outcomes, and its columns of text that are plain numbers throughout."""
        columns, outcomes = self.layout.read(chunk.frame), self.evaluator.outcomes(len(chunk.frame))
        self.evaluator.evaluate(columns, outcomes, chunk.malformed)
        if chunk.short:
            outcomes.report(_SHORT_ROW, np.array(chunk.short))
        return outcomes, frozenset(b.column for b in self.layout.bindings if columns[b.quantity.name].bare)

    def case(self, number: int) -> dict[str, object]:
        """The inputs of the row with this number, from 1."""
        before = 0
        for frame, malformed, _ in self.table.chunks():
            if 0 <= (row := number - 1 - before) < len(frame):
                if row in malformed:
                    raise SvodError(f"{self.table.name}, row {number}: {malformed[row]}")
                return self.layout.case(frame, row)
            before += len(frame)
        hint = "rows count from 1, without titles, headers and blank rows"
        raise SvodError(f"there is no row {number} among the {before} of {self.table.name}", hint=hint)

    def chunks(self) -> Iterator[Chunk]:
        empty: Chunk | None = Chunk(pl.DataFrame(schema=dict.fromkeys(positions(len(self.table.headers)), pl.String)))
        for chunk in self.table.chunks():
            if len(chunk.frame):
                empty = None
                yield chunk
            elif empty:
                empty = chunk
        if empty and not self.partition:
            raise SvodError(f"{self.table.name} has headers, but no rows")
        if empty:
            yield empty

    def _output(self, chunk: Chunk) -> tuple[Rows, Summary]:
        outcomes, numeric = self.outcomes(chunk)
        statuses = outcomes.statuses()
        columns = [chunk.frame[column] for column in self.layout.kept] + self.layout.added_columns(outcomes, statuses)
        names = positions(len(columns))
        rows = Rows(pl.DataFrame(dict(zip(names, columns, strict=True))), numeric, frozenset(names[-2:]))
        return rows, summarise(outcomes, statuses, lambda row: label(chunk.frame, row, self.layout.carried))


def open_run(job: Job, path: Path, sheet: str | None = None) -> TableRun:
    return TableRun(Evaluator(job), open_table(path, names_of(job.compiled.program), sheet))
