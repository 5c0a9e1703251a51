"""Orders the calls of a tape so that few columns are held at a time. Threads share one cache, which they soon fill."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence


def schedule(reads: Sequence[Sequence[int]], outputs: Collection[int]) -> list[int]:
    """The calls that the outputs need, each after those that it reads. `reads` is in such an order already.

    The deeper operand comes first, and a column's last reader as soon as it can.
    """
    depths: list[int] = []
    for operands in reads:
        depths.append(1 + max((depths[at] for at in operands), default=0))
    readers: dict[int, set[int]] = defaultdict(set)
    for at in reversed(range(len(reads))):
        for operand in reads[at] if at in outputs or at in readers else ():
            readers[operand].add(at)
    done = dict.fromkeys(at for at, operands in enumerate(reads) if not operands and (at in outputs or at in readers))

    def is_ready(call: int) -> bool:
        return all(operand in done for operand in reads[call])

    goals = sorted(outputs, key=lambda at: (-depths[at], at))
    while goals:
        if missing := [operand for operand in reads[goals[-1]] if operand not in done]:
            goals.append(max(missing, key=depths.__getitem__))
        elif (at := goals.pop()) not in done:
            done[at] = None
            for held in (*reads[at], at):
                readers[held].discard(at)
                if len(readers[held]) == 1 and held not in outputs and is_ready(last := min(readers[held])):
                    goals.append(last)
    return list(done)
