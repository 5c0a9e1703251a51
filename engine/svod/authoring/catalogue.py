"""The modules and amendments that can be found, by norm. It reads their headings and texts, and compiles nothing."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from svod.authoring.targets import home
from svod.headings import Entry
from svod.library import Library
from svod.norms import read_norm
from svod.program import Norm, Text

_TEXT = r'"((?:[^"\\\n]|\\.)*)"'
_HEADING = re.compile(r"^[^\S\n]*(?:module|amendment)[^\S\n].*(?:\n[^\S\n]+\S.*)*", re.MULTILINE)
_TITLE = re.compile(rf"(?<!\bru ){_TEXT}(?:\s+ru\s+{_TEXT})?|\bru {_TEXT}")
_ENDING = re.compile(
    r"(?<=\w\w)(ing|e)$|(?<=\w{3})(ies|es|ed|s|y|[аяиы]ми|[ое]го|[ое]му|[аеиоуыэюя]{1,2}[вймх]?|[ьй])$"
)


class Listed(NamedTuple):
    entry: Entry
    title: Text
    match: str = ""  # the text inside it that a search found, if its title did not do


class Group(NamedTuple):
    """A norm, or a folder that is none."""

    folder: str
    norm: Norm | None
    members: list[Listed]


def catalogue(library: Library, words: Sequence[str] = ()) -> list[Group]:
    """With words, only what has them all: in its title or id first, then in its other texts."""
    stems = [_stems(word) for word in _words(" ".join(words))]
    groups: dict[str, Group] = {}
    for entry in library.entries():
        folder = home(entry.path)
        if folder not in groups:
            found = read_norm(library, folder)
            groups[folder] = Group(folder, found.norm if found else None, [])
        text, norm = library.read(entry.path), groups[folder].norm
        if listed := _searched(Listed(entry, _title(text)), text, norm.title if norm else Text(), stems):
            groups[folder].members.append(listed)
    for group in groups.values():
        group.members.sort(key=lambda listed: (bool(listed.match), listed.entry.kind != "module", listed.entry.id))
    return sorted((group for group in groups.values() if group.members), key=lambda g: bool(g.members[0].match))


def _title(text: str) -> Text:
    heading = _HEADING.search(text)
    title = _TITLE.search(heading[0]) if heading else None
    return Text(*(re.sub(r"\\(.)", r"\1", t or "") for t in (title[1], title[2] or title[3]))) if title else Text()


def _searched(listed: Listed, text: str, norm: Text, stems: list[tuple[str, ...]]) -> Listed | None:
    def lacking(said: str, these: list[tuple[str, ...]]) -> list[tuple[str, ...]]:
        words = _words(said)
        return [stem for stem in these if not any(word.startswith(stem) for word in words)]

    if not (left := lacking(" ".join([listed.entry.id, *listed.title]), stems)):
        return listed
    # A norm's title names many subjects, so of it only the designation before the colon counts.
    if not (left := lacking(" ".join(title.partition(":")[0] for title in norm), left)):
        return listed
    return next((listed._replace(match=said) for said in re.findall(_TEXT, text) if not lacking(said, left)), None)


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", text.lower().replace("ё", "е"))


def _stems(word: str) -> tuple[str, ...]:
    """How the word's other forms begin. A Russian vowel can drop out or come in: ветер, ветра; лед, льда."""
    stem = _ENDING.sub("", word)
    dropped = re.sub(r"(?<=[б-щ])[ео](?=[б-щ]$)", "ь" if stem[-3:-1] == "ле" else "", stem)
    inserted = re.sub(r"(?<=[б-щ])ь?(?=[б-щ]$)", "е", stem, count=1)
    return tuple(form for form in {stem, dropped, inserted} if form == stem or len(form) > 2)
