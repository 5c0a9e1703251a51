"""A document as a Word file with native equations. The only module that knows python-docx."""

from __future__ import annotations

import io
from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Inches, Mm, Pt, RGBColor

from svod.report import breaking, maths, omml
from svod.report.document import (
    Block,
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
    line_width,
    printable,
)
from svod.report.maths import Math

_FONT = "Cambria"
_TEXT, _INDENT = 9864, 480  # twips: A4 less its margins; what a step's number takes
_EM, _MARGINS = 205, 260  # twips, in a table
_TONES = {"good": "1B6B2F", "bad": "B01717", "caution": "8A4B00", "plain": "111111", "grey": "4A4A4A"}
# Size, space before and after in points, and whether it stays with the next paragraph.
_STYLES = {
    "Normal": (11, 0, 3, False),
    "Title": (17, 0, 3, True),
    "Heading 1": (13.5, 14, 5, True),
    "Heading 2": (12, 12, 3, True),
    "Heading 3": (11, 10, 2, True),
    "Caption": (10, 2, 8, False),
    "Footer": (8, 0, 0, False),
    "List Bullet": (11, 0, 2, False),
    "Step": (11, 6, 2, True),
    "Equation": (11, 1, 3, False),
    "Aside": (9.5, 0, 3, False),
    "Verdict": (12, 6, 8, False),
    "Cell": (9.5, 1, 1, False),
}
_PARAGRAPHS = {
    "aside": "Aside",
    "preface": "Aside",
    "subtitle": "Aside",
    "item": "ListBullet",
    "verdict": "Verdict",
    "module": "Step",
}
_NAMESPACES = nsdecls("w", "m")


def render(document: Document) -> bytes:
    writer = _Writer(document)
    writer.add(_paragraph("Title", _run(document.title)))
    writer.blocks([*document.summary, *document.body], 0)
    file = io.BytesIO()
    writer.file.save(file)
    return file.getvalue()


def _run(text: str, properties: str = "") -> str:
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(printable(text))}</w:t></w:r>'


def _paragraph(style: str, content: str, keep: bool = False, indent: int = 0, right: bool = False) -> str:
    properties = "<w:keepNext/>" * keep + f'<w:ind w:left="{indent}"/>' * bool(indent) + '<w:jc w:val="right"/>' * right
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def _line(line: Line, plain: str = "") -> str:
    """Symbols and numbers in running text are text; only what needs two dimensions is an equation."""
    runs = []
    for part in line:
        if isinstance(part, Math) and not maths.is_simple(part):
            runs.append(omml.equation(part))
        elif isinstance(part, Math):
            for text, italic, level in maths.pieces(part):
                raised = f'<w:vertAlign w:val="{"superscript" if level > 0 else "subscript"}"/>' * bool(level)
                runs.append(_run(text, "<w:i/>" * italic + raised))
        elif isinstance(part, Marked):
            size = plain[plain.find("<w:sz") :] if plain else ""
            runs.append(_run(part.text, "<w:b/>" * (part.tone != "caution") + _colour(part.tone) + size))
        elif isinstance(part, Link):
            runs.append(f'<w:hyperlink w:anchor="{_bookmark(part.anchor)}">{_run(part.text, plain)}</w:hyperlink>')
        else:
            runs.append(_run(part, plain))
    return "".join(runs)


def _colour(tone: str) -> str:
    return f'<w:color w:val="{_TONES[tone]}"/>'


def _bookmark(anchor: str) -> str:
    return anchor.replace("-", "_").replace(".", "_")


class _Writer:
    """Blocks are written as XML: python-docx has no equations, and is slow at long tables."""

    def __init__(self, document: Document) -> None:
        self.lang, self.bookmarks = document.lang, 0
        self.file: Any = docx.Document()
        section, facts = self.file.sections[0], self.file.core_properties
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin, section.right_margin = Mm(22), Mm(14)
        section.top_margin, section.bottom_margin, section.footer_distance = Mm(16), Mm(18), Mm(9)
        facts.title, facts.author, facts.comments = printable(document.title)[:255], "", ""
        facts.created = facts.modified = datetime.now(UTC)
        self._styles()
        footer = section.footer.paragraphs[0]
        footer.text = printable(document.footer) + "\t"
        footer._p.append(parse_xml(f'<w:fldSimple {_NAMESPACES} w:instr="PAGE">{_run("1")}</w:fldSimple>'))

    def _styles(self) -> None:
        styles = self.file.styles
        for name, (size, before, after, keep) in _STYLES.items():
            style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
            for template in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs | w:pPr/w:contextualSpacing"):
                template.getparent().remove(template)
            style.base_style = None if name == "Normal" else styles["Normal"]
            style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), name.startswith(("Title", "Heading"))
            layout = style.paragraph_format
            layout.space_before, layout.space_after, layout.keep_with_next = Pt(before), Pt(after), keep
            layout.line_spacing = 1
        language = f'<w:lang {_NAMESPACES} w:val="{"ru-RU" if self.lang == "ru" else "en-GB"}"/>'
        styles["Normal"].element.rPr.append(parse_xml(language))
        styles["Aside"].font.color.rgb = RGBColor.from_string(_TONES["grey"])
        styles["Caption"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
        hanging = styles["Step"].paragraph_format
        hanging.left_indent, hanging.first_line_indent = Pt(_INDENT / 20), Pt(-_INDENT / 20)
        for name in ("Step", "Footer"):
            styles[name].paragraph_format.tab_stops.add_tab_stop(Pt(_TEXT / 20), WD_TAB_ALIGNMENT.RIGHT)
        sides = [f'<w:{side} w:val="single" w:sz="12" w:space="4"/>' for side in ("top", "left", "bottom", "right")]
        spacing = styles["Verdict"].element.pPr.find(qn("w:spacing"))
        spacing.addprevious(parse_xml(f"<w:pBdr {_NAMESPACES}>{''.join(sides)}</w:pBdr>"))

    def add(self, xml: str) -> None:
        for element in list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>")):
            self.file.element.body[-1].addprevious(element)  # the page's settings come last

    def marked(self, anchor: str) -> str:
        self.bookmarks += 1
        start = f'<w:bookmarkStart w:id="{self.bookmarks}" w:name="{_bookmark(anchor)}"/>'
        return f'{start}<w:bookmarkEnd w:id="{self.bookmarks}"/>' * bool(anchor)

    def blocks(self, blocks: Iterable[Block], indent: int) -> None:
        for block in blocks:
            match block:
                case Heading(level, text, anchor):
                    self.add(_paragraph(f"Heading{level}", self.marked(anchor) + _run(text)))
                case Paragraph(line, style):
                    self.add(
                        _paragraph(_PARAGRAPHS.get(style, "Normal"), _line(line), style in ("lead", "preface"), indent)
                    )
                case Equation(math):
                    lines = breaking.lines(math)
                    for at, one in enumerate(lines):
                        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
                        content = f"<m:oMathPara>{left}{omml.equation(one)}</m:oMathPara>"
                        self.add(_paragraph("Equation", content, at + 1 < len(lines), indent + 300 * bool(at)))
                case Step(number, anchor, title, source, inner):
                    tab, small = "<w:r><w:tab/></w:r>", _colour("grey") + '<w:sz w:val="19"/>'
                    head = _run(f"{number}.", "<w:b/>") + tab + _line(title) + tab + _line(source, small)
                    self.add(_paragraph("Step", self.marked(anchor) + head))
                    self.blocks(inner, _INDENT)
                case Inset(inner):
                    self.blocks(inner, min(indent + 200, 2 * _INDENT))
                case Table():
                    self.add(self.table(block, indent))
                case Figure():
                    self.figure(block)

    def figure(self, figure: Figure) -> None:
        from svod.report import plots

        paragraph = self.file.add_paragraph()
        paragraph.alignment, paragraph.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        image = io.BytesIO(plots.picture(figure, self.lang, "png"))
        paragraph.add_run().add_picture(image, Inches(plots.WIDTH))._inline.docPr.set(
            "descr", printable(figure.caption)
        )
        self.add(_paragraph("Caption", _run(figure.caption)))

    def table(self, table: Table, indent: int) -> str:
        rows = [*[table.heads] * bool(table.heads), *table.rows]
        widths = _widths(table.columns, list(zip(*rows, strict=True)), _TEXT - indent)
        written = []
        for at, row in enumerate(rows):
            head, keep = bool(table.heads) and at == 0, at + 1 < len(rows) and (len(rows) <= 13 or at < 2)
            shade = '<w:shd w:val="clear" w:color="auto" w:fill="F0F0F0"/>' * head
            cells = [
                f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shade}</w:tcPr>'
                f"{_paragraph('Cell', _line(line), keep, right=column == 'r')}</w:tc>"
                for line, width, column in zip(row, widths, table.columns, strict=True)
            ]
            written.append(f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * head}</w:trPr>{''.join(cells)}</w:tr>")
        properties = (
            f'<w:tblStyle w:val="TableGrid"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
            f'<w:tblInd w:w="{indent + 108}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        )
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        gap = '<w:p><w:pPr><w:spacing w:after="0" w:line="120" w:lineRule="exact"/></w:pPr></w:p>'  # or tables merge
        return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(written)}</w:tbl>{gap}"


def _widths(kinds: str, columns: list[tuple[Line, ...]], room: int) -> list[int]:
    """Each column as wide as its text, within reason, and never narrower than a word; that marked w takes the rest."""
    least = [_MARGINS + _EM * min(max(map(_longest_word, column)), 12) for column in columns]
    wanted = [
        max(low, _MARGINS + _EM * min(max(map(line_width, column)), 14))
        for low, column in zip(least, columns, strict=True)
    ]
    if "w" in kinds:
        at = kinds.index("w")
        wanted[at] = max(room - sum(wanted) + wanted[at], 0.27 * room, least[at])
    if sum(least) >= room:
        return [int(low * room / sum(least)) for low in least]
    share = min(1, (room - sum(least)) / (sum(wanted) - sum(least) or 1))
    return [int(low + (width - low) * share) for low, width in zip(least, wanted, strict=True)]


def _longest_word(line: Line) -> float:
    sizes = [line_width([part]) for part in line if isinstance(part, Math)]
    for part in (part for part in line if not isinstance(part, Math)):
        text, bold = (part, 1.0) if isinstance(part, str) else (part.text, 1.15)
        sizes += [bold * line_width([word]) for word in text.split(" ")]
    return max(sizes, default=0)
