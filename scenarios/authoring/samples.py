"""Sample calls, for the person who decides which code they belong to."""

from collections.abc import Sequence
from dataclasses import dataclass

from question_bank.conditions import tests_in
from question_bank.facts import SITUATION
from question_bank.own_calls import CallMapping
from question_bank.pack import Pack, Rule
from scenarios.authoring.plans import cases_like
from scenarios.calls import Call, Line, Telling
from scenarios.cases import Case, cases_of
from scenarios.cast import faker_pools
from scenarios.dice import Dice
from scenarios.generator import pick_case
from scenarios.library import builtin_library


@dataclass(frozen=True)
class Sample:
    title: str
    call: Call
    narrowed_by: frozenset[str]

    @property
    def gist(self) -> list[Line]:
        """The first thing said about what is wrong, and the words that make the call fit."""
        lines = self.call.lines
        first = next((line for line in lines if line.tells), lines[0])
        shown = (*lines, *self.call.context)
        return [line for line in shown if line is first or self.narrowed_by & set(line.tells)]


def cases_for(pack: Pack, mappings: Sequence[CallMapping]) -> list[Case]:
    """Every call that the mappings cover."""
    situations, found = builtin_library().situations, []
    for mapping in mappings:
        found += cases_like(mapping.like) if mapping.like else []
        for name in (name for name in mapping.situations if name in situations):
            rule = Rule(scope={SITUATION: name}, when=mapping.when, skip="sample")
            cases = cases_of(pack.model_copy(update={"rules": (rule,)}), situations[name])
            found += [case for case in cases if case.ruling]
    return found


def plainest(cases: list[Case]) -> list[Case]:
    """Those of situations that fit whole: a holdup, before a shoplifter who makes a threat."""
    return [case for case in cases if case.ruling and not case.ruling.rule.when] or cases


def sample_of(pack: Pack, cases: list[Case], seed: str) -> Sample | None:
    if not cases:
        return None
    library, dice = builtin_library(), Dice(seed)
    case = pick_case(cases, "medium", dice)
    facts = case.draw(dice, near_threshold=False)
    speaker = dice.pick("speaker", case.variant.speakers)
    pools = faker_pools() | library.pools | pack.places
    voice = library.voices[speaker]
    telling = Telling(case.situation, facts, speaker, voice, pools, dice, hard=False)
    tested = {name for name, _ in tests_in(case.ruling.rule.when)} if case.ruling else set()
    return Sample(case.situation.title, telling.call(case.deciding, tested), frozenset(tested))
