import ntpath
import random
import sys
from types import SimpleNamespace

import pytest
from conftest import ROOT
from lsp_client import Editor, covered, edited
from pygls import uris
from pygls.exceptions import JsonRpcException
from svod.lsp import locations

FILES = {
    "base.clause": """module demo.base "Base"
input m: kg > 0  "Mass" ru "Масса"
input A: m^2
input scheme: A | B
input D: mm
clause 4 "Forces"
  [F 1] F: kN = m * 9.81 m/s^2 when scheme is A
  [F 2] F = 2 * m * g when scheme is B
  g = 10 m/s^2
clause 4.1 "Others"
  function twice(m: kg): kg = 2 * m
  other: A | B = A if A > 1 m^2; B otherwise
  [T 1] table f_y: MPa, f_u: MPa
      rows D: mm bands
      columns results
      |      | f_y | f_u |
      | <=16 | 355 | 490 |
  best = maximum(x * (1 - x) for x from 0 to 1)
  x_best = winner(best, x)
  m_max: kg = root(F = 1 kN for m from 1 kg to 1 t)
clause 5
  Ф = f_y * A
""",
    "top.clause": """module demo.top "Top"
use demo.base as one with (m, scheme = A, D, A = 1 m^2)
input m: kg
note "😀 Сумма" for Σ
Σ = one.F + 1 kN
d = D + one.f_y / 1 MPa * 1 m
""",
    "side.clause": 'module demo.side "Side"\ninput D: mm\nr = D / 2\n',
    "both.clause": 'module demo.both "Both"\nuse demo.base (f_y)\nuse demo.side\n',
    "alone.clause": 'module demo.alone "Alone"\ninput m: kg\nF = m\n',
    "amendments/fix.clause": "amendment demo.fix amends demo.base\nreplace [F 2] F = 3 * m * g when scheme is B\n",
    "items.tsv": "ref\tstate\tcaveat\nF 2\trecalled\tThe factor is from memory\n",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lsp") / "мои нормы 100%"
    (folder / "amendments").mkdir(parents=True)
    for name, text in FILES.items():
        (folder / name).write_text(text, "utf-8")
    return folder


@pytest.fixture(scope="module")
def running(folder):
    editor = Editor(folder)
    yield editor
    editor.stop()


@pytest.fixture
def editor(running):
    yield running
    for uri in list(running.texts):
        running.close(uri)
    running.shown.clear()


@pytest.fixture
def at(folder):
    return SimpleNamespace(**{path.stem: path for path in folder.rglob("*.clause")})


def test_diagnostics_follow_unsaved_text_across_modules(editor, at):
    editor.type(at.top)
    editor.diagnostics(at.top, 0)
    editor.type(at.base, FILES["base.clause"].replace("g = 10 m/s^2", "g = 10 m"))
    assert "must be a force" in editor.diagnostics(at.base, 1)[0].message
    assert "base.clause:8" in editor.diagnostics(at.top, 1)[0].message
    editor.close(at.base)
    editor.diagnostics(at.top, 0)
    editor.diagnostics(at.base, 0)


def test_diagnostics_are_those_of_lint_at_utf16_positions(editor, at, cli, write):
    text = 'module new\r\ninput ж: m\r\nnote "😀 Да" for щщщ\r\n'
    editor.type("untitled:Untitled-1", text)
    [found] = editor.diagnostics("untitled:Untitled-1", 1)
    assert covered(text, found.range) == "щщщ"
    assert found.message.split("\n")[0] in cli("lint", write(text)).out
    editor.type("untitled:Untitled-1", "module new\ninput ж: m\n")
    editor.shown.clear()
    assert editor.diagnostics("untitled:Untitled-1", 1)[0].severity == 2


def test_an_unsaved_amendment_is_checked_in_its_module(editor, folder):
    path = folder / "amendments" / "new.clause"
    editor.type(path, "amendment demo.new amends demo.base\nreplace [F 9] F = 1 kN\n")
    assert "F 9" in editor.diagnostics(path, 1)[0].message


def test_hover(editor, at):
    def shown(path, place):
        return editor.ask("hover", path, place).contents.value

    assert all(part in shown(at.base, "= §m * 9") for part in ("`m: kg`", "Mass", "Масса"))
    assert all(part in shown(at.top, "one.§F") for part in ("F: kN", "F 2", "clause 4", "recalled", "from memory"))
    assert "`Σ: kN`" in shown(at.top, "for §Σ")
    assert "an acceleration" in shown(at.base, "9.81 §m/s")
    assert "`1 t = 1000 kg`" in shown(at.base, "1 §t)")
    assert "local" in shown(at.base, "kg = 2 * §m")
    assert "recalled" in shown(at.base, "[F §2]")
    assert "Base" in shown(at.top, "demo.§base")
    assert editor.ask("hover", at.base, "Ma§ss") is None


@pytest.mark.parametrize(
    ("file", "place", "expected"),
    [
        ("top", "one.§F", ["base:7 F", "base:8 F"]),
        ("top", "§one.F", ["top:2 one"]),
        ("top", "d = §D", ["base:5 D"]),
        ("top", "(§m,", ["top:3 m", "base:2 m"]),
        ("top", "for §Σ", ["top:5 Σ"]),
        ("top", "demo.b§ase", ["base:1 demo.base"]),
        ("both", "(f_§y)", ["base:13 f_y"]),
        ("fix", "m * §g", ["base:9 g"]),
        ("fix", "[F§ 2]", ["fix:2 replace", "base:8 [F"]),
        ("base", "kg = 2 * §m", ["base:11 m"]),
        ("base", "best, §x)", ["base:18 x"]),
        ("base", "for §m from", ["base:2 m"]),
        ("base", "= §A if", []),
    ],
)
def test_definition(editor, at, file, place, expected):
    assert editor.places("definition", getattr(at, file), place) == expected


def test_references(editor, at):
    def found(declared):
        return editor.places("references", at.base, "§g = 10", context={"includeDeclaration": declared})

    assert found(True) == ["fix:2 g", "base:8 g", "base:9 g"]
    assert found(False) == ["fix:2 g", "base:8 g"]


def test_rename_leaves_units_locals_and_other_modules_alone(editor, at):
    assert editor.rename(at.base, "input §m", "масса") == {
        "base": [
            'input масса: kg > 0  "Mass" ru "Масса"',
            "[F 1] F: kN = масса * 9.81 m/s^2 when scheme is A",
            "[F 2] F = 2 * масса * g when scheme is B",
            "m_max: kg = root(F = 1 kN for масса from 1 kg to 1 t)",
        ],
        "top": ["use demo.base as one with (масса = m, scheme = A, D, A = 1 m^2)"],
        "fix": ["replace [F 2] F = 3 * масса * g when scheme is B"],
    }
    assert editor.rename(at.top, "(§m,", "M") == {
        "top": ["use demo.base as one with (m = M, scheme = A, D, A = 1 m^2)", "input M: kg"]
    }


def test_rename_leaves_the_words_of_a_choice_alone(editor, at):
    assert editor.rename(at.base, "input §A", "S") == {
        "base": ["input S: m^2", "other: A | B = A if S > 1 m^2; B otherwise", "Ф = f_y * S"],
        "top": ["use demo.base as one with (m, scheme = A, D, S = 1 m^2)"],
    }


def test_rename_reaches_table_heads_locals_aliases_and_joined_inputs(editor, at):
    assert editor.rename(at.base, "§f_u: MPa", "R_m")["base"][1] == "|      | f_y | R_m |"
    assert editor.rename(at.base, "for §x", "u") == {
        "base": ["best = maximum(u * (1 - u) for u from 0 to 1)", "x_best = winner(best, u)"]
    }
    assert editor.rename(at.top, "§one.F", "leg")["top"][1] == "Σ = leg.F + 1 kN"
    assert editor.rename(at.top, "for §Σ", "S")["top"][0] == 'note "😀 Сумма" for S'
    joined = editor.rename(at.side, "input §D", "D_in")
    assert sorted(joined) == ["base", "side", "top"]
    assert joined["top"][0] == "use demo.base as one with (m, scheme = A, D_in, A = 1 m^2)"


@pytest.mark.parametrize(
    ("place", "name", "why"),
    [
        ("§g = 10", "F", "already defined"),
        ("§g = 10", "А", "already defined"),  # Cyrillic
        ("§g = 10", "B", "word of a choice"),
        ("§g = 10", "x", "means something else"),
        ("input §D", "r", "side.clause:3"),
        ("for §x", "g", "already defined"),
        ("§twice", "root", "means something else"),
        ("§g = 10", "not", "would cause an error"),
        ("§g = 10", "2g", "cannot be a name"),
        ("9.81 §m/s", "k", "can be renamed"),
        ("= §A if", "C", "can be renamed"),
    ],
)
def test_rename_refuses(editor, at, place, name, why):
    with pytest.raises(JsonRpcException, match=why):
        editor.rename(at.base, place, name)


def test_rename_refuses_to_leave_a_mention_behind(editor, at, folder):
    editor.type(at.base, FILES["base.clause"] + "  h = g * (\n")
    with pytest.raises(JsonRpcException, match="base.clause:23"):
        editor.rename(at.base, "§g = 10", "g_0")
    editor.type(mine := folder / "mine.clause", "module mine\nuse gost26202.lug\nx = 2 * b_1\n")
    with pytest.raises(JsonRpcException, match="comes with svod"):
        editor.rename(mine, "§b_1", "b_9")


@pytest.mark.parametrize(
    ("typed", "offered", "absent"),
    [
        ("y = 2 * ", ["m", "Σ", "one", "D", "sqrt"], ["kN"]),
        ("y = (one.f", ["f_y", "F", "g"], ["Σ", "sqrt"]),
        ("y = 2 k", ["kN", "кН", "when"], ["Σ"]),
        ("y = 2 kN/", ["m", "mm"], ["Σ"]),
        ("input y: ", ["MPa", "number"], ["Σ"]),
        ("y = 1 if one.scheme is A | ", ["A", "B"], ["m", "Σ"]),
        ("function f(width: m) = w", ["width"], ["kN"]),
        ("check c: ", ["Σ"], ["kN"]),
        ("use demo.", ["demo.side", "gost26202.lug"], ["Σ"]),
        ("use demo.side (D, ", ["r"], ["Σ"]),
        ('y = 1 "te', [], ["Σ"]),
        ("y = 1 # ", [], ["Σ"]),
    ],
)
def test_completion(editor, at, typed, offered, absent):
    editor.type(at.top, FILES["top.clause"] + typed + "\n")
    labels = {item.label for item in editor.ask("completion", at.top, f"\n{typed}§\n") or ()}
    assert labels >= set(offered) and not labels & set(absent)


def test_outline(editor, at):
    def names(symbols):
        return [(each.name, names(each.children)) if each.children else each.name for each in symbols]

    others = ("4.1 Others", ["twice", "other", "f_y", "f_u", "best", "x_best", "m_max"])
    found = editor.ask("documentSymbol", at.base)
    assert names(found) == ["m", "A", "scheme", "D", ("4 Forces", ["F", "F", "g", others]), ("5", ["Ф"])]
    assert (found[4].range.start.line, found[4].range.end.line) == (5, 19)


@pytest.mark.parametrize(("end", "last"), [("\n", ""), ("\r\n", "\r\n\r\n"), ("\n", "\n  ")])
def test_formatting(editor, at, end, last):
    editor.type(at.alone, text := f'module demo.alone{end}я=1  "😀"{end}y = ({end}z =2{last}')
    edits = editor.ask("formatting", at.alone, options={"tabSize": 8, "insertSpaces": False})
    assert edited(text, edits) == f'module demo.alone{end}я = 1  "😀"{end}y = ({end}z = 2{end}'


def test_a_half_typed_statement_still_knows_its_names(editor, at):
    editor.type(at.top, FILES["top.clause"] + "y = (one.F + 2 m * m *\n")
    assert editor.places("definition", at.top, "(one.§F +") == ["base:7 F", "base:8 F"]
    assert editor.places("definition", at.top, "2 m * §m") == ["top:3 m"]
    assert editor.places("definition", at.top, "2 §m * m") == []


@pytest.mark.parametrize("name", ["base", "top", "fix"])
def test_every_request_is_answered_wherever_the_typing_stops(editor, at, name):
    path, rng = getattr(at, name), random.Random(name)
    whole = path.read_text("utf-8")
    for cut in [0, *rng.sample(range(len(whole)), 8)]:
        editor.type(path, text := whole[:cut] + rng.choice(["", whole[cut:].partition("\n")[2]]))
        for method in ("hover", "definition", "completion"):
            editor.ask(method, path, whole[:cut] + "§")
        editor.ask("references", path, whole[:cut] + "§", context={"includeDeclaration": True})
        assert all(covered(text, each.selection_range) for each in editor.ask("documentSymbol", path))


def test_a_shipped_norm(editor):
    lug = ROOT / "clauses" / "gost26202" / "lug.clause"
    editor.type(lug)
    editor.diagnostics(lug, 0)
    assert {found.partition(":")[0] for found in editor.places("definition", lug, "§s_net")} == {"limit_stress"}


@pytest.mark.parametrize(
    ("uri", "path"),
    [
        ("file:///c%3A/%D0%9D%D0%BE%D1%80%D0%BC%D1%8B/a%20b.clause", "C:\\Нормы\\a b.clause"),
        ("file:///C:/x/a%2520.clause", "C:\\x\\a%20.clause"),
        ("file://server/share/a.clause", "\\\\server\\share\\a.clause"),
    ],
)
def test_windows_uris(monkeypatch, uri, path):
    monkeypatch.setattr(uris, "IS_WIN", True)
    monkeypatch.setattr(locations, "os", SimpleNamespace(path=ntpath))
    assert locations.path_of(uri) == path
    assert locations.Locations(None, {uri: path}, "utf-16").uri(path.upper()) == uri
    assert locations.path_of(locations.Locations(None, {}, "utf-16").uri(path)) == path


def test_without_pygls(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "pygls", None)
    outcome = cli("lsp")
    assert outcome.status == 2 and "pip install" in outcome.err
