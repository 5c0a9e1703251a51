"""Finds modules by name and reads their files.

Every answer is journalled. A cached program is current exactly when its journal's questions get the same answers.
"""

from __future__ import annotations

import hashlib
import os
import re
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from svod.decoding import decode, read_bytes
from svod.diagnostic import SvodError
from svod.resources import data
from svod.spelling import suggest

SUFFIX = ".clause"
MAX_FILE = 4 * 2**20
_HEADER = re.compile(r"^[^\S\n]*(module|amendment)[^\S\n]+(\w[\w.-]*)", re.MULTILINE)

Journal = dict[tuple[str, str], object]


class Request(NamedTuple):
    """Which rules to load."""

    module: str  # an id, or the path of a clause file
    folders: tuple[str, ...] = ()
    amendments: tuple[str, ...] = ()
    as_of: date | None = None


class Entry(NamedTuple):
    kind: str  # module or amendment
    id: str
    path: str


def is_path(module: str) -> bool:
    return module.lower().endswith(SUFFIX) or "/" in module or os.sep in module


class Library:
    """Looks in the folder of the module asked for, then in the user's folders, then among the shipped norms."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.journal: Journal = {}
        self._bytes: dict[str, bytes] = {}
        self._entries: dict[tuple[str, bool], list[Entry]] = {}
        self.places = [(os.path.abspath(folder), True) for folder in request.folders]
        for folder, _ in self.places:
            if not os.path.isdir(folder):
                raise SvodError(f"there is no folder {folder}", hint="--path names a folder of clause files")
        if is_path(request.module):
            self.places.insert(0, (os.path.dirname(os.path.abspath(request.module)), False))

    def main_path(self) -> str:
        """The file of the module asked for."""
        module = self.request.module
        if is_path(module):
            return os.path.abspath(module)
        if path := self.find(module):
            return path
        raise SvodError(f"there is no module '{module}'", hint=self.hint(module))

    def hint(self, module: str) -> str:
        known = [entry.id for entry in self.entries()]
        near = suggest(module, known) or next((f"did you mean '{k}'?" for k in known if k.endswith("." + module)), "")
        return near or "'svod list' shows the modules; name your own by its .clause file, or add its folder with --path"

    def find(self, id_: str) -> str:
        """The file of the module or amendment with this id, or ""."""
        path = ""
        for place in [*self.places, (str(data("clauses") / id_.partition(".")[0]), True)]:
            direct = os.path.join(place[0], id_.rpartition(".")[2] + SUFFIX)
            if place not in self.places and os.path.isfile(direct):
                path = direct
                break
            found = [entry.path for entry in self.entries_in(*place) if entry.id == id_]
            if len(found) > 1:
                raise SvodError(f"two files are named {id_}: {found[0]} and {found[1]}", hint="rename or move one")
            if found:
                path = found[0]
                break
        self.journal["find", id_] = path
        return path

    def entries(self) -> list[Entry]:
        """Every module and amendment that can be found."""
        found: dict[str, Entry] = {}
        for place in [*self.places, (str(data("clauses")), True)]:
            for entry in self.entries_in(*place):
                found.setdefault(entry.id, entry)
        return list(found.values())

    def entries_in(self, folder: str, deep: bool) -> list[Entry]:
        if (folder, deep) not in self._entries:
            self._entries[folder, deep] = [e for path in clause_files([folder], deep) if (e := self.entry(path))]
        return self._entries[folder, deep]

    def entry(self, path: str) -> Entry | None:
        """What a file says it is. One that cannot be read is only an error once it is asked for."""
        try:
            header = _HEADER.search(decode(self._content(path), path))
        except SvodError:
            return None
        return Entry(header[1], header[2], path) if header else None

    def read(self, path: str) -> str:
        self.digest(path)
        return decode(self._content(path), path)

    def digest(self, path: str) -> bytes:
        self.journal["digest", path] = digest = hashlib.sha256(self._content(path)).digest()
        return digest

    def beside(self, owner: str, name: str) -> tuple[str, str]:
        """The path and text of a data file that a clause file names. It has to lie within that file's folder."""
        folder = os.path.dirname(owner)
        path = os.path.abspath(os.path.join(folder, name.replace("\\", "/").replace("\0", "")))
        if not Path(path).is_relative_to(folder) or not Path(self.real(path)).is_relative_to(os.path.realpath(folder)):
            raise SvodError(f"'{name}' lies outside the folder of this clause file", hint="put it in that folder")
        return path, self.read(path)

    def real(self, path: str) -> str:
        self.journal["real", path] = real = os.path.realpath(path)
        return real

    def norm_files(self, folder: str) -> list[str]:
        """A norm's description and its lists of items; nothing if the folder is no norm."""
        names = sorted(os.listdir(folder))
        wanted = [n for n in names if n == "norm.yaml" or (n.startswith("items") and n.endswith(".tsv"))]
        self.journal["norm_files", folder] = paths = [os.path.join(folder, name) for name in wanted]
        return paths

    def agrees_with(self, journal: Journal) -> bool:
        try:
            return all(getattr(self, question)(subject) == answer for (question, subject), answer in journal.items())
        except (SvodError, OSError):
            return False

    def _content(self, path: str) -> bytes:
        # Read once, so that the digest is of the very text that was compiled.
        if path not in self._bytes:
            self._bytes[path] = read_bytes(Path(path), MAX_FILE)
        return self._bytes[path]


def clause_files(places: Sequence[str], deep: bool = True) -> Iterator[str]:
    """The clause files among these files and folders, in a stable order."""
    for place in places:
        if os.path.isfile(place):
            yield place
        for folder, folders, files in os.walk(place):
            folders[:] = sorted(name for name in folders if deep and not name.startswith("."))
            yield from (os.path.join(folder, name) for name in sorted(files) if name.lower().endswith(SUFFIX))
