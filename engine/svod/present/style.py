"""Colour and line width for the terminal. Colour only repeats what the words say."""

from __future__ import annotations

import os
from typing import NamedTuple, TextIO

_CODES = {"bold": "1", "dim": "2", "red": "31", "green": "32", "yellow": "33", "cyan": "36"}


class Style(NamedTuple):
    width: int = 80
    colour: bool = False

    def paint(self, text: str, *looks: str) -> str:
        if not (self.colour and text and looks):
            return text
        return f"\x1b[{';'.join(_CODES[look] for look in looks)}m{text}\x1b[0m"

    def wrap(self, text: str, first: str = "", rest: str = "", *looks: str) -> list[str]:
        """Lines that fit the width after their prefixes. A no-break space holds words together."""
        lines, line = list[str](), ""
        for word in text.split(" "):
            if line and len(rest if lines else first) + len(line) + 1 + len(word) > self.width:
                lines.append(line)
                line = ""
            line = f"{line} {word}" if line else word
        lines = [self.paint(line.replace("\xa0", " "), *looks) for line in [*lines, line]]
        return [(rest if at else first) + line for at, line in enumerate(lines)]


def style_of(stream: TextIO) -> Style:
    terminal = stream.isatty()
    try:
        width = int(os.environ.get("COLUMNS") or (os.get_terminal_size(stream.fileno()).columns if terminal else 80))
    except (OSError, ValueError):
        width = 80
    colour = bool(os.environ.get("FORCE_COLOR")) or (terminal and os.environ.get("TERM") != "dumb")
    if os.name == "nt" and "WT_SESSION" not in os.environ and "TERM" not in os.environ:
        colour = False  # the old Windows console prints the codes as they are
    return Style(min(max(width or 80, 40), 120), colour and not os.environ.get("NO_COLOR"))
