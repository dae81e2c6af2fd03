"""The REDCOM table against guideline G-3, whose entries are numbered paragraphs."""

import re

PACK = "redcom"
POLICY = "redcom-event-types.txt"

ENTRY = re.compile(r"^(?:- )?(3\.[\d.]+) (?:~~.*?~~ )?\**([^(:]+?) ?[(:]", re.MULTILINE)


def test_codes_and_sections_are_as_printed(table, policy):
    assert [(row["section"], row["code"]) for row in table] == ENTRY.findall(policy)


def test_other_spellings_are_the_guidelines_own(table, policy):
    aliases = {row["code"]: row["aliases"].split("|") for row in table if row["aliases"]}
    assert "Level 1 through Level 4" in policy
    for level in range(1, 5):
        assert aliases.pop(f"Alert {level}") == [f"Level {level}"]
    assert set(aliases) == {"MED", "TC", "FA-WF", "Hazmat"}
    for code, spellings in aliases.items():
        for spelling in spellings:
            lines = re.findall(rf"^.*\b{spelling}\b.*$", policy, re.MULTILINE)
            assert any(code.lower() in line.lower() for line in lines), spelling


def test_there_are_48_event_types_and_all_can_be_asked(table, askable):
    assert len(table) == len(askable) == 48


def test_the_table_is_well_formed(table_faults):
    assert table_faults == []


def test_the_wording_is_our_own(copied_wording):
    assert copied_wording == set()
