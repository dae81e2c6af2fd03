from datetime import datetime
from typing import Any

from sqlalchemy import JSON
from sqlalchemy.orm import Mapped, mapped_column

from trainer.db import Base


class PackUpload(Base):
    """A table that has been uploaded and is being checked. No pack has it yet."""

    __tablename__ = "pack_uploads"

    id: Mapped[int] = mapped_column(primary_key=True)
    token: Mapped[str] = mapped_column(unique=True)
    """Its address. Unlike an id, it is never used again for another file."""
    pack: Mapped[str]
    name: Mapped[str]
    kind: Mapped[str]
    revises: Mapped[bool]
    filename: Mapped[str]
    """Empty for pasted cells."""
    content: Mapped[str] = mapped_column(deferred=True)
    """In base 64. Emptied once the draft is made."""
    corrections: Mapped[dict[str, Any]] = mapped_column(JSON)
    done: Mapped[bool] = mapped_column(default=False)
    created_at: Mapped[datetime]


class PackDraft(Base):
    """The next version of a pack. Trainees never see it, and publishing removes it."""

    __tablename__ = "pack_drafts"

    id: Mapped[int] = mapped_column(primary_key=True)
    pack: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    document: Mapped[str] = mapped_column(deferred=True)
    as_exported: Mapped[bool]
    """It came from a pack file and nobody has edited it, so its rules are published as they are."""
    updated_at: Mapped[datetime]

    @property
    def audit_label(self) -> str:
        return f"Draft of {self.name}"
