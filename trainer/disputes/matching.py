"""Find the other answers that a decision could extend to."""

from typing import Literal

from sqlalchemy import Select, func, select
from sqlalchemy.orm import joinedload

from question_bank.keys import CODE
from trainer.db import db
from trainer.disputes.models import Decision, Verdict
from trainer.records.models import EXAM, AskedQuestion, PackVersion, Result

Reach = Literal["one", "exams", "all"]


def others_like(asked: AskedQuestion, verdict: Verdict, reach: Reach) -> dict[int, int]:
    """Whose each one is, by question id, across the whole agency."""
    if reach == "one" or verdict == "upheld":
        return {}
    others = select(Result.question_id, Result.person_id).where(Result.question_id != asked.id)
    if reach == "exams":
        others = others.where(Result.kind == EXAM)
    if verdict == "restored":
        others = others.where(Result.question_id.in_(_decided_with(asked)))
    else:
        others = _on_the_same_rule(others, asked)
    if verdict == "accepted":
        return _with_the_same_answer(others, asked)
    return {row.question_id: row.person_id for row in db.session.execute(others)}


def _on_the_same_rule(others: Select[int, int], asked: AskedQuestion) -> Select[int, int]:
    """In the same version of the policy, since a later one may have put the rule right."""
    question = asked.question
    digests = select(PackVersion.digest).filter_by(
        pack=question.pack, version=question.pack_version
    )
    return others.join(AskedQuestion, AskedQuestion.id == Result.question_id).where(
        Result.pack == question.pack,
        Result.task == question.task,
        Result.rule == question.key.rule,
        ~Result.voided,
        AskedQuestion.pack_digest.in_(digests),
    )


def _with_the_same_answer(others: Select[int, int], asked: AskedQuestion) -> dict[int, int]:
    result = db.session.get_one(Result, asked.id)
    likely = others.where(~Result.correct, Result.chosen == result.chosen).subquery()
    rows = db.session.execute(
        select(AskedQuestion, likely.c.person_id)
        .join(likely, likely.c.question_id == AskedQuestion.id)
        .options(joinedload(AskedQuestion.answer))
    )
    return {other.id: person_id for other, person_id in rows if _mistake(other) == _mistake(asked)}


def _mistake(asked: AskedQuestion) -> object:
    """The same in every field of the policy, and with the same faults, against the same key.

    A live call's address and name are its own, so they matter only where they were wrong.
    """
    assert asked.answer is not None
    key, marks = asked.question.key, asked.answer.grade.marks
    wrong = [(mark.field, mark.given) for mark in marks if not mark.right]
    given = [asked.answer.given.get(name) for name in (CODE, *key.values)]
    return given, wrong, key.code, key.column, key.values


def _decided_with(asked: AskedQuestion) -> Select[int]:
    """The answers whose grade still stands on the decision that last changed this one."""
    changes = select(func.max(Decision.id)).where(Decision.verdict != "upheld")
    latest = changes.group_by(Decision.question_id).correlate(None)
    standing = select(Decision.question_id).where(Decision.id.in_(latest))
    batch = db.session.scalar(
        standing.with_only_columns(Decision.batch).filter_by(question_id=asked.id)
    )
    return standing.where(Decision.batch == (batch or "")).correlate(None)
