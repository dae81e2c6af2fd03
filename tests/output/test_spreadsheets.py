import csv
import io
from datetime import date, datetime
from itertools import count
from zoneinfo import ZoneInfo

import pytest
from flask import Flask, request
from openpyxl import load_workbook

from trainer.output import workbook
from trainer.output.downloads import csv_response, pdf_response, xlsx_response
from trainer.output.tables import Column, Table, csv_chunks, display

NIGHT = datetime(2026, 3, 8, 23, 30, tzinfo=ZoneInfo("America/Los_Angeles"))
TYPED = Table(
    "Typed",
    [Column(kind, kind) for kind in ("integer", "number", "percent", "date", "datetime")],
    [[-3, 1.5, 0.875, NIGHT, NIGHT], [None, float("nan"), "n/a", date(1899, 1, 1), None]],
)


def names(*values, title="People"):
    return Table(title, [Column("Name")], [[value] for value in values])


def read_csv(table):
    return list(csv.reader(io.StringIO(b"".join(csv_chunks(table)).decode("utf-8-sig"), "")))


def read_xlsx(*tables):
    file = io.BytesIO()
    workbook.write_xlsx(tables, file)
    return load_workbook(file)


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@home", "\tx", "\rx"])
def test_csv_text_never_starts_a_formula(text):
    assert read_csv(Table("", [Column(text)], [[text]])) == [["'" + text]] * 2


def test_csv_keeps_numbers_and_dates_readable():
    assert read_csv(TYPED)[1:] == [
        ["-3", "1.5", "87.5%", "2026-03-08", "2026-03-08 23:30:00-07:00"],
        ["", "", "n/a", "1899-01-01", ""],
    ]


def test_csv_starts_before_the_rows_end():
    endless = Table("", [Column("Name")], ([f"Nguyễn {n}"] for n in count()))
    assert next(csv_chunks(endless)).startswith("\ufeffName\r\nNguyễn 0\r\n".encode())


def test_a_ragged_row_is_named():
    with pytest.raises(ValueError, match="Row 2 of 'People' has 2 cells"):
        read_csv(Table("People", [Column("Name")], [["a"], ["b", "c"]]))


def test_xlsx_text_stays_text():
    texts = ["=x", "{=x}", "9E01", "007", "https://example.org", "Nguyễn", "<r>a & b</r>"]
    cells = read_xlsx(names(*texts)).active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in texts]


def test_xlsx_has_real_values_under_a_frozen_bold_header():
    sheet = read_xlsx(TYPED).active
    whole, number, rate, day, moment = sheet[2]
    assert (whole.value, number.value, rate.value, rate.number_format) == (-3, 1.5, 0.875, "0.0%")
    assert day.value.isoformat() == "2026-03-08T00:00:00"
    assert moment.value == NIGHT.replace(tzinfo=None)
    assert [cell.value for cell in sheet[3]] == [None, None, "n/a", "1899-01-01", None]
    assert sheet.freeze_panes == "A2" and sheet["A1"].font.bold


def test_xlsx_continues_on_a_new_sheet(monkeypatch):
    monkeypatch.setattr(workbook, "SHEET_ROWS", 3)
    book = read_xlsx(names(*"abcd", title="Fire/EMS"), names(title="fire ems"))
    assert {sheet.title: [cell.value for cell in sheet["A"]] for sheet in book} == {
        "Fire EMS": ["Name", "a", "b"],
        "Fire EMS (2)": ["Name", "c", "d"],
        "fire ems (3)": ["Name"],
    }


def test_downloads_arrive_whole():
    app = Flask(__name__)

    def rows():
        yield [request.path]

    app.add_url_rule("/c", "c", lambda: csv_response(Table("Paths", [Column("Path")], rows())))
    app.add_url_rule("/x", "x", lambda: xlsx_response(names("007")))
    assert app.test_client().get("/c").text == "\ufeffPath\r\n/c\r\n"
    with app.test_client().get("/x") as response:
        assert response.content_length == len(response.data)
        assert load_workbook(io.BytesIO(response.data))["People"]["A2"].value == "007"


def test_file_names_are_safe():
    assert pdf_response(b"", '../Nguyễn "B"\r\n').headers["Content-Disposition"] == (
        "attachment; filename=\"Nguyen-B.pdf\"; filename*=UTF-8''Nguy%E1%BB%85n-B.pdf"
    )


@pytest.mark.parametrize(
    ("value", "kind", "shown"),
    [
        (0.8, "percent", "80%"),
        (0.7995, "percent", "80%"),
        (0.795, "percent", "79.5%"),
        (1200, "integer", "1,200"),
        (0.125, "number", "0.13"),
        (0, "number", "0"),
    ],
)
def test_display(value, kind, shown):
    assert display(value, kind) == shown
