"""Series: making them, taking elements, running along them."""

from __future__ import annotations

import numpy as np

from svod.runtime.arithmetic import holds
from svod.runtime.arrays import along, check_room, gather, move_faults, plain, size, sizes_of, spread
from svod.runtime.masks import Value, both, merged, settled, without
from svod.runtime.scope import length
from svod.runtime.step import NAN, Cause, Code, Step


def numbering(step: Step, position: int) -> Value:
    count = length(step, step.scope.run.axes[position])
    return plain(along(position, np.arange(1.0, count + 1))) if count else NAN


def _open(step: Step, site: int) -> tuple[Step, int, int]:
    """The step of a node that works along one axis, with that axis's dimension and length."""
    inner = step.inner(site)
    axis = step.scope.run.program.axes[inner.subject.value.axes[0]]
    return inner, axis.position, length(inner, axis)


def series(step: Step, site: int, *elements: Code) -> Value:
    inner, position, count = _open(step, site)
    if count != len(elements):
        name = inner.subject.value.axes[0]
        return step.close(inner, inner.fail_anew("invalid", "list_length", True, name, count, len(elements)))
    value, numbers = NAN, along(position, np.arange(count))
    for at, code in enumerate(elements):
        inner.mask = settled(numbers == at)
        value = merged(inner.mask, code(inner), value)
    return step.close(inner, value)


def element(step: Step, site: int, subject: Code, *numbers: Value) -> Value:
    inner = step.inner(site)
    sizes = sizes_of(inner, inner.subject.value.axes)
    value = subject(inner)
    if sizes is None:
        return step.close(inner, NAN)
    indices, good = {}, True
    for (position, count), number in zip(sizes.items(), numbers, strict=True):
        whole = (number + 0.5) // 1
        fits = settled(holds("=", number, whole) & (whole >= 1) & (whole <= count))
        step.fail_anew("undefined", "index", without(True, fits), number, count)
        indices[position], good = np.asarray(merged(fits, whole - 1, 0)).astype(np.intp), both(good, fits)
    move_faults(inner, lambda mask: gather(mask, indices))
    inner.finish(gather(value, indices))
    inner.value = merged(good, inner.value, NAN)
    return step.take(inner)


def together(step: Step, site: int, body: Code) -> Value:
    inner, position, count = _open(step, site)
    if not count:
        return step.close(inner, NAN)
    check_room(inner, inner.subject.value.axes, count)
    variable, spare = inner.subject.value.variables[0], inner.depth
    inner.variables = inner.variables | {variable.key: inner.known(variable, along(spare, np.arange(count)))}
    inner.depth, inner.width = spare + 1, inner.width * count
    value, back = body(inner), {spare: along(position, np.arange(count))}
    search = inner
    while search.kind == "together" and search.subject.args[0].site in search.parts:
        search = search.parts[search.subject.args[0].site]
    if search.kind == "search":
        search.detail.move(lambda values: gather(values, back))
    return _gathered(step, inner, value, back)


def apart(step: Step, site: int, body: Code) -> Value:
    inner, position, _ = _open(step, site)
    return _gathered(step, inner, body(inner), {position: step.variables[inner.subject.value.variables[0].key].value})


def _gathered(step: Step, inner: Step, value: Value, indices: dict[int, Value]) -> Value:
    move_faults(inner, lambda mask: gather(mask, indices))
    return step.close(inner, gather(value, indices))


def running(step: Step, site: int, terms: Code) -> Value:
    inner, position, count = _open(step, site)
    value, backward = terms(inner), inner.subject.value.function == "running_sum_back"

    def accumulated(operation: np.ufunc, x: Value) -> Value:
        x, axis = spread(x, {position: count or 1}), -1 - position
        return plain(
            np.flip(operation.accumulate(np.flip(x, axis), axis), axis) if backward else operation.accumulate(x, axis)
        )

    if count:
        move_faults(inner, lambda mask: accumulated(np.logical_or, mask))
    return step.close(inner, accumulated(np.add, value) if count else NAN)


def previous(step: Step, site: int, subject: Code, start: Code) -> Value:
    inner, position, count = _open(step, site)
    value = subject(inner)
    if not count:
        return step.close(inner, NAN)
    numbers = along(position, np.arange(count))
    before, first = {position: np.maximum(numbers - 1, 0)}, settled(numbers == 0)
    move_faults(inner, lambda mask: without(settled(gather(mask, before)), first))
    inner.mask = first
    return step.close(inner, merged(first, start(inner), gather(value, before)))


def recur(step: Step, site: int, body: Code) -> Value:
    inner, position, count = _open(step, site)
    variable, outer_variables = inner.subject.value.variables[0], inner.variables
    before = inner.known(variable, NAN)
    values, faulty = [], dict[Cause, list[tuple[int, Value]]]()
    seen: set[object] = set()
    for at in range(count):
        turn = Step("trial", None, inner.scope, inner)
        turn.variables = outer_variables | {variable.key: before}
        before.detail = position, at
        value = _slice(body(turn), position, at)
        move_faults(turn, lambda mask, at=at: _slice(mask, position, at))  # type: ignore[misc]
        values.append(turn.finish(value))
        if not (route := _route(turn)) <= seen:  # the trace keeps only the turns that go somewhere new
            seen |= route
            inner.parts[-at] = turn
        for cause, mask in turn.faults:
            faulty.setdefault(cause, []).append((at, mask))
        before = inner.known(variable, turn.value)
        before.faults = turn.faults
    if not count:
        return step.close(inner, NAN)
    # Each turn makes causes of its own; one of each sort is enough.
    sorts: dict[tuple[object, ...], tuple[Cause, list[Value]]] = {}
    for cause, places in faulty.items():
        sort = cause.reason, cause.rule and cause.rule.index, id(cause.step) if cause.is_final else 0
        masks = (sorts.get(sort) or sorts.setdefault(sort, (cause, [False] * count)))[1]
        for at, mask in places:
            masks[at] = masks[at] | mask
    inner.faults += [(cause, settled(_stacked(masks, position))) for cause, masks in sorts.values()]
    return step.close(inner, _stacked(values, position))


def _route(step: Step) -> set[object]:
    """The quantities, sites, rules and branches that a step went through."""
    route: set[object] = set()
    stack, visited = [step], set[int]()
    while stack:
        step = stack.pop()
        route.update((site, branch) for site, taken in step.branches.items() for branch in taken)
        route.update(step.parts, [("rule", rule.index) for rule, _ in step.applied])
        fresh = [p for key, p in step.parts.items() if id(p) not in visited and (type(key) is int or p.scope.parent)]
        visited.update(map(id, fresh))
        stack += fresh
    return route


def _slice(value: Value, position: int, at: int) -> Value:
    return plain(value.take([at], axis=-1 - position)) if size(value, position) > 1 else value


def _stacked(values: list[Value], position: int) -> Value:
    if all(type(value) in (float, bool) for value in values):
        return plain(along(position, values))
    shape = np.broadcast_shapes((1,) * (position + 1), *{np.shape(value) for value in values})
    return plain(np.concatenate([np.broadcast_to(value, shape) for value in values], axis=-1 - position))


def item(step: Step, key: int, value: Value) -> Value:
    return _slice(value, *step.variables[key].detail)


def carried(step: Step, key: int, start: Code) -> Value:
    before = step.variables[key]
    return step.take(before) if before.detail[1] else start(step)
