"""Start an attempt, and move its deadline."""

from datetime import datetime, timedelta

from sqlalchemy import bindparam, select

from trainer import audit, formats
from trainer.db import between_writes, db, lock, writing
from trainer.errors import UserError
from trainer.exams import drawing
from trainer.exams.models import Attempt, Sitting
from trainer.exams.scoring import close_overdue
from trainer.exams.sittings import obstacle, require_another
from trainer.people.models import Person
from trainer.records.models import EXAM
from trainer.records.runs import ask, new_seed, start_run

_OPEN = select(Attempt).filter_by(person_id=bindparam("person_id"), finished_at=None)


def open_attempt(person_id: int) -> Attempt | None:
    return db.session.scalar(_OPEN, {"person_id": person_id})


def time_allowed(sitting: Sitting) -> timedelta:
    percent = 100 + sitting.person.extra_time_percent
    return timedelta(minutes=sitting.exam.blueprint.minutes) * percent / 100


def deadline_for(sitting: Sitting, start: datetime) -> datetime:
    deadline = start + time_allowed(sitting)
    closes_at = sitting.assignment.closes_at if sitting.assignment else None
    return min(deadline, closes_at or deadline)


def start(sitting: Sitting, now: datetime, seed: str = "") -> Attempt:
    """A new attempt, or the one under way. Raises UserError, saying why, if there can be none."""
    close_overdue(now, sitting.person_id)
    db.session.expire(sitting, ["attempts"])
    if attempt := _under_way_or_clear(sitting, now):
        return attempt
    exam, seed = sitting.exam, seed or new_seed()
    title, revision, blueprint = exam.title, exam.revision, exam.blueprint
    with between_writes():
        drawn = drawing.draw(blueprint, seed, now)
    with writing():
        person = lock(sitting.person)
        if attempt := _under_way_or_clear(sitting, now):
            return attempt
        run = start_run(
            person, EXAM, title, now, length=len(drawn), origin=sitting.origin, seed=seed
        )
        ask(run.id, 1, drawn, now)
        attempt = Attempt(
            id=run.id,
            person_id=person.id,
            exam_id=exam.id,
            sitting_id=sitting.id,
            number=len(sitting.attempts) + 1,
            title=title,
            revision=revision,
            blueprint=blueprint,
            extra_time_percent=person.extra_time_percent,
            started_at=now,
            deadline=deadline_for(sitting, now),
        )
        db.session.add(attempt)
        person.closed_book_attempt_id = run.id if blueprint.closed_book else None
        db.session.expire(sitting, ["attempts"])
    return attempt


def _under_way_or_clear(sitting: Sitting, now: datetime) -> Attempt | None:
    attempt = open_attempt(sitting.person_id)
    if attempt and attempt.sitting_id != sitting.id:
        raise UserError(f"Finish {attempt.title} first: one exam at a time.")
    if not attempt and (problem := obstacle(sitting, now)):
        raise UserError(problem)
    return attempt


def pause(by: Person, attempt: Attempt, reason: str, now: datetime) -> None:
    """Stop the clock and hide the questions. The book stays closed."""
    require_another(by, attempt.person_id, reason)
    with writing():
        if not _still_open(attempt, now).paused_at:
            attempt.paused_at = now
            detail = f"{formats.duration(attempt.time_left(now))} left: {reason}"
            audit.record(by, "attempt.paused", attempt, detail, now)


def resume(by: Person, attempt: Attempt, now: datetime) -> None:
    """Give back all the time that was left, even past the assignment's closing time."""
    require_another(by, attempt.person_id, "resumed")
    with writing():
        if _still_open(attempt, now).paused_at:
            attempt.deadline, attempt.paused_at = now + attempt.time_left(now), None
            detail = f"Now ends {formats.datetime(attempt.deadline)}"
            audit.record(by, "attempt.resumed", attempt, detail, now)


def extend(
    by: Person,
    attempt: Attempt,
    minutes: int,
    reason: str,
    now: datetime,
    seen_deadline: datetime | None = None,
) -> bool:
    """False, with nothing changed, if the deadline has moved since the supervisor saw it."""
    require_another(by, attempt.person_id, reason)
    if minutes < 1:
        raise UserError("Add at least a minute.")
    with writing():
        if seen_deadline not in (None, _still_open(attempt, now).deadline):
            return False
        attempt.deadline += timedelta(minutes=minutes)
        audit.record(by, "attempt.extended", attempt, f"{minutes} min more: {reason}", now)
    return True


def _still_open(attempt: Attempt, now: datetime) -> Attempt:
    if lock(attempt).finished_at or attempt.is_overdue(now):
        raise UserError("That attempt has ended. You can allow another one.")
    return attempt
