import os
import subprocess
import sys
from datetime import date

import pytest
import svod
from conftest import ROOT
from tank import ARGUMENTS, CASE, FIRST, STEEL, TANK, amendment

F_2 = "replace [F 2] F = {} * G / n when scheme is B"
LIMITS = """
module demo.tank
input x: number
input y: number
input big: bool = false
results a, b
clause 1
  [R 1] require x < 10 for a
  [R 1] require y < 10 for a
  [R 1] require y > 0 for b when big
  [F 1] a = double(x) + half
  [F 1] check small: a < 5
  half = y / 2
  function double(v: number) = 2 * v
clause 2
  require x > 0
  [F 2] b = x
"""


@pytest.fixture
def amended(write):
    def amended(body, base=TANK):
        path = write(base, "any name.clause")
        return svod.load(path, amendments=write(amendment(body, amends=svod.load(path).id), "fix.clause"))

    return amended


def value(module, name, case=CASE, **changed):
    return module.evaluate(case | changed, [name])[name].value


def refusal(module, name, case=CASE, **changed):
    return [(problem.kind, problem.ref) for problem in module.evaluate(case | changed, [name]).problems]


@pytest.mark.parametrize(
    ("flags", "force"),
    [
        ([], 31.25),
        (["--as-of", "2129-12-31"], 31.25),
        (["--as-of", "2130-01-01"], 35),
        (["--with", "demo.tank_1"], 35),
        (["--with", "one.clause", "--as-of", "2000-01-01"], 35),
        (["--with", "one.clause", "--with", "demo.tank_1", "--as-of", "2131-01-01"], 35),
    ],
)
def test_chosen_by_date_id_or_path(write, cli, monkeypatch, flags, force):
    monkeypatch.chdir(write(TANK, "base.clause").parent)
    write(FIRST, "one.clause")
    found = cli("eval", "base.clause", *ARGUMENTS, "--get", "F", "--format", "json", *flags).json
    assert [found["values"]["F"][key] for key in ("value", "unit", "ref", "clause")] == [force, "kN", "F 2", "4.3"]
    assert found["amendments"] == ["demo.tank_1"] * (force == 35)
    assert found["as_of"] == (flags[-1] if "--as-of" in flags else date.today().isoformat())


def test_until_is_the_first_day_without(write):
    path = write(TANK)
    write(amendment(F_2.format(2), "a", "from 2020-01-01 until 2021-01-01"), "a.clause")
    write(amendment(F_2.format(9), "undated"), "b.clause")
    days = [date(2019, 12, 31), date(2020, 1, 1), date(2020, 12, 31), date(2021, 1, 1)]
    assert [value(svod.load(path, as_of=day), "F") for day in days] == [31.25, 50, 50, 31.25]


def test_found_on_the_path_in_a_subfolder_and_beside_its_module(write, tmp_path):
    path = write(TANK, "norm/tank.clause")
    fix = write(amendment(F_2.format(2), terms="\n  # since long\n  from 2020-01-01"), "mine/deep/fix.clause")
    assert value(svod.load(path), "F") == 31.25
    assert value(svod.load(path, path=tmp_path / "mine"), "F") == 50
    (tmp_path / "norm/amendments").mkdir()
    fix.rename(tmp_path / "norm/amendments/fix.clause")
    assert value(svod.load(path), "F") == 50
    assert value(svod.load("demo.tank", amendments=write(FIRST, "norm/one.clause"), as_of=date(2000, 1, 1)), "F") == 35


def test_the_cache_sees_a_new_edited_or_removed_amendment_and_a_new_day(write, monkeypatch):
    path = write(TANK)
    assert value(svod.load(path), "F") == 31.25
    for factor, since, force in [(2, 2020, 50), (3, 2020, 75), (3, 2130, 31.25)]:
        fix = write(amendment(F_2.format(factor), terms=f"from {since}-01-01"), "fix.clause")
        assert value(svod.load(path), "F") == force

    class Later(date):
        @classmethod
        def today(cls):
            return date(2130, 1, 1)

    monkeypatch.setattr("svod.library.date", Later)
    result = svod.load(path).evaluate(CASE, ["F"])
    assert (result["F"].value, result.as_of, result.amendments) == (75, "2130-01-01", ["fix"])
    fix.unlink()
    assert value(svod.load(path), "F") == 31.25


def test_a_cached_run_needs_no_parser(write):
    path, _ = write(TANK), write(FIRST, "one.clause")
    svod.load(path, amendments="demo.tank_1")
    script = "import sys, svod; svod.load(sys.argv[1], amendments='demo.tank_1'); print('lark' in sys.modules)"
    env = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
    assert subprocess.check_output([sys.executable, "-c", script, path], env=env, text=True).strip() == "False"


def test_it_reaches_every_reuse(write):
    write(TANK)
    write(FIRST, "one.clause")
    user = (
        "use demo.tank (F)\nuse demo.tank as empty with (G = G / 2, n, scheme)\nlight = empty.F\nmore = F with (n = 2)"
    )
    result = svod.load(write(user, "user.clause"), amendments="demo.tank_1").evaluate(
        {"G": "100 kN", "n": 4, "scheme": "B"}, ["F", "light", "more"]
    )
    assert [found.value for found in result.values.values()] == [35, 17.5, 70]


def test_a_replacement_keeps_what_it_does_not_restate(amended):
    module = amended("replace [F 1] F = G / 4 when scheme is A\nreplace [F 3] E = 5000 * sqrt(f) taking f in MPa")
    found = module.evaluate(CASE | {"scheme": "A"}, ["F"])["F"]
    assert (found.value, found.unit, found.clause, found.description) == (25, "kN", "4.3", "Force on one support")
    assert value(module, "F", scheme="A", lined=True) == 60
    assert value(module, "E", f="25000 kPa") == 25000
    assert value(amended("replace [R 4.3] F = 0.7 * G when scheme is A and lined"), "F", scheme="A", lined=True) == 70


def test_limits_are_told_apart_by_what_they_name(amended):
    module = amended("replace [R 1] require x < 20\nrepeal [R 1] require y > 0", LIMITS)
    case = {"x": 15, "y": -2, "big": True}
    assert (value(module, "a", case), value(module, "b", case)) == (29, 15)
    assert refusal(module, "a", case, x=20) == refusal(module, "a", case, y=10) == [("out_of_scope", "R 1")]


def test_statements_without_a_ref_are_found_by_name(amended):
    body = "replace half = y / 4\nreplace function double(v: number) = 3 * v\nreplace input y: number = 8"
    assert value(amended(body, LIMITS), "a", {"x": 1}) == 5


def test_a_ref_of_a_rule_and_a_check(amended):
    assert value(amended("replace [F 1] check small: a < 2", LIMITS), "small", {"x": 1, "y": 2}) is False
    assert amended("repeal [F 1] small", LIMITS).results == ("a", "b")
    assert amended("repeal [F 1]", LIMITS).results == ("b",)


@pytest.mark.parametrize(
    "body",
    [
        "clause 9\n replace [F 2] b = 2 * x",
        "clause 9\n repeal [F 2]\n add [F 2] b = 2 * x",
        "clause 2\n repeal [F 2]\n add [F 3] b = 2 * x",
    ],
)
def test_the_limit_of_a_clause_guards_what_comes_into_it(amended, body):
    module = amended(body, LIMITS)
    assert value(module, "b", {"x": 3}) == 6
    assert refusal(module, "b", {"x": -3}) == [("out_of_scope", None)]


def test_a_repeal_leaves_no_loose_ends(amended, write):
    module = amended("repeal [F 1]")
    assert module.evaluate(CASE, ["F"])["F"][:2] == (31.25, "kN")
    assert value(module, "F", scheme="A", lined=True) == 60
    assert refusal(module, "F", scheme="A")[0][0] == "not_applicable"
    assert amended("repeal [F 5]\nrepeal [F 6]").results == ("F", "E", "k")
    assert amended("repeal [F 2]", LIMITS).results == ("a", "small")
    user = write("use demo.tank (a, b)\nresults a, b", "user.clause")
    assert svod.load(user, amendments="fix").results == ("a",)
    chain = "module demo.tank\n[F 1] x = 1\n[F 2] x = 2 overrides [F 1]\n[F 3] x = 3 overrides [F 2]"
    assert value(amended("repeal [F 2]", chain), "x", {}) == 3


def test_additions(amended, write):
    write("module demo.snow\ninput S: kN", "snow.clause")
    module = amended(
        "add use demo.snow\nclause 4.3\n add [R 4.4] F = (G + S) / n when S > 0 overrides [F 2]\n"
        " add [F 7] check light: F <= 20 kN\n add [R 4.5] require n >= 3 for F"
    )
    assert (value(module, "F", S="20 kN"), value(module, "light", S="0 kN")) == (30, False)
    assert refusal(module, "F", S="0 kN", n=2) == [("out_of_scope", "R 4.5")]


def test_cells(amended):
    module = amended(
        "replace [T 1] cell f_u | (16,40.0] | = 470\nreplace cell f_y | [0, 16] | = -\n"
        "replace [T 2] cell | open | 20 | = 1.5\nreplace [T 2] cell | city | 10 | = z / 100 m\n"
        "add [T 2] cell | open | 30 | = 2",
        STEEL,
    )
    assert (value(module, "f_u", {"t": "20 mm"}), value(module, "f_y", {"t": "20 mm"})) == (470, 345)
    assert refusal(module, "f_y", {"t": "10 mm"}) == [("out_of_scope", "T 1")]
    assert value(module, "k", {"ground": "open", "z": "25 m"}) == pytest.approx(1.75)
    assert value(module, "k", {"ground": "city", "z": "15 m"}) == pytest.approx((0.15 + 0.375) / 2)
    cells = module.evaluate({"ground": "open", "z": "15 m"}, ["k"]).trace()[-1].cells
    assert [(cell.value, cell.amendment, cell.replaces) for cell in cells] == [
        ("1", None, None),
        ("1.5", "fix", "1.25"),
    ]


@pytest.mark.parametrize(
    "export",
    [
        "30.0, 2.5\n10, 0.5\n20.000000000000004, 1\n",
        "30; 2,5\r\n10; 0,5\r\n20,0; 1\r\n",
        "x\ty\n30\t2,5\n10\t0,5\n20\t1\n",
        "Default Dataset,\nX,Y\n30,2.5\n1e1,5e-1\n20,1\n",
        "\ufeff0.5;\nX;Y\n30;2,5\n10;5,0e-1\n20;1\n",
    ],
)
def test_a_lost_chart_is_filled_from_digitised_points(amended, write, export):
    write(export, "k.csv")
    module = amended('replace [C 3] table K\n  rows z: m linear\n  cells from "k.csv"', STEEL)
    assert [value(module, "y", {"z": z}) for z in ("10 m", "25 m")] == pytest.approx([1, 3.5])
    assert refusal(module, "y", {"z": "31 m"}) == [("out_of_scope", "C 3")]


def test_several_digitised_curves_in_one_file_are_refused(amended, write):
    write("low,,high,\nX,Y,X,Y\n10,1,10,2\n20,2,20,3\n", "k.csv")
    with pytest.raises(svod.SvodError, match="several curves"):
        amended('replace [C 3] table K\n  rows z: m linear\n  cells from "k.csv"', STEEL)


def test_the_rest_of_a_partly_filled_chart_is_still_asked_for(amended):
    module = amended("replace [C 3] table K when z <= 20 m\n  rows z: m linear\n  | 10 | 1 |\n  | 20 | 2 |", STEEL)
    assert value(module, "y", {"z": "15 m"}) == 3
    assert refusal(module, "y", {"z": "25 m"}) == [("missing", "C 3")]


def test_several_modules(write):
    a = write("module a\nclause 1\n [F 1] x = 1\n [F 2] y = 2", "a.clause")
    b = write("module b\nclause 2\n [F 1] x = 3", "b.clause")
    fix = write(amendment("replace [F 2] y = 5\nclause 2\n add z = 7\nin b\n replace x = 4", amends="a, b"), "f.clause")
    found = [svod.load(path, amendments=fix).evaluate({}).values for path in (a, b)]
    assert [{name: v.value for name, v in values.items()} for values in found] == [{"x": 1, "y": 5}, {"x": 4, "z": 7}]
    for body, said in [
        ("replace [F 1] x = 4", "several modules"),
        ("add z = 1", "which module"),
        ("in c\nrepeal x", "c"),
    ]:
        with pytest.raises(svod.SvodError, match=said):
            svod.load(a, amendments=write(amendment(body, amends="a, b"), "f.clause"))


@pytest.mark.parametrize(
    ("first", "second", "flags"),
    [
        ("amends demo.tank", "amends demo.tank after z", ["a", "z"]),
        ("amends demo.tank", "amends z", ["a"]),
        ("amends demo.tank from 2020-01-01", "amends demo.tank from 2021-01-01", []),
        ("amends demo.tank from 2021-01-01", "amends demo.tank from 2020-01-01 after z", []),
        ("amends demo.tank from 2020-01-01", "amends z from 2020-01-01", []),
    ],
)
def test_a_stated_order(write, first, second, flags):
    write(f"amendment z {first}\n{F_2.format(2)}", "z.clause")
    write(f"amendment a {second}\n{F_2.format(3)}", "a.clause")
    result = svod.load(write(TANK), amendments=flags).evaluate(CASE, ["F"])
    assert (result["F"].value, result.amendments) == (75, ["z", "a"])
    assert [old.amendment for old in result.trace()[-1].origin.replaced] == ["z", ""]


@pytest.mark.parametrize("terms", ["", "from 2020-01-01"])
@pytest.mark.parametrize(
    ("one", "two", "base"),
    [
        (F_2.format(2), F_2.format(3), TANK),
        ("repeal [F 2]", F_2.format(3), TANK),
        (F_2.format(3), "repeal [F 2]", TANK),
        ("repeal [F 3]", "repeal E", TANK),
        ("add [F 7] x = 1", "add [F 7] y = 2", TANK),
        ("add input x: m", "add input x: mm", TANK),
        ("replace cell k | open | 10 | = 2", "replace cell k | open | 10.0 | = 3", STEEL),
        ("replace cell k | open | 10 | = 2", "replace [T 2] k = 1", STEEL),
        ("replace [T 2] k = 1", "replace cell k | open | 10 | = 2", STEEL),
    ],
)
def test_no_stated_order_is_an_error_naming_both(write, one, two, base, terms):
    path = write(base)
    for name, body in (("one", one), ("two", two)):
        write(amendment(body, name, terms, "demo.tank" if base is TANK else "demo.steel"), f"{name}.clause")
    with pytest.raises(svod.SvodError, match="one and two both change"):
        svod.load(path, amendments=["two", "one"])


def test_different_cells_need_no_order(write):
    for name, head in (("one", 10), ("two", 20)):
        write(amendment(f"replace cell k | open | {head} | = {head}", name, amends="demo.steel"), f"{name}.clause")
    assert value(svod.load(write(STEEL), amendments=["one", "two"]), "k", {"ground": "open", "z": "15 m"}) == 15


@pytest.mark.parametrize(
    ("base", "body", "said"),
    [
        (TANK, "replace [F 9] x = 1", r"no \[F 9\] x in demo.tank"),
        (TANK, "repeal [R 9]", r"no \[R 9\] in demo.tank"),
        (TANK, "replace [F 2] G = 1 kN", r"it may mean:\s+demo.tank: \[F 2\] F = 1.25"),
        (TANK, "replace F = 1 kN", r"(?s)fits 3 statements.*\[F 1\].*\[F 2\].*\[R 4.3\]"),
        (TANK, "replace [F 2] F = D when scheme is B", "must be a force"),
        (TANK, "replace [F 4] k = F_allow / G", "circle"),
        (TANK, "repeal [F 4]", "'k' is needed here, but fix repeals it"),
        (TANK, "[F 2] F = G when scheme is B", "begins with replace, add or repeal"),
        (TANK, "add [F 2] F = G when scheme is B", "has F already"),
        (TANK, f"{F_2.format(2)}\n{F_2.format(3)}", "twice"),
        (TANK, "repeal", "what to repeal"),
        (LIMITS, "replace [R 1] require x + y < 1", "fits 3 statements"),
        (LIMITS, "repeal [R 1] require x < 11", "it may mean"),
        (STEEL, "replace [T 1] cell | [0, 16] | = 1", "name the table"),
        (STEEL, "replace [T 2] cell | open | 15 | = 1", r"its heads are 10 \| 20"),
        (STEEL, "replace [T 2] cell | open | = 1", "2 head"),
        (STEEL, "replace [T 2] cell | open | 10 | = 1 m", "a cell must be"),
        (STEEL, "add [T 2] cell | open | 10 | = 1", "there already"),
    ],
)
def test_faulty_amendments(amended, base, body, said):
    with pytest.raises(svod.SvodError, match=said) as caught:
        amended(body, base)
    assert len(caught.value.diagnostics) == 1


@pytest.mark.parametrize(
    ("heading", "flags", "said"),
    [
        ("amends demo.tank from 2020-13-01", [], "not a date"),
        ("amends demo.tank\n  since 2020-01-01", [], "not clear"),
        ("amends demo.tank from 01.01.2020", [], "error"),
        ("amends demo.tank from 2021-01-01 until 2020-01-01", [], "never in force"),
        ("amends demo.tnak from 2020-01-01", [], "did you mean 'demo.tank'"),
        ("amends demo.steel", ["fix"], "which demo.tank neither is nor uses"),
        ("amends demo.tank after other", ["fix"], "no amendment 'other'"),
        ("amends demo.tank after fix", ["fix"], "circle"),
        ("amends demo.tank", ["fixx"], "did you mean 'fix'"),
        ("amends demo.tank", ["demo.steel"], "not an amendment"),
        ("amends demo.tank", ["absent.clause"], "absent.clause"),
    ],
)
def test_an_amendment_is_never_passed_over_in_silence(write, heading, flags, said):
    write(STEEL, "steel.clause")
    write(f"amendment fix {heading}\nrepeal [F 3]", "fix.clause")
    with pytest.raises(svod.SvodError, match=said):
        svod.load(write(TANK), amendments=flags)


def test_the_trace_names_the_amendment_and_the_rules(write, cli):
    path, fix = write(TANK), write(FIRST, "one.clause")
    said = cli("trace", path, *ARGUMENTS, "--get", "F", "--with", fix, "--as-of", "2020-02-02").out
    result = svod.load(path, amendments=fix).evaluate(CASE)
    assert "amended by demo.tank_1" in said and "replaces [F 2] F = 1.25 * G / n" in said
    assert f"svod {result.engine}, rules as of 2020-02-02, digest {result.digest}" in said


def test_the_digest_follows_meaning_alone(write, amended):
    def digest(text):
        return svod.load(write(text)).evaluate({}).digest

    same = [("1.25", "1.250"), ("1.2 m", "1200 mm"), ("# A comment", "# Another"), ("G / 2 ", "(G/2)"), ("Wall", "The")]
    assert {digest(TANK.replace(*pair)) for pair in same} == {digest(TANK)}
    other = [
        ("1.25", "1.26"),
        ("<= 0.05", "< 0.05"),
        ("for F_allow", "for F"),
        ("= 0 mm", "= 1 mm"),
        ("f in M", "f in k"),
    ]
    other += [("D: mm > 0", "D: mm"), (" overrides [F 1]", ""), ("is B", "is not B"), ("G / n", "n * G")]
    assert len({digest(TANK), *(digest(TANK.replace(*pair)) for pair in other)}) == len(other) + 1
    other = [("355", "356"), ("| -  ", "| 0"), ("m linear", "m linear hold"), ("/ 40", "/ 41"), ("40]", "40)")]
    digests = {digest(STEEL), *(digest(STEEL.replace(*pair)) for pair in other)}
    assert len(digests) == len(other) + 1
    assert amended("replace cell f_y | [0, 16] | = 356", STEEL).evaluate({}).digest == digest(
        STEEL.replace("355", "356")
    )
    from_file = 'input z: m\ntable k: number\n  rows z: m linear\n  cells from "k.csv"'
    assert len({write(f"1,1\n2,{y}\n", "k.csv") and digest(from_file) for y in ("2", "2.0", "3")}) == 2
