"""Twenty times SIGKILL under load: acknowledged means on disk, once."""

import itertools
import os
import random
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

import pytest
from sqlalchemy import select

from tests.support import build, exams, records
from tests.support.server import DROPPED, Server, Visitor, wait_until
from trainer.app import opened
from trainer.clock import now
from trainer.db import db
from trainer.exams.models import Attempt, Entry
from trainer.practice.selection import Selection
from trainer.records.models import AskedQuestion, Result
from trainer.records.runs import ask

KILLS = 20
MOST_PER_LIFE = 5
"""The most answers that a trainee gives between two kills."""
QUESTIONS = KILLS * MOST_PER_LIFE


@dataclass
class Trainee:
    """Answers in order, and after a dropped connection sends the same answer again."""

    username: str
    run_id: int
    address: str
    answers: list
    visitor: Visitor | None = None
    acknowledged: list = field(default_factory=list)
    cut_off: int = 0

    def answer(self, most, acknowledge=lambda: None):
        for fields in self.answers[len(self.acknowledged) :][:most]:
            position = len(self.acknowledged) + 1
            try:
                reply = self.visitor.post(f"{self.address}/{position}", fields, follow=False)
            except DROPPED:
                self.cut_off += 1
                return
            assert reply.status == 303, reply.text
            self.acknowledged.append(position)
            acknowledge()


def practicing():
    person = build.person()
    run, selection = records.run(person), Selection(pack="redcom")
    drawn = [selection.draw(f"{run.id} {number}", now()) for number in range(QUESTIONS)]
    answers = [exams.fields(asked) for asked in ask(run.id, 1, drawn, now())]
    return Trainee(person.username, run.id, f"/runs/{run.id}", answers)


def examined():
    person = build.person()
    attempt = exams.attempt(person, count=QUESTIONS)
    answers = [exams.fields(asked) for asked in exams.questions(attempt)]
    return Trainee(person.username, attempt.id, f"/attempts/{attempt.id}", answers)


def kill_under_load(server, trainees, after):
    """The kill comes with the `after`th acknowledgment, while other answers are on their way."""
    count, enough = itertools.count(1), threading.Event()

    def acknowledge():
        if next(count) >= after:
            enough.set()

    with ThreadPoolExecutor(len(trainees)) as threads:
        work = [threads.submit(each.answer, MOST_PER_LIFE, acknowledge) for each in trainees]
        wait_until(lambda: enough.wait(0.1) or all(each.done() for each in work))
        server.kill()
    for each in work:
        each.result()


def final_positions(run_id):
    positions = select(AskedQuestion.position).join(AskedQuestion.result)
    positions = positions.where(Result.run_id == run_id, Result.correct)
    return sorted(db.session.scalars(positions))


def saved_positions(attempt_id):
    saved = select(Entry.position).filter_by(attempt_id=attempt_id).where(Entry.answer.is_not(None))
    return sorted(set(db.session.scalars(saved)))


def assert_kept(stored, trainee):
    """One more may be there: stored, and killed before it could say so."""
    known = trainee.acknowledged
    assert stored in (known, [*known, len(known) + 1])


@pytest.mark.skipif(os.name == "nt", reason="needs SIGKILL")
def test_every_acknowledged_answer_survives_exactly_once_and_exams_resume(settings):
    with opened(settings):
        build.agency()
        in_practice, in_exams = [practicing(), practicing()], [examined(), examined()]
        deadlines = db.session.scalars(select(Attempt.deadline).order_by(Attempt.id)).all()
    trainees, dice = in_practice + in_exams, random.Random(20)
    with Server.of(settings) as server:
        server.ready()
        for each in trainees:
            each.visitor = Visitor(server)
            each.visitor.sign_in(each.username, build.PASSWORD)
        for _ in range(KILLS):
            kill_under_load(server, trainees, after=dice.randint(4, 12))
            server.start().ready()  # The server, not this test, is first to open what was left.
            with opened(settings):
                for each in in_practice:
                    assert_kept(final_positions(each.run_id), each)
                for each in in_exams:
                    assert_kept(saved := saved_positions(each.run_id), each)
                    page = each.visitor.get(f"{each.address}/resume")
                    assert (page.status, page.path) == (200, f"{each.address}/{len(saved) + 1}")
        for each in trainees:
            each.answer(1)
        for each in in_exams:
            assert each.visitor.post(f"{each.address}/hand-in", follow=False).status == 303
        assert "Traceback" not in server.output
    with opened(settings):
        assert all(final_positions(each.run_id) == each.acknowledged for each in trainees)
        assert db.session.scalars(select(Attempt.deadline).order_by(Attempt.id)).all() == deadlines
    assert all(len(each.acknowledged) > 5 for each in trainees)
    assert sum(each.cut_off for each in trainees) >= KILLS, "The kills did not land under load"
