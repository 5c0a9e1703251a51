"""A million rows in memory: svod against plain NumPy, OpenFisca and zen-engine, all on the same workload."""

from __future__ import annotations

import importlib.util
import tracemalloc
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import svod

from benchmarks import peers, workload
from benchmarks.timing import Figure, medians
from benchmarks.workload import Column

ROWS = 1_000_000
ZEN_ROWS = 2000
USUAL_UNITS = {"m": ("mm", 1e3), "Pa": ("MPa", 1e-6), "N": ("kN", 1e-3)}


def measure(scratch: Path) -> Iterator[Figure]:
    cases, module = workload.cases(ROWS), svod.load(workload.CLAUSES)
    columns = {f"{name} [{unit}]": cases[name] for name, (_, _, unit) in workload.RANGES.items()}

    def by_svod(threads: int, rules: svod.Module = module, table: dict[str, Column] = columns) -> dict[str, Column]:
        results = rules.evaluate_columns(table, threads=threads)
        return {name: results[name] for name in results.units} | {"status": results.status}

    expected, found = workload.model(**cases), by_svod(2)
    valid = expected.pop("valid")
    np.testing.assert_array_equal(found["status"] != "out_of_scope", valid)
    for name, column in expected.items():
        np.testing.assert_allclose(found[name].compressed(), column[valid], rtol=1e-10)

    plain, one, two = medians(lambda: workload.model(**cases), lambda: by_svod(1), lambda: by_svod(2))
    against = f"NumPy {ROWS / plain / 1e6:.2f}"
    yield Figure("speed over plain NumPy, 1 thread", plain / one, at_least=2, detail=f"{_rate(one)}, {against}")
    yield Figure("speed over plain NumPy, 2 threads", plain / two, at_least=3.5, detail=_rate(two))

    fresh = [svod.load(workload.CLAUSES) for _ in range(8)]
    usual = {}
    for name, (_, _, unit) in workload.RANGES.items():
        spelling, factor = USUAL_UNITS.get(unit, (unit, 1))
        usual[f"{name} [{spelling}]"] = cases[name] * factor
    plain, first, converted = medians(
        lambda: workload.model(**cases), lambda: by_svod(2, fresh.pop()), lambda: by_svod(2, table=usual)
    )
    yield Figure("the same on a module's first call, which makes the tape", plain / first, detail=_rate(first))
    yield Figure("the same with ten columns in mm, MPa and kN", plain / converted, detail=_rate(converted))

    tracemalloc.start()
    results = module.evaluate_columns(columns, threads=2)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    outputs = len(results) * (5 * 8 + 2 * 4 + 4 + 1)  # three values, two utilisations; two verdicts; problem; status
    detail = f"outputs {outputs / 2**20:.0f} MB"
    yield Figure("memory beyond inputs and outputs, 2 threads", (peak - outputs) / 2**20, "MB", None, 64, detail)

    refused = columns | {"delta []": np.full(ROWS, 55.0) + cases["a1"]}
    (worst,) = medians(lambda: module.evaluate_columns(refused, threads=1), repeats=3)
    yield Figure("speed over plain NumPy, 1 thread, every row refused", plain / worst, detail=_rate(worst))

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
