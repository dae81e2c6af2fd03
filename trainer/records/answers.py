"""Make answers final, and change their grades. Nothing else writes to either record."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from blinker import Namespace
from sqlalchemy import insert

from question_bank.answers import Answer
from question_bank.grading import Grade
from question_bank.keys import CODE
from trainer.audit import log as audit
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.people.models import Person
from trainer.records.models import AskedQuestion, FinalAnswer, Regrade, Result

Outcome = Literal["accepted", "voided", "restored"]

_ADD_ANSWER, _ADD_RESULT = insert(FinalAnswer), insert(Result)
_signals = Namespace()
answered = _signals.signal("answered")
"""Sent with a copy of each new `Result`, inside its transaction. It is the hot path: do little."""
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
) -> None:
    """Raises IntegrityError if the question already has its answer, and changes nothing."""
    record_answers([Graded(asked, answer, grade, now, seconds, guessed)])


def record_answers(graded: Sequence[Graded]) -> None:
    """One or more: all of them or none, in two statements."""
    finals, results = [*map(_final_row, graded)], [*map(_result_row, graded)]
    with writing():
        connection = db.session.connection()
        connection.execute(_ADD_ANSWER, finals)
        connection.execute(_ADD_RESULT, results)
        for result in results:
            answered.send(Result(**result))


def _final_row(graded: Graded) -> dict[str, Any]:
    return {
        "question_id": graded.asked.id,
        "given": graded.answer,
        "grade_document": graded.grade.model_dump_json(exclude_defaults=True),
        "guessed": graded.guessed,
        "seconds": graded.seconds,
        "answered_at": graded.at,
    }


def _result_row(graded: Graded) -> dict[str, Any]:
    asked, answer = graded.asked, graded.answer
    question, run = asked.question, asked.run
    return {
        "question_id": asked.id,
        "person_id": run.person_id,
        "run_id": run.id,
        "kind": run.kind,
        "delivery": asked.delivery,
        "pack": question.pack,
        "task": question.task,
        "topic": question.topic,
        "code": question.key.code,
        "rule": question.key.rule,
        "difficulty": question.difficulty,
        "chosen": answer.get(CODE, "") if question.key.asks_code else " · ".join(answer.values()),
        "seconds": graded.seconds,
        "answered_at": graded.at,
        **_standing(answer, graded.grade, graded.guessed, "restored"),
    }


def _standing(given: Answer, grade: Grade, guessed: bool, outcome: Outcome) -> dict[str, Any]:
    """A blank is wrong, but it sent nothing anywhere, so it is no kind of miss."""
    stands = outcome == "restored"
    return {
        "voided": outcome == "voided",
        "correct": outcome == "accepted" or (stands and grade.correct),
        "miss": grade.miss if stands and given else None,
        "critical": stands and bool(given) and grade.critical,
        "guessed": stands and guessed,
    }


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
        final = db.session.get_one(FinalAnswer, question_id)
        for name, value in _standing(final.given, final.grade, final.guessed, outcome).items():
            setattr(result, name, value)
        person = db.session.get_one(Person, result.person_id)
        audit.record(by, f"grade.{outcome}", person, f"Question {question_id}: {reason}", now)
        regraded.send(result, by=by, now=now)
