"""An exam as something to assign."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime

from flask import url_for
from sqlalchemy import select

from trainer import formats
from trainer.assignments.kinds import Kind, Progress
from trainer.assignments.models import Assignment
from trainer.db import db
from trainer.exams.models import Exam, Sitting
from trainer.exams.outcomes import schedule_review
from trainer.exams.sittings import sittings_of
from trainer.records.models import EXAM


def progress_of(sitting: Sitting, now: datetime) -> Progress:
    """For any kind of assignment that ends in an exam."""
    if attempt := sitting.under_way:
        left = formats.duration(attempt.time_left(now))
        detail = f"{'Paused' if attempt.paused_at else 'Taking it now'}, {left} left"
        return Progress(started=True, under_way=True, detail=detail, record_id=sitting.id)
    if not sitting.attempts:
        return Progress()
    shown = sitting.passed or sitting.attempts[-1]
    detail = f"{formats.percent(shown.score)} on attempt {shown.number}"
    if not shown.blueprint.allows_critical(shown.critical or 0):
        detail += f", {formats.plural(shown.critical or 0, 'critical error')}"
    until = None if shown.passed or sitting.used_up else sitting.waits_until(now)
    return Progress(
        started=True,
        done_at=shown.finished_at if shown.passed else None,
        failed=not shown.passed and sitting.used_up,
        retaking=not shown.passed and not sitting.used_up,
        waiting=until is not None,
        detail=f"{detail}; next from {formats.datetime(until)}" if until else detail,
        record_id=sitting.id,
    )


class ExamKind(Kind):
    name = EXAM
    label = "Exam"

    def subjects(self, now: datetime) -> Sequence[tuple[int, str]]:
        exams = select(Exam.id, Exam.title).where(~Exam.archived).order_by(Exam.title)
        return [(exam.id, exam.title) for exam in db.session.execute(exams)]

    def progress(
        self, assignments: Sequence[Assignment], person_ids: Collection[int], now: datetime
    ) -> Mapping[tuple[int, int], Progress]:
        ids = [assignment.id for assignment in assignments]
        return {
            (sitting.assignment_id or 0, sitting.person_id): progress_of(sitting, now)
            for sitting in sittings_of(person_ids, Sitting.assignment_id.in_(ids))
        }

    def url(self, assignment: Assignment) -> str:
        return url_for("sittings.assigned", assignment_id=assignment.id)

    def record_url(self, assignment: Assignment, person_id: int, progress: Progress) -> str | None:
        sitting_id = progress.record_id
        return url_for("sittings.show", sitting_id=sitting_id) if sitting_id else None

    def rescheduled(self, assignment: Assignment, now: datetime) -> None:
        for sitting in db.session.scalars(select(Sitting).filter_by(assignment=assignment)).all():
            schedule_review(sitting, now)


KINDS = [ExamKind()]
