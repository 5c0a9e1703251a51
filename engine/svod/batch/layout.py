"""Which columns of a table give which quantities, and the columns that the results add."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import polars as pl

from svod.batch import cells, wording
from svod.batch.cells import Binding, Cells
from svod.batch.evaluator import Evaluator
from svod.batch.outcomes import STATUSES, Outcomes
from svod.batch.tape import Array
from svod.diagnostic import Diagnostic, SvodError
from svod.evaluate.evaluation import Wanted
from svod.evaluate.inputs import unit_for
from svod.files.headers import split_header
from svod.files.table import Dialect, Names, positions
from svod.program import Program
from svod.spelling import fold, suggest

_CLASH = " result"  # added to the name of a result for which the table has a column already


def names_of(*programs: Program) -> Names:
    return {fold(name): q.type.kind == "number" for program in programs for name, q in program.quantities.items()}


class Layout:
    """`kept` are the positions of the columns that the output repeats; `notes` say what a user may not expect."""

    def __init__(self, evaluator: Evaluator, headers: Sequence[str], dialect: Dialect, table: str) -> None:
        self.evaluator, self.dialect = evaluator, dialect
        self._quantities = {fold(name): quantity for name, quantity in evaluator.program.quantities.items()}
        self.notes: list[str] = []
        self.bindings: list[Binding] = []
        self.carried: dict[str, str] = {}  # headers by position
        self.headers = list(headers[: self._before_earlier_results(headers)])
        self.kept = positions(len(self.headers))
        errors = [self._bind(column, header, table) for column, header in zip(self.kept, self.headers, strict=True)]
        if any(errors):
            raise SvodError(*filter(None, errors))
        if instead := [b.quantity.name for b in self.bindings if not b.quantity.input]:
            self.notes.append(f"given instead of computed: {', '.join(instead)}")
        if named := [header for header in self.carried.values() if header]:
            self.notes.append(f"carried through, not read: {', '.join(named)}")
        self.slips = [f"the column '{h}' is not read; {hint}" for h in named if (hint := self._resembles(h))]
        self.notes += self.slips

    def _before_earlier_results(self, headers: Sequence[str]) -> int:
        """In a table that svod wrote, the results must not pass for given values: the inputs may have changed."""
        names = [split_header(header)[0] for header in headers]
        if [name.removesuffix(_CLASH) for name in names[-2:]] != ["status", "problem"]:
            return len(headers)
        at = len(headers) - 2
        while at:
            name = names[at - 1].removesuffix(_CLASH).removesuffix(" utilisation")
            quantity = self._quantities.get(fold(name))
            if quantity is None or (name == names[at - 1] and (not quantity.rules or name + _CLASH in names)):
                break
            at -= 1
        if at == len(headers) - 2:
            return len(headers)
        self.notes.append(f"earlier results, computed again: {', '.join(headers[at:-2])}")
        return at

    def _bind(self, column: str, header: str, table: str) -> Diagnostic | None:
        name, unit = split_header(header)
        if (quantity := self._quantities.get(fold(name))) is None:
            self.carried[column] = header
            return None
        if twin := next((b for b in self.bindings if b.quantity is quantity), None):
            first = self.headers[int(twin.column)]
            return Diagnostic(f"{table} gives {quantity.name} twice, as '{first}' and '{header}'", hint="rename one")
        unit = unit if quantity.type.kind == "number" else ""
        binding = Binding(column, quantity, unit, None, self.evaluator.has_fallback(quantity.name))
        self.bindings.append(binding)
        try:
            if unit or (quantity.type.kind == "number" and not quantity.unit.spelling):
                self.bindings[-1] = binding._replace(plain=unit_for(quantity, unit, header))
        except SvodError as error:
            found = error.diagnostics[0]
            return found._replace(message=f"{table}, column '{header}': {found.message}")
        return None

    def _resembles(self, header: str) -> str:
        bound = {binding.quantity.name for binding in self.bindings}
        inputs = [q.name for q in self._quantities.values() if q.input and q.name not in bound]
        name = split_header(header)[0]
        if within := next((word for word in name.split() if word in inputs), None):
            return f"to give {within}, head it `{within} [unit]`"
        return suggest(name, inputs)

    def read(self, frame: pl.DataFrame) -> dict[str, Cells]:
        program = self.evaluator.program
        return {b.quantity.name: cells.read(frame[b.column], b, self.dialect, program) for b in self.bindings}

    def copies(self, frame: pl.DataFrame) -> int:
        """How many of the columns cannot be evaluated where they lie."""
        if any(frame[binding.column].has_nulls() for binding in self.bindings):
            return 2 * len(self.bindings)  # rows that are blank alike are gathered
        return sum(not cells.is_si(frame[binding.column], binding) for binding in self.bindings)

    def case(self, frame: pl.DataFrame, row: int) -> dict[str, object]:
        """The inputs of one row, as a case."""
        case = dict(self.evaluator.job.case)
        for binding in self.bindings:
            column, name = frame[binding.column].slice(row, 1), binding.quantity.name
            column = column.cast(pl.String).cast(pl.Float64) if column.dtype == pl.Float32 else column
            try:
                value = cells.raw(column.to_list()[0], binding, self.dialect)
            except SvodError as error:
                raise SvodError(f"{name}: {cells.explained(error)}") from None
            if value is not None:
                case = {key: old for key, old in case.items() if fold(key) != fold(name)} | {name: value}
        return case

    def added_headers(self) -> list[str]:
        taken = {fold(split_header(header)[0]) for header in self.headers}
        added = []
        for quantity, unit in self.evaluator.wanted:
            added.append((quantity.name, unit.spelling))
            if quantity.kind == "check":
                added.append((f"{quantity.name} utilisation", ""))
        headers = []
        for name, spelling in [*added, ("status", ""), ("problem", "")]:
            name += _CLASH * (fold(name) in taken)
            taken.add(fold(name))
            headers.append(f"{name} [{spelling}]" if spelling else name)
        return headers

    def added_columns(self, outcomes: Outcomes, statuses: Array) -> list[pl.Series]:
        columns = []
        for item in outcomes.wanted:
            columns.append(self._result(item, outcomes))
            if (utilisation := outcomes.utilisations.get(item.quantity.name)) is not None:
                columns.append(pl.Series(utilisation, nan_to_null=True))
        texts = [" | ".join(map(wording.cited, problems)) or None for problems in outcomes.problem_sets]
        return [
            *columns,
            pl.Series(STATUSES).gather(statuses),
            pl.Series(texts, dtype=pl.String).gather(outcomes.codes),
        ]

    def _result(self, item: Wanted, outcomes: Outcomes) -> pl.Series:
        quantity, words = item.quantity, self.evaluator.program.words
        values = outcomes.values[quantity.name]
        kind: Any = {"bool": pl.Boolean, "word": pl.String}.get(quantity.type.kind, pl.Float64)
        if lists := self.listed(item, outcomes):
            depth = max(map(_depth, lists))
            for _ in range(max(depth, 1)):
                kind = pl.List(kind)
            return pl.Series([_deepened(value, depth) for value in lists], dtype=kind)
        column = pl.Series(values + 0.0, nan_to_null=True)
        if quantity.type.kind == "word":
            return pl.Series(words).gather(column.cast(pl.UInt32))
        if quantity.integer and not item.unit.spelling:
            return column.cast(pl.Int64, strict=False)
        return column.cast(kind)

    def listed(self, item: Wanted, outcomes: Outcomes) -> list[object] | None:
        """Each row's value as Python has it, if the result is a series."""
        quantity, words = item.quantity, self.evaluator.program.words
        if quantity.kind == "check" or not (quantity.name in outcomes.series or self.evaluator.is_series(item)):
            return None

        def typed(x: Any) -> object:
            if isinstance(x, list):
                return x if quantity.type.kind == "number" else [typed(element) for element in x]
            return x if quantity.type.kind == "number" else words[int(x)] if quantity.type.kind == "word" else x == 1

        lists, values = outcomes.series.get(quantity.name, {}), outcomes.values[quantity.name].tolist()
        return [None if np.isnan(x) else typed(lists.get(row, x)) for row, x in enumerate(values)]


def _depth(value: object) -> int:
    return 1 + _depth(value[0]) if isinstance(value, list) else 0


def _deepened(value: object, depth: int) -> object:
    return value if value is None or _depth(value) >= depth else _deepened([value], depth)


def label(frame: pl.DataFrame, row: int, carried: Iterable[str]) -> str:
    """What a row is called in its first carried column, such as a tag."""
    cell = next((frame[column][row] for column in carried if not frame[column].dtype.is_nested()), None)
    return "" if cell is None else " ".join(str(cell).split())[:40]
