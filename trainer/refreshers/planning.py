"""Choose a refresher's questions from schedules. Nothing here reads a clock or the database."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import IntEnum
from itertools import cycle, islice
from math import ceil

from scenarios.dice import Dice
from trainer.refreshers.schedule import Memory, Review, Schedule
from trainer.refreshers.skills import Pair, Skill

RARE_AFTER_DAYS = 60
_TOPIC_SHARE = 0.3
_ROUTINE_ODDS = 0.3


class Reason(IntEnum):
    """The most pressing first."""

    CRITICAL = 1
    CONFUSED = 2
    MISSED = 3
    DUE = 4
    RARE = 5
    NEW = 6
    EARLY = 7


# Places in ten that are held for each reason, so that no backlog crowds out the others.
_SHARES = {
    Reason.CRITICAL: 3,
    Reason.CONFUSED: 1,
    Reason.MISSED: 2,
    Reason.DUE: 2,
    Reason.RARE: 1,
    Reason.NEW: 1,
}
_WORDS = {
    Reason.DUE: "It is due for review.",
    Reason.RARE: "It is a high-stakes call, and you have not had one like it lately.",
    Reason.NEW: "You have not been asked this yet.",
    Reason.EARLY: "It is not due yet, but it is among the next that you are likely to forget.",
}


@dataclass(frozen=True)
class Candidate:
    reason: Reason
    urgency: float
    """Within a reason, the lowest goes first."""
    pack: str
    topic: str
    codes: tuple[str, ...]
    miss: Review | None = None

    @property
    def why(self) -> str:
        if self.reason == Reason.CONFUSED:
            return f"You have mixed up {' and '.join(self.codes)}."
        if self.miss is None:
            return _WORDS[self.reason]
        what = "made a critical error on" if self.miss.critical else "missed"
        return f"You {what} {self.miss.code} and have not typed it right since."


def candidates(schedule: Schedule, now: datetime, dice: Dice) -> Iterator[Candidate]:
    """Every skill under its most pressing reason, and every pair that needs work."""
    for skill in schedule.syllabus.skills:
        yield _for_skill(schedule, skill, schedule.skills.get(skill, Memory()), now, dice)
    for pair, memory in schedule.confusions(now).items():
        yield _for_pair(schedule, pair, memory, now)


def _for_skill(
    schedule: Schedule, skill: Skill, memory: Memory, now: datetime, dice: Dice
) -> Candidate:
    pack, urgency = schedule.syllabus.pack.id, memory.recall(now)
    if miss := memory.miss:
        reason = Reason.CRITICAL if miss.critical else Reason.MISSED
        return Candidate(reason, urgency, pack, skill.topic, (miss.code,), miss)
    if skill.high_stakes and memory.days_unseen(now) >= RARE_AFTER_DAYS:
        reason = Reason.RARE
    elif memory.card is None:
        reason = Reason.NEW
    else:
        reason = Reason.DUE if memory.is_due(now) else Reason.EARLY
    if reason in (Reason.RARE, Reason.NEW):
        # A pack that someone only dipped into must not supply half of what is new to them.
        luck = dice.between(f"{pack} {skill.codes[0]}", 1, 1000) / (len(schedule.skills) + 1)
        urgency = luck / _ROUTINE_ODDS if skill.routine else luck
    return Candidate(reason, urgency, pack, skill.topic, skill.codes)


def _for_pair(schedule: Schedule, pair: Pair, memory: Memory, now: datetime) -> Candidate:
    syllabus = schedule.syllabus
    topics = {syllabus.skill_of[code].topic for code in pair}
    urgency = memory.recall(now) - (memory.misses if memory.miss else 0)
    # A pair across two topics belongs to neither, so a refresher on set topics never strays.
    topic = topics.pop() if len(topics) == 1 else ""
    return Candidate(Reason.CONFUSED, urgency, syllabus.pack.id, topic, pair)


def plan(
    schedules: Sequence[Schedule],
    length: int,
    now: datetime,
    seed: str,
    topics: Collection[str] = (),
) -> list[Candidate]:
    """`length` questions, or none if nothing fits. Skills repeat only when there are too few."""
    dice = Dice(seed)
    found = (each for schedule in schedules for each in candidates(schedule, now, dice))
    waiting = sorted(
        (each for each in found if not topics or each.topic in topics),
        key=lambda each: (each.reason, each.urgency),
    )
    return list(islice(cycle(_mixed(_chosen(waiting, length))), length))


def _chosen(waiting: list[Candidate], length: int) -> list[Candidate]:
    """Fill each reason's share, then spare places by urgency, and only then crowd a topic."""
    chosen: list[Candidate] = []
    reasons: Counter[Reason] = Counter()
    topics: Counter[str] = Counter()
    topic_limit = ceil(length * _TOPIC_SHARE)

    def has_room(each: Candidate) -> bool:
        return each.reason == Reason.CRITICAL or topics[each.topic] < topic_limit

    def has_share(each: Candidate) -> bool:
        return has_room(each) and reasons[each.reason] < length * _SHARES.get(each.reason, 0) / 10

    def fits_spare(each: Candidate) -> bool:
        """Pairs and rare calls season a refresher, and must not become the whole of it."""
        seasoning = each.reason in (Reason.CONFUSED, Reason.RARE)
        return has_room(each) and not (seasoning and reasons[each.reason] >= length / 5)

    for fits in (has_share, fits_spare, lambda _: True):
        for each in waiting:
            if len(chosen) < length and each not in chosen and fits(each):
                chosen.append(each)
                reasons[each.reason] += 1
                topics[each.topic] += 1
    return chosen


def _mixed(chosen: list[Candidate]) -> list[Candidate]:
    """Critical errors lead, in case a real call cuts the refresher short. Then topics alternate."""
    left = sorted(chosen, key=lambda each: each.reason)
    mixed = [each for each in left if each.reason == Reason.CRITICAL]
    left = left[len(mixed) :]
    while left:
        last = mixed[-1].topic if mixed else None
        mixed.append(next((each for each in left if each.topic != last), left[0]))
        left.remove(mixed[-1])
    return mixed
