"""How an agency gives its own codes their calls."""

import hashlib
from typing import Self

import pydantic

from question_bank.conditions import Condition
from question_bank.documents import Document

MOST_LINES = 17
LONGEST_LINE = 600


class CallMapping(Document):
    """These situations belong to this code, where `when` holds."""

    code: str
    situations: tuple[str, ...] = ()
    when: Condition = {}
    like: str = ""
    """In a response plan, in place of situations: the built-in determinant whose calls it takes."""
    confirmed: bool = True
    """False once the code's meaning has changed, until someone looks again."""


class Settlement(Document):
    """Which codes are right where several claim the same calls. With none, they are not asked."""

    codes: tuple[str, ...]
    situations: tuple[str, ...]
    accepted: tuple[str, ...]

    @pydantic.model_validator(mode="after")
    def _accepts_claimants(self) -> Self:
        if not set(self.accepted) <= set(self.codes):
            raise ValueError("only a code that claims the calls can be accepted")
        return self


class WrittenLine(Document):
    who: str = pydantic.Field(min_length=1, max_length=20)
    text: str = pydantic.Field(min_length=1, max_length=LONGEST_LINE)


class WrittenCall(Document):
    """An instructor's call. Every character of it is shown as it stands."""

    code: str
    lines: tuple[WrittenLine, ...] = pydantic.Field(min_length=1, max_length=MOST_LINES)
    cues: tuple[str, ...] = ()
    """The deciding phrases, each found in a line."""
    because: str = ""
    accept: tuple[str, ...] = ()

    @property
    def id(self) -> str:
        said = repr([self.code, *((line.who, line.text) for line in self.lines)])
        return hashlib.sha256(said.encode()).hexdigest()[:12]
