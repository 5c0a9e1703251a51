"""Typesets a checked formula."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from svod.evaluate.formula import AND, ATOM, CASES, COMPARE, MEASURE, NOT, OR, POWER, PRODUCT, SIGN, SUM, is_trial_value
from svod.program import Node, Program
from svod.report import maths
from svod.report.maths import NOTHING, Math, fence, joined, row, script, sign, upright
from svod.report.symbols import Symbols, from_name
from svod.report.words import Words
from svod.units import Unit

Printed = tuple[Math, int]
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_RUSSIAN = _FUNCTIONS | {"tan": "tg", "cot": "ctg", "atan": "arctg", "sinh": "sh", "cosh": "ch", "tanh": "th"}
_BIG = {"sum": "∑", "product": "∏", "minimum": "min", "maximum": "max", "argmin": "arg min", "argmax": "arg max"}
_BIG |= {"min": "min", "max": "max"}


class Printer:
    """`within` is the copy whose names are written without its index; `link` gives the anchor for a symbol, or ""."""

    def __init__(
        self,
        program: Program,
        symbols: Symbols,
        say: Words,
        within: str = "",
        link: Callable[[Node], str] | None = None,
    ) -> None:
        self.program, self.symbols, self.say, self.within, self.link = program, symbols, say, within, link
        self._digits = 0  # of the numbers put in; 0 while a formula is printed in symbols
        self._raised = False
        self._anchor = ""  # where all symbols lead, inside a formula that is evaluated with other values

    def __call__(self, node: Node, digits: int = 0, bracketed: bool = False) -> Math:
        """`bracketed` is for the side of a comparison."""
        self._digits = digits
        return self.math(node, SUM if bracketed else CASES)

    def math(self, node: Node, level: int = CASES) -> Math:
        math, own = self.printed(node)
        return fence(math) if own < level else math

    def printed(self, node: Node) -> Printed:
        found: Printed = getattr(self, "on_" + node.op)(node)
        return found

    def symbol(self, name: str) -> Math:
        return self.symbols.of(name, self.within)

    def axis(self, name: str) -> Math:
        return from_name(name)

    def listed(self, items: Sequence[Math]) -> Math:
        return maths.listed(items, self.say.lang)

    def applied(self, name: Math, args: Sequence[Node]) -> Printed:
        return row(name, fence(self.listed([self.math(arg) for arg in args]))), POWER

    def words(self, key: str) -> Math:
        return Math("words", self.say(key))

    def measure(self, text: str, unit: Unit) -> Printed:
        math = maths.with_unit(maths.numeral(text, self.say.lang), unit, self.say.lang)
        return math, SIGN if text[0] == "-" else MEASURE if unit.spelling or "e" in text.lower() else ATOM

    def _linked(self, symbol: Math, node: Node) -> Printed:
        anchor = (self._anchor if node.op != "local" else "") or (self.link(node) if self.link else "")
        compound = any(mark in maths.flat(symbol).partition("_")[0] for mark in " Σ+-−/")
        return Math("link", anchor, (symbol,)) if anchor else symbol, MEASURE if compound else ATOM

    def on_number(self, node: Node) -> Printed:
        return self.measure(node.value.text, node.value.unit)

    def on_known(self, node: Node) -> Printed:
        if node.type.kind == "number":
            return self.measure(node.value.text(self._digits or maths.DIGITS), node.value.unit)
        if node.type.kind == "word":
            return upright(self.program.words[int(node.value.si)]), ATOM
        return upright(self.say("true" if node.value.si == 1 else "false")), ATOM

    def on_truth(self, node: Node) -> Printed:
        return upright(self.say("true" if node.value else "false")), ATOM

    def on_word(self, node: Node) -> Printed:
        return upright(node.value), ATOM

    def on_name(self, node: Node) -> Printed:
        return self._linked(self.symbol(node.value), node)

    on_draft = on_name

    def on_axis(self, node: Node) -> Printed:
        return self.axis(node.value), ATOM

    def on_local(self, node: Node) -> Printed:
        return self._linked(from_name(node.value.name), node)

    def on_given(self, node: Node) -> Printed:
        return row(self.on_name(node)[0], self.words("is_given")), COMPARE

    def _operand(self, node: Node, level: int) -> Math:
        """One that follows a sign, and so cannot start with another."""
        math = self.math(node, level)
        return fence(math) if math.kind == "row" and math.parts[0] == Math("mark", "−") else math

    def on_add(self, node: Node) -> Printed:
        right = self._operand(node.args[1], PRODUCT)
        return row(self.math(node.args[0], SUM), sign("+" if node.op == "add" else "−"), right), SUM

    on_sub = on_add

    def _times(self) -> Math:
        return sign("×" if self._digits and self.say.lang == "en" else "·")

    def on_mul(self, node: Node) -> Printed:
        left = self.math(node.args[0], PRODUCT)
        # A sum would seem to run on over the next factor.
        left = fence(left) if (left.parts[-1] if left.kind == "row" else left).kind == "big" else left
        return row(left, self._times(), self._operand(node.args[1], PRODUCT)), PRODUCT

    def on_div(self, node: Node) -> Printed:
        if self._raised:
            return row(self.math(node.args[0], PRODUCT), Math("mark", "/"), self.math(node.args[1], POWER)), SUM
        return Math("fraction", "", (self.math(node.args[0]), self.math(node.args[1]))), MEASURE

    def on_pow(self, node: Node) -> Printed:
        base, before = self.math(node.args[0], ATOM), self._raised
        self._raised = True
        exponent = self.math(node.args[1])
        self._raised = before
        if base.kind == "link":
            inner = base.parts[0]
            if inner.kind == "script":  # so that the power stands over the index
                parts = [Math("link", base.text, (part,)) for part in inner.parts[:2]]
                return script(parts[0], parts[1], exponent), POWER
        return script(base, above=exponent), POWER

    def on_neg(self, node: Node) -> Printed:
        return row(Math("mark", "−"), self.math(node.args[0], MEASURE)), SIGN

    def on_apply(self, node: Node) -> Printed:
        name, russian = node.value, self.say.lang == "ru"
        if name == "sqrt":
            return Math("root", "", (self.math(node.args[0]),)), POWER
        if name == "abs":
            return fence(self.math(node.args[0]), "||"), ATOM
        if name == "radians":
            half_turn = row(Math("number", "180"), Math("unit", "°"))
            above = row(upright("π"), self._times(), self._operand(node.args[0], PRODUCT))
            return Math("fraction", "", (above, half_turn)), MEASURE
        if name == "log10":
            return self.applied(upright("lg") if russian else script(upright("log"), Math("number", "10")), node.args)
        return self.applied(upright((_RUSSIAN if russian else _FUNCTIONS).get(name, name)), node.args)

    def on_call(self, node: Node) -> Printed:
        return self.applied(self._linked(self.symbol(node.value), node)[0], node.args)

    def on_compare(self, node: Node) -> Printed:
        pairs = zip(node.value or "=", node.args[1:], strict=True)
        rest = [row(sign(maths.RELATIONS.get(relation, relation)), self.math(arg, SUM)) for relation, arg in pairs]
        return row(self.math(node.args[0], SUM), *rest), COMPARE

    on_verdict = on_equation = on_compare

    def on_among(self, node: Node) -> Printed:
        subject, *keys = [self.math(arg, SUM) for arg in node.args]
        if len(keys) == 1:
            return row(subject, sign("≠" if node.value else "="), keys[0]), COMPARE
        return row(subject, sign("∉" if node.value else "∈"), fence(self.listed(keys), "{}")), COMPARE

    def on_and(self, node: Node) -> Printed:
        parts = [self.math(arg, AND if arg.op == node.op else NOT) for arg in node.args]
        return joined(parts, self.words(node.op)), AND if node.op == "and" else OR

    on_or = on_and

    def on_not(self, node: Node) -> Printed:
        if node.args[0].op == "given":
            return row(self.on_name(node.args[0])[0], self.words("not_given")), COMPARE
        return row(self.words("not"), self.math(node.args[0], SUM)), NOT

    def on_exists(self, node: Node) -> Printed:
        return self.applied(upright(self.say("exists")), node.args)

    def on_cases(self, node: Node) -> Printed:
        args, comma = [self.math(arg, OR) for arg in node.args], Math("comma", ",")
        lines = [row(value, comma, self.words("if"), when) for when, value in zip(args[::2], args[1::2], strict=False)]
        lines += [row(args[-1], comma, self.words("otherwise"))] * (len(args) % 2)
        return fence(Math("stack", "", tuple(lines)), "{"), CASES

    def on_let(self, node: Node) -> Printed:
        return self.printed(node.args[-1])

    on_provided = on_recur = on_item = on_together = on_apart = on_bare = on_let

    def on_dress(self, node: Node) -> Printed:
        if not self._digits:
            return self.printed(node.args[0])
        return maths.with_unit(self.math(node.args[0], ATOM), node.value, self.say.lang), MEASURE

    def on_lookup(self, node: Node) -> Printed:
        return self.applied(upright(self.say("table")), node.args[: len(node.value.axes)])

    def on_again(self, node: Node) -> Printed:
        pairs, before = list(zip(node.value, node.args[1:], strict=True)), self._anchor
        self._anchor = (self.link(node) if self.link else "") or before
        body, level = self.printed(node.args[0])
        self._anchor = before
        if all(is_trial_value(name, arg) for name, arg in pairs):
            return body, level
        settings = [row(self.symbol(name), sign("="), self.math(arg)) for name, arg in pairs]
        return row(fence(body) if level < POWER else body, self.words("at"), fence(self.listed(settings))), CASES

    def on_series(self, node: Node) -> Printed:
        return fence(self.listed([self.math(arg) for arg in node.args]), "[]"), ATOM

    def on_element(self, node: Node) -> Printed:
        indices = self.listed([self.math(arg) for arg in node.args[1:]])
        return row(self.math(node.args[0], ATOM), fence(indices, "[]")), POWER

    def on_carried(self, node: Node) -> Printed:
        inside = self.listed([self.symbol(node.value.name), self.math(node.args[0])])
        return row(upright(self.say("previous")), fence(inside)), POWER

    def on_polyline(self, node: Node) -> Printed:
        return self.applied(upright(self.say(node.value.function)), node.args)

    on_previous = on_eigen = on_polyline

    def _big(self, function: str, below: Sequence[Math], above: Math, body: Node) -> Printed:
        name = _BIG.get(function) or self.say(function)
        under = below[0] if len(below) == 1 else Math("stack", "", tuple(below))
        operand = self._operand(body, PRODUCT) if len(name) == 1 else fence(self.math(body))
        return Math("big", name, (under, above, operand)), PRODUCT

    def on_running(self, node: Node) -> Printed:
        axis = self.axis(node.value.axes[0])
        ends = (
            (axis, upright(self.say("last"))) if node.value.function.endswith("back") else (Math("number", "1"), axis)
        )
        return self._big("sum", [ends[0]], ends[1], node.args[0])

    def on_fold(self, node: Node) -> Printed:
        (body, only, *limits), above = node.args, NOTHING
        function = node.value.function
        if (
            function not in ("sum", "product")
            and only.op == "truth"
            and body.type.axes == node.value.axes
            and not limits
        ):
            return self.applied(upright(_BIG.get(function) or self.say(function)), [body])
        if len(node.value.variables) == 1 and node.value.function in ("sum", "product"):
            below = [row(from_name(node.value.variables[0].name), sign("="), self.math(limits[0]))]
            above = self.math(limits[1])
        else:
            below = self._ranges(node, limits) or [self.listed([self.axis(name) for name in node.value.axes])]
        if not limits and {part.value for part in only.walk() if part.op == "axis"}.issuperset(node.value.axes):
            below = []  # the condition names the axis
        return self._big(node.value.function, below + [self.math(only)] * (only.op != "truth"), above, body)

    def _ranges(self, node: Node, limits: Sequence[Node]) -> list[Math]:
        return [
            joined([self.math(low, SUM), from_name(variable.name), self.math(high, SUM)], sign("≤"))
            for variable, low, high in zip(node.value.variables, limits[::2], limits[1::2], strict=False)
        ]

    def on_search(self, node: Node) -> Printed:
        (body, *limits), names = node.args, [from_name(variable.name) for variable in node.value.variables]
        if node.value.function == "integral":
            operand = row(self._operand(body, PRODUCT), upright("\u2009d"), names[0])
            return Math("big", "∫", (self.math(limits[0]), self.math(limits[1]), operand)), PRODUCT
        if node.value.function != "ode":
            return self._big(node.value.function, self._ranges(node, limits), NOTHING, body)
        start, first, last = (self.math(limit) for limit in limits)
        rate = row(Math("fraction", "", tuple(row(upright("d"), name) for name in names)), sign("="), self.math(body))
        problem = self.listed([rate, row(names[0], fence(first), sign("="), start)])
        return row(names[0], fence(last), self.words("at"), fence(problem)), CASES

    def on_winner(self, node: Node) -> Printed:
        source = row(upright(self.say("winner") + "\xa0"), self.math(node.args[0]))
        return row(from_name(node.value), upright("\xa0"), fence(source)), POWER
