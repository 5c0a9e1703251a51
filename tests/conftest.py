import json
import os
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple

import pytest
import svod
from svod.cli.main import main

ROOT = Path(__file__).parents[1]


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    os.environ["SVOD_CACHE"] = str(tmp_path_factory.mktemp("cache"))
    os.environ["SVOD_DEBUG"] = "1"
    for name in ("COLUMNS", "FORCE_COLOR"):
        os.environ.pop(name, None)


@pytest.fixture
def write(tmp_path):
    """Writes a file and gives its path. A clause file without a header gets one, from its name."""

    def write(text, name="demo.clause"):
        text = dedent(text).lstrip("\n")
        if name.endswith(".clause") and not text.startswith(("module", "amendment", "#")):
            text = f"module {Path(name).stem}\n{text}"
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
        return path

    return write


@pytest.fixture
def module(write):
    return lambda text: svod.load(write(text))


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys):
    def cli(*words):
        status = main([str(word) for word in words])
        return Outcome(status, *capsys.readouterr())

    return cli
