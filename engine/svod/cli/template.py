"""svod template: a case file to fill in."""

from __future__ import annotations

import argparse

from svod.authoring.template import inputs, template
from svod.cli import options
from svod.compile.cache import compiled
from svod.present import document


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_module(parser)
    text = "list only the inputs that these can need (default: the main results and checks)"
    parser.add_argument("--get", action="append", metavar="NAMES", help=text)
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    program, get = compiled(options.request(args)).program, options.names(args)
    found = inputs(program, get, args.lang)
    if args.format == "json":
        print(document.dumps({"module": program.module, "inputs": found}))
        return 0
    flags = [("--get", ",".join(get or ())), ("--as-of", str(args.as_of or ""))]
    flags += [("--with", each) for each in args.amendments] + [("--path", each) for each in args.path]
    words = ["svod", "eval", args.module, "CASE.yaml", *(word for flag in flags if flag[1] for word in flag)]
    options.emit(template(program, found, " ".join(f'"{w}"' if " " in w else w for w in words), args.lang))
    return 0
