"""A statement as a flat run of its tokens, each with the part that it plays in the grammar."""

from __future__ import annotations

from typing import NamedTuple

from lark import Token, Tree

from svod.syntax.layout import Passage
from svod.syntax.parser import parse_tree


class Piece(NamedTuple):
    text: str
    kind: str  # the grammar's terminal
    rule: str  # the rule that it stands in
    opens: frozenset[str]  # the rules that begin with it; the value before `otherwise` counts as a branch
    depth: int  # the brackets round it
    line: int
    column: int
    glued: bool  # no space before it


def pieces(passage: Passage, start: str = "statement") -> list[Piece]:
    """Raises Mistake if the passage does not parse. A line break that stands for ";" gives no piece."""
    found: list[Piece] = []
    opens: set[str] = set()
    depth = end = 0
    stack: list[tuple[Tree[Token] | Token | None, str]] = [(parse_tree(passage, start, every_token=True), "")]
    while stack:
        node, rule = stack.pop()
        if isinstance(node, Tree):
            opens.add(str(node.data))
            stack += [(child, str(node.data)) for child in reversed(node.children)]
        elif node is not None:
            at = node.start_pos or 0
            if passage.text[at] != "\n":
                depth -= node.type in ("RPAR", "RSQB")
                _, line, column, _, _ = passage.span(at, at)
                found.append(Piece(str(node), node.type, rule, frozenset(opens), depth, line, column, at == end))
                depth += node.type in ("LPAR", "LSQB")
                end = at + len(node)
            opens = {"branch"} if node.type == "SEMICOLON" else set()
    return found
