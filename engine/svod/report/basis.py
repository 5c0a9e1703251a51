"""What a report rests on: unconfirmed items, notes, the norm's standing, and what it takes to reproduce it."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

from svod.evaluate import path
from svod.evaluate.path import Remark
from svod.report.context import Context
from svod.report.document import Block, Document, Heading, Line, Marked, Paragraph, Table
from svod.resources import VERSION
from svod.runtime.step import Step


def document(kind: str, summary: Sequence[Block], body: Sequence[Block], context: Context) -> Document:
    program = context.program
    norms = [context.text(norm.title) or norm.id for norm in program.norms.values()]
    opening = Paragraph([f"{kind}. {'; '.join(norms)}".strip().removesuffix(".")], "subtitle")
    footer = f"{program.module} · svod {VERSION} · {program.digest}"
    return Document(context.lang, context.text(program.title) or program.module, footer, [opening, *summary], body)


def relied_on(
    unconfirmed: Sequence[Remark], notes: Sequence[Remark], steps: Sequence[Step], context: Context
) -> list[Block]:
    say = context.say

    def cited(remark: Remark) -> str:
        elsewhere = [remark.module] * (remark.module != context.program.module)
        return ", ".join(filter(None, [say.cite(remark.ref, remark.clause), *elsewhere]))

    blocks: list[Block] = [Heading(2, say("unconfirmed_items"))]
    if unconfirmed:
        rows: list[list[Line]] = [[[cited(r)], [Marked(say(r.kind), "caution")], [r.text]] for r in unconfirmed]
        blocks += [
            Paragraph([say("kinds")], "lead"),
            Table([[say("item")], [say("state")], [say("caveat")]], rows, "llw"),
        ]
    else:
        blocks.append(Paragraph([say("all_confirmed")]))
    if verified := [(origin, record) for origin, record in path.recorded(steps) if not record.void]:
        blocks.append(Heading(2, say("verified_items")))
        blocks += [Paragraph([f"[{o.ref}] {path.attested(record, context.lang)}"], "item") for o, record in verified]
    if notes:
        blocks.append(Heading(2, say("notes")))
        blocks += [Paragraph([f"{cited(note)}: {note.text}".removeprefix(": ")], "item") for note in notes]
    return blocks


def record(context: Context) -> list[Block]:
    program, say = context.program, context.say
    blocks: list[Block] = [Heading(2, say("standing"))] * bool(program.norms)
    for norm in program.norms.values():
        said = [context.text(text) for text in (norm.title, norm.standing, norm.notice)]
        blocks.append(Paragraph([" ".join(text.rstrip(".") + "." for text in said if text)]))
    amendments = [f"{context.text(title)} ({id_})" if any(title) else id_ for id_, title in program.amendments.items()]
    facts = {
        "module": program.module,
        "amendments": "; ".join(amendments) or say("no_amendments"),
        "as_of": program.as_of,
        "digest": program.digest,
        "program": f"svod {VERSION}",
        "written": date.today().isoformat(),
    }
    return [*blocks, Heading(2, say("record")), Table([], [[[say(key)], [fact]] for key, fact in facts.items()], "lw")]
