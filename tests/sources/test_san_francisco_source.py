"""The San Francisco table against bulletin TB23-007, whose tables come a column at a time."""

import re

PACK = "san-francisco"
POLICY = "san-francisco-dispositions.txt"


def between(text, start, end):
    return text.split(start, 1)[1].split(end, 1)[0]


def printed_retirements(policy):
    """Each retired code with the live code that its reason names, if any."""
    codes, reasons = re.split(r"\n(?=[a-z])", between(policy, "REMOVE\n", "Note that"), maxsplit=1)
    # SCT's reason is the only one that wraps, and it names no replacement.
    reasons = re.sub(r"defunct\. FD.*?disposition\n", "defunct\n", reasons, flags=re.DOTALL)
    replacements = [
        line.split()[-1] if "consolidat" in line else "" for line in reasons.strip().splitlines()
    ]
    return list(zip(codes.split(), replacements, strict=True))


def test_live_codes_match_both_the_memo_and_the_bulletin(table, policy):
    live = [row["code"] for row in table if row["retired"] == "no"]
    assert live == between(policy, "CAD\nDisposition\n", "Definition").split()
    assert live == between(policy, "CAD\nDISPOSITION\n", "DEFINITION").split()


def test_retired_codes_and_replacements_are_as_printed(table, policy):
    retired = [(row["code"], row["replaced_by"]) for row in table if row["retired"] == "yes"]
    assert retired == printed_retirements(policy)
    in_memo = re.findall(r"[A-Z]{3}", between(policy, "at a future date:", "For any"))
    assert [code for code, _ in retired] == in_memo


def test_each_section_is_a_heading_of_the_bulletin(table, policy):
    lines = [line.removeprefix("(Dormant) ") for line in policy.splitlines()]
    for row in table:
        assert any(line.startswith(row["section"]) for line in lines), row["code"]
        assert row["retired"] == "yes" or row["code"] in row["section"]


def test_the_15_live_codes_are_asked_and_the_19_retired_are_not(table, askable):
    assert askable == [row["code"] for row in table if row["retired"] == "no"]
    assert (len(askable), len(table)) == (15, 15 + 19)


def test_seven_retired_codes_have_a_live_replacement(table, askable):
    replacements = [row["replaced_by"] for row in table if row["replaced_by"]]
    assert len(replacements) == 7
    assert set(replacements) <= set(askable)


def test_the_table_is_well_formed(table_faults):
    assert table_faults == []


def test_the_wording_is_our_own(copied_wording):
    assert copied_wording == set()
