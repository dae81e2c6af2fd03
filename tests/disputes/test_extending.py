"""A decision that extends to others who met the same rule."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from question_bank.answers import best_answer
from question_bank.grading import grade
from tests.support import build, exams, records
from tests.support.client import Client
from tests.support.disputes import dispute
from trainer.certificates.models import Certificate
from trainer.clock import now
from trainer.disputes.deciding import Stale, decide
from trainer.disputes.previews import preview
from trainer.disputes.queue import open_disputes
from trainer.exams import drawing
from trainer.exams.models import Score
from trainer.practice.selection import Selection
from trainer.records.answers import record_answer
from trainer.records.models import Regrade
from trainer.records.runs import ask


@pytest.fixture
def drawn(app):
    return Selection(pack="apco").draw("one call", now())


@pytest.fixture
def meet(drawn):
    """Answer that call: 0 is the key, and each other number a different wrong code."""

    def answer(person, which=1):
        pack, key = drawn.pack, drawn.question.key
        wrong = [{"code": e.code} for e in pack.entries if e.code not in key.codes]
        given = wrong[which] if which else best_answer(key)
        (asked,) = ask(records.run(person).id, 1, [drawn], now())
        record_answer(asked, given, grade(pack, key, given), now(), seconds=5)
        return asked

    return answer


def reached(plan):
    return [change.asked for change in plan.changes]


def test_accepting_extends_only_to_the_same_answer_and_voiding_to_all(world, meet, drawn):
    first, same = meet(world.trainee), meet(world.classmate)
    other, right = meet(world.classmate, 2), meet(world.classmate, 0)
    another_code = next(e.code for e in drawn.pack.entries if e.code != drawn.question.key.code)
    records.answered(world.classmate, "apco", another_code, answer=first.answer.given)
    assert reached(preview(world.supervisor, first, "accepted", "all")) == [first, same]
    assert reached(preview(world.supervisor, first, "voided", "all")) == [first, same, other, right]
    assert reached(preview(world.supervisor, first, "voided", "exams")) == [first]
    assert reached(preview(world.supervisor, first, "voided")) == [first]


def test_it_reaches_only_people_the_supervisor_may_alter_and_counts_the_rest(
    world, meet, client_as
):
    first, same = meet(world.trainee), meet(world.classmate)
    left = [meet(world.supervisor), meet(world.outsider), meet(world.outsider)]
    dispute(world.classmate, same)
    supervisor, url = client_as(world.supervisor), f"/disputes/answers/{first.id}"
    page = supervisor.submit(url, "Continue", verdict="accepted", reach="all", reason="Fair.")
    assert "2 matching answers from 1 person outside your groups" in page.words
    assert "1 matching answer of your own" in page.words
    assert world.classmate.name in page.words and world.outsider.name not in page.words
    for _ in range(2):
        assert "with 1 other answer" in supervisor.submit(page, "Accept 2 answers").words
    assert [asked.result.correct for asked in (first, same, *left)] == [True] * 2 + [False] * 3
    assert build.count(Regrade) == 2 and open_disputes(world.supervisor) == []


def test_what_is_applied_is_what_was_previewed(world, meet, client_as):
    first, supervisor = meet(world.trainee), client_as(world.supervisor)
    url = f"/disputes/answers/{first.id}"
    page = supervisor.submit(url, "Continue", verdict="voided", reach="all", reason="Unclear.")
    meet(world.classmate)
    again = supervisor.submit(page, "Void 1 question")
    assert "nothing was applied" in again.words and build.count(Regrade) == 0
    supervisor.submit(again, "Void 2 questions")
    assert build.count(Regrade) == 2


def test_a_preview_goes_stale_when_another_supervisor_acts_first(world, meet, clock):
    first = meet(world.trainee)
    seen = preview(world.supervisor, first, "accepted").fingerprint
    decide(world.admin, first, "voided", "Unclear.", clock.now)
    with pytest.raises(Stale):
        decide(world.supervisor, first, "accepted", "Fair.", clock.now, previewed=seen)
    assert first.result.voided


def test_restoring_undoes_one_decision_and_leaves_later_ones(world, meet, clock):
    by = world.supervisor
    first, second, third = meet(world.trainee), meet(world.classmate), meet(world.classmate)
    decide(by, first, "accepted", "Fair.", clock.now, reach="all")
    decide(by, third, "voided", "Garbled.", clock.now)
    decide(by, first, "restored", "My slip.", clock.now, reach="all")
    assert (first.result.correct, second.result.correct, third.result.voided) == (
        False,
        False,
        True,
    )


@pytest.mark.parametrize(("pass_mark", "certificates"), [(60, 1), (70, 0)])
def test_an_attempt_never_passes_or_fails_just_on_the_way(
    world, drawn, clock, monkeypatch, pass_mark, certificates
):
    """Three of five becomes two of three, by way of either two of four or three of four."""
    others = [e.code for e in drawn.pack.entries if e.code != drawn.question.key.code]
    rest = [Selection(pack="apco", codes=[code]).draw("x", clock.now) for code in others[:3]]
    monkeypatch.setattr(drawing, "draw", lambda *_: [drawn, rest[0], drawn, *rest[1:]])
    attempt = exams.finished(world.trainee, pack="apco", wrong=2, pass_mark=pass_mark)
    asked = exams.questions(attempt)[0 if pass_mark == 70 else 2]
    (rescore,) = preview(world.supervisor, asked, "voided", "exams").rescores
    decide(world.supervisor, asked, "voided", "Unclear.", clock.now, reach="exams")
    assert (attempt.correct, attempt.counted) == (rescore.correct, rescore.counted) == (2, 3)
    assert build.count(Score, Score.passed) == 3 * certificates
    assert build.count(Certificate) == certificates


def test_the_same_decision_sent_to_two_servers_at_once_is_made_once(
    world, meet, client_as, second_app
):
    first, _ = meet(world.trainee), meet(world.classmate)
    clients = [client_as(world.supervisor), Client(second_app).sign_in(world.supervisor)]
    seen = preview(world.supervisor, first, "voided", "all").fingerprint
    form = {"verdict": "voided", "reach": "all", "reason": "Unclear.", "previewed": seen}
    url = f"/disputes/answers/{first.id}/decide"
    with ThreadPoolExecutor() as pool:
        pages = list(pool.map(lambda client: client.post(url, form).words, clients))
    assert all("Question voided, with 1 other answer." in words for words in pages)
    assert build.count(Regrade) == 2
