"""A run's summary, for the terminal and as JSON."""

from __future__ import annotations

from svod.batch.evaluator import Job
from svod.batch.outcomes import STATUSES
from svod.batch.summary import Place, Summary, Tally
from svod.evaluate.path import Remark
from svod.present.document import Document, of_rules
from svod.present.style import Style
from svod.present.vocabulary import SAID, cite, label, speaker
from svod.program import Text

_SHOWN_PROBLEMS = 10
_SAID = SAID | {
    "fails": Text("fails", "не выполнено"),
    "rows": Text("Rows", "Строк"),
    "holds_in": Text("holds in {}", "выполнено в {}"),
    "fails_in": Text("FAILS in {} of {}", "НЕ ВЫПОЛНЕНО в {} из {}"),
    "unchecked": Text("no verdict", "не проверено"),
    "worst": Text("worst", "худшая"),
    "more": Text("{} other problems: see the column `problem`", "ещё проблем: {}; см. столбец `problem`"),
}


def as_lines(summary: Summary, job: Job, style: Style) -> list[str]:
    say = speaker(_SAID, job.lang)

    def where(place: Place) -> str:
        return (
            f"{say('row')} {place.row}{f' ({place.label})' * bool(place.label)}{f', {place.file}' * bool(place.file)}"
        )

    def verdict(name: str, tally: Tally) -> list[str]:
        total = tally.holds + tally.fails
        text = say("fails_in").format(tally.fails, total) if tally.fails else say("holds_in").format(total)
        if tally.worst:
            text += f"; {say('worst')} {where(tally.worst)}"
        if (used := tally.utilisation) is not None:
            digits = next((n for n in range(2, 10) if not tally.fails or round(used, n) != 1), 2)
            text += f", {say('utilisation')}\xa0{used:.{digits}f}"
        look = "red" if tally.fails else "green" if total else "yellow"
        return style.wrap(text if total else say("unchecked"), f"  {name:<{width}}  ", " " * (width + 4), look)

    program, width = job.compiled.program, max(map(len, summary.checks), default=0)
    counts = ", ".join(f"{say(status)} {summary.statuses[status]}" for status in STATUSES if status in summary.statuses)
    lines = style.wrap(f"{program.module}: {program.title.say(job.lang)}".rstrip(": "), "", "  ", "bold")
    blocks = [style.wrap(f"{say('rows')}: {summary.rows}" + f" ({counts})" * bool(counts), "  ", "    ")]
    blocks.append([line for name, tally in summary.checks.items() for line in verdict(name, tally)])
    ranked = sorted(summary.problems.items(), key=lambda item: (item[0].kind == "not_applicable", -item[1][0]))
    blocks.append([])
    for problem, (count, first) in ranked[:_SHOWN_PROBLEMS]:
        rows = where(first) + f" +{count - 1}" * (count > 1)
        blocks[-1] += style.wrap(f"{rows}: {label(problem, job.lang)}: {problem.message}", "  ", "    ")
    if len(ranked) > _SHOWN_PROBLEMS:
        blocks[-1].append("  " + say("more").format(len(ranked) - _SHOWN_PROBLEMS))
    footer = [f"{say('amended')}: {', '.join(program.amendments)}"] if program.amendments else []
    for kind in ("substitute", "recalled", "ours"):
        refs = dict.fromkeys(cite(r.ref, r.clause, job.lang) for r in _remarks(summary) if r.kind == kind)
        footer += [f"{say('unconfirmed')}, {say(kind)}: {', '.join(refs)}"] if refs else []
    footer += [norm.notice.say(job.lang) for norm in program.norms.values() if any(norm.notice)]
    blocks.append([line for text in footer for line in style.wrap(text, "", "  ", "dim")])
    return lines + [line for block in blocks if block for line in ["", *block]]


def as_document(summary: Summary, job: Job, output: str) -> Document:
    def place(found: Place | None) -> Document | None:
        return found and {key: value or None for key, value in found._asdict().items()}

    program = job.compiled.program
    return {
        "module": program.module,
        "status": summary.status,
        "output": output,
        "rows": summary.rows,
        "statuses": {status: summary.statuses[status] for status in STATUSES},
        "checks": {name: tally._asdict() | {"worst": place(tally.worst)} for name, tally in summary.checks.items()},
        "problems": [
            {key: value for key, value in problem._asdict().items() if key != "affects"}
            | {"rows": count, "first": place(first)}
            for problem, (count, first) in summary.problems.items()
        ],
        "unconfirmed": [remark._asdict() for remark in _remarks(summary)],
        "notices": [norm.notice.say(job.lang) for norm in program.norms.values() if any(norm.notice)],
    } | of_rules(program)


def _remarks(summary: Summary) -> list[Remark]:
    return sorted(summary.unconfirmed, key=lambda r: (r.kind, r.module, len(r.ref or ""), r.ref or "", r.text))
