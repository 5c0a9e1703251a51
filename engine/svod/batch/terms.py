"""The fast path's arithmetic. A term is a column of values, with the rows for which it cannot vouch."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np

from svod.batch.tape import Array, Builder, Operand, Slot
from svod.evaluate.path import Remark
from svod.program import TOLERANCE
from svod.runtime import arithmetic

Marks = frozenset[tuple[Remark | None, Operand]]
"""Rows that rest on an unconfirmed item or, under None, that are in doubt."""

# Nearer to zero than this, the runtime may take a sine or cosine for rounding noise.
_NEAR_ZERO = 1e-12
_UFUNCS: dict[str, np.ufunc] = {"ln": np.log, "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan}
_ORDERS = {"<=": (np.less_equal, np.add), ">": (np.greater, np.add)}
_ORDERS |= {">=": (np.greater_equal, np.subtract), "<": (np.less, np.subtract)}  # type: ignore[dict-item]


class Term(NamedTuple):
    value: Operand
    marks: Marks = frozenset()
    ratio: Operand = math.nan  # the utilisation, where the term decides a check

    @property
    def hopeless(self) -> bool:
        return (None, True) in self.marks


DOUBT = Term(math.nan, frozenset({(None, True)}))


def joined(terms: Iterable[Term]) -> Marks:
    return frozenset().union(*[term.marks for term in terms])


class _NoFaults:
    """Stands in for the runtime's step, where a NaN in the result says enough."""

    def finite(self, value: Array, operation: str = "") -> Array:
        return value

    def fail_anew(self, *_: object) -> float:
        return math.nan


def _rounding(function: Callable[..., Array]) -> Callable[..., Array]:
    step: Any = _NoFaults()
    return lambda *operands: function(step, *operands)


_ROUNDINGS = {
    name: _rounding(getattr(arithmetic, name.replace("round", "round_"))) for name in ("round", "floor", "ceil")
}


class Algebra(Builder):
    """Each operation agrees with the runtime's on the rows that it leaves unmarked."""

    def doubting(self, term: Term, rows: Operand) -> Term:
        return term if rows is False else term._replace(marks=term.marks | {(None, rows)})

    def by_label(self, marks: Marks) -> dict[Remark | None, Operand]:
        masks: dict[Remark | None, Operand] = {}
        for label, rows in sorted(marks, key=lambda mark: mark[1].at if isinstance(mark[1], Slot) else -1):
            masks[label] = self.either(masks.get(label, False), rows)
        return masks

    def under(self, mask: Operand, marks: Marks) -> Marks:
        """The marks of what is evaluated only for these rows."""
        if not isinstance(mask, Slot):
            return marks if mask else frozenset()
        return frozenset((label, self.both(mask, rows)) for label, rows in self.by_label(marks).items())

    def select(self, parts: list[tuple[Operand, Term]]) -> Term:
        """Each term for its own rows. The masks do not overlap, and leave out only rows that are in doubt."""
        marks: Marks = frozenset().union(*[self.under(mask, term.marks) for mask, term in parts])
        usable = [(mask, term) for mask, term in parts if mask is not False and not term.hopeless]
        if not usable:
            return DOUBT
        value, _, ratio = usable.pop()[1]
        for mask, term in usable:
            value = self.chosen(mask, term.value, value)
            ratio = ratio if repr(ratio) == repr(term.ratio) else self.chosen(mask, term.ratio, ratio)
        return Term(value, marks, ratio)

    def basic(self, function: np.ufunc, *terms: Term) -> Term:
        """An operation for which the processor's flags can be trusted."""
        if any(term.hopeless for term in terms):
            return DOUBT
        value = self.call(function, *[term.value for term in terms], watched=True)
        return Term(value, joined(terms)) if isinstance(value, Slot) or math.isfinite(value) else DOUBT

    def tested(self, function: Callable[..., Array], *terms: Term) -> Term:
        """An operation whose result is tested, which counts only on the branch taken."""
        if any(term.hopeless for term in terms):
            return DOUBT
        value = self.call(function, *[term.value for term in terms])
        return self.doubting(Term(value, joined(terms)), self.negated(self.call(np.isfinite, value)))

    def power(self, base: Term, exponent: Term) -> Term:
        quarters = None if isinstance(exponent.value, Slot) else exponent.value * 4
        if quarters not in range(1, 20):
            return self.tested(np.power, base, exponent)
        assert quarters is not None
        whole, rest = divmod(int(quarters), 4)
        root = self.apply("sqrt", [base]) if rest else base
        factors = [base] * whole + [root] * (rest // 2) + ([self.basic(np.sqrt, root)] if rest % 2 else [])
        result = factors[0]
        for factor in factors[1:]:
            result = self.basic(np.multiply, result, factor)
        return Term(result.value, result.marks | exponent.marks)

    def apply(self, name: str, terms: list[Term]) -> Term:
        x = terms[0]
        if any(term.hopeless for term in terms):
            return DOUBT
        if name in ("min", "max"):
            for term in terms[1:]:
                x = self.basic(np.minimum if name == "min" else np.maximum, x, term)
            return x
        if name in ("radians", "abs"):
            return x if name == "radians" else self.basic(np.absolute, x)
        if name == "cot":
            return self.basic(np.divide, self.apply("cos", terms), self.apply("sin", terms))
        if name in ("sin", "cos", "tan"):
            result = self.basic(getattr(np, name), x)
            odd = self.call(np.less, self.call(np.absolute, result.value), _NEAR_ZERO)
            if name == "tan":
                steepness = self.call(np.absolute, self.call(np.multiply, result.value, x.value))
                odd = self.either(odd, self.call(np.greater, steepness, 1 / _NEAR_ZERO))
            return self.doubting(result, odd)
        if name == "atan2":
            nowhere = self.both(*[self.call(np.equal, term.value, 0.0) for term in terms])
            return self.doubting(self.tested(np.arctan2, self.basic(np.add, x, Term(0.0)), terms[1]), nowhere)
        function = _ROUNDINGS.get(name) or _UFUNCS.get(name) or getattr(np, name, None)
        return self.tested(function, *terms) if function else DOUBT

    def holds(self, comparison: str, a: Operand, b: Operand) -> Operand:
        slack = self.call(np.multiply, TOLERANCE, self.call(np.absolute, b))
        if comparison in _ORDERS:
            order, shift = _ORDERS[comparison]
            return self.call(order, a, self.call(shift, b, slack))
        equal = self.call(np.less_equal, self.call(np.absolute, self.call(np.subtract, a, b)), slack)
        return equal if comparison == "=" else self.negated(equal)

    def cancelled(self, a: Term, b: Term) -> Term:
        difference = self.basic(np.subtract, a, b)
        if difference.hopeless:
            return DOUBT
        apart = self.holds("!=", a.value, b.value)
        return difference._replace(value=self.call(np.multiply, difference.value, apart))
