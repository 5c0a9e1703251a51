"""The run behind a result: what was asked for, and the steps that it took."""

from __future__ import annotations

import contextvars
import sys
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from svod.diagnostic import SvodError
from svod.evaluate.inputs import converting, find_quantities, read_inputs
from svod.program import Program, Quantity
from svod.runtime.scope import MAX_WORK, Compiled, Run, length
from svod.runtime.step import Cause, Exhausted, Step
from svod.units import Unit

T = TypeVar("T")


class Wanted(NamedTuple):
    quantity: Quantity
    unit: Unit


def wanted(program: Program, get: Sequence[str] | None) -> list[Wanted]:
    """What "a" and "b:kN" ask for; by default the main results and the checks."""
    asked = [item.partition(":") for item in (program.results if get is None else get)]
    found: dict[str, Wanted] = {}
    for quantity, (_, _, spelling) in zip(find_quantities(program, [a[0].strip() for a in asked]), asked, strict=True):
        this = Wanted(quantity, converting(quantity, spelling.strip()) if spelling.strip() else quantity.unit)
        if found.setdefault(quantity.name, this) != this:
            raise SvodError(f"{quantity.name} is asked for in two units", hint="ask for it once")
    return list(found.values())


class Evaluation:
    """What svod's own packages may know of a result beyond its public face. `case.evaluation_of` gives it."""

    def __init__(
        self, compiled: Compiled, inputs: Mapping[str, object], get: Sequence[str] | None, strict: bool, lang: str
    ) -> None:
        self.program, self.lang = compiled.program, lang
        self.wanted, self.explicit = wanted(self.program, get), get is not None
        self.steps: dict[str, Step] = {}  # of all that is wanted, with a value or without
        self.path: list[Step] = []  # all that the values rest on
        self._context = contextvars.copy_context()  # keeps our NumPy error settings from the caller
        self.run = Run(compiled, self.within(lambda: read_inputs(self.program, inputs)), strict)

    def within(self, action: Callable[[], T]) -> T:
        """Whatever may evaluate further steps is done through this."""
        return self._context.copy().run(quietly, action)

    def step(self, quantity: Quantity) -> Step:
        run = self.run
        run.work = max(run.work, MAX_WORK // 100)  # one endless result does not cost the quick ones
        holder = Step("rule", quantity, run.scope)
        try:
            step = run.scope.step(quantity.index)
            if not step.faults:
                for axis in quantity.type.axes:
                    length(holder, run.program.axes[axis])
        except Exhausted as error:
            holder.faults.append((error.cause, True))
        except MemoryError:
            holder.faults.append((Cause("undefined", "too_large", holder, ()), True))
        return holder if holder.faults else step


def quietly(action: Callable[[], T]) -> T:
    if numpy := sys.modules.get("numpy"):
        numpy.seterr(all="ignore")
    return action()
