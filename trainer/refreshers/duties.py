"""Who owes which period of a recurring refresher. Worked out from the date, so nothing must run."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date, datetime
from itertools import islice
from typing import Literal

from sqlalchemy import and_, case, func, select

from trainer.clock import to_local
from trainer.current import agency
from trainer.db import db
from trainer.people.models import Group, Person, group_members
from trainer.records.catalog import current_pack
from trainer.records.models import Result, Run
from trainer.refreshers.models import RecurringRefresher, RefresherMember
from trainer.refreshers.periods import Period, periods_back_from
from trainer.refreshers.runs import start_or_resume

State = Literal["done", "due", "overdue"]


@dataclass(frozen=True)
class Attempt:
    answered: int
    counted: int
    correct: int
    last_day: date

    @property
    def score(self) -> float:
        return self.correct / self.counted if self.counted else 0.0


@dataclass(frozen=True)
class Duty:
    """One person's assignment for one period."""

    person_id: int
    refresher: RecurringRefresher
    period: Period
    attempts: list[Attempt]
    today: date

    @property
    def title(self) -> str:
        return f"{self.refresher.title}: {self.period.label}"

    @property
    def finished(self) -> list[Attempt]:
        return [each for each in self.attempts if each.answered >= self.refresher.questions]

    @property
    def passed(self) -> Attempt | None:
        mark = self.refresher.pass_percent
        passes = (a for a in self.finished if a.counted and a.correct * 100 >= mark * a.counted)
        return next(passes, None)

    @property
    def best_score(self) -> float | None:
        return max((attempt.score for attempt in self.finished), default=None)

    @property
    def answered(self) -> int:
        """In an attempt that is not finished."""
        return sum(each.answered for each in self.attempts if each not in self.finished)

    @property
    def state(self) -> State:
        if self.passed:
            return "done"
        return "overdue" if self.today > self.period.last else "due"

    @property
    def action(self) -> str:
        return "Continue" if self.answered else "Try again" if self.finished else "Start"

    @property
    def late(self) -> bool:
        return self.passed is not None and self.passed.last_day > self.period.last


def duties(
    person_ids: Collection[int], now: datetime, *, periods: int = 2, refresher_id: int | None = None
) -> list[Duty]:
    """For the present period and those just before it, the newest first, in two queries.

    With `refresher_id` it is that one's record, even if it is stopped or its group archived.
    """
    today = to_local(now, agency().zone).date()
    members = (
        select(RecurringRefresher, Person.id, RefresherMember.since)
        .join(Group, Group.id == RecurringRefresher.group_id)
        .join(group_members, group_members.c.group_id == Group.id)
        .join(Person, Person.id == group_members.c.person_id)
        .outerjoin(
            RefresherMember,
            and_(
                RefresherMember.refresher_id == RecurringRefresher.id,
                RefresherMember.person_id == Person.id,
            ),
        )
        .where(Person.id.in_(person_ids))
        .where(
            RecurringRefresher.id == refresher_id
            if refresher_id
            else and_(Person.active, ~Group.archived)
        )
        .order_by(RecurringRefresher.id)
    )

    def last_day(refresher: RecurringRefresher) -> date:
        return min(today, refresher.stopped_on or today) if refresher_id else today

    owed = [
        (person_id, refresher, period)
        for refresher, person_id, since in db.session.execute(members)
        for period in _periods_owed(refresher, since or today, last_day(refresher), periods)
    ]
    attempts = _attempts(person_ids, {_origin(each, period) for _, each, period in owed}, now)
    found = (
        Duty(person_id, refresher, period, attempts[person_id, _origin(refresher, period)], today)
        for person_id, refresher, period in owed
    )
    return [duty for duty in found if duty.passed or not _was_called_off(duty)]


def overdue(person_ids: Collection[int], now: datetime) -> list[Duty]:
    """Only the period just ended counts, so that leave never piles up into a backlog."""
    return [duty for duty in duties(person_ids, now) if duty.state == "overdue"]


def begin(person: Person, duty: Duty, now: datetime, back_url: str = "", seed: str = "") -> Run:
    """Start an attempt at it, or return the one under way."""
    refresher = duty.refresher
    return start_or_resume(
        person,
        now,
        title=duty.title,
        origin=_origin(refresher, duty.period),
        length=refresher.questions,
        pack=current_pack(refresher.pack, now),
        topics=refresher.topics,
        live_calls=refresher.live_calls,
        back_url=back_url,
        seed=seed,
    )


def _origin(refresher: RecurringRefresher, period: Period) -> str:
    return f"refresher:{refresher.id}:{period.first}"


def _periods_owed(
    refresher: RecurringRefresher, since: date, today: date, count: int
) -> Iterator[Period]:
    start = max(refresher.starts_on, since)
    for period in islice(periods_back_from(today, refresher.every), count):
        if start <= min(period.last, today):
            yield period


def _was_called_off(duty: Duty) -> bool:
    stopped = duty.refresher.stopped_on
    return stopped is not None and stopped <= min(duty.period.last, duty.today)


def _attempts(
    person_ids: Collection[int], origins: Collection[str], now: datetime
) -> dict[tuple[int, str], list[Attempt]]:
    rows = db.session.execute(
        select(
            Run.person_id,
            Run.origin,
            func.count(),
            func.count(case((~Result.voided, 1))),
            func.count(case((Result.correct, 1))),
            func.max(Result.answered_at),
        )
        .join(Result, Result.run_id == Run.id)
        .where(Run.person_id.in_(person_ids), Run.origin.in_(origins), Result.answered_at <= now)
        .group_by(Run.person_id, Run.origin, Run.id)
        .order_by(Run.person_id, Run.origin, Run.id)
    )
    attempts, zone = defaultdict(list), agency().zone
    for person_id, origin, answered, counted, correct, last in rows:
        attempt = Attempt(answered, counted, correct, to_local(last, zone).date())
        attempts[person_id, origin].append(attempt)
    return attempts
