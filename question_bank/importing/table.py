"""The result of an import: rows, conflicts, and a finding for all that was left out or changed."""

from collections.abc import Mapping
from enum import StrEnum

from pydantic import BaseModel, ConfigDict

from question_bank.errors import ContentError
from question_bank.importing.layout import Kind, Layout


class TableError(ContentError):
    """No table can be imported from the sheets as they are."""


class SheetChoiceNeeded(TableError):
    """Several sheets hold codes. `sheets` gives each one's name and its number of codes."""

    def __init__(self, sheets: Mapping[str, int]) -> None:
        self.sheets = dict(sheets)
        listed = ", ".join(f'"{name}" ({count:,} codes)' for name, count in sheets.items())
        super().__init__(f"Several sheets hold codes. Choose one: {listed}.")


class Cause(StrEnum):
    """Why there is a finding. A page can group findings by it."""

    FILE = "file"
    NO_HEADER = "no_header"
    HEADER = "header"
    NOTE = "note"
    SECTION = "section"
    OUTSIDE_TABLE = "outside_table"
    STRAY_VALUE = "stray_value"
    NO_CODE = "no_code"
    LOCAL_CODE = "local_code"
    MANGLED = "mangled"
    REPAIRED = "repaired"
    DOUBTFUL = "doubtful"
    NO_DESCRIPTION = "no_description"
    REPEAT = "repeat"
    CONFLICT = "conflict"
    CHOSEN = "chosen"
    EDITED = "edited"


class _Result(BaseModel):
    model_config = ConfigDict(frozen=True)


class Finding(_Result):
    """`row` is None only for the file as a whole. `suggestion` is a likely text for `cell`."""

    cause: Cause
    row: int | None
    message: str
    cell: str = ""
    suggestion: str = ""

    def __str__(self) -> str:
        return f"Row {self.row}: {self.message}" if self.row else self.message


class ImportedRow(_Result):
    """One code with the agency's own values. `cell` is where the code stands, such as `A12`."""

    code: str
    description: str = ""
    criteria: str = ""
    category: str = ""
    priority: str = ""
    disciplines: tuple[str, ...] = ()
    responses: dict[str, str] = {}
    extras: dict[str, str] = {}
    row: int
    cell: str

    @property
    def needs_description(self) -> bool:
        """Whether the description is missing or only repeats the code, so gives nothing to ask."""
        return _letters(self.description) in ("", _letters(self.code))


class Conflict(_Result):
    """One code with several meanings. A choice names the `cell` of the meaning to keep."""

    code: str
    meanings: tuple[ImportedRow, ...]


class ImportedTable(_Result):
    """Each code once. Until a conflict is settled, `rows` holds its first meaning."""

    kind: Kind
    layout: Layout
    rows: tuple[ImportedRow, ...]
    conflicts: tuple[Conflict, ...]
    findings: tuple[Finding, ...]

    def require_settled(self) -> None:
        """Call before saving, so that no meaning is picked for the agency in silence."""
        for finding in self.findings:
            if finding.cause == Cause.CONFLICT:
                raise TableError(str(finding))


def quoted(*texts: str) -> str:
    """Cell texts for a one-line message."""
    line = " | ".join(" ".join(text.split()) for text in texts if text)
    return f'"{line}"' if len(line) <= 80 else f'"{line[:79]}…"'


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))
