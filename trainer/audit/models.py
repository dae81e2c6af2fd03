from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from trainer.db import Base
from trainer.people.models import Person


class AuditEntry(Base):
    """Append-only. Names are copied in, so that an entry reads as it did on the day."""

    __tablename__ = "audit_entries"

    id: Mapped[int] = mapped_column(primary_key=True)
    at: Mapped[datetime] = mapped_column(index=True)
    actor_id: Mapped[int | None] = mapped_column(ForeignKey("people.id"))
    actor_label: Mapped[str]
    action: Mapped[str] = mapped_column(index=True)
    subject_table: Mapped[str | None]
    subject_id: Mapped[str | None]
    subject_label: Mapped[str]
    detail: Mapped[str]

    actor: Mapped[Person | None] = relationship()
