"""The words that every kind of output has in common. A module adds its own with `SAID | {...}`."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from svod.evaluate.problems import Problem
from svod.program import Text

SAID = {
    "holds": Text("holds", "выполнено"),
    "fails": Text("FAILS", "НЕ ВЫПОЛНЕНО"),
    "given": Text("given", "задано"),
    "clause": Text("clause", "п."),
    "utilisation": Text("utilisation", "использование"),
    "unconfirmed": Text("Unconfirmed", "Не подтверждено"),
    "see": Text("see --trace", "см. --trace"),
    "instead": Text("Given instead of computed", "Задано вместо расчёта"),
    "amended": Text("Amended by", "С изменениями"),
    "rules": Text("svod {}, rules as of {}, digest {}", "svod {}, правила на {}, отпечаток {}"),
    "no_value": Text("No value", "Нет значения"),
    "note": Text("Note", "Примечание"),
    "default": Text("default", "по умолчанию"),
    "doubtful": Text("doubtful digit", "сомнительная цифра"),
    "replaces": Text("replaces", "заменяет"),
    "row": Text("row", "строка"),
    # states
    "clear": Text("clear", "читается"),
    "recovered": Text("recovered", "восстановлено"),
    "lost": Text("lost", "утрачено"),
    "theory": Text("theory", "теория"),
    "verified": Text("verified", "сверено"),
    "substitute": Text("substitute", "замена"),
    "recalled": Text("recalled", "по памяти"),
    "ours": Text("ours", "наш выбор"),
    # outcomes
    "ok": Text("ok", "в порядке"),
    "missing": Text("missing", "нет данных"),
    "invalid": Text("invalid", "ошибка"),
    "out_of_scope": Text("out of scope", "вне области применения"),
    "not_applicable": Text("not applicable", "не применимо"),
    "undefined": Text("undefined", "не определено"),
    "warning": Text("warning", "предупреждение"),
}


def speaker(phrases: Mapping[str, Text], lang: str) -> Callable[[str], str]:
    return lambda key: phrases[key].say(lang)


def cite(ref: str | None, clause: str | None, lang: str) -> str:
    return ref or (f"{SAID['clause'].say(lang)} {clause}" if clause else "")


def label(problem: Problem, lang: str) -> str:
    """Its kind and source, as in "out of scope [R 1]". A missing input is no fault of the clause that declares it."""
    source = cite(problem.ref, problem.clause if problem.kind != "missing" else None, lang)
    return SAID[problem.kind].say(lang) + (f" [{source}]" if source else "")
