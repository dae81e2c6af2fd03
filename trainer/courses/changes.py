"""Copy and edit courses. Nothing here touches anyone's progress."""

import secrets
from datetime import datetime, timedelta

from sqlalchemy import select

from trainer import audit
from trainer.courses import outline
from trainer.courses.models import Course
from trainer.courses.modules import Module
from trainer.db import db, lock, writing
from trainer.errors import FieldError, UserError
from trainer.exams import drawing
from trainer.exams.changes import LONGEST_TITLE, add_exam
from trainer.exams.models import Exam
from trainer.people.models import Person
from trainer.records.catalog import current_pack

MOST_MODULES = 60
_DOUBLE_CLICK = timedelta(seconds=10)


def new_key() -> str:
    return secrets.token_hex(4)


def copy_course(by: Person, course: Course, now: datetime) -> Course:
    """The copy shares the final exam until it is given another."""
    title = f"{course.title[: LONGEST_TITLE - 7]} (copy)"
    values = {"pack": course.pack, "title": title, "exam_id": course.exam_id, "author_id": by.id}
    with writing():
        lock(by)
        just_made = Course.created_at.between(now - _DOUBLE_CLICK, now)
        if twin := db.session.scalar(select(Course).filter_by(**values).where(just_made)):
            return twin
        copy = Course(**values, modules=course.modules, created_at=now)
        db.session.add(copy)
        audit.record(by, "course.copied", copy, f"From {course.title}", now)
    return copy


def edit_course(by: Person, course: Course, title: str, final: Exam, now: datetime) -> None:
    try:
        drawing.check(final.blueprint, now)
    except drawing.Unfillable as error:
        raise FieldError("exam", f"That exam cannot be filled. {error}") from error
    with writing():
        changes = [audit.apply_changes(_own(course), {"title": title})]
        if course.exam_id != final.id:
            changes.append(f"Final exam: {course.exam.title} → {final.title}")
            course.exam = final
        if detail := "; ".join(filter(None, changes)):
            audit.record(by, "course.edited", course, detail, now)


def final_to_fit(by: Person, course: Course, title: str, questions: int, now: datetime) -> Exam:
    """A new exam on the topics that the course teaches."""
    blueprint = outline.final_for(current_pack(course.pack, now), course.modules, questions)
    if blueprint.count < questions:
        raise FieldError("questions", f"These topics have codes for {blueprint.count} at most.")
    return add_exam(by, title, blueprint, now)


def save_module(by: Person, course: Course, module: Module, now: datetime) -> None:
    """Replace the module that has this key, or add it at the end."""
    pack = current_pack(course.pack, now)
    if not module.tasks(pack):
        raise FieldError("delivery", "These questions cannot be put that way.")
    if not module.pool(pack):
        raise FieldError("topics", "Choose at least one topic or code that can be asked this way.")
    with writing():
        before = _own(course).module(module.key)
        if before is None:
            if len(course.modules) >= MOST_MODULES:
                raise FieldError("title", f"A course has at most {MOST_MODULES} modules.")
            course.modules = (*course.modules, module)
            audit.record(by, "course.module_added", course, module.title, now)
        elif before != module:
            course.modules = tuple(module if m is before else m for m in course.modules)
            audit.record(by, "course.module_edited", course, _differences(before, module), now)


def remove_module(by: Person, course: Course, key: str, now: datetime) -> None:
    with writing():
        if module := _own(course).module(key):
            if len(course.modules) == 1:
                raise UserError("A course needs at least one module.")
            course.modules = tuple(m for m in course.modules if m is not module)
            audit.record(by, "course.module_removed", course, module.title, now)


def move_module(by: Person, course: Course, key: str, position: int, now: datetime) -> None:
    """`position` counts from 1. It is where to end up, so a double click moves it once."""
    with writing():
        if module := _own(course).module(key):
            others = [m for m in course.modules if m is not module]
            index = min(max(position, 1), len(course.modules)) - 1
            if (modules := (*others[:index], module, *others[index:])) != course.modules:
                course.modules = modules
                detail = f"{module.title} is now module {index + 1}"
                audit.record(by, "course.module_moved", course, detail, now)


def set_archived(by: Person, course: Course, archived: bool, now: datetime) -> None:
    with writing():
        if _own(course).archived != archived:
            course.archived = archived
            audit.record(by, "course.archived" if archived else "course.restored", course, "", now)


def set_open_final(by: Person, course: Course, is_open: bool, now: datetime) -> None:
    if not course.ready:
        raise UserError("Only a ready course can be taken without an assignment.")
    with writing():
        if detail := audit.apply_changes(lock(course), {"open_final": is_open}):
            audit.record(by, "course.edited", course, detail, now)


def _own(course: Course) -> Course:
    if course.ready:
        raise UserError("A ready course follows its pack. Copy it to make changes.")
    return lock(course)


def _differences(before: Module, after: Module) -> str:
    changes = [
        "study text changed" if name == "text" else f"{name}: {_shown(old)} → {_shown(new)}"
        for (name, old), (_, new) in zip(before, after, strict=True)
        if old != new
    ]
    return f"{before.title}: {'; '.join(changes)}"


def _shown(value: object) -> str:
    return (", ".join(value) if isinstance(value, tuple) else str(value or "")) or "none"
