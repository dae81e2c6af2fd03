import io
from contextlib import suppress
from datetime import date

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.styles import Font

from question_bank.sheets import SheetError
from trainer.errors import UserError
from trainer.rosters.dates import read_date
from trainer.rosters.full_names import split_name
from trainer.rosters.plan import make_plan
from trainer.rosters.reading import read_roster

TODAY = date(2026, 2, 2)
JOSE = {
    "first_name": "José",
    "last_name": "Núñez",
    "employee_id": "0042",
    "hire_date": date(2024, 3, 15),
}


def read(text, **options):
    return read_roster(text.encode() if isinstance(text, str) else text, TODAY, **options)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        'Name,Employee ID,Hire date\n"Núñez, José",0042,3/15/2024\n',
        "Spring academy\r\n\r\nSurname;Given name;Badge #;DOH\r\n;;;\r\nNúñez;José;0042;15.03.2024",
        "Emp. No.\tFULL NAME\tStart date (m/d/y)\tPhone\n'0042\tJosé  Núñez\t15-Mar-24\t555-0100\n",
    ],
)
def test_rosters_as_people_save_them(text, encoding):
    (line,) = read(text.encode(encoding)).lines
    assert (line.details, line.problems) == (JOSE, [])


def test_a_workbook_with_a_cover_sheet_formatted_ids_and_a_struck_out_row():
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Class")
    for row in (["Name", "ID", "Hired"], ["José Núñez", 42, date(2024, 3, 15)], ["Gone Away", 43]):
        sheet.append(row)
    sheet["B2"].number_format = "0000"
    sheet["A3"].font = Font(strike=True)
    book.save(file := io.BytesIO())
    roster = read(file.getvalue())
    assert [line.details for line in roster.lines] == [JOSE]
    assert roster.notes == ["Row 3 is struck out, so it is left out."]


def test_a_plain_list_of_last_comma_first():
    assert [line.name for line in read("Name\nLee, Kim\nCruz, Ana\n").lines] == [
        "Kim Lee",
        "Ana Cruz",
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("de la Cruz, María Elena", ("María Elena", "de la Cruz")),
        ("María de la Cruz", ("María", "de la Cruz")),
        ("Van Nguyen", ("Van", "Nguyen")),
        ("John Smith, Jr.", ("John", "Smith Jr.")),
        ("Smith, John III", ("John", "Smith III")),
        ("Mary Ann Lee", ("Mary Ann", "Lee")),
    ],
)
def test_names_in_one_cell(text, expected):
    assert split_name(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        *("2024-03-05", "2024/3/5", "20240305", "2024-03-05T08:00:00Z", "3/5/24", "03-05-2024"),
        *("3/5/2024 12:00 AM", "Mar 5, 2024", "5-Mar-24", "05MAR2024", "5th of March 2024"),
        *("Tuesday, March 5th, 2024", "45356"),
    ],
)
def test_date_spellings(text):
    assert read_date(text, day_first=False, today=TODAY) == date(2024, 3, 5)


def test_a_two_digit_year_can_be_last_century():
    assert read_date("3/5/98", day_first=False, today=TODAY).year == 1998


def test_one_clear_date_settles_the_order_and_none_is_said_aloud():
    start = "Name,Hired\nKim Lee,01/02/2024\n"
    settled = read(start + "Ana Cruz,25/02/2024\n")
    assert (settled.lines[0].details["hire_date"], settled.notes) == (date(2024, 2, 1), [])
    assert read(start).lines[0].details["hire_date"] == date(2024, 1, 2)
    assert "read month first" in read(start).notes[0]
    assert read(start, day_first=True).lines[0].details["hire_date"] == date(2024, 2, 1)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Cher,1,,", "first and a last name"),
        ("Kim Lee,1,2/30/2024,", "“2/30/2024” is not a date"),
        ("Kim Lee,1,March 2024,", "not a date"),
        ("Kim Lee,1,,Chief", "“Chief” is not a role"),
        ("Kim Lee,1.23E+11,,", "rounded"),
        ("Linh Nguy?n,1,,", "letter was lost"),
        ("Lee, Kim,1,1/1/2024,trainee", "put quotes around"),
        ("<b>Kim Lee</b>,,,", "does not look like a name"),
        ("Total: 12,,,", "does not look like a name"),
    ],
)
def test_a_problem_names_its_row_and_cause(row, cause):
    good, bad = read(f"Name,ID,Hired,Role\nAna Cruz,7,,\n\n{row}\n").lines
    assert (good.problems, bad.number) == ([], 4)
    assert cause in " ".join(bad.problems)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Kim Lee,1\nAna Cruz,2\n", "No row of headings"),
        ("Name,ID\n", "no people"),
        ("Name,ID,ID\nKim Lee,1,2\n", "columns B and C"),
    ],
)
def test_a_file_that_is_no_roster(text, cause):
    with pytest.raises(UserError, match=cause):
        read(text)


CELL = st.text(max_size=12) | st.text("0123456789/-. :,marT²", max_size=24)


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(st.lists(st.lists(CELL, max_size=7), max_size=4))
def test_any_cells_give_a_plan_or_a_clear_error(rows):
    text = "\n".join(["Name\tHired\tID\tUsername\tRole\tGroup", *map("\t".join, rows)])
    with suppress(UserError, SheetError):
        for change in make_plan(read(text).lines, []):
            assert change.problems or (change.values["username"] and change.values["last_name"])
