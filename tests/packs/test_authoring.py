"""From a table to rules, with no application."""

from itertools import islice

import pytest

from question_bank.answers import best_answer, parse_answer
from question_bank.catalog import builtin_pack
from question_bank.errors import ContentError
from question_bank.grading import grade
from question_bank.own_calls import CallMapping
from question_bank.pack import Option
from question_bank.table import Entry
from scenarios.audit import audit
from scenarios.authoring import editing, review
from scenarios.authoring.building import build
from scenarios.authoring.claims import clashes
from scenarios.authoring.differences import changes, codes_to_refresh
from scenarios.authoring.from_table import revised_by, unasked_columns
from scenarios.authoring.narrowing import unstated_facts
from scenarios.authoring.samples import cases_for, plainest, sample_of
from scenarios.authoring.scripts import read_script
from scenarios.choices import right_choices
from scenarios.generator import Generator, generator_for
from scenarios.library import builtin_library
from scenarios.questions import DIFFICULTIES
from tests.support.packs import TABLE, accepted, imported, table

LIBRARY = builtin_library()
SIBLINGS = "Code,Description\nX1,Alpha thing\nX2,Beta thing\nX3,Gamma thing\n"


def generator(pack):
    return Generator(build(pack, LIBRARY, review.rivals(pack)), LIBRARY)


def keys(pack):
    """Each library call that is asked, with its accepted codes."""
    made = generator(editing.changed(pack, recall=False))
    return [(case, set(case.codes)) for cases in made.cases.values() for case in cases if case.code]


def open_clashes(pack):
    return [c for c in clashes(pack, LIBRARY, review.rivals(pack)) if c.accepted is None]


def two_sided():
    """A situation that says whether it is in progress, and goes both ways."""
    return next(
        name
        for name, situation in LIBRARY.situations.items()
        if {v.facts.get("in_progress") for v in situation.combinations} == {True, False}
        and "in_progress" not in unstated_facts(LIBRARY, name)
    )


def overlapping():
    name = two_sided()
    mappings = [
        CallMapping(code="X1", situations=(name,)),
        CallMapping(code="X2", situations=(name,), when={"in_progress": True}),
    ]
    return review.confirmed(imported(SIBLINGS), ["X1", "X2", "X3"], mappings)


def settle(pack, codes):
    return review.with_settlements(pack, [(clash, codes) for clash in open_clashes(pack)])


def test_columns_become_fields_in_the_agencys_own_values():
    pack = imported()
    assert [(f.label, [o.value for o in f.options]) for f in pack.fields] == [
        ("Priority", ["1", "3", "5"]),
        ("Disciplines", ["EMS", "Fire", "Law"]),
    ]
    assert pack.table["STRF"].cells == {"priority": ("1",), "disciplines": ("EMS+Fire",)}


def test_a_value_spelled_two_ways_is_right_either_way():
    pack = imported("Code,Description,Response\nAA,Apples,Code 1\nBB,Bears,Code1\nCC,Cats,Code 3\n")
    assert pack.table["BB"].cells == {"field_response": ("Code1", "Code 1")}


def test_a_column_too_varied_for_a_form_is_kept_as_a_note_and_said_so():
    text = "Code,Description,Response\n" + "".join(f"C{n},Thing {n},Plan {n}\n" for n in range(40))
    assert imported(text).fields == ()
    assert imported(text).table["C7"].note == "Response: Plan 7"
    assert "40 values" in unasked_columns(table(text))[0]


def test_nothing_is_keyed_until_it_is_confirmed():
    assert review.waiting(imported())
    assert keys(imported()) == []
    assert {case.code for case, _ in keys(accepted(imported()))} >= {"CP", "STRF"}


def test_a_confirmed_code_takes_the_topic_of_its_calls_unless_the_file_gave_one():
    pack = accepted(imported(SIBLINGS + "CP,CHEST PAIN\n"))
    assert pack.table["CP"].topic != pack.table["X1"].topic == "General"
    filed = accepted(imported("Code,Description,Category\nCP,CHEST PAIN,Cardiac\nX,Other,Misc\n"))
    assert filed.table["CP"].topic == "Cardiac"


@pytest.mark.parametrize(
    ("chosen", "expected"),
    [(None, set()), ((), set()), (["X2"], {("X2",)}), (["X1", "X2"], {("X1", "X2")})],
)
def test_a_call_that_two_codes_claim_is_keyed_only_as_the_admin_decides(chosen, expected):
    pack = overlapping()
    assert [clash.codes for clash in open_clashes(pack)] == [("X1", "X2")]
    found = keys(settle(pack, chosen))
    assert {tuple(sorted(codes)) for case, codes in found if case.facts["in_progress"]} == expected
    assert {tuple(codes) for case, codes in found if not case.facts["in_progress"]} == {("X1",)}


def test_a_third_claim_opens_a_settled_clash_again():
    third = CallMapping(code="X3", situations=(two_sided(),), when={"in_progress": True})
    pack = review.confirmed(settle(overlapping(), ["X2"]), ["X3"], [third])
    assert [clash.codes for clash in open_clashes(pack)] == [("X1", "X2", "X3")]
    assert not any(case.facts["in_progress"] for case, _ in keys(pack))


def test_a_sibling_that_nobody_looked_at_holds_back_the_calls_that_fit_it():
    pack = imported("Code,Description\nBURG,BURGLARY\nBURGIP,BURGLARY IN PROGRESS\n")
    pack = review.confirmed(pack, ["BURG"], review.waiting(pack)["BURG"][0].mappings)
    (clash,) = open_clashes(pack)
    assert clash.unconfirmed == ["BURGIP"]
    assert keys(pack)
    assert not any(case.facts.get("in_progress") for case, _ in keys(pack))
    assert "BURGIP" not in {rule.code for rule in generator(pack).pack.rules}


@pytest.mark.parametrize(
    ("description", "misfit"),
    [
        ("DOMESTIC VIOLENCE", "bar-scuffle"),
        ("BATTERY", "man-attacked-outside"),
        ("ADW REPORT", "worker-attacked"),
        ("DUI", "weaving-driver"),
        ("RUNAWAY", "teenager-ran-away"),
        ("PRISONER TRANSPORT", "deputy-calls-for-a-man"),
        ("MAN WITH A GUN", "prohibited-guns"),
    ],
)
def test_a_situation_that_fits_only_as_some_callers_tell_it_is_never_confident(description, misfit):
    assert misfit in LIBRARY.situations
    offered = review.waiting(imported(f"Code,Description\nX1,{description}\n")).get("X1", [])
    assert not [p for p in offered for m in p.mappings if p.confident and misfit in m.situations]


def test_a_sample_shows_the_words_that_make_the_call_fit():
    pack = imported("Code,Description\n211,ROBBERY\n")
    cases = cases_for(pack, review.waiting(pack)["211"][0].mappings)
    assert "shoplifter" not in {case.situation.id for case in plainest(cases)}
    sample = sample_of(pack, [case for case in cases if case.situation.id == "shoplifter"], "s")
    assert any("force_or_fear" in line.tells for line in sample.gist)


def test_a_fact_that_a_caller_may_not_state_cannot_narrow():
    name, fact = next(
        (n, f) for n in LIBRARY.situations for f in sorted(unstated_facts(LIBRARY, n))
    )
    mapping = CallMapping(code="X1", situations=(name,), when={fact: {"not": None}})
    with pytest.raises(ContentError, match="does not always state"):
        review.confirmed(imported(SIBLINGS), ["X1"], [mapping])
    assert keys(editing.changed(imported(SIBLINGS), mappings=[mapping])) == []


def test_calls_left_unmapped_are_no_audit_fault():
    made = generator(overlapping())
    assert audit(made, sample=10, targets=False).faults == []
    narrow = review.confirmed(overlapping(), ["X1"], [])
    assert any(case.ruling is None for cases in generator(narrow).cases.values() for case in cases)
    assert audit(generator(narrow), sample=10, targets=False).faults == []


@pytest.mark.parametrize("difficulty", DIFFICULTIES)
@pytest.mark.parametrize("rows", [2, 3, 5])
def test_every_question_of_a_tiny_pack_can_be_answered(rows, difficulty):
    made = generator(accepted(imported("\n".join(TABLE.splitlines()[:rows]))))
    for question in islice(made.questions("s", difficulty=difficulty), 20):
        entered = {name: [value] for name, value in best_answer(question.key).items()}
        answer = parse_answer(made.pack, question.key, entered)
        assert grade(made.pack, question.key, answer).correct
        assert len(question.choices) != 1
        assert not question.choices or len(right_choices(made.pack, question)) == 1


def test_recall_is_marked_hides_the_labels_and_accepts_a_synonym():
    made = generator(imported(SIBLINGS + "X4,ALPHA THING\nX5,X5\n"))
    question = next(made.questions("s", codes=["X1"]))
    assert "Plain recall" in question.instruction
    assert question.key.codes == ("X1", "X4")
    assert sorted(choice.text for choice in question.choices) == ["X1", "X2", "X3", "X5"]
    assert made.codes("nature") == ["X1", "X2", "X3", "X4"]


def test_recall_does_not_crowd_out_calls():
    called = accepted(imported())
    filler = [Entry(code=f"Z{n}", label=f"Zz {n}", topic="General") for n in range(100)]
    made = generator(editing.changed(called, entries=[*called.entries, *filler]))
    drawn = [next(made.questions(str(seed))).key.code for seed in range(200)]
    assert 10 < sum(code in made.recalled for code in drawn) < 70


def test_written_text_is_never_read_as_markup():
    said = "(child) {address} [[and]] {a|b} {{ 7*7 }} <b>"
    call = read_script("X1", f"Caller: {said}\ndispatcher: Where?", ["{a|b}"])
    made = generator(editing.with_call(imported(SIBLINGS), call))
    for difficulty in DIFFICULTIES:
        question = next(made.questions("s", codes=["X1"], difficulty=difficulty))
        assert [(n.who, n.text) for n in question.call.lines] == [
            ("Caller", said),
            ("You", "Where?"),
        ]
        assert question.cues == ["{a|b}"]
    with pytest.raises(ContentError, match="brace or bracket"):
        editing.with_places(made.pack, {"street": ["{phone} Road"]})


def test_the_audit_finds_a_written_call_that_gives_its_code_away():
    pack = editing.with_call(imported(SIBLINGS), read_script("X1", "We have an X1 here."))
    assert [f.check for f in audit(generator(pack), sample=5, targets=False).faults] == [
        "answer shown"
    ]


def test_calls_use_the_agencys_streets():
    streets = [f"Zebra {n} Road" for n in "ABCD"]
    made = generator(editing.with_places(accepted(imported()), {"street": streets}))
    assert any("Zebra" in q.prompt for q in islice(made.questions("s", codes=["CP"]), 5))


def test_renaming_two_values_alike_merges_them():
    pack = imported()
    options = [
        (old, Option(value=new)) for old, new in (("1", "Hot"), ("3", "Cold"), ("5", "Cold"))
    ]
    pack = editing.with_field(pack, "priority", "Mode", options)
    assert [entry.cells["priority"] for entry in pack.entries] == [("Hot",)] * 2 + [("Cold",)] * 2


@pytest.mark.parametrize("name", ["tompkins", "san-joaquin", "apco", "san-francisco"])
def test_a_copy_keys_every_call_as_the_original_does(name):
    original = builtin_pack(name)
    assert build(editing.copy_of(original, "Ours"), LIBRARY, []).rules == original.rules


def test_a_new_code_in_a_copy_must_win_its_calls_from_the_old_rules():
    original = generator_for(builtin_pack("tompkins"))
    name = next(n for n, cases in original.cases.items() if len({c.code for c in cases} - {""}) > 1)
    pack = editing.with_entry(editing.copy_of(original.pack, "Ours"), Entry(code="ZZ", label="Zz"))
    pack = review.confirmed(pack, ["ZZ"], [CallMapping(code="ZZ", situations=(name,))])
    lost, *others = open_clashes(pack)
    pack = review.with_settlements(
        pack, [(lost, ["ZZ"]), *((clash, set(clash.codes) - {"ZZ"}) for clash in others)]
    )
    made = generator(pack)
    for before, after in zip(original.cases[name], made.cases[name], strict=True):
        assert after.code == ("ZZ" if before.code in lost.codes or not before.code else before.code)
    assert {change.entry.code for change in changes(original, made)} >= set(lost.codes)


def test_a_new_table_keeps_mappings_and_holds_back_a_changed_meaning():
    before = accepted(imported())
    text = TABLE.replace("CHEST PAIN,1", "CHEST PAINS,3").replace("STRUCTURE FIRE", "VEHICLE FIRE")
    after = revised_by(before, table(text.replace("MEAL,Meal break", "FUEL,Getting fuel")))
    keyed = {case.code for case, _ in keys(after)}
    assert "CP" in keyed
    assert "STRF" not in keyed
    assert review.waiting(after)["STRF"][0].held
    found = {change.entry.code: change for change in changes(generator(before), generator(after))}
    assert {code: change.kind for code, change in found.items()} == {
        "CP": "altered",
        "STRF": "altered",
        "FUEL": "added",
        "MEAL": "retired",
    }
    assert ("Priority", "1", "3") in [(d.what, d.before, d.after) for d in found["CP"].details]


def test_a_retired_code_is_practiced_through_its_replacement():
    before = accepted(imported(SIBLINGS + "CP,CHEST PAIN\n"))
    retired = before.table["CP"].model_copy(update={"retired": True})
    assert "CP" not in generator(editing.with_entry(before, retired)).codes("nature")
    after = generator(editing.with_entry(before, retired.model_copy(update={"replaced_by": "X1"})))
    assert codes_to_refresh(changes(generator(before), after), after) == ["X1"]
    assert next(after.questions("s", codes=["X1"])).facts["complaint"] == "chest_pain"


def test_a_code_that_was_only_renamed_keeps_its_calls_and_can_give_them_up():
    pack = revised_by(accepted(imported()), table(TABLE.replace("CP,", "CHEST,")))
    assert pack.table["CP"].replaced_by == "CHEST"
    assert "CHEST" in {case.code for case, _ in keys(pack)}
    assert not {"CP", "CHEST"} & {c.code for c, _ in keys(review.confirmed(pack, ["CHEST"], []))}


def test_a_retired_codes_written_call_goes_to_its_replacement():
    pack = editing.with_call(imported(SIBLINGS), read_script("X1", "Hello there."))
    retired = pack.table["X1"].model_copy(update={"retired": True, "replaced_by": "X2"})
    question = next(generator(editing.with_entry(pack, retired)).questions("s", codes=["X2"]))
    assert question.call.lines[0].text == "Hello there."


PLAN = """Code,Description,Response
13D01,Unconscious,Hot
13C01,Wearing a hat,Hot
13A01,Alert and behaving normally,Cold
"""


def test_a_plan_gets_medical_calls_only_where_its_descriptor_agrees_and_is_confirmed():
    pack = imported(PLAN, "mpds")
    assert "13D01" in review.waiting(pack)
    assert "13C01" not in review.waiting(pack)
    assert keys(pack) == []
    found = keys(accepted(pack))
    assert {c.facts["consciousness"] for c, _ in found if c.code == "13D01"} == {"unconscious"}
    assert not any(case.facts["consciousness"] == "not_alert" for case, _ in found)
    question = next(generator(accepted(pack)).questions("s", codes=["13C01"]))
    assert (question.task, question.key.values) == ("response", {"field_response": ("Hot",)})
    assert "Plain recall" in question.prompt


def test_a_plan_with_no_responses_never_asks_for_one():
    pack = accepted(imported("Code,Description\n13D01,Unconscious\n13C01,Not alert\n", "mpds"))
    assert generator(pack).codes("response") == []
    assert generator(pack).codes("determinant")
