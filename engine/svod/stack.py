"""Room on Python's stack for long chains of definitions."""

import sys

_FRAMES_A_DEFINITION = 40


def make_room(definitions: int) -> None:
    """Since 3.11 a call from Python to Python takes no C stack, so a high limit is safe. It is never lowered."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 2000 + _FRAMES_A_DEFINITION * definitions))
