"""Assign a drill, start it, and see how far people have come."""

from collections.abc import Collection, Sequence
from datetime import datetime, timedelta

from sqlalchemy import func, select

from question_bank.errors import ContentError
from trainer.assignments.changes import assign
from trainer.assignments.kinds import Progress
from trainer.assignments.models import Assignment
from trainer.clock import end_of_day, to_local
from trainer.current import agency
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.people.models import Group, Person
from trainer.practice.selection import Selection
from trainer.records.models import Result, Run
from trainer.records.runs import start_run

DRILL = "drill"
LENGTH = 10
DAYS_ALLOWED = 7


def selection_of(drill: Assignment) -> Selection:
    return Selection.model_validate(drill.settings)


def assign_drill(
    by: Person,
    to: Group | Person,
    pack: str,
    now: datetime,
    *,
    topic: str = "",
    codes: Sequence[str] = (),
) -> Assignment:
    """Due in a week. Asking again on the same day gives the same drill."""
    if bool(topic) == bool(codes) or len(codes) > 2:
        raise UserError("A drill is on one topic, or on one or two codes.")
    selection = _askable(
        Selection(pack=pack, topics=(topic,) if topic else (), codes=tuple(codes)), now
    )
    settings = selection.model_dump(mode="json", exclude_defaults=True)
    zone = agency().zone
    due_at = end_of_day(to_local(now, zone).date() + timedelta(days=DAYS_ALLOWED), zone)
    target = {"group_id" if isinstance(to, Group) else "person_id": to.id}
    todays = select(Assignment).filter_by(kind=DRILL, canceled_at=None, due_at=due_at, **target)
    same = next((each for each in db.session.scalars(todays) if each.settings == settings), None)
    title = f"Drill: {topic or ' or '.join(codes)}"
    return same or assign(by, DRILL, title, to, now, settings=settings, due_at=due_at)


def _askable(selection: Selection, now: datetime) -> Selection:
    try:
        selection.draw("trial", now)
    except ContentError as error:
        raise UserError(f"No drill can be made on that: {error}.") from error
    return selection


def run_of(drill: Assignment, person: Person) -> Run | None:
    return db.session.scalar(select(Run).filter_by(person_id=person.id, origin=drill.origin))


def start_drill(drill: Assignment, person: Person, now: datetime, back_url: str = "") -> Run:
    """Each person has one run of a drill, however often they press Start."""
    with writing():
        lock(person)
        if run := run_of(drill, person):
            return run
        if not drill.is_open(now):
            raise UserError("This drill is not open.")
        return start_run(
            person,
            DRILL,
            drill.title,
            now,
            settings=drill.settings,
            length=LENGTH,
            origin=drill.origin,
            back_url=back_url,
        )


def progress_in(
    drills: Sequence[Assignment], person_ids: Collection[int]
) -> dict[tuple[int, int], Progress]:
    ids = {drill.origin: drill.id for drill in drills}
    rows = db.session.execute(
        select(Run.origin, Run.person_id, Run.length, func.count(), func.max(Result.answered_at))
        .join(Result, Result.run_id == Run.id)
        .where(Run.person_id.in_(person_ids), Run.origin.in_(ids))
        .group_by(Run.id)
    )
    return {
        (ids[origin], person_id): Progress(
            started=True,
            done_at=latest if answered == length else None,
            detail=f"{answered} of {length} calls",
        )
        for origin, person_id, length, answered, latest in rows
    }
