"""Start a run, and put questions to it."""

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import bindparam, insert, select
from sqlalchemy.orm import joinedload

from question_bank.pack import Pack
from scenarios.questions import Question
from trainer.db import db, writing
from trainer.people.models import Person
from trainer.records import catalog
from trainer.records.models import EXAM, WRITTEN, AskedQuestion, Regrade, Run

_ADD_QUESTIONS = insert(AskedQuestion).returning(AskedQuestion)
_QUESTION_AT = (
    select(AskedQuestion)
    .filter_by(run_id=bindparam("run_id"), position=bindparam("position"))
    .options(joinedload(AskedQuestion.run), joinedload(AskedQuestion.answer))
)
_REGRADES = select(Regrade).filter_by(question_id=bindparam("id")).order_by(Regrade.id)


@dataclass(frozen=True)
class Drawn:
    """A question that has been generated and not yet asked."""

    pack: Pack
    question: Question
    delivery: str = WRITTEN
    why: str = ""


def new_seed() -> str:
    return secrets.token_hex(10)


def start_run(
    person: Person,
    kind: str,
    title: str,
    now: datetime,
    *,
    settings: Mapping[str, Any] | None = None,
    length: int | None = None,
    origin: str = "",
    back_url: str = "",
    seed: str = "",
) -> Run:
    run = Run(
        person_id=person.id,
        kind=kind,
        origin=origin,
        title=title,
        settings=dict(settings or {}),
        seed=seed or new_seed(),
        length=length,
        back_url=back_url,
        started_at=now,
        review_from=None if kind == EXAM else now,
    )
    with writing():
        db.session.add(run)
    return run


def ask(run_id: int, first: int, drawn: Sequence[Drawn], now: datetime) -> list[AskedQuestion]:
    """Store questions from position `first` on. Raises IntegrityError if a place is taken."""
    rows = [
        {
            "run_id": run_id,
            "position": position,
            "pack_digest": each.pack.digest,
            "delivery": each.delivery,
            "why": each.why,
            "document": each.question.model_dump_json(exclude_defaults=True),
            "asked_at": now,
        }
        for position, each in enumerate(drawn, start=first)
    ]
    for pack in {each.pack.digest: each.pack for each in drawn}.values():
        catalog.store(pack, now)
    with writing():
        asked = db.session.scalars(_ADD_QUESTIONS, rows).all() if rows else []
    return sorted(asked, key=lambda each: each.position)


def question_at(run_id: int, position: int) -> AskedQuestion | None:
    """With its run and any answer, in one query."""
    return db.session.scalar(_QUESTION_AT, {"run_id": run_id, "position": position})


def regrades_of(asked: AskedQuestion) -> Sequence[Regrade]:
    """Oldest first."""
    return db.session.scalars(_REGRADES, {"id": asked.id}).all()


def may_review(run: Run, person: Person, now: datetime) -> bool:
    """Whether someone already known to see this run's owner may see its keys and grades."""
    return run.person_id != person.id or (run.review_from is not None and run.review_from <= now)
