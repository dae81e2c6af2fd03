"""How people did on a weak spot before a drill, in it, and after it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, and_, case, false, func, literal, or_, select, union_all

from trainer.assignments.models import Assignment
from trainer.clock import to_local
from trainer.current import agency
from trainer.db import UTCDateTime, db
from trainer.drills.work import DRILL, progress_in, selection_of
from trainer.people.models import Person, group_members
from trainer.records.models import EXAM, Result, Run
from trainer.reports.counts import how_many
from trainer.reports.measures import Rate
from trainer.reports.scope import Scope
from trainer.reports.sheet import Cell, Grid, Kind, date_cell, rate_cell

PHASES = {"before": "Before", "during": "In the drill", "after": "After"}
LOOK_BACK = timedelta(days=90)
SHOWN = 10


def finishers(drills: Sequence[Assignment], scope: Scope) -> dict[int, dict[int, datetime]]:
    """By drill, when each person finished it."""
    done: dict[int, dict[int, datetime]] = {drill.id: {} for drill in drills}
    for (drill_id, person_id), progress in progress_in(drills, scope.people).items():
        if progress.done_at:
            done[drill_id][person_id] = progress.done_at
    return done


def in_phase(drill: Assignment, phase: str, done: Mapping[int, datetime]) -> ColumnElement[bool]:
    """Once anyone has finished, before and after are both about those who have."""
    selection, given = selection_of(drill), drill.created_at
    if phase == "during":
        runs = select(Run.id).where(Run.person_id == Result.person_id, Run.origin == drill.origin)
        its_own = runs.where(Run.id == Result.run_id).exists()
        return and_(Result.answered_at >= given, Result.kind == DRILL, its_own)
    spot = and_(
        Result.pack == selection.pack,
        Result.topic.in_(selection.topics)
        if selection.topics
        else Result.code.in_(selection.codes),
        Result.kind.not_in([EXAM, DRILL]),
        *([Result.person_id.in_(done)] if done else []),
    )
    if phase == "before":
        return and_(spot, Result.answered_at.between(given - LOOK_BACK, given))
    return and_(spot, since_finishing(drill, done))


def since_finishing(drill: Assignment, done: Mapping[int, datetime]) -> ColumnElement[bool]:
    if not done:
        return false()
    moments = {person_id: literal(at, UTCDateTime) for person_id, at in done.items()}
    finished = case(moments, value=Result.person_id)
    return and_(Result.answered_at >= drill.created_at, Result.answered_at > finished)


def drill_effects(scope: Scope, drills: Sequence[Assignment], people: Sequence[Person]) -> Grid:
    whole = replace(scope, start=None, evidence="")
    done = finishers(drills, scope)
    counting = [
        select(literal(drill.id), literal(phase), how_many(Result.correct), func.count()).where(
            *whole.counted(), in_phase(drill, phase, done[drill.id])
        )
        for drill in drills
        for phase in PHASES
    ]
    counted = db.session.execute(union_all(*counting)).all() if drills else []
    found = {(drill_id, phase): Rate(right, of) for drill_id, phase, right, of in counted}
    rows = [
        [
            Cell(drill.title),
            date_cell(to_local(drill.created_at, agency().zone).date()),
            Cell(_finished(done[drill.id], people, scope)),
            *(rate_cell(found[drill.id, p], whole.link(drill=drill.id, phase=p)) for p in PHASES),
        ]
        for drill in drills
    ]
    columns: list[tuple[str, Kind]] = [("Drill", "text"), ("Assigned", "date"), ("Done", "text")]
    columns += [(name, "rate") for name in PHASES.values()]
    note = (
        "The latest ten. Before is practice on the same codes in the 90 days before the drill was "
        "assigned. After is practice on them since finishing it."
    )
    return Grid("drills", "Drills, before and after", columns, rows, note, "No drills assigned.")


def _finished(done: Mapping[int, datetime], people: Sequence[Person], scope: Scope) -> str:
    if scope.person_id:
        return "Yes" if done else "No"
    active = [person.id in done for person in people if person.active]
    return str(Rate(sum(active), len(active)))


def drills_in(scope: Scope) -> list[Assignment]:
    """The latest that were assigned to this person or group."""
    theirs = Assignment.group_id == scope.group_id
    if scope.person_id:
        groups = select(group_members.c.group_id).filter_by(person_id=scope.person_id)
        theirs = or_(Assignment.person_id == scope.person_id, Assignment.group_id.in_(groups))
    drills = select(Assignment).filter_by(kind=DRILL, canceled_at=None)
    drills = drills.where(theirs, *scope.during(Assignment.created_at))
    if scope.pack:
        drills = drills.where(Assignment.settings["pack"].as_string() == scope.pack)
    return list(db.session.scalars(drills.order_by(Assignment.id.desc()).limit(SHOWN)))


def drills_under_way(now: datetime) -> dict[str, int]:
    """Those not yet due, by the address that would assign each again."""
    open_now = select(Assignment).filter_by(kind=DRILL, canceled_at=None)
    found = {}
    for drill in db.session.scalars(open_now.where(Assignment.due_at > now)):
        spot, target = selection_of(drill), Scope((), now, drill.person_id, drill.group_id)
        found[target.drill(spot.pack, topic="".join(spot.topics), code=spot.codes)] = drill.id
    return found
