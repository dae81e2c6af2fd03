"""One person's page for one exam: its rules, their attempts, and the button that starts it."""

from flask import Blueprint, abort, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from trainer import access
from trainer.assignments.models import Assignment
from trainer.assignments.standings import is_for
from trainer.certificates.models import Certificate
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.errors import UserError
from trainer.exams import attempts, sittings
from trainer.exams.closed_book import open_in_exam
from trainer.exams.forms import ReasonForm
from trainer.exams.models import Exam, Sitting
from trainer.exams.outline import outline
from trainer.records.models import EXAM

blueprint = Blueprint("sittings", __name__, url_prefix="/sittings")


@blueprint.get("/assigned/<int:assignment_id>")
@access.signed_in
def assigned(assignment_id: int) -> ResponseReturnValue:
    assignment = db.get_or_404(Assignment, assignment_id)
    if assignment.kind != EXAM or not is_for(assignment, viewer()):
        abort(404)
    exam = db.session.get_one(Exam, assignment.subject_id)
    return _to(sittings.admit(viewer(), exam, assignment))


@blueprint.get("/renewal/<int:certificate_id>")
@access.signed_in
def renewal(certificate_id: int) -> ResponseReturnValue:
    certificate = db.get_or_404(Certificate, certificate_id)
    if certificate.person_id != viewer().id:
        abort(404)
    try:
        return _to(sittings.admit_to_renewal(certificate, now()))
    except UserError as error:
        flash(str(error), "warn")
        return redirect(url_for("certificates.show", certificate_id=certificate_id))


@blueprint.get("/<int:sitting_id>")
@access.signed_in
def show(sitting_id: int) -> str:
    sitting = db.get_or_404(Sitting, sitting_id)
    access.require_visible(sitting.person)
    return _page(sitting, ReasonForm())


def _page(sitting: Sitting, form: ReasonForm) -> str:
    moment = now()
    return render_template(
        "exams/sitting.html",
        sitting=sitting,
        parts=outline(sitting.exam.blueprint, moment),
        obstacle=sittings.obstacle(sitting, moment),
        dates_obstacle=sittings.dates_obstacle(sitting, moment),
        allowed=attempts.time_allowed(sitting),
        available=attempts.deadline_for(sitting, moment) - moment,
        form=form,
        now=moment,
    )


@blueprint.post("/<int:sitting_id>/start")
@access.signed_in
@open_in_exam
def start(sitting_id: int) -> ResponseReturnValue:
    sitting = db.get_or_404(Sitting, sitting_id)
    if sitting.person_id != viewer().id:
        abort(404)
    moment = now()
    try:
        attempt = attempts.start(sitting, moment)
    except UserError as error:
        flash(str(error), "warn")
        return _to(sitting)
    if attempt.started_at == moment:
        return redirect(url_for("taking.question", attempt_id=attempt.id, position=1), 303)
    return redirect(url_for("taking.resume", attempt_id=attempt.id), 303)


@blueprint.post("/<int:sitting_id>/grant")
@access.supervisor
def grant(sitting_id: int) -> ResponseReturnValue:
    sitting, form = db.get_or_404(Sitting, sitting_id), ReasonForm()
    person = access.require_supervises(sitting.person)
    if not form.validate():
        return _page(sitting, form), 422
    sittings.grant_attempt(viewer(), sitting, form.reason.data or "", now())
    flash(f"{person.name} has another attempt, with no wait.")
    return _to(sitting)


def _to(sitting: Sitting) -> ResponseReturnValue:
    return redirect(url_for(".show", sitting_id=sitting.id))
