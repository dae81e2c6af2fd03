"""Read a person's answers into schedules."""

from collections import defaultdict
from datetime import datetime

from sqlalchemy import select

from question_bank.pack import Pack
from trainer.db import db
from trainer.people.models import Person
from trainer.progress.counts import reviewable
from trainer.records.catalog import packs_in_use
from trainer.records.models import Result
from trainer.refreshers.schedule import Review, Schedule, replay
from trainer.refreshers.skills import syllabus_of

ANSWERS_REPLAYED = 5000


def schedules_of(
    person: Person, now: datetime, *, pack: Pack | None = None, with_sealed: bool = True
) -> list[Schedule]:
    """For `pack`; or else the packs in use that the person has worked in, or the first in use."""
    reviews = _reviews(person, now, with_sealed)
    if pack:
        return [replay(syllabus_of(pack), reviews[pack.id])]
    in_use = packs_in_use(now)
    worked = (syllabus_of(each) for each in in_use if each.id in reviews)
    if known := [replay(each, reviews[each.pack.id]) for each in worked if each.skill_of]:
        return known
    first = next((each for each in map(syllabus_of, in_use) if each.skill_of), None)
    return [Schedule(first)] if first else []


def _reviews(person: Person, now: datetime, with_sealed: bool) -> dict[str, list[Review]]:
    """A voided question, a guess and a blank each say nothing about what someone knows."""
    is_open = reviewable(person, now)
    rows = db.session.execute(
        select(
            Result.pack,
            Result.answered_at,
            Result.code,
            Result.task,
            Result.rule,
            Result.chosen,
            Result.correct,
            Result.critical,
            Result.difficulty != "easy",
            ~is_open,
        )
        .where(Result.person_id == person.id if with_sealed else is_open)
        .where(Result.answered_at <= now, ~Result.voided, ~Result.guessed, Result.chosen != "")
        .order_by(Result.answered_at.desc(), Result.question_id.desc())
        .limit(ANSWERS_REPLAYED)
    ).all()
    reviews = defaultdict(list)
    for pack, *values in reversed(rows):
        reviews[pack].append(Review._make(values))
    return reviews
