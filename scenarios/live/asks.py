"""The questions that a trainee can put, and the stock replies to them."""

import re
from functools import cache, lru_cache
from pathlib import Path

from question_bank.conditions import Condition
from question_bank.documents import D, Document, place_of, read_yaml, validated
from question_bank.facts import vocabulary
from scenarios.calls import ask_of
from scenarios.generator import Generator
from scenarios.situations import Update

_FOLDER = Path(__file__).parent
_PRONOUN = re.compile(r"\{(\w+)\}")
_NEUTRAL = {"his": "the patient's", "himself": "themselves"}


class Ask(Document):
    label: str
    group: str = "Other"
    always: bool = False
    """Listed for every pack, whether or not one of its situations uses it."""
    subject: str = ""
    typed: tuple[str, ...] = ()
    near: tuple[str, ...] = ()
    """With no reply of its own, it gets that of the first of these that has one."""
    also: tuple[str, ...] = ()
    """It brings these out too, when they hold a deciding fact."""
    unsure: tuple[str, ...] = ()
    self: tuple[str, ...] = ()
    pro: tuple[str, ...] = ()
    child: tuple[str, ...] = ()
    crew: tuple[str, ...] = ()
    remote: tuple[str, ...] = ()


class _AskFile(Document):
    group: str
    subject: str = ""
    asks: dict[str, Ask]


class Subject(Document):
    words: re.Pattern[str]
    otherwise: tuple[str, ...]


class Unanswered(Document):
    when: Condition
    say: str


class Stock(Document):
    subjects: dict[str, Subject]
    professional: frozenset[str]
    by_radio: frozenset[str]
    remote: frozenset[str]
    unanswered: tuple[Unanswered, ...]
    say: dict[str, tuple[str, ...]]
    updates: tuple[Update, ...]


def load(model: type[D], name: str) -> D:
    path = _FOLDER / name
    return validated(model, read_yaml(path), place_of(path))


@cache
def stock() -> Stock:
    return load(Stock, "replies.yaml")


def without_pronouns(wording: str) -> str:
    return _PRONOUN.sub(lambda slot: _NEUTRAL.get(slot[1], "the patient"), wording)


@cache
def all_asks() -> dict[str, Ask]:
    """In list order. One that is only in the vocabulary works too, on its wordings there."""
    asks = {}
    for path in sorted((_FOLDER / "asks").glob("*.yaml")):
        file = load(_AskFile, f"asks/{path.name}")
        for name, ask in file.asks.items():
            subject = ask.subject if "subject" in ask.model_fields_set else file.subject
            asks[name] = ask.model_copy(update={"group": file.group, "subject": subject})
    for name, wordings in vocabulary().asks.items():
        plain = tuple(map(without_pronouns, wordings))
        ask = asks.get(name) or Ask(label=plain[0])
        asks[name] = ask.model_copy(update={"typed": ask.typed + plain})
    return asks


@lru_cache(maxsize=16)
def asks_for(generator: Generator) -> dict[str, Ask]:
    """A pack's list. It is the same for every call, so it gives nothing away."""
    beats = [beat for name in generator.cases for beat in generator.library.situations[name].beats]
    used = {ask_of(beat) for beat in beats}
    used |= {vocabulary().facts[fact].ask for beat in beats for fact in beat.told}
    used |= {required.ask for required in generator.pack.required_asks}
    return {name: ask for name, ask in all_asks().items() if ask.always or name in used}
