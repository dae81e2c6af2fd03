import pytest
from sqlalchemy import exc, select, text

from tests.support import build, exams, live, records
from tests.support.disputes import dispute
from tests.support.queries import queries_in
from trainer.audit.models import AuditEntry
from trainer.db import db, writing
from trainer.disputes.deciding import decide
from trainer.disputes.models import Decision, Dispute
from trainer.disputes.queue import open_disputes
from trainer.errors import UserError
from trainer.exams.outcomes import certificates_of, release_review
from trainer.records.models import Regrade


def page_of(asked):
    return f"/disputes/answers/{asked.id}"


def test_a_dispute_from_feedback_is_sent_once_and_returns_to_the_run(world, client_as):
    trainee, asked = client_as(world.trainee), records.answered(world.trainee, right=False)
    feedback = trainee.get(f"/runs/{asked.run_id}/1")
    form = trainee.follow(feedback, "Dispute")
    assert "Say why" in trainee.submit(form, "Send dispute", reason="  ").words
    for _ in range(2):
        assert trainee.submit(form, "Send dispute", reason="It was a shed.").path == feedback.path
    assert "first reason stands" in trainee.submit(form, "Send dispute", reason="Again.").words
    assert db.session.scalars(select(Dispute)).one().reason == "It was a shed."
    assert "Disputed Waiting" in trainee.get(f"/answers/{asked.id}").words


def test_the_queue_holds_only_what_the_viewer_may_decide(world, clock):
    theirs, own = dispute(world.trainee), dispute(world.supervisor)
    assert open_disputes(world.supervisor) == [theirs]
    assert open_disputes(world.admin) == [theirs, own]
    assert open_disputes(world.outsider) == open_disputes(world.classmate) == []
    for by, asked in ((world.supervisor, own.asked), (world.outsider, theirs.asked)):
        with pytest.raises(UserError, match="another supervisor"):
            decide(by, asked, "upheld", "Because.", clock.now)


def test_upholding_changes_no_grade_and_the_trainee_sees_why(world, client_as):
    asked, supervisor = dispute(world.trainee).asked, client_as(world.supervisor)
    page = supervisor.follow(supervisor.follow(supervisor.get("/"), "Disputes"), "Some calls")
    assert asked.question.key.because in page.words and "never said that" in page.words
    assert "Give a reason" in supervisor.submit(page, "Continue", verdict="upheld").words
    for _ in range(2):
        done = supervisor.submit(page, "Continue", verdict="upheld", reason="See 3.11.")
        assert "Grade upheld." in done.words
    assert (build.count(Decision), build.count(Regrade)) == (1, 0)
    assert open_disputes(world.supervisor) == []
    late = client_as(world.admin).post(
        f"{page_of(asked)}/decide", {"verdict": "upheld", "reason": "Mine."}
    )
    assert "decided meanwhile" in late.words
    trainee = client_as(world.trainee)
    assert "Grade upheld" in trainee.get("/").words
    assert "See 3.11." in trainee.get("/progress/disputes").words


def test_accepting_recounts_the_exam_keeps_both_scores_and_can_be_undone(world, client_as):
    attempt, supervisor = exams.finished(world.trainee, wrong=2), client_as(world.supervisor)
    asked = dispute(world.trainee, exams.questions(attempt)[0]).asked
    preview = supervisor.submit(page_of(asked), "Continue", verdict="accepted", reason="Fair.")
    assert "3 of 5" in preview.words and "4 of 5" in preview.words and "Now passes" in preview.words
    assert not attempt.passed
    assert "Fair." in supervisor.submit(preview, "Go back").text and not attempt.passed
    for _ in range(2):
        assert "Answer accepted." in supervisor.submit(preview, "Accept 1 answer").words
    assert [(score.correct, score.passed) for score in attempt.scores] == [(3, False), (4, True)]
    assert "first 3 of 5" in client_as(world.trainee).get(page_of(asked)).words
    (certificate,) = certificates_of([attempt])

    undo = supervisor.submit(page_of(asked), "Continue", verdict="restored", reason="My slip.")
    assert "No longer passes" in undo.words
    supervisor.submit(undo, "Restore 1 answer")
    assert not attempt.passed and certificate.revocation
    supervisor.submit(preview, "Accept 1 answer")  # An old tab must not redo it.
    assert [regrade.outcome for regrade in asked.regrades] == ["accepted", "restored"]
    actions = set(db.session.scalars(select(AuditEntry.action)))
    assert {"dispute.raised", "dispute.decided", "grade.accepted", "grade.restored"} <= actions


def test_a_supervisor_regrades_from_review_without_a_dispute(world, client_as):
    asked, supervisor = records.answered(world.trainee, right=False), client_as(world.supervisor)
    page = supervisor.follow(supervisor.get(f"/answers/{asked.id}"), "Regrade")
    assert "Uphold" not in page.words and "Restore the first" not in page.words
    preview = supervisor.submit(page, "Continue", verdict="voided", reason="Garbled.")
    supervisor.submit(preview, "Void 1 question")
    assert asked.result.voided
    assert "Question voided" in client_as(world.trainee).get("/").words


def test_a_closed_exam_is_disputed_by_number_and_gives_nothing_away(world, client_as, clock):
    attempt = exams.finished(world.trainee, wrong=1, review="on_release")
    trainee = client_as(world.trainee)
    url = trainee.follow(trainee.get("/"), "Dispute a question").path
    assert "from 1 to 5" in trainee.submit(url, "Send dispute", number=6, reason="Odd.").words
    wrong, right = exams.questions(attempt)[:2]
    pages = [trainee.submit(url, "Send dispute", number=n, reason="Odd.").words for n in (1, 2)]
    assert pages[0].replace("question 1", "question 2") == pages[1]
    decide(world.supervisor, wrong, "upheld", "The key is ZEBRA.", clock.now)
    for page in map(trainee.get, ("/", "/progress/disputes", page_of(wrong), page_of(right))):
        assert "ZEBRA" not in page.text and wrong.question.key.because not in page.words
    release_review(world.supervisor, attempt, clock.now)
    assert "ZEBRA" in trainee.get(page_of(wrong)).words


def test_a_question_with_no_grade_yet_cannot_be_disputed(world, client_as):
    attempt = exams.attempt(world.trainee, closed_book=False)
    trainee, asked = client_as(world.trainee), exams.questions(attempt)[0]
    assert trainee.get(f"/disputes/attempts/{attempt.id}").status_code == 404
    assert trainee.post(f"{page_of(asked)}/dispute", {"reason": "Hard."}).status_code == 404


@pytest.mark.parametrize("table", ["disputes", "decisions"])
def test_disputes_and_decisions_are_never_edited(world, clock, table):
    decide(world.supervisor, dispute(world.trainee).asked, "voided", "Unclear.", clock.now)
    with pytest.raises(exc.IntegrityError, match="append-only"), writing():
        db.session.execute(text(f"UPDATE {table} SET reason = ''"))


def test_the_lists_take_no_more_queries_as_they_grow(world, client_as, clock):
    supervisor, counts = client_as(world.supervisor), []
    for _ in range(3):
        dispute(world.trainee)
        decide(world.admin, dispute(world.classmate).asked, "upheld", "No.", clock.now)
        counts.append(
            queries_in(lambda: [supervisor.get(f"/disputes/?{q}") for q in ("", "decided")])
        )
    assert counts[1] == counts[2]


def test_a_guessed_live_call_can_be_disputed_and_accepted(world, client_as):
    asked = live.answered(world.trainee, "redcom", "VEHFUL", asks=False)
    assert asked.result.guessed
    trainee, supervisor = client_as(world.trainee), client_as(world.supervisor)
    form = trainee.follow(trainee.get(f"/answers/{asked.id}"), "Dispute")
    trainee.submit(form, "Send dispute", reason="The caller said it at once.")
    preview = supervisor.submit(page_of(asked), "Continue", verdict="accepted", reason="True.")
    assert "Correct, but guessed" in preview.words
    supervisor.submit(preview, "Accept 1 answer")
    assert asked.result.correct and not asked.result.guessed
