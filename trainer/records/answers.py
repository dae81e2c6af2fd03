"""Make answers final, and change their grades. Nothing else writes to either record."""

from collections.abc import Sequence
from dataclasses import dataclass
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


@dataclass(frozen=True)
class Graded:
    """An answer that has its grade and is not yet final."""

    asked: AskedQuestion
    answer: Answer
    grade: Grade
    at: datetime
    seconds: float | None
    guessed: bool = False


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
    return record_answers([Graded(asked, answer, grade, now, seconds, guessed)])[0]


def record_answers(graded: Sequence[Graded]) -> list[Result]:
    """All of them or none, in two statements."""
    rows = [_rows_for(each) for each in graded]
    results = [result for _, result in rows]
    with writing():
        db.session.add_all(final for final, _ in rows)
        db.session.flush()
        db.session.add_all(results)
        for result in results:
            answered.send(result)
    return results


def _rows_for(graded: Graded) -> tuple[FinalAnswer, Result]:
    asked, answer = graded.asked, graded.answer
    question, run = asked.question, asked.run
    final = FinalAnswer(
        question_id=asked.id,
        given=answer,
        grade_document=graded.grade.model_dump_json(exclude_defaults=True),
        guessed=graded.guessed,
        seconds=graded.seconds,
        answered_at=graded.at,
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
        seconds=graded.seconds,
        answered_at=graded.at,
    )
    _stand(result, final, "restored")
    return final, result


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
