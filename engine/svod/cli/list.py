"""svod list: the modules and amendments, by norm."""

from __future__ import annotations

import argparse
import sys

from svod.authoring import describe, pages
from svod.authoring.catalogue import catalogue
from svod.cli import options
from svod.library import Library, Request
from svod.present import document
from svod.present.style import style_of


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("words", nargs="*", metavar="WORDS", help="show only what has all of them, in either language")
    options.add_path(parser)
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    groups = catalogue(Library(Request("", tuple(args.path))), args.words)
    found = [describe.of_group(group, args.lang) for group in groups]
    if args.format == "json":
        print(document.dumps({"norms": found}))
    elif found:
        options.emit(pages.groups(found, style_of(sys.stdout), args.lang))
    else:
        options.emit([f"no module has the words: {' '.join(args.words)}"], messages=True)
    return 0
