"""The differences between two versions, and the refresher on them."""

from flask import abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from question_bank.pack import Pack
from scenarios.authoring.differences import codes_to_refresh, other_changes
from scenarios.generator import generator_for
from trainer import access, formats
from trainer.assignments.models import Assignment
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.errors import UserError
from trainer.packs import refreshers, versions
from trainer.packs.pages import blueprint, go, version_named
from trainer.people.models import Group
from trainer.records.catalog import stored_pack


def _compared(pack_id: str) -> tuple[Pack, Pack]:
    pack = version_named(pack_id)
    old = version_named(pack_id, "since") if "since" in request.args else versions.predecessor(pack)
    if old is None:
        flash("This is the first version, so there is nothing to compare it with.", "info")
        abort(go("show", pack_id))
    return old, pack


@blueprint.get("/pack/<pack_id>/changes")
@access.admin
def changes(pack_id: str) -> str:
    old, pack = _compared(pack_id)
    found = versions.changes_between(old, pack)
    return render_template(
        "packs/changes.html",
        pack=pack,
        old=old,
        changes=found,
        others=other_changes(old, pack),
        refreshed=codes_to_refresh(found, generator_for(pack)),
        versions=versions.published(pack_id),
        groups=db.session.scalars(access.visible_groups(viewer()).where(~Group.archived)).all(),
    )


@blueprint.post("/pack/<pack_id>/refresher")
@access.admin
def assign_refresher(pack_id: str) -> ResponseReturnValue:
    old, pack = _compared(pack_id)
    codes = codes_to_refresh(versions.changes_between(old, pack), generator_for(pack))
    if not codes:
        raise UserError("No code that can be asked has changed.")
    to = refreshers.everyone()
    if group := request.form.get("group"):
        to = [each for each in to if isinstance(each, Group) and str(each.id) == group]
    if not to:
        raise UserError("There is no such group.")
    if made := refreshers.assign_changes(viewer(), old, pack, codes, to, now()):
        opens, due = formats.date(made.opens_at), formats.date(made.due_at)
        flash(f"Refresher assigned. It opens on {opens} and is due on {due}.")
    else:
        flash("They have this refresher already.", "info")
    return go("changes", pack_id, version=pack.digest, since=request.args.get("since"))


@blueprint.route("/refreshers/<int:assignment_id>", methods=["GET", "POST"])
@access.signed_in
def refresher(assignment_id: int) -> ResponseReturnValue:
    assignment, person = db.get_or_404(Assignment, assignment_id), viewer()
    theirs = assignment.person_id == person.id or assignment.group in person.groups
    if assignment.kind != refreshers.KIND or not theirs:
        abort(404)
    if not assignment.is_open(now()):
        raise UserError("This refresher is not open.")
    if request.method == "POST":
        run = refreshers.run_for(person, assignment, now())
        return redirect(url_for("runs.resume", run_id=run.id))
    pack = stored_pack(assignment.settings["version"])
    found = versions.changes_between(stored_pack(assignment.settings["since"]), pack)
    return render_template(
        "packs/refresher.html",
        assignment=assignment,
        changes=[change for change in found if change.matters],
    )
