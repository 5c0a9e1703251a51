"""Draws figures. The only module that knows matplotlib."""

from __future__ import annotations

import io
import re
import warnings
from typing import Any

from matplotlib import style
from matplotlib.figure import Figure as Canvas
from matplotlib.ticker import Formatter

from svod.report import maths
from svod.report.document import Curve, Figure, Line, printable
from svod.report.maths import Math

WIDTH = 6.3  # inches
_COLOURS = ("#1f4e79", "#b4451f", "#2e7d32", "#6a3d9a", "#555555")
_DASHES = ("-", "--", "-.", ":")  # for a printer without colour
_LONGEST_LABEL = 90
_SETTINGS = {"font.family": "STIXGeneral", "font.size": 10.5, "mathtext.fontset": "stix", "svg.hashsalt": "svod"}


class _Ticks(Formatter):
    def __init__(self, lang: str) -> None:
        self.lang = lang

    def __call__(self, x: float, pos: int | None = None) -> str:
        return _label([maths.numeral(maths.rounded(x if abs(x) > 1e-12 * self._span() else 0, 8), self.lang)])

    def _span(self) -> float:
        return float(max(map(abs, self.locs), default=0))


def picture(figure: Figure, lang: str, kind: str) -> bytes:
    """As svg or png. The user's own matplotlib settings play no part."""
    with style.context(["default", _SETTINGS]), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about a glyph that the font lacks
        canvas: Any = Canvas(figsize=(WIDTH, _height(figure)), layout="constrained")
        axes = canvas.add_subplot()
        axes.set_xscale("log" if figure.log else "linear")
        for number, curve in enumerate(figure.curves):
            _draw(axes, curve, number, lang)
        if figure.to_scale:
            axes.set_aspect("equal", adjustable="datalim")
        if figure.downward:
            axes.invert_yaxis()
        for axis, title in ((axes.xaxis, figure.across), (axes.yaxis, figure.up)):
            axis.set_major_formatter(_Ticks(lang))
            axis.set_label_text(_label(title))
        axes.grid(color="#dddddd", linewidth=0.6)
        axes.set_axisbelow(True)
        if len(figure.curves) > 1:
            canvas.legend(
                loc="outside lower center", frameon=False, ncols=2 if figure.curves[-1].style == "read" else 1
            )
        file = io.BytesIO()
        metadata = dict.fromkeys(["Date", "Creator", "Format", "Type"] if kind == "svg" else ["Software"])
        canvas.savefig(file, format=kind, dpi=170, metadata=metadata)
    return file.getvalue()


def _height(figure: Figure) -> float:
    legend = 0.22 * sum(any(curve.label) for curve in figure.curves)
    xs, ys = [x for curve in figure.curves for x in curve.xs], [y for curve in figure.curves for y in curve.ys]
    if figure.to_scale and max(xs) > min(xs):
        return min(5.0, max(1.8, WIDTH * (max(ys) - min(ys)) / (max(xs) - min(xs)) + 0.8)) + legend
    return 2.2 + legend if figure.curves[-1].style == "read" else 2.9 + legend


def _draw(axes: Any, curve: Curve, number: int, lang: str) -> None:
    colour, label = _COLOURS[number % len(_COLOURS)], " " + _label(curve.label)  # a leading _ would hide it
    if curve.style == "cells":
        axes.plot(curve.xs, curve.ys, "o", color=_COLOURS[0], markersize=3.5, markerfacecolor="white")
    elif curve.style == "read":
        axes.plot(curve.xs, curve.ys, "o", color=_COLOURS[1], label=label)
        if len(curve.xs) == 1:
            (x,), (y,), (left, right), (bottom, top) = curve.xs, curve.ys, axes.get_xlim(), axes.get_ylim()
            axes.plot([left, x, x], [y, y, bottom], "--", color=_COLOURS[1], linewidth=0.8)
            axes.set(xlim=(left, right), ylim=(bottom, top))
            text = _label([maths.fence(maths.listed([maths.numeral(maths.rounded(v), lang) for v in (x, y)], lang))])
            box = {"facecolor": "white", "edgecolor": "none", "pad": 1, "alpha": 0.8}
            axes.annotate(text, (x, y), xytext=(7, 5), textcoords="offset points", color=_COLOURS[1], bbox=box)
    else:
        marker = "" if curve.style == "line" else "osD^"[number % 4]
        axes.plot(curve.xs, curve.ys, _DASHES[number % 4], color=colour, marker=marker, markersize=4, label=label)
        if curve.style == "area":
            axes.fill_betweenx(curve.ys, curve.xs, color=colour, alpha=0.13, linewidth=0)
            axes.axvline(0, color="black", linewidth=1.2)


def _label(line: Line) -> str:
    """Only letters and digits go into matplotlib's mathematics, where other text could be taken for a command."""
    parts = []
    for part in line:
        plain = [(part if isinstance(part, str) else part.text, False, 0)]
        for text, italic, level in maths.pieces(maths.levelled(part)) if isinstance(part, Math) else plain:
            text = printable(text)
            if (italic or level) and re.fullmatch(r"[A-Za-z0-9α-ωΑ-Ω,+−]+", text):
                font = rf"\math{'it' if italic else 'rm'}{{{text}}}"
                parts.append(f"${font}$" if not level else f"${{}}{'_' if level < 0 else '^'}{{{font}}}$")
            else:
                text = text[:_LONGEST_LABEL] + "…" * (len(text) > _LONGEST_LABEL)
                parts.append(("", "^", "_")[level] * bool(text) + text.replace("\\", "∖").replace("$", r"\$"))
    return "".join(parts)
