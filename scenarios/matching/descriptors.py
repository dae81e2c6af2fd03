"""Whether an imported determinant means what one of ours does. Words decide, not numbers."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from rapidfuzz import process
from rapidfuzz.distance import OSA

from question_bank.catalog import builtin_packs
from question_bank.conditions import Condition
from question_bank.documents import Document, place_of, read_yaml, validated
from question_bank.pack import Pack
from question_bank.table import Entry, split_determinant
from scenarios.matching.words import stem

_LONGEST_TEXT = 400
_SUFFIX_TEXT = re.compile(r"(.*\S)\s*[-–—]\s+(.+)", re.DOTALL)
_ASIDE = re.compile(r"\([^()]*\)")
_SPAN = re.compile(r"(?:between )?(\d+) ?(?:-|–|to|and) ?(\d+)")
_SIDES = {
    "over": r">=?|≥|\b(?:over|above|past|at least|(?:older|more|greater) than)\b",
    "under": r"<=?|≤|\b(?:under|below|inside|up to|short of|(?:younger|less) than)\b",
}
_UNITS = frozenset(map(stem, ["minutes", "hours", "days", "weeks", "months", "feet", "meters"]))
_GOES_WITHOUT_SAYING = frozenset({"no-priority", "symptom"})


class SuffixMeaning(Document):
    meaning: str
    when: Condition


class Phrasing(Document):
    rewordings: dict[str, str]
    ignored: frozenset[str]
    suffixes: tuple[SuffixMeaning, ...]


@dataclass(frozen=True, slots=True)
class _Protocol:
    complaint: frozenset[str]
    """Words that only name the protocol."""
    findings: frozenset[str]
    """Every word of its descriptors."""


@cache
def phrasing() -> Phrasing:
    path = Path(__file__).parent / "descriptors.yaml"
    return validated(Phrasing, read_yaml(path), place_of(path))


@cache
def our_plan() -> Pack:
    return next(pack for pack in builtin_packs() if pack.kind == "mpds")


def protocol_and_level(code: str) -> tuple[str, str]:
    """Both are empty for text that is no determinant."""
    parts = split_determinant(code)
    return (parts[0][:-3], parts[0][-3]) if parts else ("", "")


def without_suffix(code: str, descriptor: str) -> tuple[str, str]:
    """A row's descriptor, and what its suffix means if it says so after a dash."""
    parts = split_determinant(code)
    match = _SUFFIX_TEXT.fullmatch(descriptor[:_LONGEST_TEXT]) if parts and parts[1] else None
    return (match[1], match[2]) if match else (descriptor, "")


@lru_cache(maxsize=4096)
def findings(text: str) -> frozenset[str]:
    """Its words, with a "no" tied to the word after it and a number to its side."""
    text = " ".join(text.casefold().split())
    for pattern, reworded in phrasing().rewordings.items():
        text = re.sub(pattern, reworded, text)
    text = _SPAN.sub(r">\1 <\2", text)
    for side, signs in _SIDES.items():
        text = re.sub(rf"(?:{signs})\s*(?:the (?:age )?cutoff of )?(\d+)", rf" {side}:\1 ", text)
    text = re.sub(r"\b(?:no|not|non|without|w/o)[ -]+", "no:", text)
    words = re.findall(r"(?:no:|over:|under:)?[^\W_]+", text.replace("'", "").replace("’", ""))
    return frozenset(stem(w).replace(":", "-") for w in words if w not in phrasing().ignored)


@cache
def _protocol(number: str) -> _Protocol:
    rows = [e for e in our_plan().entries if protocol_and_level(e.code)[0] == number]
    openings = Counter(row.label.split(",")[0] for row in rows if "," in row.label)
    names = [*(row.topic for row in rows[:1]), *(text for text, _ in openings.most_common(1))]
    words = frozenset().union(*(findings(row.label) for row in rows))
    return _Protocol(findings(" ".join(names)), words)


def _respelled(words: frozenset[str], known: frozenset[str]) -> set[str]:
    """Forgive one slip in a long word."""
    fixed = set()
    for word in words:
        near = process.extractOne(word, sorted(known), scorer=OSA.distance, score_cutoff=1)
        fixed.add(near[0] if near and len(word) > 5 and word.isalpha() else word)
    return fixed


def descriptor_agrees(code: str, descriptor: str, entry: Entry) -> bool:
    """Whether it is in the entry's protocol, with the same findings and thresholds and no others.

    An aside in parentheses may explain, but not add a threshold or another row's finding.
    """
    number = protocol_and_level(code)[0]
    if not number or number != protocol_and_level(entry.code)[0]:
        return False
    protocol, text = _protocol(number), without_suffix(code, descriptor)[0]
    if len(text) > _LONGEST_TEXT:
        return False
    ours = findings(entry.label)
    needed = ours - protocol.complaint or ours
    theirs = _respelled(findings(text), protocol.findings)
    stated = _respelled(findings(_ASIDE.sub(" ", text)), protocol.findings)
    if not (theirs and needed <= theirs):
        return False
    spelled_out = ours | findings(entry.criterion)
    telling = {
        word
        for word in theirs - stated - _GOES_WITHOUT_SAYING
        if word in protocol.findings or word in _UNITS or not word.isalpha()
    }
    of_other_rows = protocol.findings - protocol.complaint - ours
    return stated <= spelled_out - of_other_rows and telling <= spelled_out
