"""The general path: the runtime itself, with the rows along one more array dimension."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from svod.batch import wording
from svod.batch.outcomes import Outcomes, in_unit
from svod.batch.tape import Array
from svod.evaluate import path, values
from svod.evaluate.evaluation import Wanted
from svod.evaluate.problems import Problem
from svod.runtime.arrays import spread
from svod.runtime.masks import Mask, both, either, merged, settled, without
from svod.runtime.scope import MAX_WORK, Compiled, Given, Run, length
from svod.runtime.step import Cause, Exhausted, Step

# A scan is refined for all rows together, so it may give up on a row that it would solve alone.
_SEARCH_FAILURES = ("no_root", "no_trial", "several_roots", "jump", "no_convergence")


class RowRun:
    """One evaluation of several rows, or of a single one exactly as `svod eval` does it."""

    def __init__(self, compiled: Compiled, given: Mapping[str, Given], count: int, strict: bool, lang: str) -> None:
        self.run = Run(compiled, given, strict, count if count > 1 else 0)
        self.count, self.lang, self.position = count, lang, len(compiled.program.axes)
        self._seen: list[Step] = []

    @property
    def work(self) -> int:
        return MAX_WORK - self.run.work

    def evaluate(self, wanted: Sequence[Wanted], outcomes: Outcomes, rows: Array) -> list[Array]:
        """Record these rows, and give back the groups of them that have to be evaluated apart."""
        try:
            with np.errstate(all="ignore"):
                return self._evaluate(wanted, outcomes, rows)
        except (Exhausted, MemoryError):
            if self.count == 1:
                raise
            return np.array_split(rows, min(self.count, 8))
        finally:
            # Steps and scopes refer to each other, and their arrays are too large to wait for the collector.
            for step in path.walk([*self._seen, *self.run.scope.steps.values(), *self.run.scope.drafts.values()]):
                step.value = step.detail = None
                step.faults, step.applied, step.reads, step.branches = [], [], [], {}
            self.run.given = {}

    def _evaluate(self, wanted: Sequence[Wanted], outcomes: Outcomes, rows: Array) -> list[Array]:
        steps = self._seen = [self._step(item) for item in wanted]
        faults = [(cause, self._rowwise(mask)) for step in steps for cause, mask in step.faults]
        roots = [(step, without(True, self._rowwise(step.failed))) for step in steps]
        reach = self._reach(roots)
        alone: Mask = False
        if self.count > 1:
            for cause, mask in faults:
                alone = either(alone, cause.reason == "uneven_axis" or (cause.reason in _SEARCH_FAILURES and mask))
            overridden = any(self.run.program.quantities[name].rules for name in self.run.given)
            for step, mask in self._reach((step, overridden) for step in steps):
                if step.kind == "rule" and path.quantity_of(step) and step.subject.index in step.scope.stale:
                    # A given value yields to its rule where that rests on a replaced value, which is decided for a
                    # whole run. A fault cuts a single evaluation short, and may do so before it gets that far.
                    rests = self._rests_on_replaced(step.scope.drafts.get(step.subject.index, step))
                    if not isinstance(rests, bool) and without(mask, rests) is not False:
                        return [rows[rests], rows[~rests]]
                    alone = either(alone, both(mask, rests is False or self._rowwise(step.failed)))
        if alone is not True:
            kept = without(True, alone)
            for item, (step, has) in zip(wanted, roots, strict=True):
                self._store(item, step, both(kept, has), outcomes, rows)
            found: dict[Problem, Mask] = {}
            for problem, mask in [*self._refusals(faults), *self._warnings(reach)]:
                found[problem] = either(found.get(problem, False), both(kept, mask))
            for problem, mask in found.items():
                if mask is not False:
                    outcomes.report(problem, rows if mask is True else rows[mask])
            used = [step for step, mask in reach if both(kept, mask) is not False and not step.applied]
            outcomes.unconfirmed.update(path.unconfirmed(used, self.lang))
            for step, mask in reach:
                for rule, applies in step.applied:
                    remarks = path.remarks_on(rule.origin, self.lang)
                    if remarks and both(both(kept, mask), self._rowwise(applies)) is not False:
                        outcomes.unconfirmed.update(remarks)
        return [] if alone is False else list((rows if alone is True else rows[alone]).reshape(-1, 1))

    def _step(self, item: Wanted) -> Step:
        run, quantity = self.run, item.quantity
        run.work, work = MAX_WORK, run.work
        holder = Step("rule", quantity, run.scope)
        run.work = work
        try:
            step = run.scope.step(quantity.index)
            for axis in quantity.type.axes if step.failed is not True else ():
                length(holder, run.program.axes[axis])
        except (Exhausted, MemoryError) as error:
            if self.count > 1:
                raise
            cause = error.cause if isinstance(error, Exhausted) else Cause("undefined", "too_large", holder, ())
            holder.faults.append((cause, True))
            return holder
        if not holder.faults:
            return step
        holder.value, holder.detail, holder.parts[0] = step.value, step.detail, step
        holder.faults += step.faults
        return holder

    def _rowwise(self, mask: Mask) -> Mask:
        """The rows in which any element is in the mask."""
        if mask is True or mask is False:
            return mask
        if mask.ndim <= self.position or mask.shape[-1 - self.position] == 1:
            return bool(mask.any())
        if mask.ndim == 1:
            return mask
        return settled(np.moveaxis(mask, -1 - self.position, 0).reshape(self.count, -1).any(axis=1))

    def _reach(self, roots: Iterable[tuple[Step, Mask]]) -> list[tuple[Step, Mask]]:
        """The steps that the roots rest on, each with the rows whose path it is on."""
        roots = [root for root in roots if root[1] is not False]
        masks: dict[Step, Mask] = {}
        for step, mask in roots:
            masks[step] = either(masks.get(step, False), mask)
        for step in reversed(path.walk(step for step, _ in roots)):
            read: dict[Step, Mask] = {}
            for part, mask in step.reads:
                read[part] = either(read.get(part, False), self._rowwise(mask))
            for part in step.parts.values():
                masks[part] = either(masks.get(part, False), both(masks.get(step, False), read.get(part, True)))
        return [(step, mask) for step, mask in masks.items() if mask is not False]

    def _rests_on_replaced(self, step: Step) -> Mask:
        rests: Mask = False
        for part, rows in self._reach([(step, True)]):
            if part.kind == "replaced" and step.scope.replaced.get(part.subject.index) is part.detail:
                rests = either(rests, rows)
        return rests

    def _store(self, item: Wanted, step: Step, has: Mask, outcomes: Outcomes, rows: Array) -> None:
        quantity, name = item.quantity, item.quantity.name
        if has is False:
            outcomes.store(name, rows, np.nan)
            return
        axes = values.extent(step, quantity.type, step.value)
        sizes = {self.position: self.count} | {axis.position: count for axis, count in axes}
        whole = np.moveaxis(spread(np.asarray(step.value), sizes), [-1 - at for at in sizes], range(len(sizes)))
        whole = whole.reshape(list(sizes.values()))
        if quantity.kind == "check":
            ratio = step.detail if step.kind == "rule" and step.detail is not None else np.nan
            ratios = np.moveaxis(spread(np.asarray(ratio), {self.position: self.count}), -1 - self.position, 0)
            largest = np.fmax.reduce(ratios.reshape(self.count, -1), axis=1)
            verdict = (whole == 1).reshape(self.count, -1).all(axis=1)
            outcomes.store(
                name, rows, merged(has, verdict, np.nan), np.where(has & np.isfinite(largest), largest, np.nan)
            )
        elif axes:
            outcomes.values[name][rows] = merged(has, 0.0, np.nan)
            kept = slice(None) if has is True else has
            lists = in_unit(whole[kept].astype(float), item.unit).tolist()
            outcomes.store_lists(name, rows[kept], lists)
        else:
            outcomes.store(name, rows, merged(has, whole, np.nan))

    def _refusals(self, faults: list[tuple[Cause, Mask]]) -> Iterator[tuple[Problem, Mask]]:
        masks: dict[Cause, Mask] = {}
        for cause, mask in faults:
            if (cause.kind, cause.reason) != ("invalid", "given"):  # a bad cell is reported whether used or not
                masks[cause] = either(masks.get(cause, False), mask)
        return ((wording.refusal(cause, self.lang), mask) for cause, mask in masks.items())

    def _warnings(self, reach: list[tuple[Step, Mask]]) -> Iterator[tuple[Problem, Mask]]:
        program = self.run.program
        self.run.work = max(self.run.work, MAX_WORK // 10)
        for step, mask in reach:
            if not (quantity := path.quantity_of(step)):
                continue
            if quantity.index in step.scope.stale:
                yield wording.stale(step, self.lang), mask
            for index in () if quantity.rules and step.kind in ("given", "replaced") else quantity.warnings:
                try:
                    limit = step.scope.step(index)
                except Exhausted as error:
                    if self.count > 1:
                        raise
                    yield wording.refusal(error.cause, self.lang), mask
                    return
                warns = self._rowwise(limit.detail)
                if warns is not False:
                    yield wording.warning(limit.subject, program, self.lang), both(mask, warns)
                for cause, rows in limit.faults:
                    if cause.kind != "not_applicable":
                        unchecked = both(mask, without(self._rowwise(rows), warns))
                        yield wording.warning(limit.subject, program, self.lang, cause), unchecked
