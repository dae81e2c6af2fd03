"""Which codes claim each of the library's calls, and where they clash."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from question_bank.conditions import holds
from question_bank.facts import SITUATION
from question_bank.own_calls import CallMapping
from question_bank.pack import Pack, Rule
from question_bank.rulings import NoRule, decide
from scenarios.authoring.editing import successor
from scenarios.authoring.narrowing import may_narrow
from scenarios.cases import Case, cases_of
from scenarios.library import Library


@dataclass(frozen=True)
class Overlap:
    """The calls of one situation that the same mappings, and the same older rule, all cover."""

    situation: str
    mappings: tuple[CallMapping, ...]
    kept: Rule | None
    """The rule, copied from a built-in pack, that would decide these calls."""
    cases: list[Case]

    @cached_property
    def confirmed(self) -> set[str]:
        return {m.code for m in self.mappings if m.confirmed} | {
            rule.code for rule in [self.kept] if rule and rule.code
        }

    @cached_property
    def codes(self) -> tuple[str, ...]:
        return tuple(sorted(self.confirmed | {mapping.code for mapping in self.mappings}))


@dataclass(frozen=True)
class Clash:
    """Every call that the same codes claim, and what was decided. None is nothing yet."""

    codes: tuple[str, ...]
    overlaps: list[Overlap]
    accepted: tuple[str, ...] | None

    @property
    def situations(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(overlap.situation for overlap in self.overlaps))

    @property
    def unconfirmed(self) -> list[str]:
        """Codes that only seem to fit: nobody has given them these calls."""
        return [c for c in self.codes if any(c not in each.confirmed for each in self.overlaps)]


def _live(pack: Pack, answer: str) -> str:
    if pack.kind == "mpds" and (rows := pack.table.rows_of(answer)):
        return answer if any(not row.retired for row in rows) else ""
    codes = [successor(pack, code) for code in pack.parts(answer)]
    return " + ".join(codes) if all(codes) else ""


def kept_rules(pack: Pack) -> list[Rule]:
    """The rules that came with a copy. A retired code's go to its replacement, or ask nothing."""
    rules = []
    for rule in (rule for rule in pack.rules if not rule.mapped):
        code, second = (_live(pack, c) if c else "" for c in (rule.code, rule.along_with))
        if not rule.skip and (not code or bool(second) != bool(rule.along_with)):
            rules.append(Rule(scope=rule.scope, when=rule.when, skip=f"{rule.code} is retired."))
            continue
        accept = dict.fromkeys(_live(pack, answer) for answer in rule.accept)
        parts = {name: getattr(rule, name) for name in Rule.model_fields}
        parts |= {"code": code, "along_with": second}
        parts["accept"] = [answer for answer in accept if answer not in ("", code)]
        if code != rule.code:
            parts["because"] = f"{rule.code} is retired. What it covered is now {code}."
        rules.append(Rule.model_validate(parts))
    return rules


def _by_situation(
    pack: Pack, library: Library, rivals: Sequence[CallMapping]
) -> dict[str, list[CallMapping]]:
    found: dict[str, list[CallMapping]] = defaultdict(list)
    for mapping in (*pack.mappings, *rivals):
        if not (code := successor(pack, mapping.code)):
            continue
        for name in (name for name in mapping.situations if name in library.situations):
            claim = CallMapping(code=code, when=mapping.when, confirmed=mapping.confirmed)
            if not may_narrow(library, name, mapping.when):
                # Any of these calls might be this code's, and the trainee could not tell.
                claim = CallMapping(code=code, confirmed=False)
            if claim not in found[name]:
                found[name].append(claim)
    return found


def overlaps(pack: Pack, library: Library, rivals: Sequence[CallMapping]) -> Iterator[Overlap]:
    """Every group of calls that a mapping covers. `rivals` are claims that nobody confirmed."""
    kept = kept_rules(pack)
    for name, claims in sorted(_by_situation(pack, library, rivals).items()):
        trial = [Rule(scope={SITUATION: name}, when=claim.when, skip="trial") for claim in claims]
        probe = pack.model_copy(update={"rules": (*trial, *kept)})
        groups: dict[tuple[tuple[int, ...], int], list[Case]] = defaultdict(list)
        for case in cases_of(probe, library.situations[name]):
            facts = case.example()
            if holding := tuple(n for n, claim in enumerate(claims) if holds(claim.when, facts)):
                try:
                    first = kept.index(decide(pack, facts, kept).rule)
                except NoRule:
                    first = len(kept)
                groups[holding, first].append(case)
        # Rules are made in this order, and the first that holds decides: most claims first.
        for holding, first in sorted(groups, key=lambda group: (-len(group[0]), group[1])):
            rule = kept[first] if first < len(kept) else None
            yield Overlap(name, tuple(claims[n] for n in holding), rule, groups[holding, first])


def settled(pack: Pack, overlap: Overlap) -> tuple[str, ...] | None:
    """The codes that are right for these calls, or None until someone decides."""
    if len(overlap.codes) == 1 or not overlap.confirmed:
        return tuple(overlap.confirmed)
    for settlement in reversed(pack.settlements):
        if settlement.codes == overlap.codes and overlap.situation in settlement.situations:
            return settlement.accepted
    return None


def clashes(pack: Pack, library: Library, rivals: Sequence[CallMapping]) -> list[Clash]:
    """Open ones first, and among them those that hold back the most situations."""
    found = defaultdict(list)
    for overlap in overlaps(pack, library, rivals):
        if len(overlap.codes) > 1 and overlap.confirmed:
            found[overlap.codes, settled(pack, overlap)].append(overlap)
    listed = [Clash(codes, each, accepted) for (codes, accepted), each in found.items()]
    return sorted(listed, key=lambda c: (c.accepted is not None, -len(c.situations), c.codes))
