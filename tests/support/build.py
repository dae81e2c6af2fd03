"""Small builders. Each saves what it makes."""

from dataclasses import dataclass

from sqlalchemy import func, select

from trainer import current
from trainer.clock import now
from trainer.db import db, writing
from trainer.people.models import Group, Person, Role
from trainer.signin.passwords import hash_password

PASSWORD = "correct horse battery"
PACKS = ["tompkins", "redcom", "san-joaquin", "san-francisco", "apco"]


def save(row):
    with writing():
        db.session.add(row)
    return row


def change(row, **values):
    with writing():
        for name, value in values.items():
            setattr(row, name, value)
    return row


def count(model, *conditions):
    return db.session.scalar(select(func.count()).select_from(model).where(*conditions))


def agency(**values):
    usual = {"name": "Test County 9-1-1", "time_zone": "America/New_York", "packs": PACKS}
    return change(current.agency(), **usual | values)


def person(name=None, role=Role.TRAINEE, **values):
    first_name, _, last_name = (name or f"Pat Number{count(Person) + 1}").partition(" ")
    usual = {
        "username": f"{first_name}.{last_name}".lower().replace(" ", ""),
        "first_name": first_name,
        "last_name": last_name,
        "role": Role(role),
        "password_hash": hash_password(PASSWORD),
        "created_at": now(),
    }
    return save(Person(**usual | values))


def group(name=None, members=(), supervisors=()):
    with writing():
        name = name or f"Class {count(Group) + 1}"
        return save(Group(name=name, members=list(members), supervisors=list(supervisors)))


@dataclass
class World:
    """`supervisor` has `trainee` and `classmate` in `group`; `outsider` supervises another."""

    admin: Person
    supervisor: Person
    trainee: Person
    classmate: Person
    outsider: Person
    group: Group
    other_group: Group


def world():
    with writing():
        admin = person("Ada Marsh", Role.ADMIN)
        supervisor = person("Sam Ortiz", Role.SUPERVISOR)
        trainee, classmate = person("Tess Nguyen"), person("Cal Brooks")
        outsider = person("Olive Stone", Role.SUPERVISOR)
        academy = group("Academy 12", [trainee, classmate], [supervisor])
        nights = group("Night shift", [], [outsider])
    return World(admin, supervisor, trainee, classmate, outsider, academy, nights)
