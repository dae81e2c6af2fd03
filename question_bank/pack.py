"""A pack: one agency's table, rules and notes, as data that can be stored and sent whole."""

import hashlib
from collections import Counter
from datetime import date
from functools import cached_property
from typing import Literal, Self

import pydantic

from question_bank.conditions import Condition, Facts, holds
from question_bank.documents import Document
from question_bank.own_calls import CallMapping, Settlement, WrittenCall
from question_bank.table import Entry, Table

Kind = Literal["nature", "mpds", "disposition", "status"]
Task = Literal["nature", "response", "determinant", "disposition", "status"]

TASKS: dict[Kind, tuple[Task, ...]] = {
    "nature": ("nature",),
    "mpds": ("response", "determinant"),
    "disposition": ("disposition",),
    "status": ("status",),
}
JOINER = " + "
"""Between two codes that are logged together."""
NOTHING = "none"
"""The value of a set with no members."""
_MARKUP = set("{}[]")
"""What marks slots and cues in the wordings that place names are put into."""


class Option(Document):
    value: str
    label: str = ""
    rank: int = 0
    """Higher sends more."""
    vital: bool = False
    """Sending less when this is needed is a critical error."""
    asked: bool = True
    """False for a cell that is printed but is no answer, such as "N/A"."""
    excuses: tuple[str, ...] = ()
    """Fields that may be left empty when this option is chosen."""


class Field(Document):
    """Something to answer besides the code. A flag's values are yes and no; a set's join with +."""

    name: str
    label: str
    type: Literal["flag", "set", "choice"] = "choice"
    options: tuple[Option, ...] = ()
    columns: dict[str, str] = {}
    """For a field with one column per jurisdiction: each column's name and label."""

    def option(self, value: str) -> Option | None:
        return next((option for option in self.options if option.value == value), None)

    @property
    def offered(self) -> list[tuple[str, str]]:
        """The value and label of each option that a trainee may choose."""
        return [(o.value, o.label or o.value) for o in self.options if o.asked]

    def members(self, value: str) -> list[str]:
        return [] if value == NOTHING else value.split("+")

    def allows(self, value: str) -> bool:
        return all(map(self.option, self.members(value) if self.type == "set" else [value]))

    def spelled(self, value: str) -> str:
        """A value as people read it."""
        values = self.members(value) if self.type == "set" else [value]
        labels = [option.label if (option := self.option(v)) else "" for v in values]
        return ", ".join(label or v for label, v in zip(labels, values, strict=True)) or "None"


class Rule(Document):
    """The first rule whose conditions hold gives the key, or says why nothing is asked."""

    when: Condition = {}
    scope: Condition = {}
    """The condition that a group of rules shares."""
    code: str = ""
    along_with: str = ""
    """A second code that must be logged too."""
    accept: tuple[str, ...] = ()
    because: str = ""
    section: str = ""
    skip: str = ""
    response_only: bool = False
    """The call cannot decide this determinant, so it is given and only its response is asked."""
    mapped: bool = False
    """Made from the pack's mappings, and made again whenever they change."""

    @pydantic.model_validator(mode="after")
    def _has_outcome(self) -> Self:
        if bool(self.code) == bool(self.skip):
            raise ValueError("a rule needs either `code` or `skip`")
        if not (self.when or self.scope):
            raise ValueError("a rule needs a condition")
        return self

    def applies(self, facts: Facts) -> bool:
        return holds(self.scope, facts) and holds(self.when, facts)

    @cached_property
    def id(self) -> str:
        """Stays the same across versions while the rule's conditions and code do."""
        conditions = repr(sorted((self.scope | self.when).items())).encode()
        return f"{self.code or 'skip'}:{hashlib.sha256(conditions).hexdigest()[:8]}"


class Suffix(Document):
    when: Condition
    letter: str
    meaning: str
    from_call: bool = False
    """The trainee works it out from the call, except in an easy question."""


class RequiredAsk(Document):
    when: Condition
    ask: str
    because: str
    section: str = ""


class Pack(Document):
    id: str = pydantic.Field(pattern=r"^[a-z0-9][a-z0-9-]{0,63}$")
    name: str
    kind: Kind
    policy: str
    """The source document, as a citation names it."""
    version: str
    effective: date | None = None
    fields: tuple[Field, ...] = ()
    entries: tuple[Entry, ...]
    rules: tuple[Rule, ...] = ()
    suffixes: tuple[Suffix, ...] = ()
    required_asks: tuple[RequiredAsk, ...] = ()
    look_alikes: tuple[tuple[str, ...], ...] = ()
    """Groups of codes that people confuse."""
    contrasts: tuple[tuple[str, str], ...] = ()
    """Pairs that the policy draws a line between. Each must have a twin."""
    rankings: tuple[tuple[str, ...], ...] = ()
    """Codes from the smaller response to the larger, where the table lists no resources."""
    places: dict[str, tuple[str, ...]] = {}
    """Local names that replace the library's, by slot: street, airport and so on."""
    notes: tuple[str, ...] = ()
    own: bool = False
    """An agency made it. A call that its rules leave out is simply not asked."""
    based_on: str = ""
    """The built-in pack that it began as a copy of."""
    mappings: tuple[CallMapping, ...] = ()
    settlements: tuple[Settlement, ...] = ()
    declined: tuple[str, ...] = ()
    """Codes that none of the suggested calls fit."""
    written: tuple[WrittenCall, ...] = ()
    recall: bool = False
    """A code with a description and no call is drilled as plain recall."""

    @pydantic.model_validator(mode="after")
    def _is_consistent(self) -> Self:
        for code, count in Counter(entry.code for entry in self.entries).items():
            if count > 1:
                raise ValueError(f"the code {code} is in the table {count} times")
        columns = {column: f for f in self.fields for column in f.columns or [f.name]}
        for entry in self.entries:
            for column, values in entry.cells.items():
                if (
                    column not in columns
                    or not values
                    or not all(map(columns[column].allows, values))
                ):
                    raise ValueError(f"{entry.code}: {'|'.join(values)!r} is no value of {column}")
        for code in self._codes_named():
            if code not in self.table and not (self.kind == "mpds" and self.table.rows_of(code)):
                raise ValueError(f"the code {code!r} is not in the table")
        for name in (name for names in self.places.values() for name in names):
            if not name.strip() or _MARKUP & set(name):
                raise ValueError(f"the place name {name!r} is empty, or has a brace or bracket")
        return self

    def _codes_named(self) -> list[str]:
        answers = [a for rule in self.rules for a in (rule.code, rule.along_with, *rule.accept)]
        groups = (*self.look_alikes, *self.contrasts, *self.rankings)
        return [
            *(code for answer in answers if answer for code in self.parts(answer)),
            *(code for group in groups for code in group),
            *(entry.replaced_by for entry in self.entries if entry.replaced_by),
            *(mapping.code for mapping in self.mappings),
            *(code for call in self.written for code in (call.code, *call.accept)),
            *(code for settled in self.settlements for code in settled.codes),
        ]

    def parts(self, answer: str) -> list[str]:
        """The one or two codes in an answer."""
        return [answer] if answer in self.table else answer.split(JOINER)

    @cached_property
    def table(self) -> Table:
        return Table(self.entries, determinants=self.kind == "mpds")

    @property
    def tasks(self) -> tuple[Task, ...]:
        return TASKS[self.kind]

    @cached_property
    def topics(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(entry.topic for entry in self.entries if not entry.retired))

    @cached_property
    def digest(self) -> str:
        """Changes whenever anything in the pack does."""
        document = self.model_dump_json(exclude_defaults=True)
        return hashlib.sha256(document.encode()).hexdigest()[:20]

    def cite(self, section: str) -> str:
        return f"{self.policy}, {section}" if section else self.policy
