from collections.abc import Iterator
from datetime import datetime
from itertools import islice
from typing import cast

from flask import g, render_template, url_for

from trainer import formats
from trainer.exams.scoring import close_overdue
from trainer.features import Feature, NavLink, Panel, Section, Step
from trainer.people.models import Group, Person, Role
from trainer.reports import person_views, views
from trainer.reports.attention import Concern, by_person, concerns
from trainer.reports.filters import learners
from trainer.reports.signing import signed_for

_NAMED = 4


def to_acknowledge(person: Person, now: datetime) -> Iterator[Step]:
    for report in signed_for(person):
        if report.acknowledgment is None:
            url = url_for("person_reports.signed", report_id=report.id)
            detail = f"Signed by {report.by_name} on {formats.date(report.signed_at)}."
            yield Step(40, "Acknowledge your competency report", url, detail, "Read")


def _concerns(reader: Person, now: datetime) -> list[Concern] | None:
    """None if they supervise nobody. Kept for the request: a step and a panel both show it."""
    if reader.is_supervisor and "concerns" not in g:
        close_overdue(now)
        people = learners(reader)
        g.concerns = concerns(reader, people, now) if people else None
    return cast(list[Concern] | None, g.get("concerns"))


def who_needs_help(person: Person, now: datetime) -> Iterator[Step]:
    """It leads the home page, unless the supervisor's own work is under way or overdue."""
    found, url = _concerns(person, now), url_for("reports.overview")
    if found:
        people = by_person(found)
        title = f"{formats.plural(len(people), 'person needs', 'people need')} attention"
        named = [
            f"{who.name} ({', '.join(briefs[:2])})"
            for who, briefs in islice(people.items(), _NAMED)
        ]
        more = [f"and {len(people) - _NAMED} more"] * (len(people) > _NAMED)
        yield Step(15, title, url, ", ".join(named + more) + ".", "Open reports")
    elif found is not None:
        yield Step(64, "See who is ready", url, "Your people by topic.", "Open reports")


def needs_attention(person: Person, now: datetime) -> Panel | None:
    if (found := _concerns(person, now)) is None:
        return None
    html = render_template("reports/home_panel.html", concerns=found)
    return Panel("Needs attention", html, order=0, wide=True)


def person_panel(person: Person, now: datetime) -> Panel:
    html = render_template("reports/person_panel.html", person=person, signed=signed_for(person))
    return Panel("Competency", html, order=5)


def group_panel(group: Group, now: datetime) -> Panel:
    return Panel("Competency", render_template("reports/group_panel.html", group=group), order=5)


FEATURE = Feature(
    blueprints=[views.blueprint, person_views.blueprint],
    nav=[NavLink("Reports", "reports.overview", Role.SUPERVISOR, Section.SUPERVISE, 5, "chart")],
    next_steps=[to_acknowledge, who_needs_help],
    home_panels=[needs_attention],
    person_panels=[person_panel],
    group_panels=[group_panel],
)
