"""A million rows in memory: svod against plain NumPy, OpenFisca and zen-engine, all on the same workload."""

from __future__ import annotations

import importlib.util
import tracemalloc
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

import numpy as np
import svod

from benchmarks import peers, workload
from benchmarks.timing import Figure, medians, medians_apart
from benchmarks.workload import Column

ROWS = 1_000_000
ZEN_ROWS = 2000
USUAL_UNITS = {"m": ("mm", 1e3), "Pa": ("MPa", 1e-6), "N": ("kN", 1e-3)}


@cache
def _cases() -> dict[str, Column]:
    return workload.cases(ROWS)


@cache
def _columns(usual: bool = False) -> dict[str, Column]:
    columns = {}
    for name, (_, _, unit) in workload.RANGES.items():
        spelling, factor = USUAL_UNITS[unit] if usual and unit in USUAL_UNITS else (unit, 1)
        columns[f"{name} [{spelling}]"] = _cases()[name] if factor == 1 else _cases()[name] * factor
    return columns


@cache
def _module() -> svod.Module:
    return svod.load(workload.CLAUSES)


def by_numpy() -> dict[str, Column]:
    return workload.model(**_cases())


def by_svod(threads: int, first: bool = False, usual: bool = False) -> dict[str, Column]:
    module = svod.load(workload.CLAUSES) if first else _module()
    results = module.evaluate_columns(_columns(usual), threads=threads)
    return {name: results[name] for name in results.units} | {"status": results.status}


def measure(scratch: Path) -> Iterator[Figure]:
    cases, columns, module = _cases(), _columns(), _module()
    expected, found = by_numpy(), by_svod(2)
    valid = expected.pop("valid")
    np.testing.assert_array_equal(found["status"] != "out_of_scope", valid)
    for name, column in expected.items():
        np.testing.assert_allclose(found[name].compressed(), column[valid], rtol=1e-10)

    tasks = by_numpy, partial(by_svod, 1), partial(by_svod, 2)
    plain, one, two, first, usual = medians_apart(
        *tasks, partial(by_svod, 2, first=True), partial(by_svod, 2, usual=True)
    )
    against = f"NumPy {ROWS / plain / 1e6:.2f}"
    yield Figure("speed over plain NumPy, 1 thread", plain / one, at_least=2, detail=f"{_rate(one)}, {against}")
    yield Figure("speed over plain NumPy, 2 threads", plain / two, at_least=3.5, detail=_rate(two))
    yield Figure("2 threads, with loading the module and making its tape", plain / first, detail=_rate(first))
    yield Figure("2 threads, ten of the columns in mm, MPa and kN", plain / usual, detail=_rate(usual))

    warm, one, two = medians(*tasks)
    against = f"NumPy {ROWS / warm / 1e6:.2f}"
    yield Figure("1 thread, sharing a process with NumPy", warm / one, detail=f"{_rate(one)}, {against}")
    yield Figure("2 threads, sharing a process with NumPy", warm / two, detail=_rate(two))

    tracemalloc.start()
    results = module.evaluate_columns(columns, threads=2)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    outputs = len(results) * (5 * 8 + 2 * 4 + 4 + 1)  # three values, two utilisations; two verdicts; problem; status
    detail = f"outputs {outputs / 2**20:.0f} MB"
    yield Figure("memory beyond inputs and outputs, 2 threads", (peak - outputs) / 2**20, "MB", None, 64, detail)

    refused = columns | {"delta []": np.full(ROWS, 55.0) + cases["a1"]}
    mixed, worst = medians(*[partial(module.evaluate_columns, table, threads=1) for table in (columns, refused)])
    yield Figure("every row refused, time over the usual rows", worst / mixed, detail=_rate(worst))

    if importlib.util.find_spec("openfisca_core"):
        openfisca = peers.openfisca()
        np.testing.assert_allclose(openfisca(cases)["Uload"][valid], expected["Uload"][valid], rtol=1e-2)
        theirs, ours = medians(lambda: openfisca(cases), lambda: by_svod(1), repeats=3)
        yield Figure("speed over OpenFisca, 1 thread", theirs / ours, detail=f"OpenFisca {_rate(theirs)}")
    if importlib.util.find_spec("zen"):
        zen = peers.zen_engine()
        rows = [{name: float(column[at]) for name, column in cases.items()} for at in range(ZEN_ROWS)]
        np.testing.assert_allclose([row["Uload"] for row in zen(rows)], expected["Uload"][:ZEN_ROWS], rtol=1e-6)
        theirs, ours = medians(lambda: zen(rows), lambda: by_svod(1), repeats=3)
        detail = f"zen-engine {ZEN_ROWS / theirs:.0f} rows/s"
        yield Figure("speed over zen-engine, 1 thread", theirs / ZEN_ROWS / (ours / ROWS), detail=detail)


def _rate(seconds: float) -> str:
    return f"{ROWS / seconds / 1e6:.2f} M rows/s"
