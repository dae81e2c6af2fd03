"""Narrow a mapping by a fact, and say a condition in words."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from question_bank.conditions import Condition, Value, tests_in, values_in
from question_bank.facts import vocabulary
from scenarios.cases import Case
from scenarios.library import Library, builtin_library
from scenarios.situations import lowest
from scenarios.stated import stated_by

_COMPARED = {"over": "over", "under": "under", "at_least": "at least", "at_most": "at most"}
_FIRST = ("in_progress", "injured")


@cache
def unstated_facts(library: Library, name: str) -> frozenset[str]:
    """Facts that a situation has and that some telling of it leaves out."""
    situation = library.situations[name]
    unstated: set[str] = set()
    for variant in situation.combinations:
        facts = lowest(variant.facts)
        for speaker in variant.speakers:
            unstated |= facts.keys() - stated_by(situation, facts, speaker, library.voices[speaker])
    return frozenset(unstated)


def may_narrow(library: Library, name: str, when: Condition) -> bool:
    """A trainee cannot be marked on something that the caller never said."""
    return not when or not {fact for fact, _ in tests_in(when)} & unstated_facts(library, name)


def narrowing_facts(cases: Iterable[Case]) -> dict[str, list[Value]]:
    """The stated facts that differ among these calls, with their values."""
    found: dict[str, dict[Value, None]] = defaultdict(dict)
    for case in cases:
        unstated = unstated_facts(builtin_library(), case.situation.id)
        for fact, value in case.facts.items():
            if fact not in unstated and isinstance(value, bool | str):
                found[fact][value] = None
    varied = [fact for fact, values in found.items() if len(values) > 1]
    return {fact: list(found[fact]) for fact in sorted(varied, key=lambda f: f not in _FIRST)}


def both(first: Condition, second: Condition) -> Condition:
    """A condition that holds when both do."""
    if all(first.get(fact, test) == test for fact, test in second.items()):
        return first | second
    if "any" not in first:
        return first | {"any": [second]}
    return first | {"any": [both(branch, second) for branch in first["any"]]}


def fact_words(fact: str) -> str:
    known = vocabulary().facts.get(fact)
    return known.means if known and known.means else fact.replace("_", " ").capitalize()


def value_words(value: Value | None) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "not mentioned" if value is None else str(value).replace("_", " ")


def _test_words(test: object) -> str:
    named = " or ".join(map(value_words, values_in(test)))
    if not isinstance(test, dict):
        return named
    if test.keys() == {"not"} and isinstance(test["not"], bool):
        return value_words(not test["not"])
    parts = (f"not {named}" if w == "not" else f"{_COMPARED[w]} {n}" for w, n in test.items())
    return " and ".join(parts)


def condition_words(when: Condition) -> str:
    return "; ".join(
        ", or ".join(map(condition_words, test))
        if fact == "any"
        else f"{fact_words(fact)}: {_test_words(test)}"
        for fact, test in when.items()
    )
