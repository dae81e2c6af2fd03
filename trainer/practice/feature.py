from collections.abc import Iterator
from datetime import datetime, timedelta

from flask import url_for
from sqlalchemy import select

from trainer.db import db
from trainer.features import Feature, NavLink, Step
from trainer.people.models import Person
from trainer.practice import run_views, runs, views
from trainer.records.models import Run


def practice_steps(person: Person, now: datetime) -> Iterator[Step]:
    latest = db.session.scalar(
        select(Run)
        .filter_by(person_id=person.id, kind=runs.PRACTICE, origin="")
        .where(Run.started_at > now - timedelta(hours=12))
        .order_by(Run.id.desc())
        .limit(1)
    )
    if latest and (latest.length is None or runs.tally(latest.id).answered < latest.length):
        url = url_for("runs.resume", run_id=latest.id)
        yield Step(80, "Carry on practicing", url, latest.title, "Continue")
    yield Step(90, "Practice some calls", url_for("practice.index"), "Pick a pack and a topic.")


FEATURE = Feature(
    blueprints=[views.blueprint, run_views.blueprint],
    nav=[NavLink("Practice", "practice.index", order=10, icon="headset")],
    next_steps=[practice_steps],
)
