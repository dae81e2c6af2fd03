"""A family: the situations, and the combinations of their facts, that mean one thing."""

from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from pydantic import field_validator

from question_bank.conditions import Condition, Facts, holds
from question_bank.documents import Document, place_of, read_yaml, validated
from question_bank.facts import SITUATION, vocabulary
from scenarios.situations import Situation, lowest

Members = dict[str, list[Condition]]
"""By situation, the conditions that pick its fitting combinations. An empty one picks them all."""


class Meaning(Document):
    when: tuple[Condition, ...]
    """Any one of these."""
    names: tuple[str, ...] = ()
    near: tuple[str, ...] = ()
    """Names that often mean this, but not always. They never make a confident match."""
    implies: tuple[str, ...] = ()
    """Words that add nothing when they come with one of its names."""

    @field_validator("when", mode="before")
    @classmethod
    def _listed(cls, when: object) -> object:
        return [when] if isinstance(when, dict) else when


class Meanings(Document):
    """Each by its title. A qualifier narrows a family."""

    families: dict[str, Meaning] = {}
    qualifiers: dict[str, Meaning] = {}


@cache
def meanings(kind: str) -> Meanings:
    found = Meanings()
    for path in sorted((Path(__file__).parent / "families").glob(f"{kind}*.yaml")):
        file = validated(Meanings, read_yaml(path), place_of(path))
        for title, meaning in (*file.families.items(), *file.qualifiers.items()):
            for condition in meaning.when:
                vocabulary().check_condition(condition, f"{place_of(path)}: {title}")
        found.families.update(file.families)
        found.qualifiers.update(file.qualifiers)
    return found


class Outline:
    """What matching needs to know of a situation."""

    def __init__(self, situation: Situation) -> None:
        self.id = situation.id
        self.told = {name for beat in situation.beats for name in beat.told}
        self.samples: list[Facts] = []
        for variant in situation.combinations:
            low = lowest(variant.facts) | {SITUATION: self.id}
            high = {name: v[-1] for name, v in variant.facts.items() if isinstance(v, range)}
            self.samples += [low, low | high] if high else [low]
        self.facts = {name for sample in self.samples for name in sample}
        self.incidents = {sample.get("incident") for sample in self.samples}

    def narrowed(self, conditions: Iterable[Condition]) -> list[Condition]:
        """The tests that matter here. A condition on something the call never says is dropped."""
        kept: list[Condition] = []
        for condition in conditions:
            if not any(holds(condition, sample) for sample in self.samples):
                continue
            tests = {
                name: test
                for name, test in condition.items()
                if not all(holds({name: test}, sample) for sample in self.samples)
            }
            if tests.keys() <= self.told and tests not in kept:
                kept.append(tests)
        return [{}] if {} in kept else kept

    def both(self, first: Sequence[Condition], second: Sequence[Condition]) -> list[Condition]:
        """Where one of the first conditions and one of the second hold together."""
        merged = []
        for a, b in ((a, b) for a in first for b in second):
            if fitting := [s for s in self.samples if holds(a, s) and holds(b, s)]:
                shared = {
                    name: list(dict.fromkeys(sample.get(name) for sample in fitting))
                    for name in a
                    if name in b and a[name] != b[name]
                }
                merged.append(a | b | shared)
        return self.narrowed(merged)


def members_of(meaning: Meaning, outlines: Iterable[Outline]) -> Members:
    found = {outline.id: outline.narrowed(meaning.when) for outline in outlines}
    return {name: conditions for name, conditions in found.items() if conditions}


def condition_of(members: Members) -> Condition:
    """One condition for them all. It names situations only where they are narrowed differently."""
    groups: dict[str, tuple[Condition, list[str]]] = {}
    for name, conditions in members.items():
        for condition in conditions:
            groups.setdefault(repr(condition), (condition, []))[1].append(name)
    if len(groups) == 1:
        return dict(next(iter(groups.values()))[0])
    return {"any": [{SITUATION: names} | condition for condition, names in groups.values()]}
