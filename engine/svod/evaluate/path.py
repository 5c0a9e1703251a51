"""What lies on the path that results actually took: their sources, unconfirmed items, warnings and notes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from svod.evaluate import values
from svod.evaluate.formula import chosen, formula, part_for
from svod.evaluate.messages import MESSAGES
from svod.evaluate.problems import Problem, elements, explain, problem, readings
from svod.program import UNCONFIRMED, Note, Origin, Quantity, Text, Verified
from svod.runtime.step import Step

_VERIFIED = Text("verified by {0} against {1}, {2}", "сверено: {0}, по источнику {1}, {2}")
_VOID = Text(
    "the record by {0} of {2} is void: the item has changed since it was compared with {1}",
    "запись о сверке ({0}, {2}) недействительна: пункт изменён после сверки с источником {1}",
)


class Remark(NamedTuple):
    """An unconfirmed item with its caveat, or a note."""

    kind: str  # substitute, recalled, ours or note
    text: str
    ref: str | None
    clause: str | None
    module: str


def walk(roots: Iterable[Step]) -> list[Step]:
    """Each step that the roots rest on, once, after all that it rests on itself."""
    seen: set[int] = set()
    order: list[Step] = []
    stack = [(step, False) for step in reversed(list(roots))]
    while stack:
        step, done = stack.pop()
        if done:
            order.append(step)
        elif id(step) not in seen:
            seen.add(id(step))
            stack += [(step, True), *((part, False) for part in reversed(step.parts.values()))]
    return order


def quantity_of(step: Step) -> Quantity | None:
    """The value or check that a step evaluates, if it is such a step."""
    subject = step.subject
    return (
        subject
        if isinstance(subject, Quantity) and step.kind != "local" and subject.kind in ("value", "check")
        else None
    )


def source(step: Step) -> Origin | None:
    """The statement that a value is cited to; none for what the case gives."""
    if not step.applied:
        return None
    origin = step.applied[0][0].origin
    node = chosen(step.applied[0][0].formula, step).formula
    passes_on = not origin.ref and step.kind != "call"
    while (part := part_for(node, step)) and (node.op == "together" or (node.op == "again" and passes_on)):
        step, node = part, node.args[0]
    picked = source(part) if part and (node.op == "call" or (node.op == "name" and passes_on)) else None
    return picked if picked and picked.ref else origin


def origins(step: Step) -> Iterator[Origin]:
    """The statements that a step used itself."""
    yield from (rule.origin for rule, _ in step.applied)
    if step.kind == "given" and step.subject.input and not step.subject.rules:
        yield step.subject.input.origin._replace(state="lost" if step.subject.input.chart is not None else "")


def _remark(kind: str, text: str, origin: Origin) -> Remark:
    return Remark(kind, text, origin.ref or None, origin.clause or None, origin.module)


def remarks_on(origin: Origin, lang: str) -> list[Remark]:
    """Why one statement is unconfirmed, if it is."""
    found = [_remark(origin.state, origin.caveat.say(lang), origin)] if origin.state in UNCONFIRMED else []
    return found + ([_remark("ours", origin.ours.say(lang), origin)] if origin.ours else [])


def unconfirmed(path: Iterable[Step], lang: str) -> list[Remark]:
    found: dict[tuple[str, ...], Remark] = {}
    for origin in (origin for step in path for origin in origins(step)):
        if origin.state in UNCONFIRMED:
            found.setdefault((origin.norm, origin.ref), _remark(origin.state, origin.caveat.say(lang), origin))
        if origin.ours:
            found.setdefault((origin.norm, origin.cite, *origin.ours), _remark("ours", origin.ours.say(lang), origin))
    return list(found.values())


def attested(record: Verified, lang: str) -> str:
    return (_VOID if record.void else _VERIFIED).say(lang).format(*record)


def recorded(path: Iterable[Step]) -> list[tuple[Origin, Verified]]:
    """The items that the user has a record of, each once."""
    found = {(o.module, o.ref): (o, o.verified) for step in path for o in origins(step) if o.verified}
    return list(found.values())


def voided(roots: Iterable[Step], lang: str) -> list[Problem]:
    """Also for a refused result, since a void record may be why --strict refused it."""
    return [problem("warning", attested(r, lang), "", origin) for origin, r in recorded(walk(roots)) if r.void]


def _bearing(path: Iterable[Step]) -> Iterator[tuple[Step, Quantity]]:
    """The quantities whose warnings and notes count. Those of a computed one go with its rules."""
    for step in path:
        quantity = quantity_of(step)
        if quantity and not (quantity.rules and step.kind in ("given", "replaced")):
            yield step, quantity


def notes(path: list[Step], lang: str) -> list[Remark]:
    found: dict[int, Note] = {}
    calls = [(step, step.scope.run.program.functions[step.subject.value].notes) for step in path if step.kind == "call"]
    for step, indices in [(step, quantity.notes) for step, quantity in _bearing(path)] + calls:
        run = step.scope.run
        for index in indices:
            note, probe = run.program.notes[index], Step("trial", None, step.scope)
            applies = note.when is None or probe.split(run.formulas[note.when.index])[0] is not False
            if applies or any(cause.kind == "missing" for cause, _ in probe.faults):
                found[index] = note
    return list(dict.fromkeys(_remark("note", n.text.say(lang), n.origin) for _, n in sorted(found.items())))


def warnings(path: list[Step], lang: str) -> list[Problem]:
    found: dict[object, Problem] = {}
    for step, quantity in _bearing(path):
        for index in quantity.warnings:
            if warning := _warning(step.scope.step(index), quantity.name, lang):
                found.setdefault((warning.module, warning.ref, warning.message), warning)
    for step in path:
        if (stale := quantity_of(step)) and stale.index in step.scope.stale:
            replaced = ", ".join(other.subject.name for other in step.scope.replaced.values())
            message = MESSAGES["stale" if step.kind == "rule" else "stale_chart"].say(lang)
            found.setdefault(
                stale.name,
                problem("warning", message.format(name=stale.name, replaced=replaced), stale.name, stale.origin),
            )
    return list(found.values())


def _warning(step: Step, name: str, lang: str) -> Problem | None:
    limit: Quantity = step.subject
    condition = formula(limit.rules[0].formula, step.scope.run.program)
    text = limit.text.say(lang)
    if step.detail is not False:
        numbers = readings(step, values.first_place(step.detail), limit.rules[0].formula)
        said = MESSAGES["warning"].say(lang).format(condition=condition, numbers=numbers)
        text = text if text and numbers == "?" else f"{text} ({numbers})" if text else said
        return problem("warning", text + elements(step, step.detail), name, limit.origin)
    if causes := [fault for fault in step.faults if fault[0].kind != "not_applicable"]:
        why = [explain(*fault, lang) for fault in causes]
        missing = ", ".join(dict.fromkeys(p.name or "" for p in why if p.kind == "missing"))
        reason = MESSAGES["input"].say(lang).format(name=missing, about="") if missing else why[0].message
        return problem(
            "warning", MESSAGES["unchecked"].say(lang).format(why=reason, text=text or condition), name, limit.origin
        )
    return None
