"""svod report: a calculation note, or with no case the rules themselves."""

from __future__ import annotations

import argparse
from pathlib import Path

from svod.cli import options
from svod.cli.eval import present
from svod.compile.cache import compiled
from svod.evaluate.case import Result
from svod.files.case import files_beside
from svod.present import document


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_module(parser)
    options.add_case(parser)
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help="a .html, .docx or .md file")
    options.add_get(parser)
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    from svod.report.output import write

    inputs, rules = options.inputs(args.case), compiled(options.request(args))
    sources = [path for word in args.case if not options.is_assignment(word) for path in files_beside(Path(word))]
    sources += map(Path, args.amendments)
    if not args.case and not args.get:
        write(rules.program, args.lang, args.output, sources)
        if args.format == "json":
            outcome = {"module": rules.program.module, "status": 0, "values": {}, "problems": []}
            print(document.dumps(outcome | document.of_rules(rules.program) | {"output": str(args.output)}))
        return 0
    result = Result(rules, inputs, options.names(args), args.strict, args.lang)
    write(result, args.lang, args.output, sources)
    if args.format == "json":
        print(document.dumps(document.of_result(result, args.lang) | {"output": str(args.output)}))
    else:
        present(result, args)
    return result.status
