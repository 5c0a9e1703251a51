"""Run every check: style, types, import layers and tests. With arguments, run only pytest and hand them to it."""

import sys

from environment import ROOT, call, prepare


def main(arguments: list[str]) -> int:
    python = prepare("dev")
    if arguments:
        return call(python, "-m", "pytest", *arguments, cwd=ROOT)
    checks = {
        "ruff check": ["-m", "ruff", "check", "."],
        "ruff format": ["-m", "ruff", "format", "--check", "."],
        "mypy": ["-m", "mypy", "--strict"],
        "import-linter": ["-c", "from importlinter.cli import lint_imports_command as run; run()"],
        "pytest": ["-m", "pytest", "-q", "-n", "auto", "--maxprocesses", "8"],
    }
    failed = []
    for name, command in checks.items():
        print(f"== {name}", file=sys.stderr, flush=True)
        if call(python, *command, cwd=ROOT):
            failed.append(name)
    print(f"Failed: {', '.join(failed)}" if failed else "All checks passed.", file=sys.stderr)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
