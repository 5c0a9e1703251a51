"""Names, branches, calls and evaluation with other values."""

from __future__ import annotations

from svod.runtime.arithmetic import compare, extreme
from svod.runtime.masks import Mask, Value, either, merged, settled, without
from svod.runtime.scope import Scope, admit, length
from svod.runtime.step import NAN, Code, Step


def get(step: Step, index: int) -> Value:
    scope = step.scope
    found = scope.steps.get(index) or scope.step(index)
    step.parts[found.subject.name] = found
    if scope.run.rows:
        step.reads.append((found, step.mask))
    if found.faults:
        return step.take(found)
    if type(value := found.value) is not float:
        scope.run.finite = value
    return value


def draft(step: Step, index: int) -> Value:
    found = step.scope.draft(index)
    step.parts["?" + found.subject.name] = found
    if step.scope.run.rows:
        step.reads.append((found, step.mask))
    return step.take(found)


def given(step: Step, index: int) -> Value:
    scope = step.scope
    quantity = scope.run.program.indexed[index]
    while quantity.index not in scope.replaced and quantity.name not in scope.run.given:
        if not quantity.passed or (source := quantity.rules[0].formula).op != "name":
            return quantity.passed
        quantity = scope.run.program.quantities[source.value]
    value = None if quantity.index in scope.replaced else scope.run.given[quantity.name]
    present: Mask = True
    for kind, _, mask in value.faults if value else ():
        present = without(present, mask) if kind == "missing" else present
    return present


def local(step: Step, key: int) -> Value:
    step.parts[key] = found = step.variables[key].forced()
    if step.scope.run.rows:
        step.reads.append((found, step.mask))
    return step.take(found) if found.faults else found.value


def let(step: Step, site: int, body: Code, *values: Code) -> Value:
    for variable, code in zip(step.scope.run.program.sites[site].value, values, strict=True):
        step.variables = step.variables | {variable.key: step.delayed(variable, code)}
    return body(step)


def cases(step: Step, site: int, *parts: Code) -> Value:
    outer = left = step.mask
    taken = step.branches.setdefault(site, {})
    value: Value = NAN
    for at in range(0, len(parts), 2):
        step.mask = left
        mask, left = step.split(parts[at]) if at + 1 < len(parts) else (left, False)
        if mask is not False:
            step.mask = taken[at // 2] = mask
            chosen = parts[min(at + 1, len(parts) - 1)](step)
            value = chosen if mask is outer else merged(mask, chosen, value)
        if left is False:
            break
    step.mask = outer
    step.fail("not_applicable", "no_branch", left, site)
    return value


def provided(step: Step, site: int, condition: Code, body: Code) -> Value:
    outer = step.mask
    _, broken = step.split(condition)
    step.fail("out_of_scope", "provided", broken, site)
    step.mask = without(outer, broken)
    value = NAN if step.mask is False else merged(broken, NAN, body(step))
    step.mask = outer
    return value


def every(step: Step, *conditions: Code) -> Value:
    outer = step.mask
    for condition in conditions:
        step.mask, _ = step.split(condition)
        if step.mask is False:
            break
    truth, step.mask = step.mask, outer
    return True if truth is outer else truth


def some(step: Step, *conditions: Code) -> Value:
    outer, truth = step.mask, False
    for condition in conditions:
        mask, step.mask = step.split(condition)
        truth = either(truth, mask)
        if step.mask is False:
            break
    step.mask = outer
    return True if truth is outer else truth


def negate(truth: Value) -> Value:
    return truth != 1


def verdict(step: Step, comparisons: tuple[str, ...], *values: Value) -> Value:
    """A comparison that decides a check. The step's detail becomes the largest ratio of demand to capacity."""
    for at, comparison in enumerate(comparisons):
        if comparison[0] in "<>":
            demand, capacity = values[at : at + 2] if comparison[0] == "<" else (values[at + 1], values[at])
            usable = settled(capacity > 0)
            ratio = merged(usable, demand / merged(usable, capacity, 1.0), NAN)
            before = NAN if step.detail is None else step.detail
            largest = merged(settled(before != before), ratio, merged(usable, extreme(True, before, ratio), before))
            step.detail = merged(step.mask, largest, before)
    return compare(step, comparisons, *values)


def exists(step: Step, site: int, body: Code) -> Value:
    inner = step.inner(site)
    inner.finish(body(inner))
    inner.detail, absent = inner.faults, inner.failed
    inner.faults = [fault for fault in inner.faults if fault[0].is_final]
    return step.close(inner, without(True, absent))


def call(step: Step, site: int, *arguments: Code) -> Value:
    inner, run = step.inner(site), step.scope.run
    function = run.program.functions[inner.subject.value]
    inner.variables = {p.key: step.delayed(p, code) for p, code in zip(function.parameters, arguments, strict=True)}
    inner.rule = function.rule
    inner.applied.append((function.rule, True))
    admit(inner, function.rule)
    return step.close(inner, run.formulas[function.rule.index](inner))


def again(step: Step, site: int, body: Code, *values: Code) -> Value:
    inner, run = step.inner(site), step.scope.run
    quantities = [run.program.quantities[name] for name in inner.subject.value]
    inner.detail = [step.delayed(quantity, code) for quantity, code in zip(quantities, values, strict=True)]
    inner.scope = scope = Scope(run, step.depth, step.width)
    scope.parent, scope.affected = step.scope, run.program.affected[site]
    if step.scopes is not None:
        scope.scopes = step.scopes
        step.scopes.append(scope)
    scope.replaced = step.scope.replaced | {source.subject.index: source for source in inner.detail}
    # A series of another length cannot leave its `with`: outside, it would be read as one of the axis's own length.
    for axis in (run.program.axes[name] for name in inner.subject.args[0].type.axes if name in inner.subject.type.axes):
        if axis.count in scope.affected:
            within, outside = (length(Step("trial", None, each, step), axis) for each in (scope, step.scope))
            if within and outside and within != outside:
                return step.close(inner, inner.fail("invalid", "resized_axis", True, axis.name, within, outside))
    return step.close(inner, body(inner))


def winner(step: Step, site: int, index: int) -> Value:
    inner = step.inner(site)
    get(inner, index)
    value, left = NAN, without(True, inner.failed)
    stack = list(inner.parts.values())
    while stack:
        for key, part in stack.pop().parts.items():
            found = (
                [s for s in part.detail.found if s.subject.name == inner.subject.value] if part.kind == "search" else []
            )
            if found:
                has = settled(found[0].value == found[0].value)
                value, left = merged(has, found[0].value, value), without(left, has)
            elif isinstance(key, int) and part.kind in ("local", "again", "together"):
                stack.append(part)
    inner.fail("not_applicable", "no_search", left)
    return step.close(inner, value)
