"""A user's records that items were compared with a printed copy. A record holds only for the wording it was made of."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from svod.diagnostic import SvodError
from svod.model.names import defined, needs
from svod.program import Text, Verified
from svod.syntax.tree import Statement
from svod.syntax.wording import substance, wording

_VOID = Text("Changed since {} verified it.", "Изменено после сверки ({}).")


class Record(NamedTuple):
    module: str
    ref: str
    by: str
    against: str
    date: str
    digest: str


def read_records(text: str, path: str) -> list[Record]:
    from svod.yaml_text import load

    entries, hint = load(text, path) or [], "'svod verify MODULE --record REF' writes them"
    if not isinstance(entries, list):
        raise SvodError(f"{path} is not a list of verification records", hint=hint)
    for number, entry in enumerate(entries, 1):
        whole = isinstance(entry, dict) and set(entry) == set(Record._fields)
        if not whole or not all(isinstance(value, str) and value.strip() for value in entry.values()):
            raise SvodError(f"{path}: record {number} needs exactly {', '.join(Record._fields)}", hint=hint)
    return [Record(**entry) for entry in entries]


def covered(scope: Sequence[Statement], module: str, ref: str) -> list[Statement]:
    """An item's statements, then those without a ref that it is written through. `scope` is all its module sees."""
    found = [s for s in scope if _is_of(s, module) and s.origin.ref == ref and s.kind != "note"]
    helpers: dict[str, list[Statement]] = {}
    for statement in scope:
        if defined(statement) and statement.formula and not statement.origin.ref:
            helpers.setdefault(defined(statement), []).append(statement)
    for statement in found:
        found += [helper for name in needs(statement) for helper in helpers.pop(name, ())]
    return found


def fingerprint(scope: Sequence[Statement], module: str, ref: str) -> str:
    statements = covered(scope, module, ref)
    names = {defined(s) for s in statements}
    # Cells and empirical formulas are in the declared unit, wherever that is written.
    units = [wording((s.name, s.type)) for s in scope if s.type and defined(s) in names]
    said = sorted({*map(repr, [*map(substance, statements), *units])})
    return hashlib.sha256("\n".join(said).encode()).hexdigest()[:16]


def marked(scope: list[Statement], module: str, records: Sequence[Record]) -> list[Statement]:
    """The scope with this module's recorded items marked as verified, or as changed since."""
    found: dict[str, Verified] = {}
    digests = {ref: fingerprint(scope, module, ref) for ref in {r.ref for r in records if r.module == module}}
    for record in (record for record in records if record.module == module):
        void = record.digest != digests[record.ref]
        if not void or record.ref not in found or found[record.ref].void:
            found[record.ref] = Verified(record.by, record.against, record.date, void)
    return [_marked(s, found[s.origin.ref]) if _is_of(s, module) and s.origin.ref in found else s for s in scope]


def _is_of(statement: Statement, module: str) -> bool:
    return statement.origin.module == module and not statement.copy


def _marked(statement: Statement, verified: Verified) -> Statement:
    origin = statement.origin._replace(verified=verified)
    if statement.chart is not None:
        return statement  # the user's own reading, which differs from case to case
    if not verified.void:
        return replace(statement, origin=origin._replace(state="verified", caveat=Text()))
    caveat = [f"{origin.caveat.say(lang)} {_VOID.say(lang).format(verified.by)}".strip() for lang in Text._fields]
    return replace(statement, origin=origin._replace(caveat=Text(*caveat)))
