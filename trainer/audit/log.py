"""Writes to the audit log."""

from collections.abc import Mapping
from datetime import datetime

from sqlalchemy import inspect

from trainer.audit.models import AuditEntry
from trainer.db import Base, db, writing
from trainer.people.models import Person


def record(
    actor: Person | None, action: str, subject: Base | str, detail: str, now: datetime
) -> None:
    """Log a change. Call it inside the change's own `writing()`, so both happen or neither.

    `actor` is None for the program itself. `action` is `noun.verb`, as in `person.deactivated`.
    `subject` is plain words, or a row, which is named by its `audit_label` if it has one.
    """
    with writing():
        db.session.flush()
        entry = AuditEntry(
            at=now,
            actor_id=actor.id if actor else None,
            actor_label=actor.audit_label if actor else "System",
            action=action,
            detail=detail,
        )
        if isinstance(subject, str):
            entry.subject_label = subject
        else:
            entry.subject_table = subject.__tablename__
            entry.subject_id = ",".join(map(str, inspect(subject).identity or ()))
            fallback = f"{type(subject).__name__} {entry.subject_id}"
            entry.subject_label = getattr(subject, "audit_label", fallback)
        db.session.add(entry)


def apply_changes(row: Base, values: Mapping[str, object]) -> str:
    """Set attributes, and say what changed, as in `Role: trainee → admin`. Empty if nothing."""
    changes = []
    for name, new in values.items():
        if (old := getattr(row, name)) != new:
            setattr(row, name, new)
            label = name.replace("_", " ").capitalize().replace(" id", " ID")
            changes.append(f"{label}: {shown(old)} → {shown(new)}")
    return "; ".join(changes)


def shown(value: object) -> str:
    """A value as the log words it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        value = ", ".join(value)
    return "none" if value in (None, "") else str(value)
