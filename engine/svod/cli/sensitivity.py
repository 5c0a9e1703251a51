"""svod sensitivity: what moves a result most."""

from __future__ import annotations

import argparse
import sys

from svod.cli import options
from svod.compile.cache import compiled
from svod.diagnostic import SvodError
from svod.present import document, results
from svod.present.effects import of_sensitivity, ranking
from svod.present.style import style_of
from svod.study.sensitivity import sensitivity


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_module(parser)
    options.add_case(parser)
    text = "the result to study, as F or F:kN; a check stands for its utilisation"
    parser.add_argument("--get", action="append", required=True, metavar="RESULT", help=text)
    parser.add_argument("--strict", action="store_true", help="refuse to use a substitute or recalled item")
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    name, *others = options.names(args) or [""]
    if others:
        raise SvodError("--get takes one result here", hint="run the command once for each")
    found = sensitivity(compiled(options.request(args)), options.inputs(args.case), name, args.strict, args.lang)
    if args.format == "json":
        print(document.dumps(of_sensitivity(found, args.lang)))
    else:
        options.emit(ranking(found, style_of(sys.stdout), args.lang))
        options.emit(results.problems(found.result.problems, style_of(sys.stderr), args.lang), messages=True)
    return found.result.status
