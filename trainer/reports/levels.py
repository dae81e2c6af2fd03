"""The rule that turns answers into a level."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import NamedTuple

from question_bank.pack import Pack
from trainer.reports.measures import Rate

FULL = 4
"""Weights are in quarters, so that sums are exact."""
AGE_WEIGHTS = ((30, 4), (90, 2), (365, 1))
"""An answer up to so many days old has this weight. An older one has none."""
FRESH_DAYS = 90
COMPETENT_PERCENT = 85
DEVELOPING_PERCENT = 70
FOR_CODE, FOR_TOPIC, FOR_PACK = 5, 10, 30
"""The weighted answers that any level needs."""
MOST_CODES = 50

IN_SHORT = "Levels weigh recent answers most. The percentages count every answer alike."
RULE = (
    "Levels weigh recent answers most: in full for 30 days, half to 90 days, a quarter to a year. "
    "A level needs 5 weighted answers on a code, 10 on a topic or skill, 30 on a pack, "
    "unless the misses alone settle it. "
    "Under 70% is Needs work; under 85% is Developing. Competent also needs right answers on half "
    "of the codes (at most 50), an answer in the last 90 days and, for a pack, no topic that needs "
    "work. The percentages shown are plain counts, without weights."
)


class Level(StrEnum):
    UNKNOWN = "Not enough evidence"
    NEEDS_WORK = "Needs work"
    DEVELOPING = "Developing"
    COMPETENT = "Competent"


class Tally(NamedTuple):
    answered: int = 0
    correct: int = 0
    weight: int = 0
    earned: int = 0
    """The weight of right answers that were not guesses."""
    fresh: int = 0
    codes: int = 0
    """Different codes answered rightly within the year."""

    @property
    def rate(self) -> Rate:
        return Rate(self.correct, self.answered)


@dataclass(frozen=True)
class Rated:
    rate: Rate = Rate()  # noqa: RUF009 (it is frozen)
    level: Level = Level.UNKNOWN
    weighted: float | None = None
    """The share that the level rests on."""


def rated(tally: Tally, minimum: int, codes: int = 0) -> Rated:
    """`codes` is how many there are to know."""
    if tally.weight < minimum * FULL:
        # Even if all the evidence still wanting were right, these misses would be too many.
        hopeless = 100 * (tally.weight - tally.earned) > (100 - DEVELOPING_PERCENT) * minimum * FULL
        level = Level.NEEDS_WORK if hopeless and tally.answered >= minimum else Level.UNKNOWN
    elif 100 * tally.earned < DEVELOPING_PERCENT * tally.weight:
        level = Level.NEEDS_WORK
    elif 100 * tally.earned < COMPETENT_PERCENT * tally.weight:
        level = Level.DEVELOPING
    elif tally.fresh and tally.codes >= min(codes / 2, MOST_CODES):
        level = Level.COMPETENT
    else:
        level = Level.UNKNOWN
    return Rated(tally.rate, level, tally.earned / tally.weight if tally.weight else None)


def codes_by_topic(pack: Pack) -> Counter[str]:
    """How many codes of each topic can be asked, in the pack's order."""
    return Counter(each.topic for each in pack.entries if not (each.retired or each.unasked))


def rate_pack(by_topic: Mapping[str, Tally], codes: Counter[str]) -> tuple[Rated, dict[str, Rated]]:
    """One person's level in a pack, and in each topic that they have answered."""
    topics = {name: rated(tally, FOR_TOPIC, codes[name]) for name, tally in by_topic.items()}
    total = Tally(*map(sum, zip(*by_topic.values(), strict=True)))
    whole = rated(total, FOR_PACK, codes.total())
    if whole.level == Level.COMPETENT and Level.NEEDS_WORK in {t.level for t in topics.values()}:
        whole = replace(whole, level=Level.DEVELOPING)
    return whole, topics
