"""Finds the sums for which it matters whether they are zero.

In floats, 4 mm - 3.6 mm - 0.4 mm is 1.6e-19 m, which is above zero and can be divided by. Clearing such residues from
every sum would slow all arithmetic on arrays, so it is done where one would decide a result.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from svod.program import Node, Program

_SINGULAR = ("sqrt", "ln", "log10", "cot", "floor", "ceil", "atan2")
# These are zero, or as good as zero, where an argument is.
_FUNCTIONS = ("abs", "min", "max", "radians", "sin", "tan", "asin", "atan", "sinh", "tanh")
_FACTORS = ("mul", "div", "pow", "bare", "dress")
_HANDED_ON = (
    *("neg", "cases", "provided", "series", "element", "fold", "running", "previous"),
    *("recur", "item", "carried", "together", "apart"),
)


def brittle_sums(program: Program) -> set[int]:
    """The ids of the nodes: those that reach a jump or a pole at zero, through names, branches, factors or sums."""
    nodes = list(program.nodes())
    sources = _sources(program, nodes)
    pending = [(operand, False) for node in nodes for operand in _at_risk(node)]
    for quantity in program.quantities.values():
        if quantity.input and any(bound.limit.si == 0 for bound in quantity.input.bounds):
            pending += [(formula, False) for formula in sources[quantity.name]]
    found: set[int] = set()
    seen: set[tuple[object, bool]] = set()
    while pending:
        node, is_term = pending.pop()
        key = node.value.key if node.op == "local" else node.value if node.op in ("name", "draft") else None
        if (visit := ((id(node),) if key is None else key, is_term)) in seen:
            continue
        seen.add(visit)
        if key is not None:
            pending += [(formula, is_term) for formula in sources[key]]
        elif node.op in ("add", "sub"):
            found.add(id(node))
            pending += [(term, True) for term in node.args]  # the other term may be 0
        elif node.op == "call":
            pending.append((program.functions[node.value].rule.formula, is_term))
        elif node.op in ("let", "again"):
            pending.append((node.args[-1 if node.op == "let" else 0], is_term))
        elif node.op in _HANDED_ON:
            pending += [(arg, is_term) for arg in node.args]
        elif not is_term and (node.op in _FACTORS or (node.op == "apply" and node.value in _FUNCTIONS)):
            pending += [(arg, False) for arg in node.args]
    return found


def _sources(program: Program, nodes: list[Node]) -> dict[str | int, list[Node]]:
    """The formulas that can give each quantity, by its name, and each variable, by its key."""
    sources: dict[str | int, list[Node]] = defaultdict(list)
    for name, quantity in program.quantities.items():
        sources[name] += [rule.formula for rule in quantity.giving_rules]
    for node in nodes:
        if node.op == "again":
            for name, formula in zip(node.value, node.args[1:], strict=True):
                sources[name].append(formula)
        elif node.op in ("let", "call"):
            variables = node.value if node.op == "let" else program.functions[node.value].parameters
            for variable, formula in zip(variables, node.args, strict=False):
                sources[variable.key].append(formula)
    return sources


def _at_risk(node: Node) -> Iterator[Node]:
    """The operands at whose zero the operation jumps or has no value."""
    if node.op == "div":
        yield node.args[1]
    elif node.op == "pow":
        exponent = node.args[1]
        if not (exponent.op == "number" and exponent.value.si > 0 and exponent.value.si % 1 == 0):
            yield node.args[0]
    elif node.op == "apply" and node.value in _SINGULAR:
        yield from node.args
    elif node.op in ("compare", "verdict", "among"):
        if any(arg.op == "number" and arg.value.si == 0 for arg in node.args):
            yield from node.args
    elif node.op == "lookup":
        yield from (x for axis, x in zip(node.value.axes, node.args, strict=False) if 0 in (*axis.lows, *axis.highs))
