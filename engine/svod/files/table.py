"""A table of cases as every format hands it over: headers, a dialect, and rows in chunks."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

import polars as pl

from svod.diagnostic import SvodError
from svod.files.headers import split_header
from svod.spelling import fold, suggest
from svod.units import is_unit

CHUNK_ROWS = 65_536
TITLE_ROWS = 50

Names = Mapping[str, bool]
"""The names that a column can have, with look-alike letters folded, and whether each takes a number."""


class Dialect(NamedTuple):
    """How a text table is written. A mark that is not known to be decimal may separate thousands."""

    separator: str = ","
    decimal_comma: bool = False
    decimal_point: bool = True
    thousands: str = ""
    bom: bool = False
    newline: str = "\n"


class Chunk(NamedTuple):
    """Consecutive rows. Columns go by position, since headers can be blank or repeated."""

    frame: pl.DataFrame
    malformed: Mapping[int, str] = {}  # rows whose cells cannot be matched to the headers, with the cause
    short: Sequence[int] = ()  # rows that end before the last column of inputs, and so may have lost a cell


class Table(NamedTuple):
    name: str
    headers: list[str]
    chunks: Callable[[], Iterator[Chunk]]
    progress: Callable[[int], float]  # the share of the table that is read, after so many rows
    dialect: Dialect = Dialect()
    typed: bool = True  # whether the format tells the number 7 from the text 7
    notes: tuple[str, ...] = ()


def positions(count: int) -> list[str]:
    """Column names for a frame."""
    return [str(at) for at in range(count)]


def matches(row: Sequence[str], names: Names) -> int:
    """How many of the names this row would give columns for, if it were the headers."""
    return len({fold(split_header(cell)[0]) for cell in row} & names.keys())


def find_headers(rows: Sequence[Sequence[str]], names: Names, table: str) -> tuple[list[str], int]:
    """The headers, and how many rows they take up together with any titles above and a row of units below."""
    scores = [matches(row, names) for row in rows[:TITLE_ROWS]]
    if not any(scores):
        raise no_inputs(rows, names, table)
    at = scores.index(max(scores))
    headers = [cell.strip() for cell in rows[at]]
    below = [cell.strip().strip("[]") for cell in rows[at + 1]] if at + 1 < len(rows) else []
    below += [""] * (len(headers) - len(below))
    split = [split_header(header) for header in headers]
    numeric = [column for column, (name, _) in enumerate(split) if names.get(fold(name))]
    units = {column: below[column] for column in numeric if below[column] not in ("", "-", "–", "—")}
    if any(split[column][1] not in ("", unit) for column, unit in units.items()):
        return headers, at + 1
    if not any(map(is_unit, units.values())) or any(re.match(r"(?!1/)[-+−]?[.,]?[0-9]", u) for u in units.values()):
        return headers, at + 1
    return [f"{split[c][0]} [{units[c]}]" if c in units else header for c, header in enumerate(headers)], at + 2


def no_inputs(rows: Sequence[Sequence[str]], names: Names, table: str) -> SvodError:
    """The error for a table in which no header is known."""
    cells = [split_header(cell)[0] for row in rows[:5] for cell in row[:50] if cell.strip()]
    if not cells:
        return SvodError(f"{table} is empty")
    near = next((f"for '{cell}', {hint}" for cell in cells if (hint := suggest(cell, names))), "")
    hint = near or "a header is an input's name and its unit, such as `D [mm]`; `svod template` lists the inputs"
    return SvodError(f"no column of {table} is named after an input of the module", hint=hint)


def marks(headers: Sequence[str], rows: Sequence[Sequence[str]], names: Names) -> tuple[set[str], str]:
    """The marks that these rows show to be decimal, and the one shown to separate thousands. 1,234 shows neither."""
    numeric = [at for at, header in enumerate(headers) if names.get(fold(split_header(header)[0]))]
    numbers = (re.match(r"\s*[-+−]?([0-9][0-9.,\s]*[0-9])", row[at]) for row in rows for at in numeric if at < len(row))
    decimal, thousands = set[str](), set[str]()
    for digits in {number[1] for number in numbers if number}:
        if grouped := re.fullmatch(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(\1[0-9]{3})*(?:(?!\1)([.,])[0-9]+)?", digits):
            thousands.update(grouped[1] if grouped[2] or grouped[3] else "")
            decimal.update(grouped[3] or "")
        elif single := re.fullmatch(r"[0-9\s]+([.,])[0-9]+", digits):
            decimal.add(single[1])
    thousands -= decimal
    return decimal, thousands.pop() if len(thousands) == 1 else ""
