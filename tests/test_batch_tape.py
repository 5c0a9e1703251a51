"""The short cuts of the fast path, each at the edge where it could differ from a case evaluated alone."""

import itertools
import math
import random
import threading
import tracemalloc

import numpy as np
import pytest
from svod.batch import evaluator, tape
from svod.batch.threads import in_any_order


@pytest.fixture(autouse=True)
def _always_a_tape(monkeypatch):
    monkeypatch.setattr(evaluator, "KERNEL_ROWS", 1)


def alone(rules, name, **columns):
    cases = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    results = [rules.evaluate(case, [name]) for case in cases]
    return [result[name].value if name in result.values else None for result in results]


def around(x):
    """The floats next to a number, and next to both ends of its tolerance."""
    if x == 0:
        return [-1e-290, 0.0, 1e-290]
    points = [x - 1e-9 * abs(x), x, x + 1e-9 * abs(x), x / (1 + 1e-9), x / (1 - 1e-9)]
    for _ in range(2):
        points = {math.nextafter(point, way) for point in points for way in (-math.inf, point, math.inf)}
    return sorted(points)


@pytest.mark.parametrize("comparison", ["<", "<=", ">", ">="])
@pytest.mark.parametrize("limit", [0, 0.1, 60, -7.3, 1e-5])
def test_a_constant_on_the_left_keeps_the_tolerance_to_the_last_bit(module, comparison, limit):
    rules, x = module(f"input x: number\ny = {limit:f} {comparison} x"), around(limit)
    found = rules.evaluate_columns({"x": x})["y"].tolist()
    assert found == alone(rules, "y", x=x)
    assert set(found) == {True, False}


def random_axis(draw, most):
    """The words of an axis, its heads, and the numbers in them."""
    start, step = draw.choice([(-3, 1), (0, 0.5), (10, 10), (100_000, 0.25)])
    count = draw.choice([1, 2, 3, most])
    edges = [start + step * k for k in sorted(draw.sample(range(4 * count + 4), 2 * count))]
    mode = draw.choice(["linear", "linear", "linear", "bands", "exact"])
    heads = []
    for at, (low, high) in enumerate(zip(edges[::2], edges[1::2], strict=True)):
        forms = [f"{low}"] * 3 * (mode != "bands") + [f"[{low}, {high}]", f"({low}, {high})"] * (mode != "exact")
        if mode != "exact" and at + 1 < count:
            forms.append(f"[{low}, {edges[2 * at + 2]})")
        heads.append(draw.choice(forms))
    ends = ["", "hold", "hold below", "hold above"] + ["extrapolate"] * (mode == "linear" and count > 1)
    return f"{mode} {draw.choice(ends) if mode != 'exact' else ''}", heads, edges


@pytest.mark.parametrize("seed", range(40))
def test_random_tables(module, seed):
    draw = random.Random(seed)
    (down, rows, xs), (across, columns, zs) = random_axis(draw, 5), random_axis(draw, draw.choice([6, 70]))
    cells = [0, 1, 1, 0.3, 2.5, *draw.choice([[], [-1, -0.3], ["-"]])]
    lines = [["", *columns], *[[head, *draw.choices(cells, k=len(columns))] for head in rows]]
    grid = "".join(f"    | {' | '.join(map(str, line))} |\n" for line in lines)
    rules = module(
        f"input x: number\ninput z: number\n[T 1] table y: number\n    rows x {down}\n    columns z {across}\n{grid}"
    )

    def points(edges):
        between = [(a + b) / 2 for a, b in itertools.combinations(edges[:9], 2)]
        near = [point for edge in edges for point in around(edge)]
        pools = [edges, between, near, [draw.uniform(edges[0] - 1, edges[-1] + 1) for _ in range(50)]]
        return [float(draw.choice(draw.choice(pools))) for _ in range(200)]

    x, z = points(xs), points(zs)
    expected = alone(rules, "y", x=x, z=z)
    assert rules.evaluate_columns({"x": x, "z": z})["y"].tolist() == pytest.approx(expected, abs=1e-12)


def test_a_table_gives_its_cells_exactly_and_crosses_zero_where_it_should(module):
    rules = module("""
        input x: number
        [T 1] table y: number
            columns x linear
            | 0.3  | 0.5 | 1.1 |
            | -0.7 | 0.7 | 0.1 |
        """)
    x = [0.1 + 0.2, 0.5, 1.1 * (1 + 5e-10), 0.4]
    assert rules.evaluate_columns({"x": x})["y"].tolist() == [-0.7, 0.7, 0.1, *alone(rules, "y", x=[0.4])]


@pytest.mark.parametrize(
    ("formula", "bad", "root"),
    [("sqrt(x)", -1, 8), ("x^(1/3)", -8, 4), ("x^1.25", -1, 2**7.5), ("min(sqrt(x), 5)", -1, 5), ("ln(x) * 0", 0, 0)],
)
def test_one_undefined_row_is_found_in_any_block(module, monkeypatch, formula, bad, root):
    monkeypatch.setattr(tape, "_BLOCK_ROWS", 16)
    rules = module(f"input x: number\ny = {formula}")
    for row in (0, 20, 47):
        x = np.full(48, 64.0)
        x[row] = bad
        results = rules.evaluate_columns({"x": x}, threads=1)
        assert results["y"].tolist() == [None if at == row else pytest.approx(root) for at in range(48)]
        assert results.status[row] == "undefined"


@pytest.mark.parametrize(
    ("rules", "values", "status"),
    [
        ("y = 1 if exists(1 / x); 2 otherwise", [1, 2], "ok"),
        ("q = (1 - x) * 10^308 * 10\ny = exists(q)", [True, False], "ok"),
        ("y = 1 if 1 / x > 0 and on; 2 otherwise", [2, None], "undefined"),
        ("y = 3 provided 1 / x > 0 or not on", [3, None], "undefined"),
        ("y = 3\nrequire not on for y when 1 / x > 0", [3, None], "undefined"),
        ('y = 3\nwarn if 1 / x > 0 and on for y "large"', [3, 3], "warning"),
        ("input q: number\ny = 1 / x + q if x < 5; 2 otherwise", [None, None], "undefined"),
    ],
)
def test_a_fault_counts_though_nothing_reads_its_value(module, rules, values, status):
    rules = module(f"input x: number\ninput on: bool\n{rules}")
    results = rules.evaluate_columns({"x": [1, 0]}, "y", case={"on": False})
    assert (results["y"].tolist(), results.status[1]) == (values, status)
    for row in (0, 1):
        assert {p.kind for p in results.problems(row)} == {p.kind for p in results.row(row).problems}


def test_kept_tapes_share_a_large_table(module):
    heads = range(100)
    grid = "".join(f"    | {a} | {' | '.join(str(a * b) for b in heads)} |\n" for a in heads)
    rules = module(
        "input x: number\ninput k: number\ny = t(x, k) + t(k, x)\n[T 1] table t(a: number, b: number): number\n"
        f"    rows a linear\n    columns b linear\n    | | {' | '.join(map(str, heads))} |\n{grid}"
    )
    rules.evaluate_columns({"x": [2.5]}, "y", case={"k": 1})
    tracemalloc.start()
    found = [rules.evaluate_columns({"x": [2.5]}, "y", case={"k": k})["y"][0] for k in range(2, 8)]
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert found == pytest.approx([5 * k for k in range(2, 8)])
    assert held < 4 * 201**2 * 8  # one more set of coefficients


@pytest.mark.parametrize("others", [[], [9], [-9], [9, -9], [0.7 - 1e-9, 0.7 + 1e-9]])
@pytest.mark.parametrize("x", [0.7, 0.1 * 7, 0.7 - 2e-16])
def test_terms_that_cancel_are_found_among_rows_of_either_sign(module, x, others):
    results = module("input x: number\ny = 1 / (x - 0.3 - 0.4)").evaluate_columns({"x": [x, *others]})
    assert results["y"].tolist() == [None, *[pytest.approx(1 / (other - 0.7)) for other in others]]


def test_a_kept_tape_serves_only_the_question_it_was_made_for(module, write):
    write("ref\tclause\tmodule\tstate\tcaveat\nF 2\t\tdemo\trecalled\tfrom memory\n", "items.tsv")
    rules = module("""
        input x: number
        input k: number = 1
        [F 1] y = k * x provided x >= 0
        [F 2] z = 2 * x when x > 5
        """)
    x = {"x": [1, -1, 6]}
    for _ in range(2):
        for k in (2, 3, None):
            case = {} if k is None else {"k": k}
            assert rules.evaluate_columns(x, "y", case=case)["y"].tolist() == [k or 1, None, 6 * (k or 1)]
        assert rules.evaluate_columns(x | {"k": [5, 5, None]}, "y")["y"].tolist() == [5, None, 6]
        assert rules.evaluate_columns(x, "z")["z"].tolist() == [None, None, 12]
        assert rules.evaluate_columns(x, "z", strict=True)["z"].tolist() == [None, None, None]
        en, ru = (rules.evaluate_columns(x, "y", lang=lang).problems(1)[0].message for lang in ("en", "ru"))
        assert en != ru


def test_a_kept_tape_still_names_what_the_warned_rows_rest_on(module):
    rules = module("""
        input x: number
        [F 1] y = x when x <= 5
        [F 2] y = 2 * x when x > 5 ours "a choice"
        [R 3] warn if x > 5 for y "large"
        [R 4] warn if x < 0 for y "small"
        """)
    for x, refs in [([1, 6, -1], ["F 2"]), ([1, -1], []), ([1, 6], ["F 2"]), ([1, 6], ["F 2"]), ([1], [])]:
        assert [remark.ref for remark in rules.evaluate_columns({"x": x}).unconfirmed] == refs


def test_series_of_later_segments_reach_their_own_rows(module):
    rules = module("input x: number\naxis i = 2\ny = x * i")
    x = np.arange(70_000.0)
    y = rules.evaluate_columns({"x": x}, "y", threads=2)["y"]
    assert [y[row] for row in (1, 35_000, 69_999)] == [[1, 2], [35_000, 70_000], [69_999, 139_998]]


@pytest.mark.parametrize("in_caller", [True, False])
def test_an_error_in_any_thread_reaches_the_caller(in_caller):
    caller, both_began = threading.current_thread(), threading.Barrier(2)

    def work(item):
        both_began.wait(30)
        if (threading.current_thread() is caller) == in_caller:
            raise MemoryError

    with pytest.raises(MemoryError):
        in_any_order(work, range(2), 2)
