"""`svod batch gost26202.saddle` on large CSV files, as a whole process."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import numpy as np
import polars as pl

from benchmarks.timing import ROOT, SVOD, Figure, medians, process, time_and_memory

ROWS = 1_000_000
RANGES = {  # lowest, highest, decimals
    "D [mm]": (1000, 3200, 0),
    "L [mm]": (6000, 14000, 0),
    "H [mm]": (250, 800, 0),
    "s [mm]": (8, 30, 1),
    "a [mm]": (300, 1400, 0),
    "b [mm]": (150, 400, 0),
    "delta_1 [deg]": (55, 180, 1),
    "G [kN]": (50, 900, 2),
    "p [MPa]": (0, 1, 3),
    "sigma_allow [MPa]": (120, 200, 1),
    "M_allow [kN*m]": (2000, 6000, 0),
    "Q_allow [kN]": (1000, 2000, 0),
}
# Reads the table and writes it with columns of the same kinds as svod's, which it gets at next to no cost.
POLARS = """
import sys, polars as pl
table = pl.read_csv(sys.argv[1])
added = []
for at, header in enumerate(sys.argv[3:]):
    source = pl.col(table.columns[at % 12])
    if header in ("status", "problem"):
        added.append(pl.lit("ok" if header == "status" else None, pl.String).alias(header))
    else:
        added.append((source / 7.3 if header.endswith(("]", "utilisation")) else source > 0).alias(header))
table.with_columns(added).write_csv(sys.argv[2])
"""


def measure(scratch: Path) -> Iterator[Figure]:
    draw = np.random.default_rng(0)
    columns = {header: draw.uniform(low, high, ROWS).round(places) for header, (low, high, places) in RANGES.items()}
    table = pl.DataFrame(columns).cast({header: pl.Int64 for header, (_, _, places) in RANGES.items() if not places})
    small, large, output = scratch / "small.csv", scratch / "large.csv", scratch / "out.csv"
    table.write_csv(small)
    case = ROOT / "clauses/gost26202/cases/tank.yaml"
    batch = (*SVOD, "batch", "gost26202.saddle", "--case", case, "-o", output)
    ours = process(*batch, small, statuses=(3,))
    ours()
    written = pl.read_csv(output, infer_schema_length=10_000)
    if len(written) != ROWS:
        raise RuntimeError(f"svod wrote {len(written)} rows")
    refused = (written["status"] == "out_of_scope").sum() / ROWS
    theirs = process(sys.executable, "-c", POLARS, small, output, *written.columns[len(RANGES) :])
    del written
    own, plain = medians(ours, theirs, repeats=5)
    detail = f"{own:.2f} s, polars {plain:.2f} s; {refused:.0%} of rows refused"
    yield Figure("a million rows, time over polars alone", own / plain, at_most=2, detail=detail)

    if sys.platform == "win32":
        return
    with large.open("wb") as file:
        for copy in range(10):
            table.write_csv(file, include_header=not copy)
    runs = []
    for source in (small, small, large, small):
        output.unlink()
        runs.append(time_and_memory(*batch, source, statuses=(3,)))
    long_time, long_peak = runs.pop(2)
    short_time, short_peak = map(median, zip(*runs, strict=True))
    detail = f"{long_time:.1f} s, {short_time:.2f} s"
    yield Figure("ten million rows, time over one million", long_time / short_time, at_most=11, detail=detail)
    detail = f"{long_peak:.0f} MB, {short_peak:.0f} MB"
    yield Figure("ten million rows, memory over one million", long_peak / short_peak, at_most=1.25, detail=detail)
