"""The fast path: the checked tree as one tape.

It words no refusal or warning, so that their rules are written once, in the runtime. A row that meets a limit, lacks an
input or is warned of is irregular: rows on which all conditions came out alike have the same problems, so the runtime
is asked about one of them. A row with a numeric fault, or one that needs a series or a solver, is in doubt, and goes to
the runtime itself.
"""

from __future__ import annotations

import threading
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from svod.batch.tape import Array, Room, Slot, Tape
from svod.batch.terms import REFUSED, Label, joined
from svod.batch.translator import Setting, Translator
from svod.evaluate.path import Remark
from svod.evaluate.problems import Problem
from svod.program import Quantity

_MOST_KINDS = 2000  # of irregular rows in one run; with more, few are alike
_MOST_KERNELS = 16
_lock = threading.Lock()


class Fate(NamedTuple):
    """What the runtime said of one kind of irregular row."""

    problems: tuple[Problem, ...]
    absent: frozenset[str]
    remarks: frozenset[Remark]  # of all the kinds that it was asked about together


class Findings(NamedTuple):
    unconfirmed: list[Remark]  # what the regular rows rest on
    irregular: Array  # the numbers of those rows
    kinds: Array  # for each of them, an index into the samples
    samples: dict[bytes, int]  # how the conditions came out, and a row for which they did


class Kernel:
    """`names` are the quantities that it can give, for some rows at least."""

    def __init__(self, setting: Setting, quantities: Sequence[Quantity]) -> None:
        while True:  # anew without the hopeless, whose watched calls would be run for nothing
            translator = Translator(setting)
            terms = {q.name: translator.result(q) for q in quantities}
            quantities = [q for q in quantities if not terms[q.name].hopeless]
            if len(quantities) == len(terms):
                break
        masks = translator.by_label(joined(terms.values()))
        doubt, irregular = masks.pop(None, False), masks.pop(REFUSED, False)
        decisions: list[Slot] = [] if irregular is False else sorted(translator.decisions)
        results = [part for term in terms.values() for part in (term.value, term.ratio)]
        self.names, self._labels, self._bits = tuple(terms), list(masks), len(decisions)
        self.fates: dict[bytes, Fate] = {}
        self._tape = Tape(translator.calls, [doubt, irregular, *decisions, *masks.values(), *results])

    def run(
        self, columns: Mapping[str, Array], doubt: Array, store: Callable[[str, slice, Array, Array], None], room: Room
    ) -> Findings:
        """Hand each value and utilisation to `store`, and add to the rows in doubt."""
        used: dict[Label, None] = {}
        irregular = np.zeros(len(doubt), bool)
        signatures = np.zeros((-(-self._bits // 8), len(doubt)), np.uint8)
        for rows, (doubtful, refused, *outputs), flagged in self._tape.run(columns, len(doubt), room):
            for mask in (doubtful, flagged):
                if mask is not False:
                    doubt[rows] |= mask
            irregular[rows] = refused
            for bit, mask in enumerate(outputs[: self._bits] if np.any(refused) else ()):
                byte = signatures[bit // 8, rows]
                byte += byte
                byte += mask.view(np.uint8)
            for label, mask in zip(self._labels, outputs[self._bits :], strict=False):
                if label not in used and (mask & ~(doubt[rows] | refused)).any():
                    used[label] = None
            results = outputs[self._bits + len(self._labels) :]
            for name, value, ratio in zip(self.names, results[::2], results[1::2], strict=True):
                store(name, rows, value, ratio)
        remarks = [label for label in used if isinstance(label, Remark)]
        (numbers,) = (irregular & ~doubt).nonzero()
        if (kinds := _kinds(signatures.take(numbers, axis=1))) is None:
            doubt[numbers] = True
            numbers = kinds = numbers[:0]
        samples = np.empty(kinds.max(initial=-1) + 1, np.intp)
        samples[kinds] = numbers
        return Findings(remarks, numbers, kinds, {signatures[:, row].tobytes(): row for row in samples.tolist()})


Kernels = dict[str, Kernel]
"""Those made for one program. A loop over many small tables would otherwise spend its time on making them."""


def kernel_for(setting: Setting, quantities: Sequence[Quantity], made: Kernels) -> Kernel:
    key = repr((setting[1:], [quantity.name for quantity in quantities]))
    with _lock:
        made[key] = kernel = made.pop(key, None) or Kernel(setting, quantities)
        if len(made) > _MOST_KERNELS:
            del made[next(iter(made))]
    return kernel


def _kinds(signatures: Array) -> Array | None:
    """Numbers the distinct columns from 0, without sorting them. None if there are too many."""
    kinds = np.zeros(signatures.shape[1], np.intp)
    for byte in signatures:
        kinds = kinds * 256 + byte
        present = np.bincount(kinds) > 0
        if np.count_nonzero(present) > _MOST_KINDS:
            return None
        kinds = (present.cumsum() - 1).take(kinds)
    return kinds
