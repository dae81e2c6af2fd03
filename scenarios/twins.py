"""Twins: the same call with one fact changed, so that the key changes."""

from collections.abc import Iterator
from dataclasses import dataclass

from question_bank.answers import Answer
from question_bank.errors import ContentError
from question_bank.grading import accepts, grade
from question_bank.keys import CODE, key_for, known_columns
from question_bank.pack import Task
from scenarios.cases import Case
from scenarios.dice import Dice
from scenarios.generator import Generator
from scenarios.questions import Difficulty, Question


@dataclass(frozen=True)
class Twin:
    question: Question
    fact: str
    """The one fact that differs."""


def twin_for(generator: Generator, question: Question, answer: Answer) -> Twin | None:
    """The twin of a missed question for which the answer would have been right, if one exists."""
    pack, key = generator.pack, question.key
    case = generator.case_of(question)
    if case is None or (key.asks_code and accepts(pack, key.codes, answer.get(CODE, ""))):
        return None
    for fact, other in case.twins:
        if other.ruling is None or not generator.can_ask(other, key.task):
            continue
        if key.column not in known_columns(pack, pack.table[other.code]):
            continue
        if key.asks_code:
            fits = accepts(pack, other.codes[:1], answer.get(CODE, ""))
        else:
            fits = grade(pack, key_for(pack, other.ruling, key.task, key.column), answer).correct
        if fits:
            twin = generator.compose(other, key.task, question.difficulty, question.seed, question)
            return Twin(twin, fact)
    return None


def code_task(generator: Generator) -> Task:
    """The pack's task in which the trainee chooses a code."""
    return generator.pack.tasks[-1]


def twin_pairs(generator: Generator) -> set[tuple[str, str]]:
    """Every two codes that one fact separates, each pair in sorted order."""
    task = code_task(generator)
    return {
        (case.code, twin.code)
        for cases in generator.askable[task].values()
        for case in cases
        for _, twin in case.twins
        if case.code < twin.code and generator.can_ask(twin, task)
    }


def _facing(generator: Generator, code: str, other: str) -> list[Case]:
    """Cases of a code that have the other as a twin; failing that, any in which it is wrong."""
    cases = generator.askable[code_task(generator)].get(code, [])
    distinct = [case for case in cases if other not in case.codes]
    return [c for c in distinct if any(twin.code == other for _, twin in c.twins)] or distinct


def look_alike_questions(
    generator: Generator, pair: tuple[str, str], seed: str, difficulty: Difficulty = "medium"
) -> Iterator[Question]:
    """An endless drill on two codes, each call from near the line between them."""
    first, second = pair
    sides = [_facing(generator, first, second), _facing(generator, second, first)]
    if first == second or not all(sides):
        raise ContentError(f"no calls tell {first} and {second} apart")
    number = 0
    while True:
        number += 1
        dice = Dice(f"{seed}.{number}")
        case = dice.pick("case", dice.pick("side", sides))
        yield generator.compose(case, code_task(generator), difficulty, dice.seed)
