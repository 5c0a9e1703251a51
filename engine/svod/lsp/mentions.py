"""Every place where a statement writes a name, and whether it is the module's or local to the statement."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from svod.diagnostic import Span
from svod.model.names import defined, varies_quantity
from svod.syntax.tree import Expr, Statement, TypeText, Word

Locals = Mapping[str, Span]


class Mention(NamedTuple):
    """`role` says where the name is looked up.

    name      in the module; it may yet be a built-in or a word of a choice
    local     at `binder`
    alias     among the module's copies
    winner    among the variables of the search in the rule for `subject`
    """

    word: Word  # one part of a dotted name
    role: str
    statement: Statement
    aliases: tuple[str, ...] = ()  # the parts before it
    taken: bool = False  # it is looked up in the module that this `use` names
    binder: Span | None = None
    subject: str = ""
    is_variable: bool = False  # it follows the `for` of a range
    is_set: bool = False  # it stands, or could stand, before the = in a list after `with`


def mentions(statement: Statement, kinds: Mapping[str, str]) -> list[Mention]:
    return list(_Walker(statement, kinds).walk())


class _Walker:
    def __init__(self, statement: Statement, kinds: Mapping[str, str]) -> None:
        self.statement, self.kinds = statement, kinds

    def walk(self) -> Iterator[Mention]:
        statement = self.statement
        if statement.kind == "use":
            yield from self._use()
            return
        yield from self._names([*filter(None, [statement.name]), *statement.axes, *_like(statement.type)])
        yield from self._names(statement.names if statement.kind != "cell" else ())
        bound: dict[str, Span] = {}
        for name, type_, axes in statement.parameters:
            bound[name.text] = name.span
            yield from (*self._name(name, bound), *self._names([*axes, *_like(type_)]))
        for name, formula in statement.where:
            yield from self._formula(formula, bound)
            bound[name.text] = name.span
            yield from self._name(name, bound)
        for name, _ in statement.taking:
            yield from self._name(name, bound)
        for part in filter(None, (statement.formula, statement.when, statement.provided, *(statement.chart or ()))):
            yield from self._formula(part, bound)

    def _use(self) -> Iterator[Mention]:
        use = self.statement
        if use.alias:
            yield Mention(use.alias, "alias", use)
        for name in use.names:
            yield from self._name(name, {}, taken=True)
        for name, formula in use.where:
            yield from (mention._replace(is_set=True) for mention in self._name(name, {}, taken=True))
            yield from self._formula(formula, {})

    def _names(self, words: Iterable[Word]) -> Iterator[Mention]:
        for word in words:
            yield from self._name(word, {})

    def _name(self, word: Word, bound: Locals, taken: bool = False) -> Iterator[Mention]:
        if word.text in bound:
            yield Mention(word, "local", self.statement, binder=bound[word.text])
            return
        parts, column = word.text.split("."), word.span.column
        for at, part in enumerate(parts):
            span = word.span._replace(column=column, end_column=column + len(part))
            role = "alias" if at + 1 < len(parts) else "name"
            yield Mention(Word(part, span), role, self.statement, tuple(parts[:at]), taken)
            column += len(part) + 1

    def _formula(self, expr: Expr, bound: Locals) -> Iterator[Mention]:
        args = expr.args
        if expr.op == "name":
            yield from self._name(Word(expr.value, expr.span), bound)
        elif expr.op == "table":
            yield from self._names(expr.value.labels)
        elif expr.op == "again":
            yield from (mention._replace(is_set=True) for mention in self._names(expr.value))
            replaced = {word.text for word in expr.value}
            yield from self._formula(args[0], {name: at for name, at in bound.items() if name not in replaced})
            args = args[1:]
        elif expr.op == "call":
            yield from self._names([expr.value.function, *expr.value.over])
            if expr.value.ranges:
                yield from self._ranged(expr, bound)
                return
            if self._is_winner(expr):
                yield Mention(Word(args[1].value, args[1].span), "winner", self.statement, subject=args[0].value)
                args = args[:1]
        for arg in args:
            yield from self._formula(arg, bound)

    def _is_winner(self, call: Expr) -> bool:
        named = call.value.function.text == "winner" and self.kinds.get("winner") != "function"
        return named and [arg.op for arg in call.args] == ["name", "name"]

    def _ranged(self, expr: Expr, bound: Locals) -> Iterator[Mention]:
        function, limits, inner = expr.value.function.text, list(expr.args[1:]), dict(bound)
        for each in expr.value.ranges:
            for _ in range(each.limits):
                yield from self._formula(limits.pop(0), bound if function == "ode" else inner)
            name = each.name.text
            if name in bound or not varies_quantity(function, name, defined(self.statement), self.kinds):
                inner[name] = each.name.span
            yield from (mention._replace(is_variable=True) for mention in self._name(each.name, inner))
        yield from self._formula(expr.args[0], inner)


def _like(type_: TypeText | None) -> list[Word]:
    return [type_.like] if type_ and type_.like else []
