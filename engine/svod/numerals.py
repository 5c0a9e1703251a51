"""Numbers and truth values as people type them, and numbers as people read them."""

from __future__ import annotations

import math
import re
from fractions import Fraction

from svod.diagnostic import SvodError

TRUTHS = dict.fromkeys(["true", "yes", "да", "истина"], True) | dict.fromkeys(["false", "no", "нет", "ложь"], False)
SPACES = " \u00a0\u202f\u2009\u2007"
_LONGEST = 200
_LARGEST_EXPONENT = 300
_LEVEL = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–", "0123456789---")
_QUANTITY = re.compile(
    rf"""(?P<sign>[-+−–]?)\s*
    (?P<digits>[1-9][0-9]{{0,2}}(?:[{SPACES}'’][0-9]{{3}})+(?![0-9])(?:[.,][0-9]*)?|[.,]?[0-9][0-9.,]*)
    (?:[eEеЕ](?P<e>[-+−]?[0-9]+)|\s*[·×*]\s*10(?:\^(?P<caret>[-+−]?[0-9]+)|(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?
    \s*(?P<unit>.*)""",
    re.VERBOSE | re.DOTALL,
)


def split_quantity(text: str, decimal_comma: bool = False) -> tuple[Fraction, str]:
    """The exact number and the unit's spelling in "2000 mm", "1,5 m" or "120°".

    "1,234" is refused, unless a Russian unit or `decimal_comma` shows that the comma is a decimal mark.
    """
    text = text.strip()
    if len(text) > _LONGEST:
        raise SvodError(f"'{text[:20]}...' is too long for a number")
    found = _QUANTITY.fullmatch(text)
    if not found or re.match(r"[0-9.,]|-\s*[0-9]", re.sub(r"^1\s*/", "", found["unit"])):
        raise SvodError(f"'{text}' is not a number" if text else "the value is blank")
    unit = found["unit"]
    digits = _plain(found["digits"], text, decimal_comma or bool(re.search("[А-я]", unit)))
    exponent = int((found["e"] or found["caret"] or found["raised"] or "0").translate(_LEVEL))
    if abs(exponent) > _LARGEST_EXPONENT or math.isinf(float(f"{digits}e{exponent}")):
        raise SvodError(f"'{text}' is too {'large' if exponent > 0 else 'small'} a number")
    whole, _, decimals = digits.partition(".")
    number = int(whole + decimals) * Fraction(10) ** (exponent - len(decimals))
    return (number if found["sign"] in "+" else -number), unit


def _plain(digits: str, text: str, decimal_comma: bool) -> str:
    """The digits with no thousands marks and with a point for the decimal mark."""
    if digits.replace(".", "", 1).isdigit():
        return digits
    if not decimal_comma and re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise SvodError(
            f"'{text}' is ambiguous: the comma may be a decimal mark or separate thousands",
            hint=f"write {digits.replace(',', '.')} or {digits.replace(',', '')}",
        )
    digits = re.sub(f"[{SPACES}'’]", "", digits)
    if re.fullmatch(r"[0-9]*[.,]?[0-9]+", digits):
        return digits.replace(",", ".")
    if re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]+)?", digits):
        return digits.replace(".", "").replace(",", ".")
    raise SvodError(f"'{text}' is not a number")


def truth(text: str) -> bool | None:
    """True or false in English or Russian, or 1 or 0; None for any other text."""
    word = text.strip().lower()
    return word == "1" if word in ("0", "1") else TRUTHS.get(word)


def show(x: float, digits: int = 4, lang: str = "en") -> str:
    """The number to so many significant digits. Below 1e9 no whole digit is dropped."""
    if not math.isfinite(x):
        return "undefined" if math.isnan(x) else "∞" if x > 0 else "-∞"
    if x == 0:
        return "0"
    # The nudge rounds 2.675 and 0.125 up, as a person does; the float lies at or just under the half.
    nudged = x * (1 + 4e-16) if digits < 15 and abs(x) < 1e300 else x
    mantissa, exponent = f"{nudged:.{digits - 1}e}".split("e")
    if -4 <= int(exponent) < 9:
        mantissa, suffix = f"{nudged:.{max(0, digits - 1 - int(exponent))}f}", ""
    else:
        suffix = f"e{int(exponent)}"
    text = (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + suffix
    return text.replace(".", ",") if lang == "ru" else text
