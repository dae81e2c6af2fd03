"""The cycles of a requirement, and the pace that finishes one in time."""

from dataclasses import dataclass
from datetime import date, timedelta

GRACE_DAYS = 30


@dataclass(frozen=True)
class Cycle:
    first: date
    last: date

    def share_expected(self, day: date, hired: date | None = None) -> float:
        """Nothing for 30 days from its start or the person's, then evenly up to all of it."""
        start = max(self.first, hired or self.first) + timedelta(days=GRACE_DAYS)
        if day >= self.last:
            return 1.0
        return (day - start).days / (self.last - start).days if day > start else 0.0


def cycle_holding(day: date, anchor: date, years: int) -> Cycle | None:
    """Cycles run back to back from `anchor`. None if `day` is before it."""
    if day < anchor:
        return None
    passed = day.year - anchor.year
    if day < _anniversary(anchor, passed):
        passed -= 1
    passed -= passed % years
    return Cycle(
        _anniversary(anchor, passed), _anniversary(anchor, passed + years) - timedelta(days=1)
    )


def _anniversary(anchor: date, years: int) -> date:
    """February 29 falls on March 1 in other years, so no cycle is cut short."""
    return date(anchor.year + years, anchor.month, 1) + timedelta(days=anchor.day - 1)
