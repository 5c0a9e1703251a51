"""Evaluates one example and compares the result with what it expects."""

from __future__ import annotations

from collections.abc import Iterator

from svod.authoring.examples import Example, Expected
from svod.diagnostic import SvodError
from svod.evaluate.case import Result, Value
from svod.evaluate.inputs import converting, find_quantities, unit_for
from svod.evaluate.problems import Problem
from svod.evaluate.values import Plain, written
from svod.files.case import Raw
from svod.numerals import split_quantity, truth
from svod.program import TOLERANCE, Quantity
from svod.runtime.scope import Compiled
from svod.spelling import fold, suggest
from svod.units import Unit, unit

ZERO = 1e-9  # no relative tolerance admits the rounding error of a zero; this is in the expected value's unit


def judge(compiled: Compiled, example: Example, lang: str) -> tuple[Result, list[str]]:
    """The result, and how it disagrees with the example. Raises SvodError if the example does not fit the module."""
    quantities = find_quantities(compiled.program, example.expect)
    pairs = list(zip(quantities, example.expect.values(), strict=True))
    units = {quantity.name: _unit(quantity, expected.value) for quantity, expected in pairs}
    get = [f"{name}:{these.spelling}" for name, these in units.items()] or list(example.get)
    result = Result(compiled, example.inputs, get, example.strict, lang)
    faults = [problem for problem in result.problems if problem.kind != "warning"]
    wrong = list(_refusal(example.refuse, result, faults)) if example.refuse else []
    for quantity, expected in pairs:
        if value := result.values.get(quantity.name):
            wrong += _differences(quantity, units[quantity.name], expected, value)
        else:
            why = "; ".join(_said(problem) for problem in faults if quantity.name in problem.affects)
            wrong.append(f"{quantity.name} has no value: {why}")
    if result.status > 1 and not example.refuse and not wrong:
        wrong += map(_said, faults)
    warnings = [problem for problem in result.problems if problem.kind == "warning"]
    for ref in example.warns or ():
        if not any(_cites(warning, ref) for warning in warnings):
            wrong.append(f"expected a warning under {ref}, but got {'; '.join(map(_said, warnings)) or 'none'}")
    if example.warns == ():
        wrong += [f"expected no warning, but got {_said(warning)}" for warning in warnings]
    return result, wrong


def _refusal(ref: str, result: Result, faults: list[Problem]) -> Iterator[str]:
    if not any(_cites(problem, ref) and problem.affects for problem in faults):
        values = [f"{name} = {written(v.value, unit(v.unit or ''))}" for name, v in result.values.items()]
        yield f"expected a refusal under {ref}, but got {'; '.join([*values, *map(_said, faults)])}"


def _cites(found: Problem | Value, ref: str) -> bool:
    return ref == found.ref or (found.clause is not None and ref == f"clause {found.clause}")


def _said(problem: Problem) -> str:
    source = problem.ref or (problem.clause and f"clause {problem.clause}")
    return f"{problem.kind.replace('_', ' ')}{f' [{source}]' if source else ''}: {problem.message}"


def _unit(quantity: Quantity, raw: Raw) -> Unit:
    while isinstance(raw, list):
        raw = raw[0]
    if quantity.type.kind != "number":
        return quantity.unit
    spelling = split_quantity(str(raw))[1]
    return converting(quantity, spelling) if spelling else unit_for(quantity, "", f"{quantity.name} = {raw}")


def _differences(quantity: Quantity, shown: Unit, expected: Expected, got: Value) -> Iterator[str]:
    want = _plain(quantity, shown, expected.value)
    relative = _tolerance(expected.rel, unit("")) if expected.rel else 0.0 if expected.abs else TOLERANCE
    absolute = _tolerance(expected.abs, shown) if expected.abs else 0.0
    if relative >= 1:
        raise SvodError(f"rel: {expected.rel} admits any {quantity.name}", hint="one per cent is 0.01")
    if found := next(_mismatches(got.value, want, relative, absolute, quantity.name), None):
        name, this, that = found
        message = f"{name} = {written(this, shown, 10)}, expected {written(that, shown, 10)}"
        if isinstance(this, int | float) and isinstance(that, float) and that:
            message += f" (off by {100 * (this - that) / abs(that):+.2g}%)"
        yield message
    if expected.ref and not _cites(got, expected.ref):
        yield f"{quantity.name} cites {got.ref or 'no ref'}, expected {expected.ref}"


def _plain(quantity: Quantity, shown: Unit, raw: Raw) -> Plain:
    if isinstance(raw, list):
        return [_plain(quantity, shown, item) for item in raw]
    text, words = str(raw), quantity.type.words
    if quantity.type.kind == "number":
        number, spelling = split_quantity(text)
        own = unit_for(quantity, spelling, text) if spelling else shown
        return float(number) if own == shown else shown.from_si(own.to_si(number))
    found = next((word for word in words if fold(word) == fold(text)), None) if words else truth(text)
    if found is None:
        choices = " | ".join(words or ("true", "false"))
        raise SvodError(f"{quantity.name} is one of {choices}, not '{text}'", hint=suggest(text, words))
    return found


def _tolerance(text: str, within: Unit) -> float:
    number, spelling = split_quantity(text)
    own = unit(spelling) if spelling else within
    if number < 0 or own.dimension != within.dimension:
        raise SvodError(f"{text} cannot be a tolerance for {within.spelling or 'a bare number'}")
    return float(number * own.factor / within.factor)


def _mismatches(
    got: Plain, want: Plain, relative: float, absolute: float, name: str
) -> Iterator[tuple[str, Plain, Plain]]:
    if isinstance(got, list) and isinstance(want, list) and len(got) == len(want):
        for number, (this, that) in enumerate(zip(got, want, strict=True), 1):
            yield from _mismatches(this, that, relative, absolute, f"{name}[{number}]")
    elif isinstance(want, float) and isinstance(got, int | float):
        if not abs(got - want) <= max(relative * abs(want), absolute, 0 if want else ZERO):
            yield name, got, want
    elif got != want:
        yield name, got, want
