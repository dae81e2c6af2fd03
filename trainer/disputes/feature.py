from collections.abc import Iterator
from datetime import datetime, timedelta

from flask import render_template, url_for
from sqlalchemy import or_

from trainer import formats
from trainer.db import db
from trainer.disputes import queue, views
from trainer.disputes.models import Decision
from trainer.exams.models import Attempt
from trainer.features import Feature, NavLink, Panel, Section, Step
from trainer.people.models import Person, Role
from trainer.records.models import Run

_NEWS_FOR = timedelta(days=14)
_SHOWN = 4


def deciding_steps(person: Person, now: datetime) -> Iterator[Step]:
    if person.is_supervisor and (waiting := queue.open_disputes(person)):
        oldest = waiting[0]
        yield Step(
            45,
            f"Decide {formats.plural(len(waiting), 'dispute')}",
            url_for("disputes.index"),
            f"{oldest.person.name} has waited since {formats.date(oldest.raised_at)}.",
            "Open",
        )


def own_disputes(person: Person, now: datetime) -> Panel | None:
    lately = queue.decisions_about(person).where(Decision.at > now - _NEWS_FOR).limit(_SHOWN)
    decisions, waiting = db.session.scalars(lately).all(), queue.raised_by(person)[:_SHOWN]
    closed = or_(Run.review_from.is_(None), Run.review_from > now)
    ended = queue.finished_attempts(person).where(Attempt.finished_at > now - _NEWS_FOR)
    unseen = db.session.scalar(ended.join(Attempt.run).where(closed).limit(1))
    if not (decisions or waiting or unseen):
        return None
    html = render_template(
        "disputes/panel.html", decisions=decisions, waiting=waiting, unseen=unseen
    )
    return Panel("Your disputes and regrades", html, order=20)


FEATURE = Feature(
    blueprints=[views.blueprint],
    nav=[NavLink("Disputes", "disputes.index", Role.SUPERVISOR, Section.SUPERVISE, 60, "flag")],
    next_steps=[deciding_steps],
    home_panels=[own_disputes],
)
