"""The rule that turns answers into a level."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import NamedTuple

from question_bank.pack import Pack
from trainer.reports.measures import Rate

SPANS = (30, 90, 365)
"""In days. A level rests on the shortest that holds twice its minimum, or else on the longest."""
FRESH_DAYS = 90
COMPETENT_PERCENT = 85
DEVELOPING_PERCENT = 70
FOR_CODE, FOR_TOPIC, FOR_PACK = 5, 10, 30
"""The answers that any level needs."""
MOST_CODES = 50

RULE = (
    "A level needs 5 answers on a code, 10 on a topic or skill, 30 on a pack. It counts the last "
    "30 days, reaching back to 90 days or a year to find twice that many, and the figures beside "
    "it are those answers. A guess is not counted as right. Under 70% is Needs work; under 85% is "
    "Developing. Competent also needs right answers on half of the codes (at most 50), an answer "
    "in the last 90 days and, for a pack, no topic that needs work."
)


class Level(StrEnum):
    UNKNOWN = "Not enough evidence"
    NEEDS_WORK = "Needs work"
    DEVELOPING = "Developing"
    COMPETENT = "Competent"


WEAK = (Level.NEEDS_WORK, Level.DEVELOPING)


class Tally(NamedTuple):
    rates: tuple[Rate, ...] = (Rate(),) * len(SPANS)
    """For each span, the right answers that were not guesses."""
    codes: int = 0
    """Different codes answered rightly in the longest span."""


@dataclass(frozen=True)
class Rated:
    rate: Rate
    """Exactly the answers that the level rests on, so that the two never seem to disagree."""
    days: int
    level: Level
    held_back: str = ""
    """Why it is not Competent, if the rate alone would be."""


def rated(tally: Tally, minimum: int, codes: int = 0) -> Rated:
    """`codes` is how many there are to know."""
    by_span = dict(zip(SPANS, tally.rates, strict=True))
    days = next((days for days in SPANS if by_span[days].of >= 2 * minimum), SPANS[-1])
    rate = by_span[days]
    if rate.of < minimum:
        return Rated(rate, days, Level.UNKNOWN)
    if rate.under(DEVELOPING_PERCENT):
        return Rated(rate, days, Level.NEEDS_WORK)
    if rate.under(COMPETENT_PERCENT):
        return Rated(rate, days, Level.DEVELOPING)
    if not by_span[FRESH_DAYS].of:
        return Rated(rate, days, Level.UNKNOWN, f"nothing in {FRESH_DAYS} days")
    if tally.codes < min(codes / 2, MOST_CODES):
        return Rated(rate, days, Level.UNKNOWN, "too few codes")
    return Rated(rate, days, Level.COMPETENT)


def codes_by_topic(pack: Pack) -> Counter[str]:
    """How many codes of each topic can be asked, in the pack's order."""
    return Counter(each.topic for each in pack.entries if not (each.retired or each.unasked))


def rate_pack(by_topic: Mapping[str, Tally], codes: Counter[str]) -> tuple[Rated, dict[str, Rated]]:
    """One person's level in a pack, and in each topic that they have answered."""
    topics = {name: rated(tally, FOR_TOPIC, codes[name]) for name, tally in by_topic.items()}
    spans = zip(Tally().rates, *(each.rates for each in by_topic.values()), strict=True)
    total = Tally(
        tuple(sum(rates, Rate()) for rates in spans), sum(each.codes for each in by_topic.values())
    )
    whole = rated(total, FOR_PACK, codes.total())
    if whole.level == Level.COMPETENT and Level.NEEDS_WORK in {t.level for t in topics.values()}:
        whole = replace(whole, level=Level.DEVELOPING, held_back="a topic needs work")
    return whole, topics
