import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from question_bank.catalog import load_pack
from question_bank.errors import ContentError
from question_bank.facts import vocabulary
from tests.engine import sample_pack


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("{id: sample,", "{id: [sample,", "pack.yaml, line 1"),
        ("kind: nature", "kind: weather", "kind"),
        ("version: '1'", "version: '1', colour: red", "colour"),
        ("name: Sample", "name: Sample, name: Other", "a key is repeated"),
        ("FINE,Fine,Nobody came to harm", "FINE,Fine", "table.csv, line 3"),
        ("FINE,Fine", "HURT,Fine", "HURT is in the table 2 times"),
        ("code: FINE}", "code: DANDY}", "'DANDY' is not in the table"),
        ("code: FINE}", "}", "either `code` or `skip`"),
        ("when: {injured: false}", "when: {injurd: false}", "unknown fact `injurd`"),
        ("when: {injured: false}", "when: {injured: maybe}", "`maybe` is not a value"),
        ("when: {injured: false}", "when: {age: {near: 5}}", "is not a test"),
        ("speakers: [relative]", "speakers: [parrot]", "tumble: unknown speaker `parrot`"),
        ("    details:", "    details:\n      - nothing", "no shared beat"),
        ("[true, false]}", "[true, false], age: 60..20}", "runs backward"),
    ],
)
def test_a_malformed_file_gets_one_line_naming_the_cause(tmp_path, old, new, says):
    with pytest.raises(ContentError) as raised:
        sample_pack.generator(tmp_path, old, new)
    assert says in str(raised.value)
    assert "\n" not in str(raised.value)


@settings(
    max_examples=200,
    derandomize=True,
    deadline=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(
    st.sampled_from([name for name in sample_pack.FILES if name.startswith("pack/")]),
    st.integers(0, 200),
    st.integers(0, 12),
    st.binary(max_size=6) | st.text("{}[]:,-'\"\n &*!|0", max_size=4).map(str.encode),
)
def test_a_damaged_pack_loads_or_is_refused_clearly(tmp_path, name, start, length, junk):
    for each, text in sample_pack.FILES.items():
        data = text.encode()
        (tmp_path / each).parent.mkdir(parents=True, exist_ok=True)
        damaged = data[:start] + junk + data[start + length :]
        (tmp_path / each).write_bytes(damaged if each == name else data)
    try:
        assert load_pack(tmp_path / "pack").digest
    except ContentError as error:
        assert str(error)


def test_a_changed_fact_is_named_without_claiming_either_value():
    facts = vocabulary().facts
    assert facts["injured"].at_issue == "whether someone is hurt"
    assert facts["consciousness"].at_issue == "how awake the patient is"
