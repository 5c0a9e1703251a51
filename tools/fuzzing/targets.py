"""Each reader takes an input as far as a command would, and says how far it got."""

from __future__ import annotations

import contextlib
import io
import random
import re
import shutil
import zipfile
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path

from svod import units
from svod.authoring.fmt.text import formatted
from svod.authoring.lint import lint
from svod.cli.main import main
from svod.compile.cache import generate, runnable
from svod.decoding import decode
from svod.diagnostic import SvodError
from svod.evaluate import case, evaluation
from svod.evaluate.case import Result
from svod.files.case import read_case
from svod.library import Library, Request
from svod.lsp import symbols
from svod.lsp.completion import complete
from svod.lsp.hover import hover
from svod.lsp.outline import outline
from svod.lsp.project import Project
from svod.lsp.rename import rename
from svod.model.build import build
from svod.numerals import split_quantity
from svod.present import document, results, tree
from svod.present.style import Style
from svod.program import Program, Quantity
from svod.runtime import arrays, scope

NEXT_FILE = b"\n--- "  # then its name, a line end and its content
SHEET = "xl/worksheets/sheet1.xml"
NAMES = ("other.clause", "third.clause", "fix.clause", "k.csv", "items.tsv", "norm.yaml")
MODULE = """module demo
axis i
input D: mm > 0
input n: integer = 2
input T: degC = 20 degC
input lined: bool = false
input scheme: A | B = A
input h: m over i = 1 m
F: m = D * n + sum(h) if scheme is A and not lined; D otherwise
check cool: T < 100 degC
"""
_USUAL = ("1", "2", "3", "0.5", "10", "0.1", "30")
_EXTREME = ("0", "-1", "1e-300", "1e300", "1e9", "-1e300", "90")


def lower_limits() -> None:
    """A case may work for a minute before it is refused. Here that would look like a hang."""
    for module in (scope, case, evaluation):
        vars(module)["MAX_WORK"] //= 300
    arrays.MAX_ELEMENTS //= 50


def _written(data: bytes, folder: Path) -> str:
    shutil.rmtree(folder)
    folder.mkdir()
    first, *others = data.split(NEXT_FILE)
    for other in others:
        name, _, content = other.partition(b"\n")
        if name.decode("latin-1") in NAMES:
            (folder / name.decode()).write_bytes(content)
    (folder / "demo.clause").write_bytes(first)
    return str(folder / "demo.clause")


def _case(program: Program, rng: random.Random, pool: tuple[str, ...]) -> dict[str, object]:
    length = rng.choice((1, 2, 3, 3, 3))

    def value(quantity: Quantity, depth: int) -> object:
        if depth:
            return [value(quantity, depth - 1) for _ in range(length)]
        if quantity.type.kind == "number":
            return f"{rng.choice(pool[:3] if quantity.integer and pool is _USUAL else pool)} {quantity.unit.spelling}"
        return rng.choice(quantity.type.words or ("true", "false"))

    given = [q for q in program.quantities.values() if rng.random() < (0.95 if q.input else 0.02)]
    return {q.name: value(q, min(len(q.type.axes), 3) * (rng.random() < 0.9)) for q in given}


def _present(result: Result, program: Program, lang: str) -> None:
    style = Style()
    document.dumps(document.of_result(result, lang, True))
    list(tree.tree(result.trace(), program, style, lang, None))
    list(results.results(result, style, lang, True))
    list(results.problems(result.problems, style, lang))


def clauses(data: bytes, folder: Path) -> str:
    path, rng = _written(data, folder), random.Random(zlib.crc32(data))
    try:
        program = build(Library(Request(path)))
        compiled = runnable(program, generate(program))
    except SvodError as error:
        return "not parsed" if re.search("error: '.*' cannot stand here|too early", str(error)) else "refused"
    for pool, lang in ((_USUAL, "en"), (_USUAL + _EXTREME, "ru")):
        with contextlib.suppress(SvodError):
            _present(Result(compiled, _case(program, rng, pool), None, False, lang), program, lang)
    return "accepted"


def editor(data: bytes, folder: Path) -> str:
    path, rng = _written(data, folder), random.Random(zlib.crc32(data))
    path = rng.choice([path, *map(str, sorted(folder.glob("*.clause")))])
    faulty = any(str(each).startswith("error") for each in lint(path, Request("")))
    try:
        text = decode(Path(path).read_bytes(), path)
    except SvodError:
        return "refused"
    project, lines = Project({path: text}, Request("")), text.split("\n")
    for _ in range(3):
        line = rng.randrange(len(lines))
        place = symbols.Place(path, line + 1, rng.randint(0, len(lines[line])))
        with contextlib.suppress(SvodError):
            hover(project, place)
            complete(project, place)
            symbols.definitions(project, place)
    with contextlib.suppress(SvodError):
        outline(project.parsed(path))
        rename(project, place, "renamed")
    try:
        once = formatted(text, path).text
    except SvodError:
        if not faulty:
            raise
        return "left as it is"
    assert formatted(once, path).text == once, "a second layout differs from the first"
    return "with errors" if faulty else "accepted"


def unit(data: bytes, _: Path) -> str:
    text = data.decode("utf-8", "ignore")
    try:
        number, spelling = split_quantity(text) if text[:1] in "0123456789+-." else split_quantity(f"1 {text}")
        found = units.unit(spelling)
        found.from_si(found.to_si(number))
        for lang in ("en", "ru"):
            units.display(spelling, lang)
        units.describe(found.dimension)
        units.default_unit(found.dimension)
    except SvodError:
        return "refused"
    return "accepted"


@cache
def _module(folder: Path) -> str:
    (folder / "demo.clause").write_text(MODULE, "utf-8")
    return str(folder / "demo.clause")


@cache
def _compiled(folder: Path) -> scope.Compiled:
    program = build(Library(Request(_module(folder))))
    return runnable(program, generate(program))


def cases(data: bytes, folder: Path) -> str:
    text, _, series = data.partition(NEXT_FILE + b"k.csv\n")
    path = folder / ("case.json" if text.startswith(b'{"') else "case.yaml")
    path.write_bytes(text)
    (folder / "k.csv").write_bytes(series)
    try:
        compiled = _compiled(folder)
        _present(Result(compiled, read_case(path), None, False, "en"), compiled.program, "en")
    except SvodError as error:
        str(error).encode("utf-8", "replace")
        return "refused"
    return "accepted"


def tables(data: bytes, folder: Path) -> str:
    """CSV, or whatever format the first bytes name."""
    (folder / "in.csv").write_bytes(data)
    out = folder / random.Random(zlib.crc32(data)).choice(["out.csv"] * 4 + ["out.parquet", "out.xlsx"])
    out.unlink(missing_ok=True)
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        main(["batch", _module(folder), str(folder / "in.csv"), "-o", str(out)])
    return "accepted" if out.exists() else "refused"


@cache
def workbook() -> dict[str, bytes]:
    import datetime

    import openpyxl

    book, packed = openpyxl.Workbook(), io.BytesIO()
    sheet = book.worksheets[0]
    sheet.append(["D [mm]", "n", "lined", "scheme", "id"])
    sheet.append([2000, 3, True, "A", datetime.date(2030, 1, 1)])
    sheet.append([1.5, None, "=A2", "B", 0.5])
    sheet["E3"].number_format = "0%"
    sheet.merge_cells("B2:B3")
    book.save(packed)
    with zipfile.ZipFile(packed) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def workbooks(data: bytes, folder: Path) -> str:
    """The input is the XML of a sheet: a changed archive would only fail its checksum."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in (workbook() | {SHEET: data}).items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return tables(packed.getvalue(), folder)


READERS: dict[str, Callable[[bytes, Path], str]] = {
    "clauses": clauses,
    "editor": editor,
    "units": unit,
    "cases": cases,
    "tables": tables,
    "workbooks": workbooks,
}
