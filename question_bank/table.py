"""A pack's table: its entries, and finding one from what a person typed."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator

from rapidfuzz import fuzz, process, utils

from question_bank.documents import Document
from question_bank.errors import ContentError

NO_SUFFIX = "none"
_DETERMINANT = re.compile(r"0?([1-9]\d?)([A-EO])0*([1-9]\d?)([A-Z]?)")
_IGNORED = re.compile(r"[\s_.\-‐-―−]+")


class Entry(Document):
    """One row. A cell lists its accepted values, the printed one first; no cell means unknown."""

    code: str
    label: str
    topic: str = ""
    criterion: str = ""
    section: str = ""
    cells: dict[str, tuple[str, ...]] = {}
    aliases: tuple[str, ...] = ()
    suffixes: tuple[str, ...] = ()
    retired: bool = False
    replaced_by: str = ""
    action: bool = False
    """A right answer that is something to do rather than a code of the policy."""
    unasked: str = ""
    """Why no question is asked about this entry."""
    note: str = ""


def folded(text: str) -> str:
    """A code without the case, spacing, hyphens and omega spelling that are forgiven."""
    return _IGNORED.sub("", unicodedata.normalize("NFKC", text).upper()).replace("Ω", "O")


def split_determinant(text: str) -> tuple[str, str] | None:
    """`17-b-1p` as (`17B01`, `P`), or None for text that is not a determinant."""
    match = _DETERMINANT.fullmatch(folded(text).replace("OMEGA", "O"))
    if match is None:
        return None
    protocol, level, number, suffix = match.groups()
    return f"{protocol}{level}{int(number):02}", suffix


class Table:
    def __init__(self, entries: Iterable[Entry], *, determinants: bool) -> None:
        self._entries = {entry.code: entry for entry in entries}
        self._determinants = determinants
        self._spellings: dict[str, list[Entry]] = defaultdict(list)
        for entry in self._entries.values():
            for spelling in {self._split(s)[0] for s in (entry.code, *entry.aliases)}:
                self._spellings[spelling].append(entry)

    def __iter__(self) -> Iterator[Entry]:
        return iter(self._entries.values())

    def __contains__(self, code: str) -> bool:
        return code in self._entries

    def __getitem__(self, code: str) -> Entry:
        return self._entries[code]

    def _split(self, text: str) -> tuple[str, str]:
        return (self._determinants and split_determinant(text)) or (folded(text), "")

    def bare(self, code: str) -> str:
        """A code as a trainee chooses it: a determinant loses its suffix."""
        parts = self._determinants and split_determinant(code)
        return parts[0] if parts else code

    def rows_of(self, text: str) -> list[Entry]:
        """Every entry that the text spells, whatever its suffix."""
        return self._spellings.get(self._split(text)[0], [])

    def find(self, text: str, suffix: str = "") -> Entry | None:
        """The one entry meant. `suffix` stands in for a suffix that the text leaves out."""
        rows = self.rows_of(text)
        if self._determinants:
            suffix = self._split(text)[1] or suffix or NO_SUFFIX
            rows = [e for e in rows if suffix in e.suffixes] or [e for e in rows if not e.suffixes]
        if len(rows) > 1:
            rows = [entry for entry in rows if entry.code.upper() == text.strip().upper()]
        return rows[0] if len(rows) == 1 else None

    def require(self, text: str) -> Entry:
        if entry := self.find(text):
            return entry
        if letters := sorted({s for e in self.rows_of(text) for s in e.suffixes} - {NO_SUFFIX}):
            raise ContentError(
                f"{self.bare(text)} has rows only for the suffixes {', '.join(letters)}"
            )
        nearest = ", ".join(entry.code for entry in self.suggest(text))
        raise ContentError(f"unknown code {text!r}" + (f"; nearest: {nearest}" if nearest else ""))

    def meant_by(self, text: str) -> list[Entry]:
        """The one entry, or every row of a determinant that has none without a suffix."""
        rows = self.rows_of(text)
        if self._determinants and rows and not self._split(text)[1] and not self.find(text):
            return rows
        return [self.require(text)]

    def suggest(self, text: str, limit: int = 4) -> list[Entry]:
        names = {entry.code: f"{entry.code} {entry.label}" for entry in self if not entry.retired}
        found = process.extract(
            text[:80],
            names,
            scorer=fuzz.WRatio,
            processor=utils.default_process,
            limit=limit,
            score_cutoff=55,
        )
        return [self[code] for _, _, code in found]
