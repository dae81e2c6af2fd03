"""Takes a code's description and other values from its row."""

import re
from collections.abc import Iterator

from question_bank.importing.columns import MARKED, UNMARKED
from question_bank.importing.layout import Block, Column, Role
from question_bank.importing.mangled import is_error
from question_bank.importing.table import Cause, Finding, ImportedRow, quoted
from question_bank.sheets import Row

_DISCIPLINE_SEPARATOR = re.compile(r"[,;/&+|\n]|\band\b", re.I)
_WHOLE_DECIMAL = re.compile(r"^(\d+)\.0+$")
_FORMULA_GUARD = re.compile("^'(?=[-=+@])")


def tidy(text: str) -> str:
    """One line with single spaces, and without the apostrophe that guards against a formula."""
    return _FORMULA_GUARD.sub("", " ".join(text.split()))


def build_row(row: Row, block: Block, code: str, cell: str, text: str, section: str) -> ImportedRow:
    """`text` is a description that shared the code's cell. `section` is the title above."""

    def joined(role: Role) -> str:
        return " ".join(filter(None, (tidy(row.cell(c.index).text) for c in block.having(role))))

    marks = block.having(Role.DISCIPLINE_MARK)
    marked = [c.label for c in marks if row.cell(c.index).text.casefold() in MARKED]
    lists = "\n".join(row.cell(c.index).text for c in block.having(Role.DISCIPLINES))
    listed = list(filter(None, map(tidy, _DISCIPLINE_SEPARATOR.split(lists.replace("N/A", "")))))
    return ImportedRow(
        code=code,
        description=" ".join(filter(None, (tidy(text), joined(Role.DESCRIPTION)))),
        criteria=_criteria(row, block.having(Role.CRITERIA)),
        category=joined(Role.CATEGORY) or section,
        priority=_WHOLE_DECIMAL.sub(r"\1", joined(Role.PRIORITY)),
        disciplines=tuple(dict.fromkeys(listed + marked)),
        responses=_by_heading(row, block, block.having(Role.RESPONSE)),
        extras=_by_heading(row, block, block.having(Role.EXTRA) + _unclear_marks(row, block)),
        row=row.number,
        cell=cell,
    )


def doubts(row: Row, block: Block, code: str) -> Iterator[Finding]:
    """Values that are imported, but may not be what the agency means."""

    def doubt(message: str, column: Column | None = None) -> Finding:
        cell = f"{column.letter}{row.number}" if column else ""
        return Finding(cause=Cause.DOUBTFUL, row=row.number, message=message, cell=cell)

    if row.hidden:
        yield doubt(f"{code} is in a hidden row. It is imported.")
    for column in _unclear_marks(row, block):
        value = quoted(row.cell(column.index).text)
        yield doubt(f"{code} has {value} under {column.label}: not counted as a mark.", column)
    for column in block.columns:
        cell = row.cell(column.index)
        if column.role == Role.IGNORE or not cell.text:
            continue
        if column.role == Role.PRIORITY and (whole := _WHOLE_DECIMAL.match(cell.text)):
            message = f"{code}: priority {cell.text} was read as {whole[1]}."
            yield Finding(cause=Cause.REPAIRED, row=row.number, message=message)
        if cell.struck_out:
            yield doubt(f"{code}: text in {quoted(cell.text)} is struck out. It is kept.", column)
        elif is_error(cell.text):
            yield doubt(
                f"{code} has a spreadsheet error, {cell.text}, under {column.label}.", column
            )
        elif cell.was_date and column.role in (Role.PRIORITY, Role.DESCRIPTION, Role.RESPONSE):
            yield doubt(f"{code} has a date, {cell.text}, under {column.label}.", column)


def _unclear_marks(row: Row, block: Block) -> list[Column]:
    marks = block.having(Role.DISCIPLINE_MARK)
    return [c for c in marks if row.cell(c.index).text.casefold() not in MARKED | UNMARKED]


def _criteria(row: Row, columns: list[Column]) -> str:
    """Line breaks stay, since they set lists apart. Several columns keep their headings."""
    parts = []
    for column in columns:
        if text := "\n".join(filter(None, map(tidy, row.cell(column.index).text.split("\n")))):
            parts.append(f"{column.name}: {text}" if len(columns) > 1 and column.name else text)
    return "\n".join(parts)


def _by_heading(row: Row, block: Block, columns: list[Column]) -> dict[str, str]:
    values = {}
    for column in columns:
        if text := tidy(row.cell(column.index).text):
            shared = column.name and sum(c.name == column.name for c in block.columns) > 1
            values[f"{column.name} ({column.letter})" if shared else column.label] = text
    return values
