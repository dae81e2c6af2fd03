from datetime import date, datetime
from functools import cached_property
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from question_bank.grading import Grade
from scenarios.questions import Question
from trainer.db import Base
from trainer.people.models import Person

EXAM = "exam"
"""The kind of run that is closed to help and feedback. Every other kind is open-book practice."""
WRITTEN = "written"


class PackVersion(Base):
    """A pack exactly as it stood, so that a question keeps its own version. Append-only."""

    __tablename__ = "pack_versions"

    id: Mapped[int] = mapped_column(primary_key=True)
    digest: Mapped[str] = mapped_column(unique=True)
    pack: Mapped[str] = mapped_column(index=True)
    version: Mapped[str]
    effective: Mapped[date | None]
    document: Mapped[str] = mapped_column(deferred=True)
    created_at: Mapped[datetime]
    published_by_id: Mapped[int | None] = mapped_column(ForeignKey("people.id"))
    """None for a built-in pack."""


class Run(Base):
    """One person's sequence of questions: practice, a drill, a refresher or an exam attempt."""

    __tablename__ = "runs"
    __table_args__ = (Index(None, "person_id", "origin"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    kind: Mapped[str]
    origin: Mapped[str] = mapped_column(default="")
    """What it counts toward, in the words of the feature that started it: `assignment:12`."""
    title: Mapped[str]
    settings: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)
    seed: Mapped[str]
    length: Mapped[int | None]
    """None goes on until the person stops."""
    back_url: Mapped[str] = mapped_column(default="")
    started_at: Mapped[datetime]
    review_from: Mapped[datetime | None]
    """When the person may first see how their answers were graded. None is not yet, or never."""


class AskedQuestion(Base):
    """The question as it was shown, with its facts and key. Append-only."""

    __tablename__ = "questions"
    __table_args__ = (UniqueConstraint("run_id", "position"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    run_id: Mapped[int] = mapped_column(ForeignKey("runs.id"))
    position: Mapped[int]
    """From 1."""
    pack_digest: Mapped[str] = mapped_column(ForeignKey("pack_versions.digest"))
    delivery: Mapped[str] = mapped_column(default=WRITTEN)
    why: Mapped[str] = mapped_column(default="")
    """Why it was chosen. It may name the key, so it is shown only with the feedback."""
    document: Mapped[str]
    asked_at: Mapped[datetime]

    run: Mapped[Run] = relationship()
    answer: Mapped["FinalAnswer | None"] = relationship(viewonly=True)
    result: Mapped["Result | None"] = relationship(
        viewonly=True, primaryjoin="AskedQuestion.id == foreign(Result.question_id)"
    )
    regrades: Mapped[list["Regrade"]] = relationship(
        viewonly=True,
        primaryjoin="AskedQuestion.id == foreign(Regrade.question_id)",
        order_by="Regrade.id",
    )

    @cached_property
    def question(self) -> Question:
        return Question.model_validate_json(self.document)


class FinalAnswer(Base):
    """The one answer to a question, with the grade first given. Append-only."""

    __tablename__ = "answers"

    question_id: Mapped[int] = mapped_column(ForeignKey("questions.id"), primary_key=True)
    given: Mapped[dict[str, str]] = mapped_column(JSON)
    """Empty for an exam question left blank."""
    grade_document: Mapped[str]
    guessed: Mapped[bool]
    seconds: Mapped[float | None]
    answered_at: Mapped[datetime]

    @cached_property
    def grade(self) -> Grade:
        return Grade.model_validate_json(self.grade_document)


class Regrade(Base):
    """A supervisor's change to a grade. The latest stands. Append-only."""

    __tablename__ = "regrades"

    id: Mapped[int] = mapped_column(primary_key=True)
    question_id: Mapped[int] = mapped_column(ForeignKey("answers.question_id"), index=True)
    outcome: Mapped[str]
    """`accepted`, `voided`, or `restored` to the first grade."""
    reason: Mapped[str]
    by_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    at: Mapped[datetime]

    by: Mapped[Person] = relationship()


class Result(Base):
    """How an answer stands after any regrade, laid out for counting.

    It repeats what the append-only tables say, and is the only one of them that changes.
    """

    __tablename__ = "results"
    # The index holds all that reports count, so that they never visit the table.
    __table_args__ = (
        Index(
            "ix_results_for_counting",
            "person_id",
            "answered_at",
            "pack",
            "kind",
            "voided",
            "topic",
            "code",
            "chosen",
            "correct",
            "guessed",
            "miss",
            "critical",
        ),
    )

    question_id: Mapped[int] = mapped_column(ForeignKey("answers.question_id"), primary_key=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    run_id: Mapped[int] = mapped_column(ForeignKey("runs.id"), index=True)
    kind: Mapped[str]
    delivery: Mapped[str]
    pack: Mapped[str]
    task: Mapped[str]
    topic: Mapped[str]
    code: Mapped[str]
    rule: Mapped[str]
    difficulty: Mapped[str]
    chosen: Mapped[str]
    """The code given, or for a `response` question the response. Empty if left blank."""
    correct: Mapped[bool]
    miss: Mapped[str | None]
    """`under`, `over` or `wrong_code`; None if correct, voided or left blank."""
    critical: Mapped[bool]
    guessed: Mapped[bool]
    """Right without having learned the deciding fact, which earns no mastery."""
    voided: Mapped[bool]
    """Leave these out of every count."""
    seconds: Mapped[float | None]
    answered_at: Mapped[datetime]
