"""What a trainee does in a course: practice a module, then go on to the final exam."""

from datetime import datetime

from sqlalchemy import select

from trainer import formats
from trainer.assignments.models import Assignment
from trainer.courses.models import MODULE, Course
from trainer.courses.module_runs import settle
from trainer.courses.modules import Module
from trainer.courses.places import assignments_of, place_of
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.exams.models import Sitting
from trainer.exams.sittings import admit
from trainer.people.models import Person
from trainer.practice import runs
from trainer.practice.selection import Selection
from trainer.records.catalog import current_pack
from trainer.records.models import Run
from trainer.records.runs import start_run

REVIEW_LENGTH = 10


def dates_obstacle(assignment: Assignment | None, now: datetime) -> str | None:
    """Why the assignment cannot be worked on now."""
    if assignment is None or assignment.is_open(now):
        return None
    if assignment.canceled_at:
        return "This course is no longer assigned."
    if now < assignment.opens_at:
        return f"This course opens {formats.datetime(assignment.opens_at)}."
    return f"This course closed {formats.datetime(assignment.closes_at)}."


def practice_obstacle(person: Person, course: Course, now: datetime) -> str | None:
    """A ready course's modules are always open, and a supervisor may try any."""
    if course.ready or person.is_supervisor:
        return None
    assignment = assignments_of(person, now).get(course.id)
    return dates_obstacle(assignment, now) if assignment else "This course is not assigned to you."


def practice(
    person: Person,
    course: Course,
    module: Module,
    now: datetime,
    *,
    back_url: str = "",
    seed: str = "",
) -> Run:
    """The module's one run, begun if need be. Once it is mastered, a short run of review."""
    if problem := practice_obstacle(person, course, now):
        raise UserError(problem)
    if not (pool := module.pool(current_pack(course.pack, now))):
        raise UserError("This module has nothing left to ask. A supervisor can edit or remove it.")
    if module.key in place_of(person, course, now).masteries:
        how = module.model_dump(include={"task", "difficulty", "delivery"})
        selection = Selection(pack=course.pack, codes=tuple(pool), **how)
        return runs.start(
            person, module.title, selection, now, length=REVIEW_LENGTH, back_url=back_url
        )
    origin = course.origin_of(module)
    settings = {"pack": course.pack, "course": course.id, "module": module.model_dump(mode="json")}
    with writing():
        run = db.session.scalar(select(Run).filter_by(person_id=lock(person).id, origin=origin))
        run = run or start_run(
            person,
            MODULE,
            module.title,
            now,
            settings=settings,
            origin=origin,
            back_url=back_url,
            seed=seed,
        )
    settle(run.id, now)  # An edit may have brought the rule within the answers already given.
    return run


def admit_to_final(
    person: Person, course: Course, now: datetime, assignment: Assignment | None = None
) -> Sitting:
    """Raises UserError, saying why, unless every module is mastered and the final is theirs."""
    place = place_of(person, course, now, assignment)
    if place.sitting and (place.done or place.sitting.under_way):
        return place.sitting
    if place.module:
        raise UserError(f"Master every module first. Next is {place.module.title}.")
    if not place.may_sit:
        raise UserError("Ask a supervisor to assign you this course, which opens its final exam.")
    origin = (place.assignment or course).origin
    return admit(person, course.exam, place.assignment, origin=origin)
