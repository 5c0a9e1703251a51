"""A result for the terminal."""

from __future__ import annotations

from svod.evaluate import path
from svod.evaluate.case import Result, Value, evaluation_of, holds
from svod.evaluate.problems import Problem
from svod.evaluate.values import written
from svod.present.style import Style
from svod.present.tables import series_table
from svod.present.vocabulary import SAID, cite, label, speaker
from svod.units import unit


def results(result: Result, style: Style, lang: str, traced: bool = False) -> list[str]:
    program = evaluation_of(result).program
    lines = style.wrap(f"{program.module}: {program.title.say(lang)}".rstrip(": "), "", "  ", "bold")
    plain = {name: value for name, value in result.values.items() if not isinstance(value.value, list)}
    for check in (False, True):
        rows = [_row(name, value, lang) for name, value in plain.items() if value.check == check]
        lines += ["", *_aligned(rows, style)] if rows else []
    for table in _series(result, style, lang):
        lines += ["", *table]
    return lines + ([""] + footer if (footer := _footer(result, style, lang, traced)) else [])


def _row(name: str, value: Value, lang: str) -> tuple[str, str, str, str, str]:
    source = cite(value.ref, value.clause, lang) or ("" if value.module else SAID["given"].say(lang))
    if not value.check:
        return name, written(value.value, unit(value.unit or "")), source, value.description, "bold"
    verdict = SAID["holds" if holds(value.value) else "fails"].say(lang)
    used = "" if value.utilisation is None else f", {SAID['utilisation'].say(lang)} {ratio(value)}"
    return name, verdict + used, source, "", "green" if holds(value.value) else "red"


def ratio(value: Value) -> str:
    """Two decimals, or as many more as it takes to show that it is past 1."""
    used = value.utilisation or 0.0
    digits = next((n for n in range(2, 10) if holds(value.value) or round(used, n) != 1), 2)
    return f"{used:.{digits}f}"


def _aligned(rows: list[tuple[str, str, str, str, str]], style: Style) -> list[str]:
    a, b, c = (max(len(row[k]) for row in rows) for k in range(3))
    lines = []
    for name, value, source, description, look in rows:
        line = f"  {name:<{a}}  {style.paint(f'{value:<{b}}', look)}  {style.paint(f'{source:<{c}}', 'cyan')}  "
        used = a + b + c + 8
        if not description:
            lines.append(line.rstrip())
        elif used + 24 > style.width:
            lines += [line.rstrip(), *style.wrap(description, "      ", "      ", "dim")]
        else:
            first, *rest = style.wrap(description, " " * used, " " * used, "dim")
            lines += [line + first[used:], *rest]
    return lines


def _series(result: Result, style: Style, lang: str) -> list[list[str]]:
    from svod.evaluate.values import extent

    groups: dict[tuple[str, ...], dict[str, Value]] = {}
    for name, value in result.values.items():
        if isinstance(value.value, list):
            step = evaluation_of(result).steps[name]
            groups.setdefault(tuple(axis.name for axis, _ in extent(step, step.subject.type, step.value)), {})[name] = (
                value
            )
    tables = []
    for axes, these in groups.items():
        columns = [(name, value.unit or "", value.value) for name, value in these.items()]
        legend = [_row(name, value, lang) for name, value in these.items()]
        legend = [
            row if value.check else (row[0], "", *row[2:]) for row, value in zip(legend, these.values(), strict=True)
        ]
        tables.append(series_table(axes, columns, style, "  ") + _aligned(legend, style))
    return tables


def _footer(result: Result, style: Style, lang: str, traced: bool) -> list[str]:
    say = speaker(SAID, lang)
    program, used, said = evaluation_of(result).program, evaluation_of(result).path, []
    steps = [step for step in used if step.kind == "given" and step.subject.rules and not step.subject.input]
    if instead := dict.fromkeys(step.subject.name for step in steps if not step.subject.passed):
        said.append(f"{say('instead')}: {', '.join(instead)}")
    if program.amendments:
        said.append(
            f"{say('amended')}: "
            + "; ".join(f"{id_} ({t.say(lang)})".removesuffix(" ()") for id_, t in program.amendments.items())
        )
    if traced:
        said += [f"{say(r.kind).capitalize()} [{cite(r.ref, r.clause, lang)}]: {r.text}" for r in result.unconfirmed]
    elif result.unconfirmed:
        said.append(_unconfirmed(result.unconfirmed, lang))
    said += [f"[{o.ref}] {path.attested(r, lang)}" for o, r in path.recorded(used) if not r.void]
    said += [
        f"{say('note')} [{cite(note.ref, note.clause, lang)}]: {note.text}".replace(" []", "") for note in result.notes
    ]
    if traced:
        said.append(say("rules").format(result.engine, result.as_of, result.digest))
    lines = [line for text in said for line in style.wrap(text, "", "  ", "dim")]
    return lines + [line for text in notices(result, lang) for line in style.wrap(text, "", "  ", "yellow")]


def notices(result: Result, lang: str) -> list[str]:
    """What the norms say that every result of theirs must carry."""
    return [norm.notice.say(lang) for norm in evaluation_of(result).program.norms.values() if any(norm.notice)]


def _unconfirmed(remarks: list[path.Remark], lang: str) -> str:
    groups = []
    for kind in ("substitute", "recalled", "ours"):
        refs = list(dict.fromkeys(cite(r.ref, r.clause, lang).replace(" ", "\xa0") for r in remarks if r.kind == kind))
        more = f" +{len(refs) - 5}" if len(refs) > 5 else ""
        groups += [f"{SAID[kind].say(lang)} {', '.join(refs[:5])}{more}".strip()] if refs else []
    return f"{SAID['unconfirmed'].say(lang)}: {'; '.join(groups)} ({SAID['see'].say(lang)})"


def problems(found: list[Problem], style: Style, lang: str) -> list[str]:
    lines = []
    for problem in sorted(found, key=lambda p: (p.kind == "warning", p.kind == "not_applicable", p.kind == "missing")):
        head = f"{label(problem, lang)}:"
        first, *rest = style.wrap(f"{head} {problem.message}", "", "    ")
        look = "yellow" if problem.kind in ("warning", "not_applicable") else "red"
        lines += [first.replace(head, style.paint(head, look), 1), *rest]
    absent = dict.fromkeys(name for p in found if p.kind not in ("warning", "not_applicable") for name in p.affects)
    return lines + (style.wrap(f"{SAID['no_value'].say(lang)}: {', '.join(absent)}", "", "    ") if absent else [])
