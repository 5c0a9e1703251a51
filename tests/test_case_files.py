import random

import pytest
from svod.decoding import decode, read_text
from svod.delimited import read_rows
from svod.diagnostic import SvodError
from svod.files.case import parse_assignment, plain_lines, read_case
from svod.yaml_text import load


@pytest.fixture
def case(tmp_path):
    def read(text, name="case.yaml", csv=""):
        (tmp_path / "rows.csv").write_text(csv, encoding="utf-8")
        (tmp_path / name).write_text(text, encoding="utf-8")
        return read_case(tmp_path / name)

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("text", ["# Ёмкость на опорах\nD: 2000 мм\n", "a: 120°\n"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(text, encoding, newline):
    assert decode(text.replace("\n", newline).encode(encoding), "f") == text


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "диаметр".encode() + b"\xff", b"\xff\xfea"])
def test_what_is_not_text_is_refused(data):
    with pytest.raises(SvodError, match="UTF-8"):
        decode(data, "f")


def test_files_that_cannot_be_read(tmp_path):
    (tmp_path / "big").write_text("x" * 11)
    for name, cause in [("absent", "no file"), (".", "a folder"), ("big", "too large")]:
        with pytest.raises(SvodError, match=cause):
            read_text(tmp_path / name, limit=10)


def test_scalars_stay_as_typed(case):
    expected = {"F": "1e3", "x": "010", "annex": "NO", "clause": "6.10", "D": "1,5 m", "c": None}
    assert case("F: 1e3\nx: 010\nannex: NO\nclause: 6.10\nD: 1,5 m\nc:\n") == expected
    assert case('{"x": 6.10, "b": true, "z": [1, null]}', "c.json") == {"x": "6.10", "b": "true", "z": ["1", None]}


def test_plain_lines_are_read_as_yaml_reads_them():
    draw, taken = random.Random(0), 0
    keys = ["a: ", "b:  ", "я.1: ", "null: ", "a:", " c: ", "", "#", "  # "]
    parts = ["1", "1,5", " mm", "-", "- ", " ", " # x: y", "#", "null", "°", "*", ": ", "%", "\t", "\u2028", "[", "~"]
    for _ in range(20_000):
        lines = [draw.choice(keys) + "".join(draw.choices(parts, k=draw.randrange(4))) for _ in range(2)]
        if found := plain_lines(text := "\n".join(lines)):
            taken += 1
            assert found == load(text, "case")
    assert taken > 100


def test_lists(case):
    assert case("z: [1,5 m, 2,5 m]\nn: [1,2,3]") == {"z": ["1,5 m", "2,5 m"], "n": ["1", "2", "3"]}
    assert parse_assignment("z=[10 m,20 m]") == ("z", ["10 m", "20 m"])
    assert parse_assignment("z=") == ("z", None)


def test_rows_become_series(case):
    assert case("segments:\n- {h: 2 m, w: 3}\n- {h: 4 m}") == {"h": ["2 m", "4 m"], "w": ["3", None]}


@pytest.mark.parametrize(
    "csv",
    ["h [mm],k\n12.5,1\n2 m,\n", "Mast\n\nh, mm;k\n 12,5 ;1\n;\n2 m;\n", "sep=\t\nh (mm)\tk\n12,5\t1\n2 m\t\n"],
)
def test_a_csv_beside_the_case(case, csv):
    assert case("segments: rows.csv", csv=csv) == {"h": ["12.5 mm", "2 m"], "k": ["1", None]}


@pytest.mark.parametrize("header", ["z [m]", "z, m"])
def test_one_column_of_decimal_commas(case, header):
    assert case("levels: rows.csv", csv=f"{header}\n1,5\n2,5\n") == {"z": ["1.5 m", "2.5 m"]}


def test_grid_cells_keep_other_commas():
    assert read_rows("x;<=2,5;[0,16];1, 2\nA, B;1,234*;0,5..1,5;max(1,2)", "f") == [
        ["x", "<=2.5", "[0,16]", "1, 2"],
        ["A, B", "1.234*", "0.5..1.5", "max(1,2)"],
    ]


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(20))


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [
        ("a: 1\na: 2", "c.yaml", "twice"),
        ("h: 1\nrows:\n- h: 2", "c.yaml", "twice"),
        ('{"a": 1, "a": 2}', "c.json", "twice"),
        ("z: [1,5, 2,5]", "c.yaml", "decimal mark"),
        ("z: [0,5 m, 10 m]", "c.yaml", "decimal mark"),
        ("rows:\n- {h: 1,5 m}", "c.yaml", "decimal comma"),
        (BOMB, "c.yaml", "aliases"),
        ("a: &a [*a]", "c.yaml", "alias"),
        ("a: " + "[" * 100_000, "c.yaml", "nest"),
        ("a: " + "[" * 99 + "]" * 99, "c.yaml", "nested more than"),
        ("[" * 100_000, "c.json", "nested|not valid"),
        ("a:\n  b: 1", "c.yaml", "nested"),
        ("a: 1\n---\na: 2", "c.yaml", "second document"),
        ("a: [1", "c.yaml", "not valid YAML"),
        ("D = 5", "c.yaml", "not a case"),
        ("", "c.json", "not valid JSON"),
    ],
    ids=lambda value: value[:20],
)
def test_faulty_cases(case, text, name, cause):
    with pytest.raises(SvodError, match=cause):
        case(text, name)
