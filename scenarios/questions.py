"""A question: a call, what is asked about it, and its key."""

from typing import Literal, get_args

from question_bank.answers import Answer
from question_bank.conditions import Value
from question_bank.documents import Document
from question_bank.keys import Key
from question_bank.pack import Task
from scenarios.calls import Call
from scenarios.live.script import CallScript, RadioScript

Difficulty = Literal["easy", "medium", "hard"]
DIFFICULTIES: tuple[Difficulty, ...] = get_args(Difficulty)


class Choice(Document):
    text: str
    answer: Answer
    """The fields that picking it fills in."""


class Question(Document):
    """Stored whole, so every later release must be able to read what this one wrote.

    Until the answer is final, a trainee may see only the text of `call`, `instruction` and
    `choices`: everything else gives the key away.
    """

    pack: str
    pack_name: str
    pack_version: str
    topic: str
    difficulty: Difficulty
    seed: str
    situation: str
    speaker: str
    facts: dict[str, Value]
    deciding: tuple[str, ...]
    call: Call
    instruction: str
    choices: tuple[Choice, ...] = ()
    key: Key
    live: CallScript | RadioScript | None = None
    """The whole script of a live question, of which a trainee sees only what has been played."""

    @property
    def task(self) -> Task:
        return self.key.task

    @property
    def numbered_choices(self) -> list[tuple[str, str]]:
        return [(str(n), choice.text) for n, choice in enumerate(self.choices, start=1)]

    @property
    def prompt(self) -> str:
        """Everything that the trainee is shown except the choices."""
        lines = [f"{line.who}: {line.text}" for line in (*self.call.context, *self.call.lines)]
        return "\n".join([self.pack_name, *lines, self.instruction])

    @property
    def cues(self) -> list[str]:
        lines = (*self.call.context, *self.call.lines)
        return [line.text[start:end] for line in lines for start, end in line.cues]
