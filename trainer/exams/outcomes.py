"""What follows from a score: the certificate, and when answers may be reviewed."""

from datetime import datetime

from sqlalchemy import select

from trainer import audit
from trainer.certificates.issuing import issue, revoke
from trainer.certificates.models import Certificate
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.exams.models import Attempt, Sitting
from trainer.people.models import Person
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion


def finished(attempt: Attempt, now: datetime) -> None:
    db.session.expire(attempt.sitting, ["attempts"])
    _certify(attempt.sitting, now)
    schedule_review(attempt.sitting, now)


def overturned(attempt: Attempt, reason: str, by: Person, now: datetime) -> None:
    """A regrade has turned a fail into a pass, or a pass into a fail."""
    db.session.expire(attempt.sitting, ["attempts"])
    if not attempt.passed:
        for certificate in certificates_of([attempt]):
            why = f"After a regrade the attempt no longer passes. {reason}"
            revoke(by, certificate, why, now, by_regrade=True)
    _certify(attempt.sitting, now)
    schedule_review(attempt.sitting, now)


def certificates_of(attempts: list[Attempt]) -> list[Certificate]:
    """Newest first."""
    theirs = select(Certificate).where(Certificate.attempt_id.in_([each.id for each in attempts]))
    return list(db.session.scalars(theirs.order_by(Certificate.id.desc())))


def _certify(sitting: Sitting, now: datetime) -> None:
    """One certificate a sitting. One that a supervisor chose to revoke is not issued again."""
    attempt = sitting.passed
    if attempt is None or not attempt.blueprint.certifies:
        return
    earlier = certificates_of(sitting.attempts)
    if not all(each.revocation and each.revocation.by_regrade for each in earlier):
        return
    digests = select(AskedQuestion.pack_digest).filter_by(run_id=attempt.id).distinct()
    packs = map(stored_pack, db.session.scalars(digests).all())
    issue(
        attempt.person,
        attempt.title,
        now,
        exam_id=attempt.exam_id,
        attempt_id=attempt.id,
        policies=sorted({(pack.policy, pack.version) for pack in packs}),
        correct=attempt.correct or 0,
        counted=attempt.counted or 0,
        earned_at=attempt.finished_at or now,
        valid_months=attempt.blueprint.valid_months,
    )


def schedule_review(sitting: Sitting, now: datetime) -> None:
    """Apply each finished attempt's own review rule. What has opened stays open."""
    due_at = sitting.assignment.due_at if sitting.assignment else None
    for attempt in sitting.attempts:
        opens = attempt.run.review_from
        if attempt.finished_at and not (opens and opens <= now):
            attempt.run.review_from = {
                "at_once": now,
                "when_done": now if sitting.passed or sitting.used_up else None,
                "when_due": due_at and max(due_at, now),
                "on_release": None,
            }[attempt.blueprint.review]


def release_review(by: Person, attempt: Attempt, now: datetime) -> None:
    if by.id == attempt.person_id:
        raise UserError("Nobody can do this for their own exam.")
    with writing():
        if not lock(attempt).finished_at:
            raise UserError("Answers can be reviewed only after the attempt has ended.")
        opens = attempt.run.review_from
        if not (opens and opens <= now):
            attempt.run.review_from = now
            audit.record(by, "attempt.review_opened", attempt, "", now)
