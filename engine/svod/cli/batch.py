"""svod batch: a table of cases."""

from __future__ import annotations

import argparse
import sys
import time
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from svod.cli import options
from svod.compile.cache import compiled
from svod.diagnostic import SvodError
from svod.files.case import files_beside
from svod.present import document
from svod.present.style import style_of

if TYPE_CHECKING:
    from svod.batch.evaluator import Job
    from svod.batch.summary import Summary
    from svod.files.table import Table
    from svod.files.table_output import Rows


def arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    options.add_module(parser)
    text = "a CSV, TSV, XLSX or Parquet file or a folder of them, and name=value arguments common to all rows"
    add("table", nargs="*", metavar="TABLE", help=text)
    add(
        "-o", "--output", type=Path, metavar="OUT", help="the file or folder to write (default: CSV on standard output)"
    )
    options.add_table(parser)
    text = 'instead of a table, all combinations of ranges such as "s=4..20 mm step 2 mm" or "scheme=[A, B]"'
    add("--sweep", action="append", default=[], metavar="RANGE", help=text)
    options.add_get(parser)
    add("--threads", type=_positive, metavar="N", help="threads that evaluate (default: one a core, up to 8)")
    add("--scheduler", metavar="ADDRESS", help="run on the Dask cluster with this scheduler")
    options.add_output(parser)


def run(args: argparse.Namespace) -> int:
    from svod.batch import printout
    from svod.batch.evaluator import Job

    if args.sweep and (stray := [word for word in args.table if not options.is_assignment(word)]):
        hint = "a sweep stands in for a table; a case file goes after --case, and a range needs quotes"
        raise SvodError(f"cannot place the argument '{stray[0]}'", hint=hint)
    source = None if args.sweep else options.table_among(args.table)
    case = options.common_inputs(args, args.table)
    job = Job(compiled(options.request(args)), case, options.names(args), args.strict, args.lang)
    progress = _Progress()
    try:
        summary = _evaluate(job, source, args, progress)
    finally:
        progress.clear()
    if args.format == "json":
        print(document.dumps(printout.as_document(summary, job, str(args.output))))
    else:
        stream = sys.stdout if args.output else sys.stderr
        options.emit(printout.as_lines(summary, job, style_of(stream)), messages=stream is sys.stderr)
    return summary.status


def _evaluate(job: Job, source: Path | None, args: argparse.Namespace, progress: _Progress) -> Summary:
    from svod.batch.evaluator import Evaluator
    from svod.batch.tables import TableRun, open_run
    from svod.files.table_output import check_target, write_table

    folder = source is not None and source.is_dir()
    if not args.output and (folder or args.scheduler or args.format == "json"):
        raise SvodError("-o is needed with a folder, --scheduler or --format json", hint="say where the results go")
    if args.output and not folder:
        check_target(args.output, filter(None, [source, *(files_beside(Path(args.common)) if args.common else ())]))
    if source and (folder or args.scheduler):
        from svod.batch.partitions import run_set

        settings = {"scheduler": args.scheduler, "sheet": args.sheet, "threads": args.threads}
        summary = run_set(job, source, args.output, progress=progress, **settings)
        progress.clear()
        options.emit((f"note: {note}" for note in summary.notes), messages=True)
        return summary
    if args.scheduler:
        raise SvodError("a sweep runs on this machine only", hint="leave --scheduler out")
    if source:
        table = open_run(job, source, args.sheet)
    else:
        from svod.batch.sweep import sweep

        table = TableRun(Evaluator(job), sweep(job.compiled.program, args.sweep))
    options.emit((f"note: {note}" for note in table.notes), messages=True)
    if not args.output:
        return table.write(_print_table, args.threads)
    return table.write(partial(write_table, args.output), args.threads, progress)


def _print_table(headers: Sequence[str], parts: Iterable[Rows], source: Table) -> None:
    from svod.files.table_output import for_csv, write_csv

    write_csv(sys.stdout.buffer, headers, parts, for_csv(source)._replace(bom=False))


def _positive(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 1024:
        raise argparse.ArgumentTypeError(f"'{text}' is not a number from 1 to 1024")
    return int(text)


class _Progress:
    """After the first seconds: one line that is rewritten in a terminal, a line now and then in a log."""

    def __init__(self) -> None:
        self._live, self._shown = sys.stderr.isatty(), 0
        self._due = time.monotonic() + (1 if self._live else 5)

    def __call__(self, rows: int, share: float) -> None:
        if time.monotonic() >= self._due:
            self._due = time.monotonic() + (0.2 if self._live else 10)
            line = f"{rows:_} rows, {min(share, 1):.0%}".replace("_", " ")
            print(line, end="\r" if self._live else "\n", file=sys.stderr, flush=True)
            self._shown = len(line) * self._live

    def clear(self) -> None:
        if self._shown:
            print(" " * self._shown, end="\r", file=sys.stderr, flush=True)
            self._shown = 0
