"""Start, watch and stop a server. CPU time and memory come from Linux's /proc."""

import asyncio
import os
import socket
import subprocess
import sys
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing
from dataclasses import dataclass
from pathlib import Path

from benchmarks.speed.browser import HOST, Browser, Failed

_START_SECONDS = 60


@dataclass(frozen=True)
class Server:
    pid: int
    port: int
    started_at: float
    """By `time.perf_counter`."""

    def cpu_seconds(self) -> float:
        """Of all its workers."""
        stats = (_proc(pid, "stat").rpartition(")")[2].split() for pid in self._workers())
        return sum(int(stat[11]) + int(stat[12]) for stat in stats) / os.sysconf("SC_CLK_TCK")

    def peak_mib(self) -> float:
        """The most that any worker has ever had resident, shared pages counted in full."""
        return self._most_mib("status", "VmHWM:")

    def share_mib(self) -> float:
        """The most that any worker holds now, shared pages divided among their processes."""
        return self._most_mib("smaps_rollup", "Pss:")

    def _most_mib(self, file: str, label: str) -> float:
        texts = (_proc(pid, file) for pid in self._workers())
        return max(int(text.partition(label)[2].split()[0]) for text in texts) / 1024

    async def at_rest(self) -> None:
        """Wait for a new server's warm-up to end."""
        for _ in range(_START_SECONDS):
            before = self.cpu_seconds()
            await asyncio.sleep(1)
            if self.cpu_seconds() - before < 0.05:
                return
        raise Failed("The server never came to rest")

    def _workers(self) -> list[int]:
        return [int(pid) for pid in _proc(self.pid, f"task/{self.pid}/children").split()]


def _proc(pid: int, name: str) -> str:
    return Path(f"/proc/{pid}/{name}").read_text()


@asynccontextmanager
async def serving(*command: str) -> AsyncIterator[Server]:
    """Run `python -m COMMAND PORT` on a free port, and enter once it has served a page."""
    with socket.create_server((HOST, 0)) as probe:
        port = probe.getsockname()[1]
    # An installation named in the environment must not take the benchmark's place.
    environment = {k: v for k, v in os.environ.items() if not k.startswith("TRAINER_")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed program has its bytecode.
    started = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", *command, str(port)], stdout=subprocess.DEVNULL, env=environment
    )
    try:
        while not await _serves(port):
            if process.poll() is not None or time.perf_counter() - started > _START_SECONDS:
                raise Failed(f"{command[0]} did not start")
            await asyncio.sleep(0.02)
        yield Server(process.pid, port, started)
    finally:
        process.terminate()
        try:
            process.wait(15)
        except subprocess.TimeoutExpired:
            process.kill()


async def _serves(port: int) -> bool:
    with closing(Browser(port)) as browser:
        try:
            await browser.open("/sign-in")
        except Failed:
            return False
    return True
