"""Turn what an agency confirmed into the rules of a pack."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import reduce

from question_bank.conditions import Condition
from question_bank.facts import SITUATION
from question_bank.own_calls import CallMapping, WrittenCall
from question_bank.pack import Pack, Rule
from scenarios.authoring.claims import Overlap, kept_rules, overlaps, settled
from scenarios.authoring.editing import changed, successor
from scenarios.authoring.narrowing import both, condition_words
from scenarios.authoring.plans import plan_rules
from scenarios.library import Library
from scenarios.literal import meaning_of


def build(pack: Pack, library: Library, rivals: Sequence[CallMapping]) -> Pack:
    """The pack as trainees will get it. No rule gives a code that nobody confirmed."""
    kept, written = kept_rules(pack), list(_written_calls(pack))
    if pack.kind == "mpds" and not kept:
        rules, suffixes = plan_rules(pack)
        return changed(pack, rules=rules, suffixes=suffixes, written=written)
    return changed(pack, rules=[*_mapped_rules(pack, library, rivals), *kept], written=written)


def _written_calls(pack: Pack) -> Iterator[WrittenCall]:
    """A retired code is never right, so its place goes to its replacement."""
    for call in pack.written:
        accept = tuple(filter(None, (successor(pack, code) for code in call.accept)))
        code = successor(pack, call.code) or call.code
        because = call.because if code == call.code else ""
        yield call.model_copy(update={"code": code, "accept": accept, "because": because})


def _mapped_rules(pack: Pack, library: Library, rivals: Sequence[CallMapping]) -> Iterator[Rule]:
    decided = [(each, settled(pack, each) or ()) for each in overlaps(pack, library, rivals)]
    asked = Counter(accepted[0] for _, accepted in decided if len(accepted) == 1)
    for overlap, accepted in decided:
        if not (overlap.confirmed or overlap.kept):
            continue
        conditions = [mapping.when for mapping in overlap.mappings]
        if overlap.kept:
            conditions += [overlap.kept.scope, overlap.kept.when]
        when: Condition = reduce(both, conditions, {})
        place = {"scope": {SITUATION: overlap.situation}, "when": when, "mapped": True}
        if not accepted:
            yield Rule.model_validate(place | {"skip": "No code is confirmed for these calls."})
            continue
        # Codes that share calls take turns as the key, so that each of them gets asked.
        code = min(accepted, key=lambda each: asked[each])
        asked[code] += len(accepted) > 1
        yield Rule.model_validate(place | _outcome(pack, overlap, code, accepted))


def _outcome(pack: Pack, overlap: Overlap, code: str, accepted: Sequence[str]) -> dict[str, object]:
    others = [each for each in accepted if each != code]
    kept = overlap.kept
    if kept and kept.code in accepted:
        others += [each for each in kept.accept if each not in overlap.codes]
    if kept and kept.code == code:
        return kept.model_dump(include={"code", "along_with", "because", "section"}) | {
            "accept": others
        }
    because = meaning_of(pack.table[code])
    if when := next((m.when for m in overlap.mappings if m.code == code), None):
        because += f" What decides it here: {condition_words(when)}."
    if losers := [each for each in overlap.codes if each not in accepted]:
        because += f" Your agency uses it for this kind of call rather than {', '.join(losers)}."
    return {"code": code, "accept": others, "because": because}
