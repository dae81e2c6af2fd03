"""Assignments that are past due and not done, however long ago."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import func, or_, select
from sqlalchemy.orm import aliased

from trainer.assignments.models import Assignment
from trainer.assignments.standings import Standing, State, of_assignments
from trainer.db import db
from trainer.exams.models import Attempt, Sitting
from trainer.people.models import Group, group_members


def overdue(people: Sequence[int], now: datetime) -> list[Standing]:
    """The latest due first."""
    pairs = _maybe_undone(people, now)
    return [
        each
        for each in reversed(of_assignments({given for given, _ in pairs}, now))
        if (each.assignment.id, each.person.id) in pairs
        and each.state in (State.OVERDUE, State.MISSED)
    ]


def _maybe_undone(people: Sequence[int], now: datetime) -> set[tuple[int, int]]:
    """Assignment and person. It leaves out whatever needs no closer look:

    an exam that was sat, since it was either passed or is listed as failed; an archived group's
    work; and work that has closed and was assigned anew.
    """
    who = func.coalesce(Assignment.person_id, group_members.c.person_id)
    sat = (
        select(Sitting.assignment_id, Sitting.person_id)
        .join(Attempt, Attempt.sitting_id == Sitting.id)
        .where(Attempt.person_id.in_(people), Attempt.passed.is_not(None))
    )
    again, member = aliased(Assignment), group_members.alias()
    given_again = (
        select(again.id)
        .outerjoin(member, member.c.group_id == again.group_id)
        .where(again.kind == Assignment.kind, again.subject_id == Assignment.subject_id)
        .where(again.id > Assignment.id, again.canceled_at.is_(None))
        .where(func.coalesce(again.person_id, member.c.person_id) == who)
    )
    past_due = (
        select(Assignment.id, who)
        .outerjoin(group_members, group_members.c.group_id == Assignment.group_id)
        .outerjoin(Group, Group.id == Assignment.group_id)
        .where(who.in_(people), Assignment.canceled_at.is_(None), Assignment.due_at <= now)
        .where(Group.archived.is_not(True), or_(~Assignment.closes, ~given_again.exists()))
    )
    return {(given, person) for given, person in db.session.execute(past_due.except_(sat))}
