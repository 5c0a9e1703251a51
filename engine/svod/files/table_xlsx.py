"""Excel workbooks, read as their author sees them: merged cells, percentages and #DIV/0! included."""

from __future__ import annotations

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from datetime import datetime, time
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

import openpyxl
import polars as pl
from openpyxl.utils import range_boundaries

from svod.decoding import file_size
from svod.diagnostic import SvodError
from svod.files.table import (
    CHUNK_ROWS,
    TITLE_ROWS,
    Chunk,
    Dialect,
    Names,
    Table,
    find_headers,
    marks,
    matches,
)
from svod.spelling import suggest

MAX_UNPACKED = 2**31
NOT_CALCULATED = "#formula with no saved result"
_LAST_ROW = 2**20


def open_xlsx(path: Path, names: Names, sheet: str | None) -> Table:
    """The named sheet, or else the visible one whose headers name the most inputs."""
    file_size(path)
    try:
        with warnings.catch_warnings(action="ignore"), path.open("rb") as file, zipfile.ZipFile(file) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
                raise SvodError(f"{path} unpacks to more than 2 GB", hint="save the table as CSV or Parquet")
            with closing(openpyxl.load_workbook(file, read_only=True, data_only=True)) as book:
                chosen, notes = _choose(book, names, sheet, path)
                rows = list(_rows(chosen, file, _merged(archive, chosen)))
    except SvodError:
        raise
    except Exception as error:  # openpyxl lets the errors of zipfile, XML and its own parsing through as they are
        hint = "if it is damaged, has a password or is an older .xls, save it again from Excel as .xlsx"
        raise SvodError(f"cannot read {path} as an Excel workbook: {error}", hint=hint) from None
    texts = [[_text(cell) for cell in row] for row in rows[:1000]]
    headers, taken = find_headers(texts, names, str(path))
    body = rows[taken:]
    headers += [""] * (max(map(len, body), default=0) - len(headers))
    typed = [[cell if isinstance(cell, str) else "" for cell in row] for row in body[:1000]]
    dialect = Dialect(decimal_comma="," in marks(headers, typed, names)[0], bom=True)
    frame = pl.DataFrame(
        [_column(str(at), [row[at] if at < len(row) else None for row in body]) for at in range(len(headers))]
    )

    def chunks() -> Iterator[Chunk]:
        return map(Chunk, frame.iter_slices(CHUNK_ROWS))

    return Table(str(path), headers, chunks, lambda done: done / max(len(frame), 1), dialect, notes=notes)


def _choose(book: Any, names: Names, wanted: str | None, path: Path) -> tuple[Any, tuple[str, ...]]:
    titles = [sheet.title for sheet in book.worksheets]
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs record too small a range, which would drop rows
    if wanted is not None:
        if wanted not in titles:
            hint = suggest(wanted, titles) or f"it has {', '.join(titles)}"
            raise SvodError(f"{path} has no sheet '{wanted}'", hint=hint)
        return book[wanted], ()
    scores = {}
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible":
            top = islice(sheet.iter_rows(values_only=True), 2 * TITLE_ROWS)
            scores[sheet.title] = max((matches([_text(cell) for cell in row], names) for row in top), default=0)
    best = max(scores, key=scores.__getitem__, default=titles[0])
    others = ", ".join(title for title, score in scores.items() if score and title != best)
    return book[best], (f"read the sheet '{best}' and not {others}; --sheet picks another",) if others else ()


def _merged(archive: zipfile.ZipFile, sheet: Any) -> dict[int, list[tuple[int, int]]]:
    """For each row that starts a merge, its column and last row. openpyxl does not stream these."""
    merges: dict[int, list[tuple[int, int]]] = {}
    tail = b""
    with archive.open(sheet._worksheet_path) as xml:
        while data := xml.read(2**20):
            for area in re.findall(rb"mergeCell ref=[\"']([A-Z]+[0-9]+:[A-Z]+[0-9]+)[\"']", tail + data):
                left, top, _, bottom = (edge or 0 for edge in range_boundaries(area.decode()))
                merges.setdefault(top, []).append((left - 1, bottom))
            tail = data[-64:]
    return merges


def _rows(sheet: Any, file: Any, merges: dict[int, list[tuple[int, int]]]) -> Iterator[list[object]]:
    """The rows that are not blank. A cell merged downwards holds for each of its rows."""
    formulas: Iterator[tuple[int, Any]] | None = None
    spanning: dict[int, tuple[int, object]] = {}
    for number, cells in enumerate(islice(sheet.iter_rows(), _LAST_ROW), 1):
        row = [_value(cell) for cell in cells]
        # Such a cell is blank, or a formula that was never calculated; only a second reading tells which.
        unsure = [at for at, c in enumerate(cells) if c.value is None and c.data_type == "n" and hasattr(c, "row")]
        if unsure:
            if formulas is None:
                twin = openpyxl.load_workbook(file, read_only=True)[sheet.title]
                twin.reset_dimensions()
                formulas = enumerate(twin.iter_rows(values_only=True), 1)
            written = next(values for count, values in formulas if count == number)
            for at in unsure:
                row[at] = None if written[at] is None else NOT_CALCULATED
        spanning |= {at: (bottom, row[at]) for at, bottom in merges.get(number, ()) if at < len(row)}
        while row and (row[-1] is None or not _text(row[-1]).strip()):
            row.pop()
        if row:
            for at, (bottom, value) in spanning.items():
                if number <= bottom:
                    row += [None] * (at + 1 - len(row))
                    row[at] = value
            yield row


def _value(cell: Any) -> object:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        style = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        if "%" in style:
            return f"{Decimal(repr(value)).scaleb(2):f}%"
        if re.fullmatch("00+", style) and value == int(value):
            return f"{int(value):0{len(style)}}"
    if isinstance(value, datetime) and value.time() == time():
        return value.date()
    return value


def _text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    return "" if cell is None else str(cell)


def _column(name: str, cells: list[Any]) -> pl.Series:
    """Typed if all cells are of one kind, else text."""
    kinds = {type(cell) for cell in cells if cell is not None}
    if kinds == {int} and all(abs(cell or 0) < 2**63 for cell in cells):
        return pl.Series(name, cells, pl.Int64)
    if kinds and kinds <= {int, float}:
        return pl.Series(name, [None if cell is None else float(cell) for cell in cells], pl.Float64)
    if len(kinds) == 1 and kinds != {str}:
        return pl.Series(name, cells)
    return pl.Series(name, [_text(cell) or None for cell in cells], pl.String)
