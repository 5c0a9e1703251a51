"""Lays out a clause file on disk, in its own encoding and with its own line ends."""

from __future__ import annotations

import codecs
import os
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from svod.authoring import targets
from svod.authoring.fmt.text import formatted
from svod.decoding import decode, encoding_of, read_bytes
from svod.diagnostic import Diagnostic, SvodError
from svod.files.output import staged
from svod.library import MAX_FILE, clause_files

_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


class Outcome(NamedTuple):
    path: str
    differs: bool
    problems: Sequence[Diagnostic]


def format_files(places: Sequence[str], write: bool) -> list[Outcome]:
    paths: dict[str, str] = {}
    for place in places:
        if not os.path.exists(place):
            raise SvodError(f"there is no file or folder {place}")
        if not (these := list(filter(targets.is_clause_file, clause_files([place])))):
            raise SvodError(f"there is no clause file in {place}", hint="their names end in .clause")
        paths |= {os.path.realpath(path): targets.shown(os.path.abspath(path)) for path in these}
    return [_format(Path(real), name, write) for real, name in paths.items()]


def _format(path: Path, name: str, write: bool) -> Outcome:
    try:
        old = read_bytes(path, MAX_FILE)
        before = decode(old, name)
        text, unread = formatted(before, name)
        if write and text != before:
            new = _encoded_like(old, text, name)
            if len(new) > MAX_FILE or decode(new, name) != text:
                raise SvodError(f"{name} is left as it is: laid out, it could not be read back")
            _replace(path, new, name)
    except SvodError as error:
        return Outcome(name, False, error.diagnostics)
    return Outcome(name, text != before, unread)


def _encoded_like(old: bytes, text: str, name: str) -> bytes:
    mark = next((mark for mark in _MARKS if old.startswith(mark)), b"")
    encoding = _MARKS[mark] if mark else encoding_of(old, name)
    was = old.decode(encoding)
    both = was.count("\r\n")
    ends = {"\n": was.count("\n") - both, "\r\n": both, "\r": was.count("\r") - both}
    return mark + text.replace("\n", max(ends, key=ends.__getitem__)).encode(encoding)


def _replace(path: Path, content: bytes, name: str) -> None:
    """The file is whole at every moment: the old text or the new."""
    if not os.access(path, os.W_OK):
        raise SvodError(f"cannot write {name}: it is read-only")
    with staged(path) as partial:
        partial.write_bytes(content)
        shutil.copymode(path, partial)
