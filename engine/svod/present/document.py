"""Results and errors as JSON."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any

from svod.diagnostic import Diagnostic
from svod.evaluate.case import Result, Value, evaluation_of
from svod.evaluate.path import recorded
from svod.program import Origin, Program
from svod.resources import VERSION

if TYPE_CHECKING:
    from svod.evaluate.trace import Working

Document = dict[str, Any]


def dumps(document: Document) -> str:
    return json.dumps(document, ensure_ascii=False, allow_nan=False, indent=2)


def of_result(result: Result, lang: str, traced: bool = False) -> Document:
    program = evaluation_of(result).program
    document = {
        "module": result.module,
        "status": result.status,
        "values": {name: of_value(value) for name, value in result.values.items()},
        "problems": [problem._asdict() for problem in result.problems],
        "unconfirmed": [remark._asdict() for remark in result.unconfirmed],
        "verified": [of_origin(origin) for origin, record in recorded(evaluation_of(result).path) if not record.void],
        "notes": [remark._asdict() for remark in result.notes],
        "norms": [
            {"id": norm.id} | {key: getattr(norm, key).say(lang) or None for key in ("title", "standing", "notice")}
            for norm in program.norms.values()
        ],
    } | of_rules(program)
    return document | ({"trace": [_working(entry) for entry in result.trace()]} if traced else {})


def of_rules(program: Program) -> Document:
    """What it takes to reproduce a result."""
    return {"as_of": program.as_of, "amendments": list(program.amendments), "engine": VERSION, "digest": program.digest}


def of_value(value: Value) -> Document:
    left_out = ("unit",) if value.check else ("check", "utilisation")
    return {key: item for key, item in value._asdict().items() if key not in left_out}


def _working(entry: Working) -> Document:
    fields = entry._asdict() | {"cells": [cell._asdict() for cell in entry.cells]}
    del fields["shown"], fields["origin"]
    return fields | (of_origin(entry.origin) if entry.origin else {})


def of_origin(origin: Origin) -> Document:
    named = {key: getattr(origin, key) or None for key in ("ref", "clause", "module", "norm", "state", "amendment")}
    replaced = [of_origin(old) | {"text": old.written} for old in origin.replaced]
    named |= {"verified": origin.verified._asdict()} if origin.verified else {}
    return named | {"file": origin.span.path, "line": origin.span.line} | ({"replaces": replaced} if replaced else {})


def of_diagnostic(found: Diagnostic) -> Document:
    span = found.span
    return {
        "kind": "invalid" if found.severity == "error" else "warning",
        "message": found.message + (f"; {found.hint}" if found.hint else ""),
        "ref": None,
        "clause": found.clause or None,
    } | ({"file": span.path, "line": span.line, "column": span.column + 1} if span else {})


def of_errors(module: str | None, diagnostics: tuple[Diagnostic, ...]) -> Document:
    return {"module": module, "status": 2, "values": {}, "problems": [of_diagnostic(found) for found in diagnostics]}
