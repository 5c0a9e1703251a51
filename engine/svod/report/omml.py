"""Mathematics as Word's own equations."""

from __future__ import annotations

from xml.sax.saxutils import escape, quoteattr

from svod.report import maths
from svod.report.document import printable
from svod.report.maths import NOTHING, Math

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_PLAIN = '<m:sty m:val="p"/>'
_OPERATORS = "=+−·×<>≤≥≠≈"


def equation(math: Math) -> str:
    return f"<m:oMath>{_omml(math)}</m:oMath>"


def _run(text: str, properties: str = "<m:nor/>") -> str:
    """Normal text by default: Word sets it as typed, and LibreOffice does not take it for its own markup."""
    properties = f"<m:rPr>{properties}</m:rPr>" if properties else ""
    return f'<m:r>{properties}{_FONT}<m:t xml:space="preserve">{escape(printable(text))}</m:t></m:r>'


def _element(tag: str, properties: str = "", **children: str) -> str:
    inside = "".join(f"<m:{name}>{child}</m:{name}>" for name, child in children.items())
    return f"<m:{tag}>{f'<m:{tag}Pr>{properties}</m:{tag}Pr>' * bool(properties)}{inside}</m:{tag}>"


def _row(items: tuple[Math, ...]) -> str:
    # LibreOffice shows an error mark at an operator that lacks an operand, as one that starts a line does.
    return "".join(
        _run(item.text, _PLAIN)
        if item.kind == "sign" and item.text in _OPERATORS and 0 < at < len(items) - 1
        else _omml(item)
        for at, item in enumerate(items)
    )


def _omml(math: Math) -> str:
    if math.kind in ("row", "link"):
        return _row(math.parts)
    parts = [_omml(part) for part in math.parts]
    match math.kind:
        case "letter":
            return "".join(_run(letter, "") for letter in math.text)
        case "number":
            return _run(math.text, "")
        case "upright" if math.text == "π":
            return _run(math.text, _PLAIN)
        case "fence" if math.text == "()" and maths.is_simple(math):  # LibreOffice draws short delimiters as bars
            return _run("(", _PLAIN) + parts[0] + _run(")", _PLAIN)
        case "fraction":
            return _element("f", num=parts[0], den=parts[1])
        case "root":
            return _element("rad", '<m:degHide m:val="1"/>', deg="", e=parts[0])
        case "script":
            scripts = {name: part for name, part in zip(("sub", "sup"), parts[1:], strict=True) if part}
            return _element("s" + "".join(map(str.title, scripts)), e=parts[0], **scripts)
        case "fence":
            brackets = f"<m:begChr m:val={quoteattr(math.text[0])}/><m:endChr m:val={quoteattr(math.text[1:])}/>"
            return _element("d", brackets, e=parts[0])
        case "stack":
            column = '<m:mcs><m:mc><m:mcPr><m:count m:val="1"/><m:mcJc m:val="left"/></m:mcPr></m:mc></m:mcs>'
            return f"<m:m><m:mPr>{column}</m:mPr>{''.join(_element('mr', e=part) for part in parts)}</m:m>"
        case "big" if len(math.text) == 1:
            limits = f'<m:chr m:val="{math.text}"/><m:limLoc m:val="{"subSup" if math.text == "∫" else "undOvr"}"/>'
            hidden = '<m:supHide m:val="1"/>' * (math.parts[1] == NOTHING)
            return _element("nary", limits + hidden, sub=parts[0], sup=parts[1], e=parts[2])
        case "big":
            return _element("limLow", e=_run(math.text), lim=parts[0]) + parts[2]
    return _run(maths.spaced(math).replace('"', "″").replace("\\", "∖"))
