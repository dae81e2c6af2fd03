"""What a visitor finds in the whole demo. One test, because making it is slow."""

from datetime import timedelta

from sqlalchemy import func, select

from tests.support.client import Client
from tests.support.reports import table
from trainer.app import opened
from trainer.certificates.models import Certificate
from trainer.clock import to_local
from trainer.current import agency
from trainer.db import db
from trainer.demo import cast, quiz
from trainer.demo.seed import seed
from trainer.exams.models import Exam
from trainer.groups.changes import group_named
from trainer.records.models import Result
from trainer.settings import Settings


def signed_in(app, username):
    client = Client(app)
    assert client.submit("/sign-in", username=username, password=f"demo-{username}").path == "/"
    return client


def test_the_demo_tells_its_story(tmp_path, clock):
    with opened(Settings(tmp_path, demo=True, password_method="pbkdf2:sha256:1")) as app:
        seed(clock.now)
        the_history_is_believable(clock.now)
        a_few_need_attention(app)
        a_class_has_a_teaching_problem_and_a_drill_has_helped(app)
        an_exam_has_a_key_in_doubt(app)
        for username in ("trainee", "supervisor", "admin"):
            client = signed_in(app, username)
            for path in {
                link.attributes.get("href", "") for link in client.get("/").document.links
            }:
                assert not path.startswith("/") or client.get(path).status_code == 200, path
        the_trainee_has_work_waiting(app)


def the_history_is_believable(now):
    first, last = db.session.execute(
        select(func.min(Result.answered_at), func.max(Result.answered_at))
    ).one()
    assert now - first > timedelta(days=170)
    assert timedelta() <= now - last < timedelta(hours=1)
    seconds = db.session.scalars(select(Result.seconds).filter_by(delivery="written")).all()
    assert min(seconds) >= 15 and max(seconds) <= 90
    nights = [person.id for person in group_named(cast.NIGHTS).members]
    theirs = select(Result.answered_at).where(Result.person_id.in_(nights))
    hours = [to_local(at, agency().zone).hour for at in db.session.scalars(theirs)]
    assert sum(hour < 6 for hour in hours) > 0.95 * len(hours)
    certificates = db.session.scalars(select(Certificate)).all()
    assert any(each.revocation for each in certificates)
    assert any(each.renews_id for each in certificates)


def a_few_need_attention(app):
    rows = table(signed_in(app, "supervisor"), "/reports", "attention")
    assert len({row["Concern"] for row in rows}) == 7
    assert len({row["Person"] for row in rows}) <= 6
    assert ("Falling trends", "Marcus Oyelaran") in {(r["Concern"], r["Person"]) for r in rows}


def a_class_has_a_teaching_problem_and_a_drill_has_helped(app):
    client = signed_in(app, "supervisor")
    worst = table(client, f"/reports/groups/{group_named(cast.ACADEMY).id}", "missed")[0]
    assert (worst["Code"], worst["Problem"]) == (cast.CLASS_CONFUSION[0], "Teaching")
    (drill,) = table(client, f"/reports/groups/{group_named(cast.DAYS).id}", "drills")
    assert float(drill["After"].rstrip("%")) > float(drill["Before"].rstrip("%"))


def an_exam_has_a_key_in_doubt(app):
    client = signed_in(app, "supervisor")
    url = f"/reports/exams/{db.session.scalar(select(Exam.id).filter_by(title=quiz.TITLE))}"
    doubts = [(r["Our key and rule"], r["Their answer"]) for r in table(client, url, "suspects")]
    assert doubts == [cast.AGENCY_HABIT]
    assert "Sound" in {row["Reading"] for row in table(client, url, "rules")}


def the_trainee_has_work_waiting(app):
    client = signed_in(app, "trainee")
    home = client.get("/")
    assert "4 of 7 mastered" in home.words
    assert "Radio operator" in client.get("/certificates").words
    paths = (link.attributes.get("href", "") for link in home.document.links)
    exam = next(path for path in paths if path.startswith("/sittings/"))
    assert client.submit(exam).path.startswith("/attempts/")
