from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from trainer.db import Base
from trainer.people.models import Person


class SignedReport(Base):
    """A person's report exactly as it stood when a supervisor signed it. Append-only."""

    __tablename__ = "signed_reports"

    id: Mapped[int] = mapped_column(primary_key=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), index=True)
    token: Mapped[str] = mapped_column(unique=True)
    """From the form, so that sending it twice signs once."""
    document: Mapped[str] = mapped_column(deferred=True)
    about: Mapped[str]
    comment: Mapped[str]
    by_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    by_name: Mapped[str]
    signed_at: Mapped[datetime]

    person: Mapped[Person] = relationship(foreign_keys=[person_id])
    acknowledgment: Mapped["Acknowledgment | None"] = relationship(lazy="joined", viewonly=True)

    @property
    def audit_label(self) -> str:
        return f"Competency report: {self.person.audit_label}"


class Acknowledgment(Base):
    """The person has read their signed report. It does not say that they agree. Append-only."""

    __tablename__ = "acknowledgments"

    report_id: Mapped[int] = mapped_column(ForeignKey("signed_reports.id"), primary_key=True)
    name: Mapped[str]
    comment: Mapped[str]
    at: Mapped[datetime]
