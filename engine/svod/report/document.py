"""A document, in no format yet. Every string in it is plain text, which a writer has to keep as text."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from svod.report import breaking
from svod.report.maths import Math

_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff\u202a-\u202e\u2066-\u2069]")


class Marked(NamedTuple):
    text: str
    tone: str  # good, bad or caution


class Link(NamedTuple):
    text: str
    anchor: str


Inline: TypeAlias = str | Math | Marked | Link
Line: TypeAlias = Sequence[Inline]


class Heading(NamedTuple):
    level: int
    text: str
    anchor: str = ""


class Paragraph(NamedTuple):
    line: Line
    style: str = "plain"  # or: aside, item, lead (it introduces what follows), preface, module, subtitle, verdict


class Equation(NamedTuple):
    math: Math  # whole; writers break it into lines


class Table(NamedTuple):
    heads: Sequence[Line]
    rows: Sequence[Sequence[Line]]
    columns: str  # a letter for each: l left, r right, w left and taking the spare width
    anchors: Sequence[str] = ()  # by row


class Step(NamedTuple):
    number: str
    anchor: str
    title: Line
    source: Line
    blocks: Sequence[Block]


class Inset(NamedTuple):
    """A working inside another."""

    blocks: Sequence[Block]


class Curve(NamedTuple):
    label: Line
    xs: Sequence[float]  # NaN where there is no value
    ys: Sequence[float]
    style: str = "line"  # or: points (joined), area (to the vertical axis), read (with lines to the axes), cells


class Figure(NamedTuple):
    caption: str
    curves: Sequence[Curve]
    across: Line
    up: Line
    to_scale: bool = False
    downward: bool = False
    log: bool = False  # across


class Vertex(NamedTuple):
    anchor: str
    symbol: Math
    about: str
    role: str  # input, value, result, holds or fails
    uses: Sequence[str]


class Dependencies(NamedTuple):
    """Only HTML draws these."""

    title: str
    legend: str
    vertices: Sequence[Vertex]


Block: TypeAlias = Heading | Paragraph | Equation | Table | Step | Inset | Figure | Dependencies


class Document(NamedTuple):
    lang: str
    title: str
    footer: str
    summary: Sequence[Block]
    body: Sequence[Block]


def printable(text: str) -> str:
    """On one line, without what XML cannot hold or what would reorder the text round it."""
    return _UNPRINTABLE.sub("\ufffd", re.sub("[\t-\r\x85\u2028\u2029]+", " ", text))


def line_width(line: Line) -> float:
    texts = [
        Math("upright", part if isinstance(part, str) else part.text) for part in line if not isinstance(part, Math)
    ]
    return 0.92 * sum(map(breaking.width, texts)) + sum(breaking.width(part) for part in line if isinstance(part, Math))


def separated(lines: Sequence[Line], between: str) -> list[Inline]:
    return [part for line in lines for part in (between, *line)][1:]
