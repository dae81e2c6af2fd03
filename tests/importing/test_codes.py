"""Repeats, conflicts, mangled codes and MPDS determinants."""

from datetime import date

import pytest

from question_bank.importing import Cause, TableError, import_table, to_csv
from question_bank.sheets import read_file, read_pasted


def coded(*codes, kind="nature", **corrections):
    rows = "".join(f"{code}\tMeaning {chr(65 + at)}\n" for at, code in enumerate(codes))
    return import_table(read_pasted("Code\tDescription\n" + rows), kind, **corrections)


def codes(table):
    return [row.code for row in table.rows]


def found(table):
    return [(finding.row, finding.cause) for finding in table.findings]


def test_repeats_merge_and_fill_blanks():
    text = "Code,Description,Priority,Notes\nFP,FP,,a\nfp,Foot pursuit,1,b\nFP,FOOT PURSUIT,,\n"
    table = import_table(read_pasted(text), "nature")
    assert [(r.code, r.description, r.priority) for r in table.rows] == [
        ("FP", "Foot pursuit", "1")
    ]
    assert found(table) == [(3, Cause.REPEAT), (4, Cause.REPEAT)]
    assert 'without its "b"' in table.findings[0].message


def test_two_meanings_wait_for_a_choice():
    table = coded("FP", "GOA", "FP", choices={"FP": "A3"})
    assert [meaning.cell for meaning in table.conflicts[0].meanings] == ["A2", "A4"]
    with pytest.raises(TableError, match=r'Row 4: FP .*"Meaning A" in row 2, "Meaning C" in row 4'):
        table.require_settled()
    settled = coded("FP", "GOA", "FP", choices={"FP": "A4"})
    settled.require_settled()
    assert (settled.rows[0].description, found(settled)) == ("Meaning C", [(2, Cause.CHOSEN)])


def test_a_conflict_can_be_settled_by_renaming():
    table = coded("FP", "FP", edits={"A3": "WARR"})
    assert (codes(table), found(table)) == (["FP", "WARR"], [(3, Cause.EDITED)])
    with pytest.raises(TableError, match='no cell "Z9"'):
        coded("FP", edits={"Z9": "X"})


def test_two_priorities_are_a_conflict():
    table = import_table(read_pasted("Code,Name,Priority\nA1,Alarm,1\nA1,Alarm,2"), "nature")
    assert "(priority)" in table.findings[0].message


def test_what_is_left_out_has_a_row_and_a_cause():
    text = "Code,Description\nA1,Alarm, silent\n,Orphan\nB1,\nC1,c1\n" + "".join(
        f"D{n},Other {n}\n" for n in range(6)
    )
    assert found(import_table(read_pasted(text), "nature")) == [
        (2, Cause.STRAY_VALUE),
        (3, Cause.NO_CODE),
        (4, Cause.NO_DESCRIPTION),
        (5, Cause.NO_DESCRIPTION),
    ]


def test_codes_that_only_look_like_numbers_or_dates_are_kept():
    looks = ["11-7", "10/4", "007", "9E01", "273.5", "1016", "MAR-1", "TRUE", "NA", "None"]
    assert codes(coded(*looks)) == looks


@pytest.mark.parametrize(
    ("mangled", "beside", "restored"),
    [
        ("7-Nov", "11-6", "11-7"),
        ("11/7/2026", "11-06", "11-07"),
        ("23-Oct", "10-97", "10-23"),
        ("Oct-50", "GOA", "10-50"),
        ("1950-10-01", "GOA", "10-50"),
        ("1016.0", "GOA", "1016"),
        ("'007", "GOA", "007"),
    ],
)
def test_a_code_with_one_reading_is_repaired(mangled, beside, restored):
    table = coded(mangled, beside)
    assert (codes(table), found(table)) == ([restored, beside], [(2, Cause.REPAIRED)])


@pytest.mark.parametrize(
    ("mangled", "beside", "suggestion"),
    [
        ("7-Nov", ["GOA"], "11-7"),
        ("7-Nov", ["11-6", "7-2"], "11-7"),
        ("4-Oct", ["10-97"], "10-4"),
        ("9.00E+01", ["GOA"], ""),
        ("#NAME?", ["GOA"], ""),
    ],
)
def test_an_ambiguous_code_is_left_for_the_user(mangled, beside, suggestion):
    table = coded(mangled, *beside)
    (finding,) = table.findings
    assert codes(table) == beside
    assert (finding.row, finding.cause, finding.suggestion) == (2, Cause.MANGLED, suggestion)
    assert codes(coded(mangled, *beside, edits={finding.cell: "5-5"})) == ["5-5", *beside]


def test_a_date_cell_is_repaired(xlsx):
    data = xlsx(S=[["Code", "Meaning"], ["11-6", "Shots"], [date(2026, 11, 7), "Prowler"]])
    assert codes(import_table(read_file(data), "nature")) == ["11-6", "11-7"]


def test_lost_zeros_are_queried():
    table = coded("001", "7", "012")
    assert (codes(table)[1], table.findings[0].suggestion) == ("7", "007")


@pytest.mark.parametrize(
    "text",
    [
        "Code,Descriptor\n17-B-1p,Fall\n09E01,Arrest\n26-Ω-9,Sleepless",
        "17 Bravo 1 P,Fall\n9-ECHO-1,Arrest\n26 Omega 9,Sleepless",
        "17B01P - Fall\n9E1 Arrest\n26o09: Sleepless",
        "Card,Level,No.,Suffix,Text\n17,B,1,p,Fall\n9,E,1,,Arrest\n26,Omega,9,,Sleepless",
        "Text,Number,Level,Protocol\nFall,1p,B,17\nArrest,1,E,９\nSleepless,9,O,26",
        "17,B,1p,Fall\n9,E,1,Arrest\n26,O,9,Sleepless",
        "Protocol,Determinant,Description\n17 Falls,B-1P,Fall\n9,E1,Arrest\n26,O9,Sleepless",
        "Code,Suffix,Description\n17B01,P,Fall\n90,,Arrest\n26O09,,Sleepless",
        "Determinant,Description\n17B01P,Fall\n9.00E+01,Arrest\n26O09,Sleepless",
    ],
)
def test_mpds_codes_are_normalized(text):
    rows = import_table(read_pasted(text), "mpds").rows
    expected = [("17B01P", "Fall"), ("9E01", "Arrest"), ("26O09", "Sleepless")]
    assert [(row.code, row.description) for row in rows] == expected


def test_a_protocol_may_be_given_on_its_first_row_only():
    text = (
        "Card,Card Name,Level,No.,Text\n1,Belly,A,1,Ache\n,,C,1,Faint\n,,D,1,Gray\n2,Sting,A,1,Rash"
    )
    table = import_table(read_pasted(text), "mpds")
    assert codes(table) == ["1A01", "1C01", "1D01", "2A01"]
    assert (table.rows[0].description, table.rows[0].category) == ("Ache", "Belly")
    assert found(table) == [(3, Cause.REPAIRED), (4, Cause.REPAIRED)]


def test_a_protocol_number_is_not_taken_for_an_echo_code():
    assert codes(coded("8D01", "9", "9D01", "20", "20A01", kind="mpds")) == [
        "8D01",
        "9D01",
        "20A01",
    ]
    assert codes(coded("2D01", "20", "200", "3A01", kind="mpds")) == [
        "2D01",
        "2E01",
        "2E02",
        "3A01",
    ]


def test_local_codes_and_legends_are_reported():
    text = (
        "Code,Text\nFalls\n17A01,Ankle\n17B01,Hip\nLIFT,Lift assist\n69D01,Fire\nUnits:\nE,Engine"
    )
    table = import_table(read_pasted(text), "mpds")
    assert [(row.code, row.category) for row in table.rows] == [
        ("17A01", "Falls"),
        ("17B01", "Falls"),
    ]
    assert found(table)[1:3] == [(5, Cause.LOCAL_CODE), (6, Cause.NO_CODE)]
    assert found(table)[-1] == (8, Cause.NOTE)


def test_a_table_of_another_kind_is_no_mpds_plan():
    with pytest.raises(TableError, match="No MPDS codes"):
        coded("BURG", "1016", kind="mpds")


def test_csv_holds_only_text_and_imports_again():
    text = 'Name,Code,Pri,Law,Units\n"=1+1, said he",A1,2,X,+1 engine\n'
    written = to_csv(import_table(read_pasted(text), "nature"))
    assert written == (
        "code,description,priority,disciplines,Units\nA1,\"'=1+1, said he\",2,Law,'+1 engine\n"
    )
    again = import_table(read_pasted(written), "nature")
    assert (again.rows[0].description, to_csv(again)) == ("=1+1, said he", written)


def test_a_priority_exported_as_a_decimal_is_repaired():
    table = import_table(read_pasted("Code,Name,Priority\nA1,Alarm,2.0"), "nature")
    assert (table.rows[0].priority, found(table)) == ("2", [(2, Cause.REPAIRED)])
