"""Collects diagnostics, so that all of a program's faults are reported in one go."""

from __future__ import annotations

from svod.diagnostic import Diagnostic, Span, SvodError

MAX_ERRORS = 200  # each costs a search for a hint, and a file that is no clause file has one a line


class Findings:
    def __init__(self) -> None:
        self.lines: dict[str, list[str]] = {}
        self.headings: dict[str, list[tuple[int, str]]] = {}
        self.choices: set[Span] = set()  # names read as a word of a choice, which only their types can tell
        self._error_count = 0
        self._found: dict[tuple[Span | None, str], Diagnostic] = {}

    def error(self, span: Span | None, message: str, hint: str = "", severity: str = "error") -> None:
        line, clause = "", ""
        if span is not None:
            lines = self.lines.get(span.path, [])
            line = lines[span.line - 1] if span.line <= len(lines) else ""
            clause = next((n for start, n in reversed(self.headings.get(span.path, [])) if start <= span.line), "")
        if (span, message) not in self._found:
            self._found[span, message] = Diagnostic(message, span, hint, clause, line, severity)
            self._error_count += severity == "error"
        if self._error_count >= MAX_ERRORS:
            raise SvodError(*self.errors[:MAX_ERRORS], f"svod stops after {MAX_ERRORS} errors")

    def adopt(self, error: SvodError, span: Span | None) -> None:
        """Record an error raised by code that knows no position."""
        for found in error.diagnostics:
            self.error(found.span or span, found.message, found.hint)

    @property
    def diagnostics(self) -> list[Diagnostic]:
        return sorted(self._found.values(), key=lambda d: d.span[:3] if d.span else ("", 0, 0))

    @property
    def errors(self) -> list[Diagnostic]:
        return [d for d in self.diagnostics if d.severity == "error"]

    def raise_errors(self) -> None:
        if errors := self.errors:
            raise SvodError(*errors)
