"""Move through a run that gives feedback after each answer."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import bindparam, case, exc, func, select

from trainer.console.deliveries import Entered, delivery_of
from trainer.db import db
from trainer.people.models import Person
from trainer.practice.selection import Selection, draw_next
from trainer.records.answers import record_answer
from trainer.records.models import AskedQuestion, Result, Run
from trainer.records.runs import ask, question_at, start_run

PRACTICE = "practice"
_TALLY = select(
    func.count(), func.count(case((Result.voided, 1))), func.count(case((Result.correct, 1)))
).where(Result.run_id == bindparam("run_id"))


@dataclass(frozen=True)
class Tally:
    answered: int
    counted: int
    """Answered, less any that were voided."""
    correct: int


def start(
    person: Person,
    title: str,
    selection: Selection,
    now: datetime,
    *,
    kind: str = PRACTICE,
    length: int | None = None,
    origin: str = "",
    back_url: str = "",
) -> Run:
    """Raises ContentError, and starts nothing, if no question fits the selection."""
    selection.draw("trial", now)
    settings = selection.model_dump(mode="json", exclude_defaults=True)
    return start_run(
        person, kind, title, now, settings=settings, length=length, origin=origin, back_url=back_url
    )


def tally(run_id: int) -> Tally:
    answered, voided, correct = db.session.execute(_TALLY, {"run_id": run_id}).one()
    return Tally(answered, answered - voided, correct)


def open_question(run: Run, position: int, now: datetime) -> AskedQuestion:
    """Ask the question at this position. A second tab gets the same one."""
    run_id, drawn = run.id, draw_next(run, position, now)
    try:
        return ask(run_id, position, [drawn], now)[0]
    except exc.IntegrityError:
        if (asked := question_at(run_id, position)) is None:
            raise
        return asked


def submit(asked: AskedQuestion, entered: Entered, now: datetime) -> None:
    """Raises NotAnAnswer. A question that already has its answer keeps it."""
    if asked.answer is not None:
        return
    delivery = delivery_of(asked)
    answer = delivery.read(asked, entered)
    marked = delivery.mark(asked, answer)
    seconds = max(0.0, (now - asked.asked_at).total_seconds())
    question_id = asked.id
    try:
        record_answer(asked, answer, marked.grade, now, seconds=seconds, guessed=marked.guessed)
    except exc.IntegrityError:
        if db.session.get(Result, question_id) is None:
            raise
