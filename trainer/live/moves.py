"""What a trainee can do on a live call. Doing any of it twice is harmless."""

from collections.abc import Sequence
from datetime import datetime

from scenarios.live.asks import Ask, all_asks
from scenarios.live.matcher import LONGEST, match
from scenarios.live.play import ASK, ENTRY, PICKUP, Move
from scenarios.live.script import REPEAT, CallScript, RadioScript
from trainer.console.deliveries import Entered
from trainer.errors import UserError
from trainer.forms import tidy
from trainer.live.entries import call_entry, status_entry
from trainer.live.events import add_move
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion

MOST_MOVES = 200


class Unclear(ValueError):
    """Nothing was asked. `nearest` are the questions to offer."""

    def __init__(self, message: str, nearest: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.nearest = list(nearest)


def listed_asks(script: CallScript) -> dict[str, Ask]:
    """The pack's list as it stood when the call was written."""
    answered = {REPEAT, *script.exchanges, *script.draws}
    return {name: ask for name, ask in all_asks().items() if name in answered}


def entries_in(moves: Sequence[Move]) -> list[Move]:
    return [move for move in moves if move.kind == ENTRY]


def _require_pickup(moves: list[Move]) -> None:
    if not moves:
        raise UserError("Answer the call first.")


def pick_up(asked: AskedQuestion, now: datetime) -> None:
    add_move(asked, lambda moves: None if moves else Move(PICKUP), now)


def _understood(script: CallScript, picked: str, typed: str) -> str:
    asks = listed_asks(script)
    if picked in asks:
        return picked
    if not typed:
        raise Unclear("Type a question, or pick one from the list.")
    if len(typed) > LONGEST:
        raise Unclear("That is too long for a caller to follow. Ask one short question.")
    found = match(typed, asks)
    if found.ask:
        return found.ask
    if found.nearest:
        raise Unclear("Which of these do you mean?", found.nearest)
    raise Unclear("That is not like any question here. Try other words, or the list.")


def ask(asked: AskedQuestion, script: CallScript, picked: str, typed: str, now: datetime) -> None:
    """Raises Unclear."""
    typed = "" if picked else tidy(typed)
    move = Move(ASK, ask=_understood(script, picked, typed), typed=typed)

    def choose(moves: list[Move]) -> Move:
        _require_pickup(moves)
        if len(moves) >= MOST_MOVES:
            raise Unclear("The caller has told you all they can. Enter the call.")
        return move

    add_move(asked, choose, now)


def enter(asked: AskedQuestion, script: CallScript, entered: Entered, now: datetime) -> None:
    """The first entry. Raises NotAnAnswer."""
    pack = stored_pack(asked.pack_digest)

    def choose(moves: list[Move]) -> Move | None:
        _require_pickup(moves)
        if entries_in(moves):
            return None
        return Move(ENTRY, entry=call_entry(pack, script.first_key, entered))

    add_move(asked, choose, now)


def log_status(
    asked: AskedQuestion, script: RadioScript, number: int, entered: Entered, now: datetime
) -> None:
    """`number` is the transmission that the page showed, from 0. Raises NotAnAnswer."""
    pack = stored_pack(asked.pack_digest)

    def choose(moves: list[Move]) -> Move | None:
        _require_pickup(moves)
        if number != len(entries_in(moves)) or number >= len(script.transmissions):
            return None
        return Move(ENTRY, entry=status_entry(pack, script, number, entered))

    add_move(asked, choose, now)
