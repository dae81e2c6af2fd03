from collections import Counter
from pathlib import Path

import pytest

from question_bank.importing import Cause, SheetChoiceNeeded, import_table, to_csv
from question_bank.sheets import read_file

TABLES = Path(__file__).resolve().parents[3] / "shared" / "agency-tables"
pytestmark = pytest.mark.skipif(not TABLES.is_dir(), reason="the agencies' own files are absent")


def sheets(name):
    return read_file((TABLES / name).read_bytes(), name)


def test_san_diego():
    table = import_table(sheets("san-diego-call-types.csv"), "nature")
    causes = Counter(finding.cause for finding in table.findings)
    assert len(table.rows) == 281
    assert {"11-7", "1016"} <= {row.code for row in table.rows}
    assert [conflict.code for conflict in table.conflicts] == ["FP"]
    assert (causes[Cause.REPEAT], causes[Cause.STRAY_VALUE]) == (7, 1)
    assert to_csv(table).startswith("code,description\n1016,")


def test_new_york():
    book = sheets("nyc-ems-codes.xlsx")
    with pytest.raises(SheetChoiceNeeded) as asked:
        import_table(book, "nature")
    assert asked.value.sheets == {"Incident Dispositions": 14, "Call Type Descriptions": 268}
    table = import_table(book, "nature", sheet="Call Type Descriptions")
    assert len(table.rows) == 268
    # 111 repeat the code exactly, and EVAC repeats it with a space after.
    assert sum(row.needs_description for row in table.rows) == 112
    assert len(import_table(book, "disposition", sheet="Incident Dispositions").rows) == 14


def test_lincoln():
    table = import_table(sheets("lincoln-run-sheet.xlsx"), "mpds")
    rows = {row.code: row for row in table.rows}
    assert len(rows) == 1692
    assert {"9E01", "26O09", "17B01P", "36A01A"} <= set(rows)
    assert rows["1C01"].description.endswith("≥ 50")
    assert rows["1A01"].responses["Medic Unit"] == "Code 1"
    assert rows["17B01P"].category == "Falls"
    assert table.findings[0].message.count(",") + 1 == 51
    local = {finding.row for finding in table.findings if finding.cause == Cause.LOCAL_CODE}
    assert local == set(range(1764, 1820))
    assert set(range(1838, 1876)) <= {finding.row for finding in table.findings}
