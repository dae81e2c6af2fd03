"""A real `trainer` server in processes of its own, and a visitor who reaches it over loopback."""

import http.client
import os
import re
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode, urljoin

ROOT = Path(__file__).parents[2]
LOOPBACK = "127.0.0.1"
TRAINER = (sys.executable, "-m", "trainer")
DROPPED = (OSError, http.client.HTTPException)
"""What a visitor gets from a server that is not there, or that dies in mid-reply."""


def free_port():
    with socket.create_server((LOOPBACK, 0)) as listener:
        return listener.getsockname()[1]


def environment(database_url=None):
    kept = {name: value for name, value in os.environ.items() if not name.startswith("TRAINER_")}
    return kept | {"TRAINER_DATABASE_URL": database_url or ""}


def wait_until(condition, seconds=120):
    give_up = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < give_up, f"Waited {seconds} s in vain"
        time.sleep(0.01)


class Server:
    """Leads a process group of its own, so that a signal reaches only what this started."""

    def __init__(self, data, database_url=None, *, command=(*TRAINER, "serve"), cwd=ROOT):
        self.port = free_port()
        self._command = [*command, "--data", str(data), "--port", str(self.port)]
        self._options = {"cwd": cwd, "env": environment(database_url), "start_new_session": True}

    @classmethod
    def of(cls, settings):
        return cls(settings.data_dir, settings.database_url)

    def __enter__(self):
        self._folder = tempfile.TemporaryDirectory()
        self._log = Path(self._folder.name) / "log"
        return self.start()

    def __exit__(self, *_):
        self.kill()
        self._folder.cleanup()

    @property
    def output(self):
        return self._log.read_text(encoding="utf-8")

    def start(self):
        with self._log.open("ab") as log:
            self.process = subprocess.Popen(self._command, stdout=log, stderr=log, **self._options)
        self._killed = False
        return self

    def ready(self):
        def healthy():
            assert self.process.poll() is None, self.output
            with suppress(*DROPPED):
                return Visitor(self).get("/health").status == 200

        wait_until(healthy)
        return self

    def listening(self):
        with socket.socket() as probe:
            return probe.connect_ex((LOOPBACK, self.port)) == 0

    def kill(self):
        """SIGKILL for the parent and every worker at once."""
        if self._killed:
            return
        self._killed = True
        with suppress(ProcessLookupError):
            if os.name == "nt":
                self.process.kill()
            else:
                os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        wait_until(lambda: not self.listening())


@dataclass
class Reply:
    status: int
    path: str
    text: str


class Visitor:
    """Keeps its cookie and CSRF token when `server` is changed, as behind a load balancer."""

    def __init__(self, server):
        self.server, self._cookie, self._token = server, "", ""

    def get(self, path):
        return self._send("GET", path)

    def post(self, path, fields=(), *, follow=True):
        return self._send("POST", path, urlencode(fields, doseq=True), follow=follow)

    def post_in_chunks(self, path, body):
        return self._send("POST", path, iter([body]))

    def sign_in(self, username, password):
        self.get("/sign-in")
        return self.post("/sign-in", {"username": username, "password": password})

    def _send(self, method, path, body=None, *, follow=True):
        headers = {"Cookie": self._cookie, "X-CSRFToken": self._token}
        if body is not None:
            headers["Content-Type"] = "application/x-www-form-urlencoded"
        with closing(http.client.HTTPConnection(LOOPBACK, self.server.port, timeout=90)) as line:
            line.request(method, path, body, headers)
            response = line.getresponse()
            text = response.read().decode(errors="replace")
        self._cookie = response.getheader("Set-Cookie", self._cookie).partition(";")[0]
        if token := re.search(r'name="csrf_token" value="(.+?)"', text):
            self._token = token[1]
        if follow and (onward := response.getheader("Location")):
            return self.get(urljoin(path, onward))
        return Reply(response.status, path, text)
