"""Everything that the debrief says about a live call or a radio run."""

from dataclasses import dataclass, fields, replace

from question_bank.explaining import what_it_would_take
from question_bank.grading import Mark, grade
from scenarios.calls import CALL_TAKER, Line
from scenarios.live.marking import CALLER_FIELDS, FIRST_ENTRY, coding_of
from scenarios.live.play import CallSoFar
from scenarios.live.script import CallScript, Need, RadioScript, Transmission
from trainer.console.feedback import Feedback, MarkRow, feedback_for
from trainer.db import db
from trainer.live.events import moves_of
from trainer.live.models import CallMeasure
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion

RadioRow = tuple[Transmission, Mark, float | None]
"""With the seconds that it waited to be logged."""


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
    rows: list[RadioRow]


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
    recoded = script.first_key.code not in key.codes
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


def _radio_marks(rows: list[RadioRow]) -> list[MarkRow]:
    """The timeline has every status, so the table has only the misses and the closeout."""
    statuses = [mark for each, mark, _ in rows if each.unit]
    right = sum(mark.right for mark in statuses)
    total = MarkRow(
        "Statuses", f"{right} right", [str(len(statuses))], right == len(statuses), False
    )
    return [total] + [
        MarkRow(
            f"No. {number}" if each.unit else "Disposition",
            mark.given or "—",
            list(mark.accepted),
            mark.right,
            follows=False,
        )
        for number, (each, mark, _) in enumerate(rows, start=1)
        if not (each.unit and mark.right)
    ]


def radio_debrief(asked: AskedQuestion, script: RadioScript) -> RadioDebrief:
    """The explanation is that of the first status missed, or else of the one that was drawn."""
    assert asked.answer is not None
    given, marked, moves = asked.answer.given, asked.answer.grade, moves_of(asked.id)
    rows = [
        (each, mark, moves[n + 1].seconds - moves[n].seconds if n + 1 < len(moves) else None)
        for n, (each, mark) in enumerate(zip(script.everything, marked.marks, strict=True))
    ]
    missed = (n for n, (each, mark, _) in enumerate(rows) if each.unit and not mark.right)
    lesson = next(missed, script.featured)
    key = script.transmissions[lesson].key
    key = key.model_copy(update={"because": f"No. {lesson + 1}: {key.because}"})
    right = sum(mark.right for mark in marked.marks)
    feedback = LiveFeedback(
        asked=asked,
        pack=stored_pack(asked.pack_digest),
        question=asked.question.model_copy(update={"key": key}),
        grade=marked,
        blank=not given,
        marks=_radio_marks(rows),
        would_take=[],
        twin=None,
        mistaken_for="",
        headline=f"{right} of {len(rows)} right" if given and not marked.correct else "",
    )
    return RadioDebrief(feedback, script, rows)
