from collections import Counter

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from wtforms import SelectChoice

from question_bank.sheets import SheetError
from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.errors import UserError
from trainer.forms import reject
from trainer.groups.changes import group_named
from trainer.people.models import Group
from trainer.rosters import importing
from trainer.rosters.forms import MOST_MEGABYTES, PreviewForm, UploadForm
from trainer.rosters.plan import fingerprint
from trainer.rosters.reading import Roster, read_roster

blueprint = Blueprint("rosters", __name__, url_prefix="/people/import")


@blueprint.route("", methods=["GET", "POST"])
@access.admin
@access.max_upload(2 * MOST_MEGABYTES)
def upload() -> ResponseReturnValue:
    form = UploadForm(group=request.args.get("group", ""))
    if form.validate_on_submit():
        preview_form = PreviewForm()
        preview_form.carry(form.file.data.filename, form.file.data.read())
        try:
            return _preview(preview_form, _read(preview_form))
        except (SheetError, UserError) as error:
            reject(form.file, str(error))
    groups = db.session.scalars(access.visible_groups(viewer()).where(~Group.archived))
    return render_template("rosters/upload.html", form=form, groups=groups.all())


@blueprint.post("/confirm")
@access.admin
@access.max_upload(2 * MOST_MEGABYTES)
def confirm() -> ResponseReturnValue:
    form = PreviewForm()
    roster, group_name = _read(form), form.group.data or ""
    previewed = request.form.get("previewed")
    if not (form.validate() and previewed):
        return _preview(form, roster)
    filename = form.filename.data or "Roster"
    summary = importing.import_roster(viewer(), roster, group_name, previewed, filename, now())
    if summary is None:
        flash("Something changed since that preview. This one shows how things stand now.", "warn")
        return _preview(form, roster)
    flash(f"Roster imported: {summary}.")
    if group := group_named(group_name):
        return redirect(url_for("groups.show", group_id=group.id))
    return redirect(url_for("people.index"))


def _read(form: PreviewForm) -> Roster:
    return read_roster(form.carried(), now().date(), form.sheet.data or "", form.day_first)


def _preview(form: PreviewForm, roster: Roster) -> str:
    changes = importing.preview(roster, form.group.data or "")
    form.sheet.choices = [SelectChoice(name) for name in roster.sheets]
    form.sheet.data = roster.sheet
    form.date_order.data = "day" if roster.day_first else "month"
    groups = sorted({name for change in changes for name in change.groups})
    return render_template(
        "rosters/preview.html",
        form=form,
        roster=roster,
        changes=changes,
        counts=Counter(change.outcome for change in changes),
        new_groups=[name for name in groups if group_named(name) is None],
        fingerprint=fingerprint(changes),
    )
