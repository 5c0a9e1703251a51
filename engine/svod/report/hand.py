"""Works a formula from its printed numbers, as a checker would, to find how many digits they need."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from svod.program import TOLERANCE, Node, Type
from svod.report.maths import DIGITS, rounded
from svod.runtime.arithmetic import holds
from svod.units import Unit

FULL = 17  # digits that lose nothing
TYPED = 12  # digits for what the case gives
_NOISE = 1e-12  # a difference this small against its terms is the rounding of floats, and zero by hand


class Known(NamedTuple):
    """The value of a node whose op is "known": a number, truth or word put in for a part of a formula."""

    si: float
    unit: Unit
    typed: bool = False

    def text(self, digits: int) -> str:
        return rounded(self.unit.from_si(self.si), max(digits, TYPED * self.typed))


def known(value: float, type_: Type, unit: Unit, typed: bool = False) -> Node:
    return Node("known", (), Known(float(value), unit, typed), type_._replace(axes=()))


def _steps(whole: Callable[[float], float]) -> Callable[..., float]:
    return lambda x, size=1.0: whole(x / abs(size)) * abs(size)


def _sum(a: float, b: float) -> float:
    return 0.0 if abs(a + b) < _NOISE * abs(a) else a + b


def _wave(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: 0.0 if abs(function(x)) < 1e-15 * abs(x) else function(x)


_OPERATIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log10", "atan", "atan2", "sinh", "cosh", "tanh")},
    **{name: _wave(getattr(math, name)) for name in ("sin", "cos", "tan")},
    "add": _sum,
    "sub": lambda a, b: _sum(a, -b),
    "mul": operator.mul,
    "div": operator.truediv,
    "pow": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "radians": float,
    "ln": math.log,
    "cot": _wave(lambda x: 1 / math.tan(x)),
    "asin": lambda x: math.asin(round(x, 15)),
    "acos": lambda x: math.acos(round(x, 15)),
    "min": lambda *xs: min(xs),
    "max": lambda *xs: max(xs),
    "round": _steps(lambda n: math.copysign(math.floor(abs(n) * (1 + TOLERANCE) + 0.5), n)),
    "floor": _steps(lambda n: math.floor(n + TOLERANCE * abs(n))),
    "ceil": _steps(lambda n: math.ceil(n - TOLERANCE * abs(n))),
    "not": lambda x: x != 1,
    "among": lambda x, *keys: any(holds("=", x, key) for key in keys),
}


def by_hand(node: Node, digits: int = FULL) -> float:
    """The value in SI, 1 or 0 for a truth, and NaN if a part has no number or the arithmetic fails."""
    if node.op == "known":
        value: Known = node.value
        exact = digits >= FULL or node.type.kind != "number" or math.isinf(value.si)
        return value.si if exact else value.unit.to_si(Fraction(value.text(digits)))
    if node.op in ("number", "truth"):
        return float(node.value.si if node.op == "number" else node.value)
    if node.op in ("and", "or"):
        for arg in node.args:
            if (truth := by_hand(arg, digits)) != (node.op == "and"):
                break
        return truth
    args = [by_hand(arg, digits) for arg in node.args]
    if any(x != x for x in args):
        return math.nan
    if node.op in ("compare", "verdict"):
        return float(all(map(holds, node.value, args, args[1:])))
    if node.op in ("bare", "dress"):
        factor, offset = float(node.value.factor), float(node.value.offset or 0)
        return (args[0] - offset) / factor if node.op == "bare" else args[0] * factor + offset
    try:
        result = float(_OPERATIONS[node.value if node.op == "apply" else node.op](*args))
    except (KeyError, ArithmeticError, ValueError):
        return math.nan
    return 1 - result if node.op == "among" and node.value else result


def digits_for(node: Node, result: Known, shown: int = DIGITS) -> int | None:
    """The fewest digits with which the formula gives the printed result to its rounding; None if none do."""
    text = result.text(shown)
    target, places = float(text), len(text.partition("e")[0].replace(".", "").lstrip("-0"))
    half = 0.5 * 10.0 ** (math.floor(math.log10(abs(target))) + 1 - max(places, shown)) if target else 0.0
    return fewest(lambda digits: abs(result.unit.from_si(by_hand(node, digits)) - target) <= half * (1 + 1e-9))


def fewest(suffices: Callable[[int], bool]) -> int | None:
    return next(filter(suffices, range(DIGITS, FULL - 1)), None)
