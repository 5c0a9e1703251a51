"""Lays amendments over the statements of modules, before these are linked, so that every reuse gets them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from svod.diagnostic import Span
from svod.model import cells
from svod.model.names import ATTACHED, defined
from svod.model.repeals import LEFT, Repeals
from svod.model.targets import listed, near, targets
from svod.spelling import suggest
from svod.syntax.builder import Mistake
from svod.syntax.findings import Findings
from svod.syntax.tree import ClauseFile, Statement
from svod.syntax.wording import wording


class Layer(NamedTuple):
    """An amendment, ready to be applied."""

    id: str
    file: ClauseFile
    modules: tuple[str, ...]  # those that it amends, itself or through another amendment
    follows: frozenset[str]  # the amendments that are stated to come before it


class _Touch(NamedTuple):
    amendment: str
    span: Span
    cell: tuple[str, ...] = ()


class Amender:
    """Changes the files in place."""

    def __init__(self, files: Mapping[str, ClauseFile], findings: Findings, repeals: Repeals) -> None:
        self.files, self.findings, self.repeals = files, findings, repeals
        self._touches: dict[tuple[Span, str, str], list[_Touch]] = {}
        self._gone: list[Statement] = []
        self._replaced: list[Statement] = []
        self._clauses = {module: {*file.clauses} for module, file in files.items()}  # the norm's own

    def apply(self, layer: Layer) -> None:
        self.layer = layer
        for module in layer.modules:
            self.files[module].broken |= layer.file.broken
        for change in layer.file.statements:
            change = replace(change, origin=change.origin._replace(amendment=layer.id))
            try:
                for modules in self._scopes(change):
                    self._change(change, modules)
            except Mistake as mistake:
                self.findings.error(mistake.span, mistake.message, mistake.hint)
                for module in layer.modules:
                    self.files[module].broken.add(defined(change))

    def _scopes(self, change: Statement) -> list[tuple[str, ...]]:
        """Under `in a, b` a change is made in each of them; otherwise in the one module where it fits."""
        for word in change.within:
            if word.text not in self.layer.modules:
                hint = suggest(word.text, self.layer.modules) or "name it after 'amends'"
                raise Mistake(word.span, f"{self.layer.id} does not amend {word.text}", hint)
        return [(word.text,) for word in change.within] or [self.layer.modules]

    def _change(self, change: Statement, modules: tuple[str, ...]) -> None:
        span = change.origin.span
        if change.kind == "repeal":
            if not change.origin.ref and not change.names:
                raise Mistake(span, "this does not say what to repeal", "write: repeal [F 2]")
            for part in [replace(change, names=(name,)) for name in change.names] or [change]:
                for old in self._find(part, modules):
                    self._repeal(old, change)
        elif not change.action:
            raise Mistake(span, "a statement of an amendment begins with replace, add or repeal")
        elif change.kind == "cell":
            if change.action == "repeal":
                raise Mistake(span, "a cell cannot be repealed", "replace it with -, which leaves it empty")
            for old in self._find(change, modules):
                self._touch(old, change, cells.place(change.names[:-1]))
                self._swap(old, cells.with_cell(old, change))
        elif change.action == "add":
            self._add(change, self._home(change, modules))
        else:
            for old in self._find(change, modules):
                (self._repeal if change.action == "repeal" else self._replace)(old, change)

    def _standing(self, modules: Sequence[str]) -> list[Statement]:
        return [s for module in modules for s in self.files[module].statements if LEFT not in s.flags]

    def _find(self, change: Statement, modules: tuple[str, ...]) -> list[Statement]:
        standing, span = self._standing(modules), change.origin.span
        gone = [s for s in self._gone if s.origin.module in modules]
        found = targets(change, standing + gone)
        left = [s for s in found if not any(s is other for other in gone)]
        for old in found:
            if not left or any(old is other for other in gone) and change.kind == "repeal":
                self._check_order(old, change)
        if found and not left:
            by = self._touches[_key(found[0])][-1].amendment
            raise Mistake(span, f"{_called(change)} has been repealed by {by}", "write 'add' to bring it back")
        if not left:
            for old in targets(change, [s for s in self._replaced if s.origin.module in modules]):
                self._check_order(old, change)
            meant = near(change, standing)
            hint = "it may mean:" + listed(meant) if meant else self._elsewhere(change, standing)
            raise Mistake(span, f"there is no {_called(change)} in {', '.join(modules)}", hint)
        if len({s.origin.module for s in left}) > 1:
            hint = f"put it under a line such as 'in {left[0].origin.module}'; it fits:" + listed(left)
            raise Mistake(span, f"{_called(change)} stands in several modules", hint)
        if len(left) > 1 and change.kind != "repeal":
            how = "name the table" if change.kind == "cell" else "keep its 'when' or 'for', or repeal it by quoting it"
            raise Mistake(span, f"{_called(change)} fits {len(left)} statements", f"to pick one, {how}:" + listed(left))
        return left

    def _elsewhere(self, change: Statement, standing: list[Statement]) -> str:
        used = dict.fromkeys(s.name.text for s in standing if s.kind == "use" and s.name)
        if change.origin.ref:
            known = "its refs are " + ", ".join([*dict.fromkeys(s.origin.ref for s in standing if s.origin.ref)][:60])
        else:
            name = change.name or next(iter(change.names), None)
            known = suggest(name.text, filter(None, map(defined, standing))) if name else ""
        reused = f"what comes from {', '.join(used)} is amended there: name that module after 'amends'" * bool(used)
        return "; ".join(filter(None, [known, reused, "something new takes 'add'" * (change.action == "replace")]))

    def _check_order(self, old: Statement, change: Statement, cell: tuple[str, ...] = ()) -> None:
        for touch in self._touches.get(_key(old), ()):
            overlaps = not cell or not touch.cell or cell == touch.cell
            if overlaps and touch.amendment not in self.layer.follows | {self.layer.id}:
                raise Mistake(
                    change.origin.span,
                    f"{touch.amendment} and {self.layer.id} both change {_called(old)}, in no stated order;"
                    f" see also {touch.span.path}:{touch.span.line}",
                    f"end the first line of the later one with 'after {touch.amendment}' or 'after {self.layer.id}'",
                )

    def _touch(self, old: Statement, change: Statement, cell: tuple[str, ...] = ()) -> list[_Touch]:
        self._check_order(old, change, cell)
        touches = self._touches.setdefault(_key(old), [])
        for touch in touches:
            if touch.amendment == self.layer.id and touch.cell == cell:
                message = f"{self.layer.id} changes {_called(old)} twice; see also line {touch.span.line}"
                raise Mistake(change.origin.span, message, "remove one")
        touches.append(_Touch(self.layer.id, change.origin.span, cell))
        return touches

    def _swap(self, old: Statement, *new: Statement) -> None:
        statements = self.files[old.origin.module].statements
        at = next(at for at, statement in enumerate(statements) if statement is old)
        statements[at : at + 1] = new

    def _replace(self, old: Statement, change: Statement) -> None:
        touches, was = self._touch(old, change), old.origin
        origin = change.origin._replace(
            module=was.module,
            clause=was.clause,
            ref=was.ref,
            norm=was.norm,
            replaced=(was._replace(replaced=()), *was.replaced),
        )
        new = replace(_inheriting(change, old), origin=origin, action="")
        self._touches[_key(new)] = list(touches)
        self._replaced.append(old)
        # Where a rule fills only a part of a lost chart, the rest is still read from the book.
        self._swap(old, *([old] if old.kind == "input" and new.when else []), new)

    def _repeal(self, old: Statement, change: Statement) -> None:
        self._touch(old, change)
        self._gone.append(old)
        self._swap(old, *self.repeals.record(old, self.layer.id))

    def _home(self, change: Statement, modules: tuple[str, ...]) -> str:
        homes = [m for m in modules if len(modules) == 1 or change.origin.clause in self._clauses[m]]
        if len(homes) != 1:
            hint = f"put it under a line such as 'in {(homes or modules)[0]}'"
            raise Mistake(change.origin.span, "this does not say which module it is added to", hint)
        return homes[0]

    def _add(self, change: Statement, module: str) -> None:
        file, name, ref = self.files[module], defined(change), change.origin.ref
        statements, clause = file.statements, change.origin.clause
        for other in self._standing([module]):
            twin = bool(name) and (defined(other), other.kind) == (name, change.kind)
            twin = twin and wording(other.when) == wording(change.when) and not change.overrides
            if twin or (ref and other.origin.ref == ref and other.origin.amendment and not other.origin.replaced):
                self._check_order(other, change)
            if twin:
                hint = "write 'replace' to change it:" + listed([other])
                raise Mistake(change.origin.span, f"{module} has {name} already", hint)
        for other in self._gone:
            if ref and (other.origin.module, other.origin.ref) == (module, ref):
                self._check_order(other, change)
        if change.kind == "results" and not any(s.kind == "results" for s in statements):
            return  # all that is computed is a result already
        norm = next((s.origin.norm for s in statements), "")
        if clause not in self._clauses[module]:
            # Under the amendment's own numbering it stays with its kin, and so within the limits of their clause.
            kin = [s for s in statements + self._gone if ref and (s.origin.module, s.origin.ref) == (module, ref)]
            kin += [s for s in statements if LEFT in s.flags and defined(s) == name]
            clause = kin[0].origin.clause if kin else clause
        new = replace(change, origin=change.origin._replace(module=module, norm=norm, clause=clause), action="")
        for left in [s for s in statements if LEFT in s.flags and defined(s) == name]:
            new = _inheriting(new, left)
            self._swap(left)
        self._touches[_key(new)] = [_Touch(self.layer.id, change.origin.span)]
        same_clause = [at for at, s in enumerate(statements, 1) if s.origin.clause == clause]
        statements.insert(max(same_clause, default=len(statements)), new)
        if clause and clause not in file.clauses:
            file.clauses[clause] = self.layer.file.clauses[clause]


def _key(statement: Statement) -> tuple[Span, str, str]:
    return statement.origin.span, statement.origin.module, defined(statement)


def _inheriting(new: Statement, old: Statement) -> Statement:
    """What a statement leaves unsaid about its quantity and its place among the others stays as it was."""
    same_kind = new.kind == old.kind
    return replace(
        new,
        type=new.type or (old.type if new.kind != "check" else None),
        axes=new.axes or (old.axes if new.kind != "axis" else ()),
        text=new.text if any(new.text) or not (same_kind or defined(new)) else old.text,
        symbol=new.symbol or old.symbol,
        bounds=new.bounds or (old.bounds if same_kind else ()),
        overrides=new.overrides or (old.overrides if same_kind else ()),
        names=new.names or (old.names if new.kind in ATTACHED else ()),
    )


def _called(statement: Statement) -> str:
    names = statement.names if statement.kind == "repeal" else filter(None, [statement.name])
    what = ", ".join(word.text for word in names) or {"repeal": "", "cell": "table"}.get(statement.kind, statement.kind)
    return " ".join(filter(None, [statement.origin.ref and f"[{statement.origin.ref}]", what]))
