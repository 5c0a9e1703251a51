"""The answer of `svod solve`, for the terminal and as JSON."""

from __future__ import annotations

import copy

from svod.evaluate.values import written
from svod.present import document, results
from svod.present.style import Style
from svod.present.vocabulary import speaker
from svod.program import Text
from svod.study.solve import Solution
from svod.units import unit

_SAID = {
    "least": Text("Least value", "Наименьшее значение"),
    "greatest": Text("Greatest value", "Наибольшее значение"),
    "governing": Text("Governing", "Определяет"),
    "none": Text("No solution for {}; values tried: {}", "Нет решения для {}; проверено значений: {}"),
    "nearest": Text("Nearest miss", "Ближе всего"),
    "first": Text("For instance", "Например"),
    "stopped": Text("The search had to stop at {} = {}", "Подбор остановлен при {} = {}"),
}


def of_solution(solution: Solution, lang: str, traced: bool) -> document.Document:
    """Without an answer there are no values: those of the nearest miss could be taken for one."""
    found = document.of_result(solution.result, lang, traced)
    own = {key: getattr(solution, key) for key in ("name", "value", "unit", "nearest", "exact", "trials")}
    own["governing"] = solution.governing and solution.governing._asdict()
    return found | ({"values": {}} if solution.value is None else {}) | {"solve": own}


def answer(solution: Solution, greatest: bool, style: Style, lang: str, traced: bool) -> list[str]:
    say = speaker(_SAID, lang)
    why = solution.governing.message if solution.governing else ""
    if solution.value is None:
        if not why:
            at = solution.result.values.get(solution.name)
            place = written(at.value, unit(at.unit or ""), 10) if at else "?"
            return style.wrap(say("stopped").format(solution.name, place), "", "  ", "red")
        label = say("first" if solution.nearest is None else "nearest")
        headline = say("none").format(solution.name, solution.trials)
        return [*style.wrap(headline, "", "  ", "red"), *style.wrap(f"{label}: {why}", "", "  ")]
    # The table would round the answer, perhaps to the wrong side.
    rest = copy.copy(solution.result)
    rest.values = {name: value for name, value in rest.values.items() if name != solution.name}
    value = f"{repr(solution.value + 0.0).removesuffix('.0')} {solution.unit or ''}".strip()
    return [
        style.paint(f"{say('greatest' if greatest else 'least')}: {solution.name} = {value}", "bold"),
        *style.wrap(f"{say('governing')}: {why}", "", "  "),
        "",
        *results.results(rest, style, lang, traced),
    ]
