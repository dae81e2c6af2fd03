"""A module's run: read its evidence, and record mastery the moment that it is earned."""

from collections.abc import Sequence
from datetime import datetime

from blinker import Namespace
from sqlalchemy import select

from trainer.courses.mastery import RECENT, Answered, weigh
from trainer.courses.models import MODULE, Course, Mastery
from trainer.courses.modules import Module
from trainer.db import db, lock, writing
from trainer.people.models import Person
from trainer.records.answers import answered, regraded
from trainer.records.catalog import current_pack
from trainer.records.models import Result, Run

mastered = Namespace().signal("mastered")
"""Sent with each new `Mastery`, inside its transaction."""


def answers_in(run_id: int) -> Sequence[Answered]:
    columns = (Result.code, Result.difficulty, Result.correct, Result.critical)
    rows = select(*columns, Result.guessed, Result.voided).filter_by(run_id=run_id)
    return db.session.execute(rows.order_by(Result.question_id)).all()


def subject_of(run: Run) -> tuple[Course, Module]:
    """The module as it now stands, or as it began if it has been taken out of the course."""
    course = db.session.get_one(Course, run.settings["course"])
    first = run.settings["module"]
    return course, course.module(first["key"]) or Module.model_validate(first)


def settle(run_id: int, now: datetime) -> None:
    """If the rule is met, record that and end the run at its last answer."""
    answers = answers_in(run_id)
    if len(answers) < RECENT or not weigh(answers, ()).accurate:
        return
    run = db.session.get_one(Run, run_id)
    course, module = subject_of(run)
    evidence = weigh(answers, module.pool(current_pack(course.pack, now)))
    if not evidence.mastered:
        return
    with writing():
        if lock(run).length is not None:
            return
        run.length = len(answers)
        mastery = Mastery(
            person_id=run.person_id,
            course_id=course.id,
            module_key=module.key,
            title=module.title,
            run_id=run.id,
            evidence=evidence.words,
            at=now,
        )
        db.session.add(mastery)
        mastered.send(mastery)


@answered.connect
def _after_answer(result: Result) -> None:
    if result.kind == MODULE:
        settle(result.run_id, result.answered_at)


@regraded.connect
def _after_regrade(result: Result, by: Person, now: datetime) -> None:
    if result.kind == MODULE:
        settle(result.run_id, now)
