"""The values to try: a range, a range on a step, or a list."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction

from svod import units
from svod.diagnostic import SvodError
from svod.evaluate.inputs import _listed, unit_for
from svod.numerals import split_quantity
from svod.program import Program, Quantity
from svod.study.scan import Scanned, decimals, grid, one_by_one, scan
from svod.study.trial import Judge
from svod.units import Unit

MOST_CANDIDATES = 10_000  # that are tried one by one


def measure(quantity: Quantity, raw: object, role: str, difference: bool = False) -> tuple[Fraction, Unit]:
    """A number and its unit as they were typed. The input's bounds play no part: a range may reach past them."""
    text = str(_listed(raw))
    try:
        number, spelling = split_quantity(text)
        if difference and quantity.type.point and spelling and units.unit(spelling).dimension == units.TEMPERATURE:
            return number, units.unit(spelling)
        unit = unit_for(quantity, spelling, text)
        if abs(unit.to_si(number)) > 1e100:
            raise SvodError(f"{text} is too large")
    except SvodError as error:
        raise SvodError(f"{role}: {error.diagnostics[0].message}", hint=error.diagnostics[0].hint) from None
    return number, unit


class Candidates:
    """Numbers in `unit`: that of the list or the step's range as typed, or else the one that the answer is shown in."""

    def __init__(
        self,
        varied: Quantity,
        shown: Unit,
        between: Sequence[object] | None,
        step: object,
        among: Sequence[object] | None,
    ) -> None:
        if (between is None) == (among is None) or (among is not None and step is not None):
            raise SvodError("give either a range, with or without a step, or a list of values", hint=_USAGE)
        raws, role = (between, "the range") if between is not None else (among, "the list")
        raws = _listed(raws)
        if not isinstance(raws, list) or not raws or (between is not None and len(raws) != 2):
            raise SvodError(f"{role} needs {'two ends' if among is None else 'one value or more'}", hint=_USAGE)
        typed = [measure(varied, raw, role) for raw in raws]
        self.listed, self.step = among is not None, Fraction(varied.integer)
        self.unit = shown if among is None and step is None and not varied.integer else typed[0][1]
        self.values = [(n * u.factor + (u.offset or 0) - (self.unit.offset or 0)) / self.unit.factor for n, u in typed]
        if not self.listed and self.values[0] > self.values[1]:
            raise SvodError(f"the range runs backwards, from {raws[0]} to {raws[1]}", hint="give the lower end first")
        if step is not None:
            number, unit = measure(varied, step, "the step", difference=True)
            self.step = number * unit.factor / self.unit.factor
            if self.step <= 0:
                raise SvodError(f"the step must be above zero, but is {step}")
        if varied.integer and any(x.denominator != 1 for x in (*self.values, self.step)):
            raise SvodError(f"{varied.name} is a whole number, so {role} and any step must be whole too")
        self.count = (
            len(self.values) if self.listed else self.step and (self.values[1] - self.values[0]) // self.step + 1
        )
        self.exact = self.listed or 0 < self.count <= MOST_CANDIDATES

    def search(self, judge: Judge, greatest: bool) -> Scanned:
        order = -1 if greatest else 1
        if self.listed:
            return one_by_one(judge, sorted(set(map(float, self.values)))[::order])
        if self.exact:
            return one_by_one(judge, map(self._at, range(int(self.count))[::order]))
        low, high = map(float, self.values)
        seeds = [self.unit.from_si(si) for si in _edges(judge.compiled.program, judge.varied.name)]
        points = grid(low, high, seeds)
        if not self.step:
            return scan(judge, points[::order], decimals(low, high), True)
        on_step = {self._at(min(self._index(x), int(self.count) - 1)) for x in points}
        return scan(judge, sorted(on_step)[::order], self._split, False)

    def _at(self, index: int) -> float:
        return float(self.values[0] + index * self.step)

    def _index(self, x: float) -> int:
        return max(0, round((Fraction(x) - self.values[0]) / self.step))

    def _split(self, a: float, b: float, _: int) -> float | None:
        x = self._at((self._index(a) + self._index(b)) // 2)
        return x if min(a, b) < x < max(a, b) else None


_USAGE = 'as in --between "4 mm" "40 mm" --step "1 mm", or --among "6 mm" "8 mm" "10 mm"'


def _edges(program: Program, name: str) -> set[float]:
    """The numbers that tables and conditions set against the input itself. One of them alone may be admissible."""
    found: set[float] = set()
    for node in program.nodes():
        named = [at for at, arg in enumerate(node.args) if arg.op in ("name", "draft") and arg.value == name]
        if named and node.op in ("compare", "verdict", "among"):
            found |= {arg.value.si for arg in node.args if arg.op == "number"}
        elif node.op == "lookup":
            axes = [axis for at, axis in enumerate(node.value.axes) if at in named and len(axis.lows) <= 200]
            found |= {head for axis in axes for head in (*axis.lows, *axis.highs)}
    return set(filter(math.isfinite, found))
