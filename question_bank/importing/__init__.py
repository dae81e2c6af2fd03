"""An agency's own table of codes, read from sheets. See docs/import-formats.md."""

from question_bank.importing.csv_text import to_csv
from question_bank.importing.importer import import_table
from question_bank.importing.layout import KINDS, Block, Column, Kind, Layout, Role
from question_bank.importing.table import (
    Cause,
    Conflict,
    Finding,
    ImportedRow,
    ImportedTable,
    SheetChoiceNeeded,
    TableError,
)

__all__ = [
    "KINDS",
    "Block",
    "Cause",
    "Column",
    "Conflict",
    "Finding",
    "ImportedRow",
    "ImportedTable",
    "Kind",
    "Layout",
    "Role",
    "SheetChoiceNeeded",
    "TableError",
    "import_table",
    "to_csv",
]
