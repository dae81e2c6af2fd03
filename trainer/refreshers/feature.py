from collections.abc import Iterator
from datetime import datetime

from flask import render_template, url_for
from sqlalchemy import select

from trainer import formats
from trainer.current import agency
from trainer.db import db
from trainer.features import Feature, Panel, Step
from trainer.people.models import Group, Person
from trainer.refreshers import recurring_views, runs, views
from trainer.refreshers.duties import duties
from trainer.refreshers.models import RecurringRefresher
from trainer.refreshers.recurring import note_newcomers


def own_refresher(person: Person, now: datetime) -> Iterator[Step]:
    url = url_for("refreshers.start")
    if runs.under_way(person, now):
        yield Step(40, "Finish your refresher", url, "It is just as you left it.", "Continue")
    elif agency().packs:
        detail = f"{runs.LENGTH} calls chosen for you, in about five minutes. Stop at any moment."
        yield Step(75, "Take a refresher", url, detail)


def assigned_refreshers(person: Person, now: datetime) -> Iterator[Step]:
    note_newcomers(now)
    for duty in duties([person.id], now):
        if duty.state == "done":
            continue
        late = duty.state == "overdue"
        when = f"{'Overdue: it was due' if late else 'Due'} {formats.date(duty.period.last)}."
        yield Step(
            18 if late else 36,
            duty.title,
            url_for("refreshers.take", refresher_id=duty.refresher.id, day=duty.period.first),
            f"{when} {duty.refresher.terms}.",
            duty.action,
        )


def person_panel(person: Person, now: datetime) -> Panel | None:
    if not (owed := duties([person.id], now)):
        return None
    return Panel("Recurring refreshers", render_template("refreshers/person.html", duties=owed))


def group_panel(group: Group, now: datetime) -> Panel:
    running = select(RecurringRefresher).filter_by(group_id=group.id, stopped_on=None)
    refreshers = db.session.scalars(running.order_by(RecurringRefresher.id)).all()
    html = render_template("refreshers/group.html", group=group, refreshers=refreshers)
    return Panel("Recurring refreshers", html)


FEATURE = Feature(
    blueprints=[views.blueprint, recurring_views.blueprint],
    next_steps=[own_refresher, assigned_refreshers],
    person_panels=[person_panel],
    group_panels=[group_panel],
)
