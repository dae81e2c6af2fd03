"""Edit a draft's codes and written calls."""

from collections import Counter

from flask import flash, render_template, request
from flask.typing import ResponseReturnValue

from question_bank.errors import ContentError
from question_bank.own_calls import WrittenCall
from question_bank.pack import Pack
from question_bank.table import Entry, split_determinant
from scenarios.authoring import editing, scripts
from scenarios.authoring.coverage import Coverage, coverage
from scenarios.authoring.differences import cell_words
from scenarios.authoring.proposals import drafted_calls
from scenarios.authoring.samples import sample_of
from scenarios.literal import LiteralCase, call_of, meaning_of
from trainer import access
from trainer.clock import now
from trainer.errors import FieldError
from trainer.packs import drafts
from trainer.packs.forms import CallForm, clean, entered_cells, entry_form
from trainer.packs.pages import blueprint, draft_page, go, named_entry, open_draft

_PER_PAGE = 150
_ROW_PARTS = ("label", "topic", "criterion", "section", "note", "unasked", "retired")


@blueprint.route("/draft/<pack_id>/codes", methods=["GET", "POST"])
@access.admin
def codes(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    if request.method == "POST":
        typed = zip(request.form.getlist("code"), request.form.getlist("label"), strict=False)
        labels = {code: clean(label)[:2000] for code, label in typed if clean(label)}
        drafts.edit(draft, lambda pack: editing.with_labels(pack, labels), now())
        flash(f"Descriptions saved: {len(labels):,}. Look under Match calls for new suggestions.")
        return go("codes", pack_id, show=request.args.get("show"))
    covered = coverage(drafts.generator_of(draft))
    words, shown = request.args.get("q", "").casefold().split(), request.args.get("show", "")
    entries = [
        entry
        for entry in pack.entries
        if shown in ("", covered[entry.code].name.lower())
        and all(word in f"{entry.code} {entry.label} {entry.topic}".casefold() for word in words)
    ]
    start = max(0, request.args.get("start", 0, type=int))
    return draft_page(
        "codes",
        pack,
        entries=entries[start : start + _PER_PAGE],
        total=len(entries),
        start=start,
        per_page=_PER_PAGE,
        covered=covered,
        counts=Counter(covered.values()),
        kinds=Coverage,
        cell_words=cell_words,
    )


@blueprint.route("/draft/<pack_id>/code", methods=["GET", "POST"])
@access.admin
def code(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    entry = named_entry(pack) if "code" in request.args else None
    form = entry_form(pack, entry)
    if entry:
        form.code.data = entry.code
    if form.validate_on_submit():
        with form.showing_errors():
            saved = entry or _new_entry(pack, form.code.data)
            parts = {part: form[part].data for part in _ROW_PARTS}
            parts["replaced_by"] = form.replaced_by.data if form.retired.data else ""
            saved = saved.model_copy(update=parts | {"cells": entered_cells(pack, saved, form)})
            try:
                drafts.edit(draft, lambda pack: editing.with_entry(pack, saved), now())
            except ContentError as error:
                raise FieldError("label" if entry else "code", str(error)) from error
            flash(f"Saved {saved.code}.")
            return go("code", pack_id, code=saved.code)
    generator = drafts.generator_of(draft)
    asked = generator.askable[pack.tasks[0]].get(entry.code, []) if entry else []
    cases = [case for case in asked if not isinstance(case, LiteralCase)]
    return draft_page(
        "code",
        pack,
        entry=entry,
        form=form,
        covered=coverage(generator)[entry.code] if entry else None,
        titles=list(dict.fromkeys(case.situation.title for case in cases)),
        sample=sample_of(pack, cases, request.args.get("sample", "")),
        written=[call for call in pack.written if entry and call.code == entry.code],
    )


def _new_entry(pack: Pack, text: str) -> Entry:
    determinant = split_determinant(text) if pack.kind == "mpds" else None
    code = "".join(determinant) if determinant else text
    if code in pack.table:
        raise FieldError("code", f"The table already has {code}.")
    letters = (determinant[1],) if determinant and determinant[1] else ()
    return Entry(code=code, label="", suffixes=letters)


def _entered_call(pack: Pack, entry: Entry, form: CallForm) -> WrittenCall:
    try:
        typed = filter(None, map(str.strip, form.accept.data.split(",")))
        accept = [pack.table.require(text).code for text in typed]
    except ContentError as error:
        raise FieldError("accept", f"There is an {error}.") from error
    cues = scripts.lines_of(form.cues.data)
    try:
        call = scripts.read_script(entry.code, form.script.data, cues, form.because.data, accept)
    except ContentError as error:
        raise FieldError("script", str(error)) from error
    if missing := scripts.missing_cues(call):
        raise FieldError("cues", f"“{missing[0]}” is not in the call. Copy the words exactly.")
    return call


@blueprint.route("/draft/<pack_id>/call", methods=["GET", "POST"])
@access.admin
def call(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    entry, call_id = named_entry(pack), request.args.get("call", "")
    if "remove" in request.form:
        drafts.edit(draft, lambda pack: editing.without_call(pack, call_id), now())
        flash("The call was removed.")
        return go("code", pack_id, code=entry.code)
    drafted = {each.id: each for each in drafted_calls(entry)}
    saved = {each.id: each for each in pack.written if each.code == entry.code}
    start = (drafted | saved).get(call_id)
    form = CallForm(data=_filled(start) if start else None)
    if form.validate_on_submit():
        with form.showing_errors():
            written = _entered_call(pack, entry, form)
            drafts.edit(draft, lambda pack: editing.with_call(pack, written, call_id), now())
            flash(f"Saved a call for {entry.code}.")
            return go("code", pack_id, code=entry.code)
    return draft_page(
        "call",
        pack,
        entry=entry,
        form=form,
        is_saved=call_id in saved,
        drafted=[each for each in drafted.values() if each.id not in saved],
        preview=_preview(pack, entry, form),
    )


def _filled(call: WrittenCall) -> dict[str, str]:
    return {
        "script": scripts.script_of(call),
        "cues": "\n".join(call.cues),
        "because": call.because,
        "accept": ", ".join(call.accept),
    }


def _preview(pack: Pack, entry: Entry, form: CallForm) -> str:
    """The call as far as it can be shown, with anything that would stop it being saved."""
    problem, shown = "", None
    try:
        _entered_call(pack, entry, form)
    except FieldError as error:
        problem = str(error) if form.script.data else ""
    try:
        cues = scripts.lines_of(form.cues.data)
        shown = call_of(scripts.read_script(entry.code, form.script.data, cues))
    except ContentError:
        shown = None
    because = form.because.data or meaning_of(entry)
    return render_template(
        "packs/preview.html", call=shown, problem=problem, entry=entry, because=because
    )


@blueprint.post("/draft/<pack_id>/preview")
@access.admin
def preview(pack_id: str) -> str:
    _, pack = open_draft(pack_id)
    return _preview(pack, named_entry(pack), CallForm())
