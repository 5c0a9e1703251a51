"""What is known of a module, a name or a ref before anything is evaluated, in the form that JSON shows."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable

from svod.authoring import refs, requests, targets
from svod.authoring.catalogue import Group, Listed
from svod.authoring.dependencies import Needs, is_asked, read_by, rules_of
from svod.authoring.examples import read_examples
from svod.compile.cache import compiled
from svod.diagnostic import SvodError
from svod.evaluate.formula import formula
from svod.evaluate.problems import accepts
from svod.library import Library, Request
from svod.norms import Item, NormFolder
from svod.present.document import Document, of_origin
from svod.program import Function, Norm, Origin, Program, Quantity
from svod.spelling import fold, suggest

_CLAUSE = re.compile(r"(?:clause|п\.|пункт)\s*(.+)", re.IGNORECASE)


def of_norm(norm: Norm, lang: str) -> Document:
    return {"id": norm.id} | {key: getattr(norm, key).say(lang) or None for key in ("title", "standing", "notice")}


def of_group(group: Group, lang: str) -> Document:
    def member(listed: Listed) -> Document:
        entry = listed.entry
        days = {key: day and day.isoformat() for key, day in (("from", entry.since), ("until", entry.until))}
        dates = {"amends": entry.amends} | days if entry.kind == "amendment" else {}
        found = {"id": listed.entry.id, "title": listed.title.say(lang) or None, "file": listed.entry.path}
        return found | dates | ({"match": listed.match} if listed.match else {})

    norm = of_norm(group.norm, lang) if group.norm else dict.fromkeys(("id", "title", "standing", "notice"))
    kinds = {f"{k}s": [member(m) for m in group.members if m.entry.kind == k] for k in ("module", "amendment")}
    return norm | {"folder": group.folder} | kinds


def of_module(program: Program, lang: str) -> Document:
    quantities = program.quantities
    others = [q for q in quantities.values() if not is_asked(q) and q.name not in program.results and "." not in q.name]
    return {
        "module": program.module,
        "title": program.title.say(lang) or None,
        "file": program.path,
        "norms": [of_norm(norm, lang) for norm in program.norms.values()],
        "amendments": list(program.amendments),
        "results": [of_quantity(program, quantities[name], lang) for name in program.results],
        "inputs": [of_quantity(program, quantity, lang) for quantity in quantities.values() if is_asked(quantity)],
        "others": [of_quantity(program, quantity, lang) for quantity in others],
        "clauses": [
            {"clause": number, "title": title.say(lang) or None}
            for (module, number), title in program.clauses.items()
            if module == program.module
        ],
    }


def of_quantity(program: Program, owner: Quantity | Function, lang: str) -> Document:
    cited = [rule.origin for rule in rules_of(owner)]
    found: Document = {"name": owner.name, "description": owner.text.say(lang) or None}
    if isinstance(owner, Function):
        found |= {"kind": "function", "type": owner.unit.spelling or " | ".join(owner.type.words) or owner.type.kind}
    else:
        kind = "input" if is_asked(owner) else owner.kind
        found |= {"kind": kind, "type": accepts(owner), "over": list(owner.type.axes)}
        if (declared := owner.input) and kind == "input":
            cited.append(declared.origin)
            found |= {
                "bounds": [f"{sign} {x.text} {x.unit.spelling}".strip() for sign, x in declared.bounds],
                "default": formula(declared.default.formula, program) if declared.default else None,
                "computed_when": [formula(rule.when, program) for rule in owner.rules if rule.when],
                "read": None
                if declared.chart is None
                else {"ref": declared.origin.ref or None, "at": [formula(r.formula, program) for r in declared.chart]},
            }
    return found | {"refs": list(dict.fromkeys(o.ref for o in sorted(cited, key=lambda o: o.span) if o.ref))}


def statements(needs: Needs) -> dict[Origin, list[str]]:
    """Each statement of a program, with the names that it defines or bears on."""
    program = needs.program
    found: dict[Origin, list[str]] = {origin: [] for origin in (each.origin for each in program.notes + program.plots)}
    for name in needs.owners:
        for origin in needs.origins(name) + needs.attached(name):
            found.setdefault(origin, []).append(name)
    return dict(sorted(found.items(), key=lambda pair: (pair[0].module != program.module, pair[0].span)))


def named(needs: Needs, typed: str) -> str:
    """The quantity or function so named, in whichever alphabet its look-alike letters were typed; else ""."""
    return typed if typed in needs.owners else next((name for name in needs.owners if fold(name) == fold(typed)), "")


def cited(needs: Needs, typed: str) -> dict[Origin, list[str]]:
    """The statements under a ref, or in a clause and the clauses below it. Raises SvodError if there are none."""
    every, clause = statements(needs), _CLAUSE.fullmatch(typed)
    wanted = [] if clause else refs.matching(typed, (origin.ref for origin in every))
    numbers = [] if wanted else refs.matching(clause[1] if clause else typed, _with_parents(o.clause for o in every))
    found = {
        origin: names
        for origin, names in every.items()
        if origin.ref in wanted or any(f"{origin.clause}.".startswith(f"{number}.") for number in numbers)
    }
    if not found:
        module = needs.program.module
        hint = suggest(typed, [*needs.owners, *(origin.ref for origin in every)]) or f"see 'svod show {module}'"
        raise SvodError(f"{module} has no name, ref or clause '{typed}'", hint=hint)
    return found


def _with_parents(clauses: Iterable[str]) -> list[str]:
    return [".".join(clause.split(".")[: at + 1]) for clause in clauses for at in range(clause.count(".") + 1)]


def of_subject(program: Program, typed: str, lang: str) -> Document:
    """A name, a ref or a clause of a module."""
    needs = Needs(program)
    if name := named(needs, typed):
        origins, names, reads = needs.origins(name) + needs.attached(name), [name], list(needs.all[name])
        users = needs.users[name]
    else:
        found = cited(needs, typed)
        origins, touched = list(found), list(dict.fromkeys(name for these in found.values() for name in these))
        names = [name for name in touched if not found.keys().isdisjoint(needs.origins(name))]
        reads = [name for rule in program.rules if rule.origin in found for name in read_by(rule)]
        users = [*touched, *(user for name in names for user in needs.users[name])]
    return {
        "module": program.module,
        "quantities": [of_quantity(program, needs.owners[name], lang) for name in names],
        "statements": [of_statement(origin, lang) for origin in dict.fromkeys(origins)],
        "needs": [name for name in dict.fromkeys(reads) if name not in names],
        "used_by": [name for name in dict.fromkeys(users) if name not in names],
    }


def of_statement(origin: Origin, lang: str) -> Document:
    return of_origin(origin) | {"text": origin.written, "caveat": origin.caveat.say(lang) or None}


def of_items(group: Group, norm: NormFolder, typed: str, rules: Request, lang: str) -> Document:
    """A norm's items with this number, each with its statements in whichever modules they stand."""
    library = Library(rules)
    modules = {m.entry.path: library.read(m.entry.path) for m in group.members if m.entry.kind == "module"}
    written = {path: re.findall(r"^[ \t]*\[([^\]\n]+)\]", text, re.MULTILINE) for path, text in modules.items()}
    if not (wanted := refs.matching(typed, [*norm.items, *(ref for these in written.values() for ref in these)])):
        raise SvodError(f"{os.path.basename(group.folder)} has no item '{typed}'", hint=suggest(typed, norm.items))
    examples = [example for file in targets.example_files(group.folder) for example in read_examples(file)[0]]
    items = []
    for ref in wanted:
        item, found = norm.items.get(ref), dict[Origin, None]()
        for path in (path for path, these in written.items() if ref in these):
            program = compiled(requests.narrowed(rules._replace(module=path))).program
            found |= {
                origin: None
                for origin in statements(Needs(program))
                if (origin.norm, origin.ref) == (norm.norm.id, ref)
            }
        covering = [{"id": e.id, "file": e.span.path, "line": e.span.line} for e in examples if ref in e.covers]
        items.append(
            _of_item(ref, item, lang) | {"statements": [of_statement(o, lang) for o in found], "examples": covering}
        )
    return {"norm": os.path.basename(group.folder), "items": items}


def _of_item(ref: str, item: Item | None, lang: str) -> Document:
    said = (item.clause, item.module, item.state, item.caveat.say(lang)) if item else ("",) * 4
    return {"ref": ref} | {
        key: text or None for key, text in zip(("clause", "module", "state", "caveat"), said, strict=True)
    }
