"""Edit a draft's fields, topics and places, then publish or discard it."""

from collections import Counter
from functools import lru_cache

from flask import flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from question_bank.errors import ContentError
from question_bank.pack import Field, Option, Pack
from scenarios.audit import audit
from scenarios.audit.report import Report
from scenarios.authoring import editing, review
from scenarios.authoring.claims import clashes
from scenarios.authoring.coverage import Coverage, coverage
from scenarios.authoring.differences import changes, other_changes
from scenarios.authoring.scripts import lines_of
from scenarios.generator import Generator, generator_for
from scenarios.library import builtin_library
from trainer import access
from trainer.clock import now
from trainer.current import viewer
from trainer.errors import FieldError
from trainer.packs import drafts, forms, versions
from trainer.packs.pages import blueprint, draft_page, go, open_draft

_AUDIT_SAMPLE = 100
_RANKS = range(100)


@blueprint.route("/draft/<pack_id>/fields", methods=["GET", "POST"])
@access.admin
def fields(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    field = next((f for f in pack.fields if f.name == request.form.get("field")), None)
    form = forms.NewFieldForm(formdata=request.form if "values" in request.form else None)
    problem = ""
    if "values" in request.form and form.validate():
        with form.showing_errors():
            drafts.edit(draft, lambda pack: _with_new_field(pack, form), now())
            flash("Field added. Set its value on each code's page; a code with none is not graded.")
            return go("fields", pack_id)
    elif field:
        try:
            drafts.edit(draft, lambda pack: _with_posted_field(pack, field), now())
        except ContentError as error:
            problem = str(error)
        else:
            flash(f"{'Removed' if 'remove' in request.form else 'Saved'} {field.label}.")
            return go("fields", pack_id)
    return draft_page("fields", pack, form=form, problem=problem, posted=field)


def _with_new_field(pack: Pack, form: forms.NewFieldForm) -> Pack:
    if not (values := lines_of(form.values.data)):
        raise FieldError("values", "Give at least one value.")
    try:
        return editing.new_field(pack, form.label.data, values, several=form.several.data)
    except ContentError as error:
        raise FieldError("label", str(error)) from error


def _with_posted_field(pack: Pack, field: Field) -> Pack:
    posted = request.form
    if "remove" in posted:
        return editing.without_field(pack, field.name)
    if field not in pack.fields:
        raise ContentError("Someone else has just changed this field. Load the page again.")
    options = []
    for number, old in enumerate((*field.options, Option(value=""))):
        text, rank = forms.clean(posted.get(f"value-{number}")), posted.get(f"rank-{number}") or "0"
        if rank not in map(str, _RANKS):
            raise ContentError(f"A rank is a whole number from 0 to {_RANKS[-1]}.")
        if old.value and not text:
            raise ContentError(f"{old.label or old.value} needs a name.")
        naming = {"label" if old.label else "value": text}
        parts = naming | {"rank": int(rank), "vital": f"vital-{number}" in posted}
        options += [(old.value or text, old.model_copy(update=parts))] if text else []
    label = forms.clean(posted.get("name")) or field.label
    return editing.with_field(pack, field.name, label, options)


@blueprint.route("/draft/<pack_id>/settings", methods=["GET", "POST"])
@access.admin
def settings(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    form = forms.SettingsForm(obj=pack)
    if form.validate_on_submit():
        typed = map(forms.clean, request.form.getlist("topic"))
        topics = dict(zip(request.form.getlist("was"), typed, strict=False))
        drafts.edit(
            draft,
            lambda pack: editing.changed(editing.with_topics(pack, topics), **form.data),
            now(),
        )
        flash("Saved.")
        return go("settings", pack_id)
    sizes = Counter(entry.topic for entry in pack.entries if not entry.retired)
    return draft_page("settings", pack, form=form, topics=sizes)


@blueprint.route("/draft/<pack_id>/places", methods=["GET", "POST"])
@access.admin
def places(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    form = forms.places_form(pack)
    if form.validate_on_submit():
        with form.showing_errors():
            names = forms.entered_places(form)
            drafts.edit(draft, lambda pack: editing.with_places(pack, names), now())
            flash("Saved. Calls will use these names.")
            return go("places", pack_id)
    return draft_page("places", pack, form=form, examples=builtin_library().pools)


@lru_cache(maxsize=2)
def _audited(generator: Generator) -> Report:
    return audit(generator, sample=_AUDIT_SAMPLE, targets=False)


@blueprint.route("/draft/<pack_id>/publish", methods=["GET", "POST"])
@access.admin
def publish(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    form = forms.PublishForm(
        version=pack.version, effective=pack.effective or versions.today(now())
    )
    if form.validate_on_submit() and form.effective.data:
        with form.showing_errors():
            reviewed, version = request.form.get("reviewed", ""), form.version.data
            done = drafts.publish(viewer(), draft, reviewed, version, form.effective.data, now())
            flash(f"Published version {done.version} of {done.name}.")
            return go("changes" if versions.predecessor(done) else "show", pack_id)
    generator, old = drafts.generator_of(draft), versions.predecessor(pack)
    edited = not draft.as_exported
    found = clashes(pack, builtin_library(), review.rivals(pack)) if edited else []
    return draft_page(
        "publish",
        pack,
        form=form,
        built=generator.pack,
        counts=Counter(coverage(generator).values()),
        kinds=Coverage,
        waiting=len(review.waiting(pack)) if edited else 0,
        unsettled=sum(clash.accepted is None for clash in found),
        report=_audited(generator),
        old=old,
        changes=changes(generator_for(old), generator) if old else [],
        others=other_changes(old, pack) if old else [],
    )


@blueprint.post("/draft/<pack_id>/discard")
@access.admin
def discard(pack_id: str) -> ResponseReturnValue:
    if draft := drafts.find(pack_id):
        drafts.discard(viewer(), draft, now())
        flash("The draft was discarded.")
    return redirect(url_for(".index"))
