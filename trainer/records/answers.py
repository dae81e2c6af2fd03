"""Make answers final, and change their grades. Nothing else writes to either record."""

from datetime import datetime
from typing import Literal

from blinker import Namespace

from question_bank.answers import Answer
from question_bank.grading import Grade
from question_bank.keys import CODE
from trainer.audit import log as audit
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.people.models import Person
from trainer.records.models import AskedQuestion, FinalAnswer, Regrade, Result

Outcome = Literal["accepted", "voided", "restored"]

_signals = Namespace()
answered = _signals.signal("answered")
"""Sent with each new `Result`, inside its transaction. This is the hot path: do little."""
regraded = _signals.signal("regraded")
"""Sent with a changed `Result`, inside its transaction, with `by` and `now`."""


def record_answer(
    asked: AskedQuestion,
    answer: Answer,
    grade: Grade,
    now: datetime,
    *,
    seconds: float | None,
    guessed: bool = False,
) -> Result:
    """Raises IntegrityError if the question already has its answer, and changes nothing."""
    question, run = asked.question, asked.run
    final = FinalAnswer(
        question_id=asked.id,
        given=answer,
        grade_document=grade.model_dump_json(exclude_defaults=True),
        guessed=guessed,
        seconds=seconds,
        answered_at=now,
    )
    result = Result(
        question_id=asked.id,
        person_id=run.person_id,
        run_id=run.id,
        kind=run.kind,
        delivery=asked.delivery,
        pack=question.pack,
        task=question.task,
        topic=question.topic,
        code=question.key.code,
        rule=question.key.rule,
        difficulty=question.difficulty,
        chosen=answer.get(CODE, "") if question.key.asks_code else " · ".join(answer.values()),
        seconds=seconds,
        answered_at=now,
    )
    _stand(result, final, "restored")
    with writing():
        db.session.add(final)
        db.session.flush()
        db.session.add(result)
        answered.send(result)
    return result


def _stand(result: Result, final: FinalAnswer, outcome: Outcome) -> None:
    """A blank is wrong, but it sent nothing anywhere, so it is no kind of miss."""
    stands = outcome == "restored"
    result.voided = outcome == "voided"
    result.correct = outcome == "accepted" or (stands and final.grade.correct)
    result.miss = final.grade.miss if stands and final.given else None
    result.critical = stands and bool(final.given) and final.grade.critical
    result.guessed = stands and final.guessed


def regrade(question_id: int, outcome: Outcome, reason: str, by: Person, now: datetime) -> None:
    """The caller has checked that `by` supervises the person who answered."""
    if not reason.strip():
        raise UserError("Give a reason for changing the grade.")
    with writing():
        result = db.session.get(Result, question_id)
        if result is None:
            raise UserError("That question has no answer to regrade.")
        if lock(result).person_id == by.id:
            raise UserError("Nobody can regrade their own answer.")
        db.session.add(
            Regrade(question_id=question_id, outcome=outcome, reason=reason, by_id=by.id, at=now)
        )
        _stand(result, db.session.get_one(FinalAnswer, question_id), outcome)
        person = db.session.get_one(Person, result.person_id)
        audit.record(by, f"grade.{outcome}", person, f"Question {question_id}: {reason}", now)
        regraded.send(result, by=by, now=now)
