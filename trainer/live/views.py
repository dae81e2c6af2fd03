from flask import (
    Blueprint,
    abort,
    flash,
    get_template_attribute,
    redirect,
    render_template,
    request,
    url_for,
)
from flask.typing import ResponseReturnValue
from wtforms import IntegerField
from wtforms.validators import InputRequired, NumberRange

from question_bank.answers import NotAnAnswer
from scenarios.live.asks import all_asks
from scenarios.live.marking import coding_of, in_brief
from scenarios.live.script import RadioScript
from trainer import access
from trainer.clock import now
from trainer.console.replies import ask_again
from trainer.current import viewer
from trainer.db import db
from trainer.errors import UserError
from trainer.exams.closed_book import open_in_exam
from trainer.forms import Form
from trainer.links import referring_path, wants_json
from trainer.live import moves
from trainer.live.events import CallClosed, require_open
from trainer.live.screen import screen_of, script_of
from trainer.live.target import set_target, target_seconds
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion

blueprint = Blueprint("live", __name__, url_prefix="/live")
blueprint.add_app_template_global(lambda pack, entry: in_brief(pack, coding_of(entry)), "logged")


class TargetForm(Form):
    seconds = IntegerField(
        "Time target, in seconds",
        [InputRequired(), NumberRange(10, 600, "Give a number from 10 to 600.")],
        description="From picking up a call to having its address and entering its code.",
    )


@blueprint.app_template_filter()
def call_clock(seconds: float) -> str:
    return f"{int(seconds) // 60}:{int(seconds) % 60:02}"


def _make(asked: AskedQuestion, to: str) -> None:
    script, moment, entered = script_of(asked), now(), request.form.to_dict(flat=False)
    require_open(asked, moment)
    if to == "pickup":
        moves.pick_up(asked, moment)
    elif to == "enter" and isinstance(script, RadioScript):
        moves.log_status(asked, script, request.args.get("n", 0, type=int), entered, moment)
    elif to == "ask" and not isinstance(script, RadioScript):
        picked, typed = request.form.get("ask", ""), request.form.get("words", "")
        moves.ask(asked, script, picked, typed, moment)
    elif to == "enter" and not isinstance(script, RadioScript):
        moves.enter(asked, script, entered, moment)
    else:
        raise UserError("That is not something you can do on this call.")


def _state(asked: AskedQuestion) -> ResponseReturnValue:
    screen, pack = screen_of(asked, now()), stored_pack(asked.pack_digest)
    return {
        "phase": screen.phase,
        "seconds": screen.seconds,
        "entryUrl": screen.entry_url,
        "twoCodes": screen.two_codes,
        "rows": get_template_attribute("live/parts.html", "rows")(screen.rows),
        "context": get_template_attribute("console/parts.html", "context")(screen.context),
        "board": get_template_attribute("live/parts.html", "board")(pack, screen.board),
    }


def _back(message: str = "") -> ResponseReturnValue:
    """For a browser without scripts."""
    if message:
        flash(message, "warn")
    return redirect(referring_path(), 303)


@blueprint.post("/<int:question_id>")
@access.signed_in
@access.outlasts_idle
@open_in_exam
def move(question_id: int) -> ResponseReturnValue:
    """Pick up, ask or enter. The reply holds what has been said, and never a grade."""
    asked = db.get_or_404(AskedQuestion, question_id)
    if asked.run.person_id != viewer().id or asked.question.live is None:
        abort(404)
    try:
        _make(asked, request.args.get("to", ""))
    except CallClosed as error:
        return ({"error": str(error)}, 409) if wants_json() else _back(str(error))
    except NotAnAnswer as error:
        return ask_again(error) if wants_json() else _back(str(error))
    except moves.Unclear as error:
        if wants_json():
            return {"error": str(error), "nearest": error.nearest}, 422
        return _back(" ".join([str(error), *(all_asks()[ask].label for ask in error.nearest)]))
    return _state(asked) if wants_json() else _back()


@blueprint.route("/target", methods=["GET", "POST"])
@access.admin
def target() -> ResponseReturnValue:
    form = TargetForm(seconds=target_seconds())
    if form.validate_on_submit():
        set_target(viewer(), form.data["seconds"], now())
        flash("Time target saved.")
        return redirect(url_for(".target"))
    return render_template("live/target.html", form=form)
