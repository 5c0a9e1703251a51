import pytest
from conftest import ROOT
from tank import ARGUMENTS, FIRST, STEEL, TANK, amendment


@pytest.fixture
def diff(write, cli):
    def diff(body, *words, base=TANK):
        fix = write(amendment(body, amends="demo.tank" if base is TANK else "demo.steel"), "fix.clause")
        return cli("diff", write(base), *words, "--with", fix, "--format", "json").json

    return diff


def listed(found):
    return [(change["change"], change["ref"], change["name"]) for change in found["changes"]]


def causes(found):
    return {name: [c["ref"] for c in value["because"]] for name, value in found["values"].items() if value["changed"]}


@pytest.mark.parametrize(
    "flags",
    [
        ["--with", "demo.tank_1"],
        ["--with", "demo.tank_1", "--as-of", "2131-01-01"],
        ["--as-of", "2130-01-01"],
        ["--since", "2129-12-31", "--as-of", "2130-01-01"],
    ],
)
def test_changes_and_a_check_that_flips(write, cli, flags):
    write(FIRST, "one.clause")
    found = cli("diff", write(TANK), *ARGUMENTS, *flags, "--format", "json").json
    assert listed(found) == [("removed", "R 4.2", None), ("changed", "F 2", "F")]
    assert [change["affects"] for change in found["changes"]] == [["F_allow", "strength"], ["F", "strength"]]
    assert [change["amendments"] for change in found["changes"]] == [["demo.tank_1"]] * 2
    assert [found["values"]["F"][side]["value"] for side in ("old", "new")] == [31.25, 35]
    assert causes(found) == {"F": ["F 2"], "strength": ["F 2"]}
    assert (found["values"]["strength"]["flipped"], found["status"]) == (True, 1)


def test_in_the_terminal(write, cli):
    words = ["diff", write(TANK), *ARGUMENTS, "--with", write(FIRST, "one.clause")]
    said = cli(*words).out
    assert "- F = 1.25 * G / n when scheme is B\n  + F = 1.4 * G / n when scheme is B" in said
    assert "31.25 kN -> 35 kN  (+12 %)" in said and "holds (0.977) -> FAILS (1.094)  FLIPS" in said
    assert "из-за [F 2] F" in cli(*words, "--lang", "ru").out


def test_no_change_between_two_days_of_one_edition(write, cli):
    write(FIRST, "one.clause")
    assert "No rule differs" in cli("diff", write(TANK), "--since", "2130-01-01", "--as-of", "2140-01-01").out


def test_two_copies(write, cli, tmp_path):
    def compared(text):
        write(text, "new/renamed.clause")
        flags = ["--path", tmp_path / "new", "--old", tmp_path / "old", "--format", "json"]
        return listed(cli("diff", "demo.tank", *flags).json)

    write(TANK, "old/tank.clause")
    relaid = TANK.replace("1.25 * G", "1.250*G").replace("1.2 m", "1200 mm").replace("\nclause", "\n# why\n\nclause")
    assert compared(relaid) == []
    assert compared(relaid.replace("0.05", "0.04")) == [("changed", "R 4.2", None)]
    assert compared(relaid.replace("E: MPa", "E: GPa")) == [("changed", "F 3", "E")]
    assert compared(relaid.replace("F_allow: kN", "F_allow: N")) == [("changed", "F 5", "F_allow")]
    assert compared(TANK + "  [F 7] x = 1\n") == [("added", "F 7", "x")]
    (tmp_path / "empty").mkdir()
    assert "no module" in cli("diff", tmp_path / "new/renamed.clause", "--old", tmp_path / "empty").err


def test_only_what_took_effect_is_blamed(diff):
    body = (
        "replace [F 1] F = G when scheme is A\n"
        "replace [F 2] F = 1.25 * G / n when scheme is not A\n"
        "replace [F 4] k = min(1, 1.5 m / D)\n"
        "replace [R 4.2] require s / D <= 0.04\n"
        "replace input c: mm = 1 mm"
    )
    found = diff(body, *ARGUMENTS)
    assert len(found["changes"]) == 5
    assert causes(found) == {"c": [None], "F_allow": [None], "strength": [None]}
    assert causes(diff(body, *ARGUMENTS, "D=2 m", "c=0 mm", "--get", "strength")) == {"strength": ["F 4"]}


def test_a_value_that_comes_into_or_goes_out_of_scope(diff):
    found = diff("repeal [R 4.2]", *ARGUMENTS, "D=100 mm")
    assert causes(found) == {"F_allow": ["R 4.2"], "strength": ["R 4.2"]}
    assert found["values"]["F_allow"]["old"]["problems"][0]["kind"] == "out_of_scope"
    found = diff("add [R 5] require n > 4 for F", *ARGUMENTS)
    assert (causes(found), found["status"]) == ({"F": ["R 5"], "strength": ["R 5"]}, 3)


def test_an_input_of_one_side_only(diff):
    body = "add input S: kN\nadd [F 7] F = G / n + S when S > 0 overrides [F 2]\nrepeal [F 3]"
    found = diff(body, *ARGUMENTS, "S=1 kN")
    assert causes(found) == {"F": ["F 7"], "E": ["F 3"], "strength": ["F 7"]}
    assert (found["values"]["F"]["new"]["value"], found["values"]["E"]["new"]) == (26, None)
    assert "SS" in diff(body, *ARGUMENTS, "SS=1 kN")["problems"][0]["message"]


def test_cells(diff):
    body = "replace [T 2] cell | open | 20 | = 1.5\nreplace cell f_u | (16, 40] | = 470"
    found = diff(body, "ground=open", "z=15 m", "t=10 mm", "K=1", base=STEEL)
    assert [change["cells"] for change in found["changes"]] == [
        [{"heads": "(16, 40] mm", "old": "-", "new": "470 MPa"}],
        [{"heads": "open, 20 m", "old": "1.25", "new": "1.5"}],
    ]
    assert causes(found) == {"k": ["T 2"]}


def test_a_cell_that_was_not_read_is_not_blamed(diff):
    body = "replace [T 2] cell | city | 10 | = 0.4\nreplace input z: m = 20 m"
    base = STEEL.replace("input z: m", "input z: m = 10 m")
    assert causes(diff(body, "ground=open", "--get", "k", base=base)) == {"k": [None]}


def test_show_lists_what_one_amendment_of_a_stack_changes(write, cli):
    write(TANK)
    write(FIRST, "one.clause")
    second = write(amendment("repeal [F 3]", amends="demo.tank_1"), "two.clause")
    assert [listed(module) for module in cli("show", second, "--format", "json").json["modules"]] == [
        [("removed", "F 3", "E")]
    ]


def test_the_shipped_amendment(cli):
    case = ROOT / "clauses/gost26202/cases/tank.yaml"
    words = ["diff", "gost26202.saddle", case, "--with", "gost26202.gost34233_5", "--format", "json"]
    assert causes(cli(*words).json) == {"K_2": ["R 1.2.1"]}  # 1.5 / 1.2 = 1.25
    assert causes(cli(*words, "condition=test", "--get", "F_i_allow").json) == {"F_i_allow": ["F 1", "R 1.2.1"]}
