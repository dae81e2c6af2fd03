"""The overview, a group's report, exam quality and compliance."""

from datetime import timedelta

from tests.support import build, exams, hours, records
from tests.support.reports import answers, drill, table
from trainer.assignments.changes import assign, cancel
from trainer.certificates.issuing import revoke
from trainer.db import writing
from trainer.disputes.raising import raise_dispute
from trainer.exams.models import Attempt
from trainer.records.answers import regrade
from trainer.records.models import EXAM
from trainer.reports.measures import Rate
from trainer.reports.trend import falling


def test_the_home_page_lists_every_kind_of_concern(world, client_as, clock):
    tess, cal = world.trainee, world.classmate
    assert "Nothing needs attention" in client_as(world.supervisor).get("/").words
    exams.certificate(cal, valid_months=2)
    exams.assignment(world.supervisor, cal, due_at=clock.now + timedelta(days=1))
    hours.requirement(world.admin, people=[cal])
    clock.advance(days=45)
    exams.finished(tess, wrong=5)
    answers(tess, 45, 5)
    clock.advance(hours=1)
    answers(tess, 35, 15)
    law = {"code": "STRUCTURE FIRE", "priority_one": "yes", "disciplines": "law"}
    answers(cal, 0, 1, "STRUCTURE FIRE", pack="tompkins", given=law)
    raise_dispute(cal, records.answered(cal, right=False), "It was right.", clock.now)

    client = client_as(world.supervisor)
    found = {(row["Concern"], row["Person"]) for row in table(client, "/reports/attention")}
    assert found >= {
        ("Failed exams", tess.name),
        ("Falling trends", tess.name),
        ("Critical errors", cal.name),
        ("Overdue work", cal.name),
        ("Hours behind pace", cal.name),
        ("Expiring certificates", cal.name),
        ("Open disputes", cal.name),
    }
    home = client.get("/")
    assert all(title in home.words for title, _ in found)
    assert "People by topic" in client.follow(home, "Who is ready").words
    for link in client.get("/reports/attention").document.links:
        if link.label in (tess.name, cal.name):
            assert client.get(link.attributes["href"]).status_code == 200
    assert table(client_as(world.outsider), "/reports/attention") == []


def test_a_failed_exam_leaves_the_list_once_it_is_passed(world, client_as):
    failed = exams.finished(world.trainee, wrong=5)
    exams.finished(world.trainee, failed.exam)
    assert "Failed exams" not in client_as(world.supervisor).get("/reports").words


def test_who_needs_help_leads_the_supervisors_home_page(world, client_as, clock):
    client = client_as(world.supervisor)
    assert "Next up See who is ready" in client.get("/").words
    exams.finished(world.trainee, wrong=5)
    raise_dispute(world.classmate, records.answered(world.classmate, right=False), "No.", clock.now)
    lead = "2 people need attention Tess Nguyen (failed exam), Cal Brooks (open dispute)."
    assert f"Next up {lead}" in client.get("/").words


def concerns(client):
    return [(row["Concern"], row["Person"]) for row in table(client, "/reports/attention")]


def test_a_concern_stays_until_it_is_dealt_with(world, client_as, clock):
    tess, cal, due_at = world.trainee, world.classmate, clock.now + timedelta(days=1)
    failed = exams.finished(tess, wrong=5)
    late = exams.assignment(world.supervisor, cal, due_at=due_at)
    clock.advance(days=400)
    client = client_as(world.supervisor)
    assert concerns(client) == [("Failed exams", tess.name), ("Overdue work", cal.name)]
    build.change(failed.exam, archived=True)
    cancel(world.supervisor, late, clock.now)
    assert concerns(client) == []


def test_a_missed_exam_stays_until_it_is_assigned_again(world, client_as, clock):
    exam, tess, cal = exams.exam(), world.trainee, world.classmate

    def give(to):
        terms = {"subject_id": exam.id, "due_at": clock.now + timedelta(days=1), "closes": True}
        assign(world.supervisor, EXAM, exam.title, to, clock.now, **terms)

    give(world.group)
    clock.advance(days=200)
    client = client_as(world.supervisor)
    assert set(concerns(client)) == {("Overdue work", tess.name), ("Overdue work", cal.name)}
    give(tess)
    assert concerns(client) == [("Overdue work", cal.name)]


def test_someone_who_has_left_is_not_expected_to_take_part(world, client_as):
    answers(world.trainee, 1)
    drill(world, world.group)
    build.change(world.classmate, active=False)
    client, url = client_as(world.supervisor), f"/reports/groups/{world.group.id}"
    assert table(client, "/reports/groups")[0]["Took part"] == "100%"
    assert [row["Person"] for row in table(client, url, "people")] == [world.trainee.name]
    assert table(client, url, "drills")[0]["Done"] == "0 of 1"


def test_a_fall_must_be_clear_and_recent(world, clock):
    for person, lately in ((world.trainee, 35), (world.classmate, 40)):  # z is 2.5 and 1.4.
        answers(person, 45, 5)
        clock.advance(hours=1)
        answers(person, lately, 50 - lately)
    clock.advance(hours=1)
    answers(world.classmate, 0, 10, kind="drill")
    people = [world.trainee.id, world.classmate.id]
    assert falling(people, clock.now) == {world.trainee.id: (Rate(45, 50), Rate(35, 50))}
    assert falling(people, clock.now + timedelta(days=31)) == {}


def test_a_long_heat_map_is_paged_and_its_file_is_whole(world, client_as, monkeypatch):
    monkeypatch.setattr("trainer.reports.views._MAPPED", 1)
    client = client_as(world.supervisor)
    for url in ("/reports", f"/reports/groups/{world.group.id}"):
        first = client.get(url)
        assert "Cal Brooks" in first.words and "Tess Nguyen" not in first.words
        assert "Tess Nguyen" in client.follow(first, "Next").words
        assert len(table(client, url, "people")) == 2


def test_a_very_large_group_opens_on_its_last_month(world, client_as, clock, monkeypatch):
    monkeypatch.setattr("trainer.reports.views._LARGE_GROUP", 1)
    answers(world.trainee, 0, 2)
    clock.advance(days=30)
    client, url = client_as(world.supervisor), f"/reports/groups/{world.group.id}"
    assert 'value="2026-02-03"' in client.get(url).text and table(client, url, "missed") == []
    assert table(client, url, "missed", start="2026-02-02")[0]["Missed: count"] == "2"


def test_a_group_is_compared_with_another_and_with_its_past(world, client_as, clock):
    other = build.person()
    nights = build.group("Nights", [other])
    answers(world.trainee, 10, 10)
    clock.advance(days=30)
    answers(world.classmate, 19, 1)
    answers(other, 2, 2)
    admin, url = client_as(world.admin), f"/reports/groups/{world.group.id}"
    past = table(admin, url, "comparison")[0]
    assert list(past.values())[1:] == ["95%", "19", "20", "50%", "10", "20", "45", "Higher"]
    against = table(admin, url, "comparison", versus=nights.id)[0]
    assert (against["Academy 12"], against["Nights"]) == ("72.5%", "50%")
    assert client_as(world.supervisor).get(f"{url}?versus={nights.id}").status_code == 404


def sit(exam, clock, right, wrong, on_the_rule):
    """An attempt with one answer on STRUC, after some on another code."""
    person = build.save(
        build.Person(**NOBODY, username=f"p{build.count(build.Person)}", created_at=clock.now)
    )
    sitting = exams.sitting(person, exam)
    run = records.run(person, EXAM)
    answers(person, right, wrong, "VEG", in_run=run)
    result = answers(person, on_the_rule, 1 - on_the_rule, in_run=run)[0]
    same = {"title": "", "revision": 1, "extra_time_percent": 0, "critical": 0, "passed": right > 2}
    same |= dict.fromkeys(("started_at", "deadline", "finished_at"), clock.now)
    ids = {"id": run.id, "person_id": person.id, "exam_id": exam.id, "sitting_id": sitting.id}
    scores = {"correct": right + on_the_rule, "counted": right + wrong + 1}
    build.save(Attempt(**ids, **same, **scores, number=1, blueprint=exam.blueprint))
    return result


NOBODY = {"first_name": "Pat", "last_name": "Doe"}


def test_a_key_that_strong_trainees_reject_is_flagged_until_regraded(world, client_as, clock):
    exam = exams.exam(certifies=False)
    dissent = [sit(exam, clock, 4, 0, False) for _ in range(2)]
    for _ in range(3):
        sit(exam, clock, 0, 4, True)
    admin, url = client_as(world.admin), f"/reports/exams/{exam.id}"
    assert table(admin, url, "suspects") == []  # Two are too few.
    dissent.append(sit(exam, clock, 4, 0, False))
    (flag,) = table(admin, url, "suspects")
    assert (flag["Our key and rule"], flag["Their answer"]) == ("STRUC", dissent[0].chosen)
    assert (
        flag["Strong trainees agreeing: count"] == flag["Strong trainees agreeing: out of"] == "3"
    )
    assert table(client_as(world.outsider), url, "rules") == []
    regrade(dissent[0].question_id, "accepted", "They are right.", world.admin, clock.now)
    assert table(admin, url, "suspects") == []


def test_difficulty_and_discrimination_wait_for_enough_answers(world, client_as, clock):
    exam, admin = exams.exam(certifies=False), client_as(world.admin)

    def rule():
        rows = table(admin, f"/reports/exams/{exam.id}", "rules")
        row = next((row for row in rows if row["Key and rule"] == "STRUC"), None)
        rare = "Rules with under 5 answers" in admin.get(f"/reports/exams/{exam.id}").words
        return (
            (row["Difficulty: out of"], row["Difficulty"], row["Discrimination"]) if row else rare
        )

    # The other questions' scores are 1 and 2/3 if right, 1/3 and 0 if wrong.
    # r = (5/6 - 1/6) / sqrt(5/36) * 1/2 = 0.894.
    seen = []
    for _ in range(5):
        with writing():
            for right in range(4):
                sit(exam, clock, right, 3 - right, right >= 2)
        seen.append(rule())
    assert (seen[0], seen[3], seen[4]) == (True, ("16", "50%", ""), ("20", "50%", "0.894"))


def test_compliance_is_as_it_stood_on_the_day(world, client_as, clock):
    hours.requirement(world.admin, groups=[world.group])
    expiring = exams.certificate(world.trainee, valid_months=6)  # Through August 2.
    revoked = exams.certificate(world.classmate)
    clock.advance(days=60)
    revoke(world.admin, revoked, "Issued in error.", clock.now)
    hours.training(world.trainee, 24, world.supervisor)
    clock.advance(days=200)
    client = client_as(world.supervisor)

    def on(day):
        rows = table(client, "/reports/compliance", end=day, group=world.group.id)
        held, owed = rows[::2], rows[1::2]
        return [(a["Status"], b["Hours"]) for a, b in zip(held, owed, strict=True)]

    assert on("2026-02-01") == [("", "0"), ("", "0")]
    assert on("2026-03-01") == [("Valid", "0"), ("Valid", "0")]
    assert on(expiring.expires_on) == [("Revoked", "0"), ("Expires soon", "24")]
    assert on(expiring.expires_on + timedelta(days=1)) == [("Revoked", "0"), ("Expired", "24")]
