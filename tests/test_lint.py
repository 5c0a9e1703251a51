"""svod lint: each warning with the value that shows it, and the sound clauses that must raise none."""

import random
import re

import pytest
import svod

K, X, N = "input k: A | B | C\n", "input x: m\n", "input n: integer\n"
XD = "input x: m > 0\ninput D: m > 0\n"
TWELVE = " | ".join(f"c{n}" for n in range(12))
OVERRIDES = "".join(f"y = {n} when k is c{n} overrides [F 1]\n" for n in range(12))
WORDS = "table y: number\n  columns k\n  | A | B |\n  | 1 | 2 |\n"
FUNCTION = "table f(k: like k): number\n  columns k\n  | A | B |\n  | 1 | 2 |\n"


def bands(argument, heads):
    return f"table y: number\n  columns {argument} bands\n  | {heads} |\n  | 1 | 2 |\n"


DOUBTFUL = [
    ('[C 1] input K: number read\ny = 2\nnote "For the whole clause"', "nothing uses the input K"),
    (K + "y = 1 when k is A\ny = 2 when k is B", "no rule for y applies at k = C"),
    (K + "y = 1 if k is A; 2 if k is B", "no branch of y holds at k = C"),
    (K + "[F 1] y = 1 when k is A | B\n[F 2] y = 2 when k is not A", "apply at k = B: [F 1] and [F 2]"),
    (K + "y = 1 if k is A | B; 2 if k is B | C", "at k = B an earlier one wins"),
    (X + "y = 1 when x < 10 m\ny = 2 when x > 10000 mm", "no rule for y applies at x = 10 m"),
    (X + "y = 1 when x <= 10 m\ny = 2 when 10 m <= x", "two rules for y apply at x = 10 m"),
    (X + "y = 1 if x <= 10 m; 2 if 12 m < x", "at x = 11 m"),
    (X + "y = 1 if x <= 10 m; 2 if x <= 20 m", "at x = 21 m"),
    (X + "y = 1 if x <= 20 m; 2 if x <= 10 m; 3 otherwise", "at x = 9 m an earlier one wins"),
    (X + "y = 1 if 0 <= x <= 2 m; 2 if 1 m < x <= 3 m; 3 otherwise", "at x = 1.5 m an earlier one wins"),
    (X + "y = 1 if x < 1 m; 2 if x > 1 m\nrequire x < 5 m for y", "at x = 1 m"),
    (XD + "y = 1 when x / D < 0.5\ny = 2 when x / D > 0.5", "at x / D = 0.5"),
    (XD + "y = 1 when x < D\ny = 2 when D < x", "at D = x"),
    (XD + "y = 1 if r < 1; 2 if r > 2 where r = x / D", "at r = 1"),
    (N + "y = 1 if n <= 2; 2 if n >= 4", "at n = 3"),
    (K + "input p: bool\n[F 1] y = 1\ny = 2 when p overrides [F 1]\ny = 3 when k is A overrides [F 1]", "k = A"),
    (K + "input p: bool\ny = 1 when p and k is A\ny = 2 when p and k is B", "at p = true and k = C"),
    (X + "low: bool = x < 1 m\ny = 1 when low\ny = 2 when x > 1 m", "at x = 1 m"),
    (K + WORDS, "the table of y has no head for k = C"),
    (K + FUNCTION + "y = f(k)", "the table of f has no head for k = C"),
    (X + bands("x: m", "0..10 | 11..20"), "no head for x = 10.5 m"),
    (X + bands("x: m", "<10 | >10"), "no head for x = 10 m"),
    (X + "input z: m\ny = 2 * x", "nothing uses the input z"),
    ("input Kоef: number\ny = Kоef", "Cyrillic letter 'о'"),
    ("input R_с: number\ny = R_с", "Cyrillic letter 'с'"),
    ("input ширинa: number\ny = ширинa", "Latin letter 'a'"),
    ("input k: A | В | C\ny = 1 when k is A", "the choice 'В' looks Latin"),
    ("[F A.1] y = 1\n[F А.1] z = 2", "looks like [F A.1], but has the Cyrillic letter 'А'"),
    ("K_1 = 1\nK_l = 2", "'K_l' and 'K_1'"),
    ("y = sin(30)", "write 30 deg"),
    ("input a: number\ny = tan(45 - a / 2)", "tan takes the bare number 45 as radians"),
    (XD + "u = 2 * D\nresults x, y\ny = minimum(u for x from 1 m to 2 m)", "nothing in this minimum depends on x"),
]
SOUND = [
    '[C 1] input H: m read\nnote "The chart gives the height itself" for H',
    K + "y = 1 when k is A",
    K + "y = 1 if k is A",
    K + "y = 1 when k is A\ny = 2 when k is not A",
    K + "y = 1 when k is A\ny = 2 when k is B\nrequire k is not C for y",
    K + "input y: number\ny = 1 when k is A\ny = 2 when k is B",
    K + "y = 1 when k is A\ny = 2 when k is B\nz = 0 if k is C; y otherwise",
    K + "y = 1 when k is A\ny = 2 when k is B\nz: bool = exists(y)",
    K + "y = 1 if k is A; 2 if k is B when k is not C",
    K + "y = 1 if k is A; 2 if k is B provided k is not C",
    K + "y = 1 if k is A; (2 if k is B; 3 if k is C) otherwise",
    K + "input p: bool\ny = 1 when p and k is A\ny = 2 when p and k is not A",
    f"input k: {TWELVE}\n[F 1] y = 0\n{OVERRIDES}",
    X + "y = 1 if x <= 10 m; 2 if x <= 20 m; 3 otherwise",
    X + "y = 1 when x <= 0.009 m\ny = 2 when x > 9 mm",
    "input x: m >= 0 <= 20 m\ny = 1 if 0 <= x <= 10 m; 2 if 10 m < x <= 20 m",
    X + "require x <= 20 m for x\ny = 1 if x <= 10 m; 2 if x <= 20 m",
    XD + "y = 1 if 0 < x / D <= 1; 2 if x / D > 1",
    XD + "y = 1 when x / D <= 1\ny = 2 when x > D",
    XD + "y = 1 if x / D < 1; 2 if x / D > 1\nrequire x != D for y",
    N + "y = 1 if n <= 2; 2 if n >= 3",
    N + bands("n", "1..2 | 3..5"),
    X + bands("x: m", "[0, 10] | (10, 20]"),
    X + bands("x: m", "[0, 10) | [10, 20]"),
    K + "table y: number\n  columns k\n  | A | B | C |\n  | 1 | 2 | - |",
    K + FUNCTION + "y = f(k) if k is not C; f(A) otherwise",
    X + "input z: m\ny = 2 * x\nrequire z > 0 for y",
    "input R_сж: MPa\ninput σ_T: MPa\ninput ширина: m\ny = (R_сж + σ_T) * ширина",
    "input l: m\ninput I: m^4\n[R П1.12e] y = I / l",
    "input k: А | Б | В\ny = 1 when k is А",
    "y = sin(30 deg) + cos(pi / 6) + tan(0.5) + sin(1)",
    XD + "u = (x - D)^2\ny = minimum(u for x from 1 m to 2 m)",
]


@pytest.mark.parametrize(("text", "message"), DOUBTFUL, ids=range(len(DOUBTFUL)))
def test_doubtful(write, cli, text, message):
    outcome = cli("lint", write(text), "--format", "json")
    (problem,) = outcome.json["problems"]
    assert (outcome.status, problem["kind"]) == (1, "warning"), problem
    assert message in problem["message"]


@pytest.mark.parametrize("text", SOUND, ids=range(len(SOUND)))
def test_sound(write, cli, text):
    assert cli("lint", write(text))[:2] == (0, "files: 1, errors: 0, warnings: 0\n")


def test_all_errors_are_given_once_however_many_modules_use_them(write, cli, tmp_path):
    write("a = 1 m + 1 s\nb = = 2\ninput spare: m", "base.clause")
    write("use base\nc = nothing", "one.clause")
    write("use base as copy with (spare = 1 m)\nd = copy.a", "two.clause")
    (tmp_path / "empty.clause").write_text("")
    outcome = cli("lint", tmp_path, "--format", "json")
    places = [(p["file"].replace("\\", "/").rpartition("/")[2], p["line"]) for p in outcome.json["problems"]]
    assert (outcome.status, places) == (
        2,
        [("base.clause", 2), ("base.clause", 3), ("empty.clause", 1), ("one.clause", 3)],
    )


def test_a_shared_module_may_declare_inputs_for_its_users(write, cli, tmp_path):
    write("input a: m\ninput b: m\nc = 1", "shared.clause")
    write('use shared\ny = 2 * a "b is no name here"', "user.clause")
    assert [p["message"][:24] for p in cli("lint", tmp_path, "--format", "json").json["problems"]] == [
        "nothing uses the input b"
    ]


def test_a_ref_typed_in_the_other_alphabet_than_in_the_list_of_items(write, cli):
    write("ref\tstate\nF В.1\tclear\n", "items.tsv")
    assert "has the Latin letter 'B'" in cli("lint", write("[F B.1] y = 1")).out


def test_many_conditions_do_not_make_it_hang(write, cli):
    flags = "".join(
        f"input p{n}: bool\ninput q{n}: bool\ny = {n} if p{n}; 0 otherwise when p{n} and q{n}\n" for n in range(30)
    )
    problems = cli("lint", write(flags), "--format", "json").json["problems"]
    assert any("two rules for y" in problem["message"] for problem in problems)


@pytest.mark.parametrize("seed", range(40))
def test_lint_agrees_with_evaluating_every_case(write, cli, seed):
    chance = random.Random(seed)

    def condition():
        low, high = sorted(chance.sample(range(1, 5), 2))
        signs = chance.choices(["<", "<="], k=2)
        band = chance.choice([f"x {signs[0]} {low}", f"{high} {signs[0]} x", f"{low} {signs[0]} x {signs[1]} {high}"])
        return chance.choice([band, f"{band} and k is {chance.choice('ABC')}", f"k is not A and not ({band})"])

    rules = [f"[F {n}] y = {n} when {condition()}" for n in (1, 2, 3)]
    path = write(f"{K}input x: number\nresults y, k\n" + "\n".join(rules) + chance.choice(["", " overrides [F 1]"]))
    module = svod.load(path)

    def kinds(case):
        return {problem.kind for problem in module.evaluate({"k": "A", "x": 0} | case, ["y"]).problems}

    messages = [problem["message"] for problem in cli("lint", path, "--format", "json").json["problems"]]
    for message in messages:
        shown = dict(re.findall(r"(\w) = ([\w.-]+)", message))
        assert ("invalid" if message.startswith("two") else "not_applicable") in kinds(shown), message
    clashes = any("invalid" in kinds({"k": k, "x": x / 2}) for k in "ABC" for x in range(11))
    assert clashes == any(message.startswith("two") for message in messages)
