"""A simulated learner: what they enter for a question, and how long they take."""

from datetime import datetime, timedelta
from math import exp
from random import Random

from question_bank.answers import Answer, best_answer
from question_bank.grading import grade
from question_bank.keys import CODE, Key, values_of
from question_bank.pack import Pack
from scenarios.questions import Question
from trainer.console.deliveries import CHOICE
from trainer.demo.cast import GROUP_CONFUSIONS, Part
from trainer.people.models import Person

_ANSWERS_TO_LEARN = 70
"""So many answers close about two thirds of the gap to someone's best."""
_CONFUSED = 0.28
"""The chance of getting a code right while they confuse it with another."""
_DRILLED = 0.96
_HARDNESS = {"easy": 0.5, "medium": 1.0, "hard": 1.4}
_FASTEST, _SLOWEST = 15, 90


class Learner:
    def __init__(self, part: Part, person: Person, at: datetime) -> None:
        self.part, self.person = part, person
        self.at = at
        """Their own clock, which moves on as they work."""
        self.random = Random(person.username)
        self.confusions = dict(filter(None, (part.confuses, GROUP_CONFUSIONS.get(part.group))))
        self.drilled: set[str] = set()
        self.answered = 0
        self.slump = 0.0
        """Taken off their ability."""

    def seed(self) -> str:
        return f"{self.random.getrandbits(80):020x}"

    def wait(self, least: float, most: float) -> datetime:
        """In seconds. Gives the time afterward."""
        self.at += timedelta(seconds=round(self.random.uniform(least, most), 1))
        return self.at

    def think(self, right: bool) -> float:
        """Spend the seconds that an answer takes: more when new to it, and more when unsure."""
        usual = self.part.seconds * (1 + 0.3 * self._left_to_learn) * (1 if right else 1.3)
        spread = self.random.lognormvariate(0, 0.35)
        seconds = round(min(_FASTEST + (usual - _FASTEST) * spread, _SLOWEST), 1)
        self.at += timedelta(seconds=seconds)
        self.answered += 1
        return seconds

    @property
    def _left_to_learn(self) -> float:
        return exp(-self.answered / _ANSWERS_TO_LEARN)

    @property
    def ability(self) -> float:
        return (
            self.part.best - (self.part.best - self.part.start) * self._left_to_learn - self.slump
        )

    def chance(self, question: Question) -> float:
        if question.key.code in self.confusions:
            return _CONFUSED
        if question.key.code in self.drilled:
            return _DRILLED
        return 1 - (1 - self.ability) * _HARDNESS[question.difficulty]

    def knows(self, question: Question) -> bool:
        return self.random.random() < self.chance(question)

    def answer(self, pack: Pack, question: Question, right: bool) -> Answer:
        key = question.key
        if right:
            return best_answer(key)
        offered = [choice.answer[CODE] for choice in question.choices if CODE in choice.answer]
        for code in offered or self._mistakes(pack, key):
            row = values_of(pack, pack.table[code], key.column) if code in pack.table else {}
            answer = {CODE: code} if key.asks_code else {}
            answer |= {name: accepted[0] for name, accepted in row.items()}
            if len(row) == len(pack.fields) and not grade(pack, key, answer).correct:
                return answer
        return best_answer(key)

    def _mistakes(self, pack: Pack, key: Key) -> list[str]:
        """From the likeliest: their own confusion, a look-alike, the same topic."""
        if len(pack.parts(key.codes[0])) > 1:
            return []
        topic = pack.table[key.code].topic
        groups = (*pack.contrasts, *pack.look_alikes)
        alike = [code for group in groups if key.code in group for code in group]
        nearby = [e.code for e in pack.entries if e.topic == topic and not (e.retired or e.unasked)]
        for codes in (alike, nearby):
            self.random.shuffle(codes)
        own = [self.confusions[key.code]] if key.code in self.confusions else []
        return [*own, *alike, *nearby]


def typed(pack: Pack, answer: Answer) -> dict[str, list[str]]:
    """The entry form, filled in with this answer."""
    fields = {name: [value] for name, value in answer.items()}
    if CODE in answer:
        fields[CODE] = [pack.table.bare(code) for code in pack.parts(answer[CODE])]
    return fields


def entered(pack: Pack, question: Question, answer: Answer) -> dict[str, list[str]]:
    """As `typed`, but picking the code where the question offers choices."""
    fields = typed(pack, answer)
    for number, choice in enumerate(question.choices, start=1):
        if sorted(pack.parts(choice.answer[CODE])) == sorted(fields[CODE]):
            fields[CHOICE] = [str(number)]
    return fields
