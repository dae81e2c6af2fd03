from collections.abc import Iterator
from datetime import datetime

from flask import render_template, url_for
from sqlalchemy import select
from sqlalchemy.orm import joinedload

from trainer import access, formats
from trainer.certificates.holdings import to_renew
from trainer.certificates.models import Status
from trainer.db import db
from trainer.exams import attempt_views, sitting_views, taking_views, views
from trainer.exams.attempts import open_attempt
from trainer.exams.models import Attempt, Exam
from trainer.features import Feature, NavLink, Panel, Section, Step
from trainer.people.models import Person, Role


def exam_under_way(person: Person, now: datetime) -> Iterator[Step]:
    if attempt := open_attempt(person.id):
        left = f"{formats.duration(attempt.time_left(now))} left."
        detail = f"Paused, with {left}" if attempt.paused_at else f"The clock is running: {left}"
        url = url_for("taking.resume", attempt_id=attempt.id)
        yield Step(0, attempt.title, url, detail, "Resume")


def renewals(person: Person, now: datetime) -> Iterator[Step]:
    for certificate in to_renew([person.id], now):
        exam = db.session.get_one(Exam, certificate.exam_id)
        if exam.archived or not exam.blueprint.certifies:
            continue
        expired = certificate.status(now) == Status.EXPIRED
        last_day = formats.date(certificate.expires_on)
        yield Step(
            15 if expired else 35,
            f"Renew {certificate.title}",
            url_for("sittings.renewal", certificate_id=certificate.id),
            f"Your certificate {'was' if expired else 'is'} valid through {last_day}.",
            "Renew",
        )


def paused_attempts(person: Person, _now: datetime) -> Iterator[Step]:
    if not person.is_supervisor:
        return
    paused = (
        select(Attempt)
        .filter_by(finished_at=None)
        .where(Attempt.paused_at.is_not(None), Attempt.person_id != person.id)
        .where(Attempt.person_id.in_(access.visible_person_ids(person)))
    )
    for attempt in db.session.scalars(paused.options(joinedload(Attempt.person))):
        yield Step(
            40,
            f"{attempt.person.name}’s exam is paused",
            url_for("attempts.show", attempt_id=attempt.id),
            f"Since {formats.datetime(attempt.paused_at)}. Only a supervisor can resume it.",
            "Open",
        )


def attempts_panel(person: Person, now: datetime) -> Panel | None:
    latest = select(Attempt).filter_by(person_id=person.id).order_by(Attempt.id.desc())
    if attempts := db.session.scalars(latest.limit(10)).all():
        html = render_template("exams/panel.html", attempts=attempts, now=now)
        return Panel("Latest exam attempts", html, order=30, wide=True)
    return None


FEATURE = Feature(
    blueprints=[
        views.blueprint,
        sitting_views.blueprint,
        taking_views.blueprint,
        attempt_views.blueprint,
    ],
    nav=[NavLink("Exams", "exams.index", Role.SUPERVISOR, Section.SUPERVISE, 35, "exam")],
    next_steps=[exam_under_way, renewals, paused_attempts],
    person_panels=[attempts_panel],
)
