"""The first run, and later changes to the agency's settings."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from sqlalchemy import select

from trainer import audit
from trainer.current import agency
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.people.changes import add_person, changing_people
from trainer.people.models import Person, Role
from trainer.signin.digests import keyed_digest
from trainer.signin.passwords import hash_password


def is_set_up() -> bool:
    """People are never deleted, so once true this stays true."""
    return db.session.scalar(select(Person.id).limit(1)) is not None


def setup_code() -> str:
    """The same on every server and after a restart, and of no use once the admin exists."""
    return keyed_digest("setup")[:32]


def set_up(
    settings: Mapping[str, Any], admin: Mapping[str, Any], password: str, now: datetime
) -> Person:
    details = {**admin, "role": Role.ADMIN, "password_hash": hash_password(password)}
    with changing_people():
        if is_set_up():
            raise UserError("This installation has just been set up. Sign in instead.")
        person = add_person(None, details, now)
        change_settings(person, settings, now)
    return person


def change_settings(actor: Person, settings: Mapping[str, Any], now: datetime) -> None:
    with writing():
        if changed := audit.apply_changes(lock(agency()), settings):
            audit.record(actor, "agency.edited", agency().name, changed, now)
