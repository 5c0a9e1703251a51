"""The cache never gives a wrong result, and a warm run stays light."""

import gc
import os
import subprocess
import sys

import pytest
import svod
from conftest import ROOT

MAIN = 'use base\ninput x: m\ntable k: number\n  rows x: m linear\n  cells from "k.csv"\ny = 1 * k * factor\n'


@pytest.fixture
def files(write, tmp_path, monkeypatch):
    monkeypatch.setenv("SVOD_CACHE", str(tmp_path / "cache"))
    return {"main": write(MAIN), "base": write("factor = 1", "base.clause"), "csv": write("0,1\n2,1\n", "k.csv")}


def y(files):
    return svod.load(files["main"]).evaluate({"x": "1 m"})["y"].value


def python(*words):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
    return subprocess.Popen([sys.executable, *map(str, words)], env=environment, stdout=subprocess.PIPE, text=True)


@pytest.mark.parametrize(
    ("name", "old", "new", "want"), [("main", "1 *", "5 *", 5), ("base", "1", "7", 7), ("csv", "2,1", "2,3", 2)]
)
def test_an_edit_that_keeps_size_and_time_is_seen(files, name, old, new, want):
    assert y(files) == y(files) == 1
    before = files[name].stat()
    files[name].write_text(files[name].read_text().replace(old, new))
    os.utime(files[name], ns=(before.st_atime_ns, before.st_mtime_ns))
    assert y(files) == want


def test_a_second_file_of_the_same_name_is_seen(files, write):
    assert y(files) == 1
    write("module base\nfactor = 2", "base - Copy.clause")
    with pytest.raises(svod.SvodError, match="two files are named base"):
        y(files)


@pytest.mark.parametrize("damage", [lambda b: b[: len(b) // 2], lambda b: b[:-9] + b"x" * 9, lambda b: b""])
def test_a_damaged_cache_only_costs_time(files, tmp_path, damage):
    assert y(files) == 1
    entries = list((tmp_path / "cache").iterdir())
    assert entries
    for entry in entries:
        entry.write_bytes(damage(entry.read_bytes()))
    assert y(files) == 1


def test_an_unwritable_cache_only_costs_time(files, monkeypatch):
    monkeypatch.setenv("SVOD_CACHE", str(files["csv"] / "below a file"))
    assert y(files) == y(files) == 1


def test_runs_at_once_agree_and_the_next_is_light(files):
    script = (
        "import sys; from svod.cli.main import main; main(['eval', sys.argv[1], 'x=100 cm', '--trace']);"
        "heavy = {'lark', 'sympy', 'networkx', 'pint', 'numpy', 'scipy', 'dataclasses'};"
        "print('heavy:', sorted(heavy & set(sys.modules)))"
    )
    cold = [run.communicate()[0] for run in [python("-c", script, files["main"]) for _ in range(2)]]
    warm = python("-c", script, files["main"]).communicate()[0]
    assert "y = 1" in warm
    assert {text.partition("heavy")[0] for text in cold} == {warm.partition("heavy")[0]}
    assert warm.endswith("heavy: []\n")


@pytest.mark.parametrize("collecting", [True, False])
def test_compiling_leaves_the_collector_as_it_was(module, collecting):
    (gc.enable if collecting else gc.disable)()
    try:
        module("y = 1")
        with pytest.raises(svod.SvodError):
            module("y = 1 m + 1 s")
        assert gc.isenabled() == collecting
    finally:
        gc.enable()
