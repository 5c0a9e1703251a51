"""Fuzz the readers for a bounded time. Every input has to end in a result or an SvodError, within seconds.

Needs atheris (Linux or macOS): pip install -e ".[fuzz]". Each distinct fault is printed once and its input is kept.
"""

from __future__ import annotations

import argparse
import os
import signal
import subprocess
import sys
import tempfile
import time
import traceback
import warnings
from collections import Counter
from collections.abc import Callable
from pathlib import Path

ENGINE = Path(__file__).resolve().parents[1] / "engine"
TARGETS = ("clauses", "editor", "units", "cases", "tables", "workbooks")
PATIENCE = 10  # seconds of processor time for one input
LONGEST = 6000  # bytes


class Hang(BaseException):
    """Not an Exception, so that no handler in the engine takes it for its own."""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"{', '.join(TARGETS)} (default: all)")
    parser.add_argument("--seconds", type=int, default=60, help="for each target")
    parser.add_argument("--folder", type=Path, default=Path(tempfile.gettempdir(), "svod-fuzz"), help="for the corpus")
    parser.add_argument("--replay", type=Path, metavar="FILE", help="run one kept input, and show its traceback")
    args = parser.parse_args()
    targets = args.targets or TARGETS
    if not set(targets) <= set(TARGETS) or (args.replay and len(targets) > 1):
        parser.error(f"the targets are {', '.join(TARGETS)}; --replay takes one")
    if len(targets) > 1:  # libFuzzer runs once in a process
        flags = ["--seconds", str(args.seconds), "--folder", str(args.folder)]
        return max(subprocess.call([sys.executable, __file__, target, *flags]) != 0 for target in targets)
    sys.path.insert(0, str(ENGINE))
    os.environ |= {"SVOD_CACHE": str(args.folder / "cache"), "SVOD_DEBUG": "1"}
    if args.replay:
        from fuzzing.targets import READERS

        with tempfile.TemporaryDirectory() as scratch:
            print(READERS[targets[0]](args.replay.read_bytes(), Path(scratch)))
        return 0
    return fuzz(targets[0], args.seconds, args.folder.resolve() / targets[0])


def fuzz(target: str, seconds: int, folder: Path) -> int:
    import atheris

    with atheris.instrument_imports(include=["svod"], enable_loader_override=False):
        from fuzzing import mutators, seeds, targets
    corpus, scratch = folder / "corpus", folder / "scratch"
    scratch.mkdir(parents=True, exist_ok=True)
    if not corpus.exists():
        corpus.mkdir()
        for number, seed in enumerate(seeds.SEEDS[target]()):
            (corpus / f"seed-{number}").write_bytes(seed)
    targets.lower_limits()
    warnings.simplefilter("error", RuntimeWarning)
    tally = Tally(target, folder, time.monotonic() + seconds)
    mutator = mutators.Mutator(target, tally.sound, lambda *given: atheris.Mutate(*given))  # it is bound once Fuzz runs
    flags = [f"-max_len={LONGEST}", "-verbosity=0", "-timeout=300", "-rss_limit_mb=4000", f"-artifact_prefix={folder}/"]
    atheris.Setup(
        [sys.argv[0], str(corpus), *flags],
        lambda data: tally.run(lambda: targets.READERS[target](data, scratch), data),
        custom_mutator=mutator,
    )
    atheris.Fuzz()
    return 0


class Tally:
    """Counts how far inputs get, and goes on after a fault so that one does not hide the next."""

    def __init__(self, target: str, folder: Path, deadline: float) -> None:
        self.target, self.folder, self.deadline = target, folder, deadline
        self.outcomes: Counter[str] = Counter()
        self.sound: list[bytes] = []  # the inputs that got all the way
        self.faults: set[str] = set()
        signal.signal(signal.SIGPROF, self._interrupt)

    @staticmethod
    def _interrupt(*_: object) -> None:
        raise Hang

    def run(self, read: Callable[[], str], data: bytes) -> None:
        signal.setitimer(signal.ITIMER_PROF, PATIENCE)
        try:
            self.outcomes[outcome := read()] += 1
            if outcome == "accepted" and len(data) < LONGEST // 3:
                self.sound.append(data)
        except (KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:  # a panic in polars is no Exception either
            self.outcomes["faults"] += 1
            self._keep(error, data)
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)
        if time.monotonic() > self.deadline:
            counts = ", ".join(f"{count} {outcome}" for outcome, count in self.outcomes.most_common())
            print(
                f"{self.target}: {self.outcomes.total()} runs: {counts}; {len(self.faults)} distinct faults", flush=True
            )
            os._exit(bool(self.faults))  # libFuzzer takes any other way out for a crash

    def _keep(self, error: BaseException, data: bytes) -> None:
        frames = traceback.extract_tb(error.__traceback__)
        last = next((frame for frame in reversed(frames) if frame.filename.startswith(str(ENGINE))), frames[-1])
        name = f"{type(error).__name__}-{Path(last.filename).stem}-{last.lineno}"
        if name not in self.faults:
            self.faults.add(name)
            (self.folder / name).write_bytes(data)
            print(f"{self.folder / name}: {str(error)[:200]}", flush=True)


if __name__ == "__main__":
    sys.exit(main())
