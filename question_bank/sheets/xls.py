"""Excel 97-2003 workbooks.

The parser is native code that can abort on a damaged file, so it runs in a process of its own.
"""

import json
import subprocess
import sys
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Any

from question_bank.sheets import limits
from question_bank.sheets.display import to_cell
from question_bank.sheets.model import Sheet, visible

_SECONDS = 30
_WORKER = Path(__file__).with_name("xls_worker.py")
_UNSEEN = (
    "An XLS file is read without its formatting, so leading zeros added by a number format, "
    "merged cells and underlined signs are not seen. If it relies on them, save it as XLSX."
)


def read_xls(data: bytes) -> list[Sheet]:
    done = subprocess.run(
        [sys.executable, "-P", str(_WORKER), str(limits.MAX_ROWS)],
        input=data,
        capture_output=True,
        timeout=_SECONDS,
        check=True,
    )
    book = json.loads(done.stdout)
    limits.check(len(book), limits.MAX_SHEETS, "sheets")
    maker, sheets = limits.RowMaker(), []
    for name, hidden, records in book:
        rows = [
            maker.make(number, {column: to_cell(_value(value)) for column, value in cells})
            for number, cells in records
        ]
        sheets.append(Sheet(visible(name), tuple(filter(None, rows)), (_UNSEEN,), hidden))
    return sheets


def _value(value: Any) -> object:
    match value:
        case {"timedelta": seconds}:
            return timedelta(seconds=seconds)
        case {"datetime": text}:
            return datetime.fromisoformat(text)
        case {"date": text}:
            return date.fromisoformat(text)
        case {"time": text}:
            return time.fromisoformat(text)
    return value
