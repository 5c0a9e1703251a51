"""Reads the modules that a program needs, each once, and marks their statements with their states."""

from __future__ import annotations

import os
from dataclasses import replace
from functools import partial

from svod.diagnostic import Span, SvodError
from svod.library import Library
from svod.norms import NormFolder, read_norm
from svod.program import Norm, Text
from svod.syntax.findings import Findings
from svod.syntax.parser import parse
from svod.syntax.tree import ClauseFile, Statement, Word


class Loader:
    def __init__(self, library: Library, findings: Findings) -> None:
        self.library, self.findings = library, findings
        self.modules: dict[str, ClauseFile] = {}
        self.norms: dict[str, Norm] = {}
        self.amendments: dict[str, Text] = {}
        self._folders: dict[str, NormFolder | None] = {}

    def main(self) -> ClauseFile:
        file = self._module(self.library.main_path())
        if file is None:
            self.findings.raise_errors()
        assert file is not None
        return file

    def used(self, name: Word) -> ClauseFile | None:
        if name.text in self.modules:
            return self.modules[name.text]
        try:
            if path := self.library.find(name.text):
                return self._module(path, name.span)
            self.findings.error(name.span, f"there is no module '{name.text}'", self.library.hint(name.text))
        except SvodError as error:
            self.findings.adopt(error, name.span)
        return None

    def parse(self, path: str) -> ClauseFile:
        return parse(self.library.read(path), path, self.findings, partial(self.library.beside, path))

    def _module(self, path: str, used_at: Span | None = None) -> ClauseFile | None:
        file = self.parse(path)
        if file.header is None:
            return None
        name = file.header.id
        if file.header.kind != "module":
            hint = f"evaluate {file.header.amends[0].text} and add --with {name.text}"
            self.findings.error(used_at or name.span, f"{name.text} is an amendment, not a module", hint)
            return None
        for statement in file.statements:
            if statement.action or statement.kind == "repeal":
                word = statement.action or statement.kind
                self.findings.error(statement.origin.span, f"'{word}' belongs in an amendment, not in a module")
        folder = self._norm(os.path.dirname(path))
        file.statements = [_with_state(s, folder) for s in file.statements if s.kind != "repeal"]
        self.modules[name.text] = file
        return file

    def _norm(self, folder: str) -> NormFolder | None:
        if folder not in self._folders:
            self._folders[folder] = found = read_norm(self.library, folder)
            if found:
                self.norms[found.norm.id] = found.norm
        return self._folders[folder]


def _with_state(statement: Statement, folder: NormFolder | None) -> Statement:
    if folder is None:
        return statement
    origin = statement.origin._replace(norm=folder.norm.id)
    if item := folder.items.get(origin.ref):
        origin = origin._replace(state=item.state, caveat=item.caveat)
    return replace(statement, origin=origin)
