"""One formula worked through, with the local names, calls, tables, sums and searches inside it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from svod.evaluate import path
from svod.evaluate.formula import is_trial_value
from svod.program import Function, Node
from svod.program import Table as Grid
from svod.report import breaking, expansions, grids, maths
from svod.report.context import Context
from svod.report.document import Block, Equation, Inset, Line, Link, Paragraph, separated
from svod.report.equations import Equations, is_comparison, is_noise
from svod.report.hand import by_hand, known
from svod.report.maths import Math, fence, row, sign
from svod.report.printer import Printer
from svod.report.series import Column
from svod.report.substitution import OPAQUE, At, Condition, Place, element
from svod.report.symbols import from_name
from svod.runtime.scope import Scope
from svod.runtime.step import Step

NOWHERE = At(None, {})
_IN_TEXT = 30  # the widest formula, in ems, that stands in a sentence
_MOST_NUMBERS = 48  # in a sum that is written out in full
_WORKED_APART = ("local", "call", "lookup", "fold", "running", "polyline", "search", "again", "element", "exists")

# Given the step of a `with`, the place in it and whether it has numbers at all: the section where it is worked.
Sections = Callable[[Step, Place, bool], Link | None]


class Formulas:
    """The formulas of one step of the report. Each part is explained once."""

    def __init__(
        self, context: Context, scope: Scope | None, within: str, number: str, sections: Sections | None = None
    ) -> None:
        self.context, self.say, self.numbers = context, context.say, context.numbers
        self.scope, self.within, self.number, self.sections = scope, within, number, sections
        self.columns: list[Column] = []  # the terms of long sums
        self.came_to_zero = False  # whether the formula last worked is zero but for the rounding of floats
        self._explained: set[object] = set()
        self._leads: dict[int, str] = {}  # by the site of a `with`

    def printer(self, at: At = NOWHERE) -> Printer:
        scope = at.step.scope if at.step else self.scope

        def link(node: Node) -> str:
            if node.op in ("local", "call"):
                return (node.op == "call" and self.context.functions.get(node.value)) or f"step-{self.number}"
            return self._leads.get(node.site, "") if node.op == "again" else self.context.anchor(node.value, scope)

        return self.context.printer(self.within, link)

    def equations(self, at: At) -> Equations:
        return Equations(self.printer(at), self.numbers)

    def worked(
        self, heads: Sequence[Math], node: Node, at: At, result: Node | None, since: Sequence[Condition] = ()
    ) -> list[Block]:
        conditions = list(since)
        node, at = self.numbers.entered(node, at, conditions)
        self.numbers.pruned(node, at, conditions)
        filled, details = self._opened(node, at) if node.op in OPAQUE else (self.numbers.filled(node, at), [])
        inside = details if node.op in OPAQUE else self.explained([(node, at)])
        symbolic = self.printer(at)(self.numbers.pruned(node, at))
        if node.type.kind == "bool" and node.op not in ("name", "local", "truth", "lookup", "call"):
            lines = self.condition(node, at)
            lines += [Equation(self.equations(at).chain(heads[:1], None, result))] if heads and result else []
            lines = lines if result or not heads else [Equation(row(heads[0], sign("⇔"), symbolic))]
        elif node.op == "search" and node.value.function.endswith("root") and heads and result:
            unknown = from_name(node.value.variables[0].name)
            lines = [Equation(self.equations(at).chain(heads, None, result))]
            lines += [
                Paragraph([self.say(f"is_{node.value.function}"), unknown, self.say("such_that")], "lead"),
                Equation(self.printer(at)(node.args[0])),
            ]
        else:
            says_nothing = (node.op == "number" and node.value.si == 0) or (
                node.op == "lookup" and at.step and at.step.kind == "call"
            )
            stages = heads if says_nothing and result else [*heads, symbolic]
            lines = [Equation(self.equations(at).chain(stages or [symbolic], filled if at.step else None, result))]
        blocks = [*self.reasons(conditions), *lines, *self.empirical(node), *inside, *self.explained(conditions)]
        self.came_to_zero = bool(filled and result and is_noise(filled, result))
        return blocks

    def condition(self, node: Node, at: At) -> list[Block]:
        """A condition as the rule has it, and the numbers that decide it."""
        node, at = self.numbers.entered(node, at)
        facts, equations = list(self.numbers.facts(node, at)), self.equations(at)
        whole = self.printer(at)(self.numbers.pruned(node, at))
        lines = [equations.fact(*fact) for fact in facts]
        parts = node.args if node.op == "and" else (node,)
        plain = len(facts) == len(parts) and all(
            f[0] is part and f[2] and part.op != "among" for f, part in zip(facts, parts, strict=True)
        )
        obvious = node.op in ("fold", "exists")  # the verdict says all that there is to say
        if any(is_comparison(fact[0]) for fact in facts):
            return self.sentence(self.say("condition") + ": ", [whole] * (not plain)) + [
                *map(Equation, dict.fromkeys(lines))
            ]
        return [
            *self.sentence(self.say("condition") + ": ", [whole]),
            *self.sentence(self.say("now"), [line for line in lines if not obvious and line != whole]),
        ]

    def reasons(self, conditions: Sequence[Condition]) -> list[Block]:
        """Why this rule and this branch apply."""
        facts = [fact for condition in conditions for fact in self.numbers.facts(*condition)]
        return self.sentence(self.say("since"), list(dict.fromkeys(self.equations(f[1]).fact(*f) for f in facts)))

    def sentence(self, opening: str | Line, items: Sequence[Math]) -> list[Block]:
        lead = [opening] if isinstance(opening, str) else list(opening)
        if any(breaking.width(math) > _IN_TEXT for math in items):
            return [Paragraph(lead, "lead"), *map(Equation, items)]
        return [Paragraph([*lead, *separated([[math] for math in items], "; ")], "lead")] if items else []

    def empirical(self, node: Node) -> list[Block]:
        taken = {}
        stack = [node]
        while stack:
            for part in stack.pop().walk():
                if part.op == "local" and part.value.key in self.context.locals:
                    stack.append(self.context.locals[part.value.key])
                if part.op == "bare" and (id(part), "bare") not in self._explained:
                    self._explained.add((id(part), "bare"))
                    taken[self.printer()(part)] = self.say("in", self.context.unit(part.value))
        lines: list[Line] = [[symbol, unit] for symbol, unit in taken.items()]
        lines += [[self.say("result_in", self.context.unit(node.value))]] if node.op == "dress" else []
        return [Paragraph([self.say("empirical"), *separated(lines, "; "), "."], "aside")] if lines else []

    def explained(self, formulas: Sequence[Condition]) -> list[Block]:
        """The working of each part that stands in the formulas as one number."""
        blocks: list[Block] = []
        for node, at in (part for formula in formulas for part in self._parts(*formula)):
            inner, result = at.part(node), self.numbers.value(node, at)
            key = node.value.key if node.op == "local" else node.site
            if (mark := (key, id(inner.step) if result else 0, result and result.value.si)) in self._explained:
                continue
            self._explained.add(mark)
            if node.op == "local":
                formula = self.context.locals[key]
                head = row(self.printer().words("where"), self.printer(at)(node))
                blocks += self.worked([head], formula, inner if result else NOWHERE, result)
            elif node.op == "fold" and _is_an_end(node):
                continue
            elif node.op in ("call", "again", "element", "exists") or node.type.kind == "bool":
                blocks += self._opened(node, at)[1]
            else:
                blocks += self.worked([], node, at, result) if result else self._opened(node, at)[1]
        return blocks

    def _parts(self, node: Node, at: At) -> Iterator[Condition]:
        node, at = self.numbers.entered(node, at)
        if node.op in _WORKED_APART:
            if (node.op != "local" or node.value.key in self.context.locals) and (not at.step or at.part(node).step):
                yield node, at
        else:
            for arg in node.args:
                yield from self._parts(arg, NOWHERE if node.op in OPAQUE else at)

    def _opened(self, node: Node, at: At) -> tuple[Node | None, list[Block]]:
        """For a part with a step of its own: its arithmetic in numbers, if it has any, and what else explains it."""
        inner = at.part(node)
        if node.op == "call":
            return None, self._call(node, at)
        if inner.step is None or (node.op != "again" and self.numbers.value(node, at) is None):
            return None, self.explained([(arg, NOWHERE) for arg in node.args])
        if node.op == "lookup":
            return self._lookup(node, at, inner.step)
        if node.op in ("fold", "running"):
            return self._fold(node, at)
        if node.op == "polyline":
            places = node.args[2:] if node.value.function == "area" else node.args[:1]
            return expansions.polyline(node, at, self.numbers), self.explained([(arg, at) for arg in places])
        if node.op == "element":
            axes = [self.context.program.axes[name].position for name in node.value.axes]
            there = {
                axis: round(self.numbers.number(arg, at)) - 1 for axis, arg in zip(axes, node.args[1:], strict=True)
            }
            subject = node.args[0], inner.moved(there)
            return self.numbers.filled(*subject), self.explained([*((arg, at) for arg in node.args[1:]), subject])
        if node.op == "search":
            return None, self._search(node, inner.step, at.place)
        if node.op == "again":
            return None, self._again(node, at, inner.step)
        return None, self.explained([(arg, inner if node.op == "exists" else NOWHERE) for arg in node.args])

    def _settings(self, settings: Sequence[tuple[Math, Node, At, Node | None]]) -> tuple[list[Math], list[Block]]:
        """Arguments with their values: the plain ones for a sentence, the others as lines of their own."""
        plain, blocks = [], []
        for symbol, formula, at, value in settings:
            if value is None:
                blocks += self.explained([(formula, NOWHERE)])
                continue
            if formula.op in ("name", "local", "number", "word", "truth", "axis"):
                plain.append(self.equations(at).chain([symbol, self.printer(at)(formula)], None, value))
                blocks += self.explained([(formula, at)])
            else:
                blocks += self.worked([row(self.printer().words("where"), symbol)], formula, at, value)
        return plain, blocks

    def _value_of(self, step: Step, place: Place) -> Node | None:
        number = None if step.pending else element(step.value, place)
        return None if number is None else known(number, step.subject.type, step.subject.unit)

    def _call(self, node: Node, at: At) -> list[Block]:
        function: Function = self.context.program.functions[node.value]
        inner, result = at.part(node), self.numbers.value(node, at)
        names = [from_name(parameter.name) for parameter in function.parameters]
        head = row(self.context.symbols.of(function.name, self.within), fence(self.printer().listed(names)))
        origin = function.rule.origin
        source = self.context.source(origin) if origin.ref or origin.ours or origin.amendment else []
        about = separated([line for line in ([self.context.text(function.text)], source) if any(line)], " — ")
        if inner.step is None or result is None:
            blocks = self.explained([(arg, NOWHERE) for arg in node.args])
            if function.name in self._explained or function.name in self.context.functions:
                return blocks
            self._explained.add(function.name)
            return [
                *blocks,
                *[Paragraph([*about, ":"], "lead")] * bool(about),
                *self.defined(head, function.rule.formula),
            ]
        bound = [inner.step.variables[parameter.key] for parameter in function.parameters]
        plain, blocks = self._settings(
            [
                (name, arg, At(step, at.place), self._value_of(step, at.place))
                for name, arg, step in zip(names, node.args, bound, strict=True)
            ]
        )
        lead = self.sentence([*about, self.say("found_at")] if about else self.say("here"), plain)
        lead = lead or [Paragraph([*about, ":"], "lead")] * bool(about)
        body = self.worked([head], function.rule.formula, inner, result)
        return [*blocks, Inset([*lead, *body, *self.context.replaced(function.rule.origin)])]

    def defined(self, head: Math | None, formula: Node) -> list[Block]:
        """A formula in symbols alone, with all its branches and, if it is a table, all its cells."""
        conditions: list[Condition] = []
        node, _ = self.numbers.entered(formula, NOWHERE, conditions)
        printer = self.printer()
        relation = sign("⇔" if node.type.kind == "bool" else "=")
        blocks: list[Block] = [Equation(row(head, relation, printer(node)) if head else printer(node))]
        blocks += self.sentence(self.say("provided") + " ", [printer(condition) for condition, _ in conditions])
        blocks += grids.whole(node, printer, self.context) if node.op == "lookup" else []
        return [*blocks, *self.empirical(node), *self.explained([(node, NOWHERE), *conditions])]

    def _lookup(self, node: Node, at: At, record: Step) -> tuple[Node | None, list[Block]]:
        table: Grid = node.value
        printer, cells = self.printer(at), expansions.cells_read(record, at)
        given = list(zip(node.args, table.axes, record.detail.arguments, strict=False))
        arguments = [known(element(x, at.place) or 0, arg.type, axis.unit) for arg, axis, x in given]
        blocks: list[Block] = []
        read: list[Line] = []
        for (arg, axis, _), value in zip(given, arguments, strict=True):
            blocks += self.explained([(arg, at)]) if arg.op in ("name", "local") else self.worked([], arg, at, value)
            x = value.value.si
            past = axis.below if x < axis.starts[0] else axis.above if x > axis.ends[-1] else ""
            remark = [f" ({self.say('held' if past == 'hold' else 'extrapolated')})"] * bool(past)
            read.append([self.equations(at).chain([printer(arg)], None, value), *remark])
        others = expansions.cells_for_others(record, cells)
        closing = "." + self.say("other_cells") if others else ":"
        blocks += [Paragraph([self.say("cells"), *separated(read, "; "), closing], "lead")]
        blocks.append(grids.read(node, cells, others, printer, self.context))
        for cell in (cell for cell in cells if cell.position in table.formulas):
            formula = node.args[len(table.axes) + table.formulas[cell.position]]
            blocks += self.worked([], formula, at, cell.value) if formula.args else []
        return expansions.interpolation(table, arguments, cells), blocks

    def _fold(self, node: Node, at: At) -> tuple[Node | None, list[Block]]:
        body, function = node.args[0], node.value.function
        terms = expansions.terms(node, at, self.numbers)
        if not terms or body.type.kind != "number":
            return None, self.explained([(arg, NOWHERE) for arg in node.args])
        filled = [self.numbers.filled(body, term) for term in terms]
        values = [by_hand(term) for term in filled]
        if any(value != value for value in values):
            return None, self.explained([(body, NOWHERE)])
        unit = self.numbers.unit(body)
        sample = next((k for k, value in enumerate(values) if value), 0)
        size = sum(part.op in ("known", "number") for term in filled for part in term.walk())
        whole = expansions.combined(function, filled) if size <= _MOST_NUMBERS else None
        sizes = expansions.dimensions(node, at.part(node), self.numbers)
        names = [*node.value.axes, *(variable.name for variable in node.value.variables)]
        counters = [Node("local", (), v, v.type) for v in node.value.variables]
        numbers = [terms[sample].place[key] + 1 for key in sizes][: len(node.value.axes)]
        numbers += [round(self.numbers.number(counter, terms[sample])) for counter in counters]
        which = [row(from_name(n), sign("="), self.context.numeral(k)) for n, k in zip(names, numbers, strict=True)]
        lead = self.sentence(self.say("taken" if function in ("first", "last") else "term"), which)
        if whole or filled[sample].op == "known":
            conditions: list[Condition] = []
            self.numbers.pruned(body, terms[sample], conditions)
            inside = self.explained([(body, terms[sample]), *conditions])
            blocks = lead * bool(inside or function in ("first", "last")) + inside
        else:
            blocks = lead + self.worked([], body, terms[sample], known(values[sample], body.type, unit))
        whole = whole or expansions.combined(function, [known(value, body.type, unit) for value in values])
        if not whole and body.op != "name" and not node.value.variables and len(sizes) == 1:
            blocks += self._tabled(node, terms, values, sizes)
        return whole, blocks

    def _tabled(self, node: Node, terms: Sequence[At], values: Sequence[float], sizes: Place) -> list[Block]:
        import numpy as np

        ((position, count),) = sizes.items()
        series = np.full(count, np.nan)
        series[[term.place[position] for term in terms]] = values
        label = self.say("terms", self.number + "′" * len(self.columns))
        axes = ((self.context.program.axes[node.value.axes[0]], count),)
        body, laid = node.args[0], series.reshape((count,) + (1,) * position)
        self.columns.append(Column(label, body.type, self.numbers.unit(body), axes, laid, {}))
        return [Paragraph([self.say("all_terms", label)], "aside")]

    def _search(self, node: Node, step: Step, place: Place) -> list[Block]:
        trials, say, printer = step.detail, self.say, self.printer()

        found_at, outer = dict(place), trials.outer
        if outer.kind == "together" and outer.depth - 1 in place:  # what it found has been moved back to the axis
            found_at[self.context.program.axes[outer.subject.value.axes[0]].position] = place[outer.depth - 1]

        def shown(variable: Node, value: object) -> Math:
            number = element(value, found_at)
            return maths.upright("…") if number is None else printer(known(number, variable.type, variable.value.unit))

        variables = [Node("local", (), variable, variable.type) for variable in trials.variables]
        ranges = [
            maths.joined([shown(variable, low), from_name(variable.value.name), shown(variable, high)], sign("≤"))
            for variable, (low, high) in zip(variables, trials.ranges, strict=False)
        ][trials.function == "ode" :]
        found = [
            row(from_name(variable.value.name), sign("="), shown(variable, winner.value))
            for variable, winner in zip(variables, trials.found, strict=False)
        ]
        line = [say("numerically"), *separated([[math] for math in ranges], "; ")]
        line += [say("found_at"), *separated([[math] for math in found], "; ")] if found else []
        cited = dict.fromkeys(
            say.cite(origin.ref, None if origin.ref else origin.clause) or origin.cite
            for origin in trials.refused_under
        )
        line.append(say("trials", trials.count) + "." + say("skipped", ", ".join(cited)) * bool(cited))
        blocks: list[Block] = [Paragraph(line, "lead" if found else "aside")]
        body, trial = self.numbers.entered(node.args[0], At(step.parts.get(0), place))
        if not found:
            for inner in within_formula(step):
                blocks += self._pointer(inner, place, False) if inner.kind == "again" else []
            return blocks + self.explained([(arg, NOWHERE) for arg in node.args])
        if body.op == "equation":
            blocks += self._balance(body, trial)
        elif node.value.function.endswith("root"):
            blocks += self._opened(body, trial)[1]
        else:
            blocks += self.worked([], body, trial, self.numbers.value(node, At(trials.outer, place)))
        return blocks + self.explained([(limit, At(step, place)) for limit in node.args[1:]])

    def _balance(self, equation: Node, at: At) -> list[Block]:
        sides = [Equation(side) for side in self.equations(at).balance(equation, at)]
        return [*[Paragraph([self.say("sides")], "lead")] * bool(sides), *sides, *self.explained([(equation, at)])]

    def _again(self, node: Node, at: At, step: Step) -> list[Block]:
        inner, result = At(step, at.place), self.numbers.value(node, at)
        pointer = self._pointer(step, at.place, True)
        plain, blocks = self._settings(
            [
                (
                    self.context.symbols.of(name, self.within),
                    arg,
                    At(source, at.place),
                    self._value_of(source, at.place),
                )
                for name, arg, source in zip(node.value, node.args[1:], step.detail, strict=True)
                if not is_trial_value(name, arg)
            ]
        )
        body, within = self.numbers.entered(node.args[0], inner)
        if body.op == "equation":
            lines = self._balance(body, within)
        elif body.op == "again":
            lines = self._opened(body, within)[1]
        else:
            lines = self.worked([], node.args[0], inner, result) if body.op != "name" and result else []
        return [*blocks, *self.sentence(self.say("here"), plain), *lines, *pointer]

    def _pointer(self, step: Step, place: Place, numeric: bool) -> list[Block]:
        if not self.sections or not (link := self.sections(step, place, numeric)):
            return []
        self._leads[step.subject.site] = link.anchor
        return [Paragraph([self.say("again_in"), link, "."], "aside")]


def _is_an_end(fold: Node) -> bool:
    """first(x) or last(x), which the table of x shows."""
    return fold.value.function in ("first", "last") and (fold.args[0].op, fold.args[1].op) == ("name", "truth")


def within_formula(step: Step) -> Iterator[Step]:
    """The steps inside a formula, short of the quantities that it reads."""
    for part in step.parts.values():
        if not path.quantity_of(part) and part.kind not in ("require", "warn"):
            yield part
            yield from within_formula(part)
