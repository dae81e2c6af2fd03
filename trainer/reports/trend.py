"""Accuracy over time, and whose has fallen."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, timedelta

from sqlalchemy import ScalarSelect, func, literal, select, union_all

from trainer.clock import to_local
from trainer.current import agency
from trainer.db import db
from trainer.drills.work import DRILL
from trainer.output.charts import LineChart, Point, Series
from trainer.people.models import Person
from trainer.records.models import EXAM, Result
from trainer.reports.counts import how_many
from trainer.reports.measures import CLEAR_Z, Rate, z_score
from trainer.reports.scope import EVIDENCE, PRACTICE, Scope
from trainer.reports.sheet import Cell, Figure, Grid, Kind, date_cell, rate_cell

POINTS = 12
STRETCH = 50
"""A fall is judged on the latest so many answers, against as many before."""
ACTIVE = timedelta(days=30)


def periods(first: date, last: date) -> list[tuple[date, date]]:
    """Up to twelve spans of one day or of whole weeks. Only the first may be short."""
    days = max((last - first).days + 1, 1)
    width = 1 if days <= POINTS else 7 * -(-days // (7 * POINTS))
    ends = [last - timedelta(days=back) for back in range(0, days, width)]
    return [(max(first, end - timedelta(days=width - 1)), end) for end in reversed(ends)]


def trend(scope: Scope) -> Figure:
    zone, both = agency().zone, replace(scope, evidence="")
    earliest = select(func.min(Result.answered_at)).where(*both.counted())
    first = to_local(db.session.scalar(earliest) or scope.as_of, zone).date()
    spans = periods(first, scope.last_day)
    found = _by_period(both, spans)
    series = {
        EVIDENCE[each.evidence]: [
            rate_cell(found[n, each.evidence], each.link(start=a, end=b))
            for n, (a, b) in enumerate(spans)
        ]
        for each in scope.each_evidence()
    }
    lines = [
        Series(
            name,
            [_point(end, cell) for (_, end), cell in zip(spans, cells, strict=True)],
        )
        for name, cells in series.items()
        if any(cell.rate for cell in cells)
    ]
    columns: list[tuple[str, Kind]] = [("From", "date"), ("To", "date")]
    columns += [(name, "rate") for name in series]
    rows = [
        [date_cell(a), date_cell(b), *cells]
        for (a, b), *cells in zip(spans, *series.values(), strict=True)
    ]
    chart = LineChart("Trend: correct answers", lines, label_heading="Period ending")
    return Figure(chart, Grid("trend", "Trend", columns, rows))


def _by_period(scope: Scope, spans: Sequence[tuple[date, date]]) -> dict[tuple[int, str], Rate]:
    """Each period is its own range of the index, which spares the database a sort."""
    exam = Result.kind == EXAM
    figures = (
        func.count(),
        how_many(Result.correct),
        how_many(exam),
        how_many(exam & Result.correct),
    )
    counting = (
        select(literal(n), *figures).where(*replace(scope, start=a, end=b).counted())
        for n, (a, b) in enumerate(spans)
    )
    found = {}
    for n, answered, right, in_exams, right_in_exams in db.session.execute(union_all(*counting)):
        found[n, EXAM] = Rate(right_in_exams, in_exams)
        found[n, PRACTICE] = Rate(right - right_in_exams, answered - in_exams)
    return found


def _point(day: date, cell: Cell) -> Point:
    share = cell.rate.share if cell.rate else None
    return Point(f"{day:%b} {day.day}", share, str(cell.rate or ""), cell.href)


def falling(people: Sequence[int], now: datetime) -> dict[int, tuple[Rate, Rate]]:
    """Before and lately, for each person whose practice is clearly worse than it was.

    Drills are left out: they are aimed at weak spots, so starting one would look like a fall.
    """
    theirs = (Result.person_id == Person.id, ~Result.voided, Result.kind.not_in([EXAM, DRILL]))
    newest_first = (
        select(Result.correct).where(*theirs).order_by(Result.answered_at.desc()).correlate(Person)
    )

    def right(skip: int) -> ScalarSelect[int]:
        stretch = newest_first.offset(skip).limit(STRETCH).subquery()
        return select(how_many(stretch.c.correct)).scalar_subquery()

    enough = newest_first.offset(2 * STRETCH - 1).limit(1).scalar_subquery().is_not(None)
    active = select(Result.person_id).where(*theirs, Result.answered_at >= now - ACTIVE).exists()
    rows = db.session.execute(
        select(Person.id, right(STRETCH), right(0)).where(Person.id.in_(people), active, enough)
    )
    pairs = {who: (Rate(before, STRETCH), Rate(lately, STRETCH)) for who, before, lately in rows}
    return {who: pair for who, pair in pairs.items() if z_score(*pair) >= CLEAR_Z}
