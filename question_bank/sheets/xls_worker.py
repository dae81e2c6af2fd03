"""Reads an XLS file from standard input and writes its values as JSON. Run by `xls.py`."""

import io
import json
import sys
from datetime import date, time, timedelta
from itertools import islice

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum


def _tagged(value: date | time | timedelta) -> dict[str, object]:
    plain = value.total_seconds() if isinstance(value, timedelta) else value.isoformat()
    return {type(value).__name__: plain}


def _main(max_rows: int) -> None:
    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets = []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        grid = book.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
        rows = ([(at, value) for at, value in enumerate(row) if value != ""] for row in grid)
        filled = ((number, cells) for number, cells in enumerate(rows, 1) if cells)
        hidden = about.visible != SheetVisibleEnum.Visible
        sheets.append((about.name, hidden, list(islice(filled, max_rows + 1))))
    json.dump(sheets, sys.stdout, default=_tagged)


if __name__ == "__main__":
    _main(int(sys.argv[1]))
