"""What a run practices, and drawing its next question."""

from collections.abc import Callable, Collection
from datetime import datetime
from functools import cache

from sqlalchemy import bindparam, select

from question_bank.documents import Document
from question_bank.pack import Pack, Task
from scenarios.generator import generator_for
from scenarios.questions import Difficulty
from scenarios.twins import look_alike_questions
from trainer.console.deliveries import deliveries
from trainer.db import db
from trainer.discovery import modules_named
from trainer.records.catalog import current_pack
from trainer.records.models import WRITTEN, Result, Run
from trainer.records.runs import Drawn

Source = Callable[[Run, int, datetime], Drawn]
"""Gives the question for a position in a run."""
_REMEMBERED = 12
_LATEST_CODES = (
    select(Result.code)
    .filter_by(run_id=bindparam("run_id"))
    .order_by(Result.question_id.desc())
    .limit(_REMEMBERED)
)


class Selection(Document):
    """A run's `settings`, unless its kind has a source of its own."""

    pack: str
    task: Task | None = None
    topics: tuple[str, ...] = ()
    codes: tuple[str, ...] = ()
    pair: tuple[str, str] | None = None
    difficulty: Difficulty = "medium"
    delivery: str = WRITTEN

    def draw(self, seed: str, now: datetime, avoid: Collection[str] = (), why: str = "") -> Drawn:
        """Raises ContentError if nothing fits. A task that the delivery lacks is written out."""
        return self.draw_from(current_pack(self.pack, now), seed, avoid, why)

    def draw_from(self, pack: Pack, seed: str, avoid: Collection[str] = (), why: str = "") -> Drawn:
        """For many draws, which need look up the version in effect only once."""
        generator, delivery = generator_for(pack), deliveries()[self.delivery]
        offered = [task for task in pack.tasks if delivery.offers(pack, task)]
        if self.pair:
            questions = look_alike_questions(generator, self.pair, seed, self.difficulty)
        else:
            questions = generator.questions(
                seed,
                task=self.task or (offered[0] if len(offered) == 1 else None),
                difficulty=self.difficulty,
                topics=self.topics,
                codes=self.codes,
                avoid=avoid,
            )
        question = next(questions)
        if question.task in offered and (prepared := delivery.prepare(generator, question)):
            return Drawn(pack, prepared, delivery.name, why)
        return Drawn(pack, question, why=why)


def _from_selection(run: Run, position: int, now: datetime) -> Drawn:
    recent = db.session.scalars(_LATEST_CODES, {"run_id": run.id}).all()
    selection = Selection.model_validate(run.settings)
    return selection.draw(f"{run.seed}.{position}", now, avoid=recent[::-1])


@cache
def _sources() -> dict[str, Source]:
    """A feature chooses its own runs' questions with `SOURCES`, by kind, in its `sources.py`."""
    return {
        k: source for module in modules_named("sources") for k, source in module.SOURCES.items()
    }


def draw_next(run: Run, position: int, now: datetime) -> Drawn:
    return _sources().get(run.kind, _from_selection)(run, position, now)
