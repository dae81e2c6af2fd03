"""A question needs no scrolling on a dispatcher's 1366×768 screen."""

from itertools import islice

import pytest

from question_bank.catalog import builtin_pack
from scenarios.generator import generator_for
from scenarios.questions import DIFFICULTIES
from tests.support import exams, live, records
from trainer.clock import now
from trainer.exams.blueprint import Part
from trainer.live import moves
from trainer.records.runs import Drawn, ask

PACKS = ("tompkins", "redcom", "san-joaquin", "san-francisco", "apco")
DRAWN = 100
OVERFLOW = """() => Math.max(...[document.documentElement, ...document.querySelectorAll(".call")]
    .flatMap((box) => [box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth]))"""


def rows_of_call(question):
    lines = (*question.call.context, *question.call.lines)
    return sum(1.3 + len(line.text) // 55 for line in lines)


def rows_of_choices(question):
    return sum(len(choice.text) for choice in question.choices)


def tallest(pack):
    """For each task and difficulty, the longest call and the wordiest choices."""
    found = {}
    for task in pack.tasks:
        for difficulty in DIFFICULTIES:
            questions = generator_for(pack).questions("tall", task=task, difficulty=difficulty)
            drawn = list(islice(questions, DRAWN))
            for rows in (rows_of_call, rows_of_choices)[: 2 if drawn[0].choices else 1]:
                question = max(drawn, key=rows)
                found[question.seed, task, difficulty] = Drawn(pack, question)
    return list(found.values())


def too_big(page, base, drawn):
    over = {}
    for position, each in enumerate(drawn, start=1):
        page.goto(f"{base}/{position}")
        assert each.question.instruction in page.inner_text("#instruction")
        if pixels := page.evaluate(OVERFLOW):
            over[page.url, each.question.situation] = pixels
    return over


@pytest.mark.parametrize("pack_id", PACKS)
def test_the_tallest_questions_fit_in_practice_and_in_an_exam(world, page_as, monkeypatch, pack_id):
    drawn = tallest(builtin_pack(pack_id))
    run = records.run(world.trainee, pack=pack_id)
    ask(run.id, 1, drawn, now())
    page = page_as(world.trainee)
    over = too_big(page, f"/runs/{run.id}", drawn)

    exam = exams.exam(parts=[Part(pack=pack_id, medium=len(drawn))])
    monkeypatch.setattr("trainer.exams.drawing.draw", lambda *_arguments, **_options: drawn)
    attempt = exams.attempt(world.trainee, exam)
    assert not over | too_big(page, f"/attempts/{attempt.id}", drawn)


@pytest.mark.parametrize("pack_id", ["tompkins", "san-joaquin", "apco"])
def test_a_live_call_fits_with_its_list_open(world, page_as, pack_id):
    asked = live.asked(world.trainee, pack_id, difficulty="easy")
    moves.pick_up(asked, now())
    page = page_as(world.trainee)
    page.goto(f"/runs/{asked.run_id}/1")
    assert page.locator("[data-live]").get_attribute("data-phase") == "open"
    assert page.evaluate(OVERFLOW) == 0
