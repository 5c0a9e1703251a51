"""Figures, and fair timing on a machine whose speed drifts."""

from __future__ import annotations

import multiprocessing
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

SVOD = (sys.executable, "-m", "svod")
ROOT = Path(__file__).resolve().parents[2]
# A child's peak memory starts from its parent's, so a small process has to stand between.
_WATCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)
"""


class Figure(NamedTuple):
    """One line of the table. `detail` gives the absolute numbers behind a ratio."""

    name: str
    value: float
    unit: str = "×"
    at_least: float | None = None
    at_most: float | None = None
    detail: str = ""

    def cells(self) -> list[str]:
        target = met = ""
        if self.at_least is not None:
            target, met = f"≥ {self.at_least:g}", "yes" if self.value >= self.at_least else "**no**"
        if self.at_most is not None:
            target, met = f"≤ {self.at_most:g}", "yes" if self.value <= self.at_most else "**no**"
        return [self.name, f"{float(f'{self.value:.3g}'):g} {self.unit}", target, met, self.detail]


def medians(
    *tasks: Callable[[], object], repeats: int = 7, warm_up: bool = True, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """The median seconds of each task. They take turns, so that a change in load hits all alike."""
    times: list[list[float]] = [[] for _ in tasks]
    for _ in range(repeats + warm_up):
        for task, taken in zip(tasks, times, strict=True):
            start = clock()
            task()
            taken.append(clock() - start)
    return [statistics.median(taken[warm_up:]) for taken in times]


def medians_apart(*tasks: Callable[[], object], repeats: int = 9) -> list[float]:
    """The same with each task in its own process, so that none gains or loses by the memory that another leaves."""
    with ExitStack() as stack:
        pools = [stack.enter_context(ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))) for _ in tasks]
        turns = [
            [pool.submit(_second_run, task).result() for pool, task in zip(pools, tasks, strict=True)]
            for _ in range(repeats)
        ]
    return [statistics.median(times) for times in zip(*turns, strict=True)]


def _second_run(task: Callable[[], object]) -> float:
    """A virtual machine takes back memory that has lain idle, which would slow whoever needs most."""
    return medians(task, repeats=1)[0]


def process(*command: str | Path, statuses: tuple[int, ...] = (0,)) -> Callable[[], str]:
    """A task that runs a command and gives its output. A failed run is never timed."""

    def run() -> str:
        done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
        if done.returncode not in statuses or "error:" in done.stderr or "Traceback" in done.stderr:
            raise RuntimeError(f"{' '.join(map(str, command))} ended with {done.returncode}:\n{done.stderr}")
        return done.stdout

    return run


def time_and_memory(*command: str | Path, statuses: tuple[int, ...] = (0,)) -> tuple[float, float]:
    """The seconds and the peak MB of one run. Not for Windows."""
    seconds, peak = process(sys.executable, "-c", _WATCHER, *command, statuses=statuses)().split()
    return float(seconds), float(peak) / (2**20 if sys.platform == "darwin" else 2**10)
