"""Everything that the feedback screen says about one answer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from question_bank.explaining import what_it_would_take
from question_bank.facts import vocabulary
from question_bank.grading import Grade, Mark
from question_bank.keys import CODE
from question_bank.pack import Pack
from scenarios.calls import CALL_TAKER, Call, Line
from scenarios.generator import generator_for
from scenarios.questions import Question
from scenarios.twins import twin_for
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion, Regrade
from trainer.records.runs import regrades_of

MISSES = {
    "under": "Under-response",
    "over": "Over-response",
    "wrong_code": "Wrong code",
}


@dataclass(frozen=True)
class MarkRow:
    label: str
    given: str
    accepted: list[str]
    right: bool
    follows: bool


@dataclass(frozen=True)
class TwinView:
    fact: str
    call: Call
    differences: list[Line]
    """What is said differently, each after the question that it answers."""
    gone: list[Line]
    """What the first call said and this one does not, where nothing takes its place."""


@dataclass(frozen=True)
class Feedback:
    asked: AskedQuestion
    pack: Pack
    question: Question
    grade: Grade
    blank: bool
    marks: list[MarkRow]
    would_take: list[str]
    twin: TwinView | None
    mistaken_for: str
    """The other code of a look-alikes drill, if there can be one."""

    @property
    def regrades(self) -> Sequence[Regrade]:
        return regrades_of(self.asked)

    @property
    def verdict(self) -> str:
        if self.grade.correct:
            return "Correct"
        if self.blank:
            return "Not answered"
        code_missed = any(mark.field == CODE and not mark.right for mark in self.grade.marks)
        if self.grade.miss == "wrong_code" and not code_missed:
            return "Not quite"
        return MISSES[self.grade.miss or "wrong_code"]


def _row(pack: Pack, mark: Mark) -> MarkRow:
    field = next((field for field in pack.fields if field.name == mark.field), None)
    spelled: Callable[[str], str]
    if field is None:
        label = mark.field.replace("_", " ").capitalize()
        spelled = pack.table.bare if mark.field == CODE else str
    else:
        label, spelled = field.label, field.spelled
    given = spelled(mark.given) if mark.given else "—"
    accepted = list(dict.fromkeys(map(spelled, mark.accepted)))
    return MarkRow(label, given, accepted, mark.right, mark.follows)


def _twin(pack: Pack, question: Question, given: dict[str, str]) -> TwinView | None:
    twin = twin_for(generator_for(pack), question, given)
    if twin is None:
        return None
    before, after = ((*q.call.context, *q.call.lines) for q in (question, twin.question))
    heard, kept = ({line.text for line in lines} for lines in (before, after))
    gone = [line for line in before if line.text not in kept and line.who != CALL_TAKER]
    differences = []
    for previous, line in pairwise((None, *after)):
        if line and line.text not in heard and line.who != CALL_TAKER:
            differences += [previous, line] if previous and previous.who == CALL_TAKER else [line]
    fact = vocabulary().facts[twin.fact].at_issue
    return TwinView(fact, twin.question.call, differences, [] if differences else gone)


def feedback_for(asked: AskedQuestion) -> Feedback:
    assert asked.answer is not None
    pack, question = stored_pack(asked.pack_digest), asked.question
    given, grade = asked.answer.given, asked.answer.grade
    missed = bool(given) and not grade.correct
    chosen = given.get(CODE, "")
    drillable = (
        missed
        and chosen not in question.key.codes
        and chosen in generator_for(pack).askable[question.task]
    )
    return Feedback(
        asked=asked,
        pack=pack,
        question=question,
        grade=grade,
        blank=not given,
        marks=[_row(pack, mark) for mark in grade.marks],
        would_take=what_it_would_take(pack, question.key, given, grade),
        twin=_twin(pack, question, given) if missed else None,
        mistaken_for=chosen if drillable else "",
    )
