"""Checks and changes passwords."""

import unicodedata
from datetime import datetime

from sqlalchemy import select
from werkzeug.security import check_password_hash, generate_password_hash

from trainer import audit
from trainer.current import settings
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.people.models import Person
from trainer.signin import codes, throttle


def hash_password(password: str) -> str:
    """Slow on purpose: call it before `writing()`, not inside."""
    return generate_password_hash(_normalized(password), settings().password_method)


def authenticate(username: str, password: str, now: datetime) -> Person | None:
    """The active person with this username and password. Raises `Throttled`."""
    username = username.strip().lower()
    throttle.count_try(username, now)
    person = db.session.scalar(select(Person).where(Person.username == username, Person.active))
    if person is None or person.password_hash is None:
        hash_password(password)  # Take as long as a real account would.
        return None
    if not check_password_hash(person.password_hash, _normalized(password)):
        return None
    throttle.forgive(username)
    return person


def set_password(person: Person, password: str, now: datetime, code: str | None = None) -> None:
    """Ends every sign-in that `person` has. With a `code`, only if it is still theirs."""
    password_hash = hash_password(password)
    with writing():
        lock(person)
        if code is not None and codes.holder(code, now) is not person:
            raise UserError("That password link has just been used.")
        person.password_hash = password_hash
        person.sign_in_generation += 1
        codes.cancel(person)
        throttle.forgive(person.username)
        how = "With their old password" if code is None else "With a one-time link"
        audit.record(person, "person.password_set", person, how, now)


def _normalized(password: str) -> str:
    """Keyboards differ in how they encode an accent."""
    return unicodedata.normalize("NFKC", password)
