"""svod solve. The answers are worked out by algebra, or by trying every candidate in plain Python."""

import math
import random

import pytest
import svod

PLATE = """
    results sigma
    input s: mm > 0
    input N: kN/m
    clause 1
      [R 1] require s <= 30 mm
      [F 1] sigma: MPa = N / s
      [F 2] check strength: sigma <= 150 MPa
      [F 3] check least: s >= 5 mm
"""
RANGE = ("--vary", "s", "--between", "4 mm", "40 mm")
X = "input x: number\n"


@pytest.fixture
def plate(write, cli):
    return lambda *words: cli("solve", write(PLATE), *words)


@pytest.mark.parametrize(
    "rules, least, greatest",
    [
        ("check c: x^2 >= 2", 1.41422, 100),
        ("check c: x^2 <= 2", 0, 1.41421),
        ("check c: x > 12", 12.0001, 100),
        ("check c: 1 + (x - 37.3)^2 <= 1.0001", 37.29, 37.31),
        ("check c: 1 + (x - 0.3)^2 <= 1.0001", 0.29, 0.31),
        ("check c: 2 - 1.5 * exp(-((x - 37.3) / 0.3)^2) <= 1", 37.109, 37.491),  # 0.3 sqrt(ln 1.5) = 0.19103
        ("check a: 3 * x >= 111.9\ncheck b: 2 * x <= 74.62", 37.3, 37.31),
        ("y = 5 if 2 * x < 74.6; 0.5 if 2 * x <= 74.62; 5 otherwise\ncheck c: y <= 1", 37.3, 37.31),
        ("require 74.6 <= 2 * x <= 74.62 for c\ncheck c: x <= 99", 37.3, 37.31),
        ("require (x - 37.3)^2 + 1 <= 1.0001 for c\ncheck c: x <= 99", 37.29, 37.31),
        ("require x < 20 or x >= 60 for c\ncheck c: x >= 30", 60, 100),
        ("check c: sqrt(x - 50) <= 2", 50, 54),
        ("check c: x is 37.123 | 61.7", 37.123, 61.7),
        ("table y: number\n  rows x exact\n  | 7.7 | 2 |\n  | 13.3 | 1 |\n  | 17.1 | 0 |\ncheck c: y <= 1", 13.3, 17.1),
        ("check c: 1 + ceil(x / 1.37) * 1.37 - x + max(0, 40 - x) <= 1.001", 41.099, 98.64),
        ("check a: x >= 50 when x < 20\ncheck b: x >= 30 when x >= 25", 30, 100),
    ],
)
def test_the_ends_of_what_passes(module, rules, least, greatest):
    loaded = module(X + rules)
    found = [loaded.solve({}, "x", between=(0, 100), greatest=side) for side in (False, True)]
    assert [(one.value, one.status) for one in found] == [(least, 0), (greatest, 0)]


@pytest.mark.parametrize("seed", range(8))
def test_random_windows_against_trying_everything(module, seed):
    rng = random.Random(seed)
    a, b, cut = rng.uniform(0.1, 0.6), rng.uniform(0, 6), rng.randint(10, 90)
    level, hole = rng.uniform(1.0005, 1.05), rng.randint(0, 60)
    loaded = module(
        f"{X}require x <= {hole} or x >= {hole + 15} for c\n"
        f"check c: 2 + sin({a} * x + {b}) + (0.5 if x < {cut}; 0 otherwise) <= {level}"
    )

    def passes(x):
        return not hole < x < hole + 15 and 2 + math.sin(a * x + b) + 0.5 * (x < cut) <= level

    first = next((k / 1000 for k in range(100_001) if passes(k / 1000)), None)
    found = loaded.solve({}, "x", between=(0, 100)).value
    assert found is None if first is None else passes(found) and first - 0.001 < found <= first
    assert loaded.solve({}, "x", between=(0, 100), step=0.001).value == first
    assert loaded.solve({}, "x", between=(0, 100), step=1).value == next(filter(passes, range(101)), None)


@pytest.mark.parametrize(
    "formula, target, expected",
    [
        ("x^2", "y = 2", math.sqrt(2)),
        ("x^2 - 2", "y = 0", math.sqrt(2)),
        ("(x - 3) * (x - 7)", "y = -3", 4),
        ("(x - 3)^2", "y = 0", 3),
        ("min(x, 4)", "y = 4", 4),
        ("x if x < 5; x + 2 otherwise", "y = 6", None),
        ("x if x < 5; 12 - x otherwise", "y = 6", 6),
        ("1 / (x^2 - 2)", "y = 0", None),
        ("x if x < 5; x + 2 otherwise", "y >= 6", 5),
        ("10 - x", "y <= 6", 4),
    ],
)
def test_targets(module, formula, target, expected):
    found = module(f"{X}y = {formula}").solve({}, "x", between=(0, 10), target=target)
    assert (found.value, found.status) == (expected and pytest.approx(expected, rel=1e-8), int(expected is None))
    assert found.governing.kind == "target"
    assert expected or "jumps over" in found.governing.message


def test_a_target_with_checks(plate):
    target = ("N=600 kN/m", *RANGE, "--target", "sigma <= 200 MPa", "--format", "json")
    alone, both = plate(*target), plate(*target, "--get", "least")
    assert (alone.json["solve"]["value"], alone.status) == (4, 1)  # and a check fails there
    assert (both.json["solve"]["value"], both.status) == (5, 0)


def test_the_json_is_that_of_eval(plate, write, cli):
    found = plate("N=1000 kN/m", "s=1 mm", *RANGE, "--step", "1 mm", "--format", "json").json
    own = found.pop("solve")
    assert (
        found
        == cli("eval", write(PLATE), "N=1000 kN/m", "s=7 mm", "--get=s,sigma,strength,least", "--format=json").json
    )
    assert (own["value"], own["unit"], own["exact"], own["trials"]) == (7, "mm", True, 4)
    assert (own["governing"]["name"], own["governing"]["ref"]) == ("strength", "F 2")


@pytest.mark.parametrize(
    "words, value, governing",
    [
        (RANGE, 6.66667, "strength"),
        ((*RANGE, "--get", "sigma"), 6.66667, "strength"),
        ((*RANGE, "--get", "s:cm"), 0.666667, "strength"),
        ((*RANGE, "--get", "least"), 5, "least"),
        ((*RANGE, "--greatest"), 30, "limit"),
        ((*RANGE, "--greatest", "--step", "0.7 cm"), 25, "limit"),
        (("--vary", "s", "--between", "-1 cm", "0.1 m", "--step", "0.1 mm"), 6.7, "strength"),
        (("--vary", "s", "--between", "1 cm", "2 cm"), 10, "range"),
        (("--vary", "s", "--among", "12 mm", "6 mm", "0,5 in"), 12, "strength"),
        (("--vary", "s", "--among", "6,5 mm, 7,5 mm"), 7.5, "strength"),
        (("--vary", "s", "--among", "6 mm, 8 mm, 10 mm", "N=1300 kN/m"), 10, "strength"),
    ],
)
def test_the_command(plate, words, value, governing):
    outcome = plate("N=1000 kN/m", *words, "--format", "json")
    named = outcome.json["solve"]["governing"]
    assert (outcome.status, outcome.json["values"]["s"]["value"]) == (0, value)
    assert governing == (named["name"] if named["kind"] == "check" else named["kind"])


def test_no_solution(plate):
    outcome = plate("N=6000 kN/m", *RANGE, "--format", "json")
    own = outcome.json["solve"]
    assert (outcome.status, outcome.json["values"], own["value"], own["nearest"]) == (1, {}, None, 30)
    outcome = plate("N=6000 kN/m", *RANGE)
    assert not outcome.out and "strength [F 2] fails at s = 30 mm, utilisation 1.33" in outcome.err
    outcome = plate("N=6000 kN/m", "--vary", "s", "--between", "31 mm", "40 mm", "--lang", "ru")
    assert outcome.status == 3 and "Нет решения" in outcome.err and "[R 1]" in outcome.err


def test_a_limit_that_leaves_no_answer_is_named_before_a_failing_check(module):
    found = module(X + "check a: x >= 5\n[R 1] require x < 0 for b\ncheck b: x <= 9").solve({}, "x", between=(0, 9))
    assert (found.status, found.nearest, found.governing.kind, found.governing.ref) == (3, None, "limit", "R 1")


def test_a_check_without_a_value_never_holds(plate, module):
    outcome = plate(*RANGE)
    assert (outcome.status, outcome.out) == (2, "") and "N is missing" in outcome.err and "at s = 4 mm" in outcome.err
    assert plate("N=5 kg", *RANGE, "--get", "least").status == 2
    nowhere = module(X + "check c: x <= 5 when x < 0").solve({}, "x", between=(0, 9))
    assert (nowhere.value, nowhere.status) == (None, 3)
    later = module(X + "input k: number\ncheck c: (x if x <= 5.01; k otherwise) >= 5")
    assert later.solve({}, "x", between=(0, 100)).value == 5
    assert later.solve({}, "x", between=(0, 100), greatest=True).status == 2


def test_a_series_check_counts_where_it_applies(module):
    loaded = module(X + "axis i\ninput a: number over i\ncheck c: a <= x when a < 50\ncheck d: x >= 1")
    assert loaded.solve({"a": [3, 7, 60]}, "x", between=(0, 100), step=1).value == 7
    with pytest.raises(svod.SvodError, match="gives a list"):
        loaded.solve({"a": [3, 7], "x": 1}, "a", between=(0, 100))


def test_integers(module):
    loaded = module("input n: integer >= 3\ncheck c: 1000 / n <= 0.3")
    for high, exact in ((4000, True), (10**9, False)):
        found = loaded.solve({}, "n", between=(0, high))
        assert (found.value, type(found.value), found.exact) == (3334, int, exact)
    with pytest.raises(svod.SvodError, match="whole"):
        loaded.solve({}, "n", between=(0, 9), step=0.5)


@pytest.mark.parametrize("low, step", [("-25 degC", "5 K"), ("-25degC", "5 degC"), ("-2.5e1°C", "9 degF")])
def test_temperatures_and_negative_ends(write, cli, low, step):
    path = write("input t: degC\ninput x: number = 0\ncheck c: t >= -12 degC and x >= -1.5")
    assert "t = -10 " in cli("solve", path, "--vary", "t", "--between", low, "-5 degC", "--step", step).out
    assert "x = -1.5\n" in cli("solve", path, "t=0degC", "--vary", "x", "--between", "-3", "-1e-3").out


def test_what_the_answer_rests_on_is_said(module):
    loaded = module(
        f"{X}[C 5] input K: number read at 2 * x\n"
        '[F 1] f = 3 ours "guess"\ny = 2 * x\ncheck c: K * f <= x\ninput u: number'
    )
    found = loaded.solve({"K": 2}, "x", between=(0, 10), get=["y"])
    assert (found.value, list(found.result.values), found.result.unconfirmed[0].ref) == (6, ["x", "y"], "F 1")
    assert [(p.kind, p.name) for p in found.result.problems] == [("warning", "K")]
    assert "plays no part" in loaded.solve({"K": 2, "x": 9}, "u", between=(0, 1)).result.problems[-1].message


def test_amendments_and_the_trace(plate, write):
    change = write(
        "amendment a amends demo from 2999-01-01\nclause 1\n  replace [F 1] sigma: MPa = 3 * N / s", "a.clause"
    )
    outcome = plate("N=1000 kN/m", *RANGE, "--with", change, "--trace")
    assert "Least value: s = 20 mm" in outcome.out and "3 * 1000 kN/m / 20 mm" in outcome.out.replace("(", "").replace(
        ")", ""
    )


@pytest.mark.parametrize(
    "words, said",
    [
        (("--vary", "s"), "either a range"),
        (("--vary", "ss", "--among", "1 mm"), "no quantity 'ss'"),
        (("--vary", "least", "--among", "1"), "not a number"),
        (("--vary", "s", "--between", "4", "40"), "has no unit"),
        (("--vary", "s", "--between", "4 kN", "40 mm"), "is a force"),
        (("--vary", "s", "--between", "40 mm", "4 mm"), "backwards"),
        (("--vary", "s", "--between", "-4 mm", "-1 mm"), "must be > 0"),
        ((*RANGE, "--step", "0 mm"), "above zero"),
        ((*RANGE, "--among", "5 mm"), "either a range"),
        ((*RANGE, "--target", "sigma 5"), "cannot read the target"),
        ((*RANGE, "--target", "sigma = 5 mm"), "is a stress"),
    ],
)
def test_bad_usage(plate, words, said):
    outcome = plate("N=1000 kN/m", *words)
    assert outcome.status == 2 and said in outcome.err
