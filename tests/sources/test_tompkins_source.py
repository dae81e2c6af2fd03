"""The Tompkins table against policy 300.116, whose columns are separated by tabs."""

import re

import pytest

PACK = "tompkins"
POLICY = "tompkins-nature-codes.txt"


@pytest.fixture
def printed(policy):
    """Each printed row as priority, code, description, law, fire and EMS."""
    body = policy[policy.index("Priority #1") :]
    rows = [line.split("\t") for line in body.splitlines()]
    return [cells for cells in rows if len(cells) == 6 and cells[0] in ("", "X") and cells[1]]


def printed_disciplines(description, marks):
    if marks[0].startswith("No unit"):
        return "none"
    names = zip(("law", "fire", "ems"), marks, strict=True)
    minimum = "+".join(name for name, mark in names if mark == "X")
    return f"{minimum}|{minimum}+ems" if "Consider EMS" in description else minimum


def test_codes_priorities_and_disciplines_are_as_printed(table, printed):
    assert [(row["code"], row["priority_one"], row["disciplines"]) for row in table] == [
        (code, "yes" if priority else "no", printed_disciplines(description, marks))
        for priority, code, description, *marks in printed
    ]


def test_criteria_keep_every_protocol_number_and_threshold(table, printed):
    for row, cells in zip(table, printed, strict=True):
        assert set(re.findall(r"\d+", row["criterion"])) == set(re.findall(r"\d+", cells[2]))


def test_there_are_112_codes_and_18_are_priority_one(table):
    assert len(table) == 112
    assert sum(row["priority_one"] == "yes" for row in table) == 18


def test_nine_rows_name_no_discipline(table):
    assert sum(row["disciplines"] in ("", "none") for row in table) == 9


def test_only_codes_that_no_call_can_decide_go_unasked(table, askable):
    assert {row["code"] for row in table} - set(askable) == {
        "CARE FOLLOW-UP",
        "PROBATION",
        "SEND-E",
        "SEND-N",
        "TECH RESCUE",
        "UNCLASSIFIED",
        "UNKNOWN FIRE",
    }


def test_the_table_is_well_formed(table_faults):
    assert table_faults == []


def test_the_wording_is_our_own(copied_wording):
    assert copied_wording == set()
