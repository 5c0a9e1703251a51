"""A norm's list of numbered items against what its clause files encode and its examples exercise."""

from __future__ import annotations

import os
from collections import defaultdict
from typing import NamedTuple

from svod.authoring import targets
from svod.authoring.suite import Suite
from svod.diagnostic import Span, SvodError
from svod.library import Library, Request, clause_files
from svod.norms import Item, NormFolder, read_norm
from svod.program import UNCONFIRMED, Norm
from svod.syntax.tree import Statement

_FORMS = {"require": "limit", "warn": "limit", "input": "input", "note": "note", "plot": "note"}
_FOLLOW_THEIR_USE = ("use", "quantity", "axis")  # statements that leave no step of their own in a run


class Covered(NamedTuple):
    item: Item
    forms: tuple[str, ...]  # rule, table, limit, input, note, example
    exercised: bool

    @property
    def absent(self) -> bool:
        return not self.forms and self.item.state != "theory"

    @property
    def runnable(self) -> bool:
        return bool(set(self.forms) - {"note"})


class Coverage(NamedTuple):
    norm: Norm
    items: list[Covered]
    unlisted: dict[str, Span]
    without_caveat: list[Item]

    @property
    def absent(self) -> list[Item]:
        return [covered.item for covered in self.items if covered.absent]

    @property
    def status(self) -> int:
        return int(bool(self.absent or self.unlisted or self.without_caveat))


def listed_norm(target: str, rules: Request) -> tuple[str, NormFolder]:
    """The folder and the lists of a norm that has a list of items."""
    folder = targets.locate(target, rules)
    if not os.path.isdir(folder):
        raise SvodError(f"{target} is not a norm", hint=f"name its folder, {targets.shown(os.path.dirname(folder))}")
    norm = read_norm(Library(rules._replace(module="")), folder)
    if norm is None or not norm.items:
        hint = "list the norm's numbered items in items.tsv there, with the columns ref and state"
        raise SvodError(f"{targets.shown(folder)} has no list of items", hint=hint)
    return folder, norm


def coverage(folder: str, norm: NormFolder, suite: Suite) -> Coverage:
    """`suite` has run the folder's examples."""
    library = Library(suite.rules._replace(module=""))
    found: dict[str, list[tuple[str, Span, bool]]] = defaultdict(list)
    for file in (targets.parsed(library, path) for path in clause_files([folder], deep=False)):
        for statement in file.statements if file.header and file.header.kind == "module" else ():
            if ref := statement.origin.ref:
                used = statement.origin.span in suite.reach.used or statement.kind in _FOLLOW_THEIR_USE
                found[ref].append((_form(statement), statement.origin.span, used))
    for example, wrong in suite.outcomes.values():
        for ref in example.covers if targets.home(example.span.path) == folder else ():
            found[ref].append(("example", example.span, not wrong))
    items = []
    for item in norm.items.values():
        these = found.get(item.ref, [])
        items.append(Covered(item, tuple(dict.fromkeys(form for form, _, _ in these)), any(u for _, _, u in these)))
    return Coverage(
        norm.norm,
        items,
        {ref: these[0][1] for ref, these in found.items() if ref not in norm.items},
        [item for item in norm.items.values() if item.state in UNCONFIRMED and not any(item.caveat)],
    )


def _form(statement: Statement) -> str:
    if statement.formula and statement.formula.op == "table":
        return "table"
    return _FORMS.get(statement.kind, "rule")
