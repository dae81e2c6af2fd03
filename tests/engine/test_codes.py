import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from question_bank.answers import NotAnAnswer, parse_answer
from question_bank.catalog import builtin_ids, builtin_pack
from question_bank.errors import ContentError
from question_bank.keys import Key
from question_bank.table import Entry, Table


@pytest.mark.parametrize(
    ("pack", "typed", "code"),
    [
        ("san-joaquin", "17-B-1P", "17B01P"),
        ("san-joaquin", "17b01u", "17B01P"),
        ("san-joaquin", "17B01G", "17B01"),
        ("san-joaquin", "17 b 1", "17B01"),
        ("san-joaquin", "09E01", "9E01"),
        ("san-joaquin", "26Ω9", "26O09"),
        ("san-joaquin", "26-\u2126-09", "26O09"),
        ("san-joaquin", "26 omega 4", "26O04"),
        ("san-joaquin", "26A07", "26A02"),
        ("san-joaquin", "27D01G", "27D01"),
        ("san-joaquin", "28c3k", "28C03D"),
        ("redcom", "stru chimney", "STRU-CHIMNEY"),
        ("redcom", "haz", "Hazmat"),
        ("redcom", "FA–WT", "FA-WF"),
        ("tompkins", " pi-accident ", "PI ACCIDENT"),
        ("apco", "out of service", "OutofService"),
    ],
)
def test_case_spacing_hyphens_and_omega_are_forgiven(pack, typed, code):
    assert builtin_pack(pack).table.require(typed).code == code


@pytest.mark.parametrize("pack_id", builtin_ids())
def test_every_code_finds_its_own_row(pack_id):
    table = builtin_pack(pack_id).table
    assert all(table.find(entry.code.lower()) is entry for entry in table)


@pytest.mark.parametrize("typed", ["17B03P", "17B03", "28C01"])
def test_a_gap_in_the_plan_is_never_filled(typed):
    with pytest.raises(ContentError, match="only for the suffixes"):
        builtin_pack("san-joaquin").table.require(typed)


def test_codes_that_differ_only_by_a_hyphen_stay_apart():
    table = Table([Entry(code="11-7", label="a"), Entry(code="117", label="b")], determinants=False)
    assert [table.find(typed).label for typed in ("11-7", "117")] == ["a", "b"]
    assert table.find("11 7") is None


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.sampled_from(builtin_ids()),
    st.text() | st.from_regex(r"[0-9]{0,3}[-A-EOΩ ]{0,2}[0-9]{0,3}[A-Z+,]{0,2}", fullmatch=True),
)
def test_any_typed_text_is_a_code_or_a_clear_refusal(pack_id, typed):
    pack = builtin_pack(pack_id)
    code = pack.entries[0].code
    key = Key(task=pack.tasks[-1], code=code, codes=[code], rule="", because="", citation="")
    try:
        answer = parse_answer(pack, key, {"code": [typed]})
    except NotAnAnswer as refusal:
        assert str(refusal).endswith(".")
    else:
        assert answer["code"] in pack.table
