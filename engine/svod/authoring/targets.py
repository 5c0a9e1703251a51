"""What a command's PATH arguments stand for: clause files, example files and the folders of norms."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

from svod.diagnostic import Span, SvodError
from svod.library import AMENDMENTS, SUFFIX, Library, Request, clause_files, is_path
from svod.model.loader import Loader
from svod.resources import data
from svod.spelling import suggest
from svod.syntax.findings import Findings
from svod.syntax.tree import ClauseFile

EXAMPLES = "examples"
YAML = (".yaml", ".yml")


def locate(target: str, rules: Request) -> str:
    """The file or folder meant by a path, or by the id of a norm, module or amendment."""
    if os.path.exists(target):
        return os.path.abspath(target)
    if is_path(target) or target.lower().endswith(YAML):
        raise SvodError(f"there is no file or folder {target}")
    library = Library(rules._replace(module=""))
    norms = norm_folders(library)
    if found := norms.get(target) or library.find(target):
        return found
    raise SvodError(
        f"there is no folder, norm or module '{target}'", hint=suggest(target, norms) or library.hint(target)
    )


def norm_folders(library: Library) -> dict[str, str]:
    """The folder of each norm that can be found, by the norm's id."""
    found: dict[str, str] = {}
    for folder in dict.fromkeys(os.path.dirname(entry.path) for entry in library.entries()):
        if library.norm_files(folder):
            found.setdefault(os.path.basename(folder), folder)
    return found


def seen_from(folder: str, rules: Request) -> Request:
    """The request with a folder searched first. A shipped one is searched anyway, and so shares the cache with eval."""
    shipped = Path(folder).is_relative_to(data("clauses")) and not rules.folders
    return rules if shipped else rules._replace(folders=tuple(dict.fromkeys((folder, *rules.folders))))


def example_files(top: str) -> Iterator[str]:
    """The example files in a folder and below it."""
    for folder, folders, files in os.walk(top):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        parent, own = os.path.split(folder)
        # Other projects' folders are called `examples` too.
        whole = own == EXAMPLES and (top in (folder, parent) or any(clause_files([parent], deep=False)))
        endings = YAML if whole else tuple(f".{EXAMPLES}{ending}" for ending in YAML)
        yield from (os.path.join(folder, name) for name in sorted(files) if name.lower().endswith(endings))


def home(path: str) -> str:
    """The folder of the modules that an example file or an amendment belongs to."""
    folder = os.path.dirname(path)
    while os.path.basename(folder) in (EXAMPLES, AMENDMENTS):
        folder = os.path.dirname(folder)
    return folder


def is_clause_file(path: str) -> bool:
    return path.lower().endswith(SUFFIX) and os.path.isfile(path)


def parsed(library: Library, path: str) -> ClauseFile:
    """A file as it was written. Raises SvodError if it cannot be read whole."""
    findings = Findings()
    file = Loader(library, findings).parse(path)
    findings.raise_errors()
    return file


def shown(path: str) -> str:
    """A path as short as it can be typed from here."""
    here = Path.cwd()
    return Path(path).relative_to(here).as_posix() if Path(path).is_relative_to(here) else path


def place(span: Span) -> str:
    return f"{shown(span.path)}:{span.line}"
