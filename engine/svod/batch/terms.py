"""The fast path's arithmetic. A term is a column of values, with the rows for which it cannot vouch."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.lib.introspect import opt_func_info

from svod.batch import screens
from svod.batch.tape import Array, Builder, Operand, Slot, unreal
from svod.evaluate.path import Remark
from svod.program import TOLERANCE
from svod.runtime import arithmetic

Label = Remark | int | str | None
Marks = frozenset[tuple[Label, Operand]]
"""Rows that rest on an unconfirmed item, that bear the warning with this number, that are REFUSED or, under None,
that are in doubt.
"""

REFUSED = "refused"
_STAND_IN = 0.7371  # for a value that there is none of; unlike 0 or 1, it seldom leads to a division by zero

_SMALL_COSINE = 1e-7
_UFUNCS: dict[str, np.ufunc] = {"ln": np.log, "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan}
_ORDERS: dict[str, tuple[np.ufunc, np.ufunc]] = {"<=": (np.less_equal, np.add), ">": (np.greater, np.add)}
_ORDERS |= {">=": (np.greater_equal, np.subtract), "<": (np.less, np.subtract)}


class Term(NamedTuple):
    value: Operand
    marks: Marks = frozenset()
    ratio: Operand = math.nan  # the utilisation, where the term decides a check

    @property
    def hopeless(self) -> bool:
        return (None, True) in self.marks


DOUBT = Term(math.nan, frozenset({(None, True)}))


def refused(kind: str) -> Term:
    """What no row has a value for."""
    return Term(False if kind == "bool" else _STAND_IN, frozenset({(REFUSED, True)}))


def joined(terms: Iterable[Term]) -> Marks:
    return frozenset().union(*[term.marks for term in terms])


@cache
def _has_wide_tangent() -> bool:
    """With AVX-512, NumPy's tangent is several times as fast as its sine and cosine, which then come from it."""
    chosen: Any = opt_func_info(func_name="^tan$", signature="float64")
    return any(re.search("AVX512|X86_V4", loop["current"]) for loop in chosen.get("tan", {}).values())


def _edge(comparison: str, a: float) -> float:
    """The b at which comparing a with it changes: the last that holds for > and >=, else the first."""
    inward = math.inf if "<" in comparison else -math.inf
    _, shift = _ORDERS[comparison]
    b = a / float(shift(1.0, math.copysign(TOLERANCE, a)))
    while arithmetic.holds(comparison, a, b):
        b = math.nextafter(b, -inward)
    while not arithmetic.holds(comparison, a, b):
        b = math.nextafter(b, inward)
    return b


class _NoFaults:
    """Stands in for the runtime's step, where a NaN in the result says enough."""

    width = 0  # not a single case, so nothing is recorded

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

    def __init__(self) -> None:
        super().__init__()
        self.decisions: set[Slot] = set()  # every mask that picks a branch or refuses a row
        self.unsigned: set[Slot] = set()  # columns that are not below zero in any unmarked row

    def call(
        self, function: Callable[..., Array], *operands: Operand, kind: type | None = None, watched: bool = False
    ) -> Operand:
        unsigned = all(map(self.is_unsigned, operands))
        if function is np.absolute and unsigned:
            return operands[0]
        result = super().call(function, *operands, kind=kind, watched=watched)
        keeps = function in (np.add, np.multiply, np.divide) and unsigned
        is_square = function is np.multiply and operands[0] == operands[1]
        if isinstance(result, Slot) and (keeps or is_square or function in (np.absolute, np.sqrt, np.exp)):
            self.unsigned.add(result)
        return result

    def is_unsigned(self, operand: Operand) -> bool:
        return operand in self.unsigned if isinstance(operand, Slot) else operand >= 0

    def affirmed(self, mask: Slot) -> Slot:
        """The mask, or the one that it negates: either tells the same rows apart."""
        function, operands, *_ = self.calls[mask.at]
        return operands[0] if function is np.logical_not and isinstance(operands[0], Slot) else mask

    def refusing(self, term: Term, rows: Operand) -> Term:
        if isinstance(rows, Slot):
            self.decisions.add(self.affirmed(rows))
        return term if rows is False else term._replace(marks=term.marks | {(REFUSED, rows)})

    def doubting(self, term: Term, rows: Operand) -> Term:
        return term if rows is False else term._replace(marks=term.marks | {(None, rows)})

    def by_label(self, marks: Marks) -> dict[Label, Operand]:
        masks: dict[Label, Operand] = {}
        for label, rows in sorted(marks, key=lambda mark: mark[1].at if isinstance(mark[1], Slot) else -1):
            masks[label] = self.either(masks.get(label, False), rows)
        return masks

    def under(self, mask: Operand, marks: Marks) -> Marks:
        """The marks of what is evaluated only for these rows."""
        if not isinstance(mask, Slot):
            return marks if mask else frozenset()
        self.decisions.add(self.affirmed(mask))
        return frozenset((label, self.both(mask, rows)) for label, rows in self.by_label(marks).items())

    def select(self, parts: list[tuple[Operand, Term]]) -> Term:
        """Each term for its own rows. The masks do not overlap, and leave out only rows that are marked."""
        marks: Marks = frozenset().union(*[self.under(mask, term.marks) for mask, term in parts])
        usable = [(mask, term) for mask, term in parts if mask is not False and not term.hopeless]
        if not usable:
            return DOUBT
        usable = [part for part in usable if (REFUSED, True) not in part[1].marks] or usable[:1]
        value, _, ratio = usable.pop()[1]
        for mask, term in usable:
            value = self.chosen(mask, term.value, value)
            ratio = ratio if repr(ratio) == repr(term.ratio) else self.chosen(mask, term.ratio, ratio)
        return Term(value, marks, ratio)

    def basic(self, function: np.ufunc, *terms: Term) -> Term:
        """An operation for which the processor's flags can be trusted."""
        if any(term.hopeless for term in terms):
            return DOUBT
        operands = [term.value for term in terms]
        if function in (np.multiply, np.divide) and operands[1] == 1.0:
            return Term(operands[0], joined(terms))
        if function is np.divide and isinstance(by := operands[1], float) and math.frexp(by)[0] == 0.5 and by > 1:
            function, operands[1] = np.multiply, 1 / by  # exact for a power of two, and faster
        value = self.call(function, *operands, watched=True)
        return Term(value, joined(terms)) if isinstance(value, Slot) or math.isfinite(value) else DOUBT

    def tested(self, function: Callable[..., Array], *terms: Term) -> Term:
        """An operation whose result is tested, which counts only on the branch taken."""
        if any(term.hopeless for term in terms):
            return DOUBT
        value = self.call(function, *[term.value for term in terms])
        return self.doubting(Term(value, joined(terms)), self.rare(screens.not_finite, value))

    def power(self, base: Term, exponent: Term) -> Term:
        quarters = None if isinstance(exponent.value, Slot) else exponent.value * 4
        if exponent.value == 1 / 3 and not base.hopeless:  # three times as fast as a power
            root = Term(self.call(np.cbrt, base.value), joined([base, exponent]))
            return self.doubting(root, self.rare(screens.negative, base.value))
        if quarters not in range(1, 20):
            return self.tested(np.power, base, exponent)
        assert quarters is not None
        whole, rest = divmod(int(quarters), 4)
        root = self.apply("sqrt", [base]) if rest else base
        factors = (
            [base] * whole
            + [root] * (rest // 2)
            + ([root._replace(value=self.call(np.sqrt, root.value))] if rest % 2 else [])
        )
        result = factors[0]
        for factor in factors[1:]:
            result = self.basic(np.multiply, result, factor)
        if rest and isinstance(result.value, Slot):
            self.unsigned.add(result.value)
        return Term(result.value, result.marks | exponent.marks)

    def apply(self, name: str, terms: list[Term]) -> Term:
        x = terms[0]
        if any(term.hopeless for term in terms):
            return DOUBT
        if name in ("min", "max"):
            for term in terms[1:]:
                x = self.extreme(name, x, term)
            return x
        if name in ("radians", "abs"):
            return x if name == "radians" else self.basic(np.absolute, x)
        if name == "sqrt":
            root = self.call(np.sqrt, x.value)
            return self.doubting(Term(root, x.marks), self.rare(unreal, root, x.value))
        if name == "cot":
            return self.basic(np.divide, self.apply("cos", terms), self.apply("sin", terms))
        if name in ("sin", "cos", "tan"):
            return self.circular(name, x)
        if name == "atan2":
            nowhere = self.both(*[self.call(np.equal, term.value, 0.0) for term in terms])
            return self.doubting(self.tested(np.arctan2, self.basic(np.add, x, Term(0.0)), terms[1]), nowhere)
        function = _ROUNDINGS.get(name) or _UFUNCS.get(name) or getattr(np, name, None)
        return self.tested(function, *terms) if function else DOUBT

    def extreme(self, name: str, a: Term, b: Term) -> Term:
        x, bound = (a.value, b.value) if isinstance(a.value, Slot) else (b.value, a.value)
        if isinstance(bound, Slot):
            return self.basic(np.minimum if name == "min" else np.maximum, a, b)
        # With one operand a constant, clipping is twice as fast.
        bounds = (-math.inf, bound) if name == "min" else (bound, math.inf)
        return Term(self.call(np.ndarray.clip, x, *bounds, kind=float), joined([a, b]))

    def circular(self, name: str, x: Term) -> Term:
        """Near a zero or a pole, the runtime decides what is rounding noise."""
        result = self.call(getattr(np, name), x.value)
        if name != "tan" and isinstance(x.value, Slot) and _has_wide_tangent():
            half = self.call(np.tan, self.call(np.multiply, x.value, 0.5))
            square = self.call(np.multiply, half, half)
            above = self.call(np.add, half, half) if name == "sin" else self.call(np.subtract, 1.0, square)
            result = self.call(np.divide, above, self.call(np.add, 1.0, square))
        # That cosine is good to sixteen decimals, not to sixteen digits.
        odd = self.rare(screens.near_zero, result, _SMALL_COSINE if name == "cos" else screens.NEAR_ZERO)
        if name == "tan":
            odd = self.either(
                odd, self.rare(screens.huge, self.call(np.absolute, self.call(np.multiply, result, x.value)))
            )
        return self.doubting(Term(result, x.marks), odd)

    def holds(self, comparison: str, a: Operand, b: Operand) -> Operand:
        if comparison in _ORDERS and isinstance(b, Slot) and not isinstance(a, Slot):
            if a == 0:
                return self.call(_ORDERS[comparison][0], a, b)
            if 1e-300 < abs(a) < 1e300:
                return self.call(np.less_equal if "<" in comparison else np.greater_equal, _edge(comparison, a), b)
        slack = self.call(np.multiply, TOLERANCE, self.call(np.absolute, b))
        if comparison in _ORDERS:
            order, shift = _ORDERS[comparison]
            return self.call(order, a, self.call(shift, b, slack))
        equal = self.call(np.less_equal, self.call(np.absolute, self.call(np.subtract, a, b)), slack)
        return equal if comparison == "=" else self.negated(equal)

    def cleared(self, function: np.ufunc, a: Term, b: Term) -> Term:
        """A sum whose residue the runtime clears."""
        total = self.basic(function, a, b)
        if total.hopeless or (function is np.add and self.is_unsigned(a.value) and self.is_unsigned(b.value)):
            return total
        # Where they cancel the terms are of one size, so take that which is cheaper to measure.
        term = min(a.value, b.value, key=lambda x: (isinstance(x, Slot), not self.is_unsigned(x)))
        return self.doubting(total, self.rare(screens.residue, total.value, self.call(np.absolute, term)))

    def cancelled(self, a: Term, b: Term) -> Term:
        difference = self.basic(np.subtract, a, b)
        if difference.hopeless:
            return DOUBT
        apart = self.holds("!=", a.value, b.value)
        return difference._replace(value=self.call(np.multiply, difference.value, apart))
