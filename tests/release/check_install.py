"""Installs the project into a clean environment outside the checkout, and uses the demo there.

python -m tests.release.check_install
"""

import os
import re
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

from tests.support.server import ROOT, Server, Visitor


def call(*command, cwd=None):
    subprocess.run(list(map(str, command)), check=True, cwd=cwd, stdout=subprocess.DEVNULL)


def use_the_demo(trainer, folder):
    folder.mkdir()
    with Server(folder / "demo", command=(trainer, "demo"), cwd=folder) as server:
        sign_ins = re.findall(r"^(\w+): (\S+) (\S+)$", server.ready().output, re.MULTILINE)
        assert [role for role, *_ in sign_ins] == ["trainee", "supervisor", "admin"], server.output
        for _, username, password in sign_ins:
            visitor = Visitor(server)
            home = visitor.sign_in(username, password)
            assert (home.status, home.path) == (200, "/"), server.output
            for path in set(re.findall(r'(?:href|src)="(/(?!/)[^"#&]*)', home.text)):
                assert visitor.get(path).status == 200, f"{path}\n{server.output}"
        call(trainer, "backup", "copy", "--data", "demo", cwd=folder)
    call(trainer, "restore", "copy", "--data", "restored", cwd=folder)
    call(trainer, "generate", "redcom", cwd=folder)


def main():
    os.environ.pop("PYTHONPATH", None)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        call(sys.executable, "-m", "build", "--quiet", "--wheel", "--outdir", folder, ROOT)
        sources = {"wheel": next(folder.glob("*.whl"))}
        if (ROOT / ".git").exists():
            sources["git"] = f"git+{ROOT.as_uri()}"
        else:
            print("This is not a git checkout, so only the wheel is checked.")
        venv.create(folder / "venv", with_pip=True)
        scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
        pip = (scripts / "python", "-m", "pip", "--quiet", "--disable-pip-version-check")
        for label, source in sources.items():
            call(*pip, "install", "--no-compile", source, cwd=folder)
            use_the_demo(scripts / "trainer", folder / label)
            call(*pip, "uninstall", "--yes", "dispatch-trainer")
            print(f"The demo serves when installed from {label}.")


if __name__ == "__main__":
    main()
