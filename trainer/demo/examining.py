"""Scenes of exams: giving one, sitting one, and renewing its certificate."""

from sqlalchemy import select

from scenarios.questions import Question
from trainer.assignments.changes import assign
from trainer.assignments.models import Assignment
from trainer.assignments.standings import is_for
from trainer.certificates.models import Certificate
from trainer.courses.learning import admit_to_final
from trainer.courses.models import Course
from trainer.db import db
from trainer.demo.learners import Learner, entered
from trainer.demo.story import Story
from trainer.exams import attempts, entries, scoring
from trainer.exams.blueprint import Blueprint
from trainer.exams.models import Exam, Sitting
from trainer.exams.sittings import admit, admit_to_renewal
from trainer.people.models import Group, Person
from trainer.records.catalog import stored_pack
from trainer.records.models import EXAM, AskedQuestion

_CLOSED_BOOK = 0.04
"""What it takes off anyone's chance of a right answer."""


def give(story: Story, exam: Exam, to: Group | Person, days_ago: int, days_allowed: int) -> None:
    due_at = story.due(days_ago - days_allowed)
    story.office(
        days_ago,
        lambda at: assign(
            story.supervisor, EXAM, exam.title, to, at, subject_id=exam.id, due_at=due_at
        ),
    )


def sit(learner: Learner, exam: Exam, *, passes: bool = True) -> None:
    """Under their latest assignment of it."""
    given = select(Assignment).filter_by(kind=EXAM, subject_id=exam.id)
    theirs = (a for a in db.session.scalars(given).all() if is_for(a, learner.person))
    _attempt(learner, admit(learner.person, exam, max(theirs, key=lambda a: a.id)), passes)


def sit_final(learner: Learner, course: Course) -> None:
    _attempt(learner, admit_to_final(learner.person, course, learner.at), passes=True)


def certificate_of(learner: Learner, exam: Exam) -> Certificate:
    theirs = select(Certificate).filter_by(person_id=learner.person.id, exam_id=exam.id)
    return db.session.scalars(theirs).one()


def renew(learner: Learner, exam: Exam) -> None:
    _attempt(learner, admit_to_renewal(certificate_of(learner, exam), learner.at), passes=True)


def _attempt(learner: Learner, sitting: Sitting, passes: bool) -> None:
    attempt = attempts.start(sitting, learner.at, learner.seed())
    in_order = select(AskedQuestion).filter_by(run_id=attempt.id).order_by(AskedQuestion.position)
    paper = db.session.scalars(in_order).all()
    missed = _missed(learner, [asked.question for asked in paper], attempt.blueprint, passes)
    for index, asked in enumerate(paper):
        pack, question, right = stored_pack(asked.pack_digest), asked.question, index not in missed
        fields, shown_at = (
            entered(pack, question, learner.answer(pack, question, right)),
            learner.at,
        )
        learner.think(right)
        entries.save(asked, fields, learner.at, shown_at=shown_at)
    scoring.finish(attempt, learner.wait(20, 120))


def _missed(learner: Learner, paper: list[Question], rules: Blueprint, passes: bool) -> list[int]:
    """Ability picks the misses, but the story needs the verdict whatever calls were drawn."""
    margins = [learner.chance(each) - _CLOSED_BOOK - learner.random.random() for each in paper]
    misses, allowed = sum(m < 0 for m in margins), len(paper) - rules.needed(len(paper))
    count = min(misses, allowed) if passes else max(misses, allowed + 2)
    return sorted(range(len(paper)), key=margins.__getitem__)[:count]
