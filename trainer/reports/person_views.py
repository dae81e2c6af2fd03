"""One person's report, for them and their supervisors, and its signed copies."""

import secrets
from functools import partial
from typing import TYPE_CHECKING

from flask import Blueprint, abort, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue
from wtforms import HiddenField, TextAreaField
from wtforms.validators import Length

from trainer import access, formats
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.forms import Form
from trainer.people.models import Person
from trainer.reports import signing
from trainer.reports.drill_effects import drills_under_way
from trainer.reports.filters import BadFilters, read_filters, scope_of
from trainer.reports.models import SignedReport
from trainer.reports.pages import bad_filters, download, page, wants_file
from trainer.reports.person import person_sheet

if TYPE_CHECKING:
    from trainer.output.report import Report

blueprint = Blueprint("person_reports", __name__, url_prefix="/reports")
blueprint.register_error_handler(BadFilters, bad_filters)


def _plain(text: str | None) -> str:
    return (text or "").replace("\0", "").replace("\r\n", "\n").strip()


class CommentForm(Form):
    comment = TextAreaField("Comment (optional)", [Length(max=4000)], filters=[_plain])


class SignForm(CommentForm):
    token = HiddenField(validators=[Length(8, 40)], default=lambda: secrets.token_hex(8))


def _report(person: Person, signature: SignForm) -> ResponseReturnValue:
    moment = now()
    form = read_filters(moment, "pack", "start", "end")
    scope = scope_of(form, moment, person)
    if signature.validate_on_submit():
        comment, token = signature.comment.data or "", signature.token.data or ""
        report = signing.sign(viewer(), person, scope, comment, token)
        flash(f"Signed. {person.name} will be asked to acknowledge it.")
        return redirect(url_for(".signed", report_id=report.id))
    sheet = person_sheet(person, scope)
    if wants_file():
        return download(
            sheet, close=lambda pdf: pdf.signatures("Supervisor, date", "Trainee, date")
        )
    return page(
        "person",
        sheet=sheet,
        form=form,
        person=person,
        signature=signature,
        signed=signing.signed_for(person),
        may_assign=person.active and person.id != viewer().id,
        assigned=drills_under_way(moment),
    )


@blueprint.get("/people/<int:person_id>")
@access.signed_in
def show(person_id: int) -> ResponseReturnValue:
    return _report(access.require_visible(db.get_or_404(Person, person_id)), SignForm())


@blueprint.post("/people/<int:person_id>")
@access.supervisor
def sign(person_id: int) -> ResponseReturnValue:
    return _report(access.require_supervises(db.get_or_404(Person, person_id)), SignForm())


def _sign_off(report: SignedReport, pdf: "Report") -> None:
    seen = report.acknowledgment
    lines = [f"{report.by_name}, {formats.datetime(report.signed_at)}"]
    lines += [f"{seen.name}, {formats.datetime(seen.at)}"] if seen else []
    comments = [("Supervisor", report.comment), ("Trainee", seen.comment if seen else "")]
    pdf.heading(f"Sign-off of report {report.id}")
    for whose, comment in comments:
        if comment:
            pdf.heading(f"{whose}'s comment", 2)
            for paragraph in filter(None, comment.splitlines()):
                pdf.paragraph(paragraph)
    pdf.signatures("Signed by the supervisor", "Acknowledged by the trainee", signed=lines)


def _signed_page(report: SignedReport, reply: CommentForm) -> ResponseReturnValue:
    sheet = signing.frozen_sheet(report)
    if wants_file():
        return download(sheet, close=partial(_sign_off, report))
    return page("signed", sheet=sheet, report=report, reply=reply)


@blueprint.get("/signed/<int:report_id>")
@access.signed_in
def signed(report_id: int) -> ResponseReturnValue:
    report = db.get_or_404(SignedReport, report_id)
    access.require_visible(report.person)
    return _signed_page(report, CommentForm())


@blueprint.post("/signed/<int:report_id>")
@access.signed_in
def acknowledge(report_id: int) -> ResponseReturnValue:
    report, reply = db.get_or_404(SignedReport, report_id), CommentForm()
    if access.require_visible(report.person).id != viewer().id:
        abort(403, "Only the person whom a report is about can acknowledge it.")
    if not reply.validate():
        return _signed_page(report, reply)
    signing.acknowledge(report, reply.comment.data or "", now())
    flash("Acknowledged.")
    return redirect(request.path)
