"""The lines of a working: formula, numbers and result, with digits enough to be redone by hand."""

from __future__ import annotations

from collections.abc import Sequence

from svod.program import Node
from svod.report.hand import by_hand, digits_for, fewest, known
from svod.report.maths import DIGITS, RELATIONS, Math, joined, row, sign, unlinked, upright
from svod.report.printer import Printer
from svod.report.substitution import At, Substitution

_AT_A_ROOT = 6  # digits
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


class Equations:
    def __init__(self, printer: Printer, numbers: Substitution) -> None:
        self.printer, self.numbers = printer, numbers

    def chain(self, symbolic: Sequence[Math], filled: Node | None, result: Node | None, shown: int = DIGITS) -> Math:
        """symbol = formula = numbers = result, less any stage that repeats the one before."""
        stages, last = list(symbolic), "="
        if filled and result and is_noise(filled, result):
            result, last = known(0.0, result.type, result.value.unit), "≈"
        if filled and (result is None or result.type.kind == "number"):
            for node in (filled, self._reduced(filled) if filled.value in ("min", "max") else filled):
                digits = digits_for(node, result.value, shown) if result else DIGITS
                if node.op != "known" and any(part.op in ("known", "dress") for part in node.walk()):
                    stages.append(self.printer(node, digits or DIGITS))
                last = last if digits or by_hand(node) != by_hand(node) else "≈"
        stages += [self.printer(result, shown)] if result else []
        *kept, end = [b for a, b in zip([None, *stages], stages, strict=False) if not a or unlinked(a) != unlinked(b)]
        return row(joined(kept, sign("=")), sign(last), end) if kept else end

    def _reduced(self, node: Node) -> Node:
        """With each operand worked out, all in one unit so that they can be compared at a glance."""
        values = [by_hand(arg) for arg in node.args]
        if not values or any(value != value for value in values):
            return node
        # The unit of an operand that is plain already is the one that the reader has in mind.
        parts = [*node.args, *(part for arg in node.args for part in arg.walk())]
        typical = max(node.args, key=lambda arg: any(arg.type.dimension))  # a bare zero fits any dimension
        units = [part.value.unit for part in parts if _like(part, typical)]
        unit = units[0] if units else self.numbers.unit(typical)
        args = [
            arg if arg.op == "number" or (arg.op == "known" and arg.value.unit == unit) else known(x, arg.type, unit)
            for arg, x in zip(node.args, values, strict=True)
        ]
        return node._replace(args=tuple(args))

    def fact(self, node: Node, at: At, holds: bool) -> Math:
        """A simple condition with its numbers; if it does not hold, its opposite."""
        printer = self.printer
        if is_comparison(node):
            symbolic, filled = self._true(node, at, holds)
            first, *rest = self._sides(symbolic, filled, _digits_to_tell(self._reduced(filled)))
            if filled.value == ("=",) and first.parts[-1:] == (rest[0],):
                return first
            return row(first, *(row(sign(RELATIONS[r]), side) for r, side in zip(filled.value, rest, strict=True)))
        if node.op == "given":
            return printer(node if holds else Node("not", (node,), None, node.type))
        if node.op in ("among", "compare", "verdict"):
            operands = [arg for arg in node.args if arg.op not in ("word", "number", "truth")]
            values = [known(self.numbers.number(arg, at), arg.type, self.numbers.unit(arg)) for arg in operands]
            return printer.listed([self.chain([printer(a)], None, x) for a, x in zip(operands, values, strict=True)])
        return row(printer(node), sign("="), upright(printer.say("true" if holds else "false")))

    def outcome(self, comparison: Node, at: At, holds: bool) -> Math:
        """The sides of a comparison as single numbers, with the sign that is true of them."""
        reduced = self._reduced(self._true(comparison, at, holds)[1])
        return self.printer(reduced, _digits_to_tell(reduced))

    def balance(self, equation: Node, at: At) -> list[Math]:
        """The two sides of an equation at its root."""
        filled = self.numbers.filled(equation, at)
        if any((value := by_hand(side)) != value for side in filled.args):
            return []
        symbolic = self.numbers.pruned(equation, at)
        if any(side.op == "number" and side.value.si == 0 for side in filled.args):  # no digits make that exact
            pairs = [pair for pair in zip(symbolic.args, filled.args, strict=True) if pair[1].op != "number"]
            zero = row(sign("≈"), Math("number", "0"))
            return [
                row(self.printer(side), sign("="), self.printer(numbers, _AT_A_ROOT), zero) for side, numbers in pairs
            ]
        sides = self._sides(symbolic, filled, DIGITS)
        return [side for side, node in zip(sides, filled.args, strict=True) if node.op != "number"]

    def _true(self, comparison: Node, at: At, holds: bool) -> tuple[Node, Node]:
        """In symbols and in numbers: the comparison, or else the opposite of its first part that fails."""
        symbolic, filled = self.numbers.pruned(comparison, at), self.numbers.filled(comparison, at)
        if holds:
            return symbolic, filled
        k = next(k for k in range(len(comparison.value)) if by_hand(_pair(filled, k)) == 0)
        opposite = (_OPPOSITE[comparison.value[k]],)
        return _pair(symbolic, k)._replace(value=opposite), _pair(filled, k)._replace(value=opposite)

    def _sides(self, symbolic: Node, filled: Node, digits: int) -> list[Math]:
        return [
            self.chain([self.printer(side, bracketed=True)], numbers, None if value.op == "number" else value, digits)
            for side, numbers, value in zip(symbolic.args, filled.args, self._reduced(filled).args, strict=True)
        ]


def is_noise(filled: Node, result: Node) -> bool:
    """Whether the result differs from zero only by the rounding of floats."""
    return result.type.kind == "number" and result.value.si != 0 and by_hand(filled) == 0


def is_comparison(node: Node) -> bool:
    return node.op in ("compare", "verdict") and node.args[0].type.kind == "number"


def _digits_to_tell(comparison: Node) -> int:
    """1.00004 > 1 must not be printed as 1 > 1."""
    return fewest(lambda digits: by_hand(comparison, digits) == 1) or DIGITS


def _pair(comparison: Node, k: int) -> Node:
    return comparison._replace(args=comparison.args[k : k + 2], value=comparison.value[k : k + 1])


def _like(part: Node, other: Node) -> bool:
    """Whether it is a number whose unit would suit the other."""
    if part.op not in ("known", "number") or part.type[:3] != other.type[:3]:
        return False
    return bool(part.value.unit.dimension == other.type.dimension)
