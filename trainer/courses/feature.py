from collections.abc import Iterator
from datetime import datetime, timedelta

from flask import flash, g, has_request_context, url_for
from sqlalchemy import func, select

from trainer.courses import edit_views, views
from trainer.courses.models import MODULE, Course, Mastery
from trainer.courses.module_runs import mastered
from trainer.courses.places import assignments_of, places
from trainer.db import db
from trainer.features import Feature, NavLink, Step
from trainer.people.models import Person
from trainer.records.models import Result, Run

_STILL_WANTED = timedelta(days=30)
_IN_HAND = timedelta(days=3)
"""A course left for longer gives way to a refresher on the home page."""


def own_pace_steps(person: Person, now: datetime) -> Iterator[Step]:
    """The ready course last begun with no assignment. Assigned ones have steps already."""
    begun = select(Run.settings).filter_by(person_id=person.id, kind=MODULE)
    latest = begun.where(Run.started_at > now - _STILL_WANTED).order_by(Run.id.desc()).limit(1)
    settings = db.session.scalar(latest)
    course = db.session.get(Course, settings["course"]) if settings else None
    if course is None or not course.ready or course.id in assignments_of(person, now):
        return
    place = places([(course, None)], [person.id])[0][person.id]
    progress = place.progress(now)
    if (place.module or place.may_sit) and not (place.done or progress.failed or progress.waiting):
        url = url_for("courses.resume", course_id=course.id)
        answered = select(func.max(Result.answered_at)).filter_by(person_id=person.id, kind=MODULE)
        in_hand = db.session.scalar(answered.where(Result.answered_at > now - _IN_HAND))
        yield Step(70 if in_hand else 78, course.title, url, progress.detail, "Continue")


@mastered.connect
def _congratulate(mastery: Mastery) -> None:
    if has_request_context() and g.get("viewer") and g.viewer.id == mastery.person_id:
        flash(f"Module mastered: {mastery.evidence}.")


FEATURE = Feature(
    blueprints=[views.blueprint, edit_views.blueprint],
    nav=[NavLink("Courses", "courses.index", order=7, icon="course")],
    next_steps=[own_pace_steps],
)
