"""Series as tables."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from svod.evaluate import values
from svod.program import Axis, Type
from svod.report.context import Context
from svod.report.document import Block, Inline, Line, Marked, Paragraph, Table, line_width
from svod.report.hand import TYPED
from svod.report.maths import DIGITS
from svod.report.substitution import Place, element
from svod.report.symbols import from_name
from svod.runtime.step import Step
from svod.units import Unit

SHORT = 25  # rows; a longer table waits for the end of the working, to be shared by more columns
MOST_ROWS = 400
_MOST_COLUMNS = 40  # of a matrix
_WIDTH = 48  # of a table, in ems of its smaller type
_NOISE = 1e-13  # against the largest element


class Column(NamedTuple):
    head: Inline
    type: Type
    unit: Unit
    axes: tuple[tuple[Axis, int], ...]
    value: Any
    place: Place  # along the dimensions that are not its axes
    digits: int = DIGITS
    check: bool = False

    @property
    def rows(self) -> int:
        return math.prod(count for _, count in self.axes[:-1] or self.axes)


def column(head: Inline, step: Step, place: Place, unit: Unit | None = None) -> Column:
    quantity = step.subject
    axes = tuple(values.extent(step, quantity.type, step.value))
    digits = TYPED if step.kind == "given" else DIGITS
    return Column(head, quantity.type, unit or quantity.unit, axes, step.value, place, digits, quantity.kind == "check")


def places(axes: Sequence[tuple[Axis, int]], base: Place) -> Iterator[Place]:
    for index in itertools.product(*(range(count) for _, count in axes)):
        yield {**base, **{axis.position: at for (axis, _), at in zip(axes, index, strict=True)}}


def tables(columns: Iterable[Column], context: Context) -> list[Block]:
    """One table for all series over an axis, and one for each matrix."""
    groups: dict[object, list[Column]] = {}
    for number, one in enumerate(columns):
        groups.setdefault(one.axes if len(one.axes) == 1 else number, []).append(one)
    return [block for group in groups.values() for block in _table(group, context)]


def _table(group: list[Column], context: Context) -> list[Block]:
    first, say = group[0], context.say
    down = first.axes[:-1] or first.axes
    numbers = _ends(first.rows, MOST_ROWS)
    indices = [_unravelled(number, down) for number in numbers]
    keys: list[list[Line]] = [
        [[from_name(axis.name)], *([str(index[axis.position] + 1)] for index in indices)] for axis, _ in down
    ]
    blocks: list[Block] = []
    if len(first.axes) == 1:
        filled = [[_head(one, context), *_cells(one, indices, context)] for one in group]
    else:
        axis, count = first.axes[-1]
        blocks.append(Paragraph([*_head(first, context), say("by_columns"), from_name(axis.name), ":"], "lead"))
        filled = [
            [[str(at + 1)], *_cells(first, [{**index, axis.position: at} for index in indices], context)]
            for at in _ends(count, _MOST_COLUMNS)
        ]
        blocks += [Paragraph([say("columns_cut", count, _MOST_COLUMNS // 2)], "aside")] * (count > _MOST_COLUMNS)
    blocks += [Paragraph([say("rows_cut", first.rows, MOST_ROWS // 2)], "aside")] * (first.rows > MOST_ROWS)
    lying = sum(map(_width, list(zip(keys[0], *filled, strict=True))))
    if len(first.axes) == 1 and len(filled) < first.rows and lying <= _WIDTH:  # a row for each takes less paper
        return [Table(keys[0], filled, "l" + "r" * first.rows)]
    return blocks + fitted(keys, filled, "r")


def fitted(keys: list[list[Line]], columns: list[list[Line]], align: str) -> list[Block]:
    """Columns, each with its head first, in as few tables as fit the page. Every table repeats the keys."""
    room = max(_WIDTH - sum(map(_width, keys)), _WIDTH / 4)
    sizes, blocks = list(map(_width, columns)), list[Block]()
    even = sum(sizes) / math.ceil(sum(sizes) / room) + max(sizes)
    while columns:
        count = max(1, sum(total <= min(room, even) for total in itertools.accumulate(sizes)))
        heads, *rows = zip(*keys, *columns[:count], strict=True)
        abreast = int(_WIDTH / (_WIDTH - room + sum(sizes[:count]))) if len(rows) > SHORT else 1
        blocks.append(_folded(heads, rows, align * len(keys) + "r" * count, max(1, abreast)))
        columns, sizes = columns[count:], sizes[count:]
    return blocks


def _folded(heads: tuple[Line, ...], rows: list[tuple[Line, ...]], aligns: str, abreast: int) -> Table:
    """A long and narrow table, in so many pieces side by side."""
    height = math.ceil(len(rows) / abreast)
    pieces = [rows[start : start + height] for start in range(0, len(rows), height)]
    blank: tuple[Line, ...] = ([],) * len(heads)
    joined = [sum(row, ()) for row in itertools.zip_longest(*pieces, fillvalue=blank)]
    return Table(heads * len(pieces), joined, aligns * len(pieces))


def _ends(count: int, most: int) -> list[int]:
    return list(range(count)) if count <= most else [*range(most // 2), *range(count - most // 2, count)]


def _unravelled(number: int, axes: Sequence[tuple[Axis, int]]) -> dict[int, int]:
    index = {}
    for axis, count in reversed(axes):
        number, index[axis.position] = divmod(number, count)
    return index


def _width(cells: Sequence[Line]) -> float:
    return 1.4 + max(map(line_width, cells))


def _head(one: Column, context: Context) -> Line:
    unit = context.unit(one.unit)
    return [one.head, f", {unit}"] if unit else [one.head]


def _cells(one: Column, indices: Sequence[Place], context: Context) -> list[Line]:
    found = [element(one.value, {**one.place, **index}) for index in indices]
    noise = 0 if one.digits == TYPED else _NOISE * max((abs(x) for x in found if x is not None), default=0)
    cells: list[Line] = []
    for x in found:
        if x is None:
            cells.append(["—"])
        elif one.type.kind == "number":
            cells.append([context.numeral(one.unit.from_si(x if abs(x) >= noise else 0.0), one.digits)])
        elif one.type.kind == "word":
            cells.append([context.program.words[int(x)]])
        else:
            cells.append([verdict(x == 1, context) if one.check else context.say("true" if x == 1 else "false")])
    return cells


def verdict(holds: bool, context: Context) -> Marked:
    return Marked(context.say("holds" if holds else "fails"), "good" if holds else "bad")
