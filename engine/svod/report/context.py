"""What all parts of one report share."""

from __future__ import annotations

from collections.abc import Callable

from svod.program import Node, Origin, Program, Quantity, Text
from svod.report import maths
from svod.report.document import Block, Inline, Marked, Paragraph, separated
from svod.report.maths import Math
from svod.report.printer import Printer
from svod.report.substitution import Substitution
from svod.report.symbols import Symbols, prefix_of
from svod.report.words import Words
from svod.runtime.scope import Scope
from svod.units import Unit, display

_CAUTIONS = ("substitute", "recalled", "lost")


class Context:
    def __init__(self, program: Program, lang: str) -> None:
        self.program, self.lang, self.say = program, lang, Words(lang)
        self.symbols, self.numbers = Symbols(program), Substitution(program)
        self.anchors: dict[tuple[Scope | None, int], str] = {}  # where a quantity is given or worked
        self.functions: dict[str, str] = {}  # the anchors of those that have a step of their own
        lets = [node for node in program.sites.values() if node.op == "let"]
        self.locals = {v.key: arg for node in lets for v, arg in zip(node.value, node.args, strict=False)}
        self._copies: dict[str, set[str]] = {}
        for quantity in program.quantities.values():
            for origin in [rule.origin for rule in quantity.rules if not quantity.passed] or [quantity.origin]:
                self._copies.setdefault(origin.module, set()).add(prefix_of(quantity.name))

    def printer(self, within: str = "", link: Callable[[Node], str] | None = None) -> Printer:
        return Printer(self.program, self.symbols, self.say, within, link)

    def anchor(self, name: str, scope: Scope | None) -> str:
        quantity = self.program.quantities[name]
        while (scope, quantity.index) not in self.anchors:
            step = scope and scope.steps.get(quantity.index)
            if is_namesake(quantity):
                quantity = self.program.quantities[quantity.rules[0].formula.value]
            elif scope and scope.parent and (quantity.index not in scope.affected or (step and step.kind == "given")):
                scope = scope.parent
            else:
                return ""
        return self.anchors[scope, quantity.index]

    def linked(self, name: str, scope: Scope | None, within: str = "") -> Math:
        symbol, anchor = self.symbols.of(name, within), self.anchor(name, scope)
        return Math("link", anchor, (symbol,)) if anchor else symbol

    def copy_of(self, quantity: Quantity) -> str:
        """The copy of a module that a quantity or limit stands in."""
        if quantity.kind not in ("require", "warn"):
            return prefix_of(quantity.name)
        possible = self._copies.get(quantity.origin.module, set())
        return min((prefix for prefix in map(prefix_of, quantity.needs) if prefix in possible), key=len, default="")

    def text(self, text: Text) -> str:
        return text.say(self.lang)

    def unit(self, unit: Unit) -> str:
        return display(unit.spelling, self.lang) if unit.spelling else ""

    def numeral(self, x: float, digits: int = maths.DIGITS) -> Math:
        return maths.numeral(maths.rounded(x, digits), self.lang)

    def source(self, origin: Origin, always: bool = False) -> list[Inline]:
        """Where a statement stands, and its state if that calls for care, or `always`."""
        say = self.say
        parts: list[Inline] = [cited] if (cited := say.cite(origin.ref, origin.clause)) else []
        if origin.amendment:
            parts.append(Marked(self.amendment(origin.amendment), "caution"))
        if origin.state in _CAUTIONS or origin.state == "verified":
            parts.append(Marked(say(origin.state), "good" if origin.state == "verified" else "caution"))
        elif origin.state and always:
            parts.append(say(origin.state))
        parts += [Marked(say("ours"), "caution")] if origin.ours else []
        return separated([[part] for part in parts], ", ")

    def amendment(self, id_: str) -> str:
        return self.text(self.program.amendments.get(id_, Text())) or id_

    def replaced(self, origin: Origin) -> list[Block]:
        return [
            Paragraph([self.say("replaces", " ".join(old.written.split())[:300])], "aside") for old in origin.replaced
        ]


def is_namesake(quantity: Quantity) -> bool:
    """Whether it only hands a copy the quantity of the same name."""
    if not quantity.passed or (source := quantity.rules[0].formula).op != "name":
        return False
    return bool(source.value.rpartition(".")[2] == quantity.name.rpartition(".")[2])
