import codecs
import random
import re
import shutil

import pytest
from conftest import ROOT
from svod.authoring.fmt import statement
from svod.authoring.fmt.text import formatted
from svod.diagnostic import Span
from svod.library import Library, Request
from svod.model.build import build
from svod.program import Origin
from svod.syntax import layout

LIBRARY = sorted((ROOT / "clauses").rglob("*.clause"))

UNTIDY = """

module   demo  "Tank"   ru "Ёмкость"
# Sizes
input D:mm>0 "Inside  diameter"
input scheme:A|B "Supports"   #two of them
input G :kN



clause 4 "Forces"
[F  1]F:kN=G/2 when scheme is A
[F 2] F=- 1.25*G/( 1+2/3 ) when scheme is B
      # Thin walls
[F 4] k=
 1 if D<=1.2 m
        1.2 m /D otherwise
clause 5
     [T 1] table c : number
      rows D:mm linear hold
|100|0.5*|
  |  2000 |  sqrt(2)|  # last
"""
TIDY = """module demo "Tank" ru "Ёмкость"
# Sizes
input D: mm > 0      "Inside  diameter"
input scheme: A | B  "Supports"  #two of them
input G: kN

clause 4 "Forces"
  [F 1] F: kN = G / 2              when scheme is A
  [F 2] F = -1.25 * G / (1 + 2/3)  when scheme is B
  # Thin walls
  [F 4] k =
      1           if D <= 1.2 m
      1.2 m / D   otherwise

clause 5
  [T 1] table c: number
      rows D: mm linear hold
      | 100  | 0.5*    |
      | 2000 | sqrt(2) |  # last
"""


def laid_out(text):
    return formatted(text, "demo.clause").text


def tree(path):
    """The checked program, without the places and the spacing of its statements."""

    def bare(value):
        if isinstance(value, Origin):
            return bare(tuple(value._replace(written="")))
        if isinstance(value, dict):
            return [bare(item) for item in value.items()]
        if isinstance(value, tuple):
            return [bare(item) for item in value if not isinstance(item, Span)]
        return repr(value)

    return bare(build(Library(Request(str(path)))))


def scrambled(text, rng, breaks):
    """The same statements with other spacing and indentation; with `breaks`, other line breaks and comments too."""

    def space(found):
        word = found.group()
        if word[0] == '"':
            return word
        if breaks and may_break and word.strip() and rng.random() < 0.5:
            return rng.choice(["", "  # why", "\n", "\n# why"]) + f"\n{' ' * 20}{word.strip()} "
        return " " * rng.randint(1, 3) + word.strip() + " " * bool(word.strip())

    lines, base = text.split("\n"), rng.randint(0, 3)
    for these in layout.statements(text):
        for at, line in enumerate(these):
            rest = lines[line.number - 1][len(line.code) :]
            code = lines[line.number - 1][: len(line.code)].strip()
            may_break = at < layout.table_start(these) and not re.search(r"\btable\b", code)
            if code.startswith("|"):
                code = "|".join(" " * rng.randint(0, 3) + cell.strip() for cell in code.split("|"))
            else:
                code = re.sub(r'"(?:[^"\\]|\\.)*"| +(?:(?:and|or|when|ru|\+|\*) )?', space, code)
            lines[line.number - 1] = " " * (base + rng.randint(1, 9) * bool(at)) + code + rest + " " * rng.randint(0, 2)
    return "\n".join(lines)


def test_the_library_is_laid_out(cli):
    outcome = cli("fmt", "--check", ROOT / "clauses")
    assert outcome.status == 0, outcome.out + outcome.err


def test_layout():
    assert laid_out(UNTIDY) == TIDY
    assert laid_out(TIDY) == TIDY


@pytest.mark.parametrize(
    "line",
    [
        "x = 2 m ^ 2",
        "x = 2 m^2 * 10 kN/m",
        "x = 10 kN / m",
        "x = 90° + 10kN",
        "x = a − 1e−3",
        "x = 2^-a - -b",
        "x = f(a, b)[1] with (a = [1, 2])",
        'note "a # b" for x',
    ],
)
def test_spacing_that_carries_meaning_stays(line):
    assert laid_out(f"module demo\n{line}\n") == f"module demo\n{line}\n"


def test_long_lines_are_broken_where_the_meaning_stays(write):
    total, product = " - ".join(["alpha"] * 40), " * ".join(["alpha"] * 20)
    text = f'module demo "{"T" * 70}" ru "{"Т" * 70}"\ninput alpha: number\n'
    text += f'x = {total} when alpha > 0 "{"t" * 60}" ru "{"т" * 60}"\n'
    text += f"y = 1 if {product} - alpha > 0 and {product} > 1; -2 otherwise\n"
    before, result = tree(write(text)), laid_out(text)
    assert max(map(len, result.split("\n"))) <= 120
    assert tree(write(result)) == before
    assert laid_out(result) == result


def test_a_wide_grid_is_closed_up():
    row = "| " + " | ".join(str(1000 + n) for n in range(20)) + " |"
    assert f"\n    {row.replace(' ', '')}\n" in laid_out(f"module demo\ntable k\n columns x exact\n {row}\n {row}\n")


def test_a_statement_that_does_not_parse_is_left_and_reported(write, cli):
    path = write("module demo\nx=1\ny  =  (2 *   # to do\n      3\nz=2\n")
    outcome = cli("fmt", path)
    assert path.read_text("utf-8") == "module demo\nx = 1\ny  =  (2 *  # to do\n      3\nz = 2\n"
    assert outcome.status == 2 and "ends too early" in outcome.err


def test_a_layout_that_would_change_the_meaning_is_refused(write, cli, monkeypatch):
    monkeypatch.setattr(statement._Statement, "_spaced", lambda self, at: at < 2)
    path = write("module demo\nx = 10 kN / m\n")
    outcome = cli("fmt", path)
    assert outcome.status == 2 and "would change what it says" in outcome.err
    assert path.read_text("utf-8") == "module demo\nx = 10 kN / m\n"


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (b"", "cp1251"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
    ],
)
def test_encoding_and_line_ends_stay(tmp_path, cli, mark, encoding, end):
    path = tmp_path / "demo.clause"
    path.write_bytes(old := mark + UNTIDY.replace("\n", end).encode(encoding))
    assert cli("fmt", "--check", tmp_path).status == 1
    assert path.read_bytes() == old
    assert cli("fmt", tmp_path).status == 0
    assert path.read_bytes() == mark + TIDY.replace("\n", end).encode(encoding)
    assert cli("fmt", "--check", path).status == 0
    assert list(tmp_path.iterdir()) == [path]


def test_a_bad_file_does_not_stop_the_others(tmp_path, write, cli):
    (tmp_path / "a.clause").write_bytes(b"\0\1\2\3" * 9 + b"\0\0")
    path = write("module b\nx=1\n", "b.clause")
    assert cli("fmt", tmp_path).status == 2
    assert path.read_text("utf-8") == "module b\nx = 1\n"
    assert "there is no file or folder" in cli("fmt", tmp_path / "none").err


@pytest.mark.parametrize("seed", range(12))
def test_spacing_as_typed_plays_no_part(seed):
    rng = random.Random(seed)
    text = rng.choice(LIBRARY).read_text("utf-8")
    assert laid_out(scrambled(text, rng, breaks=False)) == laid_out(text)


@pytest.mark.parametrize("seed", range(100, 108))
def test_any_layout_keeps_its_meaning_and_settles_at_once(seed, tmp_path):
    rng = random.Random(seed)
    source = rng.choice(LIBRARY)
    path = shutil.copytree(source.parent, tmp_path / source.parent.name) / source.name
    before = tree(path)
    messy = scrambled(source.read_text("utf-8"), rng, breaks=True)
    result, unread = formatted(messy, str(path))
    path.write_text(result, "utf-8")
    assert not unread and tree(path) == before
    assert result.count("# why") == messy.count("# why")
    assert laid_out(result) == result
