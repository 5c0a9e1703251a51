"""svod coverage: a norm's numbered items against what is encoded and exercised."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator

from svod.authoring.coverage import Coverage, Covered, coverage, listed_norm
from svod.authoring.suite import Suite
from svod.authoring.targets import example_files, place
from svod.cli import options
from svod.diagnostic import SvodError
from svod.norms import STATES
from svod.present import document
from svod.present.style import Style, style_of


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("norm", metavar="NORM", help="a norm's id, or its folder")
    options.add_rules(parser)
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    suite = Suite(options.rules(args), args.lang)
    folder, norm = listed_norm(args.norm, suite.rules)
    for file in example_files(folder):
        suite.run_file(file)
    if suite.errors:
        raise SvodError(*suite.errors)
    found = coverage(folder, norm, suite)
    if args.format == "json":
        print(document.dumps(_document(found)))
    else:
        options.emit(_lines(found, style_of(sys.stdout), args.lang))
    if suite.failed:
        options.emit([f"warning: failing examples: {len(suite.failed)}; see 'svod test {args.norm}'"], messages=True)
    return found.status


def _counts(items: list[Covered]) -> dict[str, int]:
    return {
        "items": len(items),
        "absent": sum(each.absent for each in items),
        "notes": sum(bool(each.forms) and not each.runnable for each in items),
        "computed": sum(each.runnable for each in items),
        "exercised": sum(each.runnable and each.exercised for each in items),
    }


def _by_state(found: Coverage) -> dict[str, dict[str, int]]:
    groups = {state: [each for each in found.items if each.item.state == state] for state in STATES}
    return {state: _counts(these) for state, these in groups.items() if these} | {"all": _counts(found.items)}


def _lines(found: Coverage, style: Style, lang: str) -> Iterator[str]:
    yield from style.wrap(f"{found.norm.id}: {found.norm.title.say(lang)}".rstrip(": "), "", "  ", "bold")
    yield ""
    yield f"  {'state':<10}" + "".join(f"{column:>11}" for column in _counts([]))
    for state, counts in _by_state(found).items():
        yield f"  {state:<10}" + "".join(f"{count:>11}" for count in counts.values())
    yield ""
    lists = {
        "Absent": [item.ref for item in found.absent],
        "Not exercised": [each.item.ref for each in found.items if each.runnable and not each.exercised],
        "Not in the list": [f"{ref} ({place(span)})" for ref, span in found.unlisted.items()],
        "Without a caveat": [item.ref for item in found.without_caveat],
    }
    if not found.absent:
        yield "Nothing is absent."
    for title, refs in lists.items():
        if refs:
            yield from style.wrap(f"{title}: " + ", ".join(ref.replace(" ", "\xa0") for ref in refs), "", "  ")


def _document(found: Coverage) -> document.Document:
    return {
        "norm": found.norm.id,
        "status": found.status,
        "states": _by_state(found),
        "items": [
            {"ref": item.ref, "clause": item.clause or None, "module": item.module or None, "state": item.state}
            | {"encoded": forms, "exercised": exercised}
            for item, forms, exercised in found.items
        ],
        "absent": [item.ref for item in found.absent],
        "unlisted": [{"ref": ref, "file": span.path, "line": span.line} for ref, span in found.unlisted.items()],
        "without_caveat": [item.ref for item in found.without_caveat],
    }
