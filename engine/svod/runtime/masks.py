"""Sets of elements: True for all of them, False for none, else a NumPy array of booleans."""

from typing import Any

Mask = Any
Value = Any  # a float, a bool, or an array of either; each axis has its own dimension, so values broadcast


def settled(mask: Mask) -> Mask:
    if mask is True or mask is False:
        return mask
    return False if not mask.any() else True if mask.all() else mask


def both(a: Mask, b: Mask) -> Mask:
    if a is True or b is False:
        return b
    if b is True or a is False:
        return a
    return settled(a & b)


def either(a: Mask, b: Mask) -> Mask:
    if a is False or b is True:
        return b
    if b is False or a is True:
        return a
    return settled(a | b)


def without(a: Mask, b: Mask) -> Mask:
    if b is False:
        return a
    return False if b is True else both(a, ~b)


def merged(mask: Mask, chosen: Value, other: Value) -> Value:
    if mask is True or mask is False:
        return chosen if mask else other
    import numpy as np

    return np.where(mask, chosen, other)
