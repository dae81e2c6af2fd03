"""Builders for reports and drills, and a reader for their tables."""

import csv
import io
import secrets

from flask import current_app

from question_bank.answers import best_answer
from question_bank.grading import grade
from tests.support import build, records
from trainer.clock import now
from trainer.db import writing
from trainer.drills.work import assign_drill
from trainer.practice.selection import Selection
from trainer.records.answers import record_answer
from trainer.records.models import AskedQuestion
from trainer.records.runs import ask
from trainer.reports.scope import Scope
from trainer.reports.signing import sign


def answers(person, right=0, wrong=0, code="STRUC", *, pack="redcom", given=None, **options):
    """Many answers to one generated question, the right ones first. Gives their results."""
    drawn = Selection(pack=pack, codes=[code]).draw("reports", now())
    key, in_run = drawn.question.key, options.pop("in_run", None)
    values = {"seconds": options.pop("seconds", 20), "guessed": options.pop("guessed", False)}
    mistake = given or records.wrong_answer(drawn.pack, key)
    with writing():
        run = in_run or records.run(person, pack=pack, **options)
        first = build.count(AskedQuestion, AskedQuestion.run_id == run.id) + 1
        questions = ask(run.id, first, [drawn] * (right + wrong), now())
        given = [best_answer(key)] * right + [mistake] * wrong
        for asked, answer in zip(questions, given, strict=True):
            record_answer(asked, answer, grade(drawn.pack, key, answer), now(), **values)
        return [asked.result for asked in questions]


def signed(world, comment="Good work."):
    scope = Scope((), now()).of_person(world.trainee.id)
    with current_app.test_request_context():
        return sign(world.supervisor, world.trainee, scope, comment, secrets.token_hex(8))


def drill(world, to=None, code="STRUC"):
    return assign_drill(world.supervisor, to or world.trainee, "redcom", now(), codes=[code])


def table(client, url, key=None, **filters):
    """The rows of one of a report's tables, from its CSV file."""
    response = client.get(url, query_string={"format": "csv", "table": key} | filters)
    assert response.status_code == 200, response.words
    return list(csv.DictReader(io.StringIO(response.data.decode("utf-8-sig"))))
