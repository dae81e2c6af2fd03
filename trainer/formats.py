"""Dates, times and counts as people read them. Each is also a template filter."""

import datetime as dt

from trainer.current import agency

MISSING = "—"


def date(value: dt.date | None, weekday: bool = False) -> str:
    """`Mar 8, 2026`, in the agency's time zone."""
    if value is None:
        return MISSING
    if isinstance(value, dt.datetime):
        value = value.astimezone(agency().zone)
    text = f"{value:%b} {value.day}, {value.year}"
    return f"{value:%A}, {text}" if weekday else text


def time(value: dt.datetime | None) -> str:
    """`14:05`: dispatchers use the 24-hour clock."""
    return MISSING if value is None else f"{value.astimezone(agency().zone):%H:%M}"


def datetime(value: dt.datetime | None) -> str:
    """`Mar 8, 2026, 14:05 PDT`."""
    if value is None:
        return MISSING
    return f"{date(value)}, {value.astimezone(agency().zone):%H:%M %Z}"


def duration(value: dt.timedelta | float | None) -> str:
    """`45 s`, `3 min 5 s` or `1 h 20 min`. A number is seconds."""
    if value is None:
        return MISSING
    total = round(value.total_seconds() if isinstance(value, dt.timedelta) else value)
    minutes, seconds = divmod(total, 60)
    hours, minutes = divmod(minutes, 60)
    parts = [(hours, "h"), (minutes, "min")] if hours else [(minutes, "min"), (seconds, "s")]
    return " ".join(f"{count} {unit}" for count, unit in parts if count) or "0 s"


def percent(fraction: float | None) -> str:
    """Rounded down, so that 79.6% never reads as a passing 80%."""
    return MISSING if fraction is None else f"{int(round(fraction * 100, 6))}%"


def plural(count: int, one: str, many: str = "") -> str:
    """`1 person`, `3 people`."""
    return f"{count:,} {one if count == 1 else many or one + 's'}"
