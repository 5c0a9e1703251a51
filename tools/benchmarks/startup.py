"""One case from the command line with a warm cache, against the time that Python takes to import NumPy."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import ROOT, SVOD, Figure, medians, process


def measure(scratch: Path) -> Iterator[Figure]:
    command = (*SVOD, "eval", "gost26202.saddle", ROOT / "clauses/gost26202/cases/tank.yaml")
    tasks = process(sys.executable, "-c", "import numpy"), process(*command, "--format", "json"), process(*command)
    numpy, as_json, as_text = medians(*tasks, repeats=15)
    detail = f"{as_json * 1000:.0f} ms, NumPy {numpy * 1000:.0f} ms"
    yield Figure("cached eval as JSON, time over importing NumPy", as_json / numpy, at_most=1, detail=detail)
    yield Figure(
        "cached eval for the terminal, the same", as_text / numpy, at_most=1.3, detail=f"{as_text * 1000:.0f} ms"
    )
