"""Problems worded for many rows at once: with the rule and its condition, and without one row's numbers."""

from __future__ import annotations

from collections import defaultdict

from svod.evaluate import messages
from svod.evaluate.formula import formula
from svod.evaluate.problems import Problem, accepts, blamed, problem
from svod.program import Origin, Program, Quantity, Text
from svod.runtime.step import Cause, Step

_MESSAGES = messages.MESSAGES | {
    "limit": Text("needs {condition}", "требуется {condition}"),
    "provided": Text("{name} needs {condition}", "для {name} требуется {condition}"),
    "bounds": Text("{name} comes out past its bounds", "{name} выходит за допустимые границы"),
    "outside_table": Text("{argument} is outside the table for {name}", "{argument} вне таблицы для {name}"),
    "empty_cell": Text("the table for {name} has an empty cell here", "в таблице для {name} здесь пустая ячейка"),
    "outside_line": Text("{name}: the point lies outside the line", "{name}: точка вне ломаной"),
    "no_rule": Text("no rule for {name} applies", "ни одно правило для {name} не применимо"),
    "no_branch": Text("no branch of {name} applies", "ни одна ветвь {name} не применима"),
}
_OTHER = Text("{name} has no value; svod trace says why", "{name} не вычислено; причину покажет svod trace")


def refusal(cause: Cause, lang: str) -> Problem:
    step, rule, reason = cause.step, cause.rule, cause.reason
    program = step.scope.run.program
    if reason in ("input", "given"):
        return _missing(step.subject, lang)
    name, origin = blamed(cause)
    fields = defaultdict(str, name=name or origin.cite, state=origin.state)
    if reason in ("limit", "provided") and rule:
        condition = rule.formula if reason == "limit" else program.sites[cause.data[0]].args[0]
        fields["condition"] = formula(condition, program)
    elif reason == "outside_table":
        fields["argument"] = formula(program.sites[cause.data[0]].args[cause.data[1]], program)
    elif reason == "conflict":
        fields |= {"other": f"[{cause.data[0].origin.cite}]", "this": f"[{origin.cite}]"}
    template = _MESSAGES.get(reason, _OTHER).say(lang)
    message = (_OTHER.say(lang) if "{0}" in template else template).format_map(fields)
    if reason == "limit" and any(step.subject.text):
        message += f". {step.subject.text.say(lang)}"
    return problem(cause.kind, message, name, origin)


def _declared(quantity: Quantity) -> Origin:
    return quantity.input.origin if quantity.input else quantity.origin._replace(ref="", clause="")


def _missing(quantity: Quantity, lang: str) -> Problem:
    origin = _declared(quantity)
    about = ", ".join(filter(None, [quantity.text.say(lang), accepts(quantity)]))
    reason = "chart" if quantity.input and quantity.input.chart is not None else "input"
    letter, _, number = origin.ref.partition(" ")
    source = f"{messages.SOURCES[letter].say(lang)} {number}" if letter in messages.SOURCES else origin.ref
    fields = {"name": quantity.name, "about": f" ({about})", "source": source or messages.THE_CHART.say(lang)}
    return problem("missing", _MESSAGES[reason].say(lang).format_map(defaultdict(str, fields)), quantity.name, origin)


def bad_cell(quantity: Quantity, why: str) -> Problem:
    return problem("invalid", f"{quantity.name}: {why}", quantity.name, _declared(quantity))


def warning(limit: Quantity, program: Program, lang: str, unchecked: Cause | None = None) -> Problem:
    text = limit.text.say(lang) or formula(limit.rules[0].formula, program)
    if unchecked:
        text = _MESSAGES["unchecked"].say(lang).format(why=refusal(unchecked, lang).message, text=text)
    return problem("warning", text, "", limit.origin)


def stale(step: Step, lang: str) -> Problem:
    replaced = ", ".join(other.subject.name for other in step.scope.replaced.values())
    template = _MESSAGES["stale" if step.kind == "rule" else "stale_chart"].say(lang)
    name = step.subject.name
    return problem("warning", template.format(name=name, replaced=replaced), name, step.subject.origin)


def cited(found: Problem) -> str:
    """As the `problem` column has it."""
    source = found.ref or (found.clause if found.kind not in ("missing", "invalid") else None)
    return f"{found.kind}{f' [{source}]' if source else ''}: {found.message}"
