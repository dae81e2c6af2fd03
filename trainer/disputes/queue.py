"""Lists of disputes and decisions."""

from sqlalchemy import Select, select
from sqlalchemy.orm import joinedload

from trainer import access
from trainer.db import db
from trainer.disputes.models import Decision, Dispute
from trainer.exams.models import Attempt
from trainer.people.models import Person
from trainer.records.models import AskedQuestion

_OPEN = (
    select(Dispute)
    .where(~Dispute.decision.has())
    .options(joinedload(Dispute.person), joinedload(Dispute.asked).joinedload(AskedQuestion.run))
    .order_by(Dispute.id)
)
_DECIDED = (
    select(Decision)
    .options(joinedload(Decision.person), joinedload(Decision.by))
    .options(joinedload(Decision.asked).joinedload(AskedQuestion.run))
    .order_by(Decision.id.desc())
)


def waiting_for(viewer: Person) -> Select[Dispute]:
    theirs = Dispute.person_id.in_(access.visible_person_ids(viewer))
    return _OPEN.where(theirs, Dispute.person_id != viewer.id)


def open_disputes(viewer: Person) -> list[Dispute]:
    """Those that `viewer` may decide, oldest first, with `person` and `asked.run`, in one query."""
    return list(db.session.scalars(waiting_for(viewer)))


def decided_for(viewer: Person) -> Select[Decision]:
    theirs = Decision.person_id.in_(access.visible_person_ids(viewer))
    return _DECIDED.where(theirs, Decision.person_id != viewer.id)


def raised_by(person: Person) -> list[Dispute]:
    """Their own that are still open."""
    return list(db.session.scalars(_OPEN.where(Dispute.person_id == person.id)))


def finished_attempts(person: Person) -> Select[Attempt]:
    ended = select(Attempt).filter_by(person_id=person.id).where(Attempt.finished_at.is_not(None))
    return ended.order_by(Attempt.id.desc())


def decisions_about(person: Person) -> Select[Decision]:
    return _DECIDED.where(Decision.person_id == person.id)


def decisions_on(question_id: int) -> list[Decision]:
    """Oldest first."""
    return list(db.session.scalars(_DECIDED.where(Decision.question_id == question_id)))[::-1]
