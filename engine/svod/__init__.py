"""A rule engine for engineering norms. Only what `__all__` lists is public."""

from svod.api import Module, load
from svod.diagnostic import Diagnostic, SvodError
from svod.evaluate.case import Result, Value
from svod.evaluate.path import Remark
from svod.evaluate.problems import Problem
from svod.resources import VERSION as __version__

__all__ = ["Diagnostic", "Module", "Problem", "Remark", "Result", "SvodError", "Value", "__version__", "load"]
