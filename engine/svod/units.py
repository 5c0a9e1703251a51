"""Units and dimensions. Values are held in SI, with angle as a dimension of its own whose unit is the radian."""

from __future__ import annotations

import math
import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from svod.diagnostic import SvodError
from svod.spelling import fold, suggest
from svod.unit_table import BASE_UNITS, named_units

Dimension = tuple[Fraction | int, ...]
"""Exponents of length, mass, time, temperature, current and angle."""

NUMBER: Dimension = (0, 0, 0, 0, 0, 0)
TEMPERATURE: Dimension = (0, 0, 0, 1, 0, 0)
ANGLE: Dimension = (0, 0, 0, 0, 0, 1)
_GRAVITY: Dimension = (1, 0, -2, 0, 0, 0)

_LONGEST_SPELLING = 80
_HIGHEST_POWER = 24
_DEGREE = Fraction(314159265358979323846264338327950288419716939937511, 180 * 10**50)
_FAMILIAR: dict[Dimension, tuple[str, str]] = {
    NUMBER: ("", "a bare number"),
    ANGLE: ("deg", "an angle"),
    TEMPERATURE: ("K", "a temperature"),
    (1, 0, 0, 0, 0, 0): ("m", "a length"),
    (2, 0, 0, 0, 0, 0): ("m^2", "an area"),
    (3, 0, 0, 0, 0, 0): ("m^3", "a volume"),
    (0, 1, 0, 0, 0, 0): ("kg", "a mass"),
    (0, 0, 1, 0, 0, 0): ("s", "a time"),
    (0, 0, -1, 0, 0, 0): ("1/s", "a frequency"),
    (1, 0, -1, 0, 0, 0): ("m/s", "a speed"),
    _GRAVITY: ("m/s^2", "an acceleration"),
    (1, 1, -2, 0, 0, 0): ("N", "a force"),
    (2, 1, -2, 0, 0, 0): ("N*m", "a moment"),
    (0, 1, -2, 0, 0, 0): ("N/m", "a force per length"),
    (-1, 1, -2, 0, 0, 0): ("Pa", "a stress"),
    (-2, 1, -2, 0, 0, 0): ("N/m^3", "a force per volume"),
    (-1, 1, 0, 0, 0, 0): ("kg/m", "a mass per length"),
    (-3, 1, 0, 0, 0, 0): ("kg/m^3", "a density"),
    (2, 1, -3, 0, 0, 0): ("W", "a power"),
    (-1, 1, -1, 0, 0, 0): ("Pa*s", "a viscosity"),
    (0, 0, 0, 0, 1, 0): ("A", "a current"),
    (2, 1, -3, 0, -1, 0): ("V", "a voltage"),
    (2, 1, -3, 0, -2, 0): ("Ohm", "a resistance"),
}
_TON = "write t for a tonne of mass, tf for a tonne-force, or kip"
_ADVICE = {"ton": _TON, "tons": _TON, "L": "write litre", "l": "write litre", "lbs": "write lb (mass) or lbf (force)"}
_ADVICE |= dict.fromkeys("CС", "write degC or °C for a temperature, K for a difference")
_ADVICE |= dict.fromkeys(("rpm", "об"), "write 1/min for turns a minute, or rad/s for an angular speed")
_RAISED, _LEVEL = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-"
_TIMES = "*·⋅∙•×."
_WORD = rf"[°˚]?[^\W\d{_RAISED}]+|[°˚%‰℃]"
_DECIMAL = r"[-+−]?[0-9]+(?:[.,][0-9]+)?"
_POWER = rf"(?:\^|\*\*)\s*(?:{_DECIMAL}|\({_DECIMAL}(?:/[1-9][0-9]*)?\))|⁻?[{_RAISED[:-1]}]+|-?[1-9](?![0-9])"
_SHORT_NAMES = {"minute": "min", "hour": "h", "inch": "in", "um": "µm"}
_SIGNS = {"deg": "°", "degC": "°C", "degF": "°F", "percent": "%", "permille": "‰"}
_SIGNS |= {"delta_degC": "°C", "delta_degF": "°F"}


class Unit(NamedTuple):
    """A unit as it was spelled. Only a lone degC or degF, which marks a temperature point, has an offset (in K)."""

    spelling: str
    factor: Fraction
    dimension: Dimension
    offset: Fraction | None = None

    def to_si(self, x: Fraction) -> float:
        """Exact and rounded once, so that 9 mm and 0.009 m are the same float."""
        try:
            return float(x * self.factor + (self.offset or 0))
        except OverflowError:
            raise SvodError(f"the number is too large for the unit '{self.spelling}'") from None

    def from_si(self, x: float) -> float:
        """The number in this unit. A value typed in it comes back as typed: 120 deg, not 119.99999999999999."""
        if self.factor == 1 and not self.offset:
            return float(x)
        if not abs(x) < 1e200:
            return x / float(self.factor)
        exact = float((Fraction(repr(float(x))) - (self.offset or 0)) / self.factor)
        for short in (f"{exact:.10g}", f"{exact:.15g}"):
            if self.to_si(Fraction(short)) == x:
                return float(short)
        return exact


@lru_cache(maxsize=1024)
def unit(spelling: str) -> Unit:
    """The unit so spelled; "" is that of a bare number."""
    text = spelling.strip()
    if not text:
        return Unit("", Fraction(1), NUMBER)
    if len(text) > _LONGEST_SPELLING:
        raise SvodError(f"'{text[:20]}...' is too long for a unit")
    powers = _Reader(text).read()
    table = named_units()
    factor, dimension = Fraction(1), [Fraction(0)] * len(BASE_UNITS)
    for name, power in powers.items():
        if abs(power) > _HIGHEST_POWER:
            raise SvodError(f"the power in the unit '{text}' is too high")
        ratio, exponents = table[name][:2]
        factor *= Fraction(Fraction(*ratio) ** power)
        dimension = [total + power * exponent for total, exponent in zip(dimension, exponents, strict=True)]
    if not 1e-100 < factor < 1e100:
        raise SvodError(f"the power in the unit '{text}' is too high")
    offset = table[next(iter(powers))][2] if list(powers.values()) == [1] else None
    return Unit(text, factor, tuple(map(_simplest, dimension)), Fraction(*offset) if offset else None)


def is_unit(spelling: str) -> bool:
    """Whether the text is a unit, and not blank."""
    try:
        return bool(unit(spelling).spelling)
    except SvodError:
        return False


class _Reader:
    """Reads a compound unit into powers of named ones. Pint never sees it: it would work out `m^9^9^9`."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.rest = re.sub(r"([°º˚])\s+(?=[CСF]\b)", r"\1", text).removesuffix(".")

    def read(self) -> dict[str, Fraction]:
        powers = self.product()
        if self.rest:
            raise self.malformed()
        return powers

    def product(self) -> dict[str, Fraction]:
        powers = {} if self.rest.startswith("/") else self.power()
        while sign := self.take(rf"\s*[/{_TIMES}]\s*|(?:\s+|-)(?=[^\W\d]|[(°])"):
            for name, power in self.power().items():
                powers[name] = powers.get(name, 0) + (-power if "/" in sign else power)
        return powers

    def power(self) -> dict[str, Fraction]:
        if self.take(r"\(\s*"):
            powers = self.product()
            if not self.take(r"\s*\)"):
                raise self.malformed()
        elif word := self.take(_WORD):
            powers = {self.named(word): Fraction(1)}
        elif self.take(r"1(?=\s*/)"):
            return {}
        else:
            raise self.malformed()
        if not (written := self.take(_POWER)):
            return powers
        above, _, below = (
            re.sub(r"[\s^*()]", "", written).translate(str.maketrans(_RAISED + "−,", _LEVEL + "-.")).partition("/")
        )
        exponent = Fraction(above) / int(below or 1)
        return {name: power * exponent for name, power in powers.items()}

    def named(self, word: str) -> str:
        table = named_units()
        if word in table:
            return word
        # A word in two alphabets, such as кH, can only be a slip of the keyboard layout.
        if re.search("[A-Za-z]", word) and re.search("[А-я]", word):
            twins = [name for name in table if fold(name) == fold(word)]
            if len({table[name] for name in twins}) == 1:
                return twins[0]
        place = "" if word == self.text else f" in '{self.text}'"
        raise SvodError(f"unknown unit '{word}'{place}", hint=_ADVICE.get(word) or suggest(word, table))

    def take(self, pattern: str) -> str:
        found = re.match(pattern, self.rest)
        self.rest = self.rest[found.end() :] if found else self.rest
        return found.group() if found else ""

    def malformed(self) -> SvodError:
        return SvodError(f"cannot read '{self.text}' as a unit", hint="units look like mm, kN*m, kg/m^3 or W/(m*K)")


def default_unit(dimension: Dimension, point: bool = False) -> Unit:
    """The unit to print in where none is declared."""
    dimension = tuple(map(_simplest, dimension))
    if point and dimension == TEMPERATURE:
        return Unit("degC", Fraction(1), dimension, Fraction(27315, 100))
    spelling = _FAMILIAR[dimension][0] if dimension in _FAMILIAR else _spell(dimension)
    return Unit(spelling, _DEGREE if dimension == ANGLE else Fraction(1), dimension)


def _spell(dimension: Dimension) -> str:
    powers = dict(zip(BASE_UNITS, dimension, strict=True))
    mass = powers["kg"]
    for name, length, time in (("N", 1, -2), ("W", 2, -3)):
        if mass and powers["s"] == time * mass:
            powers = {name: mass, **powers, "m": powers["m"] - length * mass, "kg": 0, "s": 0}
            break
    else:
        powers = {"kg": mass, **powers}
    above = [_raised(name, power) for name, power in powers.items() if power > 0]
    below = [_raised(name, -power) for name, power in powers.items() if power < 0]
    numerator = "*".join(above) or "1"
    if len(below) > 1:
        return f"{numerator}/({'*'.join(below)})"
    return f"{numerator}/{below[0]}" if below else numerator


def _raised(name: str, power: Fraction | int) -> str:
    if power == 1:
        return name
    return f"{name}^{float(power):.12g}" if 1000 % power.denominator == 0 else f"{name}^({power})"


def _simplest(exponent: Fraction | int) -> Fraction | int:
    return math.trunc(exponent) if exponent.denominator == 1 else exponent


def describe(dimension: Dimension) -> str:
    """The dimension in words: "a length", or "a quantity in m^2/s"."""
    return _FAMILIAR[dimension][1] if dimension in _FAMILIAR else f"a quantity in {_spell(dimension)}"


def mismatch_hint(found: Dimension, wanted: Dimension) -> str:
    """The likely cause of finding one dimension where another is wanted, or ""."""
    missing = tuple(want - have for have, want in zip(found, wanted, strict=True))
    surplus = tuple(-exponent for exponent in missing)
    if missing == NUMBER:
        return ""
    if missing == _GRAVITY and found[1] == 1:
        return "t, kg and lb are masses; the forces are tf, kgf and lbf"
    if surplus == _GRAVITY and wanted[1] == 1:
        return "tf, kgf and lbf are forces; the masses are t, kg and lb"
    if (found, wanted) == (NUMBER, ANGLE):
        return "an angle needs deg or rad; in a formula, x * 1 rad makes an angle of a bare number"
    if {found, wanted} == {(0, 0, -1, 0, 0, 0), (0, 0, -1, 0, 0, 1)}:
        return "1/s and Hz differ from rad/s, and one turn is 2*pi rad: check which frequency is meant"
    if surplus == ANGLE:
        return "an angle is not a bare number; in a formula, radians(angle) gives its radian measure"
    if found == NUMBER:
        return f"a unit is missing, such as {default_unit(wanted).spelling}"
    if wanted == NUMBER:
        return ""
    if missing in _FAMILIAR:
        return f"a factor is missing: {describe(missing)}"
    return f"there is a factor too many: {describe(surplus)}" if surplus in _FAMILIAR else ""


@lru_cache(maxsize=1024)
def display(spelling: str, lang: str) -> str:
    """The unit as people print it: kN·m, m², °, or in Russian кН·м."""

    def symbol(word: re.Match[str]) -> str:
        if (entry := named_units().get(word.group())) is None:
            return word.group()
        name, russian = entry[3:]
        if name in _SIGNS:
            return _SIGNS[name]
        if name.endswith(("Nm", "Nmm")) and word.group() == spelling:
            return display(name.replace("N", "N*"), lang)
        return russian if lang == "ru" else _SHORT_NAMES.get(name, name)

    def superscript(power: re.Match[str]) -> str:
        return power.group(1).translate(str.maketrans(_LEVEL, _RAISED))

    text = re.sub(_WORD, symbol, spelling.replace("**", "^"))
    text = re.sub(r"\^(-?[0-9]+)(?![0-9.,])", superscript, text).replace("*", "·")
    text = re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", text) if lang == "ru" else text
    return "1" + text if text.startswith("/") else text
