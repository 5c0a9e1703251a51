"""The partial derivatives of each smooth operation of the language, from sympy.

They are taken one operation at a time, for the same reason that formulas are handed to sympy unevaluated: given a
whole formula it would cancel x/x, and so find a slope where the rule has no value.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache

_OPERATIONS = {"add": "x + y", "sub": "x - y", "mul": "x * y", "div": "x / y", "pow": "x ** y", "neg": "-x"}
_OPERATIONS |= {"ln": "log(x)", "log10": "log(x, 10)", "atan2": "atan2(x, y)", "abs": "sqrt(x ** 2)", "radians": "x"}
_SAME_IN_SYMPY = ("sqrt", "exp", "sin", "cos", "tan", "cot", "asin", "acos", "atan", "sinh", "cosh", "tanh")
_OPERATIONS |= {name: f"{name}(x)" for name in _SAME_IN_SYMPY}


@cache
def partial(operation: str, at: int) -> Callable[..., float | complex]:
    """The derivative by one operand, as a function of all operands. It raises where there is none, as for abs at 0."""
    import sympy

    expression, operands = sympy.sympify(_OPERATIONS[operation]), sympy.symbols("x y")
    used = [operand for operand in operands if expression.has(operand)]
    derivative: Callable[..., float | complex] = sympy.lambdify(
        used, sympy.powsimp(expression.diff(used[at])), ["math", {"cot": lambda x: 1 / math.tan(x)}]
    )
    return derivative
