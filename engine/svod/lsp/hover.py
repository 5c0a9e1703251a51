"""What is shown for the name, unit, ref or module under the pointer, as Markdown."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from svod import units
from svod.diagnostic import Span
from svod.lsp.project import Project, Scope
from svod.lsp.symbols import Place, Symbol, module_at, ref_at, statements_at, symbols_at, word_at
from svod.program import Origin, Text
from svod.syntax.tree import Statement, TypeText, Word

_MOST_STATEMENTS = 8
_MOST_LINES = 12


def hover(project: Project, place: Place) -> tuple[Span, str] | None:
    if (module := module_at(project, place)) and (word := word_at(project, place, r"[\w.-]+")):
        header = project.parsed(module).file.header
        return (word.span, _joined([f"**{header.kind}** `{header.id.text}`", *_said(header.title)])) if header else None
    if cited := ref_at(project, place):
        return cited[0].span, _joined(_statements(cited[1]))
    for symbol in symbols_at(project, place):
        return symbol.mention.word.span, _joined(_symbol(symbol))
    for word in (w for statement in statements_at(project, place) for w in _units(statement)):
        if place.is_in(word.span) and units.is_unit(word.text):
            return word.span, _unit(word.text)
    return None


def type_written(type_: TypeText | None) -> str:
    if type_ is None:
        return ""
    return f"like {type_.like.text}" if type_.like else " | ".join(word.text for word in type_.words)


def meaning(statements: Iterable[Statement]) -> Text:
    return next((statement.text for statement in statements if any(statement.text)), Text())


def _symbol(symbol: Symbol) -> Iterator[str]:
    name, statement = symbol.mention.word.text, symbol.mention.statement
    if not symbol.scopes:
        typed = next(
            (f": {type_written(p.type)}" for p in statement.parameters if p.name.span in symbol.definitions), ""
        )
        yield f"`{name}{typed}`, local to one statement"
    elif symbol.mention.role == "alias":
        yield from _statements([use for scope in symbol.scopes if (use := scope.copies().get(name))])
    else:
        found = list({at: s for scope in symbol.scopes for at, s in scope.names.get(name, {}).items()}.values())
        typed = _type(symbol.scopes[0], name) or next((type_written(s.type) for s in found if s.type), "")
        yield f"`{name}: {typed}`" if typed else f"`{name}`"
        yield from _said(meaning(found))
        yield from _statements(found or [statement])


def _type(scope: Scope, name: str) -> str:
    """As checked, so also where it is only inferred."""
    program = scope.checked[0]
    owner = program and (program.quantities.get(name) or program.functions.get(name))
    if not owner or owner.type.kind == "unknown":
        return ""
    kind = "integer" if getattr(owner, "integer", False) else owner.type.kind
    over = f" over {', '.join(owner.type.axes)}" if owner.type.axes else ""
    return (owner.unit.spelling or " | ".join(owner.type.words) or kind) + over


def _statements(statements: list[Statement]) -> Iterator[str]:
    for origin in [statement.origin for statement in statements][:_MOST_STATEMENTS]:
        lines = origin.written.split("\n")
        shown = "\n".join(lines[:_MOST_LINES] + ["    ..."] * (len(lines) > _MOST_LINES))
        yield from ("---", _cited(origin), *_said(origin.caveat), f"````clause\n{shown}\n````")
    if len(statements) > _MOST_STATEMENTS:
        yield f"and {len(statements) - _MOST_STATEMENTS} more"


def _cited(origin: Origin) -> str:
    parts = [origin.ref and f"**{_plain(origin.ref)}**", origin.clause and f"clause {_plain(origin.clause)}"]
    parts += [origin.module and f"`{origin.module}`", origin.amendment and f"as amended by `{origin.amendment}`"]
    return ", ".join(filter(None, [*parts, origin.state and f"state: **{origin.state}**", origin.ours and "**ours**"]))


def _units(statement: Statement) -> Iterator[Word]:
    for type_ in filter(None, (statement.type, *(parameter.type for parameter in statement.parameters))):
        yield from type_.words if len(type_.words) == 1 else ()
    yield from (unit for _, unit in statement.taking)
    for top in (*statement.formulas(), *(limit for _, limit in statement.bounds)):
        for expr in top.walk():
            if expr.op == "number" and expr.value[1]:
                yield expr.value[1]
            elif expr.op == "table":
                yield from (axis.unit for axis in expr.value.axes if axis.unit)


def _unit(spelling: str) -> str:
    unit = units.unit(spelling)
    plain = units.default_unit(unit.dimension)
    size = f"{float(unit.factor / plain.factor):.10g} {plain.spelling}".strip()
    equal = "" if unit.offset or unit.factor == plain.factor else f"; `1 {spelling} = {size}`"
    return f"the unit `{spelling}`: {units.describe(unit.dimension)}{equal}"


def _said(text: Text) -> list[str]:
    return [_plain(each) for each in text if each]


def _plain(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>#|])", r"\\\1", text)


def _joined(paragraphs: Iterable[str]) -> str:
    return "\n\n".join(paragraphs).removeprefix("---\n\n")
