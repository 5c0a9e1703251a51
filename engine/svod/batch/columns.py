"""Columns from Python, and their results."""

from __future__ import annotations

import itertools
import warnings
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import polars as pl

from svod.batch.evaluator import KERNEL_ROWS, Evaluator, Job
from svod.batch.kernel import Kernels
from svod.batch.layout import Layout
from svod.batch.outcomes import STATUSES
from svod.batch.tape import POOLED_BLOCK_ROWS, Array, Room
from svod.batch.threads import how_many, in_any_order
from svod.diagnostic import SvodError
from svod.evaluate.case import Result
from svod.evaluate.inputs import find_quantities
from svod.evaluate.problems import Problem
from svod.files.headers import split_header
from svod.files.table import Dialect, positions

if TYPE_CHECKING:
    import pandas

_SEGMENT_BYTES = 10 * 2**20
_ROW_BYTES = 32  # for the masks and numbers of a row, without copies of its inputs
_SHORTEST_SEGMENT = 32_768


class Results:
    """The results for columns of cases. `results["F"]` is an array in `units["F"]`, masked where a row has no value.

    A series gives an array of lists. A check gives one verdict a row, which holds if it does for every element.
    """

    def __init__(self, job: Job, columns: Any, threads: int | None, kernels: Kernels | None = None) -> None:
        if threads is not None and threads < 1:
            raise SvodError("threads must be 1 or more")
        evaluator = Evaluator(job, kernels)
        headers, self._frame = _frame(columns)
        self._index = getattr(columns, "index", None) if hasattr(columns, "iloc") else None
        self._layout = layout = Layout(evaluator, headers, Dialect(), "the table")
        if isinstance(columns, Mapping) or not layout.bindings:
            find_quantities(evaluator.program, [split_header(header)[0] for header in layout.carried.values()])
        for slip in layout.slips:
            warnings.warn(slip, stacklevel=3)
        self._outcomes = outcomes = evaluator.outcomes(len(self._frame))
        self._statuses = np.empty(outcomes.count, np.uint8)

        def evaluate(rows: slice) -> None:
            part = outcomes.part(rows)
            evaluator.evaluate(layout.read(self._frame[rows]), part)
            self._statuses[rows] = part.statuses()

        threads = how_many(threads)
        in_any_order(evaluate, _segments(outcomes.count, layout.copies(self._frame), threads), threads)
        evaluator.room = Room()
        self.module = evaluator.program.module
        self.units = {quantity.name: unit.spelling or None for quantity, unit in evaluator.wanted}
        self.unconfirmed = sorted(outcomes.unconfirmed, key=repr)

    def __len__(self) -> int:
        return self._outcomes.count

    def __repr__(self) -> str:
        return f"<svod.Results of {self.module}: {len(self)} rows of {', '.join(self.units)}>"

    def __getitem__(self, name: str) -> np.ma.MaskedArray[Any, Any]:
        item = next((item for item in self._outcomes.wanted if item.quantity.name == name), None)
        if item is None:
            raise SvodError(f"{name} was not asked for", hint=f"the results are {', '.join(self.units)}")
        values: Any = self._outcomes.values[name]
        absent = np.isnan(values)
        if (lists := self._layout.listed(item, self._outcomes)) is not None:
            values = np.fromiter(lists, object, len(lists))
        elif item.quantity.type.kind == "bool":
            values = values == 1
        elif item.quantity.type.kind == "word":
            values = np.array(self._layout.evaluator.program.words, object)[np.nan_to_num(values).astype(np.intp)]
        return np.ma.MaskedArray(values, absent, fill_value=np.nan if values.dtype == float else values.dtype.type(0))

    def utilisation(self, check: str) -> np.ma.MaskedArray[Any, Any]:
        """The utilisation of a check in each row."""
        if (ratios := self._outcomes.utilisations.get(check)) is None:
            raise SvodError(f"{check} is not among the checks asked for")
        return np.ma.MaskedArray(ratios, np.isnan(ratios), fill_value=np.nan)

    @cached_property
    def status(self) -> np.ndarray[Any, Any]:
        """For each row: ok, warning, fails, or the kind of its gravest problem."""
        return _named(self._statuses)

    def problems(self, row: int) -> tuple[Problem, ...]:
        """The problems of the row at this index."""
        return self._outcomes.problem_sets[int(self._outcomes.codes[row])]

    def row(self, row: int) -> Result:
        """The row at this index evaluated on its own, with its numbers in the messages and with its trace."""
        job = self._layout.evaluator.job
        return Result(job.compiled, self._layout.case(self._frame, range(len(self))[row]), *job[2:])

    def to_polars(self) -> pl.DataFrame:
        """The columns that `svod batch` adds to a table. A row without a value has null."""
        columns = self._layout.added_columns(self._outcomes, self._statuses)
        return pl.DataFrame(dict(zip(self._layout.added_headers(), columns, strict=True)))

    def to_pandas(self) -> pandas.DataFrame:
        """The same for pandas, with the index of the frame that was given. A row without a value has NA."""
        import pandas

        kinds: dict[object, str] = {
            pl.Float64: "Float64",
            pl.Int64: "Int64",
            pl.Boolean: "boolean",
            pl.String: "string",
        }
        columns = {
            column.name: pandas.Series(
                column.to_numpy() if column.dtype == pl.Float64 else column.to_list(),
                index=self._index,
                dtype=kinds.get(column.dtype, object),
            )
            for column in self.to_polars()
        }
        return pandas.DataFrame(columns)


def _named(statuses: Array) -> np.ndarray[Any, Any]:
    """Four rows at a time: NumPy copies objects faster in runs, and no other thread can help with it."""
    a, b, c, d = np.resize(statuses, -(-len(statuses) // 4) * 4).reshape(-1, 4).T.astype(np.uint16)
    base = len(STATUSES)
    names: np.ndarray[Any, Any] = _fours().take(((a * base + b) * base + c) * base + d, axis=0)
    return names.ravel()[: len(statuses)]


@cache
def _fours() -> Array:
    return np.array(list(itertools.product(STATUSES, repeat=4)), object)


def _segments(count: int, copies: int, threads: int) -> Iterator[slice]:
    """Stretches of rows, within a budget of memory. They shrink, so that threads of unequal speed end together."""
    longest = max(_SHORTEST_SEGMENT, _SEGMENT_BYTES // (_ROW_BYTES + 8 * copies))
    blocks = -(-count // (min(longest, POOLED_BLOCK_ROWS) * threads)) * threads
    block, start = max(_SHORTEST_SEGMENT, -(-count // max(blocks, 1))), 0
    while start < count:
        share = -(-(count - start) // (2 * threads * block))
        stop = start + block * min(share, longest // block)
        stop = count if count - stop < KERNEL_ROWS else stop
        yield slice(start, stop)
        start = stop


def _frame(columns: Any) -> tuple[list[str], pl.DataFrame]:
    if isinstance(columns, pl.DataFrame):
        pairs: Iterable[tuple[object, Any]] = [(column.name, column) for column in columns]
    elif hasattr(columns, "items"):
        pairs = columns.items()
    else:
        raise SvodError(f"the columns are a mapping or a data frame, not a {type(columns).__name__}")
    named = [_column(str(header), column) for header, column in pairs]
    if len(lengths := {len(column): header for header, column in named}) != 1:
        listed = ", ".join(f"{count} in {header}" for count, header in lengths.items())
        raise SvodError(f"the columns differ in length: {listed}" if lengths else "there are no columns")
    series = [column for _, column in named]
    return [header for header, _ in named], pl.DataFrame(dict(zip(positions(len(named)), series, strict=True)))


def _column(header: str, column: Any) -> tuple[str, pl.Series]:
    if hasattr(column, "magnitude") and hasattr(column, "units"):
        if split_header(header)[1]:
            raise SvodError(f"the column '{header}' has a unit both in its name and in its values")
        spelling = f"{column.units:~C}".replace("Δ°", "delta_deg")
        header, column = f"{header} [{spelling}]" if spelling else header, column.magnitude
    if isinstance(column, pl.Series):
        return header, column
    if hasattr(column, "iloc"):  # in pandas, NaN is how a blank is written
        column = np.ma.MaskedArray(column.to_numpy(), column.isna().to_numpy())
    if isinstance(column, np.ndarray) and column.ndim == 1 and column.dtype.kind in "fiub":
        series = pl.Series(np.asarray(column))
        if np.ma.is_masked(column):
            series = series.clone().scatter(np.ma.getmaskarray(column).nonzero()[0], None)
        return header, series
    cells = column.tolist() if isinstance(column, np.ndarray) else column
    if not isinstance(cells, list | tuple | range):
        raise SvodError(f"'{header}' is not a column", hint="a value that is common to all rows goes in `case`")
    if all(type(cell) in (int, float) or cell is None for cell in cells):
        return header, pl.Series(cells, dtype=pl.Float64, strict=False)
    return header, pl.Series([None if cell is None else _text(cell) for cell in cells], dtype=pl.String)


def _text(cell: Any) -> str:
    if hasattr(cell, "magnitude") and np.ndim(cell.magnitude) == 0:
        return f"{float(cell.magnitude)!r} {cell.units:~C}".replace("Δ°", "delta_deg")
    if isinstance(cell, list | tuple) or np.ndim(getattr(cell, "magnitude", cell)):
        return "[" + ", ".join("null" if item is None else _text(item) for item in cell) + "]"
    return str(cell)
