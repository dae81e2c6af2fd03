import re

import pytest

from question_bank.answers import best_answer
from tests.support import build, records, refreshers
from trainer.console.deliveries import Delivery, deliveries
from trainer.db import db
from trainer.records.answers import regrade
from trainer.records.models import Result, Run
from trainer.records.runs import question_at, start_run
from trainer.refreshers import runs
from trainer.refreshers.history import schedules_of


@pytest.fixture(autouse=True)
def _one_pack(app):
    build.agency(packs=["redcom"])


def memory(person, code, now):
    (schedule,) = schedules_of(person, now)
    return schedule.skills.get(schedule.syllabus.skill_of[code])


def reasons(run):
    return " ".join(each["why"] for each in run.settings["plan"])


def test_the_home_pages_first_button_starts_a_refresher_and_then_resumes_it(world, client_as):
    records.answered(world.trainee, code="VEG", right=False)
    trainee = client_as(world.trainee)
    home = trainee.get("/")
    assert "Next up Take a refresher" in home.words and "Carry on practicing" in home.words
    page = trainee.follow(home, "Start")
    assert "Question 1 of 10" in page.words and "Why this question" not in page.words
    asked = question_at(int(page.path.split("/")[2]), 1)
    feedback = trainee.post(page.path, records.entered(asked, best_answer(asked.question.key)))
    assert f"Why this question: {asked.why}" in feedback.words and "VEG" in asked.why
    assert "Question 2 of 10" in trainee.follow(trainee.get("/"), "Continue").words
    assert build.count(Run, Run.kind == "refresher") == 1


def test_each_review_is_a_new_call(world, clock):
    first = refreshers.work_through(runs.start_or_resume(world.trainee, clock.now), wrong=10)
    second = refreshers.work_through(runs.start_or_resume(world.trainee, clock.now))
    assert {q.question.key.code for q in first} & {q.question.key.code for q in second}
    assert len({q.question.prompt for q in first + second}) == 20


def test_after_a_months_leave_there_is_a_fresh_ten(world, clock):
    old = runs.start_or_resume(world.trainee, clock.now)
    refreshers.work_through(old, stop_after=4)
    clock.advance(days=31)
    new = runs.start_or_resume(world.trainee, clock.now)
    assert new.id != old.id and new.length == 10 and "due for review" in reasons(new)


def test_the_schedule_follows_regrades_and_voids(world, clock):
    asked = records.answered(world.trainee, code="VEG", right=False)
    assert memory(world.trainee, "VEG", clock.now).miss
    regrade(asked.id, "accepted", "Fair reading", world.supervisor, clock.now)
    assert not memory(world.trainee, "VEG", clock.now).miss
    regrade(asked.id, "voided", "Bad call", world.supervisor, clock.now)
    assert memory(world.trainee, "VEG", clock.now) is None


def test_a_guess_earns_no_mastery(world, clock):
    records.answered(world.trainee, code="VEG", right=False)
    guess = records.answered(world.trainee, code="VEG")
    build.change(db.session.get(Result, guess.id), guessed=True)
    assert memory(world.trainee, "VEG", clock.now).miss


def test_a_closed_exam_feeds_the_schedule_but_is_not_spoken_of(world, clock, client_as):
    exam = records.run(world.trainee, "exam")
    records.answered(world.trainee, code="VEG", right=False, in_run=exam)
    clock.advance(days=1)
    assert memory(world.trainee, "VEG", clock.now).is_due(clock.now)
    run = runs.start_or_resume(world.trainee, clock.now)
    assert {"selection": {"pack": "redcom", "codes": ["VEG"]}, "why": "It is due for review."} in (
        run.settings["plan"]
    )
    assert "VEG" not in reasons(run)
    trainee = client_as(world.trainee)
    assert "VEG" not in trainee.get("/practice/refreshers").words
    build.change(exam, review_from=clock.now)
    assert "VEG" in trainee.get("/practice/refreshers").words


def test_live_calls_come_last_and_only_as_many_as_asked(world, clock, monkeypatch):
    class Spoken(Delivery):
        name = "spoken"

    monkeypatch.setitem(deliveries(), "spoken", Spoken())
    run = runs.start_or_resume(world.trainee, clock.now, live_calls=2)
    written = [asked.delivery == "written" for asked in refreshers.work_through(run)]
    assert written == [True] * 8 + [False] * 2


def test_a_code_dropped_from_the_pack_does_not_strand_a_refresher(world, clock):
    run = runs.start_or_resume(world.trainee, clock.now)
    gone = {"selection": {"pack": "redcom", "codes": ["GONE"]}, "why": "It is due for review."}
    build.change(run, settings={"plan": [gone] * 10})
    assert "policy has changed" in refreshers.work_through(run, stop_after=1)[0].why


def test_a_response_plan_can_be_refreshed_from_its_own_misses(world, clock):
    build.agency(packs=["redcom", "san-joaquin"])
    for task in ("response", "determinant") * 3:
        records.answered(world.trainee, "san-joaquin", right=False, task=task)
    questions = refreshers.work_through(runs.start_or_resume(world.trainee, clock.now))
    assert {asked.question.pack for asked in questions} == {"san-joaquin"}
    assert not any("policy has changed" in asked.why for asked in questions)


@pytest.mark.parametrize(
    ("link", "tab", "words"),
    [
        ("Practice", "Refreshers", "Ten calls"),
        ("My progress", "Hours", "Record outside training"),
        ("My progress", "Transcript", "No training in these dates"),
        ("My progress", "Disputes", "You have disputed nothing"),
    ],
)
def test_what_the_short_menu_leaves_out_is_a_tab_away(world, client_as, link, tab, words):
    trainee = client_as(world.trainee)
    page = trainee.follow(trainee.follow(trainee.get("/"), link), tab)
    assert words in page.words
    assert re.search(rf'aria-current="page">(<svg.*?</svg>)\s*{link}<', page.text)


def test_a_call_that_would_repeat_word_for_word_is_drawn_again(world, clock):
    settings = {"plan": [{"selection": {"pack": "redcom", "codes": ["VEHFUL"]}, "why": ""}]}
    first, second = (
        refreshers.work_through(
            start_run(
                world.trainee, "refresher", "", clock.now, settings=settings, length=1, seed="s"
            )
        )[0].question
        for _ in range(2)
    )
    assert first.key.code == second.key.code and first.call != second.call
