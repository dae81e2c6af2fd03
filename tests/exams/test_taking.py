"""An attempt from start to finish, over HTTP."""

import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import exc, select

from tests.support import build, exams
from tests.support.client import Client
from trainer.certificates.models import Certificate
from trainer.db import db
from trainer.errors import UserError
from trainer.exams import attempts, entries, scoring
from trainer.exams.models import Attempt, Entry, Score, Sitting
from trainer.records.models import FinalAnswer, Result

JSON = {"Accept": "application/json"}


def answer(client, asked, right=True, **more):
    return client.post(
        f"/attempts/{asked.run_id}/{asked.position}", exams.fields(asked, right) | more
    )


def test_a_trainee_goes_from_the_home_page_to_a_certificate(world, client_as):
    exams.assignment(world.supervisor, world.group, exams.exam(count=3))
    trainee = client_as(world.trainee)
    page = trainee.submit(trainee.follow(trainee.get("/"), "Start"), "Start the exam")
    for asked in exams.questions(attempts.open_attempt(world.trainee.id)):
        assert f"Question {asked.position} of 3" in page.words
        page = trainee.submit(page, "Next", **exams.fields(asked))
    assert "You have answered 3 of 3" in page.words
    page = trainee.submit(page, "Hand in")
    assert "Passed 3 of 3 correct" in page.words
    assert "Download the PDF" in trainee.follow(page, "See the certificate").words


def test_nothing_that_yields_the_key_is_sent_before_the_end(world, client_as):
    attempt = exams.attempt(world.trainee, closed_book=False)
    trainee, asked = client_as(world.trainee), exams.questions(attempt)[0]
    replies = [
        trainee.post(f"/attempts/{attempt.id}/1", fields | {"autosave": "1"}, headers=JSON).json
        for fields in (exams.fields(asked), exams.fields(asked, right=False))
    ]
    assert replies[0] == replies[1]
    html, question = trainee.get(f"/attempts/{attempt.id}/1").text, asked.question
    for secret in (attempt.run.seed, question.key.because, question.key.rule, "<mark>"):
        assert secret not in html
    assert trainee.get(f"/answers/{asked.id}").status_code == 404


def test_the_last_answer_counts_and_every_save_is_kept(world, client_as, clock):
    attempt = exams.attempt(world.trainee)
    trainee, (first, second, *_) = client_as(world.trainee), exams.questions(attempt)
    for asked, right, seconds in [(first, False, 20), (second, True, 30), (first, True, 5)]:
        clock.advance(seconds=seconds)
        answer(trainee, asked, right)
    trainee.post(f"/attempts/{attempt.id}/hand-in")
    assert (attempt.correct, attempt.counted, build.count(Entry)) == (2, 5, 3)
    seconds = db.session.scalars(select(Result.seconds).order_by(Result.question_id)).all()
    assert seconds == [25, 30, None, None, None]


def test_time_with_the_browser_closed_is_not_time_on_a_question(world, client_as, clock):
    attempt = exams.attempt(world.trainee)
    trainee, first = client_as(world.trainee), exams.questions(attempt)[0]
    clock.advance(minutes=20)
    page = trainee.get("/")
    clock.advance(seconds=12)
    trainee.submit(page, "Next", **exams.fields(first))
    scoring.finish(attempt, clock.now)
    assert db.session.get(Result, first.id).seconds == 12


def test_text_that_is_no_code_is_asked_again_and_kept(world, client_as, clock):
    attempt = exams.attempt(world.trainee)
    trainee, first = client_as(world.trainee), exams.questions(attempt)[0]
    answer(trainee, first)
    page = trainee.submit(f"/attempts/{attempt.id}/1", "Next", code="ZZ\x00top" * 900)
    assert page.status_code == 422 and "is not a code" in page.words
    assert "your earlier answer counts" in trainee.get(f"/attempts/{attempt.id}/1").words
    scoring.finish(attempt, clock.now)
    assert attempt.correct == 1


def test_a_question_can_be_skipped_and_flagged(world, client_as):
    attempt, trainee = exams.attempt(world.trainee), client_as(world.trainee)
    assert "Question 3 of 5" in trainee.submit(f"/attempts/{attempt.id}/2", "Next", flag="on").words
    assert "Flagged 2" in trainee.get(f"/attempts/{attempt.id}/hand-in").words
    trainee.submit(f"/attempts/{attempt.id}/2", "Next", flag=False)
    assert not entries.sheet_of(attempt.id).flagged


def test_a_stale_second_tab_cannot_erase_an_answer_or_change_a_result(world, client_as):
    attempt = exams.attempt(world.trainee)
    trainee, first = client_as(world.trainee), exams.questions(attempt)[0]
    stale = trainee.get(f"/attempts/{attempt.id}/1")
    answer(trainee, first)
    trainee.submit(stale, "Next")
    trainee.post(f"/attempts/{attempt.id}/hand-in")
    page = trainee.submit(stale, "Next", **exams.fields(first, right=False))
    assert "that was not saved" in page.words
    assert (attempt.correct, build.count(Entry)) == (1, 2)


def at_once(app, work):
    def in_own_session(_):
        with app.app_context():
            return work()

    with ThreadPoolExecutor(3) as pool:
        return list(pool.map(in_own_session, range(3)))


def test_simultaneous_starts_and_hand_ins_happen_once(app, world, clock):
    sitting_id = exams.sitting(world.trainee).id
    ids = at_once(app, lambda: attempts.start(db.session.get(Sitting, sitting_id), clock.now).id)
    assert len(set(ids)) == build.count(Attempt) == 1
    for asked in exams.questions(db.session.get(Attempt, ids[0])):
        entries.save(asked, exams.fields(asked), clock.now)
    at_once(app, lambda: scoring.finish(db.session.get(Attempt, ids[0]), clock.now))
    assert [build.count(each) for each in (FinalAnswer, Score, Certificate)] == [5, 1, 1]


def test_a_double_click_on_start_leads_to_the_same_attempt(world, client_as):
    sitting, trainee = exams.sitting(world.trainee), client_as(world.trainee)
    paths = {trainee.post(f"/sittings/{sitting.id}/start").path for _ in range(2)}
    assert paths == {f"/attempts/{sitting.attempts[0].id}/1"}


def test_one_attempt_is_open_at_a_time_and_the_database_holds_to_it(world):
    earlier = exams.finished(world.trainee)
    exams.attempt(world.trainee)
    with pytest.raises(UserError, match="one exam at a time"):
        exams.attempt(world.trainee)
    with pytest.raises(exc.IntegrityError):
        build.change(earlier, finished_at=None)


def test_an_attempt_resumes_after_a_restart_in_another_browser(world, client_as, second_app):
    attempt = exams.attempt(world.trainee)
    first = exams.questions(attempt)[0]
    answer(client_as(world.trainee), first)
    later = Client(second_app).sign_in(world.trainee)
    assert "Question 2 of 5" in later.get("/").words
    form = later.get(f"/attempts/{attempt.id}/1").document.forms[-1]
    assert form.values["code"] == first.question.key.codes[0]


def test_a_long_exam_outlasts_the_idle_timeout_and_the_csrf_token(
    world, client_as, clock, monkeypatch
):
    attempt, trainee = exams.attempt(world.trainee, minutes=240), client_as(world.trainee)
    page = trainee.get(f"/attempts/{attempt.id}/1")
    clock.advance(hours=3)
    signer = "itsdangerous.TimestampSigner.get_timestamp"
    monkeypatch.setattr(signer, lambda _: int(time.time()) + 3 * 3600)
    page = trainee.submit(page, "Next", **exams.fields(exams.questions(attempt)[0]))
    assert "Question 2 of 5" in page.words
    assert trainee.post(f"/attempts/{attempt.id}/hand-in").path.startswith("/sign-in")
    assert attempt.correct == 1


def test_what_was_saved_is_graded_at_the_deadline_though_nobody_returns(world, client_as, clock):
    attempt = exams.attempt(world.trainee, minutes=10)
    for asked in exams.questions(attempt)[:4]:
        entries.save(asked, exams.fields(asked), clock.now)
    deadline = clock.now + timedelta(minutes=10)
    clock.advance(days=3)
    assert "80% (4 of 5) Passed" in client_as(world.supervisor).get("/exams/attempts").words
    assert attempt.finished_at == db.session.scalar(select(Certificate.issued_at)) == deadline


def test_an_answer_at_the_deadline_is_too_late(world, client_as, clock):
    attempt = exams.attempt(world.trainee, minutes=10)
    trainee, (first, second, *_) = client_as(world.trainee), exams.questions(attempt)
    clock.advance(minutes=9, seconds=59)
    answer(trainee, first)
    clock.advance(seconds=1)
    assert "time ran out" in answer(trainee, second).words
    assert attempt.correct == 1


def test_the_countdown_does_not_keep_an_unattended_console_signed_in(world, client_as, clock):
    attempt = exams.attempt(world.trainee, minutes=240, closed_book=False)
    trainee = client_as(world.trainee)
    for _ in range(2):
        clock.advance(minutes=40)
        assert trainee.get(f"/attempts/{attempt.id}/clock").json["running"]
    assert trainee.get("/progress").path.startswith("/sign-in")


def test_one_attempt_that_cannot_be_graded_holds_up_no_other(world, client_as, clock, caplog):
    damaged, sound = exams.attempt(world.trainee), exams.attempt(world.classmate)
    digest = exams.questions(damaged)[0].pack_digest
    values = {"pack_digest": digest, "document": "{}", "asked_at": clock.now}
    build.save(exams.AskedQuestion(run_id=damaged.id, position=6, **values))
    clock.advance(days=1)
    assert client_as(world.supervisor).get("/exams/attempts").status_code == 200
    assert sound.finished_at and not damaged.finished_at
    assert "could not be graded" in caplog.text
