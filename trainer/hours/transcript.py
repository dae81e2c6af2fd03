"""One person's training between two dates, line by line."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta

from sqlalchemy import select

from trainer.clock import start_of_day, to_local
from trainer.current import agency
from trainer.db import db
from trainer.exams.models import Attempt
from trainer.hours.claims import claims_of
from trainer.hours.ledger import catch_up
from trainer.hours.models import CATEGORIES, MEASURED, ActiveTime, OutsideTraining, Status
from trainer.output.tables import Column, Table
from trainer.people.models import Person
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion, Result, Run

BY_SERVER = "Measured"
_TOPICS_NAMED = 3
_COLUMNS = (
    Column("Date", "date"),
    Column("Topic"),
    Column("Category"),
    Column("Policy version"),
    Column("Minutes", "number"),
    Column("Score", "percent"),
    Column("Approver"),
)


@dataclass(frozen=True)
class Line:
    day: date
    topic: str
    category: str
    policy: str
    seconds: int
    score: float | None
    approver: str


@dataclass(frozen=True)
class Transcript:
    person: Person
    first: date
    last: date
    lines: list[Line]

    def hours(self, *, measured: bool | None = None) -> float:
        """Rounded down to the hundredth, as hours are everywhere."""
        lines = (e for e in self.lines if measured in (None, e.category == MEASURED))
        return sum(line.seconds for line in lines) // 36 / 100

    @property
    def table(self) -> Table:
        rows = (
            (
                line.day,
                line.topic,
                CATEGORIES[line.category],
                line.policy,
                round(line.seconds / 60, 2),
                line.score,
                line.approver,
            )
            for line in self.lines
        )
        return Table("", _COLUMNS, rows)


@dataclass
class _Work:
    """What was asked in one run."""

    topics: Counter[str] = field(default_factory=Counter)
    digests: set[str] = field(default_factory=set)
    marks: dict[date, list[bool]] = field(default_factory=lambda: defaultdict(list))


def transcript(person: Person, first: date, last: date) -> Transcript:
    lines = [*_measured(person, first, last), *_outside(person, first, last)]
    return Transcript(person, first, last, sorted(lines, key=lambda line: line.day))


def _outside(person: Person, first: date, last: date) -> Iterator[Line]:
    approved = claims_of(OutsideTraining, [person.id], [Status.APPROVED])
    for each in db.session.scalars(
        approved.where(OutsideTraining.completed_on.between(first, last))
    ):
        score = None if each.score_percent is None else each.score_percent / 100
        approver = each.decided_by.name if each.decided_by else ""
        topic = f"{each.title} ({each.provider})"
        yield Line(each.completed_on, topic, each.category, "", each.minutes * 60, score, approver)


def _measured(person: Person, first: date, last: date) -> Iterator[Line]:
    catch_up([person.id])
    work = _work(person, first, last)
    rows = db.session.execute(
        select(ActiveTime.day, ActiveTime.seconds, Run.id, Run.title, Attempt)
        .join(Run, Run.id == ActiveTime.run_id)
        .outerjoin(Attempt, Attempt.id == Run.id)
        .where(ActiveTime.person_id == person.id, ActiveTime.day.between(first, last))
        .where(ActiveTime.seconds > 0)
        .order_by(ActiveTime.day, Run.id)
    ).all()
    for day, seconds, run_id, title, attempt in rows:
        done = work[run_id]
        packs = map(stored_pack, done.digests)
        policy = "; ".join(sorted({f"{pack.name} {pack.version}" for pack in packs}))
        if attempt:
            # An exam is scored whole: the score of one day's part would tell which were right.
            topic, score = f"Exam: {title}", attempt.score
        else:
            marks = done.marks[day]
            topic, score = _topic(title, done.topics), sum(marks) / len(marks) if marks else None
        yield Line(day, topic, MEASURED, policy, seconds, score, BY_SERVER)


def _work(person: Person, first: date, last: date) -> dict[int, _Work]:
    """With a day to spare on each side, for a question that was open at midnight."""
    zone, spare = agency().zone, timedelta(days=1)
    rows = db.session.execute(
        select(
            Result.run_id,
            Result.answered_at,
            Result.topic,
            Result.correct,
            Result.voided,
            AskedQuestion.pack_digest,
        )
        .join(AskedQuestion, AskedQuestion.id == Result.question_id)
        .where(Result.person_id == person.id)
        .where(Result.answered_at >= start_of_day(first - spare, zone))
        .where(Result.answered_at < start_of_day(last + 2 * spare, zone))
        .order_by(Result.answered_at)
    )
    work: dict[int, _Work] = defaultdict(_Work)
    for run_id, at, topic, correct, voided, digest in rows:
        work[run_id].topics[topic] += 1
        work[run_id].digests.add(digest)
        if not voided:
            work[run_id].marks[to_local(at, zone).date()].append(correct)
    return work


def _topic(title: str, topics: Counter[str]) -> str:
    names = [name for name, _ in topics.most_common() if name and name != title]
    more = f"; {len(names) - _TOPICS_NAMED} more" if len(names) > _TOPICS_NAMED else ""
    return f"{title} ({'; '.join(names[:_TOPICS_NAMED])}{more})" if names else title
