"""An editor for tests: pygls's client, talking to `svod lsp` over standard input and output."""

import asyncio
import os
import re
import sys
from pathlib import Path

from conftest import ROOT
from lsprotocol import types
from lsprotocol.converters import get_converter
from pygls import uris
from pygls.lsp.client import LanguageClient

PATIENCE = 60  # seconds
CONVERTER = get_converter()


def _index(text, position):
    lines = text.split("\n")
    head = lines[position.line].encode("utf-16-le")[: 2 * position.character].decode("utf-16-le")
    return sum(len(line) + 1 for line in lines[: position.line]) + len(head)


def covered(text, range_):
    return text[_index(text, range_.start) : _index(text, range_.end)]


def edited(text, edits):
    for edit in sorted(edits, key=lambda edit: edit.range.start, reverse=True):
        text = text[: _index(text, edit.range.start)] + edit.new_text + text[_index(text, edit.range.end) :]
    return text


class Editor:
    """Documents are named by their paths. A place is a piece of a document's text with § where the cursor is."""

    def __init__(self, root):
        self.loop, self.client = asyncio.new_event_loop(), LanguageClient("tests", "1")
        self.texts, self.shown = {}, {}
        self.client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(
            lambda p: self.shown.update({p.uri: p.diagnostics})
        )
        environment = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
        self.run(self.client.start_io(sys.executable, "-m", "svod", "lsp", env=environment))
        params = types.InitializeParams(types.ClientCapabilities(), root_uri=self.uri(root))
        self.capabilities = self.run(self.client.initialize_async(params)).capabilities
        self.client.initialized(types.InitializedParams())

    def run(self, work):
        return self.loop.run_until_complete(asyncio.wait_for(work, PATIENCE))

    def stop(self):
        self.run(self.client.shutdown_async(None))
        self.client.exit(None)
        self.run(self.client.stop())
        self.loop.close()

    @staticmethod
    def uri(path):
        return path if isinstance(path, str) else path.as_uri()

    def text(self, path):
        return self.texts[self.uri(path)] if self.uri(path) in self.texts else path.read_text("utf-8")

    def type(self, path, text=None):
        """Opens the document if need be, and gives it this text without saving it."""
        uri, text = self.uri(path), self.text(path) if text is None else text
        if uri in self.texts:
            change = types.TextDocumentContentChangeWholeDocument(text)
            document = types.VersionedTextDocumentIdentifier(version=2, uri=uri)
            self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))
        else:
            item = types.TextDocumentItem(uri, "svod", 1, text)
            self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        self.texts[uri] = text

    def close(self, path):
        del self.texts[self.uri(path)]
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.document(path)))

    def document(self, path):
        return types.TextDocumentIdentifier(self.uri(path))

    def diagnostics(self, path, count):
        """Waits until so many are shown."""

        async def arrival():
            while len(self.shown.get(self.uri(path), [None] * 99)) != count:
                await asyncio.sleep(0.02)

        self.run(arrival())
        return self.shown[self.uri(path)]

    def ask(self, method, path, place=None, **more):
        params = {"textDocument": {"uri": self.uri(path)}, **more}
        if place is not None:
            text = self.text(path)
            *above, line = text[: text.index(place.replace("§", "")) + place.index("§")].split("\n")
            params["position"] = {"line": len(above), "character": len(line.encode("utf-16-le")) // 2}
        method = f"textDocument/{method}"
        typed = CONVERTER.structure(params, types.METHOD_TO_TYPES[method][2])
        return self.run(asyncio.wrap_future(self.client.protocol.send_request(method, typed), loop=self.loop))

    def places(self, method, path, place, **more):
        """As `file:line text`."""
        found = []
        for each in self.ask(method, path, place, **more) or ():
            file = Path(uris.to_fs_path(each.uri))
            text = re.split(r"\s", covered(self.text(file), each.range))[0]
            found.append(f"{file.stem}:{each.range.start.line + 1} {text}")
        return found

    def rename(self, path, place, name):
        """The lines that change, by file."""
        changed = {}
        for uri, edits in self.ask("rename", path, place, newName=name).changes.items():
            old = self.text(file := Path(uris.to_fs_path(uri)))
            pairs = zip(old.split("\n"), edited(old, edits).split("\n"), strict=True)
            changed[file.stem] = [new.strip() for was, new in pairs if new != was]
        return changed
