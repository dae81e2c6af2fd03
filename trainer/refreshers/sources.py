"""A refresher is planned once, when it starts. Each call is drawn when its turn comes."""

from datetime import datetime

from sqlalchemy import select

from question_bank.errors import ContentError
from trainer.db import db
from trainer.practice.selection import Selection
from trainer.records.models import AskedQuestion, Result, Run
from trainer.records.runs import Drawn
from trainer.refreshers.runs import REFRESHER

_TRIES = 8
_REMEMBERED = 200
"""Answers."""


def _seen_lately(person_id: int, drawn: Drawn) -> bool:
    latest = (
        select(Result.question_id, Result.code)
        .filter_by(person_id=person_id)
        .order_by(Result.answered_at.desc())
        .limit(_REMEMBERED)
        .subquery()
    )
    same_code = select(AskedQuestion).join(latest, latest.c.question_id == AskedQuestion.id)
    earlier = db.session.scalars(same_code.where(latest.c.code == drawn.question.key.code))
    return any(each.question.call == drawn.question.call for each in earlier)


def _new_call(run: Run, selection: Selection, seed: str, why: str, now: datetime) -> Drawn:
    """A short call with no name or address in it can come out word for word twice."""
    for attempt in range(_TRIES):
        drawn = selection.draw(seed + "+" * attempt, now, why=why)
        if not _seen_lately(run.person_id, drawn):
            break
    return drawn


def _from_plan(run: Run, position: int, now: datetime) -> Drawn:
    planned = run.settings["plan"][position - 1]
    selection, seed = Selection.model_validate(planned["selection"]), f"{run.seed}.{position}"
    try:
        return _new_call(run, selection, seed, planned["why"], now)
    except ContentError:
        why = "The policy has changed since this refresher began, so this call stands in."
        return Selection(pack=selection.pack).draw(seed, now, why=why)


SOURCES = {REFRESHER: _from_plan}
