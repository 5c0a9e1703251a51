"""How the time to compile a module grows with its size."""

from __future__ import annotations

import itertools
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from benchmarks import workload
from benchmarks.timing import Figure

# A new process, so that nothing is left from the last run. The first module pays for the imports and the grammar.
TIMED = """
import sys, time, svod
svod.load(sys.argv[1])
start = time.perf_counter()
svod.load(sys.argv[2])
print(time.perf_counter() - start)
"""
_DEFINITION = re.compile(r"^  (?:\[.*?\] )?(?:table |check )?(\w+)(?::| =)", re.MULTILINE)


def repeated(formulas: int) -> str:
    """The workload's clauses, again and again under new names, until there are so many formulas."""
    head, mark, body = workload.CLAUSES.read_text(encoding="utf-8").partition("\nclause ")
    names = _DEFINITION.findall(body)
    own = re.compile(rf"\b(?:{'|'.join(names)})\b|(?<=\[[RT] )\d+|(?<=\nclause )\d+")
    copies = (own.sub(rf"\g<0>0{copy:03}", mark + body) for copy in range(round(formulas / len(names))))
    return re.sub("results .*", "", head) + "".join(copies)


def measure(scratch: Path) -> Iterator[Figure]:
    numbers = itertools.count()

    def seconds(formulas: int) -> float:
        folder = scratch / str(next(numbers))  # a new path misses the cache
        folder.mkdir()
        first, timed = folder / "first.clause", folder / "timed.clause"
        first.write_text(repeated(40).replace("bench.workload", "bench.first"), encoding="utf-8")
        timed.write_text(repeated(formulas), encoding="utf-8")
        return float(subprocess.check_output([sys.executable, "-c", TIMED, first, timed]))

    rounds = [(seconds(1000), seconds(10_000)) for _ in range(3)]
    small, large = (median(times) for times in zip(*rounds, strict=True))
    yield Figure("10,000 formulas, time over 1,000", large / small, at_most=12, detail=f"{large:.1f} s, {small:.2f} s")
