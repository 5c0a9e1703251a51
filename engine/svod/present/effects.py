"""The ranking of `svod sensitivity`, for the terminal and as JSON."""

from __future__ import annotations

from svod.numerals import show
from svod.present import document, results
from svod.present.style import Style
from svod.present.vocabulary import SAID, cite, speaker
from svod.program import Text
from svod.study.sensitivity import Effect, Sensitivity

_SAID = SAID | {
    "heading": Text("Change in {} for +1 % in each", "Изменение {} при +1 % каждой величины"),
    "element": Text(", in its largest element, number {}", ", в наибольшем элементе, номер {}"),
    "input": Text("input", "исходное"),
    "derivative": Text("derivative", "производная"),
    "difference": Text("difference", "разность"),
    "moves": Text("{} up, {} down", "{} при росте, {} при снижении"),
    "inert": Text("No effect", "Не влияют"),
}


def of_sensitivity(found: Sensitivity, lang: str) -> document.Document:
    own = {key: getattr(found, key) for key in ("name", "value", "unit", "element")}
    own["effects"] = [effect._asdict() for effect in found.effects]
    return document.of_result(found.result, lang) | {"sensitivity": own}


def ranking(found: Sensitivity, style: Style, lang: str) -> list[str]:
    say = speaker(_SAID, lang)
    lines = results.results(found.result, style, lang)
    if found.value is None:
        return lines
    what = f"{found.name} ({say('utilisation')})" if found.result[found.name].check else found.name
    heading = say("heading").format(what) + (say("element").format(found.element) if found.element else "")
    lines += ["", *style.wrap(heading + ":", "", "  ", "bold")]
    inert = [e for e in found.effects if e.kind == "input" and not (e.change or e.up or e.down or e.cautions)]
    listed = [effect for effect in found.effects if effect not in inert]
    rows = [_row(effect, found.unit, lang) for effect in listed]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for effect, row in zip(listed, rows, strict=True):
        lines.append("  " + "  ".join(cell.ljust(n) for cell, n in zip(row, widths, strict=True) if n).rstrip())
        if effect.change is None and effect.method:
            moves = say("moves").format(*(_signed(move, found.unit) or "?" for move in (effect.up, effect.down)))
            lines += style.wrap(f"{effect.message}: {moves}", "      ", "      ", "yellow")
        elif effect.message:
            lines += style.wrap(effect.message, "      ", "      ", "yellow" if "limit" in effect.cautions else "dim")
    return lines + (style.wrap(f"{say('inert')}: {', '.join(e.name or '' for e in inert)}", "", "  ") if inert else [])


def _row(effect: Effect, unit: str | None, lang: str) -> tuple[str, ...]:
    source = "" if effect.kind == "input" else cite(effect.ref, effect.clause, lang)
    kind = f"{_SAID[effect.kind].say(lang)} {source}".strip()
    method = _SAID[effect.method].say(lang) if effect.method else ""
    return effect.name or "-", _signed(effect.percent, "%"), _signed(effect.change, unit), kind, method


def _signed(x: float | None, unit: str | None) -> str:
    return "" if x is None else f"{'+' * (x > 0)}{show(x, 3)} {unit or ''}".strip()
