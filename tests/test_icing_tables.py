"""The icing norm prints tables 3 to 25 as the rounded output of its formulas, so each cell tests our clause files."""

from decimal import Decimal
from functools import cache
from pathlib import Path

import pytest
import svod

RIME = "500 kg/m^3"
BARE_DRAG = (0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0)
WIDTHS = (10, 30, 100, 300)
GARBLED = "?"


def read_tables():
    blocks = Path(__file__).with_name("icing_tables.txt").read_text("utf-8").split("\ntable ")[1:]
    lines = [block.splitlines() for block in blocks]
    return {int(number): [row.split() for row in rows] for number, *rows in lines}


TABLES = read_tables()
load = cache(svod.load)


def columns(table, head):
    """For each cell of a row: the module, its inputs and the quantity that the cell prints."""
    if table == 3:
        return [("glaze", {"ice_class": head, "d": f"{d} mm"}, "m:kg/m") for d in WIDTHS]
    if table == 4:
        collector = {"ice_class": head, "d": "30 mm"}
        return [("rime", {**collector, "gamma": f"{gamma} kg/m^3"}, "D:mm") for gamma in (300, 500, 700, 900)]
    if table in (5, 6, 7):
        bar = {"ice_class": head, "gamma": RIME, "profile": {5: "A", 6: "C", 7: "E"}[table]}
        return [("vane", {**bar, "W": f"{W} mm"}, size) for W in WIDTHS for size in ("L:mm", "D:mm")]
    if table in (8, 9):
        body = {"ice_class": head, "gamma": RIME, "shape": "flat" if table == 8 else "round"}
        masses = [("large", {**body, "W": f"{W} mm"}, "m_W:kg/m") for W in (300, 500, 1000, 3000, 5000)]
        return [("large", {**body, "W": "1000 mm"}, "L:mm"), *masses]
    if table in (10, 16):
        member = {"ice_class": head, "W": "100 mm"}
    else:
        member = {"ice_class": f"G{table - 10}" if table < 16 else f"R{table - 16}", "W": f"{head} m"}
    return [("drag", {**member, "C_0": C_0}, "C_i") for C_0 in BARE_DRAG]


def disagreements(table):
    for head, *cells in TABLES[table]:
        for printed, (module, inputs, wanted) in zip(cells, columns(table, head), strict=True):
            if printed == GARBLED:
                continue
            (computed,) = load(f"iso12494.{module}").evaluate(inputs, get=[wanted]).values.values()
            half_a_digit = 0.5 * 10.0 ** Decimal(printed).as_tuple().exponent
            if abs(computed.value - float(printed)) > half_a_digit + 1e-9:
                yield head, printed, round(computed.value, 3)


@pytest.mark.parametrize("table", range(3, 26))
def test_formulas_give_every_printed_cell(table):
    # Table 5 has 67 for R4 on a 100 mm bar: 66.499, rounded twice.
    assert list(disagreements(table)) == ([("R4", "67", 66.499)] if table == 5 else [])


def test_no_cell_is_left_out():
    cells = [cell for rows in TABLES.values() for _, *row in rows for cell in row]
    assert (len(cells), cells.count(GARBLED)) == (1220, 15)
