"""svod diff: what amendments, another day or another copy change, and what that does to a case."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence

from svod.authoring import differences
from svod.authoring.changes import Change, changes
from svod.authoring.comparison import Comparison, own_names
from svod.authoring.editions import earlier
from svod.cli import options
from svod.compile.cache import compiled
from svod.present import document, results
from svod.present.style import style_of
from svod.runtime.scope import Compiled


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_module(parser)
    options.add_case(parser)
    parser.add_argument("--since", type=options.iso_date, metavar="DATE", help="compare with the rules of that day")
    parser.add_argument("--old", metavar="DIR", help="compare with this earlier copy of the clause folder or file")
    options.add_table(parser)
    options.add_get(parser)
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    request, get = options.request(args), options.names(args)
    new = compiled(request)
    old = compiled(earlier(request, args.since, args.old))
    found = changes(old.program, new.program)
    if args.common or args.sheet or any(map(options.is_table, args.case)):
        return _on_table(args, old, new, found)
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


def _on_table(args: argparse.Namespace, old: Compiled, new: Compiled, found: Sequence[Change]) -> int:
    from svod.batch.evaluator import Job
    from svod.batch.flips import Flips

    inputs, get = options.common_inputs(args, args.case), options.names(args)

    def job(this: Compiled, other: Compiled) -> Job:
        case = {name: inputs[name] for name in own_names(list(inputs), this.program, other.program)}
        return Job(this, case, get and own_names(get, this.program, other.program), args.strict, args.lang)

    flips = Flips(job(old, new), job(new, old), options.table_among(args.case), args.sheet)
    options.emit((f"note: {note}" for note in flips.notes), messages=True)
    if args.format == "json":
        print(document.dumps(differences.as_document(old.program, new.program, found, None) | flips.as_document()))
    else:
        style = style_of(sys.stdout)
        options.emit(
            [*differences.of_changes(old.program, new.program, found, style, args.lang), *flips.as_lines(style)]
        )
    return flips.status
