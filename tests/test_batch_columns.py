from fractions import Fraction

import numpy as np
import pandas
import pint
import polars as pl
import pytest
import svod
from svod.batch import evaluator
from svod.batch.cells import to_si
from svod.units import unit

RULES = """
input x: mm
input k: number = 1
results y, size
[F 1] y: m = k * x provided x >= 0
size: small | large = small if x < 1 m; large otherwise
check short: y <= 2 m
"""


@pytest.fixture(params=[1, 10**9], ids=["fast", "general"])
def column(request, module, monkeypatch):
    monkeypatch.setattr(evaluator, "KERNEL_ROWS", request.param)

    def column(formula, values):
        return module(f"input x: number\ny = {formula}").evaluate_columns({"x": values})["y"].tolist()

    return column


def test_shapes_and_types(column):
    assert column("3", [1, 2, 3]) == [3, 3, 3]
    assert column("min(x, 10)", [10.3, 9.5]) == [10, 9.5]
    assert column("x^4", np.array([60000, 1])) == [1.296e19, 1]
    assert column("x", []) == []


@pytest.mark.filterwarnings("error")
def test_only_the_branch_taken_counts(column):
    assert column("0 if x = 0; 1 / x otherwise", [0, 2]) == [0, 0.5]
    assert column("x / x", [0, 2]) == [None, 1]
    assert column("sqrt(x)^2", [-4, 4]) == [None, 4]
    assert column("min(x * 10^308 * 10, 10^308) * 10", [1, 1e-300]) == [None, pytest.approx(1e10)]
    assert column("x / 1.5 <= 1", [1.5, 1.6]) == [True, False]


@pytest.mark.parametrize(
    "columns",
    [
        {"x [mm]": np.ma.MaskedArray([500, 3000, -1, 0], [0, 0, 0, 1])},
        {"x": ["0.5 m", "300 cm", "-1 mm", None]},
        {"x": pint.Quantity(np.ma.MaskedArray([0.5, 3, -1, 0], [0, 0, 0, 1]), "m")},
        pl.DataFrame({"tag": list("abcd"), "x (m)": [0.5, 3, -1, None]}),
        pandas.DataFrame({"x, m": [0.5, 3, -1, np.nan]}),
    ],
    ids=["numpy", "texts", "pint", "polars", "pandas"],
)
def test_columns_in_and_out(module, columns):
    results = module(RULES).evaluate_columns(columns)
    assert isinstance(results, svod.Results)
    assert results["y"].tolist() == [0.5, 3, None, None]
    assert results["size"].tolist() == ["small", "large", "small", None]
    assert results["short"].tolist() == [True, False, None, None]
    assert results.utilisation("short").tolist() == [0.25, 1.5, None, None]
    assert results.status.tolist() == ["ok", "fails", "out_of_scope", "missing"]
    assert [problem.ref for problem in results.problems(2)] == ["F 1"]
    assert results.row(1)["y"].value == 3
    assert results.to_polars()["y [m]"].to_list() == [0.5, 3, None, None]
    assert results.to_pandas()["y [m]"].isna().tolist() == [False, False, True, True]


def test_pandas_keeps_its_index(module):
    frame = pandas.DataFrame({"k": [2, 3]}, index=["b", "a"])
    assert module(RULES).evaluate_columns(frame, case={"x": "1 m"}).to_pandas().loc["a", "y [m]"] == 3


def test_nan_in_an_array_never_falls_back_on_a_default(module):
    results = module(RULES).evaluate_columns({"k": np.array([np.nan, np.inf, 2])}, case={"x": "1 m"})
    assert results.status.tolist() == ["invalid", "invalid", "ok"]


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"X [m]": [1]}, "did you mean 'x'"),
        ({"x [m]": [1], "k": [1, 2]}, "length"),
        ({"k": 1}, "case"),
        ([1], "mapping"),
    ],
)
def test_bad_columns(module, columns, cause):
    with pytest.raises(svod.SvodError, match=cause):
        module(RULES).evaluate_columns(columns)


def test_threads_and_segments_change_nothing(module):
    x = np.random.default_rng(0).uniform(-0.1, 3, 300_000)
    given = x.copy()
    results = module(RULES).evaluate_columns({"x [m]": given}, threads=3)
    np.testing.assert_array_equal(results["y"].filled(), np.where(x < 0, np.nan, x))
    np.testing.assert_array_equal(results.status, np.where(x < 0, "out_of_scope", np.where(x > 2, "fails", "ok")))
    np.testing.assert_array_equal(given, x)


@pytest.mark.parametrize("spelling", ["mm", "kN", "deg", "degC", "tf", "kgf/cm^2", "ft"])
def test_a_column_converts_to_the_same_floats_as_a_case(spelling):
    typed = [f"{k / 10:.1f}" for k in range(-400, 3600)]
    expected = [unit(spelling).to_si(Fraction(text)) for text in typed]
    assert to_si(np.array(typed, float), unit(spelling)).tolist() == expected
