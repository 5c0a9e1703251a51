"""Forms that hold across commands: JSON for every outcome, and a case on standard input."""

import io

import pytest

DOUBLE = "input x: m\ny = 2 * x\ncheck short: y <= 3 m\n"


def pipe(monkeypatch, text):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode("utf-16"))))


@pytest.mark.parametrize("words", [["-"], ["x=4m", "-"], ["/dev/stdin"]])
def test_a_template_can_be_piped_back(cli, write, monkeypatch, words):
    path = write(DOUBLE)
    pipe(monkeypatch, cli("template", path).out.replace("\nx:", "\nx: 4 m"))
    assert cli("eval", path, *words, "--format", "json").json["values"]["y"]["value"] == 8


def test_report_says_what_it_found(cli, write, tmp_path, monkeypatch):
    path, note = write(DOUBLE), tmp_path / "note.md"
    assert "FAILS" in cli("report", path, "x=4m", "-o", note).out
    pipe(monkeypatch, "x: 4 m")
    found = cli("report", path, "-", "-o", note, "--format", "json")
    assert (found.status, found.json["values"]["y"]["value"], found.json["output"]) == (1, 8, str(note))
    assert "Intermediate value" not in note.read_text("utf-8")
    assert cli("report", path, "-o", note, "--format", "json").json["output"] == str(note)


def test_fmt_gives_json(cli, write, tmp_path):
    write("x   =   1\n", "loose.clause")
    write("x = 1 +\n", "broken.clause")
    found = cli("fmt", "--check", tmp_path, "--format", "json").json
    assert (found["status"], len(found["files"]), found["problems"][0]["line"]) == (2, 2, 2)
    assert [name[-12:] for name in found["changed"]] == ["loose.clause"]


def test_usage_errors_name_the_cause(cli, write):
    assert "CASE" not in cli("eval").err
    assert "give each element its unit" in cli("eval", write(DOUBLE), "x=[1, 2] m").err


def test_having_no_examples_is_said_plainly(cli, write):
    found = cli("test", write(DOUBLE).parent)
    assert "no examples" in found.err
    assert "no example reaches" not in found.out


def test_a_case_pasted_from_word_has_no_break_spaces(cli, write):
    case = write("x:\u00a01\u00a0200\u00a0mm", "case.yaml")
    assert cli("eval", write(DOUBLE), case, "--format", "json").json["values"]["y"]["value"] == 2.4


def test_a_series_file_does_not_guess_what_a_point_among_semicolons_means(cli, write):
    path, case = write("axis i\ninput a: m over i\ninput b: m over i\ny = sum(a + b)"), write("rows: r.csv", "c.yaml")
    write("a [m];b [m]\n2.000;1,5", "r.csv")
    assert "write 2,000 or 2000" in cli("eval", path, case).err
    write("a [m];b [m]\n2.000;1.5", "r.csv")
    assert cli("eval", path, case, "--format", "json").json["values"]["y"]["value"] == 3.5
