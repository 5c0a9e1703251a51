"""What the name at a place stands for, where that is defined, and where else it is written."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from svod.diagnostic import Span
from svod.lsp.mentions import Mention, mentions
from svod.lsp.project import Project, Scope
from svod.model.names import defined
from svod.program import Origin
from svod.syntax import layout
from svod.syntax.tree import Statement, Word


class Place(NamedTuple):
    path: str
    line: int
    column: int

    def is_in(self, span: Span) -> bool:
        return span[:3] <= self <= (span.path, *span[3:])


class Symbol(NamedTuple):
    """A name and all the places that define it. Two mentions with a definition in common mean the same thing."""

    mention: Mention
    definitions: frozenset[Span]
    scopes: tuple[Scope, ...] = ()  # those in which it is a name or an alias; none for a local


def in_statement(project: Project, statement: Statement) -> list[Mention]:
    scopes = project.scopes(statement.origin.span.path, statement)
    return mentions(statement, scopes[0].kinds)


def in_file(project: Project, path: str) -> Iterator[Mention]:
    for statement in project.parsed(path).file.statements:
        yield from in_statement(project, statement)


def symbols_at(project: Project, place: Place) -> list[Symbol]:
    """Two for the short form `with (D)`, which names both the other module's D and ours; ours comes first."""
    statements = statements_at(project, place)
    found = [m for statement in statements for m in in_statement(project, statement) if place.is_in(m.word.span)]
    if not statements:
        found = _guessed(project, place)
    symbols = [resolve(project, mention) for mention in sorted(found, key=lambda mention: mention.is_set)]
    return [symbol for symbol in symbols if symbol.definitions]


def statements_at(project: Project, place: Place) -> list[Statement]:
    """One, or one for each result of a table; none if the statement there does not parse."""
    parsed = project.parsed(place.path)
    for lines in layout.statements(parsed.text):
        if lines[0].number <= place.line <= lines[-1].number:
            return [s for s in parsed.file.statements if s.origin.span.line == lines[0].number]
    return []


def word_at(project: Project, place: Place, pattern: str) -> Word | None:
    """The match round a place, outside comments and texts."""
    for found in re.finditer(pattern, layout.bare_code(project.parsed(place.path).line(place.line))):
        if found.start() <= place.column <= found.end():
            return Word(found.group(), Span(place.path, place.line, found.start(), place.line, found.end()))
    return None


def _guessed(project: Project, place: Place) -> list[Mention]:
    """In a half-typed statement, a word that follows no number is taken for a name of the module."""
    word = word_at(project, place, r"(?<![\w.])(?<!\b\d )[^\W\d][\w.]*")
    if word is None:
        return []
    statement = Statement("results", Origin("", "", "", word.span, ""), names=(word,))
    return [mention for mention in mentions(statement, {}) if place.is_in(mention.word.span)]


def resolve(project: Project, mention: Mention) -> Symbol:
    name, statement = mention.word.text, mention.statement
    if mention.binder:
        return Symbol(mention, frozenset([mention.binder]))
    scopes = project.scopes(statement.origin.span.path, statement)
    if mention.role == "winner":
        return _winner(project, mention, scopes)
    if not mention.aliases and any(name in s.choices and mention.word.span in s.checked[1].choices for s in scopes):
        return Symbol(mention, frozenset())
    starts = [scope.source(statement) for scope in scopes] if mention.taken else scopes
    homes = tuple(filter(None, (scope and scope.within(mention.aliases) for scope in starts)))
    found = {span for scope in homes for span in definitions_in(scope, name, mention.role)}
    if mention.word == (statement.alias if mention.role == "alias" else defined(statement) and statement.name):
        found.add(mention.word.span)
    return Symbol(mention, frozenset(found), homes)


def definitions_in(scope: Scope, name: str, role: str) -> set[Span]:
    if role != "alias":
        return set(scope.names.get(name, ()))
    uses = [*filter(None, [scope.copies().get(name)]), *scope.own]
    return {use.alias.span for use in uses if use.alias and use.alias.text == name}


def _winner(project: Project, mention: Mention, scopes: list[Scope]) -> Symbol:
    *aliases, subject = mention.subject.split(".")
    homes = filter(None, (scope.within(aliases) for scope in scopes))
    spans = {span for scope in homes for span in scope.names.get(subject, ())}
    rules = [s for span in spans for s in project.parsed(span.path).file.statements if s.name and s.name.span == span]
    variables = [
        m for s in rules for m in in_statement(project, s) if m.is_variable and m.word.text == mention.word.text
    ]
    found = [resolve(project, variable) for variable in variables]
    definitions = frozenset(span for symbol in found for span in symbol.definitions)
    return Symbol(mention, definitions, tuple(scope for symbol in found for scope in symbol.scopes))


def references(project: Project, symbol: Symbol) -> list[Symbol]:
    """Every mention of it, in all the files that are joined to this one.

    A module that takes one name from two others makes the two one, so sameness spreads from file to file.
    """
    name, is_alias = symbol.mention.word.text, symbol.mention.role == "alias"
    paths = project.related(symbol.mention.word.span.path)
    written = [path for path in paths if re.search(rf"\b{re.escape(name)}\b", project.beside(path).read(path))]
    named = [m for path in written for m in in_file(project, path) if m.word.text == name]
    candidates = [resolve(project, mention) for mention in named if (mention.role == "alias") == is_alias]
    groups = [set(each.definitions) for each in candidates]
    if symbol.scopes:
        groups += [definitions_in(scope, name, symbol.mention.role) for path in paths for scope in project.scopes(path)]
    same = set(symbol.definitions)
    while more := [group for group in groups if group & same and not group <= same]:
        same.update(*more)
    return [each for each in candidates if each.definitions & same]


def definitions(project: Project, place: Place) -> list[Span]:
    """Of the name, module or ref at a place."""
    if module := module_at(project, place):
        header = project.parsed(module).file.header
        return [header.id.span if header else Span(module, 1, 0, 1, 0)]
    if cited := ref_at(project, place):
        return list(dict.fromkeys(statement.origin.span for statement in cited[1]))
    found = {span for symbol in symbols_at(project, place) for span in symbol.definitions}
    return sorted(found, key=lambda span: (span.path != place.path, span))


def module_at(project: Project, place: Place) -> str:
    file = project.parsed(place.path).file
    ids = [word for s in file.statements for word in (*s.within, *([s.name] if s.kind == "use" and s.name else []))]
    ids += [*file.header.amends, *file.header.after] if file.header else []
    return next((project.find(place.path, word.text) for word in ids if place.is_in(word.span)), "")


def ref_at(project: Project, place: Place) -> tuple[Word, list[Statement]] | None:
    """The ref at a place, and the statements of the module that stand under it."""
    typed = word_at(project, place, r"\[[^\[\]]+\]")
    for statement in statements_at(project, place) if typed else ():
        assert typed is not None
        ref = " ".join(typed.text[1:-1].split())
        if ref == statement.origin.ref or any(word.span == typed.span for word in statement.overrides):
            everything = [s for scope in project.scopes(place.path, statement) for s in scope.statements]
            under = {s.origin.span: s for s in reversed(everything) if s.origin.ref == ref and not s.copy}
            return typed, [under[span] for span in sorted(under)]
    return None
