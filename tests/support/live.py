"""Builders that take live calls and radio runs through the real moves."""

from question_bank.answers import best_answer
from question_bank.keys import CODE
from scenarios.live.marking import ADDRESS_FIELD, DISPOSITION, NAME_FIELD, PHONE_FIELD, UNIT
from tests.support import records
from trainer.clock import now
from trainer.live import moves
from trainer.live.models import LIVE
from trainer.practice.runs import submit
from trainer.practice.selection import Selection
from trainer.records.runs import ask


def asked(person, pack="redcom", code=None, *, where=None, difficulty="medium"):
    """A ringing call. `where` picks among the questions that could be drawn."""
    run = records.run(person, pack=pack)
    selection = Selection(
        pack=pack, codes=[code] if code else [], delivery=LIVE, difficulty=difficulty
    )
    draws = (selection.draw(f"live {run.id} {n}", now()) for n in range(400))
    drawn = next(each for each in draws if where is None or where(each.question))
    return ask(run.id, 1, [drawn], now())[0]


def _coding(key):
    answer = best_answer(key)
    values = {name: value.split("+") for name, value in answer.items() if name != CODE}
    return values | {CODE: answer[CODE].split(" + ")}


def entry(question, *, first=False, **changes):
    """The right form for a call, at its first entry or at its end."""
    script = question.question.live
    caller = {
        ADDRESS_FIELD: script.place.written if script.place else "none",
        PHONE_FIELD: script.phone,
        NAME_FIELD: script.name,
    }
    fields = {name: [value] for name, value in (caller | changes).items()}
    return _coding(script.first_key if first else question.question.key) | fields


def status(transmission):
    return _coding(transmission.key) | {UNIT: [transmission.unit]}


def closeout(script):
    return {DISPOSITION: [script.closeout.key.code]} if script.closeout else {}


def answered(person, pack="redcom", code=None, *, asks=True, where=None, **changes):
    """A finished practice call: every needed question asked, or with `asks=False` none."""
    question = asked(person, pack, code, where=where)
    script = question.question.live
    moves.pick_up(question, now())
    for need in script.needs if asks else ():
        moves.ask(question, script, need.ask, "", now())
    moves.enter(question, script, entry(question, first=True, **changes), now())
    submit(question, entry(question, **changes), now())
    return question
