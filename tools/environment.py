"""The virtual environment in .venv that run.py, test.py and bench.py work in. Needs the standard library only."""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / ".venv"
PYTHON = FOLDER / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")


def prepare(extra: str = "") -> Path:
    """The environment's Python, with svod and this extra installed. Made anew when pyproject.toml changes."""
    if sys.version_info[:2] < (3, 11):  # noqa: UP036
        sys.exit(f"svod needs Python 3.11 or later; this is {sys.version.split()[0]}")
    # An editable install holds the checkout's path, so a moved checkout needs a new one too.
    recipe = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()[:16]
    base, stamp = FOLDER / f"installed-{recipe}", FOLDER / f"installed-{recipe}{extra}"
    if stamp.exists() and PYTHON.exists():
        return PYTHON
    with _lock():
        if not (base.exists() and PYTHON.exists()):
            print(f"Making a virtual environment in {FOLDER}; this happens once.", file=sys.stderr)
            _step("make the virtual environment", _base_python(), "-m", "venv", "--clear", str(FOLDER))
        if not stamp.exists():
            target = f"{ROOT}[{extra}]" if extra else str(ROOT)
            _step(
                "install svod", str(PYTHON), "-m", "pip", "install", "-q", "--disable-pip-version-check", "-e", target
            )
            base.touch()
            stamp.touch()
    return PYTHON


def call(*command: str | Path, cwd: Path | None = None) -> int:
    """Run a command to its end. It gets Ctrl+C as we do, and decides what comes of it."""
    process = subprocess.Popen(command, cwd=cwd)
    while True:
        with suppress(KeyboardInterrupt):
            return process.wait()


def _base_python() -> str:
    """The interpreter outside any virtual environment: ours may be the one that is about to be cleared."""
    return str(getattr(sys, "_base_executable", sys.executable))


def _step(purpose: str, *command: str) -> None:
    if subprocess.run(command, stdin=subprocess.DEVNULL, stdout=sys.stderr).returncode:
        print(f"error: could not {purpose}; the cause is above", file=sys.stderr)
        sys.exit(2)


@contextmanager
def _lock() -> Iterator[None]:
    """Two first runs at once take turns. The system drops the lock if its holder dies."""
    try:
        file = open(ROOT / ".venv.lock", "wb")  # noqa: SIM115
    except OSError as error:
        print(f"error: cannot write in {ROOT} ({error.strerror}); install svod with pip instead", file=sys.stderr)
        sys.exit(2)
    with file:
        if sys.platform == "win32":
            import msvcrt

            while True:
                with suppress(OSError):  # raised after ten seconds of waiting
                    msvcrt.locking(file.fileno(), msvcrt.LK_LOCK, 1)
                    break
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX)
        yield
