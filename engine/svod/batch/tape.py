"""A straight line of NumPy calls, run on a block of rows at a time in buffers that stay in the processor's cache.

Equal calls are made once, calls on constants are made while the tape is built, and unused ones are dropped.
"""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

BLOCK_ROWS = 32_768
_BUFFER_BYTES = 24 * 2**20
_TRUTHS = (np.less, np.less_equal, np.greater, np.greater_equal, np.equal, np.not_equal, np.isnan, np.isfinite)
_LOGIC = (np.logical_and, np.logical_or, np.logical_not)

Array = Any


class Slot(NamedTuple):
    """The column that one call gives."""

    at: int


Operand = Slot | float | bool


class Call(NamedTuple):
    function: Callable[..., Array] | str  # or the name of an input
    operands: tuple[Operand, ...] = ()
    watched: bool = False  # a row for which it overflows or divides by zero is flagged


class Builder:
    def __init__(self) -> None:
        self.calls: list[Call] = []
        self._known: dict[object, Slot] = {}

    def column(self, name: str) -> Slot:
        return self._slot(Call(name))

    def call(self, function: Callable[..., Array], *operands: Operand, watched: bool = False) -> Operand:
        if any(isinstance(operand, Slot) for operand in operands):
            return self._slot(Call(function, operands, watched))
        with np.errstate(all="ignore"):
            constant: float | bool = np.asarray(function(*[np.array([operand]) for operand in operands])).item()
        return constant

    def both(self, a: Operand, b: Operand) -> Operand:
        if a is True or b is False or a is b:
            return b
        return a if b is True or a is False else self.call(np.logical_and, a, b)

    def either(self, a: Operand, b: Operand) -> Operand:
        if a is False or b is True or a is b:
            return b
        return a if b is False or a is True else self.call(np.logical_or, a, b)

    def negated(self, a: Operand) -> Operand:
        if isinstance(a, Slot) and self.calls[a.at].function is np.logical_not:
            return self.calls[a.at].operands[0]
        return self.call(np.logical_not, a)

    def chosen(self, mask: Operand, a: Operand, b: Operand) -> Operand:
        return self.call(np.where, mask, a, b) if isinstance(mask, Slot) else a if mask else b

    def _slot(self, call: Call) -> Slot:
        key = call.function, repr(call.operands), call.watched  # repr tells 1.0 from True, and 0.0 from -0.0
        if key not in self._known:
            self._known[key] = Slot(len(self.calls))
            self.calls.append(call)
        return self._known[key]


class _Instruction(NamedTuple):
    function: Callable[..., Array]
    sources: tuple[int, ...]
    target: int
    in_place: bool
    watched: bool


class Tape:
    """The calls that the outputs need. Threads can share it."""

    def __init__(self, calls: Sequence[Call], outputs: Sequence[Operand]) -> None:
        self._constants: list[object] = []  # one entry a register; None where it holds a column
        self._buffers: dict[int, type] = {}
        self._inputs: dict[str, int] = {}
        self._code: list[_Instruction] = []
        self._local = threading.local()
        last_use = {operand.at: len(calls) for operand in outputs if isinstance(operand, Slot)}
        for at in reversed(range(len(calls))):
            for operand in calls[at].operands if at in last_use else ():
                if isinstance(operand, Slot):
                    last_use.setdefault(operand.at, at)
        registers: dict[int, int] = {}
        free: dict[type | None, list[int]] = {float: [], bool: [], None: []}

        def register(operand: Operand | None) -> int:
            if isinstance(operand, Slot):
                return registers[operand.at]
            self._constants.append(operand)
            return len(self._constants) - 1

        for at in sorted(last_use):
            function, operands, watched = calls[at]
            if isinstance(function, str):
                registers[at] = self._inputs[function] = register(None)
                continue
            sources = tuple(map(register, operands))
            for ended in sorted({o.at for o in operands if isinstance(o, Slot) and last_use[o.at] == at}):
                if not isinstance(calls[ended].function, str):
                    free[self._buffers.get(registers[ended])].append(registers[ended])
            kind = None if not isinstance(function, np.ufunc) else bool if function in _TRUTHS + _LOGIC else float
            registers[at] = free[kind].pop() if free[kind] else register(None)
            if kind:
                self._buffers[registers[at]] = kind
            self._code.append(_Instruction(function, sources, registers[at], kind is not None, watched))
        self._outputs = [register(operand) for operand in outputs]
        self._block = max(256, min(BLOCK_ROWS, _BUFFER_BYTES // (8 * len(self._buffers) + 8)))

    def run(self, columns: Mapping[str, Array], count: int) -> Iterator[tuple[slice, list[Array], Array]]:
        """For each block: its rows, the outputs, valid until the next block, and the rows flagged by a watched call."""
        if not hasattr(self._local, "buffers"):
            self._local.buffers = {at: np.empty(self._block, kind) for at, kind in self._buffers.items()}
        registers: list[Array] = list(self._constants)
        size = -(-count // -(-count // self._block))
        for start in range(0, count, size):
            rows = slice(start, min(start + size, count))
            for at, buffer in self._local.buffers.items():
                registers[at] = buffer[: rows.stop - start]
            for name, at in self._inputs.items():
                registers[at] = columns[name][rows]
            flagged = self._execute(registers)
            yield rows, [registers[at] for at in self._outputs], flagged

    def _execute(self, registers: list[Array]) -> Array:
        # The processor notes an overflow or a division by zero for free; testing each result would double the work.
        raised: list[str] = []
        flagged: Array = False
        with np.errstate(all="call", under="ignore", call=lambda what, _: raised.append(what)):
            for function, sources, target, in_place, watched in self._code:
                if not in_place:
                    registers[target] = function(*[registers[at] for at in sources])
                elif len(sources) == 2:
                    function(registers[sources[0]], registers[sources[1]], out=registers[target])
                else:
                    function(registers[sources[0]], out=registers[target])
                if raised:
                    raised.clear()
                    if watched:
                        flagged = flagged | ~np.isfinite(registers[target])
        return flagged
