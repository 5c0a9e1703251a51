"""The author's tools on amendments."""

import pytest

BASE = """
    module demo.base
    results y
    input k: A | B | C
    input x: number
    [F 1] y = x when k is A
    [F 2] y = 2 when k is B
    [F 3] y = 3 when k is C
"""
EXAMPLES = """
    - {id: a, module: demo.base, inputs: {k: A, x: 5}, expect: {y: 5}}
    - {id: b, module: demo.base, inputs: {k: B}, expect: {y: 2}}
    - {id: c, module: demo.base, inputs: {k: C}, expect: {y: 3}}
    - {id: other, module: demo.other, expect: {z: 1}}
"""


@pytest.fixture
def amend(write, tmp_path, monkeypatch):
    write(BASE, "demo/base.clause")
    write("module demo.other\nz = 1", "demo/other.clause")
    write(EXAMPLES, "demo/examples/base.yaml")
    monkeypatch.chdir(tmp_path)

    def amend(text, terms="amends demo.base", name="one", folder="demo/amendments"):
        return write(f'amendment demo.{name} "Change" {terms}\n{text}', f"{folder}/{name}.clause")

    return amend


def messages(outcome):
    return [problem["message"].partition(";")[0] for problem in outcome.json["problems"]]


@pytest.mark.parametrize(
    ("text", "terms", "expected"),
    [
        ("replace [F 2] y = 7 when k is B", "amends demo.base", []),
        ("replace [F 1] y = 7 when k is A", "amends demo.base from 2001-01-01", []),
        (
            "replace [F 2] y = 7 when k is B | C",
            "amends demo.base",
            ["two rules for y apply at k = C: [F 2] and [F 3]"],
        ),
        ("repeal [F 3]", "amends demo.base", ["with demo.one, no rule for y applies at k = C"]),
        ("add input w: m", "amends demo.base", ["nothing uses the input w"]),
        ("replace [F 9] y = 7", "amends demo.base from 2999-01-01", ["there is no [F 9] y in demo.base"]),
        ("add w = 1", "amends demo.nothing_like_it", ["there is no module 'demo.nothing_like_it'"]),
    ],
)
def test_lint_judges_the_amended_module(amend, cli, text, terms, expected):
    amend(text, terms)
    assert messages(cli("lint", "demo", "--format", "json")) == expected


@pytest.mark.parametrize("terms", ["amends demo.one", "amends demo.base after demo.one"])
def test_lint_lays_an_amendment_over_the_one_it_follows(amend, cli, terms):
    amend("add [F 4] w = 1")
    assert cli("lint", amend("replace [F 4] w = 2", terms, "two")).out == "files: 1, errors: 0, warnings: 0\n"


def test_an_amendment_has_its_own_examples_and_reach(amend, write, cli):
    path = amend("replace [F 2] y = 7 if x > 0; 8 otherwise when k is B", "amends demo.base from 2999-01-01")
    assert "one.clause:2: [F 2] no example reaches the rule for y" in cli("test", "demo").out
    examples = """
        - {module: demo.base, with: [demo.one], inputs: {k: B, x: 1}, expect: {y: 7}}
        - {module: demo.base, as_of: 2999-01-01, inputs: {k: B, x: 0}, expect: {y: 8}}
        - {module: ../base.clause, with: ../amendments/one.clause, inputs: {k: B, x: 2}, expect: {y: 7}}
    """
    write(examples, "demo/examples/one.yaml")
    assert cli("test", "demo").out == "7 of 7 examples pass; every rule, branch and limit is reached\n"
    assert "2 of 2 examples pass" in cli("test", path).out


def test_with_shows_which_examples_an_amendment_changes(amend, cli):
    path = amend("replace [F 2] y = 7 when k is B", folder="mine")
    found = cli("test", "demo", "--with", path, "--format", "json").json
    assert (found["status"], [e["id"] for e in found["examples"] if e["failures"]]) == (1, ["b"])
    assert cli("lint", "demo", "--with", path).status == 0
    for command in ("test", "lint"):
        outcome = cli(command, "demo/other.clause", "--with", path, "--format", "json")
        assert (outcome.status, messages(outcome)) == (2, ["one.clause amends none of these modules"])


def test_show_gives_the_new_text_and_the_old(amend, cli):
    amend("replace [F 2] y = 7 when k is B")
    for target in ("demo/base.clause", "demo"):
        out = cli("show", target, "F 2", "--with", "demo.one").out
        assert "y = 7" in out and "replaces demo/base.clause:6" in out and "y = 2" in out
    assert "demo.one    Change; amends demo.base" in cli("show", "demo").out
