"""Every change to a person, each with its entry in the audit log."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from typing import Any

from sqlalchemy import select

from trainer import audit
from trainer.current import agency
from trainer.db import db, lock, writing
from trainer.errors import FieldError, UserError
from trainer.people.models import Person, Role
from trainer.people.names import new_username
from trainer.signin import codes


@contextmanager
def changing_people() -> Iterator[None]:
    """One change at a time, so that two admins cannot each remove the other."""
    with writing():
        lock(agency())
        yield


def add_person(actor: Person | None, details: Mapping[str, Any], now: datetime) -> Person:
    """`details` are a person's columns. A username is made up if there is none."""
    with changing_people():
        _refuse_taken(details, None)
        person = Person(**details, created_at=now)
        if not person.username:
            taken = set(db.session.scalars(select(Person.username)))
            person.username = new_username(person.first_name, person.last_name, taken)
        db.session.add(person)
        db.session.flush()
        audit.record(actor, "person.added", person, f"Role: {person.role}", now)
    return person


def edit_person(actor: Person, person: Person, details: Mapping[str, Any], now: datetime) -> None:
    with changing_people():
        lock(person)
        details = dict(details)
        role = details.pop("role", person.role)
        _refuse_taken(details, person)
        if changed := audit.apply_changes(person, details):
            audit.record(actor, "person.edited", person, changed, now)
        if role != person.role:
            _change_role(actor, person, role, now)


def deactivate(actor: Person, person: Person, now: datetime) -> None:
    """Ends their sign-ins. Their records and their place in groups stay."""
    with changing_people():
        if not lock(person).active:
            return
        if _is_last_admin(person):
            raise UserError(_LAST_ADMIN)
        person.active = False
        person.sign_in_generation += 1
        codes.cancel(person)
        audit.record(actor, "person.deactivated", person, "", now)


def reactivate(actor: Person, person: Person, now: datetime) -> None:
    with changing_people():
        if not lock(person).active:
            person.active = True
            audit.record(actor, "person.reactivated", person, "", now)


_LAST_ADMIN = "This is the only admin who can sign in. Make someone else an admin first."


def _change_role(actor: Person, person: Person, role: Role, now: datetime) -> None:
    if _is_last_admin(person):
        raise FieldError("role", _LAST_ADMIN)
    detail = audit.apply_changes(person, {"role": role})
    if role == Role.TRAINEE and person.supervised_groups:
        names = ", ".join(group.name for group in person.supervised_groups)
        detail += f"; no longer supervises {names}"
        person.supervised_groups = []
    # A supervisor may have seen the link, and must not inherit the new role through it.
    codes.cancel(person)
    audit.record(actor, "person.role_changed", person, detail, now)


def _is_last_admin(person: Person) -> bool:
    others = select(Person.id).where(
        Person.role == Role.ADMIN,
        Person.active,
        Person.password_hash.is_not(None),
        Person.id != person.id,
    )
    return person.is_admin and person.active and db.session.scalar(others.limit(1)) is None


def _refuse_taken(details: Mapping[str, Any], person: Person | None) -> None:
    for column, label in ((Person.username, "username"), (Person.employee_id, "employee ID")):
        if value := details.get(column.key):
            holder = db.session.scalar(select(Person).where(column == value))
            if holder is not None and holder is not person:
                raise FieldError(column.key, f"{holder.name} already has this {label}.")
