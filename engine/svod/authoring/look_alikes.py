"""Names, choices and refs that a reader would take for others."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator

from svod.authoring.gaps import Doubt
from svod.program import Program
from svod.spelling import LOOK_ALIKES, fold
from svod.syntax.tree import ClauseFile, Statement, Word

_STROKES = str.maketrans("lIO", "110")
_LETTERS = re.compile(r"[^\W\d_]+")


def look_alikes(file: ClauseFile, program: Program, listed_refs: Iterable[str]) -> Iterator[Doubt]:
    for statement in file.statements:
        choices = [type_.words for type_ in (statement.type, *(p.type for p in statement.parameters)) if type_]
        for word in [*_names(statement), *(word for words in choices if len(words) > 1 for word in words)]:
            if letter := _stray_letter(word.text):
                yield Doubt(word.span, f"'{word.text}' mixes alphabets: it has the {letter}", "type it in one alphabet")
        for words in choices:
            yield from _stray_choices(words)
    yield from _refs(file, listed_refs)
    yield from _twins(file, program)


def _names(statement: Statement) -> list[Word]:
    own = [statement.alias] if statement.kind == "use" else [statement.name, *(b.name for b in statement.where)]
    return [word for word in (*own, *(parameter.name for parameter in statement.parameters)) if word]


def _script(letter: str) -> str:
    return unicodedata.name(letter, "unknown").split()[0].capitalize()


def _stray_letter(text: str) -> str:
    """A letter that passes for one of the alphabet around it. A plainly Russian subscript, as in R_сж, does not."""
    runs = _LETTERS.findall(text)
    for run in runs:
        if letter := _mixed(run):
            return letter
        if all(letter in LOOK_ALIKES for letter in run) and any(other.isascii() for other in runs):
            return _called(run[0])
    return ""


def _mixed(run: str) -> str:
    foreign = [letter for letter in run if letter in LOOK_ALIKES or _script(letter) == "Cyrillic"]
    latin = [letter for letter in run if letter.isascii()]
    if not (foreign and latin):
        return ""
    strays = [letter for letter in sorted((foreign, latin), key=len)[0] + foreign + latin if _is_ambiguous(letter)]
    return _called(strays[0]) if strays else ""


def _is_ambiguous(letter: str) -> bool:
    return letter in LOOK_ALIKES or letter in LOOK_ALIKES.values()


def _called(letter: str) -> str:
    return f"{_script(letter)} letter '{letter}'"


def _stray_choices(words: tuple[Word, ...]) -> Iterator[Doubt]:
    if any(word.text.isascii() for word in words) and all(fold(word.text).isascii() for word in words):
        for word in words:
            if (letters := [letter for letter in word.text if not letter.isascii()]) and not _stray_letter(word.text):
                message = f"the choice '{word.text}' looks Latin like the others, but has the {_called(letters[0])}"
                yield Doubt(word.span, message, "type the choices in one alphabet")


def _refs(file: ClauseFile, listed: Iterable[str]) -> Iterator[Doubt]:
    exact = set(listed)
    known = {fold(ref): ref for ref in sorted(exact)}
    for origin in (statement.origin for statement in file.statements if statement.origin.ref not in exact):
        if (twin := known.setdefault(fold(origin.ref), origin.ref)) != origin.ref:
            letter = next(a for a, b in zip(origin.ref, twin, strict=True) if a != b)
            message = f"the ref [{origin.ref}] looks like [{twin}], but has the {_called(letter)}"
            yield Doubt(origin.span, message, "as it stands it is another item")
        elif letter := next(filter(None, map(_mixed, _LETTERS.findall(origin.ref))), ""):
            yield Doubt(origin.span, f"the ref [{origin.ref}] mixes alphabets: it has the {letter}", "retype it")


def _twins(file: ClauseFile, program: Program) -> Iterator[Doubt]:
    """Names of different dimensions are safe: the compiler refuses one in place of the other."""
    seen: dict[tuple[object, ...], str] = {}
    for name, quantity in program.quantities.items():
        twin = seen.setdefault((name.translate(_STROKES), *quantity.type[:3]), name)
        own = [s.name for s in file.statements if s.name and s.name.text in (twin, name)] if twin != name else []
        if own:
            message = f"'{name}' and '{twin}' are of one kind and differ only by l, I and 1, or O and 0"
            yield Doubt(own[-1].span, message, "rename one; 'symbol' keeps the norm's notation in reports")
