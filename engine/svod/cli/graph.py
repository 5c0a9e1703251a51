"""svod graph: a module's dependencies."""

from __future__ import annotations

import argparse

from svod.authoring.graph import dot, graph, mermaid
from svod.cli import options
from svod.compile.cache import compiled
from svod.present import document


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_module(parser)
    add = parser.add_argument
    add("--get", action="append", metavar="NAMES", help="only what these quantities need")
    add("--affects", action="append", default=[], metavar="REF", help="only what this ref, clause or name affects")
    add("--format", choices=("dot", "mermaid", "json"), default="dot", help="the default is Graphviz's dot")
    options.add_lang(parser)


def run(args: argparse.Namespace) -> int:
    found = graph(compiled(options.request(args)).program, options.names(args), args.affects, args.lang)
    options.emit(
        [document.dumps(found)] if args.format == "json" else (dot if args.format == "dot" else mermaid)(found)
    )
    return 0
