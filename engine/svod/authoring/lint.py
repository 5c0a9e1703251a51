"""Everything that is wrong or doubtful in a clause file."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Callable, Iterator, Sequence

from svod.authoring import requests, targets
from svod.authoring.dependencies import Needs, closure, read_by
from svod.authoring.gaps import Doubt, Gaps
from svod.authoring.look_alikes import look_alikes
from svod.diagnostic import Diagnostic, SvodError
from svod.library import Library, Request, clause_files
from svod.model.build import analyse
from svod.model.builtins import OF_ANGLES
from svod.model.loader import Loader
from svod.norms import read_norm
from svod.program import Program, Rule
from svod.syntax.findings import Findings
from svod.syntax.tree import ClauseFile, Expr


def lint_all(places: Sequence[str], rules: Request) -> tuple[list[str], list[Diagnostic]]:
    """The clause files in these places, and their diagnostics, each once."""
    paths: list[str] = []
    for place in [targets.locate(place, rules) for place in places]:
        if not (these := list(filter(targets.is_clause_file, clause_files([place])))):
            raise SvodError(f"there is no clause file in {targets.shown(place)}", hint="their names end in .clause")
        paths += [path for path in these if path not in paths]
    found = {(d.span, d.message): d for path in paths for d in lint(path, rules)}
    ordered = sorted(found.values(), key=lambda d: d.span[:3] if d.span else ("", 0, 0))
    if rules.amendments and not any(d.severity == "error" for d in ordered):
        ordered += requests.passed_over(rules, [each for path in paths for each in _requests(path, rules, Library)])
    return paths, ordered


def lint(path: str, rules: Request, library: Callable[[Request], Library] = Library) -> list[Diagnostic]:
    """The errors of a file and of what it uses; if there are none, the warnings for the file itself.

    An amendment is judged in each module that it amends. `rules` gives the folders, amendments and date; an editor
    passes a `library` that reads its unsaved text.
    """
    path, findings = os.path.abspath(path), Findings()
    try:
        file = Loader(library(rules._replace(module=path)), findings).parse(path)
        if file.header is None:
            return findings.diagnostics
        loaders = [Loader(library(request), findings) for request in _requests(path, rules, library)]
        programs = [analyse(loader) for loader in loaders]
        for loader, program in zip(loaders, programs, strict=True) if not findings.errors else ():
            found = list(_doubts(file, program, loader.library))
            if file.header.kind == "amendment":
                id_, said = file.header.id.text, {doubt.message for doubt in found}
                opened = _opened(program, loader.library.request, id_, library)
                found += [d._replace(message=f"with {id_}, {d.message}") for d in opened if d.message not in said]
            for doubt in found:
                findings.error(*doubt, severity="warning")
    except SvodError as error:
        return list(dict.fromkeys([*findings.diagnostics, *error.diagnostics]))
    return findings.diagnostics


def _requests(path: str, rules: Request, library: Callable[[Request], Library]) -> list[Request]:
    entry = library(rules._replace(module=path)).entry(path)
    if entry and entry.kind == "amendment":
        return requests.for_amendment(entry, rules, library)
    return [requests.narrowed(rules._replace(module=path))]


def _opened(program: Program, request: Request, id_: str, library: Callable[[Request], Library]) -> list[Doubt]:
    """The gaps that an amendment leaves in a module's own text, as by repealing one rule of several."""
    before, findings = request._replace(amendments=request.amendments[:-1], without=(id_,)), Findings()
    base = analyse(Loader(library(before), findings))
    old = set() if findings.errors else set(Gaps(base, Needs(base), base.path).doubts())
    new = Gaps(program, Needs(program), program.path).doubts()
    return [doubt for doubt in new if doubt not in old]


def _doubts(file: ClauseFile, program: Program, library: Library) -> Iterator[Doubt]:
    needs, norm = Needs(program), read_norm(library, targets.home(file.path))
    yield from _unused_inputs(file, program, library)
    yield from Gaps(program, needs, file.path).doubts()
    yield from look_alikes(file, program, norm.items if norm else ())
    yield from _degrees(file)
    for rule in program.rules:
        if rule.origin.span.path == file.path:
            yield from _idle_variables(rule, needs)


def _unused_inputs(file: ClauseFile, program: Program, library: Library) -> Iterator[Doubt]:
    used = {name for rule in program.rules for name in read_by(rule)} | set(program.results)
    used |= {name for plot in program.plots for curve in plot.curves for name in curve}
    if program.amendments:  # an input that an amendment leaves idle is still needed on other dates
        used |= {e.value for s in file.statements for top in s.formulas() for e in top.walk() if e.op == "name"}
    # A lost reading can be a clause's whole answer. A note written for it shows that it is meant to be asked for.
    noted = {word.text for statement in file.statements if statement.kind == "note" for word in statement.names}
    used |= {name for name, q in program.quantities.items() if name in noted and q.input and q.input.chart is not None}
    for statement in file.statements:
        if statement.kind == "input" and (word := statement.name) and word.text not in used:
            quantity = program.quantities.get(word.text)
            if quantity and not quantity.rules and not _used_elsewhere(word.text, program.module, library):
                yield Doubt(
                    word.span, f"nothing uses the input {word.text}", "use it, remove it or name it in 'results'"
                )


def _used_elsewhere(name: str, module: str, library: Library) -> bool:
    """Whether a module that takes this one's definitions mentions the name, as they do those of a shared module."""
    texts = {entry.id: re.sub(r'"[^"\n]*"|#.*', "", library.read(entry.path)) for entry in library.entries()}
    users: dict[str, list[str]] = {}
    for id_, text in texts.items():
        for used in requests.used_in(text):
            users.setdefault(used, []).append(id_)
    return any(re.search(rf"\b{re.escape(name)}\b", texts[id_]) for id_ in closure(users, [module]) - {module})


def _degrees(file: ClauseFile) -> Iterator[Doubt]:
    for statement in file.statements:
        for top in statement.formulas():
            for call in top.walk():
                if call.op == "call" and (function := call.value.function.text) in OF_ANGLES:
                    for term in _terms(call.args[0]):
                        if term.op == "number" and not term.value[1] and _is_like_degrees(float(term.value[0])):
                            message = f"{function} takes the bare number {term.value[0]} as radians"
                            yield Doubt(term.span, message, f"write {term.value[0]} deg, or {term.value[0]} rad")


def _terms(expr: Expr) -> list[Expr]:
    return [term for arg in expr.args for term in _terms(arg)] if expr.op in ("add", "sub", "neg") else [expr]


def _is_like_degrees(number: float) -> bool:
    return number > 2 * math.pi or number == 5


def _idle_variables(rule: Rule, needs: Needs) -> Iterator[Doubt]:
    for top in filter(None, (rule.formula, rule.when)):
        for search in (node for node in top.walk() if node.op == "search" and node.value.function != "ode"):
            for variable in search.value.variables:
                # The `with` that a search makes for itself reads the variable whether or not anything rests on it.
                parts = [
                    arg.args[0] if arg.op == "again" and variable.name in arg.value else arg for arg in search.args
                ]
                nodes = [node for part in parts for node in part.walk()]
                named = [node.value for node in nodes if node.op in ("name", "draft", "call")]
                reached = (
                    closure(needs.all, named)
                    if any(a is not b for a, b in zip(parts, search.args, strict=True))
                    else ()
                )
                if variable.name not in reached and not any(n.op == "local" and n.value == variable for n in nodes):
                    message = f"nothing in this {search.value.function} depends on {variable.name}"
                    yield Doubt(rule.origin.span, message, "vary a quantity that the formula rests on")
