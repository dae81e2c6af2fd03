"""Imports a roster: all of it, or none."""

from collections import Counter
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import selectinload

from trainer import audit
from trainer.db import db
from trainer.groups.changes import add_group, add_members, group_named
from trainer.people.changes import add_person, changing_people, edit_person
from trainer.people.models import Person
from trainer.rosters.plan import Change, fingerprint, make_plan
from trainer.rosters.reading import Roster


def preview(roster: Roster, group: str) -> list[Change]:
    people = db.session.scalars(select(Person).options(selectinload(Person.groups))).all()
    return make_plan(roster.lines, people, group)


def import_roster(
    actor: Person, roster: Roster, group: str, previewed: str, filename: str, now: datetime
) -> str | None:
    """Returns a summary. If the plan has a problem or is not the one previewed, does nothing."""
    with changing_people():
        changes = preview(roster, group)
        if fingerprint(changes) != previewed or any(change.problems for change in changes):
            return None
        joining: dict[str, list[Person]] = {}
        for change in changes:
            person = change.person or add_person(actor, change.values, now)
            if change.person and change.values:
                edit_person(actor, person, change.values, now)
            for name in change.groups:
                joining.setdefault(name, []).append(person)
        for name, people in joining.items():
            add_members(actor, group_named(name) or add_group(actor, name, [], now), people, now)
        counts = Counter(change.outcome for change in changes)
        summary = ", ".join(f"{counts[each]} {each}" for each in ("new", "updated", "unchanged"))
        audit.record(actor, "roster.imported", filename, summary, now)
    return summary
