"""Who holds which certificates, as of any moment."""

from collections.abc import Collection
from datetime import datetime, timedelta

from sqlalchemy import Select, select

from trainer.certificates.models import Certificate, Status
from trainer.db import db

RENEWAL_WINDOW = timedelta(days=60)
People = Collection[int] | Select[int]


def issued_to(person_ids: People) -> Select[Certificate]:
    """Every one ever issued, newest first."""
    theirs = select(Certificate).where(Certificate.person_id.in_(person_ids))
    return theirs.order_by(Certificate.issued_at.desc(), Certificate.id.desc())


def held(person_ids: People, at: datetime) -> list[Certificate]:
    """The one that counted at that moment for each person and exam.

    That is the newest valid one, or failing that the newest.
    """
    counting: dict[tuple[int, int], Certificate] = {}
    for each in db.session.scalars(issued_to(person_ids).where(Certificate.issued_at <= at)):
        newer = counting.setdefault((each.person_id, each.exam_id), each)
        if each.status(at) == Status.VALID and newer.status(at) != Status.VALID:
            counting[each.person_id, each.exam_id] = each
    return list(counting.values())


def to_renew(person_ids: People, now: datetime) -> list[Certificate]:
    """Those that expire within the renewal window or have expired, and are not yet replaced."""
    due = [
        each
        for each in held(person_ids, now)
        if each.expires_at
        and each.expires_at - RENEWAL_WINDOW <= now
        and each.status(now) != Status.REVOKED
        and not _just_earned(each, now)
    ]
    return sorted(due, key=lambda each: each.expires_at or now)


def _just_earned(certificate: Certificate, now: datetime) -> bool:
    """A certificate that lasts only a month or two is not up for renewal in its first half."""
    assert certificate.expires_at is not None
    return now - certificate.issued_at < certificate.expires_at - now
