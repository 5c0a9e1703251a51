"""Where the shipped clauses and grammar are, in a checkout and in an installed wheel."""

from pathlib import Path

VERSION = "0.1.0"


def data(name: str) -> Path:
    """The folder `clauses` or `grammar`."""
    here = Path(__file__).resolve().parent
    return here / name if (here / name).is_dir() else here.parents[1] / name
