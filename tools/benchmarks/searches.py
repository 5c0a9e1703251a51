"""Searches written in clause files, against plain NumPy and scipy scripts of the same methods.

The scripts cut as many slices and scan the same grids, one trial at a time, and then let scipy refine the best point
alone. The two sides must agree before they are timed. Imports are most of a script's time, so the work alone is
shown too, in CPU time.

Each side does the same job: the slip search is asked for as `n_deep`, the search itself. The module's main result `n`
also scans the face for a warning, which the script does not, so its cost is a figure of its own.
"""

from __future__ import annotations

import json
import math
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq, brute, minimize, minimize_scalar

from benchmarks.timing import ROOT, SVOD, Figure, medians, process

Array = NDArray[np.float64]

TOOLS = ROOT / "tools"
SLICES = 200
MIDDLES = (np.arange(SLICES) + 0.5) / SLICES
REFUSED = 1e9  # finite, since scipy subtracts one trial's value from another's

# A dump on weak clay. Here and below, lengths are in m and forces in tf.
X_GROUND, Y_GROUND = np.array([-90.0, 0, 60, 150]), np.array([0.0, 0, 30, 30])
TOPS, COHESIONS, FRICTIONS, WEIGHTS = np.array([[30.0, 0], [3, 5], [28, 8], [1.8, 1.9]])
CRACK, LOWEST = 4.0, -40.0
DUMP = {
    "surface": "deep",
    "x_g": [f"{x} m" for x in X_GROUND],
    "y_g": [f"{y} m" for y in Y_GROUND],
    "y_top": [f"{y} m" for y in TOPS],
    "k": [f"{k} tf/m^2" for k in COHESIONS],
    "rho": [f"{rho} deg" for rho in FRICTIONS],
    "gamma": [f"{gamma} tf/m^3" for gamma in WEIGHTS],
    "H_90": f"{CRACK} m",
    "y_min": f"{LOWEST} m",
}

# A wall over level contacts.
ALPHA, RHO, RHO_C = map(math.radians, (40, 25, 15))
K, K_C, GAMMA = 20.0, 10.0, 2.5
OMEGA = math.pi / 4 + RHO / 2
H_90 = 2 * K * math.tan(OMEGA) / GAMMA
WALL = {
    "scheme": "IX",
    "beta": "0 deg",
    "alpha": f"{ALPHA} rad",
    "rho_n": f"{RHO} rad",
    "rho_cn": f"{RHO_C} rad",
    "k_n": f"{K} tf/m^2",
    "k_cn": f"{K_C} tf/m^2",
    "gamma": f"{GAMMA} tf/m^3",
}


def slip_search() -> float:
    """The least factor over arcs with two free ends and a free inclination."""
    bottoms, tangents = np.append(TOPS[1:], -np.inf), np.tan(np.radians(FRICTIONS))

    def between(low: Array, high: Array) -> Array:
        thicknesses: Array = np.minimum(high, TOPS[:, None]) - np.maximum(low, bottoms[:, None])
        return np.maximum(thicknesses, 0)

    def factor(arc: Array) -> float:
        x_a, x_b, t_b = X_GROUND[0] * arc[0] ** 2, X_GROUND[-1] * arc[1] ** 2, arc[2]
        y_a, y_b = np.interp([x_a, x_b], X_GROUND, Y_GROUND)
        t_a = 2 * math.atan2(y_b - CRACK - y_a, x_b - x_a) - t_b
        if x_b <= x_a or not -math.pi / 2 <= t_a < t_b - 1e-9:
            return REFUSED
        radius = (x_b - x_a) / (math.sin(t_b) - math.sin(t_a))
        phi, base = t_a + (t_b - t_a) * MIDDLES, radius * (t_b - t_a) / SLICES
        sines, cosines = np.sin(phi), np.cos(phi)
        y = y_a + radius * (math.cos(t_a) - cosines)
        top = np.interp(x_a + radius * (sines - math.sin(t_a)), X_GROUND, Y_GROUND)
        if (y > top).any() or y.min() < LOWEST:
            return REFUSED
        weight, rise = base * cosines * (WEIGHTS @ between(y, top)), base * np.maximum(abs(sines), 0.001)
        shares = between(y - rise / 2, y + rise / 2) / rise
        driving = weight @ sines
        resisting = (weight * cosines * (tangents @ shares) + (COHESIONS @ shares) * base).sum()
        return float(resisting / driving) if driving > 0 else REFUSED

    ranges = (0.0, 1.0), (0.0, 1.0), (0.0, math.pi / 2)
    start = brute(factor, (slice(0, 1, 9j), slice(0, 1, 41j), slice(0, math.pi / 2, 10j)), finish=None)
    return float(minimize(factor, start, method="Nelder-Mead", bounds=ranges).fun)


def least(function: Callable[[float], float], low: float, high: float) -> float:
    grid = np.linspace(low, high, 41)
    at = int(np.argmin([function(x) for x in grid]))
    return float(minimize_scalar(function, bounds=(grid[max(at - 1, 0)], grid[min(at + 1, 40)])).fun)


def arc_sums(height: float, x_1: float, x_2: float, y_2: float) -> tuple[float, float, float] | None:
    """Normal force, driving force and length on an arc from the level of the toe; None if it leaves the ground."""
    t_1 = 2 * math.atan2(y_2, x_2 - x_1) - OMEGA
    sines = math.sin(t_1) + (math.sin(OMEGA) - math.sin(t_1)) * MIDDLES
    x, width, cosines = x_1 + (x_2 - x_1) * MIDDLES, (x_2 - x_1) / SLICES, np.sqrt(1 - sines**2)
    h = np.minimum(x * math.tan(ALPHA), height) - (x - x_1) * np.tan((t_1 + np.arcsin(sines)) / 2)
    if h.min() < 0:
        return None
    return GAMMA * width * float(h @ cosines), GAMMA * width * float(h @ sines), width * float((1 / cosines).sum())


def plane_factor(height: float, width: float) -> float:
    drop = width / 2 * math.tan(OMEGA)
    sums = arc_sums(height, 0, height / math.tan(ALPHA) + width / 2, height - H_90 - drop)
    if sums is None:
        return REFUSED
    weight = GAMMA * width / 2 * (H_90 + drop / 2)
    normal, driving = sums[0] + weight * math.cos(OMEGA), sums[1] + weight * math.sin(OMEGA)
    return (normal * math.tan(RHO) + K * (sums[2] + width / 2 / math.cos(OMEGA))) / driving


def scheme_ix() -> float:
    """The height over level contacts: two roots of minima, and one plain root."""
    mu = (ALPHA + RHO) / 2
    share = 1 - math.tan(mu) / math.tan(ALPHA)
    theta = math.pi / 4 + (RHO - RHO_C) / 2 - math.asin(math.sin(RHO_C) / math.sin(RHO)) / 2

    def weakest(height: float) -> float:
        run = (height - H_90) / math.tan(OMEGA)
        return least(lambda width: plane_factor(height, width), max(0, run - height / math.tan(ALPHA)), 2 * run) - 1

    def constructed(height: float) -> float:
        return plane_factor(height, 2 * (height * share - H_90) / (math.tan(OMEGA) + math.tan(mu))) - 1

    def gap(height: float, x: float) -> float:
        sums = arc_sums(height, x, x + (height - H_90) / math.tan((theta + OMEGA) / 2), height - H_90)
        if sums is None:
            return REFUSED
        passive = K_C * x + GAMMA * x**2 * math.tan(ALPHA) / 2 * math.tan(RHO_C)
        thrust = sums[1] - math.tan(RHO) * sums[0] - K * sums[2]
        return passive / (math.cos(theta) - math.sin(theta) * math.tan(RHO_C)) - thrust

    plain = brentq(weakest, 1.0001 * H_90, 50 * H_90)
    fixed = brentq(constructed, 1.0001 * H_90 / share, 1.5 * plain)
    balanced = brentq(lambda h: least(lambda x: gap(h, x), 0, h / math.tan(ALPHA)), 1.01 * H_90, fixed)
    return float(plain * balanced / fixed)


def evaluation(module: str, case: Mapping[str, object], name: str) -> Callable[[], object]:
    import svod  # not at the top, where the scripts' own processes would pay for it

    loaded = svod.load(module)
    return lambda: loaded.evaluate(case, [name])[name].value


def ratio(name: str, ours: float, theirs: float, at_most: float | None = None) -> Figure:
    return Figure(name, ours / theirs, at_most=at_most, detail=f"{ours * 1e3:.0f} ms / {theirs * 1e3:.0f} ms")


def measure(scratch: Path) -> Iterator[Figure]:
    for title, module, case, name, script in (
        ("three-parameter slip search", "vnimi.section", DUMP, "n_deep", slip_search),
        ("scheme IX, roots of minima", "vnimi.layered", WALL, "H_1", scheme_ix),
    ):
        coarse, fine = (evaluation(module, {**case, "N_slices": n}, name) for n in (SLICES, 10 * SLICES))
        found, expected = coarse(), script()
        if not isinstance(found, float) or not math.isclose(found, expected, rel_tol=1e-5):
            raise RuntimeError(f"{title}: svod gives {found}, the script {expected}")

        file = scratch / "case.json"
        file.write_text(json.dumps(case), encoding="utf-8")
        call = f"import sys; sys.path[0] = sys.argv[1]; import {__name__} as plain; plain.{script.__name__}()"
        commands = process(*SVOD, "eval", module, file, "--get", name), process(sys.executable, "-c", call, TOOLS)
        ours, theirs = medians(*commands, repeats=5)
        yield ratio(f"{title}: `svod eval` / the script", ours, theirs, at_most=2)

        ours, theirs, finer = medians(coarse, script, fine, repeats=7, warm_up=False, clock=time.process_time)
        yield ratio(f"{title}: the same without start-up and imports", ours, theirs, at_most=2)
        yield ratio(f"{title}: {10 * SLICES:,} slices / {SLICES}", finer, ours, at_most=12)

    warned, bare = medians(
        *(evaluation("vnimi.section", DUMP, name) for name in ("n", "n_deep")), repeats=5, clock=time.process_time
    )
    yield ratio("three-parameter slip search: with the scan for its warning / without", warned, bare)
