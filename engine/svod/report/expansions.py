"""The arithmetic inside a table lookup, a polyline or a sum, written out as a formula of numbers."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from svod.program import Literal, Node, Table, TableAxis
from svod.report.hand import by_hand, known
from svod.report.substitution import BARE, NUMBER, At, Substitution, element
from svod.runtime.scope import length
from svod.runtime.step import Step

MOST_TERMS = 12  # written out in a line
_MOST_CELLS = 40
_MOST_SCANNED = 2000


class Cell(NamedTuple):
    position: int  # in the table's flat list of cells
    heads: tuple[int, ...]
    weight: float
    value: Node


def _op(op: str, *args: Node) -> Node:
    return Node(op, args, None, args[0].type)


def _whole(n: int) -> Node:
    return Node("number", (), Literal(float(n), str(n), BARE), NUMBER)


def _folded(op: str, terms: Sequence[Node]) -> Node:
    return reduce(lambda left, right: _op(op, left, right), terms)


def _between(low: Node, high: Node, share: Node) -> Node:
    return _op("add", low, _op("mul", _op("sub", high, low), share))


def _cell(record: Step, index: int, weight: float, value: float) -> Cell:
    table: Table = record.subject.value
    heads, rest = [], index
    for axis in reversed(table.axes):
        rest, head = divmod(rest, len(axis.labels))
        heads.append(head)
    return Cell(
        index, tuple(heads[::-1]), weight, known(value, record.subject.type, table.unit, index not in table.formulas)
    )


def cells_read(record: Step, at: At) -> list[Cell]:
    cells = []
    for corner in record.detail.cells if record.detail else ():
        index, weight, value = (element(x, at.place) for x in corner)
        if index is None or weight is None or (value is None and weight):
            return []
        cells += [_cell(record, int(index), weight, value or 0.0)] * bool(weight)
    return cells


def cells_for_others(record: Step, own: Sequence[Cell]) -> list[Cell]:
    """The further cells that the other elements of a series read, if they are few."""
    if not hasattr(record.value, "shape"):
        return []
    import numpy as np

    found: dict[int, float] = {}
    for corner in record.detail.cells:
        index, weight, value, result = np.broadcast_arrays(*corner, record.value)
        used = (weight != 0) & (result == result)
        found |= dict(zip(index[used].tolist(), value[used].tolist(), strict=True))
    others = found.keys() - {cell.position for cell in own}
    return [_cell(record, index, 0.0, found[index]) for index in others] if len(others) <= _MOST_CELLS else []


def interpolation(table: Table, arguments: Sequence[Node], cells: Sequence[Cell]) -> Node | None:
    """How the cells give the value: one axis after another, as it is done by hand."""
    if len(cells) < 2:
        return None

    def along(k: int, these: Sequence[Cell]) -> Node:
        if k == len(table.axes):
            return these[0].value
        heads = sorted({cell.heads[k] for cell in these})
        low, *high = [along(k + 1, [cell for cell in these if cell.heads[k] == head]) for head in heads]
        if not high:
            return low
        share = _share(table.axes[k], heads[0], arguments[k])
        if table.log:
            return _op("mul", low, _op("pow", _op("div", high[0], low), share))
        return _between(low, high[0], share)

    return along(0, cells)


def _share(axis: TableAxis, low: int, x: Node) -> Node:
    left, right = (known(end, x.type, axis.unit) for end in (axis.highs[low], axis.lows[low + 1]))
    if math.isinf(axis.lows[low + 1]):
        return _op("sub", _whole(1), _op("div", left, x))
    if axis.mode == "log":
        return _op("div", *(Node("apply", (_op("div", end, left),), "ln", NUMBER) for end in (x, right)))
    return _op("div", _op("sub", x, left), _op("sub", right, left))


def polyline(node: Node, at: At, numbers: Substitution) -> Node | None:
    """The stretch that holds the argument, or the trapezia of an area."""
    inner, function = at.part(node), node.value.function
    line, places = (node.args[:2], node.args[2:]) if function == "area" else (node.args[1:], node.args[:1])

    def valued(part: Node, where: At) -> Node:
        filled = numbers.filled(part, where)
        return filled if filled.op == "known" else known(by_hand(filled), part.type, numbers.unit(part))

    points = [[valued(part, where) for part in line] for where in along_axes(node, inner, numbers) or ()]
    ends = [valued(place, at) for place in places]
    if not points or any(part.value.si != part.value.si for part in [*ends, *itertools.chain(*points)]):
        return None
    stretches = [(a, b) for a, b in itertools.pairwise(points) if b[0].value.si > a[0].value.si]

    def height(x: Node, a: list[Node], b: list[Node]) -> Node:
        on_point = [point[1] for point in (a, b) if point[0].value.si == x.value.si]
        share = _op("div", _op("sub", x, a[0]), _op("sub", b[0], a[0]))
        return on_point[0] if on_point else _between(a[1], b[1], share)

    if function != "area":
        for a, b in stretches:
            if ends[0].value.si <= b[0].value.si:
                slope = _op("div", _op("sub", b[1], a[1]), _op("sub", b[0], a[0]))
                return slope if function == "slope" else height(ends[0], a, b)
        return None
    start, end = ends or (points[0][0], points[-1][0])
    terms = []
    for a, b in stretches:
        low, high = max(a[0], start, key=by_hand), min(b[0], end, key=by_hand)
        if low.value.si < high.value.si:
            heights = [known(by_hand(height(x, a, b)), a[1].type, a[1].value.unit) for x in (low, high)]
            terms.append(_op("mul", _op("div", _op("add", *heights), _whole(2)), _op("sub", high, low)))
    return _folded("add", terms) if 0 < len(terms) <= MOST_TERMS else None


def dimensions(node: Node, inner: At, numbers: Substitution) -> dict[int, int]:
    """The dimensions that a sum or the like runs along, with their sizes."""
    if inner.step is None:
        return {}
    probe = Step("trial", None, inner.step.scope)
    sizes = {axis.position: length(probe, axis) for axis in (numbers.program.axes[name] for name in node.value.axes)}
    for variable in node.value.variables:
        counted = inner.step.variables.get(variable.key)
        if counted and hasattr(counted.value, "shape"):
            sizes[counted.value.ndim - 1] = counted.value.size
    return sizes


def along_axes(node: Node, inner: At, numbers: Substitution) -> list[At] | None:
    sizes = dimensions(node, inner, numbers)
    if inner.step is None or math.prod(sizes.values()) > _MOST_SCANNED:
        return None
    return [
        inner.moved(dict(zip(sizes, index, strict=True))) for index in itertools.product(*map(range, sizes.values()))
    ]


def terms(node: Node, at: At, numbers: Substitution) -> list[At] | None:
    """The elements that a sum or the like takes; None if that cannot be said here."""
    inner, function = at.part(node), node.value.function
    if (every := along_axes(node, inner, numbers)) is None:
        return None
    if node.op == "running":
        here = at.place.get(numbers.program.axes[node.value.axes[0]].position)
        return None if here is None else every[here:] if function.endswith("back") else every[: here + 1]
    only, *limits = node.args[1:]
    ranges = [
        Node("compare", (low, Node("local", (), variable, variable.type), high), ("<=", "<="), only.type)
        for variable, low, high in zip(node.value.variables, limits[::2], limits[1::2], strict=False)
    ]
    truths = [numbers.number(Node("and", (*ranges, only), None, only.type), where) for where in every]
    if any(truth != truth for truth in truths):
        return None
    taken = [where for where, truth in zip(every, truths, strict=True) if truth]
    return taken[:1] if function == "first" else taken[-1:] if function == "last" else taken


def combined(function: str, parts: Sequence[Node]) -> Node | None:
    if not parts or len(parts) > MOST_TERMS or function in ("count", "any", "all", "argmin", "argmax"):
        return None
    if function in ("min", "max") and len(parts) > 1:
        return Node("apply", tuple(parts), function, parts[0].type)
    total = _folded("mul" if function == "product" else "add", parts)
    return _op("div", total, _whole(len(parts))) if function == "mean" else total
