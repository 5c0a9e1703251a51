"""Puts amendments in order, and says which of that order their authors have stated."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from datetime import date

from svod.diagnostic import SvodError
from svod.headings import Entry


def stacked(entries: Iterable[Entry], find: Callable[[str], Entry | None]) -> dict[str, frozenset[str]]:
    """The ids in the order to apply them, each with those that are stated to come before it.

    `after` and `amends` come first; then the dates of force. An amendment that is not applied still passes an order on.
    """
    applied = {entry.id: entry for entry in entries}
    named: dict[str, set[str]] = {}

    def visit(entry: Entry, chain: list[str]) -> set[str]:
        if entry.id in chain:
            circle = " after ".join([*chain[chain.index(entry.id) :], entry.id])
            raise SvodError(f"amendments follow each other in a circle: {circle}", hint="remove one 'after'")
        if entry.id not in named:
            found = [applied.get(id_) or find(id_) for id_ in (*entry.amends, *entry.after)]
            earlier = sorted((e for e in found if e and e.kind == "amendment"), key=_by_date)
            named[entry.id] = {id_ for e in earlier for id_ in (e.id, *visit(e, [*chain, entry.id]))}
        return named[entry.id]

    for entry in sorted(applied.values(), key=_by_date):
        visit(entry, [])
    follows: dict[str, frozenset[str]] = {}
    for id_ in filter(applied.__contains__, named):
        before = [other for other in follows if other in named[id_] or _is_older(applied[other], applied[id_])]
        follows[id_] = frozenset(before).union(*(follows[other] for other in before))
    return follows


def _by_date(entry: Entry) -> tuple[date, str]:
    return entry.since or (date.min if entry.until else date.max), entry.id


def _is_older(a: Entry, b: Entry) -> bool:
    return bool(a.since and b.since and a.since < b.since)
