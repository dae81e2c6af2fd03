"""The pages of a run: each question, its feedback, and the summary."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from question_bank.answers import NotAnAnswer
from trainer import access
from trainer.clock import now
from trainer.console.deliveries import EntryForm, delivery_of
from trainer.console.replies import ask_again, go_to
from trainer.current import viewer
from trainer.db import db
from trainer.links import wants_json
from trainer.practice import runs
from trainer.records.models import EXAM, AskedQuestion, Result, Run
from trainer.records.runs import question_at

blueprint = Blueprint("runs", __name__, url_prefix="/runs")


def _own(run: Run | None) -> Run:
    if run is None or run.person_id != viewer().id or run.kind == EXAM:
        abort(404)
    return run


def _page(asked: AskedQuestion, run: Run, tally: runs.Tally, form: EntryForm | None) -> str:
    """The feedback, or with a form the question."""
    return render_template(
        "practice/question.html",
        run=run,
        asked=asked,
        form=form,
        delivery=delivery_of(asked),
        tally=tally,
    )


@blueprint.get("/<int:run_id>")
@access.signed_in
def resume(run_id: int) -> ResponseReturnValue:
    """Go to the first question that has no answer, or to the summary if none is left."""
    run = _own(db.session.get(Run, run_id))
    position = runs.tally(run_id).answered + 1
    if run.length is not None and position > run.length:
        return redirect(url_for(".summary", run_id=run_id))
    return redirect(url_for(".question", run_id=run_id, position=position))


@blueprint.get("/<int:run_id>/<int:position>")
@access.signed_in
def question(run_id: int, position: int) -> ResponseReturnValue:
    asked = question_at(run_id, position)
    run = _own(asked.run if asked else db.session.get(Run, run_id))
    tally = runs.tally(run_id)
    if asked is None:
        past_end = run.length is not None and position > run.length
        if past_end or position != tally.answered + 1:
            return redirect(url_for(".resume", run_id=run_id))
        asked = runs.open_question(run, position, now())
    return _page(asked, run, tally, None if asked.answer else EntryForm(request.path))


@blueprint.post("/<int:run_id>/<int:position>")
@access.signed_in
def answer(run_id: int, position: int) -> ResponseReturnValue:
    asked = question_at(run_id, position) or abort(404)
    run, entered = _own(asked.run), request.form.to_dict(flat=False)
    try:
        runs.submit(asked, entered, now())
    except NotAnAnswer as error:
        if wants_json():
            return ask_again(error)
        form = EntryForm(request.path, entered=entered, error=error)
        return _page(asked, run, runs.tally(run_id), form), 422
    return go_to(request.path)


@blueprint.get("/<int:run_id>/summary")
@access.signed_in
def summary(run_id: int) -> str:
    run = _own(db.session.get(Run, run_id))
    results = select(Result).filter_by(run_id=run_id).order_by(Result.question_id)
    return render_template(
        "practice/summary.html",
        run=run,
        tally=runs.tally(run_id),
        page=db.paginate(results, per_page=50),
    )
