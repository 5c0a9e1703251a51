"""Flattens a module and those that it uses into one list of resolved statements."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace

from svod.model.loader import Loader
from svod.model.names import ATTACHED, defined, kinds_of, needs, rename, resolve
from svod.model.verification import marked
from svod.spelling import suggest
from svod.syntax.parser import MAX_STATEMENTS, TOO_MANY
from svod.syntax.tree import ClauseFile, Expr, Statement, Word

MAX_DEPTH = 50


class Linker:
    def __init__(self, loader: Loader) -> None:
        self.loader, self.findings = loader, loader.findings
        self.broken: set[str] = set()  # names not to complain of again; "*" once a whole module is missing
        self._linked: dict[str, list[Statement]] = {}
        self.scopes: dict[str, list[Statement]] = {}  # all that each module sees, used or not
        self._open: list[str] = []

    def link(self, file: ClauseFile) -> list[Statement]:
        assert file.header is not None
        module = file.header.id.text
        if module not in self._linked:
            self._open.append(module)
            self._linked[module] = self._flatten(module, file)
            self._open.pop()
        return self._linked[module]

    def _flatten(self, module: str, file: ClauseFile) -> list[Statement]:
        self.broken |= file.broken
        own = [s for s in file.statements if s.kind != "use"]
        uses = [s for s in file.statements if s.kind == "use"]
        taken = [s for use in uses if not use.alias for s in self._take(use)]
        known = {defined(s) for s in taken + own}
        aliases: set[str] = set()
        for use in uses:
            if use.alias and use.alias.text in aliases:
                self.findings.error(use.alias.span, f"two copies are named '{use.alias.text}'")
            elif use.alias:
                aliases.add(use.alias.text)
                copied, passed = self._copy(use, use.alias.text, known)
                taken, own = taken + copied, own + passed
            if len(taken) + len(own) > MAX_STATEMENTS:  # copies of copies multiply
                self.findings.error(use.origin.span, TOO_MANY)
                self.findings.raise_errors()
        own = self.loader.repeals.cleared(own, taken)
        kinds = kinds_of(taken + own)
        axes = tuple(name for name, kind in kinds.items() if kind == "axis" and "." not in name)
        under = _by_clause(own)
        own = [resolve(_with_targets(s, under), kinds, axes, self.findings) for s in own]
        whole = _merged(taken + [s for s in own if not self.loader.repeals.emptied(s)])
        self.scopes[module] = whole = marked(whole, module, self.loader.records)
        if not any("." in name for name in kinds):
            return whole
        roots = [name for name in kinds if "." not in name] + [word.text for s in own for word in s.names]
        return _select(whole, roots, lambda s: not s.copy)

    def _source(self, use: Statement) -> list[Statement]:
        assert use.name is not None
        if use.name.text in self._open:
            chain = " uses ".join([*self._open, use.name.text])
            self.findings.error(use.name.span, f"modules use each other: {chain}", "move what they share to a third")
        elif len(self._open) > MAX_DEPTH:
            self.findings.error(use.name.span, f"'use' goes at most {MAX_DEPTH} modules deep")
        elif file := self.loader.used(use.name):
            return [s for s in self.link(file) if s.kind != "results"]
        self.broken.add("*")
        return []

    def _has(self, use: Statement, name: Word, names: Iterable[str]) -> bool:
        if name.text not in names and not self.broken & {"*", name.text} and not self.loader.repeals.has(name.text):
            assert use.name is not None
            self.findings.error(name.span, f"{use.name.text} has no '{name.text}'", suggest(name.text, names))
            self.broken.add(name.text)
        return name.text in names

    def _take(self, use: Statement) -> list[Statement]:
        source = self._source(use)
        if not use.names:
            return source
        names = {defined(s) for s in source}
        return _select(source, [name.text for name in use.names if self._has(use, name, names)], lambda s: False)

    def _copy(self, use: Statement, alias: str, known: set[str]) -> tuple[list[Statement], list[Statement]]:
        """The statements of a copy, and the rules, still to be resolved here, that pass it its values."""
        source = self._source(use)
        names = {defined(s) for s in source}
        axes = {defined(s) for s in source if s.kind == "axis"}
        bound: dict[str, Expr] = {}
        for word, formula in use.where:
            if word.text in bound:
                self.findings.error(word.span, f"'{word.text}' is set twice")
            elif word.text in axes and formula.op != "name":
                self.findings.error(formula.span, f"'{word.text}' is an axis, so it takes the name of an axis")
            elif self._has(use, word, names):
                bound[word.text] = formula
        shared = {name: bound.pop(name).value for name in axes & bound.keys()}
        computed = {defined(s) for s in source if s.kind in ("rule", "check")}
        copied = []
        for original in source:
            name = defined(original)
            statement = rename(original, lambda old: shared.get(old) or f"{alias}.{old}")
            statement = replace(statement, copy=f"{alias}.{original.copy}")
            if name in shared:
                if shared[name] not in known:
                    known.add(shared[name])
                    copied.append(statement)
            elif name in bound:
                if original.kind == "input" and bound[name][:3] == ("name", (), name) and name not in known:
                    known.add(name)
                    copied.append(replace(statement, name=original.name))
                copied.append(_declaration(statement))
            elif original.kind in ATTACHED and original.names:
                pairs = zip(original.names, statement.names, strict=True)
                left = tuple(new for old, new in pairs if not (old.text in bound and old.text in computed))
                copied += [replace(statement, names=left)] if left else []
            else:
                copied.append(statement)
        passed = [
            Statement("rule", use.origin, Word(f"{alias}.{b.name.text}", b.name.span), formula=b.formula, flags=_PASSED)
            for b in use.where
            if bound.get(b.name.text) is b.formula
        ]
        return copied, passed


_PASSED = frozenset({"passed"})


def _declaration(statement: Statement) -> Statement:
    """What is left of a definition once the value is set from outside: its type, bounds and texts."""
    kind = statement.kind if statement.kind in ("input", "function") else "quantity"
    if kind == "function":
        return statement
    origin = statement.origin._replace(ref="", state="", ours=None, verified=None)
    kept = {field: getattr(statement, field) for field in ("name", "type", "axes", "bounds", "text", "symbol", "copy")}
    return Statement(kind, origin, **kept)


def _by_clause(statements: list[Statement]) -> dict[str, list[Statement]]:
    """Each under its own clause and those above it."""
    under = defaultdict(list)
    for statement in statements:
        clause = statement.origin.clause
        for end in [*(at for at, char in enumerate(clause) if char == "."), len(clause)]:
            under[clause[:end]].append(statement)
    return under


def _with_targets(statement: Statement, under: dict[str, list[Statement]]) -> Statement:
    """Without `for`, a limit, warning or note bears on the quantities of its clause and the clauses under it."""
    if statement.kind not in ATTACHED or statement.names:
        return statement
    targets = {
        s.name.text: s.name
        for s in under[statement.origin.clause]
        if s.name
        and s.flags != _PASSED
        and (s.kind in ("rule", "check") or (s.chart is not None and statement.kind == "note"))
    }
    return replace(statement, names=tuple(targets.values()), flags=frozenset({"implied"}))


def _merged(statements: list[Statement]) -> list[Statement]:
    """One statement taken by two routes is still one."""
    found: dict[object, Statement] = {}
    for statement in statements:
        key = (statement.origin.span, statement.origin.module, statement.copy, statement.kind, defined(statement))
        if earlier := found.get(key):
            statement = replace(earlier, names=tuple(dict.fromkeys(earlier.names + statement.names)))
        found[key] = statement
    return list(found.values())


def _select(
    statements: list[Statement], roots: Iterable[str], keep_loose: Callable[[Statement], bool]
) -> list[Statement]:
    """The roots and all that they need, with what is attached to them."""
    about: dict[str, list[Statement]] = defaultdict(list)
    stack = list(roots)
    for statement in statements:
        for name in [word.text for word in statement.names] if statement.kind in ATTACHED else [defined(statement)]:
            about[name].append(statement)
        if statement.kind in ATTACHED and not statement.names and keep_loose(statement):
            stack += needs(statement)
    kept: set[str] = set()
    while stack:
        if (name := stack.pop()) and name not in kept:
            kept.add(name)
            stack += [need for statement in about[name] for need in needs(statement)]
    chosen = []
    for statement in statements:
        left = tuple(word for word in statement.names if word.text in kept)
        if defined(statement):
            chosen += [statement] if defined(statement) in kept else []
        elif not statement.names:
            chosen += [statement] if keep_loose(statement) else []
        elif left == statement.names or (left and statement.kind in ATTACHED):
            chosen.append(replace(statement, names=left))
    return chosen
