"""Sets of elements: True for all of them, False for none, else a NumPy array of booleans."""

from typing import Any

Mask = Any
Value = Any  # a float, a bool, or an array of either; each axis has its own dimension, so values broadcast


def settled(mask: Mask) -> Mask:
    if mask is True or mask is False:
        return mask
    if not mask.size:
        return False
    # argmin and argmax stop at the first element that differs, and cost a fraction of a call of any or all.
    if mask.item(0):
        return True if mask.item(mask.argmin()) else mask
    return mask if mask.item(mask.argmax()) else False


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
    if b is True or a is False:
        return False
    return ~b if a is True else settled(a & ~b)


def merged(mask: Mask, chosen: Value, other: Value) -> Value:
    if mask is True or mask is False:
        return chosen if mask else other
    import numpy as np

    return np.where(mask, chosen, other)


def covers(value: Value, mask: Mask) -> bool:
    """Whether an array already runs over every dimension of a mask."""
    lead = value.ndim - mask.ndim
    return bool(lead >= 0) and all(m in (1, v) for m, v in zip(mask.shape, value.shape[lead:], strict=True))
