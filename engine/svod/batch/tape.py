"""A straight line of NumPy calls, run on a block of rows at a time in buffers that stay in the processor's cache.

Equal calls are made once, calls on constants are made while the tape is built, and unused ones are dropped
unless they are watched.
"""

from __future__ import annotations

import threading
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import accumulate
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

from svod.batch.schedule import schedule
from svod.batch.threads import in_company

_BLOCK_ROWS = 32_768
# Each call hands the interpreter's lock over, so among threads fewer and longer calls gain more than the cache loses.
POOLED_BLOCK_ROWS = 131_072
_CACHE_LINE = 64
_BUFFER_BYTES = 24 * 2**20
_TRUTHS = (np.less, np.less_equal, np.greater, np.greater_equal, np.equal, np.not_equal, np.isnan, np.isfinite)
_LOGIC = (np.logical_and, np.logical_or, np.logical_not)

_BY_KEYWORD: dict[object, Callable[..., Any]] = {  # these two refuse a buffer as their third argument
    np.minimum: lambda a, b, out: np.minimum(a, b, out=out),
    np.maximum: lambda a, b, out: np.maximum(a, b, out=out),
}

Array = Any


class Slot(NamedTuple):
    """The column that one call gives."""

    at: int


Operand = Slot | float | bool


class Call(NamedTuple):
    function: Callable[..., Array] | str  # or the name of an input
    operands: tuple[Operand, ...] = ()
    kind: type | None = None  # of the buffer that it writes to; None if it returns an array of its own
    watched: bool = False  # a row for which it overflows or divides by zero is flagged


class Builder:
    def __init__(self) -> None:
        self.calls: list[Call] = []
        self._known: dict[object, Slot] = {}
        self._rare: set[Slot] = set()

    def column(self, name: str) -> Slot:
        return self._slot(Call(name))

    def call(
        self, function: Callable[..., Array], *operands: Operand, kind: type | None = None, watched: bool = False
    ) -> Operand:
        if kind is None and isinstance(function, np.ufunc):
            kind = bool if function in _TRUTHS + _LOGIC else float
        if any(isinstance(operand, Slot) for operand in operands):
            return self._slot(Call(function, operands, kind, watched))
        arrays, out = [np.array([operand]) for operand in operands], np.empty(1, kind)
        with np.errstate(all="ignore"):
            result = _BY_KEYWORD.get(function, function)(*arrays, out) if kind else function(*arrays)
        constant: float | bool = (out if kind else result).item()
        return constant

    def rare(self, test: Callable[..., Array], *operands: Operand) -> Operand:
        """A mask that seldom has a row. The test gives False for a block with none, and logic on that is free."""
        if not any(isinstance(operand, Slot) for operand in operands):
            with np.errstate(all="ignore"):
                return bool(test(*[np.array([operand]) for operand in operands]))
        self._rare.add(slot := self._slot(Call(test, operands)))
        return slot

    def both(self, a: Operand, b: Operand) -> Operand:
        if a is True or b is False or a is b:
            return b
        if b is True or a is False:
            return a
        return self.rare(_common, a, b) if a in self._rare or b in self._rare else self.call(np.logical_and, a, b)

    def either(self, a: Operand, b: Operand) -> Operand:
        if a is False or b is True or a is b:
            return b
        if b is False or a is True:
            return a
        return self.rare(_joint, a, b) if a in self._rare and b in self._rare else self.call(np.logical_or, a, b)

    def negated(self, a: Operand) -> Operand:
        if isinstance(a, Slot) and self.calls[a.at].function is np.logical_not:
            return self.calls[a.at].operands[0]
        return self.call(np.logical_not, a)

    def chosen(self, mask: Operand, a: Operand, b: Operand) -> Operand:
        if not isinstance(mask, Slot):
            return a if mask else b
        if any(self._is_truth(operand) for operand in (a, b)):
            return self.either(self.both(mask, a), self.both(self.negated(mask), b))
        # b ^ ((a ^ b) * mask) on the bits of the floats: np.where branches, and so is slow on a mask with no pattern.
        a, b = (x if isinstance(x, Slot) else float(x) for x in (a, b))
        changes = self._slot(Call(_toggle, (a, b), float))
        return self.call(_toggle, self.call(_keep, changes, mask, kind=float), b, kind=float)

    def _is_truth(self, operand: Operand) -> bool:
        if isinstance(operand, Slot):
            return self.calls[operand.at].kind is bool
        return isinstance(operand, bool)

    def _slot(self, call: Call) -> Slot:
        # repr tells 1.0 from True, and 0.0 from -0.0
        key = call.function, call.watched, *[o if isinstance(o, Slot) else repr(o) for o in call.operands]
        if key not in self._known:
            self._known[key] = Slot(len(self.calls))
            self.calls.append(call)
        return self._known[key]


def _common(a: Array, b: Array) -> Array:
    return False if a is False or b is False else a & b


def _joint(a: Array, b: Array) -> Array:
    return b if a is False else a if b is False else a | b


def unreal(_root: Array, square: Array) -> Array:
    """The rare test of a square root. The root raises a flag where it would find a row, so until then it is skipped."""
    return square < 0


def bits(x: Array) -> Array:
    """The same memory as integers, which thus need no buffers of their own."""
    return x.view(np.int64)


def _toggle(a: Array, b: Array, out: Array) -> None:
    np.bitwise_xor(bits(a), bits(b), out=bits(out))


def _keep(a: Array, mask: Array, out: Array) -> None:
    np.multiply(bits(a), mask, out=bits(out))


def allocate(kinds: Sequence[type], count: int) -> list[Array]:
    """Empty columns in one allocation, which the system can back with large pages.

    Each starts on a cache line: in NumPy's own arrays every wide load and store spans two.
    """
    sizes = [count * np.dtype(kind).itemsize for kind in kinds]
    # The odd lines between them keep the same element of each column out of the same cache set.
    starts = [0, *accumulate((size // _CACHE_LINE + 9) * _CACHE_LINE for size in sizes)]
    room = np.empty(starts[-1] + _CACHE_LINE, np.uint8)
    room = room[-room.ctypes.data % _CACHE_LINE :]
    return [room[start : start + size].view(kind) for kind, start, size in zip(kinds, starts, sizes, strict=False)]


# The function, what picks its arguments from the registers, its own register, whether that is a buffer, and whether
# it is watched. Python unpacks a plain tuple fastest.
_Instruction = tuple[Callable[..., Array], Callable[[list[Array]], Sequence[Array]], int, bool, bool]


class Room(threading.local):
    """The buffers of the tape that each thread ran last."""

    tape: Tape | None = None
    buffers: Sequence[Array] = ()
    rows = 0


class Tape:
    """The calls that the outputs need. Threads can share it."""

    def __init__(self, calls: Sequence[Call], outputs: Sequence[Operand]) -> None:
        self._constants: list[object] = []  # one entry a register; None where it holds a column
        self._buffers: dict[int, type] = {}
        self._inputs: dict[str, int] = {}
        self._code: list[_Instruction] = []
        reads = [[operand.at for operand in call.operands if isinstance(operand, Slot)] for call in calls]
        kept = {operand.at for operand in outputs if isinstance(operand, Slot)}
        order = schedule(reads, kept)
        # A division by zero counts even if nothing reads the quotient, as in `exists(1 / x)` or `1 / x > 0 and false`.
        if unread := {at for at, call in enumerate(calls) if call.watched}.difference(order):
            order = schedule(reads, kept | unread)
        last_use = {operand: at for at in order for operand in reads[at] if operand not in kept}
        registers: dict[int, int] = {}
        free: dict[type | None, list[int]] = defaultdict(list)

        def register(operand: Operand | None) -> int:
            if isinstance(operand, Slot):
                return registers[operand.at]
            self._constants.append(None if operand is None else np.array(operand))
            return len(self._constants) - 1

        for at in order:
            function, operands, kind, watched = calls[at]
            if isinstance(function, str):
                registers[at] = self._inputs[function] = register(None)
                continue
            sources = tuple(map(register, operands))
            for ended in sorted({operand for operand in reads[at] if last_use.get(operand) == at}):
                if not isinstance(calls[ended].function, str):
                    free[self._buffers.get(registers[ended])].append(registers[ended])
            registers[at] = free[kind].pop() if free[kind] else register(None)
            if kind:
                self._buffers[registers[at]] = kind
                sources += (registers[at],)
            fetch = itemgetter(*sources) if len(sources) > 1 else itemgetter(slice(sources[0], sources[0] + 1))
            self._code.append((_BY_KEYWORD.get(function, function), fetch, registers[at], kind is not None, watched))
        self._outputs = [register(operand) for operand in outputs]
        for at, operand in zip(self._outputs, outputs, strict=True):
            if not isinstance(operand, Slot):
                self._constants[at] = operand
        row_bytes = sum(np.dtype(kind).itemsize for kind in self._buffers.values())
        self._longest_block = max(256, _BUFFER_BYTES // (row_bytes + 1))

    def run(self, columns: Mapping[str, Array], count: int, room: Room) -> Iterator[tuple[slice, list[Array], Array]]:
        """For each block: its rows, the outputs, valid until the next block, and the rows flagged by a watched call."""
        block = min(self._longest_block, POOLED_BLOCK_ROWS if in_company.get() else _BLOCK_ROWS)
        size = -(-count // -(-count // block))
        if room.tape is not self or room.rows < size:
            room.buffers, room.rows = (), min(block, size + size // 8)
            room.tape, room.buffers = self, allocate(list(self._buffers.values()), room.rows)
        registers: list[Array] = list(self._constants)
        for start in range(0, count, size):
            rows = slice(start, min(start + size, count))
            for at, buffer in zip(self._buffers, room.buffers, strict=True):
                registers[at] = buffer[: rows.stop - start]
            for name, at in self._inputs.items():
                registers[at] = columns[name][rows]
            flagged = self._execute(registers)
            yield rows, [registers[at] for at in self._outputs], flagged

    def _execute(self, registers: list[Array]) -> Array:
        # The processor notes an overflow or a division by zero for free; testing each result would double the work.
        raised: list[str] = []
        flagged: Array = False
        reported = False
        with np.errstate(all="call", under="ignore", call=lambda what, _: raised.append(what)):
            for function, fetch, target, in_place, watched in self._code:
                if in_place:
                    function(*fetch(registers))
                else:
                    registers[target] = (reported or function is not unreal) and function(*fetch(registers))
                if raised:
                    raised.clear()
                    reported = True
                    if watched:
                        flagged = flagged | ~np.isfinite(registers[target])
        return flagged
