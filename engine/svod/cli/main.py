"""Picks the subcommand, and sees that every outcome is a message and an exit status, never a traceback."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from svod.diagnostic import Diagnostic, SvodError
from svod.present import document
from svod.resources import VERSION
from svod.spelling import suggest

# Each is a module of this package with `arguments(parser)` and `run(args) -> exit status`.
COMMANDS = {
    "eval": "evaluate a module for one case",
    "trace": "show the working behind a value",
    "solve": "find the value of an input at which the checks hold",
    "sensitivity": "rank inputs and unconfirmed items by their effect on a result",
    "batch": "evaluate a table of cases",
    "report": "write a calculation note: HTML, Word or Markdown",
    "list": "list and search the modules",
    "show": "show a module, or one of its names or refs",
    "template": "write a case file to fill in",
    "diff": "show what amendments change",
    "verify": "list what to check against a printed copy, and record that it was",
    "lint": "find errors and doubtful places in clause files",
    "test": "run the examples beside clause files",
    "coverage": "compare a norm's numbered items with what is encoded",
    "graph": "draw the dependencies",
    "fmt": "lay out clause files",
    "lsp": "serve an editor",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise SvodError(message, hint=f"see '{self.prog} --help'")


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe would otherwise get the ANSI code page, which lacks Greek and perhaps Cyrillic.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    args = argparse.Namespace()
    try:
        status = _dispatch(words, args)
        sys.stdout.flush()
        return status
    except SvodError as error:
        found = error.diagnostics
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except Exception as error:
        if os.environ.get("SVOD_DEBUG"):
            raise
        hint = "" if isinstance(error, OSError) else "this is a fault in svod; SVOD_DEBUG=1 shows where"
        found = (Diagnostic(f"{type(error).__name__}: {error}", hint=hint),)
    if "--format=json" in words or ("--format", "json") in zip(words, words[1:], strict=False):
        print(document.dumps(document.of_errors(getattr(args, "module", None), found)))
    print("\n\n".join(map(str, found)), file=sys.stderr)
    return 2


def _dispatch(words: list[str], args: argparse.Namespace) -> int:
    command = words[0] if words else "--help"
    if command == "--version":
        print(f"svod {VERSION}")
        return 0
    if command in ("-h", "--help", "help"):
        listed = "".join(f"  {name:<13}{purpose}\n" for name, purpose in COMMANDS.items())
        print(f"usage: svod COMMAND ...\n\nEvaluates engineering norms written as clause files.\n\n{listed}")
        print("'svod COMMAND --help' says more.")
        return 0 if words else 2
    if command not in COMMANDS:
        raise SvodError(f"unknown command '{command}'", hint=suggest(command, COMMANDS) or "see 'svod --help'")
    module = import_module(f"svod.cli.{command}")
    parser = _Parser(prog=f"svod {command}", description=COMMANDS[command], allow_abbrev=False)
    module.arguments(parser)
    try:
        parser.parse_intermixed_args(words[1:], args)
    except SystemExit:  # after --help
        return 0
    status: int = module.run(args)
    return status
