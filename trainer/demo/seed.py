"""Fills an empty demo database."""

from datetime import datetime

from sqlalchemy import select

from trainer.agency.models import Agency
from trainer.db import db, writing
from trainer.people.models import Group, Person, Role
from trainer.signin.passwords import hash_password

SIGN_INS = {
    Role.TRAINEE: ("trainee", "demo-trainee"),
    Role.SUPERVISOR: ("supervisor", "demo-supervisor"),
    Role.ADMIN: ("admin", "demo-admin"),
}
_NAMES = {
    Role.TRAINEE: ("Jordan", "Reyes"),
    Role.SUPERVISOR: ("Dana", "Whitfield"),
    Role.ADMIN: ("Morgan", "Okafor"),
}
_PACKS = ["tompkins", "redcom", "san-joaquin", "san-francisco", "apco"]


def seed(now: datetime) -> None:
    """Does nothing the second time, so work done in the demo survives a restart."""
    with writing():
        if db.session.scalar(select(Person.id).limit(1)):
            return
        agency = db.session.get_one(Agency, 1)
        agency.name = "Alder County 9-1-1"
        agency.time_zone = "America/Los_Angeles"
        agency.packs = _PACKS
        people = {role: _person(role, now) for role in Role}
        db.session.add_all(people.values())
        db.session.add(
            Group(
                name="Academy class",
                members=[people[Role.TRAINEE]],
                supervisors=[people[Role.SUPERVISOR]],
            )
        )


def _person(role: Role, now: datetime) -> Person:
    username, password = SIGN_INS[role]
    first_name, last_name = _NAMES[role]
    return Person(
        username=username,
        first_name=first_name,
        last_name=last_name,
        role=role,
        password_hash=hash_password(password),
        created_at=now,
    )
