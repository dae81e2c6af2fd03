from datetime import datetime
from typing import Any

from sqlalchemy import JSON, CheckConstraint, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from trainer.db import Base
from trainer.people.models import Group, Person


class Assignment(Base):
    """For one person, or for whoever is in a group, now or later."""

    __tablename__ = "assignments"
    __table_args__ = (CheckConstraint("(group_id IS NULL) <> (person_id IS NULL)", "one_target"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    kind: Mapped[str]
    subject_id: Mapped[int | None]
    """The exam or course, in the kind's own table."""
    settings: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)
    """For a kind with no table of its own."""
    title: Mapped[str]
    group_id: Mapped[int | None] = mapped_column(ForeignKey("groups.id"), index=True)
    person_id: Mapped[int | None] = mapped_column(ForeignKey("people.id"), index=True)
    opens_at: Mapped[datetime]
    due_at: Mapped[datetime | None]
    closes: Mapped[bool]
    """Whether work stops when it is due. If not, it may be finished late."""
    by_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    created_at: Mapped[datetime]
    canceled_at: Mapped[datetime | None]

    group: Mapped[Group | None] = relationship()
    person: Mapped[Person | None] = relationship(foreign_keys=[person_id])
    by: Mapped[Person] = relationship(foreign_keys=[by_id])

    @property
    def origin(self) -> str:
        """For `Run.origin`."""
        return f"assignment:{self.id}"

    @property
    def closes_at(self) -> datetime | None:
        return self.due_at if self.closes else None

    @property
    def target(self) -> Group | Person:
        target = self.group or self.person
        assert target is not None
        return target

    def has_closed(self, now: datetime) -> bool:
        return self.closes_at is not None and self.closes_at <= now

    def is_open(self, now: datetime) -> bool:
        return self.canceled_at is None and self.opens_at <= now and not self.has_closed(now)

    @property
    def audit_label(self) -> str:
        return f"{self.title} for {self.target.name}"
