"""Gives the compiled program for a request: from the cache if nothing that it was made from has changed."""

from __future__ import annotations

import gc
import hashlib
import marshal
import os
import pickle
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from types import CodeType

from svod import storage
from svod.diagnostic import SvodError
from svod.library import Library, Request
from svod.program import Program
from svod.resources import VERSION, data
from svod.runtime.namespace import namespace
from svod.runtime.scope import Compiled
from svod.stack import make_room


def compiled(request: Request) -> Compiled:
    library = Library(request)
    chosen = [os.path.abspath(a) if os.path.isfile(a) else a for a in request.amendments]
    asked = (library.main_path(), library.places, chosen, request.as_of, request.without)
    key = hashlib.sha256(repr((_engine(), asked)).encode()).hexdigest()
    make_room(1000)
    if payload := storage.read(key):
        journal, stored = pickle.loads(payload)
        if library.agrees_with(journal):
            program, code = pickle.loads(stored)
            return runnable(program._replace(as_of=library.day.isoformat()), marshal.loads(code))
        library.journal.clear()
    from svod.model.build import build

    with _no_collecting():
        program = build(library)
        code = generate(program)
        storage.write(key, pickle.dumps((library.journal, pickle.dumps((program, marshal.dumps(code))))))
    return runnable(program, code)


@contextmanager
def _no_collecting() -> Iterator[None]:
    """Compiling leaves few cycles, and scanning its growing trees for them takes a quarter of the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def generate(program: Program) -> CodeType:
    from svod.compile.symbolic import source

    try:
        return compile(source(program), "<clauses>", "exec")
    except (SyntaxError, RecursionError, MemoryError):
        raise SvodError(f"a formula of {program.module} nests too deeply", hint="name some of its parts") from None


def runnable(program: Program, code: CodeType) -> Compiled:
    names = namespace()
    exec(code, names)
    make_room(len(program.indexed) + len(program.functions))
    return Compiled(program, names["formulas"], names["conditions"])


@cache
def _engine() -> tuple[object, ...]:
    """What tells this engine from any other, also between two edits of one version."""
    package = os.path.dirname(os.path.dirname(__file__))
    folders = [package, *(os.path.join(package, stage) for stage in ("syntax", "model", "compile", "runtime"))]
    stamps = [
        (entry.name, (status := entry.stat()).st_size, status.st_mtime_ns)
        for folder in [*folders, str(data("grammar"))]
        for entry in os.scandir(folder)
        if entry.is_file()
    ]
    return VERSION, sys.version, sorted(stamps)
