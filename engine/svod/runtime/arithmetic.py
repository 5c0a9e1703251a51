"""Operations on numbers. One with no finite result is a fault: never an exception, an infinity or a complex number."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from typing import TYPE_CHECKING

from svod.program import RESIDUE, TOLERANCE
from svod.runtime.masks import Value, merged, settled

if TYPE_CHECKING:
    from svod.runtime.step import Step

# The float nearest to a right angle is 6e-17 off. Left so, cos(90 deg) would be positive and tan(90 deg) finite.
_ANGLE_NOISE = 1e-15


def _elementwise(name: str, scalar: Callable[..., float], in_numpy: str) -> Callable[..., Value]:
    def apply(step: Step, x: Value, y: Value = None) -> Value:
        if type(x) is float and (y is None or type(y) is float):
            try:
                return scalar(x) if y is None else scalar(x, y)
            except (ValueError, ZeroDivisionError):
                return step.fail_anew("undefined", name)
            except OverflowError:
                return step.fail_anew("undefined", "overflow")
        import numpy as np

        function = getattr(np, in_numpy)
        return step.finite(function(x) if y is None else function(x, y), name)

    return apply


divide = _elementwise("divide", operator.truediv, "divide")
_power = _elementwise("power", math.pow, "power")
sqrt = _elementwise("sqrt", math.sqrt, "sqrt")
ln = _elementwise("logarithm", math.log, "log")
log10 = _elementwise("logarithm", math.log10, "log10")
exp = _elementwise("overflow", math.exp, "exp")
sinh = _elementwise("overflow", math.sinh, "sinh")
cosh = _elementwise("overflow", math.cosh, "cosh")
tanh = _elementwise("overflow", math.tanh, "tanh")
atan = _elementwise("overflow", math.atan, "arctan")
_tan = _elementwise("tangent", math.tan, "tan")
_asin = _elementwise("arcsine", math.asin, "arcsin")
_acos = _elementwise("arcsine", math.acos, "arccos")
_atan2 = _elementwise("direction", math.atan2, "arctan2")


def power(step: Step, x: Value, y: Value) -> Value:
    return step.finite(x * x) if type(y) is float and y == 2 else _power(step, x, y)


def _denoised(result: Value, angle: Value) -> Value:
    if type(result) is float:
        return 0.0 if abs(result) < _ANGLE_NOISE * min(abs(angle), 100) else result
    small = abs(result) < 100 * _ANGLE_NOISE
    if settled(small) is not False:
        result[small & (abs(result) < _ANGLE_NOISE * abs(angle))] = 0.0
    return result


def _of_angle(name: str, scalar: Callable[[float], float]) -> Callable[[Step, Value], Value]:
    def apply(step: Step, x: Value) -> Value:
        if type(x) is float:
            return step.fail_anew("undefined", "overflow") if math.isinf(x) else _denoised(scalar(x), x)
        # Several rules tend to resolve the same series of angles, and nothing else on arrays costs as much.
        last = step.scope.run.angles.get(name)
        if last is None or last[0] is not x:
            import numpy as np

            last = step.scope.run.angles[name] = x, _denoised(getattr(np, name)(x), x)
        return step.finite(last[1])

    return apply


sin = _of_angle("sin", math.sin)
cos = _of_angle("cos", math.cos)


def tan(step: Step, x: Value) -> Value:
    result = _denoised(_tan(step, x), x)
    steep = abs(result) * _ANGLE_NOISE * abs(x) > 1
    if type(result) is float:
        return step.fail_anew("undefined", "tangent") if steep else result
    if settled(steep) is not False:
        return step.finite(merged(steep, math.inf, result), "tangent")
    return result


def cot(step: Step, x: Value) -> Value:
    return divide(step, cos(step, x), sin(step, x))


def _to_unit(x: Value) -> Value:
    """A sine that rounding has pushed just past 1 is 1."""
    if type(x) is float:
        return math.copysign(1.0, x) if 1 < abs(x) <= 1 + TOLERANCE else x
    if settled(abs(x) > 1) is False:
        return x
    import numpy as np

    return np.where(abs(x) <= 1 + TOLERANCE, np.clip(x, -1.0, 1.0), x)


def asin(step: Step, x: Value) -> Value:
    return _asin(step, _to_unit(x))


def acos(step: Step, x: Value) -> Value:
    return _acos(step, _to_unit(x))


def atan2(step: Step, y: Value, x: Value) -> Value:
    nowhere = (x == 0) & (y == 0)
    if settled(nowhere) is not False:
        step.fail_anew("undefined", "direction", nowhere)
    return _atan2(step, y + 0.0, x)  # adding zero turns -0.0, which would mean -180 deg, into 0.0


def _watch(step: Step, operation: str, a: Value, b: Value) -> None:
    if step.width == 1 and (watched := step.scope.run.watched) is not None:
        watched.setdefault(step, []).append((operation, a, b))


def _rounding(whole: Callable[[Value, Value], Value]) -> Callable[..., Value]:
    def apply(step: Step, x: Value, size: Value = 1.0) -> Value:
        size = abs(size)
        count = step.finite(divide(step, x, size))
        # The cap keeps the tolerance from moving a large count, such as 1e10, by whole steps.
        slack = extreme(False, TOLERANCE * abs(count), 1e-3)
        count = whole(count, slack)
        _watch(step, "round", count, size)
        # Dividing by 100 gives 2.68 where multiplying by 0.01 gives 2.6799999999999997.
        return divide(step, count, divide(step, 1.0, size)) + 0.0

    return apply


round_ = _rounding(lambda n, slack: ((abs(n) + 0.5 + slack) // 1) * (1.0 - 2.0 * (n < 0)))
floor = _rounding(lambda n, slack: (n + slack) // 1)
ceil = _rounding(lambda n, slack: -((slack - n) // 1))


def extreme(greatest: bool, a: Value, b: Value) -> Value:
    if type(a) is float and type(b) is float:
        return a + b if a != a or b != b else max(a, b) if greatest else min(a, b)
    import numpy as np

    return np.maximum(a, b) if greatest else np.minimum(a, b)


def pick(step: Step, site: int, greatest: bool, *values: Value) -> Value:
    """min or max, noting which argument governs."""
    result = values[0]
    for value in values[1:]:
        result = extreme(greatest, result, value)
    if type(result) is float and result == result:
        step.branches[site] = {values.index(result): True}
    return result


def holds(comparison: str, a: Value, b: Value) -> Value:
    if type(a) is bool or type(b) is bool:
        return (a == b) == (comparison == "=")
    slack = TOLERANCE * abs(b)
    if comparison == "<=":
        return a <= b + slack
    if comparison == ">=":
        return a >= b - slack
    if comparison == "<":
        return a < b - slack
    if comparison == ">":
        return a > b + slack
    return (abs(a * 1.0 - b) <= slack) == (comparison == "=")


def compare(step: Step, comparisons: tuple[str, ...], *values: Value) -> Value:
    truth: Value = True
    for value in values:
        step.finite(value)
    for at, comparison in enumerate(comparisons):
        this = holds(comparison, values[at], values[at + 1])
        truth = this if truth is True else truth & this
        _watch(step, comparison, values[at], values[at + 1])
    return truth


def cancelled(a: Value, b: Value) -> Value:
    """a - b, but zero where they are equal within the tolerance: `s - c > 0` has to agree with `s > c`."""
    return (a - b) * (abs(a - b) > TOLERANCE * abs(b))


def cleared(step: Step, total: Value, *terms: Value) -> Value:
    """A sum, without the residue of terms that cancel. A search's trials are many, and seldom round numbers."""
    for term in terms:
        total = total + term
        if step.scopes is None:
            total = total * (abs(total) >= RESIDUE * abs(term)) + 0.0
    return total


def among(step: Step, x: Value, *keys: Value) -> Value:
    truth: Value = False
    for key in keys:
        truth = truth | holds("=", x, key)
    return truth
