"""Builds the checked program for a module, or reports everything that is wrong with it."""

from __future__ import annotations

from collections import defaultdict

from svod.library import Library
from svod.model.attachments import DRAFT, Attachments
from svod.model.context import Context
from svod.model.definitions import Definitions
from svod.model.graph import Dependencies
from svod.model.influence import affected
from svod.model.linker import Linker
from svod.model.loader import Loader
from svod.model.meaning import digest
from svod.model.names import ATTACHED, defined, finds_itself, needs
from svod.program import Axis, Origin, Plot, Program
from svod.spelling import fold, suggest
from svod.stack import make_room
from svod.syntax.findings import Findings
from svod.syntax.tree import Statement


def build(library: Library) -> Program:
    findings = Findings()
    program = analyse(Loader(library, findings))
    findings.raise_errors()
    return program


def analyse(loader: Loader) -> Program:
    """As much of the program as can be made. It is fit to run only if the loader's findings hold no error."""
    make_room(1000)
    file, linker = loader.main(), Linker(loader)
    assert file.header is not None
    statements = linker.link(file)
    loader.check_chosen(file.header.id.text)
    make_room(len(statements))
    about: dict[str, list[Statement]] = defaultdict(list)
    for statement in statements:
        if name := defined(statement):
            about[name].append(statement)
    context = Context(file.header.id.text, loader.findings, about, linker.broken)
    context.repealed = loader.repeals.names
    _check_look_alikes(context, about)
    rule_needs = {name: tuple(dict.fromkeys(n for s in these for n in needs(s))) for name, these in about.items()}
    graph, definitions = Dependencies(rule_needs), Definitions(context)
    for name in graph.order():
        definitions.define(name, about[name], rule_needs[name])
    attachments = Attachments(definitions, graph)
    for statement in statements:
        if statement.kind in ATTACHED:
            attachments.add(statement)
    graph = attachments.finish(rule_needs)
    origins = {q.name: q.origin for q in definitions.indexed} | {name: s[0].origin for name, s in about.items()}
    for cycle in graph.cycles():
        _report_cycle(context, cycle, origins, about)
    quantities = {name: context.quantities[name] for name in about if name in context.quantities}
    program = Program(
        module=context.module,
        title=file.header.title,
        path=file.path,
        quantities=quantities,
        indexed=tuple(definitions.indexed),
        functions=context.functions,
        axes=_laid_out(context.axes),
        rules=tuple(definitions.rules),
        sites=context.sites,
        affected={} if loader.findings.errors else affected(context, definitions.indexed),
        words=tuple(context.words),
        results=_results(context, statements, list(quantities)),
        notes=tuple(attachments.notes),
        plots=tuple(_plot(context, s) for s in statements if s.kind == "plot"),
        clauses={(id_, number): title for id_, f in loader.modules.items() for number, title in f.clauses.items()},
        titles={id_: f.header.title for id_, f in loader.modules.items() if f.header},
        norms=loader.norms,
        amendments=loader.amendments,
        repealed=loader.repeals.places,
        digest="",
        as_of=loader.library.day.isoformat(),
    )
    return program if loader.findings.errors else program._replace(digest=digest(program))


def _laid_out(axes: dict[str, Axis]) -> dict[str, Axis]:
    """Generated axes tend to be the long ones, and NumPy is fastest where the last dimension is long."""
    order = sorted(axes, key=lambda name: axes[name].count is None)
    return {name: axis._replace(position=order.index(name)) for name, axis in axes.items()}


def _check_look_alikes(context: Context, about: dict[str, list[Statement]]) -> None:
    seen: dict[str, str] = {}
    for name, statements in about.items():
        if (twin := seen.setdefault(fold(name), name)) != name and (word := statements[0].name):
            context.fail(word.span, f"'{name}' looks like '{twin}' but is another name", suggest(name, [twin]))


def _report_cycle(
    context: Context, cycle: list[str], origins: dict[str, Origin], about: dict[str, list[Statement]]
) -> None:
    def shown(name: str) -> str:
        return f"the limit [{origins[name].cite}]" if " " in name else f"{name} [{origins[name].cite}]"

    names = list(dict.fromkeys(name.removeprefix(DRAFT) for name in cycle))
    path = [*map(shown, names[:12]), *(["..."] if len(names) > 12 else []), names[0]]
    limit = next((name for name in names if " " in name), "")
    hint = (
        "a limit can name what it limits, but not something computed from that"
        if limit
        else "make one of them an input, or solve for it with root(...)"
    )
    if found := next((name for name in names if any(map(finds_itself, about.get(name, ())))), ""):
        x = found.rpartition(".")[2]
        hint = (
            f"a search cannot vary the quantity that takes its result: make {x} an input, "
            f"and name the result apart, as in {x}_best = winner(..., {x})"
        )
    context.fail(
        origins[found or limit or names[0]].span, "definitions go round in a circle: " + " needs ".join(path), hint
    )


def _results(context: Context, statements: list[Statement], names: list[str]) -> tuple[str, ...]:
    marked = [word for statement in statements if statement.kind == "results" for word in statement.names]
    for word in marked:
        if word.text not in context.quantities:
            context.unknown(word, "a quantity")
    computed = [name for name in names if context.quantities[name].rules and "." not in name]
    checks = [name for name in computed if context.quantities[name].kind == "check"]
    values = [word.text for word in marked] or [name for name in computed if context.quantities[name].kind != "check"]
    return tuple(dict.fromkeys(values + checks))


def _plot(context: Context, statement: Statement) -> Plot:
    curves = []
    for vertical, horizontal in zip(statement.names[::2], statement.names[1::2], strict=True):
        missing = [word for word in (vertical, horizontal) if word.text not in context.quantities]
        if missing:
            context.unknown(missing[0], "a quantity")
        elif vertical == horizontal:
            curves.append((vertical.text, ""))
        else:
            y, x = context.quantities[vertical.text].type, context.quantities[horizontal.text].type
            if not set(y.axes) & set(x.axes) and "unknown" not in (y.kind, x.kind):
                context.fail(vertical.span, f"{vertical.text} and {horizontal.text} are not series over one axis")
            curves.append((vertical.text, horizontal.text))
    flags = statement.flags
    return Plot(statement.origin, statement.text, tuple(curves), "scale" in flags, "downward" in flags)
