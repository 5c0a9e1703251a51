"""The clause files as an editor sees them at one moment, with unsaved text in place of what is on disk."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

from svod.authoring import requests, targets
from svod.authoring.dependencies import closure
from svod.authoring.lint import lint
from svod.diagnostic import Diagnostic, Span, SvodError
from svod.headings import Entry
from svod.library import Library, Request, clause_files
from svod.model.build import analyse
from svod.model.linker import Linker
from svod.model.loader import Loader
from svod.model.names import defined, kinds_of
from svod.program import Program, Text
from svod.stack import make_room
from svod.syntax.findings import Findings
from svod.syntax.parser import parse
from svod.syntax.tree import ClauseFile, Header, Statement, Word

_KEPT_FILES = 500


class Parsed(NamedTuple):
    text: str
    file: ClauseFile
    headings: list[tuple[int, str]]  # line and clause

    def line(self, number: int) -> str:
        lines = self.text.split("\n")
        return lines[number - 1] if number <= len(lines) else ""


_parsed: dict[str, Parsed] = {}  # outlives a Project, since an edit leaves nearly every file as it was


class Project:
    def __init__(self, buffers: Mapping[str, str], rules: Request, roots: Sequence[str] = ()) -> None:
        """`roots` are the editor's folders. They are searched for the users of a name, but never for a module."""
        self.buffers, self.rules, self.roots = buffers, rules, roots
        self._unsaved = {os.path.normcase(path): text.encode("utf-8", "replace") for path, text in buffers.items()}
        self._bytes: dict[str, bytes] = {}
        self._entries: dict[tuple[str, bool], list[Entry]] = {}
        self._scopes: dict[str, list[Scope]] = {}
        self._files: dict[str, Parsed] = {}
        self._beside: dict[str, Library] = {}

    def edited(self, texts: Mapping[str, str]) -> Project:
        return Project({**self.buffers, **texts}, self.rules, self.roots)

    def library(self, request: Request) -> Library:
        return _Library(request, self)

    def beside(self, path: str) -> Library:
        if path not in self._beside:
            self._beside[path] = self.library(self.rules._replace(module=path))
        return self._beside[path]

    def diagnostics(self, path: str) -> list[Diagnostic]:
        return lint(path, self.rules, self.library)

    def parsed(self, path: str) -> Parsed:
        if path not in self._files:
            library = self.beside(path)
            text = library.read(path)
            if path not in _parsed or _parsed[path].text != text:
                if len(_parsed) > _KEPT_FILES:
                    _parsed.clear()
                findings = Findings()
                file = parse(text, path, findings, partial(library.beside, path))
                _parsed[path] = Parsed(text, file, findings.headings[path])
            self._files[path] = _parsed[path]
        return self._files[path]

    def find(self, path: str, id_: str) -> str:
        """The file that this id means in that file, or ""."""
        with suppress(SvodError):
            if self._amendment(path):
                return self.library(targets.seen_from(targets.home(path), self.rules)).find(id_)
            return self.beside(path).find(id_)
        return ""

    def _amendment(self, path: str) -> Entry | None:
        entry = self.beside(path).entry(path)
        return entry if entry and entry.kind == "amendment" else None

    def scope(self, module: str) -> Scope:
        return self.scopes(module)[0]

    def scopes(self, path: str, statement: Statement | None = None) -> list[Scope]:
        """A module's own; for an amendment, those of the modules that it, or this statement of it, changes."""
        if path not in self._scopes:
            self._scopes[path] = self._amended(path) or [Scope(self, self.rules._replace(module=path))]
        scopes = self._scopes[path]
        if statement is None or len(scopes) == 1:
            return scopes
        named = [self.find(path, word.text) for word in statement.within]
        return (
            [scope for scope in scopes if any(s.origin.span == statement.origin.span for s in scope.own)]
            or [scope for scope in scopes if scope.path in named]
            or scopes
        )

    def _amended(self, path: str) -> list[Scope]:
        with suppress(SvodError):
            if entry := self._amendment(path):
                asked = requests.for_amendment(entry, self.rules, self.library)
                found = [request._replace(module=self.find(path, request.module)) for request in asked]
                return [Scope(self, request) for request in found if request.module]
        return []

    def related(self, path: str) -> list[str]:
        """This file and all that are joined to it by `use` or `amends`, in either direction."""
        library = self.beside(path)
        paths = [path, *self.buffers, *(entry.path for entry in library.entries()), *clause_files(self.roots)]
        distinct = {os.path.normcase(each): each for each in reversed(paths)}
        links: dict[str, list[str]] = defaultdict(list)
        for entry in filter(None, map(library.entry, distinct.values())):
            for id_ in (entry.id, *entry.amends, *requests.used_in(library.read(entry.path))):
                links[entry.path].append(id_)
                links[id_].append(entry.path)
        return sorted(closure(links, [path]) & set(distinct.values()))


class Scope:
    """The names of a module, with those that it takes from others and those that amendments add or repeal."""

    def __init__(self, project: Project, request: Request) -> None:
        self.project, self.request, self.path = project, request, request.module
        self.file = project.parsed(self.path).file
        self.own: list[Statement] = []  # the module's statements, as amended and as written
        self.statements, amended = self._linked(self.request)
        if amended:
            self.statements += self._linked(self.request._replace(amendments=(), without=("*",)))[0]
        # What could not be linked or applied is still there as it was written.
        self.statements += self.own + self.file.statements
        self.own += self.file.statements
        self.names: dict[str, dict[Span, Statement]] = {}
        for statement in self.statements:
            if statement.name and (name := defined(statement)) and "." not in name:
                self.names.setdefault(name, {}).setdefault(statement.name.span, statement)
        self.kinds = kinds_of(self.statements)
        self.choices = choices(self.statements)

    def _linked(self, request: Request) -> tuple[list[Statement], bool]:
        make_room(1000)
        try:
            loader = _Loader(self.project, request)
            statements = Linker(loader).link(file := loader.main())
        except (SvodError, OSError):
            return [], bool(request.amendments)
        self.own += file.statements
        return list(statements), bool(loader.amendments)

    @cached_property
    def checked(self) -> tuple[Program | None, Findings]:
        loader = _Loader(self.project, self.request)
        with suppress(SvodError, OSError):
            return analyse(loader), loader.findings
        return None, loader.findings

    def copies(self, seen: frozenset[str] = frozenset()) -> dict[str, Statement]:
        """The `use ... as` statements by alias, with those of the modules that are taken whole."""
        found: dict[str, Statement] = {}
        for use in (s for s in reversed(self.own) if s.kind == "use"):
            if use.alias:
                found[use.alias.text] = use
            elif (source := self.source(use)) and source.path not in seen:
                found = source.copies(seen | {self.path, source.path}) | found
        return found

    def source(self, use: Statement) -> Scope | None:
        path = use.name and self.project.find(use.origin.span.path, use.name.text)
        return self.project.scope(path) if path else None

    def within(self, aliases: Iterable[str]) -> Scope | None:
        """The scope of the copy that `a.b.` leads to."""
        scope: Scope | None = self
        for alias in aliases:
            use = scope.copies().get(alias) if scope else None
            scope = scope.source(use) if scope and use else None
        return scope


def choices(statements: Iterable[Statement]) -> set[str]:
    types = [type_ for s in statements for type_ in (s.type, *(p.type for p in s.parameters)) if type_]
    return {word.text for type_ in types if len(type_.words) > 1 for word in type_.words}


class _Library(Library):
    def __init__(self, request: Request, project: Project) -> None:
        super().__init__(request)
        self._unsaved, self._bytes, self._entries = project._unsaved, project._bytes, project._entries

    def _content(self, path: str) -> bytes:
        unsaved = self._unsaved.get(os.path.normcase(path))
        return super()._content(path) if unsaved is None else unsaved

    def norm_files(self, folder: str) -> list[str]:
        # A file that was never saved may name a folder that is not there yet.
        return super().norm_files(folder) if os.path.isdir(folder) else []


class _Loader(Loader):
    def __init__(self, project: Project, request: Request) -> None:
        super().__init__(project.library(request), Findings())
        self.project = project

    def parse(self, path: str) -> ClauseFile:
        file = self.project.parsed(path).file
        # A file whose first line is half typed still has its names.
        stand_in = Header("module", Word(path, Span(path, 1, 0, 1, 0)), Text())
        return file if file.header else replace(file, header=stand_in)
