"""The symmetric eigenproblem."""

from __future__ import annotations

import numpy as np

from svod.program import TOLERANCE
from svod.runtime.arrays import anywhere, check_room, move_faults, plain, sizes_of, spread
from svod.runtime.masks import Value
from svod.runtime.step import NAN, Code, Step

MAX_ORDER = 2000


def eigen(step: Step, site: int, entries: Code) -> Value:
    inner = step.inner(site)
    name, axes, _ = inner.subject.value
    if (sizes := sizes_of(inner, axes)) is None:
        return step.close(inner, NAN)
    check_room(inner, axes, max(1, max(sizes.values()) // MAX_ORDER * MAX_ORDER))
    dims = tuple(-1 - position for position in sizes)
    matrix = spread(np.nan_to_num(inner.finite(entries(inner))), sizes)
    move_faults(inner, lambda mask: anywhere(mask, sizes))
    scale = abs(matrix).max(axis=dims, keepdims=True)
    inner.fail_anew(
        "undefined", "asymmetric", anywhere(abs(matrix - matrix.swapaxes(*dims)) > TOLERANCE * scale, sizes)
    )
    try:
        values, vectors = np.linalg.eigh(np.moveaxis(matrix, dims, (-2, -1)))
    except np.linalg.LinAlgError:
        return step.close(inner, inner.fail("undefined", "no_convergence"))
    if name == "eigenvalues":
        result = values[..., None, :]
    else:
        sizeable = abs(vectors) >= (1 - TOLERANCE) * abs(vectors).max(axis=-2, keepdims=True)
        result = vectors * np.sign(np.take_along_axis(vectors, sizeable.argmax(axis=-2, keepdims=True), axis=-2))
    return step.close(inner, plain(np.moveaxis(result, (-2, -1), dims)))
