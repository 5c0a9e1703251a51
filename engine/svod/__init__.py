"""A rule engine for engineering norms. Only what `__all__` lists is public."""

from typing import TYPE_CHECKING

from svod.api import Module, load
from svod.diagnostic import Diagnostic, SvodError
from svod.evaluate.case import Result, Value
from svod.evaluate.path import Remark
from svod.evaluate.problems import Problem
from svod.resources import VERSION as __version__

if TYPE_CHECKING:
    from svod.batch.columns import Results

__all__ = [
    "Diagnostic",
    "Module",
    "Problem",
    "Remark",
    "Result",
    "Results",
    "SvodError",
    "Value",
    "__version__",
    "load",
]


def __getattr__(name: str) -> object:
    if name != "Results":
        raise AttributeError(f"module 'svod' has no attribute '{name}'")
    from svod.batch.columns import Results  # it brings in NumPy and polars, which one case does without

    return Results
