import io
import struct

import pytest
import xlsxwriter


@pytest.fixture(scope="session")
def xlsx():
    """Builds a workbook from `name=rows`. A function in place of rows writes the sheet itself."""

    def build(**sheets):
        data = io.BytesIO()
        options = {"in_memory": True, "default_date_format": "d-mmm"}
        with xlsxwriter.Workbook(data, options) as book:
            for name, rows in sheets.items():
                sheet = book.add_worksheet(name)
                if callable(rows):
                    rows(book, sheet)
                    continue
                for at, row in enumerate(rows):
                    sheet.write_row(at, 0, row)
        return data.getvalue()

    return build


def record(kind, body=b""):
    return struct.pack("<HH", kind, len(body)) + body


def biff_stream(rows):
    """A BIFF8 workbook of one sheet. A value in a tuple is a date's serial number."""
    cells = b""
    for down, row in enumerate(rows):
        for across, value in enumerate(row):
            place = struct.pack("<HHH", down, across, isinstance(value, tuple))
            if isinstance(value, str):
                text = struct.pack("<HB", len(value), 1) + value.encode("utf-16-le")
                cells += record(0x204, place + text)
            else:
                number = value[0] if isinstance(value, tuple) else value
                cells += record(0x203, place + struct.pack("<d", number))
    book, sheet = (record(0x809, struct.pack("<HH12x", 0x600, kind)) for kind in (5, 16))
    book += b"".join(record(0xE0, struct.pack("<HH16x", 0, style)) for style in (0, 16))
    book += record(0x85, struct.pack("<IHBB", len(book) + 21, 0, 5, 0) + b"Codes") + record(10)
    return (book + sheet + cells + record(10)).ljust(4096, b"\0")


@pytest.fixture(scope="session")
def xls():
    """Builds a small Excel 97 file: a header, one allocation sector, a directory, the stream."""
    end, free = 0xFFFFFFFE, 0xFFFFFFFF

    def entry(name, kind, child, start, size):
        text = f"{name}\0".encode("utf-16-le")
        return struct.pack(
            "<64sHBBIII36xIQ", text, len(text), kind, 1, free, free, child, start, size
        )

    def build(rows):
        header = struct.pack("<8s16x5H6x", bytes.fromhex("d0cf11e0a1b11ae1"), 62, 3, 0xFFFE, 9, 6)
        header += struct.pack("<10I", 0, 1, 1, 0, 4096, end, 0, end, 0, 0)
        chain = struct.pack("<10I", 0xFFFFFFFD, end, *range(3, 10), end)
        directory = entry("Root Entry", 5, 1, end, 0) + entry("Workbook", 2, free, 2, 4096)
        sectors = header.ljust(512, b"\xff") + chain.ljust(512, b"\xff")
        return sectors + directory.ljust(512, b"\0") + biff_stream(rows)

    return build
