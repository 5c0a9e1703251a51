"""Reads the equations of a finished report and works them, knowing nothing of the engine. Units are Pint's own."""

import math
import re
import zipfile
from functools import cache

import pint
from lxml import etree, html

UNITS = pint.UnitRegistry()
UNITS.define("@alias ohm = Ohm")
RUSSIAN = {"м": "m", "мм": "mm", "см": "cm", "км": "km", "кН": "kN", "Н": "N", "МПа": "MPa", "кПа": "kPa"}
RELATIONS = {
    "<": lambda a, b: a < b, ">": lambda a, b: a > b, "≠": lambda a, b: a != b,
    "≤": lambda a, b: a <= b or math.isclose(a, b), "≥": lambda a, b: a >= b or math.isclose(a, b),
}  # fmt: skip
SIGNS = {"+": "+", "−": "-", "·": "*", "×": "*", "/": "/", "^": "**", "(": "(", ")": ")", ",": ",", ";": ","}
SPELLINGS = {"tg": "tan", "ctg": "cot", "th": "tanh", "sh": "sinh", "ch": "cosh", "arctg": "arctan", "π": "pi"}
NUMBER = re.compile(r"(- )?([\d.e-]+( \* )?)?(10.0 \*\* power \( (- )?[\d.]+ \))?( \* unit\(\S+\))?")
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def bare(x):
    return UNITS.Quantity(x).to("").magnitude


def of_number(name):
    return lambda x: getattr(math, name)(bare(x))


def stepped(whole):
    return lambda x, step=1: whole(round(bare(x / step), 9)) * step


FUNCTIONS = {
    **{name: of_number(name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "log10")},
    **{f"arc{name}": of_number(f"a{name}") for name in ("sin", "cos", "tan")},
    "cot": lambda x: 1 / math.tan(bare(x)),
    "ln": lambda x: math.log(bare(x)),
    "atan2": lambda y, x: math.atan2(*(UNITS.Quantity(v).to_base_units().magnitude for v in (y, x))),
    "abs": abs, "min": min, "max": max, "pi": math.pi, "floor": stepped(math.floor), "ceil": stepped(math.ceil),
    "round": stepped(lambda n: math.copysign(math.floor(abs(n) + 0.5), n)),
}  # fmt: skip


@cache
def unit(text):
    text = re.sub("[А-я]+", lambda word: RUSSIAN[word[0]], text)
    return UNITS.Quantity(1, {"°": "deg", "°C": "K"}.get(text, text.replace("°C", "K")))


def word(text):
    """The tokens of a piece of text. Any symbol is a question mark."""
    text = text.strip()
    if re.fullmatch(r"\d+([.,]\d+)?", text):
        return [repr(float(text.replace(",", ".")))]
    if text in (*RELATIONS, "=", "≈"):
        return [text]
    name = SPELLINGS.get(text, text)
    return [SIGNS.get(text) or (name if name in FUNCTIONS else "?")]


def shaped(tag, parts):
    if tag == "fraction":
        return ["(", "(", *parts[0], ")", "/", "(", *parts[1], ")", ")"]
    if tag == "root":
        return ["(", "(", *parts[0], ")", "**", "0.5", ")"]
    if tag == "power":
        return [*parts[0], "**", "power", "(", *parts[1], ")"]
    return ["log10"] if parts[1:] == [["10.0"]] and parts[0] == ["?"] else ["?"]


def mathml(node):
    if node.get("class") == "unit":
        return ["*", f"unit({node.text.strip()!r})"]
    if node.tag in ("mi", "mn", "mo", "mtext"):
        return ["?"] if "i" in node.classes else word(node.text_content())
    if node.tag == "mrow" and len(node) == 3 and node[0].text == "|":
        return ["abs", "(", *mathml(node[1]), ")"]
    parts = [mathml(child) for child in node]
    if node.tag in ("div", "math", "mrow"):
        return sum(parts, [])
    return shaped({"mfrac": "fraction", "msqrt": "root", "msup": "power"}.get(node.tag), parts)


def omml(node):
    tag = node.tag.removeprefix(M)
    if tag == "r":
        text = node.find(M + "t").text
        return ["*", f"unit({text.strip()!r})"] if text == "°" or re.match(r"\xa0\S", text) else word(text)
    parts = [omml(child) for child in node if not child.tag.endswith(("Pr", "deg"))]
    if tag == "d":
        return [*["abs"] * (node[0][0].get(M + "val") == "|"), "(", *parts[0], ")"]
    if tag in ("oMath", "e", "num", "den", "sup", "sub"):
        return sum(parts, [])
    return shaped({"f": "fraction", "rad": "root", "sSup": "power"}.get(tag), parts)


def in_html(text):
    page = html.fromstring(text)
    return [mathml(node) for node in page.xpath("//div[@class='equation'] | //p/math | //td/math")]


def in_word(path):
    with zipfile.ZipFile(path) as file:
        body = etree.fromstring(file.read("word/document.xml"))
    equations, continued = [], False
    for display in body.iter(M + "oMathPara"):
        equations += [] if continued else [[]]
        equations[-1] += omml(display.find(M + "oMath"))
        continued = display.getparent().find(f"{W}pPr/{W}keepNext") is not None
    return equations


def split(tokens, at):
    parts, signs, depth = [[]], [], 0
    for token in tokens:
        depth += (token == "(") - (token == ")")
        if token in at and not depth:
            parts, signs = [*parts, []], [*signs, token]
        else:
            parts[-1].append(token)
    return parts, signs


def worked(tokens):
    """None for what is not all numbers."""
    named = any(
        token in FUNCTIONS and token != "pi" and after != "("
        for token, after in zip(tokens, [*tokens[1:], ""], strict=False)
    )
    if not tokens or named or "?" in tokens or split(tokens, ",")[1] or {"=", *RELATIONS} & set(tokens):
        return None
    source = re.sub(
        r"((?:(?:^|(?<=[(,] ))- )?[\d.]+) \* unit\('°C'\)", r"((\1 + 273.15) * unit('K'))", " ".join(tokens)
    )
    source = re.sub(r"^(\(.*\)) \* unit\('°C'\)$", r"(\1 + 273.15) * unit('K')", source)
    return UNITS.Quantity(eval(source, {"unit": unit, "power": bare, **FUNCTIONS}))


def redo(equations):
    """Asserts each equality to the rounding of its last number, and each inequality. Gives how many there were."""
    count = 0
    for tokens in equations:
        sides, relations = split(tokens, RELATIONS)
        ends = []
        for side in sides:
            *stages, last = split(side, ("=", "≈"))[0]
            # A line that ends in a formula is that of a value which is undefined.
            ends.append(result := worked(last) if relations or NUMBER.fullmatch(" ".join(last)) else None)
            for stage in stages if result is not None and "≈" not in side else ():
                if (value := worked(stage)) is not None:
                    count += 1
                    assert agree(value, result, last), f"{' '.join(tokens)}: by hand {value}"
        for relation, a, b in zip(relations, ends, ends[1:], strict=False):
            if a is not None and b is not None:
                count += 1
                assert a.dimensionality == b.dimensionality or not a.magnitude or not b.magnitude, " ".join(tokens)
                assert RELATIONS[relation](*(x.to_base_units().magnitude for x in (a, b))), " ".join(tokens)
    return count


def agree(value, result, printed):
    """Within half a unit of the last digit printed, which is the fourth or a later one."""
    value = value.to(result.units).magnitude if value.magnitude else 0
    shift = 273.15 if printed[-1] == "unit('°C')" else 0
    target, digits = result.magnitude - shift, next(token for token in printed if token[0].isdigit())
    if not target:
        return abs(value - shift) < 1e-9
    figures = max(4, len(digits.partition("e")[0].removesuffix(".0").replace(".", "").lstrip("0")))
    return abs(value - shift - target) <= 0.500001 * 10.0 ** (math.floor(math.log10(abs(target)) + 1e-12) + 1 - figures)
