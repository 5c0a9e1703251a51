"""Turns the statements about one name into a checked quantity, function or axis."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations

from svod.model.context import BARE, BOOL, NUMBER, UNKNOWN, Context, Declaration, axes_of, describe, is_zero
from svod.model.formulas import Formulas
from svod.model.graph import Dependencies
from svod.program import Axis, Bound, Function, Input, Loop, Node, Origin, Quantity, Rule, Text, Variable, natural_unit
from svod.spelling import suggest
from svod.syntax.tree import Expr, Statement
from svod.units import default_unit

MAX_AXES = 20  # each takes an array dimension, and searches need some too


class Definitions:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.indexed: list[Quantity] = []
        self.rules: list[Rule] = []

    def define(self, name: str, statements: list[Statement], needs: tuple[str, ...]) -> None:
        first = statements[0]
        for other in statements[1:]:
            alone = {"function", "axis"} & {first.kind, other.kind}
            plain_axes = all(s.kind == "axis" and not s.formula and not s.axes for s in (first, other))
            if alone and not (plain_axes and first.origin.module != other.origin.module):
                self._clash(first, other, f"'{name}' is defined twice", "choose another name")
        if first.kind == "function":
            self._function(name, first, needs)
        elif first.kind == "axis":
            self._axis(name, first, needs)
        else:
            self._quantity(name, [s for s in statements if s.kind not in ("function", "axis")], needs)

    def add(self, quantity: Quantity) -> Quantity:
        self.indexed.append(quantity := quantity._replace(index=len(self.indexed)))
        return quantity

    def rule(self, origin: Origin, formula: Node, when: Node | None = None) -> Rule:
        self.rules.append(rule := Rule(len(self.rules), origin, formula, when))
        return rule

    def checked(self, statement: Statement, declared: Declaration | None, formulas: Formulas) -> Rule:
        """A statement's formula with its `where`, `taking`, `provided` and `when`."""
        assert statement.formula is not None
        inner, variables, values = replace(formulas, unit=declared.unit if declared else BARE).let(statement.where)

        def with_locals(node: Node) -> Node:
            if not any(part.op == "local" and part.value in variables for part in node.walk()):
                return node
            return self.context.recorded("let", (*values, node), variables, node.type)

        node = self._value(statement, statement.formula, declared, inner)
        if statement.kind == "check":
            node = _verdict(node)
        if statement.provided:
            parts = [inner.fit(statement.provided, BOOL, "a condition"), node]
            node = self.context.recorded("provided", parts, None, node.type._replace(axes=axes_of(parts[::-1])))
        node = with_locals(node)
        if carried := formulas.carried:
            type_ = node.type._replace(axes=tuple(dict.fromkeys(carried.type.axes + node.type.axes)))
            node = self.context.recorded("recur", [node], Loop("recur", carried.type.axes, (carried,)), type_)
        when = statement.when and inner.whole.fit(statement.when, BOOL, "a condition")
        return self.rule(statement.origin, node, when and with_locals(when))

    def _value(self, statement: Statement, formula: Expr, declared: Declaration | None, formulas: Formulas) -> Node:
        if declared is None:
            return formulas.check(formula)
        what = statement.name.text if statement.name and statement.kind != "check" else "a condition"
        if not statement.taking or declared.type.kind != "number":
            return formulas.fit(formula, declared.type, what, declared.unit)
        bare = formulas if formula.op == "table" else replace(formulas, unit=BARE)
        node = bare.check(formula, NUMBER._replace(axes=declared.type.axes))
        if node.type[:3] == NUMBER[:3] and declared.unit.spelling:
            return Node("dress", (node,), declared.unit, declared.type._replace(axes=node.type.axes))
        return self.context.fit(node, declared.type, formula.span, what)

    def _clash(self, first: Statement, second: Statement, message: str, hint: str) -> None:
        span = first.origin.span
        self.context.fail(
            second.name.span if second.name else span, f"{message}; see also {span.path}:{span.line}", hint
        )

    def _declared(self, name: str, statements: list[Statement]) -> Declaration | None:
        found: tuple[Statement, Declaration] | None = None
        for statement in statements:
            if statement.type or statement.kind == "check":
                this = self.context.declaration(statement.type) if statement.type else Declaration(BOOL)
                if found is None:
                    found = statement, this
                elif UNKNOWN not in (a := found[1].type, b := this.type) and (
                    a[:3] != b[:3] or {*a.words} != {*b.words}
                ):
                    kinds = [" | ".join(t.words) or describe(t) for t in (b, a)]
                    self._clash(
                        found[0], statement, f"{name} is declared as {kinds[0]} and as {kinds[1]}", "rename one"
                    )
                    return Declaration(UNKNOWN)
        axes = self.context.axis_names([axis for statement in statements for axis in statement.axes])
        return found and found[1]._replace(type=found[1].type._replace(axes=axes))

    def _quantity(self, name: str, statements: list[Statement], needs: tuple[str, ...]) -> None:
        context, declared = self.context, self._declared(name, statements)
        defining = [s for s in statements if s.kind in ("rule", "check")]
        inputs = [s for s in statements if s.kind == "input"]
        if not defining and not inputs and not context.broken & {name, "*"}:
            context.fail(statements[0].origin.span, f"nothing defines {name}", "add a rule, or declare it with 'input'")
        rules = [self._rule(name, statement, declared, len(defining) == 1) for statement in defining]
        input_ = self._input(name, inputs, declared) if inputs and declared else None
        nodes = [rule.formula for rule in rules]
        if declared is None:
            declared = self._inferred(name, nodes, [s.formula for s in defining if s.formula])
        conditions = [rule.when for rule in rules if rule.when] + (
            [input_.default.formula] if input_ and input_.default else []
        )
        stated = context.axis_names([axis for statement in statements for axis in statement.axes])
        found = axes_of(nodes + conditions)
        if stated and found and not set(stated) & set(found) and (defining or inputs)[0].flags & {"passed"}:
            hint = f"name the axis in the list of the copy: {stated[0].rpartition('.')[2]} = {found[0]}"
            context.fail(defining[0].origin.span, f"{name} runs over {stated[0]}, but its value over {found[0]}", hint)
        own_first = sorted(statements, key=lambda s: s.origin.module != statements[-1].origin.module)
        context.quantities[name] = self.add(
            Quantity(
                name,
                0,
                "check" if any(s.kind == "check" for s in defining) else "value",
                declared.type._replace(axes=tuple(dict.fromkeys(stated + found))),
                declared.unit,
                (defining or inputs or statements)[0].origin,
                next((s.text for s in own_first if any(s.text)), Text()),
                next((s.symbol for s in own_first if s.symbol), ""),
                declared.integer,
                input_,
                self._by_priority(name, defining, rules),
                any("passed" in s.flags for s in defining),
                needs=needs,
            )
        )

    def _rule(self, name: str, statement: Statement, declared: Declaration | None, alone: bool) -> Rule:
        formulas = Formulas(self.context, {})
        if declared and statement.type:  # cells and empirical results are in the unit written beside them
            declared = declared._replace(unit=self.context.declaration(statement.type).unit)
        recurs = any(expr.op == "carried" for formula in statement.formulas() for expr in formula.walk())
        if recurs and alone and declared and len(declared.type.axes) == 1:
            formulas = replace(formulas, carried=self.context.variable(name, declared.type, declared.unit))
        return self.checked(statement, declared, formulas)

    def _inferred(self, name: str, nodes: list[Node], exprs: list[Expr]) -> Declaration:
        type_ = self.context.common(nodes, exprs, f"define {name} as both") if nodes else UNKNOWN
        angle = type_.dimension[-1]
        if angle and (angle != 1 or any(type_.dimension[:-1])):
            hint = "take the angle as a number with radians(angle), or declare the unit"
            type_ = self.context.fail(exprs[0].span, f"{name} comes out as {describe(type_)}", hint).type
        model = next((node for node in nodes if not is_zero(node)), None)
        if model is None or type_.kind == "unknown":
            return Declaration(type_, default_unit(type_.dimension))
        return Declaration(type_, natural_unit(model, self.context.quantities, self.context.functions))

    def _input(self, name: str, inputs: list[Statement], declared: Declaration) -> Input:
        formulas, last = Formulas(self.context, {}), inputs[-1]
        for a, b in combinations(inputs, 2):
            if a.origin.module == b.origin.module:
                self._clash(a, b, f"the input {name} is declared twice", "remove one")
        bounds = {}
        for operator, limit in (bound for statement in inputs for bound in statement.bounds):
            node = formulas.fit(limit, declared.type, f"a bound of {name}", declared.unit)
            if node.op == "number":
                bounds[operator, node.value.si] = Bound(operator, node.value)
        defaults = [self.checked(s, declared, formulas) for s in inputs if s.formula]
        settled = last.formula and last.origin.module == self.context.module
        if len({_shape(rule.formula) for rule in defaults}) > 1 and not settled:
            hint = f"declare it in {self.context.module} with the one that is meant"
            self._clash(inputs[0], last, f"the input {name} has two defaults", hint)
        source = next((s for s in reversed(inputs) if s.chart is not None), last)
        arguments = tuple(self.rule(source.origin, formulas.check(arg)) for arg in source.chart or ())
        chart = None if source.chart is None else arguments
        return Input(source.origin, tuple(bounds.values()), defaults[-1] if defaults else None, chart)

    def _by_priority(self, name: str, statements: list[Statement], rules: list[Rule]) -> tuple[Rule, ...]:
        if len(rules) == 1 and not statements[0].overrides:
            return tuple(rules)
        keys = [str(at) for at in range(len(rules))]
        above: dict[str, list[str]] = {key: [] for key in keys}
        for key, statement in zip(keys, statements, strict=True):
            for ref in statement.overrides:
                beaten = [k for k, s in zip(keys, statements, strict=True) if s.origin.ref == ref.text and k != key]
                # Under its own ref a rule overrides only the rules that do not claim the same.
                for other in beaten:
                    if ref.text != statement.origin.ref or ref.text not in [
                        r.text for r in statements[int(other)].overrides
                    ]:
                        above[other].append(key)
                if not beaten and not self.context.broken & {name, "*"}:
                    hint = (
                        suggest(ref.text, [s.origin.ref for s in statements])
                        or "a rule overrides one for the same name"
                    )
                    self.context.fail(ref.span, f"no other rule for {name} has the ref [{ref.text}]", hint)
                if not beaten:
                    return tuple(rules)
        graph = Dependencies(above)
        for cycle in graph.cycles():
            self._clash(
                statements[int(cycle[0])], statements[int(cycle[1])], f"rules for {name} override each other", ""
            )
        winners = {key: graph.needed_by([key]) for key in keys}
        for a, b in combinations([key for key in keys if rules[int(key)].when is None], 2):
            if a not in winners[b] and b not in winners[a]:
                first, second = statements[int(a)], statements[int(b)]
                message = f"{name} has two rules that always apply, {first.origin.cite} and {second.origin.cite}"
                self._clash(
                    first, second, message, "say with 'when' where each applies, or that one 'overrides' the other"
                )
        for key, rule in zip(keys, rules, strict=True):
            self.rules[rule.index] = rule._replace(yields_to=tuple(sorted(rules[int(k)].index for k in winners[key])))
        return tuple(self.rules[rules[int(key)].index] for key in graph.order())

    def _function(self, name: str, statement: Statement, needs: tuple[str, ...]) -> None:
        context, parameters = self.context, list[Variable]()
        for parameter in statement.parameters:
            type_, unit, _ = context.declaration(parameter.type)
            type_ = type_._replace(axes=context.axis_names(parameter.axes))
            if any(parameter.name.text == earlier.name for earlier in parameters):
                context.fail(parameter.name.span, f"two parameters are named '{parameter.name.text}'")
            parameters.append(context.variable(parameter.name.text, type_, unit))
        if statement.when or statement.overrides:
            context.fail(statement.origin.span, "a function has one rule", "put the conditions into its formula")
        declared = self._declared(name, [statement])
        rule = self.checked(statement, declared, Formulas(context, {}).binding(*parameters))
        assert statement.formula is not None
        type_, unit, _ = declared or self._inferred(name, [rule.formula], [statement.formula])
        type_ = type_._replace(axes=rule.formula.type.axes)
        function = Function(name, tuple(parameters), rule, type_, unit, statement.text, statement.symbol, needs)
        context.functions[name] = function

    def _axis(self, name: str, statement: Statement, needs: tuple[str, ...]) -> None:
        context, root, count = self.context, name, None
        if len(context.axes) >= MAX_AXES:
            context.fail(statement.origin.span, f"a program has at most {MAX_AXES} axes")
        for model in context.axis_names(statement.axes):
            root, count = context.axes[model].root, context.axes[model].count
        if statement.formula:
            rule = self.checked(statement, Declaration(NUMBER), Formulas(context, {}))
            if rule.formula.type.axes:
                context.fail(statement.formula.span, "the length of an axis is one number, not a series")
            length = Quantity(
                name, 0, "axis", NUMBER, BARE, statement.origin, statement.text, rules=(rule,), needs=needs
            )
            count = self.add(length._replace(integer=True)).index
        context.axes[name] = Axis(name, len(context.axes), root, count, statement.text, statement.origin)


def _shape(node: Node) -> tuple[object, ...]:
    return tuple((part.op, part.value.si if part.op == "number" else str(part.value)) for part in node.walk())


def _verdict(node: Node) -> Node:
    """Mark the comparisons that decide a check, so that they give its utilisation."""
    if node.op == "compare":
        return node._replace(op="verdict")
    if node.op == "and":
        return node._replace(args=tuple(map(_verdict, node.args)))
    if node.op == "cases":
        last = len(node.args) - 1
        return node._replace(args=tuple(_verdict(a) if at % 2 or at == last else a for at, a in enumerate(node.args)))
    return node
