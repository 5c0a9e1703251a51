"""Changes and their effects on a case, for the terminal and as JSON."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from svod.authoring.changes import Change
from svod.authoring.comparison import Effect, Side
from svod.evaluate.case import holds
from svod.evaluate.values import DIGITS, written
from svod.model.meaning import Provision
from svod.present import document
from svod.present.document import Document
from svod.present.style import Style
from svod.present.vocabulary import SAID, cite, speaker
from svod.program import Program, Text
from svod.units import unit

_SAID = SAID | {
    "old": Text("old", "было"),
    "new": Text("new", "стало"),
    "as_of": Text("as of {}", "на {}"),
    "with": Text("with {}", "с изменениями {}"),
    "bare": Text("no amendments", "без изменений"),
    "changed": Text("changed", "изменено"),
    "added": Text("added", "добавлено"),
    "removed": Text("removed", "исключено"),
    "by": Text("by {}", "изменением {}"),
    "cell": Text("cell", "ячейка"),
    "affects": Text("affects", "влияет на"),
    "for": Text("for", "для"),
    "type": Text("type", "тип"),
    "same": Text("No rule differs.", "Правила не различаются."),
    "case": Text("For this case", "Для этого расчёта"),
    "because": Text("because of", "из-за"),
    "absent": Text("not defined", "нет"),
    "flips": Text("FLIPS", "ВЫВОД МЕНЯЕТСЯ"),
    "unchanged": Text("Unchanged", "Без изменений"),
}
_STRING = r'"(?:[^"\\\n]|\\.)*"'
_MOST_SHOWN = 20


def as_document(old: Program, new: Program, changes: Sequence[Change], effects: Sequence[Effect] | None) -> Document:
    found = {
        "module": new.module,
        "old": document.of_rules(old) | {"file": old.path},
        "new": document.of_rules(new) | {"file": new.path},
        "changes": [_of_change(change, at) for at, change in enumerate(changes)],
    }
    return found if effects is None else found | {"values": {e.name: _of_effect(e, changes) for e in effects}}


def _of_change(change: Change, at: int) -> Document:
    def side(provision: Provision | None) -> Document | None:
        return provision and document.of_origin(provision.origin) | {"text": provision.origin.written}

    return _cited(change, at) | {
        "change": change.how,
        "kind": change.subject.kind,
        "old": side(change.old),
        "new": side(change.new),
        "cells": [{"heads": cell.heads, "old": cell.old, "new": cell.new} for cell in change.cells],
        "affects": change.affects,
    }


def _cited(change: Change, at: int) -> Document:
    origin = change.subject.origin
    named = {"name": change.subject.name, "ref": origin.ref, "clause": origin.clause, "module": origin.module}
    return {"id": at} | {key: text or None for key, text in named.items()} | {"amendments": change.amendments}


def _of_effect(effect: Effect, changes: Sequence[Change]) -> Document:
    def side(these: Side) -> Document | None:
        problems = {"problems": [problem._asdict() for problem in these.problems]} if these.problems else None
        return document.of_value(these.value) if these.value else problems

    return {
        "old": side(effect.old),
        "new": side(effect.new),
        "changed": effect.changed,
        "flipped": effect.flipped,
        "because": [_cited(changes[at], at) for at in effect.because],
    }


def of_changes(old: Program, new: Program, changes: Sequence[Change], style: Style, lang: str) -> Iterator[str]:
    say = speaker(_SAID, lang)
    yield from style.wrap(f"{new.module}: {new.title.say(lang)}".rstrip(": "), "", "  ", "bold")
    for key, program in (("old", old), ("new", new)):
        amended = say("with").format(", ".join(program.amendments)) if program.amendments else say("bare")
        said = [program.path] * (old.path != new.path) + [say("as_of").format(program.as_of), amended]
        yield from style.wrap(f"{say(key)}: {', '.join(said)}", "  ", "    ", "dim")
    yield from () if changes else ("", say("same"))
    for change in changes:
        origin = change.subject.origin
        said = [f"{say(change.how)} {change.label}", cite(None, origin.clause, lang)]
        said += [origin.module] * (origin.module != new.module)
        said += [say("by").format(", ".join(change.amendments))] * bool(change.amendments)
        yield from ["", *style.wrap(", ".join(filter(None, said)), "", "    ", "bold")]
        for sign, look, provision, program in (("-", "red", change.old, old), ("+", "green", change.new, new)):
            if provision and not change.in_cells_only:
                for at, line in enumerate(_statement(provision, change, program, lang)):
                    yield from style.wrap(line, f"  {sign} " + "    " * bool(at), f"  {sign}       ", look)
        for cell in change.cells[:_MOST_SHOWN]:
            values = " -> ".join(text or say("absent") for text in (cell.old, cell.new))
            yield from style.wrap(f"{say('cell')} ({cell.heads}): {values}", "  ", "      ")
        yield from [f"  ... +{len(change.cells) - _MOST_SHOWN}"] * (len(change.cells) > _MOST_SHOWN)
        if affects := [name for name in change.affects if name != change.subject.name]:
            more = f" +{len(affects) - _MOST_SHOWN}" * (len(affects) > _MOST_SHOWN)
            affects.sort(key=lambda name: name not in new.results)
            yield from style.wrap(f"{say('affects')}: {', '.join(affects[:_MOST_SHOWN])}{more}", "  ", "    ", "dim")


def _statement(provision: Provision, change: Change, program: Program, lang: str) -> list[str]:
    if provision.kind == "type":
        quantity = program.quantities[provision.name]
        shown = quantity.unit.spelling or " | ".join(quantity.type.words) or quantity.type.kind
        return [f"{_SAID['type'].say(lang)}: {'integer' if quantity.integer else shown}"]
    lines = bare(provision.origin.written, provision.kind == "note")
    lines = [line for line in lines if not (change.cells and re.match(r"\||(replace|add) .*cell", line))]
    if change.old and change.new and change.old.bears_on != change.new.bears_on:
        lines.append(f"({_SAID['for'].say(lang)} {', '.join(provision.bears_on)})")
    return lines[:_MOST_SHOWN] + ["..."] * (len(lines) > _MOST_SHOWN)


def bare(statement: str, with_texts: bool = False) -> list[str]:
    """The lines of a statement without its action, ref and texts."""
    text = re.sub(r"^\s*((replace|add)\s+(?![:=]))?(\[[^\]]*\])?", "", statement)
    text = re.sub(rf"\bru\s+{_STRING}", "", text)
    if not with_texts:
        text = re.sub(rf"(\bfrom\s+{_STRING})|(\b(ours|symbol)\s+)?{_STRING}", lambda found: found[1] or "", text)
    return [" ".join(line.split()) for line in text.split("\n") if line.strip()]


def of_effects(effects: Sequence[Effect], changes: Sequence[Change], style: Style, lang: str) -> Iterator[str]:
    yield from ["", style.paint(_SAID["case"].say(lang), "bold")]
    changed = [effect for effect in effects if effect.changed]
    width = max((len(effect.name) for effect in changed), default=0)
    for effect in changed:
        # Two values that differ must not be printed alike.
        shown = [[_shown(side, digits, lang) for side in (effect.old, effect.new)] for digits in range(DIGITS, 12)]
        text = " -> ".join(next((pair for pair in shown if pair[0] != pair[1]), shown[0]))
        text += f"  {_SAID['flips'].say(lang)}" if effect.flipped else _percent(effect)
        rest = " " * (width + 4)
        yield from style.wrap(text, f"  {effect.name:<{width}}  ", rest, *["red"] * effect.flipped)
        if causes := dict.fromkeys(changes[at].label.replace(" ", "\xa0") for at in effect.because):
            yield from style.wrap(f"{_SAID['because'].say(lang)} {', '.join(causes)}", rest, rest + "  ", "dim")
    if same := [effect.name for effect in effects if not effect.changed and effect.new.value]:
        yield from style.wrap(f"{_SAID['unchanged'].say(lang)}: {', '.join(same)}", "  ", "    ", "dim")


def _shown(side: Side, digits: int, lang: str) -> str:
    if (value := side.value) is None:
        said = [f"{SAID[p.kind].say(lang)} {_cause(p.kind, p.ref, p.name)}".strip() for p in side.problems]
        return ", ".join(dict.fromkeys(said)) or _SAID["absent"].say(lang)
    if not value.check:
        return written(value.value, unit(value.unit or ""), digits)
    verdict = SAID["holds" if holds(value.value) else "fails"].say(lang)
    return verdict if value.utilisation is None else f"{verdict} ({value.utilisation:.{digits - 2}f})"


def _cause(kind: str, ref: str | None, name: str | None) -> str:
    return (name or "") if kind == "missing" else f"[{ref}]" if ref else ""


def _percent(effect: Effect) -> str:
    old, new = effect.old.value, effect.new.value
    if not (old and new and old.unit == new.unit and unit(new.unit or "").offset is None):
        return ""
    if isinstance(old.value, float) and isinstance(new.value, float) and old.value * new.value > 0:
        return f"  ({100 * (new.value / old.value - 1):+.3g}\xa0%)"
    return ""
