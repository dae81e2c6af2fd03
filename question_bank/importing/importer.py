"""From sheets to a table: choose the sheet, find its layout, read it, and account for the rest."""

from collections.abc import Iterator, Mapping, Sequence

from question_bank.importing import headers
from question_bank.importing.corrections import apply_edits, check_layout
from question_bank.importing.detection import detect_layout, holds_codes
from question_bank.importing.layout import KINDS, Kind, Layout, Role
from question_bank.importing.merging import merge_repeats
from question_bank.importing.rows import BlockReader
from question_bank.importing.table import (
    Cause,
    Finding,
    ImportedRow,
    ImportedTable,
    SheetChoiceNeeded,
    TableError,
    quoted,
)
from question_bank.sheets import Sheet, column_name

_STRAYS_LISTED = 20


def import_table(
    sheets: Sequence[Sheet],
    kind: Kind,
    *,
    sheet: str | None = None,
    header_row: int | None = None,
    layout: Layout | None = None,
    edits: Mapping[str, str] | None = None,
    choices: Mapping[str, str] | None = None,
) -> ImportedTable:
    """Reads a table of codes. It stores nothing, so call it again with each correction.

    `header_row` (0 for none) has the columns found afresh, while `layout` is used as it stands.
    `edits` retypes cells, as in `{"A12": "11-7"}`. `choices` settles conflicts by the cell of the
    meaning to keep, as in `{"FP": "A231"}`; a choice that fits no meaning leaves its conflict open.
    """
    if kind not in KINDS:
        raise TableError(f"The kind of table must be one of: {', '.join(KINDS)}.")
    name = layout.sheet if layout else sheet
    source = _named_sheet(sheets, name) if name else _only_sheet_with_codes(sheets, kind)
    layout = layout or detect_layout(source, kind, header_row)
    if layout is None:
        raise _no_codes(source, kind)
    check_layout(layout, source, kind)
    source, findings = apply_edits(source, edits or {})
    found = _read_blocks(source, layout, kind, findings)
    rows, conflicts, merged = merge_repeats(found, choices or {})
    if not rows and not any(finding.cause == Cause.MANGLED for finding in findings):
        raise _no_codes(source, kind)
    findings += merged
    findings += [_undescribed(row) for row in rows if row.needs_description]
    findings += _about_file(sheets, source, layout, rows)
    findings += [*_outside_table(source, layout), *_strays(source, layout)]
    return ImportedTable(
        kind=kind,
        layout=layout,
        rows=tuple(rows),
        conflicts=tuple(conflicts),
        findings=tuple(sorted(findings, key=lambda finding: finding.row or 0)),
    )


def _named_sheet(sheets: Sequence[Sheet], name: str) -> Sheet:
    alike = [sheet for sheet in sheets if sheet.name.casefold() == name.strip().casefold()]
    if not alike:
        names = ", ".join(quoted(sheet.name) for sheet in sheets)
        raise TableError(f"There is no sheet {quoted(name)} with anything in it. Sheets: {names}.")
    return alike[0]


def _only_sheet_with_codes(sheets: Sequence[Sheet], kind: Kind) -> Sheet:
    if len(sheets) == 1:
        return sheets[0]
    found = [
        (sheet, layout)
        for sheet in sheets
        if (layout := detect_layout(sheet, kind)) and holds_codes(layout, sheet)
    ]
    found = [(sheet, layout) for sheet, layout in found if not sheet.hidden] or found
    if not found:
        names = ", ".join(quoted(sheet.name) for sheet in sheets)
        raise TableError(f"No sheet seems to hold {_wanted(kind)}. Name the one to read: {names}.")
    if len(found) > 1:
        codes = {sheet.name: _read_blocks(sheet, layout, kind, []) for sheet, layout in found}
        raise SheetChoiceNeeded({name: len({r.code for r in rows}) for name, rows in codes.items()})
    return found[0][0]


def _read_blocks(
    sheet: Sheet, layout: Layout, kind: Kind, findings: list[Finding]
) -> list[ImportedRow]:
    body = [row for row in sheet.rows if layout.covers(row)]
    rows = []
    for block in layout.blocks:
        reader = BlockReader(body, block, kind)
        reader.read()
        rows += reader.rows
        findings += reader.findings
    return rows


def _wanted(kind: Kind) -> str:
    return "MPDS codes such as 17B01" if kind == "mpds" else f"{kind} codes"


def _no_codes(sheet: Sheet, kind: Kind) -> TableError:
    return TableError(
        f"No {_wanted(kind)} were found in {quoted(sheet.name)}. Put the codes in one column and "
        "their meanings in the next, under the headings Code and Description."
    )


def _undescribed(row: ImportedRow) -> Finding:
    fault = "a description that only repeats the code" if row.description else "no description"
    message = f"{row.code} has {fault}, so it cannot be quizzed until someone describes it."
    return Finding(cause=Cause.NO_DESCRIPTION, row=row.row, message=message, cell=row.cell)


def _about_file(
    sheets: Sequence[Sheet], source: Sheet, layout: Layout, rows: list[ImportedRow]
) -> Iterator[Finding]:
    for warning in source.warnings:
        yield Finding(cause=Cause.FILE, row=None, message=warning)
    if others := [quoted(sheet.name) for sheet in sheets if sheet.name != source.name]:
        message = f"Only sheet {quoted(source.name)} was read, not {', '.join(others)}."
        yield Finding(cause=Cause.FILE, row=None, message=message)
    names = [column.name for block in layout.blocks for column in block.columns if column.name]
    if rows and not layout.header_row:
        message = f"There is no header, so {quoted(rows[0].code)} is read as the first code."
        yield Finding(cause=Cause.NO_HEADER, row=rows[0].row, message=message)
    elif names and not any(map(headers.is_heading, names)):
        message = f"{quoted(*names)} is read as the header, not as a code."
        yield Finding(cause=Cause.HEADER, row=layout.header_row, message=message)


def _outside_table(sheet: Sheet, layout: Layout) -> Iterator[Finding]:
    for row in sheet.rows:
        if not layout.covers(row) and row.number != layout.header_row:
            side = (
                "above the header" if row.number < (layout.header_row or 0) else "below the table"
            )
            message = f"Not imported: {quoted(*row.texts)} is {side}."
            yield Finding(cause=Cause.OUTSIDE_TABLE, row=row.number, message=message)


def _strays(sheet: Sheet, layout: Layout) -> Iterator[Finding]:
    """Values in columns that are not read: one by one, unless a column is full of them."""
    read = {c.index for block in layout.blocks for c in block.columns if c.role != Role.IGNORE}
    strays: dict[int, list[tuple[int, str]]] = {}
    for row in filter(layout.covers, sheet.rows):
        for at, cell in enumerate(row.cells):
            if cell.text and at not in read:
                strays.setdefault(at, []).append((row.number, cell.text))
    for at, values in strays.items():
        letter, many = column_name(at), len(values) > _STRAYS_LISTED
        more = f", with {len(values) - 1:,} more values below it" if many else ""
        for number, text in values[:1] if many else values:
            message = (
                f"Not imported: {quoted(text)} is in column {letter}, which is not read{more}."
            )
            yield Finding(
                cause=Cause.STRAY_VALUE, row=number, message=message, cell=f"{letter}{number}"
            )
