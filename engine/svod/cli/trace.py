"""svod trace: the tree behind a value."""

from __future__ import annotations

import argparse

from svod.cli import options
from svod.cli.eval import present
from svod.compile.cache import compiled
from svod.evaluate.case import Result


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_module(parser)
    options.add_case(parser)
    options.add_get(parser)
    parser.add_argument("--depth", type=int, metavar="N", help="show only so many levels")
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    inputs = options.inputs(args.case)
    result = Result(compiled(options.request(args)), inputs, options.names(args), args.strict, args.lang)
    present(result, args, traced=True)
    return result.status
