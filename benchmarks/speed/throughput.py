"""Round trips a second, with 30 clients that never pause."""

import asyncio
import re
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, closing
from dataclasses import dataclass
from functools import partial

from benchmarks.speed.agency import QUESTIONS, Agency, entries_for, entry_for
from benchmarks.speed.browser import Browser, Failed
from benchmarks.speed.servers import Server

CLIENTS = 30
_TRAINEES = [f"trainee{number}" for number in range(CLIENTS)]

Trip = Callable[[int], Awaitable[None]]
"""One client's round trip for the question at a position."""


@dataclass(frozen=True)
class Round:
    per_second: float
    cpu_ms: float
    """The server's, for one round trip."""


async def _race(server: Server, trips: Sequence[Trip]) -> Round:
    """The clock stops when the first client has no question left, so all are busy throughout."""
    done, measured = 0, list[Round]()

    async def client(trip: Trip) -> None:
        nonlocal done
        for position in range(1, QUESTIONS + 1):
            await trip(position)
            if measured:
                return
            done += 1
        seconds, cpu = time.perf_counter() - started, server.cpu_seconds() - cpu_before
        measured.append(Round(done / seconds, 1000 * cpu / done))

    started, cpu_before = time.perf_counter(), server.cpu_seconds()
    await asyncio.gather(*map(client, trips))
    return measured[0]


@asynccontextmanager
async def signed_in(server: Server, usernames: Sequence[str]) -> AsyncIterator[list[Browser]]:
    async with AsyncExitStack() as stack:
        browsers = [stack.enter_context(closing(Browser(server.port))) for _ in usernames]
        for browser, username in zip(browsers, usernames, strict=True):
            await browser.sign_in(username)
        yield browsers


async def baseline(server: Server) -> Round:
    async def trip(browser: Browser, _position: int) -> None:
        await browser.answer({"code": "FALLS"})

    async with signed_in(server, _TRAINEES) as browsers:
        await asyncio.gather(*(browser.open("/1") for browser in browsers))
        return await _race(server, [partial(trip, browser) for browser in browsers])


async def go_to_exam(browser: Browser, agency: Agency, username: str) -> None:
    """To the page with the Start button."""
    await browser.open(f"/sittings/assigned/{agency.assignments[username]}")


async def start_exam(browser: Browser) -> int:
    """From pressing Start to seeing the first question. Gives the attempt's id."""
    await browser.open(await browser.post(f"{browser.path}/start", {}))
    if first_question := re.fullmatch(r"/attempts/(\d+)/1", browser.path):
        return int(first_question[1])
    raise Failed(f"Starting an exam led to {browser.path}")


async def hand_in(browser: Browser, attempt_id: int) -> None:
    await browser.open(await browser.post(f"/attempts/{attempt_id}/hand-in", {}))


async def exam(server: Server, agency: Agency) -> Round:
    async def trip(browser: Browser, position: int) -> None:
        await browser.answer(entries[browser][position - 1])

    usernames = [agency.next_examinee() for _ in range(CLIENTS)]
    async with signed_in(server, usernames) as browsers:
        for browser, username in zip(browsers, usernames, strict=True):
            await go_to_exam(browser, agency, username)
        attempts = await asyncio.gather(*map(start_exam, browsers))
        with agency.reading() as database:
            entries = {b: entries_for(database, a) for b, a in zip(browsers, attempts, strict=True)}
        measured = await _race(server, [partial(trip, browser) for browser in browsers])
        await asyncio.gather(*map(hand_in, browsers, attempts))
    return measured


async def practice(server: Server, agency: Agency) -> Round:
    """An answer and its feedback page. The questions were drawn and stored beforehand."""

    async def trip(browser: Browser, run_id: int, position: int) -> None:
        path = f"/runs/{run_id}/{position}"
        await browser.open(await browser.post(path, entries[run_id][position - 1]))
        _require_feedback(browser)

    runs = agency.start_practice(_TRAINEES, drawn_ahead=True)
    with agency.reading() as database:
        entries = {run_id: entries_for(database, run_id) for run_id in runs}
    async with signed_in(server, _TRAINEES) as browsers:
        await asyncio.gather(*(browser.open("/account") for browser in browsers))
        pairs = zip(browsers, runs, strict=True)
        return await _race(server, [partial(trip, *pair) for pair in pairs])


async def practice_cycle(server: Server, agency: Agency) -> Round:
    """Three requests: a new question is drawn and stored, then the answer, then its feedback."""

    async def trip(browser: Browser, run_id: int, position: int) -> None:
        await browser.open(f"/runs/{run_id}/{position}")
        await browser.answer(entry_for(database, run_id, position))
        _require_feedback(browser)

    runs = agency.start_practice(_TRAINEES)
    async with signed_in(server, _TRAINEES) as browsers:
        pairs = zip(browsers, runs, strict=True)
        with agency.reading() as database:
            return await _race(server, [partial(trip, *pair) for pair in pairs])


def _require_feedback(browser: Browser) -> None:
    if b'id="verdict"' not in browser.page:
        raise Failed(f"{browser.path} shows no feedback")
