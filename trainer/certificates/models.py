from datetime import date, datetime
from enum import StrEnum

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from trainer.db import Base
from trainer.people.models import Person


class Status(StrEnum):
    VALID = "valid"
    EXPIRED = "expired"
    REVOKED = "revoked"


class Certificate(Base):
    """Everything printed on it is frozen here. Append-only."""

    __tablename__ = "certificates"

    id: Mapped[int] = mapped_column(primary_key=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), index=True)
    exam_id: Mapped[int] = mapped_column(ForeignKey("exams.id"))
    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"), index=True)
    renews_id: Mapped[int | None] = mapped_column(ForeignKey("certificates.id"))
    serial: Mapped[str] = mapped_column(unique=True)
    token: Mapped[str] = mapped_column(unique=True)
    """The unguessable part of its verification page's address."""
    holder: Mapped[str]
    title: Mapped[str]
    agency: Mapped[str]
    policies: Mapped[list[list[str]]] = mapped_column(JSON)
    """The name and version of each."""
    correct: Mapped[int]
    counted: Mapped[int]
    issued_at: Mapped[datetime]
    issued_on: Mapped[date]
    expires_at: Mapped[datetime | None]
    expires_on: Mapped[date | None]
    """The last day on which it is valid."""

    person: Mapped[Person] = relationship()
    revocation: Mapped["Revocation | None"] = relationship(lazy="joined", viewonly=True)

    @property
    def score(self) -> float:
        return self.correct / self.counted

    def status(self, at: datetime) -> Status | None:
        """As it stood at any moment. None before it was issued."""
        if at < self.issued_at:
            return None
        if self.revocation and self.revocation.at <= at:
            return Status.REVOKED
        return Status.EXPIRED if self.expires_at and self.expires_at <= at else Status.VALID

    @property
    def audit_label(self) -> str:
        return f"{self.serial}: {self.title}, {self.holder}"


class Revocation(Base):
    """Append-only: a revoked certificate never comes back."""

    __tablename__ = "revocations"

    certificate_id: Mapped[int] = mapped_column(ForeignKey("certificates.id"), primary_key=True)
    reason: Mapped[str]
    by_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    by_regrade: Mapped[bool]
    """It followed from a changed grade, and was no decision about the holder."""
    at: Mapped[datetime]

    by: Mapped[Person] = relationship()
