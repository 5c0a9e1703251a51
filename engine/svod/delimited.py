"""Text with one row a line: which separator it uses, and the rows of a small file."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from itertools import islice

from svod.diagnostic import SvodError
from svod.units import is_unit

_SAMPLE_ROWS = 200
_NUMERAL = r"[-+−]?[0-9][0-9 \u00a0\u202f]*(?:[.,][0-9]+)?"
_NUMERIC_CELL = re.compile(rf"[<>=≤≥ ]*{_NUMERAL}(?:\.\.{_NUMERAL})?(?![0-9.])[^,]*")
_POINTED_THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2}\.\d{3}(?![\d.,])")
_MAYBE_THOUSANDS = re.compile(r"[-+−]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9])")


def declared_separator(text: str) -> str | None:
    """The separator named by a first line such as `sep=;`, which Excel understands."""
    found = re.match(r'"?sep=([,;\t|])"?\r?\n', text)
    return found.group(1) if found else None


def sniff(text: str) -> str:
    """The separator of the text, from its first rows.

    A tab or semicolon that splits most rows wins over the comma, which may then be a decimal mark. A single column
    is said to use semicolons for the same reason.
    """
    if declared := declared_separator(text):
        return declared
    for separator in "\t;,":
        rows = _sample(text, separator)
        widths = Counter(len(row) > 1 for row in rows)
        if widths[True] > widths[False] or (widths[True] > 1 and len(rows[-1]) > 1):
            return ";" if separator == "," and _is_one_column(rows) else separator
    return ";"


def _sample(text: str, separator: str) -> list[list[str]]:
    rows = csv.reader(io.StringIO(text, newline=""), delimiter=separator)
    try:
        return list(islice((row for row in rows if "".join(row).strip()), _SAMPLE_ROWS))
    except csv.Error:
        return []


def _is_one_column(rows: list[list[str]]) -> bool:
    """Whether what splits at commas is really decimals under one header, `z [m]` or `z, m`."""
    header, *body = rows
    alone = len(header) == 1 or (len(header) == 2 and header[1].startswith(" ") and is_unit(header[1]))
    return alone and all(_NUMERIC_CELL.fullmatch(",".join(row).strip()) for row in body)


def has_decimal_point(rows: list[list[str]]) -> bool:
    """Whether a cell shows the point to be a decimal mark, which 2.000 does not."""
    cells = (cell.strip() for row in rows for cell in row)
    return any(re.match(r"[-+−]?\d*\.\d++(?![.,])", cell) and not _POINTED_THOUSANDS.match(cell) for cell in cells)


def read_rows(text: str, name: str) -> list[list[str]]:
    """The rows that are not blank, with cells trimmed and decimal commas made points."""
    separator = sniff(text)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        rows = [[cell.strip() for cell in row] for row in reader][1 if declared_separator(text) else 0 :]
    except csv.Error as error:
        raise SvodError(f"{name}, line {reader.line_num}: {error}") from None
    rows = [row for row in rows if any(row)]
    with_comma = [cell for row in rows for cell in row if "," in cell and _NUMERIC_CELL.fullmatch(cell)]
    # Without a semicolon or a cell such as 0,5 to go by, 1,234 stays as it is and is refused as ambiguous later.
    semicolons = separator == ";" and any(len(row) > 1 for row in rows)
    if semicolons and not has_decimal_point(rows):
        for cell in (cell for row in rows for cell in row if _POINTED_THOUSANDS.match(cell)):
            message = f"{name}: '{cell}' is ambiguous: among semicolons, a point may separate thousands"
            raise SvodError(message, hint=f"write {cell.replace('.', ',', 1)} or {cell.replace('.', '', 1)}")
    if separator != "," and (semicolons or not all(map(_MAYBE_THOUSANDS.match, with_comma))):
        decimals = set(with_comma)
        rows = [[cell.replace(",", ".") if cell in decimals else cell for cell in row] for row in rows]
    return rows
