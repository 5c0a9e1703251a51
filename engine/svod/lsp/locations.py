"""Between the protocol's URIs and positions, and our paths and spans."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping

from lsprotocol import types
from pygls import uris

from svod.diagnostic import Span, SvodError
from svod.library import SUFFIX
from svod.lsp.project import Project
from svod.lsp.symbols import Place

_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


def path_of(uri: str, folder: str = ".") -> str:
    """A document that is no file yet counts as one in `folder`. Editors differ in the case of a drive's letter."""
    path = uris.to_fs_path(uri) or os.path.join(folder, re.sub(r"\W", "-", uri) + SUFFIX)
    return re.sub(r"^[a-z]:", lambda drive: drive.group().upper(), os.path.abspath(path))


class Locations:
    """Our columns count characters; the editor's count units of the encoding agreed on, by default UTF-16."""

    def __init__(self, project: Project, opened: Mapping[str, str], encoding: str) -> None:
        self.project = project
        self._uris = {os.path.normcase(path): uri for uri, path in opened.items()}
        self._codec, self._size = _CODECS[encoding]
        self._lines: dict[str, list[str]] = {}

    def uri(self, path: str) -> str:
        """For an open file, spelled as the editor spells it."""
        return self._uris.get(os.path.normcase(path)) or uris.from_fs_path(path) or path

    def place(self, path: str, position: types.Position) -> Place:
        encoded = self._line(path, position.line + 1).encode(self._codec)
        return Place(
            path, position.line + 1, len(encoded[: position.character * self._size].decode(self._codec, "ignore"))
        )

    def range(self, span: Span) -> types.Range:
        return types.Range(self._position(*span[:3]), self._position(span.path, *span[3:]))

    def location(self, span: Span) -> types.Location:
        return types.Location(self.uri(span.path), self.range(span))

    def _position(self, path: str, line: int, column: int) -> types.Position:
        return types.Position(line - 1, len(self._line(path, line)[:column].encode(self._codec)) // self._size)

    def _line(self, path: str, number: int) -> str:
        if path not in self._lines:
            try:
                self._lines[path] = self.project.beside(path).read(path).split("\n")
            except SvodError:
                self._lines[path] = []
        return "".join(self._lines[path][number - 1 : number])
