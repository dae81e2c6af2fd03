from collections.abc import Iterator
from datetime import datetime, timedelta

from flask import render_template

from trainer import formats
from trainer.assignments import standings, views
from trainer.assignments.standings import Standing, State
from trainer.db import db
from trainer.features import Feature, NavLink, Panel, Section, Step
from trainer.people.models import Group, Person, Role

_SOON = timedelta(days=3)


def assigned_work(person: Person, now: datetime) -> Iterator[Step]:
    for standing in standings.of_people([person.id], now):
        if standing.outstanding and not standing.progress.under_way:
            yield _step(standing, now)


def _step(standing: Standing, now: datetime) -> Step:
    assignment, progress = standing.assignment, standing.progress
    due_at, rank, when = assignment.due_at, 30, ""
    if standing.state == State.UPCOMING:
        when = f"opens {formats.datetime(assignment.opens_at)}"
    elif standing.state == State.OVERDUE:
        rank, when = 10, f"overdue since {formats.date(due_at)}"
    elif due_at:
        rank = 20 if due_at - now < _SOON else 30
        when = f"{'closes' if assignment.closes else 'due'} {formats.datetime(due_at)}"
    action = "Continue" if progress.started else "Start"
    if progress.waiting or standing.state == State.UPCOMING:
        rank, action = 95, "View"
    detail = " · ".join(filter(None, (standing.kind.label, when, progress.detail)))
    return Step(rank, assignment.title, standing.kind.url(assignment), detail, action)


def person_panel(person: Person, now: datetime) -> Panel:
    own = standings.of_people([person.id], now)
    html = render_template("assignments/person_panel.html", standings=own, person=person)
    return Panel("Assignments", html, order=20, wide=True)


def group_panel(group: Group, _now: datetime) -> Panel:
    latest = views.newest_first().filter_by(group_id=group.id, canceled_at=None).limit(10)
    given = list(db.session.scalars(latest))
    html = render_template(
        "assignments/group_panel.html", assignments=given, tallies=views.tallies(given), group=group
    )
    return Panel("Latest assignments", html, order=20, wide=True)


FEATURE = Feature(
    blueprints=[views.blueprint],
    nav=[
        NavLink("My assignments", "assignments.mine", order=5, icon="calendar"),
        NavLink(
            "Assignments", "assignments.index", Role.SUPERVISOR, Section.SUPERVISE, 25, "calendar"
        ),
    ],
    next_steps=[assigned_work],
    person_panels=[person_panel],
    group_panels=[group_panel],
)
