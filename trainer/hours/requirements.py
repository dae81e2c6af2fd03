"""Define and change requirements."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime
from typing import Any

from sqlalchemy import exc

from trainer.audit import log as audit
from trainer.db import db, lock, writing
from trainer.errors import FieldError
from trainer.hours.models import Requirement
from trainer.people.models import Group, Person

STARTING_POINTS: dict[str, dict[str, Any]] = {
    "iaed": {"name": "IAED recertification", "hours": 24, "years": 2, "basis": "certification"},
    "california": {"name": "California POST", "hours": 24, "years": 2, "basis": "calendar"},
    "new-york": {"name": "New York in-service", "hours": 21, "years": 1, "basis": "calendar"},
}


def save_requirement(
    by: Person,
    requirement: Requirement | None,
    now: datetime,
    *,
    name: str,
    hours: float,
    years: int,
    basis: str,
    starts_on: date,
    ends_on: date | None = None,
    caps: Mapping[str, float] | None = None,
    everyone: bool = False,
    groups: Sequence[Group] = (),
    people: Sequence[Person] = (),
) -> Requirement:
    """Add one, or with `requirement` change it."""
    if ends_on and ends_on < starts_on:
        raise FieldError("ends_on", "It cannot end before it starts.")
    if not (everyone or groups or people):
        raise FieldError("everyone", "Choose who is under it: everyone, groups or people.")
    terms = {
        "name": name,
        "hours": float(hours),
        "years": years,
        "basis": basis,
        "starts_on": starts_on,
        "ends_on": ends_on,
        "caps": dict(caps or {}),
        "everyone": everyone,
    }
    try:
        with writing():
            saved = lock(requirement) if requirement else Requirement()
            before = _names(saved)
            saved.groups, saved.people = list(groups), list(people)
            changes = [audit.apply_changes(saved, terms)]
            db.session.add(saved)
            if before != _names(saved):
                changes.append(f"Applies to: {before} → {_names(saved)}")
            if detail := "; ".join(filter(None, changes)):
                action = "requirement.changed" if requirement else "requirement.added"
                audit.record(by, action, saved, detail, now)
    except exc.IntegrityError:
        raise FieldError("name", "There is already a requirement with this name.") from None
    return saved


def _names(requirement: Requirement) -> str:
    names = [group.name for group in requirement.groups] + [p.name for p in requirement.people]
    return ", ".join(sorted(names)) or "none"
