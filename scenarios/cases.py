"""Every case that a pack can rule on: a situation, one combination of its facts, and the ruling."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product

from question_bank.conditions import (
    DOUBTFUL,
    Condition,
    Facts,
    Value,
    facts_used,
    passes,
    tests_in,
    thresholds_in,
)
from question_bank.facts import SITUATION
from question_bank.pack import Pack, Rule
from question_bank.rulings import NoRule, Ruling, decide
from scenarios.dice import Dice
from scenarios.situations import Open, Situation, Variant, lowest

Thresholds = dict[str, set[tuple[str, int]]]


@dataclass(eq=False, slots=True)
class Case:
    situation: Situation
    variant: Variant
    facts: dict[str, Open]
    """The variant's facts, each range narrowed to lie between the pack's thresholds."""
    ruling: Ruling | None
    """None if no rule covers it, which the audit reports."""
    siblings: list["Case"] = field(repr=False)
    _twins: list[tuple[str, "Case"]] | None = field(default=None, repr=False)

    @property
    def code(self) -> str:
        """The entry that it is about, or nothing if it may not be asked."""
        entry = self.ruling and self.ruling.entry
        return entry.code if entry and not (entry.unasked or entry.retired) else ""

    @property
    def codes(self) -> tuple[str, ...]:
        return self.ruling.codes if self.ruling else ()

    @property
    def twins(self) -> list[tuple[str, "Case"]]:
        """Cases that differ from this in one fact and have another key, each with that fact."""
        if self._twins is None:
            mine = self.facts.items()
            differences = (
                ({name for name, _ in mine ^ other.facts.items()}, other)
                for other in self.siblings
                if other.code and other.codes[:1] != self.codes[:1]
            )
            self._twins = [(min(names), other) for names, other in differences if len(names) == 1]
        return self._twins

    @property
    def deciding(self) -> set[str]:
        """The facts that the rule names, and any other whose change would change the key."""
        if self.ruling is None:
            return set()
        facts = self.example()
        conditions = [self.ruling.rule.scope, self.ruling.rule.when]
        if self.ruling.suffix:
            conditions.append(self.ruling.suffix.when)
        named = {name for condition in conditions for name in facts_used(condition, facts)}
        if SITUATION in named:  # a mapping takes the situation whole, so its opening decides
            named.update(*(beat.told for beat in self.situation.opening))
        return (named | {name for name, _ in self.twins}) & self.facts.keys()

    def example(self) -> dict[str, Value]:
        return lowest(self.facts) | {SITUATION: self.situation.id}

    def fits(self, facts: Facts) -> bool:
        return facts.keys() - {SITUATION} == self.facts.keys() and all(
            facts[name] in value if isinstance(value, range) else facts[name] == value
            for name, value in self.facts.items()
        )

    def draw(self, dice: Dice, *, near_threshold: bool) -> dict[str, Value]:
        facts = self.example()
        for name, value in self.facts.items():
            if isinstance(value, range):
                whole = self.variant.facts[name]
                assert isinstance(whole, range)
                edges = [n for n in (value[0], value[-1]) if n not in (whole[0], whole[-1])]
                facts[name] = dice.pick(name, edges if near_threshold and edges else value)
        return facts


def _narrowed(value: Open, thresholds: set[tuple[str, int]]) -> list[Open]:
    """Cut a range at each threshold, dropping the numbers that sit on a doubtful one."""
    if not isinstance(value, range):
        return [value]
    doubtful = {number for word, number in thresholds if word in DOUBTFUL}
    cuts = {n + (word == "at_most") for word, n in thresholds} | {n + 1 for n in doubtful}
    bounds = [value.start, *sorted(cut for cut in cuts if cut in value[1:]), value.stop]
    return [range(low, high) for low, high in pairwise(bounds) if low not in doubtful]


def _might_hold(condition: Condition, possible: dict[str, set[Open | None]]) -> bool:
    for name, test in condition.items():
        # Numbers are left open, so that every threshold that a situation comes near is known.
        if name != "any" and not any(
            isinstance(value, range) or type(value) is int or passes(test, value)
            for value in possible.get(name, [None])
        ):
            return False
    return True


def candidates(pack: Pack, situation: Situation) -> tuple[list[Rule], Thresholds]:
    """The rules that could apply to a situation, and the numbers that they turn on."""
    names = {name for variant in situation.combinations for name in variant.facts}
    possible = {name: {v.facts.get(name) for v in situation.combinations} for name in names}
    possible[SITUATION] = {situation.id}
    rules: list[Rule] = []
    scope, in_scope = None, False
    for rule in pack.rules:
        if rule.scope != scope:
            scope, in_scope = rule.scope, _might_hold(rule.scope, possible)
        if in_scope and _might_hold(rule.when, possible):
            rules.append(rule)
    conditions = [condition for rule in rules for condition in (rule.scope, rule.when)]
    conditions += [suffix.when for suffix in pack.suffixes if _might_hold(suffix.when, possible)]
    thresholds: Thresholds = {}
    for name, test in (found for condition in conditions for found in tests_in(condition)):
        thresholds.setdefault(name, set()).update(thresholds_in(test))
    return rules, thresholds


def _combinations(variant: Variant, thresholds: Thresholds) -> Iterator[dict[str, Open]]:
    ranges = [_narrowed(value, thresholds.get(n, set())) for n, value in variant.facts.items()]
    for values in product(*ranges):
        yield dict(zip(variant.facts, values, strict=True))


def _ruling(pack: Pack, facts: Facts, rules: Sequence[Rule]) -> Ruling | None:
    try:
        return decide(pack, facts, rules)
    except NoRule:
        return None


def cases_of(pack: Pack, situation: Situation) -> list[Case]:
    """The situation's cases, or none at all if the pack has nothing to say about it."""
    rules, thresholds = candidates(pack, situation)
    cases: list[Case] = []
    for variant in situation.combinations if rules else ():
        for facts in _combinations(variant, thresholds):
            case = Case(situation, variant, facts, None, cases)
            case.ruling = _ruling(pack, case.example(), rules)
            cases.append(case)
    return cases if any(case.ruling for case in cases) else []
