"""What a clause file says it is, read without the parser so that a cached run can tell which amendments apply."""

from __future__ import annotations

import re
from datetime import date
from typing import NamedTuple

_START = re.compile(r"^[^\S\n]*(module|amendment)[^\S\n]+(\w[\w.-]*)", re.MULTILINE)
_ASIDE = r'"(?:[^"\\\n]++|\\.?)*+"?|#.*'
_IDS = r"\w[\w.-]*(?:\s*,\s*\w[\w.-]*)*"
_GOES_ON = r'\s*("|ru\s+"|(amends|from|until|after)\s+\w)'
_STRAY_DATE = r'[^"#=|]*\d{4}-\d\d-\d\d'
_TERMS = rf"\s*(?:ru\s+)?amends\s+({_IDS})(?:\s+from\s+(\S+))?(?:\s+until\s+(\S+))?(?:\s+after\s+({_IDS}))?\s*"


class Entry(NamedTuple):
    kind: str  # module or amendment
    id: str
    path: str
    amends: tuple[str, ...] = ()
    since: date | None = None
    until: date | None = None
    after: tuple[str, ...] = ()
    garbled: bool = False  # then `amends` holds every word of the heading

    def in_force(self, day: date) -> bool:
        """A garbled heading counts as in force, so that the parser gets to say what is wrong with it."""
        dated = bool(self.since or self.until)
        return self.garbled or (dated and (self.since or day) <= day and not (self.until and self.until <= day))


def read_heading(text: str, path: str) -> Entry | None:
    if not (start := _START.search(text)):
        return None
    entry = Entry(start[1], start[2], path)
    if entry.kind == "module":
        return entry
    first, *rest = text[start.end() :].split("\n")
    for line in rest:
        if re.match(_GOES_ON, line) or re.match(_STRAY_DATE, line):
            first += "\n" + line
        elif line.partition("#")[0].strip():
            break
    heading = re.sub(_ASIDE, " ", first)
    if terms := re.fullmatch(_TERMS, heading):
        try:
            since, until = (date.fromisoformat(day) if day else None for day in terms.group(2, 3))
        except ValueError:
            pass
        else:
            if not (since and until and until <= since):
                return entry._replace(amends=_ids(terms[1]), since=since, until=until, after=_ids(terms[4] or ""))
    return entry._replace(amends=_ids(first), garbled=True)


def _ids(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"\w[\w.-]*", text))
