"""Prints a checked formula in the clause language: as written, or with the numbers of a step put in."""

from __future__ import annotations

from typing import NamedTuple

from svod.evaluate import values
from svod.program import Node, Program, natural_unit
from svod.runtime.masks import Value
from svod.runtime.step import Step
from svod.units import Unit

# How tightly each form binds. A number with a unit binds less than a power: (3 m)^2 is not 3 m^2.
CASES, OR, AND, NOT, COMPARE, SUM, PRODUCT, SIGN, MEASURE, POWER, ATOM = range(11)
_INFIX = {"add": ("+", SUM), "sub": ("-", SUM), "mul": ("*", PRODUCT), "div": ("/", PRODUCT)}
_HAS_A_STEP = (
    "call",
    "lookup",
    "again",
    "fold",
    "element",
    "polyline",
    "search",
    "winner",
    "exists",
    "running",
    "previous",
    "together",
)
EXACT_DIGITS = 10  # for what the user typed

Printed = tuple[str, int]


class Choice(NamedTuple):
    """What is left of a formula once the branches taken are known."""

    formula: Node
    held: tuple[Node, ...] = ()
    failed: tuple[Node, ...] = ()  # conditions of the branches passed over
    provided: tuple[Node, ...] = ()


def chosen(node: Node, step: Step) -> Choice:
    held: list[Node] = []
    failed: list[Node] = []
    provided: list[Node] = []
    while True:
        if node.op in ("let", "provided", "recur", "item"):
            provided += node.args[:1] if node.op == "provided" else ()
            node = node.args[-1]
        elif node.op == "cases" and len(taken := step.branches.get(node.site, {})) == 1:
            at = 2 * next(iter(taken))
            failed += node.args[:at:2]
            held += node.args[at : at + 1] if at + 1 < len(node.args) else ()
            node = node.args[min(at + 1, len(node.args) - 1)]
        else:
            return Choice(node, tuple(held), tuple(failed), tuple(provided))


def unit_of(node: Node, program: Program) -> Unit:
    return natural_unit(node, program.quantities, program.functions)


def part_for(node: Node, step: Step) -> Step | None:
    """The step that holds a node's value, if it was evaluated and has one of its own."""
    if node.op in ("name", "draft"):
        return step.parts.get(node.value if node.op == "name" else "?" + node.value)
    if node.op == "local":
        found = step.variables.get(node.value.key)
        return found if found and found.pending is None else step.parts.get(node.value.key)
    return step.parts.get(node.site) if node.op in _HAS_A_STEP else None


def formula(node: Node, program: Program) -> str:
    return _Printer(program, None, ()).text(node)


def substituted(node: Node, step: Step, place: tuple[int, ...] = ()) -> str:
    """With a number for every part that has one. A series keeps its name, unless `place` picks an element."""
    return _Printer(step.scope.run.program, step, place).text(node)


class _Printer:
    def __init__(self, program: Program, step: Step | None, place: tuple[int, ...]) -> None:
        self.program, self.step, self.place = program, step, place

    def text(self, node: Node, level: int = CASES) -> str:
        text, own = self._number(node) or getattr(self, "on_" + node.op)(node)
        return f"({text})" if own < level else str(text)

    def _value(self, node: Node) -> tuple[Value, int] | None:
        part = self.step and part_for(node, self.step)
        if not part:
            return None
        value = values.at_place(part.value, self.place)
        exact = part.kind in ("given", "default")
        return (
            (value, EXACT_DIGITS if exact else values.DIGITS)
            if type(value) in (float, bool) and value == value
            else None
        )

    def _number(self, node: Node) -> Printed | None:
        inner = node.args[0] if node.op == "bare" else node
        if self.step is None or (found := self._value(inner)) is None:
            return None
        unit = node.value if node.op == "bare" else unit_of(node, self.program)
        value = values.plain(self.step, inner.type._replace(axes=()), unit, found[0])
        return _signed(values.written(value, unit._replace(spelling="") if node.op == "bare" else unit, found[1]))

    def listed(self, nodes: tuple[Node, ...]) -> str:
        return ", ".join([self.text(node) for node in nodes])

    def as_written(self) -> _Printer:
        return _Printer(self.program, None, ())

    def on_number(self, node: Node) -> Printed:
        return _signed(f"{node.value.text} {node.value.unit.spelling}".strip())

    def on_truth(self, node: Node) -> Printed:
        return "true" if node.value else "false", ATOM

    def on_name(self, node: Node) -> Printed:
        return node.value, ATOM

    on_draft = on_word = on_axis = on_name

    def on_local(self, node: Node) -> Printed:
        return node.value.name, ATOM

    def on_given(self, node: Node) -> Printed:
        return f"given({node.value})", ATOM

    def on_add(self, node: Node) -> Printed:
        sign, level = _INFIX[node.op]
        right = self.text(node.args[1], level + 1)
        return f"{self.text(node.args[0], level)} {sign} {f'({right})' if right[0] == '-' else right}", level

    on_sub = on_mul = on_div = on_add

    def on_pow(self, node: Node) -> Printed:
        return f"{self.text(node.args[0], ATOM)}^{self.text(node.args[1], ATOM)}", POWER

    def on_neg(self, node: Node) -> Printed:
        return "-" + self.text(node.args[0], MEASURE), SIGN

    def on_apply(self, node: Node) -> Printed:
        return f"{node.value}({self.listed(node.args)})", ATOM

    on_call = on_apply

    def on_compare(self, node: Node) -> Printed:
        rest = [f" {sign} {self.text(arg, SUM)}" for sign, arg in zip(node.value or "=", node.args[1:], strict=True)]
        return self.text(node.args[0], SUM) + "".join(rest), COMPARE

    on_verdict = on_equation = on_compare

    def on_among(self, node: Node) -> Printed:
        keys = " | ".join([self.text(key) for key in node.args[1:]])
        return f"{self.text(node.args[0], SUM)} is {'not ' * node.value}{keys}", COMPARE

    def on_and(self, node: Node) -> Printed:
        level = AND if node.op == "and" else OR
        return f" {node.op} ".join([self.text(arg, level) for arg in node.args]), level

    on_or = on_and

    def on_not(self, node: Node) -> Printed:
        return "not " + self.text(node.args[0], NOT), NOT

    def on_exists(self, node: Node) -> Printed:
        return f"exists({self.as_written().text(node.args[0])})", ATOM

    def on_cases(self, node: Node) -> Printed:
        if self.step and (taken := chosen(node, self.step).formula) is not node:
            return self._through(taken)
        args = [self.text(arg, OR) for arg in node.args]
        branches = [f"{value} if {condition}" for condition, value in zip(args[::2], args[1::2], strict=False)]
        return "; ".join(branches + [f"{args[-1]} otherwise"] * (len(args) % 2)), CASES

    def _through(self, node: Node) -> Printed:
        printed: Printed = self._number(node) or getattr(self, "on_" + node.op)(node)
        return printed

    def on_let(self, node: Node) -> Printed:
        return self._through(node.args[-1])

    on_provided = on_recur = on_item = on_let

    def on_together(self, node: Node) -> Printed:
        return self.as_written()._through(node.args[0])

    on_apart = on_together

    def on_bare(self, node: Node) -> Printed:
        return self.as_written().text(node.args[0], ATOM), ATOM

    def on_dress(self, node: Node) -> Printed:
        if node.value.offset is not None:
            return f"({self.text(node.args[0])}) {node.value.spelling}", MEASURE
        return f"{self.text(node.args[0], PRODUCT)} * 1 {node.value.spelling}", PRODUCT

    def on_lookup(self, node: Node) -> Printed:
        return f"table({self.listed(node.args[: len(node.value.axes)])})", ATOM

    def on_again(self, node: Node) -> Printed:
        plain = self.as_written()
        if all(is_trial_value(name, arg) for name, arg in zip(node.value, node.args[1:], strict=True)):
            return plain._through(node.args[0])
        settings = [f"{name} = {plain.text(arg)}" for name, arg in zip(node.value, node.args[1:], strict=True)]
        return f"{plain.text(node.args[0], ATOM)} with ({', '.join(settings)})", POWER

    def on_series(self, node: Node) -> Printed:
        inner = _Printer(self.program, self.step and self.step.parts.get(node.site), self.place)
        return f"[{inner.listed(node.args)}]", ATOM

    def on_element(self, node: Node) -> Printed:
        return f"{self.as_written().text(node.args[0], ATOM)}[{self.listed(node.args[1:])}]", ATOM

    def on_carried(self, node: Node) -> Printed:
        return f"previous({node.value.name}, {self.text(node.args[0])})", ATOM

    def on_running(self, node: Node) -> Printed:
        return f"{node.value.function}({self.as_written().listed(node.args)})", ATOM

    on_previous = on_polyline = on_running

    def on_eigen(self, node: Node) -> Printed:
        return f"{node.value.function}({self.as_written().text(node.args[0])} over {', '.join(node.value.axes)})", ATOM

    def on_fold(self, node: Node) -> Printed:
        plain, (body, only, *limits) = self.as_written(), node.args
        text = plain.text(body) if only.op == "truth" else f"{plain.text(body, OR)} if {plain.text(only)}"
        if node.value.variables:
            text += plain._ranges(node, limits)
        elif len({*body.type.axes, *only.type.axes}) != 1:
            text += f" over {', '.join(node.value.axes)}"
        return f"{node.value.function}({text})", ATOM

    def on_search(self, node: Node) -> Printed:
        plain = self.as_written()
        return f"{node.value.function}({plain.text(node.args[0])}{plain._ranges(node, list(node.args[1:]))})", ATOM

    def _ranges(self, node: Node, limits: list[Node]) -> str:
        ranges = []
        for at, variable in enumerate(node.value.variables):
            ends = [limits.pop(0) for _ in range(1 if node.value.function == "ode" and at == 0 else 2)]
            ranges.append(f"{variable.name} from " + " to ".join([self.text(end, SUM) for end in ends]))
        return " for " + ", ".join(ranges)

    def on_winner(self, node: Node) -> Printed:
        return f"winner({node.args[0].value}, {node.value})", ATOM


def is_trial_value(name: str, node: Node) -> bool:
    """Whether a replacement is just a search's own variable, which the author did not write out."""
    while node.op == "apart":
        node = node.args[0]
    return node.op == "local" and name.rpartition(".")[2] == node.value.name


def _signed(text: str) -> Printed:
    return text, SIGN if text[0] == "-" else MEASURE if " " in text else ATOM
