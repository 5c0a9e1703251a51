"""The one form in which svod says that a file, a value or a command is wrong."""

from __future__ import annotations

from typing import NamedTuple


class Span(NamedTuple):
    """A stretch of a file. Lines count from 1, columns from 0, and the end is exclusive."""

    path: str
    line: int
    column: int
    end_line: int
    end_column: int


class Diagnostic(NamedTuple):
    """What was found, where, and what to do about it."""

    message: str
    span: Span | None = None
    hint: str = ""
    clause: str = ""
    source_line: str = ""
    severity: str = "error"

    def __str__(self) -> str:
        lines = [f"{self.severity}: {self.message}"]
        if span := self.span:
            clause = f", clause {self.clause}" if self.clause else ""
            lines.append(f"  {span.path}:{span.line}:{span.column + 1}{clause}")
            if self.source_line:
                lines += self._excerpt(span)
        if self.hint:
            lines.append(f"  hint: {self.hint}")
        return "\n".join(lines)

    def _excerpt(self, span: Span) -> list[str]:
        start = max(0, span.column - 100)
        shown = self.source_line.replace("\t", " ").rstrip()[start : start + 200]
        end = span.end_column - start if span.end_line == span.line else len(shown)
        marks = "^" * max(1, min(end, len(shown)) - (span.column - start))
        gutter = " " * len(str(span.line))
        return [f"  {span.line} | {shown}", f"  {gutter} | {' ' * (span.column - start)}{marks}"]


class SvodError(Exception):
    """A file, value or request that cannot be used. Holds every fault found, not just the first."""

    def __init__(self, *found: Diagnostic | str, hint: str = "") -> None:
        self.diagnostics = tuple(Diagnostic(d, hint=hint) if isinstance(d, str) else d for d in found)
        super().__init__(*self.diagnostics)

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.diagnostics))
