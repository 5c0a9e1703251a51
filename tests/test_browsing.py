"""svod list, show, template and graph."""

import pytest
from svod.authoring.refs import matching

PIER = """
    module demo.pier "Ice on piers"
        ru "Лёд на опорах"
    results F
    input b: m > 0                 "Width" ru "Ширина"
    input nose: round | sharp
    input gamma: number = 1.1
    input spare: m
    input trial: m
    axis layer
    input h: m over layer          "Thickness: # of each layer"
    clause Д.1 "Force" ru "Сила"
      [C Д.1] input k: number read at b / sum(h) "Aspect factor"
      [F Д.1] F: kN = gamma * m * k * A * 1 MPa "Crushing force" ru "Сила раздробления"
      [F 23] m = 0.9 if nose is round; 0.7 otherwise
    clause Д.1.2
      u = b * trial
      A = u with (trial = sum(h))
    clause 5
      input v: m/s
      [R 5a] require v < 2 m/s for F
      other = 2 * spare
"""


@pytest.fixture
def svod(write, cli, tmp_path):
    write(PIER, "demo/pier.clause")
    write('module demo.mast "Wind on a mast" ru "Ветер на мачте"\n[F 2] y = 1', "demo/mast.clause")
    write('amendment demo.pier_1 "First change" amends demo.pier from 2999-01-01\nrepeal [R 5a]', "demo/pier_1.clause")
    write("title: {en: 'Zz 7: a demonstration', ru: 'Яя 7: образец'}\nstanding: Never in force.", "demo/norm.yaml")
    write("ref\tstate\tcaveat\nF 23\trecalled\tFrom memory\nF 24\ttheory\nC Д.1\tlost\n", "demo/items.tsv")
    return lambda *words: cli(*words, "--path", tmp_path)


def found(outcome):
    return [m["id"] for norm in outcome.json["norms"] if norm["id"] == "demo" for m in norm["modules"]]


def test_list_groups_by_norm_with_amendments(svod):
    assert svod("list", "zz", "7").out == (
        "demo: Zz 7: a demonstration\n"
        "  Never in force.\n"
        "  demo.mast    Wind on a mast\n"
        "  demo.pier    Ice on piers\n"
        "  demo.pier_1  First change; amends demo.pier from 2999-01-01\n"
    )
    assert "Лёд на опорах" in svod("list", "--lang", "ru").out
    assert "gost26202.saddle" in svod("list").out


@pytest.mark.parametrize("words", ["pier", "PIERS ice", "icing", "лед", "льда", "опоры", "crushed", "ice force"])
def test_list_forgives_endings(svod, words):
    assert found(svod("list", *words.split(), "--format", "json")) == ["demo.pier"]


def test_list_needs_all_words_and_compiles_nothing(svod, write):
    write('module demo.bad "Ветровая нагрузка"\n= = =', "demo/bad.clause")
    assert found(svod("list", "ветер", "--format", "json")) == ["demo.bad", "demo.mast"]
    assert svod("list", "pier", "zzzz")[:2] == (0, "")


REFS = ["F Д.1", "C Д.1", "F 23", "F 2.3", "R П1.12e", "F Б.1", "F В.1", "R 7.5a", "R 7.5b", "F C.1", "C 1", "T Ж.1"]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("F Д.1", ["F Д.1"]),
        ("[F D.1]", ["F Д.1"]),
        ("ф д.1", ["F Д.1"]),
        ("Д.1", ["F Д.1", "C Д.1"]),
        ("С d.1", ["C Д.1"]),
        ("R P1.12e", ["R П1.12e"]),
        ("п1.12е", ["R П1.12e"]),
        ("f23", ["F 23"]),
        ("(23)", ["F 23"]),
        ("F B.1", ["F Б.1", "F В.1"]),
        ("F V.1", ["F В.1"]),
        ("F б.1", ["F Б.1"]),
        ("F С.1", ["F C.1"]),
        ("t zh.1", ["T Ж.1"]),
        ("R 7.5", ["R 7.5a", "R 7.5b"]),
        ("F 3", []),
        ("", []),
    ],
)
def test_a_ref_is_found_as_typed(typed, meant):
    assert matching(typed, REFS) == meant


def test_show_a_module(svod):
    out = svod("show", "demo.pier").out
    for said in (
        "Never in force.",
        "F: kN  Crushing force [F Д.1]",
        "default 1.1",
        "read from chart Д.1, at b / sum(h)",
    ):
        assert said in out
    assert "Сила раздробления" in svod("show", "demo.pier", "--lang", "ru").out


def test_show_a_name_or_its_ref(svod):
    for typed in ("m", "f23"):
        shown = svod("show", "demo.pier", typed, "--format", "json").json
        (statement,) = shown["statements"]
        assert statement["text"] == "[F 23] m = 0.9 if nose is round; 0.7 otherwise"
        assert (statement["state"], statement["caveat"], statement["line"]) == ("recalled", "From memory", 14)
        assert (shown["needs"], shown["used_by"]) == (["nose"], ["F"])
    assert "require v < 2 m/s" in svod("show", "demo.pier", "F").out
    assert "other = 2 * spare" in svod("show", "demo.pier", "clause", "5").out
    outcome = svod("show", "demo.pier", "gama")
    assert outcome.status == 2 and "did you mean 'gamma'" in outcome.err


def test_show_a_norm_or_its_item(svod):
    assert "demo.mast" in svod("show", "demo").out
    items = svod("show", "demo", "D.1", "--format", "json").json["items"]
    assert [(item["ref"], item["state"], len(item["statements"])) for item in items] == [
        ("C Д.1", "lost", 1),
        ("F Д.1", None, 1),
    ]
    assert svod("show", "demo", "F", "24").out == "[F 24]: theory\n"
    assert svod("show", "demo", "F 99").status == 2


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_a_template_reads_back_blank_and_filled_in(svod, write, lang):
    text = svod("template", "demo.pier", "--lang", lang).out
    assert [line for line in text.split("\n") if line and line[0] != "#"] == [
        f"{name}: " for name in ("b", "nose", "h", "v", "gamma", "k")
    ]
    blank = svod("eval", "demo.pier", write(text, "blank.yaml"), "--format", "json").json
    assert {(p["kind"], p["name"]) for p in blank["problems"]} == {("missing", n) for n in ("b", "nose", "h", "v", "k")}
    for name, value in {"b": "2 m", "nose": "sharp", "h": "[0.2 m, 0.3 m]", "v": "1 m/s", "k": "2"}.items():
        text = text.replace(f"\n{name}: ", f"\n{name}: {value}")
    filled = svod("eval", "demo.pier", write(text, "filled.yaml"), "--format", "json").json
    assert filled["values"]["F"]["value"] == pytest.approx(1.1 * 0.7 * 2 * 2 * 0.5 * 1000)


def test_a_template_has_only_what_is_asked_for(svod):
    inputs = svod("template", "demo.pier", "--get", "m,other:mm", "--format", "json").json["inputs"]
    assert [(each["name"], each["type"]) for each in inputs] == [("nose", "round | sharp"), ("spare", "m")]


@pytest.mark.parametrize(
    ("words", "names"),
    [
        (["--get", "m"], {"nose", "m"}),
        (["--affects", "F 23"], {"m", "F"}),
        (["--affects", "R 5a"], {"F"}),
        (["--affects", "clause D.1"], {"k", "F", "m", "u", "A"}),
        (["--affects", "b", "--get", "A"], {"b", "u", "A"}),
    ],
)
def test_graph_is_cut_to_what_is_needed_or_affected(svod, words, names):
    assert {node["name"] for node in svod("graph", "demo.pier", *words, "--format", "json").json["nodes"]} == names


def test_graph_formats(svod):
    dot = svod("graph", "demo.pier").out
    assert dot.startswith('digraph "demo.pier" {') and '"m" -> "F";' in dot and '"v" -> "F" [style=dashed];' in dot
    assert svod("graph", "demo.pier", "--get", "m", "--format", "mermaid").out == (
        'flowchart LR\n  n1(["nose"])\n  n2["m<br>F 23"]\n  n1 --> n2\n'
    )
