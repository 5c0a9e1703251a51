"""The inputs that fuzzing starts from."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import polars as pl
import yaml
from svod.authoring.dependencies import Needs, closure
from svod.library import Library, Request
from svod.model.build import build
from svod.program import Program
from svod.unit_table import named_units

from fuzzing.targets import NEXT_FILE, SHEET, workbook

ROOT = Path(__file__).resolve().parents[2]
_LARGEST_EXCERPT = 900  # characters; small programs run ten times as often as whole modules
_AMENDED = b"""module demo
use other as one with (x, k = 2)
use third (z)
[F 1] y = one.w + z when x > 0 m
[R 2] require x < 9 m for y
[T 1] table c: number
    rows x: m linear
    cells from "k.csv"
--- other.clause
module other
input x: m
input k: number
[T 2] table w: m
    rows k bands
    | <=1 | 1 |
    | >1 | 2 |
--- third.clause
module third
z = 1 m
--- k.csv
x;c
0;1,5
5;2
--- items.tsv
ref\tstate\tcaveat
F 1\trecalled\tFrom memory
--- norm.yaml
title: {en: Demo}
--- fix.clause
amendment fix "Fix" amends demo, other from 2000-01-01
in demo
clause 1
  replace [F 1] y = 2 * one.w + z when x > 0 m
  repeal [R 2]
  add [F 3] check small: y < 3 m
in other
  replace [T 2] cell | <=1 | = 3
"""


def programs() -> Iterator[bytes]:
    """Those of the tests and the manual, and from each module of the library a quantity with what it needs."""
    yield _AMENDED
    for path in sorted(ROOT.glob("tests/language/*.yaml")):
        for case in yaml.safe_load(path.read_text("utf-8")).values():
            text = "module demo\n" * (not case["clauses"].startswith("module")) + case["clauses"]
            files = zip(("other", "third"), case.get("files", {}).items(), strict=False)
            for stem, (name, content) in files:
                header = f"module {Path(name).stem}\n" * (not content.startswith("module"))
                text += NEXT_FILE.decode() + (
                    f"k.csv\n{content}" if ".csv" in name else f"{stem}.clause\n{header}{content}"
                )
            yield text.encode()
    for path in sorted(ROOT.glob("docs/*.md")):
        yield from re.findall(rb"^```clause.*\n(module[^`]*)```", path.read_bytes(), re.MULTILINE)
    for path in sorted(ROOT.glob("clauses/*/*.clause")):
        if re.search(rb"^module ", path.read_bytes(), re.MULTILINE):
            yield _excerpt(build(Library(Request(str(path)))))


def _excerpt(program: Program) -> bytes:
    needs, excerpts = Needs(program), []
    for name in program.quantities:
        names = closure(needs.reads, [name])
        origins = sorted({origin for each in names for origin in needs.origins(each)})
        if not any("." in each for each in names):
            axes = [axis.origin for axis in program.axes.values()]
            excerpts.append("\n".join(["module demo", *(origin.written for origin in dict.fromkeys(axes + origins))]))
    short = (re.sub(r'"[^"]*"', '"t"', each) for each in excerpts)
    return max((each for each in short if len(each) < _LARGEST_EXCERPT), key=len, default="").encode()


def units() -> Iterator[bytes]:
    compound = ["1,5 кН·м", "2e3 W/(m*K)", "1 200 kg/m³", "-5 °C", "3×10^5 m^(1/2)", "1 1/s", "1.234,5 N m-2", "9 %"]
    return (text.encode() for text in [*compound, *named_units()])


def cases() -> list[bytes]:
    return [
        "D: 1,5 m\nn: 3\nT: -5 °C\nlined: да\nscheme: B\nh: [1 m, 2,5 m]\n".encode(),
        b"D [mm]: &a 20\nrows:\n  - &r {h: 1 m}\n  - {<<: *r}\nn: *a\nF: ~\n",
        b'{"D": "2 m", "n": 1e1, "lined": true, "h": ["1 m", "\\u0032 m", null]}',
        b"D: 2 m\nrows: k.csv" + NEXT_FILE + b'k.csv\nsep=;\nTitle\nh [m];\n1,5;\n"2";\n',
        "D: 2 м\r\n".encode("cp1251"),
        "D: 2 м\r\n".encode("utf-16"),
    ]


def tables() -> list[bytes]:
    parquet = io.BytesIO()
    pl.DataFrame({"D [mm]": [1.0, None], "n": [1, 2], "scheme": ["A", "C"]}).write_parquet(parquet)
    return [
        b'id,D [mm],n,T,lined,scheme\n1,2000,3,20 degC,true,A\n"a,""b",1e3,,300 K,0,B\n',
        "Список\r\nD;n;scheme\r\nмм;;\r\n1 200,5;2;А\r\n;;\r\n3,5 м;x;B;9\r\n".encode("cp1251"),
        "sep=\t\nD, m\tF\tlined\n1\t2 m\tда\n".encode("utf-16"),
        b'D [m]|h [m]\r1|"2\n3"\r',
        parquet.getvalue(),
    ]


SEEDS: dict[str, Callable[[], Iterable[bytes]]] = {
    "clauses": programs,
    "editor": programs,
    "units": units,
    "cases": cases,
    "tables": tables,
    "workbooks": lambda: [workbook()[SHEET]],
}
