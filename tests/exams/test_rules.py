"""Deadlines, pauses, retakes, the closed book, and review."""

from datetime import UTC, datetime, timedelta

import pytest

from tests.support import build, exams, records
from tests.support.client import Client
from trainer.access import rule_of
from trainer.assignments.changes import cancel, reschedule
from trainer.errors import UserError
from trainer.exams import attempts, entries, scoring
from trainer.exams.sittings import admit, grant_attempt
from trainer.people.models import Role


def assigned(world, exam, **dates):
    return admit(
        world.trainee, exam, exams.assignment(world.supervisor, world.group, exam, **dates)
    )


@pytest.mark.parametrize(
    ("due_in", "closes", "minutes"), [(200, True, 90), (70, True, 70), (70, False, 90)]
)
def test_the_one_deadline_includes_extra_time_and_closing(world, clock, due_in, closes, minutes):
    build.change(world.trainee, extra_time_percent=50)
    due_at = clock.now + timedelta(minutes=due_in)
    sitting = assigned(world, exams.exam(minutes=60), due_at=due_at, closes=closes)
    assert attempts.start(sitting, clock.now).deadline == clock.now + timedelta(minutes=minutes)


@pytest.mark.parametrize(
    ("start", "ends"),
    [
        (datetime(2026, 3, 8, 6, 30, tzinfo=UTC), "Ends at 03:30"),
        (
            datetime(2026, 11, 1, 5, 30, tzinfo=UTC),
            "Ends at 01:30",
        ),
    ],
)
def test_an_hour_is_an_hour_across_a_daylight_saving_change(world, client_as, clock, start, ends):
    clock.now = start
    attempt = exams.attempt(world.trainee, minutes=60)
    clock.advance(minutes=59)
    supervisor = client_as(world.supervisor)
    words = supervisor.get(f"/attempts/{attempt.id}").words
    assert f"1 min {ends}" in words and "Started at 01:30" in words
    clock.advance(minutes=1)
    assert "time ran out" in supervisor.get(f"/attempts/{attempt.id}").words


def test_a_pause_stops_the_clock_hides_the_calls_and_keeps_the_book_closed(world, client_as, clock):
    attempt = exams.attempt(world.trainee, minutes=30)
    clock.advance(minutes=10)
    client_as(world.supervisor).submit(f"/attempts/{attempt.id}", "Pause", reason="Structure fire")
    clock.advance(hours=5)
    trainee, supervisor = client_as(world.trainee), client_as(world.supervisor)
    assert "Your exam is paused" in trainee.get(f"/attempts/{attempt.id}/1").words
    assert "Your exam is paused" in trainee.post(f"/attempts/{attempt.id}/hand-in").words
    assert trainee.get("/reference").status_code == 403
    with pytest.raises(entries.NotRunning):
        entries.save(exams.questions(attempt)[0], {"code": ["STRU"]}, clock.now)
    assert "Tess Nguyen’s exam is paused" in supervisor.get("/").words
    assert "Structure fire" in supervisor.submit(f"/attempts/{attempt.id}", "Resume").words
    assert attempt.deadline == clock.now + timedelta(minutes=20)


def test_an_extension_needs_a_reason_and_a_double_click_adds_it_once(world, client_as, clock):
    attempt, supervisor = exams.attempt(world.trainee, minutes=30), client_as(world.supervisor)
    page = supervisor.get(f"/attempts/{attempt.id}")
    assert "Give a reason." in supervisor.submit(page, "Add time", minutes="10").words
    for _ in range(2):
        supervisor.submit(page, "Add time", minutes="10", reason="Took a call")
    assert attempt.deadline == clock.now + timedelta(minutes=40)
    clock.advance(minutes=40)
    with pytest.raises(UserError, match="has ended"):
        attempts.extend(world.supervisor, attempt, 5, "Too late", clock.now)


def test_a_supervisor_cannot_help_their_own_attempt(world, client_as):
    exam = exams.exam(world.supervisor, closed_book=False, review="on_release")
    supervisor = client_as(world.supervisor)
    supervisor.post(f"/exams/{exam.id}/paper")
    attempt, form = exams.attempt(world.supervisor, exam), {"reason": "Mine", "minutes": "5"}
    for path in (f"/exams/{exam.id}/preview", "/exams/paper/1/key.pdf"):
        assert supervisor.get(path).status_code == 403
    for action in ("pause", "unpause", "extend", "release"):
        assert supervisor.post(f"/attempts/{attempt.id}/{action}", form).status_code == 403
    assert supervisor.post(f"/sittings/{attempt.sitting_id}/grant", form).status_code == 403
    exams.hand_in(attempt)
    assert "Review" not in supervisor.get(f"/attempts/{attempt.id}").words.split()


def test_a_closed_book_closes_every_page_not_marked_safe_in_any_sign_in(app, world, client_as):
    earlier_sign_in, past = client_as(world.admin), records.answered(world.admin)
    attempt = exams.attempt(world.admin)
    paths = [
        route.rule
        for route in app.url_map.iter_rules()
        if not route.arguments
        and "GET" in route.methods
        and route.rule != "/"
        and isinstance(rule_of(app.view_functions[route.endpoint]).who, Role)
    ]
    paths += ["/reference/redcom", f"/answers/{past.id}", f"/runs/{past.run_id}/1"]
    assert {"/practice", "/progress"} < {path.rstrip("/") for path in paths}
    for path in paths:
        page = earlier_sign_in.get(path)
        assert page.status_code == 403 and "closed during your exam" in page.words, path
    assert earlier_sign_in.get(f"/packs/{past.pack_digest}/codes.json").status_code == 200
    assert client_as(world.trainee).get("/reference/redcom").status_code == 200
    exams.hand_in(attempt)
    assert earlier_sign_in.get("/reference/redcom").status_code == 200


def test_the_book_opens_when_time_runs_out(app, world, clock):
    past = records.answered(world.trainee)
    exams.attempt(world.trainee, minutes=10)
    clock.advance(minutes=10)
    assert Client(app).sign_in(world.trainee).get(f"/runs/{past.run_id}/1").status_code == 200


def test_an_open_book_leaves_the_reference_open(world, client_as):
    exams.attempt(world.trainee, closed_book=False)
    trainee = client_as(world.trainee)
    assert trainee.get("/reference/redcom").status_code == 200
    assert "The clock is running" in trainee.get("/").words


def test_retakes_wait_run_out_and_can_be_granted(world, client_as, clock):
    sitting = exams.sitting(world.trainee, attempts=2, wait_hours=24)
    exams.hand_in(attempts.start(sitting, clock.now), wrong=5)
    with pytest.raises(UserError, match="opens Feb 3, 2026, 10:00"):
        attempts.start(sitting, clock.now)
    clock.advance(hours=24)
    exams.hand_in(attempts.start(sitting, clock.now), wrong=5)
    with pytest.raises(UserError, match="used every attempt"):
        attempts.start(sitting, clock.now)
    supervisor = client_as(world.supervisor)
    page = supervisor.get(f"/sittings/{sitting.id}")
    for _ in range(2):
        supervisor.submit(page, "Allow another", reason="Coached")
    assert sitting.attempts_allowed == 3
    assert exams.hand_in(attempts.start(sitting, clock.now)).number == 3
    with pytest.raises(UserError, match="have passed"):
        attempts.start(sitting, clock.now)
    with pytest.raises(UserError, match="did not pass"):
        grant_attempt(world.supervisor, sitting, "Again", clock.now)


def test_an_exam_starts_only_while_it_is_assigned_and_open(world, clock):
    day = timedelta(days=1)
    dates = {"opens_at": clock.now + day, "due_at": clock.now + 2 * day, "closes": True}
    sitting = assigned(world, exams.exam(), **dates)
    for moment, words in [(clock.now, "opens Feb 3"), (clock.now + 2 * day, "closed Feb 4")]:
        with pytest.raises(UserError, match=words):
            attempts.start(sitting, moment)
    build.change(world.group, members=[])
    with pytest.raises(UserError, match="no longer assigned"):
        attempts.start(sitting, clock.now + day)
    build.change(world.group, members=[world.trainee])
    cancel(world.supervisor, sitting.assignment, clock.now)
    with pytest.raises(UserError, match="no longer assigned"):
        attempts.start(sitting, clock.now + day)


def may_review(client, attempt):
    status = client.get(f"/answers/{exams.questions(attempt)[0].id}").status_code
    listed = "Code Answer Topic" in client.get(f"/attempts/{attempt.id}").words
    assert listed == (status == 200)
    return listed


def test_review_can_wait_for_the_last_attempt(world, client_as):
    first, trainee = (
        exams.finished(world.trainee, wrong=3, review="when_done"),
        client_as(world.trainee),
    )
    assert not may_review(trainee, first) and may_review(client_as(world.supervisor), first)
    exams.finished(world.trainee, first.exam)
    assert may_review(trainee, first)


def test_review_after_the_due_date_follows_that_date(world, client_as, clock):
    sitting = assigned(world, exams.exam(review="when_due"), due_at=clock.now + timedelta(days=1))
    attempt = attempts.start(sitting, clock.now)
    scoring.finish(attempt, clock.now)
    later = clock.now + timedelta(days=3)
    reschedule(world.supervisor, sitting.assignment, clock.now, later, False, clock.now)
    clock.advance(days=2)
    assert not may_review(client_as(world.trainee), attempt)
    clock.now = later
    assert may_review(client_as(world.trainee), attempt)


def test_a_supervisor_releases_answers_for_review(world, client_as):
    attempt, trainee = exams.finished(world.trainee, review="on_release"), client_as(world.trainee)
    assert not may_review(trainee, attempt)
    client_as(world.supervisor).submit(f"/attempts/{attempt.id}", "Allow review")
    assert may_review(trainee, attempt)
