"""Which rules to load for each of many files: the modules behind an amendment, and the amendments that concern one."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable
from datetime import date

from svod.authoring import targets
from svod.diagnostic import Diagnostic
from svod.headings import Entry
from svod.library import Library, Request, is_path

_USE = re.compile(r"^[^\S\n]*+(?:(?:add|replace)\s+)?(?:\[[^\]\n]*\]\s*)?use\s+([\w.-]+)", re.MULTILINE)

Opener = Callable[[Request], Library]  # an editor has its own, which reads unsaved text


def used_in(text: str) -> list[str]:
    """The ids after `use`, read without the parser."""
    return _USE.findall(text)


def for_amendment(entry: Entry, rules: Request, opener: Opener = Library) -> list[Request]:
    """Each module that it amends as it stands once it is in force, on top of the amendments that it follows."""
    rules = targets.seen_from(targets.home(entry.path), rules)
    library = opener(rules._replace(module="", amendments=(entry.path,)))
    earlier = [other.path for id_ in entry.after if (other := library.amendment_named(id_))]
    day = rules.as_of or (entry.since if entry.since and entry.since > date.today() else None)
    found = []
    for module in _amended(library):
        request = narrowed(rules._replace(module=module, amendments=(*rules.amendments, *earlier), as_of=day), opener)
        found.append(request._replace(amendments=(*request.amendments, entry.path)))
    return found


def narrowed(request: Request, opener: Opener = Library) -> Request:
    """Without the amendments that concern other modules. For one module that is an error; among many it is usual."""
    if not request.amendments:
        return request
    library, ids = opener(request), set[str]()
    waiting = [library.main_path()]
    while waiting:
        if (entry := library.entry(waiting.pop())) and entry.id not in ids:
            ids.add(entry.id)
            waiting += filter(None, map(library.find, used_in(library.read(entry.path))))

    def concerns(name: str) -> bool:
        amended = _amended(opener(request._replace(amendments=(name,))))
        return not amended or not ids.isdisjoint(amended)  # a file of verification records amends nothing

    return request._replace(amendments=tuple(filter(concerns, request.amendments)))


def passed_over(rules: Request, requests: Iterable[Request]) -> list[Diagnostic]:
    """An amendment that was asked for has to concern something."""
    applied = {name for request in requests for name in request.amendments}
    hint = "leave it out, or correct what it amends"
    return [
        Diagnostic(f"{os.path.basename(name) if is_path(name) else name} amends none of these modules", hint=hint)
        for name in rules.amendments
        if name not in applied
    ]


def _amended(library: Library) -> list[str]:
    """The modules that the amendments asked for change, themselves or through other amendments."""
    chosen = {entry.id: entry for entry in library.chosen()}
    return list(dict.fromkeys(id_ for entry in chosen.values() for id_ in entry.amends if id_ not in chosen))
