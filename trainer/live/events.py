"""Read and add to the log of what a trainee did on a live call."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime

from sqlalchemy import select

from scenarios.live.play import Move
from trainer.audit.models import AuditEntry
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.exams.models import Attempt
from trainer.live.models import CallEvent
from trainer.records.models import EXAM, AskedQuestion, FinalAnswer

_PAUSED, _RESUMED = "attempt.paused", "attempt.resumed"


class CallClosed(UserError):
    """The answer is final, or its exam is not running."""


def events_of(question_id: int) -> list[CallEvent]:
    log = select(CallEvent).filter_by(question_id=question_id).order_by(CallEvent.position)
    return list(db.session.scalars(log))


def as_moves(events: list[CallEvent]) -> list[Move]:
    return [Move(each.kind, each.seconds, each.ask, each.typed, each.entry) for each in events]


def moves_of(question_id: int) -> list[Move]:
    return as_moves(events_of(question_id))


def _seconds_paused(attempt_id: int, since: datetime) -> float:
    changes = db.session.execute(
        select(AuditEntry.action, AuditEntry.at)
        .filter_by(subject_table=Attempt.__tablename__, subject_id=str(attempt_id))
        .where(AuditEntry.action.in_((_PAUSED, _RESUMED)), AuditEntry.at >= since)
        .order_by(AuditEntry.id)
    )
    total, paused_at = 0.0, None
    for action, at in changes:
        if action == _RESUMED and paused_at:
            total += (at - paused_at).total_seconds()
        paused_at = at if action == _PAUSED else None
    return total


def seconds_on_call(asked: AskedQuestion, events: list[CallEvent], now: datetime) -> float:
    """Since pickup, less any time that a supervisor had the exam paused."""
    if not events:
        return 0.0
    last = events[-1]
    paused = _seconds_paused(asked.run_id, last.at) if asked.run.kind == EXAM else 0.0
    return last.seconds + max(0.0, (now - last.at).total_seconds() - paused)


def require_open(asked: AskedQuestion, now: datetime) -> None:
    if db.session.scalar(select(FinalAnswer.question_id).filter_by(question_id=asked.id)):
        raise CallClosed("This call is over.")
    if asked.run.kind == EXAM:
        attempt = db.session.get(Attempt, asked.run_id)
        if attempt is None or not attempt.is_running(now):
            raise CallClosed("This attempt is paused or has ended.")


def add_move(
    asked: AskedQuestion, choose: Callable[[list[Move]], Move | None], now: datetime
) -> None:
    """`choose` is given the moves so far, and gives None for one that was already made."""
    with writing():
        require_open(lock(asked), now)
        events = events_of(asked.id)
        if move := choose(as_moves(events)):
            move = replace(move, seconds=seconds_on_call(asked, events, now))
            db.session.add(
                CallEvent(
                    question_id=asked.id,
                    position=len(events) + 1,
                    kind=move.kind,
                    ask=move.ask,
                    typed=move.typed,
                    entry=dict(move.entry),
                    seconds=move.seconds,
                    at=now,
                )
            )
