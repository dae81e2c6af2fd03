"""What codes look like, alone or in one cell with their description."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

MAX_CODE_LENGTH = 60
_COMPACT = re.compile(r"(?:(?i:code|signal|sig) )?(?=\S*[^\W_])\S{1,14}|\d\S* [A-Z]{1,3}")
_DELIMITED = re.compile(r"(.{1,40}?)(?: [-–—]+ |\s?[=—]\s?|: |\s?\.{3,}\s?|\n)(.+)", re.S)
_HYPHENED = re.compile(r"([A-Z0-9-]{1,14}?)[-–:]([A-Z][a-z].*)", re.S)
_FIRST_WORD = re.compile(r"((?:(?i:code|signal|sig) )?\S{1,14}?)[.):,]?\s+(.+)", re.S)
_BRACKETED = re.compile(r"(.+) [(\[]([A-Z0-9][A-Z0-9./-]{0,13})[)\]]", re.S)
_BULLET = re.compile(r"^[•▪·*-] +")


def share(flags: Sequence[object]) -> float:
    return sum(map(bool, flags)) / len(flags) if flags else 0


def has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def is_compact(text: str) -> bool:
    """Whether text is short and unbroken, as most agencies' codes are."""
    return bool(_COMPACT.fullmatch(text))


def split_code(text: str, *, any_word: bool = False) -> tuple[str, str] | None:
    """The code and the description that share a cell.

    A first word counts as a code if it stands out from the rest, or if `any_word` says that the
    column is known to start with codes.
    """
    text = _BULLET.sub("", text)
    marked = _DELIMITED.fullmatch(text) or _HYPHENED.fullmatch(text)
    if marked and is_compact(marked[1].strip()):
        return marked[1].strip(), marked[2].strip()
    word = _FIRST_WORD.fullmatch(text)
    if word and (has_digit(word[1]) or (word[1].isupper() and not word[2].isupper())):
        return word[1], word[2]
    if marked and marked[1].isupper():
        return marked[1].strip(), marked[2].strip()
    if bracketed := _BRACKETED.fullmatch(text):
        return bracketed[2], bracketed[1]
    return (word[1], word[2]) if word and any_word and word[1].isupper() else None


@dataclass(frozen=True)
class Shape:
    """What nearly all of a column's codes have in common, to tell them from titles and notes."""

    compact: bool
    capitals: bool
    digits: bool

    @classmethod
    def of(cls, codes: Sequence[str]) -> "Shape":
        return cls(
            compact=share([is_compact(code) for code in codes]) >= 0.9,
            capitals=share([code == code.upper() for code in codes]) >= 0.9,
            digits=share([has_digit(code) for code in codes]) >= 0.95,
        )

    def fits(self, text: str) -> bool:
        return (
            len(text) <= MAX_CODE_LENGTH
            and any(map(str.isalnum, text))
            and not text.endswith((":", "."))
            and not text.startswith(("#", "*"))
            and (is_compact(text) or not self.compact)
            and (text == text.upper() or not self.capitals)
            and (has_digit(text) or not self.digits)
        )
