"""The only names that generated code can see."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Any

from svod.runtime import arithmetic, control, lookup

_SCALAR = {
    arithmetic: "divide power sqrt exp ln log10 sin cos tan cot asin acos atan atan2 sinh cosh tanh round_ floor ceil "
    "pick compare cancelled cleared among",
    control: "get draft given local let cases provided every some negate verdict exists call again winner",
    lookup: "lookup",
}
_ON_ARRAYS = {
    "series": "numbering series element running previous recur item carried together apart",
    "folds": "fold",
    "polyline": "polyline",
    "eigen": "eigen",
    "roots": "root residual",
    "search": "search",
    "integrals": "integral ode",
}


def namespace() -> dict[str, Any]:
    names: dict[str, Any] = {"__builtins__": {}, "abs": abs, "infinity": float("inf")}

    def on_first_use(module: str, name: str) -> Callable[..., Any]:
        def load(*args: Any) -> Any:
            names[name] = getattr(import_module(f"svod.runtime.{module}"), name)
            return names[name](*args)

        return load

    names |= {name: getattr(module, name) for module, these in _SCALAR.items() for name in these.split()}
    names |= {name: on_first_use(module, name) for module, these in _ON_ARRAYS.items() for name in these.split()}
    return names
