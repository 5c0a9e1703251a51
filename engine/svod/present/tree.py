"""A trace for the terminal: the tree behind each result, with a shared value shown once."""

from __future__ import annotations

import os
import re

from svod.evaluate.path import attested
from svod.evaluate.trace import Working
from svod.numerals import show
from svod.present.style import Style
from svod.present.tables import series_table
from svod.present.vocabulary import SAID, cite, speaker
from svod.program import Origin, Program, Text

_SAID = SAID | {
    "replaced": Text("set for this evaluation", "принято для этого пересчёта"),
    "above": Text("see above", "см. выше"),
    "below": Text("continued below", "продолжение ниже"),
    "limit": Text("limit", "ограничение"),
    "cell": Text("cell", "ячейка"),
    "weight": Text("weight", "вес"),
    "amended_by": Text("amended by", "изменение"),
    "was": Text("was", "было"),
    "lost": Text("read from a printed copy", "по печатному экземпляру"),
}
_SHORT_SERIES = 4


def tree(entries: list[Working], program: Program, style: Style, lang: str, depth: int | None = None) -> list[str]:
    return _Tree(entries, program, style, lang, depth).lines()


class _Tree:
    def __init__(self, entries: list[Working], program: Program, style: Style, lang: str, depth: int | None) -> None:
        self.entries, self.program, self.style, self.lang, self.depth = entries, program, style, lang, depth
        self.shown: set[int] = set()
        self.out: list[str] = []
        self.say = speaker(_SAID, lang)

    def lines(self) -> list[str]:
        # A branch too deep for the width starts again at the margin.
        waiting = [(entry, 0) for entry in self.entries if entry.result]
        while waiting:
            root, level = waiting.pop(0)
            if root.id in self.shown and level:
                continue
            self.out += [""] * bool(self.out)
            later = []
            stack = [(root, level, "", "")]
            while stack:
                entry, level, first, rest = stack.pop()
                if entry.id in self.shown and (entry.uses or entry.formula):
                    self._head(entry, first, rest, self.say("above"))
                elif entry.uses and len(rest) > self.style.width // 3:
                    self._head(entry, first, rest, self.say("below"))
                    later.append((entry, level))
                else:
                    uses = [self.entries[at] for at in entry.uses] if self.depth is None or level < self.depth else []
                    self._entry(entry, first, rest, bool(uses))
                    for at, used in reversed(list(enumerate(uses, 1))):
                        last = at == len(uses)
                        stack.append(
                            (used, level + 1, rest + ("└ " if last else "├ "), rest + ("  " if last else "│ "))
                        )
            waiting = later + waiting
        return self.out

    def _head(self, entry: Working, first: str, rest: str, tag: str, look: str = "dim") -> None:
        if entry.how == "limit":
            met = SAID["holds" if "?" not in entry.shown else "fails"].say(self.lang)
            text = f"{self.say('limit')} {entry.name}: {met}"
        else:
            is_table = isinstance(entry.value, list) and len(entry.value) > _SHORT_SERIES
            text = f"{entry.name}[{', '.join(entry.axes)}]" if is_table else f"{entry.name} = {_unbroken(entry.shown)}"
        *lines, last = self.style.wrap(text, first, rest + "    ", "bold")
        used = len(re.sub(r"\x1b\[[\d;]*m", "", last))
        if used + 2 + len(tag) <= self.style.width:
            self.out += [*lines, f"{last}  {self.style.paint(tag, look)}".rstrip()]
        else:
            self.out += [*lines, last, *self.style.wrap(tag, rest + "    ", rest + "    ", look)]

    def _entry(self, entry: Working, first: str, rest: str, has_branches: bool) -> None:
        again = entry.id in self.shown
        self.shown.add(entry.id)
        origin, leaf = entry.origin, entry.how in ("given", "default", "missing", "replaced")
        tags = [self.say(entry.how)] if leaf else []
        if origin and origin.ref and entry.how != "limit":
            tags.insert(0, f"[{origin.ref}]")
        if (
            origin
            and origin.state in ("substitute", "recalled", "lost", "verified")
            and not (leaf and origin.state != "lost")
        ):
            tags.append(self.say(origin.state))
        tags += [self.say("ours")] if origin and origin.ours else []
        brief = leaf and not entry.uses and not isinstance(entry.value, list)
        if brief and entry.description and not again:
            tags[-1] += f": {entry.description}"
        self._head(entry, first, rest, " ".join(tags), "dim" if leaf else "cyan")
        indent = rest + ("│ " if has_branches else "  ")

        def add(text: str, *looks: str) -> None:
            self.out += self.style.wrap(text, indent, indent + "  ", *looks) if text else []

        add("" if brief else entry.description, "dim")
        sign = "" if entry.how == "limit" else "= "
        for text in (entry.formula, entry.numbers):
            add(sign + _unbroken(text) if text and text != entry.shown else "")
        for reason in entry.reasons:
            add(f"· {_unbroken(reason)}")
        for cell in entry.cells:
            weight = f", {self.say('weight')} {show(cell.weight, 4)}" if cell.weight != 1 else ""
            add(
                f"· {self.say('cell')} ({cell.heads}) = {cell.value}{weight}"
                + f" ({self.say('doubtful')})" * cell.doubtful
                + f" ({self.say('amended_by')} {cell.amendment}, {self.say('was')} {cell.replaces})"
                * bool(cell.amendment)
            )
        if isinstance(entry.value, list) and len(entry.value) > _SHORT_SERIES and not again:
            self.out += series_table(
                entry.axes, [(entry.name[:20], entry.unit or "", entry.value)], self.style, indent, 12
            )
        for problem in entry.problems if entry.how != "missing" or entry.origin and entry.origin.ref else ():
            add(f"! {problem}", "red")
        if origin and (not leaf or (origin.amendment and not again)):
            add(self._place(origin), "dim")
            add(attested(origin.verified, self.lang) if origin.verified else "", "dim")
            for old in origin.replaced:
                add(f"{self.say('replaces')} {' '.join(old.written.split())[:200]} ({self._place(old)})", "dim")

    def _place(self, origin: Origin) -> str:
        amended = origin.amendment and f"{self.say('amended_by')} {origin.amendment}"
        parts = [origin.module, cite(None, origin.clause, self.lang), amended]
        return ", ".join(filter(None, [*parts, f"{os.path.basename(origin.span.path)}:{origin.span.line}"]))


def _unbroken(text: str) -> str:
    """Keep a unit on the line of its number."""
    return re.sub(r"(?<=\d) (?=[^\W\d]|[°%])(?!(if|and|or|to|for|otherwise|is|with)\b)", "\xa0", text)
