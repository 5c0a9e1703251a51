"""Compiled code against an independent interpreter, on seeded random formulas."""

import random

import oracle
import pytest

FORMULAS, ROWS = 40, 12
SPELLINGS = [("m", 1), ("mm", 1000), ("cm", 100), ("km", 0.001)]


@pytest.fixture(params=range(5))
def sample(request, module):
    rng = random.Random(request.param)
    formulas = {f"f_{n}": oracle.number(rng, 4) for n in range(FORMULAS)}
    lines = ["axis row", *(f"input {name}: m over row" for name in oracle.NAMES)]
    for name, formula in formulas.items():
        lines += [f"{name} = {oracle.text(formula)}", f"{name}_or = {name} if exists({name}); 12345 otherwise"]
    rows = [{name: rng.choice([-2, -1, -0.5, 0, 0.25, 0.5, 1, 2, 3]) for name in oracle.NAMES} for _ in range(ROWS)]
    return module("\n".join(lines)), formulas, rows


def expected(formulas, row):
    """Each formula's value or None, leaving out those that hang on rounding."""
    found = {}
    for name, formula in formulas.items():
        try:
            found[name] = pytest.approx(oracle.value(formula, row), rel=1e-7, abs=1e-9)
        except oracle.Undefined:
            found[name] = None
        except oracle.Delicate:
            pass
    assert len(found) > FORMULAS * 0.7
    return found


def test_single_cases(sample):
    loaded, formulas, rows = sample
    for row in rows:
        wanted = expected(formulas, row)
        result = loaded.evaluate({name: f"{x} m" for name, x in row.items()}, list(wanted))
        assert {name: result.values[name].value if name in result.values else None for name in wanted} == wanted
        assert {problem.kind for problem in result.problems} <= {"undefined"}


def test_series(sample):
    loaded, formulas, rows = sample
    columns = {name: [f"{row[name]} m" for row in rows] for name in oracle.NAMES}
    result = loaded.evaluate(columns, [f"{name}_or" for name in formulas])
    for at, row in enumerate(rows):
        for name, want in expected(formulas, row).items():
            got = result[f"{name}_or"].value
            assert (got[at] if isinstance(got, list) else got) == (12345 if want is None else want), name


def test_the_unit_of_an_input_changes_nothing(sample):
    loaded, _, rows = sample
    for row in rows[:4]:
        outcomes = [loaded.evaluate({n: f"{x * scale:g} {unit}" for n, x in row.items()}) for unit, scale in SPELLINGS]
        assert all(outcome.values == outcomes[0].values for outcome in outcomes)


def test_a_printed_substitution_gives_the_result(sample, module):
    loaded, formulas, rows = sample
    result = loaded.evaluate({name: f"{x} m" for name, x in rows[0].items()}, list(formulas))
    printed = {e.name: e.numbers or e.formula for e in result.trace() if e.name in result.values}
    again = module("\n".join(f"{name} = {text}" for name, text in printed.items())).evaluate({})
    assert len(printed) > FORMULAS / 3
    assert {name: again[name].value for name in printed} == {name: result[name].value for name in printed}
