"""A module's dependencies as a graph, in DOT or Mermaid. An arrow runs from what is needed to what needs it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from svod.authoring import describe
from svod.authoring.dependencies import Needs, closure
from svod.evaluate.inputs import find_quantities
from svod.present.document import Document
from svod.program import Program

_DOT = {"input": "ellipse", "check": "hexagon", "function": "component"}
_MERMAID = {"input": ("([", "])"), "check": ("{{", "}}"), "function": ("[[", "]]")}


def graph(program: Program, get: Sequence[str] | None, affects: Sequence[str], lang: str) -> Document:
    """All of it, or what `get` needs, or what the names, refs or clauses in `affects` bear on, or the way between."""
    needs = Needs(program)
    kept, starts = set(needs.owners), [name for typed in affects for name in _touched(needs, typed)]
    if get:
        asked = find_quantities(program, [name.partition(":")[0].strip() for name in get])
        kept = closure(needs.all, [quantity.name for quantity in asked])
    if affects:
        kept &= closure(needs.users, starts)
    names = [name for name in needs.owners if name in kept]
    keys = ("name", "kind", "description", "refs")
    described = [describe.of_quantity(program, needs.owners[name], lang) for name in names]
    return {
        "module": program.module,
        "nodes": [{key: found[key] for key in keys} for found in described],
        "edges": [
            {"from": need, "to": name, "kind": "rule" if need in needs.reads[name] else "limit"}
            for name in names
            for need in needs.all[name]
            if need in kept
        ],
    }


def _touched(needs: Needs, typed: str) -> list[str]:
    if name := describe.named(needs, typed):
        return [name]
    return [name for names in describe.cited(needs, typed).values() for name in names]


def dot(found: Document) -> Iterator[str]:
    def quoted(*lines: str) -> str:
        return '"' + "\\n".join(line.replace("\\", "\\\\").replace('"', '\\"') for line in lines if line) + '"'

    yield f"digraph {quoted(found['module'])} {{"
    yield "  rankdir=LR;"
    for node in found["nodes"]:
        label, shape = quoted(node["name"], ", ".join(node["refs"])), _DOT.get(node["kind"], "box")
        tooltip = f", tooltip={quoted(node['description'])}" if node["description"] else ""
        yield f"  {quoted(node['name'])} [shape={shape}, label={label}{tooltip}];"
    for edge in found["edges"]:
        yield f"  {quoted(edge['from'])} -> {quoted(edge['to'])}{' [style=dashed]' * (edge['kind'] == 'limit')};"
    yield "}"


def mermaid(found: Document) -> Iterator[str]:
    # Names cannot be the ids: `end` is a keyword there, and dots are not allowed.
    ids = {node["name"]: f"n{number}" for number, node in enumerate(found["nodes"], 1)}
    yield "flowchart LR"
    for node in found["nodes"]:
        left, right = _MERMAID.get(node["kind"], ("[", "]"))
        refs = ", ".join(node["refs"]).replace('"', "#quot;").replace("<", "#lt;")
        yield f'  {ids[node["name"]]}{left}"{node["name"]}{"<br>" * bool(refs)}{refs}"{right}'
    for edge in found["edges"]:
        yield f"  {ids[edge['from']]} {'-.->' if edge['kind'] == 'limit' else '-->'} {ids[edge['to']]}"
