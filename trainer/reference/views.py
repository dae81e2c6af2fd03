from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from question_bank.pack import Pack
from question_bank.table import Entry
from scenarios.generator import generator_for
from trainer import access
from trainer.clock import now
from trainer.records.catalog import find_pack, packs_in_use

blueprint = Blueprint("reference", __name__, url_prefix="/reference")


def search(pack: Pack, text: str) -> list[Entry]:
    """The rows that the text spells, then those that hold all of its words."""
    words = text.casefold().split()
    exact = pack.table.rows_of(text) if words else []
    return exact + [
        entry
        for entry in pack.entries
        if entry not in exact
        and all(
            word
            in f"{entry.code} {entry.label} {entry.topic} {entry.criterion} {entry.note}".casefold()
            for word in words
        )
    ]


@blueprint.get("/")
@access.signed_in
def index() -> ResponseReturnValue:
    packs = packs_in_use(now())
    return redirect(url_for(".table", pack_id=packs[0].id) if packs else url_for("practice.index"))


@blueprint.get("/<pack_id>")
@access.signed_in
def table(pack_id: str) -> str:
    pack = find_pack(pack_id, now()) or abort(404)
    text, topic = request.args.get("q", "")[:200], request.args.get("topic", "")
    return render_template(
        "reference/table.html",
        pack=pack,
        packs=packs_in_use(now()),
        entries=[entry for entry in search(pack, text) if topic in ("", entry.topic)],
        askable=generator_for(pack).askable,
        text=text,
        topic=topic,
    )
