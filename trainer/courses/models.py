from datetime import datetime

from pydantic import TypeAdapter
from sqlalchemy import Dialect, ForeignKey, Text, TypeDecorator, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from trainer.courses.modules import Module
from trainer.db import Base
from trainer.exams.models import Exam
from trainer.people.models import Person

COURSE = "course"
"""The kind of assignment."""
MODULE = "module"
"""The kind of run."""
Modules = tuple[Module, ...]
_MODULES = TypeAdapter(Modules)


class StoredModules(TypeDecorator[Modules]):
    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Modules | None, dialect: Dialect) -> str | None:
        return None if value is None else _MODULES.dump_json(value).decode()

    def process_result_value(self, value: str | None, dialect: Dialect) -> Modules | None:
        return None if value is None else _MODULES.validate_json(value)


class Course(Base):
    __tablename__ = "courses"

    id: Mapped[int] = mapped_column(primary_key=True)
    pack: Mapped[str]
    ready_for: Mapped[str | None] = mapped_column(unique=True)
    """The pack again, if this is its ready course, which follows the pack and is not edited."""
    title: Mapped[str]
    modules: Mapped[Modules] = mapped_column(StoredModules)
    exam_id: Mapped[int] = mapped_column(ForeignKey("exams.id"))
    open_final: Mapped[bool] = mapped_column(default=False)
    """Whether someone with no assignment may take a ready course's final exam."""
    archived: Mapped[bool] = mapped_column(default=False)
    """It can no longer be assigned. Assignments already given run on."""
    author_id: Mapped[int | None] = mapped_column(ForeignKey("people.id"))
    created_at: Mapped[datetime]

    exam: Mapped[Exam] = relationship()
    author: Mapped[Person | None] = relationship()

    @property
    def ready(self) -> bool:
        return self.ready_for is not None

    @property
    def origin(self) -> str:
        """For a sitting of the final that has no assignment."""
        return f"course:{self.id}"

    def origin_of(self, module: Module) -> str:
        return f"course:{self.id}:{module.key}"

    def module(self, key: str) -> Module | None:
        return next((module for module in self.modules if module.key == key), None)

    def editable_by(self, person: Person) -> bool:
        mine = person.is_supervisor and person.id == self.author_id
        return not self.ready and (person.is_admin or mine)

    @property
    def audit_label(self) -> str:
        return self.title


class Mastery(Base):
    """A module mastered, with its title and the evidence as they stood. Append-only."""

    __tablename__ = "masteries"
    __table_args__ = (UniqueConstraint("person_id", "course_id", "module_key"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    person_id: Mapped[int] = mapped_column(ForeignKey("people.id"))
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"))
    module_key: Mapped[str]
    title: Mapped[str]
    run_id: Mapped[int] = mapped_column(ForeignKey("runs.id"))
    evidence: Mapped[str]
    at: Mapped[datetime]
