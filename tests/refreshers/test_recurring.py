from datetime import UTC, date, datetime

import pytest

from tests.support import build, refreshers
from trainer.practice.runs import open_question
from trainer.records.answers import regrade
from trainer.refreshers.duties import begin, duties, overdue
from trainer.refreshers.models import RecurringRefresher
from trainer.refreshers.periods import period_of
from trainer.refreshers.recurring import note_newcomers, stop_recurring

NEW = "/practice/refreshers/recurring/new?pack=redcom"


def states(person, now, **options):
    return [(d.period.label, d.state) for d in duties([person.id], now, **options)]


@pytest.mark.parametrize(
    ("day", "every", "first", "last"),
    [
        ("2028-02-29", "month", "2028-02-01", "2028-02-29"),
        ("2026-12-31", "month", "2026-12-01", "2026-12-31"),
        ("2026-03-31", "quarter", "2026-01-01", "2026-03-31"),
        ("2026-10-01", "quarter", "2026-10-01", "2026-12-31"),
        ("2027-01-03", "week", "2026-12-28", "2027-01-03"),
    ],
)
def test_periods(day, every, first, last):
    period = period_of(date.fromisoformat(day), every)
    assert (str(period.first), str(period.last)) == (first, last)


def test_a_supervisor_sets_one_and_the_trainee_is_led_to_it(world, client_as):
    supervisor, topic = client_as(world.supervisor), "Medical, collisions and rescue"
    for _ in range(2):
        page = supervisor.submit(NEW, "Set refresher", title="Rescue", topics=[topic])
    assert build.count(RecurringRefresher) == 1 and "Tess Nguyen Due" in page.words
    trainee = client_as(world.trainee)
    page = trainee.follow(trainee.get("/"), "Start")
    assert "Rescue: February 2026" in page.words and "Question 1 of 20" in page.words


@pytest.mark.parametrize(
    ("field", "value", "message"),
    [
        ("questions", "-3", "from 5 to 100"),
        ("pass_percent", "101", "from 0 to 100"),
        ("starts_on", "2026-01-01", "today or later"),
    ],
)
def test_bad_terms_get_a_message_and_the_rest_is_kept(world, client_as, field, value, message):
    page = client_as(world.supervisor).submit(NEW, "Set refresher", title="Kept", **{field: value})
    assert message in page.words and 'value="Kept"' in page.text
    assert build.count(RecurringRefresher) == 0


def test_a_period_turns_over_at_local_midnight_with_nothing_running(world):
    refreshers.recurring(world.supervisor, world.group)
    before, after = (datetime(2026, 3, 1, h, m, tzinfo=UTC) for h, m in ((4, 59), (5, 0)))
    assert states(world.trainee, before) == [("February 2026", "due")]
    assert states(world.trainee, after) == [("March 2026", "due"), ("February 2026", "overdue")]


def test_a_fail_can_be_retried_late_and_a_regrade_counts(world, clock):
    refreshers.recurring(world.supervisor, world.group, topics=["Medical, collisions and rescue"])

    def february():
        return duties([world.trainee.id], clock.now)[-1]

    failed = refreshers.work_through(begin(world.trainee, february(), clock.now), wrong=2)
    assert {asked.question.topic for asked in failed} == {"Medical, collisions and rescue"}
    assert (february().state, february().best_score) == ("due", 0.6)
    clock.advance(days=30)
    again = begin(world.trainee, february(), clock.now)
    refreshers.work_through(again, stop_after=4)
    assert february().state == "overdue"
    refreshers.work_through(again)
    assert february().state == "done" and february().late
    regrade(failed[0].id, "accepted", "Fair reading", world.supervisor, clock.now)
    assert february().passed.score == 0.8 and not february().late


def test_long_leave_leaves_one_period_overdue_and_a_newcomer_none(world, clock):
    refreshers.recurring(world.supervisor, world.group)
    clock.advance(days=150)
    newcomer = build.person()
    build.change(world.group, members=[world.trainee, newcomer])
    note_newcomers(clock.now)
    ids = [world.trainee.id, newcomer.id]
    assert [(d.person_id, d.period.label) for d in overdue(ids, clock.now)] == [
        (ids[0], "June 2026")
    ]
    clock.advance(days=31)
    assert states(newcomer, clock.now, periods=6) == [
        ("August 2026", "due"),
        ("July 2026", "overdue"),
    ]


def test_stopping_calls_off_what_is_open_and_keeps_what_was_done(world, clock):
    refresher = refreshers.recurring(world.supervisor, world.group)
    (duty,) = duties([world.trainee.id], clock.now)
    refreshers.work_through(begin(world.trainee, duty, clock.now))
    stop_recurring(world.supervisor, refresher, clock.now)
    clock.advance(days=30)
    assert states(world.trainee, clock.now) == [("February 2026", "done")]
    assert states(world.classmate, clock.now) == []


def test_a_stopped_refreshers_whole_record_can_be_read_years_later(world, clock, client_as):
    refresher = refreshers.recurring(world.supervisor, world.group)
    clock.advance(days=250)
    stop_recurring(world.supervisor, refresher, clock.now)
    clock.advance(days=900)
    supervisor = client_as(world.supervisor)
    page = supervisor.get(f"/practice/refreshers/recurring/{refresher.id}")
    assert "September 2026" in page.words and "February 2026" not in page.words
    assert "February 2026" in supervisor.follow(page, "Earlier").words


@pytest.mark.parametrize("pack", ["tompkins", "san-joaquin", "apco"])
def test_a_recurring_refresher_includes_its_live_calls(world, clock, client_as, pack):
    url = f"/practice/refreshers/recurring/new?pack={pack}"
    client_as(world.supervisor).submit(url, "Set refresher", questions="10", live_calls="2")
    (duty,) = duties([world.trainee.id], clock.now)
    run = begin(world.trainee, duty, clock.now, seed="live")
    asked = [open_question(run, position, clock.now) for position in range(1, 11)]
    assert sum(each.delivery != "written" for each in asked) == 2
    assert client_as(world.trainee).get(f"/runs/{run.id}/10").status_code == 200
