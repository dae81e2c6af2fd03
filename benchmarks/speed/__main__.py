"""Prints the tables of docs/performance.md: python -m benchmarks.speed [SECTION...]"""

import asyncio
import os
import platform
import sqlite3
import sys
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory

import click

from benchmarks.speed import footprint, rush, throughput
from benchmarks.speed.agency import Agency, prepare
from benchmarks.speed.servers import Server, serving
from benchmarks.speed.throughput import Round

SECTIONS = ("throughput", "rush", "page", "memory", "restart")
SMALL, LARGE = 100_000, 1_000_000
RESTARTS = 3
_PATHS = {
    "Exam: answer, then next question": (throughput.exam, "0.6"),
    "Practice: answer, then feedback": (throughput.practice, "0.4"),
    "Practice: new question, answer, feedback": (throughput.practice_cycle, "none"),
}


def _table(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    lines = [f"| {' | '.join(map(str, row))} |" for row in (headings, *rows)]
    print("", lines[0], "|---" * len(headings) + "|", *lines[1:], sep="\n", flush=True)


def _rate(rounds: list[Round]) -> float:
    return median(each.per_second for each in rounds)


def _figures(rounds: list[Round]) -> list[str]:
    rates = [each.per_second for each in rounds]
    spread = f"{_rate(rounds):.0f} ({min(rates):.0f}–{max(rates):.0f})"
    return [spread, f"{median(each.cpu_ms for each in rounds):.1f}"]


async def _throughput(scratch: Path, small: Agency, large: Agency, big: Server, count: int) -> None:
    """Rounds take turns, so that a change in the machine's pace touches every figure alike."""
    base: list[Round] = []
    rounds: dict[tuple[str, int], list[Round]] = defaultdict(list)
    bare_command = ("benchmarks.speed.baseline", str(scratch / "baseline.sqlite3"))
    async with serving(*bare_command) as bare, small.serving() as little:
        await little.at_rest()
        await throughput.baseline(bare)
        for _ in range(count):
            for name, (measure, _) in _PATHS.items():
                base.append(await throughput.baseline(bare))
                for server, agency in ((little, small), (big, large)):
                    rounds[name, agency.answers].append(await measure(server, agency))
    rows = [["Baseline", "", *_figures(base), "", "", ""]]
    for (name, answers), found in rounds.items():
        growth = f"{_rate(found) / _rate(rounds[name, SMALL]) - 1:+.0%}" if answers > SMALL else ""
        ratio = f"{_rate(found) / _rate(base):.2f}"
        rows.append([name, f"{answers:,}", *_figures(found), ratio, _PATHS[name][1], growth])
    headings = ["Round trip", "Answers stored", "A second (range)", "Server CPU, ms"]
    _table([*headings, "Of baseline", "Target", "With growth"], rows)


def _p95(seconds: list[float]) -> str:
    return f"{1000 * quantiles(seconds, n=20)[-1]:,.0f} ms" if len(seconds) > 1 else "none"


async def _rush(server: Server, agency: Agency) -> None:
    rows = []
    for exporting in (False, True):
        seen = await rush.rush(server, agency, exporting=exporting)
        name = f"Exporting ({seen.rows_exported:,} rows sent)" if exporting else "Alone"
        waits = (seen.starts + seen.answers, seen.starts, seen.answers)
        rows.append([name, len(waits[0]), len(seen.errors), *map(_p95, waits)])
        for error in seen.errors[:5]:
            print(error, file=sys.stderr)
    headings = [f"{rush.PEOPLE} people", "Round trips", "Errors"]
    _table([*headings, "p95, all (target 250 ms)", "p95, start", "p95, answer"], rows)


async def _memory(server: Server) -> list[list[str]]:
    figures = {"peak resident under load": server.peak_mib()}
    await footprint.download_reports(server)
    figures["peak resident after PDF and XLSX reports too"] = server.peak_mib()
    figures["its share (PSS) by then"] = server.share_mib()
    return [
        [f"Worker memory: {name}", f"{mib:.0f} MiB", "150 MiB"] for name, mib in figures.items()
    ]


async def _run(sections: Sequence[str], histories: Path, scratch: Path, rounds: int) -> None:
    large, rows = prepare(histories, scratch, LARGE), []
    async with large.serving() as server:
        await server.at_rest()
        if "throughput" in sections:
            await _throughput(scratch, prepare(histories, scratch, SMALL), large, server, rounds)
        if "rush" in sections:
            await _rush(server, large)
        if "page" in sections:
            for name, size in (await footprint.page_bytes(server, large)).items():
                rows.append([f"First load of a question: {name}", f"{size / 1e3:.0f} KB", "100 KB"])
        if "memory" in sections:
            rows += await _memory(server)
    if "restart" in sections:
        restarts = [await footprint.restart_seconds(large) for _ in range(RESTARTS)]
        serves, asks = map(median, zip(*restarts, strict=True))
        rows.append(["Restart, to the sign-in page", f"{serves:.1f} s", "3 s"])
        rows.append(["Restart, to a new question", f"{asks:.1f} s", "none"])
    if rows:
        _table(["Measure", "Figure", "At most"], rows)


@click.command()
@click.argument("sections", nargs=-1, type=click.Choice(SECTIONS))
@click.option("--rounds", type=click.IntRange(1, 20), default=3, help="Of each throughput figure.")
@click.option(
    "--histories",
    type=click.Path(file_okay=False, path_type=Path),
    help="Keep the made-up databases (4 GB) in this folder for the next run.",
)
def main(sections: Sequence[str], rounds: int, histories: Path | None) -> None:
    """Measure the server under load, on loopback. With no SECTIONS, run them all."""
    print(
        f"{os.cpu_count()} cores, shared with the load client; {platform.system()}, "
        f"Python {platform.python_version()}, SQLite {sqlite3.sqlite_version}; "
        f"load average {os.getloadavg()[0]:.1f} beforehand.",
        flush=True,
    )
    with TemporaryDirectory() as name:
        scratch = Path(name)
        asyncio.run(_run(sections or SECTIONS, (histories or scratch).resolve(), scratch, rounds))


if __name__ == "__main__":
    main()
