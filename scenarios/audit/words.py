"""Compare texts by their words."""

import re
from collections.abc import Iterable

ECHO_LENGTH = 6
_WORD = re.compile(r"[a-z0-9]+(?:'[a-z]+)?")
FILLERS = frozenset(
    {"a", "an", "the", "um", "uh", "oh", "well", "just", "so", "yes", "yeah", "okay", "like"}
)
_GRAMMAR = """and or of to in on at by for with from is are was were be been it its this that as
has have had not no any when who which than then there they them their he she his her i we you my
our do does what if but into out up one someone"""
STOP_WORDS = FILLERS | frozenset(_GRAMMAR.split())


def words(text: str) -> list[str]:
    return _WORD.findall(text.lower().replace("’", "'"))


def runs(texts: Iterable[str]) -> set[str]:
    """Every run of six consecutive words."""
    return {
        " ".join(listed[start : start + ECHO_LENGTH])
        for listed in map(words, texts)
        for start in range(len(listed) - ECHO_LENGTH + 1)
    }
