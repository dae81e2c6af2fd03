"""Challenge a grade."""

from datetime import datetime

from sqlalchemy import select

from trainer import audit
from trainer.db import db, lock, writing
from trainer.disputes.models import Dispute
from trainer.errors import FieldError, UserError
from trainer.people.models import Person
from trainer.records.models import AskedQuestion


def dispute_of(question_id: int) -> Dispute | None:
    return db.session.scalar(select(Dispute).filter_by(question_id=question_id))


def raise_dispute(person: Person, asked: AskedQuestion, reason: str, now: datetime) -> Dispute:
    """A question is disputed once: a second time gives the first dispute."""
    if not reason.strip():
        raise FieldError("reason", "Say why the grade should change.")
    with writing():
        if asked.run.person_id != lock(person).id or asked.answer is None:
            raise UserError("Only a graded question of your own can be disputed.")
        if dispute := dispute_of(asked.id):
            return dispute
        dispute = Dispute(question_id=asked.id, person_id=person.id, reason=reason, raised_at=now)
        db.session.add(dispute)
        audit.record(person, "dispute.raised", person, f"Question {asked.id}: {reason}", now)
    return dispute
