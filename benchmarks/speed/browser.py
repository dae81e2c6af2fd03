"""One person's browser: a kept-alive connection and a cookie. Light, as it shares the cores."""

import asyncio
import gzip
import json
import re
from collections.abc import AsyncIterator, Mapping, Sequence
from dataclasses import dataclass
from urllib.parse import urlencode

from benchmarks.history import PASSWORD

HOST = "127.0.0.1"
_PATIENCE_SECONDS = 60
_TOKEN = re.compile(rb'name="csrf_token" value="([^"]+)"')
_ENTRY_FORM = re.compile(rb'<form method="post" action="([^"]+)"[^>]* data-entry')

Fields = Mapping[str, str | Sequence[str]]


class Failed(Exception):
    """Anything but the reply that was expected."""


@dataclass(frozen=True)
class Reply:
    status: int
    headers: dict[str, str]
    body: bytes

    @property
    def content(self) -> bytes:
        return gzip.decompress(self.body) if "content-encoding" in self.headers else self.body


class Browser:
    def __init__(self, port: int) -> None:
        self._port = port
        self._streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None
        self._cookie = self._token = ""
        self.path, self.page = "", b""
        self.received = 0
        """Bytes as they came over the wire, headers included."""

    async def sign_in(self, username: str) -> None:
        await self.open("/sign-in")
        await self.post("/sign-in", {"username": username, "password": PASSWORD})

    async def open(self, path: str) -> None:
        """Go to a page, following redirects."""
        while (reply := await self.request(path)).status != 200:
            path = reply.headers["location"]
        self.path, self.page = path, reply.content
        if token := _TOKEN.search(self.page):
            self._token = token[1].decode()

    async def post(self, path: str, fields: Fields) -> str:
        """Where the server sends the browser next."""
        reply = await self.request(path, urlencode({**fields, "csrf_token": self._token}, True))
        onward: str = reply.headers.get("location") or json.loads(reply.body)["next"]
        return onward

    async def answer(self, fields: Fields) -> None:
        """Two requests: send the page's entry form as its script does, and load what follows."""
        form = _ENTRY_FORM.search(self.page)
        if form is None:
            raise Failed(f"{self.path} has no entry form")
        onward = await self.post(form[1].decode(), fields)
        await self.open(onward)
        if self.path != onward:
            raise Failed(f"{onward} led to {self.path}")

    async def request(self, path: str, form: str | None = None) -> Reply:
        try:
            async with asyncio.timeout(_PATIENCE_SECONDS):
                status, headers = await self._send(path, form)
                return Reply(status, headers, b"".join([p async for p in self._body(headers)]))
        except (OSError, EOFError) as error:
            raise Failed(f"{path}: {error!r}") from error

    async def download(self, path: str) -> AsyncIterator[bytes]:
        status, headers = await self._send(path, None)
        if status != 200:
            raise Failed(f"{path} gave {status}")
        async for piece in self._body(headers):
            yield piece

    def close(self) -> None:
        if self._streams:
            self._streams[1].close()
        self._streams = None

    async def _send(self, path: str, form: str | None) -> tuple[int, dict[str, str]]:
        if self._streams is None or self._streams[0].at_eof():
            self.close()
            self._streams = await asyncio.open_connection(HOST, self._port)
        reader, writer = self._streams
        writer.write(self._message(path, form))
        head = await reader.readuntil(b"\r\n\r\n")
        self.received += len(head)
        first, *lines = head.decode().strip().split("\r\n")
        headers = {name: value for name, _, value in (line.partition(": ") for line in lines)}
        self._cookie = headers.get("set-cookie", self._cookie).partition(";")[0]
        if (status := int(first.split()[1])) not in (200, 302, 303):
            self.close()
            raise Failed(f"{path} gave {status}")
        return status, headers

    def _message(self, path: str, form: str | None) -> bytes:
        lines = [
            f"{'GET' if form is None else 'POST'} {path} HTTP/1.1",
            f"Host: {HOST}:{self._port}",
            f"Cookie: {self._cookie}",
            "Accept-Encoding: gzip",
        ]
        if form is not None:
            lines += [
                "Accept: application/json",
                "Content-Type: application/x-www-form-urlencoded",
                f"Content-Length: {len(form)}",
            ]
        return "\r\n".join([*lines, "", form or ""]).encode()

    async def _body(self, headers: dict[str, str]) -> AsyncIterator[bytes]:
        assert self._streams is not None
        reader = self._streams[0]
        if "content-length" in headers:
            self.received += (size := int(headers["content-length"]))
            yield await reader.readexactly(size)
            return
        while size := int(await reader.readline(), 16):
            self.received += size
            yield (await reader.readexactly(size + 2))[:-2]
        await reader.readline()
