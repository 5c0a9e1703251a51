"""Reads what a norm's folder says of the norm and of its numbered items."""

from __future__ import annotations

import os
from typing import NamedTuple

from svod.diagnostic import Diagnostic, Span, SvodError
from svod.library import Library
from svod.program import Norm, Text

STATES = ("clear", "recovered", "recalled", "substitute", "lost", "theory")


class Item(NamedTuple):
    ref: str
    clause: str
    module: str
    state: str
    caveat: Text


class NormFolder(NamedTuple):
    norm: Norm
    items: dict[str, Item]


def read_norm(library: Library, folder: str) -> NormFolder | None:
    paths = library.norm_files(folder)
    if not paths:
        return None
    norm, items = Norm(os.path.basename(folder), Text(), Text(), Text()), dict[str, Item]()
    for path in paths:
        if path.endswith(".yaml"):
            norm = Norm(norm.id, *_texts(library.read(path), path))
        else:
            _add_items(library.read(path), path, items)
    return NormFolder(norm, items)


def _texts(text: str, path: str) -> list[Text]:
    from svod.yaml_text import load

    fields = ("title", "standing", "notice")
    document = load(text, path) or {}
    if not isinstance(document, dict) or not set(document) <= set(fields):
        raise SvodError(f"{path} may hold only {', '.join(fields)}")
    texts = []
    for field in fields:
        value = document.get(field) or {}
        value = {"en": value} if isinstance(value, str) else value
        if not isinstance(value, dict) or not all(k in ("en", "ru") and isinstance(v, str) for k, v in value.items()):
            raise SvodError(f"{path}: {field} is a text, or has the texts 'en' and 'ru'")
        texts.append(Text(**{lang: " ".join(words.split()) for lang, words in value.items()}))
    return texts


def _add_items(text: str, path: str, items: dict[str, Item]) -> None:
    header, *lines = text.split("\n")
    columns = [name.strip() for name in header.split("\t")]
    if not {"ref", "state"} <= set(columns):
        raise SvodError(f"{path} needs the columns 'ref' and 'state', separated by tabs")
    for number, line in enumerate(lines, 2):
        if not line.strip():
            continue
        row = dict.fromkeys(("ref", "clause", "module", "state", "caveat", "caveat_ru"), "")
        row |= zip(columns, map(_unquoted, line.split("\t")), strict=False)
        if row["state"] not in STATES or row["ref"] in items:
            fault = "is listed twice" if row["ref"] in items else f"needs one of the states {', '.join(STATES)}"
            span = Span(path, number, 0, number, len(line))
            raise SvodError(Diagnostic(f"the item [{row['ref']}] {fault}", span, source_line=line))
        caveat = Text(row["caveat"], row["caveat_ru"])
        items[row["ref"]] = Item(row["ref"], row["clause"], row["module"], row["state"], caveat)


def _unquoted(cell: str) -> str:
    """Excel puts a cell that holds a comma or a quote into quotes."""
    cell = cell.strip()
    return cell[1:-1].replace('""', '"') if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell
