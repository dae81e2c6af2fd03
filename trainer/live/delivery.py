"""The live call as a way of putting a question, wherever questions are put."""

from dataclasses import replace

from flask import render_template
from markupsafe import Markup

from question_bank.answers import Answer, NotAnAnswer
from question_bank.keys import CODE
from question_bank.pack import Pack, Task
from scenarios.generator import Generator, generator_for
from scenarios.literal import RECALL
from scenarios.live.marking import DISPOSITION, mark_call, mark_radio
from scenarios.live.play import CallSoFar
from scenarios.live.radio import radio_run
from scenarios.live.script import RadioScript
from scenarios.live.writer import live_call
from scenarios.questions import Question
from trainer.clock import now
from trainer.console.deliveries import Delivery, Entered, EntryForm, Marked
from trainer.live.debrief import call_debrief, radio_debrief
from trainer.live.entries import call_entry, disposition_entry
from trainer.live.events import moves_of
from trainer.live.models import LIVE
from trainer.live.moves import entries_in, listed_asks
from trainer.live.screen import screen_of, script_of
from trainer.live.target import target_seconds
from trainer.records.catalog import packs_in_use, store, stored_pack
from trainer.records.models import EXAM, AskedQuestion


def _closer() -> Generator | None:
    """The first disposition pack in use, stored so that the run keeps that version."""
    moment = now()
    for pack in packs_in_use(moment):
        if pack.kind == "disposition":
            store(pack, moment)
            return generator_for(pack)
    return None


class LiveCall(Delivery):
    name = LIVE
    label = "Live call"

    def offers(self, pack: Pack, task: Task) -> bool:
        return task in ("nature", "determinant", "status")

    def prepare(self, generator: Generator, question: Question) -> Question | None:
        if question.situation.startswith(RECALL):  # plain recall has no caller
            return None
        if question.task == "status":
            return radio_run(generator, question, _closer())
        return live_call(generator, question)

    def console(self, asked: AskedQuestion, form: EntryForm) -> Markup:
        script, screen = script_of(asked), screen_of(asked, now())
        if screen.entry_url and asked.run.kind == EXAM:
            # An exam saves every keystroke. A call under way is not yet an error.
            stale = isinstance(script, RadioScript)
            form = replace(form, error=None, entered={} if stale else form.entered)
        shared = {
            "asked": asked,
            "pack": stored_pack(asked.pack_digest),
            "screen": screen,
            "form": replace(form, entered=form.entered or screen.entered),
        }
        if isinstance(script, RadioScript):
            page = render_template("live/radio.html", closeout_pack=script.closeout_pack, **shared)
        else:
            asks, target = listed_asks(script), target_seconds()
            page = render_template("live/call.html", asks=asks, target=target, **shared)
        return Markup(page)

    def read(self, asked: AskedQuestion, entered: Entered) -> Answer:
        """Changes nothing, since an exam reads every save."""
        script, entries = script_of(asked), entries_in(moves_of(asked.id))
        if isinstance(script, RadioScript):
            if len(entries) < len(script.transmissions):
                raise NotAnAnswer(CODE, "Log every transmission first.")
            return {CODE: entries[script.featured].entry[CODE]} | disposition_entry(script, entered)
        if not entries:
            raise NotAnAnswer(CODE, "Enter the call first.")
        return call_entry(stored_pack(asked.pack_digest), asked.question.key, entered)

    def mark(self, asked: AskedQuestion, answer: Answer) -> Marked:
        script, pack = script_of(asked), stored_pack(asked.pack_digest)
        moves = moves_of(asked.id)
        entries = [move.entry for move in entries_in(moves)] if answer else []
        if isinstance(script, RadioScript):
            closer = stored_pack(script.closeout_pack) if script.closeout else None
            disposition = {CODE: answer[DISPOSITION]} if DISPOSITION in answer else {}
            return Marked(mark_radio(pack, closer, script, entries, disposition))
        grade = mark_call(pack, asked.question.key, script, next(iter(entries), {}), answer)
        call = CallSoFar(script, asked.question.call.context, moves)
        return Marked(grade, guessed=grade.marks[0].right and bool(call.unlearned))

    def feedback(self, asked: AskedQuestion, actions: Markup) -> Markup:
        script = script_of(asked)
        if isinstance(script, RadioScript):
            radio = radio_debrief(asked, script)
            page = render_template(
                "live/radio_debrief.html", debrief=radio, feedback=radio.feedback, actions=actions
            )
        else:
            call = call_debrief(asked, script)
            page = render_template(
                "live/call_debrief.html", debrief=call, feedback=call.feedback, actions=actions
            )
        return Markup(page)


DELIVERIES = [LiveCall()]
