"""The shipped norms: their examples, case files and pages."""

import runpy
import shlex
from functools import cache
from pathlib import Path

import pytest
from conftest import ROOT
from svod.authoring import targets
from svod.authoring.coverage import coverage, listed_norm
from svod.authoring.suite import Suite
from svod.library import Request

CLAUSES = ROOT.resolve() / "clauses"
NORMS = sorted(path.parent.name for path in CLAUSES.glob("*/norm.yaml"))


def short(path):
    return Path(path).relative_to(CLAUSES).as_posix()


@cache
def suite(norm):
    found = Suite(Request(""))
    found.run([str(CLAUSES / norm)])
    return found


@pytest.mark.parametrize("file", [short(path) for path in targets.example_files(str(CLAUSES))])
def test_examples_pass(file):
    ran = suite(file.split("/")[0])
    assert [str(error) for error in ran.errors if not error.span or short(error.span.path) == file] == []
    outcomes = {e.id: wrong for e, wrong in ran.outcomes.values() if short(e.span.path) == file}
    assert outcomes
    assert {name: wrong for name, wrong in outcomes.items() if wrong} == {}


@pytest.mark.parametrize("norm", NORMS)
def test_every_rule_and_branch_is_reached(norm):
    assert [str(error) for error in suite(norm).errors] == []
    left = [found for found in suite(norm).unreached if found.kind != "limit"]
    assert [(targets.place(found.origin.span), found.name, found.condition) for found in left] == []


@pytest.mark.parametrize("norm", NORMS)
def test_every_item_is_encoded_listed_and_has_its_caveat(norm):
    found = coverage(*listed_norm(str(CLAUSES / norm), Request("")), suite(norm))
    assert (found.absent, found.unlisted, found.without_caveat) == ([], {}, [])


@pytest.mark.parametrize("norm", NORMS)
def test_lint_is_clean(norm, cli):
    assert cli("lint", CLAUSES / norm, "--format", "json").json["problems"] == []


@pytest.mark.parametrize("case", sorted(CLAUSES.glob("*/cases/*.yaml")), ids=short)
def test_case_runs_by_the_command_in_its_first_line(case, cli, tmp_path, monkeypatch):
    mark, program, *words = shlex.split(case.read_text("utf-8").partition("\n")[0])
    assert (mark, program) == ("#", "svod")
    named = [word for word in words if case in (CLAUSES.parent / word, case.parent / word)]
    assert named, "the command does not name its own file"
    monkeypatch.chdir(tmp_path)
    outcome = cli(*(case if word in named else word for word in words))
    assert outcome.status == 0, outcome.err


def test_pages_are_current():
    pages = runpy.run_path(str(ROOT / "tools" / "norm_pages.py"))["pages"]()
    assert sorted(page.stem for page in pages) == NORMS
    stale = [page.name for page, text in pages.items() if page.read_text("utf-8") != text]
    assert not stale, "run: python tools/norm_pages.py"
