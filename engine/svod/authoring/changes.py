"""The differences between two checked programs, and what depends on each."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

from svod.authoring.dependencies import Needs, closure, read_by
from svod.evaluate.formula import EXACT_DIGITS, formula
from svod.model.meaning import Cell, Provision, cells, provisions
from svod.numerals import show
from svod.program import Node, Origin, Program, Table

Pair = tuple[Provision | None, Provision | None]


class CellChange(NamedTuple):
    heads: str
    old: str | None  # "-" for an empty cell, None where the table has no such heads
    new: str | None
    amendment: str
    old_at: int | None
    new_at: int | None


class Change(NamedTuple):
    old: Provision | None
    new: Provision | None
    cells: tuple[CellChange, ...]
    amendments: tuple[str, ...]  # those that made it, or whose leaving undid it
    affects: tuple[str, ...]  # the quantities that can depend on it

    @property
    def subject(self) -> Provision:
        found = self.new or self.old
        assert found is not None
        return found

    @property
    def how(self) -> str:
        return "added" if self.old is None else "removed" if self.new is None else "changed"

    @property
    def label(self) -> str:
        """Such as "[F 2] F"."""
        subject = self.subject
        return f"[{subject.origin.ref}] {subject.name or subject.kind}".removeprefix("[] ")

    @property
    def in_cells_only(self) -> bool:
        """Whether a lookup that reads none of the changed cells gives what it did."""
        same_heads = all(None not in (cell.old, cell.new) for cell in self.cells)
        return bool(self.cells and self.old and self.new and self.old[3:5] == self.new[3:5] and same_heads)


def changes(old: Program, new: Program) -> list[Change]:
    """In the order of the norm's clauses."""
    common = {*old.quantities, *old.functions} & {*new.quantities, *new.functions}
    rules = [{(q.name, rule.origin.ref) for q in p.quantities.values() for rule in q.rules} for p in (old, new)]
    standing = rules[0] & rules[1]

    def comparable(program: Program) -> list[Provision]:
        # That a limit has let go of a quantity that is gone, or a rule overrides one, is no change of its own.
        return [
            p._replace(
                overrides=tuple(ref for ref in p.overrides if (p.name, ref) in standing),
                bears_on=tuple(name for name in p.bears_on if name in common),
            )
            for p in provisions(program)
        ]

    pairs = list(_paired(comparable(old), comparable(new)))
    redefined = {p.name for pair in pairs for p in pair if p and p.kind != "type"}
    pairs = [(a, b) for a, b in pairs if not any(p and p.kind == "type" and p.name in redefined for p in (a, b))]
    needs = Needs(old), Needs(new)
    return sorted((_change(a, b, *needs) for a, b in pairs), key=lambda change: _place(change.subject.origin))


def _paired(old: list[Provision], new: list[Provision]) -> Iterator[Pair]:
    """What is left of both once the equal provisions are struck out, with each beside its successor if it has one."""

    def match(key: Callable[[Provision], Hashable], only_sure: bool = True) -> list[Pair]:
        groups: dict[Hashable, tuple[list[Provision], list[Provision]]] = defaultdict(lambda: ([], []))
        for side, these in enumerate((old, new)):
            for provision in these:
                groups[key(provision)][side].append(provision)
        found: list[Pair] = []
        for a, b in groups.values():
            found += zip(a, b, strict=False) if not only_sure or len(a) == len(b) == 1 else ()
        taken = {id(provision) for pair in found for provision in pair}
        old[:], new[:] = ([p for p in these if id(p) not in taken] for these in (old, new))
        return found

    def item(p: Provision) -> tuple[str, str, str]:
        return p.kind, p.name, "" if p.kind == "type" else p.origin.ref

    def whole(p: Provision) -> Hashable:
        grid = frozenset((key, cell.says) for key, cell in cells(p.lookup).items())
        return item(p), repr(p.says), p.when, p.overrides, p.bears_on, grid

    match(whole, only_sure=False)
    yield from match(lambda p: (p.kind == "type", p.name, _first(p.origin).span))
    yield from match(item)
    yield from match(lambda p: (item(p), p.when, frozenset(read_by(p.rule)) if p.rule else None))
    yield from match(lambda p: (item(p), p.when))
    yield from match(lambda p: (p.kind == "type", p.name, p.origin.ref))
    yield from ((p, None) for p in old)
    yield from ((None, p) for p in new)


def _first(origin: Origin) -> Origin:
    """The statement that amendments replaced with this one, or else itself."""
    return origin.replaced[-1] if origin.replaced else origin


def _change(old: Provision | None, new: Provision | None, before: Needs, after: Needs) -> Change:
    was, now = before.program, after.program
    grid = tuple(_cell_changes(old.lookup, new.lookup, was, now)) if old and new else ()
    makers = [p.origin.amendment for p in (new, old) if p and not (old and new and old.origin.span == new.origin.span)]
    makers = [next(filter(None, makers), ""), *(cell.amendment for cell in grid)]
    makers += [now.repealed.get(_first(old.origin).span, "")] if old and not new else []
    makers += [was.repealed.get(_first(new.origin).span, "")] if new and not old else []
    affected: set[str] = set()
    for provision, needs in ((old, before), (new, after)):
        if provision and provision.kind != "note":
            affected |= closure(needs.users, [provision.name, *provision.bears_on])
    affects = tuple(name for name in {**now.quantities, **was.quantities} if name in affected)
    return Change(old, new, grid, tuple(dict.fromkeys(filter(None, makers))), affects)


def _cell_changes(old: Node | None, new: Node | None, was: Program, now: Program) -> Iterator[CellChange]:
    if old is None or new is None:
        return
    before, after = cells(old), cells(new)
    for key, cell in (before | after).items():
        a, b = before.get(key), after.get(key)
        if a is None or b is None or a.says != b.says:
            table: Table = (new if b else old).value
            heads = [f"{head} {axis.unit.spelling}".strip() for head, axis in zip(cell.heads, table.axes, strict=True)]
            makers = [
                node.value.amended[c.at][0] for node, c in ((new, b), (old, a)) if c and c.at in node.value.amended
            ]
            shown = a and _shown(a, old, was), b and _shown(b, new, now)
            yield CellChange(", ".join(heads), *shown, next(iter(makers), ""), a and a.at, b and b.at)


def _shown(cell: Cell, lookup: Node, program: Program) -> str:
    table: Table = lookup.value
    if cell.at in table.formulas:
        return formula(lookup.args[len(table.axes) + table.formulas[cell.at]], program)
    if cell.says is None:
        return "-"
    return f"{show(table.unit.from_si(table.cells[cell.at]), EXACT_DIGITS)} {table.unit.spelling}".strip()


def _place(origin: Origin) -> tuple[object, ...]:
    numbers = tuple(part.zfill(6) for part in origin.clause.split("."))
    return numbers, origin.module, _first(origin).span.line
