from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import event, select

from tests.support import build, exams
from trainer.assignments import standings
from trainer.assignments.models import Assignment
from trainer.db import db
from trainer.exams import attempts
from trainer.exams.sittings import admit

DAY = timedelta(days=1)


def assign(world, client_as, **values):
    supervisor, exam = client_as(world.supervisor), exams.exam()
    page = supervisor.get(f"/assignments/new?what=exam:{exam.id}&group={world.group.id}")
    return [supervisor.submit(page, "Assign", **values) for _ in range(2)][-1]


def states(assignment, now):
    return {s.person.first_name: s.state for s in standings.of_assignments([assignment.id], now)}


def sit(person, exam, assignment, now, wrong=0):
    return exams.hand_in(attempts.start(admit(person, exam, assignment), now), wrong)


def test_dates_are_read_in_the_agency_zone_across_a_clock_change(world, client_as):
    page = assign(world, client_as, opens_on="2026-03-07", opens_time="08:00", due_on="2026-03-08")
    assignment = db.session.scalars(select(Assignment)).one()
    assert assignment.opens_at == datetime(2026, 3, 7, 13, tzinfo=UTC)
    assert assignment.due_at == datetime(2026, 3, 9, 3, 59, 59, tzinfo=UTC)
    assert "due Mar 8, 2026, 23:59 EDT" in page.words


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"due_on": "2026-02-01"}, "already passed"),
        ({"opens_on": "2026-03-02", "due_on": "2026-03-01"}, "due after it opens"),
        ({"due_on": "0026-03-01"}, "Check the year"),
        ({"due_time": "10:00"}, "Give the date"),
        ({"opens_time": "10:00"}, "Give a date"),
        ({"group_ids": False}, "at least one group"),
        ({"what": ""}, "Choose what"),
    ],
)
def test_bad_input_gets_a_message_and_assigns_nothing(world, client_as, values, message):
    assert message in assign(world, client_as, **values).words
    assert not build.count(Assignment)


def test_nobody_assigns_outside_their_own_groups_or_to_themselves(world, client_as):
    assign(world, client_as, group_ids=[str(world.other_group.id)])
    for person in (world.outsider, world.supervisor):
        assign(world, client_as, group_ids=False, person_ids=[str(person.id)])
    assert not build.count(Assignment)
    exams.assignment(world.supervisor, world.group, exams.exam(title="Theirs"))
    assert "Theirs" not in client_as(world.outsider).get("/assignments").words


def test_each_person_has_a_status_and_late_joiners_get_it_too(world, client_as, clock):
    exam = exams.exam(attempts=1)
    assignment = exams.assignment(world.supervisor, world.group, exam, due_at=clock.now + DAY)
    sit(world.trainee, exam, assignment, clock.now)
    sit(world.classmate, exam, assignment, clock.now, wrong=2)
    joiner = build.person("Jo Late")
    build.change(world.group, members=[*world.group.members, joiner])
    assert states(assignment, clock.now) == {
        "Tess": "Done",
        "Cal": "Not passed",
        "Jo": "Not started",
    }
    assert standings.due_dates(joiner, clock.now) == [assignment]
    assert standings.due_dates(world.trainee, clock.now) == []
    clock.advance(days=2)
    assert states(assignment, clock.now)["Jo"] == "Overdue"
    sit(joiner, exam, assignment, clock.now)
    words = client_as(world.supervisor).get(f"/assignments/{assignment.id}").words
    assert "Jo Late Done late 100% on attempt 1" in words


def test_a_failed_attempt_needs_attention_and_is_still_to_do(world, client_as, clock):
    exam = exams.exam(attempts=2)
    assignment = exams.assignment(world.supervisor, world.group, exam, due_at=clock.now + DAY)
    sit(world.trainee, exam, assignment, clock.now, wrong=2)
    assert "1 retake needed" in client_as(world.supervisor).get("/assignments").words
    assert standings.due_dates(world.trainee, clock.now) == [assignment]


def test_home_leads_with_the_most_pressing_and_drops_what_cannot_be_done(world, client_as, clock):
    def give(title, **dates):
        return exams.assignment(world.supervisor, world.trainee, exams.exam(title=title), **dates)

    give("Upcoming", opens_at=clock.now + 9 * DAY)
    give("Whenever")
    give("Pressing", due_at=clock.now + 3 * DAY)
    give("Behind", due_at=clock.now + DAY)
    closed, canceled = give("Shut", due_at=clock.now + DAY, closes=True), give("Withdrawn")
    client_as(world.supervisor).submit(f"/assignments/{canceled.id}", "Cancel it")
    clock.advance(days=2)
    words = client_as(world.trainee).get("/").words
    order = [words.index(title) for title in ("Behind", "Pressing", "Whenever", "Upcoming")]
    assert order == sorted(order) and "Shut" not in words and "Withdrawn" not in words
    assert states(closed, clock.now) == {"Tess": "Missed"}


def test_moving_the_due_date_reopens_a_closed_assignment(world, client_as, clock):
    clock.advance(seconds=17)
    assignment = exams.assignment(
        world.supervisor, world.group, due_at=clock.now + DAY, closes=True
    )
    opened = assignment.opens_at
    clock.advance(days=2)
    supervisor = client_as(world.supervisor)
    supervisor.submit(f"/assignments/{assignment.id}/dates", "Save", due_on="2026-02-10")
    assert assignment.is_open(clock.now) and assignment.closes and assignment.opens_at == opened


def test_pages_make_no_more_queries_for_more_rows(world, client_as, clock):
    supervisor, queries = client_as(world.supervisor), []

    def add_rows():
        exam = exams.exam(world.supervisor, count=1)
        assignment = exams.assignment(world.supervisor, world.group, exam)
        build.change(world.group, members=[*world.group.members, build.person()])
        for person in world.group.members:
            sit(person, exam, assignment, clock.now)
        return [f"/assignments/{assignment.id}", f"/exams/{exam.id}"]

    def note(*_):
        queries.append(1)

    def cost(path):
        queries.clear()
        event.listen(db.engine, "before_cursor_execute", note)
        assert supervisor.get(path).status_code == 200
        event.remove(db.engine, "before_cursor_execute", note)
        return len(queries)

    lists = ["/assignments", "/exams", "/exams/attempts", "/certificates/issued"]
    few = [*map(cost, add_rows() + lists)]
    assert [*map(cost, add_rows() + lists)] == few
