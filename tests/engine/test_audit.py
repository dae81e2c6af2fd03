import pytest

from scenarios.audit import audit
from tests.engine import sample_pack

FINE_RULE = "      - {when: {injured: false}, code: FINE}\n"


def checks(folder, old="", new="", **options):
    report = audit(
        sample_pack.generator(folder, old, new), sample=30, **{"targets": False} | options
    )
    return {fault.check for fault in report.faults}


def test_a_sound_pack_has_no_fault(tmp_path):
    assert checks(tmp_path) == set()


@pytest.mark.parametrize(
    ("check", "old", "new"),
    [
        ("no rule", FINE_RULE, ""),
        (
            "unreachable rule",
            FINE_RULE,
            FINE_RULE + "      - {when: {trapped: true}, code: HURT}\n",
        ),
        (
            "two keys",
            FINE_RULE,
            FINE_RULE + "  - {scope: {injured: true}, rules: [{code: FINE}]}\n",
        ),
        ("no twin", "injured: [true, false]", "injured: true"),
        ("fact not stated", "[[Not a scratch]]", "Not a scratch"),
        ("fact not stated", "- by: injured", "- hard: true\n        by: injured"),
        ("no opening", "speakers: [relative]", "speakers: [relative, nurse]"),
        ("slot", "{Person}", "{Somebody}"),
        ("residue", "tumble]].", "tumble]].."),
        ("residue", "took a tumble]]", "took a]] [tumble"),
        ("echo", "{His} wrist is swelling", "{He} has been harmed in some way"),
        ("answer shown", "Not a scratch", "Everyone is FINE"),
        ("details disagree", "{Person}", "My wife"),
        ("details disagree", "Not a scratch", "Not a scratch, ring 867-5309"),
    ],
)
def test_the_audit_finds_a_fault_put_there_on_purpose(tmp_path, check, old, new):
    assert check in checks(tmp_path, old, new)


def test_a_thin_or_guessable_pack_misses_its_targets(tmp_path):
    report = audit(sample_pack.generator(tmp_path), sample=30)
    assert {fault.place for fault in report.faults} >= {
        "codes with 3+ situations",
        "codes with 8+ wordings",
        "nature: best fixed answer",
        "nature: best position",
    }


def test_calls_that_echo_their_definitions_fall_to_the_word_matcher(tmp_path):
    echoing = sample_pack.generator(tmp_path, "Nobody came to harm", "Not a scratch on anyone")
    assert "word matcher on hard calls" in {f.place for f in audit(echoing, sample=60).faults}


def test_a_value_on_a_doubtful_threshold_is_found(tmp_path, monkeypatch):
    name = "library/calls.yaml"
    aged = sample_pack.FILES[name].replace("medical,", "medical, age: 50,")
    monkeypatch.setitem(sample_pack.FILES, name, aged)
    older = "rules:\n      - {when: {age: {over: 50}}, code: HURT}"
    assert "on a threshold" in checks(tmp_path, "rules:", older)
