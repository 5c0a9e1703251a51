"""svod eval and svod trace, and the same through Python."""

import numpy as np
import pytest
import svod
from svod.evaluate import case, evaluation
from svod.runtime import scope
from tank import TANK

CASE = "D: 2500 mm\ns: 25 mm\nG: 320 kN\nf: 100 MPa\nscheme: A\n"  # F_allow = 0.48 * 100 * 250 * 25 N = 300 kN


@pytest.fixture
def tank(write):
    return write(TANK), write(CASE, "case.yaml")


def test_json(cli, tank):
    outcome = cli("eval", *tank, "--get", "F,F_allow:tf,strength", "--format", "json")
    values = outcome.json["values"]
    assert (outcome.status, outcome.json["module"], outcome.json["problems"]) == (0, "demo.tank", [])
    assert values["F"].items() >= {"value": 160.0, "unit": "kN", "ref": "F 1", "clause": "4.3"}.items()
    assert values["F_allow"]["value"] == pytest.approx(300 / 9.80665)
    assert values["strength"].items() >= {"value": True, "ref": "F 6", "utilisation": pytest.approx(160 / 300)}.items()


@pytest.mark.parametrize(
    ("words", "status", "kinds", "present"),
    [
        (["G=700 kN"], 1, [], "strength"),
        (["G=700 kN", "--get", "F"], 0, [], "F"),
        (["scheme=B"], 2, ["missing"], "F_allow"),
        (["G="], 2, ["missing"], "F_allow"),
        (["G=3 m"], 2, ["invalid"], "F_allow"),
        (["n=3 m"], 2, ["invalid"], "strength"),
        (["s=200 mm"], 3, ["out_of_scope"], "F"),
        (["s=200 mm", "scheme=B"], 3, ["missing", "out_of_scope"], "E"),
    ],
)
def test_exit_status(cli, tank, words, status, kinds, present):
    outcome = cli("eval", *tank, *words, "--format", "json")
    assert (outcome.status, sorted(p["kind"] for p in outcome.json["problems"])) == (status, kinds)
    assert present in outcome.json["values"]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["shceme=A"], "did you mean 'scheme'"),
        (["--get", "F_alow"], "did you mean 'F_allow'"),
        (["--get", "F:m"], "F is a force"),
        (["D=2000", "mm"], "needs quotes"),
        (["--nonsense"], "--nonsense"),
        (["--as-of", "1.1.2030"], "not a date"),
        (["--path", "nowhere"], "no folder"),
    ],
)
def test_bad_usage_is_one_json_object_too(cli, tank, words, said):
    outcome = cli("eval", *tank, *words, "--format", "json")
    assert (outcome.status, outcome.json["values"]) == (2, {})
    assert said in outcome.json["problems"][0]["message"]
    assert said in outcome.err


def test_terminal_output(cli, tank):
    status, out, err = cli("eval", *tank, "G=600.1 kN")
    assert (status, err) == (1, "")
    assert "F        300.05 kN  F 1  Force on one support" in out
    assert "strength  FAILS, utilisation 1.0002  F 6" in out
    status, out, err = cli("eval", tank[0], "scheme=A", "--lang", "ru")
    assert "Ёмкость" in out
    assert "не задано D (Внутренний диаметр, mm)" in err
    assert err.count("нет данных") == 4


def test_trace(cli, tank, monkeypatch):
    out = cli("trace", *tank, "lined=да", "--get", "strength").out
    for line in [
        "= 0.6 * 320 kN",
        "overrides [F 1]",
        "= 0.48 * 100 MPa * sqrt(2500 mm * (25 mm - 0 mm)) * (25 mm - 0 mm)",
        "not (D <= 1.2 m), D = 2500 mm",
        "c = 0 mm  default",
        "limit R 4.2: holds",
        "demo.tank, clause 4.3, demo.clause:19",
    ]:
        assert line in out
    assert "k = 0.48" not in cli("trace", *tank, "--get", "strength", "--depth", "1").out
    assert "\x1b" not in out
    monkeypatch.setenv("FORCE_COLOR", "1")
    assert "\x1b[1m" in cli("trace", *tank, "--get", "F").out
    entries = cli("trace", *tank, "--get", "F", "--format", "json").json["trace"]
    assert [entries[at]["name"] for at in entries[-1]["uses"]] == ["scheme", "lined", "G"]


def test_a_trace_shows_cells_and_weights(cli, write):
    path = write("input z: m\n[T 2] table k: number\n  columns z: m linear\n  | 10 | 20 |\n  | 1 | 2* |")
    out = cli("trace", path, "z=12.5 m").out
    assert "cell (10 m) = 1, weight 0.75" in out
    assert "cell (20 m) = 2, weight 0.25 (doubtful digit)" in out


def test_only_items_on_the_path_are_listed_and_refused(cli, write):
    write("title: A norm\nnotice: {en: Only a draft}", "norm.yaml")
    write("ref\tstate\tcaveat\nC 1\tsubstitute\tUp to 5 % low\nF 2\trecalled\tFrom memory\n", "items.tsv")
    path = write("""
        input x: number
        [C 1] a = 2 * x
        [F 2] b = 3 * x
        y = a if x > 0; b otherwise ours "Zero counts as negative"
        [R 3] note "Check by test" for y
    """)
    found = cli("eval", path, "x=1", "--get", "y", "--format", "json").json
    assert [(r["kind"], r["text"]) for r in found["unconfirmed"]] == [
        ("substitute", "Up to 5 % low"),
        ("ours", "Zero counts as negative"),
    ]
    assert all(
        text in cli("eval", path, "x=1", "--get", "y").out
        for text in ("substitute C 1", "Only a draft", "Check by test")
    )
    strict = cli("eval", path, "x=1", "--get", "y", "--strict", "--format", "json")
    assert (strict.status, strict.json["problems"][0]["ref"]) == (3, "C 1")
    assert cli("eval", path, "x=1", "a=2", "--get", "y", "--strict").status == 0


def test_a_chain_of_5000_definitions(cli, write):
    path = write("input x_0: m\n" + "".join(f"x_{n + 1} = x_{n} + 1 m\n" for n in range(5000)))
    out = cli("trace", path, "x_0=1 m", "--get", "x_5000").out
    assert "x_5000 = 5001 m" in out
    assert "x_0 = 1 m" in out
    assert max(map(len, out.splitlines())) <= 80


def test_twelve_exclusive_overrides(module):
    rules = "".join(f"[R {n}] x = {n} when n = {n} overrides [F 0]\n" for n in range(1, 13))
    loaded = module("input n: integer\n[F 0] x = 0\n" + rules)
    assert [loaded.evaluate({"n": n})["x"].value for n in (0, 1, 12, 13)] == [0, 1, 12, 0]


def test_work_is_limited(module, monkeypatch):
    doubling = "".join(f"function f_{n + 1}(x: number) = f_{n}(x) + f_{n}(x)\n" for n in range(60))
    for holder in (scope, case, evaluation):
        monkeypatch.setattr(holder, "MAX_WORK", 10**7)
    result = module(f"function f_0(x: number) = x\n{doubling}y = f_60(1)\nz = 2").evaluate({})
    assert (result.status, list(result.values)) == (3, ["z"])
    assert "limit on work" in result.problems[0].message


def test_lists_of_unequal_length_are_refused_by_name(module):
    with pytest.raises(svod.SvodError, match="2 in a; 3 in b"):
        module("axis i\ninput a: number over i\ninput b: number over i\nc = a + b").evaluate(
            {"a": [1, 2], "b": [1, 2, 3]}
        )


def test_python_takes_pint_and_numpy_and_leaves_numpy_as_it_was(module):
    pint = pytest.importorskip("pint").UnitRegistry()
    loaded = module("axis i\ninput x: m over i\ninput t: degC\ninput q: kPa\ny: cm = 2 * x\nu: degC = t\nr = q")
    before = np.geterr()
    result = loaded.evaluate(
        {"x": np.array([1.0, 2.0]) * pint.mm, "t": pint.Quantity(20, "degC"), "q": 3 * pint("kN/m^2")}
    )
    assert [result[name].value for name in "yur"] == [[0.2, 0.4], 20, 3]
    assert np.geterr() == before
    with pytest.raises(svod.SvodError, match="y has no value: x is missing"):
        loaded.evaluate({})["y"]


def test_every_turn_of_a_recurrence_is_on_the_path(module):
    loaded = module("""
        axis i
        input x: number over i
        function cap(v: number) = 1 ours "Capped"
        y: number over i = cap(x) if x > 5; previous(y, 0) + x otherwise
    """)
    assert [remark.text for remark in loaded.evaluate({"x": [1, 9, 2]}).unconfirmed] == ["Capped"]
    assert loaded.evaluate({"x": [1, 2]}).unconfirmed == []


def test_a_call_inside_a_recurrence_is_traced_for_its_one_element(module):
    loaded = module("axis i = 3\nfunction f(v: number) = v + 1\ny: number over i = f(previous(y, 0))")
    assert ("f(0)", 1) in [(entry.name, entry.value) for entry in loaded.evaluate({}).trace()]


@pytest.mark.parametrize(("inputs", "count"), [({"wet": True}, 1), ({"wet": False}, 0), ({}, 1)])
def test_a_note_is_shown_unless_it_surely_does_not_apply(module, inputs, count):
    assert len(module('input wet: bool\ny = 1\nnote "Drain it" for y when wet').evaluate(inputs).notes) == count
