"""Replies that the situation's author did not write: name, number, and "I don't know"."""

import re

from question_bank.conditions import holds
from scenarios.calls import Line, Telling
from scenarios.live.asks import Ask, stock
from scenarios.live.script import NAME, PHONE

_CORRECTION_CHANCE = {"easy": 0.0, "medium": 0.2, "hard": 0.4}
_ON_THE_LINE = "On the line"
_ABSENT = (False, "none")
"""A fact with such a value does not bring its subject up."""


def spelled_out(word: str) -> str:
    return "-".join(letter for letter in word.upper() if letter.isalpha())


class Replier:
    """Speaks for one caller, without ever adding a fact."""

    def __init__(self, telling: Telling, lines: tuple[Line, ...], difficulty: str) -> None:
        self.telling, self.difficulty = telling, difficulty
        speaker, facts = telling.speaker, telling.facts
        self.professional = speaker in stock().professional
        self.by_radio = speaker in stock().by_radio
        self._style = "pro" if self.professional else speaker
        self._silence = [each.say for each in stock().unanswered if holds(each.when, facts)]
        if not any(line.who == telling.voice.label for line in lines) and not self.by_radio:
            self._silence += stock().say["silence"]
        stated = [f"{name} {value}" for name, value in facts.items() if value not in _ABSENT]
        about = [telling.situation.title, *stated, *(line.text for line in lines)]
        self._about = " ".join(about).lower().replace("_", " ")

    @property
    def answers(self) -> bool:
        return not self._silence

    def corrects(self, what: str) -> bool:
        chance = _CORRECTION_CHANCE[self.difficulty]
        return self.telling.speaker != "child" and self.telling.dice.chance(f"fix {what}", chance)

    def pick(self, name: str, wordings: tuple[str, ...]) -> str:
        return self.telling.dice.pick(f"live {name}", wordings)

    def stock_words(self, kind: str) -> str:
        say = stock().say
        return self.pick(kind, say.get(f"{self._style}_{kind}", say[kind]))

    def name(self) -> Line:
        corrected = self.corrects("name") and not self.professional
        return self.telling.spoken(self.stock_words("name_corrected" if corrected else "name"))

    def phone(self) -> Line:
        phone = self.telling.cast["phone"]
        wrong = (
            f"{phone[:-2]}{(int(phone[-2:]) + self.telling.dice.between('off', 1, 98)) % 100:02}"
        )
        words = self.stock_words("phone_corrected" if self.corrects("phone") else "phone")
        return self.telling.spoken(words.replace("{wrong_phone}", wrong))

    def said_before(self, line: Line) -> Line:
        """The line once more. Only a person points out that they have said it."""
        if line.who != self.telling.voice.label or not self.answers:
            return line
        lead = self.stock_words("said_before")
        lead = lead.lower().replace("'", "") if self.telling.voice.typed else lead
        cues = tuple((start + len(lead), end + len(lead)) for start, end in line.cues)
        return line.model_copy(update={"text": lead + line.text, "cues": cues})

    def neutral(self, name: str, ask: Ask) -> Line:
        if self._silence:
            return Line(who=_ON_THE_LINE, text=self._silence[0])
        return self.telling.spoken(self.pick(name, self._neutral_wordings(name, ask)))

    def _neutral_wordings(self, name: str, ask: Ask) -> tuple[str, ...]:
        say, speaker = stock().say, self.telling.speaker
        if name in (NAME, PHONE):
            return say["radio"]
        if speaker in stock().remote and ask.remote:
            return ask.remote
        if self.professional:
            return (ask.crew if speaker == "crew" else ()) or ask.pro or say["pro"]
        subject = stock().subjects.get(ask.subject)
        if subject and not re.search(subject.words, self._about):
            return subject.otherwise
        if speaker == "child":
            return ask.child or say["child"]
        return (ask.self if speaker == "self" else ()) or ask.unsure or say["unsure"]
