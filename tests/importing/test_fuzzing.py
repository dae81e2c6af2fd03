"""Any input gives a table that accounts for every row, or a one-line error."""

import io
import zipfile

from hypothesis import given, settings
from hypothesis import strategies as st

from question_bank.errors import ContentError
from question_bank.importing import KINDS, Cause, import_table, to_csv
from question_bank.sheets import read_file

FUZZ = settings(max_examples=150, deadline=None, derandomize=True, database=None)
ROWS = [["Code", "Description"], ["9E01", "Arrest"], [1016, "Prisoner"]]
PIECES = (
    "Code|Description|Priority|Law|Suffix|Status|Legend:|X|9|E|1|90|Omega|17B01|11-6|7-Nov|Oct-50"
    '|#N/A|BURG|A1 - Alarm|Lost child|²|Ω|"|=1|||'
)
cells = st.sampled_from(PIECES.split("|")) | st.text(max_size=5)
damage = st.lists(st.tuples(st.integers(0, 4000), st.integers(0, 255)), min_size=1, max_size=4)


def check(data, kind="nature"):
    try:
        sheets = read_file(data)
        table = import_table(sheets, kind)
    except ContentError as error:
        assert len(str(error).splitlines()) == 1
        return
    sheet = next(sheet for sheet in sheets if sheet.name == table.layout.sheet)
    told = {table.layout.header_row, *(item.row for item in (*table.rows, *table.findings))}
    told |= {meaning.row for conflict in table.conflicts for meaning in conflict.meanings}
    assert {row.number for row in sheet.rows} <= told
    assert len({row.code.casefold() for row in table.rows}) == len(table.rows)
    assert all(finding.row or finding.cause == Cause.FILE for finding in table.findings)
    assert all(len(str(finding).splitlines()) == 1 for finding in table.findings)
    assert to_csv(table).encode().startswith(b"code,description")


def damaged(data, changes):
    changed = bytearray(data)
    for at, value in changes:
        changed[at % len(changed)] = value
    return bytes(changed)


@FUZZ
@given(st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"PK\x03\x04", b"sep="]), st.binary())
def test_any_bytes(start, rest):
    check(start + rest)


@settings(FUZZ, max_examples=400)
@given(st.lists(st.lists(cells, max_size=6), max_size=10), st.sampled_from(KINDS))
def test_any_grid(rows, kind):
    check("\n".join(map("\t".join, rows)).encode(), kind)


@settings(FUZZ, max_examples=60)
@given(st.sampled_from(["worksheets/sheet1", "styles", "sharedStrings", "workbook"]), damage)
def test_a_damaged_xlsx(xlsx, part, changes):
    data = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(xlsx(S=ROWS))) as old, zipfile.ZipFile(data, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            new.writestr(name, damaged(content, changes) if name == f"xl/{part}.xml" else content)
    check(data.getvalue())


@settings(FUZZ, max_examples=10)
@given(damage)
def test_a_damaged_xls(xls, changes):
    check(damaged(xls(ROWS), changes))
