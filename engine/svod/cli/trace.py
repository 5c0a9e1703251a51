"""svod trace: the tree behind a value."""

from __future__ import annotations

import argparse
from collections.abc import Mapping

from svod.cli import options
from svod.cli.eval import present
from svod.compile.cache import compiled
from svod.diagnostic import SvodError
from svod.evaluate.case import Result
from svod.runtime.scope import Compiled


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_module(parser)
    options.add_case(parser)
    parser.add_argument("--row", type=int, metavar="N", help="CASE is a table: trace this row, counted from 1")
    options.add_table(parser)
    options.add_get(parser)
    parser.add_argument("--depth", type=int, metavar="N", help="show only so many levels")
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    rules, get = compiled(options.request(args)), options.names(args)
    result = Result(rules, _inputs(args, rules), get, args.strict, args.lang)
    present(result, args, traced=True, depth=args.depth)
    return result.status


def _inputs(args: argparse.Namespace, rules: Compiled) -> Mapping[str, object]:
    if args.row is None:
        if args.common or args.sheet or any(map(options.is_table, args.case)):
            raise SvodError("a table is traced one row at a time", hint="say which, as in --row 17")
        return options.inputs(args.case)
    from svod.batch.evaluator import Job
    from svod.batch.tables import open_run

    table = open_run(Job(rules, options.common_inputs(args, args.case)), options.table_among(args.case), args.sheet)
    options.emit((f"note: {note}" for note in table.notes), messages=True)
    return table.case(args.row)
