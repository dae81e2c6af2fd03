"""Properties that hold for every pack, task and difficulty, on seeded samples."""

from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from question_bank.answers import best_answer, parse_answer
from question_bank.catalog import builtin_ids, builtin_pack, builtin_packs
from question_bank.grading import grade
from question_bank.keys import values_of
from question_bank.rulings import NoRule, decide
from scenarios.choices import right_choices
from scenarios.generator import generator_for
from scenarios.questions import DIFFICULTIES, Question
from scenarios.twins import look_alike_questions, twin_for

TASKS = [(pack.id, task) for pack in builtin_packs() for task in pack.tasks]


@pytest.mark.parametrize(("pack_id", "task"), TASKS)
@settings(max_examples=120, derandomize=True, deadline=None)
@given(seed=st.text(max_size=8), difficulty=st.sampled_from(DIFFICULTIES))
def test_a_question_can_be_stored_answered_and_graded(pack_id, task, seed, difficulty):
    pack = builtin_pack(pack_id)
    question = next(generator_for(pack).questions(seed, task=task, difficulty=difficulty))
    key = question.key
    assert Question.model_validate_json(question.model_dump_json(exclude_defaults=True)) == question
    assert question.cues and all(cue in question.prompt for cue in question.cues)
    assert len(question.choices) == (4 if difficulty == "easy" else 0)
    assert len(right_choices(pack, question)) == (difficulty == "easy")
    assert not grade(pack, key, {}).correct

    for code in key.codes:
        row = values_of(pack, pack.table[pack.parts(code)[0]], key.column)
        anything = {field.name: [field.offered[0][0]] for field in pack.fields}
        entered = anything | {name: cell[:1] for name, cell in row.items()}
        answer = parse_answer(pack, key, entered | {"code": [pack.table.bare(code).lower()]})
        assert grade(pack, key, answer).correct


@pytest.mark.parametrize("pack_id", builtin_ids())
def test_facts_that_no_rule_covers_are_an_error(pack_id):
    with pytest.raises(NoRule):
        decide(builtin_pack(pack_id), {"injured": True})


@pytest.mark.parametrize("pack_id", builtin_ids())
def test_a_twin_changes_one_fact_and_makes_the_wrong_answer_right(pack_id):
    pack = builtin_pack(pack_id)
    generator, task = generator_for(pack), pack.tasks[-1]
    twins = 0
    for question in islice(generator.questions("twins", task=task, difficulty="hard"), 150):
        for _, other in generator.case_of(question).twins[:3]:
            twin = twin_for(generator, question, {"code": other.codes[0]})
            if twin is None:
                continue
            twins += 1
            changed = {name for name, _ in question.facts.items() ^ twin.question.facts.items()}
            assert changed == {twin.fact}
            assert twin.question.key.codes[0] == other.codes[0]
            assert twin.question.prompt != question.prompt
        assert twin_for(generator, question, best_answer(question.key)) is None
    assert twins > 20


def test_a_look_alikes_drill_asks_both_codes_and_no_other():
    drill = look_alike_questions(
        generator_for(builtin_pack("tompkins")), ("BURGLARY", "THEFT"), "s"
    )
    assert {question.key.code for question in islice(drill, 40)} == {"BURGLARY", "THEFT"}


def test_only_an_easy_stroke_question_gives_away_the_time_of_onset():
    generator = generator_for(builtin_pack("san-joaquin"))
    shown = {}
    for difficulty in DIFFICULTIES:
        options = {"task": "response", "difficulty": difficulty, "codes": ["28C03D"]}
        question = next(generator.questions("stroke", **options))
        shown[difficulty] = "Suffix:" in question.prompt
        assert question.facts["hours_since"] > 24
    assert shown == {"easy": True, "medium": False, "hard": False}


def test_hard_questions_sit_next_to_a_threshold_and_never_on_it():
    generator = generator_for(builtin_pack("san-joaquin"))
    questions = generator.questions("ages", task="determinant", difficulty="hard", codes=["10A01"])
    ages = [question.facts["age"] for question in islice(questions, 40)]
    assert max(ages) == 34
