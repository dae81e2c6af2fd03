import io
import zipfile
from datetime import date

import pytest

from question_bank.sheets import SheetError, column_name, limits, read_file, read_pasted

TEXT = "Code,Description\n007,Caller’s café – closed\n11-7,Cañon Rd\n"
ROWS = [["Code", "Description"], ["007", "Caller’s café – closed"], ["11-7", "Cañon Rd"]]


def texts(sheets):
    return [row.texts for row in sheets[0].rows]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le"]
)
def test_unicode_is_read_without_a_warning(encoding):
    sheets = read_file(TEXT.encode(encoding))
    assert (texts(sheets), sheets[0].warnings) == (ROWS, ())


@pytest.mark.parametrize(("page", "name"), [("cp1252", "Windows-1252"), ("mac_roman", "Mac Roman")])
def test_a_guessed_code_page_is_reported(page, name):
    sheets = read_file(TEXT.encode(page))
    assert texts(sheets) == ROWS
    assert name in sheets[0].warnings[0]
    assert "line 2" in sheets[0].warnings[0]


def test_a_named_encoding_is_not_second_guessed():
    assert texts(read_file("A,é".encode("cp437"), encoding="cp437")) == [["A", "é"]]
    with pytest.raises(SheetError, match="not a known text encoding"):
        read_file(b"A,b", encoding="klingon")


def test_rows_added_in_another_encoding_leave_the_rest_alone():
    data = "A,café\n".encode() + "B,señal\n".encode("cp1252")
    assert texts(read_file(data)) == [["A", "café"], ["B", "señal"]]


@pytest.mark.parametrize("separator", [";", "\t", "|", " | ", ", ", "    "])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_separators_and_line_ends(separator, line_end):
    sheets = read_pasted(TEXT.replace(",", separator).replace("\n", line_end))
    assert texts(sheets) == ROWS
    assert [row.number for row in sheets[0].rows] == [1, 2, 3]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("sep=:\nA:x, y\n", [["A", "x, y"]]),
        ("A\tFire, large\nB\tFire, small", [["A", "Fire, large"], ["B", "Fire, small"]]),
        ('A,"Say ""hi"", then\nleave"', [["A", 'Say "hi", then\nleave']]),
        ('="007",\xa0Two\xa0words\u200b ,,', [["007", "Two words"]]),
        ('A,6" main\nB,"Hot" prowl', [["A", '6" main'], ["B", '"Hot" prowl']]),
    ],
)
def test_fields(text, rows):
    assert texts(read_pasted(text)) == rows


def test_an_unclosed_quote_swallows_no_rows():
    sheets = read_pasted('A,"Alarm\nB,Burglary\nC,"Crash, minor"\n')
    assert texts(sheets) == [["A", '"Alarm'], ["B", "Burglary"], ["C", "Crash, minor"]]
    assert "Row 1" in sheets[0].warnings[0]


def test_rows_inside_quotes_are_queried():
    assert "look like rows" in read_pasted('A,Alarm\nB,"\nC,Crash\nD,"\n')[0].warnings[0]


def test_blank_rows_keep_their_numbers():
    assert [row.number for row in read_pasted("\nA,b\n,\nC,d")[0].rows] == [2, 4]


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (1016.0, "General", "1016"),
        (273.5, "General", "273.5"),
        (7, "000", "007"),
        (1.1, "0.00", "1.10"),
        (1004, "00\\-00", "10-04"),
        (4, '"10-"0', "10-4"),
        (90, "0.00E+00", "9.00E+01"),
        (0.5, "0%", "50%"),
    ],
)
def test_numbers_are_read_as_displayed(xlsx, value, number_format, shown):
    data = xlsx(S=lambda b, s: s.write(0, 0, value, b.add_format({"num_format": number_format})))
    cell = read_file(data, "misnamed.csv")[0].rows[0].cell(0)
    assert (cell.text, cell.was_number, cell.was_date) == (shown, True, False)


def test_dates_are_marked(xlsx, xls):
    for data in (xlsx(S=[["é", 1016, date(2026, 11, 7)]]), xls([["é", 1016, (46333,)]])):
        row = read_file(data)[0].rows[0]
        assert row.texts == ["é", "1016", "2026-11-07"]
        assert [(c.was_number, c.was_date) for c in row.cells] == [(0, 0), (1, 0), (0, 1)]


def test_underlined_signs_mean_or_equal(xlsx):
    def write(book, sheet):
        line = book.add_format({"underline": 1})
        sheet.write_rich_string(0, 0, "Age ", line, ">", " 35, fall < 6 ft")
        sheet.write_rich_string(1, 0, "Age ", line, "<6", " months")
        sheet.write(2, 0, "Title > all underlined", line)

    sheets = read_file(xlsx(S=write))
    assert texts(sheets) == [
        ["Age ≥ 35, fall < 6 ft"],
        ["Age ≤6 months"],
        ["Title > all underlined"],
    ]
    assert sheets[0].warnings[0].endswith("rows: 1, 2.")


def test_a_formula_with_no_result_is_reported(xlsx):
    data = xlsx(S=lambda _, s: (s.write(0, 0, "A"), s.write_formula(0, 1, "=A1", None, "")))
    assert "B1" in read_file(data)[0].warnings[0]


def zipped(name, content):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(name, content)
    return data.getvalue()


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b" \n,,\n", "empty"),
        (lambda: b"%PDF-1.7", "a PDF"),
        (lambda: b"<html><table>", "HTML"),
        (lambda: bytes(range(256)), "not text"),
        (lambda: b"PK\x03\x04cut short", "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0cut short", "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (lambda: zipped("word/document.xml", "x"), "not an XLSX"),
        (lambda: zipped("xl/workbook.xml", bytes(limits.MAX_UNPACKED_BYTES + 1)), "unpacks to"),
        (lambda: b"x" * (limits.MAX_BYTES + 1), "10 MB"),
        (lambda: b"a,b\n" * (limits.MAX_ROWS + 1), "50,000 rows"),
        (lambda: b"a," * (limits.MAX_COLUMNS + 1), "500 columns in row 1"),
        (lambda: b"a" * (limits.MAX_CELL_LENGTH + 1), "characters in one cell"),
    ],
)
def test_refusals(make, message):
    with pytest.raises(SheetError, match=message):
        read_file(make())


def test_workbooks_have_the_same_limits(xlsx, xls, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 2)
    for build in (xls, lambda rows: xlsx(S=rows)):
        assert len(read_file(build([["a"]] * 2))[0].rows) == 2
        with pytest.raises(SheetError, match="2 rows"):
            read_file(build([["a"]] * 3))


def test_column_names():
    assert [column_name(at) for at in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]


def test_a_stray_byte_leaves_the_rest_of_its_line_alone():
    assert texts(read_file(b"A,se\xf1al " + "café".encode())) == [["A", "señal café"]]


def test_terminal_colors_go_and_emoji_stay():
    painter = "\U0001f469\u200d\U0001f3a8"
    assert texts(read_pasted(f"\x1b[32mA\u200d\x1b[0m,{painter}")) == [["A", painter]]
