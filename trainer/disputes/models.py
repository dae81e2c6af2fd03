from datetime import datetime
from typing import Literal

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from trainer.db import Base
from trainer.people.models import Person
from trainer.records.models import AskedQuestion

Verdict = Literal["upheld", "accepted", "voided", "restored"]
VERDICTS: dict[str, str] = {
    "upheld": "Grade upheld",
    "accepted": "Answer accepted",
    "voided": "Question voided",
    "restored": "First grade restored",
}


class Dispute(Base):
    """A person's challenge to one grade of theirs. It is open until decided. Append-only."""

    __tablename__ = "disputes"

    id: Mapped[int] = mapped_column(primary_key=True)
    question_id: Mapped[int] = mapped_column(ForeignKey("questions.id"), unique=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), index=True)
    reason: Mapped[str]
    raised_at: Mapped[datetime]

    asked: Mapped[AskedQuestion] = relationship()
    person: Mapped[Person] = relationship()
    decision: Mapped["Decision | None"] = relationship(viewonly=True)


class Decision(Base):
    """What a supervisor decided about one answer, disputed or not. Append-only."""

    __tablename__ = "decisions"

    id: Mapped[int] = mapped_column(primary_key=True)
    question_id: Mapped[int] = mapped_column(ForeignKey("questions.id"), index=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), index=True)
    dispute_id: Mapped[int | None] = mapped_column(ForeignKey("disputes.id"), unique=True)
    """The dispute that it closed."""
    batch: Mapped[str] = mapped_column(index=True)
    """The fingerprint of its preview, shared by every answer that the decision reached."""
    extended: Mapped[bool]
    """It was made on another answer, and extended to this one."""
    verdict: Mapped[str]
    reason: Mapped[str]
    by_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    at: Mapped[datetime]

    asked: Mapped[AskedQuestion] = relationship()
    person: Mapped[Person] = relationship(foreign_keys=[person_id])
    by: Mapped[Person] = relationship(foreign_keys=[by_id])

    @property
    def words(self) -> str:
        return VERDICTS[self.verdict]
