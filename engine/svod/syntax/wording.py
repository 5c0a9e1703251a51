"""What a piece of a clause file says, whatever its place, layout and way of writing a number."""

from __future__ import annotations

import re
from decimal import Decimal

from svod.diagnostic import Span
from svod.syntax.grid import NUMBER
from svod.syntax.tree import Call, Expr, Grid, Statement, Word

_NUMERAL = re.compile(rf"(?<![\w]){NUMBER}")


def wording(part: object) -> object:
    """Equal for two parts of statements exactly when they say the same. Its repr is stable."""
    if isinstance(part, Span):
        return None
    if isinstance(part, Word):
        return part.text
    if isinstance(part, Expr) and part.op == "number":
        return plain(part.value[0]), wording(part.value[1])
    if isinstance(part, Call):
        return wording(part[:3])
    if isinstance(part, Grid):
        cells = [(*(plain(h.text) for h in c.heads), plain(c.text.text) if c.formula is None else c.formula)
            for c in part.cells]  # fmt: skip
        return wording(part.axes), tuple(cells), part.log
    return tuple(map(wording, part)) if isinstance(part, tuple) else part


def substance(statement: Statement) -> object:
    """All of a statement that bears on a value."""
    s = statement
    parts = (s.name, s.type, s.axes, s.parameters, s.formula, s.when, s.provided, s.where, s.taking, s.overrides)
    return s.kind, wording((*parts, s.bounds, s.chart))


def plain(text: str) -> str:
    """A number, head or cell without its spaces and idle zeros."""

    def shortest(numeral: re.Match[str]) -> str:
        exponent = numeral[0].lower().partition("e")[2]
        return numeral[0] if len(exponent) > 5 else str(Decimal(numeral[0]).normalize())

    text = "".join(text.split()).replace("≤", "<=").replace("≥", ">=").replace("..", " to ").rstrip("*")
    return _NUMERAL.sub(shortest, text) if text not in ("", "—") else "-"
