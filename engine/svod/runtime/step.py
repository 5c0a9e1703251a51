"""A step is one value in the making, and afterwards the record of how it was made.

Nothing is raised when a value cannot be had. The step notes a fault with the elements that it concerns and goes on
with NaN, so that all missing inputs are found in one run and one bad element costs no other. A value counts only where
its step has no fault.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from svod.program import Rule
from svod.runtime.masks import Mask, Value, both, covers, either, merged, settled, without

if TYPE_CHECKING:
    from svod.runtime.scope import Scope

NAN = float("nan")
STEP_COST = 1500  # the work of making a step, in array elements

Code = Callable[["Step"], Value]


class Cause:
    """Why a value cannot be had. `kind` is that of the problem; `reason` and `data` make its message."""

    __slots__ = ("data", "kind", "mask", "reason", "rule", "step")

    def __init__(self, kind: str, reason: str, step: Step, data: tuple[Any, ...], mask: Mask = True) -> None:
        self.kind, self.reason, self.step, self.rule, self.data = kind, reason, step, step.rule, data
        self.mask = mask  # the elements where it arose, before any sum spread it

    @property
    def is_final(self) -> bool:
        """Whether it stops a search, where other causes only discard a trial."""
        return self.kind in ("missing", "invalid") or self.reason in ("strict", "no_convergence")


class Exhausted(Exception):
    """The run is past its limit on work or memory."""

    def __init__(self, step: Step, reason: str) -> None:
        self.cause = Cause("undefined", reason, step, ())


class Step:
    """`kind` is how a quantity got its value (rule, given, default, replaced, missing), or else local, trial, or the
    op of the node. `subject` is that Quantity, Variable or Node. `parts` holds the steps read, by name or by site.
    """

    __slots__ = ("applied", "branches", "depth", "detail", "faults", "kind", "mask", "parts", "pending", "reads",
        "rule", "scope", "scopes", "subject", "value", "variables", "width")  # fmt: skip

    def __init__(self, kind: str, subject: Any, scope: Scope, outer: Step | None = None) -> None:
        self.kind, self.subject, self.scope = kind, subject, scope
        within = outer or scope
        self.rule: Rule | None = outer.rule if outer else None
        self.variables: dict[int, Step] = outer.variables if outer else {}
        self.depth: int = within.depth  # the first array dimension that is free for a search or a count
        self.width: int = within.width  # how many trials or rows are being evaluated side by side
        self.scopes: list[Scope] | None = within.scopes  # within a trial: those opened for it, which end with it
        self.mask: Mask = True  # the elements for which the branch being evaluated is taken
        self.value: Value = NAN
        self.faults: list[tuple[Cause, Mask]] = []
        self.parts: dict[str | int, Step] = {}
        self.reads: list[tuple[Step, Mask]] = []  # in a run over rows: for which elements a part was read
        self.branches: dict[int, dict[int, Mask]] = {}
        self.applied: list[tuple[Rule, Mask]] = []
        self.detail: Any = None
        self.pending: Code | None = None
        run = scope.run
        run.work -= STEP_COST
        if run.work < 0:
            raise Exhausted(self, "too_long")

    def inner(self, site: int) -> Step:
        """The step for a node of this one's formula. It computes all elements, whatever branch this one is in."""
        node = self.scope.run.program.sites[site]
        self.parts[site] = step = Step(node.op, node, self.scope, self)
        if self.scope.run.rows:
            self.reads.append((step, self.mask))
        return step

    def delayed(self, subject: Any, code: Code) -> Step:
        step = Step("local", subject, self.scope, self)
        step.pending = code
        return step

    def known(self, subject: Any, value: Value) -> Step:
        step = Step("local", subject, self.scope, self)
        step.value = value
        return step

    def forced(self) -> Step:
        if self.pending is not None:
            self.finish(self.pending(self))
            self.pending = None
        return self

    def take(self, step: Step) -> Value:
        """Use another step's value, and so share its faults."""
        for cause, mask in step.faults:
            if (mask := both(self.mask, mask)) is not False:
                self.faults.append((cause, mask))
        return step.value

    def fail(self, kind: str, reason: str, mask: Mask = True, *data: Any) -> float:
        if (mask := both(self.mask, mask)) is not False:
            self.faults.append((Cause(kind, reason, self, data, mask), mask))
        return NAN

    def fail_anew(self, kind: str, reason: str, mask: Mask = True, *data: Any) -> float:
        """Fail only where no earlier fault is the likely cause."""
        return NAN if mask is False else self.fail(kind, reason, without(mask, self.failed), *data)

    @property
    def failed(self) -> Mask:
        mask = False
        for _, these in self.faults:
            if (mask := either(mask, these)) is True:
                break
        return mask

    def split(self, condition: Code) -> tuple[Mask, Mask]:
        """Where a condition holds and where it does not. Where it has no value, neither."""
        start, truth, mask = len(self.faults), condition(self), self.mask
        if type(truth) is bool and len(self.faults) == start:
            return (mask, False) if truth else (False, mask)
        for _, unknown in self.faults[start:]:
            mask = without(mask, unknown)
        if type(truth) is not bool:
            truth = truth == 1 if type(truth) is float else settled(truth if truth.dtype == bool else truth == 1)
        return both(mask, truth), without(mask, truth)

    def finite(self, value: Value, operation: str = "") -> Value:
        if type(value) is float:
            return value if value - value == 0 else self.fail_anew("undefined", "overflow")
        if type(value) is bool or value.dtype == bool:
            return value
        run = self.scope.run
        run.work -= value.size
        if value is run.finite:
            return value
        import numpy as np

        good = settled(np.isfinite(value))
        if good is True:
            run.finite = value
            return value
        self.fail_anew("undefined", operation or "overflow", without(True, good))
        infinite = settled(np.isinf(value))
        return value if infinite is False else np.where(np.isinf(value), NAN, value)

    def finish(self, value: Value) -> Value:
        self.mask = True
        if not self.faults and type(value) is float and value - value == 0:
            self.value = value
            return value
        blank = bool(self.faults) and self._is_blank_where_failed(value)
        if not blank:
            value = self.finite(value)
        if len(self.faults) > 1:
            masks: dict[Cause, Mask] = {}
            for cause, mask in self.faults:
                masks[cause] = either(masks.get(cause, False), mask)
            moot: Mask = False  # no input can give a value to what does not apply
            for cause, mask in masks.items():
                moot = either(moot, mask) if cause.kind == "not_applicable" else moot
            left = [(c, without(mask, moot) if c.kind == "missing" else mask) for c, mask in masks.items()]
            self.faults = [fault for fault in left if fault[1] is not False]
        if self.faults and not blank:
            value = merged(self.failed, NAN, value)
        self.value = value
        return value

    def _is_blank_where_failed(self, value: Value) -> bool:
        """Whether an array is NaN at the faults and finite elsewhere, as most that come of refused elements are."""
        if type(value) in (float, bool) or value.dtype != float:
            return False
        if type(failed := self.failed) is bool or not covers(value, failed):
            return False
        import numpy as np

        if settled(np.isnan(value) == failed) is not True or settled(np.isinf(value)) is not False:
            return False
        self.scope.run.work -= value.size
        return True

    def close(self, inner: Step, value: Value) -> Value:
        inner.finish(value)
        return self.take(inner)
