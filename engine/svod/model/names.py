"""Settles what each name in a statement refers to, in the module where it was written.

After that a statement can be taken into another module, or renamed for a copy, without capturing a name there.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from svod.syntax.findings import Findings
from svod.syntax.tree import Binding, Call, Expr, Parameter, Statement, TypeText, Word

DEFINING = ("input", "rule", "quantity", "check", "function", "axis")
ATTACHED = ("require", "warn", "note")
SEARCHES = ("root", "first_root", "last_root", "integral", "minimum", "maximum", "ode")


def defined(statement: Statement) -> str:
    return statement.name.text if statement.name and statement.kind in DEFINING else ""


def kinds_of(statements: Sequence[Statement]) -> dict[str, str]:
    """The kind of a defining statement for each name."""
    kinds = {name: s.kind for s in statements if (name := defined(s))}
    # What a search found is never replaced by that search, so x = winner(n, x) is no circle.
    return kinds | {defined(s): "found" for s in statements if s.kind == "rule" and _reads_winner(s)}


def _reads_winner(statement: Statement) -> bool:
    calls = [expr.value for formula in statement.formulas() for expr in formula.walk() if expr.op == "call"]
    return any(call.function.text == "winner" for call in calls)


def finds_itself(statement: Statement) -> bool:
    """Whether it is a rule like x = winner(n, x)."""
    calls = [expr for formula in statement.formulas() for expr in formula.walk() if expr.op == "call"]
    found = [arg.value for call in calls if call.value.function.text == "winner" for arg in call.args[1:]]
    return defined(statement).rpartition(".")[2] in found


def varies_quantity(function: str, variable: str, own: str, kinds: Mapping[str, str]) -> bool:
    """Whether a range in a rule for `own` runs over a quantity of the module, and not over a local name."""
    return function in SEARCHES and variable != own and kinds.get(variable) in ("input", "rule", "quantity")


def resolve(statement: Statement, kinds: Mapping[str, str], own_axes: tuple[str, ...], findings: Findings) -> Statement:
    resolver = _Resolver(kinds, own_axes, defined(statement))
    bound = frozenset(parameter.name.text for parameter in statement.parameters)
    resolver.taking = {name.text: unit for name, unit in statement.taking}
    where = []
    for binding in statement.where:
        where.append(Binding(binding.name, resolver.visit(binding.formula, bound)))
        bound |= {binding.name.text}
    formula = statement.formula and resolver.visit(statement.formula, bound)
    for name, _ in statement.taking:
        if name.text not in resolver.taken:
            findings.error(
                name.span, f"the formula does not use '{name.text}'", "'taking' names quantities of the formula"
            )
    resolver.taking = {}
    return replace(
        statement,
        formula=formula,
        where=tuple(where),
        when=statement.when and resolver.visit(statement.when, bound),
        provided=statement.provided and resolver.visit(statement.provided, bound),
        chart=statement.chart and tuple(resolver.visit(argument, bound) for argument in statement.chart),
    )


class _Resolver:
    def __init__(self, kinds: Mapping[str, str], own_axes: tuple[str, ...], own: str) -> None:
        self.kinds, self.own_axes, self.own = kinds, own_axes, own
        self.taking: dict[str, Word] = {}
        self.taken: set[str] = set()

    def visit(self, expr: Expr, bound: frozenset[str]) -> Expr:
        if expr.op == "name":
            found = expr._replace(
                op="local" if expr.value in bound else "global" if expr.value in self.kinds else "name"
            )
            return self._bare(found, expr.value)
        if expr.op == "again":
            body = self.visit(expr.args[0], bound - {name.text for name in expr.value})
            return expr._replace(args=(body, *(self.visit(arg, bound) for arg in expr.args[1:])))
        if expr.op in ("call", "element"):
            return self._call(expr, expr.value._replace(own_axes=self.own_axes), bound)
        return expr._replace(args=tuple([self.visit(arg, bound) for arg in expr.args]))

    def _bare(self, expr: Expr, name: str) -> Expr:
        if name not in self.taking:
            return expr
        self.taken.add(name)
        return Expr("bare", (expr,), self.taking[name], expr.span)

    def _call(self, expr: Expr, call: Call, bound: frozenset[str]) -> Expr:
        function, first = call.function.text, expr.args[0]
        if call.ranges:
            return self._ranged(expr, call, bound)
        if expr.op == "call" and self.kinds.get(function) == "function":
            return Expr("function", tuple([self.visit(arg, bound) for arg in expr.args]), call, expr.span)
        if function == "previous" and len(expr.args) == 2 and first.op == "name" and first.value == self.own:
            taking, self.taking = self.taking, {}
            carried = Expr("carried", (self.visit(expr.args[1], bound),), None, expr.span)
            self.taking = taking
            return self._bare(carried, self.own)
        args = [self.visit(arg, bound) for arg in expr.args]
        if function == "winner":
            args[1:] = expr.args[1:]
        if function in ("winner", "given") and args[0].op == "bare":
            args[0] = args[0].args[0]
        return expr._replace(args=tuple(args), value=call)

    def _ranged(self, expr: Expr, call: Call, bound: frozenset[str]) -> Expr:
        limits, ranges, inner = list(expr.args[1:]), [], bound
        done: list[Expr] = []
        for each in call.ranges:
            name = each.name.text
            seen = bound if call.function.text == "ode" else inner
            done += [self.visit(limits.pop(0), seen) for _ in range(each.limits)]
            replaces = name not in bound and varies_quantity(call.function.text, name, self.own, self.kinds)
            ranges.append(each._replace(quantity=name if replaces else ""))
            inner |= {name}
        return Expr("call", (self.visit(expr.args[0], inner), *done), call._replace(ranges=tuple(ranges)), expr.span)


def needs(statement: Statement) -> dict[str, None]:
    """The quantities, functions and axes that a resolved statement names, in order."""
    found: dict[str, None] = {}

    def seen(name: str) -> str:
        found[name] = None
        return name

    _map_uses(statement, seen)
    return found


def rename(statement: Statement, new: Callable[[str], str]) -> Statement:
    name = statement.name and _word(statement.name, new)
    return replace(_map_uses(statement, new, True), name=name, names=tuple(_word(w, new) for w in statement.names))


def _word(word: Word, new: Callable[[str], str]) -> Word:
    return Word(new(word.text), word.span)


def _map_uses(statement: Statement, new: Callable[[str], str], everything: bool = False) -> Statement:
    def words(these: tuple[Word, ...]) -> tuple[Word, ...]:
        return tuple(_word(word, new) for word in these)

    def type_(text: TypeText) -> TypeText:
        return text._replace(like=_word(text.like, new)) if text.like else text

    def visit(expr: Expr) -> Expr:
        value = expr.value
        if expr.op == "global":
            value = new(value)
        elif expr.op == "again":
            value = words(value)
        elif expr.op in ("call", "function", "element"):
            value = Call(
                _word(value.function, new) if expr.op == "function" else value.function,
                words(value.over),
                tuple(r._replace(quantity=r.quantity and new(r.quantity)) for r in value.ranges),
                tuple(map(new, value.own_axes)) if everything else (),
            )
        return Expr(expr.op, tuple([visit(arg) for arg in expr.args]), value, expr.span)

    return replace(
        statement,
        when=statement.when and visit(statement.when),
        formula=statement.formula and visit(statement.formula),
        provided=statement.provided and visit(statement.provided),
        where=tuple(Binding(b.name, visit(b.formula)) for b in statement.where),
        chart=statement.chart and tuple(map(visit, statement.chart)),
        type=statement.type and type_(statement.type),
        axes=words(statement.axes),
        parameters=tuple(Parameter(p.name, type_(p.type), words(p.axes)) for p in statement.parameters),
    )
