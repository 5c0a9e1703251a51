"""svod test and svod coverage, on a norm of the user's own."""

import pytest

BEAM = """
    module demo.beam
    input L: m > 0
    input q: kN/m
    input end: pinned | fixed = pinned
    input t: degC = 20 degC
    axis point
    input x: m over point
    clause 1
      [R 1] require L <= 12 m
      [F 1] M: kN*m = q * L^2 / 8    when end is pinned
      [F 2] M = q * L^2 / 12         when end is fixed
    clause 2
      [F 3] k =
          1          if L <= 6 m
          6 m / L    otherwise
      [R 2] warn if q > 50 kN/m for M "Heavy"
      [F 4] size: short | long = short if L < 5 m; long otherwise
      [F 5] check fits: L <= 10 m
      [F 6] share = x / L provided x <= L
      [F 7] warmer: degC = t + 10 K
"""
CASE = "inputs: {L: 4 m, q: 10 kN/m, x: [1 m, 2 m]}"


@pytest.fixture
def run(write, cli, tmp_path):
    write(BEAM, "demo/beam.clause")

    def run(*examples, words=("--format", "json")):
        write("".join(f"- {{module: demo.beam, {example}}}\n" for example in examples), "demo/examples/beam.yaml")
        return cli("test", tmp_path / "demo", *words)

    return run


@pytest.mark.parametrize(
    ("expect", "failure"),
    [
        ("M: {value: 20 kN*m, ref: F 1}", None),
        ("M: 20000 N*m", None),
        ("M: 20.0000001 kN*m", "M = 20 kN*m, expected 20.0000001 kN*m"),
        ("M: {value: 20.1 kN*m, rel: 0.01}", None),
        ("M: {value: 20.3 kN*m, rel: 0.01}", "off by -1.5%"),
        ("M: {value: 20.1 kN*m, abs: 150 N*m}", None),
        ("M: {value: 20.2 kN*m, abs: 150 N*m}", "expected 20.2"),
        ("M: {value: 20 kN*m, ref: F 2}", "M cites F 1, expected F 2"),
        ("warmer: {value: 30.4 degC, abs: 0.5 K}", None),
        ("warmer: {value: 31 degC, abs: 0.5 degC}", "expected 31"),
        ("size: short, fits: true", None),
        ("size: long", "size = short, expected long"),
        ("fits: false", "fits = true, expected false"),
        ("share: [0.25, 0.5]", None),
        ("x: [1 m, 2000 mm]", None),
        ("share: [0.25, 0.6]", "share[2] = 0.5, expected 0.6"),
        ("share: [0.25]", "expected [0.25]"),
        ("share: 0.25", "expected 0.25"),
    ],
)
def test_values_are_judged(run, expect, failure):
    outcome = run(f"{CASE}, expect: {{{expect}}}")
    failures = outcome.json["examples"][0]["failures"]
    assert (outcome.status, len(failures)) == ((1, 1) if failure else (0, 0))
    assert not failure or failure in failures[0]


@pytest.mark.parametrize(
    ("example", "failure"),
    [
        ("inputs: {L: 13 m, q: 1 kN/m}, refuse: R 1, get: [M]", None),
        ("inputs: {L: 13 m, q: 1 kN/m}, refuse: clause 1, get: [M]", None),
        ("inputs: {L: 13 m, q: 1 kN/m}, refuse: F 1, get: [M]", "but got out of scope [R 1]"),
        ("inputs: {L: 4 m, q: 10 kN/m}, refuse: R 1, get: [M]", "but got M = 20 kN*m"),
        ("inputs: {L: 4 m, q: 60 kN/m}, refuse: R 2, get: [M]", "expected a refusal"),
        ("inputs: {L: 4 m}, expect: {M: 20 kN*m}", "M has no value: missing"),
        ("inputs: {L: 4 m, q: 3}, expect: {k: 1}", "has no unit"),
        ("inputs: {L: 4 m, q: 60 kN/m}, warns: [R 2], get: [M]", None),
        ("inputs: {L: 4 m, q: 6 kN/m}, warns: [R 2], get: [M]", "expected a warning under R 2"),
        ("inputs: {L: 4 m, q: 60 kN/m}, warns: [], expect: {M: 120 kN*m}", "expected no warning"),
    ],
)
def test_refusals_and_warnings_are_judged(run, example, failure):
    outcome = run(example)
    assert outcome.status == bool(failure)
    assert not failure or failure in outcome.json["examples"][0]["failures"][0]


@pytest.mark.parametrize(
    ("example", "message"),
    [
        (CASE, "asserts nothing"),
        (f"{CASE}, expect: {{}}", "asserts nothing"),
        (f"{CASE}, expct: {{k: 1}}", "did you mean 'expect'"),
        (f"{CASE}, expect: {{k: {{value: 1, tol: 0.1}}}}", "unknown key 'tol'"),
        (f"{CASE}, expect: {{k: {{rel: 0.1}}}}", "no expected value"),
        (f"{CASE}, expect: {{k: }}", "blank"),
        (f"{CASE}, expect: {{k: {{value: 5, rel: 1}}}}", "admits any"),
        (f"{CASE}, expect: {{k: {{value: 1, ref: [F 3]}}}}", "without its brackets"),
        (f"{CASE}, expect: {{M: 20}}", "has no unit"),
        (f"{CASE}, expect: {{M: 20 kN}}", "but kN is"),
        (f"{CASE}, expect: {{M: {{value: 20 kN*m, abs: 1 m}}}}", "cannot be a tolerance"),
        (f"{CASE}, expect: {{size: shrot}}", "did you mean 'short'"),
        (f"{CASE}, expect: {{N: 1}}", "no quantity 'N'"),
        (f"{CASE}, refuse: R 1", "what to ask for"),
        (f"{CASE}, refuse: R 1, expect: {{k: 1}}", "two examples"),
        (f"{CASE}, as_of: soon, expect: {{k: 1}}", "not a date"),
        ("inputs: [1], expect: {k: 1}", "must be a mapping"),
    ],
)
def test_a_bad_example_is_an_error_at_its_line_and_the_others_run(run, example, message):
    outcome = run(f"{CASE}, expect: {{k: 1}}", example)
    (problem,) = outcome.json["problems"]
    assert (outcome.status, problem["line"], len(outcome.json["examples"])) == (2, 2, 1)
    assert message in problem["message"]


def test_what_is_not_reached_is_named(run):
    outcome = run(
        f"{CASE}, expect: {{M: 20 kN*m, k: 1, share: [0.25, 0.5], warmer: 30 degC, fits: true}}",
        "inputs: {L: 13 m}, refuse: R 1, get: [M]",
        "inputs: {L: 4 m, x: 5 m, end: fixed}, refuse: R 9, get: [M]",  # F 2 applies, but gives no value
    )
    assert [(u["kind"], u["ref"], u["condition"], u["line"]) for u in outcome.json["unreached"]] == [
        ("rule", "F 2", "end is fixed", 11),
        ("branch", "F 3", "otherwise", 13),
        ("rule", "F 4", None, 17),
        ("limit", "F 6", "x <= L", 19),
    ]


def test_reach_is_merged_over_users_copies_searches_and_recurrences(write, cli, tmp_path, monkeypatch):
    write("input x: number\nrequire x < 9 for y\ny = 1 if x < 0; 2 if x < 5; x otherwise", "base.clause")
    write("use base as copy with (x = -1)\nz = copy.y", "copier.clause")
    write("use base\nz = maximum(y for x from 6 to 12)", "seeker.clause")
    walker = "axis k\nfunction f(a: number) = 7 if a = 0; a + 1 otherwise\nz: number over k = f(previous(z, 0))"
    write(walker.replace("axis k", "axis k = 3"), "walker.clause")
    examples = """
        - {module: base.clause, inputs: {x: 1}, expect: {y: 2}}
        - {module: copier, expect: {z: 1}}
        - {module: seeker, expect: {z: {value: 9, rel: 1e-5}}}
        - {module: walker, expect: {z: [7, 8, 9]}}
    """
    write(examples, "all.examples.yaml")
    monkeypatch.chdir(tmp_path)
    assert cli("test")[:2] == (0, "4 of 4 examples pass; every rule, branch and limit is reached\n")
    assert cli("test", "base.clause").out.endswith("1 of 1 examples pass; not reached: rules 0, branches 2, limits 1\n")
    assert cli("test", "all.examples.yaml").status == cli("test", "walker", "--path", ".").status == 0


def test_a_module_without_examples_is_unreached_and_alone_an_error(run, write, cli):
    other = write("module demo.other\ny = 2", "demo/other.clause")
    assert "other.clause:2: no example reaches the rule for y" in run(f"{CASE}, expect: {{k: 1}}", words=()).out
    outcome = cli("test", other)
    assert outcome.status == 2 and "there are no examples" in outcome.err


def test_a_broken_module_is_reported_once(run, write):
    write("module demo.beam\nk = 1 m + 1 s", "demo/beam.clause")
    outcome = run("expect: {k: 1}", "expect: {k: 2}")
    assert (outcome.status, [problem["line"] for problem in outcome.json["problems"]]) == (2, [2])


@pytest.mark.parametrize("command", ["test", "lint", "coverage", "show"])
def test_an_unknown_target_is_named(cli, command):
    outcome = cli(command, "gost26220")
    assert outcome.status == 2 and "did you mean 'gost26202'" in outcome.err


def test_strict_and_coverage(run, write, cli, tmp_path):
    states = {"R 1": "clear", "F 1": "recalled", "F 2": "clear", "F 3": "substitute\tA fit", "F 9": "lost"}
    states |= {"F 10": "theory", "X 1": "clear", "R 2": "clear", "F 4": "clear", "F 5": "clear", "F 6": "clear"}
    write("ref\tstate\tcaveat\n" + "".join(f"{ref}\t{state}\n" for ref, state in states.items()), "demo/items.tsv")
    examples = f"{CASE}, covers: [X 1], expect: {{M: 20 kN*m}}", f"{CASE}, strict: true, refuse: F 3, get: [k]"
    assert run(*examples).status == 0
    outcome = cli("coverage", "demo", "--path", tmp_path, "--format", "json")
    found = outcome.json
    assert (outcome.status, found["absent"], found["without_caveat"]) == (1, ["F 9"], ["F 1"])
    assert [entry["ref"] for entry in found["unlisted"]] == ["F 7"]
    assert {i["ref"]: i["encoded"] for i in found["items"] if i["exercised"]} == {
        "R 1": ["limit"],
        "F 1": ["rule"],
        "X 1": ["example"],
        "R 2": ["limit"],
    }
    assert found["states"]["all"] == {"items": 11, "absent": 1, "notes": 0, "computed": 9, "exercised": 4}
    assert "Absent: F 9" in cli("coverage", tmp_path / "demo").out


def test_an_unconfirmed_item_in_an_early_turn_of_a_recurrence_is_listed(module):
    text = """
        axis k = 3
        function start(a: number) = 7 ours "A guess"
        function f(a: number) = start(a) if a = 0; a + 1 otherwise
        z: number over k = f(previous(z, 0))
    """
    assert [remark.text for remark in module(text).evaluate({}).unconfirmed] == ["A guess"]
