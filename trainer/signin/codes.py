"""One-time codes for setting a password, handed over as a link or on a printed slip."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import delete, select

from trainer import audit
from trainer.access import supervises, visible_people
from trainer.db import db, lock, writing
from trainer.people.models import Group, Person, Role
from trainer.signin.digests import keyed_digest
from trainer.signin.models import PasswordLink

LIFETIME = timedelta(days=14)
# Nothing that is misread on paper: no 0, 1, I, L or O. Twelve of these hold 59 bits.
_ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
_LENGTH = 12


@dataclass(frozen=True)
class Slip:
    person: Person
    code: str
    expires_at: datetime


def may_issue(actor: Person, person: Person) -> bool:
    """A code opens the account, so a supervisor may have one only for a trainee."""
    outranks = actor.is_admin or person.role == Role.TRAINEE
    return person.active and outranks and supervises(actor, person)


def without_password(actor: Person, group: Group | None = None) -> list[Person]:
    """Those who cannot sign in yet, and to whom `actor` may issue a code."""
    people = visible_people(actor).where(Person.active, Person.password_hash.is_(None))
    if not actor.is_admin:
        people = people.where(Person.role == Role.TRAINEE)
    if group:
        people = people.where(Person.groups.contains(group))
    return list(db.session.scalars(people))


def issue(actor: Person | None, person: Person, now: datetime, *, reprint: bool = False) -> Slip:
    """A new code, which cancels the last. A reprint keeps a code that has a day or more to run."""
    with writing():
        lock(person)
        link = db.session.get(PasswordLink, person.id) or PasswordLink(person_id=person.id)
        if not (reprint and link.expires_at and link.expires_at - now >= timedelta(days=1)):
            link.expires_at = now + LIFETIME
        code = _code(link)
        link.code_digest = _digest(code)
        db.session.add(link)
        how = "" if actor else "From the command line"
        audit.record(actor, "person.password_link_made", person, how, now)
    return Slip(person, code, link.expires_at)


def holder(code: str, now: datetime) -> Person | None:
    """Whose code this is, if it still works. Case, spaces and hyphens are forgiven."""
    return db.session.scalar(
        select(Person)
        .join(PasswordLink)
        .where(PasswordLink.code_digest == _digest(code), PasswordLink.expires_at > now)
        .where(Person.active)
    )


def cancel(person: Person) -> None:
    db.session.execute(delete(PasswordLink).where(PasswordLink.person_id == person.id))


def _code(link: PasswordLink) -> str:
    """Derived from the secret key, so that printing a class's slips twice spoils none."""
    number = int(keyed_digest("new code", f"{link.person_id} {link.expires_at.isoformat()}"), 16)
    base = len(_ALPHABET)
    letters = "".join(_ALPHABET[number // base**place % base] for place in range(_LENGTH))
    return "-".join(letters[start : start + 4] for start in range(0, _LENGTH, 4))


def _digest(code: str) -> str:
    return keyed_digest("code", "".join(filter(str.isalnum, code.upper())))
