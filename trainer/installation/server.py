"""Serves the application with granian."""

import errno
import os
import socket
from functools import partial

from flask import Flask
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from trainer.app import create_app
from trainer.errors import UserError
from trainer.settings import Settings

THREADS_PER_WORKER = 4


def free_address(host: str, port: int) -> str:
    """The IP address to listen on. Granian would share a port in use without a word."""
    try:
        family, _, _, _, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        socket.create_server((str(address[0]), port), family=family).close()
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise UserError(f"Port {port} is already in use. Choose another with --port.") from None
        raise UserError(f"Cannot listen on {host} port {port}: {error.strerror}.") from None
    return str(address[0])


def browser_address(settings: Settings, host: str, port: int) -> str:
    if host in ("0.0.0.0", "::"):
        host = socket.gethostname()
    return settings.public_url or f"http://{f'[{host}]' if ':' in host else host}:{port}"


def run(settings: Settings, address: str, port: int) -> None:
    server = Granian(
        "trainer",
        address=address,
        port=port,
        interface=Interfaces.WSGI,
        http=HTTPModes.http1,
        websockets=False,
        workers=_worker_count(),
        blocking_threads=THREADS_PER_WORKER,
        # This counts open connections, and each browser keeps several alive.
        backpressure=2048,
        backlog=2048,
        respawn_failed_workers=True,
        workers_kill_timeout=5,
        log_level=LogLevels.error,
    )
    server.serve(target_loader=partial(_load, settings), wrap_loader=False)


def _load(settings: Settings) -> Flask:
    return create_app(settings)


def _worker_count() -> int:
    """Granian can run only one worker on Windows."""
    return 1 if os.name == "nt" else min(os.cpu_count() or 1, 4)
