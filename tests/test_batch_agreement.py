"""A row of a table gets the values, refusals, warnings and caveats that the same case gets alone, on both paths."""

import random
from collections import defaultdict
from pathlib import Path

import numpy as np
import pytest
import svod
import yaml
from svod.authoring.examples import read_examples
from svod.batch import evaluator
from svod.evaluate.case import holds
from svod.numerals import split_quantity

CLAUSES = Path(__file__).parents[1] / "clauses"


def assert_agreement(module, cases, get, monkeypatch, rel=1e-9, **options):
    columns = {name: [case.get(name) for case in cases] for name in {name: 0 for case in cases for name in case}}
    common = {
        name: cells[0]
        for name, cells in columns.items()
        if isinstance(cells[0], list) and len(cells) == cells.count(cells[0])
    }
    common = common if len(common) < len(columns) else {}
    columns = {name: cells for name, cells in columns.items() if name not in common and cells.count(None) < len(cells)}
    alone = [module.evaluate(case, get, **options) for case in cases]
    for kernel_rows in (1, 10**9):
        monkeypatch.setattr(evaluator, "KERNEL_ROWS", kernel_rows)
        table = module.evaluate_columns(columns, get, case=common, threads=1, **options)
        found = {name: table[name] for name in table.units}
        for row, (case, single) in enumerate(zip(cases, alone, strict=True)):
            where = f"{module.id}, {'fast' if kernel_rows == 1 else 'general'} path: {case}"
            assert {name for name, column in found.items() if not column.mask[row]} == set(single.values), where
            assert causes(table.problems(row)) == causes(single.problems), where
            for name, value in single.values.items():
                expected = holds(value.value) if value.check else value.value
                assert same(found[name][row], expected, rel), f"{name}: {found[name][row]} != {expected} in {where}"
                if value.check:
                    assert same(table.utilisation(name).tolist()[row], value.utilisation, rel), f"{name} in {where}"
        remarks = {remark for single in alone for remark in single.unconfirmed}
        assert {(r.kind, r.ref, r.text) for r in table.unconfirmed} == {(r.kind, r.ref, r.text) for r in remarks}


def causes(problems):
    return {(p.kind, p.ref, p.clause, p.name if p.kind == "missing" else None) for p in problems}


def same(found, expected, rel):
    if expected is None or np.ravel(expected).dtype.kind in "bU":
        return np.array_equal(found, expected)
    scale = np.abs(expected).max()
    return np.shape(found) == np.shape(expected) and np.allclose(found, expected, rtol=0, atol=rel * scale + 1e-13)


HEAD = """module demo.random "Random"
input x: number
input y: number
input z: number = 2
input w: A | B | C
input on: bool
[F 90] function f(a: number, b: number): number = (a if b > 0; 1 / a otherwise) provided a < 6
[T 1] table line(a: number): number
    columns a linear hold below
    | -1 | 0 | 1..2 | 4 |
    | 3  | 0 | 1    | 7 |
[T 2] table grid(a: number, b: number): number
    rows a bands
    columns b linear extrapolate above
    |        | -2 | 0.5 | 3 |
    | < 0    | 1  | 2   | 4 |
    | [0, 1] | 2  | -   | 1 |
    | (2, 5] | y  | 5   | 6 |
[T 3] table plane(a: number, b: like w): number
    rows b
    columns a linear hold
    |      | 0 | 3 |
    | A, B | 1 | 2 |
    | C    | 5 | 0 |
"""
NUMBERS = """{n} + {n}|{n} - {n}|{n} * {n}|{n} / {n}|-{n}|{n}^2|{n}^3|{n}^1.25|{n}^-1|{n}^{n}|sqrt({n})|ln({n})|exp({n})
abs({n})|sin({n})|cos({n})|tan({n})|cot({n})|cos({v} * 90 deg)|tan({v} * 90 deg)|radians(asin({v}))|tanh({n})
radians(atan2({n}, {n}))|min({n}, {n})|max({n}, {n}, {n})|round({n})|ceil({n}, 0.5)|floor({n}, {v})|{n} * 10^308
{n} if {b}; {n} otherwise|{n} if {b}; {n} if {b}|f({n}, {n})|line({n})|grid({n}, {n})|plane({n}, w)
({n}) with (x = {n})|sum({v} * j for j from 1 to 3)""".replace("\n", "|").split("|")
TRUTHS = ["{n} < {n}", "{n} >= {n}", "{n} = {n}", "0 < {n} - {n} <= 2", "{b} and {b}", "{b} or {b}", "not {b}"]
TRUTHS += ["w is A | C", "on", "given(z)", "exists({n})", "{v} is 1 | 2", "{n} <= {n}"]


def random_module(draw, numbers=NUMBERS, truths=TRUTHS):
    names = ["x", "y", "z", "x", "y", "0", "1", "0.5", "3"]

    def fill(template, depth):
        while "{" in template:
            at = template.index("{")
            kind = template[at + 1]
            if kind == "b":
                part = fill(draw.choice(truths), depth - 1) if depth > -2 else "on"
            elif kind == "v" or depth <= 0 or draw.random() < 0.2:
                part = draw.choice(names)
            else:
                part = fill(draw.choice(numbers), depth - 1)
            template = f"{template[:at]}({part}){template[at + 3 :]}"
        return template

    lines = []
    for k in range(6):
        forms = [
            f"[F {k}] q{k}: number = {{n}}",
            f'[F {k}] q{k}: number = {{n}} + u where u = {{n}} ours "choice {k}"',
            f"[F {k}] q{k}: number = {{n}} when {{b}}\n[F {k}a] q{k} = {{n}} when {{b}}",
            f'[F {k}] q{k}: number = {{n}}\n[F {k}a] q{k} = {{n}} when {{b}} overrides [F {k}] ours "choice {k}"',
        ]
        extras = ["", "", f"[R {k}] require {{b}} for q{k}", f'[R {k}] warn if {{b}} for q{k} "careful"']
        extras += [f"[R {k}] require q{k} < 2 for q{k} when {{b}}"]
        lines += [fill(draw.choice(forms), 2), fill(draw.choice(extras), 1)]
        names.append(f"q{k}")
    lines += [fill("[F 7] check one: {n} <= {n}", 1), fill("[F 8] check two: {n} < {n} and {n} >= {v}", 1)]
    return HEAD + "\n".join(lines)


@pytest.mark.parametrize("seed", [*range(20), 253, 274])
def test_random_modules(seed, tmp_path, monkeypatch):
    draw = random.Random(seed)
    (tmp_path / "random.clause").write_text(random_module(draw))
    module = svod.load(tmp_path / "random.clause")
    numbers = [0, 1, 2, -1, 0.5, 3, 4, -2.5, 0.3, 1.7, 7, 1 - 1e-12, None]
    cases = [
        {name: draw.choice(numbers) for name in "xyz"}
        | {"w": draw.choice("ABC"), "on": draw.choice(["да", "false"]), "q1": draw.choice([None, None, None, 1.5])}
        for _ in range(60)
    ]
    cases = [case | {"y": None} for case in cases] if seed % 5 == 0 else cases
    assert_agreement(module, cases, draw.choice([None, ["q5"], ["q3", "one"]]), monkeypatch, rel=1e-7)


@pytest.mark.parametrize("seed", [*range(10), 65])
def test_random_sums_of_tenths(seed, tmp_path, monkeypatch):
    """Terms often cancel here. Functions that the two paths round differently are left out."""
    draw, rounded = random.Random(seed), ("sin", "cos", "tan", "cot", "exp", "^", "line", "grid", "plane")
    sums = ["{v} + {v} - {v}", "{v} - {v} - {v}", "{v} - {v} + {v} - {v}", "{n} / ({v} - {v} - {v})"]
    numbers = [form for form in NUMBERS if not any(name in form for name in rounded)] + sums * 4
    (tmp_path / "random.clause").write_text(random_module(draw, numbers, TRUTHS + ["{n} > 0", "0 <= {n}"] * 3))
    tenths = [0, 0.1, 0.2, 0.3, 0.4, 0.7, -0.1, -0.3, 0.6, 0.9, 1.1]
    cases = [
        {name: draw.choice(tenths) for name in "xyz"} | {"w": draw.choice("ABC"), "on": draw.choice(["да", "false"])}
        for _ in range(80)
    ]
    get = draw.choice([None, ["q5"], ["q3", "one"]])
    assert_agreement(svod.load(tmp_path / "random.clause"), cases, get, monkeypatch, rel=1e-7)


def shipped_examples():
    by_module = defaultdict(list)
    for path in sorted(CLAUSES.glob("*/examples/*.yaml")):
        for example in read_examples(str(path))[0]:
            if example.inputs and not example.amendments:
                by_module[example.module].append(example)
    return by_module


def varied(inputs, draw):
    """The case with one number scaled, or one value left out."""
    name = draw.choice(list(inputs))
    try:
        number, unit = split_quantity(inputs[name])
    except (svod.SvodError, AttributeError):
        return inputs | {name: None}
    return inputs | {name: f"{float(number) * draw.choice([0.3, 0.9, 1.1, 2, -1]):.6g} {unit}"}


EXAMPLES = shipped_examples()


@pytest.mark.parametrize("name", EXAMPLES)
def test_shipped_modules(name, monkeypatch):
    draw, module = random.Random(name), svod.load(name)
    example = draw.choice([example for example in EXAMPLES[name] if example.expect] or EXAMPLES[name])
    series = {key: value for key, value in example.inputs.items() if isinstance(value, list)}
    scalars = {key: value for key, value in example.inputs.items() if key not in series}
    cases = [example.inputs] + [series | varied(scalars, draw) for _ in range(2 if scalars else 0)]
    assert_agreement(module, cases, [*example.expect, *example.get], monkeypatch, rel=1e-6)


PITFALLS = yaml.safe_load((Path(__file__).parent / "language" / "pitfalls.yaml").read_text("utf-8"))


@pytest.mark.parametrize("title", PITFALLS)
def test_a_pitfall_is_avoided_in_a_table_too(title, module, monkeypatch):
    rules = module(PITFALLS[title]["clauses"] + "input spare: number\n")
    for run in PITFALLS[title]["runs"]:
        cases = [run.get("inputs", {}) | {"spare": row} for row in range(3)]
        names = [name.partition(":")[0] for name in [*run.get("values", {}), *run.get("refused", {})]]
        assert_agreement(rules, cases, names, monkeypatch)
