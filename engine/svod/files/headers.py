"""Column headers that carry a unit: `D [mm]`, `D (m)`, `D, мм`."""

from __future__ import annotations

import re

_NO_UNIT = ("-", "–", "—", "1")


def split_header(header: str) -> tuple[str, str]:
    """The name and the unit's spelling, which is "" if there is none."""
    text = " ".join(header.split())
    found = re.fullmatch(r"([^,(\[]+)(?:,? ?\[(.*)\]|,? ?\((.*)\)|,(.*))", text)
    if not found:
        return text, ""
    unit = (found[2] or found[3] or found[4] or "").strip()
    return found[1].strip(), "" if unit in _NO_UNIT else unit


def with_unit(cell: str, unit: str) -> str:
    """The cell with its header's unit, unless it has one of its own."""
    bare = re.fullmatch(r"[-+−–]?[0-9.,][0-9.,\s'’]*(?:[eEеЕ][-+−]?[0-9]+)?", cell)
    return f"{cell} {unit}" if unit and bare else cell
