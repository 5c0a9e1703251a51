"""Runs examples, and finds what they leave unreached."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import NamedTuple

from svod.authoring import requests, targets
from svod.authoring.examples import Example, about, read_examples
from svod.authoring.judge import judge
from svod.authoring.reach import Reach, Unreached
from svod.compile.cache import compiled
from svod.diagnostic import Diagnostic, SvodError
from svod.library import Library, Request, clause_files, is_path
from svod.runtime.scope import Compiled


class Outcome(NamedTuple):
    example: Example
    wrong: list[str]


class Suite:
    """`rules` gives the folders, amendments and date that hold for all examples; its module is not used."""

    def __init__(self, rules: Request, lang: str = "en") -> None:
        self.rules, self.lang = rules, lang
        self.outcomes: dict[tuple[str, str], Outcome] = {}
        self.errors: dict[Diagnostic, None] = {}
        self.reach = Reach()
        self._files: set[str] = set()  # the clause files under test
        self._compiled: dict[Request, Compiled | SvodError] = {}
        self._requests: dict[Request, Request] = {}

    @property
    def failed(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes.values() if outcome.wrong]

    @property
    def unreached(self) -> list[Unreached]:
        return self.reach.unreached(self._files)

    @property
    def status(self) -> int:
        return 2 if self.errors else int(bool(self.failed))

    def run(self, places: Sequence[str]) -> None:
        """Each place is a folder, an example file, a clause file, or the id of a norm or module."""
        for place in [targets.locate(place, self.rules) for place in places]:
            if os.path.isdir(place):
                own = list(clause_files([place]))
                count = sum(self.run_file(file, not own) for file in targets.example_files(place))
            elif targets.is_clause_file(place):
                own, files = [place], targets.example_files(targets.home(place))
                count = sum(self.run_file(file, only=place) for file in files)
            else:
                own, count = [], self.run_file(place, True)
            for path in own:
                self.include(path)
            if not count and not self.errors:
                hint = "write them in examples/NAME.yaml beside the clause files"
                self.errors[Diagnostic(f"there are no examples for {targets.shown(place)}", hint=hint)] = None
        if not self.errors:
            self.errors |= dict.fromkeys(requests.passed_over(self.rules, self._compiled))

    def run_file(self, path: str, include: bool = False, only: str = "") -> int:
        """Run a file's examples, or only those of one module or amendment, and say how many there were."""
        examples, errors = read_examples(path)
        self.errors |= dict.fromkeys(errors)
        rules, count = targets.seen_from(targets.home(path), self.rules), 0
        library = Library(rules._replace(module=""))
        for example in examples:
            names = (example.module, *example.amendments)
            try:
                if not only or only in [name if is_path(name) else library.find(name) for name in names]:
                    count += 1
                    self._run(example, rules, include)
            except SvodError as error:
                self.errors |= dict.fromkeys(about(example.id, example.span, error))
        return count

    def include(self, path: str) -> None:
        """Put a clause file under test, whether or not an example names it."""
        self._files.add(path)
        rules = targets.seen_from(targets.home(path), self.rules)
        library = Library(rules._replace(module=path))
        try:
            entry = library.entry(path)
            if entry and entry.kind == "amendment":
                targets.parsed(library, path)
                wanted = requests.for_amendment(entry, self.rules)
            else:
                module = entry.id if entry and library.find(entry.id) == path else path
                wanted = [self._narrowed(rules._replace(module=module))]
            for request in wanted:
                self.reach.expect(self._module(request).program)
        except SvodError as error:
            self.errors |= dict.fromkeys(error.diagnostics)

    def _run(self, example: Example, rules: Request, include: bool) -> None:
        rules = self._narrowed(rules._replace(module=example.module, as_of=example.as_of or rules.as_of))
        module = self._module(rules._replace(amendments=tuple(dict.fromkeys(example.amendments + rules.amendments))))
        if include:
            self._files.add(module.program.path)
        if (key := (example.span.path, example.id)) not in self.outcomes:
            result, wrong = judge(module, example, self.lang)
            self.outcomes[key] = Outcome(example, wrong)
            self.reach.record(result)

    def _narrowed(self, request: Request) -> Request:
        if request not in self._requests:
            self._requests[request] = requests.narrowed(request)
        return self._requests[request]

    def _module(self, request: Request) -> Compiled:
        if request not in self._compiled:
            try:
                self._compiled[request] = compiled(request)
            except SvodError as error:
                self._compiled[request] = error
        if isinstance(found := self._compiled[request], SvodError):
            raise found
        return found
