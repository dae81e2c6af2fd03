"""Set and stop a group's recurring refreshers."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime

from sqlalchemy import ColumnElement, exc, select

from trainer.audit import log as audit
from trainer.clock import to_local
from trainer.current import agency
from trainer.db import db, lock, writing
from trainer.errors import FieldError
from trainer.people.models import Group, Person, group_members
from trainer.refreshers.models import RecurringRefresher, RefresherMember


def set_recurring(
    by: Person,
    group: Group,
    now: datetime,
    *,
    title: str,
    pack: str,
    topics: Sequence[str] = (),
    every: str = "month",
    questions: int = 20,
    live_calls: int = 0,
    pass_percent: int = 80,
    starts_on: date | None = None,
) -> RecurringRefresher:
    """The same terms sent twice give the same refresher."""
    today = to_local(now, agency().zone).date()
    if starts_on and starts_on < today:
        raise FieldError("starts_on", "Choose today or later: nobody can owe a past period.")
    if live_calls > questions:
        raise FieldError("live_calls", "There cannot be more live calls than questions.")
    refresher = RecurringRefresher(
        group_id=group.id,
        title=title,
        pack=pack,
        topics=list(topics),
        every=every,
        questions=questions,
        live_calls=live_calls,
        pass_percent=pass_percent,
        starts_on=starts_on or today,
        created_by_id=by.id,
        created_at=now,
    )
    with writing():
        lock(group)
        running = select(RecurringRefresher).filter_by(group_id=group.id, stopped_on=None)
        if same := db.session.scalar(running.filter_by(title=title)):
            if (same.terms, same.pack, same.topics) != (refresher.terms, pack, refresher.topics):
                raise FieldError("title", f"{group.name} already has a refresher with this name.")
            return same
        db.session.add(refresher)
        audit.record(by, "refresher.set", refresher, refresher.terms, now)
        db.session.add_all(_newcomers(today, RecurringRefresher.id == refresher.id))
    return refresher


def stop_recurring(by: Person, refresher: RecurringRefresher, now: datetime) -> None:
    with writing():
        if lock(refresher).stopped_on is None:
            refresher.stopped_on = to_local(now, agency().zone).date()
            audit.record(by, "refresher.stopped", refresher, "", now)


def note_newcomers(now: datetime) -> None:
    """Start the clock for people who have joined a group since its refresher was set."""
    today = to_local(now, agency().zone).date()
    if newcomers := _newcomers(today, RecurringRefresher.stopped_on.is_(None)):
        # Another request may note the same people at the same moment.
        with suppress(exc.IntegrityError), writing():
            db.session.add_all(newcomers)


def _newcomers(today: date, which: ColumnElement[bool]) -> list[RefresherMember]:
    noted = select(RefresherMember).filter_by(
        refresher_id=RecurringRefresher.id, person_id=group_members.c.person_id
    )
    rows = db.session.execute(
        select(RecurringRefresher.id, group_members.c.person_id)
        .join(group_members, group_members.c.group_id == RecurringRefresher.group_id)
        .where(which, ~noted.exists())
    )
    return [RefresherMember(refresher_id=row[0], person_id=row[1], since=today) for row in rows]
