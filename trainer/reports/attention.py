"""What needs a supervisor's attention now."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime

from flask import url_for
from sqlalchemy import select
from sqlalchemy.orm import aliased

from trainer import formats
from trainer.certificates.holdings import RENEWAL_WINDOW, to_renew
from trainer.certificates.models import Certificate
from trainer.db import db
from trainer.disputes.queue import open_disputes
from trainer.exams.models import Attempt, Exam
from trainer.hours.expiries import expiring_certifications
from trainer.hours.standings import behind_pace
from trainer.people.models import Person
from trainer.records.models import EXAM, Result
from trainer.refreshers import duties
from trainer.reports import trend
from trainer.reports.counts import how_many
from trainer.reports.overdue import overdue
from trainer.reports.scope import Scope, closed_runs
from trainer.reports.sheet import Cell, Grid, Kind

CRITICAL_DAYS = 14

_IN_BRIEF = {
    "exams": "failed exam",
    "critical": "critical errors",
    "falling": "falling trend",
    "overdue": "overdue work",
    "hours": "behind on hours",
    "expiring": "certificate to renew",
    "disputes": "open dispute",
}

Found = tuple[int, str, str]
"""Whose it is, what happened, and the address of the record."""


@dataclass(frozen=True)
class Concern:
    key: str
    title: str
    tone: str
    items: list[tuple[Person, str, str]]
    """The most pressing first."""


def concerns(reader: Person, people: Sequence[Person], now: datetime) -> list[Concern]:
    """Only the kinds that have something in them."""
    by_id = {person.id: person for person in people}
    scope = Scope(list(by_id), now, closed_runs=closed_runs(reader, now))
    kinds = [
        ("exams", "Failed exams", "bad", _failed_exams(scope)),
        ("critical", "Critical errors", "bad", _critical_errors(scope)),
        ("falling", "Falling trends", "warn", _falling(scope)),
        ("overdue", "Overdue work", "warn", _overdue(scope)),
        ("hours", "Hours behind pace", "warn", _behind(scope)),
        ("expiring", "Expiring certificates", "warn", _expiring(scope)),
        ("disputes", "Open disputes", "info", _disputes(reader)),
    ]
    every = (Concern(key, title, tone, _named(found, by_id)) for key, title, tone, found in kinds)
    return [concern for concern in every if concern.items]


def by_person(found: Sequence[Concern]) -> dict[Person, list[str]]:
    """Each person's concerns, in a word or two. Whoever has the gravest comes first."""
    briefs: dict[Person, list[str]] = {}
    for concern in found:
        for person in dict.fromkeys(person for person, _, _ in concern.items):
            briefs.setdefault(person, []).append(_IN_BRIEF[concern.key])
    return briefs


def attention_grid(found: Sequence[Concern]) -> Grid:
    rows = [
        [Cell(concern.title), Cell(person.name), Cell(what, href)]
        for concern in found
        for person, what, href in concern.items
    ]
    columns: list[tuple[str, Kind]] = [("Concern", "text"), ("Person", "text"), ("What", "text")]
    return Grid("attention", "Needs attention", columns, rows, empty="Nothing needs attention.")


def _named(found: Iterator[Found], people: Mapping[int, Person]) -> list[tuple[Person, str, str]]:
    return [(people[who], what, href) for who, what, href in found if who in people]


def _failed_exams(scope: Scope) -> Iterator[Found]:
    """Each person's latest attempt at an exam still in use, if it did not pass."""
    later = aliased(Attempt)
    retaken = select(later.id).where(
        later.person_id == Attempt.person_id,
        later.exam_id + 0 == Attempt.exam_id,  # So that SQLite searches by person, not by exam.
        later.id > Attempt.id,
        later.finished_at.is_not(None),
    )
    failed = select(
        Attempt.id, Attempt.person_id, Attempt.title, Attempt.correct, Attempt.counted
    ).where(
        Attempt.person_id.in_(scope.people),
        ~Attempt.passed,
        Attempt.exam_id.not_in(select(Exam.id).where(Exam.archived)),
        ~retaken.exists(),
    )
    for row in db.session.execute(failed.order_by(Attempt.finished_at.desc())):
        href = url_for("attempts.show", attempt_id=row.id)
        yield row.person_id, f"{row.title}, {row.correct} of {row.counted}", href


def _critical_errors(scope: Scope) -> Iterator[Found]:
    lately = scope.last(CRITICAL_DAYS)
    in_exams, in_practice = how_many(Result.kind == EXAM), how_many(Result.kind != EXAM)
    rows = db.session.execute(
        select(Result.person_id, in_exams, in_practice)
        .where(*lately.counted(), Result.critical)
        .group_by(Result.person_id)
    )
    for who, exams, practice in sorted(rows, key=lambda row: (-row[1], -row[2], row[0])):
        parts = [f"{n} in {where}" for n, where in ((exams, "exams"), (practice, "practice")) if n]
        what = f"{' and '.join(parts)} in the last {CRITICAL_DAYS} days"
        yield who, what, lately.link(person=who, outcome="critical")


def _falling(scope: Scope) -> Iterator[Found]:
    fallen = trend.falling(scope.people, scope.now)
    for who in sorted(fallen, key=lambda who: fallen[who][1].count - fallen[who][0].count):
        before, lately = fallen[who]
        href = url_for("person_reports.show", person_id=who, _anchor="trend")
        yield who, f"{lately} right lately, down from {before}", href


def _overdue(scope: Scope) -> Iterator[Found]:
    for each in overdue(scope.people, scope.now):
        given = each.assignment
        href = url_for("assignments.show", assignment_id=given.id)
        yield each.person.id, f"{given.title}, due {formats.date(given.due_at)}", href
    for duty in duties.overdue(scope.people, scope.now):
        yield duty.person_id, duty.title, url_for("people.show", person_id=duty.person_id)


def _behind(scope: Scope) -> Iterator[Found]:
    for each in behind_pace(scope.people, scope.last_day):
        what = f"{each.earned:.1f} hours of {each.expected:.1f} expected, {each.requirement.name}"
        yield each.person.id, what, url_for("hours.show", person_id=each.person.id)


def _expiring(scope: Scope) -> Iterator[Found]:
    holders = select(Certificate.person_id).where(
        Certificate.person_id.in_(scope.people),
        Certificate.expires_at <= scope.now + RENEWAL_WINDOW,
    )
    found: list[tuple[date, int, str, str]] = [
        (c.expires_on, c.person_id, c.title, url_for("certificates.show", certificate_id=c.id))
        for c in to_renew(holders.correlate(None), scope.now)
        if c.expires_on
    ]
    found += [
        (c.expires_on, c.person_id, c.title, url_for("hours.show", person_id=c.person_id))
        for c in expiring_certifications(scope.people, scope.last_day)
    ]
    today = scope.last_day
    for day, who, title, href in sorted(found, key=lambda each: abs(each[0] - today)):
        yield who, f"{title}, {'expired' if day < today else 'expires'} {formats.date(day)}", href


def _disputes(reader: Person) -> Iterator[Found]:
    for each in open_disputes(reader):
        href = url_for("disputes.show", question_id=each.question_id)
        yield each.person_id, f"Raised {formats.date(each.raised_at)}", href
