"""Finds the statements that a line of an amendment means. It never guesses between two."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from svod.model.names import ATTACHED, defined
from svod.spelling import fold
from svod.syntax.tree import Statement
from svod.syntax.wording import wording

Test = Callable[[Statement], bool]


def targets(change: Statement, statements: Sequence[Statement]) -> list[Statement]:
    """All that fit. A bare `repeal` means them all; any other change needs exactly one."""
    ref = change.origin.ref
    found = [s for s in statements if not ref or s.origin.ref == ref]
    if change.kind == "repeal":
        names = {word.text for word in change.names}
        return [s for s in found if not names or defined(s) in names]
    if change.kind == "cell":
        return [s for s in found if is_table(s) and (not change.name or defined(s) == change.name.text)]
    found = [s for s in found if _subject(s) == _subject(change)]
    found = [s for s in found if s.kind == change.kind] or [s for s in found if _can_stand_for(change, s)]
    if change.action == "repeal":
        found = [s for s in found if wording(s.formula) == wording(change.formula)]
        found = [s for s in found if s.kind != "note" or s.text.en.startswith(change.text.en)]
    for test in _tests(change):
        found = [s for s in found if test(s)] or found
    return found


def is_table(statement: Statement) -> bool:
    return statement.formula is not None and statement.formula.op == "table"


def _subject(statement: Statement) -> tuple[object, object]:
    return wording(statement.name), wording(statement.alias)


def _can_stand_for(change: Statement, statement: Statement) -> bool:
    """A rule can fill an input and an input stand for a rule; a limit can soften to a warning."""
    kinds = {change.kind, statement.kind}
    return change.action == "replace" and (
        kinds == {"input", "rule"} or (kinds <= {*ATTACHED} and bool(change.origin.ref))
    )


def _tests(change: Statement) -> Iterator[Test]:
    if change.kind in ("require", "warn"):
        yield lambda s: _named(s) == _named(change)
        yield lambda s: wording(s.formula) == wording(change.formula)
    if change.kind == "note":
        yield lambda s: s.text.en == change.text.en
    if change.when or change.kind in ("rule", "check"):
        yield lambda s: wording(s.when) == wording(change.when)
    if change.names:
        yield lambda s: {word.text for word in s.names} == {word.text for word in change.names}


def _named(statement: Statement) -> set[str]:
    return {expr.value for expr in statement.formula.walk() if expr.op == "name"} if statement.formula else set()


def near(change: Statement, statements: Sequence[Statement]) -> list[Statement]:
    """What a change that fits nothing may have meant."""
    names = {word.text for word in (change.names if change.kind == "repeal" else filter(None, [change.name]))}
    same_ref = [s for s in statements if s.origin.ref and _loose(s.origin.ref) == _loose(change.origin.ref)]
    same_name = [s for s in statements if defined(s) in names]
    return same_ref or same_name or [s for s in statements if not names and s.kind == change.kind]


def _loose(ref: str) -> str:
    return fold(ref.replace(" ", "").upper())


def listed(statements: Sequence[Statement]) -> str:
    def line(statement: Statement) -> str:
        text = " ".join(statement.origin.written.partition('"')[0].partition("\n    |")[0].split())
        return f"\n    {statement.origin.module}: {text[:90]}{'...' * (len(text) > 90)}"

    lines = list(dict.fromkeys(map(line, statements)))
    return "".join(lines[:12]) + "\n    ..." * (len(lines) > 12)
