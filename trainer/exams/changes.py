"""Add, edit, copy and archive exams. Attempts already started keep the blueprint that they had."""

from datetime import datetime, timedelta

from sqlalchemy import select

from trainer import audit
from trainer.db import db, lock, writing
from trainer.exams import drawing
from trainer.exams.blueprint import Blueprint, Part
from trainer.exams.models import Exam
from trainer.people.models import Person

LONGEST_TITLE = 120
DOUBLE_CLICK = timedelta(seconds=3)


def add_exam(by: Person | None, title: str, blueprint: Blueprint, now: datetime) -> Exam:
    """Raises Unfillable. `by` is None for an exam that comes with a pack."""
    drawing.check(blueprint, now)
    with writing():
        if by and (twin := _just_added(lock(by), title, blueprint, now)):
            return twin
        exam = Exam(title=title, blueprint=blueprint, author_id=by.id if by else None)
        exam.created_at = now
        db.session.add(exam)
        audit.record(by, "exam.added", exam, _changes({}, _settings(title, blueprint)), now)
    return exam


def edit_exam(by: Person, exam: Exam, title: str, blueprint: Blueprint, now: datetime) -> None:
    """Raises Unfillable."""
    drawing.check(blueprint, now)
    with writing():
        lock(exam)
        if (exam.title, exam.blueprint) == (title, blueprint):
            return
        detail = _changes(_settings(exam.title, exam.blueprint), _settings(title, blueprint))
        exam.title, exam.blueprint = title, blueprint
        exam.revision += 1
        audit.record(by, "exam.edited", exam, f"Revision {exam.revision}. {detail}", now)


def copy_exam(by: Person, exam: Exam, now: datetime) -> Exam:
    return add_exam(by, f"{exam.title[: LONGEST_TITLE - 7]} (copy)", exam.blueprint, now)


def set_archived(by: Person, exam: Exam, archived: bool, now: datetime) -> None:
    with writing():
        if lock(exam).archived != archived:
            exam.archived = archived
            audit.record(by, "exam.archived" if archived else "exam.restored", exam, "", now)


def _just_added(by: Person, title: str, blueprint: Blueprint, now: datetime) -> Exam | None:
    same = select(Exam).filter_by(author_id=by.id, title=title, blueprint=blueprint)
    return db.session.scalar(same.where(Exam.created_at.between(now - DOUBLE_CLICK, now)))


def _settings(title: str, blueprint: Blueprint) -> dict[str, object]:
    parts = {f"part {n}": _part(part) for n, part in enumerate(blueprint.parts, start=1)}
    rules = blueprint.model_dump(exclude={"parts"}) | {"review": blueprint.review_words}
    return {"title": title} | rules | parts


def _part(part: Part) -> str:
    scope = ", ".join(filter(None, (part.pack, part.task, *part.topics, part.delivery)))
    return f"{part.easy} easy, {part.medium} medium, {part.hard} hard ({scope})"


def _changes(before: dict[str, object], after: dict[str, object]) -> str:
    lines = []
    for name in after | before:
        old, new = (audit.shown(each.get(name)) for each in (before, after))
        if old != new:
            label = name.replace("_", " ").capitalize()
            lines.append(f"{label}: {old} → {new}" if before else f"{label}: {new}")
    return "; ".join(lines)
