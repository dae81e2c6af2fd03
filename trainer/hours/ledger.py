"""Keep `ActiveTime` up with the answers. It is done when hours are read, never while answering."""

import json
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from itertools import groupby

from sqlalchemy import CTE, Integer, and_, case, column, delete, func, insert, select, values
from sqlalchemy.orm import aliased

from trainer.clock import start_of_day, to_local
from trainer.current import agency
from trainer.db import UTCDateTime, db, keep_loaded, writing
from trainer.exams.models import Attempt
from trainer.hours.active_time import HIGHEST_FLOOR, Visit, seconds_by_day
from trainer.hours.models import ActiveTime, CountedThrough
from trainer.people.models import Person
from trainer.records.models import EXAM, WRITTEN, AskedQuestion, Result

_BEGINNING = date(1900, 1, 2)
_REACH = timedelta(hours=1)
"""More than one answer's time can reach back or forward, or two servers' clocks differ."""
_PEOPLE_AT_ONCE = 100


def catch_up(person_ids: Collection[int]) -> None:
    """Two queries if nothing is new. Otherwise each person's latest days are counted again."""
    stale = _stale(person_ids)
    ids = sorted(stale)
    for start in range(0, len(ids), _PEOPLE_AT_ONCE):
        _recount({each: stale[each] for each in ids[start : start + _PEOPLE_AT_ONCE]})


def rebuild(person_ids: Collection[int]) -> None:
    """Count from the first answer. Needed only after storing answers dated in the past."""
    with writing():
        db.session.execute(delete(CountedThrough).where(CountedThrough.person_id.in_(person_ids)))
    catch_up(person_ids)


def _stale(person_ids: Collection[int]) -> dict[int, tuple[date, datetime]]:
    """For each person with uncounted answers: the first day affected, and their latest answer."""
    # An exam's answers become final when it ends, bearing the earlier times of their saves.
    counted = select(ActiveTime).where(ActiveTime.run_id == Attempt.id).exists()
    uncounted_exams = db.session.execute(
        select(Attempt.person_id, func.min(Attempt.started_at))
        .where(Attempt.person_id.in_(person_ids), Attempt.finished_at.is_not(None), ~counted)
        .group_by(Attempt.person_id)
    )
    exam_start = {row[0]: row[1] for row in uncounted_exams}
    newest = select(func.max(Result.answered_at)).where(Result.person_id == Person.id)
    rows = db.session.execute(
        select(
            Person.id,
            newest.scalar_subquery(),
            CountedThrough.answered_at,
            CountedThrough.time_zone,
        )
        .outerjoin(CountedThrough, CountedThrough.person_id == Person.id)
        .where(Person.id.in_(person_ids))
    )
    stale, zone = {}, agency().zone
    for person_id, latest, through, time_zone in rows:
        if latest is None:
            continue
        if time_zone != zone.key:
            stale[person_id] = _BEGINNING, latest
        elif latest > through or person_id in exam_start:
            since = min(through, exam_start.get(person_id, through)) - _REACH
            stale[person_id] = to_local(since, zone).date(), latest
    return stale


def _recount(stale: dict[int, tuple[date, datetime]]) -> None:
    zone = agency().zone
    windows = values(column("person_id", Integer), column("since", UTCDateTime), name="w").data(
        [(each, start_of_day(day, zone) - _REACH) for each, (day, _) in stale.items()]
    )
    window = windows.cte("recount")
    rows = []
    for person_id, visits in _visits(window):
        # Even a run that earned nothing gets a row, which shows that it has been counted.
        earned = {(to_local(each.answered_at, zone).date(), each.run_id): 0 for each in visits}
        rows += [
            {"person_id": person_id, "day": day, "run_id": run_id, "seconds": seconds}
            for (day, run_id), seconds in (earned | seconds_by_day(visits, zone)).items()
            if day >= stale[person_id][0]
        ]
    marks = [
        {"person_id": person_id, "answered_at": latest, "time_zone": zone.key}
        for person_id, (_, latest) in stale.items()
    ]
    first_day = case({each: day for each, (day, _) in stale.items()}, value=ActiveTime.person_id)
    people = select(Person.id).where(Person.id.in_(stale)).order_by(Person.id)
    with _leaving_rows_loaded(), writing():
        db.session.execute(people.with_for_update(key_share=True)).all()
        for statement in (
            delete(ActiveTime).where(ActiveTime.person_id.in_(stale), ActiveTime.day >= first_day),
            delete(CountedThrough).where(CountedThrough.person_id.in_(stale)),
        ):
            db.session.execute(statement, execution_options={"synchronize_session": False})
        if rows:
            db.session.execute(insert(ActiveTime), rows)
        db.session.execute(insert(CountedThrough), marks)


@contextmanager
def _leaving_rows_loaded() -> Iterator[None]:
    """A report that counts hours halfway through must not then read each of its rows again."""
    kept = db.session.info.get("kept", ())
    keep_loaded(*db.session)
    try:
        yield
    finally:
        keep_loaded(*kept)


def _visits(window: CTE) -> Iterator[tuple[int, list[Visit]]]:
    following = aliased(AskedQuestion)
    rows = db.session.execute(
        select(
            Result.person_id,
            Result.run_id,
            Result.answered_at,
            Result.seconds,
            # The call's length matters only to an answer that may have been too quick.
            case((Result.seconds < HIGHEST_FLOOR, AskedQuestion.document)),
            Result.delivery,
            following.asked_at,
        )
        .select_from(window)
        .join(
            Result,
            and_(Result.person_id == window.c.person_id, Result.answered_at >= window.c.since),
        )
        .join(AskedQuestion, AskedQuestion.id == Result.question_id)
        .outerjoin(
            following,
            and_(
                following.run_id == AskedQuestion.run_id,
                following.position == AskedQuestion.position + 1,
                Result.kind != EXAM,
            ),
        )
        .order_by(Result.person_id)
        .execution_options(yield_per=2000)
    )
    for person_id, theirs in groupby(rows, key=lambda row: row[0]):
        visits = [
            Visit(run_id, at, seconds or 0, _words(document), delivery != WRITTEN, moved_on_at)
            for _, run_id, at, seconds, document, delivery, moved_on_at in theirs
        ]
        yield person_id, visits


def _words(document: str | None) -> int:
    lines = json.loads(document)["call"].get("lines", ()) if document else ()
    return sum(len(line["text"].split()) for line in lines)
