"""Inputs that are odd or vast. Each once ended in a traceback, or took minutes or gigabytes to refuse."""

import pytest
import svod
from svod import units
from svod.diagnostic import SvodError
from svod.files.case import read_case
from svod.model import linker
from svod.runtime import arrays
from svod.stack import make_room

LONG = 300_000  # quadratic work on so many characters would not end within a test run


def test_any_white_space_may_stand_in_a_power():
    assert units.unit("m^\f(1/2)").dimension == units.unit("m^0.5").dimension


def test_a_failed_integral_inside_another_is_traced(module):
    text = "axis i\ninput a: number over i\ny = integral(integral(x * u for u from 0 to x) for x from 0 to a)"
    result = module(text).evaluate({"a": [1, 1e300]}, ["y"])
    assert result.status == 3 and result.trace()


@pytest.mark.parametrize(
    "line",
    [" " * LONG + "?", 'y = 1 "' + '\\"' * LONG, "\n" * (LONG // 5) + "?", "y = 1" + " " * LONG + "+"],
    ids=["indent", "quotes", "blank lines", "spaces"],
)
def test_a_long_run_is_refused_at_once(tmp_path, cli, line):
    (path := tmp_path / "demo.clause").write_text(f"module demo\n{line}\n", "utf-8")
    assert [cli(command, path).status for command in ("lint", "fmt")] == [2, 2]


def test_an_index_that_is_wrong_for_every_element(module):
    result = module("axis i\ninput x: number over i\ny = x[i + 0.5]").evaluate({"x": [1, 2]}, ["y"])
    assert "no element 1.5" in result.problems[0].message


def test_a_lookup_that_is_empty_for_every_element_is_traced(module):
    text = "axis i\ninput x: number over i\ntable y: number\n columns x linear\n | 1 | 9 |\n | - | 2 |"
    result = module(text).evaluate({"x": [2, 3]}, ["y"])
    assert result.problems[0].kind == "out_of_scope" and result.trace()[-1].cells == ()


@pytest.mark.parametrize("count", [1, 5])
def test_a_series_of_another_length_cannot_leave_its_with(module, count):
    text = f"input N: integer\naxis i = N\nx = 10 * i\ny = sum(x with (N = {count}))\nz = sum(x) with (N = {count})"
    result = module(text + "\nsame = sum(x with (N = 3))").evaluate({"N": 3}, ["y", "z", "same"])
    assert {name: v.value for name, v in result.values.items()} == {"z": 5 * count * (count + 1), "same": 60}
    assert f"length {count} inside 'with' and 3 outside" in result.problems[0].message and result.trace()


def test_limits_that_are_series_count_towards_the_size_of_a_sum(module, monkeypatch):
    monkeypatch.setattr(arrays, "MAX_ELEMENTS", 1000)
    result = module("axis i = 100\ny = sum(k for k from 1 to i)").evaluate({})
    assert "size of an array" in result.problems[0].message


@pytest.mark.parametrize("length", ["100000", "sum(k for k from 1 to 1e12)"])
def test_a_matrix_that_is_too_large_is_traced(module, length):
    result = module(f"axis i = {length}\naxis j like i\ny = i * j").evaluate({})
    assert "size of an array" in result.problems[0].message and result.trace()[-1].value is None


def test_each_result_of_a_table_may_have_heads_of_its_own(module):
    rules = module("""
        input y: number
        table a: number, b: number
            columns results
            columns y linear
            | a  |    | b |   |
            | 2  | 1  | 0 | 1 |
            | 20 | 10 | 3 | 5 |
        """)
    assert rules.evaluate({"y": 1.5}, ["a"])["a"].value == 15
    assert rules.evaluate({"y": 0.5}, ["b"])["b"].value == 4


def test_errors_are_counted_up_to_a_limit(write, cli):
    outcome = cli("eval", path := write("?\n" * 5000))
    assert outcome.err.count("cannot stand here") == 200 and "stops after 200 errors" in outcome.err
    assert "200 or more" in cli("fmt", path).err


def test_too_many_statements_in_one_file(module):
    with pytest.raises(SvodError, match="at most 100000 statements"):
        module("x = 1\n" * 100_001)


def test_a_long_chain_of_modules_is_not_called_a_circle(write, monkeypatch):
    monkeypatch.setattr(linker, "MAX_DEPTH", 2)
    paths = [write(f"use m{n + 1}" if n < 3 else "y = 1", f"m{n}.clause") for n in range(4)]
    assert svod.load(paths[1]).evaluate({})["y"].value == 1
    with pytest.raises(SvodError, match="at most 2 modules deep"):
        svod.load(paths[0])


def test_rows_that_are_nearly_all_blank(write):
    with pytest.raises(SvodError, match="4000 rows of 4000 columns"):
        read_case(write("rows:\n" + "".join(f"- {{k{n}: 1}}\n" for n in range(4000)), "case.yaml"))
    write("k," * 4000 + "k\n" + "1,1\n" * 4000, "k.csv")
    with pytest.raises(SvodError, match="4000 rows of 4001 columns"):
        read_case(write("rows: k.csv", "case.yaml"))


def test_deep_json_once_the_recursion_limit_is_high(write):
    make_room(3000)
    with pytest.raises(SvodError, match="nested too deeply"):
        read_case(write("[" * 10**6, "case.json"))
    assert read_case(write('{"a": "\\"' + "[" * 99 + '"}', "case.json")) == {"a": '"' + "[" * 99}


def test_the_matrices_of_a_case_are_limited_together(module, monkeypatch):
    monkeypatch.setattr(arrays, "MAX_KEPT", 250)
    loaded = module("axis i = 10\naxis j like i\na = i * j\nb = a + 1\nc = b + 1\ns = sum(b over i, j)")
    assert loaded.evaluate({}, ["s"])["s"].value == 55 * 55 + 100
    assert [problem.kind for problem in loaded.evaluate({}, ["c"]).problems] == ["undefined"]
