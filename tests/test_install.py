"""An installed svod runs a shipped norm with the checkout gone."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
# The dependencies and the build backend are those of the tests' environment, so that nothing is downloaded.
PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check", "-q"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def as_wheel(checkout, tmp_path):
    run(*PIP, "wheel", *OFFLINE, "-w", tmp_path, checkout)
    return next(tmp_path.glob("svod-*.whl"))


def as_git_url(checkout, tmp_path):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    env = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for words in (["init"], ["add", "."], ["commit", "-m", "test"]):
        run("git", *settings, *words, cwd=checkout, env=env)
    return f"git+{checkout.as_uri()}"


@pytest.mark.parametrize("package", [as_wheel, as_git_url])
def test_an_install_runs_the_saddle(package, tmp_path):
    checkout, site = tmp_path / "checkout", tmp_path / "site"
    for folder in ("engine", "clauses", "grammar"):
        shutil.copytree(ROOT / folder, checkout / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for file in filter(Path.is_file, [ROOT / "pyproject.toml", *ROOT.glob("README*"), *ROOT.glob("LICENSE*")]):
        shutil.copy(file, checkout)
    run(*PIP, "install", *OFFLINE, "--no-compile", "--target", site, package(checkout, tmp_path))
    checkout.rename(tmp_path / "gone")
    shutil.copy(ROOT / "clauses/gost26202/cases/tank.yaml", tmp_path)

    script = next(site.glob("*/svod.exe" if os.name == "nt" else "bin/svod"))
    words = ["eval", "gost26202.saddle", "tank.yaml", "G=320 kN", "--trace", "--format", "json"]
    result = json.loads(run(script, *words, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(site)}))
    assert result["values"]["F_i"]["value"] == 160  # half the weight on each of two saddles
    files = {Path(step["file"]) for step in result["trace"] if "file" in step}
    assert files and all(file.is_relative_to(site.resolve()) for file in files)
    assert (site / "svod/py.typed").exists()
