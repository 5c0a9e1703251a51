"""Runs the programs in tests/language. Each case has `clauses` and `runs`; the numbers are worked out by algebra.

A run gives `inputs`, and then `values` ("name" or "name:unit" -> value), `refs`, `refused` (name -> [kind, ref, words
of the message]), `warned` (words of each warning), `utilisation` or `status`.
"""

from pathlib import Path

import pytest
import svod
import yaml
from svod.evaluate.case import evaluation_of
from svod.present import document, results, tree
from svod.present.style import Style

CASES = [
    pytest.param(case, run, id=f"{path.stem}: {title} #{number}")
    for path in sorted((Path(__file__).parent / "language").glob("*.yaml"))
    for title, case in yaml.safe_load(path.read_text("utf-8")).items()
    for number, run in enumerate(case["runs"], 1)
]


def agrees(got, want, rel):
    if isinstance(want, list):
        return (
            isinstance(got, list)
            and len(got) == len(want)
            and all(agrees(g, w, rel) for g, w in zip(got, want, strict=True))
        )
    if isinstance(want, bool | str):
        return type(got) is type(want) and got == want
    return not isinstance(got, bool | list | str) and got == pytest.approx(want, rel=rel, abs=0 if want else rel)


@pytest.mark.parametrize(("case", "run"), CASES)
def test_program(case, run, write):
    for name, text in case.get("files", {}).items():
        write(text, name)
    asked = [*run.get("values", {}), *run.get("refused", {})]
    assert asked
    result = svod.load(write(case["clauses"])).evaluate(run.get("inputs", {}), asked)
    for name, want in run.get("values", {}).items():
        assert agrees(result[name.partition(":")[0]].value, want, case.get("rel", 1e-12)), result[
            name.partition(":")[0]
        ]
    for name, ref in run.get("refs", {}).items():
        assert result[name].ref == ref
    for name, used in run.get("utilisation", {}).items():
        assert result[name].utilisation == pytest.approx(used)
    for name, (kind, ref, *words) in run.get("refused", {}).items():
        assert name not in result.values
        found = [p for p in result.problems if name in p.affects]
        assert {p.kind for p in found} == {kind}, found
        assert ref in [p.ref for p in found]
        assert all(any(word in p.message for p in found) for word in words), found
    warnings = [p.message for p in result.problems if p.kind == "warning"]
    assert len(warnings) == len(run.get("warned", [])), warnings
    assert all(words in message for words, message in zip(run.get("warned", []), warnings, strict=True)), warnings
    assert result.status == run.get("status", result.status)
    # Whatever came out can be shown, in both languages.
    assert document.dumps(document.of_result(result, "en", traced=True))
    lines = tree.tree(result.trace(), evaluation_of(result).program, Style(), "ru") + results.results(
        result, Style(), "ru"
    )
    assert max(map(len, lines)) <= 80


def test_the_comparison_can_fail():
    assert not agrees(1.0001, 1, 1e-6)
    assert not agrees(True, 1, 1e-6)
    assert not agrees([1], [1, 1], 1e-6)
    assert not agrees(1e-15, 2e-15, 1e-6)
