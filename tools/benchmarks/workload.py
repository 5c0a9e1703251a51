"""workload.clause as one writes it in plain NumPy: a whole-column statement for each formula, in SI units."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from numpy import cos, exp, maximum, minimum, pi, sin, sqrt, where

Column = Any
CLAUSES = Path(__file__).with_suffix(".clause")
RANGES = {
    "Di": (1.0, 3.2, "m"),
    "en": (0.006, 0.03, "m"),
    "L": (4.0, 16.0, "m"),
    "a1": (0.3, 1.5, "m"),
    "Hi": (0.25, 0.8, "m"),
    "b1": (0.15, 0.4, "m"),
    "delta": (55.0, 180.0, ""),
    "p": (0.0, 1000000.0, "Pa"),
    "f": (120000000.0, 200000000.0, "Pa"),
    "Em": (180000000000.0, 210000000000.0, "Pa"),
    "rho": (600.0, 1800.0, "kg/m^3"),
    "G0": (20000.0, 200000.0, "N"),
}
X1, Y1 = np.array([60.0, 80.0, 100.0, 120.0, 140.0, 160.0, 180.0]), np.array([0.52, 0.61, 0.7, 0.78, 0.86, 0.93, 1.0])
X2, Y2 = np.array([1.0, 2.0, 4.0, 8.0, 16.0]), np.array([30.0, 100.0, 200.0, 400.0, 700.0])
Z2 = np.array(
    [
        [1.6, 1.6, 1.6, 1.6, 1.6],
        [1.42, 1.47, 1.52, 1.57, 1.6],
        [1.15, 1.26, 1.38, 1.5, 1.58],
        [1.0, 1.05, 1.2, 1.39, 1.53],
        [1.0, 1.0, 1.02, 1.18, 1.41],
    ]
)


def cases(count: int) -> dict[str, Column]:
    """Uniform random inputs; the first rows are the same whatever the count."""
    ranges = enumerate(RANGES.items())
    return {name: np.random.default_rng(seed).uniform(low, high, count) for seed, (name, (low, high, _)) in ranges}


def table1(v: Column) -> Column:
    return np.interp(v, X1, Y1)


def table2(u: Column, v: Column) -> Column:
    u, v = np.clip(u, X2[0], X2[-1]), np.clip(v, Y2[0], Y2[-1])
    i, j = np.searchsorted(X2[1:-1], u), np.searchsorted(Y2[1:-1], v)
    s, t = (u - X2[i]) / (X2[i + 1] - X2[i]), (v - Y2[j]) / (Y2[j + 1] - Y2[j])
    k, z = i * len(Y2) + j, Z2.ravel()
    return (z[k] * (1 - t) + z[k + 1] * t) * (1 - s) + (z[k + len(Y2)] * (1 - t) + z[k + len(Y2) + 1] * t) * s


def model(
    Di: Column,
    en: Column,
    L: Column,
    a1: Column,
    Hi: Column,
    b1: Column,
    delta: Column,
    p: Column,
    f: Column,
    Em: Column,
    rho: Column,
    G0: Column,
) -> dict[str, Column]:
    ea = en - 0.001
    Le = L + 4 / 3 * Hi
    W = G0 + rho * 9.81 * pi / 4 * Di**2 * Le
    F = W / 2
    q = W / Le
    M0 = q * Di**2 / 16
    M1 = q * (a1 + 2 / 3 * Hi) ** 2 / 2 - M0
    M12 = M0 + F * (L / 2 - a1) - q / 2 * (L / 2 + 2 / 3 * Hi) ** 2
    Q = (L - 2 * a1) / Le * F
    x = L / Di
    y = Di / ea
    K12 = table2(x, y)
    K13 = table1(delta)
    smid = p * Di / (4 * ea) + 4 * abs(M12) * K12 / (pi * Di**2 * ea)
    gam = 2.83 * a1 / Di * sqrt(ea / Di)
    bet = 0.91 * b1 / sqrt(Di * ea)
    half = delta * pi / 360
    K3 = maximum(exp(-bet) * sin(bet) / bet, 0.25)
    K4 = (1 - exp(-bet) * cos(bet)) / bet
    K5 = (1.15 - 0.0025 * delta) / sin(half)
    K6 = maximum(1.7 - 0.011667 * delta, 0) / sin(half)
    K7 = (1.45 - 0.007505 * delta) / sin(half)
    K8 = minimum(1, (0.8 * sqrt(gam) + 6 * gam) / (2 * half))
    K9 = 1 - 0.65 / (1 + (6 * gam) ** 2) * sqrt(60 / delta)
    K10 = 1 / (1 + 0.010472 * y ** (1 / 3) * b1 / Di * delta)
    u12 = -0.23 * K6 * K8 / (K5 * K3)
    u13 = -0.53 * K4 / (K7 * K9 * K10 * sin(half))
    u22 = minimum((p * Di / (4 * ea) - 4 * abs(M1) / (pi * Di**2 * ea)) / (1.25 * f), 0.95)
    u23 = minimum(p * Di / (2 * ea) / (1.25 * f), 0.95)
    K1a = where(
        u22 >= 0,
        (1 - u22**2) / (1 / 3 + u12 * u22 + sqrt((1 / 3 + u12 * u22) ** 2 + (1 - u22**2) * u12**2)),
        (1 + u22) / (1 / 3 + sqrt(1 / 9 + u12**2)),
    )
    K1b = where(
        u23 >= 0.1,
        (1 - u23**2) / (1 / 3 + u13 * u23 + sqrt((1 / 3 + u13 * u23) ** 2 + (1 - u23**2) * u13**2)),
        1 / (1 / 3 + sqrt(1 / 9 + u13**2)),
    )
    Fmax = 1.25 * f * sqrt(Di * ea) * ea * minimum(0.7 * K1a / (K3 * K5), 0.9 * K1b / (K7 * K9 * K10))
    Qmax = where(
        x <= 0.5 * sqrt(y),
        pi / 4 * Di * ea * Em * (2 / y) ** 1.25 * sqrt((1 + 42 * (0.5 / x) ** 3 * (2 / y) ** 1.5) / (2 * x)),
        pi / 12 * Di * ea * Em * (2 / y) ** 1.5,
    )
    Mmax = K13 * pi / 4 * Di**2 * ea * minimum(f, 0.31 * Em / y)
    Uload = maximum(F / Fmax, smid / f)
    Ustab = abs(M1) / Mmax + (Q / Qmax) ** 2
    guard1 = (delta >= 60) & (delta <= 180)
    guard2 = (ea / Di >= 0.002) & (ea / Di <= 0.05)
    guard3 = a1 <= 0.25 * L
    valid = (guard1) & (guard2) & (guard3)
    okload = Uload <= 1
    okstab = Ustab <= 1
    return {"Fmax": Fmax, "Uload": Uload, "Ustab": Ustab, "valid": valid, "okload": okload, "okstab": okstab}
