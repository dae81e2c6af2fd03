"""Builders for refreshers, through the real functions."""

from datetime import timedelta

from question_bank.answers import best_answer
from question_bank.grading import grade
from tests.support import records
from trainer.clock import now
from trainer.practice.runs import open_question, tally
from trainer.records.answers import record_answer
from trainer.records.catalog import stored_pack
from trainer.refreshers.recurring import set_recurring


def recurring(by, group, **terms):
    usual = {"title": "Monthly calls", "pack": "redcom", "questions": 5}
    return set_recurring(by, group, now(), **usual | terms)


def work_through(run, wrong=0, stop_after=None):
    """Answer what is left of a run, the first `wrong` of its questions wrongly."""
    questions = []
    for position in range(tally(run.id).answered + 1, (stop_after or run.length) + 1):
        asked = open_question(run, position, now() - timedelta(seconds=20))
        pack, key = stored_pack(asked.pack_digest), asked.question.key
        answer = best_answer(key) if position > wrong else records.wrong_answer(pack, key)
        record_answer(asked, answer, grade(pack, key, answer), now(), seconds=20)
        questions.append(asked)
    return questions
