"""The items to compare with a printed copy, and the record that this was done."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from svod.authoring import refs
from svod.decoding import read_text
from svod.diagnostic import SvodError
from svod.evaluate import path
from svod.evaluate.case import Result, evaluation_of
from svod.files.output import staged
from svod.library import Library, Request
from svod.model.linker import Linker
from svod.model.loader import Loader
from svod.model.verification import Record, covered, fingerprint, read_records
from svod.program import UNCONFIRMED, Origin, Program
from svod.spelling import suggest
from svod.syntax.findings import Findings

_HEADING = "# Items compared with a printed copy. Written by 'svod verify --record'.\n"


class Item(NamedTuple):
    origin: Origin
    statements: tuple[Origin, ...]  # all that a record of it would cover


class Checklist:
    def __init__(self, request: Request, program: Program) -> None:
        loader = Loader(Library(request), Findings())
        linker = Linker(loader)
        linker.link(loader.main())
        self.program, self._scopes = program, linker.scopes

    def items(self, result: Result | None) -> list[Item]:
        """Those on the path of a result, as far as it got; or all of the program's."""
        found: dict[tuple[str, str, bool], list[Origin]] = {}
        for origin in _on_path(result) if result else self._origins():
            if origin.state in (*UNCONFIRMED, "lost") or origin.verified:
                found.setdefault((origin.module, origin.ref, origin.state == "lost"), []).append(origin)
        items = [Item(these[0], tuple(dict.fromkeys(these))) for these in found.values()]
        items = [item if item.origin.state == "lost" else self._whole(item.origin) for item in items]
        return sorted(items, key=lambda item: [part.zfill(6) for part in item.origin.clause.split(".")])

    def _whole(self, origin: Origin) -> Item:
        statements = covered(self._scopes[origin.module], origin.module, origin.ref)
        return Item(origin, tuple(dict.fromkeys(statement.origin for statement in statements)))

    def _origins(self) -> list[Origin]:
        inputs = [q.input for q in self.program.quantities.values() if q.input and q.input.chart is not None]
        charts = [declared.origin._replace(state="lost") for declared in inputs]
        spans = {origin.span for origin in charts} | {note.origin.span for note in self.program.notes}
        return [rule.origin for rule in self.program.rules if rule.origin.span not in spans] + charts

    def named(self, typed: str) -> list[Item]:
        """The item with this ref, once for each module that has a part of it."""
        origins = self._origins()
        wanted = refs.matching(typed, (origin.ref for origin in origins))
        if not wanted:
            hint = suggest(typed, (origin.ref for origin in origins)) or "'svod verify' without --record lists them"
            raise SvodError(f"{self.program.module} has no item [{typed}]", hint=hint)
        found = {o.module: o for o in origins if o.ref == wanted[0] and o.state != "lost"}
        if len(wanted) > 1 or len({origin.norm for origin in found.values()}) > 1:
            fits = dict.fromkeys(f"[{o.ref}] of {o.module}" for o in origins if o.ref in wanted)
            hint = "give its whole ref, and as MODULE the one where it stands"
            raise SvodError(f"'{typed}' fits several items: {', '.join(fits)}", hint=hint)
        if not found:
            hint = "give your reading in the case, or fill it with an amendment"
            raise SvodError(f"[{wanted[0]}] is lost, so there is no formula to verify", hint=hint)
        return [self._whole(origin) for origin in found.values()]

    def record(self, items: Sequence[Item], by: str, against: str, file: Path) -> None:
        """Add to the file, keeping all that it holds."""
        text = read_text(file) if file.exists() else _HEADING
        before = read_records(text, str(file))
        records = []
        for module, ref in dict.fromkeys((item.origin.module, item.origin.ref) for item in items):
            digest = fingerprint(self._scopes[module], module, ref)
            records.append(Record(module, ref, by, against, date.today().isoformat(), digest))
        for record in (record for record in records if record not in before):
            lines = [f"{key}: {json.dumps(value, ensure_ascii=False)}" for key, value in record._asdict().items()]
            text = text.rstrip("\n") + "\n\n- " + "\n  ".join(lines) + "\n"
        read_records(text, str(file))
        with staged(file) as partial:
            partial.write_text(text, "utf-8")


def _on_path(result: Result) -> Iterator[Origin]:
    for step in path.walk(evaluation_of(result).steps.values()):
        yield from path.origins(step)
        if step.kind == "missing" and step.subject.input.chart is not None:
            yield step.subject.input.origin._replace(state="lost")
