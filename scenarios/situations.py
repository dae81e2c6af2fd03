"""A situation: something that happens, its facts, and the ways that people tell it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any, Literal, Self

import pydantic

from question_bank.conditions import Condition, Facts, Value, holds
from question_bank.documents import Document
from scenarios.wordings import Wording, parse_wording

_RANGE = re.compile(r"(\d+)\.\.(\d+)")

Open = Value | range
"""A fact's value before the draw: a number may still be a range."""


def _opened(written: Any) -> Open | None:
    if isinstance(written, str) and (match := _RANGE.fullmatch(written)):
        if int(match[1]) > int(match[2]):
            raise ValueError(f"the range {written} runs backward")
        return range(int(match[1]), int(match[2]) + 1)
    if written is None or isinstance(written, Value):
        return written
    raise ValueError(f"{written!r} is not a value")


class Beat(Document):
    """One thing that gets said, in any of several wordings."""

    say: tuple[str, ...] | dict[Value, tuple[str, ...]]
    by: str = ""
    """The fact whose value picks the wordings. Without wordings for it, the beat is left out."""
    tells: tuple[str, ...] = ()
    when: Condition = {}
    ask: str = ""
    """What draws it out. By default, the ask of the first fact that it tells."""
    prompt: str = ""
    """The call taker's words, where the ask's usual ones would sound wrong."""
    who: str = ""
    """Who speaks, if not the caller: a unit, or CAD."""
    shown: str = ""
    """Shown beside the call under this label, and not spoken."""
    hard: bool = False

    @pydantic.model_validator(mode="after")
    def _has_wordings(self) -> Self:
        if bool(self.by) != isinstance(self.say, dict):
            raise ValueError("`say` is a list, or with `by` a list for each value")
        return self

    @cached_property
    def told(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(filter(None, (self.by, *self.tells))))

    @cached_property
    def by_value(self) -> dict[Value | None, tuple[Wording, ...]]:
        lists = self.say.items() if isinstance(self.say, dict) else [(None, self.say)]
        return {value: tuple(map(parse_wording, texts)) for value, texts in lists}

    def wordings(self, facts: Facts) -> tuple[Wording, ...]:
        if not holds(self.when, facts):
            return ()
        return self.by_value.get(facts.get(self.by), ())


class Update(Document):
    """News that arrives after the first entry. It may change nothing."""

    when: Condition = {}
    set: dict[str, Value | None] = {}
    who: str = ""
    say: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Variant:
    """One combination of a situation's facts."""

    facts: dict[str, Open]
    speakers: tuple[str, ...]
    hard: bool = False


def lowest(facts: dict[str, Open]) -> dict[str, Value]:
    return {name: v.start if isinstance(v, range) else v for name, v in facts.items()}


class Situation(Document):
    id: str = pydantic.Field(pattern=r"^[a-z0-9][a-z0-9-]*$", max_length=80)
    title: str
    keywords: tuple[str, ...] = ()
    """What agencies call this kind of thing, for matching it to an imported table."""
    speakers: tuple[str, ...] = pydantic.Field(min_length=1)
    place: Literal["address", "corner", "none"] = "address"
    facts: dict[str, Any]
    variants: tuple[dict[str, Any], ...] = ()
    never: tuple[Condition, ...] = ()
    opening: tuple[Beat, ...] = pydantic.Field(min_length=1)
    details: tuple[Beat, ...] = ()
    updates: tuple[Update, ...] = ()
    source: str = ""

    @pydantic.model_validator(mode="after")
    def _has_combinations(self) -> Self:
        if not self.combinations:
            raise ValueError("no combination of the facts is possible")
        return self

    @property
    def beats(self) -> tuple[Beat, ...]:
        return self.opening + self.details

    @cached_property
    def combinations(self) -> tuple[Variant, ...]:
        """The facts as written, then with each variant laid over them; lists multiply."""
        found: dict[frozenset[tuple[str, Open]], Variant] = {}
        for changes in ({}, *self.variants):
            for variant in self._multiplied(self.facts | changes):
                if not any(holds(never, lowest(variant.facts)) for never in self.never):
                    found.setdefault(frozenset(variant.facts.items()), variant)
        return tuple(found.values())

    def _multiplied(self, written: dict[str, Any]) -> Iterator[Variant]:
        hard = bool(written.pop("hard", False))
        speakers = tuple(written.pop("speakers", self.speakers))
        lists = [v if isinstance(v, list) else [v] for v in written.values()]
        for values in product(*([_opened(v) for v in listed] for listed in lists)):
            facts = {n: v for n, v in zip(written, values, strict=True) if v is not None}
            yield Variant(facts, speakers, hard)
