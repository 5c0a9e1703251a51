"""Run svod from this checkout: `python tools/run.py eval ...`. The first run makes a virtual environment."""

import os
import sys

from environment import call, prepare

if __name__ == "__main__":
    # -P keeps a file in the user's folder, such as csv.py, from standing in for a module of that name.
    command = [str(prepare()), "-P", "-m", "svod", *sys.argv[1:]]
    if sys.platform == "win32":  # there, exec returns to the shell before the command ends
        sys.exit(call(*command))
    os.execv(command[0], command)
