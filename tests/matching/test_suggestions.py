import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from question_bank.conditions import holds
from question_bank.conditions import tests_in as fact_tests
from scenarios.library import builtin_library
from scenarios.matching import suggest
from scenarios.matching.family import Outline, meanings, members_of
from scenarios.situations import lowest

KINDS = ["nature", "disposition", "status"]


def best(name, kind="nature"):
    return suggest(kind, "X1", name)[0]


def calls(suggestion):
    situations = builtin_library().situations
    every = [
        lowest(variant.facts) | {"situation": name}
        for name in suggestion.situations
        for variant in situations[name].combinations
    ]
    return [facts for facts in every if holds(suggestion.condition, facts)]


@pytest.mark.parametrize(
    ("kind", "name", "situation"),
    [
        ("nature", "BURG RES IP", "burglars-seen"),
        ("nature", "MVA W/INJ", "crash-at-intersection"),
        ("nature", "DIFF BREATHER", "cannot-catch-breath"),
        ("nature", "Theft from auto", "tools-stolen"),
        ("nature", "B&E", "home-ransacked"),
        ("nature", "DOA", "long-dead-tenant"),
        ("disposition", "UTL", "closeout-person-down"),
        ("disposition", "Cancelled by PD", "closeout-scuffle-canceled"),
        ("status", "EnrouteToHospital", "radio-hospital"),
        ("status", "AIQ", "radio-station-and-errands"),
    ],
)
def test_settled_shorthand_is_confident(kind, name, situation):
    assert situation in best(name, kind).situations
    assert best(name, kind).confident


@pytest.mark.parametrize(
    ("name", "title"),
    [
        ("459", "Burglary"),
        ("VEHFIRE", "Vehicle fire"),
        ("MANDWN", "Person down"),
        ("SEIZRC", "Seizure"),
        ("SHOPLIF", "Shoplifting"),
        ("SHOPLFT", "Shoplifting"),
        ("Electrocuton", "Electrocution"),
        ("Attempted burglary", "Burglary"),
        ("Grand theft over $950", "Theft"),
        ("Stroke - fever and cough", "Stroke"),
    ],
)
def test_a_guess_or_a_word_left_over_is_suggested_but_never_confident(name, title):
    assert (best(name).title, best(name).confident) == (title, False)


@pytest.mark.parametrize("name", ["Carpet cleaning", "Officer down", "Parole hearing", "---"])
def test_says_so_when_nothing_fits(name):
    assert suggest("nature", "X1", name) == []


def test_a_description_outranks_what_its_number_means_elsewhere():
    assert suggest("nature", "502", "Computer crime") == []


@pytest.mark.parametrize(
    ("name", "fact", "values"),
    [
        ("Theft", "force_or_fear", {False, None}),
        ("Robbery", "force_or_fear", {True}),
        ("Auto theft", "force_or_fear", {False, None}),
        ("Fireworks", "bang_source", {"fireworks"}),
        ("Shots fired", "bang_source", {"gun"}),
        ("BURG RES IP", "in_progress", {True}),
        ("BURG RPT", "in_progress", {False}),
        ("BURG COMM", "gone_from", {"business"}),
        ("BURG RES/COMM", "gone_from", {"home", "business"}),
        ("MVA W/INJ", "crash_injuries", {"somebody", None}),
        ("MVA W/O INJ", "crash_injuries", {"nobody", None}),
        ("Non-injury accident", "injured", {False, None}),
        ("Burglary alarm", "alarm_report", {"intrusion"}),
    ],
)
def test_only_the_calls_that_mean_it_are_suggested(name, fact, values):
    assert {facts.get(fact) for facts in calls(best(name))} == values


def test_a_denial_reaches_over_another_word():
    assert "with injuries" not in best("MVA, no apparent injury").title


def test_criteria_can_suggest_and_exclusions_stop_bulk_acceptance():
    found = suggest("nature", "X1", "Category nine", "Includes shoplifting. Excludes robbery.")
    assert [(s.title, s.confident) for s in found] == [("Shoplifting", False)]
    assert not suggest("nature", "T", "Theft", "Does not include shoplifting.")[0].confident


@pytest.mark.parametrize("kind", KINDS)
def test_every_family_has_calls_and_narrows_only_by_what_they_state(kind):
    situations = builtin_library().situations
    outlines = [Outline(situation) for situation in situations.values()]
    for title, family in meanings(kind).families.items():
        members = members_of(family, outlines)
        assert members, title
        for name, conditions in members.items():
            told = {fact for beat in situations[name].beats for fact in beat.told}
            assert {fact for c in conditions for fact, _ in fact_tests(c)} <= told


@pytest.mark.parametrize("kind", KINDS)
def test_every_name_finds_its_own_family(kind):
    lost = [
        name
        for title, family in meanings(kind).families.items()
        for name in family.names
        if title not in [s.title for s in suggest(kind, "", name)[:3]]
    ]
    assert lost == []


def test_a_kind_is_offered_only_its_own_situations():
    assert suggest("nature", "ENR", "En route") == []
    assert suggest("status", "BURG", "Burglary") == []
    with pytest.raises(ValueError, match="mpds"):
        suggest("mpds", "1A01", "Abdominal pain")


@settings(deadline=None, max_examples=40)
@given(st.text(), st.text(), st.text())
def test_any_text_gives_a_ranked_list(code, description, criteria):
    scores = [s.score for s in suggest("nature", code, description, criteria)]
    assert scores == sorted(scores, reverse=True)
