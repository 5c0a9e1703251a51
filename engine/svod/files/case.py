"""A case: the values of one run, from a YAML or JSON file or from `name=value` arguments. All are still text."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator, Mapping
from itertools import accumulate
from pathlib import Path
from typing import TypeAlias

from svod.decoding import LIMIT, decode, read_text
from svod.diagnostic import Diagnostic, Span, SvodError
from svod.files.headers import split_header, with_unit

Raw: TypeAlias = "str | None | list[Raw]"
_DEEPEST_LIST = 8
_DEEPEST_JSON = 32
_MOST_JSON_VALUES = 1_000_000
_MOST_CELLS = 10_000_000


def read_case(path: Path) -> dict[str, Raw]:
    """The names and values of a case file. Rows and CSV files are spread into one series a column."""
    return flatten(_document(path), path.parent, str(path))


def files_beside(path: Path) -> list[Path]:
    """The case file, and the CSV files that it takes series from."""
    if _is_piped(path):
        return []
    return [path, *filter(None, (_csv_named(value, path.parent) for value in _document(path).values()))]


def _is_piped(path: Path) -> bool:
    return path.as_posix() in ("-", "/dev/stdin")


def _piped() -> str:
    if len(data := sys.stdin.buffer.read(LIMIT + 1)) > LIMIT:
        raise SvodError(f"the case on standard input is too large: the limit is {LIMIT / 2**20:g} MB")
    return decode(data, "standard input")


def _document(path: Path) -> dict[str, object]:
    text = _piped() if _is_piped(path) else read_text(path)
    if path.suffix.lower() == ".json":
        document = _load_json(text, str(path))
    elif (document := plain_lines(text)) is None:
        from svod.yaml_text import load

        document = load(text, str(path))
    if document is None:
        return {}
    if not isinstance(document, dict):
        raise SvodError(f"{path} is not a case", hint="a case has one `name: value` a line, such as `D: 2000 mm`")
    return document


def plain_lines(text: str) -> dict[str, object] | None:
    """A case of nothing but `name: value` lines and comments, else None. Importing yaml takes a fifth of a warm run."""
    document: dict[str, object] = {}
    for line in text.split("\n"):
        found = re.fullmatch(r"(?:(\w[\w.]{0,99}): +(-?\w[\w.,*/^°%+ -]*))?(?:(?:^ *|(?<= ))#.*)?", line)
        if not found or not line.isprintable() or found[1] in document:
            return None
        if found[1]:
            if "null" in (found[1].lower(), found[2].strip().lower()):
                return None
            document[found[1]] = found[2].strip()
    return document


def flatten(document: Mapping[str, object], folder: Path, source: str) -> dict[str, Raw]:
    """The values of a case that is already parsed. CSV files are looked for in `folder`."""
    case: dict[str, Raw] = {}
    for key, value in document.items():
        for header, raw in _entries(key, value, folder, source):
            name, unit = split_header(header)
            if name in case:
                raise SvodError(f"{source}: '{name}' is given twice", hint="keep one of them")
            case[name] = _raw(raw, unit, f"{source}: '{name}'")
    return case


def parse_assignment(text: str) -> tuple[str, Raw]:
    """The name and value of a `name=value` argument. `name=` gives None."""
    name, equals, value = (part.strip() for part in text.partition("="))
    if not name or not equals:
        raise SvodError(f"'{text}' is not of the form name=value", hint='quote a value with a space: "D=2000 mm"')
    if not value.startswith("["):
        return name, value or None
    if not value.endswith("]"):
        hint = f'quote the whole list and give each element its unit: "{name}=[10 m, 20 m]"'
        raise SvodError(f"the list for {name} does not end with ]", hint=hint)

    from svod.yaml_text import load

    return name, _raw(load(value, f"the value of {name}"), "", f"'{name}'")


def _entries(key: str, value: object, folder: Path, source: str) -> Iterator[tuple[str, object]]:
    if path := _csv_named(value, folder):
        yield from _csv_columns(path)
    elif isinstance(value, list) and any(isinstance(row, dict) for row in value):
        if not all(isinstance(row, dict) for row in value):
            raise SvodError(f"{source}: '{key}' mixes rows with plain values")
        headers = dict.fromkeys(header for row in value for header in row)
        _check_size(len(value), len(headers), f"{source}: '{key}'")
        for header in headers:
            yield header, [row.get(header) for row in value]
    else:
        yield key, value


def _check_size(rows: int, columns: int, where: str) -> None:
    """Blank cells take no room in a file, so a small one can stand for a vast table."""
    if rows * columns > _MOST_CELLS:
        raise SvodError(f"{where} has {rows} rows of {columns} columns: the limit is {_MOST_CELLS} cells")


def _csv_named(value: object, folder: Path) -> Path | None:
    return folder / value.replace("\\", "/") if isinstance(value, str) and value.lower().endswith(".csv") else None


def _csv_columns(path: Path) -> Iterator[tuple[str, object]]:
    from svod.delimited import read_rows

    rows = read_rows(read_text(path), str(path))
    filled = [sum(map(bool, row)) for row in rows]
    titles = next((at for at, count in enumerate(filled) if count > 1), 0)
    if len(rows) < titles + 2:
        raise SvodError(f"{path} has no rows of values", hint="it needs a line of headers, then one line an element")
    headers, *body = rows[titles:]
    _check_size(len(body), len(headers), str(path))
    for number, row in enumerate(body, 1):
        if any(cell and (at >= len(headers) or not headers[at]) for at, cell in enumerate(row)):
            hint = "with decimal commas, separate the cells by semicolons"
            raise SvodError(f"{path}: row {number} has a cell under no header", hint=hint)
    for at, header in enumerate(headers):
        if header:
            yield header, [row[at] if at < len(row) else None for row in body]


def _raw(value: object, unit: str, where: str, depth: int = 0) -> Raw:
    if value is None:
        return None
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str):
        return with_unit(value.strip(), unit) or None
    if isinstance(value, list) and depth < _DEEPEST_LIST:
        return [_raw(item, unit, where, depth + 1) for item in value]
    raise SvodError(f"{where} holds nested values", hint="a case is flat: each name has a value, a list or rows")


def _load_json(text: str, name: str) -> object:
    import json

    def unique(pairs: list[tuple[str, object]]) -> dict[str, object]:
        mapping: dict[str, object] = {}
        for key, value in pairs:
            if key in mapping:
                raise SvodError(f"{name}: '{key}' is given twice", hint="keep one of them")
            mapping[key] = value
        return mapping

    _check_shape(text, name)
    try:
        return json.loads(text, parse_int=str, parse_float=str, parse_constant=str, object_pairs_hook=unique)
    except json.JSONDecodeError as error:
        span = Span(name, error.lineno, error.colno - 1, error.lineno, error.colno)
        line = text.split("\n")[error.lineno - 1]
        raise SvodError(Diagnostic(f"this is not valid JSON: {error.msg.lower()}", span, source_line=line)) from None


def _check_shape(json_text: str, name: str) -> None:
    """json recurses on the C stack, which overflows before the recursion limit that a long program needs."""
    marks = re.sub(r'"(?:[^"\\]++|\\.)*+"?|[^"\[\]{},]++', "", json_text)
    if marks.count(",") > _MOST_JSON_VALUES:
        raise SvodError(f"{name} has more than {_MOST_JSON_VALUES} values")
    if any(depth > _DEEPEST_JSON for depth in accumulate(1 if mark in "[{" else -1 for mark in marks.replace(",", ""))):
        raise SvodError(f"{name} is nested too deeply")
