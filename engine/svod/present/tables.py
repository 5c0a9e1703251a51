"""Series as tables for the terminal."""

from __future__ import annotations

from collections.abc import Sequence

from svod.evaluate.values import Plain, written
from svod.present.style import Style
from svod.units import unit

Column = tuple[str, str, Plain]  # name, unit, values


def series_table(
    axes: Sequence[str], columns: Sequence[Column], style: Style, indent: str, most: int = 60
) -> list[str]:
    """One line an element. A matrix takes a column for each element of its second axis; a wide table is split."""
    flat: list[list[str]] = []
    for name, spelling, values in columns:
        assert isinstance(values, list)
        rows: list[list[Plain]] = [row if isinstance(row, list) else [row] for row in values]
        for at in range(min(len(rows[0]), most)):
            cells = [written(row[at], unit("")) for row in _ends(rows, most)]
            flat.append([name if len(axes) == 1 else f"{name}[, {at + 1}]", spelling, *cells])
    numbers = [str(row[0]) for row in _ends([[at + 1] for at in range(len(rows))], most)]
    key, lines = [axes[0], "", *numbers], list[str]()
    while flat:
        block, room = [key], style.width - len(indent) - max(map(len, key))
        while flat and (len(block) == 1 or room >= max(map(len, flat[0])) + 2):
            room -= max(map(len, flat[0])) + 2
            block.append(flat.pop(0))
        widths = [max(map(len, column)) for column in block]
        text = [
            "  ".join(cell.rjust(w) for cell, w in zip(row, widths, strict=True)).rstrip()
            for row in zip(*block, strict=True)
        ]
        if len(rows) > most:
            text.insert(2 + most // 2, "...".rjust(widths[0]))
        lines += [indent + style.paint(line, *["dim"] * (at < 2)) for at, line in enumerate(text) if line]
    return lines


def _ends(rows: list[list[Plain]], most: int) -> list[list[Plain]]:
    return rows if len(rows) <= most else rows[: most // 2] + rows[-(most - most // 2) :]
