"""An output file appears whole or not at all, and never in the place of an input."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from svod.diagnostic import SvodError


def check_output(path: Path, suffixes: Collection[str], sources: Iterable[Path]) -> None:
    """Refuse, before any work, a name that cannot or must not be written."""
    if path.suffix.lower() not in suffixes:
        raise SvodError(f"cannot tell the format of {path} from its name", hint=f"end it in {', '.join(suffixes)}")
    if not os.path.isdir(path.parent):
        raise SvodError(f"there is no folder {path.parent}")
    if os.path.exists(path) and not path.is_file():
        raise SvodError(f"{path} is not a regular file")
    if os.path.exists(path) and any(os.path.exists(source) and path.samefile(source) for source in sources):
        raise SvodError(f"the output {path} would replace an input", hint="give it another name")


@contextmanager
def staged(path: Path) -> Iterator[Path]:
    """A place to build a file or folder, which takes the real name only if all goes well."""
    target = Path(os.path.realpath(path))
    try:
        with tempfile.TemporaryDirectory(prefix=".svod-", dir=target.parent, ignore_cleanup_errors=True) as folder:
            partial = Path(folder) / "output"
            yield partial
            os.replace(partial, target)
    except OSError as error:
        hint = "if it is open in Excel or Word, close it" if isinstance(error, PermissionError) else ""
        raise SvodError(f"cannot write {path}: {error.strerror or error}", hint=hint) from None
