"""The weeks, months and quarters over which a refresher recurs."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta

EVERY = ("week", "month", "quarter")
_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Period:
    first: date
    last: date
    label: str


def period_of(day: date, every: str) -> Period:
    """A week runs from Monday to Sunday."""
    if every == "week":
        first = day - timedelta(days=day.weekday())
        return Period(first, first + 6 * _DAY, f"Week of {first:%b} {first.day}, {first.year}")
    months = 3 if every == "quarter" else 1
    first = date(day.year, day.month - (day.month - 1) % months, 1)
    last = (first + 31 * months * _DAY).replace(day=1) - _DAY
    label = f"{first:%B %Y}" if months == 1 else f"{first:%b} to {last:%b %Y}"
    return Period(first, last, label)


def periods_back_from(day: date, every: str) -> Iterator[Period]:
    """The period that holds `day`, then each before it, without end."""
    while True:
        period = period_of(day, every)
        yield period
        day = period.first - _DAY
