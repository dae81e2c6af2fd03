from collections.abc import Iterator
from datetime import datetime

from flask import render_template, url_for

from trainer.features import Feature, NavLink, Panel, Section, Step
from trainer.formats import plural
from trainer.hours import claim_views, team_views, views
from trainer.hours.claims import today, waiting_for
from trainer.hours.expiries import expiring_certifications
from trainer.hours.standings import standings
from trainer.people.models import Person, Role


def approvals(person: Person, now: datetime) -> Iterator[Step]:
    if person.is_supervisor and (waiting := waiting_for(person)):
        detail = f"{plural(len(waiting), 'record')} of outside training or certification."
        yield Step(55, "Approve outside hours", url_for("claims.approvals"), detail, "Review")


def hours_panel(person: Person, now: datetime) -> Panel | None:
    day = today(now)
    under, expiring = standings([person.id], day), expiring_certifications([person.id], day)
    if not under and not expiring:
        return None
    html = render_template(
        "hours/panel.html", person=person, standings=under, expiring=expiring, today=day
    )
    return Panel("Hours", html)


FEATURE = Feature(
    blueprints=[views.blueprint, claim_views.blueprint, team_views.blueprint],
    nav=[
        NavLink("Team hours", "team_hours.index", Role.SUPERVISOR, Section.SUPERVISE, 60, "clock")
    ],
    next_steps=[approvals],
    home_panels=[hours_panel],
    person_panels=[hours_panel],
)
