"""End an attempt, count its score, and count it again when a grade changes."""

from collections import defaultdict
from datetime import datetime

from flask import current_app
from sqlalchemy import bindparam, case, func, select

from question_bank.errors import ContentError
from trainer import audit
from trainer.console.deliveries import delivery_of
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.exams import outcomes
from trainer.exams.models import Attempt, Entry, Score
from trainer.people.models import Person
from trainer.records.answers import Graded, record_answers, regraded
from trainer.records.models import EXAM, AskedQuestion, Result

_OVERDUE = (
    select(Attempt)
    .filter_by(finished_at=None, paused_at=None)
    .where(Attempt.deadline <= bindparam("now"))
    .order_by(Attempt.deadline)
)
_OWN_OVERDUE = _OVERDUE.filter_by(person_id=bindparam("person_id"))


def close_overdue(now: datetime, person_id: int | None = None) -> None:
    """Grade attempts whose time is up, as of their deadlines. One indexed query if none is."""
    overdue = _OVERDUE if person_id is None else _OWN_OVERDUE
    for attempt in db.session.scalars(overdue, {"now": now, "person_id": person_id}).all():
        try:
            close_if_overdue(attempt, now)
        except (ContentError, LookupError, ValueError):
            # Every supervisor's page comes through here. One bad record must not shut them all.
            current_app.logger.exception("Attempt %d could not be graded.", attempt.id)


def close_if_overdue(attempt: Attempt, now: datetime) -> None:
    if attempt.is_overdue(now):
        with writing():
            if _lock(attempt).is_overdue(now):
                _grade(attempt, attempt.deadline, "Time ran out")


def finish(attempt: Attempt, now: datetime) -> None:
    """Hand it in. A second time changes nothing."""
    with writing():
        if _lock(attempt).is_overdue(now):
            _grade(attempt, attempt.deadline, "Time ran out")
        elif attempt.paused_at:
            raise UserError("This attempt is paused. A supervisor must resume it first.")
        elif not attempt.finished_at:
            _grade(attempt, now, "Handed in")


def _lock(attempt: Attempt) -> Attempt:
    """The person first, as everything does that starts attempts or issues certificates."""
    lock(attempt.person)
    return lock(attempt)


def _grade(attempt: Attempt, at: datetime, how: str) -> None:
    standing, seconds = _replay(attempt)
    questions = select(AskedQuestion).filter_by(run_id=attempt.id).order_by(AskedQuestion.position)

    def answered_at(asked: AskedQuestion) -> datetime:
        return standing[asked.position].at if asked.position in standing else at

    graded = []
    for asked in sorted(db.session.scalars(questions), key=answered_at):
        entry = standing.get(asked.position)
        answer = entry.answer if entry and entry.answer else {}
        marked = delivery_of(asked).mark(asked, answer)
        spent = seconds[asked.position] if entry else None
        graded.append(
            Graded(asked, answer, marked.grade, answered_at(asked), spent, marked.guessed)
        )
    record_answers(graded)
    attempt.finished_at = at
    attempt.person.closed_book_attempt_id = None
    _count(attempt, how, None, at)
    outcomes.finished(attempt, at)


def _replay(attempt: Attempt) -> tuple[dict[int, Entry], dict[int, float]]:
    """By position, the entry that stands and the seconds spent. No second is counted twice."""
    standing: dict[int, Entry] = {}
    seconds: dict[int, float] = defaultdict(float)
    previous = attempt.started_at
    entries = select(Entry).filter_by(attempt_id=attempt.id).order_by(Entry.id)
    for entry in db.session.scalars(entries):
        since = max(previous, entry.shown_at or previous)
        seconds[entry.position] += max(0.0, (entry.at - since).total_seconds())
        previous = max(previous, entry.at)
        if entry.answer:
            standing[entry.position] = entry
    return standing, seconds


def _count(attempt: Attempt, reason: str, by: Person | None, at: datetime) -> None:
    counted, correct, critical = db.session.execute(
        select(
            func.count(),
            func.count(case((Result.correct, 1))),
            func.count(case((Result.critical, 1))),
        ).where(Result.run_id == attempt.id, ~Result.voided)
    ).one()
    passed = attempt.blueprint.passes(correct, counted, critical)
    figures = {"correct": correct, "counted": counted, "critical": critical, "passed": passed}
    for name, value in figures.items():
        setattr(attempt, name, value)
    by_id = by.id if by else None
    db.session.add(Score(attempt_id=attempt.id, reason=reason, by_id=by_id, at=at, **figures))
    db.session.expire(attempt, ["scores"])


def _summary(attempt: Attempt) -> str:
    verdict = "passed" if attempt.passed else "not passed"
    return f"{attempt.correct} of {attempt.counted}, {attempt.critical} critical, {verdict}"


@regraded.connect
def _recount(result: Result, by: Person, now: datetime) -> None:
    attempt = db.session.get(Attempt, result.run_id) if result.kind == EXAM else None
    if attempt is None:
        return
    before, had_passed = _summary(_lock(attempt)), attempt.passed
    asked = db.session.get_one(AskedQuestion, result.question_id)
    db.session.expire(asked, ["regrades"])
    latest = asked.regrades[-1]
    reason = f"Question {asked.position} {latest.outcome}: {latest.reason}"
    _count(attempt, reason, by, now)
    audit.record(by, "attempt.rescored", attempt, f"{before} → {_summary(attempt)}", now)
    if attempt.passed != had_passed:
        outcomes.overturned(attempt, reason, by, now)
