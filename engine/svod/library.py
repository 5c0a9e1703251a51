"""Finds modules by name and reads their files.

Every answer is journalled. A cached program is current exactly when its journal's questions get the same answers.
"""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from svod.decoding import decode, read_bytes
from svod.diagnostic import SvodError
from svod.headings import Entry, read_heading
from svod.resources import data
from svod.spelling import suggest

SUFFIX = ".clause"
MAX_FILE = 4 * 2**20
AMENDMENTS = "amendments"  # a folder of this name counts as beside the modules
RECORDS = "verified.yaml"  # how the name of a file of verification records ends

Journal = dict[tuple[str, str], object]


class Request(NamedTuple):
    """Which rules to load."""

    module: str  # an id, or the path of a clause file
    folders: tuple[str, ...] = ()
    amendments: tuple[str, ...] = ()
    as_of: date | None = None
    without: tuple[str, ...] = ()  # the ids of dated amendments to leave out, or "*"


def is_path(module: str) -> bool:
    return module.lower().endswith(SUFFIX) or "/" in module or os.sep in module


class Library:
    """Looks in the folder of the module asked for, then in the user's folders, then among the shipped norms."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.day = request.as_of or date.today()
        self.journal: Journal = {}
        self._bytes: dict[str, bytes] = {}
        self._entries: dict[tuple[str, bool], list[Entry]] = {}
        self.places = [(os.path.abspath(folder), True) for folder in request.folders]
        for folder, _ in self.places:
            if not os.path.isdir(folder):
                raise SvodError(f"there is no folder {folder}", hint="--path names a folder of clause files")
        if is_path(request.module):
            self.places[:0] = _around(request.module)
        self._given = [name for name in request.amendments if not name.lower().endswith((".yaml", ".yml"))]
        self._last_resort = [(os.path.dirname(os.path.abspath(name)), False) for name in self._given if is_path(name)]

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
        shipped = (str(data("clauses") / id_.partition(".")[0]), True)
        for place in [*self.places, shipped, *self._last_resort]:
            direct = os.path.join(place[0], id_.rpartition(".")[2] + SUFFIX)
            if place is shipped and os.path.isfile(direct):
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
            return read_heading(decode(self._content(path), path), path)
        except SvodError:
            return None

    def given(self) -> list[Entry]:
        return [self._amendment(name) for name in self._given]

    def chosen(self) -> list[Entry]:
        """The amendments asked for by name, and the amendments that these amend."""
        found = {entry.path: entry for entry in self.given()}
        waiting = list(found.values())
        while waiting:
            for id_ in waiting.pop().amends:
                if all(entry.id != id_ for entry in found.values()) and (base := self.amendment_named(id_)):
                    found[base.path] = base
                    waiting.append(base)
        return _distinct(list(found.values()))

    def amendment_named(self, id_: str) -> Entry | None:
        places = [*self.places, (str(data("clauses") / id_.partition(".")[0]), True), *self._last_resort]
        return next((e for p in places for e in self.entries_in(*p) if (e.kind, e.id) == ("amendment", id_)), None)

    def _amendment(self, name: str) -> Entry:
        if not (path := os.path.abspath(name) if is_path(name) else self.find(name)):
            known = [entry.id for entry in self.entries() if entry.kind == "amendment"]
            hint = suggest(name, known) or "name your own by its .clause file, or add its folder with --path"
            raise SvodError(f"there is no amendment '{name}'", hint=hint)
        entry = read_heading(decode(self._content(path), path), path)
        if entry is None or entry.kind != "amendment":
            raise SvodError(f"{name} is not an amendment", hint='one begins: amendment my.fix "Title" amends my.norm')
        return entry

    def amendments(self, path: str) -> list[Entry]:
        """Those to apply to the module in this file: the ones asked for, and the dated ones in force on the day."""
        module, without = self.entry(path), self.request.without
        pool = {entry.id: entry for entry in self.chosen()}
        seen = set(pool)
        for place in dict.fromkeys([*self.places, *_around(self.main_path()), *_around(path)]):
            here = [entry for entry in self.entries_in(*place) if entry.kind == "amendment" and entry.id not in seen]
            due = [entry for entry in here if entry.in_force(self.day) and not {entry.id, "*"} & {*without}]
            pool |= {entry.id: entry for entry in _distinct(due)}
            seen |= {entry.id for entry in here}
        found: dict[str, Entry] = {}
        while module and (
            more := {id_: e for id_, e in pool.items() if id_ not in found and self._bears(e, [module.id, *found])}
        ):
            found |= more
        self.journal["amendments", path] = answer = sorted(found.values(), key=lambda entry: entry.id)
        return answer

    def _bears(self, entry: Entry, ids: list[str]) -> bool:
        """An amendment that seems to misspell the module bears on it too: to pass it over would hide the slip."""
        if any(id_ in ids for id_ in entry.amends):
            return True
        near = [id_ for id_ in entry.amends if not entry.garbled and suggest(id_, ids)]
        return any(not self.find(id_) for id_ in near)

    def records(self, _: str = "") -> list[str]:
        """The user's files of verification records."""
        paths = [os.path.abspath(name) for name in self.request.amendments if name not in self._given]
        paths += [path for folder, deep in self.places for path in _files(folder, deep, RECORDS)]
        self.journal["records", ""] = paths = list(dict.fromkeys(paths))
        return paths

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
        yield from _files(place, deep, SUFFIX)


def _files(top: str, deep: bool, ending: str) -> Iterator[str]:
    for folder, folders, files in os.walk(top):
        folders[:] = sorted(name for name in folders if deep and not name.startswith("."))
        yield from (os.path.join(folder, name) for name in sorted(files) if name.lower().endswith(ending))


def _around(path: str) -> list[tuple[str, bool]]:
    folder = os.path.dirname(os.path.abspath(path))
    inner = os.path.join(folder, AMENDMENTS)
    return [(folder, False), (inner, True)] if os.path.isdir(inner) else [(folder, False)]


def _distinct(entries: list[Entry]) -> list[Entry]:
    first: dict[str, Entry] = {}
    for entry in entries:
        if (twin := first.setdefault(entry.id, entry)) != entry:
            raise SvodError(f"two files are named {entry.id}: {twin.path} and {entry.path}", hint="rename or move one")
    return entries
