"""What a report says, and how the command behaves. The expected numbers are worked out in the comments."""

import os
import re

import checker
import docx
import pytest
import svod
from conftest import ROOT
from lxml import html
from markdown_it import MarkdownIt
from svod.report import maths
from svod.report.document import Figure
from svod.report.note import note
from svod.report.symbols import Symbols

BEAM = """
module demo.beam "Beam" ru "Балка"
results M
input q: kN/m > 0  "Line load" ru "Нагрузка"
input L: m > 0     "Span"
input W: cm^3 > 0
input f: MPa = 235 MPa symbol "[σ]"
input spare: m
clause 5.10 "Strength"
  [F 3] check bending: sigma_max <= f * k  "Bending"
  [F 2] sigma_max: MPa = M / W ours "Elastic section"
clause 5.2 "Moment"
  [R 5.2] require L <= 12 m for M
  [F 1] M: kN*m = q * L^2 / 8  "Largest moment"
clause A.1 "Factor"
  [T 1] table k: number
      columns L: m linear
      | 4 | 8    | 20  |
      | 1 | 0.9* | 0.6 |
  plot k "Span factor"
"""
CASE = ["q=10 kN/m", "L=6 m", "W=250 cm^3"]


def said(node):
    """The text without its spaces, which MathML does not hold."""
    return re.sub(r"\s", "", node.text_content())


@pytest.fixture(autouse=True)
def _no_drawing(monkeypatch, request):
    if "drawn" not in request.node.name:
        monkeypatch.setattr("svod.report.html._Writer.figure", lambda self, figure: "")


@pytest.fixture
def report(cli, write, tmp_path):
    def report(*words, text=BEAM):
        outcome = cli("report", write(text, "beam.clause"), *words, "-o", tmp_path / "note.html")
        return outcome.status, html.fromstring((tmp_path / "note.html").read_text("utf-8"))

    return report


def steps(page):
    return [said(step) for step in page.find_class("step")]


def test_a_note_from_verdict_to_digest(report, tmp_path):
    status, page = report(*CASE, "spare=1 m")
    # M = 45 kN*m, sigma = 180 MPa, k = 0.95; 180 / 223.25 = 0.806
    assert (status, said(page.find_class("verdict")[0])) == (0, "Allcheckshold.Thegreatestutilisationis0.81.")
    assert [h.text for h in page.iter("h2")] == ["1 Conclusion", "2 Inputs", "3 Working", "4 Basis", "5 Dependencies"]
    clauses = ["Clause 5.2. Moment", "Clause 5.10. Strength", "Clause A.1. Factor"]
    assert [h.text for h in page.iter("h4")] == clauses
    limit, moment, _, check, factor = steps(page)
    assert limit.endswith("met[R5.2],clause5.2L=6m≤12m")
    assert moment.endswith("[F1],clause5.2M=q·L28=10kN/m×(6m)28=45kN·m")
    assert "σmax=180MPa≤[σ]·k=235MPa×0.95=223.25MPaholds,utilisation0.81Workedfurtheron:k(step5)" in check
    assert "=1+(0.9−1)×6m−4m8m−4m=0.95" in factor and factor.endswith("410.580.9doubtfuldigit0.5")
    for words in (
        "oursElasticsection",
        "default[σ]235MPaf",
        "notusedspare1m",
        svod.load(tmp_path / "beam.clause").evaluate({}).digest,
    ):
        assert words in said(page.body)


def test_russian_has_its_units_comma_and_separator(report):
    text = "input a: mm\ninput t: deg\nb: m = max(a * tan(t), 0.5 m)"
    _, page = report("a=1250.5 mm", "t=45 deg", "--lang", "ru", text=text)
    assert steps(page)[0].endswith("b=max(a·tg(t);0,5м)=max(1250,5мм·tg(45°);0,5м)=max(1,2505м;0,5м)=1,2505м")


@pytest.mark.parametrize(
    ("words", "status", "verdict", "detail"),
    [
        (["W=100 cm^3"], 1, "CHECKSFAIL:1of1.", "450MPa>223.25MPa2.02FAILS"),
        (["W="], 2, "INCOMPLETE:inputsaremissing.", "Wismissing"),
        (["W=3 kN"], 2, "INCOMPLETE:aninputoraruleisinvalid.", "Wisavolume"),
        (["L=14 m"], 3, "OUTOFSCOPE", "Condition:L≤12mL=14m>12m"),
        (["--get", "M:kN*cm"], 0, "Calculated.Nocheckwasmade.", "Checksthatwerenotaskedfor:bending."),
        (["M=50 kN*m"], 0, "Allcheckshold.", "giveninsteadofcomputedM50kN·m"),
    ],
)
def test_the_top_says_how_the_case_came_out(report, words, status, verdict, detail):
    found, page = report(*CASE, *words)
    assert (found, said(page.find_class("verdict")[0])[: len(verdict)]) == (status, verdict)
    assert detail in said(page.body)


def test_a_near_miss_shows_the_digits_that_decide(report):
    _, page = report("a=300001 N", text="input a: kN\nb: kN = a / 3\ncheck c: b <= 100 kN")
    assert "b=100.0003kN>100kNFAILS,utilisation1.000003" in steps(page)[1]


def test_the_rounding_of_floats_is_zero(report):
    _, page = report("a=0.1 m", text="input a: m\nb: m = a + 0.2 m - 0.3 m\nc: m = 2 * b")
    assert [step.partition("=")[2] for step in steps(page)] == ["a+0.2m−0.3m=0.1m+0.2m−0.3m≈0m", "2·b=2×0m≈0m"]


def test_every_symbol_links_to_its_step_and_the_picture_has_them_all(report):
    _, page = report(*CASE)
    targets = {node.get("id"): said(node) for node in page.xpath("//*[@id]")}
    links = [(a.text, targets[a.get("href")[1:]]) for a in page.xpath("//*[@id='step-3']//mi/a")]
    assert [(text, "Largestmoment" in target, "250cm³" in target) for text, target in links] == [
        ("M", True, False),
        ("W", False, True),
    ]
    assert {a.get("href")[1:] for a in page.xpath("//a")} <= targets.keys()
    assert {said(text) for text in page.xpath("//svg//a/text")} == {"q", "L", "W", "[σ]", "M", "σmax", "k", "bending"}


@pytest.mark.parametrize(
    ("name", "symbol", "shown"),
    [
        ("sigma_mx", "", "σ_mx"), ("theta_21_2", "", "θ_21,2"), ("k_eta1", "", "k_η1"), ("Delta", "", "Δ"),
        ("pad_wide", "", "pad_wide"), ("epsilon", "", "epsilon"), ("a", "[σ_i]_2", "[σ_i]_2"), ("Ж_1", "", "Ж_1"),
    ],
)  # fmt: skip
def test_symbols(module, name, symbol, shown):
    program = module(f"eps = 1\n{name} = 2" + f' symbol "{symbol}"' * bool(symbol))._compiled.program
    assert maths.flat(Symbols(program).of(name)) == shown


def test_a_series_is_worked_once_for_each_branch_and_tabled(report):
    text = "axis i\ninput x: m over i\ny: m = 2 * x if x < 3 m; x - 1 m otherwise\ntotal: m = sum(y)"
    _, page = report("x=[1 m, 2 m, 5 m]", text=text)
    assert "Fori=2;likewisefor1:Sincex=2m<3my=2·x=2×2m=4mFori=3:Sincex=5m≥3my=x−1m=5m−1m=4m" in steps(page)[0]
    assert steps(page)[1].endswith("=2m+4m+4m=10m")
    assert "i123y,m244" in said(page.body)


def test_the_element_that_governs_a_long_check_is_the_one_worked(report):
    _, page = report("n=9000", text="input n: integer\naxis i = n\ncheck c: 100 - abs(i - 8000) <= 99")
    assert "Fori=8000,whichgoverns" in steps(page)[0] and "FAILS" in steps(page)[0]


def test_an_evaluation_with_other_values_has_its_own_steps(report):
    _, page = report("a=2", text="results c\ninput a: number\nb = a^2\nc = b + (b with (a = 3))")
    assert [step.partition("value")[2] for step in steps(page)][::2] == ["b=a2=22=4", "b=a2=32=9"]
    assert [a.get("href") for a in page.xpath("//*[@id='step-2']//mi/a")][:2] == ["#step-1", "#section-3.2"]


def test_a_chart_reading_says_where_it_was_to_be_read(report):
    text = "input a: m\ninput b: m\n[C 5] input K: number read at a / b\nc = 2 * K"
    _, page = report("a=1 m", "b=4 m", "K=3", text=text)
    assert "readfrom[C5]inaprintedcopy,atab=0.25K3" in said(page.body) and "notused" not in said(page.body)


def test_amendments_are_named_at_their_steps_and_in_the_record(report, write):
    write(
        'amendment demo.one "Amendment 1" amends demo.beam from 2030-01-01\n'
        "clause 1\n  replace [F 1] M: kN*m = q * L^2 / 10",
        "one.clause",
    )
    _, before = report(*CASE, "--as-of", "2029-12-31")
    _, after = report(*CASE, "--as-of", "2030-01-01")
    assert "AmendmentsnoneRulesasof2029-12-31" in said(before.body)
    assert "AmendmentsAmendment1(demo.one)Rulesasof2030-01-01" in said(after.body)
    assert re.search(r"Amendment1M=.*=36kN·mReplaces:\[F1\]M:kN\*m=q\*L\^2/8", "".join(steps(after)))


def test_with_no_case_the_rules_are_typeset(report, cli, tmp_path):
    status, page = report()
    assert status == 0 and not page.find_class("verdict")
    assert steps(page)[1].endswith("[F1],clause5.2M=q·L28")
    assert steps(page)[4].endswith("linearinterpolation;*doubtfuldigit.L,m4820Value10.9*0.6")
    assert cli("report", "gost26202.limit_stress", "-o", tmp_path / "rules.md").status == 0
    assert re.search(r"\[C\s1\].*\*\*substitute\*\*", (tmp_path / "rules.md").read_text("utf-8"))


def test_the_curve_of_a_table_has_the_point_read(write):
    document = note(svod.load(write(BEAM)).evaluate(dict(word.split("=") for word in CASE)))
    ((line, cells, point),) = [block.curves for block in document.body if isinstance(block, Figure)]
    assert (cells.xs, cells.ys, point.xs, point.ys) == ([4, 8, 20], [1, 0.9, 0.6], [6], [pytest.approx(0.95)])
    assert line.ys == pytest.approx([1.1 - x / 40 for x in line.xs])


@pytest.mark.parametrize(
    ("name", "case", "caption", "curves"),
    [
        ("wind1978.tower", "steel-stack", "Wind load on the segments against height", 3),
        ("sp38.wall_standing", "wall_standing", "Wave pressure on the wall", 2),
        ("vnimi.section", "dump_on_clay", "The slope and its critical surface", 2),
        ("sp38.ice_pier", "ice_pier", "Indentation factor", 1),
    ],
)
def test_shipped_plots_are_drawn(cli, tmp_path, name, case, caption, curves):
    case = ROOT / "clauses" / name.partition(".")[0] / "cases" / f"{case}.yaml"
    assert cli("report", name, case, "-o", tmp_path / "note.html").status == 0
    figure = html.fromstring((tmp_path / "note.html").read_text("utf-8")).xpath("//figure")[0]
    assert figure.find("figcaption").text == f"Figure 1. {caption}"
    colours = set(re.findall(r"stroke: (#\w+); stroke-width: 1.5", html.tostring(figure).decode()))
    assert len(colours) == curves


HOSTILE = "</p><script>x</script> $a$ \\frac{ *b* _c_ [d](e) ![f](g) `h` | &amp; # \x07"


@pytest.mark.parametrize("suffix", [".html", ".docx", ".md"])
def test_text_stays_text_even_where_drawn(write, tmp_path, suffix):
    text = """
    module demo "TEXT"
    axis i
    input x: m over i "TEXT"
    clause 1 "TEXT"
      y: m = 2 * x symbol "TEXT" ours "TEXT" "TEXT"
      z: m = 3 * y
      note "TEXT" for y
      plot y against x, z against x "TEXT"
    """
    svod.load(write(text.replace("TEXT", HOSTILE))).evaluate({"x": ["1 m", "2 m"]}).report(
        path := tmp_path / f"a{suffix}"
    )
    if suffix == ".docx":
        shown = "\n".join(paragraph.text for paragraph in docx.Document(path).paragraphs)
    else:
        source = path.read_text("utf-8")
        if suffix == ".md":
            assert all(math.count("{") == math.count("}") for math in re.findall(r"\$\$(.*?)\$\$", source, re.DOTALL))
            source = MarkdownIt().enable("table").render(source)
        page = html.fromstring(source)
        assert not page.xpath(
            "//script | //code | //a[not(starts-with(@href, '#'))] | //img[not(starts-with(@src, 'data:'))]"
        )
        shown = page.text_content()
    assert shown.count(HOSTILE.replace("\x07", "\ufffd")) >= 5


def test_markdown_has_latex(cli, write, tmp_path):
    cli("report", write(BEAM), *CASE, "--get", "M", "--lang", "ru", "-o", tmp_path / "a.md")
    numbers = r"\frac{10\,\text{кН/м} \cdot {\left(6\,\text{м}\right)}^{2}}{8} = 45\,\text{кН}{\cdot}\text{м}"
    assert f"$$\nM = \\frac{{q \\cdot {{L}}^{{2}}}}{{8}} = {numbers}\n$$" in (tmp_path / "a.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("output", "message"),
    [("a.pdf", "end it in .html, .docx, .md"), ("none/a.html", "no folder"), ("case.md", "would replace an input"),
     ("link.html", "would replace an input")],
)  # fmt: skip
def test_a_bad_output_is_refused_and_nothing_is_touched(cli, write, tmp_path, output, message):
    rules, case = write(BEAM), write("q: 10 kN/m", "case.md")
    os.link(rules, tmp_path / "link.html")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    outcome = cli("report", rules, case, "-o", tmp_path / output)
    assert outcome.status == 2 and message in outcome.err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_failed_run_keeps_the_old_report(cli, write, tmp_path):
    old = write("old", "note.html")
    assert cli("report", write(BEAM), "lenght=1 m", "-o", old).status == 2
    assert old.read_text() == "old" and len(list(tmp_path.iterdir())) == 2


def test_a_notebook_shows_the_summary_and_folds_the_rest(write):
    loaded = svod.load(write(BEAM))
    result = loaded.evaluate(dict(word.split("=") for word in CASE))
    first, second = (html.fromstring(result._repr_html_()) for _ in range(2))
    assert first.xpath("p[contains(@class, 'verdict')]") and len(first.xpath("details//section[header]")) == 5
    assert said(first) == said(second) and not set(first.xpath("//@id")) & set(second.xpath("//@id"))
    assert all(".svod" in rule for rule in first.find("style").text.splitlines())
    assert "Line load" in loaded._repr_html_()


def test_a_long_chain_and_a_long_formula(module):
    lines = ["results y", "x_0 = 1", *(f"x_{n + 1} = x_{n} + 1" for n in range(300))]
    page = module("\n".join([*lines, "y = " + " + ".join(f"x_{n}" for n in range(290))])).evaluate({})._repr_html_()
    assert checker.redo(checker.in_html(page)) == 290


def test_an_unconfirmed_item_is_refused_by_strict_until_verified(cli, tmp_path):
    case, records = ROOT / "clauses/gost26202/cases/reactor.yaml", tmp_path / "verified.yaml"

    def written(*words):
        status = cli("report", "gost26202.bracket", case, *words, "-o", tmp_path / "note.html").status
        return status, said(html.fromstring((tmp_path / "note.html").read_text("utf-8")).body)

    assert "[C1],clause1.2.1,gost26202.limit_stresssubstitute" in written()[1]
    status, text = written("--strict")
    assert status == 3 and "OUTOFSCOPE" in text
    cli("verify", "gost26202.bracket", "--record", "C 1", "--by", "Name", "--against", "Copy", "-o", records)
    status, text = written("--strict", "--with", records)
    assert status == 0 and "printedcopy[C1]verifiedbyNameagainstCopy" in text


def test_the_same_values_are_worked_once_however_they_were_reached(report):
    text = "results c\na = 1\nb = 1\ns = a * b\nc = (s with (a = 2, b = 3)) + ((s with (a = 2)) with (b = 3))"
    _, page = report("--get", "c", text=text)
    assert [step.partition("value")[2] for step in steps(page)][1:] == ["s=a·b=2×3=6"]
