"""What the pages of a draft share. They are all on one blueprint, so the menu marks them alike."""

from typing import Any

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from werkzeug import Response

from question_bank.catalog import builtin_ids, builtin_pack
from question_bank.pack import Pack
from question_bank.table import Entry
from scenarios.authoring.narrowing import condition_words, fact_words, value_words
from trainer.packs import drafts, versions
from trainer.packs.models import PackDraft
from trainer.records.catalog import stored_pack

blueprint = Blueprint("packs", __name__, url_prefix="/packs")
for _words in (condition_words, fact_words, value_words):
    blueprint.add_app_template_filter(_words)


def open_draft(pack_id: str) -> tuple[PackDraft, Pack]:
    if draft := drafts.find(pack_id):
        return draft, drafts.pack_of(draft)
    if not versions.published(pack_id):
        abort(404)
    flash("This pack has no draft now. Choose Revise to start one.", "info")
    abort(go("show", pack_id))


def version_named(pack_id: str, argument: str = "version") -> Pack:
    """The version in the address, or else the latest."""
    if pack_id in builtin_ids():
        return builtin_pack(pack_id)
    wanted = request.args.get(argument)
    for version in versions.published(pack_id):
        if wanted in (None, version.digest):
            return stored_pack(version.digest)
    abort(404)


def go(view: str, pack_id: str, **arguments: Any) -> Response:
    return redirect(url_for(f"packs.{view}", pack_id=pack_id, **arguments))


def named_entry(pack: Pack) -> Entry:
    """Codes may hold slashes and dots, so they travel in the query and not in the path."""
    code = request.args.get("code", "")
    if code not in pack.table:
        abort(400, "This pack has no such code.")
    return pack.table[code]


def draft_page(template: str, pack: Pack, **context: Any) -> str:
    return render_template(f"packs/{template}.html", pack=pack, **context)
