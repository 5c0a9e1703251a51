"""A folder of tables as one job, on this machine or on a Dask cluster. Each table gives one file of results."""

from __future__ import annotations

import os
import pickle
import shutil
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from svod.batch.evaluator import Evaluator, Job
from svod.batch.layout import names_of
from svod.batch.summary import Summary
from svod.batch.tables import TableRun
from svod.compile.cache import generate, runnable
from svod.diagnostic import SvodError
from svod.files import TABLE_SUFFIXES
from svod.files.output import staged
from svod.files.table_input import open_table
from svod.files.table_output import write_table
from svod.resources import VERSION

_CONNECT_SECONDS = 10
Task = tuple[Path, Path]  # a table, and where its results go


def run_set(
    job: Job,
    source: Path,
    target: Path,
    *,
    scheduler: str | None = None,
    sheet: str | None = None,
    threads: int | None = None,
    progress: Callable[[int, float], None] | None = None,
) -> Summary:
    """Evaluate a table or a folder of them. The target appears only once every table is done."""
    evaluator, total, whole = Evaluator(job), Summary(), not source.is_dir()
    names = [Path(source.name)] if whole else _partitions(source, target)
    with staged(target) as partial_set:
        folder = partial_set.with_name("parts") if whole else partial_set
        tasks = [((source if whole else source / name).absolute(), folder / name) for name in names]
        tasks = [(tasks[0][0], folder / target.name)] if whole else tasks
        for _, output in tasks:
            output.parent.mkdir(parents=True, exist_ok=True)
        if scheduler:
            summaries = _on_cluster(scheduler, job, tasks, sheet, threads or 1)
        else:
            summaries = (_run_one(evaluator, task, sheet, threads) for task in tasks)
        for done, (summary, name) in enumerate(zip(summaries, names, strict=True), 1):
            total.add(summary, "" if whole else name.as_posix())
            if progress:
                progress(total.rows, done / len(names))
        if not total.rows:
            raise SvodError(f"{source} has headers, but no rows")
        for left_over in list(folder.rglob(".svod-*")):  # by a worker that was killed
            shutil.rmtree(left_over, ignore_errors=True)
        if whole:
            os.replace(tasks[0][1], partial_set)
        elif target.is_dir():
            target.rmdir()
    return total


def _partitions(source: Path, target: Path) -> list[Path]:
    if target.resolve().is_relative_to(source.resolve()):
        raise SvodError(f"the output {target} would lie among its own inputs", hint="put it beside that folder")
    if target.suffix.lower() in TABLE_SUFFIXES or (target.exists() and (not target.is_dir() or any(target.iterdir()))):
        raise SvodError(f"{target} is not a new or empty folder", hint="a folder of tables gives a folder of results")
    names = sorted(path.relative_to(source) for path in source.rglob("*") if path.suffix.lower() in TABLE_SUFFIXES)
    # Names that start so are the bookkeeping of Spark, Excel and the like.
    names = [n for n in names if (source / n).is_file() and not any(p.startswith((".", "_", "~$")) for p in n.parts)]
    if not names:
        raise SvodError(f"there is no table in {source}", hint=f"tables end in {', '.join(TABLE_SUFFIXES)}")
    if keyed := next((part for name in names for part in name.parent.parts if "=" in part), None):
        hint = "keep the column in the files, or run each such folder with its value as name=value"
        raise SvodError(f"the folder name '{keyed}' holds a column's value, which svod does not read", hint=hint)
    return names


def _run_one(evaluator: Evaluator, task: Task, sheet: str | None, threads: int | None) -> Summary:
    source, target = task
    run = TableRun(evaluator, open_table(source, names_of(evaluator.program), sheet), partition=True)
    return run.write(partial(write_table, target), threads)


def _on_cluster(address: str, job: Job, tasks: Sequence[Task], sheet: str | None, threads: int) -> Iterator[Summary]:
    try:
        import distributed
    except ImportError:
        raise SvodError("--scheduler needs Dask", hint='install svod with its extra: "svod[cluster]"') from None
    dask: Any = distributed
    try:
        client = dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise SvodError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    # The checked program has the user's files and amendments in it. It goes with each task, since data that is
    # scattered once is lost with the worker that holds it.
    packed = pickle.dumps((job.compiled.program, *job[1:]))
    with client:
        futures = [client.submit(on_worker, VERSION, packed, task, sheet, threads, pure=False) for task in tasks]
        for future, (source, _) in zip(futures, tasks, strict=True):
            try:
                yield future.result()
            except SvodError:
                raise
            except Exception as error:
                hint = "each worker needs this version of svod, and the same paths to the tables and the output"
                raise SvodError(f"the cluster failed on {source}: {type(error).__name__}: {error}", hint=hint) from None


def on_worker(version: str, packed: bytes, task: Task, sheet: str | None, threads: int) -> Summary:
    """One partition. It can be run twice over, since its file appears at once and is the same each time."""
    if version != VERSION:
        raise SvodError(f"a worker has svod {VERSION}, but the job comes from {version}")
    return _run_one(Evaluator(_unpacked(packed)), task, sheet, threads)


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> Job:
    program, *rest = pickle.loads(packed)
    return Job(runnable(program, generate(program)), *rest)
