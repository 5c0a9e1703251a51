"""The named units of grammar/units.txt. Pint works them out once; after that they come from the disk cache."""

from __future__ import annotations

import hashlib
import marshal
from fractions import Fraction
from functools import cache
from typing import Any

from svod import storage
from svod.resources import VERSION, data

Ratio = tuple[int, int]
Entry = tuple[Ratio, tuple[int, ...], Ratio | None, str, str]
"""Factor to SI, exponents of the base units, offset of a temperature scale, name, Russian symbol."""

BASE_UNITS = ("m", "kg", "s", "K", "A", "rad")


@cache
def named_units() -> dict[str, Entry]:
    """Every spelling of every named unit."""
    definitions = (data("grammar") / "units.txt").read_bytes()
    key = "units-" + hashlib.sha256(f"{VERSION} {marshal.version}".encode() + definitions).hexdigest()[:32]
    if payload := storage.read(key):
        table: dict[str, Entry] = marshal.loads(payload)
        return table
    table = _resolve(definitions.decode())
    storage.write(key, marshal.dumps(table))
    return table


def _resolve(definitions: str) -> dict[str, Entry]:
    import pint
    from pint.util import UnitsContainer

    registry: Any = pint.UnitRegistry(definitions.splitlines(), non_int_type=Fraction, on_redefinition="raise")
    table: dict[str, Entry] = {}
    for spelling in registry:
        name = registry.get_name(spelling)
        one, zero = (registry.Quantity(Fraction(x), UnitsContainer({name: 1})).to_root_units() for x in (1, 0))
        powers = dict(one.unit_items())
        table[spelling] = (
            Fraction(one.magnitude - zero.magnitude).as_integer_ratio(),
            tuple(int(powers.get(base, 0)) for base in BASE_UNITS),
            Fraction(zero.magnitude).as_integer_ratio() if zero.magnitude else None,
            name,
            registry.get_symbol(name),
        )
    return table
