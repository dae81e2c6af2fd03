from sqlalchemy.orm import Mapped, mapped_column

from trainer.db import Base


class Installation(Base):
    """One row of secrets, kept in the database so that several servers act as one."""

    __tablename__ = "installation"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    secret_key: Mapped[str]
