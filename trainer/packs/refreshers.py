"""The "what changed" refresher: a practice run on the codes that a new version touched."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from sqlalchemy import select

from question_bank.pack import Pack
from scenarios.dice import Dice
from scenarios.generator import generator_for
from trainer.assignments.changes import assign
from trainer.assignments.models import Assignment
from trainer.clock import end_of_day, start_of_day
from trainer.current import agency
from trainer.db import db, lock, writing
from trainer.packs.versions import today
from trainer.people.models import Group, Person, group_members
from trainer.records.catalog import current_pack, store, stored_pack
from trainer.records.models import Run
from trainer.records.runs import Drawn, start_run

KIND = "changes"
DUE_AFTER = timedelta(days=14)
_ASKED_TWICE = 10
"""With this few codes or fewer, each is asked twice."""


def everyone() -> list[Group | Person]:
    """Every group, and each active person who is in none."""
    groups = db.session.scalars(select(Group).where(~Group.archived)).all()
    grouped = select(group_members.c.person_id).where(
        group_members.c.group_id.in_([group.id for group in groups])
    )
    return [
        *groups,
        *db.session.scalars(select(Person).where(Person.active, Person.id.not_in(grouped))),
    ]


def assign_changes(
    by: Person, old: Pack, new: Pack, codes: list[str], to: Sequence[Group | Person], now: datetime
) -> Assignment | None:
    """One of the new assignments, or None if all of `to` have this refresher already."""
    # Someone in two groups does it once, so the work is tied to the versions and not to either.
    origin = f"{KIND}:{old.digest}:{new.digest}"
    settings: dict[str, object] = {"pack": new.id, "version": new.digest, "since": old.digest}
    settings |= {"codes": codes, "origin": origin}
    day, zone = max(new.effective or today(now), today(now)), agency().zone
    opens, due = max(now, start_of_day(day, zone)), end_of_day(day + DUE_AFTER, zone)
    title, made = f"What changed in {new.name}, version {new.version}", None
    with writing():
        lock(agency())
        store(old, now)  # A built-in pack may not be on record yet.
        earlier = db.session.scalars(select(Assignment).filter_by(kind=KIND, canceled_at=None))
        have = [each.target for each in earlier if each.settings["origin"] == origin]
        for target in (target for target in to if target not in have):
            made = assign(
                by, KIND, title, target, now, settings=settings, opens_at=opens, due_at=due
            )
    return made


def run_for(person: Person, assignment: Assignment, now: datetime) -> Run:
    """Their run, started if need be."""
    origin, count = assignment.settings["origin"], len(assignment.settings["codes"])
    with writing():
        lock(person)
        run = db.session.scalar(select(Run).filter_by(person_id=person.id, origin=origin))
        return run or start_run(
            person,
            KIND,
            assignment.title,
            now,
            settings=assignment.settings,
            length=count * 2 if count <= _ASKED_TWICE else count,
            origin=origin,
            back_url="/",
        )


def next_question(run: Run, position: int, now: datetime) -> Drawn:
    """Every code comes up before any comes up again."""
    rounds, place = divmod(position - 1, len(run.settings["codes"]))
    code = Dice(f"{run.seed}.{rounds}").shuffled("codes", run.settings["codes"])[place]
    pack = current_pack(run.settings["pack"], now)
    if not any(code in codes for codes in generator_for(pack).askable.values()):
        pack = stored_pack(run.settings["version"])
    question = next(generator_for(pack).questions(f"{run.seed}.{position}", codes=[code]))
    return Drawn(pack, question)
