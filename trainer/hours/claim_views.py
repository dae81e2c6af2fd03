"""Recording outside training and certifications, and approving them."""

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.hours import claims
from trainer.hours.forms import CertificationForm, DeclineForm, TrainingForm
from trainer.hours.models import CATEGORIES, Claim, OutsideCertification, OutsideTraining
from trainer.links import local_path

blueprint = Blueprint("claims", __name__)
_ONE = "/progress/hours/<any(training, certification):kind>/<int:claim_id>"


def _claim(kind: str, claim_id: int) -> Claim:
    model: type[Claim] = OutsideTraining if kind == "training" else OutsideCertification
    return db.get_or_404(model, claim_id)


def _recorded() -> ResponseReturnValue:
    flash("Recorded. It counts once a supervisor approves it.")
    return redirect(url_for("hours.index"))


def _back() -> str:
    return local_path(request.values.get("next"), url_for(".approvals"))


@blueprint.route("/progress/hours/training/new", methods=["GET", "POST"])
@access.signed_in
def new_training() -> ResponseReturnValue:
    form = TrainingForm(completed_on=claims.today(now()))
    if form.validate_on_submit():
        with form.showing_errors():
            claims.record_training(viewer(), now(), **form.data)
            return _recorded()
    return render_template("hours/new_training.html", form=form)


@blueprint.route("/progress/hours/certification/new", methods=["GET", "POST"])
@access.signed_in
def new_certification() -> ResponseReturnValue:
    form = CertificationForm()
    if form.validate_on_submit():
        with form.showing_errors():
            claims.record_certification(viewer(), now(), **form.data)
            return _recorded()
    return render_template("hours/new_certification.html", form=form)


@blueprint.post(f"{_ONE}/withdraw")
@access.signed_in
def withdraw(kind: str, claim_id: int) -> ResponseReturnValue:
    claim = _claim(kind, claim_id)
    if claim.person_id != viewer().id:
        abort(404)
    claims.withdraw(claim, now())
    flash(f"{claim.title} is withdrawn.")
    return redirect(url_for("hours.index"))


@blueprint.get("/team-hours/approvals")
@access.supervisor
def approvals() -> str:
    waiting = claims.waiting_for(viewer())
    return render_template("hours/approvals.html", waiting=waiting, categories=CATEGORIES)


@blueprint.post(f"{_ONE}/approve")
@access.supervisor
def approve(kind: str, claim_id: int) -> ResponseReturnValue:
    claim = _claim(kind, claim_id)
    person = access.require_supervises(claim.person)
    claims.approve(viewer(), claim, now())
    flash(f"{claim.title} is approved for {person.name}.")
    return redirect(_back())


@blueprint.route(f"{_ONE}/decline", methods=["GET", "POST"])
@access.supervisor
def decline(kind: str, claim_id: int) -> ResponseReturnValue:
    claim, form = _claim(kind, claim_id), DeclineForm()
    person = access.require_supervises(claim.person)
    if form.validate_on_submit():
        with form.showing_errors():
            claims.decline(viewer(), claim, form.reason.data or "", now())
            flash(f"{claim.title} is declined for {person.name}.")
            return redirect(_back())
    return render_template("hours/decline.html", form=form, claim=claim, back=_back())
