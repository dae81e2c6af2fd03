"""Upload a table or a pack file, and check what was understood."""

from collections.abc import Sequence
from itertools import groupby

from flask import abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from question_bank import exchange
from question_bank.errors import ContentError
from question_bank.importing import Cause, ImportedTable, Layout, Role, SheetChoiceNeeded
from question_bank.sheets import Sheet, column_name
from question_bank.sheets.limits import MAX_BYTES, MEGABYTE
from scenarios.authoring.from_table import unasked_columns
from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.errors import FieldError, UserError
from trainer.forms import reject
from trainer.packs import drafts, uploads, versions
from trainer.packs.forms import PackFileForm, TableForm, clean
from trainer.packs.models import PackUpload
from trainer.packs.pages import blueprint, go
from trainer.packs.uploads import Corrections

ROLES = {
    Role.IGNORE: "Skip",
    Role.CODE: "Code",
    Role.DESCRIPTION: "Description",
    Role.CODE_AND_DESCRIPTION: "Code and description",
    Role.CRITERIA: "Criteria",
    Role.CATEGORY: "Topic",
    Role.PRIORITY: "Priority",
    Role.DISCIPLINES: "Disciplines",
    Role.DISCIPLINE_MARK: "One discipline, marked",
    Role.RESPONSE: "Response",
    Role.EXTRA: "Keep as a note",
}
PLAN_ROLES = {r: r.title() for r in (Role.PROTOCOL, Role.LEVEL, Role.DETERMINANT, Role.SUFFIX)}
CAUSES = {
    Cause.FILE: "About the file",
    Cause.NO_HEADER: "No header",
    Cause.HEADER: "Read as a header",
    Cause.NOTE: "Notes, left out",
    Cause.SECTION: "Section titles",
    Cause.OUTSIDE_TABLE: "Outside the table, left out",
    Cause.STRAY_VALUE: "In a skipped column",
    Cause.NO_CODE: "No code, left out",
    Cause.LOCAL_CODE: "Not an MPDS code, left out",
    Cause.REPAIRED: "Repaired",
    Cause.DOUBTFUL: "Worth a look",
    Cause.NO_DESCRIPTION: "No description",
    Cause.REPEAT: "Repeats, merged",
    Cause.CHOSEN: "Meanings that you chose",
    Cause.EDITED: "Cells that you corrected",
}


@blueprint.route("/import", methods=["GET", "POST"])
@access.admin
@access.max_upload(MAX_BYTES // MEGABYTE + 1)
def upload() -> ResponseReturnValue:
    form, revised = TableForm(), None
    if pack_id := request.args.get("pack", ""):
        draft = drafts.find(pack_id)
        if (revised := drafts.pack_of(draft) if draft else versions.latest(pack_id)) is None:
            abort(404)
        form.name.data, form.kind.data = revised.name, revised.kind
    if form.validate_on_submit():
        with form.showing_errors():
            return redirect(url_for(".understood", token=_receive(form, pack_id).token))
    return render_template("packs/upload.html", form=form, revised=revised)


def _receive(form: TableForm, revises: str) -> PackUpload:
    file, pasted = form.file.data, form.pasted.data or ""
    if bool(file) == bool(pasted.strip()):
        raise FieldError("file", "Choose a file or paste cells" + (", not both." if file else "."))
    if not revises:
        drafts.require_free(form.name.data)
    data = file.read() if file else pasted.encode()
    filename = (clean(file.filename) or "file") if file else ""
    try:
        return uploads.receive(data, filename, form.kind.data, form.name.data, revises, now())
    except ContentError as error:
        raise FieldError("file" if file else "pasted", str(error)) from error


@blueprint.route("/import-pack", methods=["GET", "POST"])
@access.admin
@access.max_upload(exchange.MAX_BYTES // MEGABYTE + 1)
def upload_pack() -> ResponseReturnValue:
    form = PackFileForm()
    if form.validate_on_submit():
        file = form.pack_file.data
        try:
            pack = exchange.import_pack(file.read())
            drafts.start_from_file(viewer(), pack, clean(file.filename), now())
        except (ContentError, UserError) as error:
            reject(form.pack_file, str(error))
        else:
            flash("The pack file was read. Publish it to put it in use.")
            return go("publish", pack.id)
    return render_template("packs/upload_pack.html", form=form)


@blueprint.route("/import/<token>", methods=["GET", "POST"])
@access.admin
def understood(token: str) -> ResponseReturnValue:
    upload = db.first_or_404(select(PackUpload).filter_by(token=token))
    if upload.done:
        return go("match", upload.pack)
    if "abandon" in request.form:
        uploads.abandon(upload)
        return redirect(url_for(".index"))
    corrections, table = Corrections.model_validate(upload.corrections), None
    try:
        if request.method == "POST":
            corrections = _corrected(upload, corrections)
        table = uploads.read(upload, corrections)
        if request.method == "GET":
            return _page(upload, corrections, table)
        uploads.correct(upload, corrections)
        if "finish" not in request.form:
            return redirect(url_for(".understood", token=token))
        uploads.finish(viewer(), upload, table, now())
    except (ContentError, UserError) as error:
        return _page(upload, corrections, table, error)
    flash(f"Imported {len(table.rows):,} codes into the draft. Trainees do not see it yet.")
    return go("match", upload.pack)


def _number(name: str) -> int:
    text = request.form.get(name, "").strip() or "0"
    if not (text.isascii() and text.isdigit() and len(text) < 8):
        raise UserError("Give a row as its number in the spreadsheet.")
    return int(text)


def _corrected(upload: PackUpload, before: Corrections) -> Corrections:
    posted, sheets = request.form, uploads.sheets_of(upload)
    if "sheet" in posted:
        return Corrections(sheet=posted["sheet"])
    if "header_row" not in posted:
        edits = {
            n[5:]: text for n, text in posted.items() if n.startswith("edit-") and text.strip()
        }
        kept = (text.partition(" ") for name, text in posted.items() if name.startswith("keep-"))
        choices = {code: cell for cell, _, code in kept}
        changes = {"edits": before.edits | edits, "choices": before.choices | choices}
        return before.model_copy(update=changes)
    try:
        layout: Layout | None = uploads.read(upload, before).layout
    except ContentError:
        layout = before.layout
    sheet, header_row = _sheet(sheets, before, layout) or sheets[0], _number("header_row")
    known = {str(role): role for role in Role}
    roles = {n: known.get(posted.get(f"role-{n}", ""), Role.IGNORE) for n in range(sheet.width)}
    if layout and header_row != (layout.header_row or 0):
        if roles == _roles(layout, sheet):
            return Corrections(sheet=sheet.name, header_row=header_row, edits=before.edits)
        layout = None
    layout = uploads.with_roles(layout, sheet, header_row, _number("last_row"), roles)
    return Corrections(layout=layout, edits=before.edits, choices=before.choices)


def _roles(layout: Layout | None, sheet: Sheet) -> dict[int, Role]:
    read = {c.index: c.role for block in (layout.blocks if layout else ()) for c in block.columns}
    return {index: read.get(index, Role.IGNORE) for index in range(sheet.width)}


def _sheet(
    sheets: Sequence[Sheet], corrections: Corrections, layout: Layout | None
) -> Sheet | None:
    name = layout.sheet if layout else corrections.sheet
    return next((s for s in sheets if s.name == name or len(sheets) == 1), None)


def _page(
    upload: PackUpload,
    corrections: Corrections,
    table: ImportedTable | None,
    error: Exception | None = None,
) -> str:
    sheets, layout = uploads.sheets_of(upload), table.layout if table else corrections.layout
    sheet = _sheet(sheets, corrections, layout)
    findings = sorted(table.findings if table else (), key=lambda f: list(Cause).index(f.cause))
    grouped = {cause: list(each) for cause, each in groupby(findings, lambda f: f.cause)}
    header_row = (layout and layout.header_row) or 0
    return render_template(
        "packs/understood.html",
        upload=upload,
        sheets=sheets,
        sheet=sheet,
        layout=layout,
        table=table,
        error=None if isinstance(error, SheetChoiceNeeded) else error,
        counts=error.sheets if isinstance(error, SheetChoiceNeeded) else {},
        roles=_roles(layout, sheet) if sheet else {},
        role_names=ROLES | (PLAN_ROLES if upload.kind == "mpds" else {}),
        top_rows=[row for row in sheet.rows if row.number >= header_row][:5] if sheet else [],
        letter=column_name,
        mangled=grouped.get(Cause.MANGLED, []),
        findings=[(CAUSES[cause], each) for cause, each in grouped.items() if cause in CAUSES],
        unasked=unasked_columns(table) if table else [],
    )
