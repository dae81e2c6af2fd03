"""One way of saying something: `(child, hard) {Person} [[won't wake up]].`

Tags in parentheses limit who says it and when, braces hold a slot or `{a|choice}` of words, and
double brackets mark a cue. Nothing in a wording is ever evaluated.
"""

import re
from dataclasses import dataclass
from functools import cache

HARD = "hard"
SLOT = re.compile(r"\{([^{}]+)\}")
CUE = re.compile(r"\[\[(.+?)\]\]")
_TAGS = re.compile(r"\(([a-z_, ]+)\)\s+")

Span = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Wording:
    text: str
    speakers: frozenset[str] = frozenset()
    hard: bool = False


@cache
def parse_wording(written: str) -> Wording:
    match = _TAGS.match(written)
    if match is None:
        return Wording(written)
    tags = frozenset(tag.strip() for tag in match[1].split(","))
    return Wording(written[match.end() :], tags - {HARD}, HARD in tags)


def without_markup(marked: str) -> tuple[str, tuple[Span, ...]]:
    """Plain text, and where its cues start and end."""
    text, cues = "", []
    for number, piece in enumerate(CUE.split(marked)):
        if number % 2:
            cues.append((len(text), len(text) + len(piece)))
        text += piece
    return text, tuple(cues)
