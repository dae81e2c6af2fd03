"""The sign-in that a browser holds, in a signed cookie."""

import secrets
from datetime import datetime

from flask import g, session
from sqlalchemy import bindparam, select

from trainer.agency.models import Agency
from trainer.db import db, keep_loaded, lock, writing
from trainer.people.models import Person

_PERSON_AND_AGENCY = (
    select(Person, Agency).join(Agency, Agency.id == 1).where(Person.id == bindparam("id"))
)
# Signing a cookie on every request would cost more than this precision is worth.
_SEEN_PRECISION_SECONDS = 30
# A sign-in that was ended longer ago than this has been idle ever since.
_ENDED_KEPT = 50


def begin(person: Person, now: datetime) -> None:
    """Someone who signs in again keeps their CSRF token, so their other tabs still work."""
    if session.get("person") != person.id:
        session.clear()
    session.update(person=person.id, generation=_generation(person), seen=_seconds(now))
    session.setdefault("name", secrets.token_hex(6))


def end() -> None:
    """A copy of the cookie stops working too. The person's other sign-ins go on."""
    if "name" in session:
        with writing():
            if person := db.session.get(Person, session["person"]):
                ended = [session["name"], *_ended(lock(person))]
                person.ended_sign_ins = " ".join(ended[:_ENDED_KEPT])
    session.clear()


def resume(now: datetime, *, even_if_idle: bool = False) -> Person | None:
    """The person whose sign-in this request carries, if it still stands. One query."""
    if "person" not in session:
        return None
    row = db.session.execute(_PERSON_AND_AGENCY, {"id": session["person"]}).first()
    if row is None or not _stands(row[0]):
        session.clear()
        return None
    person: Person = row[0]
    agency = row[1]
    g.agency = agency
    keep_loaded(person, agency)
    idle_seconds = _seconds(now) - session["seen"]
    if idle_seconds > agency.idle_minutes * 60:
        return person if even_if_idle else None
    if idle_seconds > _SEEN_PRECISION_SECONDS:
        session["seen"] = _seconds(now)
    return person


def timed_out() -> bool:
    """For a request with no viewer: whether idleness is the reason."""
    return "person" in session


def _stands(person: Person) -> bool:
    current = person.active and _generation(person) == session["generation"]
    return current and session.get("name") not in _ended(person)


def _ended(person: Person) -> list[str]:
    return (person.ended_sign_ins or "").split()


def _generation(person: Person) -> str:
    """With the time of creation, since after a restore a new person can get a lost one's id."""
    return f"{person.sign_in_generation} {person.created_at.timestamp()}"


def _seconds(moment: datetime) -> int:
    return int(moment.timestamp())
