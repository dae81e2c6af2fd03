"""The codes that a group misses most, and whose problem each one is."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from sqlalchemy import and_, or_

from trainer import formats
from trainer.assignments.models import Assignment
from trainer.drills.work import DRILL, selection_of
from trainer.people.models import Group
from trainer.records.models import Result
from trainer.reports import counts
from trainer.reports.counts import Confusion
from trainer.reports.drill_effects import finishers, since_finishing
from trainer.reports.levels import DEVELOPING_PERCENT
from trainer.reports.measures import Rate
from trainer.reports.mistakes import SHOWN
from trainer.reports.names import Names
from trainer.reports.scope import Scope
from trainer.reports.sheet import Cell, Grid, Kind, drill_cell, rate_cell

TEACHING_PEOPLE = 3
TEACHING, PERSONAL, SCATTERED, TOO_FEW = "Teaching", "Personal", "Scattered", "Too few to tell"
_TONES = {TEACHING: "bad", PERSONAL: "warn"}
_NAMED = 2
_COLUMNS: list[tuple[str, Kind]] = [
    ("Code", "text"),
    ("Missed", "rate"),
    ("Most often instead", "text"),
    ("People under 70%", "rate"),
    ("Problem", "text"),
    ("", "drill"),
]
_NOTE = (
    "Teaching: the group is under 70% on the code, and so are half of its people (three at least). "
    "Personal: someone is, with two misses or more. After a group drill, the people and the "
    "problem count only answers given since finishing it."
)

ByPerson = dict[int, Rate]


def pattern(people: Mapping[int, Rate]) -> tuple[str, list[int]]:
    """Whose problem a code is and, if it is personal, who has it."""
    weak = [who for who, rate in people.items() if rate.under(DEVELOPING_PERCENT)]
    if len(people) < TEACHING_PEOPLE:
        return TOO_FEW, []
    widespread = len(weak) >= max(TEACHING_PEOPLE, len(people) / 2)
    if widespread and sum(people.values(), Rate()).under(DEVELOPING_PERCENT):
        return TEACHING, []
    repeating = [who for who in weak if people[who].of - people[who].count > 1]
    return PERSONAL if repeating else SCATTERED, repeating


def most_missed(
    group: Group,
    scope: Scope,
    confusions: Sequence[Confusion],
    drills: Sequence[Assignment],
    names: Names,
) -> Grid:
    by_code = _by_code(counts.rates(scope, Result.code, Result.person_id))
    totals = {code: sum(people.values(), Rate()) for code, people in by_code.items()}
    missed = {code: Rate(r.of - r.count, r.of) for code, r in totals.items() if r.count < r.of}
    worst = sorted(missed, key=lambda code: (-missed[code].count, missed[code].of, code))[:SHOWN]
    done = finishers(drills, scope) if drills else {}
    drilled = _drilled(worst, [d for d in drills if _stands(d, done[d.id], scope.now)], names)
    since = _since(scope, drilled, done)
    commonest = {each.code: each for each in reversed(confusions)}
    rows = []
    for code in worst:
        people = since[code] if code in drilled else by_code[code]
        weak = sum(rate.under(DEVELOPING_PERCENT) for rate in people.values())
        instead, href = commonest.get(code), scope.link(code=code, outcome="missed")
        rows.append(
            [
                names.code(scope.pack, code),
                rate_cell(missed[code], href),
                replace(names.chosen(instead), note=formats.plural(instead.times, "time"))
                if instead
                else Cell("Left blank"),
                rate_cell(Rate(weak, len(people)), href),
                _problem(group, people, drilled.get(code)),
                drill_cell(scope.drill(scope.pack, code=code), code),
            ]
        )
    return Grid("missed", "Codes most missed", _COLUMNS, rows, _NOTE, "No wrong answers.")


def _problem(group: Group, people: ByPerson, drill: Assignment | None) -> Cell:
    whose, ids = pattern(people)
    day = formats.date(drill.created_at) if drill else ""
    if drill and whose in (SCATTERED, TOO_FEW):
        if whose == TOO_FEW:
            return Cell("Drill assigned", tone="info", note=f"{day}; too soon to tell")
        return Cell("Drilled", tone="ok", note=day)
    who = [member.name for member in group.members if member.id in ids]
    notes = [", ".join(who) if len(who) <= _NAMED else f"{len(who)} people"]
    notes += [f"despite the drill of {day}"] if drill else []
    return Cell(whose, tone=_TONES.get(whose, ""), note="; ".join(filter(None, notes)))


def _by_code(rates: Mapping[counts.Key, Rate]) -> dict[str, ByPerson]:
    by_code: dict[str, ByPerson] = defaultdict(dict)
    for (code, person_id), rate in rates.items():
        by_code[code][person_id] = rate
    return by_code


def _stands(drill: Assignment, done: Collection[int], now: datetime) -> bool:
    """A drill that fell due with hardly anyone doing it must not hide the problem."""
    return len(done) >= TEACHING_PEOPLE or drill.due_at is None or now < drill.due_at


def _drilled(
    codes: Collection[str], drills: Sequence[Assignment], names: Names
) -> dict[str, Assignment]:
    """Each code's latest drill, on itself or on its topic."""
    found = {}
    for drill in sorted(drills, key=lambda drill: drill.id):
        spot = selection_of(drill)
        for code in codes:
            if code in spot.codes or names.topic(spot.pack, code) in spot.topics:
                found[code] = drill
    return found


def _since(
    scope: Scope, drilled: Mapping[str, Assignment], done: Mapping[int, Mapping[int, datetime]]
) -> dict[str, ByPerson]:
    if not drilled:
        return {}
    later = (and_(Result.code == c, since_finishing(d, done[d.id])) for c, d in drilled.items())
    earliest = min(drill.created_at for drill in drilled.values())
    only = [Result.answered_at >= earliest, or_(*later), Result.kind != DRILL]
    return _by_code(counts.rates(scope, Result.code, Result.person_id, only=only))
