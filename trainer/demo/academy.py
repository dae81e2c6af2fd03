"""The academy class: ten weeks in, partway through its course, with a checkpoint open now."""

from trainer.assignments.changes import assign
from trainer.courses.models import COURSE, Course
from trainer.courses.ready import ready_course
from trainer.demo import cast, examining, practicing
from trainer.demo.calling import take_calls
from trainer.demo.learners import Learner
from trainer.demo.story import CLOSING, FIRE, FIRST_DAY, LAW, MEDICAL, RADIO, Story
from trainer.drills.work import assign_drill
from trainer.exams.blueprint import Blueprint, Part
from trainer.exams.changes import add_exam
from trainer.exams.models import Exam
from trainer.people.changes import deactivate
from trainer.records.catalog import current_pack

STARTED = 70
_COURSE_GIVEN = 49
_MODULES_DONE = {cast.TOP_OF_CLASS: 7, cast.STRUGGLING: 2, cast.RESIGNED: 0, cast.TRAINEE: 4}


def plan_academy(story: Story, radio_exam: Exam) -> None:
    _radio_weeks(story, radio_exam)
    _course(story)
    _checkpoint(story)
    _trainee(story, story.learners[cast.TRAINEE])
    leaver = story.learners[cast.RESIGNED].person
    story.office(_COURSE_GIVEN + 1, lambda at: deactivate(story.admin, leaver, at))
    for learner in story.members(cast.ACADEMY) if story.size.whole else ():
        _homework(story, learner)


def _radio_weeks(story: Story, exam: Exam) -> None:
    examining.give(story, exam, story.groups[cast.ACADEMY], 58, 7)
    for learner in story.members(cast.ACADEMY):
        if story.size.whole:
            story.plan(learner.random.randint(60, 67), practicing.practice, learner, RADIO, 8)
        if learner.part in (cast.STRUGGLING, cast.RESIGNED):
            story.plan(57, examining.sit, learner, exam, passes=False)
        if learner.part is not cast.RESIGNED:
            story.plan(learner.random.randint(52, 55), examining.sit, learner, exam)


def _course(story: Story) -> None:
    start = story.morning(FIRST_DAY)
    course = ready_course(current_pack(FIRE, start), start)
    assert course is not None
    by, group, due_at = story.supervisor, story.groups[cast.ACADEMY], story.due(-28)
    story.office(
        _COURSE_GIVEN,
        lambda at: assign(by, COURSE, course.title, group, at, subject_id=course.id, due_at=due_at),
    )
    if not story.size.whole:
        _modules(story, story.learners[cast.TRAINEE], course, 1)
        return
    for learner in story.members(cast.ACADEMY):
        done = _MODULES_DONE.get(learner.part, learner.random.randint(3, 4))
        _modules(story, learner, course, min(done, len(course.modules)))


def _modules(story: Story, learner: Learner, course: Course, done: int) -> None:
    for number in range(done):
        days_ago = _COURSE_GIVEN - 1 - number * 42 // done - learner.random.randint(0, 3)
        story.plan(days_ago, practicing.study, learner, course)
    if done == len(course.modules):
        story.plan(3, examining.sit_final, learner, course)
    else:
        story.plan(learner.random.randint(1, 3), practicing.study, learner, course, stop_after=6)


def _checkpoint(story: Story) -> None:
    """It may be taken late, so that the trainee can sit it however old the demo is."""
    count = 8 if story.size.whole else 3
    parts = (Part(pack=FIRE, easy=2, medium=count, hard=2),)
    blueprint = Blueprint(parts=parts, minutes=20, pass_mark=75, valid_months=12)
    exam = add_exam(story.supervisor, "Academy checkpoint", blueprint, story.morning(FIRST_DAY))
    examining.give(story, exam, story.groups[cast.ACADEMY], 6, 13)
    for learner in story.members(cast.ACADEMY):
        if learner.part not in (cast.TRAINEE, cast.EXTRA_TIME):
            passes = learner.part is not cast.STRUGGLING
            story.plan(learner.random.randint(2, 5), examining.sit, learner, exam, passes=passes)


def _homework(story: Story, learner: Learner) -> None:
    for days_ago in (38, 24, 14, 5):
        story.plan(days_ago - learner.random.randint(0, 4), practicing.practice, learner, FIRE, 20)
    story.plan(9, practicing.practice, learner, FIRE, 4, codes=cast.CLASS_CONFUSION)
    if learner.part.confuses and learner.part is not cast.TRAINEE:
        story.plan(33, practicing.practice, learner, FIRE, 12, codes=learner.part.confuses)
    story.plan(learner.random.randint(4, 15), take_calls, learner, FIRE, 2)
    if learner.part is cast.STRUGGLING:
        story.plan(4, practicing.practice, learner, LAW, 15)


def _trainee(story: Story, learner: Learner) -> None:
    """The visitor signs in as them, so they have tried a little of everything."""
    pair = cast.TRAINEE.confuses
    assert pair is not None
    story.plan(24, practicing.practice, learner, FIRE, 14, codes=pair)
    story.office(
        21, lambda at: assign_drill(story.supervisor, learner.person, FIRE, at, codes=pair)
    )
    story.plan(20, practicing.drill, learner, pair[0])
    story.plan(8, practicing.practice, learner, FIRE, 10, codes=pair)
    story.plan(2, take_calls, learner, FIRE, 8 if story.size.whole else 1)
    if story.size.whole:
        story.plan(59, take_calls, learner, RADIO, 1)
        for days_ago, pack in ((30, CLOSING), (22, MEDICAL), (17, LAW)):
            story.plan(days_ago, practicing.practice, learner, pack, 10)
