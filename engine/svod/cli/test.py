"""svod test: the examples beside clause files."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Iterator

from svod.authoring.reach import Unreached
from svod.authoring.suite import Suite
from svod.authoring.targets import place
from svod.cli import options
from svod.present import document


def arguments(parser: argparse.ArgumentParser) -> None:
    text = "a folder, an example file, a clause file, or the id of a norm or module (default: this folder)"
    parser.add_argument("paths", nargs="*", metavar="PATH", help=text)
    options.add_rules(parser)
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    suite = Suite(options.rules(args), args.lang)
    suite.run(args.paths or ["."])
    if args.format == "json":
        print(document.dumps(_document(suite)))
    else:
        options.emit(_lines(suite))
        options.emit(["\n\n".join(map(str, suite.errors))], messages=True)
    return suite.status


def _lines(suite: Suite) -> Iterator[str]:
    for example, wrong in suite.failed:
        yield f"{place(example.span)}: {example.id} FAILS"
        yield from (f"    {line}" for line in wrong)
    unreached = suite.unreached if suite.outcomes else []  # with no example at all, the list would bury the error
    yield from (f"{place(found.origin.span)}: {_said(found)}" for found in unreached)
    summary = f"{len(suite.outcomes) - len(suite.failed)} of {len(suite.outcomes)} examples pass"
    if unreached:
        counts = Counter(found.kind for found in unreached)
        summary += f"; not reached: rules {counts['rule']}, branches {counts['branch']}, limits {counts['limit']}"
    elif suite.outcomes and not suite.errors:
        summary += "; every rule, branch and limit is reached"
    yield summary + (f"; errors: {len(suite.errors)}" if suite.errors else "")


def _said(found: Unreached) -> str:
    ref = f"[{found.origin.ref}] " if found.origin.ref else ""
    if found.kind == "limit":
        return f"{ref}no example breaks the limit {found.condition}"
    if found.kind == "branch":
        condition = found.condition if found.condition == "otherwise" else f"if {found.condition}"
        return f"{ref}no example reaches the branch '{condition}'" + (f" of {found.name}" if found.name else "")
    return f"{ref}no example reaches the rule for {found.name}" + (f" when {found.condition}" * bool(found.condition))


def _document(suite: Suite) -> document.Document:
    return {
        "status": suite.status,
        "examples": [
            {"id": example.id, "file": example.span.path, "line": example.span.line, "failures": wrong}
            for example, wrong in suite.outcomes.values()
        ],
        "unreached": [
            {"kind": found.kind, "name": found.name or None, "condition": found.condition or None}
            | document.of_origin(found.origin)
            for found in suite.unreached
        ],
        "problems": [document.of_diagnostic(found) for found in suite.errors],
    }
