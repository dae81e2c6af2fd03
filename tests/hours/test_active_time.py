from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trainer.hours.active_time import Visit, credit, seconds_by_day
from trainer.hours.cycles import Cycle, cycle_holding

ZONE = ZoneInfo("America/New_York")
NOON = datetime(2026, 2, 2, 17, tzinfo=UTC)


def at(seconds):
    return NOON + timedelta(seconds=seconds)


def total(*visits):
    return sum(seconds_by_day(visits, ZONE).values())


@pytest.mark.parametrize(
    ("seconds", "words", "live", "earned"),
    [
        (2.9, 5, False, 0),
        (4, 20, False, 4),
        (4, 80, False, 0),
        (15, 400, False, 15),
        (180, 50, False, 180),
        (181, 50, False, 20),
        (28_800, 50, False, 20),
        (14, 0, True, 0),
        (400, 0, True, 400),
        (601, 0, True, 60),
    ],
)
def test_an_answer_earns_its_time_unless_rushed_or_idle(seconds, words, live, earned):
    assert credit(Visit(1, NOON, seconds, words, live)) == earned


def test_feedback_counts_unless_left_idle_or_after_a_rushed_answer():
    assert total(Visit(1, NOON, 30, moved_on_at=at(45))) == 75
    assert total(Visit(1, NOON, 30, moved_on_at=at(121))) == 30
    assert total(Visit(1, NOON, 1, moved_on_at=at(45))) == 0


def test_two_tabs_earn_each_second_once():
    assert total(Visit(1, at(60), 60), Visit(2, at(70), 60), Visit(3, at(50), 20)) == 70


def test_going_back_to_an_exam_question_loses_no_time():
    assert total(Visit(1, at(60), 30), Visit(1, at(70), 40)) == 70


@given(st.lists(st.tuples(st.integers(0, 300), st.integers(0, 300)), min_size=1, max_size=12))
def test_any_number_of_tabs_earns_no_more_than_the_time_that_passed(tabs):
    visits = [Visit(n, at(opened + took), took) for n, (opened, took) in enumerate(tabs)]
    assert total(*visits) <= max(map(sum, tabs)) - min(opened for opened, _ in tabs)


@pytest.mark.parametrize(
    ("answered", "earned"),
    [
        ("2026-01-01 05:00:40", {"2025-12-31": 20, "2026-01-01": 40}),
        ("2026-03-08 07:00:30", {"2026-03-08": 60}),  # 1:59:30 to 3:00:30
        ("2026-03-09 04:00:10", {"2026-03-08": 50, "2026-03-09": 10}),  # a 23-hour day ends
        ("2026-11-01 06:00:30", {"2026-11-01": 60}),  # 1:59:30 to 1:00:30
        ("2026-11-02 05:00:10", {"2026-11-01": 50, "2026-11-02": 10}),  # a 25-hour day ends
        ("2028-03-01 05:00:15", {"2028-02-29": 45, "2028-03-01": 15}),
    ],
)
def test_a_night_shifts_minute_is_split_at_local_midnight(answered, earned):
    visit = Visit(1, datetime.fromisoformat(answered + "Z"), 60)
    assert {str(day): n for (day, _), n in seconds_by_day([visit], ZONE).items()} == earned


@pytest.mark.parametrize(
    ("day", "anchor", "years", "first", "last"),
    [
        ("2026-06-14", "2024-06-15", 2, "2024-06-15", "2026-06-14"),
        ("2026-06-15", "2024-06-15", 2, "2026-06-15", "2028-06-14"),
        ("2026-02-28", "2024-02-29", 2, "2024-02-29", "2026-02-28"),
        ("2026-03-01", "2024-02-29", 2, "2026-03-01", "2028-02-28"),
        ("2028-02-29", "2024-02-29", 2, "2028-02-29", "2030-02-28"),
        ("2028-02-29", "2025-03-01", 1, "2027-03-01", "2028-02-29"),
    ],
)
def test_cycles_run_back_to_back_from_their_anchor(day, anchor, years, first, last):
    cycle = cycle_holding(date.fromisoformat(day), date.fromisoformat(anchor), years)
    assert (str(cycle.first), str(cycle.last)) == (first, last)


def test_pace_allows_a_month_and_then_rises_to_the_whole():
    year = Cycle(date(2026, 1, 1), date(2026, 12, 31))
    days = [date(2026, 1, 31), date(2026, 7, 17), date(2026, 12, 31)]
    assert [year.share_expected(day) for day in days] == [0, 0.5, 1]
    assert year.share_expected(date(2026, 7, 17), hired=date(2026, 7, 1)) == 0
