"""Save what a trainee enters, and read it back. This is the hot path."""

from dataclasses import dataclass, field
from datetime import datetime

from sqlalchemy import bindparam, case, insert, select

from question_bank.answers import NotAnAnswer
from trainer.console.deliveries import Entered, delivery_of
from trainer.db import db, writing
from trainer.errors import UserError
from trainer.exams.models import Attempt, Entry
from trainer.records.models import AskedQuestion

_MOST_FIELDS, _MOST_VALUES, _LONGEST_VALUE = 40, 20, 2000

_ATTEMPT_AND_QUESTION = (
    select(Attempt, AskedQuestion)
    .join(AskedQuestion, AskedQuestion.run_id == Attempt.id)
    .where(Attempt.id == bindparam("id"), AskedQuestion.position == bindparam("position"))
)
_QUESTION_AND_OWNER = _ATTEMPT_AND_QUESTION.with_only_columns(
    AskedQuestion, Attempt.person_id, Attempt.blueprint
)
_SAVED = (Entry.position, Entry.entered, Entry.answer, Entry.flagged, Entry.shown_at, Entry.at)
# One statement checks the attempt, holds it and adds the entry, which keeps the write lock short.
_ADD_IF_RUNNING = (
    insert(Entry)
    .from_select(
        [Entry.attempt_id, *_SAVED],
        select(Attempt.id, *(bindparam(column.key, type_=column.type) for column in _SAVED))
        .where(Attempt.id == bindparam("attempt"), Attempt.deadline > bindparam("now"))
        .filter_by(finished_at=None, paused_at=None)
        .with_for_update(read=True),
    )
    .execution_options(preserve_rowcount=True)
)
_SHEET = (
    select(
        Entry.position,
        Entry.answer.is_not(None),
        Entry.entered.is_not(None),
        Entry.flagged,
        case((Entry.position == bindparam("position"), Entry.entered)),
    )
    .where(Entry.attempt_id == bindparam("id"))
    .order_by(Entry.id)
)


class NotRunning(UserError):
    """The attempt is paused or over, so nothing was saved."""


@dataclass
class Sheet:
    """The positions in each state, and what was last entered for one question."""

    answered: set[int] = field(default_factory=set)
    unfinished: set[int] = field(default_factory=set)
    """The latest entry is not an answer. An earlier answer, if there is one, still stands."""
    flagged: set[int] = field(default_factory=set)
    entered: Entered = field(default_factory=dict)

    def state(self, position: int) -> str:
        flag = " flagged" if position in self.flagged else ""
        if position in self.answered:
            return f"answered{flag}"
        return f"unfinished{flag}" if position in self.unfinished else f"blank{flag}"


def question_of(attempt_id: int, position: int) -> tuple[Attempt, AskedQuestion] | None:
    row = db.session.execute(_ATTEMPT_AND_QUESTION, {"id": attempt_id, "position": position})
    found = row.first()
    return (found[0], found[1]) if found else None


def own_question(
    person_id: int, attempt_id: int, position: int
) -> tuple[AskedQuestion, int] | None:
    """The question and how many the attempt has. Saving needs no more of the attempt than that."""
    row = db.session.execute(_QUESTION_AND_OWNER, {"id": attempt_id, "position": position}).first()
    return (row[0], row.blueprint.count) if row and row.person_id == person_id else None


def sheet_of(attempt_id: int, position: int = 0) -> Sheet:
    sheet = Sheet()
    rows = db.session.connection().execute(_SHEET, {"id": attempt_id, "position": position})
    for number, answered, filled, flagged, entered in rows:
        (sheet.flagged.add if flagged else sheet.flagged.discard)(number)
        if answered:
            sheet.answered.add(number)
            sheet.unfinished.discard(number)
        elif filled:
            sheet.unfinished.add(number)
        sheet.entered = entered or sheet.entered
    return sheet


def is_blank(entered: Entered) -> bool:
    return not any(value.strip() for values in entered.values() for value in values)


def save(
    asked: AskedQuestion,
    entered: Entered,
    now: datetime,
    *,
    flagged: bool = False,
    shown_at: datetime | None = None,
) -> NotAnAnswer | None:
    """Keep what was entered, whatever it is, and say why if it is not yet an answer.

    A blank never erases an answer, so a stale second tab cannot. Raises NotRunning.
    """
    kept = None if is_blank(entered) else _bounded(entered)
    answer = problem = None
    if kept:
        try:
            answer = delivery_of(asked).read(asked, kept)
        except NotAnAnswer as error:
            problem = error
    entry = {
        "attempt": asked.run_id,
        "now": now,
        "position": asked.position,
        "entered": kept,
        "answer": answer,
        "flagged": flagged,
        "shown_at": shown_at,
        "at": now,
    }
    with writing():
        if not db.session.connection().execute(_ADD_IF_RUNNING, entry).rowcount:
            raise NotRunning("This attempt is paused or has ended, so that was not saved.")
    return problem


def _bounded(entered: Entered) -> dict[str, list[str]]:
    return {
        name[:_LONGEST_VALUE]: [value[:_LONGEST_VALUE] for value in values[:_MOST_VALUES]]
        for name, values in list(entered.items())[:_MOST_FIELDS]
    }
