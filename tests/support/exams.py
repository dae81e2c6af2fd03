"""Builders for exams, assignments, attempts and certificates, through the real functions."""

from sqlalchemy import select

from question_bank.answers import best_answer
from tests.support import build, records
from trainer.assignments.changes import assign
from trainer.clock import now
from trainer.db import db
from trainer.exams import attempts, entries, scoring
from trainer.exams.blueprint import Blueprint, Part
from trainer.exams.changes import add_exam
from trainer.exams.models import Exam
from trainer.exams.outcomes import certificates_of
from trainer.exams.sittings import admit
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion


def exam(by=None, title=None, *, pack="redcom", count=5, parts=None, **rules):
    """`rules` are those of `Blueprint`."""
    blueprint = Blueprint(parts=parts or [Part(pack=pack, medium=count)], **rules)
    return add_exam(by, title or f"Call coding {build.count(Exam) + 1}", blueprint, now())


def assignment(by, to, of=None, **dates):
    of = of or exam(by)
    return assign(by, "exam", of.title, to, now(), subject_id=of.id, **dates)


def sitting(person, of=None, **rules):
    """Leave to take an exam, with no assignment behind it."""
    return admit(person, of or exam(**rules))


def attempt(person, of=None, **rules):
    """Just started."""
    return attempts.start(sitting(person, of, **rules), now())


def questions(attempt):
    asked = select(AskedQuestion).filter_by(run_id=attempt.id).order_by(AskedQuestion.position)
    return db.session.scalars(asked).all()


def fields(asked, right=True):
    """What to post. A wrong answer needs a typed question."""
    key = asked.question.key
    answer = (
        best_answer(key) if right else records.wrong_answer(stored_pack(asked.pack_digest), key)
    )
    entered = records.entered(asked, answer)
    return {name: [value] if isinstance(value, str) else value for name, value in entered.items()}


def hand_in(attempt, wrong=0):
    """Answer every question, the first `wrong` of them wrongly, and finish."""
    for asked in questions(attempt):
        assert entries.save(asked, fields(asked, asked.position > wrong), now()) is None
    scoring.finish(attempt, now())
    return attempt


def finished(person, of=None, *, wrong=0, **rules):
    return hand_in(attempt(person, of, **rules), wrong)


def certificate(person, of=None, **rules):
    return certificates_of([finished(person, of, **rules)])[0]
