"""Reads example files. A slip in one must never leave an example that passes by checking less."""

from __future__ import annotations

import os
import re
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from svod import yaml_text
from svod.decoding import read_text
from svod.diagnostic import Diagnostic, Span, SvodError
from svod.files.case import Raw, flatten
from svod.library import is_path
from svod.numerals import truth
from svod.spelling import suggest

_KEYS = ("id", "module", "origin", "note", "covers", "with", "as_of", "strict", "inputs", "expect", "refuse", "get",
    "warns")  # fmt: skip
_ORIGINS = ("printed", "public", "computed")


class Expected(NamedTuple):
    value: Raw
    rel: str = ""
    abs: str = ""
    ref: str = ""


class Example(NamedTuple):
    id: str
    span: Span
    module: str  # an id, or a whole path
    amendments: tuple[str, ...]
    as_of: date | None
    strict: bool
    covers: tuple[str, ...]
    inputs: dict[str, Raw]
    expect: dict[str, Expected]
    refuse: str
    get: tuple[str, ...]
    warns: tuple[str, ...] | None  # an empty list says that there is no warning


def read_examples(path: str) -> tuple[list[Example], list[Diagnostic]]:
    """The examples that can be read, and what is wrong with the others."""
    try:
        text = read_text(Path(path))
        entries = yaml_text.load(text, path)
    except SvodError as error:
        return [], list(error.diagnostics)
    if not isinstance(entries, list) or not entries:
        hint = "each starts with '- id: name' and has module, inputs and expect"
        return [], [Diagnostic("this is not a list of examples", Span(path, 1, 0, 1, 1), hint)]
    starts = [number for number, line in enumerate(text.split("\n"), 1) if re.match(r"-(\s|$)", line)]
    examples: dict[str, Example] = {}
    errors = []
    for at, entry in enumerate(entries):
        line = starts[at] if len(starts) == len(entries) else 1
        span = Span(path, line, 0, line, 1)
        name = str(isinstance(entry, dict) and entry.get("id") or at + 1)
        try:
            if name in examples:
                raise SvodError("an earlier example has this id")
            examples[name] = _example(name, entry, span)
        except SvodError as error:
            errors += about(name, span, error)
    return list(examples.values()), errors


def about(name: str, span: Span, error: SvodError) -> list[Diagnostic]:
    """An error's diagnostics, with those that have no place of their own put at the example."""
    return [d if d.span else d._replace(message=f"example {name}: {d.message}", span=span) for d in error.diagnostics]


def _example(name: str, entry: object, span: Span) -> Example:
    fields, folder = _mapping(entry, "an example", _KEYS), os.path.dirname(span.path)

    def located(module: str) -> str:
        return os.path.abspath(os.path.join(folder, module.replace("\\", "/"))) if is_path(module) else module

    if not (module := _text(fields, "module")):
        raise SvodError("it names no module", hint="add 'module:' with an id, or a path from this file")
    if _text(fields, "origin") not in ("", *_ORIGINS):
        raise SvodError(f"origin is one of {', '.join(_ORIGINS)}")
    if (strict := truth(_text(fields, "strict") or "false")) is None:
        raise SvodError("strict is true or false")
    example = Example(
        name,
        span,
        located(module),
        tuple(map(located, _texts(fields, "with"))),
        _date(_text(fields, "as_of")),
        strict,
        _texts(fields, "covers"),
        flatten(_mapping(fields.get("inputs", {}), "inputs"), Path(folder), "inputs"),
        {key: _expected(key, value) for key, value in _mapping(fields.get("expect", {}), "expect").items()},
        _text(fields, "refuse"),
        _texts(fields, "get"),
        _texts(fields, "warns") if "warns" in fields else None,
    )
    if not (example.expect or example.refuse or example.warns):
        raise SvodError("it asserts nothing", hint="add 'expect:', or 'refuse:' with 'get:'")
    if example.expect and (example.refuse or example.get):
        raise SvodError("'expect' does not go with 'refuse' or 'get'", hint="make two examples of it")
    if not (example.expect or example.get):
        raise SvodError("it does not say what to ask for", hint="add 'get: [name]'")
    return example


def _expected(name: str, entry: Any) -> Expected:
    fields = _mapping(entry if isinstance(entry, dict) else {"value": entry}, name, Expected._fields)
    if not _is_whole(fields.get("value")):
        raise SvodError(f"{name} has no expected value")
    return Expected(fields["value"], *(_text(fields, key) for key in Expected._fields[1:]))


def _is_whole(value: object) -> bool:
    return bool(value) and (all(map(_is_whole, value)) if isinstance(value, list) else isinstance(value, str))


def _mapping(value: object, what: str, keys: tuple[str, ...] = ()) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise SvodError(f"{what} must be a mapping of the form name: value")
    for key, item in value.items() if keys else ():
        if key not in keys:
            raise SvodError(f"unknown key '{key}' in {what}", hint=suggest(key, keys) or f"use {', '.join(keys)}")
        if item is None:
            raise SvodError(f"'{key}' is blank in {what}")
    return value


def _text(fields: dict[str, Any], key: str) -> str:
    value = fields.get(key, "")
    if not isinstance(value, str):
        raise SvodError(f"'{key}' takes one value", hint="write a ref without its brackets" * key.startswith("ref"))
    return value.strip()


def _texts(fields: dict[str, Any], key: str) -> tuple[str, ...]:
    value = fields.get(key, [])
    return tuple(_text({key: item}, key) for item in (value if isinstance(value, list) else [value]))


def _date(text: str) -> date | None:
    try:
        return date.fromisoformat(text) if text else None
    except ValueError:
        raise SvodError(f"'{text}' is not a date", hint="write it as 2030-01-31") from None
