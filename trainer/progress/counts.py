"""Counts of a person's own answers."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, and_, case, func, or_, select
from sqlalchemy.orm import InstrumentedAttribute

from trainer.db import db
from trainer.people.models import Person
from trainer.records.models import EXAM, Result, Run


@dataclass(frozen=True)
class Count:
    answered: int
    correct: int
    critical: int
    latest: datetime

    @property
    def rate(self) -> float:
        return self.correct / self.answered


def reviewable(person: Person, now: datetime) -> ColumnElement[bool]:
    """A person's results, less those of exams whose answers they may not yet see."""
    released = select(Run.id).where(Run.person_id == person.id, Run.review_from <= now)
    return and_(
        Result.person_id == person.id, or_(Result.kind != EXAM, Result.run_id.in_(released))
    )


def _counts(by: InstrumentedAttribute[str], *conditions: ColumnElement[bool]) -> dict[str, Count]:
    rows = db.session.execute(
        select(
            by,
            func.count(),
            func.count(case((Result.correct, 1))),
            func.count(case((Result.critical, 1))),
            func.max(Result.answered_at),
        )
        .where(~Result.voided, *conditions)
        .group_by(by)
    )
    return {row[0]: Count(*row[1:]) for row in rows}


def by_pack(person: Person, now: datetime) -> dict[str, Count]:
    return _counts(Result.pack, reviewable(person, now))


def by_code(person: Person, pack_id: str, now: datetime) -> dict[str, Count]:
    return _counts(Result.code, reviewable(person, now), Result.pack == pack_id)
