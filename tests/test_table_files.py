import csv
import datetime
import io
import random

import openpyxl
import polars as pl
import pytest
from svod.diagnostic import SvodError
from svod.files import table_csv
from svod.files.table_input import open_table
from svod.files.table_output import Rows, check_target, write_table

NAMES = {"D": True, "s": True, "scheme": False}


@pytest.fixture
def table(tmp_path):
    def opened(content, encoding="utf-8"):
        (tmp_path / "in.csv").write_bytes(content.encode(encoding) if isinstance(content, str) else content)
        return open_table(tmp_path / "in.csv", NAMES)

    return opened


def rows(table):
    return [list(row) for chunk in table.chunks() for row in chunk.frame.rows()]


def copy(table, path):
    write_table(path, table.headers, (Rows(chunk.frame) for chunk in table.chunks()), table)
    return path


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_file_as_excel_saves_it(table, encoding, newline):
    text = "Ведомость, лист 1\n\nПозиция;D, мм;s, мм\nЕ-1;2 000;0,435\n;;\n\nЕ-2;1200;1,5"
    opened = table(text.replace("\n", newline), encoding)
    assert opened.headers == ["Позиция", "D, мм", "s, мм"]
    assert rows(opened) == [["Е-1", "2 000", "0,435"], ["Е-2", "1200", "1,5"]]
    assert opened.dialect[:3] == (";", True, False)


def test_units_in_a_row_of_their_own(table):
    opened = table("tag,D,s,scheme\n,mm,[cm],\na,1,2,A\n")
    assert opened.headers == ["tag", "D [mm]", "s [cm]", "scheme"]
    assert rows(opened) == [["a", "1", "2", "A"]]


def test_a_long_row_or_an_open_quote_spoils_only_itself(table):
    opened = table('tag,D,s\n12" pipe,1,2\nb,1,5,2\n"c,3,4\n"d",5,6\n')
    (chunk,) = [chunk for chunk in opened.chunks() if len(chunk.frame)]
    assert list(chunk.malformed) == [1]
    assert rows(opened) == [['12" pipe', "1", "2"], ["b", "1", "5,2"], ["c,3,4", None, None], ["d", "5", "6"]]


def test_a_long_row_is_seen_though_it_ends_in_a_blank(table):
    (chunk,) = table("D,s,note\n1,2,\n1,5,2,\n3,4,\n").chunks()
    assert list(chunk.malformed) == [1]


@pytest.mark.parametrize("block", [64, 1000, 2**20])
def test_blocks_can_end_anywhere(table, monkeypatch, block):
    monkeypatch.setattr(table_csv, "BLOCK_BYTES", block)
    draw = random.Random(block)
    notes = ["plain", "a,b", 'say "x"', "two\nlines", "1,2\n3,4,5\n"]
    expected = [[str(k), draw.choice(notes) if k < 400 else "Ёмкость", "1"] for k in range(500)]
    text = io.StringIO()
    csv.writer(text).writerows([["a long title"] * 20, ["D", "note", "s"], *expected])
    assert rows(table(text.getvalue(), "cp1251")) == expected


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "empty"), (b"d,thick\n1,2\n", "did you mean 'D'"), (b"PK\x03\x04junk", "Excel"), (b"PAR1junk", "Parquet")],
)
def test_files_that_are_no_table(table, content, cause):
    with pytest.raises(SvodError, match=cause):
        table(content)


def test_a_workbook_is_read_as_it_looks(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Cover page"])
    sheet = book.create_sheet("List")
    for row in [["Title"], [], ["tag", "D [mm]", "s", "made"], [7, 2000, 0.05, datetime.date(2020, 1, 2)]]:
        sheet.append(row)
    sheet.append(["008", None, "#DIV/0!"])
    sheet.append(["009", 1.5, "=1+1"])
    sheet.merge_cells("B4:B5")
    sheet["A4"].number_format, sheet["C4"].number_format = "000", "0%"
    book.save(tmp_path / "in.xlsx")
    assert rows(open_table(tmp_path / "in.xlsx", NAMES)) == [
        ["007", 2000, "5%", datetime.date(2020, 1, 2)],
        ["008", 2000, "#DIV/0!", None],
        ["009", 1.5, "#formula with no saved result", None],
    ]


def test_text_stays_text(table, tmp_path):
    opened = table("D;tag\n-5 mm;007\n1,5;=1+1\n-2;-A1+2\n3;6.10\n")
    written = copy(opened, tmp_path / "out.csv").read_text(encoding="utf-8-sig")
    assert written == "D;tag\n-5 mm;007\n1,5;'=1+1\n-2;'-A1+2\n3;6.10\n"
    sheet = openpyxl.load_workbook(copy(opened, tmp_path / "out.xlsx")).active
    assert [(cell.value, cell.data_type) for cell in sheet["B"][1:]] == [
        (text, "s") for text in ["007", "=1+1", "-A1+2", "6.10"]
    ]
    assert [cell.value for cell in sheet["A"][1:]] == ["-5 mm", 1.5, -2, 3]
    assert pl.read_parquet(copy(opened, tmp_path / "out.parquet"))["tag"][0] == "007"


def test_a_failed_run_leaves_the_old_output(table, tmp_path):
    def parts():
        yield Rows(pl.DataFrame({"0": ["1"]}))
        raise SvodError("stopped")

    (tmp_path / "out.csv").write_text("old")
    with pytest.raises(SvodError):
        write_table(tmp_path / "out.csv", ["D"], parts(), table("D\n1\n"))
    assert (tmp_path / "out.csv").read_text() == "old"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", "out.csv"]


def test_the_output_is_never_an_input(table, tmp_path):
    table("D\n1\n")
    (tmp_path / "sub").mkdir()
    with pytest.raises(SvodError, match="replace an input"):
        check_target(tmp_path / "sub" / ".." / "in.csv", [tmp_path / "in.csv"])
