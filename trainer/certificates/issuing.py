"""Issue and revoke certificates."""

import calendar
import secrets
from collections.abc import Iterable
from datetime import date, datetime, timedelta

from sqlalchemy import select

from trainer import audit, formats
from trainer.certificates.models import Certificate, Revocation
from trainer.clock import start_of_day, to_local
from trainer.current import agency
from trainer.db import db, lock, writing
from trainer.errors import FieldError, UserError
from trainer.people.models import Person

_SERIAL_CHARACTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ"  # None that is misread as another.


def issue(
    person: Person,
    title: str,
    now: datetime,
    *,
    exam_id: int,
    attempt_id: int,
    policies: Iterable[tuple[str, str]],
    correct: int,
    counted: int,
    earned_at: datetime,
    valid_months: int | None,
) -> Certificate:
    """Validity runs from the day of the exam, even when a regrade brings the pass later."""
    zone = agency().zone
    today, earned_on = to_local(now, zone).date(), to_local(earned_at, zone).date()
    last_day = months_after(earned_on, valid_months) if valid_months else None
    earlier = select(Certificate.id).filter_by(person_id=person.id, exam_id=exam_id)
    with writing():
        certificate = Certificate(
            person_id=person.id,
            exam_id=exam_id,
            attempt_id=attempt_id,
            renews_id=db.session.scalar(earlier.order_by(Certificate.id.desc()).limit(1)),
            serial=f"{today.year}-{_serial_group()}-{_serial_group()}",
            token=secrets.token_hex(16),
            holder=person.name,
            title=title,
            agency=agency().name,
            policies=[list(policy) for policy in policies],
            correct=correct,
            counted=counted,
            issued_at=now,
            issued_on=today,
            expires_at=start_of_day(last_day + timedelta(days=1), zone) if last_day else None,
            expires_on=last_day,
        )
        db.session.add(certificate)
        validity = f"valid through {formats.date(last_day)}" if last_day else "does not expire"
        detail = f"{correct} of {counted} correct; {validity}"
        audit.record(None, "certificate.issued", certificate, detail, now)
    return certificate


def revoke(
    by: Person, certificate: Certificate, reason: str, now: datetime, *, by_regrade: bool = False
) -> None:
    """The caller has checked that `by` supervises the holder. A second time changes nothing."""
    if not reason.strip():
        raise FieldError("reason", "Give a reason.")
    if by.id == certificate.person_id:
        raise UserError("Nobody can revoke their own certificate.")
    with writing():
        lock(certificate.person)
        if db.session.get(Revocation, certificate.id):
            return
        db.session.add(
            Revocation(
                certificate_id=certificate.id,
                reason=reason,
                by_id=by.id,
                by_regrade=by_regrade,
                at=now,
            )
        )
        audit.record(by, "certificate.revoked", certificate, reason, now)
        db.session.expire(certificate, ["revocation"])


def months_after(day: date, months: int) -> date:
    """The same day of the month, or the last day of a month that is too short."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def _serial_group() -> str:
    return "".join(secrets.choice(_SERIAL_CHARACTERS) for _ in range(4))
