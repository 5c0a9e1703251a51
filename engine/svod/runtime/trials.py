"""Evaluates a formula at trial values of its variables, many at a time along a new array dimension."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from svod.program import Origin
from svod.runtime.arrays import along, anywhere, check_room, plain
from svod.runtime.masks import Mask, Value, both, either, merged, settled, without
from svod.runtime.scope import Scope
from svod.runtime.step import NAN, Cause, Code, Step

BATCH = 4096  # trials at a time, counting those of enclosing searches: enough to hide Python, few enough for the cache
_BATCH_ELEMENTS = 65_536  # in one array, where each trial runs over named axes
_FIRST_BATCH = 16  # until it is known how many elements a trial has

# glibc hands freed memory back to the system, to fault it in again for the next batch, until it has seen a large block
# freed. This one is never touched, so it costs nothing.
np.empty(3_000_000)


class Widened(Exception):
    """The formula turned out to run over more elements than its first trials showed."""

    def __init__(self, shape: tuple[int, ...]) -> None:
        self.shape = shape


class Trials:
    """The state of one search, and afterwards the `detail` of its step."""

    def __init__(self, outer: Step, site: int, body: Code) -> None:
        self.step = step = outer.inner(site)
        self.outer, self.body, self.variables = outer, body, step.subject.value.variables
        self.function: str = step.subject.value.function
        self.ranges: list[tuple[Value, Value]] = []
        self.found: list[Step] = []
        self.count = 0
        self.refusals: dict[tuple[object, ...], Cause] = {}
        self._refused: dict[tuple[object, ...], Mask] = {}  # the elements that each of them has concerned
        step.detail = self
        np.seterr(all="ignore")
        check_room(step, ())

    @property
    def refused_under(self) -> list[Origin]:
        """The statements under which trials were skipped."""
        return [cause.rule.origin for cause in self.refusals.values() if cause.rule]

    def open(self, count: int = 0) -> Step:
        """A step for one trial, or for `count` of them along a new first dimension."""
        trial = Step("trial", self.step.subject, self.step.scope, self.step)
        trial.scopes = []
        if count:
            trial.depth, trial.width = trial.depth + 1, trial.width * count
        self.count += count or 1
        return trial

    def bind(self, trial: Step, at: int, value: Value) -> None:
        variable = self.variables[at]
        trial.variables = trial.variables | {variable.key: trial.known(variable, plain(value))}

    def attempt(self, values: Sequence[Value], count: int = 0) -> Step:
        trial = self.open(count)
        for at, value in enumerate(values):
            self.bind(trial, at, value)
        trial.finish(self.body(trial))
        return trial

    def skipping(self, trial: Step) -> Value:
        """A trial's value, NaN where it is refused. What no other trial can mend becomes a fault of the search."""
        cited = len(self.refusals) + len(self.step.faults)
        for cause, mask in trial.faults:
            if not cause.is_final:
                self.refusals.setdefault(key := (cause.reason, cause.rule and cause.rule.index), cause)
                self._refused[key] = either(self._refused.get(key, False), anywhere(mask, [self.step.depth]))
            elif (new := both(anywhere(mask, [self.step.depth]), _unfailed(self.step, cause))) is not False:
                self.step.faults.append((cause, new))
        if cited == len(self.refusals) + len(self.step.faults):
            _discard(trial)
        return trial.value

    def refusing(self, trial: Step) -> Value:
        """A trial's value where every trial counts, as in an integral."""
        failed = self.step.failed
        for cause, mask in trial.faults:
            mask = anywhere(mask, [self.step.depth])
            if cause.reason == "overflow":  # where the range has no value, its trials have none either
                mask = without(mask, failed)
            if mask is not False and (failed is False or either(failed, mask) is not failed):
                self.step.faults.append((cause, mask))
        return trial.value

    def lay(self, values: Any) -> Any:
        """Values along the dimension of trials."""
        return along(self.step.depth, values)

    def batches(self, count: int, most: int) -> Iterator[slice]:
        """The caller evaluates each before it asks for the next, whose size goes by the arrays made so far."""
        run, site, start = self.step.scope.run, self.step.subject.site, 0
        while start < count:
            span = run.spans.get(site, 1)
            size = max(8, min(BATCH, _BATCH_ELEMENTS // span) // self.step.width)
            if site not in run.spans and run.axes:
                size = min(size, max(_FIRST_BATCH, start))
            outer, run.span = run.span, 1
            yield slice(start, start := min(start + min(size, most), count))
            if run.span > 1 or start == count:
                run.spans[site] = max(span, run.span)
            run.span = max(outer, run.span)

    def sampled(self, count: int, values_of: Callable[[slice], Value], most: int = BATCH) -> Any:
        """The values of `count` trials, made batch by batch, with the trials along the first dimension."""
        parts = [(part.stop - part.start, values_of(part)) for part in self.batches(count, most)]
        ones = (1,) * self.step.depth
        if len(parts) == 1 and getattr(only := parts[0][1], "ndim", 0) > len(ones) and len(only) == count:
            return only
        shape = np.broadcast_shapes(ones, *(np.shape(value)[-len(ones) :] if ones else () for _, value in parts))
        return np.concatenate([np.broadcast_to(value, (size, *shape)) for size, value in parts])

    def move(self, rearranged: Callable[[Value], Value]) -> None:
        """Rearrange what was found, as the result of the search is rearranged."""
        self.found = [self.step.known(step.subject, rearranged(step.value)) for step in self.found]
        self.ranges = [(rearranged(low), rearranged(high)) for low, high in self.ranges]

    def give_up(self) -> Value:
        """End a search whose range has no value, first asking its formula for whatever else is missing."""
        trial = self.attempt([NAN] * len(self.variables))
        self.step.faults += [fault for fault in trial.faults if fault[0].kind == "missing"]
        return self.outer.close(self.step, NAN)

    def nothing_found(self, reason: str, mask: Mask, *data: Any) -> None:
        if reason == "no_trial" and (mask := without(mask, self.step.failed)) is not False:
            # If the trials all failed on a quantity that they do not vary, that is the cause to cite.
            cited = mask
            for key, cause in self.refusals.items():
                cited = cited if self._stands_outside(cause.step) else without(cited, self._refused[key])
            faults = [(cause, both(cited, self._refused[key])) for key, cause in self.refusals.items()]
            self.step.faults += [fault for fault in faults if fault[1] is not False]
        self.step.fail_anew("undefined", reason, mask, *data)

    def _stands_outside(self, step: Step) -> bool:
        scope: Scope | None = self.step.scope
        while scope is not None and scope is not step.scope:
            scope = scope.parent
        return scope is not None and not any(variable.key in step.variables for variable in self.variables)

    def conclude(self, values: Sequence[Value]) -> Step:
        """Evaluate the winner once more, on its own, as part of the trace."""
        failed = self.step.failed
        self.step.parts[0] = trial = self.attempt([merged(failed, NAN, plain(value)) for value in values])
        self.found = [trial.variables[variable.key] for variable in self.variables]
        self.step.mask = settled(np.logical_not(failed)) if failed is not False else True
        self.step.take(trial)
        self.step.mask = True
        return trial


def _discard(trial: Step) -> None:
    """Free a trial's arrays now. Its steps, scopes and causes refer to each other, and the collector comes late."""
    for scope in trial.scopes or ():
        scope.steps.clear()
        scope.drafts.clear()
    for cause, _ in trial.faults:
        if cause.step.scopes is trial.scopes:
            cause.step.faults = []
    if trial.scopes:
        trial.scopes.clear()


def _unfailed(step: Step, cause: Cause) -> Mask:
    """Where the search has not yet failed for this very reason. Each trial makes causes of its own."""
    known: Mask = False
    for other, mask in step.faults:
        if (other.reason, other.rule) == (cause.reason, cause.rule) and other.step.subject is cause.step.subject:
            known = either(known, mask)
    return not known if isinstance(known, bool) else ~known
