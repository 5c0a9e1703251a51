"""Lays out the text of a clause file, and proves that it still says the same."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from svod.authoring.fmt import columns, statement
from svod.authoring.fmt.columns import Row
from svod.diagnostic import Diagnostic, SvodError
from svod.syntax import layout
from svod.syntax.builder import Mistake
from svod.syntax.findings import MAX_ERRORS
from svod.syntax.layout import Line, Passage
from svod.syntax.pieces import Piece, pieces

_UNDER_A_CLAUSE = 2
_CLAUSE = re.compile(r"\s*(clause|in)\b(?!\s*[:=])")  # the headings of a module and of an amendment


class Formatted(NamedTuple):
    text: str
    unread: list[Diagnostic]  # the statements that do not parse, and were left as they are


class _Read(NamedTuple):
    """A statement. One that does not parse has no pieces."""

    lines: list[Line]
    head: list[Piece]
    axes: list[list[Piece]]
    grid: list[Line]
    mistake: Mistake | None = None

    def meaning(self) -> object:
        """All that the tree and the program's digest are made from."""
        if self.mistake:
            return [line.code.strip() for line in self.lines]
        tokens = [[(p.kind, p.rule, p.opens, _said(p)) for p in these] for these in (self.head, *self.axes)]
        cells = [[cell.strip() for cell in line.code.split("|")] for line in self.grid]
        return tokens, cells, layout.words("\n".join(line.code for line in self.lines))


def formatted(text: str, path: str) -> Formatted:
    """`text` has "\\n" for its line ends. Raises SvodError rather than give a text that means something else."""
    source = text.split("\n")
    read, mistakes = [], []
    for lines in layout.statements(text):
        read.append(each := _read(path, lines))
        mistakes += [each.mistake] if each.mistake else []
        if len(mistakes) >= MAX_ERRORS:
            raise SvodError(f"{path} is left as it is: {MAX_ERRORS} or more of its statements cannot be read")
    rows = _with_comments(list(_laid_out(read, source)), source)
    columns.align(rows)
    result = "".join(f"{row}\n" for row in rows)
    if result != text:
        again = [_read(path, lines).meaning() for lines in layout.statements(result)]
        if again != [each.meaning() for each in read] or _comments(result.split("\n")) != _comments(source):
            hint = "mend the errors that 'svod lint' finds in it"
            raise SvodError(f"{path} is left as it is: laying it out would change what it says", hint=hint)
    return Formatted(result, [Diagnostic(m.message, m.span, m.hint, "", source[m.span.line - 1]) for m in mistakes])


def _read(path: str, lines: list[Line]) -> _Read:
    cut = layout.table_start(lines)
    grid = [line for line in lines[cut:] if line.code.lstrip().startswith("|")]
    axes = [line for line in lines[cut:] if not line.code.lstrip().startswith("|")]
    try:
        head = pieces(Passage(path, lines[:cut]))
        return _Read(lines, head, [pieces(Passage(path, [line]), "table_line") for line in axes], grid)
    except Mistake as mistake:
        return _Read(lines, [], [], [], mistake)


def _said(piece: Piece) -> object:
    return piece.text if piece.kind == "STRING" else piece.text.strip("[]").split()


def _comment(line: str) -> str:
    return line[len(layout.without_comment(line)) :].strip()


def _comments(lines: list[str]) -> list[str]:
    return [comment for line in lines if (comment := _comment(line))]


def _laid_out(read: list[_Read], source: list[str]) -> Iterator[Row]:
    indent = 0
    for each in read:
        heading = bool(_CLAUSE.match(each.lines[0].code))
        yield from _rows(each, 0 if heading else indent, source)
        indent = _UNDER_A_CLAUSE if heading else indent


def _rows(read: _Read, indent: int, source: list[str]) -> list[Row]:
    def typed(line: Line) -> str:
        """With the minus signs that the author typed."""
        return source[line.number - 1][: len(line.code)]

    def as_typed(these: list[Piece]) -> list[Piece]:
        return [
            p if "-" not in p.text else p._replace(text=source[p.line - 1][p.column :][: len(p.text)]) for p in these
        ]

    if read.mistake:
        # It moves as a block, or it might become part of a neighbour.
        shift = indent - layout.indent(read.lines[0].code)
        return [Row(max(0, layout.indent(x.code) + shift), [typed(x).lstrip()], [], x.number) for x in read.lines]
    inner = indent + statement.CONTINUED
    table = [row for axis in read.axes for row in statement.rows(as_typed(axis), inner, wrap=False)]
    drawn = columns.grid([typed(line) for line in read.grid], inner)
    table += [Row(inner, [text], [], line.number) for line, text in zip(read.grid, drawn, strict=True)]
    return statement.rows(as_typed(read.head), indent, wrap=True) + sorted(table, key=lambda row: row.source)


def _with_comments(code: list[Row], source: list[str]) -> list[Row]:
    """Puts back the comments and blank lines."""
    rows: list[Row] = []
    done, indent, after_heading = 0, 0, False
    for row in code:
        heading = not row.indent and bool(_CLAUSE.match(row.cells[0]))
        if row.source > done:
            rows += _between(source[done : row.source - 1], indent, row.indent, heading and not after_heading)
        else:
            rows[-1].comment = ""
        row.comment = _comment(source[row.source - 1])
        rows.append(row)
        done, indent = row.source, _UNDER_A_CLAUSE if heading else indent
        after_heading = heading
    rows += _between([*source[done:], ""], indent, 0, False)
    kept = [row for at, row in enumerate(rows) if str(row) or (at and str(rows[at - 1]))]
    return kept[:-1] if kept and not str(kept[-1]) else kept


def _between(lines: list[str], before: int, after: int, set_off: bool) -> list[Row]:
    """Comments directly above code are indented like it. The others stay in the clause, or at the margin."""
    attached = len(lines)
    while attached and lines[attached - 1].strip():
        attached -= 1
    if set_off and not attached:
        # An indented comment between a clause and the next heading closes that clause.
        attached = next((at for at, line in enumerate(lines) if not layout.indent(line)), len(lines))
    loose = [Row(before if layout.indent(line) else 0, [""], comment=line.strip()) for line in lines[:attached]]
    return [*loose, *[Row(0, [""])] * set_off, *(Row(after, [""], comment=line.strip()) for line in lines[attached:])]
