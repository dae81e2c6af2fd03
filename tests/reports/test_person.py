from datetime import UTC, datetime

import pytest
from sqlalchemy import delete, exc, update

from tests.support import build, exams, hours, reports
from tests.support.reports import answers, table
from trainer.audit.models import AuditEntry
from trainer.db import db, writing
from trainer.exams.outcomes import release_review
from trainer.live.models import CallMeasure
from trainer.records.answers import regrade
from trainer.reports.models import Acknowledgment, SignedReport


@pytest.fixture
def url(world):
    return f"/reports/people/{world.trainee.id}"


def counts(row, name):
    return row[f"{name}: count"], row[f"{name}: out of"]


def test_practice_and_exams_are_kept_apart(world, client_as, url):
    answers(world.trainee, 3, 1)
    exams.finished(world.trainee, count=5, wrong=2)
    (pack,) = table(client_as(world.supervisor), url, "packs")
    assert (counts(pack, "Practice"), counts(pack, "Exams")) == (("3", "4"), ("3", "5"))
    assert pack["Practice: level"] == "Not enough evidence"


def test_a_level_follows_recent_answers_and_ignores_guesses(world, client_as, clock, url):
    def level():
        row = table(client_as(world.supervisor), url, "codes")[0]
        return row["Practice: level"], *counts(row, "Practice"), row.get("Practice: detail")

    answers(world.trainee, wrong=4)
    clock.advance(days=30)
    answers(world.trainee, 9)
    assert level() == ("Needs work", "9", "13", "last 90 days")
    answers(world.trainee, 1)
    assert level() == ("Competent", "10", "10", "last 30 days")
    client = client_as(world.supervisor)
    hrefs = [link.attributes["href"] for link in client.get(url).document.links]
    behind = next(href for href in hrefs if "start=" in href and "code=STRUC" in href)
    assert "10 answers" in client.get(behind).words
    clock.advance(days=90)
    assert level() == ("Developing", "10", "14", None)
    clock.advance(days=250)
    assert level() == ("Not enough evidence", "10", "10", "nothing in 90 days")
    answers(world.trainee, 2, guessed=True)
    assert level() == ("Developing", "10", "12", None)


def test_a_topic_is_not_competent_on_one_of_its_codes(world, client_as, url):
    answers(world.trainee, 12)
    topics = table(client_as(world.supervisor), url, "topics")
    assert {row["Practice: level"] for row in topics} == {"Not enough evidence", ""}


def test_under_and_over_responses_are_counted_apart(world, client_as, url):
    key = {"code": "STRUCTURE FIRE", "priority_one": "yes", "disciplines": "law"}
    under = answers(world.trainee, 1, 2, "STRUCTURE FIRE", pack="tompkins", given=key)[-1]
    everything = key | {"disciplines": "law+fire+ems"}
    over = answers(world.trainee, 0, 1, "FRAUD", pack="tompkins", given=everything)[-1]
    assert (under.miss, under.critical, over.miss) == ("under", True, "over")
    client = client_as(world.supervisor)
    found = {row["Outcome"]: row["Practice"] for row in table(client, url, "outcomes")}
    assert found == {
        "Correct": "25%",
        "Under-response": "50%",
        "Over-response": "25%",
        "Wrong code": "0%",
        "Critical errors": "50%",
    }
    pairs = [(r["Key"], r["Chosen instead"], r["Times"]) for r in table(client, url, "pairs")]
    assert pairs == [
        ("STRUCTURE FIRE", "Right code, wrong response", "2"),
        ("FRAUD", "STRUCTURE FIRE", "1"),
    ]


def test_an_interruption_does_not_skew_the_time_to_answer(world, client_as, url):
    for seconds in (10, 20, 60, 4000):
        answers(world.trainee, 1, seconds=seconds)
    (row,) = table(client_as(world.supervisor), url, "time")
    assert list(row.values())[-4:] == ["20", "60", "3", "1"]


def test_regrades_and_voids_show_everywhere(world, client_as, clock, url):
    first, second, _ = answers(world.trainee, 1, 3)[1:]
    regrade(first.question_id, "accepted", "Also right.", world.supervisor, clock.now)
    regrade(second.question_id, "voided", "Unclear.", world.supervisor, clock.now)
    client, group = client_as(world.supervisor), f"/reports/groups/{world.group.id}"
    for key in ("packs", "codes", "outcomes", "trend"):
        assert counts(table(client, url, key)[0], "Practice") == ("2", "3")
    assert counts(table(client, "/reports", "people")[1], "Whole pack") == ("2", "3")
    assert counts(table(client, "/reports/groups")[0], "Correct") == ("2", "3")
    assert counts(table(client, group, "missed")[0], "Missed") == ("1", "3")
    assert table(client, group, "confusion")[0]["Times"] == "1"


def test_dates_are_whole_days_in_the_agencys_time_zone(world, client_as, clock, url):
    for hour, right in ((4, 1), (5, 2)):  # 23:59 on February 1 and 00:59 on the 2nd in New York.
        clock.now = datetime(2026, 2, 2, hour, 59, 59, 500_000, tzinfo=UTC)
        answers(world.trainee, right)
    client = client_as(world.supervisor)
    assert table(client, url, "packs", end="2026-02-01")[0]["Practice: count"] == "1"
    assert table(client, url, "packs", start="2026-02-02")[0]["Practice: count"] == "2"
    assert [row["Practice: count"] for row in table(client, url, "trend")] == ["1", "2"]
    assert table(client, url, "packs", pack="apco") == []


def test_questioning_and_data_entry_are_skills_of_their_own(world, client_as, url):
    for result, covered in zip(answers(world.trainee, 3), (4, 4, 3), strict=True):
        figures = {"asks_needed": 4, "asks_covered": covered, "fields_needed": 3, "fields_right": 3}
        build.save(CallMeasure(question_id=result.question_id, target_seconds=60, **figures))
    client = client_as(world.supervisor)
    skills = {row["Pack or skill"]: counts(row, "Practice") for row in table(client, url, "packs")}
    assert (skills["Questioning"], skills["Data entry"]) == (("2", "3"), ("3", "3"))
    assert counts(table(client, "/reports", "people")[1], "Questioning") == ("2", "3")
    assert "Asked 3 of 4" in client.get("/reports/answers?skill=Questioning").words


def test_exams_certificates_and_hours_are_on_the_report(world, client_as, url):
    certificate = exams.certificate(world.trainee)
    hours.requirement(world.admin)
    hours.training(world.trainee, 3, world.supervisor)
    client = client_as(world.trainee)
    words = client.follow(client.get("/progress"), "My competency report").words
    assert all(each in words for each in (certificate.serial, "Passed", "In-service", "3.00"))
    assert "Assign drill" not in words and "Sign this report" not in words


def test_a_closed_exams_answers_stay_hidden_from_the_trainee(world, client_as, clock, url):
    attempt = exams.finished(world.trainee, wrong=5, review="on_release")
    trainee, supervisor = client_as(world.trainee), client_as(world.supervisor)
    signed = f"/reports/signed/{reports.signed(world).id}"
    assert table(supervisor, url, "pairs")
    for key in ("codes", "topics", "pairs", "critical"):
        assert table(trainee, url, key) == table(trainee, signed, key) == []
    assert table(trainee, "/reports/answers") == []
    assert table(trainee, "/reports/answers", exam=attempt.exam_id) == []
    assert table(trainee, url, "exams")[0]["Result"] == "Not passed"
    release_review(world.supervisor, attempt, clock.now)
    assert table(trainee, url, "pairs") == table(supervisor, url, "pairs")


def test_a_signed_report_is_frozen_and_can_be_acknowledged(world, client_as, clock, url):
    missed = answers(world.trainee, 8, 4)[-1]
    supervisor, trainee = client_as(world.supervisor), client_as(world.trainee)
    form, then = supervisor.get(url), table(supervisor, url, "trend")
    page = supervisor.submit(form, "Sign this report", comment="Watch <fires>.")
    supervisor.submit(form, "Sign this report", comment="Watch <fires>.")
    assert build.count(SignedReport) == 1

    regrade(missed.question_id, "accepted", "Also right.", world.supervisor, clock.now)
    answers(world.trainee, 5)
    assert table(trainee, page.path, "trend") == then != table(trainee, url, "trend")
    assert "Acknowledge your competency report" in trainee.get("/").words
    form = trainee.get(page.path)
    assert "Watch <fires>." in form.words and "8 of 12" in form.words
    trainee.submit(form, "Acknowledge", comment="Will do.")
    assert "Will do." in trainee.submit(form, "Acknowledge", comment="Again.").words
    assert "Acknowledge your" not in trainee.get("/").words
    assert build.count(AuditEntry, AuditEntry.action.like("report.%")) == 2
    assert supervisor.get(f"{page.path}?format=pdf").data.startswith(b"%PDF")
    for change in (update(SignedReport).values(comment=""), delete(Acknowledgment)):
        with pytest.raises(exc.IntegrityError, match="append-only"), writing():
            db.session.execute(change)


def test_nobody_signs_their_own_and_a_long_comment_is_kept(world, client_as, url):
    admin = client_as(world.admin)
    assert admin.post(f"/reports/people/{world.admin.id}", {"token": "a" * 16}).status_code == 403
    page = admin.submit(url, "Sign this report", comment="x" * 4001)
    assert "cannot be longer" in page.words and "x" * 4001 in page.words
    assert build.count(SignedReport) == 0
