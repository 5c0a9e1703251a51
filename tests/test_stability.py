"""docs/stability.md lists the public surface: nothing is added to it or taken from it unnoticed."""

import argparse
import re
from importlib import import_module

import pytest
import svod
from conftest import ROOT
from svod.cli.main import COMMANDS

PAGE = (ROOT / "docs" / "stability.md").read_text("utf-8")


def table(heading):
    section = PAGE.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    return dict(re.findall(r"^\| (.*`.*) \| (.*) \|$", section, re.MULTILINE))


def quoted(cell):
    return set(" ".join(re.findall(r"`(.*?)`", cell)).split())


def test_commands_and_flags():
    groups = dict(re.findall(r"(\*\w+\*) (?:stands )?for\s(`.*?`)", PAGE))
    listed = {
        command.strip("`").split()[0]: quoted(re.sub(r"\*\w+\*", lambda name: groups[name[0]], flags))
        for command, flags in table("Commands").items()
    }
    found = {}
    for command in COMMANDS:
        parser = argparse.ArgumentParser(add_help=False)
        import_module(f"svod.cli.{command}").arguments(parser)
        found[command] = {flag for action in parser._actions for flag in action.option_strings}
    assert listed == found


def test_python_names(module):
    loaded = module("input x: m\ny = 2 * x\ncheck short: y <= 3 m")
    objects = {
        "`Module`": loaded,
        "`Result`": loaded.evaluate({}),
        "`Results`": loaded.evaluate_columns({"x [m]": [1.0]}),
        "`SvodError`": svod.SvodError("wrong"),
        "what `solve` gives": loaded.solve({}, "x", among=["1 m"]),
        "what `sensitivity` gives": loaded.sensitivity({"x": "1 m"}, "y"),
    } | {f"`{kind.__name__}`": kind for kind in (svod.Value, svod.Problem, svod.Remark, svod.Diagnostic)}
    inherited = {*dir(tuple), *dir(Exception)}
    found = {label: {name for name in dir(one) if name[0] != "_"} - inherited for label, one in objects.items()}
    assert {label: quoted(names) for label, names in table("Python").items()} == found | {"`svod`": {*svod.__all__}}


@pytest.mark.parametrize("command", ["batch", "verify", "list", "template", "lint", "test", "graph", "fmt"])
def test_json_keys(cli, write, tmp_path, command):
    path = write("input x: m\ny = 2 * x\n")
    words = {"list": [], "batch": [path, "--sweep", "x=[1 m]", "-o", tmp_path / "out.csv"]}.get(command, [path])
    assert set(cli(command, *words, "--format", "json").json) == quoted(table("JSON keys")[f"`{command}`"])
