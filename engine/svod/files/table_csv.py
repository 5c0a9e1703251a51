"""CSV and TSV tables of any size, read a block at a time.

polars parses each block. One that it might misread, with a stray quote or a row of the wrong length, goes to the csv
module instead, which is slower but tells which row is at fault.
"""

from __future__ import annotations

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from svod.decoding import damaged, encoding_of, file_size, unreadable
from svod.delimited import declared_separator, has_decimal_point, sniff
from svod.diagnostic import SvodError
from svod.files.table import TITLE_ROWS, Chunk, Dialect, Names, Table, find_headers, marks, matches, positions

BLOCK_BYTES = 4 * 2**20
_SAMPLE_BYTES = 2**18
_SAMPLE_ROWS = 1000
_LONGEST_ROW = 2**20
_TALLEST_CELL = 200  # lines; past that, a quote is taken to be unclosed


def open_csv(path: Path, names: Names) -> Table:
    """Find the separator, headers and decimal mark from the start of the file."""
    size = file_size(path)
    text = _Text(path)
    sample = next(text.blocks(_SAMPLE_BYTES), b"").decode()
    lines = sample.split("\n")
    separator = declared_separator(sample) or _separator(lines, sniff(sample), names)
    records = list(_records(lines[:_SAMPLE_ROWS], separator))
    filled = [(cells, end) for cells, end in records if "".join(cells).strip()]
    rows = [cells for cells, _ in filled]
    headers, taken = find_headers(rows, names, str(path))
    # Blank cells after the last header are harmless if most rows have them.
    usual = Counter(map(len, rows[taken:])).most_common(1)
    widest = max(len(headers), usual[0][0] if usual else 0)
    needed = max(at for at, header in enumerate(headers, 1) if matches([header], names))
    skipped = filled[taken - 1][1]
    decimal, thousands = marks(headers, rows[taken:], names)
    if not decimal:
        commas = thousands == "." or (separator == ";" and not thousands and not has_decimal_point(rows[taken:]))
        decimal = {","} if commas else {"."}
    dialect = Dialect(
        separator,
        decimal_comma="," in decimal,
        decimal_point="." in decimal,
        thousands=thousands,
        bom=text.encoding not in ("utf-8", None) or separator == ";",
        newline="\r\n" if lines[0].endswith("\r") else "\n",
    )

    def chunks() -> Iterator[Chunk]:
        rest, skip = b"", skipped
        for block in text.blocks(BLOCK_BYTES):
            *above, block = block.split(b"\n", skip)
            skip -= len(above)
            block, rest = _whole_rows(rest + block, separator)
            if block:
                yield _parse(block, separator, needed, len(headers), widest)
        if rest:
            yield _parse(rest, separator, needed, len(headers), widest)

    return Table(str(path), headers, chunks, lambda _: text.position / max(size, 1), dialect, typed=False)


def _separator(lines: list[str], likely: str, names: Names) -> str:
    def score(separator: str) -> int:
        return max((matches(cells, names) for cells, _ in _records(lines[: 2 * TITLE_ROWS], separator)), default=0)

    return max(dict.fromkeys(likely + "\t;,|"), key=score)


class _Text:
    """The file as UTF-8, in blocks of whole lines."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.encoding: str | None = None  # not known while all has been ASCII
        self.position = 0

    def blocks(self, size: int) -> Iterator[bytes]:
        rest = b""
        try:
            for data in self._transcoded(size):
                data = rest + data
                if re.match(rb"[^\r\n]*\r+[^\r\n]", data):  # lines end in a carriage return alone
                    data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
                end = data.rfind(b"\n") + 1
                rest = data[end:]
                if len(rest) > _LONGEST_ROW:
                    raise SvodError(f"{self.path} has a line of more than 1 MB, so it is not a table")
                if end:
                    yield data[:end]
        except OSError as error:
            raise unreadable(self.path, error) from None
        except UnicodeError:
            raise damaged(str(self.path), self.encoding or "utf-8") from None
        if rest := rest.rstrip(b"\x1a"):
            yield rest + b"\n"

    def _transcoded(self, size: int) -> Iterator[bytes]:
        decoder = None
        self.position = 0
        with self.path.open("rb") as file:
            while data := file.read(size) + file.readline(_LONGEST_ROW):
                self.position = file.tell()
                if decoder is None and (not data.isascii() or b"\0" in data):
                    self.encoding = encoding_of(data, str(self.path))
                    decoder = codecs.getincrementaldecoder(self.encoding)()
                yield decoder.decode(data).encode() if decoder else data
            if decoder:
                decoder.decode(b"", final=True)


def _records(lines: list[str], separator: str) -> Iterator[tuple[list[str], int]]:
    """The cells of each row, and the number of lines read up to its end. A quote left open spoils one row only."""
    at = 0
    while at < len(lines):
        line, height = lines[at].rstrip("\r"), 1
        if '"' not in line:
            cells = line.split(separator)
        else:
            ahead = (lines[k].rstrip("\r") + "\n" for k in range(at, min(at + _TALLEST_CELL, len(lines))))
            reader = csv.reader(ahead, delimiter=separator, skipinitialspace=True, strict=True)
            try:
                cells, height = next(reader), reader.line_num
            except csv.Error:
                cells = _lenient(line, separator)
        at += height
        yield cells, at


def _lenient(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return [line]


def _well_quoted(block: bytes, separator: str) -> bool:
    """Whether every quote opens a cell, closes one or is doubled."""
    if b'"' not in block:
        return True
    data = np.frombuffer(block, np.uint8)
    quotes = np.flatnonzero(data == ord('"'))
    neighbours = data[np.concatenate([quotes[::2] - 1, quotes[1::2] + 1])]  # the block ends in a line end
    return len(quotes) % 2 == 0 and bool(np.isin(neighbours, list(f'{separator}"\r\n'.encode())).all())


def _whole_rows(block: bytes, separator: str) -> tuple[bytes, bytes]:
    """The block cut where no quoted cell is open, and the rest."""
    if _well_quoted(block, separator):
        return block, b""
    lines = block.decode().split("\n")[:-1]
    safe = max((end for _, end in _records(lines, separator) if end <= len(lines) - _TALLEST_CELL), default=0)
    cut = sum(len(line.encode()) + 1 for line in lines[:safe])
    return block[:cut], block[cut:]


def _parse(block: bytes, separator: str, needed: int, width: int, widest: int) -> Chunk:
    """A sound row has from `needed` to `widest` cells, of which the first `width` have headers."""
    schema = dict.fromkeys(positions(width), pl.String)
    if widest == width and _well_quoted(block, separator):
        # The added first line fixes the width, whatever the first row of the block is like.
        top = (separator.join(schema) + "\n").encode()
        try:
            frame = pl.read_csv(top + block, separator=separator, schema=schema)
        except pl.exceptions.PolarsError:
            pass
        else:
            filled = _without_blank_rows(frame)
            if not filled[:, needed - 1].has_nulls() or _count_outside_quotes(block, separator) == len(frame) * (
                width - 1
            ):
                return Chunk(filled)
    rows: list[list[str | None]] = []
    malformed, short = {}, []
    for cells, _ in _records(block.decode().split("\n"), separator):
        if not "".join(cells).strip():
            continue
        if "".join(cells[width:]).strip() or (separator == "," and len(cells) > widest):
            cause = "; is a decimal comma splitting a number?" if separator == "," else ""
            malformed[len(rows)] = f"the row has {len(cells)} cells under {width} headers{cause}"
            cells[width - 1 :] = [separator.join(cells[width - 1 :])]
        elif len(cells) < needed:
            short.append(len(rows))
        rows.append([cell or None for cell in cells[:width]] + [None] * (width - len(cells)))
    return Chunk(pl.DataFrame(rows, schema=schema, orient="row"), malformed, short)


def _count_outside_quotes(block: bytes, separator: str) -> int:
    return b"".join(block.split(b'"')[::2]).count(separator.encode())


def _without_blank_rows(frame: pl.DataFrame) -> pl.DataFrame:
    def blank(column: str) -> pl.Expr:
        return pl.col(column).str.strip_chars().fill_null("") == ""

    if not frame.select(blank(frame.columns[0]).any()).item():
        return frame
    return frame.filter(~pl.all_horizontal(map(blank, frame.columns)))
