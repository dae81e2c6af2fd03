"""The APCO table against the status code matrix of ANS 1.116.1-2015."""

import re

PACK = "apco"
POLICY = "apco-status-codes.txt"


def test_codes_are_as_printed_capitals_included(table, policy):
    matrix = policy.split("Code / Mnemonic", 1)[1]
    assert [row["code"] for row in table] == re.findall(r"^(\w+)\t", matrix, re.MULTILINE)


def test_there_are_57_statuses_and_all_can_be_asked(table, askable):
    assert len(table) == len(askable) == 57


def test_the_table_is_well_formed(table_faults):
    assert table_faults == []


def test_the_wording_is_our_own(copied_wording):
    assert copied_wording == set()
