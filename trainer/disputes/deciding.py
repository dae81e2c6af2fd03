"""Apply a decision: all that was previewed, or none of it."""

from datetime import datetime

from sqlalchemy import select

from trainer import audit
from trainer.db import db, lock, writing
from trainer.disputes.matching import Reach
from trainer.disputes.models import Decision, Verdict
from trainer.disputes.previews import Change, Preview, effects, preview
from trainer.errors import FieldError, UserError
from trainer.people.models import Person
from trainer.records.answers import regrade
from trainer.records.models import AskedQuestion


class Stale(UserError):
    def __init__(self) -> None:
        super().__init__("Something changed after that preview, so nothing was applied.")


def decide(
    by: Person,
    asked: AskedQuestion,
    verdict: Verdict,
    reason: str,
    now: datetime,
    *,
    reach: Reach = "one",
    previewed: str = "",
) -> list[Decision]:
    """One record for each answer reached. Sending the same decision again gives the same ones.

    `previewed` is the fingerprint of the preview that `by` saw. Raises Stale, with nothing
    changed, if the decision would now do anything else.
    """
    if not reason.strip():
        raise FieldError("reason", "Give a reason.")
    try:
        return _apply(by, preview(by, asked, verdict, reach), previewed, reason, now)
    except UserError:
        if made := _just_made(by, asked.id, verdict, reason, previewed):
            return made
        raise


def _apply(by: Person, plan: Preview, previewed: str, reason: str, now: datetime) -> list[Decision]:
    first, *others = (change.asked.id for change in plan.changes)
    people = sorted({change.person for change in plan.changes}, key=lambda person: person.id)
    verdict, batch = plan.verdict, previewed or plan.fingerprint
    with writing():
        for person in people:
            lock(person)
        plan = effects(by, first, others, verdict)
        if plan.fingerprint != batch:
            raise Stale
        decisions = []
        for change in _in_safe_order(plan):
            if verdict != "upheld":
                regrade(change.asked.id, verdict, reason, by, now)
            if change.dispute:
                detail = f"Question {change.asked.id} {verdict}: {reason}"
                audit.record(by, "dispute.decided", change.person, detail, now)
            decisions.append(
                Decision(
                    question_id=change.asked.id,
                    person_id=change.person.id,
                    dispute_id=change.dispute.id if change.dispute else None,
                    batch=batch,
                    extended=change.asked.id != first,
                    verdict=verdict,
                    reason=reason,
                    by_id=by.id,
                    at=now,
                )
            )
        db.session.add_all(decisions)
    db.session.expire_all()  # Their lists of regrades and decisions have grown.
    return decisions


def _in_safe_order(plan: Preview) -> list[Change]:
    """An attempt is recounted after each regrade, and must not pass or fail only on the way.

    So one that passes takes its gains first, and one that does not takes its losses first.
    """
    passing = {rescore.attempt.id for rescore in plan.rescores if rescore.attempt.passed}

    def later(change: Change) -> bool:
        before, after = change.before, change.after
        gains = after.correct or (after.voided and not before.correct)
        return gains != (change.asked.run_id in passing)

    return sorted(plan.changes, key=later)


def _just_made(
    by: Person, question_id: int, verdict: Verdict, reason: str, previewed: str
) -> list[Decision]:
    on_it = select(Decision).filter_by(question_id=question_id).order_by(Decision.id.desc())
    last = db.session.scalar(on_it.limit(1))
    same = last and (last.by_id, last.verdict, last.reason) == (by.id, verdict, reason)
    if last is None or not same or previewed not in ("", last.batch):
        return []
    return list(
        db.session.scalars(select(Decision).filter_by(batch=last.batch).order_by(Decision.id))
    )
