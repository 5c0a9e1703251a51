"""Letters that look alike, and what a mistyped word may have meant."""

from __future__ import annotations

from collections.abc import Iterable

_CYRILLIC = ("АВЕКМНОРСТУХІЈЅаеорсухіјѕ", "ABEKMHOPCTYXIJSaeopcyxijs")
_GREEK = ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo")
LOOK_ALIKES = dict(zip(_CYRILLIC[0] + _GREEK[0], _CYRILLIC[1] + _GREEK[1], strict=True))
_FOLD = str.maketrans(LOOK_ALIKES)
_LONGEST_WORD = 100
_SHORTLIST = 50


def fold(text: str) -> str:
    """The text with Cyrillic and Greek letters that look Latin made Latin."""
    return text.translate(_FOLD)


def suggest(word: str, known: Iterable[str]) -> str:
    """A hint such as "did you mean 'delta_1'?", or "" if no known word is near."""
    match = nearest(word, known)
    if match is None:
        return ""
    if fold(match) != fold(word):
        return f"did you mean '{match}'?"
    typed, meant = next(pair for pair in zip(word, match, strict=True) if pair[0] != pair[1])
    return f"did you mean '{match}'? '{word}' has the {_letter(typed)} in place of the {_letter(meant)}"


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word, other than this one, that it is most likely a slip for."""
    if not word or len(word) > _LONGEST_WORD:
        return None
    names = [name for name in known if name != word]
    for simplify in (fold, _loose):
        wanted = simplify(word)
        if same := [name for name in names if simplify(name) == wanted]:
            return min(same)

    from difflib import SequenceMatcher

    letters, pairs = set(wanted), set(zip(wanted, wanted[1:], strict=False))

    def distance(name: str) -> tuple[int, str]:
        loose = _loose(name)
        return len(letters ^ set(loose)) + len(pairs ^ set(zip(loose, loose[1:], strict=False))), name

    def likeness(name: str) -> float:
        return SequenceMatcher(None, wanted, _loose(name)).ratio()

    # difflib takes too long over thousands of names, so a cheap measure picks the few that it sees.
    candidates = sorted((name for name in names if len(name) <= 2 * len(word) + 2), key=distance)
    best = max(candidates[:_SHORTLIST], key=likeness, default=None)
    return best if best is not None and likeness(best) >= 0.65 else None


def _loose(word: str) -> str:
    return fold(fold(word).lower()).replace("_", "").replace(" ", "")


def _letter(letter: str) -> str:
    script = "Cyrillic" if letter in _CYRILLIC[0] else "Greek" if letter in _GREEK[0] else "Latin"
    return f"{script} letter '{letter}'"
