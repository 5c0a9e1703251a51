"""Descriptions of norms, modules and statements, for the terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from svod.authoring.targets import shown
from svod.evaluate import messages
from svod.present.document import Document
from svod.present.style import Style
from svod.present.vocabulary import SAID
from svod.program import Text

_SAID = SAID | {
    "results": Text("Results", "Результаты"),
    "inputs": Text("Inputs", "Исходные данные"),
    "others": Text("Other quantities", "Прочие величины"),
    "clauses": Text("Clauses", "Пункты"),
    "needs": Text("Needs", "Зависит от"),
    "used_by": Text("Used by", "Используется в"),
    "example": Text("Example", "Пример"),
    "amends": Text("amends", "изменяет"),
    "from": Text("from", "с"),
    "until": Text("until", "до"),
    "check": Text("check", "проверка"),
    "over": Text("a list over", "список по оси"),
    "computed_when": Text("computed when", "вычисляется при"),
    "read": Text("read from", "определите по"),
    "printed": Text("a printed copy", "печатному изданию"),
}
_WIDEST_COLUMN = 26


def say(key: str, lang: str) -> str:
    return _SAID[key].say(lang)


def terms(quantity: Document, lang: str) -> list[str]:
    """What there is to know of an input beside its type and meaning."""
    said = [" ".join(quantity.get("bounds", ()))]
    if quantity.get("over"):
        said.append(f"{say('over', lang)} {', '.join(quantity['over'])}")
    if quantity.get("default"):
        said.append(f"{say('default', lang)} {quantity['default']}")
    if quantity.get("computed_when"):
        said.append(f"{say('computed_when', lang)} {' / '.join(quantity['computed_when'])}")
    if read := quantity.get("read"):
        letter, _, number = (read["ref"] or "").partition(" ")
        source = f"{messages.SOURCES[letter].say(lang)} {number}" if letter in messages.SOURCES else read["ref"]
        at = messages.AT.say(lang) + ", ".join(read["at"]) if read["at"] else ""
        said.append(f"{say('read', lang)} {source or say('printed', lang)}{at}")
    return [text for text in said if text]


def groups(found: Sequence[Document], style: Style, lang: str) -> Iterator[str]:
    for at, group in enumerate(found):
        yield from [""] * bool(at) + _heading(group["id"] or shown(group["folder"]), group["title"], style)
        yield from style.wrap(group["standing"], "  ", "  ", "dim") if group["standing"] else ()
        rows = []
        for member in group["modules"] + group["amendments"]:
            dates = [f"{say(key, lang)} {member[key]}" for key in ("from", "until") if member.get(key)]
            amends = (
                [" ".join([say("amends", lang), ", ".join(member["amends"]), *dates])] if "amends" in member else []
            )
            match = [f'"{member["match"]}"'] if "match" in member else []
            rows.append((member["id"], "; ".join(filter(None, [member["title"], *amends, *match]))))
        yield from _columns(rows, style)


def module(found: Document, style: Style, lang: str) -> Iterator[str]:
    yield from _heading(found["module"], found["title"], style)
    for norm in found["norms"]:
        said = ". ".join(filter(None, [norm["title"], norm["standing"]]))
        yield from style.wrap(said, "  ", "  ", "dim") if said else ()
    if found["amendments"]:
        yield from style.wrap(f"{say('amended', lang)}: {', '.join(found['amendments'])}", "  ", "    ")
    yield f"  {shown(found['file'])}"
    sections = {key: _quantities(found[key], style, lang) for key in ("results", "inputs")}
    sections["others"] = style.wrap(", ".join(q["name"] for q in found["others"]), "  ", "  ")
    sections["clauses"] = _columns([(each["clause"], each["title"] or "") for each in found["clauses"]], style)
    for key, lines in sections.items():
        yield from ["", style.paint(say(key, lang), "bold"), *lines] if found[key] else ()


def subject(found: Document, style: Style, lang: str) -> Iterator[str]:
    blocks = [_quantities(found["quantities"], style, lang, "")]
    caveats = [statement["caveat"] for statement in found["statements"]]
    for at, statement in enumerate(found["statements"]):
        blocks.append(
            _statement(statement | {"caveat": None} if caveats[at] in caveats[:at] else statement, style, lang)
        )
    links = [f"{say(key, lang)}: {', '.join(found[key])}" for key in ("needs", "used_by") if found[key]]
    yield from _apart([*blocks, [line for text in links for line in style.wrap(text, "", "  ")]])


def items(found: Document, style: Style, lang: str) -> Iterator[str]:
    blocks = []
    for item in found["items"]:
        where = [item["clause"] and f"{say('clause', lang)} {item['clause']}", item["module"]]
        said = ", ".join(filter(None, [*where, item["state"] and say(item["state"], lang)]))
        head = _heading(f"[{item['ref']}]", said, style)
        head += style.wrap(item["caveat"], "  ", "  ", "yellow") if item["caveat"] else []
        head += [f"  {say('example', lang)} {e['id']}, {shown(e['file'])}:{e['line']}" for e in item["examples"]]
        known = {"state": None, "caveat": None}
        blocks += [
            head,
            *(_statement(s | known if s["state"] == item["state"] else s, style, lang) for s in item["statements"]),
        ]
    yield from _apart(blocks)


def _statement(found: Document, style: Style, lang: str) -> list[str]:
    where = [found["amendment"] or found["module"], found["clause"] and f"{say('clause', lang)} {found['clause']}"]
    where += [f"{shown(found['file'])}:{found['line']}", found["state"] and say(found["state"], lang)]
    lines = style.wrap(", ".join(filter(None, where)), "", "  ", "cyan")
    lines += style.wrap(found["caveat"], "  ", "  ", "yellow") if found["caveat"] else []
    lines += [f"    {line}".rstrip() for line in found["text"].split("\n")]
    for old in found.get("replaces", ()):
        lines.append(style.paint(f"  {say('replaces', lang)} {shown(old['file'])}:{old['line']}", "dim"))
        lines += [style.paint(f"    {line}".rstrip(), "dim") for line in old["text"].split("\n")]
    return lines


def _quantities(found: Sequence[Document], style: Style, lang: str, indent: str = "  ") -> list[str]:
    rows = []
    for quantity in found:
        type_ = say("check", lang) if quantity["kind"] == "check" else quantity["type"]
        refs = "" if quantity.get("read") else " ".join(f"[{ref}]".replace(" ", "\xa0") for ref in quantity["refs"])
        said = "; ".join(filter(None, [quantity["description"], *terms(quantity, lang)]))
        rows.append((f"{quantity['name']}: {type_}", f"{said} {refs}".strip()))
    return _columns(rows, style, indent)


def _heading(name: str, title: str | None, style: Style) -> list[str]:
    return style.wrap(f"{name}: {title}" if title else name, "", "  ", "bold")


def _columns(rows: Sequence[tuple[str, str]], style: Style, indent: str = "  ") -> list[str]:
    """A first cell that is too wide takes a line of its own."""
    width = max((len(first) for first, _ in rows if len(first) <= _WIDEST_COLUMN), default=2)
    lines, rest = [], indent + " " * (width + 2)
    for first, text in rows:
        if len(first) > width:
            lines += style.wrap(first, indent, indent + "  ") + (style.wrap(text, rest, rest) if text else [])
        else:
            lines += style.wrap(text, f"{indent}{first:<{width}}  ", rest)
    return [line.rstrip() for line in lines]


def _apart(blocks: Sequence[list[str]]) -> list[str]:
    return [line for block in blocks if block for line in ["", *block]][1:]
