import pytest
from tank import amendment

NORM = """
module demo.plate
input x: number
input thin: bool = false
clause 1
  [C 1] k = fit(x) + offset
  function fit(v: number) = 2 * v
  offset = 1
  [F 2] y = 3 * k  when not thin
  [F 3] y = K * k  when thin
  [C 4] input K: number read at x
  [F 5] z = 5 * x
"""
ITEMS = """
ref\tstate\tcaveat
C 1\tsubstitute\tA fit stands in.
F 2\tclear
F 3\trecalled\tFrom memory.
C 4\tlost\tRead it.
F 5\trecalled\tIllegible.
"""
RECORD = ["--by", "Иванов", "--against", 'print of 1985, p. 7: "chart 1"']


@pytest.fixture
def plate(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(ITEMS, "demo/items.tsv")
    return write(NORM, "demo/plate.clause")


@pytest.fixture
def strict(plate, cli):
    return lambda *words: cli("eval", plate, "x=2", "--get", "y", "--strict", "--format", "json", *words).json


@pytest.fixture
def recorded(plate, cli):
    assert "--with verified.yaml" in cli("verify", plate, "--record", "C 1", *RECORD).out
    return ["--with", "verified.yaml"]


def test_lists_only_what_the_result_rests_on(plate, cli):
    def listed(*words):
        return {item["ref"]: item["state"] for item in cli("verify", plate, *words, "--format", "json").json["items"]}

    assert listed("x=2", "--get", "y") == {"C 1": "substitute"}
    thin = {"C 1": "substitute", "F 3": "recalled", "C 4": "lost"}
    assert listed("x=2", "thin=true", "K=1", "--get", "y") == listed("x=2", "thin=true", "--get", "y") == thin
    assert listed() == thin | {"F 5": "recalled"}
    said = cli("verify", plate, "x=2", "--get", "y").out
    assert all(part in said for part in ("A fit stands in.", "k = fit(x) + offset", "2 * v", "offset = 1"))
    assert "may be more" in cli("verify", plate, "--get", "y").out


def test_strict_accepts_a_recorded_item(plate, cli, strict, recorded, tmp_path):
    assert strict()["status"] == 3
    for flags in (recorded, ["--path", tmp_path]):
        found = strict(*flags, "--trace")
        assert (found["status"], found["values"]["y"]["value"], found["unconfirmed"]) == (0, 15, [])
        for shown in (found["verified"][0], next(step for step in found["trace"] if step["name"] == "k")):
            assert (shown["state"], shown["verified"]["by"], shown["verified"]["against"]) == (
                "verified",
                *RECORD[1::2],
            )
    assert "verified by Иванов against print" in cli("trace", plate, "x=2", "--get", "y", *recorded).out
    assert strict(*recorded, "thin=true", "K=1")["status"] == 3


def test_a_record_holds_in_a_module_that_reuses_the_item(write, cli, recorded):
    user = write("use demo.plate as p with (x = 2)\nw = p.k", "demo/user.clause")
    assert cli("eval", user, "--strict", *recorded).status == 0


@pytest.mark.parametrize("edit", [("+ offset", "- offset"), ("2 * v", "3 * v"), ("offset = 1", "offset = 2")])
def test_an_edit_voids_the_record_until_it_is_made_again(plate, write, cli, strict, recorded, edit):
    assert strict(*recorded)["status"] == 0
    write(NORM.replace(*edit), "demo/plate.clause")
    found = strict(*recorded)
    assert [(p["kind"], p["ref"]) for p in found["problems"]] == [("out_of_scope", "C 1"), ("warning", "C 1")]
    assert "void" in found["problems"][1]["message"] and "void" in cli("verify", plate, *recorded).out
    cli("verify", plate, "--record", "C1", *RECORD)
    assert (strict(*recorded)["status"], strict(*recorded)["problems"]) == (0, [])


def test_layout_and_other_items_leave_it_alone(write, strict, recorded):
    write(NORM.replace("2 * v", '2.0*v "A fit" # why').replace("3 * k", "4 * k"), "demo/plate.clause")
    assert strict(*recorded)["values"]["y"]["value"] == 20


def test_amendments_void_it_too(write, strict, recorded):
    helper = write(amendment("replace offset = 2", amends="demo.plate"), "helper.clause")
    assert strict(*recorded, "--with", helper)["status"] == 3
    correction = write(amendment("replace [C 1] k = x", amends="demo.plate"), "correction.clause")
    found = strict(*recorded, "--with", correction)
    assert (found["values"]["y"]["value"], found["verified"], found["unconfirmed"]) == (6, [], [])
    assert ["void" in problem["message"] for problem in found["problems"]] == [True]


def test_adding_keeps_what_the_file_holds(plate, cli, recorded, tmp_path):
    file = tmp_path / "verified.yaml"
    file.write_text(before := file.read_text("utf-8") + "# my remark\n", "utf-8")
    assert cli("verify", plate, "--record", "F 3, F 5", *RECORD).status == 0
    assert file.read_text("utf-8").startswith(before)
    assert cli("eval", plate, "x=2", "thin=true", "K=1", "--strict", *recorded).status == 0


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--record", "C 1"], "who compared"),
        (RECORD, "which item"),
        (["--record", "C 9", *RECORD], "no item"),
        (["--record", "C 4", *RECORD], "is lost"),
        (["--record", "C 1", *RECORD, "-o", "case.yaml"], "not a list of verification records"),
        (["--record", "C 1", *RECORD, "-o", "absent/verified.yaml"], "cannot write"),
        (["--with", "case.yaml"], "not a list of verification records"),
        (["--with", "absent.yaml"], "absent.yaml"),
    ],
)
def test_refusals_write_nothing(plate, write, cli, tmp_path, words, said):
    case = write("x: 2\n", "case.yaml")
    outcome = cli("verify", plate, *words)
    assert outcome.status == 2 and said in outcome.err
    assert case.read_text() == "x: 2\n" and not (tmp_path / "verified.yaml").exists()
