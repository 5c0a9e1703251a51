"""Lays out one statement. The author's line breaks stay, and more are made only where a line is too long."""

from __future__ import annotations

import re
from itertools import accumulate, pairwise

from svod.authoring.fmt.columns import GAP, WIDTH, Row
from svod.syntax.pieces import Piece

CONTINUED = 4

_PARTS = {"when", "overrides", "provided", "where", "taking", "targets", "ours", "symbol", "text", "chart"}
_DEFINITIONS = {"rule", "check", "function", "quantity", "input", "table", "axis"}
_KINDS = _DEFINITIONS | {"require", "warn"}
_BREAK_BEFORE = {"_OR": 3, "_AND": 4, "COMPARE": 6, "PLUS": 7, "MINUS": 7, "STAR": 8, "SLASH": 8, "_WITH": 9}
_WORDLIKE = re.compile(r"[\w.]{2}")


def rows(pieces: list[Piece], indent: int, wrap: bool) -> list[Row]:
    return _Statement(pieces, indent).rows(wrap)


class _Statement:
    def __init__(self, pieces: list[Piece], indent: int) -> None:
        self.pieces, self.indent = pieces, indent
        self.kind = next((kind for piece in pieces[:3] for kind in piece.opens & _KINDS), "")
        self.spaces = [False, *(self._spaced(at) for at in range(1, len(pieces)))]
        self.texts = [_text(piece) for piece in pieces]

    def rows(self, wrap: bool) -> list[Row]:
        pieces = self.pieces
        ends = [at for at in range(1, len(pieces)) if pieces[at].line != pieces[at - 1].line] + [len(pieces)]
        done: list[Row] = []
        start, first_end = 0, 0
        for end in ends:
            while start < end:
                indent = self._indent(start, first_end)
                stop = self._break(start, end, indent) if wrap else end
                done.append(self._row(start, stop, indent))
                start, first_end = stop, first_end or stop
        return done

    def _spaced(self, at: int) -> bool:
        before, piece = self.pieces[at - 1 : at + 1]
        if piece.glued and (before.kind == "NUMBER" and piece.kind == "UNIT" or _one_word(before, piece)):
            return False
        if "CIRCUMFLEX" in (before.kind, piece.kind):
            # Closed up, the power of a quantity would become the power of its unit.
            return self.pieces[at - 1 - (before.kind == "CIRCUMFLEX")].kind == "UNIT"
        if "SLASH" in (before.kind, piece.kind):
            return not self._is_fraction(at - (before.kind == "SLASH"))
        if piece.kind in ("COMMA", "SEMICOLON", "COLON", "RPAR", "RSQB") or before.kind in ("LPAR", "LSQB"):
            return False
        if before.kind == "MINUS":
            return before.rule == "sub"
        return not (piece.kind in ("LPAR", "LSQB") and piece.rule.startswith(("call", "parameters", "element")))

    def _is_fraction(self, at: int) -> bool:
        """Whether this slash is that of a fraction typed as 2/3."""
        above, slash, below = self.pieces[at - 1 : at + 2]
        return above.kind == below.kind == "NUMBER" and slash.glued and below.glued

    def _is_part(self, at: int) -> bool:
        return bool(self.pieces[at].opens & _PARTS) and self.pieces[at - 1].kind not in ("_OURS", "_NOTE")

    def _is_branch(self, at: int) -> bool:
        return "branch" in self.pieces[at].opens

    def _indent(self, start: int, first_end: int) -> int:
        """One step for a further line; more inside brackets, or in a part or branch that itself began on one."""
        if not start:
            return self.indent
        first, further = self.pieces[start], self.indent + CONTINUED
        starts = range(start, first_end - 1, -1)
        at = next(
            (at for at in starts if self._is_part(at) or self._is_branch(at) and not self.pieces[at].depth), start
        )
        if self.pieces[at].kind == "_WHERE" and at < start:
            return further + len("where ") + CONTINUED * ("local" not in first.opens)
        return further + CONTINUED * (first.depth > 0 or at < start and first.kind != "_RU")

    def _break(self, start: int, end: int, indent: int) -> int:
        """Where the line that begins at `start` ends."""
        steps = (len(self.texts[at]) + (at > start and self.spaces[at]) for at in range(start, end))
        widths = list(accumulate(steps, initial=indent))
        if widths[-1] <= WIDTH:
            return end
        places = [(rank, at) for at in range(start + 1, end) if (rank := self._rank(at))]
        fitting = [(rank, -at) for rank, at in places if widths[at - start] <= WIDTH]
        return -min(fitting)[1] if fitting else places[0][1] if places else end

    def _rank(self, at: int) -> int:
        """How good a place for a line break this is, from 1 for the best; 0 if it is none."""
        before, piece = self.pieces[at - 1 : at + 1]
        if not self.spaces[at]:
            return 0
        if self._is_part(at) or piece.rule == "amendment" and piece.kind in ("_AMENDS", "_FROM", "_UNTIL", "_AFTER"):
            return 1
        if piece.kind == "_RU" or before.kind == "SEMICOLON":
            return 2 + 10 * piece.depth
        if before.kind == "COMMA" or piece.kind == "_FOR":
            return 5 + 10 * piece.depth
        # After a condition, a line that begins with a minus would be read as the next branch.
        if piece.kind == "MINUS" and (piece.rule != "sub" or any(p.kind == "_IF" for p in self.pieces[:at])):
            return 0
        return _BREAK_BEFORE[piece.kind] + 10 * piece.depth if piece.kind in _BREAK_BEFORE else 0

    def _row(self, start: int, end: int, indent: int) -> Row:
        stops = {at: column for at in range(start + 1, end) if (column := self._column(at, start, end))}
        cells = [
            "".join(" " * (at > left and self.spaces[at]) + self.texts[at] for at in range(left, right))
            for left, right in pairwise([start, *stops, end])
        ]
        row = Row(indent, cells, list(stops.values()), self.pieces[end - 1].line)
        row.gaps = [1] * len(stops) if row.width > WIDTH else row.gaps
        return row

    def _column(self, at: int, start: int, end: int) -> str:
        """The column in which this piece is lined up with those of the lines round it, if any."""
        piece = self.pieces[at]
        if not self.spaces[at]:
            return ""
        if piece.kind in ("_IF", "_OTHERWISE") and start and self._is_branch(start):
            alone = not any(p.kind == "SEMICOLON" and p.depth <= piece.depth for p in self.pieces[start : end - 1])
            return "branch" if alone and piece.depth == self.pieces[start].depth else ""
        if piece.kind == "_WHEN" and self.kind in ("rule", "check"):
            return GAP if start else "when"
        if "text" in piece.opens and self._is_part(at) and self.kind:
            lined_up = not start and self.kind in _DEFINITIONS - {"table"}
            return GAP if not lined_up else "input text" if self.kind == "input" else "text"
        return ""


def _text(piece: Piece) -> str:
    if piece.kind == "REF" and piece.text[1:-1].strip():
        return f"[{' '.join(piece.text[1:-1].split())}]"
    return "to scale" if piece.kind == "TO_SCALE" else piece.text


def _one_word(before: Piece, piece: Piece) -> bool:
    """Whether the program's digest takes the two as one word, as it does `2if`."""
    return bool(_WORDLIKE.match(before.text[-1] + piece.text[0]))
