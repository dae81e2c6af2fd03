from itertools import product

import pytest

from question_bank.answers import best_answer
from question_bank.catalog import builtin_packs
from scenarios.questions import DIFFICULTIES
from tests.support import build, records
from tests.support.client import Client
from trainer.db import db
from trainer.records.models import AskedQuestion, FinalAnswer, Result, Run

TASKS = [(pack.id, task) for pack in builtin_packs() for task in pack.tasks]
JSON = {"Accept": "application/json"}


def page_of(question):
    return f"/runs/{question.run_id}/{question.position}"


@pytest.fixture
def trainee(world, client_as):
    return client_as(world.trainee)


@pytest.mark.parametrize(("kind", "difficulty"), list(product(TASKS, DIFFICULTIES)))
def test_every_task_is_asked_answered_and_explained(trainee, kind, difficulty):
    pack, task = kind
    page = trainee.post(f"/practice/{pack}", {"task": task, "difficulty": difficulty})
    for number in range(1, 4):
        asked = db.session.get_one(AskedQuestion, number)
        question = asked.question
        assert question.call.lines[0].text in page.words
        for secret in (question.seed, asked.run.seed, question.key.rule, question.key.because):
            assert secret not in page.text
        assert "<mark" not in page.text
        assert "-" not in question.situation or question.situation not in page.text

        page = trainee.submit(page, "Submit", **records.entered(asked, best_answer(question.key)))
        assert f"{number} of {number} correct" in page.words
        assert question.key.because in page.words
        assert question.key.citation in page.words
        assert "<mark" in page.text
        page = trainee.follow(page, "Next")


def test_a_miss_shows_the_twin_and_offers_a_drill(world, trainee):
    asked = records.asked(world.trainee, "redcom", "STRU-CHIMNEY")
    page = trainee.submit(page_of(asked), code="struc")
    assert "Over-response" in page.words
    assert "STRUC would need this" in page.words
    assert "Your answer fits this call" in page.words

    page = trainee.submit(page, "Drill these two")
    assert "Question 1 of 10" in page.words
    assert db.session.get_one(AskedQuestion, 2).question.key.code in ("STRUC", "STRU-CHIMNEY")


def test_a_retired_code_names_its_replacement(world, trainee):
    asked = records.asked(world.trainee, "san-francisco", "UTL")
    assert (
        "GOA is retired. What it covered is now UTL."
        in trainee.submit(page_of(asked), code="goa").words
    )


def test_text_that_is_no_code_is_asked_again_and_not_counted(world, trainee):
    asked = records.asked(world.trainee, "redcom", "VEHFUL")
    page = trainee.submit(page_of(asked), code="vehfull")
    assert page.status_code == 422
    assert "is not a code in this table. Nearest: VEHFUL" in page.words
    assert 'value="vehfull"' in page.text
    reply = trainee.post(page_of(asked), {"code": "vehfull"}, headers=JSON)
    assert reply.json["suggestions"][0] == "VEHFUL"
    assert build.count(FinalAnswer) == 0


def test_a_second_tab_changes_nothing(world, trainee):
    asked = records.asked(world.trainee, "redcom", "VEHFUL")
    stale = trainee.get(page_of(asked))
    trainee.submit(stale, code="MED")
    page = trainee.submit(stale, code="VEHFUL")
    assert "0 of 1 correct" in page.words
    assert db.session.get_one(FinalAnswer, asked.id).given == {"code": "MED"}
    assert build.count(Result) == 1


def test_a_question_cannot_be_skipped_or_redrawn(trainee):
    first = trainee.post("/practice/redcom", {"difficulty": "hard"})
    assert trainee.get("/runs/1/2").path == first.path
    assert trainee.get(first.path).words == first.words
    assert build.count(AskedQuestion) == 1


def test_a_run_of_fixed_length_ends_in_its_summary(world, trainee):
    run = records.run(world.trainee, length=1)
    records.answered(world.trainee, in_run=run)
    page = trainee.get(f"/runs/{run.id}/2")
    assert "1 of 1 correct. Every answer is saved." in page.words
    assert "Keep going" not in page.words


def test_a_drill_on_codes_that_no_call_separates_starts_nothing(trainee):
    page = trainee.post("/practice/tompkins/drill", {"first": "THEFT", "second": "PROBATION"})
    assert page.status_code == 400
    assert build.count(Run) == 0


def test_progress_is_still_there_after_a_restart(world, second_app):
    records.answered(world.trainee, "redcom", "VEHFUL")
    records.answered(world.trainee, "redcom", "VEHFUL", right=False)
    records.answered(world.classmate, "redcom", "VEHFUL")
    client = Client(second_app).sign_in(world.trainee)
    page = client.follow(client.get("/progress"), "REDCOM")
    assert "1 of 2" in page.words
    missed = client.follow(client.follow(page, "VEHFUL"), "Missed")
    assert missed.words.count("Review") == 1
    assert "would need this" in client.follow(missed, "Review").words


def test_exam_answers_stay_hidden_until_their_review_opens(world, trainee, client_as, clock):
    run = records.run(world.trainee, "exam")
    asked = records.answered(world.trainee, in_run=run)
    assert "No answers yet" in trainee.get("/progress").words
    assert trainee.get(f"/answers/{asked.id}").status_code == 403
    assert trainee.get(page_of(asked)).status_code == 404
    assert "Correct" in client_as(world.supervisor).get(f"/answers/{asked.id}").words

    build.change(run, review_from=clock.now)
    assert "Correct" in trainee.get(f"/answers/{asked.id}").words


def test_an_open_question_cannot_be_reviewed(world, trainee):
    assert trainee.get(f"/answers/{records.asked(world.trainee).id}").status_code == 404


def test_the_reference_searches_codes_words_and_notes(trainee):
    page = trainee.get("/reference/san-joaquin?q=17-b-1")
    assert page.words.count("17B01") >= 2
    assert "17B02" not in page.words
    assert "NOISE CMLPNT" in trainee.get("/reference/tompkins?q=bark").words
    assert "Nothing matches" in trainee.get("/reference/apco?q=zebra").words
    assert "Not asked." in trainee.get("/reference/tompkins?q=TECH+RESCUE").words
