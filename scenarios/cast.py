"""The people, places and things of one call, which fill the slots in its wordings."""

import re
from collections.abc import Mapping
from functools import cache

from question_bank.conditions import Facts
from question_bank.errors import ContentError
from scenarios.dice import Dice
from scenarios.voices import Voice
from scenarios.wordings import SLOT

Pools = Mapping[str, tuple[str, ...]]

_PRONOUNS = {
    "he": ("he", "she"),
    "him": ("him", "her"),
    "his": ("his", "her"),
    "himself": ("himself", "herself"),
    "male": ("male", "female"),
}
GENDERED_SLOTS = frozenset({*_PRONOUNS, "man", "person", "name"})
_STREET_TYPES = ("Street", "Road", "Avenue", "Lane", "Drive", "Court", "Way")
_AWKWARD_NAME = re.compile(r"Mc|O(brien|conn|donn|neal|neill)|(Lane|Park|Street|Way)$")
"""Faker loses the inner capital of McGee and O'Brien, and there is no Lane Road."""
_NUMBERED = re.compile(r"([a-z_]+)([2-4]?)")
_A_BEFORE_EIGHT = re.compile(r"\b([Aa]) (?=(?:\[\[)?(?:8\d?|11|18)\b)")
_ADULT = 18


@cache
def faker_pools() -> dict[str, tuple[str, ...]]:
    """Names drawn once from a seeded Faker: asking it on every call would halve the speed."""
    from faker import Faker  # slow to import, and a table lookup never needs it

    fake = Faker("en_US", providers=["faker.providers.person"], use_weighting=True)
    fake.seed_instance(911)
    drawn = {fake.last_name() for _ in range(700)}
    surnames = sorted(name for name in drawn if not _AWKWARD_NAME.match(name))
    return {
        "male_name": tuple(sorted({fake.first_name_male() for _ in range(400)})),
        "female_name": tuple(sorted({fake.first_name_female() for _ in range(400)})),
        "surname": tuple(surnames),
        "street": tuple(f"{n} {fake.random_element(_STREET_TYPES)}" for n in surnames),
    }


class Cast:
    """A slot has one value for the whole call. `{engine2}` is never the same as `{engine}`."""

    def __init__(self, dice: Dice, facts: Facts, voice: Voice, pools: Pools, place: str) -> None:
        self._dice, self._facts, self._voice, self._pools = dice, facts, voice, pools
        self._place = place
        self._female = facts.get("sex", dice.pick("sex", ("male", "female"))) == "female"
        self._age = int(facts.get("age", dice.between("age", 24, 68)))
        self._known: dict[str, str] = {}

    def fill(self, text: str) -> str:
        return _A_BEFORE_EIGHT.sub(r"\1n ", SLOT.sub(self._replace, text)) if "{" in text else text

    def _replace(self, match: re.Match[str]) -> str:
        slot = match[1]
        if "|" in slot:
            return self._dice.pick(slot, slot.split("|"))
        value = self[slot[0].lower() + slot[1:]]
        return value[:1].upper() + value[1:] if slot[0].isupper() else value

    def __getitem__(self, slot: str) -> str:
        if slot not in self._known:
            self._known[slot] = self.fill(self._template(slot))
        return self._known[slot]

    def _template(self, slot: str) -> str:
        if slot in _PRONOUNS:
            return _PRONOUNS[slot][self._female]
        match slot:
            case "age":
                return str(self._age)
            case "man":
                words = ("man", "woman") if self._age >= _ADULT else ("boy", "girl")
                return words[self._female]
            case "person":
                return self._person()
            case "name":
                return "{female_name}" if self._female else "{male_name}"
            case "location":
                return "{corner}" if self._place == "corner" else "{address}"
            case "number":
                return str(self._dice.between(slot, 12, self._dice.pick("digits", (980, 4800))))
            case "wrong_number":
                return str(int(self["number"]) + self._dice.pick(slot, (-4, -2, 2, 4, 10)))
            case "phone":
                return f"555-01{self._dice.between(slot, 0, 99):02}"
        if type(self._facts.get(slot)) is int:
            return str(self._facts[slot])
        return self._from_pool(slot)

    def _person(self) -> str:
        fitting = [r for r in self._voice.relations if r.ages[0] <= self._age <= r.ages[1]]
        if not fitting:
            return "a {man}"
        relation = self._dice.pick("relation", fitting)
        return relation.female if self._female else relation.male

    def _from_pool(self, slot: str) -> str:
        match = _NUMBERED.fullmatch(slot)
        if match is None or not (pool := self._pools.get(match[1])):
            raise ContentError(f"unknown slot {{{slot}}}")
        first = self._dice.between(match[1], 0, len(pool) - 1)
        step = self._dice.between(f"{match[1]} step", 1, max(1, (len(pool) - 1) // 3))
        return pool[(first + step * (int(match[2] or 1) - 1)) % len(pool)]
