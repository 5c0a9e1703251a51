"""svod lint: errors and doubtful places in clause files."""

from __future__ import annotations

import argparse

from svod.authoring.lint import lint_all
from svod.authoring.targets import shown
from svod.cli import options
from svod.present import document


def arguments(parser: argparse.ArgumentParser) -> None:
    text = "a folder, a clause file, or the id of a norm, module or amendment (default: this folder)"
    parser.add_argument("paths", nargs="*", metavar="PATH", help=text)
    options.add_rules(parser)
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    files, found = lint_all(args.paths or ["."], options.rules(args))
    errors = sum(each.severity == "error" for each in found)
    status = 2 if errors else int(bool(found))
    if args.format == "json":
        print(document.dumps({"status": status, "files": files, "problems": [*map(document.of_diagnostic, found)]}))
    else:
        nearby = [each._replace(span=each.span and each.span._replace(path=shown(each.span.path))) for each in found]
        summary = f"files: {len(files)}, errors: {errors}, warnings: {len(found) - errors}"
        options.emit([*(f"{each}\n" for each in nearby), summary])
    return status
