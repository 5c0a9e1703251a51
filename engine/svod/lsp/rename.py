"""Renames a quantity, function, axis, copy or local name in every clause file that means it."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from pathlib import Path

from svod.diagnostic import Span, SvodError
from svod.lsp.project import Project
from svod.lsp.symbols import Place, Symbol, definitions_in, in_file, references, symbols_at
from svod.resources import data
from svod.spelling import fold
from svod.syntax import layout

Edits = dict[Span, str]


def subject(project: Project, place: Place) -> Symbol:
    if not (symbols := symbols_at(project, place)):
        raise SvodError("only a quantity, function, axis, copy or local name can be renamed")
    return symbols[0]


def rename(project: Project, place: Place, new: str) -> Edits:
    """Raises SvodError, saying why, unless every file would mean what it did."""
    symbol = subject(project, place)
    old = symbol.mention.word.text
    if not re.fullmatch(r"[^\W\d]\w*", new) or new in ("pi", "true", "false", "infinity", "results"):
        raise SvodError(f"'{new}' cannot be a name")
    if new == old:
        return {}
    found, paths = references(project, symbol), project.related(place.path)
    seeing = _files_that_see(project, found, paths)
    _check_readable(project, old, seeing)
    _check_free(project, found, new, seeing)
    edits = _edits(project, found, old, new)
    _check_writable(project, place, edits)
    _check_result(project, edits, new)
    return edits


def _where(span: Span) -> str:
    return f"{os.path.basename(span.path)}:{span.line}"


def _files_that_see(project: Project, found: list[Symbol], paths: list[str]) -> list[str]:
    seeing = {each.mention.word.span.path for each in found}
    if any(each.scopes for each in found):
        same, (word, role, *_) = {span for each in found for span in each.definitions}, found[0].mention
        seeing |= {p for p in paths if any(definitions_in(s, word.text, role) & same for s in project.scopes(p))}
    return sorted(seeing)


def _check_readable(project: Project, old: str, paths: list[str]) -> None:
    for path in paths:
        text, file, headings = project.parsed(path)
        read = {statement.origin.span.line for statement in file.statements} | {line for line, _ in headings}
        read |= {file.header.id.span.line} if file.header else set()
        for lines in layout.statements(text):
            code = " ".join(layout.bare_code(line.code) for line in lines)
            if lines[0].number not in read and re.search(rf"\b{re.escape(old)}\b", code):
                at = _where(Span(path, lines[0].number, 0, 0, 0))
                raise SvodError(f"the statement at {at} holds '{old}' but cannot be read: mend it first")


def _check_free(project: Project, found: list[Symbol], new: str, paths: list[str]) -> None:
    """The new name must not capture a mention of something else, nor be captured."""
    is_local, is_alias = not any(each.scopes for each in found), found[0].mention.role == "alias"
    renamed = {each.mention.word.span for each in found}
    statements = {each.mention.statement.origin.span for each in found}
    for path in paths:
        for scope in project.scopes(path):
            if new in scope.choices and not is_alias:
                raise SvodError(f"'{new}' is already a word of a choice in {os.path.basename(scope.path)}")
            # A parameter may hide a quantity, but a search over the name of a quantity would vary that quantity.
            if not is_local or any(each.mention.is_variable for each in found):
                twins = [name for name in (scope.copies() if is_alias else scope.names) if fold(name) == fold(new)]
                spans = {span for twin in twins for span in definitions_in(scope, twin, found[0].mention.role)}
                if spans - renamed:
                    raise SvodError(f"'{twins[0]}' is already defined, at {_where(min(spans - renamed))}")
        for mention in in_file(project, path) if not is_alias else ():
            if mention.word.text == new and mention.role != "alias" and not mention.aliases and not mention.taken:
                near = mention.statement.origin.span in statements
                if near or (not is_local and (mention.role == "name" or mention.is_variable)):
                    raise SvodError(f"'{new}' already means something else at {_where(mention.word.span)}")


def _edits(project: Project, found: list[Symbol], old: str, new: str) -> Edits:
    sides: dict[Span, set[bool]] = defaultdict(set)
    for path in _clause_files(found):
        for mention in in_file(project, path):
            sides[mention.word.span].add(mention.is_set)
    changed: dict[Span, set[bool]] = defaultdict(set)
    for each in found:
        changed[each.mention.word.span].add(each.mention.is_set)
    # The short form `with (D)` is written out if only one of its two sides changes.
    return {
        span: new if these >= sides[span] else f"{new} = {old}" if True in these else f"{old} = {new}"
        for span, these in changed.items()
    }


def _clause_files(found: list[Symbol]) -> set[str]:
    for mention in (each.mention for each in found):
        if mention.word.span.path != mention.statement.origin.span.path:
            raise SvodError(f"'{mention.word.text}' also stands in the table at {_where(mention.word.span)}")
    return {each.mention.word.span.path for each in found}


def _check_writable(project: Project, place: Place, edits: Edits) -> None:
    shipped = data("clauses")
    if not any(shipped.is_relative_to(root) for root in project.roots) and not Path(place.path).is_relative_to(shipped):
        for span in edits:
            if Path(span.path).is_relative_to(shipped):
                raise SvodError(f"this name belongs to a norm that comes with svod, at {_where(span)}")


def _check_result(project: Project, edits: Edits, new: str) -> None:
    texts = {path: project.parsed(path).text.split("\n") for path in {span.path for span in edits}}
    for span in sorted(edits, reverse=True):
        line = texts[span.path][span.line - 1]
        texts[span.path][span.line - 1] = line[: span.column] + edits[span] + line[span.end_column :]
    after = project.edited({path: "\n".join(lines) for path, lines in texts.items()})
    for path in sorted(texts):
        if errors := [d for d in after.diagnostics(path) if d.severity == "error"]:
            known = {d.span and d.span[:2] for d in project.diagnostics(path) if d.severity == "error"}
            for error in (d for d in errors if (d.span and d.span[:2]) not in known):
                at = f", at {_where(error.span)}" if error.span else ""
                raise SvodError(f"the name '{new}' would cause an error{at}: {error.message}")
