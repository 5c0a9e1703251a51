import itertools
import math
import re
from fractions import Fraction
from pathlib import Path

import pytest
from svod.diagnostic import SvodError
from svod.units import ANGLE, NUMBER, TEMPERATURE, default_unit, describe, display, mismatch_hint, unit


def si(number, spelling):
    return unit(spelling).to_si(Fraction(number))


@pytest.mark.parametrize(
    ("spellings", "value", "base"),
    [
        ("kNm|kN·m|кН·м|kN*m|кН.м|kN m|кНм|кH*м", 1000, "N*m"),
        ("кгс/см²|kgf/cm^2|кгс/см2|kgf*cm^-2|kgf·cm⁻²|kgf/cm**2", 98066.5, "Pa"),
        ("tf|тс", 9806.65, "N"),
        ("t|т", 1000, "kg"),
        ("mPa", 1e-3, "Pa"),
        ("MPa|N/mm^2|МПа", 1e6, "Pa"),
        ("kip", 4448.2216152605, "N"),
        ("psi", 6894.757293168, "Pa"),
        ("/K|1/K|1/degC|1/°С|K^-1", 1, "1/K"),
        ("1/degF", 1.8, "1/K"),
        ("cm^0.5/s|cm^(1/2)/s", 0.1, "m^0.5/s"),
        ("kN*m/m", 1000, "N"),
        ("°|deg|град", math.pi / 180, "rad"),
        ("%|cm/m", 0.01, ""),
        ("year", 31557600, "s"),
    ],
)
def test_spellings_of_one_unit(spellings, value, base):
    for spelling in spellings.split("|"):
        assert si(1, spelling) == pytest.approx(value, rel=1e-12)
        assert unit(spelling).dimension == unit(base).dimension


def test_conversion_is_exact():
    assert si(9, "mm") == si("0.009", "m") == 0.009
    assert si(90, "deg") == math.pi / 2
    assert si(20, "°C") == si(68, "degF") == 293.15
    assert si(20, "delta_degC") == 20


@pytest.mark.parametrize("spelling", ["mm", "deg", "degC", "degF", "tf", "psi"])
def test_a_typed_value_comes_back_as_typed(spelling):
    for typed in ["0.1", "9", "120", "-40", "20.1", "2000.125"]:
        assert unit(spelling).from_si(si(typed, spelling)) == float(typed)


@pytest.mark.parametrize(
    "spelling",
    ["ton", "L", "l", "mms", "Mm", "H", "m^9^9^9", "((km^99)^99)^99", "GN^20", "m/", "(m", "2", "m^(1/0)", "m*" * 999],
)
def test_what_is_no_unit_is_refused(spelling):
    with pytest.raises(SvodError):
        unit(spelling)


def test_hints():
    with pytest.raises(SvodError, match="did you mean 'MPa'"):
        unit("Mpa")
    assert "tf" in mismatch_hint(unit("t").dimension, unit("kN").dimension)
    assert "rad/s" in mismatch_hint(unit("Hz").dimension, unit("rad/s").dimension)
    assert "deg" in mismatch_hint(NUMBER, ANGLE)
    assert "a length" in mismatch_hint(unit("N").dimension, unit("kNm").dimension)
    assert describe(unit("MPa").dimension) == "a stress"
    assert describe(unit("cm^2/hour").dimension) == "a quantity in m^2/s"


def test_every_default_unit_reads_back():
    powers = [-3, -2, 0, 1, Fraction(1, 2), Fraction(-1, 3)]
    for dimension in itertools.product(powers, [-1, 0, 1], powers, [-1, 0, 1], [-1, 0], [0, 1]):
        default = default_unit(dimension)
        assert unit(default.spelling) == default
    assert default_unit(TEMPERATURE, point=True) == unit("degC")


def test_display():
    assert [display(s, "en") for s in ["kN*m", "kNm", "m^2", "deg", "кгс/см²"]] == [
        "kN·m",
        "kN·m",
        "m²",
        "°",
        "kgf/cm²",
    ]
    assert display("W/(m^2*K)", "ru") == "Вт/(м²·К)"


def test_every_unit_in_the_manual_is_known():
    page = (Path(__file__).parents[1] / "docs/units.md").read_text(encoding="utf-8")
    listed = re.findall(r"`(.+?)`", "".join(re.findall(r"^\|.*", page.split("## Numbers")[0], re.MULTILINE)))
    assert len(listed) > 100
    assert [unit(spelling).spelling for spelling in listed] == listed
