"""Typeset mathematics, in a form that MathML, Word and LaTeX can all be written from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from svod.numerals import show
from svod.units import Unit, display

DIGITS = 4  # of a result
RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "=", "!=": "≠"}


class Math(NamedTuple):
    """
    kind       text                    parts
    letter     set in italics
    upright    a function, word or index
    words      a phrase, with a space on each side
    number, unit
    sign       an operator between two operands
    mark       a sign with no space round it
    comma      a separator, with a space after it
    row                                its items
    fraction                           above, below
    root                               what is under it
    script                             base, subscript, superscript
    fence      its two brackets        what is inside
    big        ∑, ∏, ∫ or a word       below, above, operand
    stack                              its lines
    link       an anchor               a symbol
    """

    kind: str
    text: str = ""
    parts: tuple[Math, ...] = ()

    def walk(self) -> Iterator[Math]:
        yield self
        for part in self.parts:
            yield from part.walk()


NOTHING = Math("row")


def row(*items: Math) -> Math:
    flat = tuple(part for item in items for part in (item.parts if item.kind == "row" else (item,)))
    return flat[0] if len(flat) == 1 else Math("row", "", flat)


def sign(text: str) -> Math:
    return Math("sign", text)


def upright(text: str) -> Math:
    return Math("upright", text)


def fence(inside: Math, brackets: str = "()") -> Math:
    return Math("fence", brackets, (inside,))


def script(base: Math, below: Math = NOTHING, above: Math = NOTHING) -> Math:
    if base.kind == "script" and below == NOTHING == base.parts[2]:
        base, below = base.parts[:2]
    return base if below == NOTHING == above else Math("script", "", (base, below, above))


def joined(items: Iterable[Math], between: Math) -> Math:
    return row(*[part for item in items for part in (between, item)][1:])


def listed(items: Iterable[Math], lang: str) -> Math:
    """Where the comma is the decimal mark, it cannot also separate."""
    return joined(items, Math("comma", ";" if lang == "ru" else ","))


def unlinked(math: Math) -> Math:
    return unlinked(math.parts[0]) if math.kind == "link" else math._replace(parts=tuple(map(unlinked, math.parts)))


def rounded(x: float, digits: int = DIGITS) -> str:
    """The number as it is printed, in a form that `float` reads. One that ends at the next digit is kept whole."""
    if abs(x) < float("inf") and abs(float(f"{x:.{DIGITS}e}") - x) <= 1e-14 * abs(x):
        digits = max(digits, DIGITS + 1)
    if not 1e6 <= abs(x) < float("inf"):
        return show(x, digits).replace("∞", "inf")
    mantissa, exponent = f"{x * (1 + 4e-16 * (digits < 15)):.{digits - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def numeral(text: str, lang: str) -> Math:
    """A number written as in a program: -1.5e-3."""
    if text.startswith("-"):
        return row(Math("mark", "−"), numeral(text[1:], lang))
    if text in ("pi", "inf", "infinity"):
        return upright("π" if text == "pi" else "∞")
    mantissa, _, exponent = text.lower().partition("e")
    digits = Math("number", mantissa.replace(".", ",") if lang == "ru" else mantissa)
    if not exponent:
        return digits
    power = script(Math("number", "10"), above=numeral(str(int(exponent)), lang))
    return power if mantissa == "1" else row(digits, Math("mark", "·" if lang == "ru" else "×"), power)


def with_unit(number: Math, unit: Unit, lang: str) -> Math:
    if not unit.spelling:
        return number
    text = display(unit.spelling, lang)
    if text.startswith("1/"):  # "5 1/s" reads as a mixed fraction
        below = text[2:]
        text = f"{below}⁻¹" if below.isalpha() else f"({text})"
    return row(number, Math("unit", text))


def flat(math: Math) -> str:
    """As plain text, for a label."""
    if math.kind == "script":
        base, below, above = map(flat, math.parts)
        return base + f"_{below}" * bool(below) + f"^{above}" * bool(above)
    inside = ("/" if math.kind == "fraction" else "").join(map(flat, math.parts))
    if math.kind in ("fence", "root"):
        return math.text[0] + inside + math.text[1:] if math.text else f"√({inside})"
    return inside if math.kind == "link" else spaced(math) + inside


def spaced(leaf: Math) -> str:
    """The text of a leaf with the spaces that it needs in running text."""
    if leaf.kind in ("sign", "words"):
        return f" {leaf.text} "
    if leaf.kind == "unit" and leaf.text != "°":
        return "\xa0" + leaf.text
    return leaf.text + " " * (leaf.kind == "comma")


def is_simple(math: Math) -> bool:
    """Whether running text with subscripts and superscripts can show it."""
    return not any(part.kind in ("fraction", "root", "big", "stack") for part in math.walk())


def levelled(math: Math) -> Math:
    """With a slash for each fraction and the like, so that it is simple."""
    parts = tuple(map(levelled, math.parts))
    if math.kind == "fraction":
        return joined([fence(part) if part.kind == "row" else part for part in parts], Math("mark", "/"))
    return math._replace(parts=parts) if is_simple(math._replace(parts=())) else upright(flat(math))


def pieces(math: Math, level: int = 0) -> Iterator[tuple[str, bool, int]]:
    """Simple mathematics as text: each piece, whether it is italic, and -1 in a subscript or 1 in a superscript."""
    if math.kind == "script":
        for part, own in zip(math.parts, (level, level or -1, level or 1), strict=True):
            yield from pieces(part, own)
    elif math.kind == "fence":
        yield from [(math.text[0], False, level), *pieces(math.parts[0], level), (math.text[1:], False, level)]
    elif math.kind in ("row", "link"):
        for part in math.parts:
            yield from pieces(part, level)
    else:
        yield spaced(math), math.kind == "letter", level
