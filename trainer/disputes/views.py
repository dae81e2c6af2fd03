from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer import access
from trainer.clock import now
from trainer.console.deliveries import delivery_of
from trainer.current import viewer
from trainer.db import db
from trainer.disputes import deciding, previews, queue
from trainer.disputes.forms import DecisionForm, DisputeForm, NumberedDisputeForm
from trainer.disputes.raising import dispute_of, raise_dispute
from trainer.exams.models import Attempt
from trainer.formats import plural
from trainer.links import local_path
from trainer.paging import page_of
from trainer.people.models import Person
from trainer.records.models import AskedQuestion, Run
from trainer.records.runs import may_review, question_at

blueprint = Blueprint("disputes", __name__)
blueprint.add_app_template_global(dispute_of)
_LATEST_ATTEMPTS = 10


@blueprint.app_template_test()
def reviewable(run: Run) -> bool:
    """Until then a reason is withheld too, since it may give the key away."""
    return may_review(run, viewer(), now())


def _graded(question_id: int) -> tuple[AskedQuestion, Person]:
    asked = db.get_or_404(AskedQuestion, question_id)
    person = access.require_visible(db.session.get_one(Person, asked.run.person_id))
    return (asked, person) if asked.answer else abort(404)


def _page(asked: AskedQuestion, person: Person, form: DisputeForm | DecisionForm) -> str:
    dispute = dispute_of(asked.id)
    if isinstance(form, DecisionForm):
        form.offer(previews.verdicts_for(asked, dispute))
    return render_template(
        "disputes/show.html",
        asked=asked,
        person=person,
        form=form,
        dispute=dispute,
        decisions=queue.decisions_on(asked.id),
        attempt=db.session.get(Attempt, asked.run_id),
        delivery=delivery_of(asked),
    )


def _send(asked: AskedQuestion, form: DisputeForm) -> None:
    reason = form.reason.data or ""
    if raise_dispute(viewer(), asked, reason, now()).reason == reason:
        flash("Dispute sent. The decision will show on your home page.")
    else:
        flash("You have already disputed this question, and your first reason stands.", "warn")


@blueprint.get("/disputes/")
@access.supervisor
def index() -> str:
    decided = "decided" in request.args
    rows = page_of(queue.decided_for(viewer())) if decided else page_of(queue.waiting_for(viewer()))
    return render_template("disputes/index.html", page=rows, decided=decided)


@blueprint.get("/progress/disputes")
@access.signed_in
def mine() -> str:
    ended = queue.finished_attempts(viewer()).limit(_LATEST_ATTEMPTS)
    return render_template(
        "disputes/mine.html",
        waiting=queue.raised_by(viewer()),
        page=page_of(queue.decisions_about(viewer())),
        attempts=db.session.scalars(ended).all(),
    )


@blueprint.get("/disputes/answers/<int:question_id>")
@access.signed_in
def show(question_id: int) -> str:
    asked, person = _graded(question_id)
    return _page(asked, person, DisputeForm() if person.id == viewer().id else DecisionForm())


@blueprint.post("/disputes/answers/<int:question_id>/dispute")
@access.signed_in
def send(question_id: int) -> ResponseReturnValue:
    asked, person = _graded(question_id)
    if person.id != viewer().id:
        abort(403, "Only the person who answered can dispute a grade.")
    form = DisputeForm()
    if not form.validate_on_submit():
        return _page(asked, person, form)
    _send(asked, form)
    here = url_for(".show", question_id=question_id)
    return redirect(local_path(request.args.get("next") or here))


@blueprint.route("/disputes/attempts/<int:attempt_id>", methods=["GET", "POST"])
@access.signed_in
def attempt(attempt_id: int) -> ResponseReturnValue:
    """By question number, for an exam whose answers may not be open."""
    found = db.get_or_404(Attempt, attempt_id)
    if found.person_id != viewer().id or not found.finished_at:
        abort(404)
    form = NumberedDisputeForm(found.run.length or 0)
    if form.validate_on_submit():
        asked = question_at(attempt_id, form.number.data or 0) or abort(404)
        _send(asked, form)
        return redirect(url_for(".show", question_id=asked.id))
    return render_template("disputes/attempt.html", attempt=found, form=form)


@blueprint.post("/disputes/answers/<int:question_id>/decide")
@access.supervisor
def decide(question_id: int) -> ResponseReturnValue:
    """A decision that changes a grade is previewed first."""
    asked, person = _graded(question_id)
    access.require_supervises(person)
    form = DecisionForm()
    if form.validate_on_submit() and "back" not in request.form:
        with form.showing_errors():
            if form.verdict.data == "upheld" or form.previewed.data:
                try:
                    return _apply(asked, form)
                except deciding.Stale as error:
                    flash(f"{error} This is how it stands now.", "warn")
            plan = previews.preview(viewer(), asked, form.verdict.data, form.reach.data)
            return render_template("disputes/preview.html", plan=plan, form=form, asked=asked)
    return _page(asked, person, form)


def _apply(asked: AskedQuestion, form: DecisionForm) -> ResponseReturnValue:
    made = deciding.decide(
        viewer(),
        asked,
        form.verdict.data,
        form.reason.data or "",
        now(),
        reach=form.reach.data,
        previewed=form.previewed.data or "",
    )
    others = f", with {plural(len(made) - 1, 'other answer')}" if made[1:] else ""
    flash(f"{made[0].words}{others}.")
    return redirect(url_for(".show", question_id=asked.id))
