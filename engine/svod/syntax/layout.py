"""Cuts a file into statements by indentation, and finds the line breaks that separate branches."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from svod.diagnostic import Span

# Possessive, and a text that is never closed runs to the end of its line: else a long line takes quadratic time.
_STRING = r'"(?:[^"\\\n]++|\\.?)*+"?'
_CODE = re.compile(rf'(?:{_STRING}|[^#"]++)*+')
_TYPESET_MINUS = re.compile(rf"{_STRING}|[−–]")
_TOKEN = re.compile(rf"{_STRING}|[\w.]+|[<>=!]=|\n|\S")
_HEADING = re.compile(r"\s*(module|amendment|clause|in)\b(?!\s*[:=])")
_HEADING_GOES_ON = re.compile(r'\s*("|ru\s+"|(amends|from|until|after)\s+\w)')
_TABLE_LINE = re.compile(r"\s*(\||(rows|columns|cells)\s+[^\s=:*/+^])")
_PARTS = {"when", "where", "taking", "provided", "overrides", "ours", "symbol", "for", "over", "otherwise", ";", ","}
_INFIX = {"and", "or", "is", "with", "+", "*", "/", "^", "|", "<", ">", "=", "<=", ">=", "==", "!=", "≤", "≥", "≠"}


class Line(NamedTuple):
    number: int
    code: str  # without the comment


class Passage:
    """Lines joined for the parser, which can tell the place in the file of each offset."""

    def __init__(self, path: str, lines: list[Line], column: int = 0) -> None:
        self.path, self.lines, self.column = path, lines, column
        self.text = "\n".join(line.code for line in lines)
        self._starts = [0, *accumulate(len(line.code) + 1 for line in lines[:-1])]

    def span(self, start: int, end: int) -> Span:
        first, last = bisect_right(self._starts, start) - 1, bisect_right(self._starts, end) - 1
        return Span(
            self.path,
            self.lines[first].number,
            start - self._starts[first] + self.column,
            self.lines[last].number,
            end - self._starts[last] + self.column,
        )

    @property
    def whole(self) -> Span:
        return self.span(len(self.text) - len(self.text.lstrip()), len(self.text.rstrip()))


def without_comment(line: str) -> str:
    code = _CODE.match(line)
    assert code is not None
    return code.group().rstrip()


def bare_code(line: str) -> str:
    """Without the comment, and with spaces in place of the texts."""
    return re.sub(_STRING, lambda text: " " * len(text.group()), without_comment(line))


def words(code: str) -> list[str]:
    """What a statement says, whatever its layout."""
    return re.findall(r"[\w.]+|[^\s;]", code)


def indent(code: str) -> int:
    expanded = code.expandtabs(4)
    return len(expanded) - len(expanded.lstrip())


def statements(text: str) -> Iterator[list[Line]]:
    """The lines of each statement, without blank lines and comments."""
    current: list[Line] = []
    for number, line in enumerate(text.split("\n"), 1):
        code = _TYPESET_MINUS.sub(lambda m: m.group() if m.group()[0] == '"' else "-", without_comment(line))
        if not code:
            continue
        if current and not _continues(current[0].code, code):
            yield current
            current = []
        current.append(Line(number, code))
    if current:
        yield current


def _continues(first: str, code: str) -> bool:
    if code.lstrip().startswith("|"):
        return True
    # What is indented under a heading is its statements, not more of the heading.
    return indent(code) > indent(first) and (not _HEADING.match(first) or bool(_HEADING_GOES_ON.match(code)))


def table_start(lines: list[Line]) -> int:
    """Which line of a statement is the first under a table's heading; past the last, if it is no table."""
    if not re.search(r"\btable\s+\w", lines[0].code.partition('"')[0]):
        return len(lines)
    return next((at for at, line in enumerate(lines) if at and _TABLE_LINE.match(line.code)), len(lines))


def separate_branches(text: str) -> str:
    """Turn each line break that ends a branch's condition into ";". Offsets stay as they are."""
    if "\n" not in text:
        return text
    tokens = list(_TOKEN.finditer(text))
    chars, in_condition = list(text), [False]
    for at, token in enumerate(tokens):
        word = token.group()
        if word in ("(", "["):
            in_condition.append(False)
        elif word in (")", "]") and len(in_condition) > 1:
            in_condition.pop()
        elif word == "if":
            in_condition[-1] = at == 0 or tokens[at - 1].group() != "warn"
        elif word in _PARTS or word[0] == '"':
            in_condition[-1] = False
        elif word == "\n" and in_condition[-1] and at + 1 < len(tokens):
            before, after = tokens[at - 1].group(), tokens[at + 1].group()
            unfinished = before in _INFIX or before in ("-", "if", "not")
            goes_on = after in _INFIX or after in _PARTS or after[0] in '")]'
            if not unfinished and not goes_on:
                chars[token.start()], in_condition[-1] = ";", False
    return "".join(chars)
