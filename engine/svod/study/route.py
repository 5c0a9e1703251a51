"""The way that a run took through the rules. Between two runs on one route, a result has no jump."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import NamedTuple

from svod.evaluate import path
from svod.program import Program, Quantity
from svod.runtime.arithmetic import holds
from svod.runtime.masks import Value
from svod.runtime.scope import Compiled, Given, Run
from svod.runtime.step import Cause, Exhausted, Step

# The elements of a longer series are a mesh, such as the slices of a slope: some of them change branch at any move.
_LONGEST = 64


class Route(NamedTuple):
    turns: dict[Hashable, Hashable]  # rules, branches, table cells, outcomes of comparisons and faults
    counts: dict[Hashable, float]  # how many steps each rounding gave
    gaps: dict[Hashable, float]  # how far apart the sides of each comparison were, from -1 to 1


def watched_run(compiled: Compiled, given: Mapping[str, Given], strict: bool) -> Run:
    run = Run(compiled, given, strict)
    run.watched = {}
    return run


def step_of(run: Run, quantity: Quantity) -> Step:
    """A quantity's step. Running out of work or memory is a fault of it, as in a result."""
    holder = Step("rule", quantity, run.scope)
    try:
        return run.scope.step(quantity.index)
    except Exhausted as error:
        holder.faults.append((error.cause, True))
    except MemoryError:
        holder.faults.append((Cause("undefined", "too_large", holder, ()), True))
    run.work = max(run.work, 10**7)  # enough to say why
    return holder


def numbers(value: Value) -> list[float]:
    return [float(value)] if type(value) in (float, bool, int) else [float(x) for x in value.ravel().tolist()]


def route(roots: Iterable[Step]) -> Route:
    found = Route({}, {}, {})
    for place, step in _places(roots):
        turns: list[Hashable] = [(rule.index, _frozen(mask)) for rule, mask in step.applied]
        turns += [(site, at, _frozen(mask)) for site, taken in step.branches.items() for at, mask in taken.items()]
        turns += [cause.reason for cause, _ in step.faults if cause.step is step]
        if step.kind == "lookup" and step.detail:
            turns += [_frozen(cell) for cell, _, _ in step.detail.cells]
        for at, (operation, a, b) in enumerate(_compared(step)):
            if operation == "round":
                found.counts[place, at] = sum(x for x in numbers(a) if x == x)
                continue
            # Two runs on either side of an equality both find it false, so it is the side that counts.
            sides = ("<", ">") if operation in ("=", "!=") and bool not in (type(a), type(b)) else (operation,)
            turns += [_frozen(holds(side, a, b)) for side in sides]
            if type(a) is float and type(b) is float and abs(a) + abs(b) > 0:
                found.gaps[place, at] = (a - b) / (abs(a) + abs(b)) if a and b else a - b
        if turns:
            found.turns[place] = tuple(turns)
    return found


def _compared(step: Step) -> list[tuple[str, Value, Value]]:
    watched, quantity = step.scope.run.watched or {}, path.quantity_of(step)
    return watched.get(step.scope.drafts.get(quantity.index, step) if quantity else step, [])


def _frozen(value: Value) -> Hashable:
    return value if not hasattr(value, "size") else value.tobytes() if value.size <= _LONGEST else None


def _places(roots: Iterable[Step]) -> Iterator[tuple[Hashable, Step]]:
    """Each step under a key that it has in other runs too. The trials of searches, which differ anyway, are not."""
    stack: list[tuple[Hashable, Step, bool]] = [(step.subject.name, step, False) for step in roots]
    seen: set[int] = set()
    while stack:
        place, step, in_search = stack.pop()
        if id(step) in seen:
            continue
        seen.add(id(step))
        if isinstance(step.subject, Quantity) and step.kind != "local" and step.scope.parent is None:
            place, in_search = step.subject.index, False
        if not in_search:
            yield place, step
        stack += [((place, key), part, in_search or step.kind == "search") for key, part in step.parts.items()]


def rests_on(program: Program, name: str) -> set[str]:
    """The quantities whose rules, or the arguments of whose charts, can lead to this one."""
    users: dict[str, list[str]] = {}
    for user, quantity in program.quantities.items():
        charted = [n.value for r in (quantity.input and quantity.input.chart) or () for n in r.formula.walk()]
        for needed in [*quantity.needs, *(value for value in charted if isinstance(value, str))]:
            users.setdefault(needed, []).append(user)
    for user, function in program.functions.items():
        for needed in function.needs:
            users.setdefault(needed, []).append(user)
    found, stack = set[str](), [name]
    while stack:
        fresh = set(users.get(stack.pop(), ())) - found
        found |= fresh
        stack += fresh
    return found


def held_fixed(steps: Iterable[Step]) -> list[Quantity]:
    """What the case gives although the rules compute it or a chart is read for it: it follows no other input."""
    given = {step.subject.name: step.subject for step in steps if step.kind == "given"}
    return [q for q in given.values() if (q.input and q.input.chart) or (q.rules and not q.input)]
