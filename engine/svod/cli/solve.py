"""svod solve: the value of one input at which the checks hold or a target is met."""

from __future__ import annotations

import argparse
import os
import re
import sys

from svod.cli import options
from svod.compile.cache import compiled
from svod.evaluate.case import evaluation_of
from svod.files.case import parse_assignment
from svod.present import document, results
from svod.present.solution import answer, of_solution
from svod.present.style import style_of
from svod.study.solve import Question, solve


def arguments(parser: argparse.ArgumentParser) -> None:
    # Left to itself argparse takes -5degC and -1e3 for flags.
    parser._negative_number_matcher = re.compile(r"-[.,]?\d")
    options.add_module(parser)
    options.add_case(parser)
    add = parser.add_argument
    add("--vary", required=True, metavar="NAME", help="the input to find")
    add("--between", nargs=2, metavar=("LOW", "HIGH"), help="the range to search, both ends included")
    add("--step", metavar="STEP", help="try only LOW, LOW + STEP and so on")
    add("--among", nargs="+", metavar="VALUE", help="try only these values, such as stock sizes")
    add("--greatest", action="store_true", help="find the greatest value, not the least")
    add("--target", metavar="TARGET", help='what to meet in place of the checks: "F = 100 kN", or with <= or >=')
    options.add_get(parser)
    add("--trace", action="store_true", help="show the working at the answer too")
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    # --among also takes any case file or name=value that follows it.
    strays = [word for word in args.among or () if options.is_assignment(word) or os.path.isfile(word)]
    among = args.among and _values([word for word in args.among if word not in strays])
    question = Question(args.vary, args.between, args.step, among, args.greatest, args.target)
    inputs = options.inputs([*args.case, *strays])
    solution = solve(compiled(options.request(args)), inputs, question, options.names(args), args.strict, args.lang)
    if args.format == "json":
        print(document.dumps(of_solution(solution, args.lang, args.trace)))
        return solution.status
    result, found, style = solution.result, solution.value is not None, style_of(sys.stdout)
    if args.trace:
        from svod.present.tree import tree

        options.emit([*tree(result.trace(), evaluation_of(result).program, style, args.lang, None), ""])
    lines = answer(solution, args.greatest, style if found else style_of(sys.stderr), args.lang, args.trace)
    options.emit(lines, messages=not found)
    problems = [p for p in result.problems if found or not solution.governing or p.kind == "warning"]
    options.emit(results.problems(problems, style_of(sys.stderr), args.lang), messages=True)
    return solution.status


def _values(words: list[str]) -> list[object]:
    """A single word is a list as a case would give it, with or without its brackets."""
    if len(words) != 1:
        return [*words]
    _, listed = parse_assignment(f"among=[{words[0].strip().strip('[]')}]")
    return [*listed] if isinstance(listed, list) else [listed]
