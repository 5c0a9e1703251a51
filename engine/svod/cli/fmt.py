"""svod fmt: lays out clause files."""

from __future__ import annotations

import argparse

from svod.authoring.fmt.file import format_files
from svod.cli import options
from svod.present import document


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="*", metavar="PATH", help="a folder or a clause file (default: this folder)")
    parser.add_argument("--check", action="store_true", help="write nothing; exit with 1 if a file would change")
    options.add_format(parser)


def run(args: argparse.Namespace) -> int:
    outcomes = format_files(args.paths or ["."], write=not args.check)
    changed = [outcome.path for outcome in outcomes if outcome.differs]
    problems = [problem for outcome in outcomes for problem in outcome.problems]
    status = 2 if problems else int(args.check and bool(changed))
    if args.format == "json":
        files = {"files": [str(outcome.path) for outcome in outcomes], "changed": list(map(str, changed))}
        print(document.dumps({"status": status} | files | {"problems": list(map(document.of_diagnostic, problems))}))
        return status
    verb = "would change" if args.check else "changed"
    options.emit([*(f"{verb} {path}" for path in changed), f"files: {len(outcomes)}, {verb}: {len(changed)}"])
    options.emit([f"{problem}\n" for problem in problems], messages=True)
    return status
