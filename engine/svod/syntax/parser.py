"""Reads a clause file. Each statement is parsed alone, so one mistake hides no other."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from itertools import islice
from textwrap import dedent
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput

from svod.delimited import read_rows
from svod.diagnostic import Diagnostic, Span, SvodError
from svod.resources import data
from svod.syntax import grid, layout
from svod.syntax.builder import AxisLine, Builder, Heading, Mistake, Part, Section, TableHeading
from svod.syntax.findings import Findings
from svod.syntax.layout import Line, Passage
from svod.syntax.mistakes import check_commas, explain
from svod.syntax.tree import ClauseFile, Expr, Header, Statement, Word

MAX_STATEMENT = 20_000  # characters, not counting a table's grid
MAX_STATEMENTS = 100_000  # in a program
TOO_MANY = f"a program has at most {MAX_STATEMENTS} statements"
MAX_NESTING = 60  # generated code has to stay within Python's own limit of 200 brackets
MAX_CHAIN = 300  # operators in a row

_DEFINES = re.compile(
    r"\s*+(?:(?:replace|add)\s++)?(?:\[[^\]]*+\]|\([\w.]++\))?\s*+(?:(?:input|check|quantity|function|table|axis)\s++)?(\w+)"
)

Reader = Callable[[str], tuple[str, str]]  # the name of a file beside the module -> its path and text


@cache
def _grammar() -> str:
    return (data("grammar") / "clause.lark").read_text("utf-8")


def keywords() -> list[str]:
    patterns = re.findall(r"^\w+\.\d: /\(?([a-z|]+(?:\\s\+[a-z]+)?)\)?\\b", _grammar(), re.MULTILINE)
    return sorted({word.replace(r"\s+", " ") for pattern in patterns for word in pattern.split("|")})


@cache
def _lark(every_token: bool) -> Lark:
    starts = ["statement", "table_line", "cell"]
    return Lark(
        _grammar(), parser="lalr", start=starts, propagate_positions=not every_token, keep_all_tokens=every_token
    )


def parse(text: str, path: str, findings: Findings, read: Reader) -> ClauseFile:
    findings.lines[path] = text.split("\n")
    findings.headings[path] = []
    parser = _FileParser(ClauseFile(path), findings, read)
    statements = list(islice(layout.statements(text), MAX_STATEMENTS + 1))
    if len(statements) > MAX_STATEMENTS:
        raise SvodError(Diagnostic(TOO_MANY, Passage(path, statements[-1]).whole))
    for position, lines in enumerate(statements):
        try:
            parser.add(lines, position)
        except Mistake as mistake:
            findings.error(mistake.span, mistake.message, mistake.hint)
            if defined := _DEFINES.match(lines[0].code):
                parser.file.broken.add(defined.group(1))
    if parser.file.header is None and not parser.file.broken & {"module", "amendment"}:
        findings.error(Span(path, 1, 0, 1, 1), "a clause file begins with its name", 'write: module my.norm "Title"')
    return parser.file


def parse_passage(passage: Passage, start: str, module: str = "", clause: str = "") -> Any:
    tree = parse_tree(passage, start)
    _check_depth(tree, passage)
    check_commas(passage)
    return Builder(passage, module, clause).build(tree)


def parse_tree(passage: Passage, start: str, every_token: bool = False) -> Tree[Token]:
    if len(passage.text) > MAX_STATEMENT:
        raise Mistake(passage.whole, f"a statement has at most {MAX_STATEMENT} characters", "name some of its parts")
    try:
        return _lark(every_token).parse(layout.separate_branches(passage.text), start=start)
    except UnexpectedInput as error:
        raise explain(error, passage, start == "table_line") from None


def _check_depth(tree: Tree[Token], passage: Passage) -> None:
    stack = [(tree, 0, 0)]
    while stack:
        node, nesting, chain = stack.pop()
        if nesting > MAX_NESTING or chain > MAX_CHAIN:
            message = f"a formula nests at most {MAX_NESTING} deep and has at most {MAX_CHAIN} terms in a row"
            raise Mistake(passage.whole, message, "name some of its parts")
        for at, child in enumerate(node.children):
            if isinstance(child, Tree):
                flat = at == 0 and node.data in ("add", "sub", "mul", "both", "either")
                stack.append((child, nesting + (not flat), chain + flat))


class _FileParser:
    def __init__(self, file: ClauseFile, findings: Findings, read: Reader) -> None:
        self.file, self.findings, self.read = file, findings, read
        self.clause = ""
        self.within: tuple[Word, ...] = ()

    def add(self, lines: list[Line], position: int) -> None:
        cut = layout.table_start(lines)
        passage = Passage(self.file.path, lines[:cut])
        found = parse_passage(passage, "statement", self.file.header.id.text if self.file.header else "", self.clause)
        if isinstance(found, Header):
            if position:
                raise Mistake(passage.whole, f"'{found.kind}' stands once, on the first line of a file")
            self.file.header = found
        elif isinstance(found, Section):
            if self.file.header and self.file.header.kind == "module":
                raise Mistake(passage.whole, "'in' belongs in an amendment, not in a module")
            self.within, self.clause = found.modules, ""
            self.findings.headings[self.file.path].append((lines[0].number, ""))
        elif isinstance(found, Heading):
            self.clause = found.number
            self.findings.headings[self.file.path].append((lines[0].number, found.number))
            if any(found.title) or found.number not in self.file.clauses:
                self.file.clauses[found.number] = found.title
        elif isinstance(found, TableHeading):
            self.file.broken |= (names := {s.name.text for s in found.statements if s.name} - self.file.broken)
            self.file.statements += [replace(s, within=self.within) for s in self._table(found.statements, lines, cut)]
            self.file.broken -= names
        else:
            if found.kind == "cell" and not grid.PLAIN_CELL.fullmatch(found.names[-1].text):
                found = replace(found, formula=_cell_formula(found.names[-1]))
            self.file.statements.append(replace(found, within=self.within))

    def _table(self, results: list[Statement], lines: list[Line], cut: int) -> list[Statement]:
        axes: list[AxisLine] = []
        rows: list[list[Word]] = []
        log, from_file, written = False, False, dedent("\n".join(line.code for line in lines))
        for line in lines[cut:]:
            if line.code.lstrip().startswith("|"):
                rows.append(grid.split_row(self.file.path, line))
                continue
            found = parse_passage(Passage(self.file.path, [line]), "table_line")
            if isinstance(found, AxisLine):
                axes.append(found)
            elif found.field == "log":
                log = found.value
            else:
                rows += self._csv(found)
                from_file = True
        if from_file:
            rows = _as_points(rows) if len(axes) == 1 and axes[0].side == "rows" else rows
            written += "".join("\n    | " + " | ".join(cell.text for cell in row) + " |" for row in rows)
        results = [replace(result, origin=result.origin._replace(written=written)) for result in results]
        return grid.tabulate(results, axes, rows, log, _cell_formula)

    def _csv(self, name: Part) -> list[list[Word]]:
        try:
            path, text = self.read(name.value)
            rows = read_rows(text, path)
        except SvodError as error:
            raise Mistake(name.span, error.diagnostics[0].message, error.diagnostics[0].hint) from None
        self.findings.lines[path] = [" ".join(cell or "-" for cell in row) for row in rows]
        return [
            [Word(cell, Span(path, n, 0, n, len(self.findings.lines[path][n - 1]))) for cell in row]
            for n, row in enumerate(rows, 1)
        ]


def _as_points(rows: list[list[Word]]) -> list[list[Word]]:
    """Points digitised from a chart come in the order they were clicked, perhaps under a line of names."""
    if len(rows) > 1 and [cell.text for cell in rows[1][:2]] == ["X", "Y"]:  # under the name of each curve
        if len(rows[1]) > 2:
            raise Mistake(rows[0][0].span, "this file holds several curves", "export each to a file of its own")
        rows = rows[1:]
    numeric = [len(row) == 2 and all(re.fullmatch(grid.NUMBER, cell.text) for cell in row) for row in rows]
    if len(rows) < 2 or not all(numeric[1:]):
        return rows
    named = not any(re.search(r"^\W*\d", cell.text) for cell in rows[0])
    if not numeric[0] and not named:
        return rows
    return sorted(rows[named:], key=lambda row: float(row[0].text))


def _cell_formula(cell: Word) -> Expr:
    if re.fullmatch(rf"{grid.NUMBER}\s*-\s*{grid.NUMBER}", cell.text):
        hint = "give its ends as two results of the table, or choose one"
        raise Mistake(cell.span, f"a cell holds one value, but '{cell.text}' looks like a range", hint)
    passage = Passage(cell.span.path, [Line(cell.span.line, cell.text)], cell.span.column)
    formula: Expr = parse_passage(passage, "cell")
    return formula
