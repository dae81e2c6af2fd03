"""The list of packs, a pack's versions, and its exports."""

from io import BytesIO
from itertools import islice

from flask import flash, render_template, request, send_file
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from question_bank.catalog import builtin_packs
from question_bank.exchange import export_pack
from scenarios.authoring.editing import slug
from scenarios.generator import generator_for
from scenarios.moodle import moodle_xml
from scenarios.questions import DIFFICULTIES, Difficulty
from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.db import db
from trainer.errors import UserError
from trainer.packs import drafts, versions
from trainer.packs.forms import KINDS, NameForm
from trainer.packs.models import PackDraft, PackUpload
from trainer.packs.pages import blueprint, go, version_named
from trainer.records.catalog import find_pack, stored_pack
from trainer.records.runs import new_seed

QUESTION_COUNTS = (25, 100, 250, 1000)
_DIFFICULTIES: dict[str, Difficulty] = {each: each for each in DIFFICULTIES}


@blueprint.get("")
@access.admin
def index() -> str:
    newest = {version.pack: version for version in reversed(versions.published())}
    uploads = select(PackUpload).filter_by(done=False).order_by(PackUpload.id.desc())
    return render_template(
        "packs/index.html",
        drafts=db.session.scalars(select(PackDraft).order_by(PackDraft.name)).all(),
        uploads=db.session.scalars(uploads).all(),
        own=[stored_pack(version.digest) for version in newest.values()],
        builtin=builtin_packs(),
        kinds=KINDS,
        today=versions.today(now()),
    )


@blueprint.route("/pack/<pack_id>", methods=["GET", "POST"])
@access.admin
def show(pack_id: str) -> ResponseReturnValue:
    pack, form = version_named(pack_id), NameForm()
    if not pack.own and form.validate_on_submit():
        with form.showing_errors():
            draft = drafts.start_copy(viewer(), pack, form.name.data, now())
            flash("Copied, with all its calls. Change what differs at your agency, then publish.")
            return go("codes", draft.pack)
    return render_template(
        "packs/show.html",
        pack=pack,
        form=form,
        kinds=KINDS,
        versions=versions.published(pack_id),
        in_effect=find_pack(pack_id, now()),
        today=versions.today(now()),
        draft=drafts.find(pack_id),
        counts=QUESTION_COUNTS,
        difficulties=DIFFICULTIES,
    )


@blueprint.post("/pack/<pack_id>/revise")
@access.admin
def revise(pack_id: str) -> ResponseReturnValue:
    return go("codes", drafts.revise(viewer(), pack_id, now()).pack)


@blueprint.get("/pack/<pack_id>/export")
@access.admin
def export(pack_id: str) -> ResponseReturnValue:
    pack = version_named(pack_id)
    return _download(export_pack(pack), "application/json", f"{pack.id}-{slug(pack.version)}.json")


@blueprint.get("/pack/<pack_id>/moodle")
@access.admin
def moodle(pack_id: str) -> ResponseReturnValue:
    pack = version_named(pack_id)
    count = request.args.get("count", QUESTION_COUNTS[0], type=int)
    difficulty = _DIFFICULTIES.get(request.args.get("difficulty", ""), "medium")
    if not 0 < count <= QUESTION_COUNTS[-1]:
        raise UserError(f"Ask for 1 to {QUESTION_COUNTS[-1]:,} questions.")
    questions = islice(generator_for(pack).questions(new_seed(), difficulty=difficulty), count)
    xml = moodle_xml(pack, questions).encode()
    return _download(xml, "application/xml", f"{pack.id}-moodle.xml")


def _download(content: bytes, mimetype: str, name: str) -> ResponseReturnValue:
    response = send_file(BytesIO(content), mimetype, as_attachment=True, download_name=name)
    response.headers["Cache-Control"] = "private, no-store"  # Both kinds of file hold the keys.
    return response
