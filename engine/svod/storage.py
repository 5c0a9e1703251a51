"""The disk cache. It is disposable: damaged, stale or unwritable, it only costs time, and nothing here raises."""

from __future__ import annotations

import hashlib
import os
import sys
from contextlib import suppress

MAX_BYTES = 256 * 2**20
MAX_ENTRIES = 4000
_SUFFIX = ".svodcache"  # SVOD_CACHE may name a folder that holds other files; only these are ever deleted
_CHECKSUM_SIZE = 32
_PRUNE_ONE_IN = 32


def folder() -> str:
    """The cache folder, which need not exist yet."""
    if moved := os.environ.get("SVOD_CACHE"):
        return moved
    if sys.platform == "win32":
        base = os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/AppData/Local")
    elif sys.platform == "darwin":
        base = os.path.expanduser("~/Library/Caches")
    else:
        base = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return os.path.join(base, "svod")


def read(key: str) -> bytes | None:
    """What was written under this key, or None if it is absent or not intact."""
    try:
        path = _path(key)
        if not os.path.isfile(path):
            return None
        with open(path, "rb") as file:
            checksum, payload = file.read(_CHECKSUM_SIZE), file.read()
        return payload if checksum == _checksum(key, payload) else None
    except (OSError, ValueError):
        return None


def write(key: str, payload: bytes) -> None:
    """Store the payload if that is possible. A reader sees the old entry or the new one, never a part."""
    with suppress(OSError, ValueError):
        os.makedirs(folder(), mode=0o700, exist_ok=True)
        token = os.urandom(8)
        partial = _path(f"partial-{token.hex()}")
        try:
            with open(partial, "xb") as file:
                file.write(_checksum(key, payload) + payload)
            os.replace(partial, _path(key))
        finally:
            with suppress(OSError):
                os.unlink(partial)
        if token[0] % _PRUNE_ONE_IN == 0:
            prune()


def prune() -> None:
    """Delete the entries that were used longest ago, down to the limits."""
    entries = []
    with suppress(OSError), os.scandir(folder()) as listing:
        for entry in listing:
            if entry.name.endswith(_SUFFIX):
                with suppress(OSError):
                    status = entry.stat()
                    entries.append((max(status.st_atime, status.st_mtime), status.st_size, entry.path))
    total = 0
    for count, (_, size, path) in enumerate(sorted(entries, reverse=True), 1):
        total += size
        if total > MAX_BYTES or count > MAX_ENTRIES:
            with suppress(OSError):
                os.unlink(path)


def _path(key: str) -> str:
    if os.path.basename(key) != key:
        raise ValueError(key)
    return os.path.join(folder(), key + _SUFFIX)


def _checksum(key: str, payload: bytes) -> bytes:
    digest = hashlib.sha256(key.encode() + b"\0")
    digest.update(payload)
    return digest.digest()
