"""Note how each live call went, in the transaction that makes its answer final."""

from scenarios.live.marking import ASK_FOR, caller_marks
from scenarios.live.play import CallSoFar
from scenarios.live.script import CallScript
from trainer.db import db
from trainer.live.events import moves_of
from trainer.live.models import LIVE, CallMeasure
from trainer.live.target import target_seconds
from trainer.records.models import AskedQuestion, FinalAnswer, Result


def measure(result: Result) -> None:
    """A call that was never picked up shows nothing of either skill."""
    if result.delivery != LIVE:
        return
    question = db.session.get_one(AskedQuestion, result.question_id).question
    script = question.live
    if not isinstance(script, CallScript) or not (moves := moves_of(result.question_id)):
        return
    call = CallSoFar(script, question.call.context, moves)
    marks, _ = caller_marks(script, db.session.get_one(FinalAnswer, result.question_id).given)
    # What was never heard is a fault of questioning, and shows nothing about typing.
    unheard = {need.ask for need in script.needs if not call.covers(need)}
    marks = [mark for mark in marks if ASK_FOR[mark.field] not in unheard]
    db.session.add(
        CallMeasure(
            question_id=result.question_id,
            asks_needed=len(script.needs),
            asks_covered=sum(map(call.covers, script.needs)),
            fields_needed=len(marks),
            fields_right=sum(mark.right for mark in marks),
            seconds_to_address=call.seconds_to_address,
            seconds_to_code=call.seconds_to_code,
            target_seconds=target_seconds(),
        )
    )
