"""One description of a table, for CSV, XLSX and PDF alike."""

import csv
import io
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

Kind = Literal["text", "integer", "number", "percent", "date", "datetime"]
Cell = str | int | float | Decimal | date | None

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")
_CHUNK_CHARACTERS = 64_000


@dataclass(frozen=True)
class Column:
    """A `percent` column holds fractions. A string is kept as text in a column of any kind."""

    name: str
    kind: Kind = "text"

    @property
    def numeric(self) -> bool:
        return self.kind in ("integer", "number", "percent")


@dataclass(frozen=True)
class Table:
    """`rows` is read once and in order, so it can be a generator over a large query."""

    title: str
    columns: Sequence[Column]
    rows: Iterable[Sequence[Cell]]

    def cells(self) -> Iterator[list[tuple[Cell, Kind]]]:
        """Each row's values with their kinds. A row of the wrong length is an error."""
        kinds = [column.kind for column in self.columns]
        for number, row in enumerate(self.rows, start=1):
            if len(row) != len(kinds):
                raise ValueError(
                    f"Row {number} of {self.title!r} has {len(row)} cells for {len(kinds)} columns."
                )
            yield [(_plain(value, kind), kind) for value, kind in zip(row, kinds, strict=True)]


def display(value: Cell, kind: Kind) -> str:
    """A value as a reader sees it on a page. Halves round up, as they do in a spreadsheet."""
    if value is None:
        return "—"
    if isinstance(value, str):
        return value
    if isinstance(value, date):
        day = f"{value:%b} {value.day}, {value.year}"
        return f"{day} {value:%H:%M}" if kind == "datetime" and isinstance(value, datetime) else day
    exact = Decimal(str(value))
    if kind == "percent":
        return _rounded(exact * 100, "0.1") + "%"
    return _rounded(exact, "1" if kind == "integer" else "0.01")


def csv_chunks(table: Table) -> Iterator[bytes]:
    """The table as UTF-8 CSV, with the byte order mark that Excel needs to read accents."""
    buffer = io.StringIO()
    buffer.write("\ufeff")
    writer = csv.writer(buffer)
    writer.writerow(_csv_field(column.name, "text") for column in table.columns)
    for row in table.cells():
        writer.writerow([_csv_field(value, kind) for value, kind in row])
        if buffer.tell() >= _CHUNK_CHARACTERS:
            yield buffer.getvalue().encode()
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue().encode()


def _rounded(value: Decimal, step: str) -> str:
    return f"{value.quantize(Decimal(step), ROUND_HALF_UP).normalize() + 0:,f}"


def _plain(value: Cell, kind: Kind) -> Cell:
    if value is None or (isinstance(value, float | Decimal) and not math.isfinite(value)):
        return None
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if kind == "text":
        return str(value)
    if isinstance(value, datetime) and kind == "date":
        return value.date()
    return value


def _csv_field(value: Cell, kind: Kind) -> str:
    if value is None:
        return ""
    if isinstance(value, str):
        return f"'{value}" if value.startswith(_FORMULA_STARTS) else value
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds")
    if isinstance(value, date):
        return value.isoformat()
    if kind == "percent":
        return f"{round(float(value) * 100, 4):.12g}%"
    return f"{value:.15g}" if isinstance(value, float) else str(value)
