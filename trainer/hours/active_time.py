"""Turn the moments that the server saw into time that counts. Nothing here reads a clock."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from trainer.clock import start_of_day, to_local


@dataclass(frozen=True)
class Limits:
    """In seconds."""

    longest: int
    """An answer that takes longer was interrupted, or left idle."""
    usual: int
    """What it then earns. Were it `longest`, walking away would pay better than working."""


WRITTEN_CALL = Limits(longest=180, usual=20)
LIVE_CALL = Limits(longest=600, usual=60)
LONGEST_FEEDBACK = 120
FASTEST_WORDS_A_SECOND = 10
LOWEST_FLOOR, HIGHEST_FLOOR = 3, 15


class Visit(NamedTuple):
    """One answered question."""

    run_id: int
    answered_at: datetime
    seconds: float
    words: int = 0
    live: bool = False
    moved_on_at: datetime | None = None
    """When the next question was opened, which is when reading the feedback ended."""


class _Span(NamedTuple):
    start: datetime
    end: datetime
    run_id: int


def credit(visit: Visit) -> float:
    """The seconds that answering earns. An answer faster than anyone reads earns none."""
    limits = LIVE_CALL if visit.live else WRITTEN_CALL
    reading = max(LOWEST_FLOOR, visit.words / FASTEST_WORDS_A_SECOND)
    if visit.seconds < (HIGHEST_FLOOR if visit.live else min(reading, HIGHEST_FLOOR)):
        return 0
    return visit.seconds if visit.seconds <= limits.longest else limits.usual


def seconds_by_day(visits: Iterable[Visit], zone: ZoneInfo) -> dict[tuple[date, int], int]:
    """One person's active seconds, by local day and run. No second is counted twice."""
    totals: dict[tuple[date, int], float] = defaultdict(float)
    counted_to: datetime | None = None
    for start, end, run_id in sorted(_spans(visits)):
        start = max(start, counted_to or start)
        while start < end:
            day = to_local(start, zone).date()
            counted_to = min(end, start_of_day(day + timedelta(days=1), zone))
            totals[day, run_id] += (counted_to - start).total_seconds()
            start = counted_to
    return {key: round(seconds) for key, seconds in totals.items()}


def _spans(visits: Iterable[Visit]) -> Iterator[_Span]:
    """An exam question's seconds may come from several looks, so a run's spans are laid end to
    end, from the last backward, where they would otherwise overlap."""
    later_start: dict[int, datetime] = {}
    for visit in sorted(visits, key=lambda each: each.answered_at, reverse=True):
        if not (seconds := credit(visit)):
            continue
        end = min(visit.answered_at, later_start.get(visit.run_id, visit.answered_at))
        later_start[visit.run_id] = start = end - timedelta(seconds=seconds)
        yield _Span(start, end, visit.run_id)
        if visit.moved_on_at:
            reading = (visit.moved_on_at - visit.answered_at).total_seconds()
            if 0 < reading <= LONGEST_FEEDBACK:
                yield _Span(visit.answered_at, visit.moved_on_at, visit.run_id)
