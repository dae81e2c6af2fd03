"""Which answers a report is about, and the address of the list behind each figure."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from functools import cached_property, lru_cache
from typing import Any, Self
from urllib.parse import quote_plus, urlencode

from flask import url_for
from sqlalchemy import ColumnElement, SQLColumnExpression, or_, select

from trainer import formats
from trainer.clock import end_of_day, start_of_day, to_local
from trainer.current import agency
from trainer.db import db
from trainer.people.models import Group, Person
from trainer.records.models import EXAM, Result, Run

PRACTICE = "practice"
EVIDENCE = {PRACTICE: "Practice", EXAM: "Exams"}


@dataclass(frozen=True)
class Scope:
    people: Sequence[int]
    now: datetime
    person_id: int | None = None
    group_id: int | None = None
    pack: str = ""
    start: date | None = None
    end: date | None = None
    """Both days are included, in the agency's time zone."""
    evidence: str = ""
    """A key of `EVIDENCE`. Empty is both, which no rate may use."""
    closed_runs: Sequence[int] = ()
    """The reader's own exams whose answers they may not yet see."""

    @property
    def as_of(self) -> datetime:
        """The moment from which the age of an answer is measured."""
        return min(self.now, end_of_day(self.end, agency().zone)) if self.end else self.now

    @cached_property
    def last_day(self) -> date:
        return to_local(self.as_of, agency().zone).date()

    @property
    def period(self) -> str:
        last = formats.date(self.last_day)
        return f"{formats.date(self.start)} to {last}" if self.start else f"Through {last}"

    def first_of_last(self, days: int) -> date:
        """The first of its last so many days, which is never before its own start."""
        return max(self.last_day - timedelta(days=days - 1), self.start or date.min)

    def last(self, days: int) -> Self:
        return replace(self, start=self.first_of_last(days))

    def of_person(self, person_id: int) -> Self:
        return replace(self, people=[person_id], person_id=person_id, group_id=None)

    def of_group(self, group: Group) -> Self:
        members = [member.id for member in group.members]
        return replace(self, people=members, person_id=None, group_id=group.id)

    def each_evidence(self) -> list[Self]:
        return [replace(self, evidence=evidence) for evidence in EVIDENCE]

    def during(self, moment: SQLColumnExpression[Any]) -> list[ColumnElement[bool]]:
        zone = agency().zone
        first = [moment >= start_of_day(self.start, zone)] if self.start else []
        if self.end is None:
            return first
        return [*first, moment <= end_of_day(self.end, zone).replace(microsecond=999_999)]

    def answers(self) -> list[ColumnElement[bool]]:
        """Conditions on `Result`, voided answers included."""
        conditions = [Result.person_id.in_(self.people), *self.during(Result.answered_at)]
        if self.pack:
            conditions.append(Result.pack == self.pack)
        if self.evidence:
            conditions.append(Result.kind == EXAM if self.evidence == EXAM else Result.kind != EXAM)
        if self.closed_runs and self.evidence != PRACTICE:
            conditions.append(or_(Result.kind != EXAM, Result.run_id.not_in(self.closed_runs)))
        return conditions

    def counted(self) -> list[ColumnElement[bool]]:
        return [*self.answers(), ~Result.voided]

    def link(self, **narrower: object) -> str:
        """To the answers that were counted. A page has thousands, so `url_for` is called once."""
        path, arguments = self._link_parts
        pairs = (arguments | narrower).items()
        return path + "&".join(_argument(name, value) for name, value in pairs if value)

    @cached_property
    def _link_parts(self) -> tuple[str, dict[str, object]]:
        return url_for("reports.answers") + "?", {
            "person": self.person_id,
            "group": self.group_id,
            "pack": self.pack,
            "start": self.start,
            "end": self.end,
            "evidence": self.evidence,
            "outcome": "counted",
        }

    def drill(self, pack: str, *, topic: str = "", code: str | Sequence[str] = ()) -> str:
        """Where to post to assign a drill to this person or group."""
        asked = {"person": self.person_id, "group": self.group_id, "pack": pack}
        pairs = [*asked.items(), ("topic", topic), ("code", code)]
        return self._drill_path + urlencode([pair for pair in pairs if pair[1]], doseq=True)

    @cached_property
    def _drill_path(self) -> str:
        return url_for("drills.assign") + "?"


@lru_cache(maxsize=1024, typed=True)
def _argument(name: str, value: object) -> str:
    return f"{name}={quote_plus(str(value))}"


def closed_runs(reader: Person, now: datetime) -> list[int]:
    closed = or_(Run.review_from.is_(None), Run.review_from > now)
    return list(db.session.scalars(select(Run.id).where(Run.person_id == reader.id, closed)))
