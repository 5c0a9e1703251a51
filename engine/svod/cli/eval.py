"""svod eval: one case."""

from __future__ import annotations

import argparse
import sys

from svod.cli import options
from svod.compile.cache import compiled
from svod.evaluate.case import Result, evaluation_of
from svod.present import document


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_module(parser)
    options.add_case(parser)
    options.add_get(parser)
    parser.add_argument("--trace", action="store_true", help="show the working too")
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    inputs = options.inputs(args.case)
    result = Result(compiled(options.request(args)), inputs, options.names(args), args.strict, args.lang)
    present(result, args, args.trace)
    return result.status


def present(result: Result, args: argparse.Namespace, traced: bool = False, depth: int | None = None) -> None:
    if args.format == "json":
        print(document.dumps(document.of_result(result, args.lang, traced)))
        return
    from svod.present import results
    from svod.present.style import style_of

    style = style_of(sys.stdout)
    if traced:
        from svod.present.tree import tree

        options.emit([*tree(result.trace(), evaluation_of(result).program, style, args.lang, depth), ""])
    options.emit(results.results(result, style, args.lang, traced))
    options.emit(results.problems(result.problems, style_of(sys.stderr), args.lang), messages=True)
