"""Shares work out among threads."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import ContextVar, copy_context
from typing import TypeVar

A = TypeVar("A")
B = TypeVar("B")

_MOST_THREADS = 8  # each holds a chunk in memory, and past this they wait for the interpreter

in_company = ContextVar("in_company", default=False)
"""Whether this thread works beside others."""


def how_many(threads: int | None) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return threads or min(cores, _MOST_THREADS)


def in_order(work: Callable[[A], B], items: Iterable[A], threads: int | None) -> Iterator[B]:
    """The results in the items' order. Only a few items are under way at a time, so memory does not grow with them."""
    if (threads := how_many(threads)) == 1:
        yield from map(work, items)
        return
    pool = ThreadPoolExecutor(threads, initializer=in_company.set, initargs=(True,))
    try:
        waiting: deque[Future[B]] = deque()
        for item in items:
            waiting.append(pool.submit(work, item))
            if len(waiting) > threads:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def in_any_order(work: Callable[[A], None], items: Iterable[A], threads: int) -> None:
    """The calling thread is one of the workers, so none is woken just to hand out work. An error stops them all."""
    left = deque(items)
    helpers = min(threads, len(left)) - 1

    def serve() -> None:
        in_company.set(helpers > 0)
        try:
            while True:
                try:
                    item = left.popleft()
                except IndexError:
                    return
                work(item)
        finally:
            left.clear()

    pool = ThreadPoolExecutor(threads)
    try:
        running = [pool.submit(serve) for _ in range(helpers)]
        copy_context().run(serve)
        for helper in running:
            helper.result()
    finally:
        left.clear()
        pool.shutdown(wait=False)
