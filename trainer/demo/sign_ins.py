"""The three sign-ins that the demo prints. Nobody else can sign in without a password link."""

from datetime import datetime

from sqlalchemy import select

from trainer import audit
from trainer.db import db, writing
from trainer.people.models import Person, Role
from trainer.signin import throttle
from trainer.signin.passwords import authenticate, hash_password

SIGN_INS = {
    Role.TRAINEE: ("trainee", "demo-trainee"),
    Role.SUPERVISOR: ("supervisor", "demo-supervisor"),
    Role.ADMIN: ("admin", "demo-admin"),
}
ADDED_FIRST = (Role.ADMIN, Role.SUPERVISOR, Role.TRAINEE)
"""Their order finds them again after a visitor has changed a username."""
NO_PASSWORD_FITS = "locked"
"""In place of a hash, which is slow to make. With none, people would be listed as newcomers."""


def credentials(role: Role) -> dict[str, object]:
    username, password = SIGN_INS[role]
    return {"username": username, "role": role, "password_hash": hash_password(password)}


def restore_sign_ins(now: datetime) -> None:
    """Undo whatever a visitor did that would stop a printed sign-in from working."""
    first = db.session.scalars(select(Person).order_by(Person.id).limit(len(ADDED_FIRST))).all()
    for role, original in zip(ADDED_FIRST, first, strict=True):
        username, password = SIGN_INS[role]
        throttle.forgive(username)
        works = authenticate(username, password, now)
        if works and works.role == role:
            continue
        values = credentials(role) | {"active": True}
        with writing():
            person = db.session.scalar(select(Person).filter_by(username=username)) or original
            audit.apply_changes(person, values)
            throttle.forgive(username)
            audit.record(None, "person.edited", person, "Demo sign-in restored", now)
