"""Conditions on facts, as rules and situations write them.

{vehicle: rv}                   equals
{vehicle: [rv, bus]}            is one of
{vehicle: {not: [rv, bus]}}     is none of, or is absent
{vehicle: null}                 is absent
{gallons: {over: 5}}            over, under: the number itself is doubtful and never generated
{patients: {at_least: 6}}       at_least, at_most: the number itself is certain
{any: [{...}, {...}]}           one of several conditions
"""

import operator
from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from pydantic import AfterValidator

Value = bool | int | str
Facts = Mapping[str, Value]

_COMPARISONS = {
    "over": operator.gt,
    "under": operator.lt,
    "at_least": operator.ge,
    "at_most": operator.le,
}
DOUBTFUL = ("over", "under")


def _checked(condition: dict[str, Any]) -> dict[str, Any]:
    for fact, test in condition.items():
        if fact == "any":
            if not (isinstance(test, list) and test and all(isinstance(c, dict) for c in test)):
                raise ValueError("`any` takes a list of conditions")
            for branch in test:
                _checked(branch)
            continue
        if isinstance(test, dict):
            for word, operand in test.items():
                if word != "not" and not (word in _COMPARISONS and isinstance(operand, int)):
                    raise ValueError(f"{fact}: `{word}: {operand}` is not a test")
        if not all(value is None or isinstance(value, Value) for value in values_in(test)):
            raise ValueError(f"{fact}: a value must be a word, a whole number, true or false")
    return condition


Condition = Annotated[dict[str, Any], AfterValidator(_checked)]


def passes(test: Any, value: Value | None) -> bool:
    if isinstance(test, list):
        return value in test
    if not isinstance(test, dict):
        return bool(value == test)
    return all(
        not passes(operand, value)
        if word == "not"
        else isinstance(value, int) and _COMPARISONS[word](value, operand)
        for word, operand in test.items()
    )


def holds(condition: Condition, facts: Facts) -> bool:
    for fact, test in condition.items():
        if fact == "any":
            if not any(holds(branch, facts) for branch in test):
                return False
        elif not passes(test, facts.get(fact)):
            return False
    return True


def tests_in(condition: Condition) -> Iterator[tuple[str, Any]]:
    """Every (fact, test), however deeply nested."""
    for fact, test in condition.items():
        if fact == "any":
            for branch in test:
                yield from tests_in(branch)
        else:
            yield fact, test


def facts_used(condition: Condition, facts: Facts) -> Iterator[str]:
    """The facts present that make a condition hold."""
    for fact, test in condition.items():
        if fact == "any":
            yield from facts_used(next(b for b in test if holds(b, facts)), facts)
        elif fact in facts:
            yield fact


def values_in(test: Any) -> list[Any]:
    """The values that a test names, leaving out the numbers it compares with."""
    if isinstance(test, dict):
        test = test.get("not", [])
    return test if isinstance(test, list) else [test]


def thresholds_in(test: Any) -> list[tuple[str, int]]:
    """The comparisons in a test. Naming a number counts as a bound on each side of it."""
    compared = [(w, n) for w, n in test.items() if w != "not"] if isinstance(test, dict) else []
    named = [n for n in values_in(test) if type(n) is int]
    return compared + [(word, n) for n in named for word in ("at_least", "at_most")]
