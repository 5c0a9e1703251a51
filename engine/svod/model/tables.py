"""Checks a table: its heads, their order, and its cells."""

from __future__ import annotations

import math
import re
from fractions import Fraction
from itertools import pairwise, product
from typing import TYPE_CHECKING, NamedTuple

from svod.model import slips
from svod.model.context import BARE, FAILED, NUMBER, Context, axes_of, describe, type_of
from svod.program import TOLERANCE, Node, Table, TableAxis, Type
from svod.spelling import suggest
from svod.syntax import grid
from svod.syntax.builder import Mistake
from svod.syntax.tree import Expr, Grid, GridAxis, Word
from svod.units import Unit

if TYPE_CHECKING:
    from svod.model.formulas import Formulas

MAX_CELLS = 2_000_000
_N = rf"\s*({grid.NUMBER}(?:\s*/\s*{grid.NUMBER})?|-?infinity)\*?\s*"
_RANGE = re.compile(rf"([\[(]){_N},{_N}([\])])|(){_N}\.\.{_N}()")
_OPEN_END = re.compile(rf"(<=|>=|[<>≤≥]){_N}")


class Head(NamedTuple):
    low: float
    high: float
    low_closed: bool
    high_closed: bool
    label: str


def check(formulas: Formulas, expr: Expr, expected: Type | None) -> Node:
    layout: Grid = expr.value
    count, wanted = len(layout.axes), (expected or NUMBER)._replace(axes=())
    arguments = [formulas.check(arg) for arg in expr.args[:count]]
    cells = [formulas.fit(arg, wanted, "a cell", formulas.unit) for arg in expr.args[count:]]
    if any(node.type.kind == "unknown" for node in arguments) or wanted.kind == "unknown":
        return FAILED
    try:
        table = _table(formulas.context, layout, arguments, wanted, formulas.unit)
    except Mistake as mistake:
        return formulas.context.fail(mistake.span, mistake.message, mistake.hint)
    nodes = arguments + cells
    return formulas.context.recorded("lookup", nodes, table, wanted._replace(axes=axes_of(nodes)))


def _table(context: Context, layout: Grid, arguments: list[Node], wanted: Type, unit: Unit) -> Table:
    axes, places = [], []
    if layout.log and wanted.point:
        raise Mistake(layout.axes[0].span, "a temperature on a scale has no logarithm", "interpolate it linearly")
    for k, (written, argument) in enumerate(zip(layout.axes, arguments, strict=True)):
        if written.mode in ("linear", "log") and wanted.kind != "number":
            raise Mistake(written.span, f"{describe(wanted)} cannot be interpolated", "use exact or bands")
        words = {cell.heads[k].text: cell.heads[k] for cell in reversed(layout.cells)}
        axis, place = _axis(context, written, argument, words, [run for at, run in layout.runs if at == k])
        axes.append(axis)
        places.append(place)
    if (size := math.prod(len(axis.labels) for axis in axes)) > MAX_CELLS:
        raise Mistake(layout.axes[0].span, f"a table has at most {MAX_CELLS} cells")
    values, formulas, doubtful, filled = [math.nan] * size, {}, set(), set()
    amended = {}
    numbers: dict[str, float] = {}  # exact conversion is slow, and cells repeat
    for cell in layout.cells:
        text, span = cell.text
        for indices in product(*(place[head.text] for place, head in zip(places, cell.heads, strict=True))):
            at = 0
            for axis, index in zip(axes, indices, strict=True):
                at = at * len(axis.labels) + index
            if at in filled:
                raise Mistake(
                    cell.heads[-1].span, "the table has two cells for " + ", ".join(h.text for h in cell.heads)
                )
            filled.add(at)
            if cell.amendment:
                amended[at] = cell.amendment, cell.replaced
            if cell.formula is not None:
                formulas[at] = cell.formula
            elif text not in ("", "-", "—"):
                if wanted.kind != "number":
                    raise Mistake(span, f"a cell must be {describe(wanted)}, but this is a number")
                if text not in numbers:
                    literal = context.literal(text.rstrip("*"), unit, span)
                    numbers[text] = literal.si if literal else math.nan
                values[at] = numbers[text]
                if layout.log and values[at] <= 0:
                    raise Mistake(span, "a cell must be positive to have a logarithm")
                doubtful |= {at} if text.endswith("*") else set()
    return Table(tuple(axes), tuple(values), formulas, frozenset(doubtful), layout.log, unit, amended)


def _axis(
    context: Context, written: GridAxis, node: Node, words: dict[str, Word], runs: list[tuple[Word, ...]]
) -> tuple[TableAxis, dict[str, list[int]]]:
    """The axis, and where in it each head as written stands."""
    unit, mode, argument = context.unit(written.unit) or BARE, written.mode, node.type
    if argument.kind == "number":
        if not mode:
            raise Mistake(written.span, "say how this axis is read", "add exact, bands, linear or log")
        if type_of(unit)[:3] != argument[:3]:
            message = f"the argument is {describe(argument)}, but the heads are {describe(type_of(unit))}"
            raise Mistake(written.span, message, "give the unit of the heads after a colon: rows z: m linear")
        if mode == "log" and argument.point:
            hint = "take it as a bare number: taking t in degC"
            raise Mistake(written.span, "a temperature on a scale has no logarithm", hint)
        if not unit.spelling and (share := slips.share(context, node)):
            message = f"the argument is in {share.spelling}, but the heads have no unit"
            raise Mistake(written.span, message, f"give it after a colon: rows p: {share.spelling} linear")
        heads = {text: _numeric(context, word, unit, mode) for text, word in words.items()}
        for run in runs:
            _check_order(run, heads)
    elif mode not in ("", "exact") or written.unit:
        raise Mistake(written.span, f"an axis of {'words' if argument.words else 'true and false'} is read exactly")
    else:
        mode, heads = "exact", {text: _keys(context, word, argument) for text, word in words.items()}
    owners = {head[:4]: (head, words[text]) for text, these in heads.items() for head in these}
    ordered = sorted(owners.values(), key=lambda pair: pair[0][:2])
    for (a, _), (b, word) in pairwise(ordered):
        if a.high > b.low or (a.high == b.low and a.high_closed and b.low_closed):
            hint = "say which has the shared end, as in [0, 16] and (16, 40]"
            raise Mistake(word.span, f"the heads {a.label} and {b.label} overlap", hint)
    if "extrapolate" in (written.below, written.above) and (mode not in ("linear", "log") or len(ordered) < 2):
        raise Mistake(written.span, "only an interpolated axis with two heads or more can extrapolate")
    if argument.kind != "number" and "hold" in (written.below, written.above):
        raise Mistake(written.span, "only an axis of numbers has ends to hold")
    line = [head for head, _ in ordered]
    index = {head[:4]: at for at, head in enumerate(line)}
    axis = TableAxis(
        mode,
        unit,
        tuple(head.label for head in line),
        tuple(head.low for head in line),
        tuple(head.high for head in line),
        tuple(_edge(head.low, head.low_closed, -1) for head in line),
        tuple(_edge(head.high, head.high_closed, 1) for head in line),
        written.below,
        written.above,
    )
    return axis, {text: [index[head[:4]] for head in these] for text, these in heads.items()}


def _edge(value: float, closed: bool, outward: int) -> float:
    if math.isinf(value):
        return value
    slack = outward * TOLERANCE * abs(value)
    return value + slack if closed else math.nextafter(value - slack, -outward * math.inf)


def _check_order(run: tuple[Word, ...], heads: dict[str, list[Head]]) -> None:
    """A head out of order is nearly always a slip in copying, which sorting would hide."""
    single = [word for word in run if len(heads.get(word.text, ())) == 1]  # the rest may be another result's
    rising = [heads[a.text][0][:2] < heads[b.text][0][:2] for a, b in pairwise(single)]
    for word, rises in zip(single[1:], rising, strict=True):
        if rises != rising[0]:
            raise Mistake(word.span, f"the head {word.text} is out of order", "heads rise or fall steadily")


def _keys(context: Context, word: Word, argument: Type) -> list[Head]:
    known = argument.words or ("false", "true")
    heads = []
    for key in map(str.strip, word.text.split(",")):
        if key not in known:
            hint = suggest(key, known) or f"the choices are {' | '.join(known)}"
            raise Mistake(word.span, f"'{key}' is not one of the choices", hint)
        code = context.code(key) if argument.words else float(key == "true")
        heads.append(Head(code, code, True, True, key))
    return heads


def _numeric(context: Context, word: Word, unit: Unit, mode: str) -> list[Head]:
    def si(text: str) -> float:
        if text.endswith("infinity"):
            return float(text)
        parts = [part.strip() for part in text.split("/")] + ["1"]
        if not all(context.literal(part, unit, word.span) for part in parts) or not float(parts[1]):
            raise Mistake(word.span, f"{text} is not a number")
        return unit.to_si(Fraction(parts[0]) / Fraction(parts[1]))

    text = word.text
    if match := _RANGE.fullmatch(text):
        left, low, high, right = match.groups()[:4] if match[1] else match.groups()[4:]
        heads = [Head(si(low), si(high), left != "(", right != ")", text)]
    elif match := _OPEN_END.fullmatch(text):
        ends = (-math.inf, si(match[2])) if match[1][0] in "<≤" else (si(match[2]), math.inf)
        heads = [Head(*ends, match[1] != ">", match[1] != "<", text)]
    elif all(points := [re.fullmatch(_N, part) for part in re.split(r",\s", text)]):
        heads = [Head(si(point[1]), si(point[1]), True, True, point[1]) for point in points if point]
    else:
        hint = "write a number with a decimal point, or a range such as <=25, 3..5 or (16, 40]"
        raise Mistake(word.span, f"'{text}' is not a head for numbers", hint)
    for head in heads:
        if head.low > head.high or head.high == -math.inf or (head.low == math.inf and mode != "linear"):
            raise Mistake(word.span, f"the head {text} holds no number")
        if mode == "exact" and head.low != head.high:
            raise Mistake(word.span, "an exact axis has no ranges", "use bands")
        if mode == "log" and (head.high <= 0 or -math.inf < head.low <= 0):
            raise Mistake(word.span, "a head of a log axis must be positive")
    return heads
