"""svod lsp: serves an editor."""

from __future__ import annotations

import argparse
from importlib.util import find_spec

from svod.cli import options
from svod.diagnostic import SvodError
from svod.library import Library, Request


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_path(parser)


def run(args: argparse.Namespace) -> int:
    if find_spec("pygls") is None:
        raise SvodError("svod lsp needs the package pygls", hint='install it: pip install "pygls>=2"')
    from svod.lsp.server import serve

    rules = Request("", tuple(args.path))
    Library(rules)  # refuses a folder that is not there
    serve(rules)
    return 0
