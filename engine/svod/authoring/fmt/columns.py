"""Lines up the conditions and texts of neighbouring lines, and the cells of a grid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, zip_longest

WIDTH = 120
GAP = "gap"  # a column that is set off but not lined up

_GAPS = {"branch": 3, "when": 2, "input text": 2, "text": 2, GAP: 2}  # in the order in which they stand in a line
_WIDEST_GAPS = {"branch": WIDTH, "when": 32, "input text": 32, "text": 24}  # across more, the eye loses the line
_REACH = 4  # lines further apart are not seen as one column
_LONGEST_RUN = 200


@dataclass
class Row:
    """A line of the output: its cells, and for each but the first the column that it stands in."""

    indent: int
    cells: list[str]
    columns: list[str] = field(default_factory=list)
    source: int = 0  # the line that it came from
    comment: str = ""

    def __post_init__(self) -> None:
        self.gaps = [_GAPS[column] for column in self.columns]

    @property
    def width(self) -> int:
        return self.indent + sum(map(len, self.cells)) + sum(self.gaps)

    def start(self, column: str) -> int:
        at = self.columns.index(column) + 1
        return self.indent + sum(map(len, self.cells[:at])) + sum(self.gaps[:at])

    @property
    def room(self) -> int:
        return max(0, WIDTH - self.width - (self.comment != "") * (2 + len(self.comment)))

    def __str__(self) -> str:
        code = "".join(" " * gap + cell for gap, cell in zip([0, *self.gaps], self.cells, strict=True))
        text = "  ".join(filter(None, (code, self.comment)))
        return text and " " * self.indent + text


def align(rows: list[Row]) -> None:
    for column in _WIDEST_GAPS:
        for run in _runs(rows, column):
            _align(run, column)


def _runs(rows: list[Row], column: str) -> Iterator[list[Row]]:
    run: list[Row] = []
    last = 0
    for at, row in enumerate(rows):
        if run and (at - last > _REACH or len(run) == _LONGEST_RUN or _interrupts(row, run[0], column)):
            yield run
            run = []
        if column in row.columns:
            run.append(row)
            last = at
    yield run


def _interrupts(row: Row, first: Row, column: str) -> bool:
    if not row.cells[0]:
        return not row.comment
    # A list of inputs reads as one, even where a text had to go on the next line.
    another = row.indent == first.indent and column not in row.columns and column in ("when", "text")
    return another or row.indent < first.indent


def _align(run: list[Row], column: str) -> None:
    """Take the place that most lines can reach. Neighbours that cannot are lined up among themselves."""
    widest = _WIDEST_GAPS[column]
    reach = [range(row.start(column), row.start(column) + min(row.room, widest) + 1) for row in run]
    place = max(sorted(each.start for each in reach), key=lambda at: sum(at in each for each in reach), default=0)
    for reaches, pairs in groupby(zip(run, reach, strict=True), lambda pair: place in pair[1]):
        these = [row for row, _ in pairs]
        if not reaches:
            _align(these, column)
        for row in these if reaches else ():
            row.gaps[row.columns.index(column)] += place - row.start(column)


def grid(lines: list[str], indent: int) -> list[str]:
    """The lines of a grid with their bars under one another. A wide one loses the spaces beside its bars."""
    cells = [[cell.strip() for cell in line.strip()[1:].split("|")] for line in lines]
    # What follows the last bar is kept as a cell, so that a line typed without a closing bar gains none.
    widths = [max(map(len, column)) for column in zip_longest(*cells, fillvalue="")]

    def drawn(left: str, right: str) -> list[str]:
        padded = [[f"{left}{cell:<{width}}{right}" for cell, width in zip(row, widths, strict=False)] for row in cells]
        return [("|" + "|".join(row)).rstrip() for row in padded]

    roomy, tight = drawn(" ", " "), drawn("", "")
    return next((each for each in (roomy, tight) if indent + max(map(len, each), default=0) <= WIDTH), roomy)
