"""Each pack's ready course. It is stored when first wanted, and kept in step with the pack."""

from contextlib import suppress
from datetime import datetime

from sqlalchemy import exc, select
from sqlalchemy.orm import joinedload

from question_bank.pack import Pack
from trainer import audit
from trainer.courses import outline
from trainer.courses.models import Course, Modules
from trainer.db import db, lock, writing
from trainer.exams import drawing
from trainer.exams.changes import add_exam
from trainer.records.catalog import packs_in_use

_outlines: dict[str, Modules] = {}


def ready_courses(now: datetime) -> list[Course]:
    """For the packs in use, in their order."""
    return [course for pack in packs_in_use(now) if (course := ready_course(pack, now))]


def ready_course(pack: Pack, now: datetime) -> Course | None:
    """None if the pack has nothing that can be asked."""
    if pack.digest not in _outlines:
        _outlines[pack.digest] = outline.modules_for(pack)
    if not (modules := _outlines[pack.digest]):
        return None
    stored = (
        select(Course).filter_by(ready_for=pack.id).options(joinedload(Course.exam, innerjoin=True))
    )
    course = db.session.scalar(stored)
    if course is None:
        # Another server may add it at the same moment.
        with writing(), suppress(exc.IntegrityError), db.session.begin_nested():
            exam = add_exam(None, pack.name, outline.final_for(pack, modules), now)
            values = {"title": pack.name, "modules": modules, "exam": exam, "created_at": now}
            db.session.add(Course(pack=pack.id, ready_for=pack.id, **values))
        return db.session.scalars(stored).one()
    if (course.title, course.modules) != (pack.name, modules):
        with writing():
            if (lock(course).title, course.modules) != (pack.name, modules):
                course.title, course.modules = pack.name, modules
                audit.record(None, "course.updated", course, f"Pack version {pack.version}", now)
    _keep_final_fillable(course, pack, now)
    return course


def _keep_final_fillable(course: Course, pack: Pack, now: datetime) -> None:
    """A new version of a pack may have too few codes left for its ready course's final."""
    try:
        drawing.check(course.exam.blueprint, now)
    except drawing.Unfillable as error:
        parts = outline.final_for(pack, course.modules).parts
        with writing():
            exam = lock(course.exam)
            if exam.blueprint.parts != parts:
                exam.blueprint = exam.blueprint.model_copy(update={"parts": parts})
                exam.revision += 1
                detail = f"Revision {exam.revision}, to fit the pack. {error}"
                audit.record(None, "exam.edited", exam, detail, now)
