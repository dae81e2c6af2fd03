"""Every change to a group, each with its entry in the audit log."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from sqlalchemy import select

from trainer import audit
from trainer.db import db
from trainer.errors import FieldError
from trainer.people.changes import changing_people
from trainer.people.models import Group, Person

LONGEST_GROUP_NAME = 80


def group_named(name: str) -> Group | None:
    """Whatever its case."""
    groups = db.session.scalars(select(Group))
    return next((group for group in groups if group.name.casefold() == name.casefold()), None)


def add_group(actor: Person, name: str, supervisors: Sequence[Person], now: datetime) -> Group:
    with changing_people():
        _refuse_taken(name, None)
        group = Group(name=name)
        db.session.add(group)
        audit.record(actor, "group.added", group, "", now)
        _set_supervisors(actor, group, supervisors, now)
    return group


def edit_group(
    actor: Person,
    group: Group,
    name: str,
    archived: bool,
    supervisors: Sequence[Person],
    now: datetime,
) -> None:
    with changing_people():
        _refuse_taken(name, group)
        if changed := audit.apply_changes(group, {"name": name, "archived": archived}):
            audit.record(actor, "group.edited", group, changed, now)
        _set_supervisors(actor, group, supervisors, now)


def add_members(actor: Person, group: Group, people: Iterable[Person], now: datetime) -> None:
    with changing_people():
        for person in people:
            if person not in group.members:
                group.members.append(person)
                audit.record(actor, "group.member_added", group, person.audit_label, now)


def remove_member(actor: Person, group: Group, person: Person, now: datetime) -> None:
    with changing_people():
        if person in group.members:
            group.members.remove(person)
            audit.record(actor, "group.member_removed", group, person.audit_label, now)


def _set_supervisors(actor: Person, group: Group, people: Sequence[Person], now: datetime) -> None:
    before = list(group.supervisors)
    group.supervisors = list(people)
    for person in before:
        if person not in people:
            audit.record(actor, "group.supervisor_removed", group, person.audit_label, now)
    for person in people:
        if person not in before:
            audit.record(actor, "group.supervisor_added", group, person.audit_label, now)


def _refuse_taken(name: str, group: Group | None) -> None:
    holder = group_named(name)
    if holder is not None and holder is not group:
        kind = "an archived group" if holder.archived else "a group"
        raise FieldError("name", f"There is already {kind} called {holder.name}.")
