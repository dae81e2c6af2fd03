import re
from datetime import timedelta

import pytest
from sqlalchemy import select

from question_bank.catalog import builtin_pack
from tests.support import build, courses, exams
from tests.support.queries import queries_in
from trainer.assignments.standings import State, of_people
from trainer.audit.models import AuditEntry
from trainer.courses import changes, learning
from trainer.courses.mastery import WARM_UP
from trainer.courses.models import Course, Mastery
from trainer.courses.modules import Module
from trainer.courses.places import place_of
from trainer.db import db
from trainer.errors import UserError
from trainer.exams import attempts
from trainer.exams.models import Sitting
from trainer.exams.outcomes import certificates_of
from trainer.records.models import Run


@pytest.fixture
def course(world):
    """Two modules, assigned to the class."""
    course = courses.short(world.supervisor, "apco", modules=2)
    courses.assignment(world.supervisor, world.group, course)
    return course


def pass_final(person, course, now):
    return exams.hand_in(attempts.start(learning.admit_to_final(person, course, now), now))


def test_home_leads_to_study_then_practice_then_the_final(world, course, client_as, clock):
    trainee = client_as(world.trainee)
    first, second = course.modules
    home = trainee.get("/")
    assert f"Study: {first.title}" in home.words
    study = trainee.follow(home, "Start")
    assert "Worked calls" in study.words and "<mark>" in study.text
    question = trainee.submit(study, "Start practice")
    assert trainee.submit(study, "Start practice").path == question.path
    assert build.count(Run) == 1
    home = trainee.get("/")
    assert f"Practice: {first.title}" in home.words
    assert trainee.follow(home, "Continue").path == question.path

    courses.master(world.trainee, course)
    assert f"Study: {second.title}" in trainee.get("/").words
    with pytest.raises(UserError, match="Master every module"):
        learning.admit_to_final(world.trainee, course, clock.now)
    courses.master(world.trainee, course, second)
    assert "5 questions" in trainee.follow(trainee.get("/"), "Continue").words
    assert build.count(Sitting) == 1

    assert certificates_of([pass_final(world.trainee, course, clock.now)])[0].title == course.title
    assert of_people([world.trainee.id], clock.now)[0].state == State.DONE
    assert "Course complete" in trainee.get(f"/courses/{course.id}").words


def test_an_unassigned_final_is_the_supervisors_call(world, client_as):
    course, trainee = courses.ready("san-francisco"), client_as(world.trainee)
    courses.master(world.trainee, course)
    assert f"Study: {course.modules[1].title}" in trainee.get("/").words
    for module in course.modules[1:]:
        courses.master(world.trainee, course, module)
    assert "Ask a supervisor" in trainee.get(f"/courses/{course.id}/next").words
    assert build.count(Sitting) == 0
    client_as(world.supervisor).submit(f"/courses/{course.id}", "Open it to everyone")
    trainee.get(f"/courses/{course.id}/next")
    assert build.count(Sitting) == 1


def test_an_agencys_course_keeps_to_its_dates(world, client_as, clock):
    course, day = courses.short(world.supervisor, "apco"), timedelta(days=1)
    dates = {"opens_at": clock.now + day, "due_at": clock.now + 2 * day, "closes": True}
    courses.assignment(world.supervisor, world.trainee, course, **dates)
    study = f"/courses/{course.id}/modules/{course.modules[0].key}"
    assert "This course opens" in client_as(world.trainee).post(study).words
    assert client_as(world.classmate).post(study).status_code == 404
    clock.advance(days=1)
    question = client_as(world.trainee).post(study)
    assert "Question 1" in question.words
    courses.answer_next(db.session.scalars(select(Run)).one())
    clock.advance(days=1)
    trainee = client_as(world.trainee)
    assert "This course closed" in trainee.post(study).words
    assert "This course closed" in trainee.get(question.path[:-1] + "2").words


def test_a_supervisor_copies_and_edits_a_course(world, client_as):
    supervisor, ready = client_as(world.supervisor), courses.ready("apco")
    before = ready.modules
    assert supervisor.get(f"/courses/{ready.id}/edit").status_code == 403
    supervisor.submit(f"/courses/{ready.id}", "Copy and edit")
    edit = supervisor.submit(f"/courses/{ready.id}", "Copy and edit")
    copy = db.session.scalars(select(Course).filter_by(ready_for=None)).one()

    form = supervisor.follow(edit, "Add a module")
    refused = supervisor.submit(form, "Save module", title="Basics", codes=" , NOPE9")
    assert "unknown code 'NOPE9'" in refused.words and "Basics" in refused.text
    assert "at least one topic" in supervisor.submit(form, "Save module", title="Basics").words
    code = next(iter(copy.modules[0].pool(builtin_pack("apco"))))
    for _ in range(2):
        values = {"title": "Basics", "codes": code.lower(), "text": "<b>Ours</b>\n\nTwo"}
        supervisor.submit(form, "Save module", difficulty="hard", **values)
    added = copy.modules[-1]
    assert len(copy.modules) == len(before) + 1
    assert (added.codes, added.difficulty) == ((code,), "hard")
    for _ in range(2):
        supervisor.post(f"/courses/{copy.id}/edit/{added.key}/place", {"position": 2})
    assert copy.modules[1] == added
    assert "<b>Ours</b>" in supervisor.get(f"/courses/{copy.id}/modules/{added.key}").words

    assert "at most" in supervisor.submit(edit, "Save course", exam="new", questions=200).words
    supervisor.submit(edit, "Save course", title="Radio", exam="new", questions=12)
    assert (copy.title, copy.exam.blueprint.count) == ("Radio", 12)
    assert ready.modules == before and ready.exam_id != copy.exam_id
    logged = select(AuditEntry.action).filter_by(subject_table="courses").order_by(AuditEntry.id)
    actions = ["copied", "module_added", "module_moved", "edited"]
    assert db.session.scalars(logged).all() == [f"course.{action}" for action in actions]


def test_editing_never_takes_away_progress(world, course, client_as, clock):
    by, (first, second) = world.supervisor, course.modules
    courses.master(world.classmate, course)
    for module in course.modules:
        courses.master(world.trainee, course, module)
    learning.admit_to_final(world.trainee, course, clock.now)

    harder = first.model_copy(update={"title": "Renamed", "difficulty": "hard"})
    changes.save_module(by, course, harder, clock.now)
    changes.save_module(by, course, Module(key="x", title="More", topics=first.topics), clock.now)
    changes.remove_module(by, course, second.key, clock.now)
    assert place_of(world.classmate, course, clock.now).next_words == "Study: More"
    assert place_of(world.trainee, course, clock.now).next_words == "Final exam"

    pass_final(world.trainee, course, clock.now)
    changes.edit_course(by, course, course.title, exams.exam(by), clock.now)
    assert of_people([world.trainee.id], clock.now)[0].state == State.DONE
    assert build.count(Mastery) == 3
    page = client_as(by).get(f"/courses/{course.id}/people/{world.trainee.id}")
    assert f"no longer in the course {second.title}" in page.words


def test_a_supervisor_sees_only_their_own_peoples_places(world, course, client_as):
    courses.master(world.trainee, course)
    supervisor, url = client_as(world.supervisor), f"/courses/{course.id}/people"
    words = supervisor.get(url).words
    assert f"Study: {course.modules[1].title} In progress" in words
    assert f"Study: {course.modules[0].title} Not started" in words
    assert world.trainee.name not in client_as(world.outsider).get(url).words

    few = queries_in(lambda: supervisor.get(url))
    build.change(world.group, members=[*world.group.members, *(build.person() for _ in range(5))])
    assert queries_in(lambda: supervisor.get(url)) == few


def test_a_replaced_final_reopens_the_course_for_someone_who_failed_the_old_one(world, clock):
    by, course = world.supervisor, courses.short(world.supervisor, "apco")
    changes.edit_course(by, course, course.title, exams.exam(by, attempts=1), clock.now)
    courses.assignment(by, world.trainee, course)
    courses.master(world.trainee, course)
    sitting = learning.admit_to_final(world.trainee, course, clock.now)
    exams.hand_in(attempts.start(sitting, clock.now), wrong=3)
    assert of_people([world.trainee.id], clock.now)[0].state == State.FAILED
    changes.edit_course(by, course, course.title, exams.exam(by), clock.now)
    assert of_people([world.trainee.id], clock.now)[0].state == State.STARTED
    assert pass_final(world.trainee, course, clock.now).passed


def test_the_editor_warns_of_a_final_that_asks_what_is_not_taught(world, course, client_as, clock):
    supervisor, url = client_as(world.supervisor), f"/courses/{course.id}/edit"
    assert "no module teaches" not in supervisor.get(url).words
    gone = course.modules[1]
    changes.remove_module(world.supervisor, course, gone.key, clock.now)
    assert f"no module teaches, in: {gone.topics[0]}." in supervisor.get(url).words


def test_a_modules_questions_show_how_near_mastery_is(world, course, client_as, clock):
    run = learning.practice(world.trainee, course, course.modules[0], clock.now)
    trainee, url = client_as(world.trainee), f"/runs/{run.id}"
    assert "Warm-up" in trainee.get(url).words
    for _ in range(WARM_UP + 2):
        courses.answer_next(run)
    words = trainee.get(url).words
    assert "2 of last 2 right" in words and re.search(r"2 of \d+ codes", words)


def test_a_course_left_aside_gives_way_to_a_refresher(world, client_as, clock):
    course = courses.ready()
    courses.answer_next(learning.practice(world.trainee, course, course.modules[0], clock.now))
    assert f"Next up {course.title}" in client_as(world.trainee).get("/").words
    clock.advance(days=4)
    words = client_as(world.trainee).get("/").words
    assert "Next up Take a refresher" in words and course.title in words
