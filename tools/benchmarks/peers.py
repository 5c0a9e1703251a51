"""The workload in two other rule engines, translated from the statements of workload.model."""

from __future__ import annotations

import ast
import inspect
from collections.abc import Callable, Sequence
from math import factorial, pi
from typing import Any

from benchmarks import workload
from benchmarks.workload import RANGES, Column

Columns = dict[str, Column]
OUTPUTS = ("Fmax", "Uload", "Ustab", "valid", "okload", "okstab")
_SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^", ast.BitAnd: "and"}
_SIGNS |= {ast.LtE: "<=", ast.GtE: ">="}


def formulas() -> dict[str, ast.expr]:
    statements = ast.walk(ast.parse(inspect.getsource(workload.model)))
    return {ast.unparse(node.targets[0]): node.value for node in statements if isinstance(node, ast.Assign)}


def openfisca() -> Callable[[Columns], Columns]:
    """One variable a formula. OpenFisca keeps numbers in single precision."""
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    vessel = entities.build_entity("vessel", "vessels", "A vessel", is_person=True)
    system, year, trees = taxbenefitsystems.TaxBenefitSystem([vessel]), periods.period("2025"), formulas()

    def formula(tree: ast.expr) -> Callable[[Any, Any], Column]:
        code = compile(ast.Expression(tree), "workload", "eval")
        needs = [name for name in code.co_names if name in trees or name in RANGES]
        return lambda entity, period: eval(code, vars(workload), {name: entity(name, period) for name in needs})

    for name in [*RANGES, *trees]:
        kind = bool if name.startswith(("guard", "valid", "ok")) else float
        fields = {"value_type": kind, "entity": vessel, "definition_period": periods.DateUnit.YEAR}
        fields |= {"formula": formula(trees[name])} if name in trees else {}
        system.add_variable(type(name, (variables.Variable,), fields))

    def run(cases: Columns) -> Columns:
        simulation = simulations.SimulationBuilder().build_default_simulation(system, len(cases["Di"]))
        for name, column in cases.items():
            simulation.set_input(name, year, column)
        return {name: simulation.calculate(name, year) for name in OUTPUTS}

    return run


def zen_engine() -> Callable[[list[dict[str, float]]], list[dict[str, Any]]]:
    """An expression node, its fastest form. It has no sin, cos or tables: series and nested cases stand in."""
    import zen

    steps: dict[str, str] = {}

    def step(text: str) -> str:
        steps[key := f"t{len(steps)}"] = text
        return f"$.{key}"

    def series(x: str, odd: int) -> str:
        square, text = step(f"{x} * {x}"), "1"
        for k in range(8 if "half" in x else 14, 0, -1):
            text = f"(1 - {square} / {factorial(2 * k + odd) // factorial(2 * k + odd - 2)} * {text})"
        return step(f"{x} * {text}" if odd else text)

    def line(x: str, heads: Sequence[float], cell: Callable[[int], object]) -> str:
        text = ""
        for i in reversed(range(len(heads) - 1)):
            part = f"({cell(i)} + ({cell(i + 1)} - {cell(i)}) * ({x} - {heads[i]}) / {heads[i + 1] - heads[i]})"
            text = f"({x} < {heads[i + 1]} ? {part} : {text})" if text else part
        return text

    def held(x: str, heads: Column) -> str:
        return step(f"min([max([{x}, {heads[0]}]), {heads[-1]}])")

    def table2(x: str, y: str) -> str:
        x, y = held(x, workload.X2), held(y, workload.Y2)
        return line(x, workload.X2.tolist(), lambda i: line(y, workload.Y2.tolist(), lambda j: workload.Z2[i, j]))

    functions: dict[str, Callable[..., str]] = {
        "sqrt": "({} ^ 0.5)".format,
        "exp": "(2.718281828459045 ^ {})".format,
        "abs": "abs({})".format,
        "minimum": "min([{}, {}])".format,
        "maximum": "max([{}, {}])".format,
        "where": "({} ? {} : {})".format,
        "sin": lambda x: series(x, 1),
        "cos": lambda x: series(x, 0),
        "table1": lambda x: line(held(x, workload.X1), workload.X1.tolist(), lambda i: workload.Y1[i]),
        "table2": table2,
    }
    calls: dict[str, str] = {}

    def text(node: ast.expr) -> str:
        match node:
            case ast.Name(name):
                return repr(pi) if name == "pi" else name if name in RANGES else f"$.{name}"
            case ast.UnaryOp(_, operand):
                return f"(-{text(operand)})"
            case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
                return f"({text(left)} {_SIGNS[type(sign)]} {text(right)})"
            case ast.Call(ast.Name(name), arguments):
                if (written := ast.unparse(node)) not in calls:
                    calls[written] = functions[name](*map(text, arguments))
                return calls[written]
        return ast.unparse(node)

    for name, tree in formulas().items():
        steps[name] = text(tree)

    def expressions(name: str, pairs: dict[str, str]) -> dict[str, object]:
        content = {"expressions": [{"id": key, "key": key, "value": value} for key, value in pairs.items()]}
        return {"id": name, "name": name, "type": "expressionNode", "content": content}

    nodes = [
        {"id": "i", "name": "i", "type": "inputNode"},
        expressions("m", steps),
        expressions("s", {name: name for name in OUTPUTS}),
        {"id": "o", "name": "o", "type": "outputNode"},
    ]
    edges = [{"id": a + b, "sourceId": a, "targetId": b} for a, b in zip("ims", "mso", strict=True)]
    options: Any = {"loader": {"type": "static", "content": {"m": {"nodes": nodes, "edges": edges}}}}
    engine: Any = zen.ZenEngine(options)
    return lambda rows: [r["data"]["result"] for r in engine.evaluate_batch([{"key": "m", "context": c} for c in rows])]
