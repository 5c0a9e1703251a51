"""Arguments that several commands share, and what they stand for."""

from __future__ import annotations

import argparse
import os
import re
import sys
from collections.abc import Iterable
from datetime import date
from pathlib import Path

from svod.diagnostic import SvodError
from svod.files import TABLE_SUFFIXES
from svod.files.case import Raw, parse_assignment, read_case
from svod.library import Request
from svod.spelling import fold


def add_module(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("module", metavar="MODULE", help="a module's id, or the path of its .clause file")
    add_rules(parser)


def add_rules(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--with",
        dest="amendments",
        action="append",
        default=[],
        metavar="AMENDMENT",
        help="apply it, whatever its date",
    )
    add("--as-of", type=iso_date, metavar="DATE", help="apply the amendments in force on that day (default: today)")
    add_path(parser)


def add_path(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--path", action="append", default=[], metavar="DIR", help="a further folder of clause files")


def add_case(parser: argparse.ArgumentParser) -> None:
    text = "a YAML or JSON case file (- for standard input), and name=value arguments that add to it or override it"
    parser.add_argument("case", nargs="*", default=[], metavar="CASE", help=text)


def add_table(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--case", dest="common", metavar="CASE", help="a case file with the values common to all rows")
    parser.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook (default: the one with the inputs)")


def add_get(parser: argparse.ArgumentParser) -> None:
    text = "what to give, as a,b:kN (default: the main results and checks)"
    parser.add_argument("--get", action="append", metavar="NAMES", help=text)
    parser.add_argument("--strict", action="store_true", help="refuse to use a substitute or recalled item")


def add_lang(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", choices=("en", "ru"), default="en", help="the language of texts")


def add_output(parser: argparse.ArgumentParser) -> None:
    add_lang(parser)
    add_format(parser)


def add_format(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--format", choices=("text", "json"), default="text", help="json gives one object")


def iso_date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{text}' is not a date; write it as 2030-01-31") from None


def request(args: argparse.Namespace) -> Request:
    return Request(args.module, tuple(args.path), tuple(args.amendments), args.as_of)


def rules(args: argparse.Namespace) -> Request:
    """The folders, amendments and date, for a command that names no one module."""
    return Request("", tuple(args.path), tuple(args.amendments), args.as_of)


def names(args: argparse.Namespace) -> list[str] | None:
    """What --get asks for."""
    found = [name for item in args.get or () for name in item.split(",") if name.strip()]
    if args.get and not found:
        raise SvodError("--get names nothing", hint="write it as --get a,b:kN")
    return found or None


def is_assignment(word: str) -> bool:
    return bool(re.match(r"\s*[\w.]+\s*=", word)) and not os.path.isfile(word)


def is_table(word: str) -> bool:
    return word.lower().endswith(TABLE_SUFFIXES) and not is_assignment(word)


def inputs(words: Iterable[str]) -> dict[str, Raw]:
    """The values of the case file, with name=value arguments laid over them."""
    words = list(words)
    files = [word for word in words if not is_assignment(word)]
    stray = next((word for word in files if not os.path.exists(word) and "." not in word and word != "-"), None)
    if len(files) > 1 or (stray and words[0] != stray):
        hint = 'give one case file; a value with a space needs quotes, as in "D=2000 mm"'
        raise SvodError(f"cannot place the argument '{stray or files[1]}'", hint=hint)
    case = read_case(Path(files[0])) if files else {}
    for name, raw in map(parse_assignment, filter(is_assignment, words)):
        case = {key: value for key, value in case.items() if fold(key) != fold(name)} | {name: raw}
    return case


def common_inputs(args: argparse.Namespace, words: Iterable[str]) -> dict[str, Raw]:
    """Beside a table: the values of --case, with the name=value arguments laid over them."""
    return inputs([*filter(None, [args.common]), *filter(is_assignment, words)])


def table_among(words: Iterable[str]) -> Path:
    """The one argument that is not name=value."""
    files = [word for word in words if not is_assignment(word)]
    if len(files) != 1:
        hint = 'a case file goes after --case, and a value with a space needs quotes, as in "D=2000 mm"'
        raise SvodError(f"cannot place the argument '{files[1]}'" if files else "no table is given", hint=hint)
    return Path(files[0])


def emit(lines: Iterable[str], messages: bool = False) -> None:
    """Results go to standard output, messages to standard error."""
    if text := "\n".join(lines):
        sys.stdout.flush()
        print(text, file=sys.stderr if messages else sys.stdout)
