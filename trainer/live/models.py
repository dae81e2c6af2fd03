from datetime import datetime

from sqlalchemy import JSON, ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from trainer.db import Base

LIVE = "live"
"""The name of the delivery."""


class CallEvent(Base):
    """One thing that the trainee did during a live call. Append-only."""

    __tablename__ = "live_events"
    __table_args__ = (UniqueConstraint("question_id", "position"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    question_id: Mapped[int] = mapped_column(ForeignKey("questions.id"))
    position: Mapped[int]
    """From 1."""
    kind: Mapped[str]
    ask: Mapped[str]
    typed: Mapped[str]
    """The trainee's own words, if the question was not picked from the list."""
    entry: Mapped[dict[str, str]] = mapped_column(JSON)
    seconds: Mapped[float]
    """On the call's own clock, which starts at pickup and stops while an exam is paused."""
    at: Mapped[datetime]


class CallMeasure(Base):
    """How one answered live call went, laid out for counting. Append-only."""

    __tablename__ = "live_measures"

    question_id: Mapped[int] = mapped_column(ForeignKey("answers.question_id"), primary_key=True)
    asks_needed: Mapped[int]
    """Those for the form, the policy's required ones, and those that hold a deciding fact."""
    asks_covered: Mapped[int]
    fields_needed: Mapped[int]
    """Those of the address, the callback number and the name that were heard."""
    fields_right: Mapped[int]
    seconds_to_address: Mapped[float | None]
    seconds_to_code: Mapped[float | None]
    target_seconds: Mapped[int]
    """The agency's target when the call was answered."""


class CallTarget(Base):
    """The agency's time target. There is one row, or none while the default stands."""

    __tablename__ = "live_target"

    id: Mapped[int] = mapped_column(primary_key=True)
    seconds: Mapped[int]
