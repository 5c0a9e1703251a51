"""Random formulas, and a small interpreter for them that shares nothing with the engine.

A formula is a tuple: an operator and its operands. Its inputs x, y and z are lengths that enter as x / 1 m.
"""

import math

NAMES = ("x", "y", "z")
FUNCTIONS = {
    "sqrt": math.sqrt, "ln": math.log, "exp": math.exp, "sin": math.sin, "cos": math.cos, "tanh": math.tanh, "abs": abs,
}  # fmt: skip
BINARY = {
    "+": lambda a, b: a + b, "-": lambda a, b: a - b, "*": lambda a, b: a * b, "/": lambda a, b: a / b, "^": math.pow,
    "min": min, "max": max,
}  # fmt: skip
COMPARISONS = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1), "=": (0,), "!=": (-1, 1)}


class Undefined(Exception):
    pass


class Delicate(Exception):
    """The result hangs on the last bits of a number, so two right programs may differ."""


def number(rng, depth):
    if depth == 0 or rng.random() < 0.1:
        return ("name", rng.choice(NAMES)) if rng.random() < 0.7 else ("number", rng.choice([0, 1, 2, 3, 0.5, 1.5]))
    kind = rng.random()
    if kind < 0.6:
        return (rng.choice(list(BINARY)), number(rng, depth - 1), number(rng, depth - 1))
    if kind < 0.8:
        return (rng.choice([*FUNCTIONS, "neg"]), number(rng, depth - 1))
    return ("if", condition(rng, depth - 1), number(rng, depth - 1), number(rng, depth - 1))


def condition(rng, depth):
    kind = rng.random()
    if depth == 0 or kind < 0.6:
        return (rng.choice(list(COMPARISONS)), number(rng, depth), number(rng, depth))
    if kind < 0.9:
        return (rng.choice(["and", "or"]), condition(rng, depth - 1), condition(rng, depth - 1))
    return ("not", condition(rng, depth - 1))


def text(formula):
    op, *args = formula
    if op in ("name", "number"):
        return f"({args[0]} / 1 m)" if op == "name" else str(args[0])
    parts = [text(arg) for arg in args]
    if op in FUNCTIONS or op in ("min", "max"):
        return f"{op}({', '.join(parts)})"
    if op == "if":
        return f"({parts[1]} if {parts[0]}; {parts[2]} otherwise)"
    return f"({'-' if op == 'neg' else 'not '}{parts[0]})" if len(parts) == 1 else f"({parts[0]} {op} {parts[1]})"


def value(formula, inputs):
    op, *args = formula
    if op in ("name", "number"):
        return float(inputs[args[0]] if op == "name" else args[0])
    if op == "if":
        return value(args[1] if value(args[0], inputs) else args[2], inputs)
    if op in ("and", "or"):
        first = value(args[0], inputs)
        return value(args[1], inputs) if first == (op == "and") else first
    operands = [value(arg, inputs) for arg in args]
    if op in ("not", "neg"):
        return not operands[0] if op == "not" else -operands[0]
    if op in ("+", "-", *COMPARISONS):
        a, b = operands[0], operands[1] * (-1 if op == "+" else 1)
        if abs(a - b) < 1e-6 * abs(b) and (a != b or a * 1024 % 1):
            raise Delicate
        if op in COMPARISONS:
            return (a > b) - (a < b) in COMPARISONS[op]
    try:
        result = (FUNCTIONS | BINARY)[op](*operands)
    except (ValueError, ZeroDivisionError, OverflowError):
        raise Undefined from None
    if result and not 1e-6 < abs(result) < 1e4:
        raise Delicate
    return result
