"""Scenes of live calls and radio runs, taken move by move."""

from question_bank.answers import best_answer
from scenarios.live.marking import ADDRESS_FIELD, DISPOSITION, NAME_FIELD, PHONE_FIELD, UNIT
from scenarios.live.script import CallScript, RadioScript
from trainer.demo.learners import Learner, typed
from trainer.demo.practicing import start_practice
from trainer.live import moves
from trainer.live.models import LIVE
from trainer.live.screen import script_of
from trainer.practice import runs
from trainer.practice.selection import Selection
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion


def take_calls(learner: Learner, pack_id: str, length: int) -> None:
    run = start_practice(learner, Selection(pack=pack_id, delivery=LIVE), length)
    for position in range(1, length + 1):
        asked = runs.open_question(run, position, learner.at)
        script = script_of(asked)
        moves.pick_up(asked, learner.wait(2, 5))
        if isinstance(script, RadioScript):
            _work_the_radio(learner, asked, script)
        else:
            _take_call(learner, asked, script)
        learner.wait(15, 45)


def _take_call(learner: Learner, asked: AskedQuestion, script: CallScript) -> None:
    pack, question = stored_pack(asked.pack_digest), asked.question
    for need in script.needs:
        if learner.random.random() < learner.ability + 0.05:
            moves.ask(asked, script, need.ask, "", learner.wait(6, learner.part.seconds / 2))
    caller = {
        ADDRESS_FIELD: [script.place.written if script.place else "none"],
        PHONE_FIELD: [script.phone],
        NAME_FIELD: [script.name],
    }
    right = learner.knows(question)
    answer = learner.answer(pack, question, right)
    first = best_answer(script.first_key) if right else answer
    moves.enter(asked, script, typed(pack, first) | caller, learner.wait(8, 20))
    runs.submit(asked, typed(pack, answer) | caller, learner.wait(6, 15))


def _work_the_radio(learner: Learner, asked: AskedQuestion, script: RadioScript) -> None:
    pack = stored_pack(asked.pack_digest)
    for number, heard in enumerate(script.transmissions):
        status = typed(pack, best_answer(heard.key)) | {UNIT: [heard.unit]}
        moves.log_status(asked, script, number, status, learner.wait(6, 12))
    closeout = {DISPOSITION: [script.closeout.key.code]} if script.closeout else {}
    runs.submit(asked, closeout, learner.wait(5, 12))
