from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer import access, formats
from trainer.assignments.models import Assignment
from trainer.assignments.standings import is_for
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.drills import work
from trainer.errors import UserError
from trainer.links import local_path
from trainer.people.models import Group, Person

blueprint = Blueprint("drills", __name__, url_prefix="/drills")


def _target() -> Group | Person:
    if 0 < (group_id := request.args.get("group", 0, type=int)) < 2**31:
        return access.require_group(db.get_or_404(Group, group_id))
    if 0 < (person_id := request.args.get("person", 0, type=int)) < 2**31:
        return access.require_supervises(db.get_or_404(Person, person_id))
    raise UserError("A drill needs a person or a group.")


@blueprint.post("")
@access.supervisor
def assign() -> ResponseReturnValue:
    """The weak spot is in the address, so that one form serves every button on a report."""
    target, spot = _target(), request.args
    drill = work.assign_drill(
        viewer(),
        target,
        spot.get("pack", ""),
        now(),
        topic=spot.get("topic", ""),
        codes=spot.getlist("code"),
    )
    flash(f"“{drill.title}” is assigned to {target.name}, due {formats.date(drill.due_at)}.")
    return redirect(local_path(request.form.get("next"), url_for("reports.overview")))


@blueprint.route("/<int:assignment_id>", methods=["GET", "POST"])
@access.signed_in
def show(assignment_id: int) -> ResponseReturnValue:
    drill = db.get_or_404(Assignment, assignment_id)
    if drill.kind != work.DRILL or not is_for(drill, viewer()):
        abort(404)
    if request.method == "POST":
        work.start_drill(drill, viewer(), now(), url_for("home.index"))
    if run := work.run_of(drill, viewer()):
        return redirect(url_for("runs.resume", run_id=run.id))
    return render_template(
        "drills/show.html", drill=drill, length=work.LENGTH, is_open=drill.is_open(now())
    )
