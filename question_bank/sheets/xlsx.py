"""XLSX workbooks, with the formatting that changes what a cell means."""

import io
import re
import warnings
from dataclasses import replace
from typing import Any

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import WorkSheetParser

from question_bank.sheets import limits
from question_bank.sheets.display import to_cell
from question_bank.sheets.model import Cell, Row, Sheet, visible

_OR_EQUAL = str.maketrans("><", "≥≤")
_UNCALCULATED = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^<>]*t="str")[^<>]*><f[^<>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
)


def read_xlsx(data: bytes) -> list[Sheet]:
    with warnings.catch_warnings():
        # openpyxl warns of features that it would lose on saving, and nothing is saved.
        warnings.filterwarnings("ignore", module="openpyxl")
        book = openpyxl.load_workbook(
            io.BytesIO(data), read_only=True, data_only=True, rich_text=True, keep_links=False
        )
        try:
            limits.check(len(book.worksheets), limits.MAX_SHEETS, "sheets")
            maker = limits.RowMaker()
            return [_read_sheet(worksheet, maker) for worksheet in book.worksheets]
        finally:
            book.close()


def _read_sheet(worksheet: Any, maker: limits.RowMaker) -> Sheet:
    """Uses openpyxl's parser directly.

    Its streaming interface omits merged cells and hidden rows, and its full interface builds
    every cell of a merged range, however large.
    """
    with worksheet._get_source() as source:
        xml = source.read()
    _check_before_parsing(xml)
    book = worksheet.parent
    parser = WorkSheetParser(
        io.BytesIO(xml),
        worksheet._shared_strings,
        data_only=True,
        epoch=book.epoch,
        date_formats=book._date_formats,
        timedelta_formats=book._timedelta_formats,
        rich_text=True,
    )
    rows: dict[int, Row] = {}
    underlined = []
    for number, parsed in parser.parse():
        sources = [ReadOnlyCell(worksheet, **cell) for cell in parsed if cell["value"] is not None]
        hidden = parser.row_dimensions.get(str(number), {}).get("hidden") in ("1", "true")
        if row := maker.make(number, {c.column - 1: _cell(c) for c in sources}, hidden):
            rows[number] = row
            if any(_has_underlined_sign(cell) for cell in sources):
                underlined.append(number)
    _fill_merged(rows, parser.merged_cells.mergeCell if parser.merged_cells else [])
    return Sheet(
        visible(worksheet.title),
        tuple(rows[number] for number in sorted(rows)),
        _warnings(underlined, xml),
        hidden=worksheet.sheet_state != "visible",
    )


def _check_before_parsing(xml: bytes) -> None:
    """Counting tags takes milliseconds, where parsing up to a limit takes seconds."""
    limits.check(xml.count(b"<c ") + xml.count(b"<row "), 2 * limits.MAX_CELLS, "formatted cells")
    limits.check(xml.count(b"</v>") + xml.count(b"</is>"), limits.MAX_CELLS, "cells")
    filled = sum(b"</v>" in row or b"</is>" in row for row in xml.split(b"</row>"))
    limits.check(filled, limits.MAX_ROWS, "rows")


def _runs(source: Any) -> list[tuple[str, Any]]:
    """A text cell's pieces, each with its font."""
    parts = source.value if isinstance(source.value, CellRichText) else [source.value]
    return [
        (part, source.font) if isinstance(part, str) else (part.text, part.font) for part in parts
    ]


def _means_or_equal(text: str, font: Any) -> bool:
    """An underlined sign, perhaps with its number. Underlined words are only emphasis."""
    return bool(font.u) and bool(re.search("[<>](?!=)", text)) and not re.search(r"[^\W\d]", text)


def _has_underlined_sign(source: Any) -> bool:
    is_text = isinstance(source.value, str | CellRichText)
    return is_text and any(_means_or_equal(*run) for run in _runs(source))


def _cell(source: Any) -> Cell:
    if isinstance(source.value, str | CellRichText):
        runs = _runs(source)
        text = "".join(t.translate(_OR_EQUAL) if _means_or_equal(t, f) else t for t, f in runs)
        struck_out = any(font.strike and part.strip() for part, font in runs)
        return Cell(visible(unescape(text)), struck_out=struck_out)
    cell = to_cell(source.value, source.number_format or "General")
    return replace(cell, struck_out=True) if source.font.strike else cell


def _fill_merged(rows: dict[int, Row], ranges: list[Any]) -> None:
    """Gives each row the value of a cell that is merged down into it."""
    last, work = max(rows, default=0), 0
    for merged in ranges:
        column = merged.min_col - 1
        top = rows.get(merged.min_row)
        if top is None or not top.cell(column).text:
            continue
        below = range(merged.min_row + 1, min(merged.max_row, last) + 1)
        work += len(below)
        limits.check(work, limits.MAX_CELLS, "merged cells")
        for row in [rows[number] for number in below if number in rows]:
            cells = [row.cell(at) for at in range(max(len(row.cells), column + 1))]
            cells[column] = replace(top.cell(column), merged=True)
            rows[row.number] = replace(row, cells=tuple(cells))


def _warnings(underlined: list[int], xml: bytes) -> tuple[str, ...]:
    found = []
    if underlined:
        numbers = ", ".join(map(str, underlined))
        found.append(f"An underlined > or < was read as ≥ or ≤ in these rows: {numbers}.")
    if formulas := _UNCALCULATED.findall(xml):
        found.append(
            f"Formulas with no saved result were read as empty ({len(formulas)}, the first in "
            f"{formulas[0].decode()}). Open the workbook in a spreadsheet program and save it."
        )
    return tuple(found)
