"""Turns the runtime's faults into problems that a user can act on."""

from __future__ import annotations

from typing import Any, NamedTuple

from svod.evaluate import messages, values
from svod.evaluate.formula import chosen, formula, substituted, unit_of
from svod.numerals import show
from svod.program import Node, Origin, Program, Quantity, Rule
from svod.runtime.masks import Mask, Value, both
from svod.runtime.step import Cause, Step

STATUS = {"warning": 0, "missing": 2, "invalid": 2, "not_applicable": 3, "out_of_scope": 3, "undefined": 3}
_ARITHMETIC = ("divide", "power", "sqrt", "logarithm", "tangent", "arcsine", "direction", "overflow")


class Problem(NamedTuple):
    """Why a value is absent, or a warning. `name` is where it arose, and `affects` the results that it concerns."""

    kind: str
    message: str
    name: str | None = None
    ref: str | None = None
    clause: str | None = None
    module: str | None = None
    affects: tuple[str, ...] = ()


def problem(kind: str, message: str, name: str, origin: Origin) -> Problem:
    return Problem(kind, message, name or None, origin.ref or None, origin.clause or None, origin.module)


def accepts(quantity: Quantity) -> str:
    """What a case can give for a quantity: its unit, its words or its kind."""
    type_ = quantity.type
    if type_.kind == "number":
        return quantity.unit.spelling or ("integer" if quantity.integer else "number")
    return " | ".join(type_.words or ("true", "false"))


def owner(program: Program, rule: Rule) -> str:
    """The quantity or function that a rule defines; nothing for a limit."""
    for quantity in program.indexed:
        if any(rule.index == other.index for other in quantity.giving_rules):
            return "" if quantity.kind in ("require", "warn") else quantity.name
    return next((name for name, function in program.functions.items() if function.rule.index == rule.index), "")


def blamed(cause: Cause) -> tuple[str, Origin]:
    """The name in which a fault arose, and the statement to cite for it."""
    step, rule, program = cause.step, cause.rule, cause.step.scope.run.program
    subject = step.subject if isinstance(step.subject, Quantity) and step.kind != "local" else None
    name = owner(program, rule) if rule and cause.reason != "bounds" else subject.name if subject else ""
    if subject and cause.reason in ("input", "given"):
        return name, subject.input.origin if subject.input else subject.origin._replace(ref="", clause="")
    return name, rule.origin if rule else (subject or program.indexed[0]).origin


def explain(cause: Cause, mask: Mask, lang: str) -> Problem:
    step, program = cause.step, cause.step.scope.run.program
    mask = cause.mask if (shared := both(cause.mask, mask)) is False else shared
    name, origin = blamed(cause)
    wording = _Wording(cause, step, program, values.first_place(mask), lang)
    reason, fields = wording.fields(origin)
    numbers = [wording.number(x) for x in cause.data] if "{0}" in messages.MESSAGES[reason].en else []
    message = messages.MESSAGES[reason].say(lang).format(*numbers, name=name or origin.cite, **fields)
    if reason == "limit" and any(step.subject.text):
        message += f". {step.subject.text.say(lang)}"
    return problem(cause.kind, message + elements(step, mask), name, origin)


def elements(step: Step, mask: Mask) -> str:
    """Which elements of a series a mask holds, as " (segment 2, 5)"."""
    if mask is True:
        return ""
    places, indices = [], mask.nonzero()
    for axis in step.scope.run.program.axes.values():
        if axis.position < mask.ndim and mask.shape[-1 - axis.position] > 1:
            numbers = [str(index + 1) for index in sorted(set(indices[-1 - axis.position].tolist()))]
            places.append(f"{axis.name} {', '.join(numbers[:6])}{', ...' * (len(numbers) > 6)}")
    return f" ({'; '.join(places)})" if places else ""


class _Wording(NamedTuple):
    cause: Cause
    step: Step
    program: Program
    place: tuple[int, ...]
    lang: str

    def fields(self, origin: Origin) -> tuple[str, dict[str, str]]:
        reason, data, rule = self.cause.reason, self.cause.data, self.cause.rule
        if reason == "input":
            return self._missing(self.step.subject, origin)
        if reason == "given":
            return ("blank" if self.cause.kind == "missing" else reason), {"why": data[0]}
        if reason == "bounds":
            quantity = self.step.subject
            bounds = [
                f"{sign} {x.text} {x.unit.spelling}".strip()
                for sign, x in (quantity.input.bounds if quantity.input else ())
            ]
            shown = self.shown(Node("name", (), quantity.name, quantity.type), data[0])
            return reason, {"bounds": ", ".join(["integer"] * quantity.integer + bounds), "x": shown}
        if reason == "strict":
            return reason, {"state": origin.state, "caveat": f": {origin.caveat.say(self.lang)}" * any(origin.caveat)}
        if rule is None:
            return reason, {}
        if reason in ("limit", "provided"):
            condition = rule.formula if reason == "limit" else self.program.sites[data[0]].args[0]
            return reason, {"condition": formula(condition, self.program), "numbers": self.readings(condition)}
        if reason in ("no_rule", "no_branch"):
            whens = (
                [r.when for r in self.step.subject.rules if r.when]
                if not data
                else self.program.sites[data[0]].args[::2]
            )
            said = " / ".join(formula(when, self.program) for when in whens)
            return reason, {"conditions": f"{said} ({self.readings(*whens)})"}
        if reason == "conflict":
            cited = [f"[{o.cite}] ({o.module}, line {o.span.line})" for o in (data[0].origin, origin)]
            return reason, {"other": cited[0], "this": cited[1]}
        if reason in ("outside_table", "empty_cell", "outside_line"):
            return reason, self._lookup(self.program.sites[data[0]], data[1:])
        if reason in _ARITHMETIC:
            own = isinstance(self.step.subject, Quantity) and self.step.kind != "local" or self.step.kind == "call"
            applied = any(rule.index == other.index for other, _ in self.step.applied)
            node = chosen(rule.when if rule.when and not applied else rule.formula, self.step).formula if own else None
            return reason, {
                "numbers": messages.IN.say(self.lang) + substituted(node, self.step, self.place) if node else ""
            }
        return reason, self._search()

    def _missing(self, quantity: Quantity, origin: Origin) -> tuple[str, dict[str, str]]:
        about = ", ".join(filter(None, [quantity.text.say(self.lang), accepts(quantity)]))
        if quantity.input is None or quantity.input.chart is None:
            return "input", {"about": f" ({about})"}
        letter, _, number = origin.ref.partition(" ")
        source = f"{messages.SOURCES[letter].say(self.lang)} {number}" if letter in messages.SOURCES else origin.ref
        arguments = []
        for argument in self.cause.data:
            node = argument.subject.formula
            arguments.append(
                formula(node, self.program)
                + ("" if argument.faults else f" = {self.shown(node, argument.value, True)}")
            )
        at = messages.AT.say(self.lang) + ", ".join(arguments) if arguments else ""
        return "chart", {"about": f" ({about})", "source": source or messages.THE_CHART.say(self.lang), "at": at}

    def _lookup(self, node: Node, data: tuple[Any, ...]) -> dict[str, str]:
        if node.op == "polyline":
            xs = node.args[0 if node.value.function == "area" else 1]
            return {key: self.shown(xs, value) for key, value in zip(("x", "start", "end"), data, strict=True)}
        if self.cause.reason == "empty_cell":
            pairs = zip(node.args, data[0].arguments, strict=False)
            return {"arguments": ", ".join(f"{formula(arg, self.program)} = {self.shown(arg, x)}" for arg, x in pairs)}
        argument, axis = node.args[data[0]], node.value.axes[data[0]]
        whole = axis.mode in ("linear", "log") or len(axis.labels) > 12
        heads = f"{axis.labels[0]} ... {axis.labels[-1]}" if whole else ", ".join(axis.labels)
        x = values.text(self.step, argument.type._replace(axes=()), axis.unit, values.at_place(data[1], self.place), 7)
        return {"argument": formula(argument, self.program), "x": x, "heads": f"{heads} {axis.unit.spelling}".strip()}

    def _search(self) -> dict[str, str]:
        if self.step.kind != "search":
            return {"range": "", "refusals": ""}
        trials, ranges = self.step.detail, []
        for variable, ends in zip(trials.variables, trials.ranges, strict=False):
            shown = [self.shown(Node("local", (), variable, variable.type), end) for end in ends]
            ranges.append(messages.FOR_RANGE.say(self.lang).format(variable.name, *shown))
        cited = dict.fromkeys(f"[{origin.cite}]" for origin in trials.refused_under)
        return {"range": ",".join(ranges), "refusals": f" ({', '.join(cited)})" if cited else ""}

    def shown(self, node: Node, value: Value, whole: bool = False) -> str:
        if values.varies_by_trial(self.step, value := value if whole else values.at_place(value, self.place)):
            value = value.ravel()[0].item()
        return values.text(self.step, node.type._replace(axes=()), unit_of(node, self.program), value)

    def number(self, x: Any) -> str:
        if isinstance(x, str):
            return x
        found = values.at_place(x * 1.0, self.place)  # still a series where every element is at fault
        return show(float(found if type(found) is float else found.ravel()[0]), 7)

    def readings(self, *conditions: Node) -> str:
        return readings(self.step, self.place, *conditions)


def readings(step: Step, place: tuple[int, ...], *conditions: Node) -> str:
    """The values that conditions were decided by: "D = 2000 mm, pad = false"."""
    program, found = step.scope.run.program, dict[str, str]()
    stack = list(reversed(conditions))
    while stack:
        node = stack.pop()
        if node.op in ("name", "draft", "local") or (
            node.site and node.op not in ("let", "cases", "apply", "provided", "apart")
        ):
            name, value = formula(node, program), substituted(node, step, place)
            found |= {name: value} if name != value else {}
        else:
            stack += reversed(node.args[-1:] if node.op == "let" else node.args)
    return ", ".join(f"{name} = {value}" for name, value in found.items()) or "?"
