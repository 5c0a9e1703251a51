"""Turns lark's parse tree of one statement into ours."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import date
from textwrap import dedent
from typing import Any, NamedTuple

from lark import Token, Tree

from svod.diagnostic import Span
from svod.program import Origin, Text
from svod.syntax.layout import Passage
from svod.syntax.tree import Binding, Call, Expr, GridAxis, Header, Parameter, Range, Statement, TypeText, Word

_OPERATORS = {"==": "=", "≤": "<=", "≥": ">=", "≠": "!="}
_PLAIN = {"add": "add", "mul": "mul", "div": "div", "pow": "pow", "either": "or", "both": "and", "negated": "not"}
_RULE_PARTS = {"when", "overrides", "provided", "where", "taking", "ours", "symbol", "text"}
_ALLOWED_PARTS = {
    "input": {"bounds", "axes", "formula", "chart", "ours", "symbol", "text"},
    "rule": _RULE_PARTS,
    "check": _RULE_PARTS - {"taking"},
    "function": _RULE_PARTS - {"when", "overrides"},
    "quantity": {"symbol", "text"},
    "require": {"names", "when", "where", "ours", "text"},
    "warn": {"names", "when", "where", "ours", "text"},
    "note": {"names", "when", "text"},
    "axis": {"ours", "text"},
    "plot": {"text"},
}


class Mistake(Exception):
    def __init__(self, span: Span, message: str, hint: str = "") -> None:
        self.span, self.message, self.hint = span, message, hint


class Part(NamedTuple):
    field: str
    value: Any
    span: Span


class Declared(NamedTuple):
    name: Word
    parameters: tuple[Parameter, ...]
    type: TypeText | None
    axes: tuple[Word, ...]


class Heading(NamedTuple):
    number: str
    title: Text


class Section(NamedTuple):
    modules: tuple[Word, ...]


class TableHeading(NamedTuple):
    statements: list[Statement]


class AxisLine(NamedTuple):
    side: str
    formula: Expr
    axis: GridAxis


class Builder:
    """Each method is named after a rule of the grammar, and gets its span and its children."""

    def __init__(self, passage: Passage, module: str, clause: str) -> None:
        self.passage = passage
        self.origin = Origin(module, clause, "", passage.whole, dedent(passage.text))

    def build(self, tree: Tree[Token] | Token | None) -> Any:
        if tree is None:
            return None
        if isinstance(tree, Token):
            return Word(str(tree), self.passage.span(tree.start_pos or 0, tree.end_pos or 0))
        span = self.origin.span if tree.meta.empty else self.passage.span(tree.meta.start_pos, tree.meta.end_pos)
        children = [self.build(child) for child in tree.children]
        if tree.data in _PLAIN:
            return Expr(_PLAIN[tree.data], tuple(children), None, span)
        return getattr(self, tree.data)(span, *children)

    def statement(self, span: Span, *children: Any) -> Header | Heading | Statement | TableHeading:
        if len(children) == 1:
            only: Header | Heading | Statement = children[0]
            return only
        action, ref, body = children

        def marked(statement: Statement) -> Statement:
            origin = statement.origin._replace(ref=_ref(ref).text if ref else "")
            return replace(statement, origin=origin, action=action.text if action else "")

        return TableHeading(list(map(marked, body.statements))) if isinstance(body, TableHeading) else marked(body)

    def module(self, span: Span, name: Word, title: Part | None) -> Header:
        return Header("module", name, title.value if title else Text())

    def amendment(self, span: Span, name: Word, title: Part | None, amends: tuple[Word, ...], *rest: Any) -> Header:
        since, until, after = rest
        if since and until and until.text <= since.text:
            raise Mistake(until.span, "this amendment is never in force", "'until' is the first day without it")
        return Header(
            "amendment", name, title.value if title else Text(), amends, _date(since), _date(until), after or ()
        )

    def heading(self, span: Span, number: Word, title: Part | None) -> Heading:
        return Heading(number.text, title.value if title else Text())

    def repeal(self, span: Span, ref: Word | None, names: tuple[Word, ...] | None) -> Statement:
        return Statement("repeal", self.origin._replace(ref=_ref(ref).text if ref else ""), names=names or ())

    def repeal_quoted(self, span: Span, ref: Word | None, body: Any) -> Any:
        return self.statement(span, Word("repeal", span), ref, body)

    def section(self, span: Span, modules: tuple[Word, ...]) -> Section:
        return Section(modules)

    def one_cell(self, span: Span, name: Word | None, heads: Word, text: Word) -> Statement:
        words = tuple(Word(head.strip(), heads.span) for head in heads.text.split("|")[1:-1])
        return Statement("cell", self.origin, name, names=(*words, text))

    def _make(self, kind: str, parts: tuple[Part, ...], declared: Declared | None = None, **fields: Any) -> Statement:
        if declared:
            if declared.parameters and kind != "function":
                raise Mistake(declared.name.span, "only a function or a table has parameters", "begin with 'function'")
            fields |= declared._asdict()
        for part in parts:
            word = self._first_word(part.span)
            if part.field not in _ALLOWED_PARTS[kind]:
                raise Mistake(part.span, f"this kind of statement ({kind}) cannot have '{word}'")
            if part.field in ("bounds", "where", "taking", "overrides"):
                fields[part.field] = fields.get(part.field, ()) + part.value
            elif part.field in fields:
                raise Mistake(part.span, f"'{word}' stands twice in one statement", "join the two into one")
            else:
                fields[part.field] = part.value
        name = fields.get("name")
        if name and ("." in name.text or name.text in ("pi", "true", "false", "not")):
            raise Mistake(name.span, f"'{name.text}' cannot be defined here", "choose another name, without a dot")
        origin = self.origin._replace(ours=fields.pop("ours", None))
        return Statement(kind, origin, **fields)

    def _first_word(self, span: Span) -> str:
        code = next(line.code for line in self.passage.lines if line.number == span.line)
        word = code[span.column :].split()[0]
        return "a text" if word.startswith('"') else word

    def input(self, span: Span, name: Word, type_: TypeText, *parts: Part) -> Statement:
        return self._make("input", parts, name=name, type=type_)

    def rule(self, span: Span, declared: Declared, formula: Expr, *parts: Part) -> Statement:
        return self._make("rule", parts, declared, formula=formula)

    def quantity(self, span: Span, declared: Declared, *parts: Part) -> Statement:
        return self._make("quantity", parts, declared)

    def check(self, span: Span, name: Word, formula: Expr, *parts: Part) -> Statement:
        return self._make("check", parts, name=name, formula=formula)

    def require(self, span: Span, formula: Expr, *parts: Part) -> Statement:
        return self._make("require", parts, formula=formula)

    def warn(self, span: Span, formula: Expr, *parts: Part) -> Statement:
        return self._make("warn", parts, formula=formula)

    def note(self, span: Span, *parts: Part) -> Statement:
        if not any(part.field == "text" for part in parts):
            raise Mistake(span, "a note needs its text", 'write: note "what the norm says"')
        return self._make("note", parts)

    def function(self, span: Span, declared: Declared, formula: Expr, *parts: Part) -> Statement:
        if not declared.parameters:
            raise Mistake(declared.name.span, "a function needs parameters", "write: function f(x: m) = ...")
        return self._make("function", parts, declared, formula=formula)

    def table(self, span: Span, *children: Declared | Part) -> TableHeading:
        parts = tuple(child for child in children if isinstance(child, Part))
        results = [child for child in children if isinstance(child, Declared)]
        return TableHeading([self._make("function" if d.parameters else "rule", parts, d) for d in results])

    def use(self, span: Span, module: Word, names: tuple[Word, ...] | None) -> Statement:
        return Statement("use", self.origin, module, names=names or ())

    def copy(self, span: Span, module: Word, alias: Word, bindings: tuple[Binding, ...] | None) -> Statement:
        return Statement("use", self.origin, module, alias=alias, where=bindings or ())

    def axis(self, span: Span, name: Word, count: Expr | None, like: Word | None, *parts: Part) -> Statement:
        if count and like:
            raise Mistake(span, "an axis has a count or is like another, not both")
        return self._make("axis", parts, name=name, formula=count, axes=(like,) if like else ())

    def results(self, span: Span, names: tuple[Word, ...]) -> Statement:
        return Statement("results", self.origin, names=names)

    def plot(self, span: Span, *children: Any) -> Statement:
        names = tuple(name for child in children if isinstance(child, list) for name in child)
        flags = frozenset(child.text.split()[-1] for child in children if isinstance(child, Word))
        return self._make("plot", tuple(c for c in children if isinstance(c, Part)), names=names, flags=flags)

    def curve(self, span: Span, vertical: Word, horizontal: Word | None) -> list[Word]:
        return [vertical, horizontal or vertical]

    def declared(self, span: Span, name: Word, parameters: Any, type_: TypeText | None, over: Part | None) -> Declared:
        return Declared(name, parameters or (), type_, over.value if over else ())

    def parameter(self, span: Span, name: Word, type_: TypeText, axis: Word | None) -> Parameter:
        return Parameter(name, type_, (axis,) if axis else ())

    def type(self, span: Span, *words: Word) -> TypeText:
        return TypeText(span, words)

    def like(self, span: Span, name: Word) -> TypeText:
        return TypeText(span, like=name)

    def names(self, span: Span, *items: Any) -> tuple[Any, ...]:
        return items

    ids = parameters = bindings = branch = edge = names

    def bound(self, span: Span, operator: Word, limit: Expr) -> Part:
        return Part("bounds", ((_OPERATORS.get(operator.text, operator.text), limit),), span)

    def over(self, span: Span, *axes: Word | None) -> Part:
        return Part("axes", tuple(axis for axis in axes if axis), span)

    def default(self, span: Span, formula: Expr) -> Part:
        return Part("formula", formula, span)

    def chart(self, span: Span, *arguments: Expr | None) -> Part:
        return Part("chart", tuple(argument for argument in arguments if argument), span)

    def when(self, span: Span, condition: Expr) -> Part:
        return Part("when", condition, span)

    def provided(self, span: Span, condition: Expr) -> Part:
        return Part("provided", condition, span)

    def overrides(self, span: Span, *refs: Word) -> Part:
        return Part("overrides", tuple(map(_ref, refs)), span)

    def where(self, span: Span, *bindings: Binding) -> Part:
        return Part("where", bindings, span)

    def binding(self, span: Span, name: Word, formula: Expr | None) -> Binding:
        return Binding(name, formula or self.name(name.span, name))

    local = binding

    def taking(self, span: Span, *groups: list[tuple[Word, Word]]) -> Part:
        return Part("taking", tuple(pair for group in groups for pair in group), span)

    def taken(self, span: Span, names: tuple[Word, ...], unit: Word) -> list[tuple[Word, Word]]:
        return [(name, unit) for name in names]

    def targets(self, span: Span, names: tuple[Word, ...]) -> Part:
        return Part("names", names, span)

    def ours(self, span: Span, text: Part) -> Part:
        return Part("ours", text.value, span)

    def symbol(self, span: Span, string: Word) -> Part:
        return Part("symbol", _unquote(string), span)

    def text(self, span: Span, en: Word, ru: Word | None) -> Part:
        return Part("text", Text(_unquote(en), _unquote(ru) if ru else ""), span)

    def table_axis(self, span: Span, side: Word, formula: Expr, unit: Word | None, *rest: Any) -> AxisLine:
        mode, *edges = rest
        ends = {"below": "refuse", "above": "refuse"}
        for rule, end in edges:
            ends |= dict.fromkeys([end.text] if end else ["below", "above"], rule.text)
        return AxisLine(side.text, formula, GridAxis(span, unit, mode.text if mode else "", *ends.values()))

    def table_file(self, span: Span, name: Word) -> Part:
        return Part("file", _unquote(name), name.span)

    def table_scale(self, span: Span, mode: Word) -> Part:
        if mode.text not in ("log", "linear"):
            raise Mistake(mode.span, "cells are interpolated as 'linear' or 'log'")
        return Part("log", mode.text == "log", span)

    def cell(self, span: Span, formula: Expr) -> Expr:
        return formula

    def group(self, span: Span, formula: Expr) -> Expr:
        return formula._replace(span=span) if formula.args else formula

    def cases(self, span: Span, *branches: Any) -> Expr:
        *conditional, otherwise = branches
        args = [part for value, condition in conditional for part in (condition, value)]
        return Expr("cases", (*args, otherwise) if otherwise else tuple(args), None, span)

    def equals(self, span: Span, sign: Word) -> Word:
        return sign

    def compare(self, span: Span, *parts: Any) -> Expr:
        return Expr("compare", parts[::2], tuple(_OPERATORS.get(w.text, w.text) for w in parts[1::2]), span)

    def among(self, span: Span, subject: Expr, negated: Word | None, *keys: Word | Expr) -> Expr:
        words = [Expr("key", (), key.text, key.span) if isinstance(key, Word) else key for key in keys]
        return Expr("among", (subject, *words), negated is not None, span)

    def sub(self, span: Span, left: Expr, _: Word, right: Expr) -> Expr:
        return Expr("sub", (left, right), None, span)

    def neg(self, span: Span, _: Word, operand: Expr) -> Expr:
        # The sign belongs to the number: -5 degC is five below zero, not the opposite of 278 K.
        if operand.op == "number" and not operand.value[0].startswith("-"):
            return Expr("number", (), ("-" + operand.value[0], operand.value[1]), span)
        return Expr("neg", (operand,), None, span)

    def literal(self, span: Span, minus: Word | None, digits: Word, unit: Word | None) -> Expr:
        return Expr("number", (), (("-" if minus else "") + digits.text, unit), span)

    def number(self, span: Span, digits: Word, unit: Word | None) -> Expr:
        return self.literal(span, None, digits, unit)

    def name(self, span: Span, name: Word) -> Expr:
        return Expr("name", (), name.text, span)

    def series(self, span: Span, *elements: Expr) -> Expr:
        return Expr("series", elements, None, span)

    def element(self, span: Span, *args: Expr) -> Expr:
        return Expr("element", args, Call(Word("element", span)), span)

    def again(self, span: Span, value: Expr, bindings: tuple[Binding, ...]) -> Expr:
        return Expr("again", (value, *(b.formula for b in bindings)), tuple(b.name for b in bindings), span)

    def call(self, span: Span, function: Word, *args: Expr) -> Expr:
        return Expr("call", args, Call(function), span)

    def call_over(self, span: Span, function: Word, body: Expr, axes: tuple[Word, ...], only: Expr | None) -> Expr:
        return Expr("call", (Expr("cases", (only, body), None, span) if only else body,), Call(function, axes), span)

    def call_for(self, span: Span, function: Word, body: Expr, *ranges: tuple[Range, list[Expr]]) -> Expr:
        limits = [limit for _, pair in ranges for limit in pair]
        return Expr("call", (body, *limits), Call(function, ranges=tuple(r for r, _ in ranges)), span)

    def range(self, span: Span, name: Word, start: Expr, end: Expr | None, steps: Word | None) -> Any:
        if steps and not (re.fullmatch(r"\d{1,5}", steps.text) and 2 <= int(steps.text) <= 10_000):
            raise Mistake(steps.span, "steps must be a whole number from 2 to 10000")
        limits = [start, end] if end else [start]
        return Range(name, len(limits), int(steps.text) if steps else 0), limits


def _ref(token: Word) -> Word:
    return Word(" ".join(token.text[1:-1].split()), token.span)


def _unquote(string: Word) -> str:
    return re.sub(r'\\(["\\])', r"\1", string.text[1:-1])


def _date(word: Word | None) -> date | None:
    if word is None:
        return None
    try:
        return date.fromisoformat(word.text)
    except ValueError:
        raise Mistake(word.span, f"{word.text} is not a date", "write it as year-month-day") from None
