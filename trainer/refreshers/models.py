from datetime import date, datetime

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from trainer.db import Base
from trainer.people.models import Group


class RecurringRefresher(Base):
    """What a group owes each period. It can be stopped but not edited, so the past stays true."""

    __tablename__ = "recurring_refreshers"

    id: Mapped[int] = mapped_column(primary_key=True)
    group_id: Mapped[int] = mapped_column(ForeignKey("groups.id"), index=True)
    title: Mapped[str]
    pack: Mapped[str]
    topics: Mapped[list[str]] = mapped_column(JSON)
    """Empty for all of them."""
    every: Mapped[str]
    questions: Mapped[int]
    live_calls: Mapped[int]
    pass_percent: Mapped[int]
    starts_on: Mapped[date]
    stopped_on: Mapped[date | None]
    created_by_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    created_at: Mapped[datetime]

    group: Mapped[Group] = relationship(lazy="joined", innerjoin=True)

    @property
    def audit_label(self) -> str:
        return f"{self.title} ({self.group.name})"

    @property
    def terms(self) -> str:
        count = f"{self.questions} questions a {self.every}"
        live = f" ({self.live_calls} live)" if self.live_calls else ""
        return f"{count}{live}, {self.pass_percent}% to pass"


class RefresherMember(Base):
    """When someone came under a recurring refresher, so that a newcomer owes no past period."""

    __tablename__ = "refresher_members"

    refresher_id: Mapped[int] = mapped_column(
        ForeignKey("recurring_refreshers.id"), primary_key=True
    )
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), primary_key=True)
    since: Mapped[date]
