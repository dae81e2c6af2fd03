"""Tables as an XLSX workbook, written a row at a time so that memory stays flat."""

import re
from collections.abc import Iterable
from datetime import date, datetime
from tempfile import TemporaryDirectory
from typing import IO, Any

from xlsxwriter import Workbook

from trainer.output.tables import Cell, Kind, Table

SHEET_ROWS = 1_048_576
_CELL_CHARACTERS = 32_767
_NAME_CHARACTERS = 31
_NUMBER_FORMATS: dict[Kind, str] = {
    "text": "@",
    "integer": "#,##0",
    "number": "#,##0.00",
    "percent": "0.0%",
    "date": "yyyy-mm-dd",
    "datetime": "yyyy-mm-dd hh:mm:ss",
}
_WIDTHS: dict[Kind, int] = {"text": 26, "datetime": 20}


def write_xlsx(tables: Iterable[Table], file: IO[bytes]) -> None:
    """Write a sheet for each table. One too long for a sheet continues on the next."""
    with TemporaryDirectory() as scratch:
        options = {
            "constant_memory": True,
            "tmpdir": scratch,
            "remove_timezone": True,
            "use_zip64": True,
        }
        with Workbook(file, options) as book:
            for table in tables:
                _write_table(book, table)


def _write_table(book: Any, table: Table) -> None:
    formats = {kind: book.add_format({"num_format": f}) for kind, f in _NUMBER_FORMATS.items()}
    sheet, row = _add_sheet(book, table), 0
    for cells in table.cells():
        if row == SHEET_ROWS - 1:
            sheet.autofilter(0, 0, row, len(cells) - 1)
            sheet, row = _add_sheet(book, table), 0
        row += 1
        for column, (value, kind) in enumerate(cells):
            _write_cell(sheet, row, column, value, formats[kind])
    sheet.autofilter(0, 0, row, len(table.columns) - 1)


def _add_sheet(book: Any, table: Table) -> Any:
    sheet = book.add_worksheet(_sheet_name(table.title, {s.name for s in book.worksheets()}))
    header = book.add_format({"bold": True, "bg_color": "#E8EDF4", "bottom": 1})
    for index, column in enumerate(table.columns):
        sheet.set_column(index, index, max(_WIDTHS.get(column.kind, 12), len(column.name) + 4))
        _write_cell(sheet, 0, index, column.name, header)
    sheet.freeze_panes(1, 0)
    sheet.repeat_rows(0)
    return sheet


def _sheet_name(title: str, taken: set[str]) -> str:
    """A name that Excel accepts. It ignores case, and keeps "History" for itself."""
    used = {name.lower() for name in taken} | {"history"}
    words = " ".join(re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", title).split())
    base = words[:_NAME_CHARACTERS].strip("' ") or "Table"
    name, count = base, 1
    while name.lower() in used:
        count += 1
        suffix = f" ({count})"
        name = base[: _NAME_CHARACTERS - len(suffix)] + suffix
    return name


def _write_cell(sheet: Any, row: int, column: int, value: Cell, style: Any) -> None:
    if isinstance(value, date) and value.year < 1900:  # Before Excel's calendar begins.
        value = value.isoformat(" ") if isinstance(value, datetime) else value.isoformat()
    if isinstance(value, str):
        _write_text(sheet, row, column, value, style)
    elif isinstance(value, date):
        sheet.write_datetime(row, column, value, style)
    elif value is not None:
        sheet.write_number(row, column, value, style)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if len(text) > _CELL_CHARACTERS:
        text = text[: _CELL_CHARACTERS - 1] + "…"
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would copy this into the file as XML; in pieces, it is escaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)
