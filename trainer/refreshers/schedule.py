"""When each skill is due: a pure function of a person's answers, so there is nothing to store."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from fsrs import Card, Rating, Scheduler

from trainer.refreshers.skills import Pair, Skill, Syllabus, pair_of

LONGEST_INTERVAL_DAYS = 180
_FSRS = Scheduler(
    learning_steps=(),
    relearning_steps=(),
    maximum_interval=LONGEST_INTERVAL_DAYS,
    enable_fuzzing=False,
)


class Review(NamedTuple):
    """One answer, as it stands after any regrade."""

    at: datetime
    code: str
    task: str = "nature"
    rule: str = ""
    chosen: str = ""
    correct: bool = True
    critical: bool = False
    typed: bool = True
    sealed: bool = False
    """From an exam that its taker may not review. It moves due dates and is never spoken of."""

    @property
    def rating(self) -> Rating:
        if not self.correct:
            return Rating.Again
        return Rating.Good if self.typed else Rating.Hard


@dataclass
class Memory:
    card: Card | None = None
    miss: Review | None = None
    """The worst miss since the last typed right answer."""
    misses: int = 0

    def note(self, review: Review) -> None:
        card = self.card or Card(card_id=0, due=review.at)
        self.card, _ = _FSRS.review_card(card, review.rating, review.at)
        if review.sealed:
            return
        if not review.correct:
            self.misses += 1
            if review.critical or not (self.miss and self.miss.critical):
                self.miss = review
        elif review.typed:
            self.miss = None

    def is_due(self, now: datetime) -> bool:
        return self.card is None or self.card.due <= now

    def recall(self, now: datetime) -> float:
        """The scheduler's estimate. It orders reviews, and is no measure of competence."""
        return _FSRS.get_card_retrievability(self.card, now) if self.card else 0.0

    def days_unseen(self, now: datetime) -> float:
        last = self.card.last_review if self.card else None
        return (now - last).days if last else float("inf")


@dataclass
class Schedule:
    """One person's memory of one pack."""

    syllabus: Syllabus
    skills: dict[Skill, Memory] = field(default_factory=dict)
    pairs: dict[Pair, Memory] = field(default_factory=dict)
    """Each from the first time that one of its codes was given for the other."""

    def confusions(self, now: datetime) -> dict[Pair, Memory]:
        """Pairs to work on. Codes that are not twins must have been mixed up twice."""
        return {
            pair: memory
            for pair, memory in self.pairs.items()
            if (memory.miss or memory.is_due(now))
            and (pair in self.syllabus.lines or memory.misses > 1)
        }


def replay(syllabus: Syllabus, reviews: Iterable[Review]) -> Schedule:
    """`reviews` are in the order answered. Those on codes that the pack has dropped are skipped."""
    schedule = Schedule(syllabus)
    pairs_with: dict[str, set[Pair]] = defaultdict(set)
    for review in reviews:
        if (skill := syllabus.skill_of.get(review.code)) is None:
            continue
        schedule.skills.setdefault(skill, Memory()).note(review)
        if review.sealed or review.task == "response":
            continue
        if review.correct:
            for pair in pairs_with[review.code]:
                if pair not in syllabus.lines or review.rule in syllabus.lines[pair]:
                    schedule.pairs[pair].note(review)
        elif review.chosen != review.code and review.chosen in syllabus.skill_of:
            pair = pair_of(review.code, review.chosen)
            schedule.pairs.setdefault(pair, Memory()).note(review)
            for code in pair:
                pairs_with[code].add(pair)
    return schedule
