"""A course as something to assign."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime

from flask import url_for
from sqlalchemy import select

from trainer.assignments.kinds import Kind, Progress, kinds
from trainer.assignments.models import Assignment
from trainer.courses.models import COURSE, Course
from trainer.courses.places import places
from trainer.courses.ready import ready_courses
from trainer.db import db
from trainer.records.models import EXAM


class CourseKind(Kind):
    name = COURSE
    label = "Course"

    def subjects(self, now: datetime) -> Sequence[tuple[int, str]]:
        own = select(Course).filter_by(ready_for=None, archived=False).order_by(Course.title)
        courses = [*db.session.scalars(own), *ready_courses(now)]
        return [(course.id, course.title) for course in courses]

    def progress(
        self, assignments: Sequence[Assignment], person_ids: Collection[int], now: datetime
    ) -> Mapping[tuple[int, int], Progress]:
        wanted = select(Course).where(Course.id.in_([each.subject_id for each in assignments]))
        courses = {course.id: course for course in db.session.scalars(wanted)}
        takings = [(courses[each.subject_id or 0], each) for each in assignments]
        return {
            (assignment.id, person_id): place.progress(now)
            for assignment, by_person in zip(assignments, places(takings, person_ids), strict=True)
            for person_id, place in by_person.items()
        }

    def url(self, assignment: Assignment) -> str:
        return url_for("courses.resume", course_id=assignment.subject_id, assignment=assignment.id)

    def record_url(self, assignment: Assignment, person_id: int, progress: Progress) -> str | None:
        return url_for(
            "courses.person",
            course_id=assignment.subject_id,
            person_id=person_id,
            assignment=assignment.id,
        )

    def rescheduled(self, assignment: Assignment, now: datetime) -> None:
        kinds()[EXAM].rescheduled(assignment, now)


KINDS = [CourseKind()]
