"""Record outside training and certifications, and decide on them."""

from collections.abc import Collection
from datetime import date, datetime
from typing import Any, TypeVar

from sqlalchemy import Select, select

from trainer import access
from trainer.audit import log as audit
from trainer.clock import to_local
from trainer.current import agency
from trainer.db import db, lock, writing
from trainer.errors import FieldError, UserError
from trainer.hours.models import Claim, OutsideCertification, OutsideTraining, Status
from trainer.people.models import Person

Kind = TypeVar("Kind", bound=Claim)
MOST_HOURS = 80
_STANDING = (Status.WAITING, Status.APPROVED)


def today(now: datetime) -> date:
    return to_local(now, agency().zone).date()


def record_training(
    person: Person,
    now: datetime,
    *,
    title: str,
    provider: str,
    category: str,
    completed_on: date,
    hours: float,
    score_percent: int | None = None,
) -> OutsideTraining:
    if not 1 <= hours * 60 <= MOST_HOURS * 60:
        raise FieldError("hours", f"Enter at least a minute, and at most {MOST_HOURS} hours.")
    if completed_on > today(now):
        raise FieldError("completed_on", "That is in the future. Record it once it is done.")
    identity = {"title": title, "completed_on": completed_on}
    rest = {"provider": provider, "category": category, "score_percent": score_percent}
    return _record(OutsideTraining, person, identity, rest | {"minutes": round(hours * 60)}, now)


def record_certification(
    person: Person,
    now: datetime,
    *,
    title: str,
    provider: str,
    number: str,
    issued_on: date,
    expires_on: date,
) -> OutsideCertification:
    if issued_on > today(now):
        raise FieldError("issued_on", "That is in the future. Record it once it is issued.")
    if expires_on < issued_on:
        raise FieldError("expires_on", "It cannot expire before it was issued.")
    identity = {"title": title, "issued_on": issued_on}
    rest = {"provider": provider, "number": number, "expires_on": expires_on}
    return _record(OutsideCertification, person, identity, rest, now)


def _record(
    model: type[Kind], person: Person, identity: dict[str, Any], rest: dict[str, Any], now: datetime
) -> Kind:
    """The same claim sent twice is recorded once."""
    with writing():
        lock(person)
        standing = select(model).filter_by(person_id=person.id, **identity)
        if same := db.session.scalar(standing.where(model.status.in_(_STANDING))):
            if any(getattr(same, name) != value for name, value in rest.items()):
                raise FieldError("title", "You have already recorded this for that date.")
            return same
        claim = model(person_id=person.id, created_at=now, **identity)
        detail = "; ".join([*map(str, identity.values()), audit.apply_changes(claim, rest)])
        db.session.add(claim)
        audit.record(person, f"{claim.kind}.recorded", claim, detail.replace("none → ", ""), now)
    return claim


def approve(by: Person, claim: Claim, now: datetime) -> None:
    _decide(by, claim, Status.APPROVED, "", now)


def decline(by: Person, claim: Claim, reason: str, now: datetime) -> None:
    """It also takes back an approval that was given in error."""
    if not reason.strip():
        raise FieldError("reason", "Say why, so that it can be put right.")
    _decide(by, claim, Status.DECLINED, reason, now)


def withdraw(claim: Claim, now: datetime) -> None:
    """By its owner, before anyone has decided."""
    with writing():
        if lock(claim).status == Status.WAITING:
            claim.status = Status.WITHDRAWN
            audit.record(claim.person, f"{claim.kind}.withdrawn", claim, "", now)
        elif claim.status != Status.WITHDRAWN:
            raise UserError(f"This has been {claim.status}. Ask a supervisor to change it.")


def _decide(by: Person, claim: Claim, status: Status, reason: str, now: datetime) -> None:
    if not access.supervises(by, claim.person):
        raise UserError("Only someone else who supervises this person can decide on this.")
    with writing():
        if lock(claim).status == status:
            return
        if claim.status not in _STANDING:
            raise UserError(f"This has been {claim.status}. It must be recorded again.")
        claim.status, claim.reason = status, reason
        claim.decided_by_id, claim.decided_at = by.id, now
        audit.record(by, f"{claim.kind}.{status}", claim, reason, now)


def waiting_for(supervisor: Person) -> list[Claim]:
    """The oldest first."""
    theirs = access.visible_person_ids(supervisor).where(Person.id != supervisor.id)
    claims: list[Claim] = [
        *db.session.scalars(claims_of(OutsideTraining, theirs, [Status.WAITING])),
        *db.session.scalars(claims_of(OutsideCertification, theirs, [Status.WAITING])),
    ]
    return sorted(claims, key=lambda claim: claim.created_at)


def claims_of(
    model: type[Kind], person_ids: Collection[int] | Select[int], statuses: Collection[Status]
) -> Select[Kind]:
    return select(model).where(model.person_id.in_(person_ids), model.status.in_(statuses))
