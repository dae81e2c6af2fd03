import csv
import io
from datetime import date, timedelta

import pytest
from icalendar import Calendar
from pypdf import PdfReader

from tests.support import build, exams, hours, records, refreshers
from trainer.audit.models import AuditEntry
from trainer.errors import UserError
from trainer.hours import claims
from trainer.hours.models import OutsideCertification, OutsideTraining, Requirement
from trainer.records.answers import regrade
from trainer.records.catalog import stored_pack
from trainer.records.models import Run

COURSE = {"title": "Crisis callers", "provider": "County academy", "hours": "1.5"}
CARD = {"title": "EMD", "provider": "An academy", "number": "007", "issued_on": "2025-01-01"}
FORMS = {
    "training": ("/progress/hours/training/new", "Send", COURSE, OutsideTraining),
    "card": (
        "/progress/hours/certification/new",
        "Send",
        CARD | {"expires_on": "2027-01-01"},
        OutsideCertification,
    ),
    "rule": (
        "/team-hours/requirements/new?like=iaed",
        "Save",
        {"name": "Ours", "everyone": "y"},
        Requirement,
    ),
}


def test_outside_training_counts_once_approved_and_double_clicks_are_harmless(world, client_as):
    hours.requirement(world.admin)
    trainee, supervisor = client_as(world.trainee), client_as(world.supervisor)
    for _ in range(2):
        page = trainee.submit("/progress/hours/training/new", "Send", **COURSE)
    assert "0 of 24 h" in page.words and build.count(OutsideTraining) == 1
    assert "Nothing is waiting" in client_as(world.outsider).get("/team-hours/approvals").words
    queue = supervisor.follow(supervisor.get("/"), "Review")
    for _ in range(2):
        supervisor.submit(queue, "Approve")
    assert "1.5 of 24 h" in trainee.get("/progress/hours").words
    assert build.count(AuditEntry, AuditEntry.action == "training.approved") == 1


def test_an_approval_can_be_taken_back_with_a_reason(world, client_as):
    hours.requirement(world.admin)
    hours.training(world.trainee, 8, world.supervisor)
    supervisor = client_as(world.supervisor)
    form = supervisor.follow(
        supervisor.get(f"/progress/hours/people/{world.trainee.id}"), "Take back"
    )
    assert "Say why" in supervisor.submit(form, "Decline").words
    page = supervisor.submit(form, "Decline", reason="Did not attend")
    assert "0 of 24 h" in page.words and "Did not attend" in page.words


def test_nobody_approves_their_own(world, client_as, clock):
    claim = hours.training(world.admin)
    assert (
        client_as(world.admin).post(f"/progress/hours/training/{claim.id}/approve").status_code
        == 403
    )
    with pytest.raises(UserError):
        claims.approve(world.admin, claim, clock.now)
    assert claim.status == "waiting" and claims.waiting_for(world.admin) == []


def test_a_withdrawn_record_cannot_be_approved(world, client_as):
    claim = hours.certification(world.trainee)
    client_as(world.trainee).submit("/progress/hours", "Withdraw")
    page = client_as(world.supervisor).post(f"/progress/hours/certification/{claim.id}/approve")
    assert page.status_code == 400 and claim.status == "withdrawn"


@pytest.mark.parametrize(
    ("form", "field", "value"),
    [
        *(("training", "hours", v) for v in ("-2", "0", "900", "nan", "inf", "two")),
        ("training", "completed_on", "2026-02-03"),
        ("training", "completed_on", "0026-02-01"),
        ("training", "score_percent", "101"),
        ("card", "issued_on", "2026-02-03"),
        ("card", "expires_on", "2024-12-31"),
        ("rule", "ends_on", "2025-12-31"),
        ("rule", "hours", "-1"),
        ("rule", "cap_online", "-1"),
        ("rule", "everyone", False),
    ],
)
def test_bad_input_gets_a_message_at_its_field_and_the_rest_is_kept(
    world, client_as, form, field, value
):
    url, button, good, model = FORMS[form]
    page = client_as(world.admin).submit(url, button, **good | {field: value})
    assert f'id="{field}-error"' in page.text
    assert f'value="{next(iter(good.values()))}"' in page.text
    assert build.count(model) == 0


def test_an_admin_edits_a_starting_point_and_changes_it_later(world, client_as):
    admin = client_as(world.admin)
    form = admin.get("/team-hours/requirements/new?like=new-york")
    page = admin.submit(form, "Save", group_ids=[str(world.group.id)], cap_trainer="7")
    assert "21 hours a calendar year, with 1 cap Academy 12" in page.words
    assert "already a requirement" in admin.submit(form, "Save", everyone="y").words
    page = admin.submit(admin.follow(page, "New York"), "Save", hours="22.5")
    assert "22.5 hours a calendar year, with 1 cap Academy 12" in page.words
    assert build.count(AuditEntry, AuditEntry.detail == "Hours: 21.0 → 22.5") == 1
    assert "Tess Nguyen New York" in client_as(world.supervisor).get("/team-hours").words
    assert "Tess" not in client_as(world.outsider).get("/team-hours").words


def test_a_transcript_lists_its_dates_as_csv_and_pdf_and_follows_regrades(world, client_as, clock):
    run = records.run(world.trainee)
    for right in (True, False, False):
        clock.advance(minutes=5)
        asked = records.answered(world.trainee, code="VEG", right=right, seconds=60, in_run=run)
    regrade(asked.id, "voided", "Bad call", world.supervisor, clock.now)
    hours.training(world.trainee, 1.5, world.supervisor, title="=SUM(A1)", score_percent=90)
    hours.training(world.trainee, 3, world.supervisor, title="Old", completed_on=date(2026, 1, 9))
    trainee, url = client_as(world.trainee), f"/progress/hours/people/{world.trainee.id}/transcript"
    file = trainee.submit(url, "CSV", first="2026-01-10").get_data().decode("utf-8-sig")
    measured, outside = csv.DictReader(io.StringIO(file))
    pack = stored_pack(asked.pack_digest)
    assert (measured["Date"], measured["Minutes"], measured["Score"]) == ("2026-02-02", "3", "50%")
    assert asked.question.topic in measured["Topic"] and pack.version in measured["Policy version"]
    assert (outside["Minutes"], outside["Score"], outside["Approver"]) == ("90", "90%", "Sam Ortiz")
    assert outside["Topic"].startswith("'=")
    text = PdfReader(io.BytesIO(trainee.submit(url, "PDF").get_data())).pages[0].extract_text()
    assert all(words in text for words in ("Tess Nguyen", "4.55", "Old", "Sam Ortiz"))
    assert "cannot end before" in trainee.submit(url, "PDF", last="2025-01-01").words


def test_the_calendar_holds_every_due_date_and_expiry_under_steady_ids(world, client_as, clock):
    hours.requirement(world.admin)
    hours.certification(world.trainee, 40, world.supervisor)
    refreshers.recurring(world.supervisor, world.group)
    certificate = exams.certificate(world.trainee)
    due = exams.assignment(world.supervisor, world.group, due_at=clock.now + timedelta(hours=37))
    trainee = client_as(world.trainee)
    events, again = (
        Calendar.from_ical(trainee.get("/progress/hours/calendar.ics").get_data()).events
        for _ in range(2)
    )
    assert {str(event["summary"]): event.start for event in events} == {
        f"Due: {due.title}": date(2026, 2, 3),
        "Due: Monthly calls: February 2026": date(2026, 2, 28),
        "Expires: CPR": date(2026, 3, 14),
        "Due: In-service: 24 hours": date(2026, 12, 31),
        f"Expires: {certificate.title}": certificate.expires_on,
    }
    assert len({str(event["uid"]) for event in events + again}) == 5


def test_an_expiring_certificate_offers_its_renewal_exam(world, client_as, clock):
    certificate = exams.certificate(world.trainee)
    clock.now = certificate.expires_at - timedelta(days=80)
    page = client_as(world.trainee).get("/progress/hours")
    assert certificate.title in page.words and "Renew" not in page.words
    clock.advance(days=50)
    trainee = client_as(world.trainee)
    page = trainee.follow(trainee.get("/progress/hours"), "Renew")
    assert trainee.submit(page, "Start").status_code == 200
    assert build.count(Run, Run.origin == f"renewal:{certificate.id}") == 1
