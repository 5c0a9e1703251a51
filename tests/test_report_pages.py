"""Reports as a browser and a word processor lay them out."""

import json
import os
import re
import shutil
import subprocess

import pytest
import svod
from lxml import html

LONG = " + ".join(f"{n}.125 * a * (b - {n} mm)" for n in range(1, 13))
RULES = f"""
module demo.long "Long formulas" ru "Длинные формулы"
axis i
input a: kN/m
input b: mm
input w: m over i
clause 1 "Too wide for a line"
  [F 1] F_allow: kN = {LONG} symbol "[F]"
  [F 2] sigma_max: MPa = sqrt(({LONG})^2 + F_allow^2) / (b^2 + abs({LONG}) / a * b)
  [F 3] total: kN = sum(a * (w + b) * cos(30 deg) if w > 0 m) + integral(a * exp(-x / b) for x from 0 to b)
  [F 4] k = 1 if F_allow < 1 kN; max(2, root(x^2 = 3 for x from 0 to 5)) otherwise
  [F 5] check strength: sigma_max <= k * 147 MPa
"""
CASE = {"a": "12.345 kN/m", "b": "1234.5 mm", "w": [f"{n}.25 m" for n in range(9)]}
# At the width of the printed text: what sticks out, whether fractions are stacked, and where a click leads.
PROBE = """<script>
document.body.style.cssText = "width: 174mm; padding: 0";
const box = (node) => node.getBoundingClientRect(), all = (selector) => [...document.querySelectorAll(selector)];
const link = all("#step-2 mi a").find((a) => a.textContent === "F");
link.click();
document.title = JSON.stringify({
  wide: all("math, table, svg").filter((node) => box(node).right > box(document.body).right + 1).length,
  stacked: all("mfrac").map((f) => box(f.children[0]).bottom <= box(f.children[1]).top),
  target: document.querySelector(":target").id,
  fetched: performance.getEntriesByType("resource").length,
});
</script>"""


def tool(*names):
    return next(filter(None, map(shutil.which, names)), None) or pytest.skip(f"{names[0]} is not installed")


def run(*words):
    return subprocess.run([*map(str, words)], capture_output=True, check=True, timeout=180, encoding="utf-8").stdout


def browse(page, *words):
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
    flags += ["--disable-component-update", "--disable-sync", f"--user-data-dir={page.parent / 'profile'}"]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    return run(tool("chromium", "chromium-browser", "google-chrome"), *flags, *words, page.as_uri())


def printed(pdf):
    """The words of a PDF, which has to be on A4 with none of them in the right margin."""
    page = html.fromstring(run(tool("pdftotext"), "-bbox", pdf, "-"))
    assert {(round(float(p.get("width"))), round(float(p.get("height")))) for p in page.iter("page")} == {(595, 842)}
    assert max(float(word.get("xmax")) for word in page.iter("word")) < 595 - 36
    return " ".join(word.text or "" for word in page.iter("word"))


def test_html_in_chromium(write, tmp_path):
    svod.load(write(RULES)).evaluate(CASE).report(page := tmp_path / "note.html")
    source = page.read_text("utf-8")
    assert not re.search(r"<script|https?:|src=", source)
    probed = write(re.sub("<meta http-equiv[^>]*>", "", source).replace("</body>", PROBE + "</body>"), "probed.html")
    found = json.loads(html.fromstring(browse(probed, "--dump-dom")).findtext(".//title"))
    assert (found["wide"], set(found["stacked"]), found["target"], found["fetched"]) == (0, {True}, "step-1", 0)
    browse(page, "--no-pdf-header-footer", f"--print-to-pdf={tmp_path / 'note.pdf'}")
    assert "All checks hold." in printed(tmp_path / "note.pdf")


def test_word_in_libreoffice(write, tmp_path):
    office, loaded = tool("soffice", "libreoffice"), svod.load(write(RULES))
    loaded.evaluate(CASE, lang="ru").report(note := tmp_path / "note.docx")
    loaded.report(rules := tmp_path / "rules.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    run(office, profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path, note, rules)
    texts = [printed(tmp_path / name) for name in ("note.pdf", "rules.pdf")]
    assert "Все проверки выполнены" in texts[0] and "12,125" in texts[0] and "12.125" in texts[1]
    assert "¿" not in "".join(texts)  # its mark for an equation that it cannot read
