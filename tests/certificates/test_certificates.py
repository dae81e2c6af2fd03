import io
from datetime import UTC, date, datetime

import pytest
from pypdf import PdfReader

from question_bank.catalog import builtin_pack
from tests.support import build, exams
from trainer.certificates import holdings
from trainer.certificates.issuing import months_after, revoke
from trainer.certificates.models import Certificate, Revocation
from trainer.errors import UserError
from trainer.exams import attempts
from trainer.exams.outcomes import certificates_of
from trainer.exams.sittings import admit_to_renewal


def test_a_certificate_prints_what_was_true_when_it_was_issued(world, client_as):
    holder = build.person("Thảo O'Brien-Núñez", username="thao")
    certificate = exams.certificate(holder, wrong=1)
    build.change(holder, last_name="Smith")
    build.agency(name="Renamed County", time_zone="Asia/Tokyo")
    pdf = client_as(holder).get(f"/certificates/{certificate.id}.pdf")
    text = " ".join(PdfReader(io.BytesIO(pdf.data)).pages[0].extract_text().split())
    facts = [
        "Thảo O'Brien-Núñez",
        "80%",
        "2028",
        builtin_pack("redcom").version,
        certificate.serial,
    ]
    assert all(fact in text for fact in facts), text
    assert f"/verify/{certificate.token}" in text and "renamed" not in text.lower()


def test_a_name_that_the_font_lacks_is_pointed_out(world, client_as):
    holder = build.person("明 李", username="ming")
    page = client_as(holder).get(f"/certificates/{exams.certificate(holder).id}")
    assert "font lacks 明 李" in page.words


@pytest.mark.parametrize("rules", [{"wrong": 2}, {"certifies": False}])
def test_only_passing_a_certifying_exam_issues_one(world, rules):
    exams.finished(world.trainee, **rules)
    assert not build.count(Certificate)


def test_it_is_valid_through_its_last_day_in_the_agency_zone(world, client, clock):
    clock.now = datetime(2026, 2, 3, 2, tzinfo=UTC)  # Still February 2 in New York.
    certificate = exams.certificate(world.trainee, valid_months=12)
    clock.now = datetime(2027, 2, 3, 4, 59, 59, tzinfo=UTC)
    words = client.get(f"/verify/{certificate.token}").words
    assert "is valid" in words and "Tess Nguyen" in words and "through Feb 2, 2027" in words
    assert "100%" not in words
    clock.advance(seconds=1)
    assert "has expired" in client.get(f"/verify/{certificate.token}").words


@pytest.mark.parametrize(
    ("day", "months", "later"),
    [(date(2028, 2, 29), 12, date(2029, 2, 28)), (date(2026, 8, 31), 4, date(2026, 12, 31))],
)
def test_months_are_calendar_months(day, months, later):
    assert months_after(day, months) == later


def test_neither_its_id_nor_its_serial_opens_the_public_page(world, client):
    certificate = exams.certificate(world.trainee)
    for guess in (certificate.id, certificate.serial, certificate.token[:-1], "%00"):
        assert client.get(f"/verify/{guess}").status_code == 404


def test_revoking_needs_a_reason_that_stays_private(world, client, client_as, clock):
    certificate, issued_at = exams.certificate(world.trainee), clock.now
    clock.advance(days=10)
    supervisor = client_as(world.supervisor)
    page = supervisor.submit(f"/certificates/{certificate.id}", "Revoke", reason=" ")
    assert "Give a reason." in page.words
    for _ in range(2):
        supervisor.submit(page, "Revoke", reason="Had help")
    words = client.get(f"/verify/{certificate.token}").words
    assert "revoked on Feb 12, 2026" in words and "Had help" not in words
    assert build.count(Revocation) == 1 and certificate.status(issued_at) == "valid"
    assert supervisor.get(f"/certificates/{certificate.id}.pdf").status_code == 410


def test_a_renewal_has_fresh_attempts_and_makes_a_new_certificate(world, client_as, clock):
    old, own = exams.certificate(world.trainee, attempts=1, valid_months=12), [world.trainee.id]
    with pytest.raises(UserError, match="not up for renewal"):
        admit_to_renewal(old, clock.now)
    clock.advance(days=330)
    before, trainee = clock.now, client_as(world.trainee)
    clock.advance(minutes=1)
    page = trainee.follow(trainee.get("/"), "Renew")
    assert "Attempt 1 of 1" in page.words
    trainee.submit(page, "Start the exam")
    [new] = certificates_of([exams.hand_in(attempts.open_attempt(world.trainee.id))])
    assert (new.renews_id, new.expires_on, old.expires_on) == (
        old.id,
        date(2027, 12, 29),
        date(2027, 2, 2),
    )
    assert (holdings.held(own, before), holdings.held(own, clock.now)) == ([old], [new])
    assert "Renew" not in trainee.get("/").words


def test_an_expired_certificate_can_be_renewed_but_not_a_revoked_one(world, clock):
    certificate = exams.certificate(world.trainee, valid_months=1)
    assert holdings.to_renew([world.trainee.id], clock.now) == []
    clock.advance(days=400)
    sitting = admit_to_renewal(certificate, clock.now)
    revoke(world.supervisor, certificate, "Had help", clock.now)
    with pytest.raises(UserError, match="not up for renewal"):
        attempts.start(sitting, clock.now)
