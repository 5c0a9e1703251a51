"""The dependencies as an SVG picture: rows of symbols, each under those that it rests on."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from svod.report import breaking, maths
from svod.report.document import Vertex, printable

_WIDTH, _ROW, _BOX, _GAP, _EM = 680, 46, 22, 10, 12.5


def svg(vertices: Sequence[Vertex], prefix: str) -> str:
    """The vertices come after those that they use."""
    by_anchor = {vertex.anchor: vertex for vertex in vertices}
    uses = {vertex.anchor: [use for use in vertex.uses if use in by_anchor] for vertex in vertices}
    users: dict[str, list[str]] = {anchor: [] for anchor in uses}
    for anchor, these in uses.items():
        for use in these:
            users[use].append(anchor)
    widths = {v.anchor: min(_WIDTH - _GAP, _EM * breaking.width(v.symbol) + 12) for v in vertices}
    rows = _rows(list(uses), users, widths)
    xs = _spread(rows, uses, users, widths)
    ys = {anchor: _BOX + _ROW * at for at, row in enumerate(rows) for anchor in row}

    def edge(start: str, end: str) -> str:
        top, bottom = ys[start] + _BOX / 2, ys[end] - _BOX / 2
        bend = min(60, (bottom - top) * 0.6)
        points = (xs[start], top, xs[start], top + bend, xs[end], bottom - bend, xs[end], bottom)
        return "M{} {}C{} {} {} {} {} {}".format(*map(round, points))

    parts = [f'<path class="edges" d="{"".join(edge(use, anchor) for anchor in uses for use in uses[anchor])}"/>']
    for anchor, vertex in by_anchor.items():
        own = "".join([*(edge(use, anchor) for use in uses[anchor]), *(edge(anchor, user) for user in users[anchor])])
        x, y, width = xs[anchor], ys[anchor], widths[anchor]
        spans = "".join(
            f'<tspan class="{"i" * italic}{("", " sup", " sub")[level]}">{escape(printable(text))}</tspan>'
            for text, italic, level in maths.pieces(vertex.symbol)
        )
        parts.append(
            f'<a class="{vertex.role}" href="#{prefix}{anchor}"><title>{escape(printable(vertex.about))}</title>'
            f'<path d="{own}"/><rect x="{x - width / 2:.0f}" y="{y - _BOX / 2:.0f}" width="{width:.0f}" '
            f'height="{_BOX}" rx="4"/><text x="{x:.0f}" y="{y + 3:.0f}">{spans}</text></a>'
        )
    return f'<svg class="dependencies" viewBox="0 0 {_WIDTH} {_ROW * len(rows)}">{"".join(parts)}</svg>'


def _rows(order: list[str], users: dict[str, list[str]], widths: dict[str, float]) -> list[list[str]]:
    """Each as low as its users and the width of the page allow, so that an input stands near its first use."""
    rows: list[list[str]] = []
    level: dict[str, int] = {}
    for anchor in reversed(order):
        at = max((level[user] + 1 for user in users[anchor] if user in level), default=0)
        while at < len(rows) and sum(widths[other] + _GAP for other in (*rows[at], anchor)) > _WIDTH:
            at += 1
        rows += [[] for _ in range(at + 1 - len(rows))]
        rows[at].insert(0, anchor)
        level[anchor] = at
    return rows[::-1]


def _spread(
    rows: list[list[str]], uses: dict[str, list[str]], users: dict[str, list[str]], widths: dict[str, float]
) -> dict[str, float]:
    """Orders each row by where its neighbours stand, a few times over, which untangles most crossings."""
    xs = dict.fromkeys(uses, _WIDTH / 2)
    for row in [*rows[::-1], *rows] * 4:
        near = {anchor: [xs[other] for other in uses[anchor] + users[anchor]] or [xs[anchor]] for anchor in row}
        row.sort(key=lambda anchor: sum(near[anchor]) / len(near[anchor]))
        gap, x = (_WIDTH - sum(widths[anchor] for anchor in row)) / len(row), 0.0
        for anchor in row:
            xs[anchor] = x + (gap + widths[anchor]) / 2
            x += gap + widths[anchor]
    return xs
