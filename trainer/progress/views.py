from flask import Blueprint, abort, render_template, request
from sqlalchemy import select

from trainer import access
from trainer.clock import now
from trainer.console.deliveries import delivery_of
from trainer.current import agency, viewer
from trainer.db import db
from trainer.people.models import Person
from trainer.progress import counts
from trainer.records.catalog import all_packs, find_pack
from trainer.records.models import AskedQuestion, Result
from trainer.records.runs import may_review

blueprint = Blueprint("progress", __name__)


@blueprint.get("/progress")
@access.signed_in
def index() -> str:
    moment = now()
    by_pack = counts.by_pack(viewer(), moment)
    packs = [p for p in all_packs(moment) if p.id in by_pack or p.id in agency().packs]
    results = select(Result).where(counts.reviewable(viewer(), moment))
    latest = db.session.scalars(results.order_by(Result.answered_at.desc()).limit(10)).all()
    return render_template("progress/index.html", packs=packs, counts=by_pack, latest=latest)


@blueprint.get("/progress/<pack_id>")
@access.signed_in
def pack(pack_id: str) -> str:
    moment = now()
    found = find_pack(pack_id, moment) or abort(404)
    by_code = counts.by_code(viewer(), pack_id, moment)
    return render_template("progress/pack.html", pack=found, counts=by_code)


@blueprint.get("/answers")
@access.signed_in
def answers() -> str:
    """The viewer's own, newest first."""
    chosen = {name: value for name in ("pack", "code") if (value := request.args.get(name))}
    results = select(Result).filter_by(**chosen).where(counts.reviewable(viewer(), now()))
    if request.args.get("missed"):
        results = results.where(~Result.correct, ~Result.voided)
    newest_first = results.order_by(Result.answered_at.desc(), Result.question_id.desc())
    return render_template(
        "progress/answers.html", page=db.paginate(newest_first, per_page=50), chosen=chosen
    )


@blueprint.get("/answers/<int:question_id>")
@access.signed_in
def review(question_id: int) -> str:
    """Any final answer, for the person who gave it and for their supervisors."""
    asked = db.get_or_404(AskedQuestion, question_id)
    person = access.require_visible(db.session.get_one(Person, asked.run.person_id))
    if asked.answer is None:
        abort(404)
    if not may_review(asked.run, viewer(), now()):
        abort(403, "This exam's answers are not open for review.")
    return render_template(
        "progress/review.html", asked=asked, person=person, delivery=delivery_of(asked)
    )
