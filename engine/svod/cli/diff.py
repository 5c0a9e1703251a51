"""svod diff: what amendments, another day or another copy change, and what that does to a case."""

from __future__ import annotations

import argparse
import sys

from svod.authoring import differences
from svod.authoring.changes import changes
from svod.authoring.comparison import Comparison
from svod.authoring.editions import earlier
from svod.cli import options
from svod.compile.cache import compiled
from svod.present import document, results
from svod.present.style import style_of


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_module(parser)
    options.add_case(parser)
    parser.add_argument("--since", type=options.iso_date, metavar="DATE", help="compare with the rules of that day")
    parser.add_argument("--old", metavar="DIR", help="compare with this earlier copy of the clause folder or file")
    options.add_get(parser)
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    request, get = options.request(args), options.names(args)
    new = compiled(request)
    old = compiled(earlier(request, args.since, args.old))
    found = changes(old.program, new.program)
    case = None
    if args.case or get:
        case = Comparison((old, new), found, options.inputs(args.case), get, args.strict, args.lang)
    status, problems = (case.new.status, case.new.problems) if case else (0, [])
    if args.format == "json":
        said = differences.as_document(old.program, new.program, found, case.effects if case else None)
        print(document.dumps(said | {"status": status, "problems": [problem._asdict() for problem in problems]}))
        return status
    style = style_of(sys.stdout)
    options.emit(differences.of_changes(old.program, new.program, found, style, args.lang))
    if case:
        options.emit(differences.of_effects(case.effects, found, style, args.lang))
        options.emit(results.problems(problems, style_of(sys.stderr), args.lang), messages=True)
    return status
