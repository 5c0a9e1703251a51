"""A file's clauses, nested by their numbers, each with its statements."""

from __future__ import annotations

from typing import NamedTuple

from svod.diagnostic import Span
from svod.lsp.hover import type_written
from svod.lsp.project import Parsed
from svod.syntax import layout
from svod.syntax.layout import Passage
from svod.syntax.tree import Statement

_KINDS = {"input": "Field", "function": "Function", "check": "Boolean", "axis": "Array", "use": "Module"}


class Heading(NamedTuple):
    name: str
    kind: str  # a name in the protocol's SymbolKind
    detail: str
    own: Span
    focus: Span
    children: list[Heading]

    @property
    def whole(self) -> Span:
        end = self.children[-1].whole if self.children else self.own
        return self.own._replace(end_line=end.end_line, end_column=end.end_column)


def outline(parsed: Parsed) -> list[Heading]:
    file, numbers = parsed.file, dict(parsed.headings)
    by_line: dict[int, list[Statement]] = {}
    for statement in file.statements:
        by_line.setdefault(statement.origin.span.line, []).append(statement)
    top: list[Heading] = []
    open_: list[tuple[str, list[Heading]]] = [("", top)]  # what a number has to begin with to go in each
    for lines in layout.statements(parsed.text):
        span = Passage(file.path, lines).whole
        if (number := numbers.get(span.line)) is not None:
            # An amendment's `in` line has no number, and holds the clauses after it.
            open_ = [(start, these) for start, these in open_ if number.startswith(start) and (number or these is top)]
            name = f"{number} {file.clauses[number].say('en')}" if number else lines[0].code
            open_[-1][1].append(heading := Heading(name.strip(), "Namespace", "", span, span, []))
            open_.append((number and f"{number}.", heading.children))
        open_[-1][1].extend(_heading(s, span) for s in by_line.get(span.line, ()) if s.kind != "results")
    return top


def _heading(statement: Statement, span: Span) -> Heading:
    word, ref = statement.alias or statement.name, statement.origin.ref
    detail = " ".join(filter(None, (ref and f"[{ref}]", type_written(statement.type), statement.text.say("en"))))
    kind = _KINDS.get(statement.kind, "Variable" if word else "Event")
    return Heading(word.text if word else statement.kind, kind, detail, span, word.span if word else span, [])
