"""Hours against requirement, for any number of people on any date, in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from sqlalchemy import Date, Integer, and_, column, func, or_, select, true, union, values

from trainer.db import db
from trainer.hours.cycles import Cycle, cycle_holding
from trainer.hours.ledger import catch_up
from trainer.hours.models import (
    MEASURED,
    ActiveTime,
    OutsideTraining,
    Requirement,
    Status,
    requirement_groups,
    requirement_people,
)
from trainer.people.models import BY_NAME, Person, group_members

HOUR = 3600


class Pace(StrEnum):
    MET = "Met"
    ON_PACE = "On pace"
    BEHIND = "Behind pace"
    NO_CYCLE = "No certification date"
    """The cycle runs from a date that the person does not have, or has not yet reached."""

    @property
    def tone(self) -> str:
        return {Pace.MET: "ok", Pace.ON_PACE: "info", Pace.BEHIND: "warn"}.get(self, "")


@dataclass(frozen=True)
class Standing:
    """One person under one requirement, at the end of `as_of`. Figures are in hours."""

    person: Person
    requirement: Requirement
    as_of: date
    cycle: Cycle | None
    seconds: dict[str, int]
    """By category, before any cap."""

    def recorded(self, category: str) -> float:
        return self.seconds.get(category, 0) / HOUR

    def counted(self, category: str) -> float:
        return min(self.recorded(category), self.requirement.caps.get(category, float("inf")))

    @property
    def earned(self) -> float:
        """After caps, and rounded down to the hundredth so that a near miss never reads as met."""
        return int(round(sum(map(self.counted, self.seconds)) * 100, 6)) / 100

    @property
    def left(self) -> float:
        return round(max(0.0, self.requirement.hours - self.earned), 2)

    @property
    def expected(self) -> float:
        """What someone on pace has by now."""
        share = self.cycle.share_expected(self.as_of, self.person.hire_date) if self.cycle else 0
        return round(self.requirement.hours * share, 2)

    @property
    def pace(self) -> Pace:
        if self.cycle is None:
            return Pace.NO_CYCLE
        if not self.left:
            return Pace.MET
        return Pace.BEHIND if self.earned < self.expected else Pace.ON_PACE


def standings(person_ids: Collection[int], as_of: date) -> list[Standing]:
    """By name, then requirement. Who is under which follows today's groups."""
    under = [
        (person, requirement, _cycle(person, requirement, as_of))
        for person, requirement in _who_is_under_what(person_ids, as_of)
    ]
    seconds = _seconds({(person.id, cycle.first) for person, _, cycle in under if cycle}, as_of)
    return [
        Standing(person, each, as_of, cycle, seconds[person.id, cycle.first] if cycle else {})
        for person, each, cycle in under
    ]


def behind_pace(person_ids: Collection[int], as_of: date) -> list[Standing]:
    """Active people only, the furthest behind first."""
    behind = (s for s in standings(person_ids, as_of) if s.pace == Pace.BEHIND and s.person.active)
    return sorted(behind, key=lambda each: each.earned - each.expected)


def _cycle(person: Person, requirement: Requirement, day: date) -> Cycle | None:
    new_year = date(requirement.starts_on.year, 1, 1)
    anchor = new_year if requirement.basis == "calendar" else person.certification_date
    return cycle_holding(day, anchor, requirement.years) if anchor else None


def _who_is_under_what(person_ids: Collection[int], day: date) -> list[tuple[Person, Requirement]]:
    under = union(
        select(requirement_people.c.requirement_id, requirement_people.c.person_id),
        select(requirement_groups.c.requirement_id, group_members.c.person_id).join(
            group_members, group_members.c.group_id == requirement_groups.c.group_id
        ),
        select(Requirement.id, Person.id).join(Person, true()).where(Requirement.everyone),
    ).subquery()
    rows = db.session.execute(
        select(Person, Requirement)
        .join(under, under.c.person_id == Person.id)
        .join(Requirement, Requirement.id == under.c.requirement_id)
        .where(Person.id.in_(person_ids), Requirement.starts_on <= day)
        .where(or_(Requirement.ends_on.is_(None), Requirement.ends_on >= day))
        .where(or_(Person.hire_date.is_(None), Person.hire_date <= day))
        .order_by(*BY_NAME, Requirement.name)
    )
    return [(person, requirement) for person, requirement in rows]


def _seconds(starts: set[tuple[int, date]], last: date) -> dict[tuple[int, date], dict[str, int]]:
    """For each person and first day, the seconds in each category from then through `last`."""
    found: dict[tuple[int, date], dict[str, int]] = defaultdict(dict)
    if not starts:
        return found
    catch_up({person_id for person_id, _ in starts})
    listed = values(column("person_id", Integer), column("first_day", Date), name="s")
    span = listed.data(sorted(starts)).cte("span")
    who, first = span.c.person_id, span.c.first_day
    measured = select(func.sum(ActiveTime.seconds)).where(
        ActiveTime.person_id == who, ActiveTime.day.between(first, last)
    )
    for person_id, day, total in db.session.execute(select(who, first, measured.scalar_subquery())):
        if total:
            found[person_id, day][MEASURED] = total
    outside = (
        select(who, first, OutsideTraining.category, func.sum(OutsideTraining.minutes))
        .join(
            OutsideTraining,
            and_(
                OutsideTraining.person_id == who, OutsideTraining.completed_on.between(first, last)
            ),
        )
        .where(OutsideTraining.status == Status.APPROVED)
        .group_by(who, first, OutsideTraining.category)
    )
    for person_id, day, category, minutes in db.session.execute(outside):
        found[person_id, day][category] = minutes * 60
    return found
