"""Tells formats apart by content, because file names often lie."""

import io
import re
import zipfile
from pathlib import PureWindowsPath

from question_bank.sheets import limits
from question_bank.sheets.decoding import decode
from question_bank.sheets.delimited import read_delimited
from question_bank.sheets.model import Sheet, SheetError, visible
from question_bank.sheets.xls import read_xls

_SAVE_AS = "Save the table as XLSX or CSV, or paste its cells."
_OFFICE_97 = b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_OTHER_FORMATS = {
    b"%PDF-": "a PDF",
    b"{\\rtf": "a word-processor document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"GIF89a": "a picture",
    b"\x1f\x8b": "a compressed archive",
}
_MARKUP = re.compile(r'\s*(<(\?xml|!doctype|html|table|meta)\b|MIME-Version:|(\[\s*)?\{\s*")', re.I)


def read_file(data: bytes, name: str = "", *, encoding: str | None = None) -> list[Sheet]:
    """The sheets of a CSV, TSV, XLSX or XLS file that hold anything; at least one.

    A text file is one sheet, named after the file. `encoding` overrides a guessed code page.
    """
    limits.check_size(len(data), limits.MAX_BYTES)
    for mark, what in _OTHER_FORMATS.items():
        if data.startswith(mark):
            raise SheetError(f"The file is {what}, not a spreadsheet. {_SAVE_AS}")
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06", _OFFICE_97)):
        return _filled(_read_workbook(data))
    text, warnings = decode(data, encoding)
    if _MARKUP.match(text):
        raise SheetError(f"The file holds HTML, XML or JSON, not plain cells. {_SAVE_AS}")
    title = visible(PureWindowsPath(name).stem) or "Table"
    return _filled([read_delimited(text, title, warnings)])


def read_pasted(text: str) -> list[Sheet]:
    """Cells copied from a spreadsheet, or lines copied from a document, as one sheet."""
    limits.check_size(len(text), limits.MAX_BYTES)
    return _filled([read_delimited(text, "Pasted cells", [])])


def _filled(sheets: list[Sheet]) -> list[Sheet]:
    filled = [sheet for sheet in sheets if sheet.rows]
    if not filled:
        raise SheetError("The table is empty.")
    return filled


def _read_workbook(data: bytes) -> list[Sheet]:
    try:
        return _read_ole(data) if data.startswith(_OFFICE_97) else _read_zip(data)
    except SheetError:
        raise
    except Exception as error:  # The parsers raise nearly every built-in error on a damaged file.
        raise SheetError(f"The file is damaged or is not a workbook. {_SAVE_AS}") from error


def _read_ole(data: bytes) -> list[Sheet]:
    if _ENCRYPTED in data:
        raise SheetError("The workbook is protected by a password. Save a copy without one.")
    return read_xls(data)


def _read_zip(data: bytes) -> list[Sheet]:
    from question_bank.sheets.xlsx import read_xlsx  # openpyxl adds 8 MB, and is seldom needed

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
    # zipfile never unpacks more than the size that a part declares.
    unpacked = sum(part.file_size for part in parts)
    limits.check_size(unpacked, limits.MAX_UNPACKED_BYTES, "unpacks to")
    if not any(re.fullmatch(r"xl/workbook\d*\.xml", part.filename) for part in parts):
        raise SheetError(f"The file is an archive or document, not an XLSX workbook. {_SAVE_AS}")

    return read_xlsx(data)
