"""Give, move and cancel assignments. The caller has checked that `by` supervises the target."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from sqlalchemy import select

from trainer import audit, formats
from trainer.assignments.kinds import kinds
from trainer.assignments.models import Assignment
from trainer.db import db, lock, writing
from trainer.errors import FieldError
from trainer.people.models import Group, Person


def assign(
    by: Person,
    kind: str,
    title: str,
    to: Group | Person,
    now: datetime,
    *,
    subject_id: int | None = None,
    settings: Mapping[str, Any] | None = None,
    opens_at: datetime | None = None,
    due_at: datetime | None = None,
    closes: bool = False,
) -> Assignment:
    """Sending the same one twice within a minute, as a double click does, gives the first."""
    _check_dates(opens_at or now, due_at, now)
    values = {
        "kind": kinds()[kind].name,
        "subject_id": subject_id,
        "title": title,
        "group_id" if isinstance(to, Group) else "person_id": to.id,
        "due_at": due_at,
        "closes": closes and due_at is not None,
        "by_id": by.id,
    }
    with writing():
        lock(by)
        for same in db.session.scalars(select(Assignment).filter_by(canceled_at=None, **values)):
            recent = abs((now - same.created_at).total_seconds()) < 60
            if recent and same.settings == (settings or {}) and opens_at in (None, same.opens_at):
                return same
        assignment = Assignment(
            **values, settings=dict(settings or {}), opens_at=opens_at or now, created_at=now
        )
        db.session.add(assignment)
        audit.record(by, "assignment.given", assignment, _dates(assignment), now)
    return assignment


def reschedule(
    by: Person,
    assignment: Assignment,
    opens_at: datetime,
    due_at: datetime | None,
    closes: bool,
    now: datetime,
) -> None:
    with writing():
        before = _dates(lock(assignment))
        _check_dates(opens_at, due_at, now if due_at != assignment.due_at else opens_at)
        assignment.opens_at, assignment.due_at = opens_at, due_at
        assignment.closes = closes and due_at is not None
        if (after := _dates(assignment)) != before:
            audit.record(by, "assignment.rescheduled", assignment, f"{before} → {after}", now)
            kinds()[assignment.kind].rescheduled(assignment, now)


def cancel(by: Person, assignment: Assignment, now: datetime) -> None:
    """Work already done stays on record, and an attempt under way runs to its end."""
    with writing():
        if lock(assignment).canceled_at is None:
            assignment.canceled_at = now
            audit.record(by, "assignment.canceled", assignment, "", now)


def _check_dates(opens_at: datetime, due_at: datetime | None, now: datetime) -> None:
    if due_at and due_at <= now:
        raise FieldError("due_on", "That time has already passed.")
    if due_at and due_at <= opens_at:
        raise FieldError("due_on", "It must be due after it opens.")


def _dates(assignment: Assignment) -> str:
    opens = f"Opens {formats.datetime(assignment.opens_at)}"
    if assignment.due_at is None:
        return f"{opens}; no due date"
    verb = "closes" if assignment.closes else "due"
    return f"{opens}; {verb} {formats.datetime(assignment.due_at)}"
