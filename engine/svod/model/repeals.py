"""Clears away what only pointed at a repealed statement. A formula that needs one stays an error."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from svod.diagnostic import Span
from svod.model.names import ATTACHED, defined
from svod.syntax.tree import Statement, Word

LEFT = "left"  # flags the type and texts that a repealed rule leaves to the other rules of its quantity


class Repeals:
    def __init__(self) -> None:
        self.names: dict[str, str] = {}  # the amendment that repealed a definition of each
        self.places: dict[Span, str] = {}  # likewise, by where a statement first stood
        self._overrides: dict[tuple[str, str], tuple[Word, ...]] = {}
        self._clauses: set[tuple[str, str]] = set()

    def record(self, old: Statement, amendment: str) -> list[Statement]:
        """What stays in the place of a repealed statement."""
        self.places[(old.origin, *old.origin.replaced)[-1].span] = amendment
        if not (name := defined(old)):
            return []
        self.names[name] = amendment
        self._overrides[name, old.origin.ref] = self._overrides.get((name, old.origin.ref), ()) + old.overrides
        self._clauses.add((old.origin.module, old.origin.clause))
        if old.kind not in ("rule", "check", "input"):
            return []
        origin = old.origin._replace(ref="", state="", ours=None)
        said = {field: getattr(old, field) for field in ("name", "type", "axes", "text", "symbol")}
        return [Statement("quantity", origin, flags=frozenset({LEFT}), **said)]

    def has(self, name: str) -> bool:
        return name.rpartition(".")[2] in self.names

    def cleared(self, own: list[Statement], taken: list[Statement]) -> list[Statement]:
        if not self.names:
            return own
        standing = {(defined(s), s.origin.ref) for s in own + taken if s.kind != "quantity"}
        names = {name for name, _ in standing}

        def is_gone(name: str) -> bool:
            return self.has(name) and name not in names

        kept = []
        for s in own:
            if s.kind == "plot":
                curves = zip(s.names[::2], s.names[1::2], strict=True)
                left = tuple(word for curve in curves if not any(is_gone(w.text) for w in curve) for word in curve)
            else:
                left = tuple(word for word in s.names if not is_gone(word.text))
            if (left or not s.names) and not (s.kind == "quantity" and is_gone(defined(s))):
                overrides = tuple(self._overridden(defined(s), s.overrides, standing, set()))
                kept.append(replace(s, names=left, overrides=overrides))
        return kept

    def _overridden(
        self, name: str, refs: tuple[Word, ...], standing: set[tuple[str, str]], seen: set[str]
    ) -> Iterator[Word]:
        """A rule that overrode a repealed one still overrides what that one did."""
        for ref in refs:
            if (name, ref.text) in standing or (name, ref.text) not in self._overrides:
                yield ref
            elif ref.text not in seen:
                yield from self._overridden(name, self._overrides[name, ref.text], standing, seen | {ref.text})

    def emptied(self, statement: Statement) -> bool:
        """Whether a limit, warning or note bears on nothing because the rules of its clause are repealed."""
        module, clause = statement.origin[:2]
        inside = any(m == module and f"{c}.".startswith(f"{clause}.") for m, c in self._clauses)
        return inside and statement.kind in ATTACHED and not statement.names and not statement.origin.amendment
