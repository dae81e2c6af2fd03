from datetime import datetime, timedelta
from functools import lru_cache
from typing import Any

from sqlalchemy import JSON, Dialect, ForeignKey, Index, Text, TypeDecorator, UniqueConstraint, text
from sqlalchemy.orm import Mapped, mapped_column, relationship

from trainer.assignments.models import Assignment
from trainer.db import Base
from trainer.exams.blueprint import Blueprint
from trainer.people.models import Person
from trainer.records.models import Run

_OPEN: dict[str, Any] = dict.fromkeys(
    ("sqlite_where", "postgresql_where"), text("finished_at IS NULL")
)
# Each request in an exam loads one, and a class shares the same.
_parse_blueprint = lru_cache(maxsize=64)(Blueprint.model_validate_json)


class StoredBlueprint(TypeDecorator[Blueprint]):
    """Written out with its defaults, so that a later change to one cannot alter a record."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Blueprint | None, dialect: Dialect) -> str | None:
        return None if value is None else value.model_dump_json()

    def process_result_value(self, value: str | None, dialect: Dialect) -> Blueprint | None:
        return None if value is None else _parse_blueprint(value)


class Exam(Base):
    __tablename__ = "exams"

    id: Mapped[int] = mapped_column(primary_key=True)
    title: Mapped[str]
    blueprint: Mapped[Blueprint] = mapped_column(StoredBlueprint)
    revision: Mapped[int] = mapped_column(default=1)
    archived: Mapped[bool] = mapped_column(default=False)
    """It can no longer be assigned or renewed. Assignments already given run on."""
    author_id: Mapped[int | None] = mapped_column(ForeignKey("people.id"))
    """None for one that came with a pack."""
    created_at: Mapped[datetime]

    author: Mapped[Person | None] = relationship()

    def editable_by(self, person: Person) -> bool:
        return person.is_admin or person.id == self.author_id

    @property
    def audit_label(self) -> str:
        return self.title


class Sitting(Base):
    """One person's leave to take an exam, with its own allowance of attempts."""

    __tablename__ = "sittings"
    __table_args__ = (UniqueConstraint("person_id", "exam_id", "origin"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    exam_id: Mapped[int] = mapped_column(ForeignKey("exams.id"))
    origin: Mapped[str]
    """`assignment:12` or `renewal:5`, as in `Run.origin`."""
    assignment_id: Mapped[int | None] = mapped_column(ForeignKey("assignments.id"), index=True)
    """Whose dates it keeps to."""
    granted_through: Mapped[int] = mapped_column(default=0)
    """A supervisor has allowed attempts up to this number, with no wait."""

    person: Mapped[Person] = relationship()
    exam: Mapped[Exam] = relationship()
    assignment: Mapped[Assignment | None] = relationship()
    attempts: Mapped[list["Attempt"]] = relationship(order_by="Attempt.number", viewonly=True)

    @property
    def passed(self) -> "Attempt | None":
        return next((attempt for attempt in self.attempts if attempt.passed), None)

    @property
    def under_way(self) -> "Attempt | None":
        return next((attempt for attempt in self.attempts if not attempt.finished_at), None)

    @property
    def attempts_allowed(self) -> int | None:
        allowed = self.exam.blueprint.attempts
        return allowed and max(allowed, self.granted_through, len(self.attempts))

    @property
    def used_up(self) -> bool:
        return len(self.attempts) == self.attempts_allowed and not self.under_way

    def waits_until(self, now: datetime) -> datetime | None:
        """The end of the wait between attempts, if it is running."""
        if len(self.attempts) < self.granted_through or not self.attempts:
            return None
        last = self.attempts[-1].finished_at
        until = last and last + timedelta(hours=self.exam.blueprint.wait_hours)
        return until if until and until > now else None

    @property
    def audit_label(self) -> str:
        return f"{self.exam.title}: {self.person.audit_label}"


class Attempt(Base):
    """A run of kind `exam`, with the same id. Its score is that of its latest `Score`."""

    __tablename__ = "attempts"
    __table_args__ = (
        UniqueConstraint("sitting_id", "number"),
        Index("ix_attempts_one_open", "person_id", unique=True, **_OPEN),
        Index("ix_attempts_open_deadline", "deadline", **_OPEN),
    )

    id: Mapped[int] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), index=True)
    exam_id: Mapped[int] = mapped_column(ForeignKey("exams.id"), index=True)
    sitting_id: Mapped[int] = mapped_column(ForeignKey("sittings.id"))
    number: Mapped[int]
    """From 1, within its sitting."""
    title: Mapped[str]
    revision: Mapped[int]
    blueprint: Mapped[Blueprint] = mapped_column(StoredBlueprint)
    """As it stood at the start."""
    extra_time_percent: Mapped[int]
    started_at: Mapped[datetime]
    deadline: Mapped[datetime]
    paused_at: Mapped[datetime | None]
    finished_at: Mapped[datetime | None]
    correct: Mapped[int | None]
    counted: Mapped[int | None]
    """Its questions, less any that were voided."""
    critical: Mapped[int | None]
    passed: Mapped[bool | None]

    run: Mapped[Run] = relationship()
    person: Mapped[Person] = relationship()
    exam: Mapped[Exam] = relationship()
    sitting: Mapped[Sitting] = relationship()
    scores: Mapped[list["Score"]] = relationship(order_by="Score.id", viewonly=True)

    @property
    def score(self) -> float | None:
        return (self.correct or 0) / self.counted if self.counted else None

    @property
    def timed_out(self) -> bool:
        return self.finished_at == self.deadline

    def time_left(self, now: datetime) -> timedelta:
        return max(timedelta(), self.deadline - (self.finished_at or self.paused_at or now))

    def is_running(self, now: datetime) -> bool:
        """Whether it takes answers."""
        return not self.finished_at and not self.paused_at and now < self.deadline

    def is_overdue(self, now: datetime) -> bool:
        return not self.finished_at and not self.paused_at and self.deadline <= now

    @property
    def audit_label(self) -> str:
        return f"{self.title}, attempt {self.number}: {self.person.audit_label}"


class Entry(Base):
    """One save. The last that holds an answer becomes final when the attempt ends. Append-only."""

    __tablename__ = "entries"

    id: Mapped[int] = mapped_column(primary_key=True)
    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"), index=True)
    position: Mapped[int]
    entered: Mapped[dict[str, list[str]] | None] = mapped_column(JSON(none_as_null=True))
    """The form as it was filled in. None if it was blank."""
    answer: Mapped[dict[str, str] | None] = mapped_column(JSON(none_as_null=True))
    """None if what was entered is not yet an answer."""
    flagged: Mapped[bool]
    shown_at: Mapped[datetime | None]
    at: Mapped[datetime]


class Score(Base):
    """An attempt's first score, or a recount after a regrade. Append-only."""

    __tablename__ = "scores"

    id: Mapped[int] = mapped_column(primary_key=True)
    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"), index=True)
    correct: Mapped[int]
    counted: Mapped[int]
    critical: Mapped[int]
    passed: Mapped[bool]
    reason: Mapped[str]
    by_id: Mapped[int | None] = mapped_column(ForeignKey("people.id"))
    at: Mapped[datetime]

    by: Mapped[Person | None] = relationship(lazy="joined")


class PaperForm(Base):
    """Questions drawn for printing, kept so that the key always fits the form. Append-only."""

    __tablename__ = "paper_forms"

    id: Mapped[int] = mapped_column(primary_key=True)
    exam_id: Mapped[int] = mapped_column(ForeignKey("exams.id"), index=True)
    title: Mapped[str]
    blueprint: Mapped[Blueprint] = mapped_column(StoredBlueprint)
    questions: Mapped[list[dict[str, Any]]] = mapped_column(JSON, deferred=True)
    """Each has its `pack_digest` and the `question` whole."""
    by_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    created_at: Mapped[datetime]

    by: Mapped[Person] = relationship(lazy="joined")
