"""Rewrite the generated lists at the end of each norm's page in docs/norms. Run it after changing a norm."""

import os
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
MARK = "<!-- generated -->\n"
sys.path.insert(0, str(ROOT / "engine"))

from svod.authoring import targets  # noqa: E402
from svod.authoring.catalogue import Group, catalogue  # noqa: E402
from svod.library import Library, Request  # noqa: E402
from svod.norms import read_norm  # noqa: E402
from svod.program import UNCONFIRMED  # noqa: E402


def pages() -> dict[Path, str]:
    """Each page as it should be."""
    library, found = Library(Request("")), {}
    for group in catalogue(library):
        path = ROOT / "docs" / "norms" / f"{os.path.basename(group.folder)}.md"
        written, mark, _ = path.read_text("utf-8").partition(MARK)
        if not mark:
            raise SystemExit(f"{path} lacks the line {MARK}")
        found[path] = written + MARK + "".join(line + "\n" for line in _lists(library, group))
    return found


def _lists(library: Library, group: Group) -> Iterator[str]:
    norm = read_norm(library, group.folder)
    items = norm.items if norm else {}
    for kind in ("module", "amendment"):
        members = [(f"`{m.entry.id}`", m.title.en) for m in group.members if m.entry.kind == kind]
        yield from _table(f"{kind.capitalize()}s", (kind, "subject"), members)
    readings: dict[str, dict[str, str]] = {ref: {} for ref, item in items.items() if item.state == "lost"}
    for entry in (member.entry for member in group.members if member.entry.kind == "module"):
        for statement in targets.parsed(library, entry.path).statements:
            if statement.chart is not None and statement.name:
                readings.setdefault(statement.origin.cite, {})[statement.name.text] = statement.text.en
    rows = []
    for ref, inputs in readings.items():
        said = items[ref].caveat.en if ref in items and items[ref].state == "lost" else ""
        rows.append((ref, ", ".join(f"`{name}`" for name in inputs), said or "; ".join(filter(None, inputs.values()))))
    yield from _table("To read from a printed copy", ("item", "inputs", "what"), rows)
    unconfirmed = [(item.ref, item.state, item.caveat.en) for item in items.values() if item.state in UNCONFIRMED]
    yield from _table("Unconfirmed items", ("item", "state", "caveat"), unconfirmed)


def _table(title: str, heads: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> Iterator[str]:
    """Neighbours that differ only in their first cell share a line."""
    merged: list[tuple[str, ...]] = []
    for row in rows:
        if merged and merged[-1][1:] == row[1:]:
            row = (f"{merged.pop()[0]}, {row[0]}", *row[1:])
        merged.append(row)
    if merged:
        yield from ("", f"## {title}", "", "| " + " | ".join(heads) + " |", "|---" * len(heads) + "|")
        yield from ("| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |" for row in merged)


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, "utf-8", newline="\n")
