"""Tests for the rows that the fast path cannot vouch for. Each gives a mask, or after a quick look False for none."""

from __future__ import annotations

import math

import numpy as np

from svod.batch.tape import Array, bits
from svod.program import RESIDUE

NEAR_ZERO = 1e-12


def not_finite(x: Array) -> Array:
    return not math.isfinite(x.sum()) and ~np.isfinite(x)


def negative(x: Array) -> Array:
    return not np.minimum.reduce(x) >= 0 and x < 0


def _is_clear(x: Array, bound: Array) -> bool:
    """Whether no value is nearer to zero than the bound, without the pass that `abs` would take.

    As signed integers, the least of the floats is the negative one next to zero; as unsigned ones, the positive.
    """
    least = np.minimum.reduce(bits(x)).view(float)
    return bool(least > bound or (least < -bound and abs(np.minimum.reduce(x.view(np.uint64)).view(float)) > bound))


def near_zero(x: Array, bound: Array) -> Array:
    return not _is_clear(x, bound) and abs(x) <= bound


def residue(total: Array, size: Array) -> Array:
    """An exact zero is right as it is."""
    largest = np.maximum.reduce(size) if size.ndim else size[()]
    return not _is_clear(total, 2 * RESIDUE * largest) and (total != 0) & (abs(total) <= 2 * RESIDUE * size)


def huge(size: Array) -> Array:
    return not size.max() <= 1 / NEAR_ZERO and size > 1 / NEAR_ZERO
