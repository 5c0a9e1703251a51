"""An output file appears whole or not at all, and never in the place of an input."""

from __future__ import annotations

import os
import shutil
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
    folder = target.parent / f".svod-{os.urandom(8).hex()}"
    try:
        # On Windows a file made in a private folder, such as tempfile's, stays private after it is moved out.
        folder.mkdir(0o777 if os.name == "nt" else 0o700)
        try:
            yield folder / "output"
            os.replace(folder / "output", target)
        finally:
            shutil.rmtree(folder, ignore_errors=True)
    except OSError as error:
        hint = "if it is open in Excel or Word, close it" if isinstance(error, PermissionError) else ""
        raise SvodError(f"cannot write {path}: {error.strerror or error}", hint=hint) from None
