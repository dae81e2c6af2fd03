from datetime import date, datetime
from enum import StrEnum

from sqlalchemy import JSON, Column, ForeignKey, Index, Table
from sqlalchemy.orm import Mapped, declared_attr, mapped_column, relationship

from trainer.db import Base
from trainer.people.models import BY_NAME, Group, Person

MEASURED = "trainer"
CATEGORIES = {
    MEASURED: "Dispatch Trainer",
    "classroom": "Classroom",
    "online": "Other online course",
    "conference": "Conference or seminar",
    "drill": "Drill or ride-along",
    "review": "Call review",
    "teaching": "Teaching",
    "other": "Other",
}


class ActiveTime(Base):
    """Seconds earned on one local day in one run. It can be rebuilt from the answers."""

    __tablename__ = "active_time"
    __table_args__ = (Index(None, "person_id", "day", "seconds"),)

    run_id: Mapped[int] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    day: Mapped[date] = mapped_column(primary_key=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    seconds: Mapped[int]


class CountedThrough(Base):
    """The latest of a person's answers that `ActiveTime` has taken in."""

    __tablename__ = "counted_through"

    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), primary_key=True)
    answered_at: Mapped[datetime]
    time_zone: Mapped[str]


requirement_groups = Table(
    "requirement_groups",
    Base.metadata,
    Column("requirement_id", ForeignKey("requirements.id"), primary_key=True),
    Column("group_id", ForeignKey("groups.id"), primary_key=True),
)
requirement_people = Table(
    "requirement_people",
    Base.metadata,
    Column("requirement_id", ForeignKey("requirements.id"), primary_key=True),
    Column("person_id", ForeignKey("people.id"), primary_key=True),
)


class Requirement(Base):
    """So many hours in each cycle. It is ended, never deleted."""

    __tablename__ = "requirements"

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str] = mapped_column(unique=True)
    hours: Mapped[float]
    years: Mapped[int]
    basis: Mapped[str]
    """Cycles start on January 1 (`calendar`) or on each person's date (`certification`)."""
    caps: Mapped[dict[str, float]] = mapped_column(JSON)
    """The most hours that count in a cycle, for the categories that have a limit."""
    starts_on: Mapped[date]
    ends_on: Mapped[date | None]
    everyone: Mapped[bool]

    groups: Mapped[list[Group]] = relationship(secondary=requirement_groups, order_by=Group.name)
    people: Mapped[list[Person]] = relationship(
        secondary=requirement_people, order_by=lambda: list(BY_NAME)
    )

    @property
    def terms(self) -> str:
        if self.basis == "calendar":
            cycle = "a calendar year" if self.years == 1 else f"every {self.years} calendar years"
            return f"{self.hours:g} hours {cycle}"
        cycle = "a year" if self.years == 1 else f"every {self.years} years"
        return f"{self.hours:g} hours {cycle} from the certification date"

    @property
    def audit_label(self) -> str:
        return self.name


class Status(StrEnum):
    WAITING = "waiting"
    APPROVED = "approved"
    DECLINED = "declined"
    WITHDRAWN = "withdrawn"


class Claim(Base):
    """Something that a person reports, and that counts once someone else approves it."""

    __abstract__ = True

    id: Mapped[int] = mapped_column(primary_key=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), index=True)
    title: Mapped[str]
    provider: Mapped[str]
    created_at: Mapped[datetime]
    status: Mapped[str] = mapped_column(default=Status.WAITING, index=True)
    decided_by_id: Mapped[int | None] = mapped_column(ForeignKey("people.id"))
    decided_at: Mapped[datetime | None]
    reason: Mapped[str] = mapped_column(default="")
    """Why it was declined."""

    @declared_attr
    @classmethod
    def person(cls) -> Mapped[Person]:
        return relationship(Person, foreign_keys=f"{cls.__name__}.person_id", lazy="selectin")

    @declared_attr
    @classmethod
    def decided_by(cls) -> Mapped[Person | None]:
        return relationship(Person, foreign_keys=f"{cls.__name__}.decided_by_id", lazy="selectin")

    @property
    def kind(self) -> str:
        return "training" if isinstance(self, OutsideTraining) else "certification"

    @property
    def audit_label(self) -> str:
        return f"{self.title}: {self.person.audit_label}"


class OutsideTraining(Claim):
    __tablename__ = "outside_training"

    category: Mapped[str]
    completed_on: Mapped[date]
    minutes: Mapped[int]
    score_percent: Mapped[int | None]


class OutsideCertification(Claim):
    __tablename__ = "outside_certifications"

    number: Mapped[str]
    issued_on: Mapped[date]
    expires_on: Mapped[date]
    """The last day on which it is valid."""
