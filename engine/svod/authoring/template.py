"""A case file to fill in. As it stands it is a valid case in which every value is missing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from svod.authoring import describe, pages
from svod.authoring.dependencies import Needs
from svod.evaluate.evaluation import wanted
from svod.present.document import Document
from svod.present.style import Style
from svod.program import Program, Text

_HOW = Text(
    "Write each value after its colon, with its unit: 2000 mm. A list is [10 m, 20 m]. Leave blank what you do not"
    " know: svod asks only for what your case needs.",
    "Впишите значения после двоеточия, с единицами: 2000 mm. Список: [10 m, 20 m]. Неизвестное оставьте пустым:"
    " svod запросит только то, что нужно для вашего случая.",
)
_SECTIONS = {
    "plain": Text(),
    "default": Text("These have defaults", "Значения по умолчанию"),
    "read": Text("To be read from a printed copy of the norm", "Определяется по печатному изданию норм"),
}
_PAGE = Style(width=100)


def inputs(program: Program, get: Sequence[str] | None, lang: str) -> list[Document]:
    names = [each.quantity.name for each in wanted(program, get)]
    return [describe.of_quantity(program, quantity, lang) for quantity in Needs(program).asked_for(names)]


def template(program: Program, found: list[Document], command: str, lang: str) -> Iterator[str]:
    yield f"# {command}"
    for text in filter(None, (program.title.say(lang), _HOW.say(lang))):
        yield from _PAGE.wrap(text, "# ", "# ")
    for key, title in _SECTIONS.items():
        if these := [quantity for quantity in found if _section(quantity) == key]:
            yield from ["", f"# --- {title.say(lang)}"] if any(title) else []
            for quantity in these:
                yield from ["", *_entry(quantity, lang)]


def _section(quantity: Document) -> str:
    return next((key for key in ("default", "read") if quantity[key]), "plain")


def _entry(quantity: Document, lang: str) -> Iterator[str]:
    # The comment stands above, so that a value typed at the end of the line cannot fall inside it.
    said = "; ".join(filter(None, [quantity["description"], quantity["type"], *pages.terms(quantity, lang)]))
    yield from _PAGE.wrap(" ".join(said.split()), "# ", "#   ")
    yield f'"{quantity["name"]}": ' if quantity["name"].lower() == "null" else f"{quantity['name']}: "
