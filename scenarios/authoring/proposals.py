"""What is suggested for one code of a draft. None of it counts until someone confirms it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from question_bank.facts import SITUATION
from question_bank.own_calls import LONGEST_LINE, CallMapping, WrittenCall, WrittenLine
from question_bank.pack import Kind, Pack
from question_bank.table import Entry
from scenarios.authoring.editing import live_mappings
from scenarios.authoring.narrowing import may_narrow
from scenarios.authoring.plans import agreeing
from scenarios.library import builtin_library
from scenarios.literal import is_described
from scenarios.matching import Suggestion, draft_calls, suggest

_MOST = 3


@dataclass(frozen=True)
class Proposal:
    title: str
    mappings: tuple[CallMapping, ...]
    confident: bool = False
    held: bool = False
    """The code has these already, or had them before its meaning changed."""


def _mappings(code: str, suggestion: Suggestion) -> tuple[CallMapping, ...]:
    """One for each way that its situations are narrowed, less those that hide the deciding fact."""
    branches = suggestion.when.get("any", [])
    if not (branches and all(SITUATION in branch for branch in branches)):
        branches = [suggestion.condition]
    found = []
    for branch in branches:
        when = {fact: test for fact, test in branch.items() if fact != SITUATION}
        names = tuple(n for n in branch[SITUATION] if may_narrow(builtin_library(), n, when))
        found += [CallMapping(code=code, situations=names, when=when)] if names else []
    return tuple(found)


@lru_cache(maxsize=16_384)
def _suggested(kind: Kind, code: str, label: str, criterion: str) -> tuple[Proposal, ...]:
    found = (
        Proposal(each.title, _mappings(code, each), each.confident)
        for each in suggest(kind, code, label, criterion)
    )
    return tuple(proposal for proposal in found if proposal.mappings)


def _from_plan(code: str, determinant: str, like: str, label: str) -> Proposal:
    """Confident only under the same number: a renumbered one gets a look of its own."""
    mapping = CallMapping(code=code, like=like)
    return Proposal(f"Our {like}: {label}", (mapping,), confident=like == determinant)


def proposals(pack: Pack, entries: Iterable[Entry]) -> dict[str, list[Proposal]]:
    """By code, best first. A code with no description is too little to be confident about."""
    plan = agreeing(pack) if pack.kind == "mpds" else {}
    held = defaultdict(list)
    for mapping in (mapping for mapping in live_mappings(pack) if mapping.situations):
        held[mapping.code].append(mapping.model_copy(update={"confirmed": True}))
    found = {}
    for entry in entries:
        code, offered = entry.code, []
        if (determinant := pack.table.bare(code)) in plan:
            offered = [_from_plan(code, determinant, *plan[determinant])]
        elif pack.kind != "mpds":
            offered = list(_suggested(pack.kind, code, entry.label, entry.criterion))
        if not is_described(entry):
            offered = [replace(proposal, confident=False) for proposal in offered]
        if own := tuple(held[code]):
            title = next((p.title for p in offered if p.mappings == own), "Its calls so far")
            offered = [Proposal(title, own, held=True), *(p for p in offered if p.mappings != own)]
        found[code] = offered[:_MOST]
    return found


def situations_for(pack: Pack, entry: Entry, search: str) -> list[str]:
    """Situations that hold the words searched for, then those suggested for them or the code."""
    words = search.casefold().split()
    named = [
        name
        for name, situation in builtin_library().situations.items()
        if words
        and all(w in " ".join((situation.title, *situation.keywords)).casefold() for w in words)
    ]
    asked = (search, search, "") if words else (entry.code, entry.label, entry.criterion)
    suggested = (name for each in suggest(pack.kind, *asked) for name in each.situations)
    return list(dict.fromkeys((*named, *suggested)))


def drafted_calls(entry: Entry) -> list[WrittenCall]:
    """Starting points for an instructor, from what the code's criteria include."""
    return [
        WrittenCall(
            code=entry.code,
            lines=(WrittenLine(who="Caller", text=draft.text),),
            cues=(draft.cue,),
            because=f"The criteria for {entry.code} include: {draft.source}.",
        )
        for draft in draft_calls(entry.code, entry.label, entry.criterion).calls
        if len(draft.text) <= LONGEST_LINE // 2
    ]
