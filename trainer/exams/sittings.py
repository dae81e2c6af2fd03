"""Who may take an exam, and when."""

from collections.abc import Collection
from datetime import datetime

from sqlalchemy import ColumnElement, exc, select
from sqlalchemy.orm import joinedload, selectinload

from trainer import audit, formats
from trainer.assignments.models import Assignment
from trainer.assignments.standings import is_for
from trainer.certificates.holdings import to_renew
from trainer.certificates.models import Certificate
from trainer.db import db, lock, writing
from trainer.errors import FieldError, UserError
from trainer.exams.models import Exam, Sitting
from trainer.people.models import Person

_RENEWAL = "renewal:"


def admit(
    person: Person, exam: Exam, assignment: Assignment | None = None, *, origin: str = ""
) -> Sitting:
    """Let a person take an exam within an assignment's dates, as a course does for its final.

    Each origin, by default the assignment's, has one allowance of attempts, so calling this
    again gives the same sitting.
    """
    origin = origin or (assignment.origin if assignment else "")
    identity = {"person_id": person.id, "exam_id": exam.id, "origin": origin}
    existing = select(Sitting).filter_by(**identity)
    if sitting := db.session.scalar(existing):
        return sitting
    sitting = Sitting(**identity, assignment_id=assignment.id if assignment else None)
    with writing():
        try:
            with db.session.begin_nested():
                db.session.add(sitting)
        except exc.IntegrityError:
            return db.session.scalars(existing).one()
    return sitting


def renewal_origin(certificate: Certificate) -> str:
    return f"{_RENEWAL}{certificate.id}"


def admit_to_renewal(certificate: Certificate, now: datetime) -> Sitting:
    exam, origin = db.session.get_one(Exam, certificate.exam_id), renewal_origin(certificate)
    if problem := _renewal_obstacle(certificate.person_id, exam, origin, now):
        raise UserError(problem)
    return admit(certificate.person, exam, origin=origin)


def sittings_of(person_ids: Collection[int], *conditions: ColumnElement[bool]) -> list[Sitting]:
    """With their exams and attempts, in two queries."""
    theirs = select(Sitting).where(Sitting.person_id.in_(person_ids), *conditions)
    loaded = theirs.options(joinedload(Sitting.exam), selectinload(Sitting.attempts))
    return list(db.session.scalars(loaded.execution_options(populate_existing=True)))


def obstacle(sitting: Sitting, now: datetime) -> str | None:
    """Why a new attempt cannot start now, in words for the trainee."""
    if sitting.passed:
        return "You have passed this exam."
    if sitting.used_up:
        return "You have used every attempt. A supervisor can allow another."
    if problem := dates_obstacle(sitting, now):
        return problem
    if until := sitting.waits_until(now):
        return f"Your next attempt opens {formats.datetime(until)}."
    return None


def dates_obstacle(sitting: Sitting, now: datetime) -> str | None:
    if sitting.origin.startswith(_RENEWAL):
        return _renewal_obstacle(sitting.person_id, sitting.exam, sitting.origin, now)
    if (assignment := sitting.assignment) is None:
        return None
    if assignment.canceled_at or not is_for(assignment, sitting.person):
        return "This exam is no longer assigned."
    if now < assignment.opens_at:
        return f"This exam opens {formats.datetime(assignment.opens_at)}."
    if assignment.has_closed(now):
        return f"This exam closed {formats.datetime(assignment.closes_at)}."
    return None


def grant_attempt(by: Person, sitting: Sitting, reason: str, now: datetime) -> None:
    """Allow one more attempt, with no wait. Until it is used, a second grant adds nothing."""
    require_another(by, sitting.person_id, reason)
    with writing():
        number = len(lock(sitting).attempts) + 1
        if sitting.passed or sitting.under_way:
            raise UserError("Another attempt can be allowed only after one that did not pass.")
        if sitting.granted_through < number:
            sitting.granted_through = number
            audit.record(by, "attempt.granted", sitting, f"Attempt {number}: {reason}", now)


def require_another(by: Person, person_id: int, reason: str) -> None:
    """Every intervention needs a reason, and someone other than the person concerned."""
    if by.id == person_id:
        raise UserError("Nobody can do this for their own exam.")
    if not reason.strip():
        raise FieldError("reason", "Give a reason.")


def _renewal_obstacle(person_id: int, exam: Exam, origin: str, now: datetime) -> str | None:
    if origin not in map(renewal_origin, to_renew([person_id], now)):
        return "This certificate is not up for renewal."
    if exam.archived or not exam.blueprint.certifies:
        return "This certificate’s exam is no longer given. Ask a supervisor what replaces it."
    return None
