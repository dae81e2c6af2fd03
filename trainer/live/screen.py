"""What the console may show of a live question: only what has been played so far."""

from dataclasses import dataclass, field
from datetime import datetime

from flask import url_for

from question_bank.keys import CODE
from question_bank.pack import Pack
from scenarios.calls import Line
from scenarios.live.marking import UNIT, coding_of, in_brief
from scenarios.live.play import CallSoFar, Move, Said
from scenarios.live.script import CallScript, RadioScript
from trainer.console.deliveries import Entered
from trainer.live.events import as_moves, events_of, seconds_on_call
from trainer.live.moves import entries_in
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion

RINGING, OPEN, ENTERED = "ringing", "open", "entered"


@dataclass
class Screen:
    phase: str = RINGING
    seconds: float = 0.0
    rows: list[Said] = field(default_factory=list)
    context: tuple[Line, ...] = ()
    entry_url: str = ""
    """Where the form goes next. Empty once it is for the page that holds the question."""
    entered: Entered = field(default_factory=dict)
    board: dict[str, Move | None] = field(default_factory=dict)
    """Each unit's latest logged status."""
    two_codes: bool = False


def script_of(asked: AskedQuestion) -> CallScript | RadioScript:
    assert asked.question.live is not None
    return asked.question.live


def _as_entered(pack: Pack, entry: Move) -> Entered:
    sets = {each.name: each for each in pack.fields if each.type == "set"}
    values = {n: sets[n].members(v) if n in sets else [v] for n, v in entry.entry.items()}
    return values | {CODE: [pack.table.bare(entry.entry[CODE])]}


def _call(asked: AskedQuestion, script: CallScript, moves: list[Move], screen: Screen) -> None:
    screen.context = asked.question.call.context
    call = CallSoFar(script, screen.context, moves)
    screen.rows = call.timeline
    if call.first_entry:
        screen.phase, screen.entry_url = ENTERED, ""
        screen.entered = _as_entered(stored_pack(asked.pack_digest), call.first_entry)


def _radio(asked: AskedQuestion, script: RadioScript, moves: list[Move], screen: Screen) -> None:
    pack, logged = stored_pack(asked.pack_digest), entries_in(moves)
    screen.context = (Line(who="Incident", text=script.incident),)
    for number, (transmission, since) in enumerate(zip(script.everything, moves, strict=False)):
        screen.rows += [Said(since.seconds, n) for n in (*transmission.notes, *transmission.lines)]
        for move in logged[number : number + 1]:
            status = f"{move.entry[UNIT]}: {in_brief(pack, coding_of(move.entry))}"
            screen.rows.append(Said(move.seconds, Line(who="CAD", text=status)))
            screen.board[move.entry[UNIT]] = move
    if len(logged) == len(script.transmissions):
        screen.phase, screen.entry_url = ENTERED, ""
    else:
        screen.entry_url = url_for("live.move", question_id=asked.id, to="enter", n=len(logged))
        screen.two_codes = len(pack.parts(script.transmissions[len(logged)].key.codes[0])) > 1


def screen_of(asked: AskedQuestion, now: datetime) -> Screen:
    script, events = script_of(asked), events_of(asked.id)
    screen = Screen(entry_url=url_for("live.move", question_id=asked.id, to="enter"))
    if isinstance(script, RadioScript):
        screen.board = dict.fromkeys(script.units)
    if not events:
        return screen
    screen.phase, screen.seconds = OPEN, seconds_on_call(asked, events, now)
    if isinstance(script, RadioScript):
        _radio(asked, script, as_moves(events), screen)
    else:
        _call(asked, script, as_moves(events), screen)
    return screen
