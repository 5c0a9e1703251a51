"""Answers an editor over standard input and output."""

from __future__ import annotations

import asyncio
import logging
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from difflib import SequenceMatcher
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from svod.authoring.fmt.text import formatted
from svod.diagnostic import Diagnostic, Span, SvodError
from svod.library import Request
from svod.lsp import rename, symbols
from svod.lsp.completion import complete
from svod.lsp.hover import hover
from svod.lsp.locations import Locations, path_of
from svod.lsp.outline import Heading, outline
from svod.lsp.project import Project
from svod.lsp.symbols import Place
from svod.resources import VERSION

_PAUSE = 0.25  # seconds without a keystroke before the files are checked


class Session:
    """The open documents, and the diagnostics that the editor shows."""

    def __init__(self, rules: Request) -> None:
        self.rules = rules
        # Whole texts: pygls applies a partial change by lines that also end at a form feed, unlike the editor's.
        self.server = LanguageServer("svod", VERSION, types.TextDocumentSyncKind.Full)
        self.paths: dict[str, str] = {}  # by URI
        self.texts: dict[str, str] = {}  # by path; the one edited last comes last
        self.reported: set[str] = set()
        self._checking: asyncio.Task[None] | None = None

    def roots(self) -> list[str]:
        workspace = self.server.workspace
        uris = [folder.uri for folder in workspace.folders.values()] or [workspace.root_uri or ""]
        return [path_of(uri) for uri in uris if uri.startswith("file:")]

    def path(self, uri: str) -> str:
        return self.paths.get(uri) or path_of(uri, *self.roots()[:1])

    def now(self) -> Locations:
        encoding = self.server.workspace.position_encoding or "utf-16"
        return Locations(Project(dict(self.texts), self.rules, self.roots()), self.paths, encoding)

    def store(self, uri: str, text: str | None) -> None:
        self.paths[uri] = path = self.path(uri)
        self.texts.pop(path, None)
        if text is None:
            del self.paths[uri]
        else:
            self.texts[path] = text
        self.check_soon()

    def check_soon(self) -> None:
        if self._checking:
            self._checking.cancel()
        self._checking = asyncio.get_running_loop().create_task(self._check())

    async def _check(self) -> None:
        await asyncio.sleep(_PAUSE)
        now, found = self.now(), defaultdict[str, dict[object, Diagnostic]](dict)
        sent: dict[str, int] = {}
        for path in reversed([*now.project.buffers]):
            for each in _diagnostics(now.project, path):
                assert each.span is not None
                found[now.uri(each.span.path)].setdefault((each.span[1:], each.message), each)
            self._publish(now, uri := now.uri(path), found[uri].values())
            sent[uri] = len(found[uri])
            await asyncio.sleep(0.01)  # lets in a request, or the next keystroke
        for uri in found.keys() | self.reported:
            if sent.get(uri) != len(found[uri]):
                self._publish(now, uri, found[uri].values())

    def _publish(self, now: Locations, uri: str, found: Iterable[Diagnostic]) -> None:
        shown = [
            types.Diagnostic(
                now.range(each.span),
                "\n".join(filter(None, (each.message, each.hint))),
                types.DiagnosticSeverity[each.severity.title()],
                source="svod",
            )
            for each in found
            if each.span
        ]
        (self.reported.add if shown else self.reported.discard)(uri)
        self.server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, shown))


def _diagnostics(project: Project, path: str) -> list[Diagnostic]:
    """With a place for each; and a mark in this file if the errors are all in others, so that it never looks sound."""
    try:
        found = project.diagnostics(path)
    except Exception as error:
        logging.exception("checking %s", path)
        found = [Diagnostic(f"svod could not check this file: {type(error).__name__}: {error}")]
    top = Span(path, 1, 0, 1, 200)
    found = [each if each.span else each._replace(span=top) for each in found]
    spans = [each.span for each in found if each.span and each.severity == "error"]
    if spans and all(span.path != path for span in spans):
        found.append(Diagnostic(f"a file that this one needs has an error: {spans[0].path}:{spans[0].line}", top))
    return found


def _hover(now: Locations, place: Place, _: Any) -> types.Hover | None:
    found = hover(now.project, place)
    return found and types.Hover(types.MarkupContent(types.MarkupKind.Markdown, found[1]), now.range(found[0]))


def _definition(now: Locations, place: Place, _: Any) -> list[types.Location]:
    return [now.location(span) for span in symbols.definitions(now.project, place)]


def _references(now: Locations, place: Place, params: types.ReferenceParams) -> list[types.Location]:
    found = [each for s in symbols.symbols_at(now.project, place)[:1] for each in symbols.references(now.project, s)]
    spans = {each.mention.word.span for each in found}
    if not params.context.include_declaration:
        spans -= {span for each in found for span in each.definitions}
    return [now.location(span) for span in sorted(spans)]


def _prepare_rename(now: Locations, place: Place, _: Any) -> types.Range:
    return now.range(rename.subject(now.project, place).mention.word.span)


def _rename(now: Locations, place: Place, params: types.RenameParams) -> types.WorkspaceEdit:
    changes: dict[str, list[types.TextEdit]] = {}
    for span, text in sorted(rename.rename(now.project, place, params.new_name.strip()).items()):
        changes.setdefault(now.uri(span.path), []).append(types.TextEdit(now.range(span), text))
    return types.WorkspaceEdit({**changes})


def _completion(now: Locations, place: Place, _: Any) -> list[types.CompletionItem]:
    start, options = complete(now.project, place)
    typed = now.range(Span(place.path, place.line, start, place.line, place.column))
    return [
        types.CompletionItem(
            option.text,
            kind=types.CompletionItemKind[option.kind],
            detail=option.detail or None,
            documentation=option.meaning or None,
            sort_text=f"{at:05}",
            text_edit=types.TextEdit(typed, option.text),
        )
        for at, option in enumerate(options)
    ]


def _outline(now: Locations, place: Place, _: Any) -> list[types.DocumentSymbol]:
    def symbol(heading: Heading) -> types.DocumentSymbol:
        ranges = now.range(heading.whole), now.range(heading.focus)
        children = [symbol(child) for child in heading.children]
        return types.DocumentSymbol(
            heading.name, types.SymbolKind[heading.kind], *ranges, heading.detail, children=children
        )

    return [symbol(heading) for heading in outline(now.project.parsed(place.path))]


def _formatting(now: Locations, place: Place, _: Any) -> list[types.TextEdit]:
    old = now.project.parsed(place.path).text
    end = "\r\n" if "\r\n" in now.project.buffers.get(place.path, "") else "\n"
    changes = _changes(place.path, old, formatted(old, place.path).text)
    return [types.TextEdit(now.range(span), text.replace("\n", end)) for span, text in changes]


def _changes(path: str, old: str, new: str) -> Iterator[tuple[Span, str]]:
    """Only the lines that differ, so that the cursor and marks elsewhere stay."""
    *before, unended = old.split("\n")
    before, after = [f"{line}\n" for line in before] + [unended], [f"{line}\n" for line in new.split("\n")[:-1]] + [""]
    for tag, start, stop, first, last in SequenceMatcher(None, before, after).get_opcodes():
        if tag != "equal":
            end = (stop + 1, 0) if stop < len(before) else (stop, len(unended))
            yield Span(path, *min((start + 1, 0), end), *end), "".join(after[first:last])


Answer = Callable[[Locations, Place, Any], Any]
_REQUESTS: dict[str, tuple[Answer, Any]] = {
    types.TEXT_DOCUMENT_HOVER: (_hover, None),
    types.TEXT_DOCUMENT_DEFINITION: (_definition, None),
    types.TEXT_DOCUMENT_REFERENCES: (_references, None),
    types.TEXT_DOCUMENT_PREPARE_RENAME: (_prepare_rename, None),
    types.TEXT_DOCUMENT_RENAME: (_rename, None),
    types.TEXT_DOCUMENT_COMPLETION: (_completion, types.CompletionOptions(trigger_characters=["."])),
    types.TEXT_DOCUMENT_DOCUMENT_SYMBOL: (_outline, None),
    types.TEXT_DOCUMENT_FORMATTING: (_formatting, None),
}
_SAY_WHY_NOT = (_prepare_rename, _rename, _formatting)


def _handler(session: Session, answer: Answer) -> Callable[[Any], Any]:
    def handle(params: Any) -> Any:
        now, position = session.now(), getattr(params, "position", types.Position(0, 0))
        try:
            return answer(now, now.place(session.path(params.text_document.uri), position), params)
        except SvodError as error:
            if answer in _SAY_WHY_NOT:
                raise JsonRpcException(error.diagnostics[0].message, types.LSPErrorCodes.RequestFailed.value) from None
            return None  # a file that cannot be read already has its diagnostic

    return handle


def serve(rules: Request) -> None:
    session = Session(rules)
    feature = session.server.feature
    for method, (answer, options) in _REQUESTS.items():
        feature(method, options)(_handler(session, answer))
    feature(types.TEXT_DOCUMENT_DID_OPEN)(lambda p: session.store(p.text_document.uri, p.text_document.text))
    feature(types.TEXT_DOCUMENT_DID_CHANGE)(lambda p: session.store(p.text_document.uri, p.content_changes[-1].text))
    feature(types.TEXT_DOCUMENT_DID_CLOSE)(lambda p: session.store(p.text_document.uri, None))
    for method in (types.TEXT_DOCUMENT_DID_SAVE, types.WORKSPACE_DID_CHANGE_WATCHED_FILES):
        feature(method)(lambda _: session.check_soon())
    # pygls logs a traceback for each request that is refused, though the editor is told why.
    logging.getLogger("pygls.protocol.json_rpc").addFilter(_is_no_refusal)
    session.server.start_io()


def _is_no_refusal(record: logging.LogRecord) -> bool:
    return not (record.exc_info and type(record.exc_info[1]) is JsonRpcException)
