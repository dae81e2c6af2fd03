"""CSV, TSV and their kin.

The standard `csv` module either stops at a stray quotation mark or lets it swallow the rows
below in silence. Files typed by hand have such marks, so fields are split here.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from question_bank.sheets import limits
from question_bank.sheets.model import Cell, Sheet, visible

# Rarest in ordinary text first, which settles a tie.
_SEPARATORS = "\t\x1f|;,^~"
_ALIGNED = " {2,}"
_NO_SEPARATOR = "(?!)"
_DECLARED = re.compile(r'"?sep=([^\n])"?[,;\t ]*\n', re.I)
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_SPREADSHEET_COLUMNS = 16_384
_SAMPLE_ROWS = 300
_SAMPLE_LENGTH = 100_000


def read_delimited(text: str, name: str, warnings: list[str]) -> Sheet:
    text = re.sub("\r\r\n|\r\n?|[\x1e\x85]", "\n", text).lstrip("\ufeff")
    if "\n" not in text:
        text = re.sub("[\u2028\u2029]", "\n", text)
    if declared := _DECLARED.match(text):
        separator, text = re.escape(declared[1]), text[declared.end() :]
    else:
        separator = _find_separator(text[:_SAMPLE_LENGTH])
    text = _without_empty_tail(text)
    limits.check(text.count("\n"), limits.MAX_CELLS, "lines")
    maker, rows, fields_read = limits.RowMaker(), [], 0
    doubts: list[str] = []
    for number, fields in enumerate(_records(text, separator), 1):
        fields_read += len(fields)
        limits.check(fields_read, limits.MAX_CELLS, "cells")
        cells = {column: _cell(field) for column, field in enumerate(fields) if field}
        if row := maker.make(number, cells):
            rows.append(row)
            doubts += _quote_doubts(number, fields, separator)
    return Sheet(name, tuple(rows), (*warnings, *doubts))


def _without_empty_tail(text: str) -> str:
    """A spreadsheet can export a million empty rows below its last value."""
    end = text.find("\n", len(text.rstrip("\n\t ,;")))
    return text if end < 0 else text[:end]


def _records(text: str, separator: str) -> Iterator[list[str]]:
    """Each row's fields. A quotation mark that does not wrap a whole field is just text."""
    end = rf"{separator}|\n|\Z"
    field = re.compile(rf'(?: *+"((?:[^"]++|"")*+)" *?|([^\n]*?))({end})')
    fields: list[str] = []
    for match in field.finditer(text):
        quoted, plain, after = match.groups()
        fields.append(plain if quoted is None else quoted.replace('""', '"'))
        limits.check(len(fields), _SPREADSHEET_COLUMNS, "columns")
        if after in ("\n", ""):
            yield fields
            fields = []
        if not after:
            return


def _find_separator(sample: str) -> str:
    """The pattern that splits most rows, and splits them alike."""
    present = [re.escape(mark) for mark in _SEPARATORS if mark in sample]
    scores = {separator: _fit(sample, separator) for separator in present}
    best = max(scores, key=scores.__getitem__, default=None)
    if best and scores[best] > 1:
        return best
    if _fit("\n".join(map(str.strip, sample.split("\n"))), _ALIGNED) > 1.2:
        return _ALIGNED
    return best if best and scores[best] > 0.6 and _splits_early(sample, best) else _NO_SEPARATOR


def _fit(sample: str, separator: str) -> float:
    """From 0 to 2: the share of rows that split, plus the share that have the usual width."""
    records = islice(_records(sample, separator), _SAMPLE_ROWS)
    widths = [len(fields) for fields in records if any(map(str.strip, fields))]
    split = Counter(width for width in widths if width > 1)
    return (split.total() + max(split.values())) / len(widths) if split else 0


def _splits_early(sample: str, separator: str) -> bool:
    """Whether first fields are single words, unlike those of sentences that have a comma."""
    firsts = [fields[0].strip() for fields in _records(sample, separator) if len(fields) > 1]
    return sum(" " not in first for first in firsts) > len(firsts) / 2


def _cell(field: str) -> Cell:
    text = visible(field)
    # Exports write ="007" to keep a spreadsheet from reading a number.
    formula = _TEXT_FORMULA.fullmatch(text)
    return Cell(formula[1].strip() if formula else text)


def _quote_doubts(number: int, fields: list[str], separator: str) -> Iterator[str]:
    for field in fields:
        if field.startswith('"') and field.count('"') % 2:
            yield f"Row {number} has a quotation mark that is never closed. It is kept as text."
        elif "\n" in field and re.search(rf"\n[^\s,;]{{1,12}}(?:{separator})\S", field):
            yield (
                f"Row {number} has a quoted cell whose lines look like rows of the table. "
                "If they are, remove the quotation marks around them."
            )
