"""Flask responses that hand a file to the browser. Names are given without an extension."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from tempfile import TemporaryFile
from urllib.parse import quote

from flask import Response, stream_with_context

from trainer.output.tables import Table, csv_chunks

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def csv_response(table: Table, name: str = "") -> Response:
    """Stream a table. Its rows are read after the view returns, so query inside a generator."""
    body = stream_with_context(csv_chunks(table))
    return _download(body, "text/csv", name or table.title, "csv")


def xlsx_response(tables: Table | Sequence[Table], name: str = "") -> Response:
    """Build a workbook in a temporary file, a sheet for each table, and stream it."""
    from trainer.output.workbook import write_xlsx

    sheets = [tables] if isinstance(tables, Table) else tables
    file = TemporaryFile()  # noqa: SIM115 (the response closes it)
    try:
        write_xlsx(sheets, file)
    except BaseException:
        file.close()
        raise
    size = file.tell()
    file.seek(0)
    chunks: Iterator[bytes] = iter(lambda: file.read(65_536), b"")
    response = _download(chunks, _XLSX, name or sheets[0].title, "xlsx")
    response.content_length = size
    response.call_on_close(file.close)
    return response


def pdf_response(pdf: bytes, name: str) -> Response:
    return _download(pdf, "application/pdf", name, "pdf")


def _download(body: bytes | Iterable[bytes], mimetype: str, name: str, suffix: str) -> Response:
    stem = re.sub(r"\W+", "-", unicodedata.normalize("NFC", name))[:60].strip("-")
    plain = unicodedata.normalize("NFD", stem).encode("ascii", "ignore").decode().strip("-")
    response = Response(body, mimetype=mimetype)
    response.headers["Content-Disposition"] = (
        f'attachment; filename="{plain or "download"}.{suffix}"; '
        f"filename*=UTF-8''{quote(stem or 'download')}.{suffix}"
    )
    # Personnel records must not linger in the cache of a shared console.
    response.headers["Cache-Control"] = "private, no-store"
    return response
