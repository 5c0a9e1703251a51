"""Breaks a formula into lines that fit a page. Neither browsers nor LibreOffice break mathematics themselves."""

from __future__ import annotations

from collections.abc import Iterator

from svod.report.maths import NOTHING, Math, fence, row, script, upright

LINE = 37.0  # in ems: the text of an A4 page, less the indents, with room for a wide font
_INDEX = 0.72  # the size of a subscript
_AFTER_FIRST = 1.5  # the indent of a line that continues
# The cost of a break before a sign. Each open bracket adds more than any of these.
_COSTS = {"=": 0, "≈": 0, "⇒": 0, "+": 3, "−": 3, "·": 5, "×": 5, "/": 4}
_RELATION, _BRACKET = 2, 6

Token = tuple[Math, int]  # with the number of brackets that are open


def width(math: Math) -> float:
    """An estimate in ems, on the wide side."""
    sizes = [width(part) for part in math.parts]
    match math.kind:
        case "row" | "link":
            return sum(sizes)
        case "fraction" | "stack":
            return max(sizes) + 0.4
        case "root" | "fence":
            return sizes[0] + 1.1
        case "script":
            return sizes[0] + _INDEX * max(sizes[1:]) + 0.1
        case "big":
            limits = _INDEX * max(sizes[:2])
            return sizes[2] + 0.4 + (limits + 1 if math.text == "∫" else max(limits, 1.4, 0.55 * len(math.text)))
        case "sign":
            return 0.9 if math.text in "·/" else 1.35
    glyphs = sum(map(_glyph, math.text))
    return glyphs + {"words": 0.8, "unit": 0.25, "comma": 0.5, "letter": 0.08}.get(math.kind, 0)


def _glyph(c: str) -> float:
    if c in ".,;:il()[] \xa0":
        return 0.3
    return 0.87 if c in "mwMWмжшщюМЖШЩ×−" else 0.72 if c.isupper() else 0.62 if "а" <= c <= "я" else 0.56


def lines(math: Math, room: float = LINE) -> list[Math]:
    tokens = list(_tokens(math, 0, room - _AFTER_FIRST - 1.5))
    sizes = [width(token) for token, _ in tokens]
    found: list[Math] = []
    start = 0
    while start < len(tokens):
        left, end, used = room - _AFTER_FIRST * bool(found), len(tokens), 0.0
        best: tuple[float, int] | None = None
        for at in range(start, len(tokens)):
            if at > start and (cost := _cost(tokens, at)) is not None:
                short = (50 * max(0.0, 0.5 - used / left) if cost else 0) + 20 * (used < 5)
                best = min(best or (1e9, 0), (cost + short, -at))
            used += sizes[at]
            if used > left and best:
                end = -best[1]
                break
        found.append(row(*(token for token, _ in tokens[start:end])))
        start = end
    return found


def _cost(tokens: list[Token], at: int) -> int | None:
    (before, _), (token, depth) = tokens[at - 1 : at + 1]
    if token.kind == "sign":
        return _COSTS.get(token.text, _RELATION) + _BRACKET * depth
    if before.kind == "comma" or token.kind == "words":
        return 1 + _BRACKET * depth
    return 40 if before.kind == "mark" and before.text in "([" and depth else None


def _tokens(math: Math, depth: int, room: float) -> Iterator[Token]:
    """What is too wide to stay in one piece is rewritten on the level, where it can break."""
    kind, parts = math.kind, math.parts
    if kind == "row":
        for part in parts:
            yield from _tokens(part, depth, room)
    elif not parts or width(math) <= room:
        yield math, depth
    elif kind == "fence" and parts[0].kind == "stack":
        broken = [line for case in parts[0].parts for line in lines(case, room - 5)]
        yield fence(Math("stack", "", tuple(broken)), math.text), depth
    elif kind == "fence":
        brackets = "()" if math.text == "||" else math.text
        yield from [(upright("abs"), depth)] * (math.text == "||")
        yield Math("mark", brackets[0]), depth
        yield from _tokens(parts[0], depth + 1, room - 1)
        yield Math("mark", brackets[1]), depth
    elif kind == "fraction":
        above, below = (part if part.kind not in ("row", "fraction", "big") else fence(part) for part in parts)
        yield from _tokens(row(above, Math("sign", "/"), below), depth, room)
    elif kind == "root":
        half = row(Math("number", "1"), Math("mark", "/"), Math("number", "2"))
        yield from _tokens(script(fence(parts[0]), above=half), depth, room)
    elif kind == "script" and width(parts[2]) * _INDEX > room / 2:
        yield from _tokens(row(script(*parts[:2]), Math("mark", "^"), fence(parts[2])), depth, room)
    elif kind == "script":
        *before, (last, _) = _tokens(parts[0], depth, room - _INDEX * max(map(width, parts[1:])) - 0.2)
        yield from [*before, (Math("script", "", (last, *parts[1:])), depth)]
    elif kind == "big":
        operand = parts[2] if parts[2].kind == "fence" or math.text == "∫" else fence(parts[2])
        bare = math._replace(parts=(*parts[:2], NOTHING))
        (first, _), *rest = _tokens(operand, depth, min(room - width(bare), width(operand) - 0.1))
        yield from [(math._replace(parts=(*parts[:2], first)), depth), *rest]
    else:
        yield from _tokens(parts[0], depth, room) if kind == "link" else [(math, depth)]
