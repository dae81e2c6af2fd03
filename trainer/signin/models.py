from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from trainer.db import Base
from trainer.people.models import Person


class SignInThrottle(Base):
    """Recent tries at one username, real or not, so that throttling reveals no accounts."""

    __tablename__ = "sign_in_throttles"

    username_digest: Mapped[str] = mapped_column(primary_key=True)
    """A digest, because people type passwords into the username box."""
    tries: Mapped[int]
    last_try_at: Mapped[datetime] = mapped_column(index=True)


class PasswordLink(Base):
    """A person's one unused code for setting a password. Using it deletes it."""

    __tablename__ = "password_links"

    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"), primary_key=True)
    code_digest: Mapped[str] = mapped_column(unique=True)
    expires_at: Mapped[datetime]

    person: Mapped[Person] = relationship()
