import csv
import io

import openpyxl
import polars as pl
import pytest
from svod.files import table_csv

TANK = """
input D: mm > 0
input s: mm > 0
input c: mm = 0 mm
input G: kN
input scheme: A | B
input lined: bool = false
results F, slender
clause 1
  [R 1] require (s - c) / D <= 0.05 for slender
  [F 1] F: kN = G / 2 if scheme is A; G / 4 otherwise
  [F 2] slender: number = D / (s - c) * (2 if lined; 1 otherwise)
  [R 2] warn if G > 900 kN for F "heavy"
  [F 3] check strength: F <= 200 kN
"""
CLEAN = "tag,D [mm],s [mm],G [kN],scheme,lined\nV-1,2000,12.5,320,A,true\nV-2,1200,8,1000,B,false\n"
RESULTS = [[160, 320], [250, 150]]


@pytest.fixture
def batch(cli, write, tmp_path):
    def batch(table, *words, encoding="utf-8", rules=TANK):
        (tmp_path / "in.csv").write_bytes(table.encode(encoding))
        return cli("batch", write(rules), tmp_path / "in.csv", *words)

    return batch


def rows(text):
    separator = max(";\t,", key=text.split("\n")[0].count)
    return list(csv.DictReader(io.StringIO(text), delimiter=separator))


def results(text):
    return [[float(row[name].replace(",", ".")) for name in ("F [kN]", "slender")] for row in rows(text)]


def test_results_are_added_to_the_table(batch):
    run = batch(CLEAN)
    assert run.out.splitlines() == [
        "tag,D [mm],s [mm],G [kN],scheme,lined,F [kN],slender,strength,strength utilisation,status,problem",
        "V-1,2000,12.5,320,A,true,160.0,320.0,true,0.8,ok,",
        "V-2,1200,8,1000,B,false,250.0,150.0,false,1.25,fails,warning [R 2]: heavy",
    ]
    assert run.status == 1
    assert "FAILS in 1 of 2; worst row 2 (V-2), utilisation 1.25" in run.err
    assert run.err.count("carried through, not read: tag") == 1


@pytest.mark.parametrize(
    ("table", "encoding"),
    [
        (
            "Ведомость\r\n\r\nD, мм;s, мм;G, кН;scheme;lined\r\n2 000;12,5;320;А;да\r\n;;;;\r\n1 200;8;1 000;В;нет",
            "cp1251",
        ),
        ("D\ts\tG\tscheme\tlined\n2 m\t12,5мм\t320кН\tA\tИСТИНА\n120 см\t0,008 m\t1 MN\tB\t\n", "utf-16"),
        (
            " D (m) , s (cm) , G (MN) , scheme , lined \n 2 , 1.25 , 0.32 , A , 1 \n 1.2 , 8 mm , 1 , B , 0 \n",
            "utf-8-sig",
        ),
        ('D [um],s [um],G [N],scheme,lined\n"2,000,000","12,500","320,000.0",A,1\n1200000,"8,000",1e6,B,0\n', "utf-8"),
        ("D [mm];s [mm];G [kN];scheme;lined\nmm;mm;kN\n2.000,0;12,5;320;A;1\n1.200;8;1.000;B;0\n", "utf-8"),
        ("D;s;G;scheme;lined\nm;mm;kN;;\n2,000;12,500;320;A;yes\n1,200;8;1000;B;no\n", "utf-8"),
    ],
)
def test_tables_as_people_save_them(batch, table, encoding):
    assert results(batch(table, encoding=encoding).out) == RESULTS


def test_the_output_follows_the_dialect_of_the_input(batch, tmp_path):
    batch("G [kN];scheme\r\n0,5;A\r\n", "--get", "F:N,strength", "-o", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_bytes().endswith(b"problem\r\n0,5;A;250,0;true;0,00125;ok;\r\n")


@pytest.mark.parametrize(
    ("row", "status", "cause", "has_force"),
    [
        ("2000,,320,A", "missing", "s is missing", True),
        ("2000,200,320,A", "out_of_scope", "[R 1]", True),
        ("2000,-1,320,A", "invalid", "s: it must be > 0", True),
        ("2000,nan,320,A", "invalid", "not a number", True),
        ('"1,234",10,320,A', "invalid", "ambiguous", True),
        ("2000,10,32 t,A", "invalid", "tf", False),
        ("2000,10,320,C", "invalid", "not one of A | B", False),
        ("2000,12,5,320,A", "invalid", "decimal comma", False),
    ],
)
def test_a_bad_row_costs_only_what_it_affects(batch, row, status, cause, has_force):
    before, bad, after = rows(batch(f"D [mm],s [mm],G [kN],scheme\n1000,10,2,A\n{row}\n3000,10,4,A\n").out)
    assert (before["slender"], after["slender"], after["status"]) == ("100.0", "300.0", "ok")
    assert (bad["status"], bad["F [kN]"]) == (status, "160.0" if has_force else "")
    assert cause in bad["problem"]


def test_a_short_row_is_pointed_out(batch):
    found = rows(batch('G [kN],c [mm],note\n1,,"a,b"\n2\n3,1\n', "scheme=A", "--get", "F").out)
    assert [(row["F [kN]"], row["status"]) for row in found] == [("0.5", "ok"), ("1.0", "warning"), ("1.5", "ok")]


def test_a_point_among_decimal_commas_is_not_guessed(batch):
    found = rows(batch("G [kN];scheme\n0,5;A\n1.234;A\n", "--get", "F").out)
    assert [row["status"] for row in found] == ["ok", "invalid"]


@pytest.mark.parametrize(("other", "statuses"), [("12", ["invalid", "ok"]), ("0.5", ["ok", "ok"])])
def test_a_point_among_semicolons_needs_proof_that_it_is_decimal(batch, other, statuses):
    found = rows(batch(f"G [kN];scheme\n2.000;A\n{other};A\n", "--get", "F").out)
    assert [row["status"] for row in found] == statuses


def test_a_cell_overrides_the_case_and_a_blank_leaves_it(batch, write):
    case = write("D: 1 m\ns: 10 mm\nG: 1 kN", "case.yaml")
    run = batch("s [mm],c [mm],detla\n20,,x\n,5,x\n10,10,x\n10,-,x\n", "--case", case, "scheme=A")
    assert [(row["slender"], row["status"]) for row in rows(run.out)] == [
        ("50.0", "ok"),
        ("200.0", "ok"),
        ("", "undefined"),
        ("", "invalid"),
    ]


def test_a_near_miss_in_a_header_is_pointed_out(batch):
    assert "did you mean 'scheme'?" in batch("G [kN],shceme\n1,A\n").err


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("D [kN]\n1\n", "a length"),
        ("D [mm],D [m]\n1,2\n", "twice"),
        ("D [mm]\n", "no rows"),
        ("x,y\n1,2\n", "no column"),
    ],
)
def test_a_table_that_cannot_be_used_writes_nothing(batch, tmp_path, table, cause):
    run = batch(table, "-o", tmp_path / "out.csv")
    assert (run.status, cause in run.err, (tmp_path / "out.csv").exists()) == (2, True, False)


def test_no_input_is_replaced(batch, write, tmp_path):
    series = write("G [kN]\n1\n", "series.csv")
    assert "replace an input" in batch(CLEAN, "-o", tmp_path / "in.csv").err
    assert "replace an input" in batch(CLEAN, "--case", write("rows: series.csv", "case.yaml"), "-o", series).err


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx", ".parquet"])
def test_an_output_is_an_input_whose_results_are_computed_again(batch, cli, write, tmp_path, suffix):
    batch(CLEAN, "-o", tmp_path / f"out{suffix}")
    again = cli("batch", write(TANK), tmp_path / f"out{suffix}", "c=4 mm")
    assert results(again.out) == [[160, pytest.approx(4000 / 8.5)], [250, 300]]
    assert len(rows(again.out)[0]) == 12


def test_typed_outputs(batch, tmp_path):
    batch(CLEAN.replace("V-1", "007"), "-o", tmp_path / "out.parquet")
    first = ("007", 2000, 12.5, 320, "A", "true", 160, 320, True, 0.8, "ok", None)
    assert pl.read_parquet(tmp_path / "out.parquet").row(0) == first
    batch(CLEAN.replace("V-1", "007"), "-o", tmp_path / "out.xlsx")
    assert list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.values)[1] == first


def test_many_chunks_keep_their_order_and_row_numbers(batch, tmp_path, monkeypatch):
    monkeypatch.setattr(table_csv, "BLOCK_BYTES", 20_000)
    table = "G [kN],scheme\n" + "".join(f"{'x' if k == 7000 else k % 9001 / 10},A\n" for k in range(1, 12_001))
    run = batch(table, "--get", "F,strength", "--threads", 3, "-o", tmp_path / "out.csv", "--format", "json")
    found = pl.read_csv(tmp_path / "out.csv", infer_schema=False)["F [kN]"].cast(float).to_list()
    assert found == [None if k == 7000 else pytest.approx(k % 9001 / 20) for k in range(1, 12_001)]
    assert run.json["checks"]["strength"] == {
        "holds": 7000,
        "fails": 4999,
        "worst": {"row": 9000, "label": None, "file": None},
        "utilisation": 2.25,
    }
    assert [(problem["rows"], problem["first"]["row"]) for problem in run.json["problems"]] == [(1, 7000)]


def test_a_row_can_be_traced(batch, cli, write, tmp_path):
    batch("Title\n\nD, мм;s, мм\n1000;10\n\n1,500;0,05\n")
    words = ("trace", write(TANK), tmp_path / "in.csv", "--get", "slender", "--format", "json")
    assert cli(*words, "--row", 2).json["values"]["slender"]["value"] == pytest.approx(30)
    assert "no row 3 among the 2" in cli(*words, "--row", 3).err
    assert "--row" in cli(*words).err


def test_the_rows_that_an_amendment_flips(cli, write):
    amendment = """
    amendment demo_1 "Stricter" amends demo from 2999-01-01
    clause 1
      replace [F 3] check strength: F <= 180 kN
      replace [R 1] require (s - c) / D <= 0.02 for slender
    """
    table = write("tag,G [kN],s [mm]\na,320,10\nb,378,10\nc,500,10\nd,320,30\n", "in.csv")
    words = ("diff", write(TANK), table, "D=1 m", "scheme=A", "--with", write(amendment, "new/one.clause"))
    found = cli(*words, "--format", "json").json
    assert (found["rows"], found["status"]) == (4, 3)
    assert [(flip["row"], flip["status"]["new"]) for flip in found["flips"]] == [(2, "fails"), (4, "out_of_scope")]
    assert "row 2 (b): ok -> FAILS\n    strength: holds (0.945) -> FAILS (1.050)" in cli(*words).out


def test_a_sweep(cli, write):
    run = cli("batch", write(TANK), "--sweep", "G=0.1..0.3 kN step 100 N", "--sweep", "scheme=[A, B]", "--get", "F:N")
    assert [tuple(row.values())[:3] for row in rows(run.out)] == [
        ("0.1", "A", "50.0"),
        ("0.1", "B", "25.0"),
        ("0.2", "A", "100.0"),
        ("0.2", "B", "50.0"),
        ("0.3", "A", "150.0"),
        ("0.3", "B", "75.0"),
    ]


@pytest.mark.parametrize(
    "bad",
    [
        "G=1..2 kN",
        "G=1..2 step 1",
        "G=1..2 kN step 0",
        "G=1..2 kN step 1 m",
        "G=0..1 MN step 1e-9",
        "scheme=[X]",
        "g=[1]",
    ],
)
def test_a_bad_sweep(cli, write, bad):
    run = cli("batch", write(TANK), "--sweep", bad)
    assert (run.status, run.out, f"--sweep {bad}" in run.err) == (2, "", True)


MAST = """
axis segment
input h: m over segment
input w: kN/m
input n: integer = 2
axis slice = n
Q: kN = w * h
total: kN = sum(Q)
steps: number = sum(slice)
side: m = root(x^2 = total / w * 1 m for x from 0 to 100 m)
"""


def test_series_and_solvers(batch, write, tmp_path):
    table = 'w [kN/m],h [m],n\n2,,2\n3,"[4, 5]",3\n4,16,4\n1,,5\n'
    batch(table, "h=[1 m, 3 m]", "-o", tmp_path / "out.parquet", rules=MAST)
    found = pl.read_parquet(tmp_path / "out.parquet")
    assert found["Q [kN]"].to_list() == [[2, 6], [12, 15], [64], [1, 3]]
    assert found["steps"].to_list() == [3, 6, 10, 15]
    assert found["side [m]"].to_list() == pytest.approx([2, 3, 4, 2])


def test_lists_that_begin_in_a_later_chunk(batch, tmp_path, monkeypatch):
    monkeypatch.setattr(table_csv, "BLOCK_BYTES", 50)
    batch("h [m]\n" + "1\n" * 60 + "[2, 3]\n", "w=1 kN/m", "--get", "Q", "-o", tmp_path / "out.parquet", rules=MAST)
    assert pl.read_parquet(tmp_path / "out.parquet")["Q [kN]"].to_list() == [[1]] * 60 + [[2, 3]]
