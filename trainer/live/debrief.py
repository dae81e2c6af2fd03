"""Everything that the debrief says about a live call or a radio run."""

from dataclasses import dataclass, fields, replace

from question_bank.explaining import what_it_would_take
from question_bank.grading import Mark, grade
from scenarios.calls import CALL_TAKER, Line
from scenarios.live.marking import CALLER_FIELDS, FIRST_ENTRY, coding_of
from scenarios.live.play import CallSoFar
from scenarios.live.script import CallScript, Need, RadioScript, Transmission
from trainer.console.feedback import Feedback, feedback_for
from trainer.db import db
from trainer.live.events import moves_of
from trainer.live.models import CallMeasure
from trainer.records.models import AskedQuestion


@dataclass(frozen=True)
class LiveFeedback(Feedback):
    headline: str = ""

    @property
    def verdict(self) -> str:
        return self.headline or super().verdict


@dataclass(frozen=True)
class Missed:
    need: Need
    reply: list[Line]
    """What the caller would have said."""


@dataclass(frozen=True)
class CallDebrief:
    feedback: LiveFeedback
    call: CallSoFar
    measure: CallMeasure | None
    missed: list[Missed]
    guessed_past: list[str]
    """For a guess, the questions that would have settled it."""
    recoded: bool
    """The update changed the key."""


@dataclass(frozen=True)
class RadioDebrief:
    feedback: LiveFeedback
    script: RadioScript
    rows: list[tuple[Transmission, Mark, float | None]]
    """Each with the seconds that it waited to be logged."""


def _live(feedback: Feedback, headline: str) -> LiveFeedback:
    values = {field.name: getattr(feedback, field.name) for field in fields(feedback)}
    return LiveFeedback(**values, headline="" if feedback.blank else headline)


def _headline(wrong: set[str], guessed: bool) -> str:
    if not wrong:
        return "Right, but a guess" if guessed else ""
    if wrong <= set(CALLER_FIELDS):
        return "Right code, wrong details"
    return "Right in the end" if wrong == {FIRST_ENTRY} else ""


def _would_have_said(script: CallScript, ask: str) -> list[Line]:
    lines = (line for name in script.draws.get(ask, (ask,)) for line in script.exchanges[name])
    return [line for line in lines if line.who != CALL_TAKER]


def call_debrief(asked: AskedQuestion, script: CallScript) -> CallDebrief:
    assert asked.answer is not None
    feedback, key = feedback_for(asked), asked.question.key
    coding, guessed = coding_of(asked.answer.given), asked.answer.guessed
    coding_grade = grade(feedback.pack, key, coding)
    recoded = key.codes != script.first_key.codes
    feedback = replace(
        feedback,
        would_take=what_it_would_take(feedback.pack, key, coding, coding_grade),
        twin=None if script.news else feedback.twin,
    )
    call = CallSoFar(script, asked.question.call.context, moves_of(asked.id))
    wrong = {mark.field for mark in feedback.grade.marks if not mark.right}
    return CallDebrief(
        feedback=_live(feedback, _headline(wrong, guessed)),
        call=call,
        measure=db.session.get(CallMeasure, asked.id),
        missed=[
            Missed(need, _would_have_said(script, need.ask))
            for need in script.needs
            if not call.covers(need)
        ],
        guessed_past=[n.label for n in script.needs if guessed and call.unlearned & set(n.facts)],
        recoded=recoded,
    )


def radio_debrief(asked: AskedQuestion, script: RadioScript) -> RadioDebrief:
    feedback, moves = feedback_for(asked), moves_of(asked.id)
    heard = [*script.transmissions, *filter(None, [script.closeout])]
    rows = [
        (each, mark, moves[n + 1].seconds - moves[n].seconds if n + 1 < len(moves) else None)
        for n, (each, mark) in enumerate(zip(heard, feedback.grade.marks, strict=True))
    ]
    right = sum(mark.right for _, mark, _ in rows)
    missed = (each for each, mark, _ in rows if each.unit and not mark.right)
    lesson = next(missed, script.transmissions[script.featured])
    because = f"Transmission {script.transmissions.index(lesson) + 1}: {lesson.key.because}"
    key = lesson.key.model_copy(update={"because": because})
    feedback = replace(
        feedback,
        question=feedback.question.model_copy(update={"key": key}),
        marks=[row for row in feedback.marks if not row.right] or feedback.marks[-1:],
        would_take=[],
        twin=None,
        mistaken_for="",
    )
    headline = "" if right == len(rows) else f"{right} of {len(rows)} right"
    return RadioDebrief(_live(feedback, headline), script, rows)
