"""A document as one Markdown file, with LaTeX mathematics and its pictures inside."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable, Iterator

from svod.report import breaking, maths
from svod.report.document import (
    Block,
    Document,
    Equation,
    Figure,
    Heading,
    Inset,
    Line,
    Marked,
    Paragraph,
    Step,
    Table,
    printable,
)
from svod.report.maths import NOTHING, Math
from svod.report.symbols import GREEK

_SIGNS = {"−": "-", "·": r"\cdot ", "×": r"\times ", "≤": r"\le ", "≥": r"\ge ", "≠": r"\ne ", "≈": r"\approx "}
_SIGNS |= {"<": r"\lt ", ">": r"\gt ", "⇒": r"\Rightarrow ", "⇔": r"\Leftrightarrow ", "∈": r"\in ", "∉": r"\notin "}
_SIGNS |= {"{": r"\lbrace ", "}": r"\rbrace ", "|": r"\vert ", "[": r"\lbrack ", "]": r"\rbrack ", "^": r"\hat{\ }"}
_SIGNS |= {"∑": r"\sum", "∏": r"\prod", "∫": r"\int", "∞": r"\infty ", "′": r"{}^{\prime}", "\u2009": r"\,"}
_SIGNS |= {
    letter: f"\\{name} "
    for name, letter in GREEK.items()
    if letter in "αβγδζηθικλμνξπρστυχψωΓΔΘΛΞΠΣΥΦΨΩ" and name.lower() != "lam"
}
_SIGNS |= {"ε": r"\varepsilon ", "φ": r"\varphi "}
# Renderers disagree on how to escape these inside mathematics, so look-alikes stand in for them.
_HARMLESS = str.maketrans("\\{}$&#%^~<>|`*[]", "∖｛｝＄＆＃％ˆ∼‹›∣ˋ∗［］")


def render(document: Document) -> bytes:
    pictures: list[str] = []
    blocks = _blocks([*document.summary, *document.body], document.lang, pictures)
    return "\n\n".join([f"# {_text(document.title)}", *blocks, *pictures]).encode() + b"\n"


def _blocks(blocks: Iterable[Block], lang: str, pictures: list[str]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(level, text, _):
                yield f"{'#' * (level + 1)} {_text(text)}"
            case Paragraph(line, style):
                # At the start of a line these would open a list, a rule or code.
                text = re.sub(r"^(\d*)([-+=.)])", r"\1\\\2", _line(line).strip())
                yield {"item": "- ", "verdict": "> "}.get(style, "") + text
            case Equation(math):
                lines = [latex(line) for line in breaking.lines(math)]
                stacked = r"\begin{aligned}&" + (r" \\" + "\n" + r"&\quad ").join(lines) + r"\end{aligned}"
                yield f"$$\n{lines[0] if len(lines) == 1 else stacked}\n$$"
            case Step(number, _, title, source, inner):
                yield f"**{number}.** " + " — ".join(filter(None, [_line(title), _line(source)]))
                yield from _blocks(inner, lang, pictures)
            case Inset(inner):
                yield from _blocks(inner, lang, pictures)
            case Table(heads, rows, columns, _):
                cells = [[_line(line) for line in row] for row in (heads or [[]] * len(columns), *rows)]
                cells.insert(1, ["--:" if column == "r" else "---" for column in columns])
                yield "\n".join(f"| {' | '.join(row)} |" for row in cells)
            case Figure():
                from svod.report import plots

                name, data = f"figure-{len(pictures) + 1}", base64.b64encode(plots.picture(block, lang, "png"))
                pictures.append(f"[{name}]: data:image/png;base64,{data.decode()}")
                yield f"![{_text(block.caption)}][{name}]\n\n{_text(block.caption)}"


def _text(text: str) -> str:
    text = printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    # A bracket alone is text; only what could follow it makes a link.
    return re.sub(r"[\\`*$|#~{]|(?<![^\W_])_|_(?![^\W_])|(?<=\])[(\[:]|\[(?=figure-|\^|\[|!)|:(?=//)", r"\\\g<0>", text)


def _line(line: Line) -> str:
    parts, plain = [], ""
    for part in (*line, NOTHING):
        if isinstance(part, Math) and any(leaf.kind not in ("row", "number", "mark") for leaf in part.walk()):
            parts += [_text(plain), f"${latex(part).strip()}$"]
            plain = ""
        elif isinstance(part, Marked):
            parts += [_text(plain), f"**{_text(part.text.strip())}**"]
            plain = ""
        else:
            plain += part if isinstance(part, str) else maths.flat(part) if isinstance(part, Math) else part.text
    return "".join(parts) + _text(plain)


def _upright(text: str) -> str:
    pieces = re.split(f"([{''.join(c for c in _SIGNS if ord(c) > 127)}_])", printable(text).translate(_HARMLESS))
    return "".join(r"\_" if piece == "_" else _SIGNS.get(piece) or rf"\text{{{piece}}}" for piece in pieces if piece)


def latex(math: Math) -> str:
    parts, text = [latex(part) for part in math.parts], math.text
    match math.kind:
        case "letter":
            return "".join(_SIGNS.get(c) or (c if c.isascii() else rf"\textit{{{c}}}") for c in text)
        case "upright":
            return _upright(text)
        case "words":
            return rf"\ {_upright(text)}\ {{}}"
        case "unit":
            unit = re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+|[^⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", _unit, text)
            return r"{}^{\circ}" if text == "°" else rf"\,{unit}"
        case "number":
            return text.replace(",", "{,}")
        case "sign":
            return f" {_SIGNS.get(text, text).strip()} "
        case "mark" | "comma":
            return _SIGNS.get(text, text) + r"\ " * (math.kind == "comma")
        case "fraction":
            return rf"\frac{{{parts[0]}}}{{{parts[1]}}}"
        case "root":
            return rf"\sqrt{{{parts[0]}}}"
        case "script":
            return f"{{{parts[0]}}}" + _limits(*parts[1:])
        case "big":
            operator = _SIGNS.get(text) or rf"\mathop{{{_upright(text)}}}\limits"
            return f"{operator}{_limits(*parts[:2])} {parts[2]}"
        case "fence":
            left, right = (_SIGNS.get(bracket, bracket) for bracket in text.ljust(2, "."))
            return rf"\left{left}{parts[0]}\right{right}"
        case "stack":
            return r"\begin{array}{l}" + r" \\ ".join(parts) + r"\end{array}"
    return "".join(parts)


def _unit(piece: re.Match[str]) -> str:
    level = piece[0].translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-"))
    return f"^{{{level}}}" if level != piece[0] else _upright(level).replace(r"\cdot ", r"{\cdot}")


def _limits(below: str, above: str) -> str:
    return f"_{{{below}}}" * bool(below) + f"^{{{above}}}" * bool(above)
