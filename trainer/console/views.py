from functools import lru_cache

from flask import Blueprint, Response, get_template_attribute, jsonify
from markupsafe import Markup

from scenarios.calls import Line
from trainer import access
from trainer.console.deliveries import EntryForm
from trainer.records.catalog import stored_pack

blueprint = Blueprint("console", __name__)


@blueprint.get("/packs/<digest>/codes.json")
@access.signed_in
@access.outlasts_idle
def codes(digest: str) -> Response:
    """The type-ahead's list: what a CAD shows, so it is open in a closed-book exam too."""
    pack = stored_pack(digest)
    labels = {pack.table.bare(entry.code): entry.label for entry in pack.entries}
    response = jsonify(list(labels.items()))
    response.headers["Cache-Control"] = "private, max-age=31536000, immutable"
    return response


@blueprint.app_template_global()
@lru_cache(maxsize=64)
def blank_pack_fields(digest: str, focus: bool) -> Markup:
    """The same for every question of a pack, so rendered once."""
    pack_fields = get_template_attribute("console/parts.html", "pack_fields")
    return Markup(pack_fields(stored_pack(digest), EntryForm(""), focus))


@blueprint.app_template_filter()
def with_cues(line: Line) -> Markup:
    """A line's text with its cues marked. Never before the answer is final."""
    pieces, done = [], 0
    for start, end in line.cues:
        pieces.append(
            Markup("{}<mark>{}</mark>").format(line.text[done:start], line.text[start:end])
        )
        done = end
    return Markup().join([*pieces, line.text[done:]])
