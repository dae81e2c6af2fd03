"""The schedule and the choice of questions, with no database."""

import random
from collections import Counter
from datetime import UTC, datetime, timedelta

import pytest

from question_bank.catalog import builtin_pack
from trainer.refreshers.planning import Reason, plan
from trainer.refreshers.schedule import Review, replay
from trainer.refreshers.skills import syllabus_of

START = datetime(2026, 1, 5, 8, tzinfo=UTC)
DAY = timedelta(days=1)


@pytest.fixture(scope="module")
def redcom():
    return syllabus_of(builtin_pack("redcom"))


def ten(syllabus, reviews, now=START + DAY, seed="s", **options):
    return plan([replay(syllabus, reviews)], 10, now, seed, **options)


@pytest.mark.parametrize("seed", range(3))
def test_over_a_year_weak_codes_come_up_clearly_more_often_than_strong_ones(redcom, seed):
    luck, codes = random.Random(seed), list(redcom.skill_of)
    weak, reviews, asked = set(luck.sample(codes, 8)), [], Counter()
    for day in range(0, 365, 5):
        now = START + day * DAY
        for each in ten(redcom, reviews, now, f"{seed}.{day}"):
            code = luck.choice(each.codes)
            asked[code] += 1
            reviews.append(
                Review(now, code, correct=luck.random() < (0.5 if code in weak else 0.95))
            )
    strong = set(codes) - weak
    per_weak, per_strong = (sum(asked[c] for c in side) / len(side) for side in (weak, strong))
    assert per_weak > 2.5 * per_strong
    assert set(asked) == set(codes)


def test_a_four_choice_answer_counts_for_less_than_a_typed_one(redcom):
    def after(typed):
        reviews = [Review(START, "VEG", correct=False), Review(START + DAY, "VEG", typed=typed)]
        return replay(redcom, reviews).skills[redcom.skill_of["VEG"]]

    assert after(typed=False).card.stability < after(typed=True).card.stability
    assert after(typed=False).miss and not after(typed=True).miss


def test_a_critical_error_leads_and_is_not_hidden_by_a_lesser_miss(redcom):
    reviews = [Review(START, code, correct=False) for code in redcom.skill_of]
    reviews += [
        Review(START, "VEG", correct=False, critical=True),
        Review(START, "VEG", correct=False),
    ]
    first = ten(redcom, reviews)[0]
    assert first.codes == ("VEG",) and "critical error" in first.why


def test_a_backlog_gives_ten_different_questions_across_topics_and_reasons(redcom):
    codes = list(redcom.skill_of)
    reviews = [Review(START, code, correct=n % 3 > 0) for n, code in enumerate(codes[:-3])]
    chosen = ten(redcom, reviews, START + 70 * DAY)
    assert len({each.codes for each in chosen}) == 10
    assert max(Counter(each.topic for each in chosen).values()) <= 3
    assert {each.reason for each in chosen} >= {Reason.MISSED, Reason.DUE, Reason.RARE, Reason.NEW}


def test_a_confused_pair_is_asked_until_a_call_on_its_line_is_answered_right(redcom):
    pair = min(redcom.lines)
    reviews = [Review(START, pair[0], chosen=pair[1], correct=False)]

    def pairs():
        return [e.codes for e in ten(redcom, reviews, START) if e.reason == Reason.CONFUSED]

    assert pairs() == [pair]
    reviews.append(Review(START, pair[0], rule="a rule far from the line"))
    assert pairs() == [pair]
    reviews.append(Review(START, pair[0], rule=min(redcom.lines[pair])))
    assert pairs() == []


def test_high_stakes_come_from_the_packs_data(redcom):
    tompkins = syllabus_of(builtin_pack("tompkins"))
    for code, skill in tompkins.skill_of.items():
        priority = tompkins.pack.table[code].cells.get("priority_one", ("no",))
        assert skill.high_stakes == (priority[0] == "yes")
    assert redcom.skill_of["STRUC"].high_stakes and not redcom.skill_of["INV-O"].high_stakes


def test_a_response_plans_refresher_is_about_its_exceptions():
    syllabus = syllabus_of(builtin_pack("san-joaquin"))
    routine = {code for code, skill in syllabus.skill_of.items() if skill.routine}
    assert len(routine) > len(syllabus.skill_of) / 3
    assert sum(skill.routine for skill in syllabus.skills) <= len(syllabus.pack.topics)
    chosen = [each for seed in range(20) for each in ten(syllabus, [], seed=str(seed))]
    assert 0 < sum(each.codes[0] in routine for each in chosen) < len(chosen) / 5


def test_a_small_topic_repeats_its_codes_and_never_strays(redcom):
    topic, size = Counter(skill.topic for skill in redcom.skills).most_common()[-1]
    chosen = ten(redcom, [], topics=[topic])
    assert size < 10 == len(chosen)
    assert {each.topic for each in chosen} == {topic}
