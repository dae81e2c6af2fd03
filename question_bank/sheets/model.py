"""Sheets, rows and cells, whatever format they came from."""

import re
import unicodedata
from dataclasses import dataclass
from string import ascii_uppercase

from question_bank.errors import ContentError

_LINE_END = re.compile("\r\n?|[\x0b\x0c\x85\u2028\u2029]")
_ODD_SPACE = re.compile("[\t\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m"  # A terminal's color code.
    "|(?<![^\x00-\x7f])[\u200c\u200d]+"  # Joiners matter only in emoji and other scripts.
    "|[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069"
    "\ud800-\udfff\ufeff\ufffe\uffff]"
)


class SheetError(ContentError):
    """A file cannot be read as a table."""


@dataclass(frozen=True, slots=True)
class Cell:
    """What a cell shows, and what the file marks about it. A date's text is ISO 8601."""

    text: str = ""
    was_number: bool = False
    was_date: bool = False
    struck_out: bool = False
    # The text belongs to a merged cell that starts in a row above.
    merged: bool = False


EMPTY = Cell()


@dataclass(frozen=True, slots=True)
class Row:
    """A row that holds something. `number` is 1-based, as a spreadsheet program shows it."""

    number: int
    cells: tuple[Cell, ...]
    hidden: bool = False

    def cell(self, column: int) -> Cell:
        """The cell in a 0-based column. Rows end at their last value, so it may be past the end."""
        return self.cells[column] if 0 <= column < len(self.cells) else EMPTY

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]


@dataclass(frozen=True, slots=True)
class Sheet:
    """A sheet without its blank rows. `warnings` tell of guesses made in reading it."""

    name: str
    rows: tuple[Row, ...]
    warnings: tuple[str, ...] = ()
    hidden: bool = False

    @property
    def width(self) -> int:
        return max((len(row.cells) for row in self.rows), default=0)


def column_name(column: int) -> str:
    """The letters that a spreadsheet program shows over a 0-based column."""
    before, last = divmod(column, 26)
    return (column_name(before - 1) if before else "") + ascii_uppercase[last]


def visible(text: str) -> str:
    """Text as a person sees it: plain spaces and line ends, no invisible marks, trimmed."""
    if text.isascii() and text.isprintable():
        return text.strip()
    text = _INVISIBLE.sub("", _ODD_SPACE.sub(" ", _LINE_END.sub("\n", text)))
    return unicodedata.normalize("NFC", text).strip()
