"""Finds people."""

from sqlalchemy import Select
from sqlalchemy.orm import selectinload

from trainer.access import visible_people
from trainer.db import db
from trainer.people.models import Person, Role
from trainer.people.names import folded


def matching(viewer: Person, words: str, role: str, status: str) -> Select[Person]:
    people = visible_people(viewer)
    if role in list(Role):
        people = people.where(Person.role == role)
    if status != "all":
        people = people.where(Person.active == (status != "deactivated"))
    if wanted := [folded(word) for word in words.split()]:
        # Compared here, because neither database ignores accents without an extension.
        ids = [person.id for person in db.session.scalars(people) if _has_all(person, wanted)]
        people = people.where(Person.id.in_(ids))
    return people.options(selectinload(Person.groups))


def _has_all(person: Person, words: list[str]) -> bool:
    text = " ".join(map(folded, (person.name, person.username, person.employee_id or "")))
    return all(word in text for word in words)
