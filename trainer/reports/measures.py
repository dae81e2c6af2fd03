"""The statistics, as plain arithmetic."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass

CLEAR_Z = 2.0
"""Chance alone gives a gap this large about one time in twenty."""


@dataclass(frozen=True)
class Rate:
    count: int = 0
    of: int = 0

    @property
    def share(self) -> float | None:
        return self.count / self.of if self.of else None

    def under(self, percent: int) -> bool:
        return 100 * self.count < percent * self.of

    def __add__(self, other: "Rate") -> "Rate":
        return Rate(self.count + other.count, self.of + other.of)

    def __str__(self) -> str:
        return f"{self.count:,} of {self.of:,}"


@dataclass(frozen=True)
class Timing:
    median: float | None
    ninetieth: float | None
    timed: int
    interrupted: int


def timing(seconds: Sequence[float], longest: float) -> Timing:
    """Anything over `longest` is taken for an interruption. The 90th is by nearest rank."""
    kept = sorted(each for each in seconds if each <= longest)
    if not kept:
        return Timing(None, None, 0, len(seconds))
    rank = -(-9 * len(kept) // 10)
    return Timing(statistics.median(kept), kept[rank - 1], len(kept), len(seconds) - len(kept))


def z_score(first: Rate, second: Rate) -> float:
    """The pooled two-proportion test. Positive if `first` is the higher."""
    pooled = (first + second).share
    if first.share is None or second.share is None or not pooled or pooled == 1:
        return 0.0
    error = math.sqrt(pooled * (1 - pooled) * (1 / first.of + 1 / second.of))
    return (first.share - second.share) / error


def discrimination(answers: Sequence[tuple[bool, float]]) -> float | None:
    """The point-biserial correlation of being right with the score on the other questions."""
    rights, scores = [float(right) for right, _ in answers], [score for _, score in answers]
    if len(set(rights)) < 2 or len(set(scores)) < 2:
        return None
    return statistics.correlation(rights, scores)
