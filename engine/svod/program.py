"""A checked program: the one tree from which numbers, printed formulas and traces all come.

Values are in SI. A word is its index in `Program.words`, as a float. These are plain tuples because a cached run
has to load them within a few milliseconds.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from svod.diagnostic import Span
from svod.units import NUMBER, Dimension, Unit, default_unit

# Unit conversion and a few operations move a value by about 1e-15; no norm tells values 1e-9 apart.
TOLERANCE = 1e-9
RESIDUE = 1e-12  # a sum this small beside its last term has under four true digits left
UNCONFIRMED = ("substitute", "recalled")  # the states that --strict refuses; results also list what is `ours`


class Text(NamedTuple):
    en: str = ""
    ru: str = ""

    def say(self, lang: str) -> str:
        return (self.ru or self.en) if lang == "ru" else (self.en or self.ru)


class Verified(NamedTuple):
    """A user's record that an item agrees with a printed copy. It is void if the item has changed since."""

    by: str
    against: str
    date: str
    void: bool


class Origin(NamedTuple):
    """Where a statement stands and how far it can be trusted."""

    module: str
    clause: str
    ref: str
    span: Span
    written: str  # the statement as typed, without comments
    norm: str = ""
    state: str = ""
    caveat: Text = Text()
    ours: Text | None = None
    amendment: str = ""
    replaced: tuple[Origin, ...] = ()  # the latest first
    verified: Verified | None = None

    @property
    def cite(self) -> str:
        return self.ref or (f"clause {self.clause}" if self.clause else f"line {self.span.line}")


class Type(NamedTuple):
    kind: str  # number, bool or word; "unknown" after an error, so that it is reported once
    dimension: Dimension = NUMBER
    point: bool = False  # a temperature on a scale, not a difference
    words: tuple[str, ...] = ()
    axes: tuple[str, ...] = ()


class Literal(NamedTuple):
    si: float
    text: str
    unit: Unit


class Variable(NamedTuple):
    """A name bound inside one rule: a parameter, a `where` name, or what a sum or search runs over."""

    name: str
    key: int
    type: Type
    unit: Unit
    steps: int = 0


class Loop(NamedTuple):
    """A built-in that runs over axes or variables."""

    function: str
    axes: tuple[str, ...] = ()
    variables: tuple[Variable, ...] = ()


class Node(NamedTuple):
    """One operation. `site` is unique in the program for nodes whose working is recorded, else 0.

    op                         value            args
    number                     Literal
    truth, word                bool; the word
    name, draft, given, axis   the name         (a draft is a quantity before the limits that read it)
    local                      Variable
    add sub mul div pow neg                     operands
    apply                      function name    arguments
    compare, verdict           operators        operands (a verdict also gives a utilisation)
    among                      negated?         x, keys...
    and or not exists                           operands
    cases                                       condition, value, ..., [otherwise]
    provided                                    condition, value
    let                        Variables        their formulas..., value
    bare, dress                Unit             x (into a bare number of that unit; back from one)
    call                       function name    arguments
    lookup                     Table            one for each axis..., formula cells...
    again                      names            value, their formulas...
    series                     Loop             elements
    element                    Loop             x, indices...
    fold                       Loop             x, filter, [from, to]...
    running, previous          Loop             x, [start]
    recur                      Loop             value; inside it `item` takes the present element of a series,
    item, carried              Variable         x; start    and `carried` is the result for the element before
    polyline, eigen            Loop             arguments
    search                     Loop             x, [from, to]...   (of an ode: rate, y_0, t_0, t_1)
    together                   Loop             value, evaluated for each element of an axis that it also works along;
    apart                      Loop             x           inside it, x moved off that axis. Neither is printed
    equation                                    left, right
    winner                     variable's name  the quantity
    """

    op: str
    args: tuple[Node, ...]
    value: Any
    type: Type
    site: int = 0

    def walk(self) -> Iterator[Node]:
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.args))


class TableAxis(NamedTuple):
    """Heads in rising order. Head k covers starts[k]..ends[k], which is lows[k]..highs[k] with the tolerance."""

    mode: str
    unit: Unit
    labels: tuple[str, ...]
    lows: tuple[float, ...]
    highs: tuple[float, ...]
    starts: tuple[float, ...]
    ends: tuple[float, ...]
    below: str  # refuse, hold or extrapolate
    above: str


class Table(NamedTuple):
    axes: tuple[TableAxis, ...]
    cells: tuple[float, ...]  # the last axis runs fastest; NaN where empty or a formula
    formulas: dict[int, int]  # cell -> which formula argument gives it
    doubtful: frozenset[int]
    log: bool
    unit: Unit
    amended: dict[int, tuple[str, str]]  # cell -> the amendment that set it alone, and what it held before


class Rule(NamedTuple):
    index: int  # type: ignore[assignment]
    origin: Origin
    formula: Node
    when: Node | None = None
    yields_to: tuple[int, ...] = ()  # the rules that override it, directly or not


class Bound(NamedTuple):
    operator: str
    limit: Literal


class Input(NamedTuple):
    origin: Origin
    bounds: tuple[Bound, ...] = ()
    default: Rule | None = None
    chart: tuple[Rule, ...] | None = None  # the arguments at which a lost chart is read


class Quantity(NamedTuple):
    """Anything evaluated once for a case."""

    name: str
    index: int  # type: ignore[assignment]
    kind: str  # value or check; also require, warn, and axis (its length)
    type: Type
    unit: Unit
    origin: Origin
    text: Text = Text()
    symbol: str = ""
    integer: bool = False
    input: Input | None = None
    rules: tuple[Rule, ...] = ()  # a rule comes after those that override it
    passed: bool = False  # set by the list of a module's copy
    limits: tuple[int, ...] = ()
    late_limits: tuple[int, ...] = ()  # those that read a quantity that they limit
    warnings: tuple[int, ...] = ()
    notes: tuple[int, ...] = ()
    needs: tuple[str, ...] = ()  # quantities, functions and axes that any of its rules name

    @property
    def default(self) -> Rule | None:
        return self.input.default if self.input else None

    @property
    def giving_rules(self) -> tuple[Rule, ...]:
        """All that can give it a value: its rules, and an input's default."""
        return (*self.rules, self.default) if self.default else self.rules

    @property
    def all_rules(self) -> tuple[Rule, ...]:
        """With the arguments at which its chart is read."""
        return self.giving_rules + (self.input and self.input.chart or ())


class Function(NamedTuple):
    name: str
    parameters: tuple[Variable, ...]
    rule: Rule
    type: Type
    unit: Unit
    text: Text
    symbol: str
    needs: tuple[str, ...]
    notes: tuple[int, ...] = ()


class Axis(NamedTuple):
    name: str
    position: int  # its array dimension, counted from the last
    root: str  # the axis whose length it has: itself, unless it is `like` another
    count: int | None  # type: ignore[assignment]  # the quantity that gives a generated length
    text: Text
    origin: Origin


class Note(NamedTuple):
    origin: Origin
    text: Text
    targets: tuple[str, ...]
    when: Rule | None = None


class Plot(NamedTuple):
    origin: Origin
    text: Text
    curves: tuple[tuple[str, str], ...]  # vertical, horizontal; no horizontal for the curve of a table
    to_scale: bool
    downward: bool


class Norm(NamedTuple):
    id: str
    title: Text
    standing: Text
    notice: Text


class Program(NamedTuple):
    module: str
    title: Text
    path: str
    quantities: dict[str, Quantity]  # values and checks, in the order of the files
    indexed: tuple[Quantity, ...]  # every kind, by index; each after what its rules need
    functions: dict[str, Function]
    axes: dict[str, Axis]
    rules: tuple[Rule, ...]
    sites: dict[int, Node]
    affected: dict[int, frozenset[int]]  # for each `again`, the quantities that it evaluates afresh
    words: tuple[str, ...]
    results: tuple[str, ...]
    notes: tuple[Note, ...]
    plots: tuple[Plot, ...]
    clauses: dict[tuple[str, str], Text]  # titles, by module and clause
    titles: dict[str, Text]  # of the modules
    norms: dict[str, Norm]
    amendments: dict[str, Text]  # those applied, in order, with their titles
    repealed: dict[Span, str]  # the amendment that repealed the statement at each place
    digest: str
    as_of: str  # the day whose amendments these are; of the request, not of the cache entry

    def nodes(self) -> Iterator[Node]:
        """Those of every rule's formula and condition."""
        return (node for rule in self.rules for top in (rule.formula, rule.when) if top for node in top.walk())


def natural_unit(node: Node, *named: Mapping[str, Quantity | Function]) -> Unit:
    """The unit to show a formula's value in: that of its first part of the same dimension, or else SI."""
    wanted = node.type
    if wanted.kind == "number" and any(wanted.dimension):
        for part in node.walk():
            if part.type[:3] == wanted[:3]:
                if part.op in ("name", "draft", "call"):
                    return next(found[part.value].unit for found in named if part.value in found)
                if part.op in ("number", "local", "lookup", "dress"):
                    unit: Unit = part.value if part.op == "dress" else part.value.unit
                    if unit.spelling:
                        return unit
    return default_unit(wanted.dimension, wanted.point)
