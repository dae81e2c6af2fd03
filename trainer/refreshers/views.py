"""A person's own refreshers."""

from collections import Counter

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from scenarios.dice import Dice
from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.refreshers import runs
from trainer.refreshers.duties import begin, duties
from trainer.refreshers.history import schedules_of
from trainer.refreshers.models import RecurringRefresher
from trainer.refreshers.planning import Reason, candidates
from trainer.refreshers.recurring import note_newcomers

blueprint = Blueprint("refreshers", __name__, url_prefix="/practice/refreshers")
PERIODS_SHOWN = 6
_LIVE_CALLS = 2
_WEAK_SPOTS_SHOWN = 8


@blueprint.get("")
@access.signed_in
def index() -> str:
    person, moment = viewer(), now()
    note_newcomers(moment)
    schedules = schedules_of(person, moment, with_sealed=False)
    found = [each for schedule in schedules for each in candidates(schedule, moment, Dice(""))]
    weak = [each for each in found if each.reason <= Reason.MISSED]
    weak.sort(key=lambda each: (each.reason, each.urgency))
    packs = {schedule.syllabus.pack.id: schedule.syllabus.pack for schedule in schedules}
    return render_template(
        "refreshers/index.html",
        packs=packs,
        under_way=runs.under_way(person, moment),
        offers_live_calls=any(map(runs.offers_live_calls, packs.values())),
        met=sum(len(schedule.skills) for schedule in schedules),
        skills=sum(len(schedule.syllabus.skills) for schedule in schedules),
        counts=Counter(each.reason.name for each in found),
        weak=weak[:_WEAK_SPOTS_SHOWN],
        duties=duties([person.id], moment, periods=PERIODS_SHOWN),
    )


@blueprint.get("/start")
@access.signed_in
def start() -> ResponseReturnValue:
    """A link, so that one key press from home reaches a question. A second visit resumes."""
    live_calls = _LIVE_CALLS if "live" in request.args else 0
    run = runs.start_or_resume(viewer(), now(), live_calls=live_calls)
    return redirect(url_for("runs.resume", run_id=run.id))


@blueprint.get("/<int:refresher_id>/<day>")
@access.signed_in
def take(refresher_id: int, day: str) -> ResponseReturnValue:
    """Start or resume the period that begins on `day`."""
    db.get_or_404(RecurringRefresher, refresher_id)
    owed = duties([viewer().id], now(), periods=PERIODS_SHOWN, refresher_id=refresher_id)
    duty = next((each for each in owed if str(each.period.first) == day), None)
    if duty is None:
        abort(404)
    if duty.passed:
        flash(f"{duty.title} is already done.")
        return redirect(url_for(".index"))
    run = begin(viewer(), duty, now(), back_url=url_for(".index"))
    return redirect(url_for("runs.resume", run_id=run.id))
