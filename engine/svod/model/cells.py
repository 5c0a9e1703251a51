"""Sets one cell of a table."""

from __future__ import annotations

from dataclasses import replace

from svod.syntax.builder import Mistake
from svod.syntax.tree import Grid, GridCell, Statement, Word
from svod.syntax.wording import plain


def place(heads: tuple[Word, ...]) -> tuple[str, ...]:
    return tuple(plain(head.text) for head in heads)


def with_cell(table: Statement, change: Statement) -> Statement:
    """The table keeps its origin, and with it its state: the other cells are no better known than before."""
    assert table.formula is not None
    grid: Grid = table.formula.value
    *typed, text = change.names
    if len(typed) != len(grid.axes):
        sample = " | ".join(head.text for head in grid.cells[0].heads)
        message = f"a cell of this table has {len(grid.axes)} head(s), not {len(typed)}"
        raise Mistake(typed[0].span, message, f"the rows come first, then the columns: | {sample} |")
    heads = tuple(_head(grid, axis, word, change.action == "add") for axis, word in enumerate(typed))
    at = next((at for at, cell in enumerate(grid.cells) if place(cell.heads) == place(heads)), len(grid.cells))
    old = grid.cells[at].text.text if at < len(grid.cells) else ""
    if change.action == "add" and plain(old) != "-":
        raise Mistake(text.span, f"this cell is there already, and holds {old}", "write 'replace' to change it")
    arguments, formulas = table.formula.args[: len(heads)], [*table.formula.args[len(heads) :], change.formula]
    new = GridCell(heads, text, len(formulas) - 1 if change.formula else None, change.origin.amendment, old or "-")
    cells = []
    for cell in (*grid.cells[:at], new, *grid.cells[at + 1 :]):
        formula = None if cell.formula is None else formulas[cell.formula]
        cells.append(cell._replace(formula=len(arguments) - len(heads)) if formula else cell)
        arguments += (formula,) if formula else ()
    return replace(
        table,
        formula=table.formula._replace(args=arguments, value=grid._replace(cells=tuple(cells))),
        origin=table.origin._replace(written=f"{table.origin.written}\n{change.origin.written}"),
    )


def _head(grid: Grid, axis: int, word: Word, may_be_new: bool) -> Word:
    known = {plain(cell.heads[axis].text): cell.heads[axis] for cell in grid.cells}
    if plain(word.text) not in known and not may_be_new:
        texts = [head.text for head in known.values()]
        hint = f"its heads are {' | '.join(texts[:30])}; a new one takes 'add'"
        raise Mistake(word.span, f"the table has no head '{word.text}' there", hint)
    return known.get(plain(word.text), word)
