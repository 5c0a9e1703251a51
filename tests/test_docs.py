"""Runs the examples in the README and the manual, each page in a folder of its own.

A block marked `file=NAME` is written to that file. A `clause` block that begins with `module` has to compile. In a
`console` block each `$ svod ...` is run and has to print what follows it, where a line of `...` stands for any lines.
A `python` block is run.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest
import svod
from conftest import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)([^\n]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (?:svod|python tools/run\.py) ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def matches(shown, printed):
    lines = [
        r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line.rstrip()).replace(r"\.\.\.", ".*") + r"\n"
        for line in shown.strip("\n").splitlines()
    ]
    return re.fullmatch("".join(lines), "".join(line.rstrip() + "\n" for line in printed.strip("\n").splitlines()))


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```" in page.read_text("utf-8")], ids=lambda page: page.name
)
def test_examples(page, tmp_path, monkeypatch, cli):
    monkeypatch.chdir(tmp_path)
    for cases in ROOT.glob("clauses/*/cases"):
        shutil.copytree(cases, tmp_path / cases.relative_to(ROOT))
    for language, info, text in BLOCK.findall(page.read_text("utf-8")):
        named = re.search(r"file=(\S+)", info)
        compiles = language == "clause" and text.startswith("module") and "faulty" not in info
        if named or compiles:
            path = tmp_path / (named[1] if named else f"blocks/{text.split()[1]}.clause")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
            assert not compiles or svod.load(path).id
        if language == "python":
            exec(text, {})
        for command, shown in COMMAND.findall(text) if language == "console" else ():
            words, _, target = command.replace("\\\n", " ").partition(" > ")
            outcome = cli(*shlex.split(words, comments=True))
            if target:
                Path(target.strip()).write_text(outcome.out, "utf-8")
            printed = (("" if target else outcome.out) + outcome.err).replace(f"{tmp_path}/", "")
            assert matches(shown, printed), f"svod {command} printed:\n{printed}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    text = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text("utf-8")))
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", text)
    assert [target for target in targets if not (page.parent / target).exists()] == []
