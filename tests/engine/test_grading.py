import pytest

from question_bank.answers import NotAnAnswer, parse_answer
from question_bank.catalog import builtin_pack
from question_bank.explaining import what_it_would_take
from question_bank.grading import grade
from question_bank.keys import Key, values_of


def graded(pack_id, codes, entered, task=None, column="", suffix=""):
    pack = builtin_pack(pack_id)
    entry = pack.table[pack.parts(codes[0])[0]]
    key = Key(
        task=task or pack.tasks[-1],
        code=entry.code,
        codes=codes,
        values=values_of(pack, entry, column),
        column=column,
        suffix=suffix,
        rule="",
        because="",
        citation="",
    )
    lists = {name: v if isinstance(v, list) else [v] for name, v in entered.items()}
    answer = parse_answer(pack, key, lists)
    result = grade(pack, key, answer)
    return result, " ".join(what_it_would_take(pack, key, answer, result))


def tompkins(codes, code, priority, *disciplines):
    entered = {"code": code, "priority_one": priority, "disciplines": list(disciplines)}
    return graded("tompkins", codes, entered)[0]


def response(code, column, level, priority, first, chosen=None, suffix=""):
    entered = {"level": level, "priority": priority, "first_response": first, "code": chosen or ""}
    task = "determinant" if chosen else "response"
    return graded("san-joaquin", [code], entered, task, column, suffix)


@pytest.mark.parametrize(
    ("answer", "miss", "critical", "score"),
    [
        (("ASSAULT", "yes", "ems", "law"), None, False, 1),
        (("ASSAULT", "no", "law", "ems"), "under", True, 2 / 3),
        (("ASSAULT", "yes", "law"), "under", True, 2 / 3),
        (("ASSAULT", "yes", "law", "fire"), "under", True, 2 / 3),
        (("ASSAULT", "yes", "law", "fire", "ems"), "over", False, 2 / 3),
        (("STABBING", "yes", "law", "ems"), "wrong_code", False, 2 / 3),
        (("THEFT", "no", "fire"), "under", True, 1 / 3),
    ],
)
def test_each_field_earns_its_share_and_misses_are_classed(answer, miss, critical, score):
    result = tompkins(["ASSAULT"], *answer)
    assert (result.miss, result.critical, result.score) == (miss, critical, pytest.approx(score))
    assert result.correct == (miss is None)


def test_an_accepted_alternate_is_graded_on_its_own_row():
    assert tompkins(["ASSAULT", "DOMESTIC"], "DOMESTIC", "yes", "law").correct
    assert tompkins(["ASSAULT", "DOMESTIC"], "DOMESTIC", "yes", "law", "ems").miss == "over"


def test_a_welfare_check_is_right_with_or_without_ems():
    assert tompkins(["WELFARE CHECK"], "WELFARE CHECK", "no", "law").correct
    assert tompkins(["WELFARE CHECK"], "WELFARE CHECK", "no", "law", "ems").correct


def test_disciplines_are_graded_only_where_the_row_settles_them():
    assert tompkins(["TRANSFER"], "TRANSFER", "no", "fire").correct
    assert tompkins(["PAGE REQUEST"], "PAGE REQUEST", "no").correct
    assert tompkins(["PAGE REQUEST"], "PAGE REQUEST", "no", "law").miss == "over"


@pytest.mark.parametrize(
    ("code", "answer", "miss", "critical"),
    [
        ("1D01", ("ALS", "RLS", "RLS"), None, False),
        ("1D01", ("BLS or ALS", "RLS", "RLS"), "under", True),
        ("1D01", ("ALS", "NRLS", "RLS"), "under", True),
        ("1D01", ("No response", "", "RLS"), "under", True),
        ("1A01", ("ALS", "RLS", "RLS"), "over", False),
        ("7B01", ("BLS", "NRLS", "NRLS"), "under", False),
        ("26A01", ("BLS or ALS", "NRLS", "No response"), None, False),
        ("7A02", ("No response", "", "EFD"), None, False),
        ("7A02", ("No response", "Refer to EFD", "EFD"), None, False),
    ],
)
def test_responses(code, answer, miss, critical):
    result, _ = response(code, "emr", *answer)
    assert (result.miss, result.critical) == (miss, critical)


def test_a_wrong_determinant_with_its_own_response_is_one_mistake():
    result, _ = response("1D01", "emr", "BLS", "NRLS", "No response", chosen="1A01")
    assert result.one_mistake and result.critical and result.score == 3 / 4
    result, _ = response("1D01", "emr", "BLS", "RLS", "No response", chosen="1A01")
    assert not result.one_mistake


def test_a_determinant_takes_the_suffix_of_its_question():
    late = ("28C03D", "emr", "ALS", "NRLS", "NRLS")
    assert response(*late, chosen="28-C-3", suffix="G")[0].correct
    assert not response(*late, chosen="28C03L", suffix="G")[0].correct


def test_a_response_from_another_jurisdiction_is_named_as_that():
    _, why = response("5D01", "sfd", "ALS", "RLS", "RLS")
    assert "JRUG" in why and "not in SFD" in why


def test_an_ambulance_needs_a_priority():
    with pytest.raises(NotAnAnswer, match="priority"):
        response("1D01", "emr", "ALS", "", "RLS")


def test_a_ranking_of_ours_is_labeled_so():
    result, _ = graded("redcom", ["TC-EX"], {"code": "TC"})
    assert (result.miss, result.by_our_ranking, result.critical) == ("under", True, False)


@pytest.mark.parametrize(("typed", "says"), [("AMA", "now NON"), ("BSH", "nothing replaced")])
def test_a_retired_code_is_wrong(typed, says):
    result, why = graded("san-francisco", ["NON"], {"code": typed})
    assert not result.correct and says in why


@pytest.mark.parametrize(
    "typed", ["court departed", "Departed+Court", "Court, Departed", ["court", "departed"]]
)
def test_two_statuses_are_taken_in_either_order(typed):
    assert graded("apco", ["Departed + Court"], {"code": typed})[0].correct


def test_one_status_where_two_are_wanted_is_asked_again():
    with pytest.raises(NotAnAnswer, match="two codes"):
        graded("apco", ["Departed + Court"], {"code": "Court"})
