"""Give an imported MPDS plan the medical calls of the built-in one, where that is confirmed."""

from collections import defaultdict
from functools import cache, lru_cache

from question_bank.pack import Pack, Rule, Suffix
from question_bank.table import Entry
from scenarios import matching
from scenarios.cases import Case
from scenarios.generator import generator_for
from scenarios.matching.descriptors import our_plan


@cache
def _cases() -> dict[str, list[Case]]:
    plan, found = our_plan(), defaultdict[str, list[Case]](list)
    for code, cases in generator_for(plan).askable["response"].items():
        found[plan.table.bare(code)] += cases
    return dict(found)


def cases_like(determinant: str) -> list[Case]:
    """The calls of one of our determinants."""
    return _cases().get(determinant, [])


@lru_cache(maxsize=4)
def _agreeing(rows: tuple[tuple[str, str], ...]) -> dict[str, tuple[str, str]]:
    matches = matching.match_plan(Entry(code=code, label=label) for code, label in rows)
    bare = our_plan().table.bare
    found = {m.code: (bare(m.ours.code), m.ours.label) for m in matches if m.ours and m.tasks}
    return {code: ours for code, ours in found.items() if cases_like(ours[0])}


def agreeing(pack: Pack) -> dict[str, tuple[str, str]]:
    """For each of the plan's determinants that means what one of ours does: ours, and its label."""
    return _agreeing(tuple((e.code, e.label) for e in pack.entries if not e.retired))


def plan_rules(pack: Pack) -> tuple[list[Rule], list[Suffix]]:
    """A determinant that nobody confirmed is treated as one that does not agree with ours."""
    bare, ours = pack.table.bare, agreeing(pack)
    confirmed = {
        bare(mapping.code)
        for mapping in pack.mappings
        if mapping.confirmed and mapping.like == ours.get(bare(mapping.code), [None])[0]
    }
    rules, suffixes = matching.plan_rules(
        entry if bare(entry.code) in confirmed else entry.model_copy(update={"label": ""})
        for entry in pack.entries
    )
    return [Rule.model_validate(rule.model_dump() | {"mapped": True}) for rule in rules], suffixes
