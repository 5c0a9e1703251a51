"""Which two sets of rules a comparison is between."""

from __future__ import annotations

import os
from datetime import date
from pathlib import Path

from svod.diagnostic import SvodError
from svod.library import Library, Request, is_path


def earlier(new: Request, since: date | None = None, copy: str | None = None) -> Request:
    """The request to compare with: it lacks the amendments asked for by name, even if they are in force.

    With none of these, no earlier day and no other copy, it lacks all amendments.
    """
    library = Library(new)
    named = library.given()
    records = tuple(name for name in new.amendments if name.lower().endswith((".yaml", ".yml")))
    without = tuple(entry.id for entry in named) if named or since or copy else ("*",)
    old = Request(new.module, new.folders, records, since or new.as_of, without)
    path = library.main_path()
    if copy is None:
        # The module may have been found only beside an amendment.
        is_found = is_path(new.module) or Library(old).find(new.module)
        return old if is_found else old._replace(module=path)
    # The new copy must not fill the gaps of the old one, nor amend it.
    folders = tuple(folder for folder in new.folders if not Path(path).is_relative_to(os.path.abspath(folder)))
    if os.path.isfile(copy):
        return old._replace(module=os.path.abspath(copy), folders=folders)
    if not os.path.isdir(copy):
        raise SvodError(f"there is no file or folder {copy}", hint="--old names the earlier copy of the clause files")
    module = entry.id if (entry := library.entry(path)) else new.module
    old = old._replace(module=module, folders=(copy, *folders))
    found = Library(old).find(module)
    if not found or not Path(found).is_relative_to(os.path.abspath(copy)):
        raise SvodError(f"there is no module '{module}' in {copy}")
    if found == path:
        raise SvodError(f"both sides are {path}", hint="name the new copy with --path, or by its file")
    return old


def without(request: Request, id_: str) -> Request:
    """Without one amendment, but with those that it builds on."""
    kept = [entry.path for entry in Library(request).chosen() if entry.id != id_]
    return request._replace(amendments=tuple(kept), without=(id_,))
