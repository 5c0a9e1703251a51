"""svod sensitivity, against algebra and against small differences of ordinary runs."""

import random

import oracle
import pytest
import svod
from conftest import ROOT
from svod.files.case import read_case
from svod.numerals import split_quantity

XY = "input x: number\ninput y: number\n"
TABLE = "table k: number\n  rows x {}\n  | {} | 1 |\n  | {} | 3 |\n"


def effects(loaded, inputs, get="r"):
    return {effect.name: effect for effect in loaded.sensitivity(inputs, get).effects}


@pytest.mark.parametrize(
    "rules, of_x, of_y",
    [
        ("r = x^2 / sqrt(y)", (2, "derivative"), (-0.5, "derivative")),
        ("r = -x^2 / y", (-2, "derivative"), (1, "derivative")),
        ("r = (x - 3)^2 * y", (-4, "derivative"), (1, "derivative")),
        ("r = x^y", (4, "derivative"), (2.7726, "derivative")),
        ("r = max(x, y)", (0, "derivative"), (1, "derivative")),
        ("r = A * B where A = x^2, B = A * y", (4, "derivative"), (1, "derivative")),
        ("function f(x: number): number = x^2 * y\nr = f(f(x))", (4, "derivative"), (3, "derivative")),
        ("a: mm = x * 1 m\nr: kN = y * (a + 2000) taking a in mm", (0.5, "derivative"), (1, "derivative")),
        ("r = y * cot(x * 22.5 deg)", (-1.5708, "derivative"), (1, "derivative")),
        ("r = y * ceil(x + 0.5)", (0, "derivative"), (1, "derivative")),
        ("check r: x <= 100 and 5 >= y / x", (-1, "derivative"), (1, "derivative")),
        (TABLE.format("linear", 1, 3) + "r = k^2 * y", (2, "difference"), (1, "derivative")),
        ("r = y * root(t^2 = x for t from 0 to 9)", (0.5, "difference"), (1, "derivative")),
        ("r = y * integral(t * x for t from 0 to x)", (3, "difference"), (1, "derivative")),
        ("a = x^2\nr = y * (a with (x = 3 * x))", (2, "difference"), (1, "derivative")),
    ],
)
def test_slopes(module, rules, of_x, of_y):
    found = effects(module(XY + rules), {"x": 2, "y": 4})
    for name, (percent, method) in (("x", of_x), ("y", of_y)):
        assert (found[name].percent, found[name].method) == (pytest.approx(percent, rel=1e-4), method)
        assert not found[name].cautions


@pytest.mark.parametrize(
    "rules, caution, up, down",
    [
        ("r = max(x, 2)", "kink", 0.02, 0),
        ("r = x if x <= 2.01; 5 otherwise", "kink", 3, -0.02),
        ("r = ceil(x)", "kink", 1, 0),
        (TABLE.format("bands", "[0, 2.01]", "(2.01, 9]") + "r = k", "kink", 2, 0),
        ("r = 1 + abs(x - 2)", "curved", 0.02, 0.02),
        ("r = 1 + (x - 2)^2", "curved", 0.0004, 0.0004),
    ],
)
def test_no_slope_where_it_would_mislead(module, rules, caution, up, down):
    found = effects(module(XY + rules), {"x": 2})["x"]
    assert (found.change, found.percent, found.cautions) == (None, None, (caution,))
    assert (found.up, found.down) == pytest.approx((up, down))


@pytest.mark.parametrize(
    "rules, why",
    [(XY + "[R 1] require x <= 2.01 for r", "+1 %: [R 1]"), ("input x: number <= 2", "+1 %: past the input's bounds")],
)
def test_a_limit_within_the_move(module, rules, why):
    found = effects(module(rules + "\nr = 3 * x"), {"x": 2})["x"]
    assert (found.percent, found.up, found.cautions) == (pytest.approx(1), None, ("limit",))
    assert why in found.message


def test_zeros(module):
    loaded = module(XY + "r = 3 * x - y")
    assert effects(loaded, {"x": 0, "y": 1})["x"].cautions == ("zero",)
    for x, y in ((1, 3), (0.1, 0.3)):
        found = effects(loaded, {"x": x, "y": y})["x"]
        assert (found.change, found.percent) == (pytest.approx(0.03 * x), None)


def test_temperatures(module):
    loaded = module("input t: degC\ninput L: m\ninput d: K\nr: mm = 1e-5 1/K * (t - 20 degC) * L\nhot: degC = t + d")
    found = effects(loaded, {"t": "0 degC", "L": "10 m"})
    assert list(found) == ["L", "t"]
    assert (found["t"].change, found["t"].cautions) == (pytest.approx(0.1), ("temperature",))
    found = effects(loaded, {"t": "10 degC", "d": "50 K"}, "hot")["d"]
    assert (found.change, found.percent) == (pytest.approx(0.5), None)


def test_series_defaults_and_whole_numbers(module):
    loaded = module("axis i\ninput h: m over i\ninput n: integer\ninput k: number = 2\na = k * h^2\nr = sum(a) / n")
    case = {"h": ["1 m", "3 m", "0 m"], "n": 4}
    assert {name: e.percent for name, e in effects(loaded, case).items()} == pytest.approx({"h": 2, "k": 1, "n": -1})
    assert effects(loaded, case)["n"].cautions == ("whole",)
    series = loaded.sensitivity(case, "a:cm^2")
    assert (series.element, series.value, series.effects[0].change) == (2, 180000, pytest.approx(3600))


def test_a_number_that_is_only_a_label(module):
    found = effects(module("input x: integer\n" + TABLE.format("exact", 1, 2) + "r = k"), {"x": 2})["x"]
    assert (found.change, found.method, found.cautions) == (None, None, ("discrete",))


def test_a_factor_that_cancels(module):
    assert effects(module(XY + "r = y * sqrt(x) * x^1.5 / x^2"), {"x": 0.7, "y": 3})["x"].change == 0


def test_unconfirmed_items(write, cli):
    write("title: {en: N}\nstanding: {en: S}", "n/norm.yaml")
    states = {"C 1": "substitute", "F 2": "recalled", "C 3": "lost", "R 4": "recalled"}
    rows = "".join(f"{ref}\t1\tn.part\t{state}\twhy\tпочему\n" for ref, state in states.items())
    write("ref\tclause\tmodule\tstate\tcaveat\tcaveat_ru\n" + rows, "n/items.tsv")
    write("module n.part\ninput x: number\nclause 1\n  [F 2] g = 2 * x", "n/part.clause")
    path = write(
        """
        module n.whole
        use n.part as a with (x)
        use n.part as b with (x = 2 * x)
        clause 1
          [C 1] function f(t: number): number = t + 1
          [C 3] input K: number read at x
          [R 4] require x < 9 for r
          c = 3 ours "a guess"
          r = f(x) * f(2) * f(3) * a.g * b.g * sqrt(K) / c^0.25
        """,
        "n/whole.clause",
    )
    words = ("sensitivity", path, "x=1", "K=4", "--get", "r")
    found = cli(*words, "--format", "json").json
    assert [
        (e["kind"], e["ref"], e["percent"] and round(e["percent"], 9)) for e in found["sensitivity"]["effects"]
    ] == [
        ("substitute", "C 1", 3),
        ("input", None, 2.5),
        ("recalled", "F 2", 2),
        ("lost", "C 3", 0.5),
        ("ours", None, -0.25),
        ("recalled", "R 4", None),
    ]
    assert "K is given, so it stays as it is when x moves" in found["problems"][0]["message"]
    assert "производная" in cli(*words, "--lang", "ru").out
    assert cli(*words, "--strict").status == 3


def test_a_long_chain(module):
    rules = "\n".join(f"a_{n + 1} = a_{n} + x" for n in range(400))
    assert effects(module(f"{XY}a_0 = x\n{rules}"), {"x": 2}, "a_400")["x"].percent == pytest.approx(1)


@pytest.mark.parametrize(
    "words, said",
    [
        ((), "--get"),
        (("--get", "r,x"), "one result"),
        (("--get", "r"), "y is missing"),
        (("--get", "b"), "not a number"),
        (("--get", "c"), "no utilisation"),
    ],
)
def test_bad_usage(write, cli, words, said):
    outcome = cli("sensitivity", write(XY + "r = x * y\nb = x > 1\ncheck c: b"), "x=2", *words)
    assert outcome.status == 2 and said in outcome.err


@pytest.mark.parametrize("seed", range(3))
def test_random_formulas_against_the_oracle(module, seed):
    rng = random.Random(seed)
    formulas = {f"f_{n}": oracle.number(rng, 4) for n in range(60)}
    lines = [f"input {name}: m" for name in oracle.NAMES] + [f"{n} = {oracle.text(f)}" for n, f in formulas.items()]
    loaded, compared = module("\n".join(lines)), 0
    for name, formula in formulas.items():
        row = {name: round(rng.uniform(-1, 3), 3) for name in oracle.NAMES}
        for effect in loaded.sensitivity({n: f"{x} m" for n, x in row.items()}, name).effects:
            try:
                up, down = (
                    oracle.value(formula, row | {effect.name: row[effect.name] * (1 + e)}) for e in (1e-6, -1e-6)
                )
            except (oracle.Undefined, oracle.Delicate):
                continue
            if effect.method == "derivative":
                assert effect.change == pytest.approx((up - down) / 2e-4, rel=1e-5, abs=1e-8), oracle.text(formula)
                compared += 1
    assert compared > 40


@pytest.mark.parametrize(
    "name, case",
    [("gost26202.saddle", "tank"), ("gost26202.bracket", "reactor"), ("iso12494.member", "diagonal"),
     ("sp38.ice_pier", "ice_pier"), ("sp38.moored_ship", "moored_ship")],
)  # fmt: skip
def test_shipped_cases_against_differences(name, case):
    loaded, inputs = svod.load(name), read_case(ROOT / "clauses" / name.split(".")[0] / "cases" / f"{case}.yaml")

    def measured(value):
        return value.utilisation if value.check else value.value

    compared = 0
    for result, value in loaded.evaluate(inputs).values.items():
        for effect in loaded.sensitivity(inputs, result).effects if type(measured(value)) is float else ():
            if effect.method == "derivative" and effect.name in inputs and not effect.cautions:
                number, unit = split_quantity(inputs[effect.name])
                runs = [
                    loaded.evaluate(inputs | {effect.name: f"{number * k} {unit}"}, [result])
                    for k in (1.00001, 0.99999)
                ]
                up, down = (measured(run[result]) for run in runs)
                assert effect.change == pytest.approx((up - down) / 2e-3, rel=1e-5, abs=1e-9 * abs(up)), effect
                compared += 1
    assert compared >= 5
