"""What the quantities, functions and axes of a program need, and what needs them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from svod.program import Function, Node, Origin, Program, Quantity, Rule

_READING = ("name", "draft", "given", "call", "axis")


def rules_of(owner: Quantity | Function) -> list[Rule]:
    """With an input's default, and the arguments of its chart."""
    return [owner.rule] if isinstance(owner, Function) else list(owner.all_rules)


def is_asked(quantity: Quantity) -> bool:
    """Whether it is an input that no rule always stands in for."""
    return quantity.input is not None and all(rule.when for rule in quantity.rules)


def limits_of(program: Program, quantity: Quantity) -> list[Quantity]:
    return [program.indexed[index] for index in quantity.limits + quantity.late_limits]


def read_by(rule: Rule) -> Iterator[str]:
    for top in filter(None, (rule.when, rule.formula)):
        yield from (node.value for node in top.walk() if node.op in _READING)


def closure(links: Mapping[str, Iterable[str]], starts: Iterable[str]) -> set[str]:
    """The starts and all that their links lead to."""
    found, stack = set[str](), list(starts)
    while stack:
        if (name := stack.pop()) not in found:
            found.add(name)
            stack += links.get(name, ())
    return found


class Needs:
    """By name: `reads` is what its own rules read, `tests` what its limits and warnings read beside that."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.owners: dict[str, Quantity | Function] = {**program.quantities, **program.functions}
        self.owners |= {quantity.name: quantity for quantity in program.indexed if quantity.kind == "axis"}
        self.reads: dict[str, tuple[str, ...]] = {}
        self.tests: dict[str, tuple[str, ...]] = {}
        for name, owner in self.owners.items():
            # An axis that is only counted over still needs what gives its length.
            counted = [axis for axis in (*owner.needs, *owner.type.axes) if axis in program.axes]
            self.reads[name] = self._known([*(n for rule in rules_of(owner) for n in read_by(rule)), *counted], [name])
            read = [n for rule in self._attached(owner) for n in read_by(rule)]
            self.tests[name] = self._known(read, [name, *self.reads[name]])
        self.all = {name: self.reads[name] + self.tests[name] for name in self.owners}
        self.users: dict[str, list[str]] = defaultdict(list)
        for name, these in self.all.items():
            for need in these:
                self.users[need].append(name)
        self._inputs: dict[str, frozenset[str]] = {}

    def inputs(self, name: str) -> frozenset[str]:
        """The inputs that a value is computed from."""
        if name not in self._inputs:
            quantities = self.program.quantities
            self._inputs[name] = frozenset(
                n for n in closure(self.reads, [name]) if n in quantities and quantities[n].input
            )
        return self._inputs[name]

    def asked_for(self, names: Iterable[str]) -> list[Quantity]:
        """The inputs that these can ask a case for. What `with` or a search sets is not asked for there."""
        known: dict[str, set[str]] = {}

        def of_rules(rules: Iterable[Rule]) -> set[str]:
            return set().union(*(of_node(top) for rule in rules for top in (rule.when, rule.formula) if top))

        def of_node(node: Node) -> set[str]:
            parts = [of_node(arg) for arg in node.args]
            if node.op == "again":
                parts[0] = parts[0].difference(node.value)
            return set().union(*parts, of_name(node.value) if node.op in _READING else ())

        def of_name(name: str) -> set[str]:
            if name not in known and (owner := self.owners.get(name)):
                known[name] = set()  # a limit can read what it limits
                own = {name} if isinstance(owner, Quantity) and is_asked(owner) else set()
                lengths = [of_name(need) for need in self.reads[name] if need in self.program.axes]
                known[name] = of_rules(rules_of(owner)).union(own, *lengths)
                known[name] = known[name] | of_rules(self._attached(owner))
            return known.get(name, set())

        found = set[str]().union(*map(of_name, names))
        return [quantity for name, quantity in self.program.quantities.items() if name in found]

    def origins(self, name: str) -> list[Origin]:
        """The statements that define a name, in the order of their files."""
        owner = self.owners[name]
        declared = [owner.input.origin] if isinstance(owner, Quantity) and owner.input else []
        return sorted({*declared, *(rule.origin for rule in rules_of(owner))}, key=lambda origin: origin.span)

    def attached(self, name: str) -> list[Origin]:
        """The limits, warnings and notes that bear on a name."""
        owner = self.owners[name]
        notes = [self.program.notes[index].origin for index in owner.notes]
        return list(dict.fromkeys([*(rule.origin for rule in self._attached(owner)), *notes]))

    def _attached(self, owner: Quantity | Function) -> list[Rule]:
        found = [self.program.notes[index].when for index in owner.notes]
        if isinstance(owner, Quantity):
            indices = owner.limits + owner.late_limits + owner.warnings
            found = [*(self.program.indexed[index].rules[0] for index in indices), *found]
        return [rule for rule in found if rule]

    def _known(self, names: Iterable[str], but: Iterable[str]) -> tuple[str, ...]:
        axes, left_out = self.program.axes, set(but)
        roots = (axes[name].root if name in axes else name for name in names)
        return tuple(dict.fromkeys(name for name in roots if name in self.owners and name not in left_out))
