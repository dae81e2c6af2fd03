"""Many people start one exam within ten seconds, then answer every five."""

import asyncio
import random
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from benchmarks.speed.agency import Agency, entry_for
from benchmarks.speed.browser import Browser, Failed
from benchmarks.speed.servers import Server
from benchmarks.speed.throughput import go_to_exam, hand_in, signed_in, start_exam

PEOPLE, START_SECONDS, ANSWER_SECONDS, ANSWERS = 300, 10, 5, 8
_EXPORT = "/reports/answers?format=csv"


@dataclass
class Rush:
    """Seconds from when each person was due to act until they had the next page."""

    starts: list[float] = field(default_factory=list)
    answers: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    rows_exported: int = 0


async def rush(server: Server, agency: Agency, *, exporting: bool) -> Rush:
    usernames, seen = [agency.next_examinee() for _ in range(PEOPLE)], Rush()
    async with signed_in(server, [*usernames, "admin"]) as (*browsers, supervisor):
        for browser, username in zip(browsers, usernames, strict=True):
            await go_to_exam(browser, agency, username)
        exports = [asyncio.create_task(_export(supervisor, seen))] if exporting else []
        with agency.reading() as database:
            attempts = await asyncio.gather(*(_sit(each, database, seen) for each in browsers))
        for export in exports:
            export.cancel()
        supervisor.close()
        for browser, attempt_id in zip(browsers, attempts, strict=True):
            if attempt_id:
                await hand_in(browser, attempt_id)
    return seen


async def _sit(browser: Browser, database: sqlite3.Connection, seen: Rush) -> int | None:
    due, attempt_id = time.perf_counter() + random.uniform(0, START_SECONDS), None
    with _noting_failure(seen):
        await asyncio.sleep(due - time.perf_counter())
        attempt_id = await start_exam(browser)
        seen.starts.append(time.perf_counter() - due)
        for position in range(1, ANSWERS + 1):
            entry = entry_for(database, attempt_id, position)
            due += ANSWER_SECONDS
            await asyncio.sleep(due - time.perf_counter())
            await browser.answer(entry)
            seen.answers.append(time.perf_counter() - due)
    return attempt_id


async def _export(supervisor: Browser, seen: Rush) -> None:
    """Everyone's answers as CSV, again and again until it is canceled."""
    with _noting_failure(seen):
        while True:
            async for piece in supervisor.download(_EXPORT):
                seen.rows_exported += piece.count(b"\n")


@contextmanager
def _noting_failure(seen: Rush) -> Iterator[None]:
    try:
        yield
    except (Failed, OSError, EOFError) as error:
        seen.errors.append(str(error))
