"""The queries. Except where noted they read only the columns of the index on `results`."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import (
    ColumnElement,
    FunctionElement,
    SQLColumnExpression,
    case,
    func,
    literal_column,
    select,
)

from trainer.clock import start_of_day
from trainer.current import agency
from trainer.db import db
from trainer.live.models import CallMeasure
from trainer.live.skills import DATA_ENTRY, QUESTIONING
from trainer.records.models import WRITTEN, Result
from trainer.reports.levels import SPANS, Tally
from trainer.reports.measures import Rate, Timing, timing
from trainer.reports.scope import Scope

By = SQLColumnExpression[Any]
Key = tuple[Any, ...]
Only = Sequence[ColumnElement[bool]]

LONGEST_WRITTEN, LONGEST_LIVE = 300, 600
"""Seconds. Someone who took longer was called away."""
SKILLS = {
    QUESTIONING: (CallMeasure.asks_needed, CallMeasure.asks_covered),
    DATA_ENTRY: (CallMeasure.fields_needed, CallMeasure.fields_right),
}
"""What each call needed, and how much of it was done."""


class Misses(NamedTuple):
    answered: int = 0
    correct: int = 0
    under: int = 0
    over: int = 0
    wrong_code: int = 0
    critical: int = 0


class Confusion(NamedTuple):
    pack: str
    code: str
    chosen: str
    times: int
    people: int


def how_many(condition: By) -> FunctionElement[int]:
    return func.count(case((condition, 1)))


def _grouped(
    scope: Scope, by: tuple[By, ...], *figures: By, live: bool = False, only: Only = ()
) -> Any:
    query = select(*by, *figures).select_from(Result).where(*scope.counted(), *only)
    if live:
        query = query.join(CallMeasure, CallMeasure.question_id == Result.question_id)
    # By position, because PostgreSQL cannot match two copies of an expression with parameters.
    positions: list[By] = [literal_column(str(number + 1)) for number in range(len(by))]
    rows = db.session.execute(query.group_by(*positions)).all()
    return ((row[: len(by)], row[len(by) :]) for row in rows)


def rates(scope: Scope, *by: By, only: Only = ()) -> dict[Key, Rate]:
    rows = _grouped(scope, by, how_many(Result.correct), func.count(), only=only)
    return {key: Rate(*figures) for key, figures in rows}


def misses(scope: Scope, *by: By) -> dict[Key, Misses]:
    kinds = (how_many(Result.miss == kind) for kind in ("under", "over", "wrong_code"))
    figures = (func.count(), how_many(Result.correct), *kinds, how_many(Result.critical))
    return {key: Misses(*row) for key, row in _grouped(scope, by, *figures)}


def _tally_figures(scope: Scope, right: By) -> list[FunctionElement[Any]]:
    """The query keeps to the longest span, so that one needs no test here."""
    figures: list[FunctionElement[Any]] = []
    for days in SPANS[:-1]:
        within = Result.answered_at >= start_of_day(scope.first_of_last(days), agency().zone)
        figures += [how_many(within & right), how_many(within)]
    codes = func.count(case((right, Result.code)).distinct())
    return [*figures, how_many(right), func.count(), codes]


def _tally(figures: Sequence[int]) -> Tally:
    return Tally(tuple(map(Rate, figures[:-1:2], figures[1::2])), figures[-1])


def tallies(scope: Scope, *by: By) -> dict[Key, Tally]:
    figures = _tally_figures(scope, Result.correct & ~Result.guessed)
    return {key: _tally(row) for key, row in _grouped(scope.last(SPANS[-1]), by, *figures)}


def topic_tallies(scope: Scope, by: By) -> dict[Any, dict[str, Tally]]:
    nested: dict[Any, dict[str, Tally]] = defaultdict(dict)
    for (key, topic), tally in tallies(scope, by, Result.topic).items():
        nested[key][topic] = tally
    return nested


def skill_tallies(scope: Scope) -> dict[str, dict[int, Tally]]:
    """By skill and person. A live call is right when all that it needed was done."""
    figures = [
        figure.filter(needed > 0)
        for needed, done in SKILLS.values()
        for figure in _tally_figures(scope, done == needed)
    ]
    rows = list(_grouped(scope.last(SPANS[-1]), (Result.person_id,), *figures, live=True))
    width = len(figures) // len(SKILLS)
    return {
        skill: {
            who: tally
            for (who,), row in rows
            if (tally := _tally(row[start : start + width])) != Tally()
        }
        for skill, start in zip(SKILLS, range(0, len(figures), width), strict=True)
    }


def confusions(scope: Scope) -> list[Confusion]:
    """What was given instead of the key, commonest first."""
    pair = (Result.pack, Result.code, Result.chosen)
    rows = db.session.execute(
        select(*pair, func.count(), func.count(Result.person_id.distinct()))
        .where(*scope.counted(), ~Result.correct, Result.chosen != "")
        .group_by(*pair)
    )
    return sorted((Confusion(*row) for row in rows), key=lambda each: (-each.times, each))


def timings(scope: Scope) -> tuple[Timing, Timing]:
    """Of written calls, and of live ones. It reads the table, so it is for one person."""
    timed = select(Result.delivery, Result.seconds).where(
        *scope.counted(), Result.seconds.is_not(None), Result.chosen != ""
    )
    rows = db.session.execute(timed).all()
    written = [seconds or 0 for delivery, seconds in rows if delivery == WRITTEN]
    live = [seconds or 0 for delivery, seconds in rows if delivery != WRITTEN]
    return timing(written, LONGEST_WRITTEN), timing(live, LONGEST_LIVE)
