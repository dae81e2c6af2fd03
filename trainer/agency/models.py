from zoneinfo import ZoneInfo

from sqlalchemy import JSON
from sqlalchemy.orm import Mapped, mapped_column

from trainer.db import Base


class Agency(Base):
    """One row, with id 1, which exists from the first start."""

    __tablename__ = "agency"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    name: Mapped[str] = mapped_column(default="")
    time_zone: Mapped[str] = mapped_column(default="UTC")
    packs: Mapped[list[str]] = mapped_column(JSON, default=list)
    """Ids of the packs in use. Assign a new list: a change in place is not saved."""
    idle_minutes: Mapped[int] = mapped_column(default=60)
    is_demo: Mapped[bool] = mapped_column(default=False)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)
