"""The time. Views call `now()` once and pass the result on; everything stored is UTC."""

from collections.abc import Callable
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo


def _system_time() -> datetime:
    return datetime.now(UTC)


source: Callable[[], datetime] = _system_time
"""Tests replace this with a clock that they can set."""


def now() -> datetime:
    return source()


def to_local(moment: datetime, zone: ZoneInfo) -> datetime:
    return moment.astimezone(zone)


def to_utc(wall_time: datetime, zone: ZoneInfo) -> datetime:
    """The moment when clocks in `zone` show `wall_time`.

    A time skipped in spring moves forward (2:30 becomes 3:30). A time repeated in fall means
    its second occurrence. Both are the later reading, so a deadline never comes early.
    """
    return max(wall_time.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))


def start_of_day(day: date, zone: ZoneInfo) -> datetime:
    return datetime.combine(day, time.min, zone).astimezone(UTC)


def end_of_day(day: date, zone: ZoneInfo) -> datetime:
    """The last second of `day`, which may have had 23 or 25 hours."""
    return start_of_day(day + timedelta(days=1), zone) - timedelta(seconds=1)
