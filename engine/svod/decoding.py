"""Text files as people save them: UTF-8, UTF-16 or Windows-1251, with any line ends."""

from __future__ import annotations

import codecs
import stat
from pathlib import Path

from svod.diagnostic import SvodError

LIMIT = 16 * 2**20
_SAVE_AS = "save it as text in UTF-8"
_BOMS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROLS = bytes([*range(9), *range(14, 26), *range(28, 32)])


def decode(data: bytes, name: str) -> str:
    """The text of a whole file, with `\\n` for every line end."""
    encoding = encoding_of(data, name)
    try:
        text = data.decode(encoding)
    except UnicodeError:
        raise damaged(name, encoding) from None
    if "\0" in text:
        raise SvodError(f"{name} is not a text file", hint=_SAVE_AS)
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").removesuffix("\x1a")


def encoding_of(data: bytes, name: str) -> str:
    """The codec for a file that starts with these bytes."""
    for bom, encoding in _BOMS:
        if data.startswith(bom):
            return encoding
    head = data[:4096]
    # In UTF-16 the high byte of a Latin or Cyrillic letter is 0 or 4, which other text never holds.
    even, odd = (half.count(0) + half.count(4) for half in (head[::2], head[1::2]))
    if max(even, odd) > len(head) / 4 and min(even, odd) <= len(head) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    if 0 in head or len(head) - len(head.translate(None, _CONTROLS)) > 2 + len(head) / 50:
        raise SvodError(f"{name} is not a text file", hint=_SAVE_AS)
    if data.isascii():
        return "utf-8"
    text = data.decode("utf-8", "replace")
    faults = text.count("\ufffd") - data.count("\ufffd".encode())
    intact = len(text) - len(text.encode("ascii", "ignore")) - faults
    # Windows-1251 is valid UTF-8 only by rare accident, so a mostly valid file is UTF-8, perhaps damaged.
    return "utf-8" if intact >= faults else "cp1251"


def damaged(name: str, encoding: str) -> SvodError:
    """The error for bytes that the file's own encoding cannot read."""
    label = "Windows-1251" if encoding == "cp1251" else "-".join(encoding.upper().split("-")[:2])
    return SvodError(f"{name} looks like {label} text, but is cut short, damaged or mixes encodings", hint=_SAVE_AS)


def file_size(path: Path) -> int:
    """The size of a regular file; a clear error for anything else."""
    try:
        status = path.stat()
    except (FileNotFoundError, NotADirectoryError):
        raise SvodError(f"there is no file {path}") from None
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if stat.S_ISDIR(status.st_mode):
        raise SvodError(f"{path} is a folder, not a file")
    if not stat.S_ISREG(status.st_mode):
        raise SvodError(f"{path} is not a regular file")
    return status.st_size


def unreadable(path: Path, error: Exception) -> SvodError:
    """The error for a file that the system will not hand over."""
    return SvodError(f"cannot read {path}: {getattr(error, 'strerror', None) or error}")


def read_bytes(path: Path, limit: int = LIMIT) -> bytes:
    """The content of a regular file of at most `limit` bytes."""
    if file_size(path) > limit:
        size = f"{limit / 2**20:g} MB" if limit >= 2**20 else f"{limit} bytes"
        raise SvodError(f"{path} is too large: the limit for this kind of file is {size}")
    try:
        return path.read_bytes()
    except OSError as error:
        raise unreadable(path, error) from None


def read_text(path: Path, limit: int = LIMIT) -> str:
    """The decoded content of a regular file of at most `limit` bytes."""
    return decode(read_bytes(path, limit), str(path))
