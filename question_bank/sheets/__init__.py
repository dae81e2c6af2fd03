"""Spreadsheet files and pasted cells, read as rows of text."""

from question_bank.sheets.model import Cell, Row, Sheet, SheetError, column_name
from question_bank.sheets.reading import read_file, read_pasted

__all__ = ["Cell", "Row", "Sheet", "SheetError", "column_name", "read_file", "read_pasted"]
