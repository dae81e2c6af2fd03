"""Builders for courses and progress through them, by the real functions."""

from tests.support import exams
from trainer.assignments.changes import assign
from trainer.clock import now
from trainer.courses import changes, learning
from trainer.courses.models import COURSE
from trainer.courses.ready import ready_course
from trainer.practice import runs
from trainer.records.catalog import current_pack


def ready(pack="redcom"):
    return ready_course(current_pack(pack, now()), now())


def short(by, pack="redcom", modules=1, questions=5, title="First week"):
    """A copy of the ready course, cut to its first modules, with a final to fit."""
    course = changes.copy_course(by, ready(pack), now())
    for module in course.modules[modules:]:
        changes.remove_module(by, course, module.key, now())
    final = changes.final_to_fit(by, course, title, questions, now())
    changes.edit_course(by, course, title, final, now())
    return course


def assignment(by, to, course=None, **dates):
    course = course or short(by)
    return assign(by, COURSE, course.title, to, now(), subject_id=course.id, **dates)


def answer_next(run, right=True):
    """The warm-up is always answered right."""
    asked = runs.open_question(run, runs.tally(run.id).answered + 1, now())
    runs.submit(asked, exams.fields(asked, right or bool(asked.question.choices)), now())
    return asked


def master(person, course, module=None):
    """Answer right until the module, by default the first, is mastered. Gives its run."""
    run = learning.practice(person, course, module or course.modules[0], now())
    for _ in range(60):
        if run.length is not None:
            return run
        answer_next(run)
    raise AssertionError("right answers did not master the module")
