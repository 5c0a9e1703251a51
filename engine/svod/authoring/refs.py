"""Finds an item by its number as a person types it: in either alphabet, with or without its letter and spaces."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable

from svod.spelling import fold

_SOUNDS = "A B V G D E ZH Z I J K L M N O P R S T U F H C CH SH SCH Y E YU YA"
_TRANSLITERATION = str.maketrans(dict(zip("АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЫЭЮЯ", _SOUNDS.split(), strict=True)))


def matching(typed: str, refs: Iterable[str]) -> list[str]:
    """The refs that fit best. A Latin B can stand for Б or for В, and then both are given."""
    known, wanted = [ref for ref in dict.fromkeys(refs) if ref], _bare(typed)
    if exact := [ref for ref in known if ref == typed.strip("[] ")]:
        return exact
    for shorten in (str, _without_part):
        for form in (str, _number):
            forms = {ref: _bare(form(shorten(ref))) for ref in known}
            for spellings in _SPELLINGS:
                if found := [ref for ref in known if spellings(forms[ref]) & spellings(wanted)]:
                    return found
    return []


def _bare(text: str) -> str:
    return re.sub(r"[\s\[\]()]", "", text).replace(",", ".").upper()


def _number(ref: str) -> str:
    return ref.partition(" ")[2] or ref


def _without_part(ref: str) -> str:
    """R 7.5 stands for R 7.5a and R 7.5b."""
    return re.sub(r"(?<=\d)[^\W\d_]$", "", ref)


def _either_alphabet(text: str) -> set[str]:
    return {fold(text), text.translate(_TRANSLITERATION)}


_SPELLINGS: tuple[Callable[[str], set[str]], ...] = (lambda text: {text}, _either_alphabet)
