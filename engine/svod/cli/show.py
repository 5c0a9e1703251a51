"""svod show: a norm, an amendment, a module, or one of its names, refs or clauses."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator

from svod.authoring import describe, differences, pages, targets
from svod.authoring.catalogue import catalogue
from svod.authoring.changes import changes
from svod.authoring.editions import without
from svod.authoring.requests import for_amendment
from svod.cli import options
from svod.compile.cache import compiled
from svod.diagnostic import SvodError
from svod.headings import Entry
from svod.library import Library, Request
from svod.norms import NormFolder, read_norm
from svod.present import document
from svod.present.style import Style, style_of
from svod.program import Norm, Text


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("module", metavar="MODULE", help="the id of a module, norm or amendment, or its file or folder")
    parser.add_argument("subject", nargs="*", metavar="NAME or REF", help="such as F_allow, F 23, Д.1 or clause 4.2")
    options.add_rules(parser)
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    typed, style, lang = " ".join(args.subject).strip(), style_of(sys.stdout), args.lang
    if os.path.isdir(place := targets.locate(args.module, options.rules(args))):
        found, lines = _of_norm(place, typed, targets.seen_from(place, options.rules(args)), style, lang)
    elif (entry := Library(options.rules(args)).entry(place)) and entry.kind == "amendment" and not typed:
        found, lines = _of_amendment(entry, options.rules(args), style, lang)
    elif typed:
        found = describe.of_subject(compiled(options.request(args)).program, typed, lang)
        lines = pages.subject(found, style, lang)
    else:
        found = describe.of_module(compiled(options.request(args)).program, lang)
        lines = pages.module(found, style, lang)
    options.emit([document.dumps(found)] if args.format == "json" else lines)
    return 0


def _of_amendment(entry: Entry, rules: Request, style: Style, lang: str) -> tuple[document.Document, Iterator[str]]:
    """What it changes in each module where its targets are written."""
    found, lines = [], []
    for request in for_amendment(entry, rules):
        old, new = compiled(without(request, entry.id)).program, compiled(request).program
        own = [change for change in changes(old, new) if change.subject.origin.module == new.module]
        found.append(differences.as_document(old, new, own, None))
        lines += ["", *differences.of_changes(old, new, own, style, lang)]
    return {"amendment": entry.id, "modules": found}, iter(lines[1:])


def _of_norm(
    folder: str, typed: str, rules: Request, style: Style, lang: str
) -> tuple[document.Document, Iterator[str]]:
    library = Library(rules)
    if (group := next((group for group in catalogue(library) if group.folder == folder), None)) is None:
        raise SvodError(f"there is no module in {targets.shown(folder)}", hint="'svod list --path DIR' looks below it")
    if not typed:
        found = describe.of_group(group, lang)
        return found, pages.groups([found], style, lang)
    norm = read_norm(library, folder) or NormFolder(Norm("", Text(), Text(), Text()), {})
    found = describe.of_items(group, norm, typed, rules, lang)
    return found, pages.items(found, style, lang)
