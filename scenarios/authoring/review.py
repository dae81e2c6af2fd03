"""Go through a pack's codes, confirming the calls that each one gets."""

from collections import Counter
from collections.abc import Collection, Sequence
from functools import cache

from question_bank.catalog import builtin_packs
from question_bank.errors import ContentError
from question_bank.own_calls import CallMapping, Settlement
from question_bank.pack import Kind, Pack
from question_bank.table import Entry
from scenarios.authoring.claims import Clash, kept_rules
from scenarios.authoring.editing import GENERAL, changed, successor
from scenarios.authoring.narrowing import may_narrow
from scenarios.authoring.proposals import Proposal, proposals
from scenarios.generator import generator_for
from scenarios.library import builtin_library


def _given_calls(pack: Pack) -> set[str]:
    """Codes that have calls from a confirmed mapping or a copied rule."""
    ruled = {code for rule in kept_rules(pack) for code in (rule.code, *rule.accept)}
    return ruled | {successor(pack, mapping.code) for mapping in pack.mappings if mapping.confirmed}


def _mappable(pack: Pack) -> list[Entry]:
    live = [entry for entry in pack.entries if not (entry.retired or entry.unasked or entry.action)]
    if pack.kind != "mpds":
        return live
    if kept_rules(pack):
        return []
    # One row stands for all the suffixes of its determinant.
    first: dict[str, Entry] = {}
    for entry in sorted(live, key=lambda entry: bool(entry.suffixes)):
        first.setdefault(pack.table.bare(entry.code), entry)
    return [entry for entry in live if first[pack.table.bare(entry.code)] is entry]


def waiting(pack: Pack) -> dict[str, list[Proposal]]:
    """The codes that have suggestions and that nobody has looked at, in table order."""
    done = _given_calls(pack) | {*pack.declined, *(call.code for call in pack.written)}
    found = proposals(pack, (entry for entry in _mappable(pack) if entry.code not in done))
    return {code: each for code, each in found.items() if each}


def rivals(pack: Pack) -> list[CallMapping]:
    """Calls that seem to fit a code that was not given them.

    A trainee who chose that code would be right and be marked wrong, so these count as claims.
    """
    if pack.kind == "mpds":
        return []
    given = _given_calls(pack)
    found = []
    for code, offered in proposals(
        pack, (e for e in _mappable(pack) if e.code not in given)
    ).items():
        if (best := next(iter(offered), None)) and (best.confident or code not in pack.declined):
            found += [mapping.model_copy(update={"confirmed": False}) for mapping in best.mappings]
    return found


@cache
def _builtin_topics(kind: Kind) -> dict[str, str]:
    """Each situation's topic, in the built-in pack with the most topics that has it."""
    topics = {}
    for pack in sorted((p for p in builtin_packs() if p.kind == kind), key=lambda p: len(p.topics)):
        for name, cases in generator_for(pack).cases.items():
            if found := Counter(pack.table[case.code].topic for case in cases if case.code):
                topics[name] = found.most_common(1)[0][0]
    return topics


def _with_topic(kind: Kind, entry: Entry, mappings: Sequence[CallMapping]) -> Entry:
    names = [name for m in mappings if m.code == entry.code for name in m.situations]
    if entry.topic != GENERAL or not names:
        return entry
    known = _builtin_topics(kind)
    found = Counter(known[name] for name in names if name in known)
    return entry.model_copy(update={"topic": found.most_common(1)[0][0]}) if found else entry


def confirmed(pack: Pack, codes: Collection[str], mappings: Sequence[CallMapping]) -> Pack:
    """These become the codes' only mappings. A code that gets none is marked as looked at."""
    library = builtin_library()
    for mapping in mappings:
        for name in mapping.situations:
            if not may_narrow(library, name, mapping.when):
                title = library.situations[name].title
                raise ContentError(
                    f"“{title}” does not always state that fact, so it cannot decide."
                )
    mapped = {mapping.code for mapping in mappings}
    return changed(
        pack,
        entries=[_with_topic(pack.kind, entry, mappings) for entry in pack.entries],
        mappings=[
            *(mapping for mapping in pack.mappings if successor(pack, mapping.code) not in codes),
            *(mapping.model_copy(update={"confirmed": True}) for mapping in mappings),
        ],
        declined=sorted({*pack.declined, *codes} - mapped),
    )


def with_settlements(pack: Pack, decisions: Sequence[tuple[Clash, Sequence[str] | None]]) -> Pack:
    """Record which codes are right in each clash. None opens a clash again."""
    settlements = list(pack.settlements)
    for clash, accepted in decisions:
        for number, earlier in enumerate(settlements):
            if earlier.codes == clash.codes:
                rest = tuple(name for name in earlier.situations if name not in clash.situations)
                settlements[number] = earlier.model_copy(update={"situations": rest})
        if accepted is not None:
            chosen = tuple(code for code in clash.codes if code in accepted)
            settlements.append(
                Settlement(codes=clash.codes, situations=clash.situations, accepted=chosen)
            )
    return changed(pack, settlements=[each for each in settlements if each.situations])
