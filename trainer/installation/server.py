"""Serves the application with granian."""

import ctypes
import errno
import gc
import multiprocessing
import os
import platform
import signal
import socket
import sys
import threading
from collections.abc import Callable
from functools import partial

from flask import Flask
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from trainer.app import create_app
from trainer.errors import UserError
from trainer.installation.warmup import warm_up
from trainer.settings import Settings

THREADS_PER_WORKER = 4
_M_ARENA_MAX = -8
_HEAD_START_SECONDS = 0.1
"""For the worker to begin listening before the warm-up competes with it."""


def free_address(host: str, port: int) -> str:
    """The IP address to listen on. Granian would share a port in use without a word."""
    try:
        family, _, _, _, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        socket.create_server((str(address[0]), port), family=family).close()
    except UnicodeError:
        raise UserError(f"{host!r} is not a host name or an address.") from None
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
    serve(partial(_load, settings), address, port)


def serve(load: Callable[[], Flask], address: str, port: int) -> None:
    """Each worker calls `load` for its application."""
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
    _share_one_heap()
    gc.freeze()  # Forked workers share these pages for as long as no collection touches them.
    server.serve(target_loader=partial(_start_worker, load), wrap_loader=False)


def _share_one_heap() -> None:
    """glibc gives each thread a heap, and each then keeps the memory of its largest request."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


def _start_worker(load: Callable[[], Flask]) -> Flask:
    _follow_parent()
    return load()


def _load(settings: Settings) -> Flask:
    app = create_app(settings)
    warming = threading.Timer(_HEAD_START_SECONDS, warm_up, [app])
    warming.daemon = True
    warming.start()
    return app


def _follow_parent() -> None:
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # The handler that it inherits would swallow it.
    if sys.platform != "win32":
        # Ctrl-C reaches every process, and a worker that is told twice is slow to stop.
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    """A parent that is killed outright cannot stop its workers, and they would hold the port."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _worker_count() -> int:
    """Granian can run only one worker on Windows."""
    return 1 if os.name == "nt" else min(os.cpu_count() or 1, 4)
