"""Where each person stands with each assignment."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from sqlalchemy import ColumnElement, Select, select, union_all
from sqlalchemy.orm import joinedload

from trainer.assignments.kinds import Kind, Progress, kinds
from trainer.assignments.models import Assignment
from trainer.db import db
from trainer.people.models import BY_NAME, Person, group_members


class State(StrEnum):
    UPCOMING = "Not open yet"
    TO_DO = "Not started"
    STARTED = "In progress"
    RETAKE = "Retake needed"
    OVERDUE = "Overdue"
    MISSED = "Missed"
    """It closed before it was done."""
    FAILED = "Not passed"
    DONE = "Done"
    CANCELED = "Canceled"

    @property
    def tone(self) -> str:
        return _TONES.get(self, "")


_TONES = {
    State.STARTED: "info",
    State.RETAKE: "warn",
    State.OVERDUE: "warn",
    State.MISSED: "bad",
    State.FAILED: "bad",
    State.DONE: "ok",
}


@dataclass(frozen=True)
class Standing:
    assignment: Assignment
    person: Person
    progress: Progress
    state: State

    @property
    def kind(self) -> Kind:
        return kinds()[self.assignment.kind]

    @property
    def outstanding(self) -> bool:
        """Still to be done, now or once it opens. An archived group's work has lapsed."""
        group = self.assignment.group
        pending = self.state not in (State.MISSED, State.FAILED, State.DONE, State.CANCELED)
        return pending and not (group and group.archived)

    @property
    def late(self) -> bool:
        done_at, due_at = self.progress.done_at, self.assignment.due_at
        return bool(done_at and due_at and done_at > due_at)


def is_for(assignment: Assignment, person: Person) -> bool:
    if assignment.group_id is None:
        return assignment.person_id == person.id
    member = select(group_members).filter_by(group_id=assignment.group_id, person_id=person.id)
    return db.session.execute(member).first() is not None


def of_people(person_ids: Collection[int] | Select[int], now: datetime) -> list[Standing]:
    """Every assignment that these people have, less canceled ones; soonest due first."""
    return _standings(now, Person.id.in_(person_ids), Assignment.canceled_at.is_(None))


def of_assignments(assignment_ids: Collection[int], now: datetime) -> list[Standing]:
    """Everyone who has these assignments, by name."""
    return _standings(now, Assignment.id.in_(assignment_ids))


def due_dates(person: Person, now: datetime) -> list[Assignment]:
    """What the person has still to do that has a `due_at`, soonest first."""
    pending = (each.assignment for each in of_people([person.id], now) if each.outstanding)
    return [assignment for assignment in pending if assignment.due_at]


def _standings(now: datetime, *conditions: ColumnElement[bool]) -> list[Standing]:
    given = union_all(
        select(Assignment.id, Assignment.person_id).where(Assignment.person_id.is_not(None)),
        select(Assignment.id, group_members.c.person_id).join(
            group_members, group_members.c.group_id == Assignment.group_id
        ),
    ).subquery()
    pairs = db.session.execute(
        select(Assignment, Person)
        .join(given, given.c.id == Assignment.id)
        .join(Person, Person.id == given.c.person_id)
        .where(Person.active, *conditions)
        .options(joinedload(Assignment.group))
        .order_by(Assignment.due_at.asc().nulls_last(), Assignment.id, *BY_NAME)
    ).all()
    by_kind = defaultdict(list)
    for assignment in dict.fromkeys(assignment for assignment, _ in pairs):
        by_kind[assignment.kind].append(assignment)
    person_ids = {person.id for _, person in pairs}
    progress: dict[tuple[int, int], Progress] = {}
    for kind, assignments in by_kind.items():
        progress |= kinds()[kind].progress(assignments, person_ids, now)
    standings = []
    for assignment, person in pairs:
        made = progress.get((assignment.id, person.id), Progress())
        standings.append(Standing(assignment, person, made, _state(assignment, made, now)))
    return standings


def _state(assignment: Assignment, progress: Progress, now: datetime) -> State:
    if progress.done_at:
        return State.DONE
    if progress.failed:
        return State.FAILED
    if progress.under_way:
        return State.STARTED
    if assignment.canceled_at:
        return State.CANCELED
    if now < assignment.opens_at:
        return State.UPCOMING
    if assignment.due_at and assignment.due_at <= now:
        return State.MISSED if assignment.closes else State.OVERDUE
    if progress.retaking:
        return State.RETAKE
    return State.STARTED if progress.started else State.TO_DO
