"""The symbol of a quantity: from its `symbol`, or else from its name."""

from __future__ import annotations

import re
from collections import Counter

from svod.program import Program
from svod.report.maths import NOTHING, Math, row, script, upright

_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi"
GREEK = dict(zip([*_NAMES.split(), "chi", "psi", "omega"], "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {"eps": "ε", "lam": "λ"}
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()}


class Symbols:
    def __init__(self, program: Program) -> None:
        declared = {name: owner.symbol for name, owner in (program.quantities | program.functions).items()}
        self._own = {name: _written(text) if text else from_name(name) for name, text in declared.items()}
        # Two quantities must never look the same, as eps and epsilon would.
        uses = Counter((prefix_of(name), symbol) for name, symbol in self._own.items())
        for name, symbol in self._own.items():
            if uses[prefix_of(name), symbol] > 1 and not declared[name]:
                self._own[name] = upright(name.rpartition(".")[2])

    def of(self, name: str, within: str = "") -> Math:
        """A quantity of a module's copy has the copy's name as a last index, except within that copy."""
        symbol, copy = self._own.get(name) or from_name(name), prefix_of(name).removeprefix(within).rstrip(".")
        if not copy:
            return symbol
        if symbol.kind != "script":
            return script(symbol, upright(copy))
        return script(symbol.parts[0], row(symbol.parts[1], upright("," + copy)))


def prefix_of(name: str) -> str:
    """The copy that a name belongs to, with its dot."""
    return name[: name.rfind(".") + 1]


def from_name(name: str) -> Math:
    """sigma_mx is σ with the index mx. A name that starts with a word stays as it is typed."""
    name = name.rpartition(".")[2]
    base, *indices = name.split("_")
    is_word = len(base) > 2 or (bool(indices) and bool(re.fullmatch("[a-ce-z][a-z]", base)))  # by_fetch, but dh_set
    if not base or not all(indices) or (is_word and base not in GREEK):
        return upright(name)
    index = ",".join(re.sub(r"^[A-Za-z]+(?=\d*$)", lambda word: _greek(word[0]), index) for index in indices)
    return script(_letters(GREEK.get(base, base)), upright(index) if index else NOTHING)


def _greek(word: str) -> str:
    # In an index, two letters are more often initials than a Greek name: p_xi is along x, inertial.
    return word if word in ("xi", "pi") else GREEK.get(word, word)


def _written(text: str) -> Math:
    if found := re.fullmatch(r"\[(.+)\](?:_(.+))?", text):
        return script(
            row(Math("mark", "["), _written(found[1]), Math("mark", "]")), upright(found[2]) if found[2] else NOTHING
        )
    base, _, index = text.partition("_")
    return script(_letters(base), upright(index) if index else NOTHING) if base else upright(text)


def _letters(text: str) -> Math:
    """Letters are italic; words, digits, signs and Greek capitals are upright."""
    found = re.findall(r"([A-Za-zА-яα-ω]+)|([^A-Za-zА-яα-ω]+)", text)
    return row(*(Math("letter", word) if 0 < len(word) <= 2 else upright(word or rest) for word, rest in found))
