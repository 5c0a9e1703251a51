"""Figures, and fair timing on a machine whose speed drifts."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

SVOD = (sys.executable, "-m", "svod")
ROOT = Path(__file__).resolve().parents[2]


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


def medians(*tasks: Callable[[], object], repeats: int = 7, warm_up: bool = True) -> list[float]:
    """The median seconds of each task. They take turns, so that a change in load hits all alike."""
    times: list[list[float]] = [[] for _ in tasks]
    for _ in range(repeats + warm_up):
        for task, taken in zip(tasks, times, strict=True):
            start = time.perf_counter()
            task()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken[warm_up:]) for taken in times]


def process(*command: str | Path, statuses: tuple[int, ...] = (0,)) -> Callable[[], float]:
    """A task that runs a command and gives its peak memory in MB (NaN on Windows). A failed run is never timed."""

    def run() -> float:
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        assert child.stderr is not None
        with child.stderr:
            messages = child.stderr.read().decode(errors="replace")
        if sys.platform == "win32":
            peak = float("nan")
            child.wait()
        else:
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
            peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        if child.returncode not in statuses or "Traceback" in messages:
            raise RuntimeError(f"{' '.join(map(str, command))} ended with {child.returncode}:\n{messages}")
        return peak

    return run
