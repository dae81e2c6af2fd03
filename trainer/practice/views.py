"""Choosing what to practice."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from question_bank.errors import ContentError
from question_bank.pack import Pack
from scenarios.generator import generator_for
from scenarios.twins import twin_pairs
from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.forms import reject
from trainer.practice import runs
from trainer.practice.forms import PracticeForm
from trainer.practice.selection import Selection
from trainer.progress.counts import by_pack
from trainer.records.catalog import find_pack, packs_in_use

blueprint = Blueprint("practice", __name__, url_prefix="/practice")
DRILL_LENGTH = 10


def _pack(pack_id: str) -> Pack:
    return find_pack(pack_id, now()) or abort(404)


def _begin(title: str, selection: Selection, length: int | None = None) -> ResponseReturnValue:
    run = runs.start(viewer(), title, selection, now(), length=length)
    return redirect(url_for("runs.question", run_id=run.id, position=1))


@blueprint.get("/")
@access.signed_in
def index() -> str:
    moment = now()
    return render_template(
        "practice/index.html", packs=packs_in_use(moment), counts=by_pack(viewer(), moment)
    )


@blueprint.route("/<pack_id>", methods=["GET", "POST"])
@access.signed_in
def choose(pack_id: str) -> ResponseReturnValue:
    pack = _pack(pack_id)
    form = PracticeForm(pack, topic=request.args.get("topic", ""))
    if form.validate_on_submit():
        try:
            return _begin(form.topic.data or pack.name, form.selection())
        except ContentError:
            reject(form.topic, "This topic has no questions of that kind. Choose another.")
    return render_template("practice/choose.html", pack=pack, form=form)


@blueprint.post("/<pack_id>/drill")
@access.signed_in
def drill(pack_id: str) -> ResponseReturnValue:
    """Ten questions on two codes that look alike."""
    pack = _pack(pack_id)
    first, second = sorted(
        pack.table.require(request.form.get(name, "")).code for name in ("first", "second")
    )
    selection = Selection(pack=pack.id, pair=(first, second))
    return _begin(f"Look-alikes: {first} or {second}", selection, DRILL_LENGTH)


@blueprint.get("/<pack_id>/look-alikes")
@access.signed_in
def look_alikes(pack_id: str) -> str:
    pack = _pack(pack_id)
    by_topic: dict[str, list[tuple[str, str]]] = {topic: [] for topic in pack.topics}
    for pair in sorted(twin_pairs(generator_for(pack))):
        for topic in {pack.table[code].topic for code in pair}:
            by_topic[topic].append(pair)
    topics = [topic for topic, pairs in by_topic.items() if pairs]
    topic = request.args.get("topic", "")
    topic = topic if topic in topics or not topics else topics[0]
    return render_template(
        "practice/look_alikes.html",
        pack=pack,
        topics=topics,
        topic=topic,
        pairs=by_topic.get(topic),
    )
