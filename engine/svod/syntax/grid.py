"""Reads the grid of a table: which heads each cell stands under."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from svod.diagnostic import Span
from svod.spelling import suggest
from svod.syntax.builder import AxisLine, Mistake
from svod.syntax.layout import Line
from svod.syntax.tree import Expr, Grid, GridCell, Statement, Word

MAX_AXES = 4
NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
PLAIN_CELL = re.compile(rf"{NUMBER}\*?|[-—]?")

Heads = tuple[Word, ...]


def split_row(path: str, line: Line) -> list[Word]:
    code = line.code if line.code.endswith("|") else line.code + "|"
    bars = [at for at, char in enumerate(code) if char == "|"]
    cells = []
    for left, right in zip(bars, bars[1:], strict=False):
        text = code[left + 1 : right]
        start = right - len(text.lstrip()) if text.strip() else left + 1
        cells.append(Word(text.strip(), Span(path, line.number, start, line.number, start + len(text.strip()))))
    return cells


def tabulate(
    results: list[Statement],
    lines: list[AxisLine],
    rows: list[list[Word]],
    log: bool,
    formula_of: Callable[[Word], Expr],
) -> list[Statement]:
    """Give each result of a table its cells, as its formula."""
    span = results[0].origin.span
    down, across = [a for a in lines if a.side == "rows"], [a for a in lines if a.side == "columns"]
    lines = down + across
    picker = [at for at, a in enumerate(lines) if a.formula.op == "name" and a.formula.value == "results"]
    kept = [at for at in range(len(lines)) if at not in picker]
    if len(picker) > 1 or (len(results) > 1 and not picker):
        raise Mistake(
            span, "a table of several results needs one axis of them", "add 'rows results' or 'columns results'"
        )
    if not 1 <= len(kept) <= MAX_AXES:
        raise Mistake(
            span, f"a table has 1 to {MAX_AXES} axes", "under its heading, write a line like: rows z: m linear"
        )
    row_heads, column_heads, values = _divide(rows, len(down), len(across), span)
    runs = _runs(row_heads, 0) + _runs(column_heads, len(down))
    placed = [
        (r + c, cell)
        for r, row in zip(row_heads, values, strict=True)
        for c, cell in zip(column_heads, row, strict=True)
    ]
    names = [result.name.text for result in results if result.name]
    for heads, _ in placed if picker else ():
        if (head := heads[picker[0]]).text not in names:
            hint = suggest(head.text, names) or f"they are {', '.join(names)}"
            raise Mistake(head.span, f"'{head.text}' is not a result of this table", hint)
    ordered = tuple((kept.index(axis), run) for axis, run in runs if axis in kept)
    done = []
    for result, name in zip(results, names, strict=True):
        cells: list[GridCell] = []
        formulas: list[Expr] = []
        for heads, cell in placed:
            if not picker or heads[picker[0]].text == name:
                plain = PLAIN_CELL.fullmatch(cell.text)
                cells.append(GridCell(tuple(heads[at] for at in kept), cell, None if plain else len(formulas)))
                formulas += [] if plain else [formula_of(cell)]
        if not cells:
            raise Mistake(span, f"the table has no cells for {name}")
        labels = dict.fromkeys(heads[at] for heads, _ in placed for at in picker if heads[at].text == name)
        grid = Grid(tuple(lines[at].axis for at in kept), tuple(cells), ordered, log, tuple(labels))
        done.append(
            replace(result, formula=Expr("table", (*(lines[at].formula for at in kept), *formulas), grid, span))
        )
    return done


def _divide(
    rows: list[list[Word]], down: int, across: int, span: Span
) -> tuple[list[Heads], list[Heads], list[list[Word]]]:
    if len(rows) <= across:
        raise Mistake(
            span, "the table has no line of values", "write each line of the grid as | head | value | value |"
        )
    width = len(rows[0]) if across else down + 1
    for row in rows:
        if len(row) != width or width <= down:
            why = "as many as the first line" if across else "its heads and one value; or add a 'columns' axis"
            message = f"this line of the table has {len(row)} cells, not {max(width, down + 1)}"
            raise Mistake(row[-1].span if row else span, message, f"each line has {why}; write - for an empty cell")
    if not down and len(rows) > across + 1:
        raise Mistake(rows[across + 1][0].span, "a table with no 'rows' axis has one line of values")
    row_heads = _fill([tuple(row[:down]) for row in rows[across:]])
    column_heads = _fill([tuple(row[at] for row in rows[:across]) for at in range(down, width)])
    return row_heads, column_heads, [row[down:] for row in rows[across:]]


def _fill(heads: list[Heads]) -> list[Heads]:
    """A blank head repeats the one before it, as a merged cell does in print."""
    for at, these in enumerate(heads):
        for head in these:
            if not head.text and at == 0:
                raise Mistake(head.span, "the first head of an axis cannot be blank")
        heads[at] = tuple(head if head.text else heads[at - 1][k] for k, head in enumerate(these))
    return heads


def _runs(heads: list[Heads], first_axis: int) -> list[tuple[int, Heads]]:
    """For each axis, its heads in order under each combination of the outer heads."""
    runs: dict[tuple[int, tuple[str, ...]], dict[str, Word]] = {}
    for these in heads:
        for k, head in enumerate(these):
            runs.setdefault((first_axis + k, tuple(h.text for h in these[:k])), {}).setdefault(head.text, head)
    return [(axis, tuple(run.values())) for (axis, _), run in runs.items()]
