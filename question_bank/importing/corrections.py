"""Checks and applies what the user corrected."""

from collections.abc import Mapping
from dataclasses import replace

from question_bank.importing.layout import Kind, Layout, Role
from question_bank.importing.table import Cause, Finding, TableError, quoted
from question_bank.sheets import Cell, Sheet, column_name
from question_bank.sheets.model import visible

_WHOLE_CODE = (Role.CODE, Role.CODE_AND_DESCRIPTION)
_CODE_PARTS = (Role.PROTOCOL, Role.LEVEL, Role.DETERMINANT)


def check_layout(layout: Layout, sheet: Sheet, kind: Kind) -> None:
    indexes = [column.index for block in layout.blocks for column in block.columns]
    if not layout.blocks:
        raise TableError("Say which column holds the codes.")
    if len(set(indexes)) < len(indexes):
        raise TableError("A column can have only one role.")
    if max(indexes, default=0) >= sheet.width:
        raise TableError(f"The sheet ends at column {column_name(sheet.width - 1)}.")
    for block in layout.blocks:
        whole, parts = block.having(*_WHOLE_CODE), block.having(*_CODE_PARTS)
        if parts and kind != "mpds":
            raise TableError("Only an MPDS plan has protocol, level and determinant columns.")
        if len(whole) > 1:
            raise TableError(f"Columns {whole[0].letter} and {whole[1].letter} both hold the code.")
        if not whole and len(parts) < 2:
            raise TableError("Say which column holds the codes.")


def apply_edits(sheet: Sheet, edits: Mapping[str, str]) -> tuple[Sheet, list[Finding]]:
    """The sheet with cells retyped, each named as a spreadsheet names it (`A12`)."""
    if not edits:
        return sheet, []
    rows = {str(row.number): row for row in sheet.rows}
    columns = {column_name(at): at for at in range(sheet.width)}
    findings = []
    for address, text in edits.items():
        letters = address.rstrip("0123456789")
        number, column = address[len(letters) :], columns.get(letters.upper())
        if number not in rows or column is None:
            raise TableError(f"The table has no cell {quoted(address)}.")
        row = rows[number]
        cells = [row.cell(at) for at in range(max(len(row.cells), column + 1))]
        before, cells[column] = cells[column].text, Cell(visible(text))
        rows[number] = replace(row, cells=tuple(cells))
        message = f"{quoted(before)} was corrected to {quoted(cells[column].text)}."
        findings.append(Finding(cause=Cause.EDITED, row=row.number, message=message, cell=address))
    return replace(sheet, rows=tuple(rows.values())), findings
