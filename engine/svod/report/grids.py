"""The heads and cells of a norm's tables."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Sequence

from svod.program import Node, TableAxis
from svod.program import Table as Grid
from svod.report import breaking, series
from svod.report.context import Context
from svod.report.document import Block, Equation, Inline, Line, Marked, Paragraph, Table, separated
from svod.report.expansions import Cell
from svod.report.hand import TYPED
from svod.report.maths import DIGITS, Math, row, sign, upright
from svod.report.printer import Printer

_MOST_CELLS = 4000
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_WIDEST_CELL = 7  # ems; a wider formula goes under the table


def head(axis: TableAxis, index: int, context: Context) -> str:
    label = axis.labels[index]
    if label in ("true", "false"):
        return context.say(label)
    if not re.search(r"^[^\w]*(\d|infinity)", label):
        return label
    if context.lang == "ru":
        label = re.sub(r"(?<=\d)\.(?=\d)", ",", re.sub(r",\s*", "; ", label))
    times = "·" if context.lang == "ru" else "×"
    label = re.sub(r"[eE]\+?(-?\d+)", lambda power: f"{times}10{power[1].translate(_RAISED)}", label)
    for typed, shown in (("<=", "≤ "), (">=", "≥ "), ("..", "…"), ("infinity", "∞"), ("-", "−"), ("*", "")):
        label = label.replace(typed, shown)
    return label


def title(argument: Node, axis: TableAxis, printer: Printer, context: Context) -> Line:
    unit = context.unit(axis.unit)
    return [printer(argument), f", {unit}"] if unit else [printer(argument)]


def amended(table: Grid, index: int, context: Context) -> list[Inline]:
    if index not in table.amended:
        return []
    amendment, before = table.amended[index]
    return [
        " ",
        Marked(context.say("was", context.amendment(amendment), context.say.decimal(before or "—")), "caution"),
    ]


def read(node: Node, cells: Sequence[Cell], others: Sequence[Cell], printer: Printer, context: Context) -> Table:
    """The cells that a value was read from, with their weights, among those read for other elements."""
    table: Grid = node.value
    weighed, rows = len(cells) + len(others) > 1, list[list[Line]]()
    for cell in sorted([*cells, *others], key=lambda cell: cell.position):
        content: list[Inline] = [printer(cell.value, DIGITS)]
        if (
            cell.position in table.formulas
            and (formula := node.args[len(table.axes) + table.formulas[cell.position]]).args
        ):
            short = breaking.width(printer(formula)) <= 2 * _WIDEST_CELL
            content = [printer(formula)] if short else content if cell.weight else ["…"]
        content += [" ", Marked(context.say("doubtful"), "caution")] * (cell.position in table.doubtful)
        heads: list[Line] = [[head(axis, k, context)] for axis, k in zip(table.axes, cell.heads, strict=True)]
        weight: Line = [context.numeral(cell.weight)] if cell.weight else []
        rows.append([*heads, content + amended(table, cell.position, context), *[weight] * weighed])
    titles = [title(arg, axis, printer, context) for arg, axis in zip(node.args, table.axes, strict=False)]
    titles += [[context.say("cell")], *[[context.say("weight")]] * weighed]
    return Table(titles, rows, "r" * len(titles))


def whole(node: Node, printer: Printer, context: Context) -> list[Block]:
    """All the cells, with the last axis across, and how each axis is read."""
    table: Grid = node.value
    say = context.say
    titles = [title(arg, axis, printer, context) for arg, axis in zip(node.args, table.axes, strict=False)]
    ways: list[Line] = []
    for name, axis in zip(titles, table.axes, strict=True):
        ends = [
            say(f"{rule}_{end}") for end, rule in (("below", axis.below), ("above", axis.above)) if rule != "refuse"
        ]
        ways.append([*name, ": " + ", ".join([say(axis.mode), *ends])])
    ways += [[say("log_cells")]] * table.log + [[say("cells_in", context.unit(table.unit))]] * bool(table.unit.spelling)
    ways += [["* " + say("doubtful")]] * bool(table.doubtful)
    blocks: list[Block] = [Paragraph([*separated(ways, "; "), "."], "lead")]
    if len(table.cells) > _MOST_CELLS:
        return [*blocks, Paragraph([say("too_many_cells", len(table.cells))], "aside")]
    long: dict[Math, Math] = {}

    def cell(index: int) -> Line:
        value, shown = table.cells[index], upright("—")
        if index in table.formulas:
            shown = printer(node.args[len(table.axes) + table.formulas[index]])
            if breaking.width(shown) > _WIDEST_CELL:
                shown = long.setdefault(shown, upright(f"({len(long) + 1})"))
        elif not math.isnan(value):
            shown = context.numeral(table.unit.from_si(value), TYPED)
        return [shown, *["*"] * (index in table.doubtful), *amended(table, index, context)]

    *down, across = table.axes
    keys = list(itertools.product(*(range(len(axis.labels)) for axis in down)))
    count = len(across.labels)
    corner = [*titles[:-2], separated(titles[-2:], " \\ ")]
    rows: list[list[Line]] = [[*corner, *([head(across, k, context)] for k in range(count))]]
    for number, key in enumerate(keys):
        heads: list[Line] = [[head(axis, k, context)] for axis, k in zip(down, key, strict=True)] or [[say("value")]]
        rows.append([*heads, *(cell(number * count + k) for k in range(count))])
    columns = [list(column) for column in zip(*rows, strict=True)]
    blocks += series.fitted(columns[: len(corner)], columns[len(corner) :], "l")
    return blocks + [Equation(row(mark, sign("="), formula)) for formula, mark in long.items()]
