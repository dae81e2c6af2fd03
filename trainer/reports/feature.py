from collections.abc import Iterator
from datetime import datetime

from flask import render_template, url_for

from trainer import formats
from trainer.exams.scoring import close_overdue
from trainer.features import Feature, NavLink, Panel, Section, Step
from trainer.people.models import Group, Person, Role
from trainer.reports import person_views, views
from trainer.reports.attention import concerns
from trainer.reports.filters import learners
from trainer.reports.signing import signed_for


def to_acknowledge(person: Person, now: datetime) -> Iterator[Step]:
    for report in signed_for(person):
        if report.acknowledgment is None:
            url = url_for("person_reports.signed", report_id=report.id)
            detail = f"Signed by {report.by_name} on {formats.date(report.signed_at)}."
            yield Step(40, "Acknowledge your competency report", url, detail, "Read")


def who_is_ready(person: Person, now: datetime) -> Iterator[Step]:
    if person.is_supervisor and (person.is_admin or person.supervised_groups):
        detail = "Your people by topic, and what needs attention."
        yield Step(64, "See who is ready", url_for("reports.overview"), detail, "Open")


def needs_attention(person: Person, now: datetime) -> Panel | None:
    if not person.is_supervisor or not (people := learners(person)):
        return None
    close_overdue(now)
    html = render_template("reports/home_panel.html", concerns=concerns(person, people, now))
    return Panel("Needs attention", html, order=0, wide=True)


def person_panel(person: Person, now: datetime) -> Panel:
    html = render_template("reports/person_panel.html", person=person, signed=signed_for(person))
    return Panel("Competency", html, order=5)


def group_panel(group: Group, now: datetime) -> Panel:
    return Panel("Competency", render_template("reports/group_panel.html", group=group), order=5)


FEATURE = Feature(
    blueprints=[views.blueprint, person_views.blueprint],
    nav=[NavLink("Reports", "reports.overview", Role.SUPERVISOR, Section.SUPERVISE, 5, "chart")],
    next_steps=[to_acknowledge, who_is_ready],
    home_panels=[needs_attention],
    person_panels=[person_panel],
    group_panels=[group_panel],
)
