"""Opens a table of cases in whichever format it is."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import polars as pl

from svod.decoding import file_size, unreadable
from svod.diagnostic import SvodError
from svod.files.table import CHUNK_ROWS, Chunk, Names, Table, matches, no_inputs, positions
from svod.files.table_csv import open_csv


def open_table(path: Path, names: Names, sheet: str | None = None) -> Table:
    """The table in this file. Its first bytes tell the format, since names mislead."""
    file_size(path)
    try:
        with path.open("rb") as file:
            magic = file.read(4)
    except OSError as error:
        raise unreadable(path, error) from None
    if magic in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        from svod.files.table_xlsx import open_xlsx

        return open_xlsx(path, names, sheet)
    if sheet is not None:
        raise SvodError(f"{path} is not an Excel workbook, so it has no sheets")
    return _open_parquet(path, names) if magic == b"PAR1" else open_csv(path, names)


def _open_parquet(path: Path, names: Names) -> Table:
    with _reading(path):
        scan = pl.scan_parquet(path.resolve(), glob=False, hive_partitioning=False)
        headers = scan.collect_schema().names()
        rows = scan.select(pl.len()).collect().item()
    if not matches(headers, names):
        raise no_inputs([headers], names, str(path))

    def chunks() -> Iterator[Chunk]:
        # A row group is decoded whole, so a slice is several chunks long: groups are up to a million rows.
        step = 8 * CHUNK_ROWS
        for start in range(0, rows or 1, step):
            with _reading(path):
                frame = scan.slice(start, step).collect()
            frame.columns = positions(len(headers))
            yield from map(Chunk, frame.iter_slices(CHUNK_ROWS) if rows else [frame])

    return Table(str(path), headers, chunks, lambda done: done / max(rows, 1))


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, pl.exceptions.PolarsError, pl.exceptions.PanicException) as error:
        raise SvodError(f"cannot read {path} as Parquet: {str(error).splitlines()[0]}") from None
