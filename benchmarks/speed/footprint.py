"""What a question page weighs, what else a worker has to hold, and how long a restart takes."""

import re
import time

from benchmarks.speed.agency import Agency
from benchmarks.speed.browser import Browser
from benchmarks.speed.servers import Server
from benchmarks.speed.throughput import go_to_exam, hand_in, signed_in, start_exam

_LINKED = re.compile(rb'(?:src|href|data-codes)="(/assets/[^"#]+|/packs/\w+/codes\.json)')
_IMPORTED = re.compile(rb'from "\./([^"]+)"')


async def page_bytes(server: Server, agency: Agency) -> dict[str, int]:
    """The heaviest of ten question pages of each kind, each loaded with an empty cache."""
    username, weights = agency.next_examinee(), {}
    async with signed_in(server, [username]) as (browser,):
        await go_to_exam(browser, agency, username)
        attempt_id = await start_exam(browser)
        pages = [f"/attempts/{attempt_id}/{position}" for position in range(21, 31)]
        weights["exam"] = max([await _weigh(browser, page) for page in pages])
        await hand_in(browser, attempt_id)
        for name, delivery in (("practice", "written"), ("live call", "live")):
            runs = agency.start_practice([username] * 10, delivery=delivery)
            weights[name] = max([await _weigh(browser, f"/runs/{run}/1") for run in runs])
    return weights


async def _weigh(browser: Browser, page: str) -> int:
    before = browser.received
    await browser.open(page)
    wanted = [path.decode() for path in dict.fromkeys(_LINKED.findall(browser.page))]
    for path in wanted:
        imported = _IMPORTED.findall((await browser.request(path)).content)
        beside = (f"{path.rpartition('/')[0]}/{name.decode()}" for name in imported)
        wanted += [each for each in beside if each not in wanted]
    return browser.received - before


async def download_reports(server: Server) -> None:
    """PDF and XLSX load libraries of their own. Several connections reach every worker."""
    async with signed_in(server, ["admin"] * 8) as browsers:
        for browser in browsers:
            for kind in ("pdf", "xlsx"):
                await browser.request(f"/reports/groups/1?format={kind}")


async def restart_seconds(agency: Agency) -> tuple[float, float]:
    """From the command to the sign-in page, and on to a newly drawn practice question."""
    (run_id,) = agency.start_practice(["trainee0"])
    async with agency.serving() as server:
        serving = time.perf_counter() - server.started_at
        async with signed_in(server, ["trainee0"]) as (browser,):
            await browser.open(f"/runs/{run_id}/1")
        return serving, time.perf_counter() - server.started_at
