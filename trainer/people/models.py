from datetime import date, datetime
from enum import StrEnum

from sqlalchemy import Column, Enum, ForeignKey, Table, func
from sqlalchemy.orm import Mapped, mapped_column, relationship

from trainer.db import Base


class Role(StrEnum):
    """Each role can do all that the one before it can."""

    TRAINEE = "trainee"
    SUPERVISOR = "supervisor"
    ADMIN = "admin"

    def includes(self, other: "Role") -> bool:
        return _RANK[self] >= _RANK[other]


_RANK = {role: rank for rank, role in enumerate(Role)}


def _people_of_groups(name: str) -> Table:
    return Table(
        name,
        Base.metadata,
        Column("group_id", ForeignKey("groups.id"), primary_key=True),
        Column("person_id", ForeignKey("people.id"), primary_key=True, index=True),
    )


group_members = _people_of_groups("group_members")
group_supervisors = _people_of_groups("group_supervisors")


class Person(Base):
    """Deactivated when they leave, never deleted: their records must keep their name."""

    __tablename__ = "people"

    id: Mapped[int] = mapped_column(primary_key=True)
    username: Mapped[str] = mapped_column(unique=True)
    """Always lower case."""
    first_name: Mapped[str]
    last_name: Mapped[str]
    employee_id: Mapped[str | None] = mapped_column(unique=True)
    role: Mapped[Role] = mapped_column(
        Enum(Role, native_enum=False, length=20, values_callable=lambda _: [*map(str, Role)]),
        default=Role.TRAINEE,
    )
    active: Mapped[bool] = mapped_column(default=True)
    hire_date: Mapped[date | None]
    certification_date: Mapped[date | None]
    extra_time_percent: Mapped[int] = mapped_column(default=0)
    password_hash: Mapped[str | None]
    sign_in_generation: Mapped[int] = mapped_column(default=0)
    """Each sign-in remembers this number, so raising it ends them all."""
    ended_sign_ins: Mapped[str | None]
    """The names of the latest ones that were signed out of, separated by spaces."""
    closed_book_attempt_id: Mapped[int | None]
    """Kept here, where every request reads it anyway, while that attempt is open."""
    created_at: Mapped[datetime]

    groups: Mapped[list["Group"]] = relationship(
        secondary=group_members, back_populates="members", order_by="Group.name"
    )
    supervised_groups: Mapped[list["Group"]] = relationship(
        secondary=group_supervisors, back_populates="supervisors", order_by="Group.name"
    )

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def is_admin(self) -> bool:
        return self.role == Role.ADMIN

    @property
    def is_supervisor(self) -> bool:
        """True for admins too."""
        return self.role.includes(Role.SUPERVISOR)

    @property
    def audit_label(self) -> str:
        return f"{self.name} ({self.username})"


BY_NAME = (func.lower(Person.last_name), func.lower(Person.first_name), Person.id)


class Group(Base):
    """An academy class or a shift."""

    __tablename__ = "groups"

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str] = mapped_column(unique=True)
    archived: Mapped[bool] = mapped_column(default=False)
    """Left out of lists and choices. Its supervisors still see its members' records."""

    members: Mapped[list[Person]] = relationship(
        secondary=group_members, back_populates="groups", order_by=lambda: list(BY_NAME)
    )
    supervisors: Mapped[list[Person]] = relationship(
        secondary=group_supervisors,
        back_populates="supervised_groups",
        order_by=lambda: list(BY_NAME),
    )

    @property
    def audit_label(self) -> str:
        return self.name
