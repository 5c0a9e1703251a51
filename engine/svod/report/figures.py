"""The plots that a module declares, as points."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from svod.evaluate import path, values
from svod.evaluate.case import Result, evaluation_of
from svod.program import Node, Plot, Quantity
from svod.program import Table as Grid
from svod.report import expansions, grids, series
from svod.report.context import Context
from svod.report.document import Block, Curve, Figure, Line, separated
from svod.report.substitution import At, Place, element
from svod.runtime.lookup import place_on
from svod.runtime.scope import MAX_WORK
from svod.runtime.step import Step

_FEW = 12  # points, which are then marked and listed
_MOST_POINTS = 5000
_SAMPLES = 16  # on each stretch of a table


class Figures(NamedTuple):
    opening: list[Block]  # the curves through series
    by_name: dict[str, Figure]  # the curves of tables, which go with the steps that read them
    steps: list[Step]  # that are drawn


def figures(result: Result, steps: Sequence[Step], context: Context) -> Figures:
    """With --get, only those about the quantities that were needed."""
    program, needed = context.program, {step.subject.name: step for step in steps}
    found, seen, evaluation = Figures([], {}, []), set[str](), evaluation_of(result)
    # A module that passes on the results of a copy declares the same plot; its own is the one to keep.
    for plot in sorted(program.plots, key=lambda plot: plot.origin.module != program.module):
        names = [name for curve in plot.curves for name in curve if name]
        title = context.text(plot.text) or context.text(program.quantities[names[0]].text)
        for name in (y for y, x in plot.curves if not x and y in needed):
            if figure := _of_table(needed[name], context):
                found.by_name[name] = figure._replace(caption=title)
        if evaluation.explicit and not needed.keys() & names:
            continue
        pairs = [
            (evaluation.step(program.quantities[y]), evaluation.step(program.quantities[x]))
            for y, x in plot.curves
            if x
        ]
        evaluation.run.work = MAX_WORK  # a curve that ran past the limit must not cost the rest of the report
        pairs = [pair for pair in pairs if not pair[0].faults and not pair[1].faults]
        figure, points = _of_series(plot, pairs, result, context)
        if figure and (drawn := repr([curve[1:] for curve in figure.curves])) not in seen:
            seen.add(drawn)
            found.opening.extend([figure._replace(caption=title), *points])
            found.steps.extend(step for pair in pairs for step in pair)
    return found


def numbered(blocks: Sequence[Block], counter: Iterator[int], context: Context) -> list[Block]:
    return [
        block._replace(caption=f"{context.say('figure', next(counter))}. {block.caption}".strip())
        if isinstance(block, Figure)
        else block
        for block in blocks
    ]


def _of_series(
    plot: Plot, pairs: list[tuple[Step, Step]], result: Result, context: Context
) -> tuple[Figure | None, list[Block]]:
    """The figure and, if they are few and in no other table, its points."""
    if not pairs:
        return None, []
    units = [step.subject.unit for step in pairs[0]]
    # Of several curves that share one of their series, the other tells them apart.
    naming = 1 if plot.downward or (len(pairs) > 1 and len({id(y) for y, _ in pairs}) == 1) else 0
    curves, columns = [], {}
    for pair in pairs:
        axes = list(dict.fromkeys(itertools.chain(*(values.extent(s, s.subject.type, s.value) for s in pair))))
        fits = all(
            s.subject.type.kind == "number" and s.subject.unit.dimension == u.dimension
            for s, u in zip(pair, units, strict=True)
        )
        if not fits or not axes or axes[0][1] < 2:
            continue
        for other in itertools.islice(series.places(axes[1:], {}), _FEW):
            line = list(itertools.islice(series.places(axes[:1], other), 0, None, axes[0][1] // _MOST_POINTS + 1))
            ys, xs = (
                [unit.from_si(element(s.value, place) or 0.0) for place in line]
                for s, unit in zip(pair, units, strict=True)
            )
            label = [
                *_named(pair[naming].subject, context),
                *(f", {a.name} {other[a.position] + 1}" for a, _ in axes[1:]),
            ]
            style = "area" if plot.downward else "points" if len(xs) <= 2 * _FEW and not plot.to_scale else "line"
            curves.append(Curve(label, xs, ys, style))
        for step in pair if len(axes) == 1 and axes[0][1] <= _FEW else ():
            if step.subject.name not in result.values and step.kind != "given":
                columns[step.subject.name] = series.column(context.symbols.of(step.subject.name), step, {})
    up, across = (_axis([pair[k].subject for pair in pairs], context) for k in (0, 1))
    figure = Figure("", curves, across, up, plot.to_scale, plot.downward)
    return figure if curves else None, series.tables([c for c in columns.values() if c.axes], context)


def _named(quantity: Quantity, context: Context) -> Line:
    text = context.text(quantity.text)
    return [context.symbols.of(quantity.name), f" — {text}" * bool(text)]


def _axis(quantities: list[Quantity], context: Context) -> Line:
    symbols = dict.fromkeys(context.symbols.of(quantity.name) for quantity in quantities)
    unit = context.unit(quantities[0].unit)
    return [*separated([[symbol] for symbol in symbols], ", "), f", {unit}" * bool(unit)]


def _of_table(step: Step, context: Context) -> Figure | None:
    """The table's curve along its last interpolated axis, at this case's values of the others."""
    quantity: Quantity = step.subject
    axes = values.extent(step, quantity.type, step.value)
    places = list(itertools.islice(series.places(axes, {}), _MOST_POINTS))
    found = _lookup(step, places[0], context) if step.applied and not step.faults else None
    if found is None or quantity.type.kind != "number":
        return None
    node, record = found
    table: Grid = node.value
    along = [k for k, axis in enumerate(table.axes) if axis.mode in ("linear", "log")]
    along = along or [k for k, arg in enumerate(node.args[: len(table.axes)]) if arg.type.kind == "number"]
    if not along:
        return None
    k = along[-1]
    axis = table.axes[k]
    arguments = [[element(x, place) for x in record.detail.arguments] for place in places]
    others = [None if j == k else x for j, x in enumerate(arguments[0])]
    read = [
        (x, y)
        for place, these in zip(places, arguments, strict=True)
        if these[:k] + these[k + 1 :] == others[:k] + others[k + 1 :]
        and (x := these[k]) is not None
        and (y := element(record.value, place)) is not None
    ]
    heads = sorted({x for x in (*axis.lows, *axis.highs) if math.isfinite(x)})
    knots = sorted({*heads, *(x for x, _ in read)})
    xs = [a + (b - a) * n / _SAMPLES for a, b in itertools.pairwise(knots) for n in range(_SAMPLES)] + knots[-1:]
    if axis.mode not in ("linear", "log"):  # upright steps between bands
        xs = sorted([*xs, *(x * (1 + side * 1e-6) for x in heads for side in (-1, 1))])

    def curve(label: Line, points: Sequence[tuple[float, float]], style: str) -> Curve:
        across = [axis.unit.from_si(x) for x, _ in points]
        return Curve(label, across, [y if y != y else quantity.unit.from_si(y) for _, y in points], style)

    def tabled(these: Sequence[float]) -> list[tuple[float, float]]:
        return [(x, _read(table, [x if other is None else other for other in others])) for x in these]

    origin = path.source(step)
    source = context.say.cite(origin.ref, None) if origin else ""
    curves = [curve([f"{context.say('table')} {source}"], tabled(xs), "line"), curve([], tabled(heads), "cells")]
    curves.append(curve([context.say("read_here")], read, "read"))
    wide = axis.mode == "log" or (knots[0] > 0 and knots[-1] > 1000 * knots[0])
    across = grids.title(_argument(step, node.args[k]), axis, context.printer(), context)
    return Figure("", curves, across, _axis([quantity], context), log=wide)


def _lookup(step: Step, place: Place, context: Context) -> tuple[Node, Step] | None:
    """The table that a value comes straight from, perhaps through calls."""
    node, at = context.numbers.entered(step.applied[0][0].formula, At(step, place))
    part = at.part(node).step
    if part is None or not (node.op == "lookup" or (node.op in ("call", "name") and part.applied)):
        return None
    if node.op != "lookup":
        return _lookup(part, place, context)
    return (node, part) if expansions.cells_read(part, at) else None


def _argument(step: Step, argument: Node) -> Node:
    """For a table's parameter, what the rule passes to it."""
    program = step.scope.run.program
    for call in step.applied[0][0].formula.walk():
        if (
            call.op == "call"
            and argument.op == "local"
            and argument.value in (known := program.functions[call.value].parameters)
        ):
            return call.args[known.index(argument.value)]
    return argument


def _read(table: Grid, arguments: Sequence[float]) -> float:
    """NaN where the table has no number: outside it, or at an empty cell or one that is a formula."""
    corners = [(0, 1.0)]
    for axis, x in zip(table.axes, arguments, strict=True):
        low, high, share, found = place_on(axis, x)
        if not found:
            return math.nan
        ends = [(head, part) for head, part in ((low, 1 - share), (high, share)) if part]
        corners = [(cell * len(axis.labels) + head, weight * part) for cell, weight in corners for head, part in ends]
    if table.log:
        return math.exp(sum(weight * math.log(table.cells[cell]) for cell, weight in corners))
    return sum(weight * table.cells[cell] for cell, weight in corners)
