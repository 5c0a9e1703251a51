"""Words a syntax error for an author who has never seen the grammar."""

from __future__ import annotations

import re

from lark import UnexpectedInput, UnexpectedToken

from svod.syntax.builder import Mistake
from svod.syntax.layout import Passage

# Each pattern is matched against the statement with "§" where the parser stopped.
_HINTS = [
    (r"\d§,\d", "write a decimal point, not a comma"),
    (r"\*§\*", "the power is written ^"),
    (r"/§/", "a comment starts with #"),
    (r"=§=", "a definition and a comparison both take one ="),
    (r"^\s*§\([\w.]+\)", "the number of a formula is written [F 1]"),
    (r"^\s*(Module|Clause|Input|Check|Require|Table|MODULE|CLAUSE|INPUT)\s+§", "keywords are in small letters"),
    (r"^\s*input\s+\w+\s*:\s*\w+\s*§[,/;]", "choices are written A | B"),
    (r"\b(sqrt|exp|ln|sin|cos|tan|abs)\s+§\w", "an argument stands in parentheses"),
    (r"§[“”«»„']", 'texts stand in straight double quotes: "..."'),
    (r'§"[^"\n]*($|\n)', "the text has no closing quote on its line"),
    (r"§[×·]", "write * for a product"),
    (r"(§else|\d\s+else\s*§|§if\b.*\bthen|\bif\s*§.*\bthen)", "branches are written: a if condition; b otherwise"),
    (r"(§&|§\|\||§!)", "conditions are joined by and, or, not"),
    (r"\d\s*[^\s\d]\w*[*/]\w+§\(", "a unit has no spaces inside, so put spaces round the operator that follows it"),
    (
        r"\n\s*§(\[|(input|clause|check|require|table)\b)",
        "a more deeply indented line continues the one above; indent this one as far as that",
    ),
    (
        r"\n\s*(\w+\s*§|§\w+\s*)[=:]",
        "a more deeply indented line continues the one above; indent this one as far as that",
    ),
    (
        r"^\s*(\[.*\]\s*)?input\s+\w+\s*§",
        "an input needs a type: a unit, number, integer, bool, or words such as A | B",
    ),
    (r"^\s*(\[.*\]\s*)?check\s+\w+\s*§", "a check is written: check name: condition"),
    (r"^\s*(\[.*\]\s*)?warn\s*§", 'a warning is written: warn if condition "text"'),
    (r"^\s*(rows|columns)\b", "an axis is written: rows z: m linear hold"),
    (r"§otherwise", "each branch stands on its own line or after a ';', and 'otherwise' is the last"),
    (r"\d\s*§\(|\)\s*§[\w(]", "a product needs its *"),
]
_MARKS = re.compile(r'"(?:[^"\\]|\\.)*+"|[()\[\]]|(?P<tight>(?<![\w.])\d++,\d++(?!\.))|(?P<spaced>,\s)')
_EXPECTED = {"NAME": "a name", "NUMBER": "a number", "UNIT": "a unit", "STRING": "a text in quotes", "EQUAL": "'='",
    "COLON": "':'", "RPAR": "')'", "RSQB": "']'", "REF": "a ref such as [F 1]", "DATE": "a date such as 2030-01-01",
    "ID": "a module's name", "_IF": "'if'", "_AMENDS": "'amends'", "_FROM": "'from'", "_IN": "'in'"}  # fmt: skip


def check_commas(passage: Passage) -> None:
    """In `max(x, 0,5)` the comma without a space is a decimal one, which would pass for a third argument."""
    if not re.search(r"\d,\d", passage.text):
        return
    lists: list[dict[str | None, re.Match[str]]] = []
    for mark in _MARKS.finditer(passage.text):
        if mark.group() in ("(", "["):
            lists.append({})
        elif mark.group() in (")", "]"):
            lists = lists[:-1]
        elif lists:
            lists[-1][mark.lastgroup] = mark
            if "spaced" in lists[-1] and (tight := lists[-1].get("tight")):
                hint = "write a decimal point, or a space after the comma"
                raise Mistake(passage.span(*tight.span()), f"'{tight.group()}' could be one number or two", hint)


def explain(error: UnexpectedInput, passage: Passage, in_table: bool) -> Mistake:
    text = passage.text
    ended = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    at = len(text) if ended or error.pos_in_stream is None else error.pos_in_stream
    found = re.compile(r"[\w.]+|\S").search(text, at)
    at = found.start() if found else at
    marked = text[max(0, at - 300) : at] + "§" + text[at : at + 300]
    hint = next((hint for pattern, hint in _HINTS if re.search(pattern, marked)), "")
    if not hint and in_table:
        hint = "a line of the grid is written | head | value |, and an axis as: rows z: m linear"
    if not hint and text.count("(") != text.count(")"):
        hint = "the parentheses do not match"
    if not hint:
        accepted = set(getattr(error, "accepts", None) or getattr(error, "allowed", None) or ())
        if "PLUS" in accepted:
            hint = "an operator is missing, or a word is misspelt"
        elif expected := [word for terminal, word in _EXPECTED.items() if terminal in accepted]:
            hint = "expected " + " or ".join(expected)
    if found is None:
        return Mistake(passage.span(max(0, at - 1), at), "the statement ends too early", hint)
    return Mistake(passage.span(at, found.end()), f"'{found.group()[:40]}' cannot stand here", hint)
