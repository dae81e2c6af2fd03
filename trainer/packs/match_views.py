"""Confirm suggestions, choose situations by hand, and settle clashes."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass

from flask import flash, request
from flask.typing import ResponseReturnValue

from question_bank.conditions import Condition, Value
from question_bank.errors import ContentError
from question_bank.own_calls import CallMapping
from question_bank.pack import Pack
from scenarios.authoring import review
from scenarios.authoring.claims import Clash, clashes
from scenarios.authoring.editing import live_mappings
from scenarios.authoring.narrowing import both, may_narrow, narrowing_facts
from scenarios.authoring.proposals import Proposal, proposals, situations_for
from scenarios.authoring.samples import Sample, cases_for, plainest, sample_of
from scenarios.library import builtin_library
from trainer import access
from trainer.clock import now
from trainer.packs import drafts
from trainer.packs.pages import blueprint, draft_page, go, named_entry, open_draft

_MOST_FOUND = 40


@dataclass(frozen=True)
class Offer:
    proposal: Proposal
    sample: Sample | None
    titles: list[str]
    facts: dict[str, list[Value]]
    """What it can be narrowed by."""


def _offer(pack: Pack, proposal: Proposal) -> Offer:
    cases = cases_for(pack, proposal.mappings)
    turn = request.args.get("sample", "")
    sample = sample_of(pack, cases if turn else plainest(cases), f"{proposal.title} {turn}")
    titles = list(dict.fromkeys(case.situation.title for case in cases))
    return Offer(proposal, sample, titles, {} if pack.kind == "mpds" else narrowing_facts(cases))


def _fingerprint(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:12]


blueprint.add_app_template_filter(_fingerprint, "fingerprint")


def _narrowed(pack: Pack, mappings: Sequence[CallMapping], choice: str) -> list[CallMapping]:
    """`choice` is `fact=value`. Situations that cannot be narrowed that way drop out."""
    if not choice:
        return list(mappings)
    facts = narrowing_facts(cases_for(pack, mappings))
    offered = {f"{fact}={value}": {fact: value} for fact in facts for value in facts[fact]}
    if choice not in offered:
        raise ContentError("These calls cannot be narrowed by that fact.")
    test: Condition = offered[choice]
    narrowed = []
    for mapping in mappings:
        tighter = mapping.model_copy(update={"when": both(mapping.when, test)})
        fitting = {case.situation.id for case in cases_for(pack, [tighter])}
        names = tuple(n for n in sorted(fitting) if may_narrow(builtin_library(), n, tighter.when))
        narrowed += [tighter.model_copy(update={"situations": names})] if names else []
    return narrowed


@blueprint.get("/draft/<pack_id>/match")
@access.admin
def match(pack_id: str) -> ResponseReturnValue:
    _, pack = open_draft(pack_id)
    waiting = review.waiting(pack)
    confident = {code: found[0] for code, found in waiting.items() if found[0].confident}
    if confident and not request.args.keys() & {"after", "code"}:
        offers = {code: _offer(pack, proposal) for code, proposal in confident.items()}
        return draft_page("confident", pack, offers=offers, waiting=len(waiting))
    codes = [entry.code for entry in pack.entries]
    after = request.args.get("after", "")
    start = codes.index(after) + 1 if after in codes else 0
    ahead = (code for code in codes[start:] + codes[:start] if code in waiting)
    code = named_entry(pack).code if "code" in request.args else next(ahead, "")
    if not code:
        return draft_page("matched", pack)
    return draft_page(
        "match",
        pack,
        entry=pack.table[code],
        offers=[_offer(pack, proposal) for proposal in proposals(pack, [pack.table[code]])[code]],
        waiting=len(waiting),
        done=len(
            {mapping.code for mapping in pack.mappings if mapping.confirmed} | {*pack.declined}
        ),
        confident=len(confident),
        previous=after if after in codes else "",
    )


@blueprint.post("/draft/<pack_id>/match")
@access.admin
def confirm(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    entry, choice = named_entry(pack), request.form.get("accept", "")
    offered = {_fingerprint(each.mappings): each for each in proposals(pack, [entry])[entry.code]}
    if choice != "none" and choice not in offered:
        flash(f"The suggestions for {entry.code} have changed. Look again.", "warn")
        return go("match", pack_id, code=entry.code)
    chosen = offered[choice].mappings if choice in offered else ()
    mappings = _narrowed(pack, chosen, request.form.get(f"narrow-{choice}", ""))
    drafts.edit(draft, lambda pack: review.confirmed(pack, [entry.code], mappings), now())
    return go("match", pack_id, after=entry.code)


@blueprint.post("/draft/<pack_id>/confident")
@access.admin
def confirm_confident(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    ticked = set(request.form.getlist("accept"))
    best = {code: found[0].mappings for code, found in review.waiting(pack).items()}
    chosen = {code: mappings for code, mappings in best.items() if _fingerprint(mappings) in ticked}
    mappings = [mapping for each in chosen.values() for mapping in each]
    drafts.edit(draft, lambda pack: review.confirmed(pack, chosen, mappings), now())
    flash(f"Suggestions accepted: {len(chosen):,}.")
    return go("match", pack_id, after="")


@blueprint.route("/draft/<pack_id>/situations", methods=["GET", "POST"])
@access.admin
def situations(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    entry, library = named_entry(pack), builtin_library()
    if entry.retired:
        flash(f"{entry.code} is retired, so it takes no calls.", "info")
        return go("code", pack_id, code=entry.code)
    if pack.kind == "mpds":
        return go("match", pack_id, code=entry.code)
    held = [
        mapping.model_copy(update={"situations": (name,)})
        for mapping in live_mappings(pack)
        if mapping.code == entry.code
        for name in mapping.situations
        if name in library.situations
    ]
    if request.method == "POST":
        known = {f"{m.situations[0]} {_fingerprint(m.when)}": m for m in held}
        known |= {n: CallMapping(code=entry.code, situations=(n,)) for n in library.situations}
        mappings = [
            mapping
            for row in dict.fromkeys(request.form.getlist("keep"))
            if row in known
            for mapping in _narrowed(pack, [known[row]], request.form.get(f"narrow-{row}", ""))
        ]
        drafts.edit(draft, lambda pack: review.confirmed(pack, [entry.code], mappings), now())
        flash(f"Saved the situations for {entry.code}.")
        if back := {"match": "match", "clashes": "settle"}.get(request.args.get("back", "")):
            return go(back, pack_id, after=entry.code)
        return go("situations", pack_id, code=entry.code, q=request.args.get("q"))
    whole = {mapping.situations[0] for mapping in held if not mapping.when}
    names = situations_for(pack, entry, request.args.get("q", ""))
    found = [CallMapping(code=entry.code, situations=(n,)) for n in names if n not in whole]
    rows = [
        [_offer(pack, Proposal(library.situations[m.situations[0]].title, (m,))) for m in each]
        for each in (held, found[:_MOST_FOUND])
    ]
    return draft_page("situations", pack, entry=entry, held=rows[0], found=rows[1])


def _name(clash: Clash) -> str:
    return _fingerprint((clash.codes, clash.situations))


@blueprint.route("/draft/<pack_id>/clashes", methods=["GET", "POST"])
@access.admin
def settle(pack_id: str) -> ResponseReturnValue:
    draft, pack = open_draft(pack_id)
    found = {_name(each): each for each in clashes(pack, builtin_library(), review.rivals(pack))}
    unsettled = [name for name, clash in found.items() if clash.accepted is None]
    shared = [found[name] for name in unsettled if not found[name].unconfirmed]
    name = request.args.get("clash", "")
    following = unsettled[unsettled.index(name) + 1 :] if name in unsettled else []
    if request.method == "POST":
        decisions = _decisions(found.get(name), shared)
        drafts.edit(draft, lambda pack: review.with_settlements(pack, decisions), now())
        return go("settle", pack_id, clash=next(iter(following), None))
    name = name if name in found else next(iter(unsettled), "")
    following = unsettled[unsettled.index(name) + 1 :] if name in unsettled else []
    cases = [case for overlap in found[name].overlaps for case in overlap.cases] if name else []
    return draft_page(
        "clashes",
        pack,
        name=name,
        clashes=found,
        unsettled=len(unsettled),
        shared=len(shared),
        following=next(iter(following), None),
        sample=sample_of(pack, cases, f"{name} {request.args.get('sample', '')}"),
        titles=list(dict.fromkeys(case.situation.title for case in cases)),
        facts=narrowing_facts(cases),
    )


def _decisions(
    clash: Clash | None, shared: list[Clash]
) -> list[tuple[Clash, Sequence[str] | None]]:
    posted = request.form
    if "share_all" in posted:
        return [(each, each.codes) for each in shared]
    if clash is None:
        return []
    if "all" in posted:
        return [(clash, clash.codes)]
    if "neither" in posted:
        return [(clash, ())]
    chosen = [posted["only"]] if "only" in posted else posted.getlist("some")
    return [(clash, chosen or None)]
