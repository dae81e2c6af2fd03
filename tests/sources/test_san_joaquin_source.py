"""The San Joaquin table says what the policy prints."""

import csv
import re
from collections import Counter
from pathlib import Path

import pytest

from tests.sources.san_joaquin_scan import FIRST_RESPONSE, read_rows

REPO = Path(__file__).resolve().parents[2]
TABLE = REPO / "question_bank" / "packs" / "san-joaquin" / "table.csv"
SCAN = REPO.parent / "shared" / "sources" / "san-joaquin-mpds-responses.txt"

FIELDS = ("level", "priority", "mke", *FIRST_RESPONSE)
ROWS_PER_PROTOCOL = """
    1:10  2:11  3:16  4:12  5:8   6:8   7:17  8:10  9:10  10:9  11:4  12:17
    13:5  14:14 15:11 16:5  17:21 18:9  19:14 20:6  21:16 22:13 23:15 24:17
    25:21 26:12 27:13 28:25 29:17 30:11 31:12 32:5  33:12 34:12 39:1
"""
# These have one row each, which lists its suffixes without being limited by them.
LISTED_ONLY = {"17C01", "17C02", "17B05", "21C04"}
# In the long lists the scan confuses I, J and L with each other and with commas, and reads
# one "F," as "FR".
ILLEGIBLE = set("IJLR")


@pytest.fixture(scope="module")
def table():
    with TABLE.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def pairs(table):
    if not SCAN.exists():
        pytest.skip("the policy's text is not beside the repository")
    return list(zip(table, read_rows(SCAN.read_text(encoding="utf-8")), strict=True))


def determinant(code):
    return re.match(r"\d+[A-EO]\d\d", code)[0]


def test_each_protocol_has_its_rows_in_order(table):
    counts = Counter(re.match(r"\d+", row["code"])[0] for row in table)
    assert [f"{protocol}:{n}" for protocol, n in counts.items()] == ROWS_PER_PROTOCOL.split()
    assert len({row["code"] for row in table}) == 419


def test_255_rows_are_als_with_lights_and_siren(table):
    assert sum((row["level"], row["priority"]) == ("ALS", "RLS") for row in table) == 255


def test_a_code_carries_the_first_suffix_of_its_group_unless_it_covers_none(table):
    for row in table:
        suffixes = row["suffixes"].split()
        letter = suffixes[0] if suffixes and "none" not in suffixes else ""
        assert row["code"] == determinant(row["code"]) + letter


def test_rows_of_one_determinant_share_a_label_and_no_suffix(table):
    labels, covered = {}, Counter()
    for row in table:
        bare = determinant(row["code"])
        assert labels.setdefault(bare, row["label"]) == row["label"]
        covered.update((bare, suffix) for suffix in row["suffixes"].split())
    assert set(covered.values()) == {1}


def test_codes_and_ranges_match_the_policy(pairs):
    for row, printed in pairs:
        codes = [determinant(row["code"]), *filter(None, row["aliases"].split("|"))]
        assert codes == [f"{printed.determinant[:-2]}{n:02}" for n in printed.numbers]


def test_every_response_cell_matches_the_policy(pairs):
    compared = 0
    for row, printed in pairs:
        ours = {field: row[field].split("|")[0] for field in FIELDS if row[field]}
        assert ours == printed.cells, row["code"]
        compared += len(ours)
    assert compared == 419 * 9 - 3 - 7  # 3A04 lacks three cells, and 23C09 seven.


def test_only_rows_that_print_two_levels_accept_two(pairs):
    with_alternates = {
        (row["code"], field): set(row[field].split("|"))
        for row, _ in pairs
        for field in FIELDS
        if "|" in row[field]
    }
    codes = [row["code"] for row, printed in pairs if printed.either_level]
    assert len(codes) == 4
    assert with_alternates == {(code, "level"): {"BLS", "BLS or ALS"} for code in codes}


def test_suffix_lists_match_the_policy(pairs):
    compared = 0
    for row, printed in pairs:
        ours = set(row["suffixes"].split())
        if row["code"] in LISTED_ONLY:
            assert printed.suffixes and not ours, row["code"]
            continue
        illegible = ILLEGIBLE if len(printed.suffixes) > 5 else set()
        if row["code"] == "17A03":
            illegible = illegible | {"H"}  # Its list has a "4" where the others have H and J.
        assert ours - illegible == printed.suffixes - illegible, row["code"]
        compared += bool(ours)
    assert compared == 47
