"""How far each person has come in a course, and the one thing that they do next."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime

from sqlalchemy import or_, select

from trainer.assignments import standings
from trainer.assignments.kinds import Progress
from trainer.assignments.models import Assignment
from trainer.courses.models import COURSE, MODULE, Course, Mastery
from trainer.courses.modules import Module
from trainer.db import db
from trainer.exams.assignable import progress_of
from trainer.exams.models import Sitting
from trainer.exams.sittings import sittings_of
from trainer.people.models import Person, group_members
from trainer.records.models import Run

Taking = tuple[Course, Assignment | None]


@dataclass
class Place:
    course: Course
    assignment: Assignment | None
    masteries: dict[str, Mastery] = field(default_factory=dict)
    """By module key, those since taken out of the course too."""
    runs: dict[str, int] = field(default_factory=dict)
    """Run ids by module key."""
    sitting: Sitting | None = None

    @property
    def mastered(self) -> int:
        return sum(module.key in self.masteries for module in self.course.modules)

    @property
    def module(self) -> Module | None:
        """The one to work on. None once the final is reached, whatever is added afterward."""
        left = (module for module in self.course.modules if module.key not in self.masteries)
        return None if self.sitting else next(left, None)

    @property
    def verb(self) -> str:
        if self.module is None:
            return "Final exam"
        return "Practice" if self.module.key in self.runs else "Study"

    @property
    def next_words(self) -> str:
        return f"{self.verb}: {self.module.title}" if self.module else self.verb

    @property
    def may_sit(self) -> bool:
        return bool(self.sitting or self.assignment or self.course.open_final)

    @property
    def done(self) -> bool:
        return bool(self.sitting and self.sitting.passed)

    @property
    def sat(self) -> bool:
        """Failed attempts at a final that has been replaced do not hold anyone back."""
        sitting = self.sitting
        if sitting is None or not sitting.attempts:
            return False
        return bool(sitting.exam_id == self.course.exam_id or sitting.passed or sitting.under_way)

    def progress(self, now: datetime) -> Progress:
        if self.sitting and self.sat:
            final = progress_of(self.sitting, now)
            return replace(final, detail=f"Final exam: {final.detail}")
        count = f"{self.mastered} of {len(self.course.modules)} mastered"
        return Progress(started=bool(self.runs), detail=f"{self.next_words} ({count})")


def places(takings: Sequence[Taking], person_ids: Collection[int]) -> list[dict[int, Place]]:
    """For each course and assignment, everyone's place by person id, in four queries."""
    courses = {course.id: course for course, _ in takings}
    masteries: dict[tuple[int, int], dict[str, Mastery]] = defaultdict(dict)
    earned = select(Mastery).where(
        Mastery.person_id.in_(person_ids), Mastery.course_id.in_(courses)
    )
    for mastery in db.session.scalars(earned):
        masteries[mastery.course_id, mastery.person_id][mastery.module_key] = mastery
    runs = _runs(courses.values(), person_ids)
    sittings = _sittings(takings, person_ids)
    return [
        {
            person_id: Place(
                course,
                assignment,
                masteries[course.id, person_id],
                runs[course.id, person_id],
                _standing_sitting(course, sittings[(assignment or course).origin, person_id]),
            )
            for person_id in person_ids
        }
        for course, assignment in takings
    ]


def _runs(
    courses: Collection[Course], person_ids: Collection[int]
) -> dict[tuple[int, int], dict[str, int]]:
    origins = {c.origin_of(m): (c.id, m.key) for c in courses for m in c.modules}
    started = select(Run.id, Run.person_id, Run.origin).where(
        Run.person_id.in_(person_ids), Run.origin.in_(origins), Run.kind == MODULE
    )
    runs: dict[tuple[int, int], dict[str, int]] = defaultdict(dict)
    for run_id, person_id, origin in db.session.execute(started):
        course_id, key = origins[origin]
        runs[course_id, person_id][key] = run_id
    return runs


def _sittings(
    takings: Sequence[Taking], person_ids: Collection[int]
) -> dict[tuple[str, int], list[Sitting]]:
    origins = [(assignment or course).origin for course, assignment in takings]
    sittings = defaultdict(list)
    for sitting in sittings_of(person_ids, Sitting.origin.in_(origins)):
        sittings[sitting.origin, sitting.person_id].append(sitting)
    return sittings


def _standing_sitting(course: Course, sittings: list[Sitting]) -> Sitting | None:
    """If the final has been changed, a pass or an attempt under way on the old one still stands."""
    return max(
        sittings,
        key=lambda s: (bool(s.passed), bool(s.under_way), s.exam_id == course.exam_id, s.id),
        default=None,
    )


def assignments_of(person: Person, now: datetime) -> dict[int, Assignment]:
    """By course id, the assignment that governs: one that can be worked on, before any other."""
    given = select(Assignment).filter_by(kind=COURSE, canceled_at=None)
    groups = select(group_members.c.group_id).filter_by(person_id=person.id)
    theirs = given.where(or_(Assignment.person_id == person.id, Assignment.group_id.in_(groups)))
    found = db.session.scalars(theirs.order_by(Assignment.id)).all()
    pending = set()
    if len({each.subject_id for each in found}) < len(found):
        pending = {s.assignment.id for s in standings.of_people([person.id], now) if s.outstanding}
    ranked = sorted(found, key=lambda each: (each.is_open(now), each.id in pending))
    return {assignment.subject_id or 0: assignment for assignment in ranked}


def place_of(
    person: Person, course: Course, now: datetime, assignment: Assignment | None = None
) -> Place:
    assignment = assignment or assignments_of(person, now).get(course.id)
    return places([(course, assignment)], [person.id])[0][person.id]
