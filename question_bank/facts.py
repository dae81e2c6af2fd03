"""The vocabulary that situations and rules share: facts, and the asks that bring them out."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from question_bank.conditions import Condition, Value, tests_in, values_in
from question_bank.documents import Document, place_of, read_yaml, validated
from question_bank.errors import ContentError

SITUATION = "situation"
"""A fact that every call has: the id of its situation. An agency's mapping tests it."""


class Fact(Document):
    means: str = ""
    values: tuple[Value, ...] = (True, False)
    number: bool = False
    ask: str = ""

    @property
    def at_issue(self) -> str:
        """The fact as an open matter, such as "whether someone is hurt" or "what is on fire"."""
        phrase = self.means[:1].lower() + self.means[1:]
        is_yes_or_no = not self.number and set(self.values) <= {True, False}
        return f"whether {phrase}" if is_yes_or_no else phrase


class _File(Document):
    facts: dict[str, Fact] = {}
    asks: dict[str, tuple[str, ...]] = {}
    asks_of_self: dict[str, str] = {}


@dataclass(frozen=True)
class Vocabulary:
    facts: dict[str, Fact]
    asks: dict[str, tuple[str, ...]]
    """What a call taker may ask, by id: the usual wording first, then others."""
    asks_of_self: dict[str, str]
    """The wording for a caller who is the patient."""

    def check(self, name: str, value: Value | None, place: str) -> None:
        if name == SITUATION:
            return
        fact = self.facts.get(name)
        if fact is None:
            raise ContentError(f"{place}: unknown fact `{name}`")
        if value is not None and not (type(value) is int if fact.number else value in fact.values):
            raise ContentError(f"{place}: `{value}` is not a value of the fact `{name}`")

    def check_condition(self, condition: Condition, place: str) -> None:
        for name, test in tests_in(condition):
            for value in values_in(test) or [None]:
                self.check(name, value, place)

    def check_ask(self, ask: str, place: str) -> None:
        if ask and ask not in self.asks:
            raise ContentError(f"{place}: unknown ask `{ask}`")


@cache
def vocabulary() -> Vocabulary:
    """All vocabulary files as one. A later file may add values to an earlier file's fact."""
    words = Vocabulary({}, {}, {})
    facts = words.facts
    for path in sorted((Path(__file__).parent / "vocabulary").glob("*.yaml")):
        file = validated(_File, read_yaml(path), place_of(path))
        words.asks.update(file.asks | words.asks)
        words.asks_of_self.update(file.asks_of_self)
        for name, fact in file.facts.items():
            first = facts.get(name, fact)
            values = tuple(dict.fromkeys(first.values + fact.values))
            facts[name] = first.model_copy(update={"values": values})
    for name, fact in facts.items():
        words.check_ask(fact.ask, f"fact {name}")
    return words
