from pathlib import Path

import pytest

from question_bank.importing import import_table
from question_bank.pack import Pack
from question_bank.sheets import read_file
from question_bank.table import Entry, split_determinant
from scenarios.generator import Generator
from scenarios.library import builtin_library
from scenarios.matching import descriptor_agrees, match_plan, plan_rules
from scenarios.matching.descriptors import our_plan

LINCOLN = Path(__file__).parents[3] / "shared/agency-tables/lincoln-run-sheet.xlsx"
BOTH = ("response", "determinant")


def row(code, label, **cells):
    suffixes = tuple(split_determinant(code)[1])
    return Entry(code=code, label=label, suffixes=suffixes, cells=cells)


def tasks(*rows):
    return {match.code: match.tasks for match in match_plan(rows)}


@pytest.mark.parametrize(
    ("code", "descriptor", "ours", "agrees"),
    [
        ("1C05", "Male, pain above navel ≥ 35", "1C05", True),
        ("1C05", "Male, pain above navel ≥ 40", "1C05", False),
        ("1C05", "Male, pain above navel < 35", "1C05", False),
        ("1C05", "Female, pain above navel ≥ 35", "1C05", False),
        ("1C05", "Male, pain above navel", "1C05", False),
        ("17D01", "Extreme fall (over 30 ft)", "17D01", True),
        ("17D01", "Extreme fall (over 20 ft)", "17D01", False),
        ("30A03", "Non-recent injury (over 6 days)", "30A03", False),
        ("17D03", "Not alert", "17D04", True),
        ("17D04", "Alert", "17D04", False),
        ("17D03", "Unconscious or arrest", "17D03", False),
        ("17D04E", "Not alert - In the rain", "17D04", True),
        ("18C01", "Not alert", "17D04", False),
        ("17A02", "Dangerous body area", "17A02", False),
        ("12A04", "Focal or absence seizure (not alert)", "12A04", False),
        ("23B01", "Poisoning (no priority symptoms)", "23B01", False),
        ("15D01", "Multiple victoms", "15D01", True),
        ("1A01", "", "1A01", False),
        ("FALL", "Not alert", "17D04", False),
    ],
)
def test_descriptors_agree_only_on_the_same_findings(code, descriptor, ours, agrees):
    assert descriptor_agrees(code, descriptor, our_plan().table[ours]) is agrees


def test_our_own_plan_maps_onto_itself():
    table = our_plan().table
    matches = match_plan(table)
    assert [m.code for m in matches if not m.ours or table.bare(m.ours.code) != m.code] == []


def test_a_row_that_only_they_have_leaves_those_below_it_for_response_only():
    rows = [row("10D01", "Not alert"), row("10C01", "Abnormal breathing")]
    assert tasks(*rows) == {"10D01": BOTH, "10C01": BOTH}
    assert tasks(*rows, row("10D09", "Pain in the jaw")) == {
        "10D01": ("response",),
        "10C01": ("response",),
        "10D09": (),
    }
    assert tasks(*rows, row("10A09", "Pain in the jaw"))["10C01"] == BOTH


def test_a_row_at_another_level_is_for_response_only():
    assert tasks(row("10C05", "Not alert")) == {"10C05": ("response",)}


def test_a_suffix_that_changes_the_response_is_for_response_only():
    rows = [row("6D01", "Not alert", unit=("A",)), row("6D01A", "Not alert - Asthma", unit=("B",))]
    assert tasks(*rows) == {"6D01": ("response",)}


@pytest.mark.parametrize(
    ("meaning", "keys"),
    [("Self-inflicted GSW (intentional)", {"27A01X"}), ("Shot by own hand", set())],
)
def test_a_call_with_a_suffix_of_its_own_never_takes_a_wider_one(meaning, keys):
    label = "NON-RECENT (≥6hrs) PERIPHERAL wounds (without priority symptoms)"
    rows = [row("27A01G", f"{label} - Gunshot"), row("27A01X", f"{label} - {meaning}")]
    rules, suffixes = plan_rules(rows)
    about = {"id": "theirs", "name": "Theirs", "kind": "mpds", "policy": "Plan", "version": "1"}
    pack = Pack(**about, entries=rows, rules=rules, suffixes=suffixes)
    asked = Generator(pack, builtin_library()).askable["determinant"]
    cases = [case for each in asked.values() for case in each]
    assert {case.code for case in cases if case.facts["wound_self_inflicted"]} == keys
    assert {case.code for case in cases if not case.facts["wound_self_inflicted"]} == {"27A01G"}


def test_calls_take_their_number_and_their_suffix_letter():
    rows = [
        row("10D07", "Not alert"),
        row("27D03Q", "Not alert - Gunshot"),
        row("27D03G", "Not alert - Stab"),
    ]
    rules, suffixes = plan_rules(rows)
    about = {"id": "theirs", "name": "Theirs", "kind": "mpds", "policy": "Plan", "version": "1"}
    pack = Pack(**about, entries=rows, rules=rules, suffixes=suffixes)
    asked = Generator(pack, builtin_library()).askable["determinant"]
    assert {code: {c.facts.get("wound_from") for c in cases} for code, cases in asked.items()} == {
        "10D07": {None},
        "27D03Q": {"gunshot"},
        "27D03G": {"stab"},
    }
    assert {c.facts["consciousness"] for c in asked["10D07"]} == {"not_alert"}


@pytest.mark.skipif(not LINCOLN.exists(), reason="the agency tables are absent")
def test_an_older_real_plan():
    table = import_table(read_file(LINCOLN.read_bytes()), "mpds")
    rows = [Entry(code=r.code, label=r.description) for r in table.rows]
    found = {match.code: match for match in match_plan(rows)}
    assert (found["23D01"].ours.code, found["25D01"].ours.code) == ("23D02", "25D03")
    assert found["14D01"].ours is None
    assert (found["1C05"].tasks, found["1A01"].tasks) == (BOTH, ("response",))
