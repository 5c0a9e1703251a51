"""Writes a table of results. Text stays text, and the file appears whole or not at all."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from datetime import date, time, timedelta
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import polars as pl

from svod.diagnostic import SvodError
from svod.files import TABLE_SUFFIXES
from svod.files.output import check_output, staged
from svod.files.table import Dialect, Table, positions

_EXCEL_ROWS = 2**20 - 1
_EXCEL_CELL = 32_767
# What a spreadsheet would run, as against a signed number with or without a unit, or a lone dash.
_FORMULA = r"^\s*[=@]|^\s*[-+].*[^-\s]"
_SIGNED_NUMBER = r"^\s*[-+][0-9.,][0-9.,\s]*([eE][-+]?[0-9]+)?\s*([\p{L}°%/][\p{L}\p{N}°/*·^.]*)?\s*$"


class Rows(NamedTuple):
    """Consecutive rows of the output."""

    frame: pl.DataFrame
    numeric: frozenset[str] = frozenset()  # text columns that hold nothing but bare numbers
    own: frozenset[str] = frozenset()  # text columns that svod worded, which never start like a formula


def check_target(path: Path, sources: Iterable[Path]) -> None:
    check_output(path, TABLE_SUFFIXES, sources)


def write_table(path: Path, headers: Sequence[str], parts: Iterable[Rows], source: Table) -> None:
    """Write the parts, of which there is at least one, in the format that the name says."""
    suffix = path.suffix.lower()
    with staged(path) as partial:
        if suffix == ".parquet":
            _write_parquet(partial, headers, parts)
        elif suffix == ".xlsx":
            _write_xlsx(partial, headers, parts, source)
        else:
            dialect = source.dialect._replace(separator="\t") if suffix == ".tsv" else for_csv(source)
            with partial.open("wb") as file:
                write_csv(file, headers, parts, dialect)


def for_csv(source: Table) -> Dialect:
    """A CSV gives its own dialect; any other format, the separator that goes with its decimal mark."""
    if source.typed or source.name.lower().endswith(".tsv"):
        return source.dialect._replace(separator=";" if source.dialect.decimal_comma else ",")
    return source.dialect


def write_csv(file: BinaryIO, headers: Sequence[str], parts: Iterable[Rows], dialect: Dialect) -> None:
    """Write delimited text in UTF-8. A cell that a spreadsheet would run as a formula gets a leading apostrophe."""

    def write(rows: Rows) -> None:
        frame = rows.frame.with_columns(
            _flat(column)
            for column in rows.frame
            if column.dtype.is_nested() or column.dtype in (pl.Binary, pl.Duration)
        )
        safe = rows.numeric | rows.own
        texts = [name for name, kind in frame.schema.items() if kind in (pl.String, pl.Categorical, pl.Enum)]
        frame.with_columns(_defused(frame[name].cast(pl.String)) for name in texts if name not in safe).write_csv(
            file,
            include_header=False,
            separator=dialect.separator,
            line_terminator=dialect.newline,
            decimal_comma=dialect.decimal_comma,
        )

    if dialect.bom:
        file.write("\ufeff".encode())
    schema = dict.fromkeys(positions(len(headers)), pl.String)
    write(Rows(pl.DataFrame([[header or None for header in headers]], schema, orient="row")))
    for rows in parts:
        write(rows)


def _defused(column: pl.Series) -> pl.Series:
    risky = column.str.contains(_FORMULA)
    if not risky.any():
        return column
    risky = (risky & ~column.str.contains(_SIGNED_NUMBER)).fill_null(False)
    return ("'" + column).zip_with(risky, column).alias(column.name)


def _flat(column: pl.Series) -> pl.Series:
    """Lists and the like as text, for formats that have no such cells."""
    return pl.Series(column.name, [None if cell is None else _listed(cell) for cell in column.to_list()], pl.String)


def _listed(cell: object) -> str:
    if isinstance(cell, list):
        return f"[{', '.join(map(_listed, cell))}]"
    return "null" if cell is None else str(cell).lower() if isinstance(cell, bool) else str(cell)


def _write_parquet(path: Path, headers: Sequence[str], parts: Iterable[Rows]) -> None:
    # Whether a column of text holds only numbers is known after the last row, so the parts wait on disk.
    files: list[Path] = []
    schemas: list[pl.Schema] = []
    numeric: frozenset[str] = frozenset()
    for rows in parts:
        schemas.append(rows.frame.schema)
        numeric = numeric & rows.numeric if files else rows.numeric
        files.append(path.with_name(f"{len(files)}.parquet"))
        rows.frame.write_parquet(files[-1], compression="lz4", statistics=False)
    names: dict[str, None] = {}
    for at, header in enumerate(headers, 1):
        while not header or header in names:
            header = f"{header or 'column'} {at}"
        names[header] = None
    deepest = {name: max((schema[name] for schema in schemas), key=_depth) for name in schemas[0]}
    for file, schema in zip(files, schemas, strict=True):
        if schema != deepest:  # a series is a list only in the parts in which some row gives lists
            frame = pl.read_parquet(file.read_bytes())
            frame.with_columns(_as_lists(column, deepest[column.name]) for column in frame).write_parquet(file)
    scan = pl.scan_parquet(files, glob=False, hive_partitioning=False)
    scan = scan.with_columns(pl.col(name).str.replace(",", ".", literal=True).cast(pl.Float64) for name in numeric)
    scan.select(pl.nth(at).alias(name) for at, name in enumerate(names)).sink_parquet(path)


def _depth(kind: Any) -> int:
    return 1 + _depth(kind.inner) if kind == pl.List else 0


def _as_lists(column: pl.Series, kind: pl.DataType) -> pl.Series:
    cells = column.to_list()
    for _ in range(_depth(kind) - _depth(column.dtype)):
        cells = [None if cell is None else [cell] for cell in cells]
    return pl.Series(column.name, cells, kind)


def _write_xlsx(path: Path, headers: Sequence[str], parts: Iterable[Rows], source: Table) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    frames, count = [], 0
    for rows in parts:
        if (count := count + len(rows.frame)) > _EXCEL_ROWS:
            raise SvodError(f"an Excel sheet holds at most {_EXCEL_ROWS} rows", hint="write .csv or .parquet")
        numbers = (pl.col(name).str.replace(",", ".", literal=True).cast(pl.Float64) for name in rows.numeric)
        frames.append(rows.frame.with_columns(numbers))
    book = Workbook(write_only=True)
    sheet: Any = book.create_sheet("results")

    def text(value: str) -> Any:
        cell = WriteOnlyCell(sheet, re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", value)[:_EXCEL_CELL])
        cell.data_type = "s"
        return cell

    mark = "," if source.dialect.decimal_comma else r"\."
    # Only what would be shown exactly as typed becomes a number: not 007, 6.10 or 1e3.
    canonical = re.compile(rf"(?=.{{1,15}}$)(0|-?[1-9][0-9]*|-?(0|[1-9][0-9]*){mark}[0-9]*[1-9])")

    def cell(value: object) -> object:
        if isinstance(value, str):
            return float(value.replace(",", ".")) if not source.typed and canonical.fullmatch(value) else text(value)
        if isinstance(value, int | float):
            exact = math.isfinite(value) if isinstance(value, float) else abs(value) < 10**15
            return value if exact else text(str(value))
        if value is None or (isinstance(value, date | time | timedelta) and not getattr(value, "tzinfo", None)):
            return value
        return text(_listed(value))

    for at, header in enumerate(headers, 1):
        sheet.column_dimensions[get_column_letter(at)].width = 80 if at == len(headers) else max(12, len(header) + 4)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(headers))}{count + 1}"
    top = [text(header) for header in headers]
    for heading in top:
        heading.font = Font(bold=True)
    sheet.append(top)
    for frame in frames:
        for row in frame.iter_rows():
            sheet.append([cell(value) for value in row])
    book.save(path)
