"""Fills an empty demo database with six months in the life of a made-up agency."""

from collections.abc import Callable
from datetime import datetime, timedelta

from sqlalchemy import select

from trainer.courses.ready import ready_courses
from trainer.current import agency
from trainer.db import db, writing
from trainer.demo.academy import plan_academy
from trainer.demo.paperwork import plan_paperwork
from trainer.demo.quiz import plan_quiz
from trainer.demo.settling_in import plan_settling_in
from trainer.demo.shifts import plan_shifts
from trainer.demo.sign_ins import SIGN_INS
from trainer.demo.staff import staffed_story
from trainer.demo.story import CLOSING, FIRE, FIRST_DAY, FULL, LAW, MEDICAL, RADIO, TINY, Size
from trainer.exams.blueprint import Blueprint, Part
from trainer.exams.changes import add_exam
from trainer.people.models import Person
from trainer.records import catalog

__all__ = ["FULL", "SIGN_INS", "TINY", "is_seeded", "seed"]


def is_seeded() -> bool:
    return db.session.scalar(select(Person.id).limit(1)) is not None


def seed(now: datetime, size: Size = FULL, progress: Callable[[float], None] | None = None) -> None:
    """All in one transaction, so an interruption leaves nothing. Does nothing a second time.

    The same `now` gives the same history, but for secrets such as certificate numbers.
    """
    with writing():
        if is_seeded():
            return
        start = now - timedelta(days=FIRST_DAY + 1)
        _set_up_agency(start)
        story = staffed_story(now, size, start)
        radio = Blueprint(
            parts=(Part(pack=RADIO, medium=12 if size.whole else 5),),
            minutes=25,
            pass_mark=80,
            valid_months=6,
        )
        radio_exam = add_exam(story.supervisor, "Radio operator", radio, story.morning(FIRST_DAY))
        plan_shifts(story, radio_exam)
        plan_academy(story, radio_exam)
        if size.whole:
            plan_quiz(story)
        plan_paperwork(story)
        plan_settling_in(story)
        for share in story.play():
            if progress:
                progress(share)


def _set_up_agency(start: datetime) -> None:
    agency().name = "Alder County 9-1-1"
    agency().time_zone = "America/Los_Angeles"
    agency().packs = [FIRE, LAW, MEDICAL, RADIO, CLOSING]
    for pack in catalog.packs_in_use(start):
        catalog.store(pack, start)
    ready_courses(start)
