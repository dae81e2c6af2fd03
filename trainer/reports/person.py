"""One person's report."""

from dataclasses import replace

from flask import url_for
from sqlalchemy import select

from trainer.clock import to_local
from trainer.current import agency
from trainer.db import db
from trainer.exams.models import Attempt
from trainer.people.models import Person
from trainer.reports import compliance, levels, mistakes
from trainer.reports.competency import Competency
from trainer.reports.drill_effects import drill_effects, drills_in
from trainer.reports.measures import Rate
from trainer.reports.names import Names
from trainer.reports.scope import Scope
from trainer.reports.sheet import Cell, Figure, Grid, Kind, Sheet, count_cell, date_cell, rate_cell
from trainer.reports.trend import trend

APART = (
    "Practice is open-book, and is never mixed with exams. Voided questions are left out, and "
    "regraded answers count as they now stand."
)


def person_sheet(person: Person, scope: Scope) -> Sheet:
    names = Names(scope.now)
    competency, outcomes = Competency(scope, names), mistakes.kinds_of_miss(scope)
    blocks: list[Grid | Figure] = [
        competency.by_pack(),
        competency.strengths(),
        competency.gaps(),
        trend(scope),
        outcomes,
        mistakes.time_to_answer(scope),
        mistakes.confused_pairs(scope, names),
        mistakes.latest_critical(scope, names),
        drill_effects(scope, drills_in(scope), [person]),
        _exams(scope),
        *compliance.of_one(person, scope.last_day),
        competency.by_topic(),
        competency.by_code(),
    ]
    notes = [levels.RULE, APART]
    if scope.closed_runs:
        notes.append("Answers to exams that are not yet open for review are left out.")
    about = f"{names.pack(scope.pack) or 'All packs'} · {scope.period}"
    return Sheet("Competency report", person.name, about, headline(outcomes), blocks, notes)


def headline(outcomes: Grid) -> list[tuple[str, Cell]]:
    """The first and last rows of the kinds of miss."""
    (_, practice, exams), *_, (_, *critical) = outcomes.rows
    tiles = [("Correct in practice", practice), ("Correct in exams", exams)]
    for name, cell in zip(("Critical in practice", "Critical in exams"), critical, strict=True):
        if cell.rate:
            errors = cell.rate.count
            note = f"{cell.text} of {cell.rate.of:,} answers"
            cell = replace(count_cell(errors, cell.href), note=note, tone="bad" if errors else "")
        tiles.append((name, cell))
    return tiles


def _exams(scope: Scope) -> Grid:
    finished = select(Attempt).where(
        Attempt.person_id.in_(scope.people),
        Attempt.finished_at.is_not(None),
        *scope.during(Attempt.finished_at),
    )
    rows = []
    for attempt in db.session.scalars(finished.order_by(Attempt.finished_at.desc())):
        if scope.pack and all(part.pack != scope.pack for part in attempt.blueprint.parts):
            continue
        href = url_for("attempts.show", attempt_id=attempt.id)
        rows.append(
            [
                Cell(attempt.title, href, note=f"Attempt {attempt.number}"),
                date_cell(to_local(attempt.finished_at or scope.now, agency().zone).date()),
                rate_cell(Rate(attempt.correct or 0, attempt.counted or 0), href),
                count_cell(attempt.critical or 0, href),
                Cell("Passed", tone="ok") if attempt.passed else Cell("Not passed", tone="bad"),
            ]
        )
    columns: list[tuple[str, Kind]] = [
        ("Exam", "text"),
        ("Finished", "date"),
        ("Score", "rate"),
        ("Critical errors", "integer"),
        ("Result", "text"),
    ]
    return Grid("exams", "Exams", columns, rows, empty="No exams taken.")
