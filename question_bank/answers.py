"""Turn what a trainee entered into an answer, or say why it is not one yet."""

import re
from collections.abc import Mapping, Sequence

from question_bank.keys import CODE, Key
from question_bank.pack import JOINER, NOTHING, Field, Pack
from question_bank.table import Entry

Answer = dict[str, str]
"""Each field's value, spelled as the table spells it."""

_BETWEEN_CODES = re.compile(r"\s*(?:[+,/&]|\sand\s|\swith\s)\s*", re.IGNORECASE)
_LONGEST_ENTRY = 200


class NotAnAnswer(ValueError):
    """Ask again and count nothing. The message says nothing about the key."""

    def __init__(self, field: str, message: str, suggestions: Sequence[Entry] = ()) -> None:
        super().__init__(message)
        self.field = field
        self.suggestions = list(suggestions)


def _entry(pack: Pack, text: str, suffix: str) -> Entry | None:
    if entry := pack.table.find(text, suffix):
        return entry
    if pack.kind == "mpds" and (rows := pack.table.rows_of(text)):
        return rows[0]  # a real determinant, though the plan has no row for this suffix
    labeled = [entry for entry in pack.entries if entry.label.casefold() == text.casefold()]
    return labeled[0] if len(labeled) == 1 else None


def _pieces(pack: Pack, text: str) -> list[str]:
    if pack.kind != "status" or pack.table.find(text):
        return [text]
    pieces = [piece for piece in _BETWEEN_CODES.split(text) if piece]
    if len(pieces) == 1 and len(words := text.split()) == 2 and all(map(pack.table.find, words)):
        return words
    return pieces or [text]


def _code(pack: Pack, key: Key, typed: Sequence[str]) -> str:
    texts = [text.strip()[:_LONGEST_ENTRY] for text in typed if text.strip()]
    if not texts:
        raise NotAnAnswer(CODE, "Enter a code.")
    codes = []
    for piece in (piece for text in texts for piece in _pieces(pack, text)):
        entry = _entry(pack, piece, key.suffix)
        if entry is None:
            message = f"“{piece[:40]}” is not a code in this table."
            raise NotAnAnswer(CODE, message, pack.table.suggest(piece))
        codes.append(entry.code)
    wanted = len(pack.parts(key.codes[0]))  # the question says how many
    if len(set(codes)) != wanted:
        raise NotAnAnswer(CODE, f"This question takes {'two codes' if wanted > 1 else 'one code'}.")
    return JOINER.join(dict.fromkeys(codes))


def _value(field: Field, chosen: Sequence[str]) -> str:
    chosen = [value for value in chosen if value]
    if field.type == "set":
        members = {member for value in chosen for member in field.members(value)}
        if all(map(field.option, members)):
            return "+".join(o.value for o in field.options if o.value in members) or NOTHING
    elif not chosen:
        return "no" if field.type == "flag" else ""
    elif len(chosen) == 1 and (option := field.option(chosen[0])) and option.asked:
        return option.value
    raise NotAnAnswer(field.name, f"Choose {field.label.lower()} from the list.")


def parse_answer(pack: Pack, key: Key, entered: Mapping[str, Sequence[str]]) -> Answer:
    """Read the values entered for each field. An unchecked flag or set means no, or none."""
    answer = {CODE: _code(pack, key, entered.get(CODE, ()))} if key.asks_code else {}
    values = {field.name: _value(field, entered.get(field.name, ())) for field in pack.fields}
    options = [field.option(values[field.name]) for field in pack.fields]
    excused = {name for option in options if option for name in option.excuses}
    for field in pack.fields:
        if not values[field.name] and field.name not in excused:
            raise NotAnAnswer(field.name, f"Choose {field.label.lower()}.")
    return answer | {name: value for name, value in values.items() if value}


def best_answer(key: Key) -> Answer:
    code = {CODE: key.codes[0]} if key.asks_code else {}
    return code | {name: accepted[0] for name, accepted in key.values.items()}
