"""Sign a person's report, which freezes it, and acknowledge one."""

from dataclasses import replace
from datetime import datetime

from pydantic import TypeAdapter
from sqlalchemy import select

from trainer import audit
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.people.models import Person
from trainer.reports.models import Acknowledgment, SignedReport
from trainer.reports.person import person_sheet
from trainer.reports.scope import Scope, closed_runs
from trainer.reports.sheet import Sheet

_SHEET = TypeAdapter(Sheet)


def sign(by: Person, person: Person, scope: Scope, comment: str, token: str) -> SignedReport:
    """The caller has checked that `by` supervises `person`.

    The person will read it, so it leaves out exam answers that they may not yet see.
    """
    if by.id == person.id:
        raise UserError("Nobody can sign their own report.")
    theirs = replace(scope, end=scope.last_day, closed_runs=closed_runs(person, scope.now))
    sheet, token = person_sheet(person, theirs), f"{by.id}:{person.id}:{token}"
    document = _SHEET.dump_json(sheet, exclude_defaults=True).decode()
    with writing():
        lock(person)
        if earlier := db.session.scalar(select(SignedReport).filter_by(token=token)):
            if earlier.comment != comment:
                raise UserError("This form was already signed. Open the report again to sign anew.")
            return earlier
        report = SignedReport(
            person=person,
            token=token,
            document=document,
            about=sheet.about,
            comment=comment,
            by_id=by.id,
            by_name=by.name,
            signed_at=scope.now,
        )
        db.session.add(report)
        audit.record(by, "report.signed", report, sheet.about, scope.now)
    return report


def frozen_sheet(report: SignedReport) -> Sheet:
    return _SHEET.validate_json(report.document)


def acknowledge(report: SignedReport, comment: str, now: datetime) -> None:
    """For the person whom it is about. A second time changes nothing."""
    with writing():
        person = lock(report.person)
        if db.session.get(Acknowledgment, report.id) is None:
            db.session.add(
                Acknowledgment(report_id=report.id, name=person.name, comment=comment, at=now)
            )
            audit.record(person, "report.acknowledged", report, "", now)


def signed_for(person: Person) -> list[SignedReport]:
    theirs = select(SignedReport).filter_by(person_id=person.id)
    return list(db.session.scalars(theirs.order_by(SignedReport.id.desc())))
