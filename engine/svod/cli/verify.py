"""svod verify: what to look up in a printed copy, and the record that it was."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from svod.authoring import pages, targets
from svod.authoring.checklist import Checklist, Item
from svod.authoring.differences import bare
from svod.cli import options
from svod.compile.cache import compiled
from svod.diagnostic import SvodError
from svod.evaluate.case import Result
from svod.evaluate.path import attested
from svod.library import RECORDS, Library
from svod.present import document, results
from svod.present.style import Style, style_of
from svod.present.vocabulary import cite
from svod.program import Program, Text

_NOTHING = Text("Nothing here is substitute, recalled or lost.", "Замен, пунктов по памяти и утраченных здесь нет.")
_PARTIAL = Text(
    "The case is not computed in full, so there may be more.", "Расчёт не завершён: список может быть неполон."
)
_RECORDED = Text("Recorded in {}.", "Записано в {}.")
_USE = Text(" To use it, add --with {}", " Чтобы учесть запись, добавьте --with {}")


def arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    options.add_module(parser)
    options.add_case(parser)
    add("--get", action="append", metavar="NAMES", help="list only what these rest on")
    add("--record", action="append", metavar="REF", help="record that this item agrees with the printed copy")
    add("--by", metavar="WHO", help="who compared it")
    add("--against", metavar="COPY", help="which copy, and where in it")
    add("-o", "--output", metavar="FILE", help=f"the file of records to add to (default: {RECORDS})")
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    if args.record:
        return _record(args)
    if args.by or args.against or args.output:
        raise SvodError("this does not say which item to record", hint='add --record "F 1"')
    request, get = options.request(args), options.names(args)
    rules = compiled(request)
    result = Result(rules, options.inputs(args.case), get, False, args.lang) if args.case or get else None
    items = Checklist(request, rules.program).items(result)
    partial = result if result and result.status > 1 else None
    closing = _PARTIAL.say(args.lang) if partial else "" if items else _NOTHING.say(args.lang)
    return _present(args, rules.program, items, closing, partial)


def _record(args: argparse.Namespace) -> int:
    by, against = (" ".join((text or "").split()) for text in (args.by, args.against))
    if not by or not against:
        raise SvodError("a record says who compared the item, and with what", hint="add --by WHO --against COPY")
    if args.case or args.get:
        raise SvodError("a record holds for every case", hint='leave the case out, and quote a ref: --record "F 1"')
    file, request = Path(args.output or RECORDS).absolute(), options.request(args)
    if file.suffix.lower() not in (".yaml", ".yml"):
        raise SvodError(f"{args.output} is not a YAML file", hint=f"end its name with {RECORDS}")
    refs = [ref.strip() for typed in args.record for ref in typed.split(",")]
    checklist = Checklist(request, compiled(request).program)
    checklist.record([item for ref in refs for item in checklist.named(ref)], by, against, file)
    place = targets.shown(str(file))
    closing = _RECORDED.say(args.lang) + _USE.say(args.lang) * (str(file) not in Library(request).records())
    request = request._replace(amendments=(*request.amendments, str(file)))
    checklist = Checklist(request, compiled(request).program)
    items = [item for ref in refs for item in checklist.named(ref)]
    return _present(args, checklist.program, items, closing.format(place, place), None)


def _present(
    args: argparse.Namespace, program: Program, items: list[Item], closing: str, partial: Result | None
) -> int:
    status, problems = (partial.status, partial.problems) if partial else (0, [])
    if args.format == "json":
        found = {
            "module": program.module,
            "status": status,
            "items": [_of_item(item, args.lang) for item in items],
            "problems": [problem._asdict() for problem in problems],
        }
        print(document.dumps(found | document.of_rules(program)))
        return status
    style = style_of(sys.stdout)
    lines = style.wrap(f"{program.module}: {program.title.say(args.lang)}".rstrip(": "), "", "  ", "bold")
    lines += [line for item in items for line in _lines(item, style, args.lang)]
    options.emit(lines + (["", *style.wrap(closing)] if closing else []))
    options.emit(results.problems(problems, style_of(sys.stderr), args.lang), messages=True)
    return status


def _of_item(item: Item, lang: str) -> document.Document:
    said = {"caveat": item.origin.caveat.say(lang) or None, "statements": [o.written for o in item.statements]}
    return document.of_origin(item.origin) | said


def _lines(item: Item, style: Style, lang: str) -> Iterator[str]:
    origin = item.origin
    said = [origin.state and pages.say(origin.state, lang), cite(None, origin.clause, lang), origin.module]
    yield from ["", *style.wrap(f"[{origin.cite}] " + ", ".join(filter(None, said)), "", "  ", "bold")]
    for text in (origin.caveat.say(lang), attested(origin.verified, lang) if origin.verified else ""):
        yield from style.wrap(text, "  ", "  ", "yellow") if text else ()
    for statement in item.statements:
        for at, line in enumerate(bare(statement.written)):
            yield from style.wrap(line, "      " if at else "    ", "          ")
