"""Every printed substitution, read back from the finished file and worked with its units, gives the printed result."""

import random
import re
from collections import Counter

import checker
import oracle
import pytest
import svod
from conftest import ROOT
from svod.authoring.examples import read_examples
from test_language import CASES

LENGTHS = {"x": "mm", "y": "m", "z": "cm"}


def redone(result, tmp_path, suffix=".html"):
    result.report(path := tmp_path / f"note{suffix}")
    return checker.redo(checker.in_word(path) if suffix == ".docx" else checker.in_html(path.read_text("utf-8")))


@pytest.fixture(autouse=True)
def _no_drawing(monkeypatch):
    monkeypatch.setattr("svod.report.html._Writer.figure", lambda self, figure: "")


def length(rng, depth):
    """A random formula for a length, in mixed units."""
    if depth == 0:
        return rng.choice([*LENGTHS, "u", "v", "25 mm", "1.5 m"])
    a, b, c = (length(rng, depth - 1) for _ in range(3))
    return rng.choice(
        [
            f"({a} + {b})", f"({a} - {b})", f"(-{a})", f"({a} * {b} / {c})", f"({a} / ({b} / {c}))", f"({a}^3 / {b}^2)",
            f"sqrt({a}^2 + {b}^2)", f"max({a}, {b})", f"abs({a})", f"({a} * cos(t))", f"({a} * radians(t))",
            f"({a} * sin(atan({b} / {c})))", f"ceil({a}, 5 mm)", f"sqrt(P / f * abs({a} / {b}))",
        ]
    )  # fmt: skip


@pytest.mark.parametrize(("seed", "lang", "suffix"), [(0, "en", ".html"), (1, "ru", ".html"), (2, "ru", ".docx")])
def test_random_formulas(seed, lang, suffix, module, tmp_path):
    rng = random.Random(seed)
    lines = [f"input {name}: {unit}" for name, unit in (LENGTHS | {"t": "deg", "P": "kN", "f": "MPa"}).items()]
    # u and v agree to five digits, so their difference needs many more.
    lines += ["u: mm = x / 7", "v: m = x / 7.00003"]
    for n in range(30):
        lines.append(f"a_{n} = {oracle.text(oracle.number(rng, 4))}")
        lines.append(f"b_{n}: {rng.choice(['mm', 'm', 'km'])} = {length(rng, rng.choice([1, 2, 4]))}")
        lines += [f"check c_{n}: {length(rng, 1)} <= {length(rng, 1)}"] * (n < 10)
    inputs = {name: f"{rng.uniform(-3, 3):.5f} m" for name in LENGTHS} | {"t": "37 deg", "P": "2.5 tf", "f": "147 MPa"}
    assert redone(module("\n".join(lines)).evaluate(inputs, lang=lang), tmp_path, suffix) > 50


def test_the_checker_sees_a_wrong_number_unit_or_bracket(module, tmp_path):
    result = module("input a: mm\ninput b: m\nc: m = a - (b - a)").evaluate({"a": "1234 mm", "b": "1 m"})
    page = result._repr_html_()
    assert checker.redo(checker.in_html(page)) == 1
    for right, wrong in [(r"1\.468", "1.469"), ("&nbsp;mm", "&nbsp;cm"), ("<mo[^>]*>[()]</mo>", ""), ("1234", "1243")]:
        with pytest.raises(AssertionError, match="by hand"):
            checker.redo(checker.in_html(re.sub(right, wrong, page)))


def test_the_constructs_of_the_language(write, tmp_path):
    count = 0
    for case, run in {id(param.values[0]): param.values for param in CASES}.values():
        for name, text in case.get("files", {}).items():
            write(text, name)
        loaded = svod.load(write(case["clauses"]))
        loaded.report(tmp_path / "rules.md")
        asked = [*run.get("values", {}), *run.get("refused", {})]
        count += redone(loaded.evaluate(run.get("inputs", {}), asked), tmp_path)
    assert count > 50


@pytest.mark.parametrize("norm", sorted(path.name for path in ROOT.glob("clauses/*") if path.is_dir()))
def test_shipped_examples(norm, tmp_path):
    examples = [e for path in sorted(ROOT.glob(f"clauses/{norm}/examples/*.yaml")) for e in read_examples(str(path))[0]]
    plain = [example for example in examples if example.expect and not example.amendments]
    count = 0
    for name, _ in Counter(example.module for example in plain).most_common(2):
        loaded = svod.load(name)
        for example in [example for example in plain if example.module == name][:2]:
            count += redone(loaded.evaluate(example.inputs, list(example.expect)), tmp_path)
    assert count > 10
