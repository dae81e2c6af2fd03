"""Questioning and data entry, counted as skills of their own."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, Select, case, func, select

from trainer.db import db
from trainer.live.models import CallMeasure
from trainer.records.models import EXAM, Result

QUESTIONING = "Questioning"
DATA_ENTRY = "Data entry"
SKILLS = (QUESTIONING, DATA_ENTRY)


@dataclass(frozen=True)
class SkillCount:
    calls: int
    correct: int
    """Calls on which every needed question was covered, or every field was right."""

    @property
    def rate(self) -> float:
        return self.correct / self.calls


def skill_counts(
    people: Collection[int] | Select[int],
    *,
    exam: bool,
    start: datetime | None = None,
    end: datetime | None = None,
    pack: str | None = None,
    only: ColumnElement[bool] | None = None,
) -> dict[int, dict[str, SkillCount]]:
    """Each person's counts by skill, from exams or else from practice, in one query.

    Both ends of the range are included, and `only` is any further condition on `Result`.
    Voided answers are left out, and so is a person or a skill with no calls.
    """
    pairs = (
        (CallMeasure.asks_needed, CallMeasure.asks_covered),
        (CallMeasure.fields_needed, CallMeasure.fields_right),
    )
    columns = [
        func.count(case((condition, 1)))
        for needed, done in pairs
        for condition in (needed > 0, (needed > 0) & (done == needed))
    ]
    conditions = [
        Result.person_id.in_(people),
        ~Result.voided,
        Result.kind == EXAM if exam else Result.kind != EXAM,
        Result.answered_at >= start if start else None,
        Result.answered_at <= end if end else None,
        Result.pack == pack if pack else None,
        only,
    ]
    rows = db.session.execute(
        select(Result.person_id, *columns)
        .join(CallMeasure, CallMeasure.question_id == Result.question_id)
        .where(*(condition for condition in conditions if condition is not None))
        .group_by(Result.person_id)
    )
    return {
        person_id: {
            skill: SkillCount(calls, correct)
            for skill, calls, correct in zip(SKILLS, counts[::2], counts[1::2], strict=True)
            if calls
        }
        for person_id, *counts in rows
    }
