"""A document as one HTML page with MathML. It has no script and asks for nothing over the network."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape
from importlib.resources import files

from svod.report import breaking, maths, picture
from svod.report.document import (
    Block,
    Dependencies,
    Document,
    Equation,
    Figure,
    Heading,
    Inset,
    Line,
    Link,
    Marked,
    Paragraph,
    Step,
    Table,
    printable,
)
from svod.report.maths import NOTHING, Math
from svod.report.words import Words

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


def render(document: Document) -> bytes:
    writer = _Writer(document.lang, "")
    footer = "".join(c if c.isalnum() else f"\\{ord(c):06x} " for c in printable(document.footer))
    page = f'@page {{ @bottom-left {{ content: "{footer}"; font: 8pt serif; color: #555 }} }}'
    return (
        f'<!DOCTYPE html>\n<html lang="{document.lang}">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{_text(document.title)}</title>\n<style>\n{_style('report')}{_style('page')}{page}\n</style>\n</head>\n"
        f'<body class="svod">\n<h1>{_text(document.title)}</h1>\n'
        f"{writer.blocks([*document.summary, *document.body])}\n</body>\n</html>\n"
    ).encode()


def fragment(document: Document, prefix: str) -> str:
    """The summary, with the rest folded under it. Its classes keep a notebook from taking $ in a text for LaTeX."""
    writer = _Writer(document.lang, prefix)
    return (
        f'<div class="svod tex2jax_ignore mathjax_ignore" lang="{document.lang}">'
        f"<style>{_style('report')}</style><h1>{_text(document.title)}</h1>"
        f"{writer.blocks(document.summary)}<details><summary>{Words(document.lang)('the_rest_of_it')}</summary>"
        f"{writer.blocks(document.body)}</details></div>"
    )


def _style(name: str) -> str:
    return files("svod.report").joinpath(f"{name}.css").read_text("utf-8")


def _text(text: str) -> str:
    return escape(printable(text))


class _Writer:
    def __init__(self, lang: str, prefix: str) -> None:
        self.lang, self.prefix, self.figures = lang, prefix, 0

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "\n".join(map(self.block, blocks))

    def id(self, anchor: str) -> str:
        return f' id="{self.prefix}{anchor}"' if anchor else ""

    def block(self, block: Block) -> str:
        match block:
            case Heading(level, text, anchor):
                return f"<h{level + 1}{self.id(anchor)}>{_text(text)}</h{level + 1}>"
            case Paragraph(line, style):
                tones = [part.tone for part in line if isinstance(part, Marked)][: style == "verdict"]
                return f'<p class="{" ".join([style, *(f"is-{tone}" for tone in tones)])}">{self.line(line)}</p>'
            case Equation(math):
                lines = [
                    f'<div><math displaystyle="true">{self.math(line)}</math></div>' for line in breaking.lines(math)
                ]
                return f'<div class="equation">{"".join(lines)}</div>'
            case Table():
                return self.table(block)
            case Step(number, anchor, title, source, blocks):
                head = f"<b>{number}.</b><span>{self.line(title)}</span><cite>{self.line(source)}</cite>"
                opening = f'<section class="step{" short" * (len(blocks) < 4)}"{self.id(anchor)}>'
                return f"{opening}<header>{head}</header>\n{self.blocks(blocks)}</section>"
            case Inset(blocks):
                return f'<div class="inset">{self.blocks(blocks)}</div>'
            case Figure():
                return f"<figure>{self.figure(block)}<figcaption>{_text(block.caption)}</figcaption></figure>"
            case Dependencies(title, legend, vertices):
                drawn = picture.svg(vertices, self.prefix)
                return f'<section class="picture"><h2>{_text(title)}</h2><p class="aside">{legend}</p>{drawn}</section>'

    def table(self, table: Table) -> str:
        def cells(tag: str, lines: Iterable[Line]) -> str:
            pairs = zip(table.columns, lines, strict=True)
            return "".join(f'<{tag} class="{column}">{self.line(line)}</{tag}>' for column, line in pairs)

        anchors = table.anchors or [""] * len(table.rows)
        rows = [
            f"<tr{self.id(anchor)}>{cells('td', row)}</tr>" for anchor, row in zip(anchors, table.rows, strict=True)
        ]
        head = f"<thead><tr>{cells('th', table.heads)}</tr></thead>" if table.heads else ""
        classes = " ".join(["wide"] * ("w" in table.columns) + ["short"] * (len(rows) <= 12))
        return f'<table class="{classes}">{head}<tbody>\n' + "\n".join(rows) + "</tbody></table>"

    def figure(self, figure: Figure) -> str:
        from svod.report import plots

        self.figures += 1
        text = plots.picture(figure, self.lang, "svg").decode()
        text = re.sub(r"<!--.*?-->|<style.*?</style>", "", text[text.index("<svg") :], flags=re.DOTALL)
        text = re.sub(r'(id="|href="#|url\(#)', rf"\g<1>{self.prefix}figure-{self.figures}-", text)
        box = re.findall(r'viewBox="[^"]*"', text)[0]
        opening = f'<svg class="plot" role="img" aria-label="{escape(printable(figure.caption))}" {box}'
        return opening + text[text.index(">") :]

    def line(self, line: Line) -> str:
        parts = []
        for part in line:
            if isinstance(part, Marked):
                parts.append(f'<strong class="{part.tone}">{_text(part.text)}</strong>')
            elif isinstance(part, Link):
                parts.append(f'<a href="#{self.prefix}{part.anchor}">{_text(part.text)}</a>')
            elif isinstance(part, str) or all(leaf.kind in ("row", "number", "mark") for leaf in part.walk()):
                parts.append(_text(part if isinstance(part, str) else maths.flat(part)))
            else:
                parts.append(f'<math displaystyle="true">{self.math(part)}</math>')
        return "".join(parts)

    def math(self, math: Math, anchor: str = "") -> str:
        """Browsers follow no link on a MathML element, so each letter of a symbol holds one of its own."""
        text = escape(printable(math.text))
        parts = [self.math(part, math.text if math.kind == "link" else anchor) for part in math.parts]
        linked = f'<a href="#{self.prefix}{anchor}">{text}</a>' if anchor else text
        match math.kind:
            case "letter":
                if len(text) > 1:
                    return f"<mrow>{''.join(self.math(Math('letter', letter), anchor) for letter in text)}</mrow>"
                return f'<mi class="{"i" if "А" <= text <= "я" else "i variable"}">{linked}</mi>'
            case "upright":
                return f'<mi mathvariant="normal">{linked.replace(" ", "&nbsp;") if not anchor else linked}</mi>'
            case "number":
                return f"<mn>{text}</mn>"
            case "unit":
                return f'<mtext class="unit">{"&nbsp;" * (math.text != "°")}{text}</mtext>'
            case "words":
                return f'<mtext class="words">{text}</mtext>'
            case "sign":
                return f'<mo form="infix" stretchy="false">{text}</mo>'
            case "mark" | "comma":
                return f'<mo stretchy="false" lspace="0" rspace="{"0.4em" if math.kind == "comma" else 0}">{text}</mo>'
            case "fraction" | "root":
                tag = "mfrac" if math.kind == "fraction" else "msqrt"
                return f"<{tag}>{''.join(parts)}</{tag}>"
            case "script":
                return _scripted(("msub", "msup", "msubsup"), parts[0], math.parts[1:], parts[1:])
            case "big":
                operator = f'<mo movablelimits="false">{text}</mo>' if len(text) == 1 else f"<mtext>{text}</mtext>"
                tags = ("msub", "msup", "msubsup") if text == "∫" else ("munder", "mover", "munderover")
                return f"<mrow>{_scripted(tags, operator, math.parts[:2], parts[:2])}{parts[2]}</mrow>"
            case "fence":
                tall = "true" if not maths.is_simple(math) else "false"
                left, *right = [f'<mo stretchy="{tall}" lspace="0" rspace="0">{bracket}</mo>' for bracket in text]
                return f"<mrow>{left}{parts[0]}{''.join(right)}</mrow>"
            case "stack":
                return "<mtable>" + "".join(f"<mtr><mtd>{part}</mtd></mtr>" for part in parts) + "</mtable>"
        return parts[0] if math.kind == "link" else f"<mrow>{''.join(parts)}</mrow>"


def _scripted(tags: tuple[str, str, str], base: str, limits: tuple[Math, ...], written: list[str]) -> str:
    below, above = (limit != NOTHING for limit in limits)
    tag = tags[below + 2 * above - 1]
    return f"<{tag}>{base}{written[0] * below}{written[1] * above}</{tag}>"
