"""Reads the modules that a program needs, each once, marks their statements with their states and amends them."""

from __future__ import annotations

import os
from dataclasses import replace
from functools import cached_property, partial

from svod.diagnostic import Span, SvodError
from svod.headings import Entry
from svod.library import Library
from svod.model.amendments import Amender, Layer
from svod.model.repeals import Repeals
from svod.model.stacking import stacked
from svod.model.verification import Record, read_records
from svod.norms import NormFolder, read_norm
from svod.program import Norm, Text
from svod.syntax.findings import Findings
from svod.syntax.parser import parse
from svod.syntax.tree import ClauseFile, Statement, Word

_HEADING = 'write: amendment ID "Title" amends MODULE from 2030-01-01 until 2035-01-01 after OTHER'
_CHANGES = ("repeal", "cell")


class Loader:
    def __init__(self, library: Library, findings: Findings) -> None:
        self.library, self.findings = library, findings
        self.modules: dict[str, ClauseFile] = {}
        self.norms: dict[str, Norm] = {}
        self.amendments: dict[str, Text] = {}
        self.repeals = Repeals()
        self._files: dict[str, ClauseFile] = {}  # by path, as written
        self._amended: dict[str, tuple[ClauseFile, list[Layer]]] = {}
        self._layers: list[str] = []
        self._folders: dict[str, NormFolder | None] = {}

    @cached_property
    def records(self) -> list[Record]:
        return [record for path in self.library.records() for record in read_records(self.library.read(path), path)]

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
        if path not in self._files:
            self._files[path] = parse(self.library.read(path), path, self.findings, partial(self.library.beside, path))
        return self._files[path]

    def check_chosen(self, module: str) -> None:
        """Once all modules are in: an amendment that was asked for must not be passed over."""
        for entry in self.library.chosen():
            if (
                entry.id not in self.amendments
                and (header := self.parse(entry.path).header)
                and not self.findings.errors
            ):
                message = f"{entry.id} amends {', '.join(entry.amends)}, which {module} neither is nor uses"
                self.findings.error(header.amends[0].span, message, "leave it out, or correct what it amends")

    def _module(self, path: str, used_at: Span | None = None) -> ClauseFile | None:
        file = self._base(path, used_at)
        if file is None or file.header is None:
            return None
        name = file.header.id.text
        if name not in self._amended:
            self._amend(name, file)
        self.modules[name], layers = self._amended[name]
        titles = self.amendments | {layer.id: layer.file.header.title for layer in layers if layer.file.header}
        self.amendments = {id_: titles[id_] for id_ in self._layers if id_ in titles}
        if folder := self._norm(os.path.dirname(path)):
            self.norms[folder.norm.id] = folder.norm
        return self.modules[name]

    def _amend(self, name: str, file: ClauseFile) -> None:
        """A statement of an amendment is looked for in all the modules that it amends, so these are done together."""
        files, entries, waiting = {name: file}, dict[str, Entry](), [file]
        while waiting:
            found = [entry for entry in self.library.amendments(waiting.pop().path) if entry.id not in entries]
            entries |= {entry.id: entry for entry in found}
            for entry in found:
                if not (header := self.parse(entry.path).header):
                    continue
                if entry.garbled:
                    self.findings.error(header.id.span, f"the heading of {entry.id} is not clear", _HEADING)
                for word in header.after:
                    if word.text not in entries and not self._amendment(word.text):
                        self.findings.error(
                            word.span, f"there is no amendment '{word.text}'", self.library.hint(word.text)
                        )
                for word in header.amends:
                    if word.text not in {*files, *entries} and (other := self._also_amended(word)):
                        files[word.text] = other
                        waiting.append(other)
        amender, layers = Amender(files, self.findings, self.repeals), dict[str, Layer]()
        for id_, follows in stacked(entries.values(), self._amendment).items():
            named = [m for a in entries[id_].amends for m in (layers[a].modules if a in layers else [a]) if m in files]
            layers[id_] = Layer(id_, self.parse(entries[id_].path), tuple(dict.fromkeys(named)), follows)
            if named and layers[id_].file.header:
                amender.apply(layers[id_])
        self._layers += layers
        for module, amended in files.items():
            self._amended.setdefault(module, (amended, [layer for layer in layers.values() if module in layer.modules]))

    def _amendment(self, id_: str) -> Entry | None:
        entry = next((e for e in self.library.chosen() if e.id == id_), None) or self.library.amendment_named(id_)
        if entry:
            self.library.digest(entry.path)
        return entry

    def _also_amended(self, name: Word) -> ClauseFile | None:
        if self._amendment(name.text):
            return None
        if path := self.modules[name.text].path if name.text in self.modules else self.library.find(name.text):
            return self._base(path, name.span)
        self.findings.error(name.span, f"there is no module '{name.text}'", self.library.hint(name.text))
        return None

    def _base(self, path: str, used_at: Span | None) -> ClauseFile | None:
        """A module as written, with its states, in a copy that amendments may change."""
        file = self.parse(path)
        if file.header is None:
            return None
        name = file.header.id
        if file.header.kind != "module":
            hint = f"evaluate {file.header.amends[0].text} and add --with {name.text}"
            self.findings.error(used_at or name.span, f"{name.text} is an amendment, not a module", hint)
            return None
        for statement in file.statements:
            if statement.action or statement.kind in _CHANGES:
                word = statement.action or statement.kind
                self.findings.error(statement.origin.span, f"'{word}' belongs in an amendment, not in a module")
        folder = self._norm(os.path.dirname(path))
        statements = [_with_state(s, folder) for s in file.statements if s.kind not in _CHANGES]
        return replace(file, statements=statements, clauses=dict(file.clauses), broken=set(file.broken))

    def _norm(self, folder: str) -> NormFolder | None:
        if folder not in self._folders:
            self._folders[folder] = read_norm(self.library, folder)
        return self._folders[folder]


def _with_state(statement: Statement, folder: NormFolder | None) -> Statement:
    if folder is None:
        return statement
    origin = statement.origin._replace(norm=folder.norm.id)
    if item := folder.items.get(origin.ref):
        origin = origin._replace(state=item.state, caveat=item.caveat)
    return replace(statement, origin=origin)
