from fractions import Fraction

import pytest
from svod.diagnostic import SvodError
from svod.numerals import show, split_quantity, truth
from svod.spelling import fold, suggest


@pytest.mark.parametrize(
    ("text", "number", "unit"),
    [
        ("2000 mm", "2000", "mm"),
        ("1,5 m", "1.5", "m"),
        ("1 200 кН", "1200", "кН"),
        ("1\u00a0200,345", "1200.345", ""),
        ("120°", "120", "°"),
        ("320кН", "320", "кН"),
        ("1e3", "1000", ""),
        ("010", "10", ""),
        ("−5", "-5", ""),
        ("+.5", "0.5", ""),
        ("1.2e-5 /K", "0.000012", "/K"),
        ("1,2·10⁻⁵ 1/K", "0.000012", "1/K"),
        ("2 1/m", "2", "1/m"),
        ("0,435", "0.435", ""),
        ("1,234 м", "1.234", "м"),
        ("1,234.5", "1234.5", ""),
        ("1.234,5", "1234.5", ""),
        ("1,234,567", "1234567", ""),
    ],
)
def test_quantities(text, number, unit):
    assert split_quantity(text) == (Fraction(number), unit)


@pytest.mark.parametrize(
    "text", ["", "nan", "inf", "1e999999", "1e-999999", "1.2.3", "12 34", "5-6", "1,2,3", "9" * 5000]
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(SvodError):
        split_quantity(text)


def test_a_comma_before_three_digits_needs_evidence():
    with pytest.raises(SvodError, match="ambiguous"):
        split_quantity("1,234 m")
    assert split_quantity("1,234 m", decimal_comma=True) == (Fraction("1.234"), "m")


def test_truth():
    assert [truth(word) for word in ["Да", " NO ", "ИСТИНА", "false", "maybe"]] == [True, False, True, False, None]


def test_show():
    numbers = [160.0, 123456.7, 0.00123456, 1.5e-7, 2.5e9, 9999.96, -0.0]
    assert [show(x) for x in numbers] == ["160", "123457", "0.001235", "1.5e-7", "2.5e9", "10000", "0"]
    assert show(2.675, 3, "ru") == "2,68"


def test_suggestions():
    names = [f"sigma_{n}" for n in range(10_000)] + ["delta_1", "delta_2", "c", "D"]
    assert suggest("detla_1", names) == "did you mean 'delta_1'?"
    assert suggest("d", names) == "did you mean 'D'?"
    assert "Cyrillic letter 'с'" in suggest("с", names)
    assert suggest("wavelength", names) == suggest("x", names) == ""
    assert fold("Аср") == "Acp"
