"""A written call as an instructor types it: one line for each thing said."""

import re
from collections.abc import Sequence

from question_bank.errors import ContentError
from question_bank.own_calls import LONGEST_LINE, MOST_LINES, WrittenCall, WrittenLine
from question_bank.sheets.model import visible
from scenarios.calls import CALL_TAKER

_CALLER = "Caller"
_SPEAKER = re.compile(r"([^\W\d][\w'-]*(?: [\w'-]+)?):\s+(.+)")
_LONGEST_NAME = 20
_CALL_TAKERS = ("you", "dispatcher", "dispatch", "call taker", "calltaker")


def lines_of(text: str) -> list[str]:
    return [" ".join(line.split()) for line in visible(text).split("\n") if line.strip()]


def _line(text: str) -> WrittenLine:
    match = _SPEAKER.fullmatch(text)
    who, said = match.groups() if match and len(match[1]) <= _LONGEST_NAME else (_CALLER, text)
    if len(said) > LONGEST_LINE:
        raise ContentError(f"A line can have up to {LONGEST_LINE} characters. Split the long one.")
    return WrittenLine(who=CALL_TAKER if who.casefold() in _CALL_TAKERS else who, text=said)


def read_script(
    code: str, script: str, cues: Sequence[str] = (), because: str = "", accept: Sequence[str] = ()
) -> WrittenCall:
    """A line with no speaker before a colon is the caller's."""
    lines = tuple(map(_line, lines_of(script)))
    if not lines:
        raise ContentError("Write what the caller says.")
    if len(lines) > MOST_LINES:
        raise ContentError(f"A call can have up to {MOST_LINES} lines, so that it fits the screen.")
    return WrittenCall(
        code=code, lines=lines, cues=tuple(cues), because=because, accept=tuple(accept)
    )


def missing_cues(call: WrittenCall) -> list[str]:
    return [cue for cue in call.cues if not any(cue in line.text for line in call.lines)]


def script_of(call: WrittenCall) -> str:
    return "\n".join(f"{line.who}: {line.text}" for line in call.lines)
