"""The built-in content meets its bar. `trainer audit` measures the same on a larger sample."""

from itertools import islice
from pathlib import Path

import pytest

from question_bank.catalog import builtin_ids, builtin_pack
from scenarios.audit import audit
from scenarios.audit.sample import draw_sample
from scenarios.audit.words import runs, words
from scenarios.generator import generator_for
from scenarios.library import builtin_library

SOURCES = Path(__file__).parents[3] / "shared" / "sources"


def generator(pack_id):
    return generator_for(builtin_pack(pack_id))


@pytest.mark.parametrize("pack_id", builtin_ids())
def test_the_audit_finds_no_fault(pack_id):
    assert [str(fault) for fault in audit(generator(pack_id), sample=600).faults] == []


@pytest.mark.parametrize(
    ("pack_id", "task", "least"),
    [
        ("tompkins", "nature", 100),
        ("redcom", "nature", 47),
        ("san-francisco", "disposition", 17),
        ("apco", "status", 54),
        ("san-joaquin", "response", 417),
        ("san-joaquin", "determinant", 250),
    ],
)
def test_enough_codes_can_be_asked(pack_id, task, least):
    assert len(generator(pack_id).askable[task]) >= least


def test_every_situation_is_asked_in_some_pack():
    asked = {
        case.situation.id
        for pack_id in builtin_ids()
        for cases in generator(pack_id).cases.values()
        for case in cases
        if case.code
    }
    assert builtin_library().situations.keys() - asked == set()


@pytest.mark.skipif(not SOURCES.exists(), reason="the source policies are not beside the project")
@pytest.mark.parametrize("pack_id", builtin_ids())
def test_no_call_or_reason_shares_six_words_with_its_policy(pack_id):
    [source] = SOURCES.glob(f"{pack_id}-*.txt")
    policy = runs([source.read_text(encoding="utf-8")])
    questions = draw_sample(generator(pack_id), 600)
    texts = [question.prompt for question in questions]
    texts += [rule.because for rule in builtin_pack(pack_id).rules]
    assert runs(texts) & policy == set()


def test_a_call_that_turns_on_the_patients_sex_shows_it():
    questions = generator("san-joaquin").questions(
        "sex", task="determinant", codes=["1C05", "1C06"]
    )
    for question in islice(questions, 200):
        telltale = {"male": {"he", "his", "male"}, "female": {"she", "her", "female"}}
        assert telltale[question.facts["sex"]] & set(words(question.prompt)), question.prompt
