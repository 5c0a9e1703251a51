"""Measure svod and print a Markdown table: `python tools/bench.py [TOPIC ...]`.

Each module in benchmarks/ with a `measure` function is a topic. Figures are ratios within one run, since absolute
times move with the machine and its load. docs/performance.md explains each.
"""

from __future__ import annotations

import importlib
import importlib.util
import os
import platform
import sys
import tempfile
from pathlib import Path

from environment import call, prepare


def topics() -> list[str]:
    modules = sorted(Path(__file__).with_name("benchmarks").glob("*.py"))
    return [path.stem for path in modules if "\ndef measure(" in path.read_text(encoding="utf-8")]


def main(wanted: list[str]) -> int:
    if unknown := [topic for topic in wanted if topic not in topics()]:
        print(f"error: no topic '{unknown[0]}'; there are {', '.join(topics())}", file=sys.stderr)
        return 2
    if importlib.util.find_spec("svod") is None:
        return call(prepare("peers"), __file__, *wanted)

    from importlib.metadata import version

    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "polars"))
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, {libraries}\n")
    print("| topic | figure | measured | target | met | from |\n|---|---|--:|--:|---|---|")
    with tempfile.TemporaryDirectory(prefix="svod-bench-") as folder:
        os.environ["SVOD_CACHE"] = str(Path(folder, "cache"))
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        for topic in wanted or topics():
            with tempfile.TemporaryDirectory(dir=folder) as scratch:
                for figure in importlib.import_module(f"benchmarks.{topic}").measure(Path(scratch)):
                    print(f"| {topic} | {' | '.join(figure.cells())} |", flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
