"""Each statistic against a small example that is worked out in the comments."""

from collections import Counter
from datetime import date

import pytest

from trainer.reports.group import difference
from trainer.reports.levels import FOR_CODE, FOR_TOPIC, Level, Tally, rate_pack, rated
from trainer.reports.measures import Rate, Timing, discrimination, timing, z_score
from trainer.reports.most_missed import pattern
from trainer.reports.quality import Scored, distribution, firsts, pass_rate, passed_in_the_end
from trainer.reports.trend import periods


def today(right, of, codes=4):
    return Tally((Rate(right, of),) * 3, codes)


def test_time_to_answer_leaves_out_interruptions():
    # Ten are kept. The median is between the 5th and 6th; the 90th percentile is the 9th.
    seconds = [10, 12, 14, 16, 18, 22, 30, 40, 60, 300, 301, 7200]
    assert timing(seconds, 300) == Timing(20, 60, 10, 2)
    assert timing([5, 9, 7], 300) == Timing(7, 9, 3, 0)
    assert timing([900], 300) == Timing(None, None, 0, 1)


def test_two_rates_are_compared_by_the_pooled_test():
    # Pooled 0.8; error = sqrt(0.8 * 0.2 * 2/50) = 0.08; z = 0.2 / 0.08.
    assert z_score(Rate(45, 50), Rate(35, 50)) == pytest.approx(2.5)
    assert z_score(Rate(5, 5), Rate(9, 9)) == z_score(Rate(), Rate(1, 2)) == 0


@pytest.mark.parametrize(
    ("first", "second", "words"),
    [
        (Rate(45, 50), Rate(35, 50), ["+20.0", "Higher"]),
        (Rate(35, 50), Rate(45, 50), ["-20.0", "Lower"]),
        (Rate(42, 50), Rate(38, 50), ["+8.0", "Could be chance"]),
        (Rate(10, 10), Rate(0, 10), ["+100.0", "Too few to tell"]),
    ],
)
def test_a_difference_is_called_real_only_when_it_is_clear(first, second, words):
    assert [cell.text for cell in difference(first, second)] == words


def test_discrimination_is_the_point_biserial_correlation():
    # Means 0.8 and 0.4; deviation sqrt(0.05); r = 0.4 / sqrt(0.05) * sqrt(0.5 * 0.5).
    answers = [(True, 0.9), (True, 0.7), (False, 0.5), (False, 0.3)]
    assert discrimination(answers) == pytest.approx(0.8944, abs=1e-4)
    assert discrimination([(True, 0.9), (True, 0.2)]) is None


@pytest.mark.parametrize(
    ("tally", "level"),
    [
        (today(3, 3), Level.UNKNOWN),
        (today(9, 9), Level.UNKNOWN),
        (today(10, 10), Level.COMPETENT),
        (today(17, 20), Level.COMPETENT),
        (today(16, 20), Level.DEVELOPING),
        (today(14, 20), Level.DEVELOPING),
        (today(13, 20), Level.NEEDS_WORK),
        (today(0, 9), Level.UNKNOWN),
        (today(50, 50, codes=3), Level.UNKNOWN),
        (Tally((Rate(), Rate(), Rate(50, 50)), 4), Level.UNKNOWN),
    ],
)
def test_a_level_needs_size_recency_and_coverage(tally, level):
    assert rated(tally, FOR_TOPIC, codes=8).level == level


@pytest.mark.parametrize(
    ("month", "quarter", "days", "level"),
    [
        (Rate(18, 20), Rate(30, 40), 30, Level.COMPETENT),
        (Rate(18, 19), Rate(30, 40), 90, Level.DEVELOPING),
        (Rate(9, 9), Rate(18, 19), 365, Level.NEEDS_WORK),
    ],
)
def test_a_level_shows_the_very_answers_that_it_rests_on(month, quarter, days, level):
    by_span = {30: month, 90: quarter, 365: Rate(50, 100)}
    found = rated(Tally(tuple(by_span.values())), FOR_TOPIC)
    assert (found.days, found.rate, found.level) == (days, by_span[days], level)


def test_three_right_out_of_three_is_not_competent_even_on_one_code():
    assert rated(today(3, 3), FOR_CODE).level == Level.UNKNOWN


def test_one_topic_that_needs_work_keeps_a_pack_from_competent():
    codes = Counter(fires=4, alarms=4)
    whole, topics = rate_pack({"fires": today(100, 100), "alarms": today(5, 10)}, codes)
    assert (whole.rate, whole.level) == (Rate(105, 110), Level.DEVELOPING)
    assert topics["alarms"].level == Level.NEEDS_WORK
    assert rate_pack({"fires": today(100, 100)}, codes)[0].level == Level.COMPETENT


@pytest.mark.parametrize(
    ("right_of_ten", "expected"),
    [
        ([2, 5, 6, 9, 9, 9], ("Teaching", [])),
        ([6, 6, 6, 10, 10], ("Personal", [0, 1, 2])),  # The group as a whole has 76%.
        ([0, 9, 9, 10], ("Personal", [0])),
        ([7, 8, 9], ("Scattered", [])),
        ([0, 0], ("Too few to tell", [])),
    ],
)
def test_a_teaching_problem_is_told_from_a_personal_one(right_of_ten, expected):
    assert pattern(dict(enumerate(Rate(right, 10) for right in right_of_ten))) == expected


def test_one_slip_is_nobodys_problem():
    assert pattern({1: Rate(1, 2), 2: Rate(2, 2), 3: Rate(2, 2)}) == ("Scattered", [])


def test_pass_rates_and_the_distribution_count_people_once():
    # Person 1 fails, then passes. Person 2 passes. Person 3 fails twice.
    marks = [(1, 7), (2, 10), (3, 5), (1, 9), (3, 6)]
    scored = [Scored(n, 1, who, right, 10, right >= 8) for n, (who, right) in enumerate(marks)]
    assert pass_rate(firsts(scored)) == Rate(1, 3)
    assert passed_in_the_end(scored) == Rate(2, 3)
    assert pass_rate(scored) == Rate(2, 5)
    assert distribution(firsts(scored)) == [0, 0, 0, 0, 0, 1, 0, 1, 0, 1]


def test_a_trends_periods_cover_every_day_once():
    assert periods(date(2026, 1, 1), date(2026, 1, 17)) == [
        (date(2026, 1, 1), date(2026, 1, 3)),
        (date(2026, 1, 4), date(2026, 1, 10)),
        (date(2026, 1, 11), date(2026, 1, 17)),
    ]
    assert len(periods(date(2020, 1, 1), date(2026, 1, 1))) == 12
