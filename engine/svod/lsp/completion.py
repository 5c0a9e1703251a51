"""What can be typed at a place. It goes by the text before the cursor, since that seldom parses."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from svod import units
from svod.lsp.hover import meaning, type_written
from svod.lsp.project import Project, Scope
from svod.lsp.symbols import Place
from svod.model import builtins
from svod.syntax import layout
from svod.syntax.parser import keywords
from svod.unit_table import named_units

_LOOK_BACK = 2000
_MODULE = re.compile(r"(?:(?:\buse|\bamends|\bafter|^\s*in)\s+(?:[\w.-]+\s*,\s*)*)([\w.-]*)$")
_TAKEN = re.compile(r"\buse\s+([\w.-]+)(?:\s+as\s+\w+\s+with)?\s*\((?:.*,)?\s*$", re.DOTALL)
_CHOICE = re.compile(r"(?<![\w.])([\w.]+)\s+is\s+(?:not\s+)?(?:\w+\s*\|\s*)*$")
_UNIT_SO_FAR = r"(?:[^\s,;:=]+[*/·]\(?)?$"
_AFTER_NUMBER = re.compile(rf"(?<![\w.^])[\d.]+(?:[eE][-+]?\d+)? +{_UNIT_SO_FAR}")
_TYPE = re.compile(rf"(?::|\btaking\b.*\bin\s)\s*{_UNIT_SO_FAR}", re.DOTALL)
_CHECK = re.compile(r"\bcheck\s+\w+\s*:\s*\S*$")
_LOCAL = re.compile(r"(?:[(,]\s*|\b(?:where|for)\s+)([^\W\d]\w*)(?:\s*[:=]|\s+from\b)")


class Option(NamedTuple):
    text: str
    kind: str  # a name in the protocol's CompletionItemKind
    detail: str = ""
    meaning: str = ""


def complete(project: Project, place: Place) -> tuple[int, list[Option]]:
    """The column from which an option replaces what is typed, and the options, the likeliest first."""
    parsed = project.parsed(place.path)
    line = parsed.line(place.line)[: place.column]
    if not layout.bare_code(line + "x").endswith("x"):
        return place.column, []
    if named := _MODULE.search(line[-_LOOK_BACK:]):
        entries = project.beside(place.path).entries()
        return len(line) - len(named[1]), [Option(e.id, "Module", e.kind) for e in entries if e.path != place.path]
    typed = re.split(r"[^\w.°]", line)[-1]
    if typed[:1].isdigit():
        return place.column, []
    these = next((x for x in layout.statements(parsed.text) if x[0].number <= place.line <= x[-1].number), [])
    earlier = "".join(f"{layout.bare_code(each.code)}\n" for each in these if each.number < place.line)
    before = (earlier + layout.bare_code(line + "x")[: len(line) - len(typed)])[-_LOOK_BACK:]
    *aliases, last = typed.split(".")
    scopes = [found for scope in project.scopes(place.path) if (found := scope.within(aliases))]
    local = _LOCAL.findall("\n".join(layout.bare_code(each.code) for each in these))
    options = _names(scopes) if aliases else _options(project, place.path, scopes, before, local)
    first: dict[str, Option] = {}
    return len(line) - len(last), [o for o in options if first.setdefault(o.text, o) is o]


def _options(project: Project, path: str, scopes: list[Scope], before: str, local: list[str]) -> Iterator[Option]:
    taken = _TAKEN.search(before)
    if taken and before.count("(") == before.count(")") + 1 and (source := project.find(path, taken[1])):
        yield from _names([project.scope(source)])
    elif choice := _CHOICE.search(before):
        yield from _plain(_choices_of(scopes, choice[1]) or sorted(w for s in scopes for w in s.choices), "EnumMember")
    elif _TYPE.search(before) and not _CHECK.search(before):
        yield from _plain(("number", "integer", "bool", "like") if before.rstrip().endswith(":") else (), "Keyword")
        yield from _units()
    elif _AFTER_NUMBER.search(before):
        yield from _units()
        yield from _plain(keywords() if before.endswith(" ") else (), "Keyword")
    else:
        yield from _plain(local, "Variable")
        yield from _names(scopes)
        yield from _plain(sorted(word for scope in scopes for word in scope.choices), "EnumMember")
        yield from _plain(builtins.NAMES, "Function")
        yield from _plain(("pi", "true", "false", "infinity"), "Constant")
        yield from _plain(keywords(), "Keyword")


def _plain(texts: Iterable[str], kind: str) -> list[Option]:
    return [Option(text, kind) for text in texts]


def _names(scopes: list[Scope]) -> Iterator[Option]:
    for scope in scopes:
        for name, found in scope.names.items():
            typed = next((type_written(s.type) for s in found.values() if s.type), "")
            kind = "Function" if scope.kinds[name] == "function" else "Variable"
            yield Option(name, kind, typed, "\n".join(filter(None, meaning(found.values()))))
        yield from (Option(alias, "Module", use.name.text) for alias, use in scope.copies().items() if use.name)
        yield from _plain(sorted(scope.file.broken - {*keywords()}), "Variable")


def _choices_of(scopes: list[Scope], subject: str) -> tuple[str, ...]:
    *aliases, name = subject.split(".")
    for scope in filter(None, (scope.within(aliases) for scope in scopes)):
        if (program := scope.checked[0]) and name in program.quantities:
            return program.quantities[name].type.words
    return ()


def _units() -> list[Option]:
    return [Option(name, "Unit", units.describe(entry[1])) for name, entry in sorted(named_units().items())]
