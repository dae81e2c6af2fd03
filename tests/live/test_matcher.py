from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from question_bank.catalog import builtin_pack
from scenarios.generator import generator_for
from scenarios.live.asks import all_asks, asks_for
from scenarios.live.matcher import Match, match

HERE = Path(__file__).parent
PACKS = ("tompkins", "redcom", "san-joaquin")


def trials(phrasings):
    """Each phrasing, against the list of each pack that has its ask."""
    lists = [asks_for(generator_for(builtin_pack(pack))) for pack in PACKS]
    return [(ask, match(text, asks)) for text, ask in phrasings for asks in lists if ask in asks]


def share_found(results):
    found = [found.ask == ask if found.ask else ask in found.nearest for ask, found in results]
    return sum(found) / len(found)


def test_nine_in_ten_held_out_phrasings_are_matched_or_among_the_first_three():
    """Only the figure is ever shown, so that the set stays unseen by whoever tunes the matcher."""
    phrasings = yaml.safe_load((HERE / "held_out_phrasings.yaml").read_text(encoding="utf-8"))
    count, share = len(phrasings), share_found(trials(phrasings))
    print(f"Matched or among the first three: {share:.1%} of {count} phrasings")
    assert count >= 200
    assert share >= 0.9


def test_the_development_phrasings_are_found_and_almost_never_mistaken():
    by_ask = yaml.safe_load((HERE / "development_phrasings.yaml").read_text(encoding="utf-8"))
    results = trials([(text, ask) for ask, texts in by_ask.items() for text in texts])
    assert share_found(results) >= 0.97
    assert sum(found.ask == ask for ask, found in results) / len(results) >= 0.8
    assert sum(found.ask not in ("", ask) for ask, found in results) / len(results) <= 0.01


def test_every_listed_question_is_understood_as_itself():
    asks = all_asks()
    assert [name for name, ask in asks.items() if match(ask.label, asks).ask != name] == []


def test_two_questions_at_once_are_offered_and_not_guessed():
    found = match("is he awake and breathing", all_asks())
    assert found.ask == ""
    assert {"awake", "breathing"} <= set(found.nearest)


def test_a_question_missing_from_the_list_is_not_taken_for_its_neighbor():
    assert match("how fast is the water", set(all_asks()) - {"water_speed"}).ask == ""


@pytest.mark.parametrize("text", ["", "???", "asdfgh qwerty", "the the the", "火事", "x" * 5000])
def test_nonsense_matches_nothing(text):
    assert match(text, all_asks()) == Match()


@settings(max_examples=25, deadline=None)
@given(st.text("abcdeghimnorsw '?#\x00é火"))
def test_any_text_gets_at_most_three_questions_from_the_list(text):
    found = match(text, ["address", "name", "phone", "age"])
    assert set(found.nearest) <= {"address", "name", "phone", "age"}
    assert len(found.nearest) <= 3
