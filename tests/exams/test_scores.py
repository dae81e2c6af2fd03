import pytest
from sqlalchemy import exc, text

from tests.support import build, exams
from trainer.certificates.issuing import revoke
from trainer.certificates.models import Certificate
from trainer.db import db, writing
from trainer.exams import attempts, entries, scoring
from trainer.exams.blueprint import Blueprint, Part
from trainer.exams.changes import edit_exam
from trainer.exams.outcomes import certificates_of
from trainer.records.answers import regrade


@pytest.mark.parametrize(
    ("mark", "correct", "counted", "passes"),
    [
        (80, 4, 5, True),
        (80, 159, 199, False),
        (67, 2, 3, False),
        (7, 7, 100, True),
        (1, 0, 0, False),
    ],
)
def test_a_score_is_never_rounded_up_to_the_pass_mark(mark, correct, counted, passes):
    assert Blueprint(parts=[], pass_mark=mark).passes(correct, counted, 0) is passes


@pytest.mark.parametrize("allowed", [0, 1, None])
def test_critical_errors_beyond_the_allowance_fail_a_passing_score(world, clock, allowed):
    sitting = exams.sitting(
        world.trainee, pack="tompkins", count=30, pass_mark=50, critical_allowed=allowed
    )
    attempt = attempts.start(sitting, clock.now, seed="critical")
    asked = exams.questions(attempt)
    urgent = next(each for each in asked if each.question.key.values["priority_one"] == ("yes",))
    for each in asked:
        dropped = {"priority_one": ["no"]} if each is urgent else {}
        entries.save(each, exams.fields(each) | dropped, clock.now)
    scoring.finish(attempt, clock.now)
    assert (attempt.correct, attempt.critical, attempt.passed) == (29, 1, allowed != 0)


def test_an_edit_never_changes_what_an_attempt_is_held_to(world, clock):
    exam = exams.exam(world.supervisor, "First title")
    attempt = exams.attempt(world.trainee, exam)
    harder = Blueprint(parts=[Part(pack="apco", hard=9)], pass_mark=100, valid_months=1)
    edit_exam(world.supervisor, exam, "Second title", harder, clock.now)
    exams.hand_in(attempt, wrong=1)
    [certificate] = certificates_of([attempt])
    assert (attempt.passed, attempt.counted, attempt.revision) == (True, 5, 1)
    assert (certificate.title, certificate.expires_on.year) == ("First title", 2028)


def test_a_voided_question_leaves_the_denominator_and_both_scores_stay(world, clock):
    attempt = exams.finished(world.trainee, count=6, wrong=2)
    assert not attempt.passed and not certificates_of([attempt])
    regrade(exams.questions(attempt)[0].id, "voided", "Unclear", world.supervisor, clock.now)
    scores = [(each.correct, each.counted, each.passed) for each in attempt.scores]
    assert scores == [(4, 6, False), (4, 5, True)]
    assert attempt.scores[1].reason == "Question 1 voided: Unclear"
    assert [each.counted for each in certificates_of([attempt])] == [5]


def test_a_regrade_that_undoes_a_pass_revokes_its_certificate(world, clock):
    attempt = exams.finished(world.trainee, wrong=2)
    first = exams.questions(attempt)[0].id
    for outcome in ("accepted", "restored", "accepted"):
        regrade(first, outcome, "Looked again", world.supervisor, clock.now)
    newer, older = certificates_of([attempt])
    assert (newer.status(clock.now), older.status(clock.now)) == ("valid", "revoked")
    assert "Looked again" in older.revocation.reason


@pytest.mark.parametrize("revoked", [False, True])
def test_an_earlier_attempt_turning_into_a_pass_issues_no_second_certificate(world, clock, revoked):
    failed = exams.finished(world.trainee, wrong=2)
    certificate = exams.certificate(world.trainee, failed.exam)
    if revoked:
        revoke(world.supervisor, certificate, "Had help", clock.now)
    regrade(exams.questions(failed)[0].id, "accepted", "Fair", world.supervisor, clock.now)
    assert failed.passed and build.count(Certificate) == 1


@pytest.mark.parametrize("table", ["entries", "scores", "certificates"])
def test_records_cannot_be_deleted(world, table):
    exams.certificate(world.trainee)
    with pytest.raises(exc.IntegrityError, match="append-only"), writing():
        db.session.execute(text(f"DELETE FROM {table}"))
