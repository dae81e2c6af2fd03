"""How large a file may be. Each limit is many times the largest real table."""

from collections.abc import Mapping

from question_bank.sheets.model import EMPTY, Cell, Row, SheetError

MEGABYTE = 1024 * 1024
MAX_BYTES = 10 * MEGABYTE
MAX_UNPACKED_BYTES = 50 * MEGABYTE
MAX_SHEETS = 200
MAX_ROWS = 50_000
MAX_COLUMNS = 500
MAX_CELLS = 1_000_000
MAX_CELL_LENGTH = 32_767


def check(amount: int, limit: int, what: str) -> None:
    if amount > limit:
        raise SheetError(f"The file has more than {limit:,} {what}, which is the limit.")


def check_size(size: int, limit: int, verb: str = "is") -> None:
    if size > limit:
        raise SheetError(f"The file {verb} more than {limit // MEGABYTE} MB, which is the limit.")


class RowMaker:
    """Makes the rows of one file, and stops as soon as they pass a limit."""

    def __init__(self) -> None:
        self._rows = 0
        self._cells = 0

    def make(self, number: int, cells: Mapping[int, Cell], hidden: bool = False) -> Row | None:
        """A row from its cells by 0-based column, or None if it is blank."""
        filled = {column: cell for column, cell in cells.items() if cell.text}
        if not filled:
            return None
        width = max(filled) + 1
        self._rows += 1
        self._cells += width
        check(width, MAX_COLUMNS, f"columns in row {number}")
        check(self._rows, MAX_ROWS, "rows")
        check(self._cells, MAX_CELLS, "cells")
        longest = max(len(cell.text) for cell in filled.values())
        check(longest, MAX_CELL_LENGTH, f"characters in one cell of row {number}")
        return Row(number, tuple(filled.get(column, EMPTY) for column in range(width)), hidden)
