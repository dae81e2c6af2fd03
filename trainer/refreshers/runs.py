"""Start a refresher, or find the one under way."""

from collections.abc import Collection
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import func, select

from question_bank.errors import ContentError
from question_bank.pack import Pack
from scenarios.questions import Question
from trainer.console.deliveries import deliveries
from trainer.db import db, lock, writing
from trainer.errors import UserError
from trainer.people.models import Person
from trainer.practice.selection import Selection
from trainer.records.models import WRITTEN, Result, Run
from trainer.records.runs import new_seed, start_run
from trainer.refreshers.history import schedules_of
from trainer.refreshers.planning import Candidate, Reason, plan

REFRESHER = "refresher"
LENGTH = 10
OWN = "refresher"
"""The origin of a refresher that nobody assigned."""
_STALE_AFTER = timedelta(days=7)


def under_way(person: Person, now: datetime, origin: str = OWN) -> Run | None:
    """An unassigned one lapses after a week, because its plan no longer fits the person."""
    answered = select(func.count()).where(Result.run_id == Run.id).scalar_subquery()
    latest = db.session.execute(
        select(Run, answered)
        .where(Run.person_id == person.id, Run.origin == origin)
        .order_by(Run.id.desc())
        .limit(1)
    ).first()
    if latest is None:
        return None
    run: Run = latest[0]
    stale = origin == OWN and now - run.started_at > _STALE_AFTER
    return None if stale or latest[1] >= (run.length or 0) else run


def start_or_resume(
    person: Person,
    now: datetime,
    *,
    title: str = "Refresher",
    origin: str = OWN,
    length: int = LENGTH,
    pack: Pack | None = None,
    topics: Collection[str] = (),
    live_calls: int = 0,
    back_url: str = "",
    seed: str = "",
) -> Run:
    if run := under_way(person, now, origin):
        return run
    seed = seed or new_seed()
    chosen = plan(schedules_of(person, now, pack=pack), length, now, seed, topics)
    if not chosen:
        raise UserError("There are no questions for this refresher. Tell your supervisor.")
    settings = {"plan": _written_down(chosen, live_calls, now)}
    with writing():
        lock(person)
        return under_way(person, now, origin) or start_run(
            person,
            REFRESHER,
            title,
            now,
            settings=settings,
            length=length,
            origin=origin,
            back_url=back_url,
            seed=seed,
        )


def offers_live_calls(pack: Pack) -> bool:
    live = (each for each in deliveries().values() if each.name != WRITTEN)
    return any(each.offers(pack, task) for each in live for task in pack.tasks)


def _written_down(chosen: list[Candidate], live_calls: int, now: datetime) -> list[dict[str, Any]]:
    """Live calls go last: they take longest, and are the worst to be called away from."""
    planned = []
    for candidate in reversed(chosen):
        selection = _selection(candidate, now)
        if live_calls and (live := _as_live_call(selection, now)):
            selection, live_calls = live, live_calls - 1
        settings = selection.model_dump(mode="json", exclude_defaults=True)
        planned.append({"selection": settings, "why": candidate.why})
    return planned[::-1]


def _selection(candidate: Candidate, now: datetime) -> Selection:
    plain = Selection(pack=candidate.pack, codes=candidate.codes)
    if candidate.miss:
        return plain.model_copy(update={"task": candidate.miss.task})
    if candidate.reason == Reason.CONFUSED:
        first, second = candidate.codes
        on_the_line = Selection(pack=candidate.pack, pair=(first, second))
        return on_the_line if _trial(on_the_line, now) else plain
    return plain


def _as_live_call(selection: Selection, now: datetime) -> Selection | None:
    for name in deliveries():
        live = selection.model_copy(update={"delivery": name})
        if name != WRITTEN and (question := _trial(live, now)) and question.live:
            return live
    return None


def _trial(selection: Selection, now: datetime) -> Question | None:
    try:
        return selection.draw("trial", now).question
    except ContentError:
        return None
