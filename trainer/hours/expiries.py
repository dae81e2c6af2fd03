"""Outside certifications as of a date, and everything that one person has coming due."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Literal

from trainer.assignments.standings import due_dates
from trainer.certificates.holdings import held, to_renew
from trainer.certificates.models import Certificate
from trainer.certificates.models import Status as CertificateStatus
from trainer.db import db
from trainer.hours.claims import claims_of, today
from trainer.hours.models import OutsideCertification, Status
from trainer.hours.standings import standings
from trainer.people.models import Person
from trainer.refreshers.duties import duties

SOON = timedelta(days=90)


@dataclass(frozen=True)
class Deadline:
    key: str
    """The same each time, so that a calendar updates its event and does not add another."""
    day: date
    title: str
    kind: Literal["due", "expires"]
    renewable: Certificate | None = None


def certifications(person_ids: Collection[int], as_of: date) -> list[OutsideCertification]:
    """Approved ones, soonest to expire first. A later one of the same name replaces the earlier."""
    issued = (
        claims_of(OutsideCertification, person_ids, [Status.APPROVED])
        .where(OutsideCertification.issued_on <= as_of)
        .order_by(OutsideCertification.expires_on, OutsideCertification.id)
    )
    latest = {(each.person_id, each.title.casefold()): each for each in db.session.scalars(issued)}
    return sorted(latest.values(), key=lambda each: each.expires_on)


def expiring_certifications(person_ids: Collection[int], as_of: date) -> list[OutsideCertification]:
    """Those of active people that expire within 90 days, or did so within the last 90."""
    return [
        each
        for each in certifications(person_ids, as_of)
        if each.person.active and abs(each.expires_on - as_of) <= SOON
    ]


def deadlines(person: Person, now: datetime) -> list[Deadline]:
    """Soonest first, with those that have passed and are still outstanding."""
    return sorted([*_expiries(person, now), *_due(person, now)], key=lambda each: each.day)


def _expiries(person: Person, now: datetime) -> Iterator[Deadline]:
    renewable = to_renew([person.id], now)
    for each in held([person.id], now):
        if each.expires_on and each.status(now) != CertificateStatus.REVOKED:
            offer = each if each in renewable else None
            yield Deadline(f"certificate-{each.id}", each.expires_on, each.title, "expires", offer)
    for other in certifications([person.id], today(now)):
        if other.expires_on >= today(now) - SOON:
            yield Deadline(f"certification-{other.id}", other.expires_on, other.title, "expires")


def _due(person: Person, now: datetime) -> Iterator[Deadline]:
    for assignment in due_dates(person, now):
        assert assignment.due_at is not None
        day = today(assignment.due_at)
        yield Deadline(f"assignment-{assignment.id}", day, assignment.title, "due")
    for duty in duties([person.id], now):
        if duty.state != "done":
            key = f"refresher-{duty.refresher.id}-{duty.period.first}"
            yield Deadline(key, duty.period.last, duty.title, "due")
    for standing in standings([person.id], today(now)):
        requirement, cycle = standing.requirement, standing.cycle
        if cycle and standing.left:
            title = f"{requirement.name}: {requirement.hours:g} hours"
            yield Deadline(f"hours-{requirement.id}-{cycle.first}", cycle.last, title, "due")
