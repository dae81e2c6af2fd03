"""Set up a virtual environment beside this file and run Dispatch Trainer in it.

python3 run.py            the demo
python3 run.py test ...   the tests; further arguments go to pytest
python3 run.py ...        any other `trainer` command
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def install(extra: str = "") -> None:
    """Install the project, unless this pyproject.toml has been installed from here before."""
    stamp = VENV / f"installed-{extra or 'project'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing into .venv, which takes a minute the first time...", file=sys.stderr)
    if not (PYTHON.exists() and any(PYTHON.parent.glob("pip*"))):
        set_up([sys.executable, "-m", "venv", str(VENV)], "create a virtual environment")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    set_up([*pip, "--editable", f".[{extra}]" if extra else "."], "install the project")
    stamp.write_text(wanted)


def set_up(command: list[str], purpose: str) -> None:
    if subprocess.call(command, cwd=ROOT, stdout=sys.stderr) != 0:
        sys.exit(f"run.py: could not {purpose}; the cause is above.")


def become(arguments: list[str]) -> None:
    """Hand over to the environment's Python, so that stopping this process stops that one."""
    command = [str(PYTHON), *arguments]
    if os.name != "nt":
        os.execv(PYTHON, command)
    try:
        sys.exit(subprocess.call(command))
    except KeyboardInterrupt:
        sys.exit(130)


def main(arguments: list[str]) -> None:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("run.py: Dispatch Trainer needs Python 3.11 or newer.")
    if arguments[:1] == ["test"]:
        install("test")
        os.chdir(ROOT)
        become(["-m", "pytest", "-n", "auto", *arguments[1:]])
    else:
        install()
        become(["-m", "trainer", *(arguments or ["demo"])])


if __name__ == "__main__":
    main(sys.argv[1:])
