"""A short exam that everyone sits, so that its rules have enough answers to be judged."""

from trainer.demo import cast, examining
from trainer.demo.learners import Learner
from trainer.demo.story import FIRE, FIRST_DAY, Story
from trainer.exams.blueprint import Blueprint, Part
from trainer.exams.changes import add_exam
from trainer.exams.models import Exam

TITLE = "Aircraft calls"
_GIVEN, _DAYS_ALLOWED = 46, 10
_RETAKERS = (cast.STRUGGLING, cast.BEHIND, cast.RETESTED, cast.EXTRA_TIME)


def plan_quiz(story: Story) -> None:
    parts = (Part(pack=FIRE, topics=("Aircraft",), medium=10),)
    blueprint = Blueprint(parts=parts, minutes=20, pass_mark=70, certifies=False)
    exam = add_exam(story.supervisor, TITLE, blueprint, story.morning(FIRST_DAY))
    for group in story.groups.values():
        examining.give(story, exam, group, _GIVEN, _DAYS_ALLOWED)
    for number, learner in enumerate(story.learners.values()):
        days_ago = _GIVEN - 1 - number % (_DAYS_ALLOWED - 2)
        story.plan(days_ago, _first_try, learner, exam)
        if learner.part in _RETAKERS:
            story.plan(days_ago - 1, examining.sit, learner, exam)


def _first_try(learner: Learner, exam: Exam) -> None:
    """The review afterward cures the habit."""
    code, habit = cast.AGENCY_HABIT
    learner.confusions[code] = habit
    examining.sit(learner, exam, passes=learner.part not in _RETAKERS)
    del learner.confusions[code]
