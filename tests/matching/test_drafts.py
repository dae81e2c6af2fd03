import pytest

from scenarios.matching import draft_calls


def sources(criteria):
    drafts = draft_calls("HC", "Hazardous condition", criteria)
    return [d.source for d in drafts.calls], [d.source for d in drafts.near_misses]


@pytest.mark.parametrize(
    ("criteria", "included", "excluded"),
    [
        (
            "Hazards such as ice, a sinkhole or mud. Excludes oil.",
            ["ice", "a sinkhole", "mud"],
            ["oil"],
        ),
        ("Includes, but is not limited to, ice and snow.", ["ice and snow"], []),
        ("Includes:\n- ice\n- mud\nExcludes:\n- oil\n- fuel", ["ice", "mud"], ["oil", "fuel"]),
        ("This does not include spills such as oil, fuel.", [], ["spills", "oil", "fuel"]),
        ("Includes ice, but not snow (see WX).", ["ice"], ["snow"]),
        ("Includes ice. Spills are not included.", ["ice"], ["Spills"]),
        ("Do not use for wires down.", [], ["wires down"]),
        ("Includes ice, mud. Excludes mud.", ["ice"], ["mud"]),
        ("For spills such as oil, use HAZMAT.", [], ["spills such as oil"]),
        ("Spills, such as oil, do not belong here.", [], ["Spills", "oil"]),
        ("Includes ice (section 3.2); loose cattle are ANIMAL.", ["ice"], ["loose cattle"]),
        ("Includes ice, if any. Excludes oil. Send one engine.", ["ice"], ["oil"]),
        ("Includes hazardous condition.", [], []),
        ("", [], []),
    ],
)
def test_what_is_left_out_is_never_a_call_for_the_code(criteria, included, excluded):
    assert sources(criteria) == (included, excluded)


def test_a_draft_is_in_a_callers_words_and_holds_its_cue():
    criteria = "Includes abandoned vehicle obstructing the roadway; a juvenile is on the ice"
    first, second = draft_calls("HC", "Hazard", criteria).calls
    assert first.cue == "an abandoned car blocking the road"
    assert second.text == "Yeah, I'm calling because a kid is on the ice."
    assert first.cue in first.text


def test_imported_text_is_never_a_template():
    (draft,) = draft_calls("X", "", "Includes {address} {0} [[ice]]").calls
    assert "{address} {0} [[ice]]" in draft.text
