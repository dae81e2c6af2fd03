"""Read the CAD form of a live call or a radio run."""

from question_bank.answers import Answer, NotAnAnswer, parse_answer
from question_bank.keys import CODE, Key
from question_bank.pack import Pack
from scenarios.live.marking import ADDRESS_FIELD, CALLER_FIELDS, DISPOSITION, UNIT
from scenarios.live.script import RadioScript
from trainer.console.deliveries import Entered
from trainer.forms import tidy
from trainer.records.catalog import stored_pack

LONGEST_FIELD = 120


def _text(entered: Entered, name: str) -> str:
    text: str = tidy(next(iter(entered.get(name, ())), ""))
    return text


def call_entry(pack: Pack, key: Key, entered: Entered) -> Answer:
    """Raises NotAnAnswer, and never for a reason that depends on the call."""
    caller = {name: _text(entered, name) for name in CALLER_FIELDS}
    if not caller[ADDRESS_FIELD]:
        raise NotAnAnswer(ADDRESS_FIELD, "Enter the address, or “none” if the call has none.")
    for name, text in caller.items():
        if len(text) > LONGEST_FIELD:
            raise NotAnAnswer(name, f"Keep each box to {LONGEST_FIELD} characters.")
    return parse_answer(pack, key, entered) | caller


def status_entry(pack: Pack, script: RadioScript, number: int, entered: Entered) -> Answer:
    unit = _text(entered, UNIT)
    if unit not in script.units:
        raise NotAnAnswer(UNIT, "Choose the unit.")
    return {UNIT: unit} | parse_answer(pack, script.transmissions[number].key, entered)


def disposition_entry(script: RadioScript, entered: Entered) -> Answer:
    if script.closeout is None:
        return {}
    typed = {CODE: entered.get(DISPOSITION, ())}
    try:
        answer = parse_answer(stored_pack(script.closeout_pack), script.closeout.key, typed)
    except NotAnAnswer as error:
        raise NotAnAnswer(DISPOSITION, str(error), error.suggestions) from error
    return {DISPOSITION: answer[CODE]}
