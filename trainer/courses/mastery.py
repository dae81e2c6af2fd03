"""The rule for mastering a module, as a pure function of the answers given in its run."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from math import ceil
from typing import Protocol

from trainer.formats import plural

WARM_UP = 3
RECENT = 10
RECENT_RIGHT = 8
COVERAGE_PERCENT = 80
MOST_CODES_NEEDED = 20


class Answered(Protocol):
    """What the rule reads of a `Result`."""

    @property
    def code(self) -> str: ...
    @property
    def difficulty(self) -> str: ...
    @property
    def correct(self) -> bool: ...
    @property
    def critical(self) -> bool: ...
    @property
    def guessed(self) -> bool: ...
    @property
    def voided(self) -> bool: ...


@dataclass(frozen=True)
class Evidence:
    recent: int
    """Typed answers among the latest that count, up to `RECENT`."""
    right: int
    shown: frozenset[str]
    """Codes whose latest typed answer was right."""
    missed: frozenset[str]
    """Codes whose latest typed answer was wrong."""
    critical: frozenset[str]
    """Those of `missed` with a critical error since they were last right."""
    needed: int

    @property
    def accurate(self) -> bool:
        return self.recent == RECENT and self.right >= RECENT_RIGHT

    @property
    def accuracy(self) -> float:
        """For a meter: full only when the rule is met."""
        return min(self.right / RECENT_RIGHT, self.recent / RECENT)

    @property
    def covered(self) -> bool:
        return len(self.shown) >= self.needed

    @property
    def mastered(self) -> bool:
        return self.accurate and self.covered and not self.critical

    @property
    def words(self) -> str:
        codes = f"{plural(len(self.shown), 'code')} shown ({self.needed} needed)"
        return f"{self.right} of the last {self.recent} right, {codes}"


def codes_needed(count: int) -> int:
    return min(ceil(count * COVERAGE_PERCENT / 100), MOST_CODES_NEEDED)


def weigh(answers: Sequence[Answered], codes: Collection[str]) -> Evidence:
    """`answers` run from oldest to newest, and `codes` are those that the module asks."""
    typed = [a for a in answers if a.difficulty != "easy" and not (a.voided or a.guessed)]
    latest: dict[str, bool] = {}
    critical: set[str] = set()
    for answer in typed:
        if answer.code in codes:
            latest[answer.code] = answer.correct
            if answer.correct:
                critical.discard(answer.code)
            elif answer.critical:
                critical.add(answer.code)
    return Evidence(
        recent=len(typed[-RECENT:]),
        right=sum(answer.correct for answer in typed[-RECENT:]),
        shown=frozenset(code for code, right in latest.items() if right),
        missed=frozenset(code for code, right in latest.items() if not right),
        critical=frozenset(critical),
        needed=codes_needed(len(codes)),
    )
