"""A clause file as it was written."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from svod.diagnostic import Span
from svod.program import Origin, Text


class Word(NamedTuple):
    text: str
    span: Span


class Range(NamedTuple):
    name: Word
    limits: int  # 2, or 1 where there is no `to`
    steps: int
    quantity: str = ""  # once resolved: the quantity that the variable replaces, if any


class Call(NamedTuple):
    function: Word
    over: tuple[Word, ...] = ()
    ranges: tuple[Range, ...] = ()
    own_axes: tuple[str, ...] = ()  # once resolved: the axes of the module that the call stands in


class Expr(NamedTuple):
    """op                        value               args
    number                       (digits, unit Word)
    name                         the name            (resolved to global or local; else a word or a mistake)
    add sub mul div pow neg                          operands
    and or not                                       operands
    compare                      operators           operands
    among                        negated?            x, keys...
    cases                                            condition, value, ..., [otherwise]
    call                         Call                arguments, or x and the limits (resolved to function, if it is one)
    element                      Call                x, indices...
    again                        Words               value, their formulas...
    series                                           elements
    table                        Grid                one for each axis..., formula cells...
    """

    op: str
    args: tuple[Expr, ...]
    value: Any
    span: Span

    def walk(self) -> Iterator[Expr]:
        stack = [self]
        while stack:
            expr = stack.pop()
            yield expr
            stack.extend(reversed(expr.args))


class GridAxis(NamedTuple):
    span: Span
    unit: Word | None
    mode: str
    below: str
    above: str


class GridCell(NamedTuple):
    heads: tuple[Word, ...]  # one for each axis
    text: Word
    formula: int | None  # which formula argument it is, if it is no plain number
    amendment: str = ""  # the one that set this cell alone
    replaced: str = ""


class Grid(NamedTuple):
    """One result of a table."""

    axes: tuple[GridAxis, ...]
    cells: tuple[GridCell, ...]
    runs: tuple[tuple[int, tuple[Word, ...]], ...]  # an axis, and heads of it that must be in order
    log: bool
    labels: tuple[Word, ...] = ()  # the heads that name this result


class TypeText(NamedTuple):
    span: Span
    words: tuple[Word, ...] = ()  # one unit or kind, or the words of a choice
    like: Word | None = None


class Parameter(NamedTuple):
    name: Word
    type: TypeText
    axes: tuple[Word, ...]


class Binding(NamedTuple):
    name: Word
    formula: Expr


@dataclass(frozen=True)
class Statement:
    """Any statement; a table is one rule or function for each of its results."""

    kind: str  # input rule quantity check require warn note function use axis results plot repeal cell
    origin: Origin
    name: Word | None = None  # what it defines; of a use, the module
    type: TypeText | None = None
    axes: tuple[Word, ...] = ()  # of an axis, the one that it is like
    parameters: tuple[Parameter, ...] = ()
    formula: Expr | None = None  # also a default, a condition or a count
    when: Expr | None = None
    provided: Expr | None = None
    where: tuple[Binding, ...] = ()  # of a use, the list of the copy
    taking: tuple[tuple[Word, Word], ...] = ()
    overrides: tuple[Word, ...] = ()
    names: tuple[Word, ...] = ()  # after `for`, `results`, `repeal` or `use`; of a plot, two for each curve
    # Of a cell, `names` are its heads and then its text.
    bounds: tuple[tuple[str, Expr], ...] = ()
    chart: tuple[Expr, ...] | None = None
    alias: Word | None = None
    flags: frozenset[str] = frozenset()
    text: Text = Text()
    symbol: str = ""
    action: str = ""  # in an amendment: replace, add, or repeal before a quoted statement
    within: tuple[Word, ...] = ()  # in an amendment: the modules of the `in` line above it
    copy: str = ""  # once linked: the prefix of the copy that it belongs to

    def formulas(self) -> Iterator[Expr]:
        yield from (part for part in (self.formula, self.when, self.provided) if part is not None)
        yield from (binding.formula for binding in self.where)
        yield from self.chart or ()


@dataclass(frozen=True)
class Header:
    kind: str  # module or amendment
    id: Word
    title: Text
    amends: tuple[Word, ...] = ()
    since: date | None = None
    until: date | None = None
    after: tuple[Word, ...] = ()


@dataclass
class ClauseFile:
    path: str
    header: Header | None = None
    statements: list[Statement] = field(default_factory=list)
    clauses: dict[str, Text] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)  # names whose statements could not be read
