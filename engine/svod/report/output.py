"""Writes a report in the format that its file name says, or as a piece of HTML for a notebook."""

from __future__ import annotations

import os
from collections.abc import Iterable
from importlib import import_module
from pathlib import Path

from svod.evaluate.case import Result, evaluation_of
from svod.files.output import check_output, staged
from svod.program import Program
from svod.report import html
from svod.report.document import Document
from svod.report.note import note
from svod.report.rules import rules

_WRITERS = {".html": "html", ".docx": "word", ".md": "markdown"}


def write(subject: Result | Program, lang: str, target: str | os.PathLike[str], inputs: Iterable[Path] = ()) -> None:
    """The note of a result, or the rules of a program. The file appears whole or not at all."""
    path, program = Path(target), evaluation_of(subject).program if isinstance(subject, Result) else subject
    check_output(path, _WRITERS, [*inputs, *map(Path, {program.path, *(r.origin.span.path for r in program.rules)})])
    content = import_module(f"svod.report.{_WRITERS[path.suffix.lower()]}").render(_document(subject, lang))
    with staged(path) as partial:
        partial.write_bytes(content)


def fragment(subject: Result | Program, lang: str) -> str:
    # A notebook is one page, on which the anchors of two results must not meet.
    return html.fragment(_document(subject, lang), f"svod-{os.urandom(4).hex()}-")


def _document(subject: Result | Program, lang: str) -> Document:
    return note(subject) if isinstance(subject, Result) else rules(subject, lang)
