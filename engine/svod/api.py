"""The Python interface."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from datetime import date

from svod.compile.cache import compiled
from svod.diagnostic import SvodError
from svod.evaluate.case import Result
from svod.library import Request
from svod.runtime.scope import Compiled

Location = str | os.PathLike[str]


class Module:
    """A compiled module. It holds no state of a case, so threads can share it."""

    def __init__(self, compiled: Compiled) -> None:
        self._compiled = compiled
        self.id = compiled.program.module
        self.inputs = tuple(name for name, quantity in compiled.program.quantities.items() if quantity.input)
        self.results = compiled.program.results

    def __repr__(self) -> str:
        return f"<svod.Module {self.id}>"

    def evaluate(
        self, inputs: Mapping[str, object], get: Sequence[str] | None = None, *, strict: bool = False, lang: str = "en"
    ) -> Result:
        """Evaluate one case. Inputs are texts such as "2000 mm", Pint quantities, bare numbers, or lists of these.

        `get` holds names, each with a unit if wanted: "F:kN". What cannot be computed is among the result's problems;
        only an unknown name or unit, or lists of unequal length, raise SvodError.
        """
        if lang not in ("en", "ru"):
            raise SvodError(f"unknown language '{lang}'", hint="it is en or ru")
        return Result(self._compiled, inputs, get.split(",") if isinstance(get, str) else get, strict, lang)


def load(
    module: Location,
    *,
    path: Iterable[Location] = (),
    amendments: Iterable[Location] = (),
    as_of: date | None = None,
) -> Module:
    """Load a module by its id or the path of its file. Raises SvodError with everything that is wrong in its files."""
    return Module(compiled(Request(os.fspath(module), _texts(path), _texts(amendments), as_of)))


def _texts(locations: Iterable[Location]) -> tuple[str, ...]:
    return tuple(os.fspath(one) for one in ([locations] if isinstance(locations, str | os.PathLike) else locations))
