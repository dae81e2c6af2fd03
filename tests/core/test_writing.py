from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import pytest
from sqlalchemy import update

from tests.support import build
from trainer import clock, formats
from trainer.db import db, lock, writing
from trainer.people.models import Group, Person

NEW_YORK = ZoneInfo("America/New_York")


def test_a_write_outside_a_transaction_is_a_bug(app):
    with pytest.raises(RuntimeError, match="writing"):
        db.session.execute(update(Group).values(archived=True))
    db.session.add(Group(name="Loose"))
    with pytest.raises(RuntimeError, match="writing"):
        db.session.commit()


def test_an_inner_block_is_undone_with_the_outer(app):
    with pytest.raises(ZeroDivisionError), writing():
        build.group()
        raise ZeroDivisionError
    assert build.count(Group) == 0


def test_read_then_write_from_many_threads_loses_nothing(app):
    person_id = build.person().id

    def add_one(_):
        with app.app_context():
            person = db.session.get(Person, person_id)
            with writing():
                lock(person).extra_time_percent += 1

    with ThreadPoolExecutor(8) as threads:
        list(threads.map(add_one, range(40)))
    assert build.count(Person, Person.extra_time_percent == 40) == 1


def test_a_time_with_an_offset_comes_back_as_the_same_moment(app):
    moment = datetime(2026, 3, 8, 1, 30, tzinfo=timezone(timedelta(hours=-5)))
    person = build.person(created_at=moment)
    db.session.expire_all()
    assert (person.created_at, person.created_at.tzinfo) == (moment, UTC)


@pytest.mark.parametrize(
    ("wall_time", "utc"),
    [
        ("2026-03-08 01:30", "2026-03-08 06:30Z"),
        ("2026-03-08 02:30", "2026-03-08 07:30Z"),
        ("2026-11-01 01:30", "2026-11-01 06:30Z"),
    ],
)
def test_a_skipped_or_repeated_time_is_read_as_the_later(wall_time, utc):
    assert clock.to_utc(datetime.fromisoformat(wall_time), NEW_YORK) == datetime.fromisoformat(utc)


def test_the_day_that_clocks_go_back_has_25_hours():
    day = date(2026, 11, 1)
    length = clock.end_of_day(day, NEW_YORK) - clock.start_of_day(day, NEW_YORK)
    assert length == timedelta(hours=25, seconds=-1)


def test_a_percentage_is_never_rounded_up_to_a_pass():
    assert [formats.percent(each) for each in (0.796, 0.29, 1)] == ["79%", "29%", "100%"]
