"""The pages of an attempt under way, for the person who is taking it."""

from datetime import UTC, datetime

from flask import Blueprint, abort, flash, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from question_bank.answers import NotAnAnswer
from trainer import access
from trainer.access import View
from trainer.clock import now
from trainer.console.deliveries import EntryForm, delivery_of
from trainer.console.replies import ask_again, go_to
from trainer.current import viewer
from trainer.db import db
from trainer.exams import entries, scoring
from trainer.exams.closed_book import open_in_exam
from trainer.exams.models import Attempt
from trainer.links import wants_json
from trainer.records.models import AskedQuestion

blueprint = Blueprint("taking", __name__, url_prefix="/attempts/<int:attempt_id>")

_CONTROLS = ("csrf_token", "flag", "autosave")


@blueprint.app_template_global()
def question_grid(sheet: entries.Sheet, count: int, current: int) -> Markup:
    """A link to each question. It is on the hot path, where a template's loop is too slow."""
    links = []
    for n in range(1, count + 1):
        state, here = sheet.state(n), ' aria-current="page"' if n == current else ""
        links.append(f'<a href="{n}" class="{state}" aria-label="{n}: {state}"{here}>{n}</a>')
    return Markup("".join(links))


def _during_exam(view: View) -> View:
    return access.signed_in(access.outlasts_idle(open_in_exam(view)))


def _own(attempt: Attempt | None) -> Attempt:
    if attempt is None or attempt.person_id != viewer().id:
        abort(404)
    return attempt


def _address(attempt_id: int, position: int, count: int) -> str:
    """After the last question comes the page for handing in."""
    if position > count:
        return url_for(".hand_in", attempt_id=attempt_id)
    return url_for(".question", attempt_id=attempt_id, position=position)


def _to_resume(attempt_id: int) -> ResponseReturnValue:
    return go_to(url_for(".resume", attempt_id=attempt_id))


@blueprint.get("/resume")
@_during_exam
def resume(attempt_id: int) -> ResponseReturnValue:
    """The first question with no answer; or the pause; or, once it is over, the result."""
    attempt, moment = _own(db.session.get(Attempt, attempt_id)), now()
    scoring.close_if_overdue(attempt, moment)
    if attempt.finished_at:
        return redirect(url_for("attempts.show", attempt_id=attempt_id))
    if attempt.paused_at:
        return render_template("exams/paused.html", attempt=attempt, now=moment)
    unanswered = set(range(1, attempt.blueprint.count + 2)) - entries.sheet_of(attempt_id).answered
    return redirect(_address(attempt_id, min(unanswered), attempt.blueprint.count))


@blueprint.get("/clock")
@_during_exam
def clock(attempt_id: int) -> ResponseReturnValue:
    """For the countdown, which must notice a pause or an extension."""
    session.modified = False  # A page that asks by itself must not hold off the idle timeout.
    attempt, moment = _own(db.session.get(Attempt, attempt_id)), now()
    return {
        "running": attempt.is_running(moment),
        "paused": attempt.paused_at is not None,
        "seconds": attempt.time_left(moment).total_seconds(),
    }


@blueprint.get("/<int:position>")
@_during_exam
def question(attempt_id: int, position: int) -> ResponseReturnValue:
    attempt, asked = entries.question_of(attempt_id, position) or abort(404)
    moment = now()
    if not _own(attempt).is_running(moment):
        return _to_resume(attempt_id)
    return _question_page(attempt, asked, moment)


def _question_page(attempt: Attempt, asked: AskedQuestion, moment: datetime) -> str:
    sheet, delivery = entries.sheet_of(attempt.id, asked.position), delivery_of(asked)
    problem = None
    if asked.position in sheet.unfinished:
        try:
            delivery.read(asked, sheet.entered)
        except NotAnAnswer as error:
            problem = error
    checked = " checked" if asked.position in sheet.flagged else ""
    form = EntryForm(
        f"{request.path}?shown={moment.timestamp():.2f}",
        button="Next",
        entered=sheet.entered,
        error=problem,
        extra=Markup(
            '<label class="check"><input type="checkbox" name="flag"{}>Flag to come back</label>'
        ).format(checked),
    )
    return render_template(
        "exams/question.html",
        attempt=attempt,
        position=asked.position,
        sheet=sheet,
        console=delivery.console(asked, form),
        now=moment,
    )


@blueprint.post("/<int:position>")
@_during_exam
def save(attempt_id: int, position: int) -> ResponseReturnValue:
    asked, count = entries.own_question(viewer().id, attempt_id, position) or abort(404)
    moment = now()
    entered = {name: values for name, values in request.form.lists() if name not in _CONTROLS}
    try:
        problem = entries.save(
            asked, entered, moment, flagged="flag" in request.form, shown_at=_shown_at(moment)
        )
    except entries.NotRunning as error:
        if not entries.is_blank(entered):
            flash(str(error), "warn")
        return _to_resume(attempt_id)
    if "autosave" in request.form:
        answered = problem is None and not entries.is_blank(entered)
        return {"answered": answered, "problem": str(problem or "")}
    if problem is None:
        return go_to(_address(attempt_id, position + 1, count))
    if wants_json():
        return ask_again(problem)
    return _question_page(db.session.get_one(Attempt, attempt_id), asked, moment), 422


def _shown_at(moment: datetime) -> datetime | None:
    """When the page was drawn. It can only shorten the time credited to a question."""
    stamp = request.args.get("shown", 0.0, type=float)
    return datetime.fromtimestamp(stamp, UTC) if 0 < stamp <= moment.timestamp() else None


@blueprint.route("/hand-in", methods=["GET", "POST"])
@_during_exam
def hand_in(attempt_id: int) -> ResponseReturnValue:
    attempt, moment = _own(db.session.get(Attempt, attempt_id)), now()
    if not attempt.is_running(moment):
        return _to_resume(attempt_id)
    if request.method == "POST":
        scoring.finish(attempt, moment)
        return _to_resume(attempt_id)
    sheet = entries.sheet_of(attempt_id)
    return render_template("exams/hand_in.html", attempt=attempt, sheet=sheet, now=moment)
