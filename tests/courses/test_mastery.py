from random import Random
from types import SimpleNamespace

import pytest

from tests.support import build, courses, live
from trainer.courses import changes, learning
from trainer.courses.mastery import WARM_UP, codes_needed, weigh
from trainer.courses.models import Mastery
from trainer.courses.modules import Module
from trainer.live import moves
from trainer.live.models import LIVE
from trainer.practice.runs import open_question, submit, tally
from trainer.records.answers import regrade
from trainer.records.catalog import current_pack

CODES = "ABCDE"


def answers(letters, **values):
    """A capital is a right answer on that code, and a small letter a wrong one."""
    usual = {"difficulty": "medium", "critical": False, "guessed": False, "voided": False}
    return [SimpleNamespace(code=c.upper(), correct=c.isupper(), **usual | values) for c in letters]


@pytest.mark.parametrize(
    ("letters", "mastered"),
    [
        ("ABCDABCDAB", True),
        ("ABCDABCDA", False),  # too few
        ("abCDABCDAB", True),
        ("abcDABCDAB", False),  # 7 of 10
        ("abcdeabcdeABCDABCD", True),  # early misses age out
        ("ABCABCABCA", False),  # 3 codes of the 4 needed
        ("ABCDABCDAb", False),  # B was shown, then missed
    ],
)
def test_mastery_needs_recent_accuracy_and_coverage(letters, mastered):
    assert weigh(answers(letters), CODES).mastered is mastered


@pytest.mark.parametrize("how", [{"difficulty": "easy"}, {"guessed": True}, {"voided": True}])
def test_four_choice_guessed_and_voided_answers_earn_nothing(how):
    evidence = weigh(answers("ABCDEABCDE", **how), CODES)
    assert (evidence.recent, evidence.shown, evidence.mastered) == (0, frozenset(), False)


def test_a_critical_error_must_be_put_right_however_old():
    history = answers("e", critical=True) + answers("eABCDABCDAB")
    assert not weigh(history, CODES).mastered
    assert weigh(history + answers("E"), CODES).mastered


def test_coverage_is_four_in_five_rounded_up_and_capped():
    assert [codes_needed(n) for n in (1, 4, 5, 6, 18, 250)] == [1, 4, 4, 5, 15, 20]


def test_a_flawless_run_ends_as_soon_as_the_rule_allows_and_wastes_no_question(world, clock):
    course = courses.ready("tompkins")
    pack = current_pack("tompkins", clock.now)
    module = max(course.modules, key=lambda module: len(module.pool(pack)))
    run = courses.master(world.trainee, course, module)
    assert run.length == tally(run.id).answered == WARM_UP + codes_needed(len(module.pool(pack)))


def test_a_missed_code_comes_back_after_a_gap(world, clock):
    course = courses.ready("apco")
    run = learning.practice(world.trainee, course, course.modules[0], clock.now)
    asked = [courses.answer_next(run, right=n != WARM_UP) for n in range(WARM_UP + 5)]
    assert [bool(each.question.choices) for each in asked] == [True] * WARM_UP + [False] * 5
    missed, *between, again = (each.question.key.code for each in asked[WARM_UP:])
    assert missed == again and missed not in between


def test_a_plans_module_can_be_mastered_with_some_mistakes(world, clock):
    course, luck = courses.ready("san-joaquin"), Random(1)
    run = learning.practice(world.trainee, course, course.modules[1], clock.now, seed="fixed")
    asked = []
    while run.length is None and len(asked) < 50:
        asked.append(courses.answer_next(run, right=luck.random() < 0.85))
    assert run.length
    assert {each.question.task for each in asked} == {"response", "determinant"}


def test_mastery_outlasts_later_misses_and_regrades(world, clock):
    course = courses.ready("apco")
    run = learning.practice(world.trainee, course, course.modules[0], clock.now)
    asked = [courses.answer_next(run) for _ in range(WARM_UP + 10)]
    review = learning.practice(world.trainee, course, course.modules[0], clock.now)
    courses.answer_next(review, right=False)
    regrade(asked[-1].id, "voided", "Unclear.", world.supervisor, clock.now)
    assert review.id != run.id
    assert build.count(Mastery, Mastery.run_id == run.id) == build.count(Mastery) == 1


def test_an_accepted_answer_can_complete_mastery(world, clock):
    course = courses.ready("apco")
    run = learning.practice(world.trainee, course, course.modules[0], clock.now)
    asked = [courses.answer_next(run, right=n not in (3, 4, 5)) for n in range(WARM_UP + 10)]
    assert run.length is None
    regrade(asked[3].id, "accepted", "Fair.", world.supervisor, clock.now)
    assert run.length == len(asked) and build.count(Mastery) == 1


def test_a_live_module_is_mastered_by_asking_and_not_by_guessing(world, clock):
    by, course = world.supervisor, courses.short(world.supervisor, "redcom")
    module = Module(key="x", title="Live", codes=("VEHF", "VEHFUL"), delivery=LIVE)
    changes.save_module(by, course, module, clock.now)
    courses.assignment(by, world.trainee, course)
    run = learning.practice(world.trainee, course, module, clock.now, seed="fixed")
    for _ in range(WARM_UP):
        courses.answer_next(run)
    calls = []
    while run.length is None and len(calls) < 30:
        calls.append(call := open_question(run, tally(run.id).answered + 1, clock.now))
        script = call.question.live
        moves.pick_up(call, clock.now)
        for need in script.needs if len(calls) > 5 else ():
            moves.ask(call, script, need.ask, "", clock.now)
        moves.enter(call, script, live.entry(call, first=True), clock.now)
        submit(call, live.entry(call), clock.now)
    guesses = sum(call.result.guessed for call in calls)
    assert guesses and len(calls) == 10 + guesses
