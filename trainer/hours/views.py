"""One person's hours, transcript and calendar."""

from datetime import date, timedelta

from flask import Blueprint, Response, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import MultiDict

from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.hours import active_time
from trainer.hours.claims import claims_of, today
from trainer.hours.expiries import SOON, deadlines
from trainer.hours.forms import RangeForm
from trainer.hours.models import CATEGORIES, OutsideCertification, OutsideTraining, Status
from trainer.hours.standings import Standing, standings
from trainer.hours.transcript import transcript as transcript_of
from trainer.output.downloads import csv_response, pdf_response
from trainer.paging import page_of
from trainer.people.models import Person

blueprint = Blueprint("hours", __name__, url_prefix="/progress/hours")
_SHOWN = (Status.WAITING, Status.APPROVED, Status.DECLINED)
_LINES_ON_SCREEN = 200


def _last_cycle(standing: Standing) -> Standing | None:
    """Only if the requirement was in force for the whole of it."""
    if standing.cycle is None:
        return None
    before = standings([standing.person.id], standing.cycle.first - timedelta(days=1))
    same = (each for each in before if each.requirement == standing.requirement)
    return next((s for s in same if s.cycle and s.cycle.first >= s.requirement.starts_on), None)


@blueprint.get("")
@access.signed_in
def index() -> str:
    return show(viewer().id)


@blueprint.get("/people/<int:person_id>")
@access.signed_in
def show(person_id: int) -> str:
    person, moment = access.require_visible(db.get_or_404(Person, person_id)), now()
    day = today(moment)
    training = claims_of(OutsideTraining, [person.id], _SHOWN)
    certifications = claims_of(OutsideCertification, [person.id], _SHOWN)
    return render_template(
        "hours/show.html",
        person=person,
        today=day,
        categories=CATEGORIES,
        standings=[(each, _last_cycle(each)) for each in standings([person.id], day)],
        this_year=transcript_of(person, date(day.year, 1, 1), day),
        deadlines=[each for each in deadlines(person, moment) if each.day <= day + SOON],
        training=page_of(
            training.order_by(OutsideTraining.completed_on.desc(), OutsideTraining.id)
        ),
        certifications=db.session.scalars(
            certifications.order_by(OutsideCertification.expires_on.desc())
        ).all(),
    )


@blueprint.get("/people/<int:person_id>/transcript")
@access.signed_in
def transcript(person_id: int) -> ResponseReturnValue:
    """On screen, or with `format` as a file."""
    person, moment = access.require_visible(db.get_or_404(Person, person_id)), now()
    day = today(moment)
    asked = {"first": str(date(day.year, 1, 1)), "last": str(day)} | request.args.to_dict()
    form = RangeForm(day, formdata=MultiDict(asked))
    found = None
    if form.validate() and form.first.data and form.last.data:
        found = transcript_of(person, form.first.data, form.last.data)
        name = f"Transcript {person.name} {found.first} to {found.last}"
        if asked.get("format") == "csv":
            return csv_response(found.table, name)
        if asked.get("format") == "pdf":
            from trainer.hours.transcript_pdf import transcript_pdf

            return pdf_response(transcript_pdf(found, viewer(), moment), name)
    return render_template(
        "hours/transcript.html",
        person=person,
        form=form,
        transcript=found,
        categories=CATEGORIES,
        most=_LINES_ON_SCREEN,
    )


@blueprint.get("/calendar.ics")
@access.signed_in
def calendar() -> Response:
    from trainer.hours.calendar_file import calendar_file

    person, moment = viewer(), now()
    body = calendar_file(person, deadlines(person, moment), moment)
    disposition = {"Content-Disposition": 'attachment; filename="training-dates.ics"'}
    return Response(body, mimetype="text/calendar", headers=disposition)


@blueprint.get("/counting")
@access.signed_in
def counting() -> str:
    return render_template("hours/counting.html", rules=active_time)
