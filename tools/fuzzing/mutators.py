"""Changes to an input that keep its form, so that most get past the parser."""

from __future__ import annotations

import random
import re
from collections.abc import Callable, Sequence

from svod.diagnostic import SvodError
from svod.model import builtins
from svod.syntax import layout
from svod.syntax.findings import Findings
from svod.syntax.parser import keywords, parse
from svod.syntax.tree import Statement

from fuzzing.targets import NEXT_FILE

_NUMBERS = "0 1 2 3 -1 0.5 1e-9 1e-320 1e308 1e400 1000 100000 99999999999999999999 0.1234567891 infinity".split()  # noqa: SIM905
_ODD = [
    *"\"'#|,;:.^*/()[]{}\\\t\r\f\0\x85\xa0\u2028\ufeff²٣½−°😀",
    "\\ud800",
    "nan",
    "inf",
    "&a ",
    "*a",
    "!!",
    "..",
    "\n  ",
]
# X is the formula that was there, Y another, N a name, A an axis, F a built-in and K a number. Most keep X's type.
_FORMULAS = (
    "Y", "N", "K", "-X", "X + Y", "X * Y", "X / Y", "X^K", "X^Y", "K * X", "X - X", "(X^K)^K", "X / 0", "X[K]", "X[A]",
    "X[Y]", "X[A, A]", "[X, X]", "F(X)", "F(X, X)", "F(X, Y)", "F(X, Y, Y)", "F(X over A)", "F(X over A, A)",
    "F(X if Y > Y)", "F(X if A > 1 over A)", "F(X for j from K to K)", "F(X for N from Y to Y)", "X * A", "X * sum(A)",
    "X if Y > Y; X otherwise", "X if exists(Y)", "X if given(N); Y otherwise", "X if N is K | K", "not X", "X and Y",
    "X with (N = Y)", "X with (N = N * A)", "X with (N = K * N)", "previous(X, X)", "previous(N, X)", "winner(N, N)",
    "integral(X for u from K to K)", "minimum(X for N from N to 2 * N)", "maximum(X * u for u from K to K steps 3)",
    "root(u = X for u from 0 * X to 2 * X)", "first_root(X = 0 * X for N from -N to N)", "round(X, K * X)",
    "ode(X for u from X, v from K to K)", "interpolate(K, A, X * A)", "area(A, X)", "eigenvalues(X over A, A)", "N(X)",
)  # fmt: skip
_STATEMENTS = (
    "axis A", "axis A2 = K", "axis A2 = Y", "axis A2 like A", "input V: like N over A", "input N: like N", "V = Y",
    "input V: number over A, A = Y", "N = Y when Y > Y", "[F 9] N = Y overrides [F 1]", "require Y > Y for N",
    "require N > 0 * N", 'warn if Y < Y for N "t"', 'note "t" for N when Y = Y', "check V: Y <= Y", "results N",
    "plot N against N", "plot N", "function V(N: like N) = Y", "function V(N: like N over A) = Y", "quantity N: m",
    "V = Y where N = Y provided Y > Y", "V: m = Y taking N in mm", "input V: number read at Y", "use demo", "use other",
    "use other as V with (N = Y)", "repeal N", "table V\n  rows Y linear extrapolate\n  | K | Y |\n  | K | K |",
)  # fmt: skip


class Mutator:
    def __init__(self, target: str, sound: Sequence[bytes], bytewise: Callable[[bytes, int], bytes]) -> None:
        self.of_clauses, self.bytewise = target in ("clauses", "editor"), bytewise
        self.sound = sound

    def _another(self, rng: random.Random) -> bytes:
        return rng.choice(self.sound) if self.sound else b"x"

    def __call__(self, data: bytes, longest: int, seed: int) -> bytes:
        rng = random.Random(seed)
        # Most new coverage lies in error messages, so the corpus drifts towards inputs that get nowhere.
        data = self._another(rng) if rng.random() < 0.7 else data
        if rng.random() < (0.05 if self.of_clauses else 0.4):
            return self.bytewise(data, longest)
        files = data.split(NEXT_FILE)
        at = rng.randrange(len(files))
        text = files[at].decode("utf-8", "surrogateescape")
        changes = [self._token, self._line] + [_formula, _formula, _formula, _formula, _statement] * self.of_clauses
        files[at] = rng.choice(changes)(text, rng).encode("utf-8", "surrogateescape")
        return NEXT_FILE.join(files)[:longest]

    def _token(self, text: str, rng: random.Random) -> str:
        tokens = re.findall(r"\w+|\s+|.", text, re.DOTALL) or [""]
        at = rng.randrange(len(tokens))
        foreign = re.findall(r"\w+|\S", self._another(rng).decode("utf-8", "ignore")) + (
            keywords() if self.of_clauses else [""]
        )
        pool = _NUMBERS if tokens[at].isdigit() else rng.choice([tokens, foreign, _ODD, _NUMBERS])
        # A long run of one piece is what makes a regular expression backtrack.
        run = "".join(tokens[at : at + rng.randint(1, 3)]) * rng.choice([2, 40, 1000])
        tokens[at] = rng.choice([rng.choice(pool)] * 4 + [tokens[at] + rng.choice(pool), "", run])
        return "".join(tokens)

    def _line(self, text: str, rng: random.Random) -> str:
        lines = text.split("\n")
        at, other = (
            rng.randrange(len(lines)),
            rng.choice(rng.choice([text, self._another(rng).decode("utf-8", "ignore")]).split("\n")),
        )
        lines[at : at + 1] = rng.choice([[], [other], [lines[at], other], [lines[at][: len(other)]]])
        return "\n".join(lines)


def _no_file(name: str) -> tuple[str, str]:
    raise SvodError(name)


def _read(text: str) -> tuple[list[Statement], list[tuple[int, int]]]:
    """The statements, and the offsets of every formula and part of one."""
    starts = [0, 0, *(end.end() for end in re.finditer("\n", text))]
    try:
        statements = parse(text, "", Findings(), _no_file).statements
    except Exception:  # a fault in the parser is for the run to report, not for the mutator
        statements = []
    spans = [expr.span for s in statements for top in s.formulas() for expr in top.walk() if expr.op != "table"]
    return statements, [(starts[s.line] + s.column, starts[s.end_line] + s.end_column) for s in spans]


def _filled(template: str, text: str, was: str, rng: random.Random) -> str:
    statements, spans = _read(text)
    names = [s.name.text for s in statements if s.name] or ["x"]
    axes = [s.name.text for s in statements if s.name and s.kind == "axis"] or ["i"]
    formulas = [f"({layout.separate_branches(text[start:end])})" for start, end in spans] or ["1"]
    pools = {"X": [f"({was})"], "Y": formulas, "N": names, "A": axes, "F": builtins.NAMES, "K": _NUMBERS[:5] + _NUMBERS}
    pools |= {"V": [f"v{rng.randrange(9)}"], "A2": ["i", "j2"]}
    # A name often has to be the same throughout, as in `with (N = 2 * N)`.
    pools["N"] = rng.choice([names, rng.choices(names), rng.choices(names)])
    return re.sub(r"(?<!\[)\bF\b|\b(A2|[XYNAKV])\b", lambda hole: rng.choice(pools[hole[0]]), template)


def _formula(text: str, rng: random.Random) -> str:
    if not (spans := _read(text)[1]):
        return _statement(text, rng)
    start, end = rng.choice(spans)
    new = _filled(rng.choice(_FORMULAS), text, text[start:end], rng)
    return text[:start] + (new if new.startswith("[") else f"({new})") + text[end:]


def _statement(text: str, rng: random.Random) -> str:
    return f"{text.rstrip()}\n{_filled(rng.choice(_STATEMENTS), text, '', rng)}\n"
