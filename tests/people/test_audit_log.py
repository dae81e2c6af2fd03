from datetime import UTC, datetime

import pytest

from tests.support import build
from trainer import audit
from trainer.db import writing


@pytest.fixture
def admin(client_as, world):
    # Both are March 8 in UTC. The first is still March 7 in New York.
    evening, morning = (datetime(2026, 3, 8, hour, tzinfo=UTC) for hour in (4, 12))
    audit.record(world.supervisor, "grade.changed", world.trainee, "now 100% right", evening)
    audit.record(None, "certificate.expired", "Nature codes", "after 100 days", morning)
    return client_as(world.admin)


@pytest.mark.parametrize(
    ("query", "grade", "certificate"),
    [
        ("", True, True),
        ("q=ortiz+NGUYEN", True, False),
        ("q=100%25", True, False),
        ("kind=certificate", False, True),
        ("until=2026-03-07", True, False),
        ("since=2026-03-08", False, True),
        ("until=9999-12-31", False, False),
    ],
)
def test_search_and_export_find_the_same_entries(admin, query, grade, certificate):
    page = admin.get(f"/audit?{query}")
    for text in (page.words, admin.follow(page, "Download CSV").text):
        assert ("100% right" in text, "100 days" in text) == (grade, certificate)


def test_a_name_is_found_without_its_accents(admin, clock):
    build.person("Linh Nguyễn", username="linh")
    audit.record(None, "certificate.issued", "Radio, Linh Nguyễn", "9 of 10 correct", clock.now)
    assert "9 of 10 correct" in admin.get("/audit?q=nguyen").words
    assert "9 of 10 correct" not in admin.get("/audit?q=ortiz").words


def test_an_entry_keeps_the_name_of_its_day(admin, world):
    build.change(world.trainee, last_name="Married")
    assert "Mar 7, 2026, 23:00 EST Sam Ortiz (sam.ortiz) Grade changed Tess Nguyen" in (
        admin.get("/audit").words
    )


def test_later_pages_keep_the_search(admin, clock):
    with writing():
        for number in range(51):
            audit.record(None, "exam.edited", "Final", f"change {number}.", clock.now)
    second = admin.follow(admin.get("/audit?kind=exam"), "Next")
    assert "change 0." in second.words
    assert "100 days" not in second.words
    assert admin.get(f"/audit?page={10**30}").status_code == 200
