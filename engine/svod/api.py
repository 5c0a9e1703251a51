"""The Python interface."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from typing import TYPE_CHECKING

from svod.compile.cache import compiled
from svod.diagnostic import SvodError
from svod.evaluate.case import Result
from svod.library import Request
from svod.runtime.scope import Compiled

if TYPE_CHECKING:
    from svod.batch.columns import Results
    from svod.batch.kernel import Kernels
    from svod.study.sensitivity import Sensitivity
    from svod.study.solve import Solution

Location = str | os.PathLike[str]


class Module:
    """A compiled module. It holds no state of a case, so threads can share it."""

    def __init__(self, compiled: Compiled) -> None:
        self._compiled = compiled
        self._kernels: Kernels = {}
        self.id = compiled.program.module
        self.inputs = tuple(name for name, quantity in compiled.program.quantities.items() if quantity.input)
        self.results = compiled.program.results

    def __repr__(self) -> str:
        return f"<svod.Module {self.id}>"

    def _repr_html_(self) -> str:
        from svod.report.output import fragment

        return fragment(self._compiled.program, "en")

    def report(self, path: Location, *, lang: str = "en") -> None:
        """Write the rules themselves to a .html, .docx or .md file, for proof-reading."""
        from svod.report.output import write

        write(self._compiled.program, _language(lang), path)

    def evaluate(
        self, inputs: Mapping[str, object], get: Sequence[str] | None = None, *, strict: bool = False, lang: str = "en"
    ) -> Result:
        """Evaluate one case. Inputs are texts such as "2000 mm", Pint quantities, bare numbers, or lists of these.

        `get` holds names, each with a unit if wanted: "F:kN". What cannot be computed is among the result's problems;
        only an unknown name or unit, or lists of unequal length, raise SvodError.
        """
        return Result(self._compiled, inputs, _names(get), strict, _language(lang))

    def evaluate_columns(
        self,
        columns: object,
        get: Sequence[str] | None = None,
        *,
        case: Mapping[str, object] | None = None,
        strict: bool = False,
        lang: str = "en",
        threads: int | None = None,
    ) -> Results:
        """Evaluate many cases. `columns` is a polars or pandas frame, or maps headers such as "D [mm]" to arrays.

        `case` holds the values common to all rows. A bad cell or a refusal costs only its own row.
        """
        from svod.batch.columns import Results
        from svod.batch.evaluator import Job

        job = Job(self._compiled, case or {}, _names(get), strict, _language(lang))
        return Results(job, columns, threads, self._kernels)

    def solve(
        self,
        inputs: Mapping[str, object],
        vary: str,
        *,
        between: Sequence[object] | None = None,
        step: object = None,
        among: Sequence[object] | None = None,
        greatest: bool = False,
        target: str | None = None,
        get: Sequence[str] | None = None,
        strict: bool = False,
        lang: str = "en",
    ) -> Solution:
        """The least or greatest value of one input at which the checks hold, or a target such as "F <= 9 kN" is met."""
        from svod.study.solve import Question, solve

        question = Question(vary, between, step, among, greatest, target)
        return solve(self._compiled, inputs, question, _names(get), strict, _language(lang))

    def sensitivity(
        self, inputs: Mapping[str, object], get: str, *, strict: bool = False, lang: str = "en"
    ) -> Sensitivity:
        """The inputs and unconfirmed items, ranked by how far 1 % in each moves a result or a check's utilisation."""
        from svod.study.sensitivity import sensitivity

        if not isinstance(get, str):
            raise SvodError("sensitivity takes the name of one result")
        return sensitivity(self._compiled, inputs, get, strict, _language(lang))


def load(
    module: Location,
    *,
    path: Iterable[Location] = (),
    amendments: Iterable[Location] = (),
    as_of: date | None = None,
) -> Module:
    """Load a module by its id or the path of its file. Raises SvodError with everything that is wrong in its files."""
    return Module(compiled(Request(os.fspath(module), _texts(path), _texts(amendments), as_of)))


def _names(get: Sequence[str] | None) -> Sequence[str] | None:
    return get.split(",") if isinstance(get, str) else get


def _language(lang: str) -> str:
    if lang not in ("en", "ru"):
        raise SvodError(f"unknown language '{lang}'", hint="it is en or ru")
    return lang


def _texts(locations: Iterable[Location]) -> tuple[str, ...]:
    return tuple(os.fspath(one) for one in ([locations] if isinstance(locations, str | os.PathLike) else locations))
